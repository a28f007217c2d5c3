# A load case as loads on one bolt. The axial loads hold the share of a bending moment, and `total_transverse_load` that of a torque.
# With a moment, `axial_load` and `min_axial_load` are on opposite bolts, so take a range from `axial_load_range`.
format: boltproof-library/1
include: [library/handbook-sources, library/circle-loads]
corrections:
  - version: "2"
    wrong: A load of one value was taken as static even where its case stated cycles, so fatigue was not checked.
    touches: Load cases that state cycles and no range of axial load or pressure.
    unsafe: yes
    rules: [fatigue]
  - version: "2"
    wrong: A bending moment on a stated bolt circle left the checks open. It is now shared among the bolts, as a torque is.
    touches: Load cases with a bending moment or a torque.
    unsafe: no
values:
  - id: bolt_count
    title: Number of bolts
    symbol: z
    stated: bolt.count
    overridable: yes
    cite: {source: civ, clause: F(66)}
    standing: printed
  - id: sealed_diameter
    title: Diameter on which the pressure acts
    symbol: d_i
    unit: mm
    cases:
      - when: given(gasket) and given(clamp.sealed_diameter)
        formula: max(gasket.inner_diameter, clamp.sealed_diameter)
        reading: Of two stated diameters, the greater gives the greater load.
      - when: given(gasket)
        formula: gasket.inner_diameter
      - formula: clamp.sealed_diameter
    overridable: yes
    cite: {source: kur, clause: eq. 3.1}
    standing: printed
  - id: pressure
    title: Highest internal pressure
    symbol: P_i
    unit: MPa
    cases:
      - when: case.pressure.max >= 0
        formula: case.pressure.max
      - formula: 0 [MPa]
        reading: A vacuum pulls the joint shut, and we take no credit for it.
    cite: {source: kur, clause: eq. 3.1}
    standing: printed
  - id: hydrostatic_force
    title: Force of the pressure on the whole joint
    symbol: F_h
    unit: N
    cases:
      - when: pressure == 0
        formula: 0 [N]
      - formula: pressure * pi / 4 * sealed_diameter^2
    cite: {source: kur, clause: eq. 3.1}
    standing: printed
  - id: max_applied_load
    title: Highest stated axial load on one bolt
    symbol: F_ax,max
    unit: N
    cases:
      - when: given(case.axial_total)
        formula: case.axial_total.max / bolt_count
      - when: given(case.pressure) and not given(case.axial_per_bolt)
        formula: 0 [N]
        assumption: The pressure is the only axial load.
        basis: usual-practice
      - when: shares_moment and not given(case.axial_per_bolt)
        formula: 0 [N]
        assumption: The bending moment is the only load that pulls the bolts.
        basis: usual-practice
      - formula: case.axial_per_bolt.max
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: min_applied_load
    title: Lowest stated axial load on one bolt
    symbol: F_ax,min
    unit: N
    cases:
      - when: given(case.axial_total)
        formula: case.axial_total.min / bolt_count
      - when: given(case.pressure) and not given(case.axial_per_bolt)
        formula: 0 [N]
        assumption: The pressure is the only axial load.
        basis: usual-practice
      - when: shares_moment and not given(case.axial_per_bolt)
        formula: 0 [N]
        assumption: The bending moment is the only load that pulls the bolts.
        basis: usual-practice
      - formula: case.axial_per_bolt.min
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: axial_load
    title: Highest tensile load on one bolt
    symbol: F_A,max
    unit: N
    cases:
      - when: shares_moment
        formula: max(max_applied_load + moment_load, 0) + max(max_pressure_load, 0)
      - when: given(case.pressure) and pressure > 0
        formula: max(max_applied_load, 0) + hydrostatic_force / bolt_count
      - formula: max(max_applied_load, 0)
    reading: Compression would ease the bolt and add to the clamp load. We take credit for neither.
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: is_repeated
    title: The case states cycles for an axial load of one value, so that load comes and goes
    formula: >-
      given(case.cycles) and case.cycles > 1 and max_applied_load == min_applied_load
      and not (given(case.pressure) and case.pressure.max > case.pressure.min)
      and not (given(case.bending_moment) and case.bending_moment.max > case.bending_moment.min)
    reading: Each cycle starts from no load. To cycle between two loads, state them as a range.
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: min_axial_load
    title: Lowest axial load on one bolt
    symbol: F_A,min
    unit: N
    cases:
      - when: shares_moment and is_repeated
        formula: min(min_applied_load - moment_load, 0) + min(min_pressure_load, 0)
      - when: shares_moment
        formula: min_applied_load - moment_load + min_pressure_load
      - when: is_repeated and given(case.pressure) and case.pressure.min < 0
        formula: min(min_applied_load, 0) + case.pressure.min * pi / 4 * sealed_diameter^2 / bolt_count
      - when: is_repeated
        formula: min(min_applied_load, 0)
      - when: given(case.pressure) and case.pressure.min != 0
        formula: min_applied_load + case.pressure.min * pi / 4 * sealed_diameter^2 / bolt_count
      - formula: min_applied_load
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: axial_load_range
    title: Range of the axial load on one bolt
    symbol: ΔF_A
    unit: N
    cases:
      - when: shares_moment and is_repeated
        formula: abs(max_applied_load) + moment_load + abs(max_pressure_load)
      - when: shares_moment
        formula: >-
          (max_applied_load - min_applied_load) + (max_moment_load - min_moment_load) + (max_pressure_load - min_pressure_load)
      - when: is_repeated
        formula: axial_load - min_axial_load
      - when: given(case.pressure) and case.pressure.max > case.pressure.min
        formula: >-
          max_applied_load - min_applied_load
          + (case.pressure.max - case.pressure.min) * pi / 4 * sealed_diameter^2 / bolt_count
      - formula: max_applied_load - min_applied_load
    note: Compression counts in the range.
    cite: {source: civ, clause: F(50)}
    standing: printed
  - id: compressive_load
    title: Greatest compressive load on one bolt's share of the joint
    symbol: F_A,c
    unit: N
    when: min_axial_load < 0
    formula: -min_axial_load
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: has_transverse_load
    title: The case has a transverse load
    formula: >-
      (given(case.transverse_per_bolt) and (case.transverse_per_bolt.min != 0 or case.transverse_per_bolt.max != 0))
      or (given(case.transverse_total) and (case.transverse_total.min != 0 or case.transverse_total.max != 0))
    cite: {source: civ, clause: "2.2"}
    standing: printed
  - id: has_torque
    title: The case has a torque about the joint's axis
    formula: given(case.torque) and (case.torque.min != 0 or case.torque.max != 0)
    cite: {source: civ, clause: "2.2"}
    standing: printed
  - id: has_bending_moment
    title: The case has a bending moment
    formula: given(case.bending_moment) and (case.bending_moment.min != 0 or case.bending_moment.max != 0)
    cite: {source: civ, clause: "2.2"}
    standing: printed
  - id: shares_moment
    title: The bolts share the case's bending moment
    formula: has_bending_moment
    unless_read: case.bending_moment
    cite: {source: pattern_forces}
  - id: transverse_load
    title: Greatest transverse load on one bolt, in either direction
    symbol: F_Q
    unit: N
    cases:
      - when: given(case.transverse_total)
        formula: max(abs(case.transverse_total.min), abs(case.transverse_total.max)) / bolt_count
      - when: given(case.transverse_per_bolt)
        formula: max(abs(case.transverse_per_bolt.min), abs(case.transverse_per_bolt.max))
      - formula: 0 [N]
        assumption: The case states no transverse load, so none is considered.
        basis: usual-practice
    cite: {source: civ, clause: F(66)}
    standing: printed
  - id: total_transverse_load
    title: Greatest load across one bolt, with the torque's share
    symbol: F_Q,tot
    unit: N
    cases:
      - when: has_torque and has_transverse_load
        formula: transverse_load + torque_load
        reading: On the worst bolt of the circle, the transverse load and the torque's share point the same way.
      - when: has_torque
        formula: torque_load
      - formula: transverse_load
    cite: {source: civ, clause: F(66)}
    standing: printed
  - id: transverse_load_varies
    title: The transverse load varies
    formula: >-
      (given(case.transverse_per_bolt) and case.transverse_per_bolt.max > case.transverse_per_bolt.min)
      or (given(case.transverse_total) and case.transverse_total.max > case.transverse_total.min)
      or (given(case.torque) and case.torque.max > case.torque.min)
    cite: {source: civ, clause: "2.2"}
    standing: printed
