# The loads that a shaft or hub in the same document states in its own words, and that the weld must not miss.
format: boltproof-library/1
subject:
  case_inputs:
    duty:
      title: Duty
      description: Whether the torque is steady, varies in one sense, or reverses.
      choices: [static, varying, reversed]
      example: varying
    axial: {title: Axial force, description: Along a shaft in the same document. The weld's own is the force., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
    mid_load: {title: Load at mid-span, description: A force across a shaft in the same document., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
failure_modes:
  - id: weld-thrust
    title: Fracture of the weld under the axial force
    when: given(case.axial) and (case.axial.min != 0 or case.axial.max != 0) and not given(case.force)
    advice: State what passes through the weld as the case's force, even if it is 0 N.
  - id: weld-bending
    title: Fracture of the weld under the load across the shaft
    when: given(case.mid_load) and (case.mid_load.min != 0 or case.mid_load.max != 0) and not given(case.bending_moment)
