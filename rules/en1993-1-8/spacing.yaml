# The least and greatest distances of the holes.
format: boltproof-library/1
values:
  - id: end_distance
    title: Least end distance of any plate
    symbol: e_1
    unit: mm
    formula: min(part.end_distance for part in clamp.parts if is_plate[part])
  - id: edge_distance
    title: Least edge distance of any plate
    symbol: e_2
    unit: mm
    formula: min(part.edge_distance for part in clamp.parts if is_plate[part])
  - id: least_distance
    title: Least distance from a hole to an end or edge
    symbol: e_min
    unit: mm
    cases:
      - when: is_slotted
        formula: 1.5 * hole_diameter
        note: It is measured from the slot's axis, and from the centre of its end radius.
      - formula: 1.2 * hole_diameter
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: is_spaced
    title: The holes keep their least distances
    formula: >-
      end_distance >= least_distance and edge_distance >= least_distance
      and (not has_pitch or bolt_pitch >= 2.2 * hole_diameter) and (not has_gauge or bolt_gauge >= 2.4 * hole_diameter)
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: outer_thickness
    title: Thickness of the thinner outer plate
    symbol: t_o
    unit: mm
    formula: min(part.thickness for part in clamp.parts if is_plate[part] and is_outer[part])
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: longest_overhang
    title: Greatest end or edge distance
    symbol: e_o
    unit: mm
    when: connection.exposure != "sheltered"
    formula: >-
      max(max(part.end_distance for part in clamp.parts if is_plate[part]),
      edge_distance if plate_count == 2 else max(part.edge_distance for part in clamp.parts if is_plate[part] and is_outer[part]))
    reading: Two plates touch only as far as the edge of the narrower one, so the edge of a wider gusset does not count.
    cite: {source: en, clause: table 3.3}
  - id: most_distance
    title: Greatest allowed end or edge distance
    symbol: e_max
    unit: mm
    when: connection.exposure != "sheltered"
    cases:
      - when: connection.exposure == "weathering"
        formula: max(8 * outer_thickness, 125 [mm])
      - formula: 4 * outer_thickness + 40 [mm]
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: has_greatest_spacing
    title: The greatest spacing binds
    formula: >-
      (has_pitch or has_gauge) and (connection.exposure != "sheltered" or connection.member == "compression" or pushes_and_pulls)
    cite: {source: en, clause: "table 3.3, note 1"}
    standing: confirmed
  - id: widest_spacing
    title: Greatest pitch or gauge
    symbol: p_o
    unit: mm
    when: has_greatest_spacing
    cases:
      - when: by_coordinates
        formula: >-
          max(max(max(next_x[hole] if hole.x < last_x else 0 [mm], next_y[hole] if hole.y < last_y else 0 [mm])
          for hole in pattern.bolts), outer_pitch_x if end_axis != "y" else 0 [mm], outer_pitch_y if end_axis != "x" else 0 [mm])
      - when: is_placed and spreads_x and spreads_y
        formula: max(spacing_x, spacing_y)
      - when: has_pitch and has_gauge
        formula: max(bolt_pitch, bolt_gauge)
      - formula: bolt_pitch if has_pitch else bolt_gauge
  - id: most_spacing
    title: Greatest allowed pitch or gauge
    symbol: p_max
    unit: mm
    when: has_greatest_spacing
    cases:
      - when: connection.exposure == "weathering"
        formula: min(14 * min(part.thickness for part in clamp.parts if is_plate[part]), 175 [mm])
      - formula: min(14 * outer_thickness, 200 [mm])
    cite: {source: en, clause: table 3.3}
    standing: confirmed
rules:
  - id: end-distance
    title: Least end distance
    reason: A bolt near the end of a plate tears out, and the formula for bearing does not hold.
    require: end_distance >= least_distance
    utilisation: no
    answers: [steel-connection]
    advice: Lengthen the plate, or use a smaller bolt.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: edge-distance
    title: Least edge distance
    reason: A narrow strip beside the hole tears, and the formula for bearing does not hold.
    require: edge_distance >= least_distance
    utilisation: no
    advice: Widen the plate, or use a smaller bolt.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: least-pitch
    title: Least pitch
    reason: The plate shears out between holes that stand close behind one another.
    when: has_pitch if is_placed else rows > 1
    require: bolt_pitch >= 2.2 * hole_diameter
    utilisation: no
    advice: Move the rows apart, or use a smaller bolt.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: least-gauge
    title: Least gauge
    reason: The plate tears between holes that stand close beside one another.
    when: has_gauge if is_placed else lines > 1
    require: bolt_gauge >= 2.4 * hole_diameter
    utilisation: no
    advice: Move the lines apart, or use a smaller bolt.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: greatest-distance
    title: Greatest end and edge distance
    reason: Far from a bolt the plates part, and water corrodes them from between.
    when: connection.exposure != "sheltered"
    require: longest_overhang <= most_distance
    utilisation: no
    advice: Trim the plate or make it thicker. For a member that runs on past the joint, state the other plate's distance.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: greatest-spacing
    title: Greatest pitch and gauge
    reason: Between bolts that stand far apart, a compressed plate buckles and an exposed one corrodes.
    when: has_greatest_spacing
    require: widest_spacing <= most_spacing
    utilisation: no
    advice: Add bolts between, or use thicker outer plates.
    cite: {source: en, clause: table 3.3}
    standing: confirmed
