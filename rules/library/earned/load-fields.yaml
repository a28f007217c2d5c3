# A load case: the range of each field in real joints, and the fields that a check must answer.
format: boltproof-library/1
ranges:
  loads.axial_per_bolt: -500 MN to 500 MN
  loads.axial_total: -10000 MN to 10000 MN
  loads.transverse_per_bolt: -500 MN to 500 MN
  loads.transverse_total: -10000 MN to 10000 MN
  loads.transverse_x: -500 MN to 500 MN
  loads.transverse_y: -500 MN to 500 MN
  loads.pressure: -1100 bar to 15000 bar
  loads.torque: -1000 MN*m to 1000 MN*m
  loads.bending_moment: -5000 MN*m to 5000 MN*m
  loads.transverse_movement: 0 mm to 100 mm
  loads.residual_clamp: 0 MN to 500 MN
  loads.temperature: -273 degC to 1200 degC
  loads.bolt_temperature: -273 degC to 1200 degC
  loads.bolt_yield_strength: 5 MPa to 2500 MPa
  loads.bolt_modulus: 1 GPa to 420 GPa
  loads.parts_modulus: 0.1 GPa to 700 GPa
  loads.bolt_allowable: 1 MPa to 1500 MPa
  loads.flange_allowable: 1 MPa to 1000 MPa
  loads.neck_allowable: 1 MPa to 1000 MPa
  loads.flange_modulus: 0.5 GPa to 250 GPa
demands:
  - field: loads.axial_per_bolt
    when: case.axial_per_bolt.min != 0 or case.axial_per_bolt.max != 0
    checked_by: [machine-joint, vdi2230, preload-design, plain-bolt, en1993-1-8]
  - field: loads.axial_total
    when: case.axial_total.min != 0 or case.axial_total.max != 0
    checked_by: [machine-joint, vdi2230, preload-design, asme-pcc1, en1993-1-8]
  - field: loads.transverse_per_bolt
    when: case.transverse_per_bolt.min != 0 or case.transverse_per_bolt.max != 0
    checked_by: [machine-joint, vdi2230, plain-bolt, en1993-1-8]
  - field: loads.transverse_total
    when: case.transverse_total.min != 0 or case.transverse_total.max != 0
    checked_by: [machine-joint, vdi2230, plain-bolt, en1993-1-8]
  - field: loads.pressure
    when: case.pressure.min != 0 or case.pressure.max != 0
    checked_by: [machine-joint, vdi2230, preload-design, asme-pcc1]
  - field: loads.torque
    when: case.torque.min != 0 or case.torque.max != 0
    checked_by: [machine-joint, vdi2230, en1993-1-8]
  - field: loads.bending_moment
    when: case.bending_moment.min != 0 or case.bending_moment.max != 0
    checked_by: [machine-joint, vdi2230, asme-pcc1, asme-viii-app2, en13445-flange, en1993-1-8]
  - field: loads.transverse_movement
    when: case.transverse_movement > 0
    checked_by: [machine-joint]
  - field: loads.residual_clamp
    when: case.residual_clamp > 0
    checked_by: [machine-joint, vdi2230]
  - field: loads.temperature
    when: not -10 [degC] <= case.temperature <= 50 [degC]
    checked_by: [machine-joint, vdi2230]
  - field: loads.bolt_temperature
    when: not -10 [degC] <= case.bolt_temperature <= 50 [degC]
    checked_by: [machine-joint, vdi2230]
  - field: loads.cycles
    when: case.cycles > 1
    checked_by: [machine-joint, vdi2230, plain-bolt]
  - {field: loads.bolt_yield_strength, checked_by: [machine-joint, vdi2230]}
  - {field: loads.bolt_allowable, checked_by: [asme-viii-app2, en13445-flange]}
  - {field: loads.flange_allowable, checked_by: [asme-viii-app2, en13445-flange]}
  - {field: loads.neck_allowable, checked_by: [asme-viii-app2, en13445-flange]}
