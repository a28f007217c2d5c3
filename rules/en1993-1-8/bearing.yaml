# Bearing of the bolt on each plate, along the pitch and across it. Across it, e1 and e2 change places, and so do p1 and p2.
format: boltproof-library/1
values:
  - id: plate_share
    title: Share of the bolt's load on the plate
    symbol: η
    for: part in clamp.parts
    when: is_plate[part]
    cases:
      - when: shear_planes > 1 and plate_count == shear_planes + 1
        formula: (1 if is_outer[part] else 2) / shear_planes
        reading: The planes share the load equally, so in double shear the middle plate takes all of it and each outer one half.
      - formula: "1"
    cite: {source: en, clause: table 3.4}
  - id: may_be_one_row
    title: The bolts stand in one line, which may lie across the load
    cases:
      - when: is_slanted_row
        formula: end_axis == "either" or is_loaded_across or (extent_x if end_axis == "x" else extent_y) < 2.2 * hole_diameter
      - formula: is_placed and end_axis == "either" and not (spreads_x and spreads_y)
  - id: is_one_row
    title: The joint is a single lap with one row of bolts
    formula: shear_planes == 1 and (not has_pitch or may_be_one_row)
    cite: {source: en, clause: 3.6.1(10)}
    standing: confirmed
  - id: end_factor
    title: Factor for the distances along the load
    symbol: α_b
    for: part in clamp.parts
    when: is_plate[part]
    cases:
      - when: has_pitch
        formula: >-
          min(part.end_distance / (3 * hole_diameter), bolt_pitch / (3 * hole_diameter) - 1 / 4,
          bolt_strength / plate_strength[part], 1)
      - formula: min(part.end_distance / (3 * hole_diameter), bolt_strength / plate_strength[part], 1)
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: edge_factor
    title: Factor for the distances across the load
    symbol: k_1
    for: part in clamp.parts
    when: is_plate[part]
    cases:
      - when: has_gauge
        formula: min(2.8 * part.edge_distance / hole_diameter - 1.7, 1.4 * bolt_gauge / hole_diameter - 1.7, 2.5)
      - formula: min(2.8 * part.edge_distance / hole_diameter - 1.7, 2.5)
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: round_bearing
    title: Bearing resistance of the plate in a normal hole
    symbol: F_b,Rd,n
    unit: kN
    for: part in clamp.parts
    when: is_plate[part]
    cases:
      - when: not is_spaced
        formula: unknown("The holes are closer than table 3.3 allows, so the formula for bearing does not hold.")
      - when: is_one_row
        formula: min(edge_factor[part] * end_factor[part], 1.5) * plate_strength[part] * diameter * bearing_thickness[part] / gamma_m2
        cite: {source: en, clause: 3.6.1(10)}
        standing: confirmed
      - formula: edge_factor[part] * end_factor[part] * plate_strength[part] * diameter * bearing_thickness[part] / gamma_m2
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: has_bearing
    title: The standard gives a bearing resistance along the pitch
    formula: listed(hole_kinds[hole_kind].bearing_along)
  - id: hole_factor
    title: Reduction of bearing for the kind of hole
    symbol: β_h
    when: has_bearing
    formula: hole_kinds[hole_kind].bearing_along
    cite: {source: en, clause: "table 3.4, note 1"}
    standing: confirmed
  - id: bearing_resistance
    title: Bearing resistance of the weakest plate
    symbol: F_b,Rd
    unit: kN
    when: has_bearing
    formula: hole_factor * min(round_bearing[part] for part in clamp.parts if is_plate[part])
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: bolt_bearing
    title: Load along the pitch that the plates bear from one bolt
    symbol: F_b,Rd,p
    unit: kN
    when: has_bearing
    cases:
      - when: shear_planes == 1
        formula: bearing_resistance
      - formula: hole_factor * min(round_bearing[part] / plate_share[part] for part in clamp.parts if is_plate[part])
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: cross_end_factor
    title: Factor for the distances along a load across the pitch
    symbol: α_b,q
    for: part in clamp.parts
    when: is_plate[part] and is_loaded_across
    formula: >-
      min(part.edge_distance / (3 * hole_diameter), bolt_gauge / (3 * hole_diameter) - 1 / 4 if has_gauge else 1,
      bolt_strength / plate_strength[part], 1)
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: cross_edge_factor
    title: Factor for the distances beside a load across the pitch
    symbol: k_1,q
    for: part in clamp.parts
    when: is_plate[part] and is_loaded_across
    formula: >-
      min(2.8 * part.end_distance / hole_diameter - 1.7, 1.4 * bolt_pitch / hole_diameter - 1.7 if has_pitch else 2.5, 2.5)
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: cross_bearing
    title: Bearing resistance of the plate across the pitch
    symbol: F_b,Rd,q
    unit: kN
    for: part in clamp.parts
    when: is_plate[part] and is_loaded_across and not is_slotted
    cases:
      - when: not is_spaced
        formula: unknown("The holes are closer than table 3.3 allows, so the formula for bearing does not hold.")
      - when: shear_planes == 1 and (not has_gauge or may_be_one_row)
        formula: >-
          hole_factor * min(cross_edge_factor[part] * cross_end_factor[part], 1.5) * plate_strength[part] * diameter
          * bearing_thickness[part] / gamma_m2
        reading: To a load across it, one line of bolts in a single lap is one row.
        cite: {source: en, clause: 3.6.1(10)}
        standing: confirmed
      - formula: >-
          hole_factor * cross_edge_factor[part] * cross_end_factor[part] * plate_strength[part] * diameter
          * bearing_thickness[part] / gamma_m2
    cite: {source: en, clause: "table 3.4, note 3"}
    standing: reproduced
  - id: acts_along_slot
    title: The load may act along a slot
    formula: is_sheared and is_slotted and (not has_bearing or acts_across)
  - id: bearing_sum
    title: Sum of the squares of both parts of the load, each over its resistance
    symbol: Σ_b
    when: acts_across and is_resolved and not is_slotted
    formula: >-
      max(plate_share[part]^2 * ((load_along / (hole_factor * round_bearing[part]))^2 + (load_across / cross_bearing[part])^2)
      for part in clamp.parts if is_plate[part])
    reading: The note lets each part be checked alone. We take the stricter sum of squares, as design guides do.
    cite: {source: en, clause: "table 3.4, note 3"}
    standing: reproduced
  - id: bearing_limit
    title: Load that the plates bear from one bolt, in the direction of its load
    symbol: F_b,Rd,α
    unit: kN
    when: is_sheared and has_bearing
    cases:
      - when: not acts_across or is_slotted
        formula: bolt_bearing
      - when: is_resolved
        formula: shear_load / sqrt(bearing_sum)
      - formula: min(bolt_bearing, min(cross_bearing[part] / plate_share[part] for part in clamp.parts if is_plate[part]))
        reading: The direction of the load is not known, so we take the weaker one.
    cite: {source: en, clause: table 3.4}
    standing: reproduced
