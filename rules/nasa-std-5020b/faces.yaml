# The pressure under the head, the nut and their washers. The standard asks for the check, and the memorandum gives it.
format: boltproof-library/1
values:
  - id: bears_load
    title: The part's strength is checked
    for: part in clamp.parts
    cases:
      - when: >-
          is_plate[part] or given(part.material) or given(part.limit_pressure) or given(part.bearing_yield)
          or given(part.bearing_strength) or given(part.yield_strength) or given(part.tensile_strength)
        formula: "true"
      - formula: "false"
        assumption: A washer of no stated material is hard enough for its bolt.
        basis: usual-practice
    cite: {source: tm, clause: eq. 75}
  - id: part_bearing_yield
    title: Bearing yield strength of the part
    symbol: F_bry
    unit: MPa
    for: part in clamp.parts
    when: bears_load[part]
    stated: part.bearing_yield
    cases:
      - when: given(part.yield_strength)
        formula: part.yield_strength
        assumption: A part yields in bearing at its yield strength in tension.
        basis: safe-side
      - when: given(part.material) and listed(catalogue_materials[part.material].yield_strength)
        formula: >-
          catalogue_materials[part.material].yield_strength
          * (min(part.tensile_strength / catalogue_materials[part.material].tensile_strength, 1) if given(part.tensile_strength) else 1)
        assumption: A part yields in bearing at its yield strength in tension.
        basis: safe-side
      - when: >-
          not is_plate[part] and not given(part.tensile_strength)
          and given(part.material) and listed(catalogue_materials[part.material].limit_pressure)
        formula: catalogue_materials[part.material].limit_pressure
      - when: not is_plate[part] and given(part.limit_pressure)
        formula: part.limit_pressure
      - formula: part.bearing_yield
  - id: part_bearing_strength
    title: Ultimate bearing strength of the part
    symbol: F_bru
    unit: MPa
    for: part in clamp.parts
    when: bears_load[part]
    stated: part.bearing_strength
    cases:
      - when: given(part.tensile_strength)
        formula: part.tensile_strength
        assumption: A part fails in bearing at its tensile strength.
        basis: safe-side
      - when: given(part.material) and listed(catalogue_materials[part.material].tensile_strength)
        formula: max(catalogue_materials[part.material].tensile_strength, part_bearing_yield[part])
        assumption: A part fails in bearing at its tensile strength.
        basis: safe-side
      - when: not is_plate[part]
        formula: part_bearing_yield[part]
        assumption: A washer fails in bearing where it yields.
        basis: safe-side
      - formula: part.bearing_strength
  - id: face_limit
    title: Pressure at which the part's face yields
    symbol: p_y
    unit: MPa
    for: part in clamp.parts
    when: bears_load[part]
    cases:
      - when: given(part.limit_pressure)
        formula: min(part.limit_pressure, part.bearing_yield) if given(part.bearing_yield) else part.limit_pressure
      - when: >-
          not (given(part.bearing_yield) or given(part.yield_strength) or given(part.tensile_strength))
          and given(part.material) and listed(catalogue_materials[part.material].limit_pressure)
        formula: catalogue_materials[part.material].limit_pressure
      - formula: part_bearing_yield[part]
  - id: depth_of_part
    title: Thickness between the head and the part
    symbol: z_i
    unit: mm
    for: part in clamp.parts
    formula: sum(part_thickness[other] for other in clamp.parts if position(other) < position(part))
  - id: spread_diameter
    title: Diameter over which the bolt's load reaches the part
    symbol: d_h,0
    unit: mm
    for: part in clamp.parts
    when: bears_load[part]
    cases:
      - when: given(tapped)
        formula: bearing_diameter + depth_of_part[part]
      - formula: >-
          min(bearing_diameter + depth_of_part[part],
          nut_bearing_diameter + clamp_length - depth_of_part[part] - part_thickness[part])
    reading: Through a washer or plate, we let the diameter grow by that part's thickness.
    cite: {source: tm, clause: eq. 75}
  - id: face_diameter
    title: Outer diameter of the part's loaded face
    symbol: d_h
    unit: mm
    for: part in clamp.parts
    when: bears_load[part]
    formula: >-
      min(min(spread_diameter[part], clamp.outer_diameter if given(clamp.outer_diameter) else spread_diameter[part],
      part_outside[other] if given(other.outer_diameter) or given(other.standard) else spread_diameter[part])
      for other in clamp.parts if abs(position(other) - position(part)) <= 1)
    note: It is no wider than the part itself, or one that it touches.
  - id: face_bore
    title: Inner diameter of the loaded faces
    symbol: d_t
    unit: mm
    formula: >-
      max(max(hole_diameter, clamp.chamfer_diameter if given(clamp.chamfer_diameter) else hole_diameter,
      part_inside[part] if given(part.inner_diameter) or given(part.standard) else hole_diameter) for part in clamp.parts)
    reading: We take the widest hole, chamfer or washer bore for every face.
    cite: {source: tm, clause: eq. 75}
  - id: face_area
    title: Area of the part's loaded face
    symbol: A_br
    unit: mm^2
    for: part in clamp.parts
    when: bears_load[part]
    formula: pi / 4 * max(face_diameter[part]^2 - face_bore^2, 0)
    cite: {source: tm, clause: eq. 75}
    standing: printed
  - id: face_yield_load
    title: Bolt load that yields the weakest face
    symbol: P_bry,h
    unit: N
    formula: min(face_limit[part] * face_area[part] for part in clamp.parts if bears_load[part])
    cite: {source: tm, clause: eq. 75}
    standing: printed
  - id: face_ultimate_load
    title: Bolt load that crushes the weakest face
    symbol: P_bru,h
    unit: N
    formula: >-
      min((part.bearing_strength if given(part.bearing_strength) else max(part_bearing_strength[part], face_limit[part]))
      * face_area[part] for part in clamp.parts if bears_load[part])
    cite: {source: tm, clause: eq. 75}
    standing: printed
  - id: yield_bolt_load
    title: Load in the bolt at the yield level
    symbol: P_b,y
    unit: N
    formula: >-
      max(max_preload + yield_fitting_factor * yield_safety * load_factor * axial_load,
      yield_fitting_factor * yield_safety * axial_load)
    reading: We add the fitting factor, and take no less than the load on an open joint.
    cite: {source: tm, clause: eq. 17}
    standing: printed
  - id: ultimate_bolt_load
    title: Load in the bolt at the ultimate level
    symbol: P_b,u
    unit: N
    formula: max(max_preload + load_factor * ultimate_tension, ultimate_tension)
    cite: {source: tm, clause: eq. 17}
    standing: printed
