format: boltproof-part/1
id: GS-50
title: Output shaft of a gearbox, at the keyway of its gear
packs: [shaft, shaft-fatigue, parallel-key]
shaft: {diameter: 50 mm, span: 300 mm, kind: steel, yield_strength: 330 MPa}
section: {surface: fine-machined, tensile_strength: 600 MPa, reversed_strength: 280 MPa, notch_factor: 1.8}
hub: {kind: steel}
key: {width: 14 mm, height: 9 mm, shaft_depth: 5.5 mm, length: 70 mm, ends: round, allowable_shear: 60 MPa}
loads:
  - {name: running, power: 9 kW, speed: 480 rpm, mid_load: 4 kN, duty: varying}
