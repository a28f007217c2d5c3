format: boltproof-part/1
id: TF-45
title: Coupling half on a cone
packs: [taper-fit]
fit: {diameter: 45 mm, length: 50 mm, taper: 10, friction: 0.12, push_force: 55 to 80 kN, nut: yes}
shaft: {yield_strength: 330 MPa}
hub: {outer_diameter: 90 mm, yield_strength: 290 MPa}
loads:
  - {name: running, torque: 450 N*m, shock: medium}
