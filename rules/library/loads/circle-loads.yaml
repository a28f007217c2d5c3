# A bending moment and a torque on a circle of equal bolts. Neither has a direction, so a bolt is put at the worst angle.
# It is a part of library/loads, whose values it reads.
format: boltproof-library/1
include: [library/group-sources]
values:
  - id: moment_circle
    title: Diameter on which the bending moment acts
    symbol: D_M
    unit: mm
    when: has_bending_moment
    cases:
      - when: bolt_count < 3
        formula: unknown("Fewer than three bolts hold a bending moment in one direction at most. State a pattern and its moment.")
      - when: given(gasket)
        formula: min(clamp.bolt_circle, sealed_diameter)
        reading: A gasket takes the moment on a shorter lever than the bolts have. We take its bore.
      - formula: clamp.bolt_circle
    cite: {source: pattern_forces}
    standing: confirmed
  - id: moment_load
    title: Share of the bending moment on the worst bolt
    symbol: F_MB
    unit: N
    when: has_bending_moment
    formula: 4 * max(abs(case.bending_moment.min), abs(case.bending_moment.max)) / (bolt_count * moment_circle)
    assumption: The parts are rigid, so no prying adds to a bolt's share of the bending moment.
    basis: usual-practice
    cite: {source: pattern_forces}
    standing: confirmed
  - id: max_moment_load
    title: Upper end of the moment's share on one bolt
    symbol: F_MB,max
    unit: N
    cases:
      - when: not has_bending_moment
        formula: 0 [N]
      - when: case.bending_moment.min < 0 < case.bending_moment.max
        formula: moment_load
      - formula: 4 * case.bending_moment.max / (bolt_count * moment_circle)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: min_moment_load
    title: Lower end of the moment's share on the same bolt
    symbol: F_MB,min
    unit: N
    cases:
      - when: not has_bending_moment
        formula: 0 [N]
      - when: case.bending_moment.min < 0 < case.bending_moment.max
        formula: -moment_load
        reading: A moment that reverses is taken at its greatest in both senses.
      - formula: 4 * case.bending_moment.min / (bolt_count * moment_circle)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: max_pressure_load
    title: Share of the highest pressure on one bolt
    symbol: F_p,max
    unit: N
    cases:
      - when: given(case.pressure) and case.pressure.max != 0
        formula: case.pressure.max * pi / 4 * sealed_diameter^2 / bolt_count
      - formula: 0 [N]
    cite: {source: kur, clause: eq. 3.1}
    standing: printed
  - id: min_pressure_load
    title: Share of the lowest pressure on one bolt
    symbol: F_p,min
    unit: N
    cases:
      - when: given(case.pressure) and case.pressure.min != 0
        formula: case.pressure.min * pi / 4 * sealed_diameter^2 / bolt_count
      - formula: 0 [N]
    cite: {source: kur, clause: eq. 3.1}
    standing: printed
  - id: torque_circle
    title: Diameter on which the torque acts
    symbol: D_T
    unit: mm
    when: has_torque
    cases:
      - when: bolt_count < 2
        formula: unknown("One bolt holds a torque about its own axis by friction alone. Use vdi2230.")
      - formula: clamp.bolt_circle
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: max_torque_load
    title: Upper end of the torque's share on one bolt
    symbol: F_MT,max
    unit: N
    formula: 2 * case.torque.max / (bolt_count * torque_circle) if has_torque else 0 [N]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: min_torque_load
    title: Lower end of the torque's share on one bolt
    symbol: F_MT,min
    unit: N
    formula: 2 * case.torque.min / (bolt_count * torque_circle) if has_torque else 0 [N]
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
  - id: torque_load
    title: Share of the torque on one bolt
    symbol: F_MT
    unit: N
    when: has_torque
    formula: 2 * max(abs(case.torque.min), abs(case.torque.max)) / (bolt_count * torque_circle)
    cite: {source: fastener_manual, clause: Finding shear loads on fastener group}
    standing: printed