rules:
  - id: bearing
    title: Bearing on the plates
    reason: The bolt stretches its hole, or tears out towards the end or the next hole.
    when: is_sheared and has_bearing
    require: shear_load <= bearing_limit
    advice: Use thicker or stronger plates, greater distances, or more bolts.
    cite: {source: en, clause: tables 3.2 and 3.4}
    standing: reproduced
  - id: slot-bearing
    title: The load along the slots is carried
    manual: yes
    when: any(acts_along_slot for case in loads)
    answers: [clamp.hole, clamp.parts.tensile_strength, clamp.countersink_depth]
    reason: The standard gives no bearing resistance along a slot, and a bolt that slips travels to the slot's end.
    advice: Turn the slots across the load, or show separately that the plates bear it and that the movement does no harm.
    cite: {source: en, clause: "table 3.4, note 1"}
    standing: confirmed
  - id: lap-washers
    title: The single lap has washers under head and nut
    manual: yes
    when: >-
      carries_shear and is_one_row and not (first(given(part.kind) and part.kind == "washer" for part in clamp.parts)
      and last(given(part.kind) and part.kind == "washer" for part in clamp.parts))
    reason: A single lap with one row of bolts turns, and pulls head and nut into the plates.
    advice: List both washers under clamp.parts.
    cite: {source: en, clause: 3.6.1(10)}
    standing: confirmed
