# R3: the clamped parts as cones and a sleeve.
format: boltproof-library/1
values:
  - id: outer_diameter
    title: Outer diameter at the interface
    symbol: D_A
    unit: mm
    stated: clamp.outer_diameter
    cite: {source: vdi, clause: R3}
    standing: reproduced
  - id: is_plate
    title: The part is a plate, not a washer
    for: part in clamp.parts
    formula: not given(part.kind) or part.kind in ("plate", "packing")
    cite: {source: vdi, clause: R10}
    standing: confirmed
  - id: cone_kind
    title: "Cone model: 1 for two cones, 2 for one"
    symbol: w
    cases:
      - when: given(clamp.cone)
        formula: 2 if clamp.cone == "tapped" else 1
      - when: given(tapped)
        formula: "2"
      - formula: "1"
    cite: {source: vdi, clause: "R3, eq. 39"}
    standing: reproduced
  - id: cone_diameter
    title: Diameter at which the cone starts
    symbol: d_Wm
    unit: mm
    stated: clamp.cone_diameter
    cases:
      - when: not given(tapped) and (given(nut) or not bolt.head in ("hex", "socket", "stud"))
        formula: (bearing_diameter + nut_bearing_diameter) / 2
        standing: confirmed
      - formula: bearing_diameter
    cite: {source: vdi, clause: R3}
    standing: reproduced
  - id: has_cone
    title: The parts are wider than the bearing face
    cases:
      - when: hole_diameter < min(outer_diameter, cone_diameter, bearing_diameter)
        formula: outer_diameter > cone_diameter
      - formula: unknown("The hole is as wide as the bearing face or the parts, so there is nothing to compress.")
    cite: {source: vdi, clause: R3}
    standing: confirmed
  - id: support_diameter
    title: Diameter of the body that supports the cone
    symbol: D'_A
    unit: mm
    when: has_cone
    stated: clamp.support_diameter
    formula: outer_diameter
    assumption: The parts are as wide throughout as at the interface.
    basis: usual-practice
    cite: {source: vdi, clause: "R3, eq. 42 and 43"}
    standing: reproduced
  - id: cone_slope
    title: Tangent of the cone's angle
    symbol: tan φ
    when: has_cone
    cases:
      - when: support_diameter < cone_diameter
        formula: unknown("The support diameter is less than the bearing face, so no cone can form. Correct it, or leave it out.")
      - when: cone_kind == 2
        formula: 0.348 + 0.013 * ln(clamp_length / cone_diameter) + 0.193 * ln(support_diameter / cone_diameter)
        cite: {source: vdi, clause: "R3, eq. 42"}
      - formula: 0.362 + 0.032 * ln(clamp_length / (2 * cone_diameter)) + 0.153 * ln(support_diameter / cone_diameter)
    cite: {source: vdi, clause: "R3, eq. 43"}
    standing: reproduced
  - id: limit_diameter
    title: Diameter that a full cone reaches
    symbol: D_A,Gr
    unit: mm
    when: has_cone
    formula: cone_diameter + cone_kind * clamp_length * cone_slope
    cite: {source: vdi, clause: "R3, eq. 39"}
    standing: reproduced
  - id: body_diameter
    title: Greatest diameter of the compressed body
    symbol: D
    unit: mm
    cases:
      - when: has_cone
        formula: min(outer_diameter, limit_diameter)
      - formula: outer_diameter
        standing: confirmed
    cite: {source: vdi, clause: "R3, eq. 40 and 41"}
    standing: reproduced
  - id: sleeve_height
    title: Height of the sleeve
    symbol: l_H
    unit: mm
    cases:
      - when: not has_cone
        formula: clamp_length
        standing: confirmed
      - when: outer_diameter >= limit_diameter
        formula: 0 [mm]
      - formula: clamp_length - (body_diameter - cone_diameter) / (cone_kind * cone_slope)
    cite: {source: vdi, clause: "R3, eq. 41"}
    standing: reproduced
  - id: layered
    title: The parts differ in modulus or width
    formula: >-
      max(part_modulus[part] for part in clamp.parts) > min(part_modulus[part] for part in clamp.parts)
      or any(given(part.outer_diameter) or given(part.standard) for part in clamp.parts)
    cite: {source: vdi, clause: R3}
    standing: confirmed
  - id: parts_modulus
    title: Modulus of the parts together
    symbol: E_P
    unit: MPa
    when: not layered or given(clamp.eccentric)
    cases:
      - when: layered
        formula: clamp_length / sum(part_thickness[part] / part_modulus[part] for part in clamp.parts)
        reading: In bending, parts of different modulus count in series by their thickness.
        standing: unconfirmed
      - formula: first(part_modulus[part] for part in clamp.parts)
    cite: {source: vdi, clause: R3}
    standing: reproduced
  - id: cone_resilience
    title: Resilience of the cones
    symbol: δ_P,V
    unit: mm/N
    when: has_cone and not layered
    formula: >-
      2 / (cone_kind * pi * parts_modulus * hole_diameter * cone_slope)
      * ln((cone_diameter + hole_diameter) * (body_diameter - hole_diameter)
      / ((cone_diameter - hole_diameter) * (body_diameter + hole_diameter)))
    cite: {source: vdi, clause: "R3, eq. 40"}
    standing: reproduced
  - id: sleeve_resilience
    title: Resilience of the sleeve
    symbol: δ_P,H
    unit: mm/N
    when: sleeve_height > 0 and not layered
    formula: 4 * sleeve_height / (pi * parts_modulus * (body_diameter^2 - hole_diameter^2))
    cite: {source: vdi, clause: "R3, eq. 41"}
    standing: reproduced
  - id: body_resilience
    title: Resilience of the compressed body
    symbol: δ_P,K
    unit: mm/N
    cases:
      - when: layered
        formula: sum(part_resilience[part] for part in clamp.parts)
        standing: confirmed
      - when: not has_cone
        formula: sleeve_resilience
        standing: confirmed
      - when: sleeve_height > 0
        formula: cone_resilience + sleeve_resilience
      - formula: cone_resilience
    cite: {source: vdi, clause: "R3, eq. 40 and 41"}
    standing: reproduced
  - id: parts_resilience
    title: Resilience of the parts
    symbol: δ_P
    unit: mm/N
    stated: clamp.parts_resilience
    formula: body_resilience
    cite: {source: vdi, clause: "R3, eq. 40 and 41"}
    standing: reproduced
