# The preload at installation, from a torque or from a stated preload (4.3, A.2).
format: boltproof-library/1
values:
  - id: is_torqued
    title: A torque controls the preload
    cases:
      - when: given(tightening.method) and not tightening.method in ("torque-wrench", "impact-checked")
        formula: "false"
      - formula: >-
          given(tightening.torque)
          or not (given(tightening.nominal_preload) or given(tightening.max_preload) or given(tightening.min_preload))
  - id: fastener_count
    title: Number of fasteners in the joint
    symbol: n_f
    cases:
      - when: given(bolt.count) and not given(bolt_forces)
        formula: bolt.count
      - formula: "1"
        assumption: No other fastener evens out the scatter of this one's preload.
        basis: safe-side
    reading: A table of forces may hold many joints, so we do not count its bolts.
    cite: {source: nasa, clause: eq. 5}
    standing: printed
  - id: usual_variation
    title: Preload variation of the method
    symbol: Γ_0
    when: not given(tightening.preload_variation) or tightening.preload_variation.min < tightening.preload_variation.max
    cases:
      - when: given(tightening.method) and tightening.method in ("angle", "elongation")
        formula: 0.25 if tightening.method == "angle" else 0.10
      - when: tightening.method != "torque-wrench" if given(tightening.method) else not is_torqued
        formula: tightening.preload_variation.min
      - when: given(tightening.lubricated)
        formula: 0.25 if tightening.lubricated else 0.35
      - formula: "0.35"
        assumption: The thread or the face that turns is not lubricated.
        basis: safe-side
    cite: {source: nasa, clause: table 3}
    standing: printed
  - id: upper_variation
    title: Preload variation above the mean
    symbol: Γ_max
    cases:
      - when: not given(tightening.preload_variation)
        formula: usual_variation
      - when: tightening.preload_variation.min < tightening.preload_variation.max and not (given(separation.critical) and separation.critical)
        formula: max(tightening.preload_variation.max, usual_variation)
        reading: A range holds the tested extremes, which count only where they exceed the table.
      - formula: tightening.preload_variation.max
    cite: {source: nasa, clause: table 3}
    standing: printed
  - id: lower_variation
    title: Preload variation below the mean
    symbol: Γ_min
    cases:
      - when: not given(tightening.preload_variation)
        formula: usual_variation
      - when: tightening.preload_variation.min < tightening.preload_variation.max and not (given(separation.critical) and separation.critical)
        formula: max(tightening.preload_variation.min, usual_variation)
      - formula: tightening.preload_variation.min
    cite: {source: nasa, clause: table 3}
    standing: printed

  - id: min_torque
    title: Least specified torque
    symbol: T_s,min
    unit: N*m
    when: is_torqued
    stated: tightening.torque.min
  - id: max_torque
    title: Greatest specified torque
    symbol: T_s,max
    unit: N*m
    when: is_torqued
    stated: tightening.torque.max
  - id: nut_factor
    title: Nominal nut factor
    symbol: K_nom
    when: is_torqued
    stated: tightening.nut_factor
  - id: adds_running_torque
    title: The torque is applied above the running torque
    when: is_torqued
    cases:
      - when: given(tightening.above_running_torque) and tightening.above_running_torque
        formula: "true"
        assumption: The fitter measures the running torque, and adds it to the torque that is given here.
        basis: usual-practice
      - formula: "false"
    cite: {source: nasa, clause: eqs. 27 and 28}
    standing: printed
  - id: max_effective_torque
    title: Greatest torque that gives preload
    symbol: T_max
    unit: N*m
    when: is_torqued
    cases:
      - when: adds_running_torque or not has_prevailing_torque
        formula: max_torque
        cite: {source: nasa, clause: eq. 27}
      - when: min_prevailing_torque == max_prevailing_torque
        formula: max_torque
        assumption: The one running torque that is stated is the greatest, and a worn locking feature takes none.
        basis: safe-side
      - formula: max_torque - min_prevailing_torque
    cite: {source: nasa, clause: eq. 29}
    standing: printed
  - id: min_effective_torque
    title: Least torque that gives preload
    symbol: T_min
    unit: N*m
    when: is_torqued
    cases:
      - when: adds_running_torque or not has_prevailing_torque
        formula: min_torque
        cite: {source: nasa, clause: eq. 28}
      - formula: max(min_torque - max_prevailing_torque, 0)
    cite: {source: nasa, clause: eq. 30}
    standing: printed

  - id: has_nominal_preload
    title: The preload is known by its mean and its variation
    formula: is_torqued or not (given(tightening.max_preload) or given(tightening.min_preload))
  - id: nominal_preload
    title: Nominal preload
    symbol: P_pi,nom
    unit: N
    when: has_nominal_preload
    cases:
      - when: is_torqued
        formula: (min_effective_torque + max_effective_torque) / (2 * nut_factor * diameter)
      - formula: (tightening.nominal_preload.min + tightening.nominal_preload.max) / 2
    cite: {source: nasa, clause: eq. 24}
    standing: reproduced
  - id: low_mean_preload
    title: Mean preload at the lowest setting
    symbol: P_pi,low
    unit: N
    when: has_nominal_preload
    formula: min_effective_torque / (nut_factor * diameter) if is_torqued else tightening.nominal_preload.min
    cite: {source: nasa, clause: eqs. 4 and 26}
    standing: reproduced
  - id: max_initial_preload
    title: Maximum initial preload
    symbol: P_pi,max
    unit: N
    cases:
      - when: not has_nominal_preload
        formula: tightening.max_preload
      - when: not is_torqued
        formula: (1 + upper_variation) * tightening.nominal_preload.max
        cite: {source: nasa, clause: eq. 3}
        standing: printed
      - when: given(tightening.max_preload)
        formula: max((1 + upper_variation) * max_effective_torque / (nut_factor * diameter), tightening.max_preload)
        reading: Of a torque and a stated preload, we take the worse.
      - formula: (1 + upper_variation) * max_effective_torque / (nut_factor * diameter)
    cite: {source: nasa, clause: eq. 25}
    standing: reproduced
  - id: min_single_preload
    title: Minimum initial preload of any one fastener
    symbol: P_pi,min,1
    unit: N
    cases:
      - when: not has_nominal_preload
        formula: tightening.min_preload
      - when: given(tightening.min_preload)
        formula: min((1 - lower_variation) * low_mean_preload, tightening.min_preload)
      - formula: (1 - lower_variation) * low_mean_preload
    cite: {source: nasa, clause: eqs. 4 and 26a}
    standing: printed
  - id: min_average_preload
    title: Minimum initial preload, averaged over the joint
    symbol: P_pi,min,n
    unit: N
    cases:
      - when: given(tightening.min_preload) or not has_nominal_preload
        formula: min_single_preload
      - formula: (1 - lower_variation / sqrt(fastener_count)) * low_mean_preload
    cite: {source: nasa, clause: eqs. 5 and 26b}
    standing: reproduced
  - id: min_initial_preload
    title: Minimum initial preload for separation
    symbol: P_pi,min
    unit: N
    cases:
      - when: given(separation.critical)
        formula: min_single_preload if separation.critical else min_average_preload
      - formula: min_single_preload
        assumption: The lowest preload is that of a separation-critical joint.
        basis: safe-side
    cite: {source: nasa, clause: "4.3"}
    standing: printed
