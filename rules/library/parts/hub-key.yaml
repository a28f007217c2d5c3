# What parallel and taper keys share.
format: boltproof-library/1
include: [library/hub-connection]
subject:
  inputs:
    key:
      title: Key
      fields:
        width: {title: Width of the key, description: Across the shaft., unit: mm, min: 0.2 mm, max: 1 m, example: 12 mm}
        length: {title: Length of the key, description: "Over its ends, without a head.", unit: mm, min: 0.5 mm, max: 10 m, example: 56 mm}
refusals:
  - field: key.width
    require: key.width < shaft.diameter
    text: The key is as wide as its shaft, or wider. Correct one of them.
