# The stresses of the tightest fit.
format: boltproof-library/1
include: [library/hub-fit]
show: [hub_hoop_stress, hub_combined_stress, shaft_stress]
misprints:
  - {where: "Makine Elemanları, eq. 7.4", printed: "√(3 + CG²)", right: "√(3 + CG⁴), from the hoop and radial stresses beside it"}
refusals:
  - field: hub.yield_strength
    require: hub.yield_strength <= hub.tensile_strength
    text: No material yields above its tensile strength. Correct one of them.
demands:
  - {field: shaft.yield_strength}
  - {field: hub.yield_strength}
failure_modes:
  - {id: hub-overstress, title: Yield or bursting of the hub}
  - {id: seat-yield, title: Yield of the shaft under the hub}
parameters:
  - id: fit_safety
    title: Safety against yield
    symbol: S
    value: 1.3
    min: 1
    max: 10
    tighter: higher
    cite: {source: me, clause: eq. 7.7 and 7.8}
    standing: printed
    reading: The notes give 1.25 to 1.3. We take the upper end.
  - id: brittle_safety
    title: Safety of a brittle hub against bursting
    symbol: S_B
    value: 2
    min: 1
    max: 10
    tighter: higher
    cite: {source: me, clause: eq. 7.7 and 7.8}
    standing: printed
values:
  - id: hub_is_brittle
    title: Whether the hub counts as brittle
    cases:
      - when: given(hub.kind) and hub.kind == "cast-iron"
        formula: "true"
      - when: given(hub.kind) and hub.kind == "steel"
        formula: "false"
      - when: given(hub.yield_strength) and given(hub.tensile_strength)
        formula: not given(hub.kind)
        reading: A hub with both strengths is held to both limits, unless hub.kind says that it is of steel.
      - formula: given(hub.tensile_strength)
    cite: {source: me, clause: eq. 7.7 and 7.8}
    standing: printed
  - id: hub_can_yield
    title: Whether the hub is checked for yield
    formula: given(hub.yield_strength) or not hub_is_brittle
    cite: {source: me, clause: eq. 7.7 and 7.8}
    standing: printed
  - id: allowed_hoop_stress
    title: Allowable hoop stress
    symbol: σ_em
    unit: MPa
    cases:
      - {when: hub_is_brittle and hub_can_yield, formula: "min(hub.tensile_strength / brittle_safety, hub.yield_strength / fit_safety)"}
      - {when: hub_is_brittle, formula: hub.tensile_strength / brittle_safety}
      - {formula: hub.yield_strength / fit_safety}
    cite: {source: me, clause: eq. 7.7 and 7.8}
    standing: printed
  - id: hub_hoop_stress
    title: Hoop stress at the hub's bore
    symbol: σ_t
    unit: MPa
    formula: max_pressure * (1 + hub_ratio^2) / (1 - hub_ratio^2)
    cite: {source: me, clause: eq. 7.4}
    standing: reproduced
  - id: hub_combined_stress
    title: Equivalent stress at the hub's bore
    symbol: σ_v
    unit: MPa
    formula: max_pressure * sqrt(3 + hub_ratio^4) / (1 - hub_ratio^2)
    cite: {source: me, clause: eq. 7.4}
    standing: printed
    note: The notes print the square of the ratio under the root.
  - id: shaft_stress
    title: Stress in the shaft
    symbol: σ_M
    unit: MPa
    cases:
      - {when: shaft_bore > 0, formula: 2 * max_pressure / (1 - shaft_ratio^2)}
      - {formula: max_pressure}
    cite: {source: me, clause: eq. 7.5}
    standing: printed
rules:
  - id: hub-hoop
    title: Hoop stress in the hub
    reason: A hub that yields loses its grip, and a brittle one bursts.
    require: hub_hoop_stress <= allowed_hoop_stress
    answers: [hub-overstress]
    advice: Narrow the fit's tolerance, or use a thicker or stronger hub.
    cite: {source: me, clause: "eq. 7.7, 7.8 and 7.20"}
    standing: printed
  - id: hub-yield
    title: Yield of the hub
    reason: The pressure adds to the hoop stress, so a thick hub can yield although its hoop stress is allowed.
    when: hub_can_yield
    require: hub_combined_stress <= hub.yield_strength
    answers: [hub-overstress]
    advice: Narrow the fit's tolerance, or use a stronger hub.
    cite: {source: me, clause: eq. 7.4}
    standing: unconfirmed
    reading: The notes check the hoop stress alone, which is a third below the equivalent stress in a thick hub. This check is ours.
  - id: shaft-yield
    title: Yield of the shaft
    reason: A shaft that yields under the hub loses the grip.
    require: shaft_stress * fit_safety <= shaft.yield_strength
    answers: [seat-yield]
    advice: Narrow the fit's tolerance, or use a stronger shaft or a smaller bore.
    cite: {source: me, clause: "eq. 7.7, 7.8 and 7.20"}
    standing: printed
