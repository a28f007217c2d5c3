# What the fastening system holds, in tension and in shear (4.4.1, 4.4.2).
format: boltproof-library/1
values:
  - id: tensile_strength
    title: Ultimate tensile strength of the bolt
    symbol: F_tu
    unit: MPa
    stated: bolt.tensile_strength
    cases:
      - when: given(bolt.grade) and listed(catalogue_grades[bolt.grade, diameter].tensile_strength)
        formula: catalogue_grades[bolt.grade, diameter].tensile_strength
      - formula: bolt.tensile_strength
  - id: yield_strength
    title: Yield strength of the bolt
    symbol: F_ty
    unit: MPa
    when: given(bolt.yield_strength) or not given(bolt.rated_yield) or any(given(case.bolt_yield_strength) for case in loads)
    stated: bolt.yield_strength
    cases:
      - when: given(bolt.grade) and listed(catalogue_grades[bolt.grade, diameter].yield_strength)
        formula: catalogue_grades[bolt.grade, diameter].yield_strength
      - formula: bolt.yield_strength
  - id: hot_share
    title: Share of its strength that the bolt keeps at temperature
    symbol: k_hot
    cases:
      - when: given(loads) and any(given(case.bolt_yield_strength) for case in loads)
        formula: min(min(case.bolt_yield_strength for case in loads if given(case.bolt_yield_strength)) / yield_strength, 1)
        reading: Every strength and rating of the bolt and its nut falls as the stated yield strength does.
      - formula: "1"
    cite: {source: nasa, clause: "4.4.1"}
  - id: bolt_allowable
    title: Allowable ultimate tensile load of the bolt
    symbol: P_tu,b
    unit: N
    cases:
      - when: given(bolt.rated_tension)
        formula: hot_share * bolt.rated_tension
      - when: given(bolt.head) and bolt.head in ("countersunk", "button")
        formula: bolt.rated_tension
        reading: Such a head tears off before the thread breaks, so only its rating will do.
      - when: given(bolt.root_area)
        formula: hot_share * tensile_strength * weakest_area * min(root_area / (pi / 4 * root_diameter^2), 1)
        reading: A stated root area below the thread's own lowers the stress area in proportion.
      - formula: hot_share * tensile_strength * weakest_area
        reading: With no rated load, we take the strength over the stress area, or over a thinner waist.
        cite: {source: tm, clause: eq. 4}
    cite: {source: nasa, clause: "4.4.1"}
    standing: printed
  - id: thread_allowable
    title: Allowable ultimate load of the nut, insert or tapped thread
    symbol: P_tu,n
    unit: N
    cases:
      - when: given(nut.rated_tension)
        formula: hot_share * nut.rated_tension
      - when: given(tapped.rated_tension)
        formula: hot_share * tapped.rated_tension
      - when: given(tapped) or (given(nut) and nut_is_special)
        formula: hot_share * stripping_load
        reading: The standard gives no formula for stripping. We take that of VDI 2230, which gives less than the memorandum's.
      - formula: bolt_allowable
        assumption: The nut is rated for the bolt's full tensile load.
        basis: usual-practice
    cite: {source: nasa, clause: "4.4.1"}
    standing: printed
  - id: ultimate_allowable
    title: Allowable ultimate tensile load
    symbol: P_tu,allow
    unit: N
    formula: min(bolt_allowable, thread_allowable)
    cite: {source: nasa, clause: "4.4.1"}
    standing: printed
  - id: yield_allowable
    title: Allowable tensile load at yield
    symbol: P_ty,allow
    unit: N
    cases:
      - when: given(bolt.rated_yield)
        formula: min(hot_share * bolt.rated_yield, bolt_allowable)
      - formula: yield_strength / tensile_strength * bolt_allowable
    cite: {source: nasa, clause: eq. 18}
    standing: reproduced

  - id: shank_is_sheared
    title: The shank, and no thread, lies in the shear plane
    cases:
      - when: given(bolt.shear_plane)
        formula: bolt.shear_plane == "shank"
      - when: given(bolt.fitted) and bolt.fitted
        formula: not thread_in_shear_plane
      - formula: "false"
        assumption: The thread lies in the shear plane.
        basis: safe-side
    cite: {source: nasa, clause: "4.4.1"}
    standing: printed
  - id: shear_area
    title: Area of the bolt in the shear plane
    symbol: A_s
    unit: mm^2
    cases:
      - when: given(bolt.sections) and shank_is_sheared
        formula: min(pi / 4 * min(section.diameter for section in bolt.sections)^2, nominal_area) - bore_area
      - when: shank_is_sheared
        formula: nominal_area - bore_area
      - formula: min(root_area - bore_area, weakest_area)
        reading: Without bolt.root_area, we take the root of the basic thread, with no tolerance.
        cite: {source: nasa, clause: eq. 13}
    cite: {source: nasa, clause: eq. 12}
    standing: printed
  - id: shear_strength
    title: Ultimate shear strength of the bolt
    symbol: F_su
    unit: MPa
    when: given(bolt.shear_strength) or not given(bolt.rated_shear)
    stated: bolt.shear_strength
    formula: 0.5 * tensile_strength
    assumption: The bolt shears at half its tensile strength.
    basis: safe-side
  - id: shear_allowable
    title: Allowable ultimate shear load
    symbol: P_su,allow
    unit: N
    cases:
      - when: not given(bolt.rated_shear)
        formula: hot_share * shear_strength * shear_area
      - when: shank_is_sheared
        formula: hot_share * bolt.rated_shear
      - formula: hot_share * bolt.rated_shear * shear_area / nominal_area
        reading: A rating is the shank's, so the thread has its share by area.
    cite: {source: nasa, clause: eqs. 12 and 13}
    standing: reproduced
