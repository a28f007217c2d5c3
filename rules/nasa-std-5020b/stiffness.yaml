# The bolt's share of a tensile load (4.4.1). The standard gives no stiffnesses, so they are the memorandum's.
format: boltproof-library/1
tables:
  - id: bolt_alloys
    title: Alloys of aerospace bolts
    reading: >-
      The name gives the modulus and the expansion. The strength depends on the bolt's specification, so it is stated.
      The ceiling above which we refuse it is ours.
    keys:
      - {name: grade}
    columns: {material: text, ceiling: MPa}
    rows:
      - [A-286 | S66286, A-286, 1600]
      - [Inconel 718 | Alloy 718 | N07718, Inconel 718, 2000]
      - [Ti-6Al-4V | TiAl6V4 | Ti64, Ti-6Al-4V, 1400]
values:
  - id: bolt_material
    title: Material of the bolt
    when: given(bolt.grade)
    cases:
      - when: listed(bolt_alloys[bolt.grade].material)
        formula: bolt_alloys[bolt.grade].material
      - when: catalogue_grades[bolt.grade, diameter].kind == "steel"
        formula: '"steel"'
      - when: catalogue_grades[bolt.grade, diameter].kind == "austenitic-steel"
        formula: '"austenitic steel"'
      - formula: unknown("No table gives this bolt's material. State bolt.modulus and bolt.expansion.")
  - id: bolt_modulus
    title: Modulus of the bolt
    symbol: E_b
    unit: GPa
    stated: bolt.modulus
    formula: catalogue_materials[bolt_material].modulus if given(bolt.grade) else bolt.modulus
  - id: is_plate
    title: The part is no washer
    for: part in clamp.parts
    formula: not given(part.kind) or not part.kind in ("washer", "elastic-washer")
  - id: part_modulus
    title: Modulus of the part
    symbol: E_i
    unit: GPa
    for: part in clamp.parts
    stated: part.modulus
    cases:
      - when: given(part.material)
        formula: catalogue_materials[part.material].modulus
      - when: not is_plate[part]
        formula: catalogue_materials["steel"].modulus
        assumption: A washer of no stated material is of steel.
        basis: usual-practice
        cite: {source: washer_sizes}
      - formula: part.modulus
  - id: tapped_modulus
    title: Modulus of the tapped part
    symbol: E_n
    unit: GPa
    when: given(tapped)
    stated: tapped.modulus
    formula: catalogue_materials[tapped.material].modulus
  - id: grip_length
    title: Length that the preload compresses
    symbol: L
    unit: mm
    cases:
      - when: given(tapped)
        formula: clamp_length + tapped.engagement / 2
        reading: The thread starts at the tapped part's face, and the grip ends in the middle of it.
        cite: {source: tm, clause: eq. 42}
      - formula: clamp_length
    cite: {source: tm, clause: eq. 31}
    standing: printed
  - id: parts_modulus
    title: Modulus of the clamped parts together
    symbol: E_j
    unit: GPa
    formula: >-
      grip_length / (sum(part_thickness[part] / part_modulus[part] for part in clamp.parts)
      + (tapped.engagement / 2 / tapped_modulus if given(tapped) else 0))
    cite: {source: tm, clause: eq. 34}
    standing: printed
  - id: bolt_stiffness
    title: Stiffness of the bolt
    symbol: k_b
    unit: N/mm
    cases:
      - when: given(clamp.bolt_resilience)
        formula: 1 / clamp.bolt_resilience
      - formula: nominal_area * bolt_modulus / grip_length
    cite: {source: tm, clause: eq. 32}
    standing: printed
  - id: cone_stiffness
    title: Stiffness of wide parts
    symbol: k_c,0
    unit: N/mm
    when: not given(clamp.parts_resilience)
    cases:
      - when: given(bolt.head) and bolt.head == "countersunk"
        formula: unknown("A countersunk head shortens the grip. State clamp.bolt_resilience and clamp.parts_resilience.")
      - when: given(tapped)
        formula: pi * parts_modulus * diameter / ln(5 * (2 * grip_length + 0.5 * diameter) / (2 * grip_length + 2.5 * diameter))
        cite: {source: tm, clause: eq. 44}
      - formula: pi * parts_modulus * diameter / (2 * ln(5 * (grip_length + 0.5 * diameter) / (grip_length + 2.5 * diameter)))
    cite: {source: tm, clause: eq. 33}
    standing: printed
  - id: is_narrow
    title: The width of a clamped part is stated
    formula: given(clamp.outer_diameter) or any(is_plate[part] and given(part.outer_diameter) for part in clamp.parts)
  - id: narrowest_part
    title: Least outer diameter of the clamped parts
    symbol: D_c
    unit: mm
    when: is_narrow
    cases:
      - when: not given(clamp.outer_diameter)
        formula: min(part.outer_diameter for part in clamp.parts if is_plate[part] and given(part.outer_diameter))
      - formula: >-
          min(min(part.outer_diameter, clamp.outer_diameter) if is_plate[part] and given(part.outer_diameter)
          else clamp.outer_diameter for part in clamp.parts)
  - id: has_inner_spring
    title: A plate is a spring, or lies on one
    formula: >-
      any((is_plate[part] and given(part.stiffness))
      or (given(part.kind) and part.kind == "elastic-washer"
      and any(is_plate[other] and position(other) < position(part) for other in clamp.parts)
      and (given(tapped) or any(is_plate[other] and position(other) > position(part) for other in clamp.parts)))
      for part in clamp.parts)
    reading: A spring under the head or the nut eases the bolt until it is flat, and we take no credit for it.
  - id: parts_stiffness
    title: Stiffness of the clamped parts
    symbol: k_c
    unit: N/mm
    cases:
      - when: given(clamp.parts_resilience)
        formula: 1 / clamp.parts_resilience
      - when: has_inner_spring
        formula: unknown("A spring between the plates gives the bolt most of the load. State clamp.parts_resilience.")
      - when: is_narrow
        formula: min(cone_stiffness, parts_modulus * pi / 4 * (narrowest_part^2 - hole_diameter^2) / grip_length)
        reading: Narrow parts are no stiffer than a sleeve of their least diameter.
      - formula: cone_stiffness
        assumption: The parts are as wide as the load spreads in them.
        basis: usual-practice
    cite: {source: tm, clause: eq. 33}
    standing: printed
  - id: stiffness_factor
    title: Stiffness factor
    symbol: φ
    formula: bolt_stiffness / (bolt_stiffness + parts_stiffness)
    cite: {source: nasa, clause: eq. 9}
    standing: printed
  - id: load_introduction
    title: Load introduction factor
    symbol: n
    stated: clamp.load_introduction
    cases:
      - when: count(part for part in clamp.parts if is_plate[part]) < (1 if given(tapped) else 2)
        formula: "1"
        assumption: The load enters under the head and the nut.
        basis: safe-side
      - when: given(tapped)
        formula: 1 - first(part_thickness[part] for part in clamp.parts if is_plate[part]) / (2 * grip_length)
        assumption: The load enters in the middle of the first plate.
        basis: usual-practice
        cite: {source: tm, clause: eq. 46}
      - formula: >-
          1 - (first(part_thickness[part] for part in clamp.parts if is_plate[part])
          + last(part_thickness[part] for part in clamp.parts if is_plate[part])) / (2 * grip_length)
        assumption: The load enters in the middle of the outer plates.
        basis: usual-practice
    reading: We count washers between the loading planes, which gives the bolt a little more.
    cite: {source: tm, clause: eq. 35}
    standing: printed
  - id: load_factor
    title: The bolt's share of a tensile load
    symbol: nφ
    stated: clamp.load_factor
    formula: load_introduction * stiffness_factor
    cite: {source: nasa, clause: eq. 8}
    standing: printed
refusals:
  - field: clamp.load_factor
    require: clamp.load_factor <= clamp.load_introduction
    text: The load factor is n times φ, so it cannot exceed n. Check both.
  - field: bolt.tensile_strength
    require: bolt.tensile_strength <= bolt_alloys[bolt.grade].ceiling
    text: No bolt of this alloy is so strong. Correct the strength or the grade.
