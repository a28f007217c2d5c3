format: boltproof-part/1
id: FS-40
title: Shaft of a fan, with its rotor between the bearings
packs: [shaft]
shaft: {diameter: 40 mm, span: 600 mm, yield_strength: 290 MPa, twisted_length: 450 mm}
discs:
  - {weight: 180 N, position: 300 mm, gyration_radius: 60 mm}
loads:
  - {name: running, power: 7.5 kW, speed: 1450 rpm}
