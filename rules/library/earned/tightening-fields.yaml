# The tightening: the range of each field in real joints, and the fields that a check must answer.
# What depends on the thread is in library/tightening-refusals.
format: boltproof-library/1
ranges:
  tightening.factor: 1 to 10
  tightening.thread_friction: 0.03 to 0.8
  tightening.head_friction: 0.01 to 0.8
  tightening.friction_diameter: 0.5 mm to 1 m
  tightening.nut_factor: 0.01 to 0.8
  tightening.torque: 0.001 N*m to 2000 kN*m
  tightening.prevailing_torque: 0 N*m to 20 kN*m
  tightening.max_preload: 1 N to 500 MN
  tightening.min_preload: 1 N to 500 MN
  tightening.nominal_preload: 1 N to 500 MN
  tightening.preload_variation: 0.01 to 0.95
  loads.preload_change: -500 MN to 500 MN
  loads.bolt_bending_stress: 0 MPa to 5000 MPa
  safety.ultimate_factor: 1 to 10
  safety.yield_factor: 1 to 10
refusals:
  - field: tightening.prevailing_torque
    require: >-
      tightening.prevailing_torque.max < tightening.torque.min
      or (given(tightening.above_running_torque) and tightening.above_running_torque)
    text: The locking feature would take the whole tightening torque, and leave no preload. Check both torques and their units.
  - field: tightening.factor
    require: not (tightening.method in ("impact-checked", "uncontrolled")) or tightening.factor >= 1.6
    text: >-
      An impact wrench or tightening by feel scatters the preload by a factor of 2.5 to 4, and never less than a torque
      wrench does. Correct the factor or the method.
  - field: tightening.factor
    require: >-
      tightening.method != "torque-wrench" or given(tightening.torque) or given(tightening.max_preload)
      or given(tightening.min_preload) or tightening.factor >= 1.2
    text: >-
      No torque wrench holds the preload so closely: even one that is set from tests on the joint has a factor of about 1.4.
      Correct the factor or the method.
failure_modes:
  - id: separation-hazard
    title: Separation that is a hazard, and so needs a higher factor
    when: given(separation.hazard) and separation.hazard != "none"
    checked_by: [nasa-std-5020b]
demands:
  - {field: tightening.nominal_preload, checked_by: [nasa-std-5020b]}
  - {field: tightening.preload_variation, checked_by: [nasa-std-5020b]}
  - field: loads.preload_change
    when: case.preload_change.min != 0 or case.preload_change.max != 0
    checked_by: [nasa-std-5020b]
  - field: loads.bolt_bending_stress
    when: case.bolt_bending_stress > 0
    checked_by: [nasa-std-5020b]
  - {field: safety.ultimate_factor, checked_by: [nasa-std-5020b]}
  - {field: safety.yield_factor, checked_by: [nasa-std-5020b]}
  - field: tightening.lubricated
    when: >-
      given(tightening.coating) and not given(tightening.lubricant) and not given(tightening.thread_friction)
      and not given(tightening.nut_factor)
    advice: The usual friction of a coating is that as delivered. Name tightening.lubricant, which may be dry.
  - {field: tightening.torque, checked_by: [machine-joint, vdi2230, asme-pcc1]}
  - {field: tightening.max_preload, checked_by: [machine-joint, vdi2230, asme-pcc1]}
  - {field: tightening.min_preload, checked_by: [machine-joint, vdi2230, asme-pcc1]}
  - field: tightening.nut_factor
    when: given(tightening.torque)
    checked_by: [machine-joint, vdi2230, asme-pcc1]
  - field: tightening.above_running_torque
    when: tightening.above_running_torque and given(tightening.prevailing_torque) and tightening.prevailing_torque.min > 0
    advice: Only nasa-std-5020b knows this. For another pack, state the whole torque that the wrench applies.
