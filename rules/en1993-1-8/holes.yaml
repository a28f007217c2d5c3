# The size and kind of the holes.
format: boltproof-library/1
tables:
  - id: clearances
    title: Nominal clearances of round holes
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
    note: The oversized holes rest on one source.
    keys:
      - {name: diameter, match: band, unit: mm}
    columns: {normal: mm, widest_normal: mm, oversized: mm}
    rows:
      - [x <= 14, 1, 2, 3]
      - [14 < x <= 22, 2, 2, 4]
      - [22 < x < 27, 2, 2, 6]
      - [x >= 27, 3, 3, 8]
  - id: hole_kinds
    title: Factors for the kind of hole
    cite: {source: en, clause: "table 3.4, note 1, and table 3.6"}
    standing: confirmed
    note: Along and across are the directions of the load on the bolt. No bearing resistance is given along a slot.
    keys:
      - {name: hole}
    columns: {bearing_along: number, bearing_across: number, slip_along: number, slip_across: number}
    rows:
      - [normal, 1, 1, 1, 1]
      - [oversized, 0.8, 0.8, 0.85, 0.85]
      - [short-slot-across, 0.6, ~, 0.85, 0.76]
      - [long-slot-across, 0.6, ~, 0.7, 0.63]
      - [short-slot-along, ~, 0.6, 0.76, 0.85]
      - [long-slot-along, ~, 0.6, 0.63, 0.7]
values:
  - id: hole_diameter
    title: Hole diameter
    symbol: d_0
    unit: mm
    stated: clamp.hole_diameter
    cases:
      - when: given(clamp.hole_fit) and clamp.hole_fit != "normal"
        formula: metric_hole_fits[diameter].close if clamp.hole_fit == "close" else metric_hole_fits[diameter].loose
        cite: {source: iso_273, clause: dimensions}
        standing: unconfirmed
      - when: given(clamp.hole) and clamp.hole == "oversized"
        formula: diameter + clearances[diameter].oversized
        assumption: The oversized hole has the nominal clearance.
        basis: usual-practice
      - formula: diameter + clearances[diameter].normal
        assumption: The hole has the normal clearance.
        basis: usual-practice
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
  - id: clearance
    title: Clearance of the bolt in its hole
    symbol: Δd
    unit: mm
    formula: hole_diameter - diameter
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
  - id: hole_kind
    title: Kind of hole
    cases:
      - when: given(clamp.hole) and clamp.hole != "normal"
        formula: clamp.hole
      - when: clearance > clearances[diameter].widest_normal
        formula: '"oversized"'
        reading: A hole that is wider than a normal one counts as oversized, whatever the document calls it.
      - formula: '"normal"'
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
  - id: is_slotted
    title: The holes are slots
    formula: given(clamp.hole) and not clamp.hole in ("normal", "oversized")
  - id: most_clearance
    title: Greatest clearance of this kind of hole
    symbol: Δd_max
    unit: mm
    formula: clearances[diameter].oversized if hole_kind == "oversized" else clearances[diameter].widest_normal
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
  - id: is_loose
    title: An M12 or M14 stands in a hole with more than 1 mm of clearance
    formula: diameter <= 14 [mm] and clearance > clearances[diameter].normal
    reading: The clause names 2 mm. We hold every hole that is wider than a normal one to it.
    cite: {source: en, clause: 3.6.1(5)}
    standing: confirmed
rules:
  - id: hole-size
    title: The hole is no wider than the standard allows
    reason: The standard gives no resistance for a round hole beyond the oversized one, or for a slot wider than a normal hole.
    require: clearance <= most_clearance
    utilisation: no
    advice: Use a smaller hole or a larger bolt.
    cite: {source: en_1090, clause: table 11}
    standing: confirmed
