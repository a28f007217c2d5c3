# The section of the weld, and its stresses by the layout.
format: boltproof-library/1
demands:
  - {field: loads.speed, when: "false"}
failure_modes:
  - id: long-seam
    title: Overload at the ends of a very long side fillet
    when: given(weld.length) and weld.layout == "side-fillet" and effective_length > long_seam * throat
    advice: State only the length that can be counted on.
parameters:
  - id: fillet_share
    title: Throat of a fillet over the thickness of the thinner part
    value: 0.7
    min: 0.1
    max: 1
    tighter: lower
    cite: {source: me, clause: 6.5.1}
    standing: printed
  - id: long_seam
    title: Greatest length of a side fillet that bears evenly, in throats
    value: 150
    min: 10
    max: 1000
    tighter: lower
    cite: {source: me, clause: 6.5.4.2}
    standing: unconfirmed
    reading: The notes set no limit to the length. This one is ours.
values:
  - {id: bar_diameter, title: Diameter of the bar, symbol: D, unit: mm, when: weld.layout == "ring", stated: weld.diameter}
  - id: full_throat
    title: Throat that the thinner part allows
    symbol: a_s
    unit: mm
    when: given(weld.thinner_part) or not given(weld.throat)
    formula: weld.thinner_part if weld.layout == "butt" else fillet_share * weld.thinner_part
    cite: {source: me, clause: 6.5.1}
    standing: printed
  - id: throat
    title: Throat
    symbol: a
    unit: mm
    cases:
      - when: given(weld.throat) and given(weld.thinner_part)
        formula: min(weld.throat, full_throat)
        reading: We count no more throat than the thinner part allows.
      - {when: given(weld.throat), formula: weld.throat}
      - formula: full_throat
    cite: {source: me, clause: 6.5.1}
    standing: printed
  - id: effective_length
    title: Length of one seam that bears
    symbol: l
    unit: mm
    when: weld.layout != "ring"
    formula: weld.length if given(weld.full_ends) and weld.full_ends else weld.length - 2 * throat
    cite: {source: me, clause: 6.5.1}
    standing: printed
  - id: force
    title: Greatest force, in either sense
    symbol: F
    unit: N
    cases:
      - when: not given(case.force) and (given(case.bending_moment) or given(case.torque) or given(case.power))
        formula: 0 [N]
      - formula: max(abs(case.force.min), abs(case.force.max))
  - id: moment
    title: Greatest bending moment, in either sense
    symbol: M_e
    unit: N*m
    formula: max(abs(case.bending_moment.min), abs(case.bending_moment.max)) if given(case.bending_moment) else 0 [N*m]
  - id: is_twisted
    title: Whether the case has a torque
    formula: (given(case.torque) or given(case.power)) and torque > 0
  - id: has_method
    title: Whether the method has a formula for these loads
    cases:
      - when: is_twisted and weld.layout != "ring"
        formula: unknown("The method takes a torque on a ring weld only.")
      - when: moment > 0 and weld.layout in ("end-fillet", "ring")
        formula: unknown("The method takes a bending moment on butt welds and side fillets only.")
      - when: >-
          moment > 0 and weld.layout == "side-fillet"
          and ((given(weld.count) and floor(weld.count / 2) * 2 != weld.count) or (given(weld.bending_plane) and weld.bending_plane == "out-of-plane"))
        formula: unknown("Side fillets take a bending moment only in pairs, and in the plane of the plates.")
      - formula: "true"
  - id: has_normal
    title: Whether the weld has a normal stress
    formula: weld.layout in ("butt", "ring") and (force > 0 or moment > 0) if has_method else false
  - id: has_shear
    title: Whether the weld has a shear stress
    formula: is_twisted or (weld.layout in ("side-fillet", "end-fillet") and (force > 0 or moment > 0)) if has_method else false
  - id: section_modulus
    title: Section modulus of the butt weld
    symbol: W
    unit: mm^3
    when: weld.layout == "butt" and moment > 0
    formula: throat * effective_length^2 / 6 if weld.bending_plane == "in-plane" else effective_length * throat^2 / 6
    cite: {source: me, clause: 6.5.4.1}
    standing: printed
  - id: normal_stress
    title: Normal stress
    symbol: σ
    unit: MPa
    cases:
      - {when: not has_normal, formula: "0 [MPa]"}
      - when: weld.layout == "ring"
        formula: force / (pi / 4 * ((bar_diameter + 2 * throat)^2 - bar_diameter^2))
        cite: {source: me, clause: 6.5.4.4}
      - {when: moment > 0, formula: force / (throat * effective_length) + moment / section_modulus}
      - formula: force / (throat * effective_length)
    cite: {source: me, clause: 6.5.4.1}
    standing: printed
  - id: shear_stress
    title: Shear stress
    symbol: τ
    unit: MPa
    cases:
      - {when: not has_shear, formula: "0 [MPa]"}
      - when: weld.layout == "ring"
        formula: 16 * torque * (bar_diameter + 2 * throat) / (pi * ((bar_diameter + 2 * throat)^4 - bar_diameter^4))
        cite: {source: me, clause: 6.5.4.4}
        standing: unconfirmed
        reading: Our copy has lost the ring's modulus. We take that of a hollow round section.
      - when: moment > 0
        formula: (force + 2 * moment / (weld.spacing + throat)) / (weld.count * throat * effective_length)
        reading: The notes print this for four seams. We use it for any even number.
      - formula: force / (weld.count * throat * effective_length)
        cite: {source: me, clause: 6.5.4.2 and 6.5.4.3}
    cite: {source: me, clause: 6.5.4.2}
    standing: printed
  - id: combined_stress
    title: Equivalent stress
    symbol: σ_v
    unit: MPa
    when: has_normal
    formula: sqrt(normal_stress^2 + 3 * shear_stress^2)
    cite: {source: me, clause: 6.5.4.5}
    standing: printed
