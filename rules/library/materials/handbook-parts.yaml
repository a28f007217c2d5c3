format: boltproof-library/1
include: [library/handbook-materials]
values:
  - id: is_common_washer
    title: The part is a washer of no named material, or just of steel
    for: part in clamp.parts
    formula: >-
      not is_plate[part] and (not given(part.material)
      or (listed(materials[part.material].kind) and materials[part.material].kind == "steel"
      and not listed(materials[part.material].limit_pressure)))
    cite: {source: kur, clause: "3.4"}
    standing: printed
  - id: part_modulus
    title: Modulus of the part
    symbol: E_P
    unit: MPa
    for: part in clamp.parts
    when: not is_spring[part] or not given(part.stiffness)
    stated: part.modulus
    cases:
      - when: not given(part.material) and is_common_washer[part] and not is_spring[part]
        formula: materials["steel"].modulus
        assumption: The washer is of steel.
        basis: usual-practice
      - formula: materials[part.material].modulus
    cite: {source: civ, clause: table 23}
    standing: printed
  - id: is_plate
    title: The part is a plate, not a washer
    for: part in clamp.parts
    formula: not given(part.kind) or part.kind in ("plate", "packing")
    cite: {source: kur, clause: "3.4"}
    standing: printed
  - id: is_spring
    title: The part is an elastic washer
    for: part in clamp.parts
    formula: given(part.kind) and part.kind == "elastic-washer"
    cite: {source: kur, clause: "4.5"}
    standing: printed
  - id: first_plate
    title: Place of the first plate
    formula: first(position(part) for part in clamp.parts if is_plate[part])
    cite: {source: kur, clause: "4.5"}
    standing: printed
  - id: last_plate
    title: Place of the last plate
    formula: last(position(part) for part in clamp.parts if is_plate[part])
    cite: {source: kur, clause: "4.5"}
    standing: printed
  - id: works_with_bolt
    title: The part is an elastic washer under the head or nut
    for: part in clamp.parts
    formula: is_spring[part] and (position(part) < first_plate or (position(part) > last_plate and not given(tapped)))
    note: The working load presses such a washer harder, so it counts with the bolt and not with the parts.
    cite: {source: kur, clause: "4.5"}
    standing: printed
  - id: spring_resilience
    title: Resilience of the elastic washer
    symbol: δ_e
    unit: mm/N
    for: part in clamp.parts
    when: is_spring[part]
    cases:
      - when: not given(part.stiffness) and given(part.outer_diameter) and given(part.inner_diameter)
        formula: part.thickness / (part_modulus[part] * pi / 4 * (part.outer_diameter^2 - part.inner_diameter^2))
      - formula: 1 / part.stiffness
    cite: {source: kur, clause: eq. 4.19}
    standing: printed
  - id: washer_resilience
    title: Resilience of the elastic washers under head and nut
    symbol: δ_e,C
    unit: mm/N
    formula: sum(spring_resilience[part] for part in clamp.parts if works_with_bolt[part])
    cite: {source: kur, clause: "4.5"}
    standing: printed
