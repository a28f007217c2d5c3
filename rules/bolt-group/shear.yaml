# Each bolt's transverse load, over all its shear planes.
format: boltproof-library/1
values:
  - id: holds_torque
    title: The bolts can balance the moment about z
    cases:
      - when: >-
          bolts_in_pattern > 1 or abs(moment_z) + half_couple_z + abs(arm_x) * half_force_y + abs(arm_y) * half_force_x <=
          no_moment
        formula: "true"
      - formula: >-
          unknown("A single bolt cannot carry a moment about its axis by shear. Add a bolt, or state the torque without a
          pattern.")
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: shear_x
    title: Bolt's transverse load along x
    symbol: Q_x
    unit: N
    for: hole in pattern.bolts
    cases:
      - when: holds_torque
        formula: force_x / bolts_in_pattern - moment_z * offset_y[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: shear_y
    title: Bolt's transverse load along y
    symbol: Q_y
    unit: N
    for: hole in pattern.bolts
    cases:
      - when: holds_torque
        formula: force_y / bolts_in_pattern + moment_z * offset_x[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: shear
    title: Bolt's transverse load
    symbol: Q
    unit: N
    for: hole in pattern.bolts
    formula: sqrt(shear_x[hole]^2 + shear_y[hole]^2)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: fx_x
    title: Change of Q_x with the force along x
    symbol: δQ_x,x
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: half_force_x * (1 / bolts_in_pattern + arm_y * offset_y[hole] * twist)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: fx_y
    title: Change of Q_y with the force along x
    symbol: δQ_y,x
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: -half_force_x * arm_y * offset_x[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: fy_x
    title: Change of Q_x with the force along y
    symbol: δQ_x,y
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: -half_force_y * arm_x * offset_y[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: fy_y
    title: Change of Q_y with the force along y
    symbol: δQ_y,y
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: half_force_y * (1 / bolts_in_pattern + arm_x * offset_x[hole] * twist)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: mz_x
    title: Change of Q_x with the moment about z
    symbol: δQ_x,z
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: -half_couple_z * offset_y[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: mz_y
    title: Change of Q_y with the moment about z
    symbol: δQ_y,z
    unit: N
    for: hole in pattern.bolts
    when: varies
    formula: half_couple_z * offset_x[hole] * twist
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: max_shear_x
    title: Highest transverse load along x
    symbol: Q_x,max
    unit: N
    for: hole in pattern.bolts
    when: is_shared and not has_free_shear
    cases:
      - when: varies
        formula: shear_x[hole] + (abs(fx_x[hole]) + abs(fy_x[hole]) + abs(mz_x[hole]))
      - formula: shear_x[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: min_shear_x
    title: Lowest transverse load along x
    symbol: Q_x,min
    unit: N
    for: hole in pattern.bolts
    when: is_shared and not has_free_shear
    cases:
      - when: varies
        formula: shear_x[hole] - (abs(fx_x[hole]) + abs(fy_x[hole]) + abs(mz_x[hole]))
      - formula: shear_x[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: max_shear_y
    title: Highest transverse load along y
    symbol: Q_y,max
    unit: N
    for: hole in pattern.bolts
    when: is_shared and not has_free_shear
    cases:
      - when: varies
        formula: shear_y[hole] + (abs(fx_y[hole]) + abs(fy_y[hole]) + abs(mz_y[hole]))
      - formula: shear_y[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: min_shear_y
    title: Lowest transverse load along y
    symbol: Q_y,min
    unit: N
    for: hole in pattern.bolts
    when: is_shared and not has_free_shear
    cases:
      - when: varies
        formula: shear_y[hole] - (abs(fx_y[hole]) + abs(fy_y[hole]) + abs(mz_y[hole]))
      - formula: shear_y[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: peak_shear
    title: Greatest size of the bolt's transverse load
    symbol: Q_peak
    unit: N
    for: hole in pattern.bolts
    cases:
      - when: varies
        formula: >-
          sqrt(max((shear_x[hole] + fx_x[hole] + fy_x[hole] + mz_x[hole])^2 + (shear_y[hole] + fx_y[hole] + fy_y[hole] +
          mz_y[hole])^2, (shear_x[hole] + fx_x[hole] + fy_x[hole] - mz_x[hole])^2 + (shear_y[hole] + fx_y[hole] + fy_y[hole]
          - mz_y[hole])^2, (shear_x[hole] + fx_x[hole] - fy_x[hole] + mz_x[hole])^2 + (shear_y[hole] + fx_y[hole] -
          fy_y[hole] + mz_y[hole])^2, (shear_x[hole] + fx_x[hole] - fy_x[hole] - mz_x[hole])^2 + (shear_y[hole] + fx_y[hole]
          - fy_y[hole] - mz_y[hole])^2, (shear_x[hole] - fx_x[hole] + fy_x[hole] + mz_x[hole])^2 + (shear_y[hole] -
          fx_y[hole] + fy_y[hole] + mz_y[hole])^2, (shear_x[hole] - fx_x[hole] + fy_x[hole] - mz_x[hole])^2 + (shear_y[hole]
          - fx_y[hole] + fy_y[hole] - mz_y[hole])^2, (shear_x[hole] - fx_x[hole] - fy_x[hole] + mz_x[hole])^2 +
          (shear_y[hole] - fx_y[hole] - fy_y[hole] + mz_y[hole])^2, (shear_x[hole] - fx_x[hole] - fy_x[hole] - mz_x[hole])^2
          + (shear_y[hole] - fx_y[hole] - fy_y[hole] - mz_y[hole])^2))
        note: It lies where each part of the load is at an end of its range.
      - formula: shear[hole]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: reproduced
  - id: shear_swing
    title: Greatest change of the bolt's transverse load
    symbol: ΔQ
    unit: N
    for: hole in pattern.bolts
    cases:
      - when: varies
        formula: >-
          2 * sqrt(max((fx_x[hole] + fy_x[hole] + mz_x[hole])^2 + (fx_y[hole] + fy_y[hole] + mz_y[hole])^2, (fx_x[hole] +
          fy_x[hole] - mz_x[hole])^2 + (fx_y[hole] + fy_y[hole] - mz_y[hole])^2, (fx_x[hole] - fy_x[hole] + mz_x[hole])^2 +
          (fx_y[hole] - fy_y[hole] + mz_y[hole])^2, (fx_x[hole] - fy_x[hole] - mz_x[hole])^2 + (fx_y[hole] - fy_y[hole] -
          mz_y[hole])^2))
      - formula: 0 [N]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: has_free_shear
    title: The case has a transverse load without a direction
    formula: given(case.transverse_total) or given(case.transverse_per_bolt)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
  - id: max_free_shear
    title: Highest transverse load without a direction, on one bolt
    symbol: Q_0,max
    unit: N
    cases:
      - when: given(case.transverse_total)
        formula: case.transverse_total.max / bolts_in_pattern
      - formula: case.transverse_per_bolt.max if given(case.transverse_per_bolt) else 0 [N]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: min_free_shear
    title: Lowest transverse load without a direction, on one bolt
    symbol: Q_0,min
    unit: N
    cases:
      - when: given(case.transverse_total)
        formula: case.transverse_total.min / bolts_in_pattern
      - formula: case.transverse_per_bolt.min if given(case.transverse_per_bolt) else 0 [N]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
