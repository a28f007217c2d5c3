# An axial force, for a connection that holds its hub along the shaft too.
format: boltproof-library/1
include: [library/hub-connection]
subject:
  case_inputs:
    axial: {title: Axial force, description: Along the shaft. A range varies., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
values:
  - id: is_pulled
    title: Whether the case has an axial force
    formula: given(case.axial) and (case.axial.min != 0 or case.axial.max != 0)
  - id: axial_force
    title: Greatest axial force, in either sense
    symbol: F_a
    unit: N
    when: given(case.axial)
    formula: max(abs(case.axial.min), abs(case.axial.max))
