format: boltproof-pack/1
id: parallel-key
version: "1"
title: Parallel key
edition: Makine Elemanları, section 4.3.2.1
description: Checks one parallel key that carries the whole torque on its sides, for the pressure on hub and shaft and for shear.
include: [library/hub-key, library/hub-pressure, library/hub-sliding, library/hub-walls, library/hub-length, sizes.yaml]
subject:
  inputs:
    key:
      fields:
        height: {title: Height of the key, description: "Left out, it is that of DIN 6885-1 for the shaft.", unit: mm, min: 0.2 mm, max: 1 m, example: 8 mm}
        shaft_depth: {title: Depth of the keyway in the shaft, description: "t1. Left out, it is that of DIN 6885-1.", unit: mm, min: 0.1 mm, max: 1 m, example: 5 mm}
        ends: {title: Ends of the key, description: "Round ends carry nothing. Left out, they count as round.", choices: [round, square], example: round}
        allowable_shear: {title: Allowable shear stress of the key, description: "With its safety factor, for the worst duty.", unit: MPa, min: 0.1 MPa, max: 1500 MPa, example: 60 MPa}
not_covered:
  - A second key, and whatever holds the hub along the shaft.
refusals:
  - field: key.shaft_depth
    require: key.shaft_depth < key_height
    text: The keyway is so deep that the key does not reach the hub. Correct its depth or the key's height.
  - field: key.shaft_depth
    require: key.shaft_depth < shaft.diameter / 2
    text: The keyway reaches the middle of the shaft. Correct its depth or the diameter.
  - field: key.shaft_depth
    require: key.shaft_depth > (shaft.diameter - sqrt(shaft.diameter^2 - key_width^2)) / 2
    text: A keyway so wide and shallow is a flat, with no sides. Correct its depth or the key's width.
  - field: key.height
    require: key.height < shaft.diameter
    text: The key is as high as its shaft, or higher. Correct one of them.
  - field: key.length
    require: key_ends == "square" or key.length > key_width
    text: A key with round ends is longer than it is wide. Correct the length, or state that the ends are square.
demands:
  - {field: loads.speed, when: "false"}
  - {field: key.allowable_shear}
failure_modes:
  - {id: key-shear, title: Shear of the key}
parameters:
  - id: even_length
    title: Greatest length that bears evenly, in shaft diameters
    value: 1.5
    min: 0.1
    max: 20
    tighter: lower
    cite: {source: me, clause: 4.3.2.1}
    standing: unconfirmed
    reading: The notes set no limit to the length. This one is ours.
values:
  - id: hub_groove
    title: Height of the key in the hub
    symbol: t_2
    unit: mm
    formula: key_height - shaft_groove
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
    note: This is the notes' t2, and not the depth of the hub's keyway that a standard calls so.
  - id: tangential_force
    title: Force on the key
    symbol: F_t
    unit: N
    formula: 2 * torque / seat_diameter
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: straight_length
    title: Length of the key's straight sides
    symbol: l_s
    unit: mm
    cases:
      - when: key_ends == "round"
        formula: key.length - key_width
        standing: confirmed
        reading: The notes do not speak of the ends. As is usual, we count nothing for round ones.
      - formula: key.length
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: bearing_length
    title: Length that bears
    symbol: l
    unit: mm
    cases:
      - {when: given(hub.length), formula: "min(straight_length, hub.length)"}
      - {formula: straight_length, assumption: The hub covers the whole key., basis: usual-practice}
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: hub_pressure
    title: Pressure on the hub
    symbol: p_1
    unit: MPa
    formula: tangential_force / (hub_groove * bearing_length)
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: shaft_pressure
    title: Pressure on the shaft
    symbol: p_2
    unit: MPa
    formula: tangential_force / (shaft_groove * bearing_length)
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: shear_stress
    title: Shear stress in the key
    symbol: τ
    unit: MPa
    formula: tangential_force / (key_width * bearing_length)
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: pressure_length
    title: Least bearing length for the pressures
    symbol: l_p
    unit: mm
    formula: tangential_force / min(hub_groove * allowed_hub_pressure, shaft_groove * allowed_shaft_pressure)
    cite: {source: me, clause: 4.3.2.1}
    standing: reproduced
  - id: shear_length
    title: Least bearing length for the shear
    symbol: l_τ
    unit: mm
    formula: tangential_force / (key_width * key.allowable_shear)
    cite: {source: me, clause: 4.3.2.1}
    standing: reproduced
  - id: length_exceeded
    title: Whether the torque needs more length than can be counted on
    formula: >-
      given(key.length) and key.length > longest_bearing * seat_diameter and bearing_length > longest_bearing * seat_diameter
      and max(pressure_length, shear_length) > longest_bearing * seat_diameter
rules:
  - id: hub-pressure
    title: Pressure on the hub
    reason: A keyway that is crushed gains play, and then hammers.
    require: hub_pressure <= allowed_hub_pressure
    answers: [contact-pressure]
    advice: Use a longer key, a larger shaft or a harder hub.
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: shaft-pressure
    title: Pressure on the shaft
    reason: A keyway that is crushed gains play, and then hammers.
    require: shaft_pressure <= allowed_shaft_pressure
    answers: [contact-pressure]
    advice: Use a longer key, or a larger or harder shaft.
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: shear
    title: Shear of the key
    reason: The whole torque passes through the key's section.
    require: shear_stress <= key.allowable_shear
    answers: [key-shear]
    advice: Use a longer, wider or stronger key.
    cite: {source: me, clause: 4.3.2.1}
    standing: printed
  - id: key-length
    title: Length that the key needs
    reason: The shaft twists, so the far end of a long key carries little.
    severity: advisory
    when: bearing_length > even_length * seat_diameter
    require: max(pressure_length, shear_length) <= even_length * seat_diameter
    advice: Use a larger shaft, harder parts or a spline.
    cite: {source: me, clause: 4.3.2.1}
    standing: unconfirmed
