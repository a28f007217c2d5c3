# What it takes to turn the screw, and whether the load can turn it back.
format: boltproof-library/1
failure_modes:
  - {id: running-down, title: Running down of the load, when: not has_brake}
values:
  - id: axial_load
    title: Greatest axial load, in either sense
    symbol: F
    unit: N
    formula: max(abs(case.axial.min), abs(case.axial.max))
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: has_brake
    title: Whether a brake holds the load
    stated: screw.brake
    formula: "false"
    assumption: No brake holds the load.
    basis: safe-side
  - id: collar_lever
    title: Torque at the collar for each unit of load
    symbol: r_A
    unit: mm
    cases:
      - when: given(collar) or (given(screw.carries_collar_torque) and screw.carries_collar_torque)
        formula: collar.friction.max * collar.diameter / 2
      - formula: 0 [mm]
        assumption: No collar rubs under the load.
        basis: usual-practice
    cite: {source: kur, clause: eq. 1.11 and 1.12}
    standing: printed
  - id: thread_torque
    title: Torque in the thread
    symbol: M_G
    unit: N*m
    formula: axial_load * pitch_diameter / 2 * tan(helix_angle + friction_angle)
    cite: {source: me, clause: 5.10.1}
    standing: printed
  - id: collar_torque
    title: Torque at the collar
    symbol: M_A
    unit: N*m
    formula: axial_load * collar_lever
    cite: {source: me, clause: 5.10.1}
    standing: printed
  - id: raising_torque
    title: Torque to move against the load
    symbol: M
    unit: N*m
    formula: thread_torque + collar_torque
    cite: {source: me, clause: 5.10.1}
    standing: reproduced
  - id: lowering_torque
    title: Torque to move with the load
    symbol: M_L
    unit: N*m
    formula: axial_load * pitch_diameter / 2 * tan(friction_angle - helix_angle) + collar_torque
    note: Below zero the load runs down. The sources print the opposite sign.
    cite: {source: me, clause: 5.10.1}
    standing: printed
  - id: thread_efficiency
    title: Efficiency of the thread
    symbol: η_G
    formula: tan(helix_angle) / tan(helix_angle + friction_angle)
    cite: {source: kur, clause: eq. 1.26}
    standing: printed
  - id: efficiency
    title: Efficiency, with the collar
    symbol: η
    formula: lead / (pi * (pitch_diameter * tan(helix_angle + friction_angle) + 2 * collar_lever))
    cite: {source: kur, clause: eq. 1.23}
    standing: reproduced
  - id: back_efficiency
    title: Efficiency when the load turns the screw
    symbol: η'
    when: helix_angle > least_friction_angle
    formula: tan(helix_angle - least_friction_angle) / tan(helix_angle)
    cite: {source: me, clause: 5.10.3.2}
    standing: unconfirmed
    reading: Our copy has lost the formula. We derived it from the work done in one turn.
  - id: holding_torque
    title: Torque that holds the load
    symbol: M_H
    unit: N*m
    when: helix_angle > least_friction_angle
    formula: axial_load * pitch_diameter / 2 * tan(helix_angle - least_friction_angle)
    cite: {source: me, clause: 5.10.2}
    standing: printed
  - id: drive_power
    title: Power to move against the load
    symbol: P_M
    unit: kW
    when: given(case.speed)
    formula: raising_torque * case.speed.max / 1 [rad]
    cite: {source: me, clause: 3.4.4.1}
    standing: reproduced
rules:
  - id: self-locking
    title: Self-locking
    reason: A thread that is steeper than its friction angle lets the load run down. The collar is given no credit.
    when: not has_brake
    require: helix_angle <= least_friction_angle
    answers: [running-down]
    advice: Use fewer starts, a finer pitch or a larger diameter, or fit a brake and state screw.brake.
    cite: {source: me, clause: 5.10.2}
    standing: printed
