format: boltproof-part/1
id: CH-50
title: Lever with a split hub
packs: [clamp-hub]
shaft: {diameter: 50 mm, kind: steel}
hub: {length: 60 mm, friction: 0.12, kind: steel}
bolt: {count: 4, preload: 15 to 26 kN}
loads:
  - {name: operating, torque: 200 N*m, duty: reversed, shock: medium}