refusals:
  - field: bolt.rated_tension
    require: bolt.rated_tension <= nominal_area * tensile_strength and bolt.rated_tension <= 1.25 * weakest_area * tensile_strength
    text: No bolt of this size and strength holds so much. Check the rating, its unit and the thread.
  - field: bolt.rated_tension
    require: bolt.rated_tension <= 2200 [MPa] * nominal_area
    text: No bolt of this size holds so much. Check the rating, its unit and the thread.
  - field: bolt.rated_yield
    require: bolt.rated_yield <= 1.25 * weakest_area * yield_strength and bolt.rated_yield <= 1.25 * weakest_area * tensile_strength
    text: A bolt of this size and strength yields below that load. Check the rating and its unit.
  - field: bolt.rated_shear
    require: bolt.rated_shear <= 1.05 * nominal_area * bolt.shear_strength and bolt.rated_shear <= 0.8 * nominal_area * tensile_strength
    text: That is more than one section of this shank holds. State half of a double-shear rating.
  - field: nut.rated_tension
    require: nut.rated_tension <= 1000 [MPa] * pi * diameter * nut.height
    text: No nut of this height holds so much. Check the rating and nut.height.
  - field: tapped.rated_tension
    require: >-
      tapped.rated_tension <= 1000 [MPa] * pi * diameter * tapped.engagement
      and tapped.rated_tension <= host_shear_strength * pi * 2 * diameter * (tapped.engagement + diameter)
    text: No insert holds so much over this length in this material. State the lower of its ratings, which is often the pull-out.
  - field: bolt.shear_strength
    require: bolt.shear_strength <= 0.8 * tensile_strength
    text: No bolt is so strong in shear beside its tensile strength. The usual ratio is 0.6.
  - field: bolt.shear_plane
    require: bolt.shear_plane == "thread" or not (given(bolt.shank_length) or given(bolt.sections)) or not thread_in_shear_plane
    text: The stated shank ends before the shear plane. Correct this, or the shank's length.
cannot_matter:
  - what: [bolt.tensile_strength, bolt.yield_strength]
    when: given(bolt.rated_tension) and given(bolt.rated_yield)
    because: The bolt counts with its rated loads, which agree with its strengths.
  - what: [bolt.yield_strength]
    when: given(bolt.rated_yield)
    because: The bolt counts with its rated yield load, which agrees with its strength.
  - what: [bolt.shear_strength]
    when: given(bolt.rated_shear)
    because: The bolt counts with its rated shear load, which agrees with its strength.
  - what: [nut.grade, nut.yield_strength]
    when: given(nut.rated_tension)
    because: A bought nut counts with its rated load.
  - what: [tapped.yield_strength, tapped.tensile_strength, tapped.shear_strength]
    when: given(tapped.rated_tension)
    because: The insert counts with its rated load, which takes in its pull-out from this material.
