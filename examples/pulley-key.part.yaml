format: boltproof-part/1
id: PK-40
title: Pulley keyed to a motor shaft
packs: [parallel-key]
shaft: {diameter: 40 mm, kind: steel}
hub: {kind: steel}
key: {width: 12 mm, height: 8 mm, shaft_depth: 5 mm, length: 56 mm, ends: round, allowable_shear: 60 MPa}
loads:
  - {name: running, torque: 140 N*m, duty: varying}
