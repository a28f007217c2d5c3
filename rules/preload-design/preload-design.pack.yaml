format: boltproof-pack/1
id: preload-design
version: "2"
title: Preload against working load (Fön/Fiş)
edition: Kurban, 1985, sections 2.4 to 2.6 and 4.3
description: >-
  Checks a stated torque or preload against the working load, for a joint with or without a gasket: the ratio of preload to
  working load, the bolt's stress and fatigue, and the clamp load that remains.
include:
  - library/handbook-torque
  - library/handbook-deliverables
  - library/handbook-stiffness
  - ratio.yaml
  - strength.yaml
  - library/handbook-stated-preload
  - library/handbook-scatter
  - library/handbook-axial-only
  - library/handbook-hot-service
  - library/handbook-elastic
  - library/handbook-faces
  - library/handbook-sleeves
  - library/handbook-compression
  - library/handbook-sealing
  - library/handbook-stated
  - library/handbook-settling
  - library/handbook-steady
  - library/handbook-heat
  - library/handbook-seat
  - library/handbook-steelwork
  - library/stripping
  - library/fit
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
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
  - bolt_stiffness
  - joint_stiffness
  - load_factor
  - max_bolt_load
notes:
  - Strengths are the nominal ones of each property class, such as 900 MPa for 10.9, and not the least that ISO 898-1 requires.
  - Strength is checked at the highest preload. The preload ratio and separation are checked at the lowest.
not_covered:
  - Embedding and relaxation, which the method allows for only through its preload ratio.
  - The gasket's own limits, which gasket-sealing checks, and bending of the flanges.
  - Corrosion, and fatigue from changes of temperature alone.
corrections:
  - version: "2"
    wrong: A load across the bolts, of any size, drew only a warning.
    touches: Load cases with a transverse load or a torque, unless another chosen pack checks slip.
    unsafe: yes
    rules: [covers-slip, covers-shear]
misprints:
  - where: Kurban, eq. 4.4 and 4.14
    printed: F'ön on both sides
    right: Fön, as in eq. 2.16 and 2.17
cannot_matter:
  - what: [loads.cycles]
    when: load_varies
    because: The fatigue check holds for any number of cycles.
