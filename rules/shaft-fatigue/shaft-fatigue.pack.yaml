format: boltproof-pack/1
id: shaft-fatigue
version: "1"
title: Fatigue of a shaft
edition: Makine Elemanları, sections 2.8 and 3.4.4.3
description: >-
  Checks one round section of a steel shaft for an unlimited life under bending and torsion, by Smith's diagram, with the
  factors for its size, surface and notch.
include: [library/shaft-loads, tables.yaml, factors.yaml, smith.yaml, overall.yaml, held.yaml]
subject:
  inputs:
    section:
      title: Section
      description: The place that is checked, usually a shoulder, keyway or seat.
      fields:
        diameter: {title: Diameter at the section, description: "At a shoulder, the smaller one. Left out, it is the shaft's.", unit: mm, min: 0.5 mm, max: 5 m, example: 40 mm}
        yield_strength: {title: Yield strength, description: "Of the steel. Left out, it is the shaft's.", unit: MPa, min: 50 MPa, max: 3000 MPa, example: 330 MPa}
        tensile_strength: {title: Tensile strength, description: Of the steel. The tables of surface and notch go by it., unit: MPa, min: 100 MPa, max: 3500 MPa, example: 600 MPa}
        reversed_strength: {title: Reversed fatigue strength, description: "Of a polished 10 mm bar in bending, with no factors applied.", unit: MPa, min: 10 MPa, max: 1500 MPa, example: 280 MPa}
        surface:
          title: Surface
          description: The finish at the section.
          choices: [mirror, polished, ground, fine-machined, rough-machined, scaled]
          example: ground
        rotating: {title: The shaft turns under its bending load, description: "If so, the whole bending moment is amplitude.", type: flag, example: "yes"}
        shoulder_diameter: {title: Diameter of the shoulder, description: "The larger one, if the section is at a shoulder.", unit: mm, min: 0.5 mm, max: 10 m, example: 52 mm}
        fillet_radius: {title: Radius of the fillet, description: At the foot of the shoulder., unit: mm, min: 0.001 mm, max: 5 m, example: 3 mm}
        size_factor: {title: Size factor, description: "It replaces the table's, which ends at 120 mm.", min: 0.1, max: 1, example: 0.85}
        surface_factor: {title: Surface factor, description: "It replaces the table's, which ends at a tensile strength of 900 MPa.", min: 0.05, max: 1, example: 0.9}
        notch_factor: {title: Notch factor, description: "In fatigue. State it for a keyway, hole or seat, and for a shoulder beyond the tables, such as r/d below 0.025.", min: 1, max: 20, example: 1.8}
        stress_concentration: {title: Stress concentration factor, description: "Kt, in place of the notch factor.", min: 1, max: 20, example: 2.1}
        notch_sensitivity: {title: Notch sensitivity, description: "q, which goes with Kt. Left out, it is 1.", min: 0, max: 1, example: 0.8}
roles:
  figure_1: stress_amplitude
  figure_2: mean_stress
  figure_3: smith_safety
not_covered:
  - Any other section of the shaft. Write a document for each that may govern.
  - A limited life, a spectrum of loads, and surfaces that are hardened, rolled or peened.
  - Heat, cold, corrosion and fretting. The method holds at room temperature.
misprints:
  - {where: "Makine Elemanları, table 2.2", printed: 0.937 for ground steel of 800 MPa, right: "0.933, between its neighbours"}
  - {where: "Makine Elemanları, table 2.4", printed: 1.19 for 1000 MPa at r/d = 0.3, right: "1.29, the mean of its neighbours"}
  - {where: "Makine Elemanları, 2.8.4", printed: a reference to tables 2.3 and 2.4, right: tables 2.4 and 2.5}
refusals:
  - field: section.tensile_strength
    require: section.tensile_strength >= (section.yield_strength if given(section.yield_strength) else shaft.yield_strength)
    text: The yield strength is above the tensile strength. Correct one of them.
  - field: section.reversed_strength
    require: section.reversed_strength < yield_strength
    text: Smith's diagram has no reversed strength at or above the yield strength. Correct one of them.
  - field: section.reversed_strength
    require: section.reversed_strength <= 0.7 * section.tensile_strength
    text: A steel's reversed strength is about half of its tensile strength, and never this high. Correct one of them.
  - field: section.shoulder_diameter
    require: section.shoulder_diameter >= diameter
    text: The shoulder is smaller than the section. State the larger diameter here.
  - field: shaft.bore
    require: shaft.bore < diameter
    text: The bore leaves no wall. Correct it, or leave it out for a solid shaft.
  - field: section.rotating
    require: section.rotating or not (is_turning and bending_moment > 0)
    text: The shaft is said to stand still, yet it is bent in a case with a speed. Correct one of them.
demands:
  - {field: loads.speed, when: "false"}
  - {field: section.reversed_strength, when: any(is_stressed for case in loads)}
failure_modes:
  - {id: shaft-fatigue, title: Fatigue of the shaft, when: any(is_stressed for case in loads)}
  - id: hub-notch
    title: Fatigue at the keyway or seat of the hub
    when: given(hub) and (is_shoulder or (states_notch and stated_notch == 1))
    advice: State section.notch_factor for that place, where it is above 1. If the shoulder's is greater, state that.
  - id: thinner-section
    title: Fatigue where the shaft is thinner than this section
    when: given(shaft.diameter) and diameter > shaft.diameter
    advice: Check the section that has the shaft's diameter.
  - id: other-metal
    title: Fatigue of a shaft that is not of steel
    when: not is_steel
    advice: The diagram and its factors are for steel, and many other metals have no fatigue limit.
values:
  - {id: reversed_strength, title: Reversed fatigue strength of the test bar, symbol: σ_D, unit: MPa, stated: section.reversed_strength}
  - id: diameter
    title: Diameter at the section
    symbol: d
    unit: mm
    formula: shaft.diameter if given(shaft.diameter) and not given(section.diameter) else section.diameter
  - id: yield_strength
    title: Yield strength
    symbol: R_p
    unit: MPa
    cases:
      - {when: given(section.yield_strength) and given(shaft.yield_strength), formula: "min(section.yield_strength, shaft.yield_strength)"}
      - {when: given(shaft.yield_strength), formula: shaft.yield_strength}
      - formula: section.yield_strength
  - id: section_modulus
    title: Section modulus in bending
    symbol: W
    unit: mm^3
    cases:
      - when: given(shaft.bore)
        formula: pi * (diameter^4 - shaft.bore^4) / (32 * diameter)
        standing: unconfirmed
        reading: The notes treat a solid section. We allow for the bore in the stresses, and keep the factors of a solid one.
      - formula: pi * diameter^3 / 32
        assumption: The section is solid.
        basis: usual-practice
    cite: {source: me, clause: 3.4.4.2}
    standing: printed
  - id: section_area
    title: Area of the section
    symbol: A
    unit: mm^2
    when: has_axial
    formula: pi * (diameter^2 - bore^2) / 4
    cite: {source: me, clause: 2.8.5}
    standing: unconfirmed
    reading: We add the stress of an axial force to that of bending, with the same strength and factors.
