format: boltproof-part/1
id: TK-50
title: Flywheel on a taper key
packs: [taper-key]
shaft: {diameter: 50 mm, kind: steel}
hub: {kind: cast-iron}
key: {width: 14 mm, length: 80 mm, friction: 0.15}
loads:
  - {name: running, torque: 200 N*m, duty: varying, shock: medium}
