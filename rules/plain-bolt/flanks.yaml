# Pressure on the flanks of the nut's or tapped part's thread.
format: boltproof-library/1
parameters:
  - id: flank_share_steel
    title: Share of the yield strength allowed on flanks of steel or bronze
    symbol: k_p,steel
    value: 0.25
    min: 0.01
    max: 1
    tighter: lower
    cite: {source: me, clause: table 5.2}
    standing: printed
  - id: flank_share_iron
    title: Share of the yield strength allowed on flanks of cast iron
    symbol: k_p,iron
    value: 0.15
    min: 0.01
    max: 1
    tighter: lower
    cite: {source: me, clause: table 5.2}
    standing: printed
    reading: Ductile iron takes the figure for grey and malleable iron.
  - id: flank_share_light
    title: Share of the yield strength allowed on flanks of light metal
    symbol: k_p,light
    value: 0.10
    min: 0.01
    max: 1
    tighter: lower
    cite: {source: me, clause: table 5.2}
    standing: printed
values:
  - id: engaged_length
    title: Length of engaged thread
    symbol: m
    unit: mm
    cases:
      - when: given(tapped)
        formula: tapped.engagement
      - when: given(bolt.length) and given(clamp.parts) and reach < nut_height
        formula: max(reach, 0)
        note: The bolt does not fill its nut.
      - formula: nut_height
    cite: {source: me, clause: "5.11.1.4"}
    standing: printed
  - id: nut_kind
    title: Kind of material that holds the thread
    cases:
      - when: given(tapped)
        formula: materials[tapped.material].kind
      - when: given(nut.material)
        formula: materials[nut.material].kind
      - formula: '"steel"'
        assumption: The nut is of steel.
        basis: usual-practice
    cite: {source: me, clause: table 5.2}
    standing: printed
  - id: nut_yield_strength
    title: Yield strength of the nut or tapped part
    symbol: σ_Ak
    unit: MPa
    cases:
      - when: given(tapped.yield_strength)
        formula: tapped.yield_strength
      - when: given(tapped) and nut_kind == "grey-iron"
        formula: 0.6 * host_tensile_strength * (hot_share if runs_hot else 1)
        assumption: Grey iron has no yield point, and takes a permanent set at 0.6 of its tensile strength.
        basis: usual-practice
        cite: {source: vdi_threads, clause: table A9}
        standing: confirmed
      - when: given(tapped)
        formula: materials[tapped.material].yield_strength * (hot_share if runs_hot else 1)
      - when: given(nut.yield_strength)
        formula: nut.yield_strength
      - when: given(nut.material)
        formula: materials[nut.material].yield_strength * (hot_share if runs_hot else 1)
      - formula: service_yield_strength
        assumption: The nut is as strong as the bolt.
        basis: usual-practice
    cite: {source: civ, clause: table 23}
    standing: printed
  - id: allowed_flank_pressure
    title: Allowed flank pressure
    symbol: p_em
    unit: MPa
    cases:
      - when: nut_kind in ("steel", "austenitic-steel", "bronze")
        formula: flank_share_steel * nut_yield_strength
      - when: nut_kind in ("grey-iron", "ductile-iron")
        formula: flank_share_iron * nut_yield_strength
      - when: nut_kind in ("cast-aluminium", "aluminium-alloy", "hardened-aluminium", "pure-aluminium")
        formula: flank_share_light * nut_yield_strength
      - formula: unknown("The handbook gives flank pressures for steel, bronze, cast iron and aluminium only.")
    cite: {source: me, clause: table 5.2}
    standing: printed
  - id: flank_load
    title: Greatest load on the flanks, in either direction
    symbol: F_fl
    unit: N
    formula: max(working_load, compressive_load) if is_pushed else working_load
    reading: A thread that pushes loads its flanks as one that pulls.
    cite: {source: civ, clause: F(3)}
    standing: printed
  - id: thread_load
    title: Greatest load on the bolt's thread
    symbol: F_C,peak
    unit: N
    formula: flank_load
    cite: {source: civ, clause: F(3)}
    standing: printed
  - id: faces_are_loaded
    title: The bolt presses on parts whose material the document names
    formula: >-
      given(clamp.parts) and any(given(part.material) or given(part.limit_pressure) for part in clamp.parts)
      and any(working_load > 0 for case in loads)
    cite: {source: civ, clause: F(65)}
    standing: printed
  - id: flank_pressure
    title: Flank pressure
    symbol: p
    unit: MPa
    formula: flank_load * pitch / (pi * pitch_diameter * flank_overlap * engaged_length)
    cite: {source: civ, clause: F(3)}
    standing: printed
rules:
  - id: flank-pressure
    title: Pressure on the thread's flanks
    reason: Too short or too soft a thread is crushed and strips.
    when: flank_load > 0
    require: flank_pressure <= allowed_flank_pressure
    advice: Use a taller nut or more engagement, a stronger nut, or a larger bolt.
    cite: {source: me, clause: 5.11.1.4 and table 5.2}
    standing: printed
