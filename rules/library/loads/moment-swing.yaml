# The swing between load cases where a bending moment acts. It is taken on the two bolts in the moment's plane: the near one,
# which a positive moment pulls, and the far one. It is a part of library/load-swing, whose values it reads.
format: boltproof-library/1
values:
  - id: any_case_bends
    title: Some load case has a bending moment
    formula: any(has_bending_moment for case in loads)
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: near_top
    title: Upper end of the axial load on the near bolt
    symbol: F_A,near,max
    unit: N
    when: any_case_bends
    cases:
      - when: is_repeated
        formula: max(max_applied_load + max_moment_load + max_pressure_load, 0)
      - formula: max_applied_load + max_moment_load + max_pressure_load
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: near_bottom
    title: Lower end of the axial load on the near bolt
    symbol: F_A,near,min
    unit: N
    when: any_case_bends
    cases:
      - when: is_repeated
        formula: min(min_applied_load + min_moment_load + min_pressure_load, 0)
      - formula: min_applied_load + min_moment_load + min_pressure_load
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: near_swing
    title: Swing of the near bolt's load between this case and the others
    symbol: ΔF_A,near
    unit: N
    when: any_case_bends and count(loads) > 1
    cases:
      - when: not given(case.cycles)
        formula: near_top - min(near_bottom for case in loads if not given(case.cycles))
      - when: is_commonest
        formula: >-
          max(near_top - min(near_bottom for case in loads if is_commonest),
          max(near_top for case in loads if is_commonest) - near_bottom)
      - formula: max(near_top - min(near_bottom for case in loads), max(near_top for case in loads) - near_bottom)
    reading: The moments of all cases act in one plane, and their signs tell their senses.
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: far_top
    title: Upper end of the axial load on the far bolt
    symbol: F_A,far,max
    unit: N
    when: any_case_bends
    cases:
      - when: is_repeated
        formula: max(max_applied_load - min_moment_load + max_pressure_load, 0)
      - formula: max_applied_load - min_moment_load + max_pressure_load
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: far_bottom
    title: Lower end of the axial load on the far bolt
    symbol: F_A,far,min
    unit: N
    when: any_case_bends
    cases:
      - when: is_repeated
        formula: min(min_applied_load - max_moment_load + min_pressure_load, 0)
      - formula: min_applied_load - max_moment_load + min_pressure_load
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: far_swing
    title: Swing of the far bolt's load between this case and the others
    symbol: ΔF_A,far
    unit: N
    when: any_case_bends and count(loads) > 1
    cases:
      - when: not given(case.cycles)
        formula: far_top - min(far_bottom for case in loads if not given(case.cycles))
      - when: is_commonest
        formula: >-
          max(far_top - min(far_bottom for case in loads if is_commonest),
          max(far_top for case in loads if is_commonest) - far_bottom)
      - formula: max(far_top - min(far_bottom for case in loads), max(far_top for case in loads) - far_bottom)
    reading: The moments of all cases act in one plane, and their signs tell their senses.
    cite: {source: civ, clause: F(50)}
    standing: printed
