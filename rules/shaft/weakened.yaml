# The static strength where a keyway, groove or hole weakens the shaft.
format: boltproof-library/1
subject:
  inputs:
    shaft:
      fields:
        core_diameter:
          title: Diameter that is left
          description: The diameter less the depth of a keyway or the width of a cross hole. At a plain seat, the whole diameter.
          unit: mm
          min: 0.5 mm
          max: 5 m
          example: 35 mm
refusals:
  - field: shaft.core_diameter
    require: shaft.core_diameter <= shaft.diameter and shaft.core_diameter > bore
    text: What is left lies between the bore and the shaft's diameter. Correct one of them.
parameters:
  - id: weakened_share
    title: Share of the allowable stress up to which a hub's keyway or hole needs no check
    value: 0.5
    min: 0
    max: 1
    tighter: lower
    cite: {source: me, clause: 3.4.4}
    standing: unconfirmed
    reading: The notes leave the keyway out. Below this share of ours, a usual keyway or hole does not make the shaft yield.
values:
  - id: is_weakened
    title: Whether the weakened section is checked
    formula: given(shaft.core_diameter) or (given(hub) and combined_stress * yield_safety > weakened_share * yield_strength)
  - id: core_stress
    title: Equivalent stress in the section that is left
    symbol: σ_v,c
    unit: MPa
    when: is_weakened
    formula: combined_stress * (diameter^4 - bore^4) / (shaft.core_diameter^4 - bore^4) * shaft.core_diameter / diameter
    cite: {source: me, clause: 3.4.4}
    standing: unconfirmed
    reading: We count only the round section that is left, and put the greatest loads on it.
rules:
  - id: weakened-strength
    title: Strength at a keyway, groove or hole
    reason: The shaft yields first where it is cut.
    when: is_weakened
    require: core_stress * yield_safety <= yield_strength
    advice: Use a thicker or stronger shaft, or a connection that does not cut into it.
    cite: {source: me, clause: 3.4.4 and 2.6}
    standing: printed
