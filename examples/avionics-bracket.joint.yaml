# A bracket on a spacecraft deck. The loads are limit loads on its worst bolt, from the structural model.
format: boltproof-joint/1
id: AV-210
title: Avionics bracket to equipment deck
packs: [nasa-std-5020b]

safety: {ultimate_factor: 1.4, yield_factor: 1.25}
separation: {critical: no, hazard: none}
locking: prevailing-torque

bolt:
  thread: 1/4-28 UNF
  grade: A-286
  head: socket
  count: 4
  length: 1 in
  shank_length: 0.4375 in
  shear_plane: shank
  tensile_strength: 160 ksi
  yield_strength: 120 ksi
  shear_strength: 95 ksi
nut: {rated_tension: 6200 lbf, height: 0.22 in}

clamp:
  hole_diameter: 0.257 in
  parts:
    - {name: washer, kind: washer, material: A-286, thickness: 0.063 in, outer_diameter: 0.5 in}
    - {name: bracket, material: 7075-T651, thickness: 0.25 in, edge_distance: 0.55 in}
    - {name: deck, material: 7075-T651, thickness: 0.25 in, edge_distance: 0.75 in}
    - {name: washer, kind: washer, material: A-286, thickness: 0.063 in, outer_diameter: 0.5 in}

tightening:
  method: torque-wrench
  torque: 75 ± 4 lbf*in
  above_running_torque: yes
  nut_factor: 0.15
  lubricated: yes

loads:
  - {name: launch, axial_per_bolt: 900 lbf, transverse_per_bolt: 600 lbf, temperature: 68 degF}
  - {name: hot orbit, axial_per_bolt: 100 lbf, temperature: 120 degF}
  - {name: cold orbit, axial_per_bolt: 100 lbf, temperature: 20 degF}

attestations:
  - {rule: nasa-std-5020b/preload-tests, by: Test laboratory, date: 2025-03-04}
  - {rule: nasa-std-5020b/fatigue, by: Stress office, date: 2025-03-11}
  - {rule: nasa-std-5020b/hardware, by: Design office, date: 2025-03-11}
