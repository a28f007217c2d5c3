# The loads on a shaft, each from its lowest to its highest, so that a swing is seen within a case and between the cases.
format: boltproof-library/1
include: [library/shaft-body, library/part-torque]
subject:
  case_inputs:
    bending_moment: {title: Bending moment, description: The greatest in the shaft. A range varies., type: range, unit: N*m, min: -100 MN*m, max: 100 MN*m, example: 150 N*m}
    mid_load: {title: Load at mid-span, description: A force across the shaft., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
    axial: {title: Axial force, description: Along the shaft. A range varies., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
    duty:
      title: Duty
      description: Whether the torque is steady, varies in one sense, or reverses. Left out, a key, spline or pin counts it as reversed.
      choices: [static, varying, reversed]
      example: varying
    shock:
      title: Shocks
      description: How roughly the machine runs.
      choices: [none, light, medium, heavy, very-heavy]
      example: light
show: [torque, bending_moment]
values:
  - id: states_bending
    title: Whether the case states a bending load
    formula: given(case.bending_moment) or given(case.mid_load)
  - id: states_torque
    title: Whether the case states a torque or a power
    formula: given(case.torque) or given(case.power)
  - id: is_axle
    title: Whether the case has other loads and no torque
    formula: not states_torque and (states_bending or given(case.axial) or given(discs))
  - id: is_turning
    title: Whether the case has a speed
    formula: given(case.speed) and case.speed.max > 0
  - id: least_drive_torque
    title: Torque from the least power, at the highest speed
    symbol: M_P,min
    unit: N*m
    when: given(case.power)
    formula: 0 [N*m] if case.power.min == 0 else case.power.min / case.speed.max * 1 [rad]
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: low_torque
    title: Lowest torque
    symbol: M_min
    unit: N*m
    cases:
      - {when: is_axle, formula: "0 [N*m]"}
      - {when: given(case.power) and given(case.torque), formula: "min(case.torque.min, least_drive_torque)"}
      - {when: given(case.power), formula: least_drive_torque}
      - formula: case.torque.min
  - id: high_torque
    title: Highest torque
    symbol: M_max
    unit: N*m
    cases:
      - when: is_axle
        formula: 0 [N*m]
        assumption: A case that states no torque or power has none.
        basis: usual-practice
      - when: given(case.power) and given(case.torque)
        formula: max(case.torque.max, drive_torque)
        reading: Where a torque and a power are both stated, we take the torque to go from the one to the other.
      - {when: given(case.power), formula: drive_torque}
      - formula: case.torque.max
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: torque
    title: Greatest torque, in either sense
    symbol: M
    unit: N*m
    formula: max(abs(low_torque), abs(high_torque))
    cite: {source: me, clause: 3.4.4.1}
    standing: printed
  - id: low_moment
    title: Lowest stated bending moment
    symbol: M_e,min
    unit: N*m
    cases:
      - {when: given(case.bending_moment) and given(case.mid_load), formula: "min(case.bending_moment.min, case.mid_load.min * span / 4)"}
      - {when: given(case.bending_moment), formula: case.bending_moment.min}
      - {when: given(case.mid_load), formula: case.mid_load.min * span / 4}
      - formula: 0 [N*m]
  - id: high_moment
    title: Highest stated bending moment
    symbol: M_e,max
    unit: N*m
    cases:
      - when: given(case.bending_moment) and given(case.mid_load)
        formula: max(case.bending_moment.max, case.mid_load.max * span / 4)
        reading: Where a moment and a load at mid-span are both stated, we take the moment to go from the one to the other.
      - {when: given(case.bending_moment), formula: case.bending_moment.max}
      - when: given(case.mid_load)
        formula: case.mid_load.max * span / 4
        standing: unconfirmed
        reading: The notes have no statics. This is the moment of a beam on two supports.
      - formula: 0 [N*m]
        assumption: A case that states no bending moment or load across the shaft has none.
        basis: usual-practice
    cite: {source: me, clause: 3.4.4.2}
    standing: printed
  - id: stated_moment
    title: Greatest stated bending moment, in either sense
    symbol: M_e,s
    unit: N*m
    formula: max(abs(low_moment), abs(high_moment))
  - id: bending_moment
    title: Greatest bending moment
    symbol: M_e
    unit: N*m
    cases:
      - when: carries_weights and states_bending
        formula: max(stated_moment, weight_moment)
        assumption: A stated bending load includes the weights of the discs.
        basis: usual-practice
      - {when: carries_weights, formula: weight_moment}
      - formula: stated_moment
    cite: {source: me, clause: 3.4.4.2}
    standing: printed
  - {id: has_axial, title: Whether any case states an axial force, formula: any(given(case.axial) for case in loads)}
  - {id: low_axial, title: Lowest axial force, symbol: "F_a,min", unit: N, when: has_axial, formula: "case.axial.min if given(case.axial) else 0 [N]"}
  - {id: high_axial, title: Highest axial force, symbol: "F_a,max", unit: N, when: has_axial, formula: "case.axial.max if given(case.axial) else 0 [N]"}
  - id: duty_torque
    title: Other end of the torque's swing, by the duty and the shocks
    symbol: M_d
    unit: N*m
    cases:
      - when: given(case.duty) and case.duty == "reversed" and low_torque * high_torque >= 0
        formula: -torque if high_torque > 0 else torque
        reading: Under a reversed duty we take the torque to be as great in the other sense, unless a range says how great.
      - when: >-
          low_torque == high_torque
          and ((given(case.duty) and case.duty == "varying") or (given(case.shock) and case.shock in ("heavy", "very-heavy")))
        formula: 0 [N*m]
        reading: Under a varying duty or heavy shocks we take a torque that is stated as one value to rise from zero.
      - formula: low_torque
    cite: {source: me, clause: "2.8"}
    standing: printed
  - id: lowest_torque
    title: Lowest torque of all cases
    symbol: M_lo
    unit: N*m
    formula: min(min(low_torque, duty_torque) for case in loads)
  - id: highest_torque
    title: Highest torque of all cases
    symbol: M_hi
    unit: N*m
    formula: max(max(high_torque, duty_torque) for case in loads)
  - {id: lowest_axial, title: Lowest axial force of all cases, symbol: "F_a,lo", unit: N, when: has_axial, formula: min(low_axial for case in loads)}
  - {id: highest_axial, title: Highest axial force of all cases, symbol: "F_a,hi", unit: N, when: has_axial, formula: max(high_axial for case in loads)}
