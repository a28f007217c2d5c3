# A pack for one bolt knows a transverse load as one signed range. This gives that range the load's true size and swing.
format: boltproof-library/1
parameters:
  - id: turn_limit
    title: Turn of a bolt's transverse load between two cases that counts as a reversal
    symbol: θ_rev
    value: 30 deg
    min: 1 deg
    max: 90 deg
    tighter: lower
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    reading: The source has one load case. A load that turns further than this is taken to reverse, which is on the safe side.
values:
  - id: top_shear
    title: Greatest of the bolt's directed transverse loads, over all cases
    symbol: Q_top
    unit: N
    for: hole in pattern.bolts
    when: given(loads)
    formula: max(peak_shear[hole] for case in loads)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: top_shear_x
    title: Its part along x
    symbol: Q_top,x
    unit: N
    for: hole in pattern.bolts
    when: count(loads) > 1
    formula: first(shear_x[hole] for case in loads if peak_shear[hole] >= top_shear[hole])
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: top_shear_y
    title: Its part along y
    symbol: Q_top,y
    unit: N
    for: hole in pattern.bolts
    when: count(loads) > 1
    formula: first(shear_y[hole] for case in loads if peak_shear[hole] >= top_shear[hole])
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: is_turned
    title: The bolt's transverse load points another way than its greatest does
    for: hole in pattern.bolts
    formula: >-
      count(loads) > 1 and shear_x[hole] * top_shear_x[hole] + shear_y[hole] * top_shear_y[hole] <= cos(turn_limit) *
      shear[hole] * sqrt(top_shear_x[hole]^2 + top_shear_y[hole]^2)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: free_swing
    title: Swing of the transverse load without a direction
    symbol: ΔQ_0
    unit: N
    when: has_free_shear
    cases:
      - when: min(min_free_shear for case in loads) < 0 < max(max_free_shear for case in loads)
        formula: 2 * max(max_free_shear, -min_free_shear)
      - formula: max_free_shear - min_free_shear
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: far_shear
    title: Greatest transverse load on the bolt
    symbol: Q_far
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: has_free_shear
        formula: peak_shear[hole] + max(max_free_shear, -min_free_shear)
        reading: A transverse load without a direction is taken in the direction that is worst for each bolt.
      - formula: peak_shear[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: near_shear
    title: The same, less its swing
    symbol: Q_near
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: has_free_shear
        formula: far_shear[hole] - shear_swing[hole] - free_swing
      - when: varies
        formula: far_shear[hole] - shear_swing[hole]
      - formula: far_shear[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: max_transverse
    title: Highest transverse load on the bolt, with its sense
    symbol: Q_max
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: has_free_shear and top_shear[hole] == 0
        formula: max_free_shear
      - when: is_turned[hole]
        formula: -near_shear[hole]
      - formula: far_shear[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: min_transverse
    title: Lowest transverse load on the bolt, with its sense
    symbol: Q_min
    unit: N
    for: hole in pattern.bolts
    when: is_shared
    cases:
      - when: has_free_shear and top_shear[hole] == 0
        formula: min_free_shear
      - when: is_turned[hole]
        formula: -far_shear[hole]
      - formula: near_shear[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
