# The mean stress and the amplitude of each load case, and where its load line meets Smith's diagram.
format: boltproof-library/1
failure_modes:
  - id: turning-section
    title: Fatigue of the shaft if it turns under its bending load
    when: may_turn and turning_safety < fatigue_safety
    advice: It carries a torque, and is not shown to be safe if it turns. State section.rotating, or the speed.
parameters:
  - id: fatigue_safety
    title: Least safety against fatigue
    symbol: S_D
    value: 2
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: 2.6 and 2.8.5}
    standing: printed
    reading: The notes give 2 to 3.
  - id: smith_angle
    title: Rise of the upper line of Smith's diagram
    symbol: α
    value: 40 deg
    min: 0 deg
    max: 45 deg
    tighter: lower
    cite: {source: me, clause: 2.8.3}
    standing: printed
values:
  - id: is_rotating
    title: Whether the shaft turns under a bending load
    cases:
      - {when: bending_moment == 0, formula: "false"}
      - {when: given(section.rotating), formula: section.rotating}
      - {when: given(case.speed), formula: is_turning}
      - when: low_moment == high_moment
        formula: "true"
        assumption: The shaft turns under its steady bending load. State section.rotating if it does not.
        basis: safe-side
      - formula: "false"
        assumption: The shaft does not turn under its bending load. State section.rotating if it does.
        basis: usual-practice
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: moment_amplitude
    title: Amplitude of the bending moment
    symbol: M_e,a
    unit: N*m
    formula: bending_moment if is_rotating else (high_moment - low_moment) / 2
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: normal_mean
    title: Mean normal stress
    symbol: σ_m
    unit: MPa
    cases:
      - when: given(case.axial)
        formula: (bending_moment - moment_amplitude) / section_modulus + abs(high_axial + low_axial) / (2 * section_area)
      - formula: (bending_moment - moment_amplitude) / section_modulus
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: normal_amplitude
    title: Amplitude of the normal stress
    symbol: σ_a
    unit: MPa
    cases:
      - when: given(case.axial)
        formula: moment_amplitude / section_modulus + (high_axial - low_axial) / (2 * section_area)
      - formula: moment_amplitude / section_modulus
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: shear_mean
    title: Mean torsional stress
    symbol: τ_m
    unit: MPa
    formula: abs(high_torque + low_torque) / (4 * section_modulus)
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: shear_amplitude
    title: Amplitude of the torsional stress
    symbol: τ_a
    unit: MPa
    formula: (high_torque - low_torque) / (4 * section_modulus)
    cite: {source: me, clause: 2.8.5}
    standing: printed
  - id: mean_stress
    title: Equivalent mean stress
    symbol: σ_vm
    unit: MPa
    formula: sqrt(normal_mean^2 + 3 * shear_mean^2)
    cite: {source: me, clause: "2.8.5, step 2"}
    standing: printed
  - id: stress_amplitude
    title: Equivalent amplitude
    symbol: σ_va
    unit: MPa
    formula: sqrt(normal_amplitude^2 + 3 * shear_amplitude^2)
    cite: {source: me, clause: "2.8.5, step 2"}
    standing: printed
  - id: is_stressed
    title: Whether the case has a stress
    formula: mean_stress + stress_amplitude > 0
  - id: smith_safety
    title: Safety by Smith's diagram
    symbol: S
    when: is_stressed
    formula: >-
      size_factor * min(reversed_strength / (stress_amplitude * notch_factor / surface_factor + (1 - tan(smith_angle)) * mean_stress),
      yield_strength / (stress_amplitude * notch_factor / surface_factor + mean_stress))
    cite: {source: me, clause: "2.8.3 and 2.8.5, steps 3 and 4"}
    standing: printed
    reading: The notes find this by drawing. The formula is where the load line meets the diagram, with mean and amplitude rising together.
  - id: may_turn
    title: Whether a shaft that is taken to stand still carries a torque
    formula: not given(section.rotating) and not given(case.speed) and low_moment < high_moment and torque > 0
  - id: turning_amplitude
    title: Equivalent amplitude at the notch if the shaft turned
    symbol: σ_va,r
    unit: MPa
    when: may_turn
    formula: sqrt((normal_mean + normal_amplitude)^2 + 3 * shear_amplitude^2) * notch_factor / surface_factor
  - id: turning_safety
    title: Safety by Smith's diagram if the shaft turned
    symbol: S_r
    when: may_turn
    formula: >-
      size_factor * min(reversed_strength / (turning_amplitude + (1 - tan(smith_angle)) * sqrt(3) * (shear_mean + shear_amplitude)),
      yield_strength / (turning_amplitude + sqrt(3) * (shear_mean + shear_amplitude)))
    cite: {source: me, clause: "2.8.3 and 2.8.5, steps 3 and 4"}
    standing: printed
    reading: We take the greatest torque as the mean, so that this is a lower bound.
  - id: soderberg_safety
    title: Safety by Soderberg's line, for comparison
    symbol: S_So
    when: is_stressed
    formula: 1 / (stress_amplitude / part_endurance + mean_stress / yield_strength)
    cite: {source: me, clause: 2.8.2.1}
    standing: reproduced
  - id: goodman_safety
    title: Safety by Goodman's line, for comparison
    symbol: S_Go
    when: is_stressed and given(section.tensile_strength)
    formula: 1 / (stress_amplitude / part_endurance + mean_stress / section.tensile_strength)
    cite: {source: me, clause: 2.8.2.1}
    standing: printed
rules:
  - id: fatigue
    title: Fatigue at the section
    reason: A stress that varies cracks a shaft at a notch, far below its static strength.
    when: is_stressed
    require: smith_safety >= fatigue_safety
    answers: [shaft-fatigue]
    advice: Use a larger diameter or fillet, a finer surface or a stronger steel.
    cite: {source: me, clause: 2.8.5}
    standing: printed
