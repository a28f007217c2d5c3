# Rows, lines, pitch and gauge, and how the load lies to them. "Along" is the direction of the end distance and the pitch.
format: boltproof-library/1
values:
  - id: has_components
    title: The case gives the load on the bolt along x and y
    formula: given(case.transverse_x) or given(case.transverse_y)
  - id: load_x
    title: Load on the bolt along x
    symbol: F_x,Ed
    unit: kN
    when: has_components
    formula: max(abs(case.transverse_x.min), abs(case.transverse_x.max)) if given(case.transverse_x) else 0 [N]
  - id: load_y
    title: Load on the bolt along y
    symbol: F_y,Ed
    unit: kN
    when: has_components
    formula: max(abs(case.transverse_y.min), abs(case.transverse_y.max)) if given(case.transverse_y) else 0 [N]
  - id: forced_x
    title: Some force on the pattern acts along x
    when: given(pattern)
    formula: given(loads) and any(given(case.force.x) and (case.force.x.min != 0 or case.force.x.max != 0) for case in loads)
  - id: forced_y
    title: Some force on the pattern acts along y
    when: given(pattern)
    formula: given(loads) and any(given(case.force.y) and (case.force.y.min != 0 or case.force.y.max != 0) for case in loads)
  - id: end_axis
    title: Axis of the end distance and the pitch
    when: is_placed or (given(loads) and any(has_components for case in loads))
    stated: connection.end_direction
    cases:
      - when: given(pattern) and forced_x and not forced_y
        formula: '"x"'
        assumption: The end distances are measured along x, as the force acts.
        basis: usual-practice
      - when: given(pattern) and forced_y and not forced_x
        formula: '"y"'
        assumption: The end distances are measured along y, as the force acts.
        basis: usual-practice
      - formula: '"either"'
        assumption: The end distances may run along x or y, so the worse is taken. To settle it, state connection.end_direction.
        basis: safe-side
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: rows
    title: Number of rows
    symbol: n_1
    when: not is_placed
    stated: connection.rows
    cases:
      - when: given(bolt.count) and bolt.count == 1
        formula: "1"
      - when: given(bolt.count) and given(connection.lines)
        formula: ceil(bolt.count / connection.lines)
      - formula: connection.rows
  - id: lines
    title: Number of lines
    symbol: n_2
    when: not is_placed
    stated: connection.lines
    cases:
      - when: given(bolt.count) and bolt.count == 1
        formula: "1"
      - when: given(bolt.count) and given(connection.rows)
        formula: ceil(bolt.count / connection.rows)
      - formula: connection.lines
  - id: has_pitch
    title: Bolts stand one behind another
    cases:
      - when: not is_placed
        formula: (given(connection.pitch) and not given(connection.rows)) or rows > 1
      - when: end_axis == "either"
        formula: spreads_x or spreads_y
      - formula: spreads_x if end_axis == "x" else spreads_y
  - id: has_gauge
    title: Bolts stand side by side
    cases:
      - when: not is_placed
        formula: (given(connection.gauge) and not given(connection.lines)) or lines > 1
      - when: end_axis == "either"
        formula: spreads_x or spreads_y
      - formula: spreads_y if end_axis == "x" else spreads_x
  - id: bolt_pitch
    title: Pitch, along the load
    symbol: p_1
    unit: mm
    when: has_pitch
    cases:
      - when: not is_placed
        formula: connection.pitch
      - when: end_axis == "either"
        formula: least_spacing
      - formula: spacing_x if end_axis == "x" else spacing_y
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: bolt_gauge
    title: Gauge, across the load
    symbol: p_2
    unit: mm
    when: has_gauge
    cases:
      - when: not is_placed
        formula: connection.gauge
      - when: end_axis == "either"
        formula: least_spacing
      - formula: spacing_y if end_axis == "x" else spacing_x
    cite: {source: en, clause: table 3.3}
    standing: confirmed
  - id: is_resolved
    title: The load is known by its parts along and across the pitch
    formula: >-
      has_components and end_axis != "either" and not has_torque and sqrt(load_x^2 + load_y^2) >= 0.995 * shear_load
  - id: load_along
    title: Load on the bolt along the pitch
    symbol: F_p,Ed
    unit: kN
    when: is_resolved
    formula: load_x if end_axis == "x" else load_y
  - id: load_across
    title: Load on the bolt across the pitch
    symbol: F_q,Ed
    unit: kN
    when: is_resolved
    formula: load_y if end_axis == "x" else load_x
  - id: acts_across
    title: The load may act across the pitch
    formula: is_sheared and (load_across > 0.001 [N] if is_resolved else has_components or has_torque or given(pattern))
  - id: is_loaded_across
    title: Some case may load the bolt across the pitch
    formula: given(loads) and any(acts_across for case in loads)
refusals:
  - field: bolt.count
    require: bolt.count <= connection.rows * connection.lines
    text: So many bolts do not fit into these rows and lines. In a splice, count those on one side, which share the whole load.
  - field: connection.rows
    require: connection.rows <= bolt.count
    text: There are more rows than bolts. Correct this or bolt.count.
  - field: connection.lines
    require: connection.lines <= bolt.count
    text: There are more lines than bolts. Correct this or bolt.count.
  - field: clamp.bolt_circle
    require: >-
      is_placed or clamp.bolt_circle
      <= 1.02 * sqrt(((rows - 1) * bolt_pitch if rows > 1 else 0 [mm])^2 + ((lines - 1) * bolt_gauge if lines > 1 else 0 [mm])^2)
    text: Bolts in these rows and lines do not reach so large a circle. State the circle or the rows and lines, or use a pattern.
  - field: connection.pitch
    require: >-
      not is_placed or (spreads_x and end_axis != "y" and abs(connection.pitch / spacing_x - 1) < 0.01)
      or (spreads_y and end_axis != "x" and abs(connection.pitch / spacing_y - 1) < 0.01)
    text: The places of the bolts give another pitch. Leave this out, or correct connection.end_direction.
  - field: connection.gauge
    require: >-
      not is_placed or (spreads_x and end_axis != "x" and abs(connection.gauge / spacing_x - 1) < 0.01)
      or (spreads_y and end_axis != "y" and abs(connection.gauge / spacing_y - 1) < 0.01)
    text: The places of the bolts give another gauge. Leave this out, or correct connection.end_direction.
