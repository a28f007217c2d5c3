# A bracket on a wall of a machine frame. The load is stated where it acts, and each bolt is checked with its own share.
format: boltproof-joint/1
id: BR-12
title: Motor bracket on a frame
packs: [vdi2230]

bolt: {thread: M12, grade: "10.9", head: hex, length: 60 mm}
clamp:
  parts:
    - {name: bracket, material: 42CrMo4, thickness: 20 mm}
    - {name: frame, material: 42CrMo4, thickness: 20 mm}
  outer_diameter: 50 mm
  roughness: 12.5 um
  load_introduction: 0.5
  interface_friction: 0.2
tightening: {method: torque-wrench, thread_friction: 0.12, head_friction: 0.12}

pattern:
  rectangle: {columns: 2, rows: 3, pitch_x: 120 mm, pitch_y: 80 mm}
  prying_factor: 1.1

# z points away from the frame, and y upwards.
loads:
  - name: standing
    force: {y: -3 kN}
    at: {x: 40 mm, y: 0 mm, z: 250 mm}
  - name: running
    force: {x: {min: 0 kN, max: 2 kN}, y: {min: -5 kN, max: -3 kN}}
    at: {x: 40 mm, y: 0 mm, z: 250 mm}
