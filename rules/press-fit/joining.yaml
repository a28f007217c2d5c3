# How the tightest fit is put together: by a press, by heating the hub, or by cooling the shaft.
format: boltproof-library/1
subject:
  inputs:
    fit:
      fields:
        assembly:
          title: Way of joining
          description: Pressed cold, or with the hub heated (hot-plate, oil-bath, furnace), or with the shaft cooled (dry-ice, liquid-air).
          choices: [pressed, hot-plate, oil-bath, furnace, dry-ice, liquid-air]
          example: oil-bath
    shaft:
      fields:
        expansion: {title: Thermal expansion of the shaft, description: Its mean below room temperature. Needed if it is cooled., unit: 1/K, min: 1e-7 1/K, max: 3e-4 1/K, example: 8.5e-6 1/K}
    hub:
      fields:
        expansion: {title: Thermal expansion of the hub, description: Its mean above room temperature. Needed if it is heated., unit: 1/K, min: 1e-7 1/K, max: 3e-4 1/K, example: 11e-6 1/K}
not_covered:
  - What the heat of joining does to a hub that is not stated to be hardened. The limits are the equipment's.
misprints:
  - {where: "Makine Elemanları, eq. 7.23 and 7.24", printed: "The cooled shaft is warmer than the room", right: "Both terms are subtracted, since the shaft must shrink"}
  - {where: "Makine Elemanları, section 7.6.1", printed: "One formula for the heated hub and the cooled shaft", right: "Each has its own expansion and change of temperature"}
failure_modes:
  - id: joining
    title: Seizing while the fit is shrunk on
    when: fit.assembly != "pressed" if given(fit.assembly) else false
  - id: tempering
    title: Softening of the hardened hub as it is heated
    when: >-
      given(hub.kind) and hub.kind == "hardened-steel" and given(fit.assembly)
      and fit.assembly in ("oil-bath", "furnace") and hub_temperature > tempering_limit
    advice: The heat must stay below that at which the hub was tempered. Lower the interference, or cool the shaft.
parameters:
  - id: tempering_limit
    title: Temperature up to which a hardened hub is taken to keep its strength
    value: 180 degC
    min: 20 degC
    max: 700 degC
    tighter: lower
    cite: {source: me, clause: "7.2"}
    standing: unconfirmed
    reading: The notes give only the limits of the equipment. This one is ours, for a case-hardened hub.
  - id: room_for_heating
    title: Room temperature, for a heated hub
    symbol: t_0
    value: 20 degC
    min: -40 degC
    max: 60 degC
    tighter: higher
    cite: {source: me, clause: eq. 7.22}
    standing: printed
    reading: The notes give 20 to 25 °C. We take the lower end.
  - {id: room_for_cooling, title: "Room temperature, for a cooled shaft", symbol: t_0, value: 20 degC, min: -40 degC, max: 60 degC, tighter: lower, cite: {source: me, clause: eq. 7.23}, standing: printed}
  - {id: joining_clearance, title: "Clearance for joining, as a share of the diameter", symbol: B/d, value: 0.001, min: 0, max: 0.02, tighter: higher, cite: {source: me, clause: eq. 7.21}, standing: printed}
  - id: handling_allowance
    title: Allowance for the heat that is exchanged in handling
    symbol: Δt
    value: 25 K
    min: 0 K
    max: 200 K
    tighter: higher
    cite: {source: me, clause: eq. 7.24}
    standing: printed
    reading: The notes give 25 to 50 K. We take the lower end.
  - {id: largest_pressed, title: Greatest diameter to press cold, value: 50 mm, min: 1 mm, max: 5 m, tighter: lower, cite: {source: me, clause: 7.6.1}, standing: printed}
tables:
  - id: joining_limits
    title: Temperature that the equipment reaches
    cite: {source: me, clause: "7.2"}
    standing: printed
    keys: [{name: assembly}]
    columns: {temperature: degC}
    rows:
      - [hot-plate, 100]
      - [oil-bath, 370]
      - [furnace, 700]
      - [dry-ice, -70]
      - [liquid-air, -190]
values:
  - id: press_force
    title: Force to press the tightest fit on
    symbol: F_p
    unit: N
    when: not given(fit.assembly) or fit.assembly == "pressed"
    formula: fit.friction * pi * seat_diameter * seat_length * max_pressure
    cite: {source: me, clause: "7.2"}
    standing: printed
    note: It is for the stated friction, which is the least. The press needs a reserve.
  - id: joining_strain
    title: Change of diameter for joining, as a share of the diameter
    symbol: ε
    when: fit.assembly != "pressed"
    formula: max(fit.interference.max, 0) / seat_diameter + joining_clearance
    cite: {source: me, clause: eq. 7.21}
    standing: printed
  - id: hub_temperature
    title: Temperature to heat the hub to
    symbol: t_G
    unit: degC
    when: given(fit.assembly) and fit.assembly in ("hot-plate", "oil-bath", "furnace")
    formula: room_for_heating + joining_strain / hub.expansion + handling_allowance
    cite: {source: me, clause: eq. 7.22 and 7.24}
    standing: printed
  - id: shaft_temperature
    title: Temperature to cool the shaft to
    symbol: t_M
    unit: degC
    when: given(fit.assembly) and fit.assembly in ("dry-ice", "liquid-air")
    formula: room_for_cooling - joining_strain / shaft.expansion - handling_allowance
    cite: {source: me, clause: eq. 7.23 and 7.24}
    standing: printed
  - id: needed_change
    title: Change of temperature that joining needs
    symbol: Δt_req
    unit: K
    when: fit.assembly != "pressed"
    cases:
      - {when: 'fit.assembly in ("dry-ice", "liquid-air")', formula: room_for_cooling - shaft_temperature}
      - {formula: hub_temperature - room_for_heating}
    cite: {source: me, clause: eq. 7.22 to 7.24}
    standing: printed
  - id: possible_change
    title: Change of temperature that the equipment gives
    symbol: Δt_em
    unit: K
    when: fit.assembly != "pressed"
    cases:
      - {when: 'fit.assembly in ("dry-ice", "liquid-air")', formula: "room_for_cooling - joining_limits[fit.assembly].temperature"}
      - {formula: "joining_limits[fit.assembly].temperature - room_for_heating"}
    cite: {source: me, clause: "7.2"}
    standing: printed
rules:
  - id: joining-temperature
    title: Temperature for joining
    reason: Without clearance, the hub seizes before it is in its place.
    when: fit.assembly != "pressed"
    require: needed_change <= possible_change
    answers: [joining]
    advice: Choose a way of joining that reaches further, or lower the greatest interference.
    cite: {source: me, clause: "7.2"}
    standing: printed
  - id: pressed-size
    title: Size of a pressed fit
    reason: Large fits score when they are pressed on cold.
    severity: advisory
    when: fit.assembly == "pressed"
    require: seat_diameter <= largest_pressed
    advice: Heat the hub, or cool the shaft.
    cite: {source: me, clause: 7.6.1}
    standing: printed
