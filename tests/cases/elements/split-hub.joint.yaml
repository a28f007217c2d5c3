format: boltproof-part/1
id: split-hub
packs: [own-slip-safety.pack.yaml]
shaft: {diameter: 60 mm}
hub: {length: 80 mm, friction: 0.16, allowable_pressure: 127 MPa}
bolt: {count: 4, preload: 41400 N}
loads: [{name: run, torque: 1000 N*m}]
