# Critical speeds in bending and in torsion.
format: boltproof-library/1
subject:
  inputs:
    shaft:
      fields:
        twisted_length: {title: Twisted length, description: "For torsional vibration: from the disc to where the shaft is held.", unit: mm, min: 1 mm, max: 100 m, example: 250 mm}
    discs:
      list: yes
      fields:
        gyration_radius: {title: Radius of gyration, description: For torsional vibration. A plain disc has 0.354 of its diameter., unit: mm, min: 0.1 mm, max: 20 m, example: 100 mm}
demands:
  - {field: loads.speed, when: may_whirl}
failure_modes:
  - {id: whirling, title: Whirling of the shaft, when: may_whirl}
parameters:
  - id: gravity
    title: Standard gravity
    symbol: g
    value: 9.80665 N/kg
    min: 9.7 N/kg
    max: 9.9 N/kg
    tighter: lower
    cite: {source: me, clause: 3.4.3}
    standing: confirmed
  - id: slow_speed
    title: Speed up to which whirling is checked only if the span is stated
    value: 3600 rpm
    min: 0 rpm
    max: 20000 rpm
    tighter: lower
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes leave the shaft's own mass out. This bound is ours.
values:
  - id: own_sag
    title: Deflection at the disc under its own weight alone
    symbol: f_ii
    unit: mm
    for: disc in discs
    when: given(discs)
    formula: weight[disc] * place[disc]^2 * (span - place[disc])^2 / (3 * modulus * second_moment * span)
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes treat a disc at mid-span. For any other place we use beam theory.
  - id: sag
    title: Deflection at the disc under all the weights
    symbol: f_i
    unit: mm
    for: disc in discs
    when: given(discs)
    formula: >-
      sum(weight[other] * min(place[disc], place[other]) * (span - max(place[disc], place[other]))
      * (span^2 - (span - max(place[disc], place[other]))^2 - min(place[disc], place[other])^2) for other in discs)
      / (6 * modulus * second_moment * span)
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: This is from beam theory.
  - id: dunkerley_speed
    title: Critical speed in bending, Dunkerley's lower bound
    symbol: n_D
    unit: rpm
    when: given(discs)
    formula: sqrt(gravity / sum(own_sag[disc] for disc in discs)) * 1 [rad]
    cite: {source: me, clause: 3.4.3}
    standing: reproduced
  - id: rayleigh_speed
    title: Critical speed in bending, Rayleigh's upper bound
    symbol: n_R
    unit: rpm
    when: given(discs)
    formula: sqrt(gravity * sum(weight[disc] * sag[disc] for disc in discs) / sum(weight[disc] * sag[disc]^2 for disc in discs)) * 1 [rad]
    cite: {source: me, clause: 3.4.3}
    standing: printed
  - id: runs_above
    title: Whether the shaft runs above its critical speed in bending
    when: given(discs)
    cases:
      - {when: count(discs) == 1, formula: case.speed.min > rayleigh_speed}
      - {when: case.speed.max <= (1 - speed_margin) * dunkerley_speed, formula: "false"}
      - formula: unknown("With several discs, the method covers only speeds well below the first critical one.")
  - id: slower_in_bending
    title: The running speed or, above the critical region in bending, its upper edge
    symbol: n_1
    unit: rpm
    when: given(discs)
    formula: (1 + speed_margin) * rayleigh_speed if runs_above else case.speed.max
  - id: faster_in_bending
    title: The lower edge of that region or, above it, the running speed
    symbol: n_2
    unit: rpm
    when: given(discs)
    formula: case.speed.min if runs_above else (1 - speed_margin) * dunkerley_speed
  - id: may_twist
    title: Whether torsional vibration is checked
    formula: given(shaft.twisted_length) or (given(discs) and any(given(disc.gyration_radius) for disc in discs))
  - id: torsional_speed
    title: Critical speed in torsion
    symbol: n_T
    unit: rpm
    when: may_twist
    cases:
      - when: count(discs) > 1
        formula: unknown("The method gives the critical speed in torsion for one disc only.")
      - formula: >-
          sqrt(2 * shear_modulus * second_moment * gravity
          / (shaft.twisted_length * sum(weight[disc] * disc.gyration_radius^2 for disc in discs))) * 1 [rad]
    cite: {source: me, clause: 3.4.3}
    standing: reproduced
  - id: slower_in_torsion
    title: The running speed or, above the critical region in torsion, its upper edge
    symbol: n_3
    unit: rpm
    when: may_twist
    formula: (1 + speed_margin) * torsional_speed if case.speed.min > torsional_speed else case.speed.max
  - id: faster_in_torsion
    title: The lower edge of that region or, above it, the running speed
    symbol: n_4
    unit: rpm
    when: may_twist
    formula: case.speed.min if case.speed.min > torsional_speed else (1 - speed_margin) * torsional_speed
  - id: may_whirl
    title: Whether whirling under the shaft's own mass is checked
    cases:
      - {when: not is_turning, formula: "false"}
      - {when: given(shaft.span) or given(discs) or case.speed.max > slow_speed, formula: "true"}
      - formula: "false"
        assumption: The shaft is too short to whirl at this speed. State shaft.span to have that checked.
        basis: usual-practice
    cite: {source: me, clause: 3.4.3}
    standing: printed
  - id: bare_speed
    title: Critical speed of the shaft without discs
    symbol: n_0
    unit: rpm
    when: any(may_whirl for case in loads)
    formula: (pi / span)^2 * sqrt(modulus * second_moment / (steel_density * section_area)) * 1 [rad]
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes leave the shaft's own mass out. We take a uniform beam that is as dense as steel.
  - id: whirl_limit
    title: Highest speed, allowing for the shaft's own mass
    symbol: n_em
    unit: rpm
    when: may_whirl
    cases:
      - when: given(discs) and runs_above
        formula: (1 - speed_margin) * bare_speed * (span / (span - min(near_arm[disc] for disc in discs)))^2
        reading: The second critical speed is no lower than that of the longer length between the disc and a bearing.
      - when: given(discs) and case.speed.max <= (1 - speed_margin) * dunkerley_speed
        formula: min((1 - speed_margin) * bare_speed, (1 - speed_margin / 2) / sqrt(1 / bare_speed^2 + 1 / dunkerley_speed^2))
        reading: Where the shaft's mass is added to that of the discs, we ask for half the margin.
      - formula: (1 - speed_margin) * bare_speed
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
rules:
  - id: critical-speed
    title: Critical speed in bending
    reason: Near it, the least unbalance bends the shaft without bound.
    when: given(discs)
    require: slower_in_bending <= faster_in_bending
    advice: Use a thicker shaft, a shorter span or lighter discs, or change the speed.
    cite: {source: me, clause: 3.4.3}
    standing: printed
  - id: torsional-speed
    title: Critical speed in torsion
    reason: Near it, a ripple in the torque swings the disc ever further.
    when: may_twist
    require: slower_in_torsion <= faster_in_torsion
    advice: Change the diameter, the twisted length, the disc or the speed.
    cite: {source: me, clause: 3.4.3}
    standing: printed
  - id: whirling
    title: Whirling under the shaft's own mass
    reason: A long shaft has a critical speed even without discs, and its mass lowers theirs.
    when: may_whirl
    require: case.speed.max <= whirl_limit
    answers: [whirling]
    advice: Use a thicker or hollow shaft, a shorter span or a lower speed.
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes leave the shaft's own mass out. This check is ours.
