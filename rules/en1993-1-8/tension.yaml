# Tension of the bolt, punching of the plates, and tension together with shear.
format: boltproof-library/1
values:
  - id: tension_resistance
    title: Tension resistance of one bolt
    symbol: F_t,Rd
    unit: kN
    cases:
      - when: is_countersunk
        formula: thread_factor * 0.63 * bolt_strength * stress_area / gamma_m2
        standing: confirmed
      - formula: thread_factor * 0.9 * bolt_strength * stress_area / gamma_m2
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: nut_width
    title: Width of a standard nut across its flats
    symbol: s_nut
    unit: mm
    cases:
      - when: listed(hex_heads[diameter].across_flats)
        formula: hex_heads[diameter].across_flats
      - formula: hex_nuts[diameter].across_flats
    cite: {source: iso_4032, clause: dimensions}
    standing: confirmed
  - id: punching_diameter
    title: Diameter on which head or nut punches
    symbol: d_m
    unit: mm
    cases:
      - when: given(bolt.across_flats) or (given(bolt.head) and bolt.head == "socket")
        formula: 0.96 * min(across_flats, nut_width)
      - formula: 0.96 * nut_width
    reading: >-
      The standard takes the mean of the widths across flats and corners, which gives up to 9 % more than a published table of
      resistances. We take 96 % of the width across flats, which gives less than that table for every size in it.
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: punching_resistance
    title: Punching resistance of the weaker outer plate
    symbol: B_p,Rd
    unit: kN
    formula: >-
      0.6 * pi * punching_diameter
      * min(bearing_thickness[part] * plate_strength[part] for part in clamp.parts if is_plate[part] and is_outer[part]) / gamma_m2
    reading: We take no credit for washers. Under a countersunk head, the thickness is the same as in bearing.
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: interaction
    title: Sum of the shares of shear and tension
    symbol: Σ_vt
    when: is_pulled and is_sheared
    formula: plane_load / shear_resistance + tension_load / (1.4 * tension_resistance)
    cite: {source: en, clause: table 3.4}
    standing: confirmed
rules:
  - id: tension
    title: Tension of the bolt
    reason: The bolt breaks in its thread.
    require: tension_load <= tension_resistance
    answers: [yield]
    advice: Use more bolts, larger ones or a higher class.
    cite: {source: en, clause: tables 3.2 and 3.4}
    standing: reproduced
  - id: punching
    title: Punching of the plates
    reason: The head or the nut shears through a thin plate.
    when: is_pulled
    require: tension_load <= punching_resistance
    advice: Use thicker or stronger plates, or more bolts.
    cite: {source: en, clause: tables 3.2 and 3.4}
    standing: confirmed
  - id: interaction
    title: Shear and tension together
    reason: A bolt under both loads breaks sooner than under either.
    when: is_pulled and is_sheared
    require: interaction <= 1
    advice: Use more bolts, larger ones or a higher class.
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: hole-washers
    title: Washers span the slots or oversized holes
    manual: yes
    when: carries_tension and hole_kind != "normal"
    answers: [clamp.hole]
    reason: The formula for punching counts on a head and a nut that bear all round their hole.
    advice: Confirm that washers or cover plates carry the tension across the holes.
    reading: The standard's formula does not name the kind of hole. We ask for this wherever it is not a normal one.
    cite: {source: en, clause: table 3.4}
