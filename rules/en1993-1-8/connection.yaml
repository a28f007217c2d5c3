# What belongs to the whole connection. Each is open until attested, but only where it can apply.
format: boltproof-library/1
values:
  - id: load_reverses
    title: The load across the bolts acts in both senses
    formula: >-
      any((given(case.transverse_per_bolt) and case.transverse_per_bolt.min < 0)
      or (given(case.transverse_total) and case.transverse_total.min < 0) for case in loads)
      and any((given(case.transverse_per_bolt) and case.transverse_per_bolt.max > 0)
      or (given(case.transverse_total) and case.transverse_total.max > 0) for case in loads)
  - id: pushes_and_pulls
    title: The load along the member reverses, so it also compresses the plates
    formula: given(loads) and load_reverses and not is_loaded_across
    cite: {source: en, clause: "table 3.3, note 1"}
  - id: is_compressed
    title: The member is stated to be in compression
    formula: given(connection.member) and connection.member == "compression"
  - id: plates_can_tear
    title: The bolts may pull on the plates
    formula: carries_shear and (not is_compressed or load_reverses or is_loaded_across)
  - id: has_net_check
    title: The net section is calculated
    formula: must_not_slip and given(connection.net_area) and plates_can_tear
  - id: net_resistance
    title: Resistance of the net section to yield
    symbol: N_net,Rd
    unit: kN
    when: must_not_slip and given(connection.net_area)
    formula: connection.net_area * min(plate_yield[part] for part in clamp.parts if is_plate[part]) / gamma_m0
    cite: {source: catalogue_en_1993, clause: eq. 6.8}
    standing: confirmed
  - id: member_load
    title: Design load on the member
    symbol: ΣF_v,Ed
    unit: kN
    when: has_net_check and is_sheared
    formula: bolt_count * shear_load
    reading: Where the bolts carry different loads, we give each that of the worst.
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: stocky_pitch
    title: Pitch below which an outer plate does not buckle
    symbol: p_1,b
    unit: mm
    when: (is_compressed or pushes_and_pulls) and has_pitch
    formula: >-
      min(9 * part.thickness
      * sqrt(235 [MPa] / (plate_yield[part] if given(part.material) or given(part.yield_strength) else 460 [MPa]))
      for part in clamp.parts if is_plate[part] and is_outer[part])
    reading: A plate that states no yield strength is given the highest, which is the worst here.
    cite: {source: en, clause: "table 3.3, note 2"}
    standing: unconfirmed
rules:
  - id: net-yield
    title: Yield of the net section
    reason: A plate that yields at its holes grows thinner, and the bolts lose the preload that keeps it from slipping.
    when: has_net_check and is_sheared
    require: member_load <= net_resistance
    advice: Use a wider, thicker or stronger member, or fewer holes across it.
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: net-section
    title: The gross and net sections of the plates carry the load
    manual: yes
    when: carries_shear
    answers: [connection.net_area]
    reason: The holes weaken the plates, whose widths the document does not give.
    advice: Check the sections of the member and of every cover plate or gusset to EN 1993-1-1.
    cite: {source: en, clause: "3.10"}
    standing: confirmed
  - id: block-tearing
    title: No block tears out of a plate
    manual: yes
    when: plates_can_tear and (has_pitch or has_gauge)
    reason: A group of bolts can tear a whole block out of a plate before any one bolt reaches its resistance.
    advice: Check block tearing of each plate.
    cite: {source: en, clause: 3.10.2}
    standing: confirmed
  # A pattern, and a table of forces from a model, ask about prying themselves.
  - id: prying
    title: The bolts' tension includes prying
    manual: yes
    when: carries_tension and not given(pattern) and not given(bolt_forces)
    reason: A plate that bends levers its bolts, and adds to their tension.
    advice: Check the plate as a T-stub, and state the tension with its prying force.
    cite: {source: en, clause: "3.11"}
    standing: confirmed
  - id: plate-buckling
    title: The compressed plate does not buckle between its bolts
    manual: yes
    when: >-
      carries_shear and (is_compressed or pushes_and_pulls) and has_pitch
      and (widest_spacing if by_coordinates else bolt_pitch) > stocky_pitch
    reason: A thin plate in compression buckles between two rows of bolts.
    advice: Check it as a strut of 0.6 times the pitch, or shorten the pitch.
    cite: {source: en, clause: "table 3.3, note 2"}
    standing: confirmed
  - id: contact
    title: The plates carry the compression by contact
    manual: yes
    when: any(states_tension and -min_axial_load > tension_resistance for case in loads)
    reason: Compression passes from plate to plate and not through the bolts, so no check of a bolt limits it.
    advice: Check the parts in compression.
    reading: We ask for this only where the compression at one bolt is more than that bolt could carry in tension.
    cite: {source: en, clause: table 3.2}
cannot_matter:
  - what: [connection.net_area]
    when: not carries_shear
    because: No load pulls on the net section.
