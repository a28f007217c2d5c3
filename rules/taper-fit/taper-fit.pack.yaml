format: boltproof-pack/1
id: taper-fit
version: "1"
title: Taper fit
edition: Makine Elemanları, sections 7.4 to 7.6.1
description: Checks a hub that is pushed onto a cone, for slip, stress and self-locking, and gives the forces to push it on and to release it.
include: [library/hub-fit-speed]
subject:
  inputs:
    fit:
      fields:
        taper: {title: Taper, description: "The length over which the diameter changes by 1. For a taper of 1:10, write 10.", min: 1, max: 1000, example: 10}
        push_force: {title: Push-on force, description: The least to the greatest that the nut or press gives., type: range, unit: N, min: 1 N, max: 500 MN, example: 50 to 80 kN}
        axial_friction: {title: Friction while the hub is pushed on, description: "Down to 0.005 with oil injection. Left out, it is the friction in the fit.", min: 0.001, max: 0.8, example: 0.11}
        nut: {title: A nut stays on, description: Say yes if a nut or end plate keeps up the push-on force in service., type: flag, example: "yes"}
notes:
  - The notes give no torque or stress for a cone. We use those of a cylindrical fit at the mean diameter.
roles:
  figure_1: required_push
  figure_2: release_force
  figure_3: slip_torque
not_covered:
  - The strength and the locking of the nut and its thread, and a mismatch between the two cones.
misprints:
  - {where: "Makine Elemanları, section 7.6.1", printed: "The force to release the hub is negative where the cone holds", right: "We report it as positive"}
refusals:
  - field: fit.taper
    require: fit.diameter - fit.length / (2 * fit.taper) > shaft_bore
    text: So steep and long a cone leaves no shaft at its small end. Correct the taper, the length or the bore.
  - field: hub.outer_diameter
    require: hub.outer_diameter > fit.diameter + fit.length / (2 * fit.taper)
    text: The cone's large end would cut through the hub. Correct the outer diameter or the taper.
demands:
  - {field: fit.push_force}
failure_modes:
  - id: cone-release
    title: Release of the hub from the cone
    when: not nut_stays or is_pulled
values:
  - {id: is_cylindrical, title: Whether the seat is a cylinder, formula: "false"}
  - id: nut_stays
    title: Whether a nut stays on
    stated: fit.nut
    formula: "false"
    assumption: No nut holds the hub on the cone.
    basis: safe-side
  - id: push_friction
    title: Friction while the hub is pushed on
    symbol: μ_a
    stated: fit.axial_friction
    formula: fit.friction
    assumption: The friction is the same along the cone as round it.
    basis: usual-practice
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - {id: half_angle, title: Half of the cone's angle, symbol: α, unit: deg, formula: atan(1 / (2 * fit.taper)), cite: {source: me, clause: 7.6.1}, standing: reproduced}
  - {id: seat_area, title: Area of the seat, symbol: A, unit: mm^2, formula: pi * seat_diameter * seat_length, cite: {source: me, clause: 7.6.1}, standing: printed}
  - id: required_push
    title: Push-on force that the load needs
    symbol: F_a,req
    unit: N
    formula: seat_area * (tan(half_angle) + push_friction) * required_pressure
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: min_pressure
    title: Pressure at the least push-on force
    symbol: p_min
    unit: MPa
    formula: fit.push_force.min / (seat_area * (tan(half_angle) + push_friction))
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: max_pressure
    title: Pressure at the greatest push-on force
    symbol: p_max
    unit: MPa
    formula: fit.push_force.max / (seat_area * (tan(half_angle) + push_friction))
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: release_force
    title: Force to release the tightest fit
    symbol: F_çöz
    unit: N
    formula: seat_area * (push_friction - tan(half_angle)) * max_pressure
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: holding_friction
    title: Friction that holds the hub on the cone
    symbol: μ_h
    cases:
      - when: given(fit.axial_friction) and given(fit.friction)
        formula: min(fit.axial_friction, fit.friction)
        reading: We count the lesser of the two frictions, since the cone must hold both when it is pushed on and in service.
      - formula: push_friction
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: holding_force
    title: Axial force that pulls the loosest fit off
    symbol: F_h
    unit: N
    when: is_pulled
    cases:
      - {when: nut_stays, formula: fit.push_force.min}
      - {formula: "seat_area * max(holding_friction - tan(half_angle), 0) * running_pressure"}
    cite: {source: me, clause: 7.6.1}
    standing: unconfirmed
    reading: This is the notes' release force at the least pressure, or the nut's least force where one stays on.
rules:
  - id: self-locking
    title: Self-locking of the cone
    reason: With no nut, only friction keeps the hub on the cone.
    when: not nut_stays or tan(half_angle) < holding_friction
    require: tan(half_angle) < holding_friction
    answers: [cone-release]
    advice: Use a more slender cone, or keep a nut on it and state fit.nut.
    cite: {source: me, clause: 7.6.1}
    standing: printed
  - id: held-by-nut
    title: Self-locking of a cone that has a nut
    reason: This cone lets go at once if its nut comes loose.
    severity: advisory
    when: nut_stays
    require: tan(half_angle) < holding_friction
    advice: Lock the nut, or use a more slender cone.
    cite: {source: me, clause: 7.6.1}
    standing: unconfirmed
    reading: The notes ask for self-locking. Where a nut stays on, we only warn.
  - id: pull-off
    title: Axial force on the cone
    reason: Towards the small end, the cone's slope helps an axial force to move the hub.
    when: is_pulled
    require: slip_factor * axial_force <= holding_force
    answers: [cone-release]
    advice: Push the hub on harder, use a more slender cone, or keep a nut on it and state fit.nut.
    cite: {source: me, clause: 7.6.1}
    standing: unconfirmed
    reading: This check is ours. We let an axial force of either sign act towards the small end.
