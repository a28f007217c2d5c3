format: boltproof-pack/1
id: torque-limits
version: "2"
title: Wrench torque against the bolt's limit
edition: Sheave bolt study, part XI
description: >-
  Checks the stress of tightening with the wide margin used for hoisting gear, and that the load and torque needed at
  assembly stay within what the bolt can take. It also checks that the joint stays closed, and the bolt for fatigue.
include:
  - library/handbook-stiffness
  - torques.yaml
  - deliverables.yaml
  - limits.yaml
  - service.yaml
  - library/handbook-stated-preload
  - library/handbook-scatter
  - library/handbook-axial-only
  - library/handbook-hot-service
  - library/handbook-elastic
  - library/handbook-faces
  - library/handbook-sleeves
  - library/handbook-compression
  - library/handbook-sealing
  - library/handbook-stated
  - library/handbook-settling
  - library/handbook-steady
  - library/handbook-damage
  - library/handbook-heat
  - library/handbook-seat
  - library/handbook-steelwork
  - library/stripping
  - library/fit
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
show: [diameter, pitch, max_preload, axial_load, load_factor, max_bolt_load]
notes:
  - Strengths are the nominal ones of each property class.
  - The study's friction of 0.2 already includes the flank angle. State the plain coefficient, which for it is 0.1732.
not_covered:
  - Loosening, relaxation and corrosion. Add machine-joint for the clamp length and locking.
  - The pressure on the parts, unless the document lists them.
corrections:
  - version: "2"
    wrong: A load across the bolts, of any size, drew only a warning.
    touches: Load cases with a transverse load or a torque, unless another chosen pack checks slip.
    unsafe: yes
    rules: [covers-slip, covers-shear]
  - version: "2"
    wrong: A joint passed although its working load opened it, or fatigued its bolt.
    touches: Joints with a low preload or a varying load.
    unsafe: yes
    rules: [residual-clamp, fatigue, fatigue-between-cases]
  - version: "2"
    wrong: The torque for a stated preload came from the friction alone, even where a stated nut factor asks for less.
    touches: Joints that state tightening.nut_factor and no torque.
    unsafe: yes
misprints:
  - where: Sheave study, the three torque estimates
    printed: 998, 965 and 893 Nmm
    right: N·m
  - where: Sheave study, the discussion after table 10
    printed: a preload of 47 670 N
    right: 41 610 N, as everywhere else
