# A stiff part that tilts about an edge of a stiff base. The document must name the edge.
format: boltproof-library/1
values:
  - id: edge_x
    title: A point on the edge, x
    symbol: x_e
    unit: mm
    when: given(pattern.tilting_edge)
    cases:
      - when: given(pattern.tilting_edge.from)
        formula: pattern.tilting_edge.from.x
      - when: given(pattern.tilting_edge.x)
        formula: pattern.tilting_edge.x
      - formula: centroid_x
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: edge_y
    title: A point on the edge, y
    symbol: y_e
    unit: mm
    when: given(pattern.tilting_edge)
    cases:
      - when: given(pattern.tilting_edge.from)
        formula: pattern.tilting_edge.from.y
      - when: given(pattern.tilting_edge.y)
        formula: pattern.tilting_edge.y
      - formula: centroid_y
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: edge_length
    title: Distance between the two points of the edge
    symbol: l_e
    unit: mm
    when: given(pattern.tilting_edge.from)
    formula: sqrt((pattern.tilting_edge.to.x - edge_x)^2 + (pattern.tilting_edge.to.y - edge_y)^2)
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: side_distance
    title: Distance from the edge to the centroid, with its sign
    symbol: d_e
    unit: mm
    when: given(pattern.tilting_edge)
    cases:
      - when: given(pattern.tilting_edge.from)
        formula: >-
          ((pattern.tilting_edge.to.x - edge_x) * (centroid_y - edge_y) - (pattern.tilting_edge.to.y - edge_y) * (centroid_x
          - edge_x)) / edge_length
      - when: given(pattern.tilting_edge.x)
        formula: centroid_x - edge_x
      - formula: centroid_y - edge_y
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: side
    title: Side of the edge on which the bolts stand
    symbol: σ_e
    when: given(pattern.tilting_edge)
    cases:
      - when: abs(side_distance) < 0.001 [mm]
        formula: unknown("The tilting edge passes through the centroid of the bolts. Put it at the rim of the part.")
      - formula: 1 if side_distance > 0 else -1
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: normal_x
    title: Direction from the edge to the bolts, x
    symbol: m_x
    when: given(pattern.tilting_edge)
    cases:
      - when: given(pattern.tilting_edge.from)
        formula: side * (edge_y - pattern.tilting_edge.to.y) / edge_length
      - formula: side if given(pattern.tilting_edge.x) else 0
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: normal_y
    title: Direction from the edge to the bolts, y
    symbol: m_y
    when: given(pattern.tilting_edge)
    cases:
      - when: given(pattern.tilting_edge.from)
        formula: side * (pattern.tilting_edge.to.x - edge_x) / edge_length
      - formula: side if given(pattern.tilting_edge.y) else 0
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: lever
    title: Bolt's distance from the edge
    symbol: l
    unit: mm
    for: hole in pattern.bolts
    when: given(pattern.tilting_edge)
    formula: max((hole.x - edge_x) * normal_x + (hole.y - edge_y) * normal_y, 0)
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: lever_sum
    title: Sum of the bolts' distances from the edge
    symbol: Σl
    unit: mm
    when: given(pattern.tilting_edge)
    formula: sum(max((hole.x - edge_x) * normal_x + (hole.y - edge_y) * normal_y, 0) for hole in pattern.bolts)
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: lever_squares
    title: Sum of their squares
    symbol: Σl²
    unit: mm^2
    when: given(pattern.tilting_edge)
    formula: sum(max((hole.x - edge_x) * normal_x + (hole.y - edge_y) * normal_y, 0)^2 for hole in pattern.bolts)
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: may_tilt
    title: The document names an edge, and nothing holds the joint closed
    formula: >-
      given(pattern.tilting_edge) and not given(tightening) and not given(gasket) and not is_pressurised and not bends
    reading: A joint that is tightened or sealed is checked to stay closed, so it takes no credit for tilting.
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
  - id: force_lever
    title: Distance from the edge to the force
    symbol: l_F
    unit: mm
    when: may_tilt
    formula: (load_x - edge_x) * normal_x + (load_y - edge_y) * normal_y
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: edge_moment
    title: Opening moment about the edge
    symbol: M_e
    unit: N*m
    when: may_tilt
    formula: (couple_x - load_z * force_y) * normal_y - (couple_y + load_z * force_x) * normal_x + force_z * force_lever
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    standing: reproduced
  - id: half_edge_moment
    title: Half the range of the opening moment
    symbol: δM_e
    unit: N*m
    when: may_tilt
    cases:
      - when: varies
        formula: >-
          abs(normal_y) * (half_couple_x + abs(load_z) * half_force_y) + abs(normal_x) * (half_couple_y + abs(load_z) *
          half_force_x) + abs(force_lever) * half_force_z
      - formula: 0 [N*m]
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
  - id: half_edge_force
    title: Half the range of the force on the edge
    symbol: δC
    unit: N
    when: may_tilt
    cases:
      - when: varies
        formula: >-
          (half_edge_moment - abs(force_lever) * half_force_z) * lever_sum / lever_squares + abs(force_lever * lever_sum /
          lever_squares - 1) * half_force_z
      - formula: 0 [N]
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
  - id: tilts
    title: The part tilts about the edge, over the whole range of the load
    formula: >-
      may_tilt and edge_moment > no_moment and edge_moment >= half_edge_moment and edge_moment * lever_sum / lever_squares
      >= force_z + half_edge_force
    reading: >-
      The moment must open the joint about this edge, and the edge must be pressed. Otherwise the part turns about the
      centroid.
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
  - id: skew_moment
    title: Greatest moment about the normal to the edge
    symbol: M_n
    unit: N*m
    when: tilts
    formula: >-
      abs(moment_x * normal_x + moment_y * normal_y) + (abs(normal_x) * (half_couple_x + abs(load_z) * half_force_y) +
      abs(normal_y) * (half_couple_y + abs(load_z) * half_force_x) + abs(arm_y * normal_x - arm_x * normal_y) * half_force_z
      if varies else 0)
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
