format: boltproof-part/1
id: PN-25
title: Lever on a cross pin
packs: [pin]
pin: {kind: cross, diameter: 6 mm, allowable_shear: 70 MPa}
shaft: {diameter: 25 mm, kind: steel}
hub: {outer_diameter: 50 mm, kind: steel}
loads:
  - {name: operating, torque: 22 N*m, duty: reversed}
