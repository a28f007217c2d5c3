# What the distances between neighbours hide in a free pattern: the pitch of staggered lines, and a row that is slanted or zigzags.
format: boltproof-library/1
values:
  - id: low_x
    title: Bound of the first line of bolts in x
    symbol: x_low
    unit: mm
    when: by_coordinates
    formula: last_x - extent_x + diameter / 2
  - id: high_x
    title: Bound of the last line of bolts in x
    symbol: x_high
    unit: mm
    when: by_coordinates
    formula: last_x - diameter / 2
  - id: low_y
    title: Bound of the first line of bolts in y
    symbol: y_low
    unit: mm
    when: by_coordinates
    formula: last_y - extent_y + diameter / 2
  - id: high_y
    title: Bound of the last line of bolts in y
    symbol: y_high
    unit: mm
    when: by_coordinates
    formula: last_y - diameter / 2
  - id: outer_pitch_x
    title: Mean pitch of the outer lines along x
    symbol: p_x,o
    unit: mm
    when: by_coordinates and end_axis != "y"
    formula: >-
      max((max(hole.x for hole in pattern.bolts if hole.y < low_y) - min(hole.x for hole in pattern.bolts if hole.y < low_y))
      / max(count(hole for hole in pattern.bolts if hole.y < low_y) - 1, 1),
      (max(hole.x for hole in pattern.bolts if hole.y > high_y) - min(hole.x for hole in pattern.bolts if hole.y > high_y))
      / max(count(hole for hole in pattern.bolts if hole.y > high_y) - 1, 1))
    cite: {source: en, clause: table 3.3}
  - id: outer_pitch_y
    title: Mean pitch of the outer lines along y
    symbol: p_y,o
    unit: mm
    when: by_coordinates and end_axis != "x"
    formula: >-
      max((max(hole.y for hole in pattern.bolts if hole.x < low_x) - min(hole.y for hole in pattern.bolts if hole.x < low_x))
      / max(count(hole for hole in pattern.bolts if hole.x < low_x) - 1, 1),
      (max(hole.y for hole in pattern.bolts if hole.x > high_x) - min(hole.y for hole in pattern.bolts if hole.x > high_x))
      / max(count(hole for hole in pattern.bolts if hole.x > high_x) - 1, 1))
    cite: {source: en, clause: table 3.3}
  - id: is_free
    title: The bolts may stand at a slant to x and y
    formula: by_coordinates or (on_circle and bolt_count == 2)
  - id: middle_x
    title: Mean x of the bolts
    symbol: x_m
    unit: mm
    when: is_free
    formula: sum(hole.x for hole in pattern.bolts) / bolt_count
  - id: spread_x
    title: Mean square of the bolts' offsets along x
    symbol: s_xx
    unit: mm^2
    when: is_free
    formula: sum((hole.x - middle_x)^2 for hole in pattern.bolts) / bolt_count
  - id: middle_y
    title: Mean y of the bolts
    symbol: y_m
    unit: mm
    when: is_free
    formula: sum(hole.y for hole in pattern.bolts) / bolt_count
  - id: spread_y
    title: Mean square of the bolts' offsets along y
    symbol: s_yy
    unit: mm^2
    when: is_free
    formula: sum((hole.y - middle_y)^2 for hole in pattern.bolts) / bolt_count
  - id: spread_xy
    title: Mean product of the bolts' offsets
    symbol: s_xy
    unit: mm^2
    when: is_free
    formula: sum((hole.x - middle_x) * (hole.y - middle_y) for hole in pattern.bolts) / bolt_count
  - id: is_slanted_row
    title: The bolts stand near one line that follows neither x nor y
    formula: >-
      is_free and spreads_x and spreads_y
      and (spread_x + spread_y) / 2 - sqrt((spread_x - spread_y)^2 / 4 + spread_xy^2) < (hole_diameter / 2)^2
    reading: Bolts whose root mean square distance from a line is under half a hole do not keep a lap from turning about it.
    cite: {source: en, clause: 3.6.1(10)}
