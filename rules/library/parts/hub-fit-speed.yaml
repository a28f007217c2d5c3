# A fit at speed: the hub's own mass widens its bore, which costs pressure and adds stress.
format: boltproof-library/1
include: [library/hub-fit-stresses]
failure_modes:
  - id: hub-spin
    title: Loosening or bursting of the hub at speed
    when: is_turning
values:
  - id: spin_stress
    title: Hoop stress at the bore from the speed
    symbol: σ_ω
    unit: MPa
    when: is_turning
    formula: >-
      hub_density * (case.speed.max / 1 [rad])^2
      * ((3 + hub_poisson) * turning_diameter^2 + (1 - hub_poisson) * seat_diameter^2) / 16
    cite: {source: me, clause: "7.3"}
    standing: unconfirmed
    reading: The notes leave the speed out. We take the hub as a plain elastic disc that turns freely.
  - id: running_pressure
    title: Least pressure in service
    symbol: p_ω
    unit: MPa
    cases:
      - when: is_turning
        formula: max(min_pressure - spin_stress / (hub_modulus * (hub_compliance + shaft_compliance)), 0)
        standing: unconfirmed
        reading: The bore's growth at speed is taken from the interference, with no credit for the shaft's.
      - formula: min_pressure
    cite: {source: me, clause: eq. 7.14}
    standing: printed
rules:
  - id: slip-at-speed
    title: Slip at speed
    reason: A turning hub widens, and grips less.
    when: is_turning
    require: required_pressure <= running_pressure and running_pressure > 0
    answers: [hub-spin]
    advice: Make the fit tighter or longer, or the hub lighter.
    cite: {source: me, clause: eq. 7.17}
    standing: unconfirmed
    reading: The notes leave the speed out. This check is ours.
  - id: hub-hoop-at-speed
    title: Hoop stress in the hub at speed
    reason: The hub's own mass adds to the stress from the fit.
    when: is_turning
    require: hub_hoop_stress + spin_stress <= allowed_hoop_stress
    answers: [hub-spin]
    advice: Narrow the fit's tolerance, or use a stronger or lighter hub.
    cite: {source: me, clause: eq. 7.8}
    standing: unconfirmed
    reading: We add the stress from the speed to that of the fit at rest, which is on the safe side.
  - id: hub-yield-at-speed
    title: Yield of the hub at speed
    reason: The hub's own mass adds to the stress from the fit.
    when: is_turning and hub_can_yield
    require: hub_combined_stress + spin_stress <= hub.yield_strength
    answers: [hub-spin]
    advice: Narrow the fit's tolerance, or use a stronger or lighter hub.
    cite: {source: me, clause: eq. 7.4}
    standing: unconfirmed
    reading: We add the stress from the speed to that of the fit at rest, which is on the safe side.
