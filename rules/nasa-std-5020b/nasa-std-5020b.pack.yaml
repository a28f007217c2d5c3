format: boltproof-pack/1
id: nasa-std-5020b
version: "1"
title: Threaded fasteners in spaceflight hardware
edition: NASA-STD-5020B (2021)
description: >-
  Checks a preloaded fastener under limit loads for ultimate and yield tension, shear, their interaction, separation, slip and
  bearing, as margins of safety. The programme gives the factors of safety.
sources:
  nasa:
    title: NASA-STD-5020B, Requirements for Threaded Fastening Systems in Spaceflight Hardware
    short: NASA-STD-5020B
    edition: "2021"
  tm:
    title: NASA/TM-106943, Preloaded Joint Analysis Methodology for Space Flight Systems
    short: NASA TM-106943
    author: Chambers
    edition: "1995"
include:
  - library/loads
  - library/fit
  - library/thread-capacity
  - library/prevailing-torque
  - factors.yaml
  - stiffness.yaml
  - installation.yaml
  - preload.yaml
  - allowables.yaml
  - tension.yaml
  - shear.yaml
  - clamping.yaml
  - faces.yaml
  - holes.yaml
  - design.yaml
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
scope:
  - require: not given(gasket) and not (given(sealing) and sealing == "critical")
    text: The joint has no gasket and is no seal, for which the standard's equation of separation does not hold.
  - require: not given(tightening.method) or tightening.method != "yield"
    text: The bolt is not tightened to its yield point, which this pack's equations of preload do not describe.
  - require: >-
      not given(loads) or all((not given(case.temperature) or coldest <= case.temperature <= hottest)
      and (not given(case.bolt_temperature) or coldest <= case.bolt_temperature <= hottest) for case in loads)
    text: The joint stays between the parameters coldest and hottest, which are −255 °C and 300 °C unless a programme sets them.
symbols:
  diameter: D
  pitch: p
  stress_area: A_t
  root_area: A_m
  clamp_length: L_c
  axial_load: P_tL
show: [diameter, pitch, stress_area, clamp_length, hole_diameter, bearing_diameter, axial_load]
deliverables:
  torque: {low: min_torque, high: max_torque}
  preload: {low: min_initial_preload, high: max_initial_preload}
roles:
  min_preload: min_initial_preload
  max_preload: max_initial_preload
  embedding_loss: relaxation_loss
  joint_stiffness: parts_stiffness
notes:
  - Loads are limit loads with any prying in them. The factors multiply the loads, and never the preload.
  - A margin of safety (MS) is the allowed load over the factored one, less 1. It passes at zero or more.
  - Every load case is checked with the greatest gain and loss of preload, and the lowest strength, of any case.
not_covered:
  - Fracture control, the verification of locking features, and quality assurance (4.8).
  - Yield under shear, the torsion left from tightening, credit for plastic bending, and the redistribution of load (A.12).
  - The strength of the clamped parts away from the fastener.
misprints:
  - where: NASA-STD-5020B, figure 8
    printed: boxes that point to eqs. 10 and 11
    right: eqs. 6 and 7, as in 4.4.1 and A.6
  - where: NASA-STD-5020B, page 62
    printed: Ec < Eb/3
    right: Ec > Eb/3, as in figure 8
  - where: NASA TM-106943, table III
    printed: loads that are 7/6 of its eq. 76
    right: neither is used; a tapped thread is calculated at the limits of its tolerances, which gives less
