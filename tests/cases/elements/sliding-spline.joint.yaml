format: boltproof-part/1
id: sliding-spline
packs: [all-teeth.pack.yaml]
spline: {teeth: 8, inner_diameter: 52 mm, outer_diameter: 60 mm, length: 112 mm}
hub: {allowable_pressure: 6 MPa, sliding: yes}
loads: [{name: run, power: 20 kW, speed: 320 rpm}]
