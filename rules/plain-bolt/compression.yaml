# A bolt that is pushed, such as a levelling screw or a strut. One that passes through parts is held straight by them.
format: boltproof-library/1
parameters:
  - id: buckling_safety
    title: Safety factor against buckling
    symbol: S_K
    value: 4
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: "2.6"}
    standing: printed
    reading: The source gives 3 to 5.
  - id: buckling_length_factor
    title: Buckling length over the bolt's length
    symbol: β
    value: 2
    min: 0.5
    max: 4
    tighter: higher
    cite: {source: me, clause: "5.12.3"}
    standing: confirmed
    reading: We take one end as fixed and the other as free, which is the worst of the usual cases.
values:
  - id: is_pushed
    title: The bolt itself is pushed
    cases:
      - when: min_axial_load >= 0
        formula: "false"
      - when: >-
          min_applied_load + min_pressure_load >= 0 if has_bending_moment
          else (given(case.force) or given(case.moment)) and not (given(case.force.z) and case.force.z.min < 0)
          and min_pressure_load >= 0
        formula: "false"
        assumption: The parts bear on each other and take a moment's compression, so no bolt stands free as on levelling nuts.
        basis: usual-practice
      - formula: "true"
    reading: Where a force pushes the whole joint, we take its bolts as struts.
    cite: {source: pattern_forces}
  - id: buckling_load
    title: Euler's buckling load
    symbol: F_K
    unit: N
    when: is_pushed and not given(clamp.parts)
    formula: >-
      pi^2 * bolt_modulus * torsion_modulus * torsion_diameter / 4 / (buckling_length_factor * bolt.length)^2
    note: The second moment of the section is a quarter of its torsion modulus times its diameter.
    cite: {source: me, clause: "2.5"}
    standing: confirmed
rules:
  - id: compression
    title: Section for the compressive load
    reason: A bolt that is pushed yields as one that is pulled.
    when: is_pushed
    require: compressive_load <= tension_share * service_yield_strength * weakest_area
    advice: Use a larger bolt, a higher class, or more bolts.
    reading: The source sizes bolts for tension. We use the same share of the yield strength.
    cite: {source: civ, clause: F(1)}
    standing: printed
  - id: buckling
    title: Buckling of a free-standing bolt
    reason: A slender bolt under compression bows out far below its yield load.
    when: is_pushed and not given(clamp.parts)
    require: compressive_load * buckling_safety <= buckling_load
    advice: Use a shorter or thicker bolt, or more bolts.
    cite: {source: me, clause: 5.12.3 and 2.6}
    standing: confirmed
