# The stress at the greatest loads, and the ways to fail that this stress does not show.
format: boltproof-library/1
subject:
  inputs:
    shaft:
      fields:
        hypothesis:
          title: Failure hypothesis
          description: How bending and torsion are combined. Left out, it is the energy hypothesis (von Mises).
          choices: [normal, shear, strain, energy]
          example: energy
        allowable_shear:
          title: Allowable torsional stress
          description: If stated, it is checked. Left out, 12 MPa serves for a first diameter only.
          unit: MPa
          min: 0.1 MPa
          max: 1500 MPa
          example: 40 MPa
demands:
  - {field: shaft.yield_strength}
  - {field: shaft.allowable_shear}
failure_modes:
  - {id: shaft-yield, title: Yield of the shaft}
  - id: shaft-fatigue
    title: Fatigue of the shaft
    when: given(loads) and (loads_vary or any(turns_bent for case in loads))
    checked_by: [shaft-fatigue]
    advice: It needs a check where the loads vary, or the shaft turns under a bending load. For one that stands still, state a speed of 0 rpm.
  - id: shaft-buckling
    title: Buckling of the shaft under its axial force
    when: >-
      given(case.axial) and (axial_stress * section_area > slight_share * pi^2 * modulus * second_moment / shaft.span^2
      if given(shaft.span) else given(shaft.yield_strength) and axial_stress > slight_share * shaft.yield_strength)
    advice: It needs no check where shaft.span is stated, and the force is slight beside Euler's load for that span.
  - id: wall-buckling
    title: Buckling of the thin wall
    when: given(shaft.bore) and shaft.bore > thin_bore * shaft.diameter
  - id: transverse-shear
    title: Shear across a very short span
    when: given(shaft.span) and shaft.span < shaft.diameter + bore and bending_moment > 0
parameters:
  - id: sizing_shear
    title: Torsional stress for a first diameter
    symbol: τ_em
    value: 12 MPa
    min: 0.1 MPa
    max: 1500 MPa
    tighter: lower
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
    note: It suits steels like Fe 50.
  - id: steady_share
    title: Swing, over the greatest load, up to which a load counts as steady
    value: 0.01
    min: 0
    max: 0.2
    tighter: lower
    cite: {source: me, clause: "2.8"}
    standing: unconfirmed
    reading: This share is ours. It allows for rounding between a stated torque and a power.
  - id: slight_share
    title: Share of the yield strength or of Euler's load that counts as slight
    value: 0.05
    min: 0
    max: 0.25
    tighter: lower
    cite: {source: me, clause: 3.4.4}
    standing: unconfirmed
    reading: Below this share of ours, an axial force needs no check of buckling, and the discs' weights none of fatigue.
  - id: thin_bore
    title: Bore, over the diameter, beyond which the wall may buckle
    value: 0.96
    min: 0
    max: 0.999
    tighter: lower
    cite: {source: me, clause: 3.4.4}
    standing: unconfirmed
    reading: The notes treat solid shafts. This bound is ours.
values:
  - id: bending_stress
    title: Bending stress
    symbol: σ_e
    unit: MPa
    formula: bending_moment * diameter / (2 * second_moment)
    cite: {source: me, clause: 3.4.4.2}
    standing: printed
  - id: axial_stress
    title: Axial stress
    symbol: σ_z
    unit: MPa
    when: given(case.axial)
    formula: max(abs(low_axial), abs(high_axial)) / section_area
    cite: {source: me, clause: 3.4.4}
    standing: unconfirmed
    reading: The notes leave an axial force out. We add its stress to that of bending.
  - id: normal_stress
    title: Normal stress
    symbol: σ
    unit: MPa
    formula: bending_stress + axial_stress if given(case.axial) else bending_stress
  - id: torsional_stress
    title: Torsional stress
    symbol: τ
    unit: MPa
    formula: torque * diameter / (4 * second_moment)
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: combined_stress
    title: Equivalent stress
    symbol: σ_v
    unit: MPa
    cases:
      - when: not given(shaft.hypothesis) or shaft.hypothesis == "energy"
        formula: sqrt(normal_stress^2 + 3 * torsional_stress^2)
      - when: shaft.hypothesis == "shear"
        formula: sqrt(normal_stress^2 + 4 * torsional_stress^2)
      - when: shaft.hypothesis == "strain"
        formula: 0.35 * normal_stress + 0.65 * sqrt(normal_stress^2 + 4 * torsional_stress^2)
      - formula: (normal_stress + sqrt(normal_stress^2 + 4 * torsional_stress^2)) / 2
    cite: {source: me, clause: "2.7"}
    standing: printed
  - id: torsion_diameter
    title: First diameter of a solid shaft, by torsion alone
    symbol: d_τ
    unit: mm
    formula: cbrt(16 * torque / (pi * (shaft.allowable_shear if given(shaft.allowable_shear) else sizing_shear)))
    cite: {source: me, clause: 3.4.4.1}
    standing: reproduced
  - id: loads_vary
    title: Whether a load swings, within a case or between the cases
    formula: >-
      highest_torque - lowest_torque > steady_share * max(torque for case in loads)
      or max(high_moment for case in loads) - min(low_moment for case in loads) > steady_share * max(stated_moment for case in loads)
      or (has_axial and highest_axial - lowest_axial > steady_share * max(abs(lowest_axial), abs(highest_axial)))
  - id: turns_bent
    title: Whether the shaft turns under a bending load
    cases:
      - when: >-
          stated_moment == 0
          and not (carries_weights and given(shaft.yield_strength) and bending_stress > slight_share * yield_strength)
        formula: "false"
      - {when: given(case.speed), formula: is_turning}
      - when: torque > 0
        formula: "true"
        assumption: A shaft that carries a torque turns.
        basis: safe-side
      - formula: "false"
        assumption: An axle without a stated speed stands still.
        basis: usual-practice
    cite: {source: me, clause: 3.4.4.2 and 3.4.4.3}
    standing: printed
rules:
  - id: static-strength
    title: Strength at the greatest loads
    reason: A shaft that yields stays bent or twisted.
    require: combined_stress * yield_safety <= yield_strength
    answers: [shaft-yield]
    advice: Use a thicker or stronger shaft, or a shorter span.
    cite: {source: me, clause: 3.4.4 and 2.6}
    standing: printed
  - id: ductile-yield
    title: Yield by the energy hypothesis
    reason: The hypothesis of normal stress is for brittle metals. Under torsion, a ductile shaft can meet it and still yield.
    when: given(shaft.hypothesis) and shaft.hypothesis in ("normal", "strain")
    require: sqrt(normal_stress^2 + 3 * torsional_stress^2) <= yield_strength
    advice: Use a thicker or stronger shaft.
    cite: {source: me, clause: "2.7"}
    standing: printed
    reading: The notes leave the hypothesis free. This check, with no margin, is ours.
  - id: torsional-stress
    title: Torsional stress against the stated limit
    reason: The document sets a limit of its own.
    when: given(shaft.allowable_shear)
    require: torsional_stress <= shaft.allowable_shear
    advice: Use a thicker shaft.
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
