format: boltproof-pack/1
id: clamp-hub
version: "1"
title: Split clamping hub
edition: Makine Elemanları, section 7.6.2
description: Checks a hub in two halves that are bolted round a shaft, for slip at the least preload and for pressure at the greatest.
include: [library/hub-one-pressure, library/hub-seat, library/hub-rings]
subject:
  inputs:
    hub:
      fields:
        friction: {title: Friction between hub and shaft, description: "The least to be expected: about 0.10 to 0.15 for dry steel, and 0.05 to 0.10 oiled.", min: 0.001, max: 0.8, example: 0.12}
    bolt:
      title: Bolts
      fields:
        count: {title: Number of bolts, description: Of both sides together., type: integer, min: 2, max: 200, example: 4}
        preload: {title: Preload of one bolt, description: "The least after settling to the greatest, as a check of the bolted joint gives them.", type: range, unit: N, min: 1 N, max: 50 MN, example: 18 to 27 kN}
roles:
  figure_1: required_preload
  figure_2: slip_torque
not_covered:
  - The bolts themselves. Check them as a bolted joint, which also gives their preloads.
  - A hub that is slit on one side only, and bending of the halves, which must not touch each other.
refusals:
  - field: bolt.count
    require: floor(bolt.count / 2) == bolt.count / 2
    text: The two sides of a split hub have the same number of bolts. State the number of both together.
demands:
  - {field: loads.speed, when: is_spinning}
  - {field: bolt.preload}
parameters:
  - id: slow_surface
    title: Speed of the shaft's surface up to which the hub's size need not be stated
    value: 5 m/s
    min: 0 m/s
    max: 50 m/s
    tighter: lower
    cite: {source: me, clause: 7.6.2}
    standing: unconfirmed
    reading: The notes leave the speed out. Up to this one, a steel hub of 2.5 shaft diameters loses less than 1 MPa of its pressure.
values:
  - {id: seat_length, title: Length of the hub, symbol: b, unit: mm, stated: hub.length}
  - id: pressure
    title: Pressure at the greatest preload
    symbol: p
    unit: MPa
    formula: bolt.count * bolt.preload.max / (seat_diameter * seat_length)
    cite: {source: me, clause: 7.6.2}
    standing: reproduced
    reading: We take the notes' normal force as the preload of all the bolts together.
  - id: slip_torque
    title: Torque at which the hub slips, at the least preload
    symbol: M_s
    unit: N*m
    formula: hub.friction * bolt.count * bolt.preload.min * seat_diameter
    cite: {source: me, clause: 7.6.2}
    standing: reproduced
  - id: required_preload
    title: Preload of one bolt that the torque needs
    symbol: F_req
    unit: N
    formula: slip_factor * torque / (hub.friction * seat_diameter * bolt.count)
    cite: {source: me, clause: 7.6.2}
    standing: reproduced
  - id: is_spinning
    title: Whether the speed is counted
    formula: >-
      is_turning
      and (given(hub.outer_diameter) or given(hub.rim_diameter) or case.speed.max / 1 [rad] * seat_diameter / 2 > slow_surface)
  - id: spin_force
    title: Centrifugal force of one half
    symbol: F_ω
    unit: N
    when: is_spinning
    formula: hub_density * (case.speed.max / 1 [rad])^2 * seat_length * (turning_diameter^3 - seat_diameter^3) / 12
    cite: {source: me, clause: 7.6.2}
    standing: unconfirmed
    reading: The notes leave the speed out. We take each half as half a plain ring, and all of its pull from the grip.
  - id: running_force
    title: Least force of each half on the shaft
    symbol: F_N
    unit: N
    cases:
      - {when: is_spinning, formula: "max(bolt.count * bolt.preload.min - spin_force, 0)"}
      - {formula: bolt.count * bolt.preload.min}
    cite: {source: me, clause: 7.6.2}
    standing: printed
  - id: running_pressure
    title: Least pressure in service
    symbol: p_min
    unit: MPa
    formula: running_force / (seat_diameter * seat_length)
    cite: {source: me, clause: 7.6.2}
    standing: printed
rules:
  - id: slip
    title: Slip under the torque
    reason: Friction alone carries the torque.
    when: given(case.torque) or given(case.power) or not is_pulled
    require: slip_factor * torque <= slip_torque
    answers: [hub-slip]
    advice: Use more or stronger bolts, or tighten them more exactly.
    cite: {source: me, clause: 7.6.2}
    standing: printed
  - id: slip-in-service
    title: Slip with an axial force or at speed
    reason: An axial force takes its share of the friction, and speed pulls the halves off the shaft.
    when: is_pulled or is_spinning
    require: slip_factor * friction_load <= 2 * hub.friction * running_force and running_force > 0
    answers: [hub-slip]
    advice: Use more or stronger bolts, or tighten them more exactly.
    cite: {source: me, clause: 7.6.2}
    standing: unconfirmed
    reading: The notes have the torque alone. We add the axial force to it as eq. 7.13 does for a press fit.
  - id: pressure
    title: Pressure on the hub
    reason: A bore that is crushed loses the preload.
    require: pressure <= allowed_hub_pressure
    answers: [contact-pressure]
    advice: Use a longer or harder hub, or tighten the bolts more exactly.
    cite: {source: me, clause: 7.6.2}
    standing: printed
