# The bolt's class, its nut and its preload.
format: boltproof-library/1
tables:
  - id: bolt_classes
    title: Classes of bolt
    cite: {source: en, clause: tables 3.1 and 3.4}
    standing: confirmed
    keys:
      - {name: grade}
    columns: {yield_strength: MPa, tensile_strength: MPa, thread_shear: number, in_wide_hole: number, preloadable: flag}
    rows:
      - ["4.6", 240, 400, 0.6, 1, no]
      - ["4.8", 320, 400, 0.5, 0.85, no]
      - ["5.6", 300, 500, 0.6, 1, no]
      - ["5.8", 400, 500, 0.5, 0.85, no]
      - ["6.8", 480, 600, 0.5, 0.85, no]
      - ["8.8", 640, 800, 0.6, 0.85, yes]
      - ["10.9", 900, 1000, 0.5, 0.85, yes]
values:
  - id: bolt_strength
    title: Nominal tensile strength of the bolt
    symbol: f_ub
    unit: MPa
    cases:
      - when: given(bolt.tensile_strength)
        formula: min(bolt.tensile_strength, bolt_classes[bolt.grade].tensile_strength)
        reading: A stated strength counts only where it is below that of the class.
      - formula: bolt_classes[bolt.grade].tensile_strength
    cite: {source: en, clause: table 3.1}
    standing: reproduced
  - id: is_countersunk
    title: The head is countersunk
    formula: given(bolt.head) and bolt.head == "countersunk"
  - id: thread_factor
    title: Reduction for a cut thread
    symbol: β_cut
    cases:
      - when: given(bolt.cut_thread) and bolt.cut_thread
        formula: "0.85"
        reading: We take every cut thread as one that does not meet EN 1090.
        standing: unconfirmed
      - formula: "1"
    cite: {source: en, clause: 3.6.1}
    standing: confirmed
  - id: is_preloaded
    title: The category asks for preloaded bolts
    formula: >-
      (given(connection.shear_category) and connection.shear_category != "A")
      or (given(connection.tension_category) and connection.tension_category == "E")
    cite: {source: en, clause: table 3.2}
    standing: confirmed
  - id: preload
    title: Preload
    symbol: F_p,C
    unit: kN
    when: is_preloaded
    formula: 0.7 * bolt_strength * stress_area
    cite: {source: en, clause: eq. 3.7}
    standing: reproduced
  - id: design_preload
    title: Design preload
    symbol: F_p,Cd
    unit: kN
    when: is_preloaded
    formula: preload / gamma_m7
    cite: {source: en, clause: eq. 3.1}
    standing: reproduced
scope:
  - require: >-
      not is_preloaded or not given(clamp.parts)
      or not any(given(part.kind) and part.kind == "elastic-washer" for part in clamp.parts)
    text: A preloaded bolt has no elastic washer.
refusals:
  - field: tightening.min_preload
    require: tightening.min_preload <= bolt_strength * stress_area
    text: The bolt would break under this preload. State that of one bolt, and check its unit.
rules:
  - id: preload-class
    title: The bolt's class may be preloaded
    reason: Categories B, C and E rely on a preload, which only classes 8.8 and 10.9 may be given.
    when: is_preloaded
    require: bolt_classes[bolt.grade].preloadable
    advice: Use preloadable bolts of class 8.8 or 10.9, or design for categories A and D.
    cite: {source: en, clause: "3.4"}
    standing: confirmed
  - id: stated-preload
    title: The stated preload reaches the standard's
    reason: A preloaded category counts on the full preload in every bolt.
    when: is_preloaded and given(tightening.min_preload)
    require: tightening.min_preload >= 0.99 * preload
    utilisation: no
    reading: We allow 1 % for a preload that a table has rounded.
    advice: Tighten to the full preload.
    cite: {source: en, clause: eq. 3.7}
    standing: confirmed
  - id: nut-height
    title: The nut is of full height
    reason: The bolt's resistances hold only with a nut that does not strip first.
    when: given(nut)
    require: nut_height >= full_nut_ratio * diameter
    utilisation: no
    answers: [stripping]
    advice: Use the full nut of a structural bolting assembly.
    cite: {source: nut_standards, clause: nuts of full loadability}
    standing: confirmed
cannot_matter:
  - what: [bolt.yield_strength]
    when: bolt.yield_strength >= bolt_classes[bolt.grade].yield_strength
    because: It reaches the nominal value of the bolt's class, on which the resistances rest.
  - what: [opening, bearing]
    when: >-
      not given(tightening.torque) and not given(tightening.max_preload) and not given(tightening.nominal_preload)
      and not (given(separation.critical) and separation.critical)
    because: The bolts are tightened as their category asks. Each is checked for the whole tension, and its plates for punching.