refusals:
  - field: tightening.lubricated
    require: not tightening.lubricated or not tightening.lubricant in ("dry", "none")
    text: The document also says that the thread is dry. Correct this, or tightening.lubricant.
  - field: tightening.max_preload
    require: given(tightening.torque) or tightening.max_preload >= 1.02 * tightening.min_preload
    text: No method gives a preload without scatter. State both extremes, or tightening.nominal_preload.
  - field: tightening.max_preload
    require: >-
      given(tightening.torque) or not tightening.method in ("torque-wrench", "impact-checked", "uncontrolled")
      or tightening.max_preload >= 1.2 * tightening.min_preload
    text: No wrench holds the preload so closely. State the extremes that tests gave, or correct the method.
  - field: tightening.preload_variation
    require: >-
      tightening.preload_variation.max >= 0.05
      or not (tightening.method in ("torque-wrench", "impact-checked", "uncontrolled") if given(tightening.method) else is_torqued)
    text: No wrench holds the preload so closely. State the scatter of the preload, and not the tolerance of the torque.
  - field: tightening.min_preload
    require: not is_torqued or tightening.min_preload <= nominal_preload
    text: The lowest preload is above the mean that the torque and the nut factor give. Correct one of them.
demands:
  - field: tightening.factor
    advice: This standard takes the scatter as tightening.preload_variation, so state that in its place.
cannot_matter:
  - what: [tightening.above_running_torque]
    when: is_torqued
    because: Where the torque is applied above the running torque, all of it is counted as giving preload.
  - what: [tightening.lubricated]
    when: not is_torqued
    because: The preload is stated, and does not follow from a friction.
