format: boltproof-part/1
id: WL-50
title: Lever welded round a rocker shaft
packs: [weld]
weld: {layout: ring, seam: double-fillet, quality: 2, throat: 5 mm, diameter: 50 mm}
parent: {strength: 200 MPa}
loads:
  - {name: working, torque: 0 N*m to 250 N*m, dynamic: yes, shock: light}
