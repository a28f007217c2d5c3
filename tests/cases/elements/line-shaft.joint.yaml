format: boltproof-part/1
id: line-shaft
packs: [looser-twist.pack.yaml]
shaft: {diameter: 56 mm, allowable_shear: 48.5915 MPa, shear_modulus: 84000 MPa}
loads: [{name: run, power: 24 kW, speed: 400 rpm}]
