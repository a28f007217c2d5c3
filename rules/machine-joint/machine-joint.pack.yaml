format: boltproof-pack/1
id: machine-joint
version: "2"
title: Preloaded machine joint, metal on metal
edition: Cıvatalar, section 5.2.2
description: >-
  Checks a preloaded bolt through metal parts, with a nut or in a tapped hole, for strength, fatigue, surface pressure,
  clamp load, slip and loosening. Where the document states no torque or preload, it recommends one.
include:
  - library/handbook-torque
  - library/handbook-deliverables
  - library/handbook-sections
  - library/handbook-grades
  - library/handbook-parts
  - library/handbook-loads
  - resilience.yaml
  - preload.yaml
  - library/handbook-peak
  - library/handbook-thermal
  - strength.yaml
  - fatigue.yaml
  - pressure.yaml
  - plates.yaml
  - library/handbook-faces
  - library/handbook-sleeves
  - library/handbook-compression
  - library/handbook-sealing
  - clamping.yaml
  - loosening.yaml
  - library/handbook-fitted
  - engagement.yaml
  - library/handbook-stated-preload
  - library/handbook-scatter
  - library/handbook-stated
  - library/handbook-steady
  - library/handbook-damage
  - library/handbook-heat
  - library/handbook-seat
  - library/handbook-steelwork
  - library/stripping
  - library/fit
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
scope:
  - require: not given(gasket)
    text: >-
      The parts bear metal on metal, with no gasket in the load path. For a gasketed joint use preload-design and
      gasket-sealing; for an O-ring in a groove, leave the gasket out and state clamp.sealed_diameter.
show:
  - diameter
  - pitch
  - clamp_length
  - hole_diameter
  - bearing_diameter
  - across_flats
  - shank_length
  - head_height
  - nut_height
  - axial_load
notes:
  - Strengths are the nominal ones of each property class, such as 900 MPa for 10.9, and not the least that ISO 898-1 requires.
  - Strength is checked at the highest preload. Clamp load and slip are checked at the lowest.
not_covered:
  - Eccentric loading. Where it is stated, the checks that it would affect are not evaluated.
  - Corrosion, relaxation, the fall of endurance with temperature, and fatigue from changes of temperature alone.
corrections:
  - version: "2"
    wrong: The give of a tapped part was left out, which understated the bolt's share of the load and so its fatigue.
    touches: Joints with a tapped part that do not state clamp.load_factor.
    unsafe: yes
    rules: [fatigue, additional-load, service-stress, yield-margin, service-pressure]
  - version: "2"
    wrong: A waisted or hollow bolt was given the embedding of a solid one, which can be less.
    touches: Long waisted or hollow bolts that do not state clamp.embedding.
    unsafe: yes
    rules: [residual-clamp, slip]
  - version: "2"
    wrong: Under angle or yield control the lowest preload took no account of the highest friction, nor the endurance of the overshoot.
    touches: Joints with the method angle or yield.
    unsafe: yes
    rules: [residual-clamp, slip, fatigue]
  - version: "2"
    wrong: An adhesive stood in for clamp length at any temperature.
    touches: Short joints with the locking adhesive above 150 °C.
    unsafe: yes
    rules: [clamp-length]
  - version: "2"
    wrong: A pairing of bolt and tapped material that the handbook's table leaves blank failed at any depth.
    touches: Tapped joints such as class 8.8 in S235.
    unsafe: no
    rules: [engagement]
  - version: "2"
    wrong: A stated load factor far above what the parts give was credited to the clamp load.
    touches: Joints that state clamp.load_factor.
    unsafe: yes
    rules: [stated-load-factor]
misprints:
  - where: Cıvatalar, eq. 7; Adatepe and Güneş, eq. 4
    printed: 1.155 μ d2, which gives 21.4 kN for example 1
    right: 0.577 μ d2, as in example 1 and table 28, which gives 27.4 kN
  - where: Cıvatalar, eq. 27
    printed: F + FA (1 − Φ)
    right: F + Φ FA, as in F(53)
  - where: Cıvatalar, example 1, I.d
    printed: (27 400 + 6200 × 0.35)/72.4 = 378 N/mm²
    right: 408 N/mm²
  - where: Cıvatalar, example 1, II.7.5
    printed: x = 0.730
    right: 0.705, which gives the printed area
  - where: Cıvatalar, example 1, II.8.1 and II.8.2
    printed: divides by 52.292 mm²
    right: by 57.99 mm², which gives the printed stresses
  - where: Cıvatalar, table 24
    printed: a depth of 1.0 d in grey iron for class 10.9, though 8.8 needs 1.5 d
    right: no value, as the cell is doubtful
  - where: Adatepe and Güneş, section 3
    printed: 640 daN/mm²
    right: 640 N/mm²
cannot_matter:
  - what: [shear, bolt.allowable_shear, clamp.allowable_bearing]
    when: not is_sheared
    because: Any load across the joint is held by friction, and checked for slip, so the shank does not bear on its hole.
  - what: [fatigue, loads.cycles]
    when: not load_varies and loaded_across and not is_sheared
    because: The axial load does not vary, and friction keeps the load across the joint from the bolt.
