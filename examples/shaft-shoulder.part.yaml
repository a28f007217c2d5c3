format: boltproof-part/1
id: SS-40
title: Shoulder beside the bearing of a conveyor shaft
packs: [shaft-fatigue]
section:
  diameter: 40 mm
  shoulder_diameter: 52 mm
  fillet_radius: 3 mm
  surface: ground
  rotating: yes
  yield_strength: 330 MPa
  tensile_strength: 600 MPa
  reversed_strength: 280 MPa
loads:
  - {name: running, bending_moment: 250 N*m, torque: 400 N*m}
