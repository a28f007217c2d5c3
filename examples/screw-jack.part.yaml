format: boltproof-part/1
id: SJ-40
title: Spindle of a 5-tonne screw jack
packs: [power-screw]
screw:
  form: trapezoidal
  diameter: 40 mm
  pitch: 7 mm
  starts: 1
  friction: 0.1 to 0.15
  yield_strength: 290 MPa
  pulsating_strength: 290 MPa
  free_length: 300 mm
  ends: fixed-free
  carries_collar_torque: no
collar: {friction: 0.1, diameter: 40 mm}
nut: {height: 80 mm, allowable_pressure: 12 MPa}
loads:
  - {name: lifting, axial: -50 kN to 0 kN, speed: 20 rpm}
