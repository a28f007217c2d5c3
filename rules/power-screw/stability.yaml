# A slender screw buckles when it is pushed, and whirls when it is fast.
format: boltproof-library/1
demands:
  - {field: loads.speed, when: may_whirl}
failure_modes:
  - {id: buckling, title: Buckling of the screw, when: given(case.axial) and case.axial.min < 0}
  - {id: whirling, title: Whirling of the screw, when: may_whirl}
parameters:
  - id: least_buckling_safety
    title: Least safety against buckling
    symbol: S_K,min
    value: 4
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: "2.6"}
    standing: printed
    reading: The notes give 3 to 5.
  - id: slow_speed
    title: Speed up to which whirling is checked only if the free length is stated
    value: 300 rpm
    min: 0 rpm
    max: 3000 rpm
    tighter: lower
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes do not check a screw for whirling. This bound is ours.
tables:
  - id: end_factors
    title: Buckling length and first bending mode, by how the ends are held
    cite: {source: me, clause: 5.12.3}
    standing: confirmed
    note: The notes give no figures. These are Euler's four cases, and those of a uniform beam.
    keys: [{name: ends}]
    columns: {length: number, mode: number}
    rows:
      - [fixed-free, 2, 3.516]
      - [pinned-pinned, 1, 9.87]
      - [fixed-pinned, 0.7, 15.42]
      - [fixed-fixed, 0.5, 22.37]
  - id: tetmajer_lines
    title: Tetmajer's lines for St 37 and St 52
    cite: {source: me, clause: 2.5 and 2.6}
    standing: confirmed
    note: The notes name the method, and give no figures.
    reading: We take the line of St 52 for every steel that yields at 290 MPa or more, and that of St 37 below.
    keys: [{name: yield_strength, match: band, unit: MPa}]
    columns: {start: MPa, slope: MPa, limit: number}
    rows:
      - [x < 290, 310, 1.14, 104]
      - [x >= 290, 335, 0.62, 89]
values:
  - id: slenderness
    title: Slenderness
    symbol: λ
    when: given(screw.free_length) or lowest_load < 0
    formula: 4 * end_factors[screw.ends].length * screw.free_length / root_diameter
    cite: {source: me, clause: 5.12.3}
    standing: printed
  - id: euler_stress
    title: Euler's buckling stress
    symbol: σ_E
    unit: MPa
    when: given(screw.free_length) or lowest_load < 0
    formula: pi^2 * steel_modulus / slenderness^2
    cite: {source: me, clause: "2.5"}
    standing: confirmed
  - id: tetmajer_stress
    title: Tetmajer's buckling stress
    symbol: σ_T
    unit: MPa
    when: (given(screw.free_length) or lowest_load < 0) and slenderness < tetmajer_lines[yield_strength].limit
    formula: tetmajer_lines[yield_strength].start - tetmajer_lines[yield_strength].slope * slenderness
    cite: {source: me, clause: 2.5 and 2.6}
    standing: confirmed
  - id: buckling_stress
    title: Buckling stress
    symbol: σ_K
    unit: MPa
    when: given(screw.free_length) or lowest_load < 0
    cases:
      - when: slenderness < tetmajer_lines[yield_strength].limit
        formula: min(yield_strength, euler_stress, tetmajer_stress)
      - formula: min(yield_strength, euler_stress)
    cite: {source: me, clause: 2.5 and 2.6}
    standing: confirmed
  - id: buckling_safety
    title: Safety against buckling
    symbol: S_K
    when: case.axial.min < 0
    formula: buckling_stress * root_area / abs(case.axial.min)
    cite: {source: me, clause: "2.6"}
    standing: printed
  - id: may_whirl
    title: Whether whirling is checked
    cases:
      - {when: not given(case.speed) or case.speed.max == 0, formula: "false"}
      - {when: given(screw.free_length) or case.speed.max > slow_speed, formula: "true"}
      - formula: "false"
        assumption: The screw is too short to whirl at this speed. State screw.free_length to have that checked.
        basis: usual-practice
    cite: {source: me, clause: "5.12"}
    standing: printed
  - id: whirling_speed
    title: Critical speed of the screw
    symbol: n_k
    unit: rpm
    when: any(may_whirl for case in loads)
    formula: >-
      end_factors[screw.ends].mode * root_diameter^2 / (4 * pitch_diameter * screw.free_length^2)
      * sqrt(steel_modulus / steel_density) * 1 [rad]
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: We take a uniform beam with the stiffness of the core, and the mass of a bar of the pitch diameter.
rules:
  - id: buckling
    title: Buckling
    reason: A slender screw under compression bows out far below its yield load.
    when: case.axial.min < 0
    require: buckling_safety >= least_buckling_safety
    answers: [buckling]
    advice: Use a thicker or shorter screw, guide its end, or arrange it to be pulled.
    cite: {source: me, clause: 5.12.3 and 2.6}
    standing: printed
  - id: whirling
    title: Whirling
    reason: Near its critical speed a long screw whips, and wrecks its nut and bearings.
    when: may_whirl
    require: case.speed.max <= (1 - speed_margin) * whirling_speed
    answers: [whirling]
    advice: Turn more slowly with a longer lead, support the screw, or use a thicker one.
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes do not check a screw for whirling. This check is ours.
