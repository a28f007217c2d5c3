# The preload in service: relaxation, creep and temperature (4.3, A.3).
format: boltproof-library/1
parameters:
  - id: assembly_temperature
    title: Temperature at assembly
    symbol: T_0
    value: 20 degC
    min: -50 degC
    max: 100 degC
    reading: The joint is assembled in a room.
    cite: {source: tm, clause: eq. 10}
  - id: coldest
    title: Lowest temperature that this pack covers
    symbol: T_cold
    value: -255 degC
    min: -273 degC
    max: 20 degC
    tighter: higher
    reading: The standard sets no limit. Ours takes in liquid hydrogen.
    cite: {source: nasa, clause: "4.3"}
  - id: hottest
    title: Highest temperature that this pack covers
    symbol: T_hot
    value: 300 degC
    min: 20 degC
    max: 1000 degC
    tighter: lower
    reading: The standard sets no limit. Above ours, creep governs and constant moduli mislead.
    cite: {source: nasa, clause: "4.3"}
values:
  - id: is_all_metal
    title: Nothing shows a clamped or tapped part that is not of metal
    formula: >-
      (not given(clamp.parts) or all(listed(catalogue_materials[part.material].kind) if given(part.material)
      else not given(part.modulus) or part.modulus >= 40 [GPa] for part in clamp.parts))
      and (listed(catalogue_materials[tapped.material].kind) if given(tapped.material)
      else not given(tapped.modulus) or tapped.modulus >= 40 [GPa])
    reading: A part is of metal if the catalogue knows its material, or if it names none and is as stiff as magnesium.
    cite: {source: nasa, clause: table 1}
  - id: relaxation
    title: Share of the preload that relaxes
    symbol: r
    stated: clamp.relaxation
    cases:
      - when: is_all_metal
        formula: "0.05"
        assumption: The clamped parts are all of metal, with no soft coating, so 5 % of the preload relaxes.
        basis: usual-practice
      - formula: clamp.relaxation
    cite: {source: nasa, clause: table 1}
    standing: reproduced
  - id: relaxation_loss
    title: Loss of preload by relaxation
    symbol: P_pr
    unit: N
    formula: relaxation * min_initial_preload
    cite: {source: nasa, clause: table 1}
    standing: reproduced
  - id: creep_loss
    title: Loss of preload by creep
    symbol: P_pc
    unit: N
    stated: clamp.creep_loss
    cases:
      - when: is_all_metal
        formula: 0 [N]
        assumption: Nothing in the joint creeps.
        basis: usual-practice
      - formula: clamp.creep_loss
    cite: {source: nasa, clause: eq. 2}
    standing: printed

  - id: calculates_heat
    title: Some case states a temperature and no change of preload
    formula: >-
      given(loads)
      and any((given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change) for case in loads)
  - id: bolt_expansion
    title: Expansion of the bolt
    symbol: α_b
    unit: 1/K
    when: calculates_heat
    stated: bolt.expansion
    formula: catalogue_materials[bolt_material].expansion if given(bolt.grade) else bolt.expansion
  - id: part_expansion
    title: Expansion of the part
    symbol: α_i
    unit: 1/K
    for: part in clamp.parts
    when: calculates_heat
    stated: part.expansion
    cases:
      - when: given(part.material)
        formula: catalogue_materials[part.material].expansion
      - when: not is_plate[part]
        formula: catalogue_materials["steel"].expansion
        assumption: A washer of no stated material is of steel.
        basis: usual-practice
        cite: {source: washer_sizes}
      - formula: part.expansion
  - id: parts_expansion
    title: Expansion of the clamped parts together
    symbol: α_j
    unit: 1/K
    when: calculates_heat
    cases:
      - when: not given(tapped)
        formula: sum(part_expansion[part] * part_thickness[part] for part in clamp.parts) / clamp_length
      - when: given(tapped.material) and listed(catalogue_materials[tapped.material].expansion)
        formula: >-
          (sum(part_expansion[part] * part_thickness[part] for part in clamp.parts)
          + catalogue_materials[tapped.material].expansion * tapped.engagement / 2) / grip_length
      - formula: unknown("No table gives the tapped part's expansion. State a tapped.material that has one, or each case's preload_change.")
    cite: {source: tm, clause: eq. 10}
  - id: parts_warming
    title: Rise of the parts' temperature
    symbol: ΔT_j
    unit: K
    when: (given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change)
    formula: case.temperature - assembly_temperature
  - id: bolt_warming
    title: Rise of the bolt's temperature
    symbol: ΔT_b
    unit: K
    when: (given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change)
    formula: case.bolt_temperature - assembly_temperature if given(case.bolt_temperature) else parts_warming
  - id: service_stiffness
    title: Stiffness of bolt and parts in series, at temperature
    symbol: k_T
    unit: N/mm
    when: (given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change)
    cases:
      - when: given(case.bolt_modulus) or given(case.parts_modulus)
        formula: >-
          1 / ((bolt_modulus / case.bolt_modulus if given(case.bolt_modulus) else 1) / bolt_stiffness
          + (parts_modulus / case.parts_modulus if given(case.parts_modulus) else 1) / parts_stiffness)
      - formula: stiffness_factor * parts_stiffness
        assumption: The moduli do not change with temperature.
        basis: usual-practice
    cite: {source: tm, clause: eq. 10}
    standing: printed
  - id: thermal_change
    title: Change of preload with temperature
    symbol: P_th
    unit: N
    when: (given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change)
    cases:
      - when: parts_warming == 0 and bolt_warming == 0
        formula: 0 [N]
      - formula: service_stiffness * grip_length * (parts_expansion * parts_warming - bolt_expansion * bolt_warming)
    cite: {source: tm, clause: eq. 10}
    standing: printed
  - id: modulus_change
    title: Change of the maximum preload with the moduli
    symbol: P_E
    unit: N
    when: (given(case.temperature) or given(case.bolt_temperature)) and not given(case.preload_change)
    cases:
      - when: given(case.bolt_modulus) or given(case.parts_modulus)
        formula: max_initial_preload * (service_stiffness / (stiffness_factor * parts_stiffness) - 1)
      - formula: 0 [N]
    reading: The standard asks for this and gives no formula. We count it only where it does harm.
    cite: {source: nasa, clause: "4.3"}
  - id: thermal_gain
    title: Greatest gain of preload with temperature
    symbol: P_Δt,max
    unit: N
    cases:
      - when: not given(loads)
        formula: 0 [N]
      - when: calculates_heat or any(given(case.preload_change) for case in loads)
        formula: >-
          max(max(case.preload_change.max, 0) if given(case.preload_change)
          else max(thermal_change + max(modulus_change, 0), 0) if given(case.temperature) or given(case.bolt_temperature)
          else 0 [N] for case in loads)
      - formula: 0 [N]
        assumption: The joint works at the temperature at which it was assembled.
        basis: usual-practice
    cite: {source: nasa, clause: eq. 1}
    standing: reproduced
  - id: thermal_loss
    title: Greatest loss of preload with temperature
    symbol: P_Δt,min
    unit: N
    cases:
      - when: given(loads) and (calculates_heat or any(given(case.preload_change) for case in loads))
        formula: >-
          max(abs(case.preload_change.min) if given(case.preload_change)
          else max(-thermal_change - min(modulus_change, 0), 0) if given(case.temperature) or given(case.bolt_temperature)
          else 0 [N] for case in loads)
        reading: The standard counts a loss as positive too, so the lower end of a stated change is a loss, whatever its sign.
      - formula: 0 [N]
    cite: {source: nasa, clause: eq. 2}
    standing: reproduced

  - id: max_preload
    title: Maximum preload
    symbol: P_p,max
    unit: N
    formula: max_initial_preload + thermal_gain
    cite: {source: nasa, clause: eq. 1}
    standing: reproduced
  - id: min_preload
    title: Minimum preload for separation
    symbol: P_p,min
    unit: N
    formula: min_initial_preload - relaxation_loss - creep_loss - thermal_loss
    cite: {source: nasa, clause: eq. 2}
    standing: reproduced
demands:
  - field: clamp.embedding
    advice: This standard takes settling as a share of the preload, so state clamp.relaxation in its place.
  - field: loads.bolt_modulus
    when: not (given(case.temperature) or given(case.preload_change))
    advice: State the case's temperature too.
  - field: loads.parts_modulus
    when: not (given(case.temperature) or given(case.preload_change))
    advice: State the case's temperature too.
