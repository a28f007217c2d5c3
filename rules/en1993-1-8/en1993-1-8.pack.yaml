format: boltproof-pack/1
id: en1993-1-8
version: "1"
title: Bolts in steel structures, EN 1993-1-8:2005
edition: 2005 with its corrigenda, section 3, with the recommended partial factors
description: >-
  Checks the bolts of a steel connection under design loads, in categories A to E: shear, bearing, slip, tension, punching,
  their interaction, and the spacing of the holes.
sources:
  en:
    title: EN 1993-1-8, Design of steel structures, design of joints
    short: EN 1993-1-8
    edition: "2005"
    note: Only fragments were at hand. The rest is from design guides, makers' tables and open implementations.
  en_1090:
    title: EN 1090-2, Execution of steel structures
    short: EN 1090-2
    note: Not at hand. Clearances are from open implementations.
include:
  - library/fasteners
  - library/loads
  - design-loads.yaml
  - bolt.yaml
  - plates.yaml
  - holes.yaml
  - pattern.yaml
  - stagger.yaml
  - layout.yaml
  - spacing.yaml
  - shear.yaml
  - bearing.yaml
  - slip.yaml
  - tension.yaml
  - connection.yaml
  - library/nut-class
  - library/shank-fit
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
symbols: {stress_area: A_s, nominal_area: A, bolt_count: n_b}
show: [diameter, stress_area]
scope:
  - require: listed(bolt_classes[bolt.grade].tensile_strength)
    text: The bolt is of class 4.6, 4.8, 5.6, 5.8, 6.8, 8.8 or 10.9. The standard covers neither 12.9 nor stainless steel.
  - require: thread_form == "metric" and diameter >= 12 [mm]
    text: The bolt is metric, and M12 or larger.
  - require: not given(tapped)
    text: The bolt has a nut. For a tapped hole use vdi2230 or machine-joint.
  - require: >-
      not (given(gasket) or given(flange) or given(clamp.sealed_diameter))
      and not (given(loads) and any(given(case.pressure) and (case.pressure.min != 0 or case.pressure.max != 0) for case in loads))
    text: The joint holds no pressure, and has no gasket.
  - require: >-
      not (given(bolt.fitted) and bolt.fitted) and not given(bolt.fitted_diameter) and not given(bolt.bore) and not waisted
      and not (given(bolt.head) and bolt.head == "button") and not (given(bolt.turned_under_load) and bolt.turned_under_load)
      and (not given(bolt.root_area) or bolt.root_area >= 0.9 * pi / 4 * root_diameter^2)
    text: The bolt is a structural one. It is not fitted, hollow, waisted or turned under load, and has no button head.
  - require: >-
      not given(nut.material) and not given(nut.yield_strength) and (not given(nut.grade) or nut_grades[nut.grade].metric_only)
    text: The nut is a standard steel one, known by its property class.
parameters:
  - id: gamma_m2
    title: Partial factor for bolts, bearing and punching
    symbol: γ_M2
    value: 1.25
    min: 1
    max: 2
    tighter: higher
    cite: {source: en, clause: table 2.1}
    standing: reproduced
  - id: gamma_m3
    title: Partial factor for slip at the ultimate state
    symbol: γ_M3
    value: 1.25
    min: 1
    max: 2
    tighter: higher
    cite: {source: en, clause: table 2.1}
    standing: reproduced
  - id: gamma_m3_ser
    title: Partial factor for slip in service
    symbol: γ_M3,ser
    value: 1.1
    min: 1
    max: 2
    tighter: higher
    cite: {source: en, clause: table 2.1}
    standing: confirmed
  - id: gamma_m7
    title: Partial factor for the design preload
    symbol: γ_M7
    value: 1.1
    min: 1
    max: 2
    tighter: higher
    cite: {source: en, clause: table 2.1}
    standing: reproduced
  - id: gamma_m0
    title: Partial factor for the yield of a section
    symbol: γ_M0
    value: 1
    min: 1
    max: 2
    tighter: higher
    cite: {source: catalogue_en_1993, clause: eq. 6.8}
    standing: confirmed
notes:
  - The loads are design values, which already hold their partial factors.
  - Each bolt is checked against its own share of the load, with the least bearing resistance of any bolt in the group.
  - Bolt strengths are the nominal ones of each class, such as 800 MPa for 8.8, and not the least that ISO 898-1 requires.
not_covered:
  - The 2024 edition, whose bearing resistance differs, and any national annex.
  - The members and their welds, the bending of plates and T-stubs, and the joint's stiffness.
  - Fatigue, fire, anchors in concrete, pins, rivets and injection bolts.
  - How the bolts are tightened and inspected, which EN 1090-2 sets.
