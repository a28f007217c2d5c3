# A joint that goes from one load case to another swings between their loads, as often as the rarer of the two occurs.
# A pack checks `load_swing` for fatigue, at the case's own cycles, wherever `swings_between_cases` holds.
format: boltproof-library/1
include: [library/loads, library/moment-swing]
values:
  - id: top_load
    title: Upper end of the case's axial load on one bolt
    symbol: F_A,top
    unit: N
    when: count(loads) > 1
    formula: min_axial_load + axial_load_range
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: is_commonest
    title: No other case states more cycles than this one
    when: count(loads) > 1
    formula: not given(case.cycles) or case.cycles >= max(case.cycles for case in loads if given(case.cycles))
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: load_swing
    title: Swing of the axial load between this case and the others
    symbol: ΔF_A,cases
    unit: N
    when: count(loads) > 1
    cases:
      - when: any_case_bends
        formula: max(near_swing, far_swing)
      - when: not given(case.cycles)
        formula: top_load - min(min_axial_load for case in loads if not given(case.cycles))
      - when: is_commonest
        formula: >-
          max(top_load - min(min_axial_load for case in loads if is_commonest),
          max(top_load for case in loads if is_commonest) - min_axial_load)
      - formula: max(top_load - min(min_axial_load for case in loads), max(top_load for case in loads) - min_axial_load)
    reading: The source has one load case. We count the swing between two as often as the rarer occurs, and without end if neither states cycles.
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: swings_between_cases
    title: The load swings further between the cases than within this one
    formula: count(loads) > 1 and not (given(case.cycles) and case.cycles == 1) and load_swing > axial_load_range
    cite: {source: civ, clause: F(50)}
    standing: printed
