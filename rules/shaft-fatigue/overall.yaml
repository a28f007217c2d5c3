# Loads swing further than one case's ranges show: from case to case, and by a stated duty or heavy shocks.
format: boltproof-library/1
values:
  - id: lowest_moment
    title: Lowest bending moment of all cases
    symbol: M_e,lo
    unit: N*m
    formula: min(-bending_moment if is_rotating else low_moment for case in loads)
  - id: highest_moment
    title: Highest bending moment of all cases
    symbol: M_e,hi
    unit: N*m
    formula: max(bending_moment if is_rotating else high_moment for case in loads)
  - id: swings_further
    title: Whether the loads swing further than within a case
    formula: >-
      any(highest_torque - lowest_torque > high_torque - low_torque or highest_moment - lowest_moment > 2 * moment_amplitude
      or (has_axial and highest_axial - lowest_axial > high_axial - low_axial) for case in loads)
  - id: overall_normal_amplitude
    title: Amplitude of the normal stress over all cases
    symbol: σ_a,all
    unit: MPa
    when: swings_further or both_swing
    formula: >-
      (highest_moment - lowest_moment) / (2 * section_modulus)
      + ((highest_axial - lowest_axial) / (2 * section_area) if has_axial else 0)
  - id: overall_normal_mean
    title: Mean normal stress over all cases
    symbol: σ_m,all
    unit: MPa
    when: swings_further or both_swing
    formula: >-
      (max(bending_moment for case in loads) - (highest_moment - lowest_moment) / 2) / section_modulus
      + (abs(highest_axial + lowest_axial) / (2 * section_area) if has_axial else 0)
  - id: overall_mean
    title: Equivalent mean stress over all cases
    symbol: σ_vm,all
    unit: MPa
    when: swings_further
    formula: sqrt(overall_normal_mean^2 + 3 * ((highest_torque + lowest_torque) / (4 * section_modulus))^2)
    cite: {source: me, clause: "2.8.5, step 2"}
    standing: printed
  - id: overall_amplitude
    title: Equivalent amplitude over all cases
    symbol: σ_va,all
    unit: MPa
    when: swings_further
    formula: sqrt(overall_normal_amplitude^2 + 3 * ((highest_torque - lowest_torque) / (4 * section_modulus))^2)
    cite: {source: me, clause: "2.8.5, step 2"}
    standing: printed
  - id: overall_notch
    title: Notch factor over all cases
    symbol: β_k,all
    when: swings_further
    cases:
      - {when: not is_shoulder, formula: stated_notch}
      - {when: overall_normal_amplitude > 0 and lowest_torque < highest_torque, formula: "max(bending_notch, torsion_notch)"}
      - {when: overall_normal_amplitude > 0, formula: bending_notch}
      - formula: torsion_notch
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: overall_safety
    title: Safety by Smith's diagram, over all cases
    symbol: S_all
    when: swings_further
    formula: >-
      size_factor * min(reversed_strength / (overall_amplitude * overall_notch / surface_factor + (1 - tan(smith_angle)) * overall_mean),
      yield_strength / (overall_amplitude * overall_notch / surface_factor + overall_mean))
    cite: {source: me, clause: "2.8.3 and 2.8.5, steps 3 and 4"}
    standing: printed
rules:
  - id: overall-fatigue
    title: Fatigue under the whole swing of the loads
    reason: Going from one load case to another, or running under a varying duty, is a cycle of stress too.
    when: swings_further
    require: overall_safety >= fatigue_safety
    advice: Use a larger diameter or fillet, a finer surface or a stronger steel.
    cite: {source: me, clause: 2.8.5}
    standing: unconfirmed
    reading: The notes have one level of load. We let each load swing between its extremes of all cases, together and without end.
