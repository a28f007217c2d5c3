# Bearing in the holes and tear-out at an edge. The standard asks for the checks, and the memorandum gives them.
format: boltproof-library/1
values:
  - id: has_shear
    title: Some case loads the bolt across its axis
    formula: any(is_sheared for case in loads)
  - id: part_edge
    title: Least distance from the hole's centre to an edge of the part
    symbol: e
    unit: mm
    for: part in clamp.parts
    when: is_plate[part] and (given(part.edge_distance) or has_shear)
    cases:
      - when: given(part.end_distance)
        formula: min(part.edge_distance, part.end_distance)
      - formula: part.edge_distance
  - id: is_filler
    title: The part is a packing or a washer, which passes on no shear
    for: part in clamp.parts
    formula: given(part.kind) and part.kind != "plate"
  - id: bearing_thickness
    title: Thickness on which the shank bears
    symbol: t
    unit: mm
    for: part in clamp.parts
    when: has_shear and not is_filler[part]
    cases:
      - when: position(part) == 1 and given(bolt.head) and bolt.head == "countersunk"
        formula: max(part_thickness[part] - clamp.countersink_depth, 0)
        reading: We count nothing of the countersink.
      - formula: part_thickness[part]
    cite: {source: tm, clause: eq. 72}
  - id: hole_yield_load
    title: Shear load that yields the weakest hole
    symbol: P_bry
    unit: N
    when: has_shear
    formula: min(part_bearing_yield[part] * diameter * bearing_thickness[part] for part in clamp.parts if not is_filler[part])
    cite: {source: tm, clause: eqs. 72 and 73}
    standing: reproduced
  - id: hole_ultimate_load
    title: Shear load that crushes the weakest hole
    symbol: P_bru
    unit: N
    when: has_shear
    formula: min(part_bearing_strength[part] * diameter * bearing_thickness[part] for part in clamp.parts if not is_filler[part])
    cite: {source: tm, clause: eqs. 72 and 73}
    standing: reproduced
  - id: part_shear_strength
    title: Ultimate shear strength of the part
    symbol: F_su,i
    unit: MPa
    for: part in clamp.parts
    when: has_shear and not is_filler[part]
    stated: part.shear_strength
    cases:
      - when: given(part.tensile_strength)
        formula: 0.5 * part.tensile_strength
        assumption: A part shears at half its tensile strength.
        basis: safe-side
      - when: given(part.material) and listed(catalogue_materials[part.material].shear_strength)
        formula: catalogue_materials[part.material].shear_strength
      - formula: part.shear_strength
  - id: tear_out_load
    title: Shear load that tears out the weakest edge
    symbol: P_to
    unit: N
    when: has_shear
    formula: >-
      min(part_shear_strength[part] * 2 * bearing_thickness[part] * (part_edge[part] - diameter / 2)
      for part in clamp.parts if not is_filler[part])
    cite: {source: tm, clause: eqs. 69 and 70}
    standing: printed
  - id: ultimate_hole_load
    title: Ultimate load on a hole
    symbol: V_u
    unit: N
    when: is_sheared
    formula: ultimate_fitting_factor * ultimate_safety * total_transverse_load
    reading: We add the fitting factor, and set every plate against the load of all shear planes.
    cite: {source: tm, clause: eqs. 71 and 74}
    standing: printed
rules:
  - id: hole-bearing
    title: Bearing in the holes
    reason: Once the joint slips, the shank presses on its holes.
    when: is_sheared
    require: yield_fitting_factor * yield_safety * total_transverse_load <= hole_yield_load and ultimate_hole_load <= hole_ultimate_load
    margin_of_safety: yes
    advice: Use thicker parts or more bolts, or state the parts' bearing_yield and bearing_strength.
    cite: {source: tm, clause: eqs. 72 to 74}
    standing: reproduced
  - id: tear-out
    title: Tear-out at an edge
    reason: A bolt near an edge shears out the material in front of it.
    when: is_sheared
    require: ultimate_hole_load <= tear_out_load
    margin_of_safety: yes
    advice: Move the holes from the edge, or use thicker parts.
    cite: {source: tm, clause: eqs. 69 to 71}
    standing: printed
  - id: edge-distance
    title: The holes are two diameters from an edge
    severity: advisory
    reason: Bearing strengths are tabulated for such a distance.
    when: has_shear
    require: min(part_edge[part] for part in clamp.parts if not is_filler[part]) >= 2 * diameter
    utilisation: no
    advice: Move the holes from the edge, or state the bearing strengths for this distance.
    cite: {source: tm, clause: eqs. 69 to 74}
    standing: printed
  - id: lug-analysis
    title: The parts have been analysed as lugs
    reason: The simple formulas do not hold within 1.5 diameters of an edge, or with a margin of less than 0.5 against tear-out.
    when: >-
      has_shear and (any(part_edge[part] < 1.5 * diameter for part in clamp.parts if not is_filler[part])
      or any(1.5 * ultimate_hole_load > tear_out_load for case in loads if is_sheared))
    manual: yes
    cite: {source: tm, clause: eqs. 69 to 71}
    standing: printed
  - id: tapped-part
    title: The tapped part bears the shear at its hole and its edge
    reason: The document holds neither the edge distance nor the bearing strength of a tapped part.
    when: has_shear and given(tapped)
    manual: yes
    cite: {source: nasa, clause: "4.4.1, TFSR 8"}
    standing: printed
refusals:
  - field: clamp.parts.shear_strength
    require: >-
      listed(unstated_conditions[item.material].kind) or item.shear_strength <= 1.3 * catalogue_materials[item.material].tensile_strength
    text: The part's material is not so strong in shear. Correct the strength or the material.
cannot_matter:
  - what: [clamp.parts.shear_strength, clamp.parts.edge_distance, clamp.parts.end_distance]
    when: not has_shear
    because: No load acts across the bolt, so nothing tears out.
