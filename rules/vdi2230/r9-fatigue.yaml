# R9: the bolt under a varying load.
format: boltproof-library/1
sources:
  en_1993_1_9:
    title: EN 1993-1-9, Design of steel structures, fatigue
    short: EN 1993-1-9
    note: Not at hand.
parameters:
  - id: fatigue_safety
    title: Safety factor against fatigue
    symbol: S_D,min
    value: 1.2
    min: 1
    max: 10
    tighter: higher
    cite: {source: vdi, clause: R9/4}
    standing: confirmed
  - id: fatigue_at_waist
    title: A waisted bolt's amplitude is taken at its waist
    value: yes
    tighter: higher
    cite: {source: vdi, clause: R9/1}
    standing: confirmed
    reading: The guideline takes the stress area, and HEXAGON's list of errata the weakest section.
  - id: galvanised_endurance
    title: Share of the endurance that a hot-dip galvanised bolt keeps
    symbol: k_Zn
    value: 0.8
    min: 0.1
    max: 1
    tighter: lower
    cite: {source: vdi, clause: R9}
    standing: unconfirmed
values:
  - id: stays_closed
    title: The joint stays closed
    when: tires
    cases:
      - when: residual_clamp >= opening_clamp
        formula: "true"
      - formula: unknown("The joint opens, so the bolt's stress amplitude is greater than this method gives. Raise the preload.")
    cite: {source: vdi, clause: R3}
    standing: confirmed
  - id: bends
    title: A varying load bends the bolt
    formula: given(clamp.eccentric) and given(loads) and any(tires for case in loads)
    cite: {source: vdi, clause: R9/2}
    standing: confirmed
  - id: bending_length
    title: Length of a bar of the root diameter that bends like the bolt
    symbol: l_ers
    unit: mm
    when: bends
    formula: >-
      (head_length + (0.33 if given(tapped) else 0.4) * diameter) * (root_diameter / diameter)^4
      + shank_bending_length + free_thread_length + 0.5 * diameter
    note: The bore of a hollow bolt and a softer tapped part are left out. Both would lower the bending stress.
    cite: {source: vdi, clause: "R3, eq. 34"}
    standing: reproduced
  - id: shank_bending_length
    title: The shank's part of the bending length
    symbol: l_ers,1
    unit: mm
    when: bends
    cases:
      - when: given(bolt.sections)
        formula: sum(section.length * (root_diameter / section.diameter)^4 for section in bolt.sections)
      - formula: shank_length * (root_diameter / diameter)^4
    cite: {source: vdi, clause: "R3, eq. 34"}
    standing: reproduced
  - id: net_inertia
    title: Second moment of the compressed body, less the hole
    symbol: Ī_Bers
    unit: mm^4
    when: bends
    cases:
      - when: body_inertia > pi / 64 * hole_diameter^4
        formula: body_inertia - pi / 64 * hole_diameter^4
      - formula: unknown("The hole takes all of the body's second moment. Check the interface's width and breadth.")
    cite: {source: vdi, clause: "R9, eq. 186"}
    standing: reproduced
  - id: bending_factor
    title: Bending of the bolt, as a share of the working load
    symbol: Φ_b
    when: bends
    formula: >-
      abs(load_offset - load_factor * bolt_offset) * clamp_length * bolt_modulus * pi * stress_diameter^3
      / (8 * bending_length * parts_modulus * net_inertia)
    note: This is the second term of the equation, multiplied out so that it also holds for a load on the body's axis.
    cite: {source: vdi, clause: "R9, eq. 186"}
    standing: reproduced
  - id: fatigue_area
    title: Section of the first loaded thread
    symbol: A_S,net
    unit: mm^2
    when: tires
    cases:
      - when: given(bolt.bore)
        formula: stress_area - bore_area
        standing: confirmed
      - formula: stress_area
    cite: {source: vdi, clause: R9/1}
    standing: reproduced
  - id: stress_amplitude
    title: Stress amplitude
    symbol: σ_a
    unit: MPa
    when: load_varies and stays_closed
    cases:
      - when: given(clamp.eccentric)
        formula: (abs(load_factor) + bending_factor) * axial_load_range / (2 * fatigue_area)
        cite: {source: vdi, clause: "R9/2, eq. 186"}
      - formula: load_factor * axial_load_range / (2 * fatigue_area)
    cite: {source: vdi, clause: R9/1}
    standing: reproduced
  - id: checked_amplitude
    title: Stress amplitude that is checked
    symbol: σ_a,0
    unit: MPa
    when: load_varies
    cases:
      - when: waisted and fatigue_at_waist
        formula: stress_amplitude * fatigue_area / weakest_area
        standing: confirmed
      - formula: stress_amplitude
    cite: {source: vdi, clause: R9/1}
    standing: confirmed
  - id: rolled_last
    title: The thread was rolled after heat treatment
    when: tires and not given(bolt.endurance_amplitude)
    cases:
      - when: stainless_bolt
        formula: "false"
        reading: A stainless bolt is not heat-treated, so it earns nothing for when its thread was rolled.
      - when: given(bolt.rolled)
        formula: bolt.rolled == "after-heat-treatment"
      - formula: "false"
        assumption: The thread was rolled before heat treatment.
        basis: safe-side
    cite: {source: vdi, clause: R9/5-2}
    standing: confirmed
  - id: basic_endurance
    title: Endurance of a thread rolled before heat treatment
    symbol: σ_ASV
    unit: MPa
    when: tires and not given(bolt.endurance_amplitude)
    cases:
      - when: given(bolt.modulus) and bolt.modulus < 160 [GPa]
        formula: unknown("A bolt of this modulus is not of steel, so the guideline's endurance does not hold. State bolt.endurance_amplitude.")
      - when: stainless_bolt
        formula: 0.737 * 50 [MPa] / 2 * min((30 [mm] / diameter)^0.25, 1)
        assumption: >-
          The guideline's endurance does not hold for stainless bolts. We take half the fatigue limit of the stress range that
          the steelwork code allows any bolt. State bolt.endurance_amplitude for a tested one.
        basis: safe-side
        cite: {source: en_1993_1_9, clause: detail category 50 for bolts in tension}
        standing: unconfirmed
      - when: given(bolt.cut_thread) and bolt.cut_thread
        formula: unknown("The listed endurance is that of a rolled thread. For a cut one, state bolt.endurance_amplitude.")
      - when: galvanised
        formula: galvanised_endurance * 0.85 * (150 [N/mm] / diameter + 45 [MPa])
        standing: confirmed
      - when: below_classes
        formula: 0.85 * (150 [N/mm] / diameter + 45 [MPa]) * yield_strength / 640 [MPa]
        reading: For a bolt below class 8.8, we lower the endurance with the yield strength.
        standing: unconfirmed
      - formula: 0.85 * (150 [N/mm] / diameter + 45 [MPa])
    cite: {source: vdi, clause: R9/5-1}
    standing: reproduced
  - id: mean_load_ratio
    title: Mean bolt load over the yield load
    symbol: k_Sm
    when: tires and not given(bolt.endurance_amplitude) and rolled_last
    cases:
      - when: has_bending_moment
        formula: >-
          (max_preload + thermal_gain + load_factor * (working_load - axial_load_range / 2)) / (fatigue_area * yield_strength)
      - formula: >-
          (max_preload + thermal_gain + load_factor * (working_load + min_axial_load) / 2) / (fatigue_area * yield_strength)
    cite: {source: vdi, clause: R9/5-2}
    standing: confirmed
  - id: unlimited_endurance
    title: Endurance for an unlimited life
    symbol: σ_AS,∞
    unit: MPa
    when: tires and not given(bolt.endurance_amplitude)
    cases:
      - when: not rolled_last
        formula: basic_endurance
        cite: {source: vdi, clause: R9/5-1}
        standing: reproduced
      - when: mean_load_ratio < 0.3
        formula: (2 - 0.3) * basic_endurance
        reading: The gain from rolling is held at its value for a mean load of 0.3 of the yield load.
        standing: unconfirmed
      - formula: (2 - mean_load_ratio) * basic_endurance
    cite: {source: vdi, clause: R9/5-2}
    standing: confirmed
  - id: life_cycles
    title: Load cycles of a finite life
    symbol: N_Z
    when: tires and not given(bolt.endurance_amplitude) and given(case.cycles)
    cases:
      - when: case.cycles < 10000
        formula: "10000"
        reading: Fewer than 10 000 cycles earn no further gain.
        standing: unconfirmed
      - formula: case.cycles
    cite: {source: vdi, clause: R9/6}
    standing: confirmed
  - id: endurance_amplitude
    title: Endurance amplitude
    symbol: σ_AS
    unit: MPa
    when: tires
    stated: bolt.endurance_amplitude
    cases:
      - when: not given(case.cycles) or case.cycles >= 2000000
        formula: unlimited_endurance
        cite: {source: vdi, clause: R9}
        standing: reproduced
      - when: rolled_last
        formula: unlimited_endurance * (2000000 / life_cycles)^(1 / 6)
      - formula: unlimited_endurance * cbrt(2000000 / life_cycles)
    cite: {source: vdi, clause: R9/6}
    standing: confirmed
rules:
  - id: fatigue
    title: Fatigue of the bolt
    reason: A varying load cracks the bolt at its first loaded thread unless the stress amplitude stays below the endurance.
    when: load_varies
    require: checked_amplitude * fatigue_safety <= endurance_amplitude
    advice: Use more bolts, a longer bolt or stiffer parts, bring the load nearer the bolt, or roll the thread after heat treatment.
    answers: [fatigue]
    cite: {source: vdi, clause: R9/4}
    standing: reproduced
