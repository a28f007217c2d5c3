format: boltproof-pack/1
id: pin
version: "1"
title: Axial or cross pin
edition: Makine Elemanları, sections 4.3.2.2 and 4.3.3
description: Checks one solid pin that carries the whole torque between a shaft and its hub, for shear and for the pressure on both.
include: [library/hub-pressure, library/hub-walls, library/hub-length, axial-force.yaml]
subject:
  inputs:
    pin:
      title: Pin
      fields:
        kind: {title: Kind of pin, description: "An axial pin lies in the joint between shaft and hub, and a cross pin goes through both.", choices: [axial, cross], example: cross}
        diameter: {title: Diameter of the pin, description: "Of a tapered pin, the least that bears.", unit: mm, min: 0.2 mm, max: 1 m, example: 8 mm}
        length: {title: Length of the pin, description: "What bears. Left out, a cross pin reaches through the whole hub.", unit: mm, min: 0.5 mm, max: 10 m, example: 40 mm}
        allowable_shear: {title: Allowable shear stress of the pin, description: "With its safety factor, for the worst duty.", unit: MPa, min: 0.1 MPa, max: 1500 MPa, example: 70 MPa}
roles:
  figure_1: torque
not_covered:
  - Bending of the pin, hollow and grooved pins, and whatever holds the hub of an axial pin along the shaft.
refusals:
  - field: pin.diameter
    require: pin.diameter < shaft.diameter
    text: The pin is as thick as its shaft, or thicker. Correct one of them.
  - field: pin.length
    require: pin.kind == "axial" or pin.length > shaft.diameter
    text: A cross pin so short does not reach the hub. Correct its length or its kind.
  - field: hub.length
    require: pin.kind == "axial" or hub.length > pin.diameter
    text: The pin's hole would cut the hub in two. Correct the hub's length or the pin's diameter.
demands:
  - {field: loads.speed, when: "false"}
  - {field: pin.allowable_shear}
failure_modes:
  - {id: pin-shear, title: Shear of the pin}
  - id: pin-hole
    title: Breaking of the shaft at so large a hole
    when: given(pin.diameter) and given(shaft.diameter) and pin.diameter > thickest_pin * shaft.diameter
    advice: Use a thinner pin or a larger shaft.
parameters:
  - id: thickest_pin
    title: Greatest diameter of the pin, as a share of the shaft's
    value: 0.4
    min: 0.05
    max: 1
    tighter: lower
    cite: {source: me, clause: 4.3.3}
    standing: unconfirmed
    reading: The notes do not check the weakened shaft. For a thicker pin we leave that open.
values:
  - id: shaft_groove
    title: Depth of the pin's groove in the shaft
    symbol: t_1
    unit: mm
    formula: pin.diameter / 2 if pin.kind == "axial" else 0 [mm]
    cite: {source: me, clause: 4.3.2.2}
    standing: printed
  - {id: hub_groove, title: Depth of the pin's groove in the hub, symbol: t_2, unit: mm, formula: shaft_groove, cite: {source: me, clause: 4.3.2.2}, standing: printed}
  - id: bearing_length
    title: Length that bears
    symbol: l
    unit: mm
    when: pin.kind == "axial"
    cases:
      - {when: given(hub.length), formula: "min(pin.length, hub.length)"}
      - {formula: pin.length, assumption: The hub covers the whole pin., basis: usual-practice}
    cite: {source: me, clause: 4.3.2.2}
    standing: printed
  - id: bearing_diameter
    title: Diameter out to which the pin bears
    symbol: D
    unit: mm
    when: pin.kind == "cross"
    cases:
      - {when: given(pin.length), formula: "min(hub.outer_diameter, pin.length)"}
      - {formula: hub.outer_diameter, assumption: The pin reaches through the whole hub., basis: usual-practice}
    cite: {source: me, clause: 4.3.3}
    standing: printed
  - id: shear_stress
    title: Shear stress in the pin
    symbol: τ
    unit: MPa
    cases:
      - when: pin.kind == "axial"
        formula: 2 * torque / (seat_diameter * pin.diameter * bearing_length)
        cite: {source: me, clause: 4.3.2.2}
      - formula: 4 * torque / (pi * seat_diameter * pin.diameter^2)
    cite: {source: me, clause: 4.3.3}
    standing: printed
  - id: hub_pressure
    title: Pressure on the hub
    symbol: p_G
    unit: MPa
    cases:
      - when: pin.kind == "axial"
        formula: 4 * torque / (seat_diameter * pin.diameter * bearing_length)
        cite: {source: me, clause: 4.3.2.2}
      - formula: 4 * torque / (pin.diameter * (bearing_diameter^2 - seat_diameter^2))
    cite: {source: me, clause: 4.3.3}
    standing: printed
  - id: shaft_pressure
    title: Pressure on the shaft
    symbol: p_M
    unit: MPa
    cases:
      - when: pin.kind == "axial"
        formula: hub_pressure
        cite: {source: me, clause: 4.3.2.2}
        standing: unconfirmed
        reading: The notes give only the hub's pressure. Half of the pin lies in each part, so we take the same for the shaft.
      - when: shaft_bore > 0
        formula: 6 * torque * seat_diameter / ((seat_diameter^3 - shaft_bore^3) * pin.diameter)
        standing: unconfirmed
        reading: The notes' pressure rises linearly from the middle of a solid shaft. We leave out what the bore takes away.
      - formula: 6 * torque / (seat_diameter^2 * pin.diameter)
    cite: {source: me, clause: 4.3.3}
    standing: printed
  - id: length_exceeded
    title: Whether the torque needs more length than can be counted on
    formula: >-
      given(pin.length) and pin.kind == "axial" and bearing_length > longest_bearing * seat_diameter
      and max(shear_stress / pin.allowable_shear, hub_pressure / min(allowed_hub_pressure, allowed_shaft_pressure))
      > longest_bearing * seat_diameter / bearing_length
rules:
  - id: shear
    title: Shear of the pin
    reason: The whole torque passes through the pin.
    require: shear_stress <= pin.allowable_shear
    answers: [pin-shear]
    advice: Use a thicker or stronger pin, or a larger shaft.
    cite: {source: me, clause: 4.3.2.2 and 4.3.3}
    standing: printed
  - id: shaft-pressure
    title: Pressure on the shaft
    reason: A hole that is crushed lets the pin work loose.
    require: shaft_pressure <= allowed_shaft_pressure
    answers: [contact-pressure]
    advice: Use a thicker pin, or a larger or harder shaft.
    cite: {source: me, clause: 4.3.3}
    standing: printed
  - id: hub-pressure
    title: Pressure on the hub
    reason: A hole that is crushed lets the pin work loose.
    require: hub_pressure <= allowed_hub_pressure
    answers: [contact-pressure]
    advice: Use a thicker or longer pin, or a larger or harder hub.
    cite: {source: me, clause: 4.3.2.2 and 4.3.3}
    standing: printed
