# The stress in the core, under a steady or a varying load.
format: boltproof-library/1
refusals:
  - field: screw.reversed_strength
    require: screw.reversed_strength <= screw.yield_strength
    text: The method has no reversed strength above the yield strength. Correct one of them.
  - field: screw.reversed_strength
    require: screw.reversed_strength <= screw.pulsating_strength
    text: No steel bears more stress reversed than pulsating. Correct one of the strengths.
  - field: screw.pulsating_strength
    require: screw.pulsating_strength <= 2 * screw.yield_strength
    text: No steel has a pulsating strength of over twice its yield strength. Correct one of them.
demands:
  - {field: screw.yield_strength}
failure_modes:
  - {id: core-strength, title: Yield or fatigue of the core}
parameters:
  - id: thread_notch
    title: Notch factor of the thread
    symbol: β_k
    value: 2
    min: 1
    max: 10
    tighter: higher
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: screw_safety
    title: Safety factor against fatigue
    symbol: S
    value: 1.5
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: 5.12.2}
    standing: printed
    reading: The notes give 1 to 2.
values:
  - {id: yield_strength, title: Yield strength, symbol: R_p, unit: MPa, stated: screw.yield_strength}
  - id: lowest_load
    title: Lowest axial load of all cases
    symbol: F_min
    unit: N
    formula: min(case.axial.min for case in loads)
    cite: {source: me, clause: 5.12.2}
    standing: printed
    reading: We take the screw to go from each load case to the others without end.
  - id: highest_load
    title: Highest axial load of all cases
    symbol: F_max
    unit: N
    formula: max(case.axial.max for case in loads)
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: core_torque
    title: Torque in the loaded core
    symbol: M_t
    unit: N*m
    cases:
      - when: given(screw.carries_collar_torque) and screw.carries_collar_torque
        formula: thread_torque + collar_torque
      - when: given(collar) and not given(screw.carries_collar_torque)
        formula: thread_torque
        assumption: The collar's torque does not pass through the loaded core. State screw.carries_collar_torque if it does.
        basis: usual-practice
      - formula: thread_torque
    cite: {source: me, clause: 5.11.1.2}
    standing: printed
  - id: axial_stress
    title: Axial stress
    symbol: σ
    unit: MPa
    formula: axial_load / root_area
    cite: {source: me, clause: 5.12.2}
    standing: reproduced
  - id: torsional_stress
    title: Torsional stress
    symbol: τ
    unit: MPa
    formula: 16 * core_torque / (pi * root_diameter^3)
    cite: {source: me, clause: 5.11.1.2}
    standing: reproduced
  - id: combined_stress
    title: Equivalent stress
    symbol: σ_v
    unit: MPa
    formula: sqrt(axial_stress^2 + 3 * torsional_stress^2)
    cite: {source: me, clause: 5.12.2 and 5.11.1.3}
    standing: printed
  - id: fatigue_strength
    title: Fatigue strength for this load
    symbol: K
    unit: MPa
    when: lowest_load < highest_load
    cases:
      - when: lowest_load < 0 and highest_load > 0
        formula: screw.reversed_strength
      - when: given(screw.reversed_strength) and not given(screw.pulsating_strength)
        formula: screw.reversed_strength
        assumption: The pulsating strength is no higher than the reversed one.
        basis: safe-side
      - formula: screw.pulsating_strength
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: allowed_stress
    title: Allowable stress
    symbol: σ_em
    unit: MPa
    cases:
      - when: lowest_load < highest_load
        formula: min(yield_strength / yield_safety, fatigue_strength / (thread_notch * screw_safety))
      - formula: yield_strength / yield_safety
        standing: unconfirmed
        reading: The notes treat a varying load only. For a steady one we take the safety against yield of section 2.6.
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: first_root_area
    title: Root section for a first choice of size
    symbol: A_1
    unit: mm^2
    formula: 4 / 3 * axial_load / allowed_stress
    cite: {source: me, clause: 5.12.2}
    standing: printed
rules:
  - id: combined-stress
    title: Stress in the core
    reason: The core carries the load and the torque together, and the thread notches it.
    require: combined_stress <= allowed_stress
    answers: [core-strength]
    advice: Use a larger or stronger screw, or lower the friction.
    cite: {source: me, clause: 5.12.2}
    standing: printed
