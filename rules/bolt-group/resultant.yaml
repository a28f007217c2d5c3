# The loads of a case, moved to the centroid. A range is its middle and half its width, since all that follows is linear.
format: boltproof-library/1
values:
  - id: force_x
    title: Force along x, at the middle of its range
    symbol: F_x
    unit: N
    cases:
      - when: given(case.force.x)
        formula: (case.force.x.min + case.force.x.max) / 2 if case.force.x.max > case.force.x.min else case.force.x.max
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_force_x
    title: Half the range of the force along x
    symbol: δF_x
    unit: N
    cases:
      - when: given(case.force.x)
        formula: (case.force.x.max - case.force.x.min) / 2
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: force_y
    title: Force along y, at the middle of its range
    symbol: F_y
    unit: N
    cases:
      - when: given(case.force.y)
        formula: (case.force.y.min + case.force.y.max) / 2 if case.force.y.max > case.force.y.min else case.force.y.max
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_force_y
    title: Half the range of the force along y
    symbol: δF_y
    unit: N
    cases:
      - when: given(case.force.y)
        formula: (case.force.y.max - case.force.y.min) / 2
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: force_z
    title: Force along z, at the middle of its range
    symbol: F_z
    unit: N
    cases:
      - when: given(case.force.z)
        formula: (case.force.z.min + case.force.z.max) / 2 if case.force.z.max > case.force.z.min else case.force.z.max
      - when: given(case.axial_total)
        formula: >-
          (case.axial_total.min + case.axial_total.max) / 2 if case.axial_total.max > case.axial_total.min else
          case.axial_total.max
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_force_z
    title: Half the range of the force along z
    symbol: δF_z
    unit: N
    cases:
      - when: given(case.force.z)
        formula: (case.force.z.max - case.force.z.min) / 2
      - when: given(case.axial_total)
        formula: (case.axial_total.max - case.axial_total.min) / 2
      - formula: 0 [N]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: couple_x
    title: Stated moment about x, at the middle of its range
    symbol: M_x0
    unit: N*m
    cases:
      - when: given(case.moment.x)
        formula: >-
          (case.moment.x.min + case.moment.x.max) / 2 if case.moment.x.max > case.moment.x.min else case.moment.x.max
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_couple_x
    title: Half the range of the stated moment about x
    symbol: δM_x0
    unit: N*m
    cases:
      - when: given(case.moment.x)
        formula: (case.moment.x.max - case.moment.x.min) / 2
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: couple_y
    title: Stated moment about y, at the middle of its range
    symbol: M_y0
    unit: N*m
    cases:
      - when: given(case.moment.y)
        formula: >-
          (case.moment.y.min + case.moment.y.max) / 2 if case.moment.y.max > case.moment.y.min else case.moment.y.max
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_couple_y
    title: Half the range of the stated moment about y
    symbol: δM_y0
    unit: N*m
    cases:
      - when: given(case.moment.y)
        formula: (case.moment.y.max - case.moment.y.min) / 2
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: couple_z
    title: Stated moment about z, at the middle of its range
    symbol: M_z0
    unit: N*m
    cases:
      - when: given(case.moment.z)
        formula: >-
          (case.moment.z.min + case.moment.z.max) / 2 if case.moment.z.max > case.moment.z.min else case.moment.z.max
      - when: given(case.torque)
        formula: (case.torque.min + case.torque.max) / 2 if case.torque.max > case.torque.min else case.torque.max
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: half_couple_z
    title: Half the range of the stated moment about z
    symbol: δM_z0
    unit: N*m
    cases:
      - when: given(case.moment.z)
        formula: (case.moment.z.max - case.moment.z.min) / 2
      - when: given(case.torque)
        formula: (case.torque.max - case.torque.min) / 2
      - formula: 0 [N*m]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: varies
    title: A part of the force or of the moment varies
    formula: max(half_force_x, half_force_y, half_force_z) > 0 or max(half_couple_x, half_couple_y, half_couple_z) > 0
    cite: {source: pattern_forces}
    standing: confirmed
  - id: load_x
    title: Point of load, x
    symbol: x_F
    unit: mm
    cases:
      - when: given(case.at.x)
        formula: case.at.x
      - when: given(case.force)
        formula: centroid_x
        assumption: The force acts at the x of the pattern's centroid.
        basis: usual-practice
      - formula: centroid_x
    cite: {source: pattern_forces}
    standing: confirmed
  - id: load_y
    title: Point of load, y
    symbol: y_F
    unit: mm
    cases:
      - when: given(case.at.y)
        formula: case.at.y
      - when: given(case.force)
        formula: centroid_y
        assumption: The force acts at the y of the pattern's centroid.
        basis: usual-practice
      - formula: centroid_y
    cite: {source: pattern_forces}
    standing: confirmed
  - id: load_z
    title: Point of load, z
    symbol: z_F
    unit: mm
    cases:
      - when: given(case.at.z)
        formula: case.at.z
      - when: given(case.force)
        formula: 0 [mm]
        assumption: The force acts in the plane of the interface.
        basis: usual-practice
      - formula: 0 [mm]
    cite: {source: pattern_forces}
    standing: confirmed
  - id: arm_x
    title: Lever of the force, along x
    symbol: a_x
    unit: mm
    formula: load_x - centroid_x
    cite: {source: pattern_forces}
    standing: confirmed
  - id: arm_y
    title: Lever of the force, along y
    symbol: a_y
    unit: mm
    formula: load_y - centroid_y
    cite: {source: pattern_forces}
    standing: confirmed
  - id: moment_x
    title: Moment about x at the centroid
    symbol: M_x
    unit: N*m
    formula: couple_x + arm_y * force_z - load_z * force_y
    cite: {source: pattern_forces}
    standing: confirmed
  - id: moment_y
    title: Moment about y at the centroid
    symbol: M_y
    unit: N*m
    formula: couple_y + load_z * force_x - arm_x * force_z
    cite: {source: pattern_forces}
    standing: confirmed
  - id: moment_z
    title: Moment about z at the centroid
    symbol: M_z
    unit: N*m
    formula: couple_z + arm_x * force_y - arm_y * force_x
    cite: {source: pattern_forces}
    standing: reproduced
  - id: no_moment
    title: Moment that is only rounding
    symbol: M_ε
    unit: N*m
    formula: >-
      1e-9 * (abs(moment_x) + abs(moment_y) + abs(moment_z) + (abs(force_x) + abs(force_y) + abs(force_z)) *
      sqrt(polar_inertia / bolts_in_pattern)) + 1e-6 [N*mm]
    cite: {source: pattern_forces}
  - id: is_pressurised
    title: The case has an internal pressure
    formula: given(case.pressure) and case.pressure.max > 0
    cite: {source: pattern_forces}
