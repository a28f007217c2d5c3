# Ultimate and yield tension (4.4.1, 4.4.2, 4.4.5, A.5, A.9).
format: boltproof-library/1
values:
  - id: meets_figure_8
    title: The standard's chart shows that the joint separates before the bolt breaks
    formula: >-
      not given(clamp.load_factor) and not given(clamp.parts_resilience) and given(clamp.load_introduction)
      and given(clamp.parts) and not is_narrow and not has_inner_spring
      and clamp.load_introduction <= 0.9 and max_preload <= 0.75 * ultimate_allowable
      and all(given(part.edge_distance) and part_edge[part] >= 1.5 * diameter and part_modulus[part] > bolt_modulus / 3
      for part in clamp.parts if is_plate[part])
      and (not given(tapped) or tapped_modulus > bolt_modulus / 3)
    reading: Where the joint's own stiffness is stated, that decides.
    cite: {source: nasa, clause: figure 8}
    standing: reproduced
  - id: rupture_load
    title: Tensile load that breaks the bolt of a closed joint
    symbol: P'_tu
    unit: N
    when: not meets_figure_8
    formula: (ultimate_allowable - max_preload) / load_factor
    cite: {source: nasa, clause: eq. 10}
    standing: printed
  - id: ultimate_capacity
    title: Tensile load that breaks the joint
    symbol: P_tu
    unit: N
    cases:
      - when: meets_figure_8 or rupture_load >= ultimate_allowable
        formula: ultimate_allowable
        note: The joint separates first.
        cite: {source: nasa, clause: eq. 6}
        standing: reproduced
      - formula: rupture_load
        note: The bolt breaks before the joint separates.
    cite: {source: nasa, clause: eq. 7}
    standing: printed
  - id: ultimate_tension
    title: Ultimate tensile load
    symbol: P_t,u
    unit: N
    formula: ultimate_fitting_factor * ultimate_safety * axial_load
    cite: {source: nasa, clause: eq. 6}
    standing: reproduced
  - id: ultimate_margin
    title: Margin of safety in ultimate tension
    symbol: MS_u
    when: axial_load > 0
    formula: ultimate_capacity / ultimate_tension - 1
    cite: {source: nasa, clause: eqs. 6 and 7}
    standing: reproduced
  - id: yield_capacity
    title: Tensile load that yields the bolt
    symbol: P_ty
    unit: N
    cases:
      - when: yield_is_harmless
        formula: yield_allowable
        cite: {source: nasa, clause: eq. 15}
        standing: reproduced
      - formula: min(yield_allowable, (yield_allowable - max_preload) / load_factor)
        reading: Unless the document says that yielding is harmless, we take the stricter of the two equations.
    cite: {source: nasa, clause: eqs. 15 to 17}
    standing: printed
  - id: yield_tension
    title: Tensile load at the yield level
    symbol: P_t,y
    unit: N
    formula: yield_fitting * yield_safety * axial_load
    cite: {source: nasa, clause: eq. 15}
    standing: reproduced
  - id: yield_margin
    title: Margin of safety against yield
    symbol: MS_y
    when: axial_load > 0
    formula: yield_capacity / yield_tension - 1
    cite: {source: nasa, clause: eqs. 15 and 16}
    standing: reproduced
  - id: least_bolt_load
    title: Load in a bolt at the lowest preload that is counted on
    symbol: P_b,min
    unit: N
    when: yield_is_harmless
    formula: min_average_preload + thermal_gain + load_factor * axial_load
    cite: {source: nasa, clause: eq. 8}
    standing: printed
rules:
  - id: ultimate-tension
    title: Ultimate tension
    reason: Neither the bolt nor the thread that holds it may break under the ultimate load, at the maximum preload.
    require: ultimate_tension <= ultimate_capacity
    margin_of_safety: yes
    answers: [stripping]
    advice: Use a larger or stronger bolt, nut or insert, or more bolts. If the bolt breaks before the joint separates, lower the preload.
    cite: {source: nasa, clause: "4.4.1, TFSR 8"}
    standing: reproduced
  - id: yield-tension
    title: Yield in tension
    reason: A bolt that yields loses preload.
    require: yield_tension <= yield_capacity
    margin_of_safety: yes
    answers: [yield]
    advice: Lower the preload or its scatter, or use a stronger bolt. If yielding does this joint no harm, state bolt.yield_harmless.
    cite: {source: nasa, clause: "4.4.2, TFSR 9"}
    standing: reproduced
  - id: preload-yield
    title: The preload alone does not yield the bolt
    severity: advisory
    reason: A bolt that yields in tightening or in the heat keeps less preload than was calculated.
    when: yield_is_harmless
    require: max_preload <= yield_allowable
    margin_of_safety: yes
    advice: Lower the preload or its scatter.
    cite: {source: nasa, clause: A.9}
    standing: printed
  - id: preload-kept
    title: Yielding leaves the minimum preload
    reason: Separation and slip count on the minimum preload, which a bolt loses if it yields even there.
    when: yield_is_harmless
    require: least_bolt_load <= yield_allowable
    margin_of_safety: yes
    advice: Lower the preload, or use a stronger bolt.
    reading: The standard lets a bolt yield where that does no harm. We take that to end here, at limit load.
    cite: {source: nasa, clause: "4.4.2 and A.9"}
    standing: printed
