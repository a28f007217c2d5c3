format: boltproof-pack/1
id: taper-key
version: "1"
title: Taper key
edition: Makine Elemanları, sections 4.3 and 4.3.1
description: Checks a saddle, flat or sunk taper key that holds by friction, and gives the forces to drive it in and pull it out.
include: [library/hub-key, library/hub-one-pressure, library/hub-friction, library/hub-rings, library/hub-axial]
subject:
  inputs:
    key:
      fields:
        friction: {title: Friction on the key, description: "The least to be expected, on both of its faces.", min: 0.001, max: 0.8, example: 0.15}
roles:
  figure_1: driving_force
  figure_2: pulling_force
not_covered:
  - Tangential keys, and the hoop stress and eccentricity that the key gives the hub.
misprints:
  - {where: "Makine Elemanları, section 4.3", printed: "The force to pull the key is negative where it holds", right: "We report it as positive"}
  - {where: "Makine Elemanları, section 4.3.1.3", printed: "A sunk key is sized like a saddle key, yet its sides are to be counted", right: "They are not counted, which is on the safe side"}
demands:
  - {field: loads.speed, when: "false"}
  - {field: loads.axial, when: "false"}
failure_modes:
  - id: key-thrust
    title: Loosening of the key under the axial force
    when: is_pulled
    advice: The method is for a torque alone. A shoulder should take the axial force.
  - {id: key-release, title: Working loose of the key}
  - id: thin-hub
    title: Bursting of the thin hub
    when: given(hub.outer_diameter) and seat_diameter > thick_ring * hub.outer_diameter
    advice: The method is for a thick wall. Make the hub larger.
parameters:
  - {id: slope, title: Slope of the key, symbol: tan α, value: 0.01, min: 0.001, max: 0.2, tighter: higher, cite: {source: me, clause: 4.3.1}, standing: printed}
values:
  - {id: slope_angle, title: Angle of the key, symbol: α, unit: deg, formula: atan(slope), cite: {source: me, clause: "4.3"}, standing: printed}
  - {id: friction_angle, title: Angle of friction, symbol: ρ, unit: deg, formula: atan(key.friction), cite: {source: me, clause: "4.3"}, standing: printed}
  - id: bearing_length
    title: Length that bears
    symbol: l
    unit: mm
    cases:
      - {when: given(hub.length), formula: "min(key.length, hub.length)"}
      - {formula: key.length, assumption: The hub covers the whole key., basis: usual-practice}
    cite: {source: me, clause: 4.3.1.1}
    standing: printed
  - id: normal_force
    title: Force with which the key must press
    symbol: F_N
    unit: N
    formula: slip_factor * torque / (key.friction * seat_diameter)
    cite: {source: me, clause: 4.3.1.1}
    standing: printed
  - id: pressure
    title: Pressure on the key's faces
    symbol: p
    unit: MPa
    formula: normal_force / (key.width * bearing_length)
    cite: {source: me, clause: 4.3.1.1}
    standing: printed
  - id: driving_force
    title: Force to drive the key in
    symbol: F_ç
    unit: N
    formula: normal_force * (tan(slope_angle + friction_angle) + tan(friction_angle))
    assumption: The key is driven in with the greatest driving force of the load cases, which nothing measures under a hammer.
    basis: usual-practice
    cite: {source: me, clause: "4.3"}
    standing: printed
  - id: pulling_force
    title: Force to pull the key out
    symbol: F_sö
    unit: N
    formula: normal_force * (tan(friction_angle) - tan(slope_angle - friction_angle))
    cite: {source: me, clause: "4.3"}
    standing: printed
  - id: seated_pressure
    title: Pressure of the key as it is driven in for the worst case
    symbol: p_max
    unit: MPa
    when: count(loads) > 1
    formula: max(pressure for case in loads)
    cite: {source: me, clause: 4.3.1.1}
    standing: printed
rules:
  - id: pressure
    title: Pressure on the hub
    reason: The key must press hard enough not to slip, without crushing its seat.
    require: pressure <= allowed_hub_pressure
    answers: [contact-pressure, hub-slip]
    advice: Use a longer or wider key, a larger shaft or a harder hub.
    cite: {source: me, clause: 4.3.1.1}
    standing: printed
  - id: seated-pressure
    title: Pressure that stays in every load case
    reason: The key is driven in once, so the pressure that the worst case needs acts under every duty.
    when: count(loads) > 1
    require: >-
      seated_pressure <= allowed_hub_pressure
      and (not (given(shaft.kind) or given(shaft.allowable_pressure)) or seated_pressure <= allowed_shaft_pressure)
    answers: [contact-pressure]
    advice: Use a longer or wider key, a larger shaft or a harder hub.
    cite: {source: me, clause: 4.3.1.1}
    standing: unconfirmed
    reading: The notes have one load. For several, we hold the greatest pressure to the allowable of each.
  - id: self-locking
    title: Self-locking of the key
    reason: Only friction keeps the key in its place.
    require: slope_angle <= 2 * friction_angle
    answers: [key-release]
    advice: Fit the key dry, or use a parallel key.
    cite: {source: me, clause: "4.3"}
    standing: printed
