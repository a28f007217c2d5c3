# Shear of the bolt, with the reductions for packings, long joints and wide holes.
format: boltproof-library/1
values:
  - id: shank_is_sheared
    title: Every shear plane passes through the plain shank
    cases:
      - when: not given(bolt.shear_plane)
        formula: "false"
        assumption: The thread lies in the shear plane.
        basis: safe-side
      - when: given(clamp.parts) and (given(bolt.length) or given(bolt.shank_length) or given(bolt.sections))
        formula: bolt.shear_plane == "shank" and unthreaded_length >= shear_plane_depth
        reading: Where the bolt's plain shank ends before the last shear plane, the thread is sheared, whatever is stated.
      - formula: bolt.shear_plane == "shank"
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: basic_shear_resistance
    title: Shear resistance of one plane, before reductions
    symbol: F_v,Rd,0
    unit: kN
    cases:
      - when: shank_is_sheared
        formula: 0.6 * bolt_strength * nominal_area / gamma_m2
        standing: confirmed
      - formula: thread_factor * bolt_classes[bolt.grade].thread_shear * bolt_strength * stress_area / gamma_m2
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: packing_thickness
    title: Thickness of all packings
    symbol: t_p
    unit: mm
    when: given(clamp.parts) and any(given(part.kind) and part.kind == "packing" for part in clamp.parts)
    formula: sum(part.thickness for part in clamp.parts if given(part.kind) and part.kind == "packing")
    cite: {source: en, clause: 3.6.1(12)}
    standing: confirmed
  - id: packing_factor
    title: Reduction for packings
    symbol: β_p
    cases:
      - when: given(clamp.parts) and any(given(part.kind) and part.kind == "packing" for part in clamp.parts)
        formula: min(9 * diameter / (8 * diameter + 3 * packing_thickness), 1)
      - formula: "1"
    cite: {source: en, clause: eq. 3.3}
    standing: reproduced
  - id: joint_length
    title: Distance between the end bolts, along the load
    symbol: L_j
    unit: mm
    cases:
      - when: is_placed and (end_axis == "either" or is_loaded_across)
        formula: max(extent_x, extent_y)
        reading: Where the load may act both ways, we take the longer side of the group.
      - when: is_placed
        formula: extent_x if end_axis == "x" else extent_y
      - when: not given(connection.rows) and not (given(bolt.count) and given(connection.lines))
        formula: 0 [mm]
        assumption: The joint is not a long one. The check of the pitch asks for its rows.
        basis: usual-practice
      - when: is_loaded_across and lines > 1
        formula: max((rows - 1) * bolt_pitch if rows > 1 else 0 [mm], (lines - 1) * bolt_gauge)
        reading: Where the load may act both ways, we take the longer side of the group.
      - formula: (rows - 1) * bolt_pitch if rows > 1 else 0 [mm]
    cite: {source: en, clause: 3.8(1)}
    standing: confirmed
  - id: long_joint_factor
    title: Reduction for a long joint
    symbol: β_Lf
    cases:
      - when: joint_length > 15 * diameter
        formula: max(1 - (joint_length - 15 * diameter) / (200 * diameter), 0.75)
        reading: We apply it also where the force enters evenly along the joint.
      - formula: "1"
    cite: {source: en, clause: 3.8(1)}
    standing: confirmed
  - id: clearance_factor
    title: Reduction for an M12 or M14 in a wide hole
    symbol: β_Δd
    cases:
      - when: is_loose
        formula: bolt_classes[bolt.grade].in_wide_hole
      - formula: "1"
    cite: {source: en, clause: 3.6.1(5)}
    standing: reproduced
  - id: shear_resistance
    title: Shear resistance of one plane
    symbol: F_v,Rd
    unit: kN
    formula: packing_factor * long_joint_factor * clearance_factor * basic_shear_resistance
    cite: {source: en, clause: table 3.4}
    standing: reproduced
  - id: plane_load
    title: Design load on one shear plane
    symbol: F_v,Ed,1
    unit: kN
    when: is_sheared
    formula: shear_load / shear_planes
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: must_not_slip
    title: The joint is of category C
    formula: given(connection.shear_category) and connection.shear_category == "C"
rules:
  - id: shear
    title: Shear of the bolt
    reason: Once the plates have slipped, the bolt carries the load in shear.
    when: is_sheared and not must_not_slip
    require: plane_load <= shear_resistance
    answers: [shear, yield]
    advice: Use more bolts, larger ones or a higher class, or put the bolts in double shear.
    cite: {source: en, clause: tables 3.2 and 3.4}
    standing: reproduced
  - id: wide-hole
    title: In a wide hole, the plate yields before an M12 or M14 shears
    reason: Small bolts in wide holes come to bear one after another, and share the load only if the holes can stretch.
    when: is_loose and carries_shear and not must_not_slip
    require: bolt_bearing <= shear_planes * shear_resistance
    utilisation: no
    advice: Drill the holes with 1 mm of clearance, or use M16.
    note: This condition rests on one secondary source.
    cite: {source: en, clause: 3.6.1(5)}
    standing: confirmed
