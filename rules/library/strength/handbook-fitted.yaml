# A fitted bolt under a transverse load. The source gives no allowable stresses, so the document states them.
# The including pack defines `is_sheared`, and the bolt's `thread_load` and `allowed_tension`.
format: boltproof-library/1
include: [library/handbook-parts, library/handbook-loads, library/handbook-sections, library/fit, library/other-endurance]
corrections:
  - version: "2"
    wrong: A fitted bolt was sheared through its full shank even where its thread lies in the shear plane.
    touches: Fitted bolts whose plain shank ends before the last interface, or is waisted.
    unsafe: yes
    rules: [shear]
  - version: "2"
    wrong: Tension and shear in a fitted bolt were checked one at a time, and a varying shear load as if it were static.
    touches: Fitted bolts under a transverse load.
    unsafe: yes
    rules: [tension-with-shear, shear-fatigue]
  - version: "2"
    wrong: More slip or shear planes could be stated than the parts have interfaces.
    touches: Joints that state clamp.slip_planes.
    unsafe: yes
    rules: [slip-planes]
  - version: "2"
    wrong: A bolt counted as fitted even in a stated clearance hole, where the joint slips before the shank bears.
    touches: Fitted bolts that state allowable stresses and a wider hole. They are now refused.
    unsafe: yes
refusals:
  - field: clamp.hole_diameter
    require: >-
      not (fitted and (given(bolt.allowable_shear) or given(clamp.allowable_bearing)))
      or clamp.hole_diameter <= 1.025 * (bolt.fitted_diameter if given(bolt.fitted_diameter) else diameter)
    text: A fitted shank fills its hole, and this one leaves clearance. State bolt.fitted_diameter, or take bolt.fitted out.
  - field: clamp.hole_fit
    require: not (fitted and (given(bolt.allowable_shear) or given(clamp.allowable_bearing)))
    text: Each of these fits is a clearance hole, and a fitted shank fills its hole. Take out clamp.hole_fit or bolt.fitted.
  - field: clamp.allowable_bearing
    require: >-
      all(clamp.allowable_bearing <= 3 * materials[part.material].tensile_strength for part in clamp.parts if is_plate[part])
    text: That is over three times the tensile strength of one of the plates. Correct the allowable stress or the material.
