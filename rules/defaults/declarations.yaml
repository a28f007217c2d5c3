# What holds for a pack that declares nothing, as the packs of the first release do.
# Stored reports are verified against this file, so a role may be added and nothing else may change.
format: boltproof-library/1
deliverables:
  torque:
    low: min_torque
    high: max_torque
    setting: nominal_torque
    target: target_torque
    # What a good hand wrench holds. The figure is usually ascribed to ISO 6789-1, which was not at hand.
    tolerance: 4 %
    # Our choice: no tool in a fitter's hand holds less.
    least_tolerance: 1 %
    methods: [torque-wrench, impact-checked]
  preload: {low: min_preload, high: max_preload}
# Every role that there is, with the value that plays it unless the pack names another. `#` counts from 1.
roles:
  # The design data, and the section through the joint.
  thread: thread
  full_thread: full_thread
  diameter: diameter
  bolt_count: bolt_count
  bolt_area_basis: bolt_area_basis
  shank_length: shank_length
  across_flats: across_flats
  head_height: head_height
  nut_height: nut_height
  bearing_diameter: bearing_diameter
  hole_diameter: hole_diameter
  part_thickness: part_thickness
  part_inside: part_inside
  part_outside: part_outside
  # The section through a flange.
  thickness: thickness
  outer_diameter: outer_diameter
  bolt_circle: bolt_circle
  reaction_diameter: reaction_diameter
  bore_lever: bore_lever
  face_lever: face_lever
  gasket_lever: gasket_lever
  # Preload against torque, the preload triangle, and the comparison of packs.
  min_torque: min_torque
  max_torque: max_torque
  target_torque: target_torque
  min_lever: min_lever
  max_lever: max_lever
  min_preload: min_preload
  max_preload: max_preload
  permissible_preload: permissible_preload
  embedding_loss: embedding_loss
  axial_load: axial_load
  load_factor: load_factor
  max_bolt_load: max_bolt_load
  residual_clamp: residual_clamp
  bolt_resilience: bolt_resilience
  parts_resilience: parts_resilience
  bolt_stiffness: bolt_stiffness
  joint_stiffness: joint_stiffness
  # The bolt-up sheet: its window of bolt stress, and its rounds.
  nut_factor: nut_factor
  selected_bolt_stress: selected_bolt_stress
  selected_preload: selected_preload
  window_low: window_low
  window_high: window_high
  window_low_bound: window_low_bound
  window_high_bound: window_high_bound
  min_bolt_stress: min_bolt_stress
  seating_limit: seating_limit
  operating_limit: operating_limit
  max_bolt_stress: max_bolt_stress
  flange_limit: flange_limit
  crush_limit: crush_limit
  rotation_limit: rotation_limit
  min_torque_stress: min_torque_stress
  max_torque_stress: max_torque_stress
  min_preload_stress: min_preload_stress
  max_preload_stress: max_preload_stress
  cross_pattern: cross_pattern
  step_#: step_#
  step_#_min_torque: step_#_min_torque
  step_#_max_torque: step_#_max_torque
  step_#_wait: step_#_wait
  # The bolt circle of an assembly record.
  lowest_allowed: lowest_allowed
  highest_allowed: highest_allowed
  # The figures beside a part's verdict. Without any, page 1 gives those on which no check rests.
  figure_#: figure_#
