# What makes the part weaker than the test bar. Beyond a table, the document must state the factor.
format: boltproof-library/1
values:
  - id: size_factor
    title: Size factor
    symbol: b_0
    stated: section.size_factor
    cases:
      - when: listed(size_factors[max(diameter, 10 [mm])].factor)
        formula: size_factors[max(diameter, 10 [mm])].factor
      - formula: section.size_factor
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: surface_factor
    title: Surface factor
    symbol: b_1
    stated: section.surface_factor
    cases:
      - when: listed(surface_factors[section.surface, section.tensile_strength].factor)
        formula: surface_factors[section.surface, section.tensile_strength].factor
      - formula: section.surface_factor
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: states_notch
    title: Whether the notch's factor is stated
    formula: given(section.notch_factor) or given(section.stress_concentration) or given(section.notch_sensitivity)
  - id: is_shoulder
    title: Whether the notch's factor comes from the tables of shoulders
    formula: not states_notch and (given(section.shoulder_diameter) or given(section.fillet_radius))
  - id: concentration_notch
    title: Notch factor from the stress concentration
    symbol: β_k,t
    when: states_notch and (given(section.stress_concentration) or not given(section.notch_factor))
    cases:
      - when: given(section.notch_sensitivity)
        formula: 1 + section.notch_sensitivity * (section.stress_concentration - 1)
      - formula: section.stress_concentration
        assumption: The steel is fully sensitive to notches.
        basis: safe-side
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: stated_notch
    title: Notch factor other than a shoulder's
    symbol: β_k,s
    when: not is_shoulder
    cases:
      - {when: given(section.notch_factor) and given(section.stress_concentration), formula: "max(section.notch_factor, concentration_notch)"}
      - {when: given(section.notch_factor) or (given(hub) and not states_notch), formula: section.notch_factor}
      - {when: states_notch, formula: concentration_notch}
      - formula: 1
        assumption: The section is plain, with no shoulder, keyway, groove, hole or seat.
        basis: usual-practice
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - {id: step_ratio, title: Ratio of the diameters, symbol: D/d, when: is_shoulder, formula: section.shoulder_diameter / diameter}
  - {id: radius_ratio, title: Fillet radius over the diameter, symbol: r/d, when: is_shoulder, formula: section.fillet_radius / diameter}
  - id: bending_notch
    title: Notch factor in bending
    symbol: β_k,e
    when: is_shoulder and (lowest_moment < highest_moment or (has_axial and lowest_axial < highest_axial))
    cases:
      - when: listed(bending_steps[step_ratio].factor) and listed(bending_notches[max(section.tensile_strength, 500 [MPa]), radius_ratio].factor)
        formula: 1 + bending_steps[step_ratio].factor * (bending_notches[max(section.tensile_strength, 500 [MPa]), radius_ratio].factor - 1)
      - formula: section.notch_factor
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: torsion_notch
    title: Notch factor in torsion
    symbol: β_k,b
    when: is_shoulder and lowest_torque < highest_torque
    cases:
      - when: listed(torsion_steps[step_ratio].factor) and listed(torsion_notches[max(section.tensile_strength, 600 [MPa]), radius_ratio].factor)
        formula: 1 + torsion_steps[step_ratio].factor * (torsion_notches[max(section.tensile_strength, 600 [MPa]), radius_ratio].factor - 1)
      - formula: section.notch_factor
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: notch_factor
    title: Notch factor
    symbol: β_k
    cases:
      - {when: not is_shoulder, formula: stated_notch}
      - when: normal_amplitude > 0 and shear_amplitude > 0
        formula: max(bending_notch, torsion_notch)
        reading: Where bending and torque both vary, we take the greater of their factors.
      - {when: normal_amplitude > 0, formula: bending_notch}
      - {when: shear_amplitude > 0, formula: torsion_notch}
      - {formula: 1, note: The notch weakens only a stress that varies.}
    cite: {source: me, clause: 2.8.4}
    standing: printed
  - id: part_endurance
    title: Fatigue strength of the part
    symbol: σ_D,k
    unit: MPa
    formula: size_factor * surface_factor * reversed_strength / notch_factor
    cite: {source: me, clause: 2.8.4}
    standing: printed
