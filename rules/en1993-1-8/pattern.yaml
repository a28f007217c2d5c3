# The spacing of a pattern or a bolt circle, along x and y. layout.yaml turns it into pitch and gauge.
format: boltproof-library/1
values:
  - id: on_circle
    title: The bolts stand on a circle
    cases:
      - when: given(pattern)
        formula: given(pattern.circle) and bolt_count > 1
      - formula: given(clamp.bolt_circle) and not given(connection.rows) and bolt_count > 2
  - id: is_placed
    title: The document gives the places of the bolts
    formula: given(pattern) or on_circle
  - id: by_coordinates
    title: The spacing is found from the bolts' coordinates
    formula: given(pattern) and not given(pattern.rectangle) and not on_circle
  - id: chord
    title: Distance between neighbours on the circle
    symbol: p_c
    unit: mm
    when: on_circle
    formula: clamp.bolt_circle * sin(180 [deg] / bolt_count)
    reading: On a circle we take it as both pitch and gauge.
    cite: {source: en, clause: table 3.3}
  - id: extent_x
    title: Distance between the outermost bolts along x
    symbol: L_x
    unit: mm
    when: is_placed
    cases:
      - when: on_circle and bolt_count > 2
        formula: clamp.bolt_circle
      - when: given(pattern.rectangle.pitch_x)
        formula: (pattern.rectangle.columns - 1) * pattern.rectangle.pitch_x
      - formula: max(hole.x for hole in pattern.bolts) - min(hole.x for hole in pattern.bolts)
  - id: extent_y
    title: Distance between the outermost bolts along y
    symbol: L_y
    unit: mm
    when: is_placed
    cases:
      - when: on_circle and bolt_count > 2
        formula: clamp.bolt_circle
      - when: given(pattern.rectangle.pitch_y)
        formula: (pattern.rectangle.rows - 1) * pattern.rectangle.pitch_y
      - formula: max(hole.y for hole in pattern.bolts) - min(hole.y for hole in pattern.bolts)
  - id: last_x
    title: Greatest x of any bolt
    symbol: x_n
    unit: mm
    when: by_coordinates
    formula: max(hole.x for hole in pattern.bolts)
  - id: last_y
    title: Greatest y of any bolt
    symbol: y_n
    unit: mm
    when: by_coordinates
    formula: max(hole.y for hole in pattern.bolts)
  # These two compare every bolt with every other. The start of their `when` keeps that from counting against a regular pattern.
  - id: next_x
    title: Distance to the nearest bolt further along x
    symbol: p_x,i
    unit: mm
    for: hole in pattern.bolts
    when: not given(pattern.rectangle) and not given(pattern.circle) and hole.x < last_x
    formula: >-
      sqrt(min((other.x - hole.x)^2 + (other.y - hole.y)^2 for other in pattern.bolts if other.x > hole.x))
    reading: Between staggered holes we take the direct distance, as both pitch and gauge.
    cite: {source: en, clause: table 3.3}
  - id: next_y
    title: Distance to the nearest bolt further along y
    symbol: p_y,i
    unit: mm
    for: hole in pattern.bolts
    when: not given(pattern.rectangle) and not given(pattern.circle) and hole.y < last_y
    formula: >-
      sqrt(min((other.x - hole.x)^2 + (other.y - hole.y)^2 for other in pattern.bolts if other.y > hole.y))
  - id: spreads_x
    title: The bolts stand in several columns
    when: is_placed
    formula: extent_x > diameter / 2
    reading: Bolts that are offset by less than half a diameter stand in one row or column.
    cite: {source: en, clause: table 3.3}
  - id: spreads_y
    title: The bolts stand in several rows
    when: is_placed
    formula: extent_y > diameter / 2
  - id: spacing_x
    title: Least spacing along x
    symbol: p_x
    unit: mm
    when: is_placed and spreads_x
    cases:
      - when: by_coordinates
        formula: min(next_x[hole] for hole in pattern.bolts if hole.x < last_x)
      - formula: chord if on_circle else pattern.rectangle.pitch_x
  - id: spacing_y
    title: Least spacing along y
    symbol: p_y
    unit: mm
    when: is_placed and spreads_y
    cases:
      - when: by_coordinates
        formula: min(next_y[hole] for hole in pattern.bolts if hole.y < last_y)
      - formula: chord if on_circle else pattern.rectangle.pitch_y
  - id: least_spacing
    title: Least spacing in either direction
    symbol: p_min
    unit: mm
    when: is_placed and (spreads_x or spreads_y)
    cases:
      - when: spreads_x and spreads_y
        formula: min(spacing_x, spacing_y)
      - formula: spacing_x if spreads_x else spacing_y
refusals:
  - field: connection.rows
    require: connection.rows == pattern.rectangle.rows or connection.rows == pattern.rectangle.columns
    text: The pattern has another number of rows. Leave this out, or correct the pattern.
  - field: connection.lines
    require: connection.lines == pattern.rectangle.rows or connection.lines == pattern.rectangle.columns
    text: The pattern has another number of lines. Leave this out, or correct the pattern.
  - field: bolt.thread
    require: >-
      all((hole.x >= last_x or next_x[hole] > diameter) and (hole.y >= last_y or next_y[hole] > diameter) for hole in pattern.bolts)
      if by_coordinates else not given(pattern.rectangle) or (
      (pattern.rectangle.columns == 1 or pattern.rectangle.pitch_x > diameter)
      and (pattern.rectangle.rows == 1 or pattern.rectangle.pitch_y > diameter))
    text: Bolts of this size would overlap in this pattern. Check the thread, and the pattern's units.
