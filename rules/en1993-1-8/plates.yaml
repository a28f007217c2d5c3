# The plates that the bolt passes through. Washers and packings do not bear.
format: boltproof-library/1
include: [library/catalogue-steels]
tables:
  - id: plate_steels
    title: Nominal strengths of structural steels
    cite: {source: catalogue_en_1993, clause: table 3.1}
    standing: confirmed
    note: For S355 some tables give a tensile strength of 510 MPa, and the United Kingdom's 470 MPa.
    keys:
      - {name: material, synonyms: materials}
      - {name: thickness, match: band, unit: mm}
    columns: {yield_strength: MPa, tensile_strength: MPa}
    rows:
      - [S235JR | S235J0 | S235J2, x <= 40, 235, 360]
      - [S235JR | S235J0 | S235J2, 40 < x <= 80, 215, 360]
      - [S275JR | S275J0 | S275J2, x <= 40, 275, 430]
      - [S275JR | S275J0 | S275J2, 40 < x <= 80, 255, 410]
      - [S355JR | S355J0 | S355J2 | S355K2, x <= 40, 355, 490]
      - [S355JR | S355J0 | S355J2 | S355K2, 40 < x <= 80, 335, 470]
      - [S450 | S450J0, x <= 40, 440, 550]
      - [S460N | S460NL, x <= 40, 460, 540]
values:
  - id: is_plate
    title: The part is a plate
    for: part in clamp.parts
    formula: not given(part.kind) or part.kind == "plate"
  - id: plate_count
    title: Number of plates
    symbol: n_p
    formula: sum(1 for part in clamp.parts if is_plate[part])
  - id: is_outer
    title: The plate lies under the head or the nut
    for: part in clamp.parts
    when: is_plate[part]
    formula: >-
      position(part) == min(position(other) for other in clamp.parts if is_plate[other])
      or position(part) == max(position(other) for other in clamp.parts if is_plate[other])
  - id: plate_strength
    title: Tensile strength of the plate
    symbol: f_u
    unit: MPa
    for: part in clamp.parts
    when: is_plate[part]
    stated: part.tensile_strength
    cases:
      - when: listed(plate_steels[part.material, part.thickness].tensile_strength)
        formula: plate_steels[part.material, part.thickness].tensile_strength
      - when: part.thickness <= 80 [mm]
        formula: structural_steels[part.material].tensile_strength
      - formula: part.tensile_strength
    cite: {source: catalogue_en_1993, clause: table 3.1}
    standing: confirmed
  - id: plate_yield
    title: Yield strength of the plate
    symbol: f_y
    unit: MPa
    for: part in clamp.parts
    when: is_plate[part] and (given(part.material) or given(part.yield_strength) or given(connection.net_area))
    stated: part.yield_strength
    cases:
      - when: listed(plate_steels[part.material, part.thickness].yield_strength)
        formula: plate_steels[part.material, part.thickness].yield_strength
      - when: part.thickness <= 80 [mm]
        formula: structural_steels[part.material].yield_strength
      - formula: part.yield_strength
    cite: {source: catalogue_en_1993, clause: table 3.1}
    standing: confirmed
  - id: bearing_thickness
    title: Thickness that bears
    symbol: t
    unit: mm
    for: part in clamp.parts
    when: is_plate[part]
    cases:
      - when: is_countersunk and position(part) == min(position(other) for other in clamp.parts if is_plate[other])
        formula: part.thickness - clamp.countersink_depth / 2
        cite: {source: en, clause: "table 3.4, note 2"}
      - formula: part.thickness
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: shear_planes
    title: Number of shear planes
    symbol: n_s
    stated: clamp.slip_planes
    cases:
      - when: given(clamp.parts) and plate_count == 2
        formula: "1"
      - formula: "1"
        assumption: One plane carries the whole load across the bolt. For double shear, state clamp.slip_planes.
        basis: safe-side
    cite: {source: en, clause: table 3.4}
    standing: confirmed
  - id: is_structural
    title: The part is of a steel and a thickness that the standard covers
    for: part in clamp.parts
    when: is_plate[part] or (part.kind == "packing" and given(part.material))
    cases:
      - when: is_plate[part] and part.thickness < 3 [mm]
        formula: "false"
      - when: >-
          given(part.material) and not listed(plate_steels[part.material, 10 [mm]].yield_strength)
          and not listed(structural_steels[part.material].kind)
        formula: >-
          unknown("The standard covers the structural steels from S235 to S460, and this material is not listed as one. If it
          is one, state its nominal tensile_strength in place of the material.")
      - when: given(part.material)
        formula: "true"
      - when: 340 [MPa] <= plate_strength[part] <= 570 [MPa] and (not given(part.yield_strength) or part.yield_strength <= 460 [MPa])
        formula: "true"
        assumption: A plate that states only its strength is of a structural steel from S235 to S460.
        basis: usual-practice
      - formula: unknown("No structural steel from S235 to S460 has this nominal strength. State the plate's material.")
    reading: The least thickness and the bounds of strength are ours.
    cite: {source: en, clause: "1.1"}
    standing: confirmed
  - id: has_every_plate
    title: A plate is listed on both sides of each shear plane
    cases:
      - when: plate_count > shear_planes
        formula: "true"
      - formula: unknown("List every plate that the bolt passes through under clamp.parts. There is one more than there are shear planes.")
rules:
  - id: plates
    title: Every plate is listed, of structural steel and at least 3 mm thick
    reason: The resistances hold for plates of S235 to S460, and the weakest plate may be any of them.
    require: >-
      has_every_plate
      and all(is_structural[part] for part in clamp.parts if is_plate[part] or (part.kind == "packing" and given(part.material)))
    advice: Use plates of at least 3 mm. For thinner sheet, EN 1993-1-3 has rules of its own.
    cite: {source: en, clause: "1.1"}
    standing: confirmed
refusals:
  - field: clamp.parts.tensile_strength
    require: >-
      item.tensile_strength <= 1.1 * (plate_steels[item.material, 10 [mm]].tensile_strength
      if listed(plate_steels[item.material, 10 [mm]].tensile_strength) else structural_steels[item.material].tensile_strength)
    text: That is well above the nominal strength of this steel. State the nominal value, not a certificate's, or correct the material.
  - field: clamp.parts.yield_strength
    require: >-
      item.yield_strength <= 1.1 * (plate_steels[item.material, 10 [mm]].yield_strength
      if listed(plate_steels[item.material, 10 [mm]].yield_strength) else structural_steels[item.material].yield_strength)
    text: That is well above the nominal strength of this steel. State the nominal value, not a certificate's, or correct the material.
  - field: clamp.countersink_depth
    require: clamp.countersink_depth <= first(part_thickness[part] for part in clamp.parts)
    text: The countersink is deeper than the part under the head. Check both, and list the parts from the head to the nut.
cannot_matter:
  - what: [clamp.parts.yield_strength]
    when: >-
      all(not is_plate[part] or part.yield_strength >= 0.55 * plate_strength[part] for part in clamp.parts if given(part.yield_strength))
    because: Bearing and punching rest on the tensile strength of the plates, with which it agrees.
  - what: [clamp.parts.tensile_strength]
    when: not carries_shear or any(given(part.tensile_strength) and not is_plate[part] for part in clamp.parts)
    because: No bolt bears on this part or could punch through it.
  - what: [clamp.countersink_depth]
    when: not carries_shear and not carries_tension
    because: The bolt carries no load.
