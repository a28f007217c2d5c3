# Each bolt's axial load. Tension is positive; compression goes through the contact.
format: boltproof-library/1
values:
  - id: prying_factor
    title: Prying factor
    symbol: k_p
    stated: pattern.prying_factor
    formula: "1"
    cite: {source: pattern_forces}
  - id: bends
    title: The case has a bending moment without a direction
    formula: given(case.bending_moment) and (case.bending_moment.min != 0 or case.bending_moment.max != 0)
    cite: {source: pattern_forces}
  - id: line_moment
    title: Greatest moment about the line of bolts
    symbol: M_line
    unit: N*m
    when: in_line
    cases:
      - when: bolts_in_pattern == 1
        formula: >-
          abs(moment_x) + abs(moment_y) + half_couple_x + half_couple_y + abs(load_z) * (half_force_x + half_force_y) +
          (abs(arm_x) + abs(arm_y)) * half_force_z
      - formula: >-
          abs(moment_x * line_x + moment_y * line_y) + (abs(line_x) * (half_couple_x + abs(load_z) * half_force_y) +
          abs(line_y) * (half_couple_y + abs(load_z) * half_force_x) + abs(arm_y * line_x - arm_x * line_y) * half_force_z
          if varies else 0)
    cite: {source: pattern_forces}
  - id: is_balanced
    title: The bolts' axial loads can balance the moments
    cases:
      - when: given(pattern.tilting_edge) and tilts and skew_moment > no_moment
        formula: >-
          unknown("Tilting balances only the moment about the edge, and this case has another. Move or remove
          pattern.tilting_edge.")
      - when: not in_line or (given(pattern.tilting_edge) and tilts) or (line_moment <= no_moment and not bends)
        formula: "true"
      - when: given(pattern.tilting_edge)
        formula: >-
          unknown("Bolts in one line cannot carry a moment about that line, and the part does not tilt about the stated
          edge: the joint is tightened or sealed, or the load does not press that edge. Add a bolt off the line.")
      - formula: >-
          unknown("Bolts in one line, or a single bolt, cannot carry a moment about that line. Add a bolt off the line, or
          name a pattern.tilting_edge.")
    cite: {source: pattern_forces}
  - id: mean_axial
    title: Bolt's share of the force and the moments
    symbol: N
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: given(pattern.tilting_edge) and is_balanced and tilts
        formula: edge_moment * lever[hole] / lever_squares
        note: The part tilts about the stated edge, which must be stiff.
        cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
        standing: reproduced
      - when: is_balanced
        formula: force_z / bolts_in_pattern + moment_x * pull_x[hole] + moment_y * pull_y[hole]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_axial
    title: Half the range of the bolt's share
    symbol: δN
    unit: N
    for: hole in pattern.bolts
    when: is_shared and varies
    cases:
      - when: given(pattern.tilting_edge) and tilts
        formula: half_edge_moment * lever[hole] / lever_squares
      - formula: >-
          abs(pull_x[hole]) * (half_couple_x + abs(load_z) * half_force_y) + abs(pull_y[hole]) * (half_couple_y +
          abs(load_z) * half_force_x) + abs(1 / bolts_in_pattern + arm_y * pull_x[hole] - arm_x * pull_y[hole]) *
          half_force_z
    cite: {source: pattern_forces}
  - id: worst_pull
    title: Tension in the bolt from a unit moment in its worst direction
    symbol: k
    unit: 1/mm
    for: hole in pattern.bolts
    when: bends
    formula: sqrt(pull_x[hole]^2 + pull_y[hole]^2)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: max_bending
    title: Greatest bending moment
    symbol: M_B,max
    unit: N*m
    when: bends
    formula: max(abs(case.bending_moment.min), abs(case.bending_moment.max))
    cite: {source: pattern_forces}
    standing: confirmed
  - id: min_bending
    title: Least bending moment, in the same sense
    symbol: M_B,min
    unit: N*m
    when: bends
    cases:
      - when: >-
          case.bending_moment.min < 0 < case.bending_moment.max or not all(bends for case in loads) or
          max(case.bending_moment.min for case in loads) > min(case.bending_moment.min for case in loads) or
          max(case.bending_moment.max for case in loads) > min(case.bending_moment.max for case in loads)
        formula: -max_bending
        reading: >-
          A moment without a direction that reverses, or differs between the cases, is taken in both senses. State it as
          "moment" to have its true range.
      - formula: min(abs(case.bending_moment.min), abs(case.bending_moment.max))
    cite: {source: pattern_forces}
    standing: confirmed
  - id: area_per_bolt
    title: Area under pressure, for one bolt
    symbol: A_p
    unit: mm^2
    when: is_pressurised and prying_factor > 1
    cases:
      - when: given(gasket) and given(clamp.sealed_diameter)
        formula: pi / 4 * max(gasket.inner_diameter, clamp.sealed_diameter)^2 / bolts_in_pattern
      - formula: pi / 4 * (gasket.inner_diameter if given(gasket) else clamp.sealed_diameter)^2 / bolts_in_pattern
    cite: {source: pattern_forces}
  - id: max_rigid
    title: Highest axial load on the bolt, without prying
    symbol: N_0,max
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: bends or given(case.axial_per_bolt)
        formula: >-
          mean_axial[hole] + (half_axial[hole] if varies else 0) + (max_bending * worst_pull[hole] if bends else 0) +
          (case.axial_per_bolt.max if given(case.axial_per_bolt) else 0)
      - when: varies
        formula: mean_axial[hole] + half_axial[hole]
      - formula: mean_axial[hole]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: max_axial
    title: Highest axial load on the bolt
    symbol: N_max
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: prying_factor == 1
        formula: max_rigid[hole]
      - when: is_pressurised
        formula: >-
          max_rigid[hole] + (prying_factor - 1) * (max(max_rigid[hole], 0) + max(case.pressure.max, 0) * area_per_bolt)
        note: The packs add the pressure's own share. Only the prying that it causes is added here.
      - formula: prying_factor * max_rigid[hole] if max_rigid[hole] > 0 else max_rigid[hole]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: min_rigid
    title: Lowest axial load on the bolt, without prying
    symbol: N_0,min
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: bends or given(case.axial_per_bolt)
        formula: >-
          mean_axial[hole] - (half_axial[hole] if varies else 0) + (min_bending * worst_pull[hole] if bends else 0) +
          (case.axial_per_bolt.min if given(case.axial_per_bolt) else 0)
      - when: varies
        formula: mean_axial[hole] - half_axial[hole]
      - formula: mean_axial[hole]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: min_axial
    title: Lowest axial load on the bolt
    symbol: N_min
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: prying_factor == 1
        formula: min_rigid[hole]
      - when: is_pressurised
        formula: >-
          min_rigid[hole] + (prying_factor - 1) * (max(min_rigid[hole], 0) + max(case.pressure.min, 0) * area_per_bolt)
        note: The packs add the pressure's own share. Only the prying that it causes is added here.
      - formula: prying_factor * min_rigid[hole] if min_rigid[hole] > 0 else min_rigid[hole]
    cite: {source: pattern_forces}
    standing: confirmed
