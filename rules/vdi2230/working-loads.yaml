# The loads of a case on one bolt.
format: boltproof-library/1
scope:
  - require: >-
      not (given(clamp.bolt_circle) and given(bolt.count)) or bolt.count == 1
      or clamp.bolt_circle * sin(180 [deg] / bolt.count) >= (bearing_diameter
      if given(bolt.head) or given(bolt.bearing_diameter) else diameter)
    text: The bolts' heads have room on the bolt circle.
  - require: not (given(bolt.turned_under_load) and bolt.turned_under_load)
    text: The bolt is tightened before the working load is applied.
values:
  - id: free_of_moment
    title: No bending moment is left once the bolts have their shares
    formula: not has_bending_moment or moment_load >= 0
    cite: {source: vdi, clause: R3}
    standing: confirmed
  - id: working_load
    title: Axial working load on one bolt
    symbol: F_A
    unit: N
    cases:
      - when: free_of_moment
        formula: axial_load
    cite: {source: vdi, clause: R3}
    standing: confirmed
  - id: load_varies
    title: The axial load varies
    cases:
      - when: free_of_moment
        formula: axial_load_range > 0
    cite: {source: vdi, clause: R9}
    standing: confirmed
  - id: loaded_across
    title: The case loads the joint across the bolt
    formula: has_transverse_load or has_torque
    cite: {source: vdi, clause: R2/1}
    standing: confirmed
  - id: joint_torque
    title: Greatest torque on the joint, in either sense
    symbol: M_Y,max
    unit: N*m
    when: has_torque
    formula: max(abs(case.torque.min), abs(case.torque.max))
    cite: {source: vdi, clause: R2/1}
    standing: reproduced
  - id: torque_about_bolt
    title: The torque acts about the axis of a single bolt
    formula: >-
      has_torque and (not given(bolt.count) or bolt.count == 1)
      and (given(clamp.friction_radius) or not given(clamp.bolt_circle))
    cite: {source: vdi, clause: R2/1}
    standing: reproduced
  - id: bolt_circle
    title: Bolt circle
    symbol: D_t
    unit: mm
    when: given(loads) and any(has_torque and not torque_about_bolt for case in loads)
    stated: clamp.bolt_circle
    cite: {source: vdi, clause: example B2}
    standing: reproduced
  - id: shear_load
    title: Load across one bolt
    symbol: F_Q,max
    unit: N
    when: has_transverse_load or (has_torque and not torque_about_bolt)
    cases:
      - when: not has_torque or torque_about_bolt
        formula: transverse_load
      - when: has_transverse_load
        formula: transverse_load + 2 * joint_torque / (bolt_count * bolt_circle)
        reading: On the worst bolt of the circle, the transverse load and the torque's share point the same way.
        standing: confirmed
      - formula: 2 * joint_torque / (bolt_count * bolt_circle)
    cite: {source: vdi, clause: R2/1 and example B2}
    standing: reproduced
