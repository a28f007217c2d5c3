format: boltproof-part/1
id: PF-50
title: Gear shrunk on a shaft
packs: [press-fit]
fit: {diameter: 50 mm, length: 60 mm, friction: 0.12, interference: 35 to 70 um, assembly: oil-bath}
shaft: {ra: 0.8 um, yield_strength: 330 MPa}
hub: {outer_diameter: 100 mm, ra: 1.6 um, yield_strength: 330 MPa, expansion: 11e-6 1/K}
loads:
  - {name: running, torque: 500 N*m, shock: medium}
