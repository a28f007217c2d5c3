# A hub that grips all round: the force that friction must carry, and what bending and speed take from the grip.
# A pack gives `seat_length` and `running_pressure`.
format: boltproof-library/1
include: [library/hub-friction, library/hub-axial]
subject:
  inputs:
    hub:
      fields:
        density: {title: Density of the hub, description: "For the pull of its own mass at speed. Left out, it counts as bronze's.", unit: kg/m^3, min: 500 kg/m^3, max: 23000 kg/m^3, example: 7850 kg/m^3}
        rim_diameter: {title: Diameter of the wheel, description: "Of a disc, rim or blades that turn with the hub and reach beyond it.", unit: mm, min: 1 mm, max: 50 m, example: 250 mm}
  case_inputs:
    bending_moment: {title: Bending moment, description: The greatest in the shaft. A range varies., type: range, unit: N*m, min: -100 MN*m, max: 100 MN*m, example: 150 N*m}
    mid_load: {title: Load at mid-span, description: A force across the shaft., type: range, unit: N, min: -500 MN, max: 500 MN, example: 2 kN}
refusals:
  - field: hub.rim_diameter
    require: hub.rim_diameter > seat_diameter and hub.rim_diameter >= hub.outer_diameter
    text: The wheel is smaller than its hub. Correct it, or leave it out.
failure_modes:
  - id: hub-lift
    title: Lifting of the hub from one side of the shaft
    when: is_bent
parameters:
  - id: tilt_share
    title: Share of the pressure that bending may take from the hub's edge
    symbol: c_b
    value: 0.75
    min: 0.01
    max: 1
    tighter: lower
    cite: {source: me, clause: "7.3"}
    standing: unconfirmed
    reading: The notes leave bending out. We keep a quarter of the pressure at the edge.
values:
  - id: friction_load
    title: Force that friction must carry
    symbol: F_s
    unit: N
    cases:
      - when: given(case.axial) and (given(case.torque) or given(case.power))
        formula: sqrt((2 * torque / seat_diameter)^2 + axial_force^2)
      - when: is_pulled
        formula: axial_force
        assumption: A case that states an axial force and no torque carries none.
        basis: usual-practice
      - formula: 2 * torque / seat_diameter
    cite: {source: me, clause: eq. 7.3 and 7.13}
    standing: printed
  - id: is_bent
    title: Whether the shaft is bent
    formula: >-
      (given(case.bending_moment) and (case.bending_moment.min != 0 or case.bending_moment.max != 0))
      or (given(case.mid_load) and (case.mid_load.min != 0 or case.mid_load.max != 0))
  - id: seat_moment
    title: Bending moment that the hub may carry
    symbol: M_e
    unit: N*m
    formula: max(abs(case.bending_moment.min), abs(case.bending_moment.max)) if given(case.bending_moment) else 0 [N*m]
  - id: seat_force
    title: Force across the shaft that the hub may carry
    symbol: F_r
    unit: N
    formula: max(abs(case.mid_load.min), abs(case.mid_load.max)) if given(case.mid_load) else 0 [N]
  - id: tilt_pressure
    title: Pressure that bending takes from the hub's edge
    symbol: Δp_b
    unit: MPa
    when: is_bent
    formula: (12 * seat_moment / seat_length + 2 * seat_force) / (pi * seat_diameter * seat_length)
    cite: {source: me, clause: "7.3"}
    standing: unconfirmed
    reading: We pass the whole moment and load through the hub, with a pressure that changes linearly along it and as a cosine round it.
  - id: is_turning
    title: Whether the case has a speed
    formula: given(case.speed) and case.speed.max > 0
  - id: hub_density
    title: Density of the hub
    symbol: ρ
    unit: kg/m^3
    stated: hub.density
    formula: 8900 [kg/m^3]
    assumption: The hub is as dense as bronze.
    basis: safe-side
  - id: turning_diameter
    title: Outer diameter of the mass that turns with the hub
    symbol: D_r
    unit: mm
    stated: hub.rim_diameter
    formula: hub.outer_diameter
    assumption: No heavy disc or rim pulls on the hub at speed. State hub.rim_diameter if one does.
    basis: usual-practice
    cite: {source: me, clause: "7.3"}
    standing: printed
rules:
  - id: lift-off
    title: Grip under bending
    reason: Friction keeps its full value only while the hub presses on the shaft all round.
    when: is_bent
    require: tilt_pressure <= tilt_share * running_pressure
    answers: [hub-lift]
    advice: Make the hub longer, or its grip tighter.
    cite: {source: me, clause: "7.3"}
    standing: unconfirmed
    reading: The notes leave bending out. This check is ours.
