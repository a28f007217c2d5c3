# The torque of a load case: as stated, or from the power and the speed.
format: boltproof-library/1
include: [library/part-sources]
subject:
  case_inputs:
    torque:
      title: Transmitted torque
      description: The greatest that is carried, peaks included. A range varies. Or state the power and the speed.
      type: range
      unit: N*m
      min: -100 MN*m
      max: 100 MN*m
      example: 250 N*m
    power: {title: Power, description: What is transmitted at this speed., type: range, unit: kW, min: 0 kW, max: 2000 MW, example: 15 kW}
    speed: {title: Speed, description: One value or a range., type: range, unit: rpm, min: 0 rpm, max: 1000000 rpm, example: 1450 rpm}
refusals:
  - field: loads.power
    require: case.power.max == 0 or case.speed.min > 0
    text: A power gives no torque at a standstill. State the lowest speed at this power, or the torque in its place.
values:
  - id: drive_torque
    title: Torque from the power, at the lowest speed
    symbol: M_P
    unit: N*m
    when: given(case.power)
    cases:
      - {when: case.power.max == 0, formula: "0 [N*m]"}
      - formula: case.power.max / case.speed.min * 1 [rad]
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: torque
    title: Greatest torque, in either sense
    symbol: M
    unit: N*m
    overridable: yes
    cases:
      - when: given(case.power) and given(case.torque)
        formula: max(abs(case.torque.min), abs(case.torque.max), drive_torque)
        reading: Where a torque and a power are both stated, we take the greater.
      - when: given(case.power)
        formula: drive_torque
      - formula: max(abs(case.torque.min), abs(case.torque.max))
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
