format: boltproof-part/1
id: SP-36
title: Gear on a splined shaft
packs: [spline]
spline: {teeth: 8, inner_diameter: 36 mm, outer_diameter: 40 mm, length: 50 mm}
shaft: {kind: steel}
hub: {kind: hardened-steel}
loads:
  - {name: running, torque: 600 N*m, duty: varying}
