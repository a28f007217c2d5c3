format: boltproof-pack/1
id: press-fit
version: "1"
title: Press or shrink fit
edition: Makine Elemanları, sections 7.2 to 7.6.1
description: >-
  Checks an elastic cylindrical fit on a solid or hollow shaft: slip of the loosest fit, the stresses of the tightest, and the force
  or temperature that joins it.
include: [library/hub-fit-speed, joining.yaml]
subject:
  inputs:
    fit:
      fields:
        interference:
          title: Interference
          description: The least to the greatest that the tolerances give, on the diameter. A name such as H7/s6 is not read.
          type: range
          unit: um
          min: -5 mm
          max: 50 mm
          example: 35 to 60 um
refusals:
  - field: fit.interference
    require: fit.interference.max <= seat_diameter / 10
    text: No fit has an interference of a tenth of its diameter. Check the unit.
demands:
  - {field: fit.interference}
values:
  - {id: is_cylindrical, title: Whether the seat is a cylinder, formula: "true"}
  - id: min_pressure
    title: Pressure of the loosest fit
    symbol: p_min
    unit: MPa
    formula: max(fit.interference.min - smoothing, 0) / (seat_diameter * (hub_compliance + shaft_compliance))
    cite: {source: me, clause: eq. 7.14}
    standing: reproduced
  - id: max_pressure
    title: Pressure of the tightest fit
    symbol: p_max
    unit: MPa
    formula: max(fit.interference.max - smoothing, 0) / (seat_diameter * (hub_compliance + shaft_compliance))
    cite: {source: me, clause: eq. 7.19}
    standing: reproduced
rules:
  - id: smoothing
    title: Interference after smoothing
    reason: Joining flattens the peaks of both faces, and only the rest of the interference grips.
    require: shaft_smoothing + hub_smoothing < fit.interference.min
    answers: [hub-slip]
    advice: Make the faces smoother, or the fit tighter.
    cite: {source: me, clause: eq. 7.15 and 7.16}
    standing: printed
roles:
  figure_1: press_force
  figure_2: hub_temperature
  figure_3: shaft_temperature
  figure_4: required_interference
  figure_5: slip_torque
