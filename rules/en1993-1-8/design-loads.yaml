# The design loads on one bolt, their limit states, and whether they are static.
format: boltproof-library/1
values:
  - id: bolt_count
    title: Number of bolts
    symbol: n_b
    stated: bolt.count
    formula: connection.rows * connection.lines
  - id: is_ultimate
    title: The case is of the ultimate limit state
    formula: not given(case.limit_state) or case.limit_state == "ultimate"
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: states_tension
    title: The case says whether it pulls the bolt
    formula: given(case.axial_per_bolt) or given(case.axial_total) or has_bending_moment
  - id: tension_load
    title: Design tension on one bolt
    symbol: F_t,Ed
    unit: kN
    cases:
      - when: given(loads) and (states_tension or not (has_transverse_load or has_torque))
        formula: axial_load
      - formula: 0 [N]
        assumption: The case states no axial load, so the bolts carry no tension.
        basis: usual-practice
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: shear_load
    title: Design load across one bolt
    symbol: F_v,Ed
    unit: kN
    formula: total_transverse_load
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  # Sharing among the bolts of a pattern leaves rounding errors where a load is nil.
  - id: is_pulled
    title: The case pulls the bolt
    formula: tension_load > 0.001 [N]
  - id: is_sheared
    title: The case loads the bolt across its axis
    formula: shear_load > 0.001 [N]
  - id: carries_shear
    title: Some case loads the bolt across its axis
    formula: any(is_sheared for case in loads)
  - id: carries_tension
    title: Some case pulls the bolt
    formula: any(is_pulled for case in loads)
  - id: load_varies
    title: A load of the case is stated as a range
    formula: >-
      transverse_load_varies
      or (given(case.axial_per_bolt) and case.axial_per_bolt.max > case.axial_per_bolt.min)
      or (given(case.axial_total) and case.axial_total.max > case.axial_total.min)
      or (given(case.bending_moment) and case.bending_moment.max > case.bending_moment.min)
  - id: is_cycled
    title: The case states load cycles
    formula: given(case.cycles) and case.cycles > 1
  - id: has_service_case
    title: A case gives the load across the bolts in service
    formula: any(not is_ultimate and (is_sheared or given(bolt_forces)) for case in loads)
  - id: has_design_cases
    title: The cases cover the limit states of the category
    cases:
      - when: not any(is_ultimate for case in loads)
        formula: unknown("Every case is one of service. Add the design loads of the ultimate limit state.")
      - when: carries_shear and given(connection.shear_category) and connection.shear_category == "B" and not has_service_case
        formula: >-
          unknown("Category B must not slip in service. Add a case with the transverse load in service, and set its limit_state
          to serviceability.")
      - when: all(is_ultimate for case in loads)
        formula: "true"
      - when: >-
          given(connection.shear_category) and connection.shear_category == "B"
          and any(is_ultimate and is_pulled and is_sheared for case in loads)
          and not any(not is_ultimate and is_sheared and states_tension for case in loads) and not given(bolt_forces)
        formula: >-
          unknown("Tension lowers the resistance to slip, and the ultimate case pulls the bolts. State the axial load in service
          too, even if it is 0 N.")
      - formula: >-
          max(shear_load for case in loads) <= max(max(shear_load for case in loads if is_ultimate), shear_resistance / 10)
          and max(tension_load for case in loads) <= max(max(tension_load for case in loads if is_ultimate), tension_resistance / 10)
        reading: A load in service that is above every ultimate one has no factored case. We let a tenth of the resistance pass.
    cite: {source: en, clause: table 3.2}
    standing: confirmed
rules:
  - id: limit-states
    title: The load cases cover each limit state
    reason: Strength is checked under factored loads. Category B is also checked for slip under the loads in service.
    manual: yes
    when: not has_design_cases
    advice: Add the factored case of the greatest load in service, or correct the cases' limit_state.
    reading: The checks of strength are made in every case, so that no stated load goes unchecked.
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: static-load
    title: The varying load is mainly static
    manual: yes
    when: load_varies and not is_cycled
    answers: [fatigue]
    reason: The standard covers mainly static loads. A range may be an envelope of such loads, or a load that causes fatigue.
    advice: State each design load as a case of its own, or confirm that fatigue to EN 1993-1-9 does not govern.
    cite: {source: en, clause: "1.1"}
    standing: confirmed
cannot_matter:
  - what: [fatigue]
    when: not load_varies and not is_cycled
    because: The cases are static design situations. None states a range of load or a number of cycles.
