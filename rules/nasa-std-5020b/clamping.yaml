# Separation and slip (4.4.3, 4.4.6, A.10, A.11).
format: boltproof-library/1
values:
  - id: separation_load
    title: Separation load
    symbol: P_t,sep
    unit: N
    cases:
      - when: given(case.residual_clamp)
        formula: separation_fitting * separation_safety * axial_load + case.residual_clamp
        reading: A clamp load that the document asks to keep is added, without a factor.
      - formula: separation_fitting * separation_safety * axial_load
    cite: {source: nasa, clause: eq. 19}
    standing: reproduced
  - id: separation_capacity
    title: Tensile load that separates the joint
    symbol: P_sep
    unit: N
    cases:
      - when: has_nominal_preload and not given(tightening.preload_variation) and separation.critical
        formula: unknown("The standard gives a separation-critical joint no default scatter. State tightening.preload_variation from tests.")
      - formula: min_preload
    note: The standard takes no credit for the bolt's share of the load.
    cite: {source: nasa, clause: eq. 19 and table 3}
    standing: reproduced
  - id: separation_margin
    title: Margin of safety against separation
    symbol: MS_sep
    when: axial_load > 0
    formula: separation_capacity / separation_load - 1
    cite: {source: nasa, clause: eq. 19}
    standing: reproduced

  - id: relies_on_friction
    title: The joint relies on friction
    when: any(is_sheared for case in loads)
    stated: clamp.relies_on_friction
    cases:
      - when: given(clamp.interface_friction) or given(clamp.faying_surface)
        formula: "true"
        assumption: The document describes the friction between the parts, so the joint relies on it.
        basis: safe-side
      - formula: "false"
        assumption: The joint may slip until its bolts bear, so nothing relies on friction.
        basis: usual-practice
    cite: {source: nasa, clause: "4.4.6"}
    standing: printed
  - id: friction_ceiling
    title: Most friction that may be counted without a test
    symbol: μ_0
    when: relies_on_friction and not (given(clamp.faying_surface) and clamp.faying_surface == "tested")
    cases:
      - when: given(clamp.faying_surface)
        formula: 0.20 if clamp.faying_surface == "bare-clean" else 0.10
      - formula: "0.10"
        assumption: The faying surfaces are neither bare and clean nor tested.
        basis: safe-side
    cite: {source: nasa, clause: "4.4.6"}
    standing: printed
  - id: friction
    title: Friction between the parts
    symbol: μ
    when: relies_on_friction
    cases:
      - when: given(clamp.faying_surface) and clamp.faying_surface == "tested"
        formula: clamp.interface_friction
      - when: given(clamp.interface_friction)
        formula: min(clamp.interface_friction, friction_ceiling)
      - formula: friction_ceiling
    cite: {source: nasa, clause: "4.4.6"}
    standing: printed
  - id: min_slip_preload
    title: Minimum preload for slip
    symbol: P_p,min,n
    unit: N
    formula: (1 - relaxation) * min_average_preload - creep_loss - thermal_loss
    cite: {source: nasa, clause: eqs. 2 and 5}
    standing: reproduced
  - id: slip_load
    title: Friction that one fastener must give
    symbol: P_slip
    unit: N
    when: is_sheared and relies_on_friction
    cases:
      - when: given(case.transverse_total) and not (given(case.axial_per_bolt) or has_torque or has_bending_moment)
        formula: slip_factor * (shear_load + friction * axial_load)
        note: The loads on the whole joint pass through its centroid, and are shared equally.
        cite: {source: nasa, clause: eq. 84}
        standing: reproduced
      - formula: separation_fitting * slip_factor * (shear_load + friction * axial_load)
        reading: The standard sets no fitting factor for slip. We take that for separation.
    cite: {source: nasa, clause: eq. 86}
    standing: printed
  - id: slip_margin
    title: Margin of safety against slip
    symbol: MS_slip
    when: is_sheared and relies_on_friction
    formula: friction * min_slip_preload / slip_load - 1
    cite: {source: nasa, clause: eqs. 84 and 86}
    standing: reproduced
rules:
  - id: separation
    title: Separation
    reason: A joint that opens loses its stiffness, and its bolts take the whole swing of the load.
    require: separation_load <= separation_capacity
    margin_of_safety: yes
    answers: [opening, separation-hazard]
    advice: Raise the preload, lower its scatter, or use more bolts. Where separation is shown to do no harm, record a waiver.
    cite: {source: nasa, clause: "4.4.3, TFSR 10"}
    standing: reproduced
  - id: slip
    title: Slip
    reason: Friction that holds an alignment or carries the shear must do so at the minimum preload.
    when: is_sheared and relies_on_friction
    require: slip_load <= friction * min_slip_preload
    margin_of_safety: yes
    answers: [slip]
    advice: Raise the preload, use more bolts, or test the friction. If slip does no harm, set clamp.relies_on_friction to no.
    cite: {source: nasa, clause: "4.4.6, TFSR 13 and 14"}
    standing: reproduced
  - id: slack-bolt
    title: The bolt stays tight under compression
    reason: Compression shortens the parts, and a bolt that it leaves without tension rattles.
    when: min_axial_load < 0
    require: separation_fitting * separation_safety * load_factor * compressive_load <= min_preload
    margin_of_safety: yes
    advice: Raise the preload, or use a longer bolt or stiffer parts.
    reading: The standard gives the bolt's share of a tensile load. It is the same for a compressive one.
    cite: {source: nasa, clause: eq. 8}
    standing: printed
cannot_matter:
  - what: [slip]
    when: not relies_on_friction
    because: Nothing relies on friction. The bolts and their holes are checked for the whole shear.
