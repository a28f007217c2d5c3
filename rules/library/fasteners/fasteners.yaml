# Heads, nuts and holes. A size that no table holds falls through to the document's field, so that the result asks for it.
format: boltproof-library/1
include: [library/threads, library/nuts, library/shank, library/hole-fits]
corrections:
  - version: "2"
    wrong: The nut was given the bearing face of the head, although a plain nut's is smaller than a flanged or socket head's.
    touches: Joints with a nut and a flanged or socket head that do not state nut.bearing_diameter.
    unsafe: yes
  - version: "2"
    wrong: A head that was stated to be narrower than a standard one kept the standard bearing face.
    touches: Joints that state a small bolt.across_flats and no bolt.bearing_diameter.
    unsafe: yes
scope:
  - require: not given(clamp.hole_diameter) or not given(bolt.thread) or clamp.hole_diameter >= diameter
    text: The hole is no smaller than the bolt.
values:
  - id: inch_nut_width
    title: Width of the inch nut across its flats
    symbol: F_nut
    unit: mm
    when: thread_form == "unified" and (not given(tapped) or bolt.head == "stud")
    cases:
      - when: nut_style == "heavy-hex" and listed(heavy_hexagons[diameter].across_flats)
        formula: heavy_hexagons[diameter].across_flats
      - when: listed(inch_hexagons[diameter].nut_across_flats)
        formula: inch_hexagons[diameter].nut_across_flats
      - formula: 1.5 * diameter
        assumption: A size of nut that no table holds is 1.5 diameters wide, the least of any that it holds.
        basis: usual-practice
    cite: {source: asme_b18, clause: B18.2.2}
    standing: confirmed
  - id: inch_head_width
    title: Width of the inch head
    symbol: F_head
    unit: mm
    when: thread_form == "unified" and not given(bolt.across_flats)
    cases:
      - when: bolt.head == "hex" and listed(inch_hexagons[diameter].across_flats)
        formula: inch_hexagons[diameter].across_flats
      - when: bolt.head == "heavy-hex" and listed(heavy_hexagons[diameter].across_flats)
        formula: heavy_hexagons[diameter].across_flats
      - when: bolt.head == "socket" and listed(inch_sockets[diameter].head_diameter)
        formula: inch_sockets[diameter].head_diameter
      - when: bolt.head == "stud"
        formula: inch_nut_width
      - formula: bolt.across_flats
    cite: {source: asme_b18, clause: dimensions}
    standing: confirmed
  - id: across_flats
    title: Width across flats, or a socket head's diameter
    symbol: s
    unit: mm
    stated: bolt.across_flats
    cases:
      - when: bolt.head in ("hex", "stud") and listed(hex_heads[diameter].across_flats)
        formula: hex_heads[diameter].across_flats
      - when: bolt.head in ("hex", "stud") and listed(hex_nuts[diameter].across_flats)
        formula: hex_nuts[diameter].across_flats
        cite: {source: iso_4032, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "socket" and listed(socket_heads[diameter].head_diameter)
        formula: socket_heads[diameter].head_diameter
        cite: {source: iso_4762, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "flange" and listed(flange_heads[diameter].across_flats)
        formula: flange_heads[diameter].across_flats
        cite: {source: en_1665, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "button" and listed(button_heads[diameter].head_diameter)
        formula: button_heads[diameter].head_diameter
        cite: {source: low_heads, clause: ISO 7380-1}
        standing: confirmed
      - when: bolt.head == "countersunk" and listed(countersunk_heads[diameter].head_diameter)
        formula: countersunk_heads[diameter].head_diameter
        cite: {source: low_heads, clause: ISO 10642}
        standing: confirmed
      - when: thread_form == "unified"
        formula: inch_head_width
        cite: {source: asme_b18, clause: dimensions}
        standing: confirmed
      - formula: bolt.across_flats
    cite: {source: civ, clause: table 12}
    standing: printed
  - id: bearing_diameter
    title: Bearing diameter of the head
    symbol: d_D
    unit: mm
    stated: bolt.bearing_diameter
    cases:
      - when: >-
          given(bolt.across_flats) and (
          (bolt.head in ("hex", "stud") and listed(hex_heads[diameter].bearing_diameter)
          and bolt.across_flats < 0.99 * hex_heads[diameter].across_flats)
          or (bolt.head == "socket" and listed(socket_heads[diameter].head_diameter)
          and bolt.across_flats < 0.99 * socket_heads[diameter].head_diameter))
        formula: 0.9 * across_flats
        assumption: The head, which is narrower than a standard one, bears on 90 % of its width.
        basis: usual-practice
        standing: unconfirmed
      - when: bolt.head in ("hex", "stud") and listed(hex_heads[diameter].bearing_diameter)
        formula: hex_heads[diameter].bearing_diameter
      - when: bolt.head in ("hex", "stud") and listed(hex_nuts[diameter].bearing_diameter)
        formula: hex_nuts[diameter].bearing_diameter
        cite: {source: iso_4032, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "socket" and listed(socket_heads[diameter].bearing_diameter)
        formula: socket_heads[diameter].bearing_diameter
        cite: {source: iso_4762, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "socket" and listed(socket_heads[diameter].head_diameter)
        formula: 0.955 * socket_heads[diameter].head_diameter
        assumption: The head bears on 95.5 % of its diameter, a little less than any tabulated size from M10 up.
        basis: usual-practice
        cite: {source: iso_4762, clause: dimensions}
        standing: unconfirmed
      - when: bolt.head == "flange" and listed(flange_heads[diameter].bearing_diameter)
        formula: flange_heads[diameter].bearing_diameter
        cite: {source: en_1665, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "countersunk" and listed(countersunk_heads[diameter].head_diameter)
        formula: countersunk_heads[diameter].head_diameter
        cite: {source: low_heads, clause: ISO 10642}
        standing: confirmed
      - when: bolt.head == "button" and listed(button_heads[diameter].head_diameter)
        formula: 0.87 * button_heads[diameter].head_diameter
        assumption: The button head bears on 87 % of its diameter, inside its rounded edge.
        basis: usual-practice
        cite: {source: low_heads, clause: ISO 7380-1}
        standing: unconfirmed
      - when: thread_form == "unified" and bolt.head == "socket" and listed(inch_sockets[diameter].head_diameter)
        formula: 0.95 * across_flats
        assumption: The head bears on 95 % of its diameter.
        basis: usual-practice
        cite: {source: asme_b18, clause: B18.3}
        standing: unconfirmed
      - when: >-
          bolt.head in ("hex", "heavy-hex", "stud") and (given(bolt.across_flats) or thread_form == "unified"
          or (bolt.head != "heavy-hex" and listed(hex_nuts[diameter].across_flats)))
        formula: 0.9 * across_flats
        assumption: The hexagon bears on 90 % of its width across flats.
        basis: usual-practice
        cite: {source: asme_b18, clause: B18.2.1}
        standing: unconfirmed
      - formula: bolt.bearing_diameter
    cite: {source: civ, clause: table 12}
    standing: printed
  - id: nut_bearing_diameter
    title: Bearing diameter of the nut
    symbol: d_D,nut
    unit: mm
    when: not given(tapped)
    stated: nut.bearing_diameter
    cases:
      - when: given(nut.style) and nut.style == "flange"
        formula: flange_heads[diameter].bearing_diameter if listed(flange_heads[diameter].bearing_diameter) else nut.bearing_diameter
        cite: {source: nut_styles, clause: EN 1661}
        standing: confirmed
      - when: >-
          given(bolt.bearing_diameter) and not (given(bolt.head) and bolt.head == "socket")
          and bolt.bearing_diameter <= (hex_heads[diameter].across_flats if listed(hex_heads[diameter].across_flats) else 1.5 * diameter)
        formula: bearing_diameter
        assumption: The nut bears on the same diameter as the head.
        basis: usual-practice
      - when: listed(hex_heads[diameter].bearing_diameter)
        formula: hex_heads[diameter].bearing_diameter
        assumption: The nut is a plain hexagon nut.
        basis: usual-practice
      - when: listed(hex_nuts[diameter].bearing_diameter)
        formula: hex_nuts[diameter].bearing_diameter
        assumption: The nut is a plain hexagon nut.
        basis: usual-practice
        cite: {source: iso_4032, clause: dimensions}
        standing: confirmed
      - when: thread_form == "unified"
        formula: 0.9 * inch_nut_width
        assumption: The nut is a plain hexagon nut, and bears on 90 % of its width across flats.
        basis: usual-practice
        cite: {source: asme_b18, clause: B18.2.2}
        standing: unconfirmed
      - when: listed(hex_nuts[diameter].across_flats)
        formula: 0.9 * hex_nuts[diameter].across_flats
        assumption: The nut is a plain hexagon nut, and bears on 90 % of its width across flats.
        basis: usual-practice
        cite: {source: iso_4032, clause: dimensions}
        standing: unconfirmed
      - when: bolt.head in ("hex", "stud")
        formula: bearing_diameter
        assumption: The nut bears on the same diameter as the head.
        basis: usual-practice
      - formula: nut.bearing_diameter
    cite: {source: civ, clause: table 12}
    standing: printed
  - id: head_height
    title: Height of the head
    symbol: k
    unit: mm
    when: bolt.head != "stud"
    cases:
      - when: bolt.head == "heavy-hex"
        formula: heavy_hexagons[diameter].head_height
        cite: {source: asme_b18, clause: B18.2.1}
        standing: confirmed
      - when: thread_form == "unified" and bolt.head in ("hex", "socket")
        formula: inch_hexagons[diameter].head_height if bolt.head == "hex" else diameter
        cite: {source: asme_b18, clause: dimensions}
        standing: confirmed
      - when: bolt.head in ("button", "countersunk")
        formula: button_heads[diameter].head_height if bolt.head == "button" else countersunk_heads[diameter].head_height
        cite: {source: low_heads, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "socket"
        formula: socket_heads[diameter].head_height
        cite: {source: iso_4762, clause: dimensions}
        standing: confirmed
      - when: bolt.head == "flange"
        formula: flange_heads[diameter].head_height
        cite: {source: en_1665, clause: dimensions}
        standing: confirmed
      - formula: hex_heads[diameter].head_height
    cite: {source: civ, clause: table 12}
    standing: printed
  - id: hole_diameter
    title: Hole diameter
    symbol: d_G
    unit: mm
    stated: clamp.hole_diameter
    overridable: yes
    cases:
      - when: given(bolt.fitted) and bolt.fitted and given(bolt.fitted_diameter)
        formula: bolt.fitted_diameter
        assumption: The fitted shank fills the hole.
        basis: usual-practice
      - when: given(clamp.hole_fit) and clamp.hole_fit != "normal" and thread_form == "metric"
        formula: metric_hole_fits[diameter].close if clamp.hole_fit == "close" else metric_hole_fits[diameter].loose
        cite: {source: iso_273, clause: dimensions}
        standing: unconfirmed
      - when: given(clamp.hole_fit) and clamp.hole_fit != "normal"
        formula: inch_hole_fits[diameter].close if clamp.hole_fit == "close" else inch_hole_fits[diameter].loose
        cite: {source: asme_b18, clause: B18.2.8}
        standing: confirmed
      - when: listed(holes[diameter].medium)
        formula: holes[diameter].medium
        assumption: The hole is of the medium series.
        basis: usual-practice
      - when: thread_form == "unified" and listed(inch_holes[diameter].normal)
        formula: inch_holes[diameter].normal
        assumption: The hole is of the normal fit.
        basis: usual-practice
        cite: {source: asme_b18, clause: B18.2.8}
        standing: confirmed
      - formula: clamp.hole_diameter
    cite: {source: civ, clause: table 7}
    standing: printed
  - id: bearing_width
    title: Radial width of the ring that the head bears on
    symbol: b_D
    unit: mm
    cases:
      - when: bearing_diameter > hole_diameter
        formula: (bearing_diameter - hole_diameter) / 2
      - formula: unknown("The hole is as wide as the head's bearing face, so the head has nothing to bear on.")
    cite: {source: civ, clause: F(41)}
    standing: printed
