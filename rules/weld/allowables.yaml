# What a weld may bear: the parent's strength, weakened for the seam, the quality, shocks and stress raisers.
format: boltproof-library/1
failure_modes:
  - {id: weld-fracture, title: Fracture of the weld, when: has_normal or has_shear}
  - id: weld-fatigue
    title: Fatigue of the weld
    when: (has_normal or has_shear) and is_dynamic and not (given(case.dynamic) and case.dynamic)
    advice: >-
      Where the load varies, state "dynamic: yes", and the fatigue strength as parent.strength.
      Steady cases that seldom follow each other take "dynamic: no".
parameters:
  - id: weld_safety
    title: Safety factor
    symbol: S
    value: 2
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: 6.5.3}
    standing: printed
    note: The notes give 1.5 to 3, and 2 as the mean.
tables:
  - id: seam_factors
    title: Seam factor under a dynamic load
    cite: {source: me, clause: table 6.1}
    standing: printed
    note: We found no second source for this table.
    keys: [{name: seam}]
    columns: {tension: number, bending: number, shear: number}
    rows:
      - [v-open-root, 0.5, 0.8, 0.4]
      - [v-sealed-root, 0.7, 0.85, 0.55]
      - [double-v, 0.7, 0.85, 0.55]
      - [single-fillet, 0.2, 0.1, 0.2]
      - [double-fillet, 0.35, 0.7, 0.35]
      - [double-concave-fillet, 0.4, 0.85, 0.4]
      - [double-bevel, 0.55, 0.8, 0.45]
  - id: quality_factors
    title: Quality factor
    cite: {source: me, clause: 6.5.3}
    standing: printed
    keys: [{name: quality, match: exact}]
    columns: {factor: number}
    rows: [[1, 1], [2, 0.8], [3, 0.5]]
  - id: shock_factors
    title: Shock factor
    cite: {source: me, clause: table 6.2}
    standing: printed
    reading: The table gives 1.0 to 1.1 for light shocks, and 1.2 to 1.5 for medium ones. We take the upper ends.
    keys: [{name: shock}]
    columns: {factor: number}
    rows: [[none, 1], [light, 1.1], [medium, 1.5], [heavy, 2], [very-heavy, 3]]
values:
  - {id: parent_strength, title: Strength of the parent metal, symbol: K, unit: MPa, stated: parent.strength}
  - id: has_range
    title: Whether a load of the case is a range
    formula: >-
      (given(case.force) and case.force.min < case.force.max)
      or (given(case.bending_moment) and case.bending_moment.min < case.bending_moment.max)
      or (given(case.torque) and case.torque.min < case.torque.max)
      or (given(case.power) and (case.power.min < case.power.max or case.speed.min < case.speed.max))
  - {id: top_force, title: Highest force, symbol: F_max, unit: N, when: count(loads) > 1, formula: "case.force.max if given(case.force) else 0 [N]"}
  - id: top_moment
    title: Highest bending moment
    symbol: M_e,max
    unit: N*m
    when: count(loads) > 1
    formula: case.bending_moment.max if given(case.bending_moment) else 0 [N*m]
  - id: top_torque
    title: Highest torque
    symbol: M_max
    unit: N*m
    when: count(loads) > 1
    formula: case.torque.max if given(case.torque) else (drive_torque if given(case.power) else 0 [N*m])
  - id: cases_differ
    title: Whether the loads differ between the cases
    formula: >-
      count(loads) > 1 and (min(top_force for case in loads) < max(top_force for case in loads)
      or min(top_moment for case in loads) < max(top_moment for case in loads)
      or min(top_torque for case in loads) < max(top_torque for case in loads))
  - id: is_dynamic
    title: Whether the load is dynamic
    cases:
      - {when: given(case.dynamic) and case.dynamic, formula: "true"}
      - {when: has_range, formula: "true", reading: A load that is a range is never static.}
      - {when: given(case.duty) and case.duty != "static", formula: "true"}
      - when: cases_differ and given(case.dynamic)
        formula: "false"
        assumption: The weld goes between its static case and the others too seldom to tire.
        basis: usual-practice
      - when: cases_differ
        formula: "true"
        assumption: The weld goes from each load case to the others without end.
        basis: safe-side
      - {when: given(case.dynamic), formula: "false"}
      - formula: "false"
        assumption: The load is static. State dynamic if it is repeated.
        basis: usual-practice
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: normal_seam_factor
    title: Seam factor for the normal stress
    symbol: v_1
    when: has_normal
    cases:
      - {when: not is_dynamic, formula: 1}
      - when: force > 0 and moment > 0
        formula: min(seam_factors[weld.seam].tension, seam_factors[weld.seam].bending)
        reading: With a force and a moment together, we take the lesser factor.
      - {when: moment > 0, formula: "seam_factors[weld.seam].bending"}
      - formula: seam_factors[weld.seam].tension
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: shear_seam_factor
    title: Seam factor for the shear stress
    symbol: v_1,τ
    when: has_shear
    formula: seam_factors[weld.seam].shear if is_dynamic else 1
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: quality_factor
    title: Quality factor
    symbol: v_2
    formula: quality_factors[weld.quality].factor
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: shock_factor
    title: Factor for shocks
    symbol: v_3
    formula: 1 / shock_factors[case.shock].factor
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: concentration_factor
    title: Factor for stress raisers
    symbol: v_4
    stated: weld.concentration
    formula: 1
    assumption: The weld has no marked stress raiser or residual stress.
    basis: usual-practice
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: allowed_normal
    title: Allowable normal stress
    symbol: σ_em
    unit: MPa
    when: has_normal
    formula: normal_seam_factor * quality_factor * shock_factor * concentration_factor * parent_strength / weld_safety
    cite: {source: me, clause: 6.5.3}
    standing: printed
  - id: allowed_shear
    title: Allowable shear stress
    symbol: τ_em
    unit: MPa
    when: has_shear
    formula: shear_seam_factor * quality_factor * shock_factor * concentration_factor * parent_strength / (sqrt(3) * weld_safety)
    cite: {source: me, clause: 6.5.3}
    standing: unconfirmed
    reading: The notes do not say how to find the parent's allowable shear. We divide by √3, as the energy hypothesis does.
rules:
  - id: combined-stress
    title: Equivalent stress in the weld
    reason: A weld is weaker than its parent metal, the more so under a dynamic load.
    when: has_normal
    require: combined_stress <= allowed_normal
    answers: [weld-fracture]
    advice: Make the weld thicker or longer, or choose a better seam or quality.
    cite: {source: me, clause: 6.5.4.1 and 6.5.4.5}
    standing: printed
  - id: shear-stress
    title: Shear stress in the weld
    reason: A fillet shears through its throat.
    when: has_shear
    require: shear_stress <= allowed_shear
    answers: [weld-fracture]
    advice: Make the weld thicker or longer, add seams, or choose a better quality.
    cite: {source: me, clause: 6.5.4.2 to 6.5.4.4}
    standing: printed