rules:
  - id: head-bearing
    title: Bearing under the head and the nut
    reason: A face that yields lets the preload go, and one that is crushed lets the head through.
    require: yield_bolt_load <= face_yield_load and ultimate_bolt_load <= face_ultimate_load
    margin_of_safety: yes
    answers: [bearing]
    advice: Add a hard, thick washer, lower the preload, or state the part's bearing_yield and bearing_strength.
    cite: {source: tm, clause: eq. 75}
    standing: printed
refusals:
  - field: clamp.parts.bearing_strength
    require: >-
      listed(unstated_conditions[item.material].kind) or item.bearing_strength <= 3 * catalogue_materials[item.material].tensile_strength
    text: That is over three times the tensile strength of the part's material. Correct the strength or the material.
  - field: clamp.parts.bearing_yield
    require: >-
      listed(unstated_conditions[item.material].kind) or item.bearing_yield <= 3 * catalogue_materials[item.material].tensile_strength
    text: That is over three times the tensile strength of the part's material. Correct the strength or the material.
cannot_matter:
  - what: [clamp.parts.yield_strength]
    when: all(given(part.bearing_yield) for part in clamp.parts if given(part.yield_strength))
    because: The part is checked in bearing, and the document states its bearing yield strength.
  - what: [clamp.parts.tensile_strength]
    when: all(given(part.bearing_strength) for part in clamp.parts if given(part.tensile_strength))
    because: The part is checked in bearing, and the document states its bearing strength.