values:
  - id: fitted
    title: The bolt is fitted
    stated: bolt.fitted
    formula: "false"
    assumption: The bolt stands in a clearance hole.
    basis: safe-side
    cite: {source: me, clause: "5.11.2.2"}
    standing: printed
  - id: shear_diameter
    title: Diameter of the fitted shank
    symbol: d_fit
    unit: mm
    when: is_sheared
    stated: bolt.fitted_diameter
    formula: diameter
    assumption: The fitted shank has the thread's nominal diameter.
    basis: safe-side
    cite: {source: me, clause: "5.11.2.2"}
    standing: printed
  - id: shear_area
    title: Section of the bolt in the shear plane
    symbol: A_τ
    unit: mm^2
    when: is_sheared
    cases:
      - when: thread_in_shear_plane
        formula: least_area
        note: The plain shank ends before the last shear plane, so the thread's root is sheared.
      - when: given(bolt.sections)
        formula: pi / 4 * min(shear_diameter, min(section.diameter for section in bolt.sections))^2 - bore_area
        reading: Of a stepped shank we take the thinnest step.
      - when: pi / 4 * shear_diameter^2 > bore_area
        formula: pi / 4 * shear_diameter^2 - bore_area
      - formula: unknown("The bore is as wide as the fitted shank.")
    cite: {source: me, clause: "5.11.2.2"}
    standing: confirmed
  - id: shear_stress
    title: Shear stress in the bolt
    symbol: τ
    unit: MPa
    when: is_sheared
    formula: shear_load / (slip_planes * shear_area)
    cite: {source: me, clause: "5.11.2.2"}
    standing: confirmed
  - id: bearing_stress
    title: Bearing stress in the thinnest part
    symbol: σ_l
    unit: MPa
    when: is_sheared
    formula: shear_load / (shear_diameter * min(part_thickness[part] for part in clamp.parts if is_plate[part]))
    note: Our copy has lost the formulas of this section, and keeps only their symbols.
    cite: {source: me, clause: "5.11.2.2"}
    standing: confirmed
  - id: shear_interaction
    title: Tension and shear together, over what is allowed
    symbol: u_στ
    when: is_sheared
    formula: >-
      sqrt((thread_load / shear_area / allowed_tension)^2
      + (shear_stress / min(bolt.allowable_shear, service_yield_strength / sqrt(3)))^2)
    reading: This is the source's equivalent stress, with each stress taken over its own allowable.
    cite: {source: me, clause: "5.11.1.3"}
    standing: confirmed
  - id: top_shear
    title: Upper end of the load across one bolt, with its sign
    symbol: F_E,top
    unit: N
    when: fitted
    formula: >-
      case.transverse_total.max / bolt_count if given(case.transverse_total)
      else case.transverse_per_bolt.max if given(case.transverse_per_bolt) else 0 [N]
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: bottom_shear
    title: Lower end of the load across one bolt, with its sign
    symbol: F_E,bottom
    unit: N
    when: fitted
    formula: >-
      case.transverse_total.min / bolt_count if given(case.transverse_total)
      else case.transverse_per_bolt.min if given(case.transverse_per_bolt) else 0 [N]
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: recurs
    title: The case occurs more than once
    formula: not given(case.cycles) or case.cycles > 1
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: shear_load_range
    title: Range of the load across one bolt
    symbol: ΔF_E
    unit: N
    when: is_sheared
    cases:
      - when: given(case.cycles) and case.cycles == 1
        formula: 0 [N]
      - when: any(has_torque for case in loads)
        formula: >-
          max(shear_load if given(case.cycles) and not transverse_load_varies else 0,
          max(top_shear for case in loads if recurs) - min(bottom_shear for case in loads if recurs)
          + max(max_torque_load for case in loads if recurs) - min(min_torque_load for case in loads if recurs))
      - formula: >-
          max(shear_load if given(case.cycles) and not transverse_load_varies else 0,
          top_shear - min(bottom_shear for case in loads if recurs) if top_shear >= -bottom_shear
          else max(top_shear for case in loads if recurs) - bottom_shear)
    reading: The load swings within its range, between the cases that recur, and from zero where one value has cycles.
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: shear_endurance
    title: Range of shear stress that the shank endures
    symbol: Δτ_R
    unit: MPa
    when: is_sheared and shear_load_range > 0
    cases:
      - when: thread_in_shear_plane
        formula: unknown("No fatigue strength is known for a thread in the shear plane. Let the plain shank span it.")
      - when: given(case.cycles)
        formula: 100 [MPa] * (2000000 / min(case.cycles, 100000000))^0.2
      - formula: 100 [MPa] * (2000000 / 100000000)^0.2
        assumption: The number of load cycles is unlimited.
        basis: safe-side
    note: This is detail category 100, for bolts in shear.
    cite: {source: en_fatigue, clause: table 8.1}
    standing: unconfirmed
rules:
  - id: shear
    title: Shear in a fitted bolt
    reason: The shank carries the transverse load like a rivet.
    when: is_sheared
    require: shear_stress <= bolt.allowable_shear
    advice: Use a larger bolt, more bolts, or a joint with two shear planes.
    answers: [shear]
    cite: {source: me, clause: "5.11.2.2"}
    standing: confirmed
  - id: bearing
    title: Bearing in the hole of a fitted bolt
    reason: The shank must not crush the wall of the hole in the thinnest part.
    when: is_sheared
    require: bearing_stress <= clamp.allowable_bearing
    advice: Use thicker parts, a larger bolt or more bolts.
    cite: {source: me, clause: "5.11.2.2"}
    standing: confirmed
  - id: tension-with-shear
    title: Tension and shear together in a fitted bolt
    reason: The section in the shear plane carries both, and yields under less of each than it would under one alone.
    when: is_sheared
    require: shear_interaction <= 1
    advice: Use a larger bolt, more bolts or a higher class, and keep the thread out of the shear plane.
    cite: {source: me, clause: "5.11.1.3"}
    standing: confirmed
  - id: shear-fatigue
    title: Fatigue of a fitted bolt in shear
    reason: A varying shear load cracks the shank far below its static strength.
    when: is_sheared and shear_load_range > 0
    require: shear_load_range / (slip_planes * shear_area) <= shear_endurance
    answers: [fatigue]
    advice: Use a larger bolt or more bolts, state the cycles, or carry the load by friction.
    cite: {source: en_fatigue, clause: table 8.1}
    standing: unconfirmed
  - id: slip-planes
    title: The parts have the stated number of interfaces
    reason: Each plane that is counted lowers the load on the others.
    when: loaded_across and given(clamp.slip_planes) and clamp.slip_planes > 1 and given(clamp.parts)
    require: slip_planes <= count(part for part in clamp.parts if is_plate[part]) - (0 if given(tapped) else 1)
    utilisation: no
    advice: List every plate, or state fewer planes. Double shear needs three plates.
    cite: {source: me, clause: "5.11.2"}
    standing: printed
