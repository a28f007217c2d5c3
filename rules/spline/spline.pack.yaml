format: boltproof-pack/1
id: spline
version: "1"
title: Straight-sided spline
edition: Makine Elemanları, section 4.3.2.3
description: Checks the pressure on the flanks of a straight-sided spline, and gives the length that it needs and the torque that it can carry.
include: [library/hub-one-pressure, library/hub-sliding, library/hub-length]
subject:
  inputs:
    spline:
      title: Spline
      fields:
        teeth: {title: Number of teeth, description: "The method is for 6, 8 or 10.", type: integer, min: 2, max: 200, example: 8}
        inner_diameter: {title: Inner diameter of the spline, description: At the foot of the shaft's teeth., unit: mm, min: 0.5 mm, max: 5 m, example: 36 mm}
        outer_diameter: {title: Outer diameter of the spline, description: Over the shaft's teeth., unit: mm, min: 0.5 mm, max: 5 m, example: 40 mm}
        length: {title: Length of the spline, description: The least that is engaged., unit: mm, min: 0.5 mm, max: 10 m, example: 50 mm}
not_covered:
  - Chamfers, the roots of the teeth, wear, and whatever holds the hub along the shaft.
refusals:
  - field: spline.outer_diameter
    require: spline.outer_diameter > spline.inner_diameter
    text: The teeth have no height. Correct the diameters, which may be swapped.
  - field: hub.outer_diameter
    require: hub.outer_diameter > spline.outer_diameter
    text: The teeth would cut through the hub. Correct one of the outer diameters.
demands:
  - {field: loads.speed, when: "false"}
failure_modes:
  - id: tooth-root
    title: Breaking of teeth unlike the method's
    when: >-
      (given(spline.teeth) and not (spline.teeth == 6 or spline.teeth == 8 or spline.teeth == 10))
      or (given(spline.inner_diameter) and given(spline.outer_diameter) and spline.outer_diameter > tallest_teeth * spline.inner_diameter)
    advice: The method is for 6, 8 or 10 straight-sided teeth of the usual height.
  - id: thin-shaft
    title: Breaking of the hollow shaft's thin wall
    when: given(shaft.bore) and shaft.bore > 0 and (seat_diameter - shaft.bore) / 2 < tooth_height
    advice: The method is for a wall that is at least as thick as the teeth are high. Make the bore smaller.
  - id: thin-hub
    title: Bursting of the thin hub
    when: given(hub.outer_diameter) and (hub.outer_diameter - spline.outer_diameter) / 2 < tooth_height
    advice: The method is for a wall that is at least as thick as the teeth are high. Make the hub larger.
parameters:
  - {id: load_share, title: Share of the teeth that bear, symbol: φ, value: 0.75, min: 0.05, max: 1, tighter: lower, cite: {source: me, clause: 4.3.2.3}, standing: printed}
  - id: tallest_teeth
    title: Greatest ratio of the outer to the inner diameter
    value: 1.35
    min: 1
    max: 3
    tighter: lower
    cite: {source: me, clause: 4.3.2.3}
    standing: unconfirmed
    reading: The notes are for standard profiles, and do not check the roots. For taller teeth we leave that open.
values:
  - {id: seat_diameter, title: Inner diameter of the spline, symbol: d, unit: mm, stated: spline.inner_diameter}
  - id: tooth_height
    title: Height of the teeth
    symbol: h
    unit: mm
    formula: (spline.outer_diameter - seat_diameter) / 2
    cite: {source: me, clause: 4.3.2.3}
    standing: confirmed
  - id: mean_diameter
    title: Mean diameter
    symbol: d_m
    unit: mm
    formula: (spline.outer_diameter + seat_diameter) / 2
    cite: {source: me, clause: 4.3.2.3}
    standing: confirmed
  - id: bearing_length
    title: Length that bears
    symbol: L
    unit: mm
    cases:
      - {when: given(hub.length), formula: "min(spline.length, hub.length)"}
      - {formula: spline.length, assumption: The hub is engaged over the whole length of the spline., basis: usual-practice}
    cite: {source: me, clause: 4.3.2.3}
    standing: printed
  - id: pressure
    title: Pressure on the flanks
    symbol: p
    unit: MPa
    formula: 2 * torque / (load_share * spline.teeth * tooth_height * mean_diameter * bearing_length)
    cite: {source: me, clause: 4.3.2.3}
    standing: printed
  - id: required_length
    title: Least length for the hub's allowable pressure
    symbol: L_req
    unit: mm
    formula: 2 * torque / (load_share * spline.teeth * tooth_height * mean_diameter * allowed_hub_pressure)
    cite: {source: me, clause: 4.3.2.3}
    standing: reproduced
  - id: torque_capacity
    title: Torque at the hub's allowable pressure
    symbol: M_em
    unit: N*m
    formula: allowed_hub_pressure * load_share * spline.teeth * tooth_height * mean_diameter * bearing_length / 2
    cite: {source: me, clause: 4.3.2.3}
    standing: reproduced
  - id: length_exceeded
    title: Whether the torque needs more length than can be counted on
    formula: >-
      given(spline.length) and bearing_length > longest_bearing * seat_diameter and required_length > longest_bearing * seat_diameter
rules:
  - id: pressure
    title: Pressure on the hub's flanks
    reason: Flanks that are crushed gain play, and then hammer.
    require: pressure <= allowed_hub_pressure
    answers: [contact-pressure]
    advice: Use a longer or larger spline, or a harder hub.
    cite: {source: me, clause: 4.3.2.3}
    standing: printed
