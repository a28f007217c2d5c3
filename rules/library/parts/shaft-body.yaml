# A round shaft on two supports, and the discs that it carries.
format: boltproof-library/1
include: [library/part-steel]
subject:
  name: Shaft
  inputs:
    shaft:
      title: Shaft
      fields:
        diameter: {title: Diameter of the shaft, description: The outer diameter., unit: mm, min: 0.5 mm, max: 5 m, example: 40 mm}
        bore: {title: Bore of the shaft, description: Leave it out for a solid shaft., unit: mm, min: 0 mm, max: 5 m, example: 15 mm}
        span: {title: Span, description: From the middle of one bearing to that of the other., unit: mm, min: 1 mm, max: 100 m, example: 600 mm}
        kind:
          title: Material of the shaft
          description: Cast steel counts as steel. Leave it out for any other material, and state that material's own figures.
          choices: [steel, hardened-steel, cast-iron]
          example: steel
        yield_strength: {title: Yield strength of the shaft, description: The least of its material at this size., unit: MPa, min: 5 MPa, max: 3000 MPa, example: 330 MPa}
        modulus: {title: Modulus of the shaft, description: "Young's modulus. Left out, it is steel's.", unit: MPa, min: 0.5 GPa, max: 700 GPa, example: 210 GPa}
        vertical: {title: The shaft is vertical, description: Yes if the weights of the discs do not bend it., type: flag, example: "no"}
    discs:
      title: Discs
      description: The wheels, gears and rotors between the bearings.
      list: yes
      fields:
        weight: {title: Weight of the disc, description: "As a force: 1 kg weighs 9.81 N.", unit: N, min: 0.001 N, max: 50 MN, example: 150 N}
        position: {title: Position of the disc, description: "From one bearing, the same for all discs.", unit: mm, min: 0 mm, max: 100 m, example: 200 mm}
    hub:
      title: Hub
      description: A hub on this shaft, whose keyway or seat is a notch.
      fields:
        length: {title: Length of the hub, description: Along the shaft., unit: mm, min: 0.5 mm, max: 10 m, example: 70 mm}
refusals:
  - field: shaft.bore
    require: shaft.bore < shaft.diameter
    text: The bore leaves no wall. Correct it, or leave it out for a solid shaft.
  - field: discs.position
    require: item.position > 0 and item.position < shaft.span
    text: The disc is not between the bearings. Correct its position or the span. An overhung disc is not covered.
failure_modes:
  - id: brittle-shaft
    title: Brittle fracture of a shaft of cast iron
    when: given(shaft.kind) and shaft.kind == "cast-iron"
    advice: The method is for ductile metals.
parameters:
  - id: steel_share
    title: Share of steel's modulus below which a shaft is not of steel
    value: 0.85
    min: 0
    max: 1
    tighter: higher
    cite: {source: me, clause: "2.2"}
    standing: unconfirmed
    reading: The notes' figures are for steel. This test of a stated modulus is ours.
values:
  - {id: weight, title: Weight of the disc, symbol: F_G, unit: N, for: disc in discs, when: given(discs), formula: disc.weight}
  - {id: place, title: Position of the disc, symbol: x, unit: mm, for: disc in discs, when: given(discs), formula: disc.position}
  - {id: span, title: Span, symbol: L, unit: mm, stated: shaft.span}
  - id: bore
    title: Bore
    symbol: d_i
    unit: mm
    stated: shaft.bore
    formula: 0 [mm]
    assumption: The shaft is solid.
    basis: usual-practice
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: is_steel
    title: Whether the modulus is that of a steel
    formula: not given(shaft.modulus) or shaft.modulus >= steel_share * steel_modulus
  - id: carries_weights
    title: Whether the weights of discs bend the shaft
    formula: given(discs) and not (given(shaft.vertical) and shaft.vertical)
  - id: weight_moment
    title: Greatest bending moment from the weights of the discs
    symbol: M_G
    unit: N*m
    when: carries_weights
    formula: >-
      max(sum(weight[other] * min(place[disc], place[other]) * (span - max(place[disc], place[other]))
      for other in discs) for disc in discs) / span
    cite: {source: me, clause: 3.4.4.2}
    standing: unconfirmed
    reading: The notes have no statics. This is that of a beam on two supports.
