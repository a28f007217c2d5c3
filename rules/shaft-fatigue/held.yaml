# Two loads that vary need not move in step. One that stays at its peak while the other swings can be worse.
format: boltproof-library/1
values:
  - id: both_swing
    title: Whether the normal and the torsional stress both vary
    formula: lowest_torque < highest_torque and (lowest_moment < highest_moment or (has_axial and lowest_axial < highest_axial))
  - id: can_stay_bent
    title: Whether the normal stress can stay at its peak while the torque swings
    formula: both_swing and not any(is_rotating for case in loads)
  - id: held_torque_amplitude
    title: Equivalent amplitude at the notch, with the torque held
    symbol: σ_va,T
    unit: MPa
    when: both_swing
    formula: overall_normal_amplitude * (bending_notch if is_shoulder else stated_notch) / surface_factor
  - id: held_torque_mean
    title: Equivalent mean stress, with the torque held
    symbol: σ_vm,T
    unit: MPa
    when: both_swing
    formula: sqrt(overall_normal_mean^2 + 3 * (max(torque for case in loads) / (2 * section_modulus))^2)
  - id: held_torque_safety
    title: Safety by Smith's diagram, with the torque held
    symbol: S_T
    when: both_swing
    formula: >-
      size_factor * min(reversed_strength / (held_torque_amplitude + (1 - tan(smith_angle)) * held_torque_mean),
      yield_strength / (held_torque_amplitude + held_torque_mean))
    cite: {source: me, clause: "2.8.3 and 2.8.5, steps 3 and 4"}
    standing: printed
  - id: held_bending_amplitude
    title: Equivalent amplitude at the notch, with the bending held
    symbol: σ_va,B
    unit: MPa
    when: can_stay_bent
    formula: sqrt(3) * (highest_torque - lowest_torque) / (4 * section_modulus) * (torsion_notch if is_shoulder else stated_notch) / surface_factor
  - id: held_bending_mean
    title: Equivalent mean stress, with the bending held
    symbol: σ_vm,B
    unit: MPa
    when: can_stay_bent
    formula: sqrt((overall_normal_mean + overall_normal_amplitude)^2 + 3 * ((highest_torque + lowest_torque) / (4 * section_modulus))^2)
  - id: held_bending_safety
    title: Safety by Smith's diagram, with the bending held
    symbol: S_B
    when: can_stay_bent
    formula: >-
      size_factor * min(reversed_strength / (held_bending_amplitude + (1 - tan(smith_angle)) * held_bending_mean),
      yield_strength / (held_bending_amplitude + held_bending_mean))
    cite: {source: me, clause: "2.8.3 and 2.8.5, steps 3 and 4"}
    standing: printed
rules:
  - id: held-fatigue
    title: Fatigue with one load held at its peak
    reason: A shaft can run for long at its greatest torque while its bending stress swings, or the other way round.
    when: both_swing
    require: (min(held_torque_safety, held_bending_safety) if can_stay_bent else held_torque_safety) >= fatigue_safety
    advice: Use a larger diameter or fillet, a finer surface or a stronger steel.
    cite: {source: me, clause: 2.8.5}
    standing: unconfirmed
    reading: The notes let all loads rise and fall together. This check is ours.
