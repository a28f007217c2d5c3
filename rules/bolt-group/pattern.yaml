# The pattern: its centroid, its second moments, and how a moment about each axis pulls each bolt.
format: boltproof-library/1
values:
  - id: bolts_in_pattern
    title: Number of bolts
    symbol: n
    formula: count(pattern.bolts)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: centroid_x
    title: Centroid of the pattern, x
    symbol: x_c
    unit: mm
    formula: sum(hole.x for hole in pattern.bolts) / bolts_in_pattern
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: centroid_y
    title: Centroid of the pattern, y
    symbol: y_c
    unit: mm
    formula: sum(hole.y for hole in pattern.bolts) / bolts_in_pattern
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: offset_x
    title: Bolt's distance from the centroid, along x
    symbol: u
    unit: mm
    for: hole in pattern.bolts
    formula: hole.x - centroid_x
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: offset_y
    title: Bolt's distance from the centroid, along y
    symbol: v
    unit: mm
    for: hole in pattern.bolts
    formula: hole.y - centroid_y
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: inertia_x
    title: Second moment of the pattern about x
    symbol: I_x
    unit: mm^2
    formula: sum((hole.y - centroid_y)^2 for hole in pattern.bolts)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: inertia_y
    title: Second moment of the pattern about y
    symbol: I_y
    unit: mm^2
    formula: sum((hole.x - centroid_x)^2 for hole in pattern.bolts)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: polar_inertia
    title: Polar second moment of the pattern
    symbol: J
    unit: mm^2
    formula: inertia_x + inertia_y
    cite: {source: pattern_forces}
    standing: confirmed
  - id: inertia_xy
    title: Product of inertia of the pattern
    symbol: I_xy
    unit: mm^2
    formula: sum((hole.x - centroid_x) * (hole.y - centroid_y) for hole in pattern.bolts)
    reading: This follows from equilibrium. The source has only patterns with an axis of symmetry.
    cite: {source: pattern_forces}
  - id: determinant
    title: Determinant of the second moments
    symbol: D
    unit: mm^4
    formula: inertia_x * inertia_y - inertia_xy^2
    cite: {source: pattern_forces}
  - id: in_line
    title: The bolts stand in one line
    formula: determinant <= 1e-9 * polar_inertia^2
    cite: {source: pattern_forces}
  - id: line_x
    title: Direction of the line of bolts, x
    symbol: e_x
    when: in_line and bolts_in_pattern > 1
    cases:
      - when: inertia_y >= inertia_x
        formula: inertia_y / sqrt(inertia_y^2 + inertia_xy^2)
      - formula: inertia_xy / sqrt(inertia_x^2 + inertia_xy^2)
    cite: {source: pattern_forces}
  - id: line_y
    title: Direction of the line of bolts, y
    symbol: e_y
    when: in_line and bolts_in_pattern > 1
    cases:
      - when: inertia_y >= inertia_x
        formula: inertia_xy / sqrt(inertia_y^2 + inertia_xy^2)
      - formula: inertia_x / sqrt(inertia_x^2 + inertia_xy^2)
    cite: {source: pattern_forces}
  - id: along_line
    title: Bolt's distance from the centroid, along the line
    symbol: s
    unit: mm
    for: hole in pattern.bolts
    when: in_line and bolts_in_pattern > 1
    formula: offset_x[hole] * line_x + offset_y[hole] * line_y
    cite: {source: pattern_forces}
  - id: pull_x
    title: Tension in the bolt from a unit moment about x
    symbol: k_x
    unit: 1/mm
    for: hole in pattern.bolts
    cases:
      - when: bolts_in_pattern == 1
        formula: 0 [1/mm]
      - when: in_line
        formula: line_y * along_line[hole] / polar_inertia
      - formula: (inertia_y * offset_y[hole] - inertia_xy * offset_x[hole]) / determinant
    reading: This follows from equilibrium. The source has only patterns with an axis of symmetry.
    cite: {source: pattern_forces}
  - id: pull_y
    title: Tension in the bolt from a unit moment about y
    symbol: k_y
    unit: 1/mm
    for: hole in pattern.bolts
    cases:
      - when: bolts_in_pattern == 1
        formula: 0 [1/mm]
      - when: in_line
        formula: -line_x * along_line[hole] / polar_inertia
      - formula: (inertia_xy * offset_y[hole] - inertia_x * offset_x[hole]) / determinant
    reading: This follows from equilibrium. The source has only patterns with an axis of symmetry.
    cite: {source: pattern_forces}
  - id: twist
    title: Transverse load from a unit torque, for each unit of distance
    symbol: k_z
    unit: 1/mm^2
    formula: 1 / polar_inertia if bolts_in_pattern > 1 else 0 [1/mm^2]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
