format: boltproof-pack/1
id: plain-bolt
version: "2"
title: Bolts without preload
edition: Cıvatalar, section 5.2.1; Makine Elemanları, sections 5.11.1 to 5.11.3
description: >-
  Checks a bolt that carries its load directly, such as a hook's shank, a tie rod, a turnbuckle or a fitted bolt: tension,
  compression, fatigue, pressure on the thread's flanks and on the parts, stripping, shear and bearing.
include:
  - library/fasteners
  - library/handbook-sections
  - library/handbook-grades
  - library/handbook-loads
  - tension.yaml
  - flanks.yaml
  - compression.yaml
  - shear.yaml
  - library/handbook-fitted
  - library/handbook-faces
  - library/handbook-sleeves
  - library/handbook-steady
  - library/handbook-damage
  - library/handbook-heat
  - library/stripping
  - library/fit
  - library/bolt-refusals
  - library/clamp-refusals
  - library/tightening-refusals
  - library/earned
scope:
  - require: not (given(tightening.torque) or given(tightening.max_preload) or given(tightening.min_preload))
    text: The bolt has no preload. For a tightened bolt use machine-joint, preload-design or vdi2230.
show: [diameter, pitch, axial_load]
notes:
  - Strengths are the nominal ones of each property class, such as 900 MPa for 10.9, and not the least that ISO 898-1 requires.
not_covered:
  - Bending of the bolt, and the edge distance and net section of the parts.
  - Eccentric loading. Where it is stated, the checks that it would affect are not evaluated.
  - The pressure under head and nut, unless a part names its material or its limit.
  - The higher safety factors of the codes for cranes, steelwork and pressure vessels.
refusals:
  - field: clamp.hole_diameter
    require: >-
      (given(clamp.parts) and any(not is_plate[part] for part in clamp.parts))
      or clamp.hole_diameter < (bearing_diameter if given(tapped) else min(bearing_diameter, nut_bearing_diameter))
    text: The head or nut would pull through this hole. Correct the hole, or list the washers that span it.
corrections:
  - version: "2"
    wrong: A bolt passed in a hole that is wider than the face of its head or nut.
    touches: Joints that state such a clamp.hole_diameter and no washer. They are now refused.
    unsafe: yes
  - version: "2"
    wrong: A bolt under compression was checked neither for its stress nor for buckling.
    touches: Load cases whose axial load is negative.
    unsafe: yes
    rules: [compression, buckling]
  - version: "2"
    wrong: A hot nut or tapped part kept its material's yield strength at room temperature.
    touches: Joints above 50 °C that name nut.material or tapped.material.
    unsafe: yes
    rules: [flank-pressure]
cannot_matter:
  - what: [opening, bearing]
    when: >-
      not (given(tightening.method) or given(tightening.factor) or given(tightening.torque)
      or given(tightening.max_preload) or given(tightening.min_preload) or (given(separation.critical) and separation.critical))
    because: The bolt is not tightened, so there is no preload to lose, and it is checked for the whole load.
  - what: [bolt.allowable_shear, clamp.allowable_bearing]
    when: not loaded_across
    because: No load acts across the bolt.
  - what: [clamp.parts.limit_pressure]
    when: working_load == 0
    because: The bolt has no tension, so its head and nut do not press on the parts.
