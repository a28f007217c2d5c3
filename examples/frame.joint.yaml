# The forces of a finite-element model without preload, one row for each bolt in each load case.
format: boltproof-joint/1
id: FR-400
title: Cross member of a machine frame
packs: [vdi2230]
bolt: {thread: M16, grade: "10.9", head: hex, length: 90 mm, shank_length: 52 mm}
clamp:
  hole_diameter: 17 mm
  outer_diameter: 60 mm
  interface_friction: 0.15
  roughness: 16 um
  load_introduction: 0.5
  parts:
    - {name: end plate, material: St 52-3, thickness: 35 mm}
    - {name: column, material: St 52-3, thickness: 35 mm}
tightening: {method: torque-wrench, factor: 1.6, thread_friction: 0.12, head_friction: 0.12}
bolt_forces:
  file: frame.forces.csv
  axis: z
  tension: positive
  force_unit: N
  includes_preload: no
  prying_factor: 1
loads:
  - {name: hot run, temperature: 70 degC}
