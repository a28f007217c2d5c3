# The load that a tapped thread, or a low or weak nut, holds. library/stripping checks it.
# The including pack defines `diameter`, `pitch` and `thread_form`.
format: boltproof-library/1
include: [library/nuts, library/nut-class, library/thread-strength]
parameters:
  - id: chamfer_pitches
    title: Pitches that the chamfers of bolt and hole take from the engagement
    symbol: k_ch
    value: 1.2
    min: 0.5
    max: 4
    tighter: higher
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed
    reading: The guideline takes 1.2 or 2, and took 0.8 in 2003. With 1.2 a thin nut comes close to its proof load.
  - id: longest_engagement
    title: Most engagement that carries load, in diameters
    symbol: k_max
    value: 3
    min: 1
    max: 6
    tighter: lower
    cite: {source: vdi_threads, clause: R11}
    reading: The first turns take most of the load, so we count no thread beyond this depth.
values:
  - id: nut_is_special
    title: The nut is low, or not of a steel that matches the bolt
    when: given(nut)
    formula: >-
      given(nut.material) or given(nut.yield_strength) or (given(nut.height) and nut.height < full_nut_ratio * diameter)
      or (given(nut.style) and nut.style == "thin") or (given(nut.grade) and nut_grades[nut.grade].style == "thin")
    cite: {source: nut_standards, clause: nuts of full loadability}
    standing: confirmed
  - id: filled_nut_height
    title: Height of the nut that the bolt fills
    symbol: m_f
    unit: mm
    when: given(nut) and nut_is_special
    overridable: yes
    formula: nut_height
  - id: carrying_length
    title: Length of thread that carries load
    symbol: m_eff
    unit: mm
    when: given(tapped) or (given(nut) and nut_is_special)
    formula: >-
      max(min(tapped.engagement if given(tapped) else filled_nut_height, longest_engagement * diameter)
      - chamfer_pitches * pitch, 0)
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed

  # A thread that is cut in a named material, at the limits of size at which the flanks overlap least.
  - id: crest_loss
    title: Most by which the bolt's major diameter is undersize
    symbol: Δd
    unit: mm
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    formula: 15 [um] + 0.011 * pitch + 180 [um] * (pitch / 1 [mm])^(2 / 3)
    assumption: The threads fit no more loosely than classes 6g and 6H, which is about as loosely as 2A and 2B.
    basis: usual-practice
    cite: {source: vdi_threads, clause: "R11, with the tolerances of ISO 965-1"}
    standing: confirmed
  - id: flank_loss
    title: Tolerance of the bolt's pitch diameter
    symbol: Δd_2
    unit: mm
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    formula: 90 [um] * (pitch / 1 [mm])^0.4 * (diameter / 1 [mm])^0.1
    cite: {source: vdi_threads, clause: "R11, with the tolerances of ISO 965-1"}
    standing: confirmed
  - id: core_hole
    title: Greatest minor diameter of the internal thread
    symbol: D_1,g
    unit: mm
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    formula: diameter - 1.08253 * pitch + 230 [um] * (pitch / 1 [mm])^0.7
    cite: {source: vdi_threads, clause: "R11, with the tolerances of ISO 965-1"}
    standing: confirmed
  - id: internal_shear_area
    title: Area over which the internal thread shears
    symbol: A_SGM
    unit: mm^2
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    formula: >-
      pi * (diameter - crest_loss) * carrying_length
      * (0.5 + (0.64 * pitch - crest_loss - 1.32 * flank_loss) / pitch * tan(27.5 [deg] if thread_form == "whitworth" else 30 [deg]))
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed
  - id: external_shear_area
    title: Area over which the bolt's thread shears
    symbol: A_SGS
    unit: mm^2
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    formula: >-
      pi * core_hole * carrying_length
      * (0.5 + (diameter - 0.66052 * pitch - 15 [um] - flank_loss - core_hole) / pitch * tan(30 [deg]))
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed
  - id: widening_factor
    title: Factor for the widening of the nut or boss
    symbol: C_w
    when: given(tapped) or given(nut.material) or given(nut.yield_strength)
    cases:
      - when: not given(tapped)
        formula: "0.84"
        assumption: The nut is 1.5 diameters across its flats, as a standard one is at least.
        basis: usual-practice
      - when: not given(tapped.outer_diameter)
        formula: "1"
        assumption: The thread is cut in solid material, not in a thin boss.
        basis: usual-practice
      - when: tapped.outer_diameter >= 1.9 * diameter
        formula: "1"
      - when: tapped.outer_diameter >= 1.4 * diameter
        formula: 3.8 * tapped.outer_diameter / diameter - (tapped.outer_diameter / diameter)^2 - 2.61
      - formula: unknown("The boss is less than 1.4 diameters wide, so it may burst, which this method does not cover.")
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed

  # A low nut of bolt steel, as a share of a full one, which holds until its bolt breaks.
  - id: full_nut_load
    title: Least load that breaks the bolt, and that a full nut holds
    symbol: F_m
    unit: N
    when: given(nut) and nut_is_special and not (given(nut.material) or given(nut.yield_strength))
    cases:
      - when: given(nut.grade)
        formula: bolt_breaking_strength * pi / 4 * (diameter - 0.9382 * pitch)^2
      - formula: bolt_breaking_strength * pi / 4 * (diameter - 0.9382 * pitch)^2
        assumption: The low nut is as hard as a full nut of the bolt's class.
        basis: usual-practice
    cite: {source: nut_standards, clause: proof loads and mating bolts}
    standing: confirmed
  - id: low_nut_load
    title: Load that the threads hold in the low nut
    symbol: F_m,low
    unit: N
    when: given(nut) and nut_is_special and not (given(nut.material) or given(nut.yield_strength))
    formula: full_nut_load * min(carrying_length / (0.9 * diameter - chamfer_pitches * pitch), 1)
    reading: A full nut is 0.9 diameters high, and a lower one holds in proportion to the thread that carries.
    cite: {source: nut_standards, clause: proof loads and mating bolts}
    standing: unconfirmed

  - id: stripping_load
    title: Load that the weaker thread holds
    symbol: F_strip
    unit: N
    when: given(tapped) or (given(nut) and nut_is_special)
    cases:
      - when: given(tapped) or given(nut.material) or given(nut.yield_strength)
        formula: >-
          0.897 * widening_factor
          * min(host_shear_strength * internal_shear_area, 0.6 * bolt_breaking_strength * external_shear_area)
        reading: We take the lowest value of the factors for thread bending, 0.897, and the lowest shear ratio of any bolt, 0.6.
        cite: {source: vdi_threads, clause: R11}
      - when: given(nut.grade) and nut_grades[nut.grade].style == "thin"
        formula: >-
          min(low_nut_load, nut_grades[nut.grade].holds * pi / 4 * (diameter - 0.9382 * pitch)^2
          * min(filled_nut_height / (0.5 * diameter), 1))
      - formula: low_nut_load
    cite: {source: nut_standards, clause: proof loads and mating bolts}
    standing: confirmed
