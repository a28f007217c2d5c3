# Ultimate shear, and its interaction with tension and bending (4.4.1, 4.4.4).
format: boltproof-library/1
values:
  - id: is_sheared
    title: The case loads the bolt across its axis
    formula: has_transverse_load or has_torque
  - id: shear_planes
    title: Number of shear planes
    symbol: n_s
    stated: clamp.slip_planes
    formula: "1"
    assumption: One plane carries the whole shear.
    basis: safe-side
  - id: shear_load
    title: Limit shear load on one plane
    symbol: P_sL
    unit: N
    formula: total_transverse_load / shear_planes
    cite: {source: nasa, clause: eq. 14}
    standing: printed
  - id: ultimate_shear
    title: Ultimate shear load
    symbol: P_s,u
    unit: N
    when: is_sheared
    formula: ultimate_fitting_factor * ultimate_safety * shear_load
    cite: {source: nasa, clause: eq. 14}
    standing: reproduced
  - id: shear_margin
    title: Margin of safety in shear
    symbol: MS_s
    when: is_sheared
    formula: shear_allowable / ultimate_shear - 1
    cite: {source: nasa, clause: eq. 14}
    standing: reproduced

  - id: loads_interact
    title: Shear or bending acts beside the tension
    formula: is_sheared or (given(case.bolt_bending_stress) and case.bolt_bending_stress > 0)
  - id: has_spacer
    title: The shear crosses a packing, which bends the bolt
    formula: given(clamp.parts) and any(given(part.kind) and part.kind == "packing" for part in clamp.parts)
    cite: {source: nasa, clause: "4.4.4"}
    standing: printed
  - id: shear_exponent
    title: Exponent of the shear ratio
    symbol: a
    formula: 2.5 if shank_is_sheared else 1.2
    cite: {source: nasa, clause: eqs. 20 and 22}
    standing: printed
  - id: tension_exponent
    title: Exponent of the tension ratio
    symbol: b
    formula: 1.5 if shank_is_sheared else 2
    cite: {source: nasa, clause: eqs. 20 and 22}
    standing: printed
  - id: shear_ratio
    title: Shear ratio
    symbol: R_s
    when: loads_interact
    formula: ultimate_shear / shear_allowable if is_sheared else 0
    cite: {source: nasa, clause: eq. 20}
    standing: reproduced
  - id: tension_ratio
    title: Tension ratio, with any bending
    symbol: R_t
    when: loads_interact
    cases:
      - when: given(case.bolt_bending_stress) or has_spacer
        formula: >-
          ultimate_tension / ultimate_allowable
          + ultimate_fitting_factor * ultimate_safety * case.bolt_bending_stress / (hot_share * tensile_strength)
      - formula: ultimate_tension / ultimate_allowable
        assumption: The shear crosses no gap, spacer or wide clearance that would bend the bolt.
        basis: usual-practice
    cite: {source: nasa, clause: eq. 20}
    standing: reproduced
  - id: interaction_sum
    title: Interaction sum
    symbol: Σ
    when: loads_interact
    formula: shear_ratio^shear_exponent + tension_ratio^tension_exponent
    cite: {source: nasa, clause: eqs. 20 and 22}
    standing: reproduced

  # The sum is no ratio of loads. The ratio is the u for which (Rs/u)^a + (Rt/u)^b = 1, and is found in three steps: a norm,
  # one step of Newton's method on the logarithms, and a bound. Newton's step cannot overshoot, since the logarithm of the sum
  # is convex, and the sum falls at least as fast as its lower power. So the last step is never below the root.
  - id: first_ratio
    title: First estimate of the combined ratio
    symbol: u_0
    when: loads_interact
    formula: (shear_ratio^1.8 + tension_ratio^1.8)^(1 / 1.8)
  - id: shear_term
    title: Shear term at that estimate
    symbol: s_0
    when: loads_interact
    formula: (shear_ratio / first_ratio)^shear_exponent
  - id: tension_term
    title: Tension term at that estimate
    symbol: t_0
    when: loads_interact
    formula: (tension_ratio / first_ratio)^tension_exponent
  - id: second_ratio
    title: Second estimate of the combined ratio
    symbol: u_1
    when: loads_interact
    formula: >-
      first_ratio * (shear_term + tension_term)^((shear_term + tension_term)
      / (shear_exponent * shear_term + tension_exponent * tension_term))
  - id: combined_ratio
    title: The loads over those that make the interaction sum 1
    symbol: u
    when: loads_interact
    formula: >-
      second_ratio * ((shear_ratio / second_ratio)^shear_exponent
      + (tension_ratio / second_ratio)^tension_exponent)^(1 / min(shear_exponent, tension_exponent))
    reading: The standard asks only that the sum be at most 1. For a margin we scale all loads alike, and err by under 0.02 % on the safe side.
    cite: {source: nasa, clause: eqs. 20 and 22}
    standing: reproduced
  - id: interaction_margin
    title: Margin of safety under the combined loads
    symbol: MS_c
    when: loads_interact
    formula: 1 / combined_ratio - 1
    cite: {source: nasa, clause: eqs. 20 and 22}
    standing: reproduced
rules:
  - id: shear
    title: Ultimate shear
    reason: At ultimate load friction counts for nothing, so the bolt carries all the shear.
    when: is_sheared
    require: ultimate_shear <= shear_allowable
    margin_of_safety: yes
    answers: [shear]
    advice: Use a larger bolt or more bolts, keep the thread out of the shear plane, or state bolt.shear_strength.
    cite: {source: nasa, clause: "4.4.1, TFSR 8"}
    standing: reproduced
  - id: interaction
    title: Tension, shear and bending together
    reason: A bolt breaks under a combination of loads that it would bear one at a time.
    when: loads_interact
    require: combined_ratio <= 1
    margin_of_safety: yes
    advice: Use a larger or stronger bolt, or more bolts.
    cite: {source: nasa, clause: "4.4.4, TFSR 11"}
    standing: reproduced
refusals:
  - field: clamp.slip_planes
    require: clamp.slip_planes <= max(count(part for part in clamp.parts if not is_filler[part]) - (0 if given(tapped) else 1), 1)
    text: The parts have fewer faces between them than that. List each plate, or correct the number.
cannot_matter:
  - what: [bolt.shear_strength, bolt.rated_shear]
    when: not any(is_sheared for case in loads)
    because: No load acts across the bolt.
