# A cross pin also holds the hub along the shaft.
format: boltproof-library/1
include: [library/hub-axial]
failure_modes:
  - {id: pin-thrust, title: Shear or crushing under the axial force, when: is_thrust}
values:
  - id: is_thrust
    title: Whether a cross pin carries an axial force
    formula: is_pulled and pin.kind == "cross"
  - id: total_shear
    title: Shear stress with the axial force
    symbol: τ_r
    unit: MPa
    when: is_thrust
    formula: sqrt(shear_stress^2 + (2 * axial_force / (pi * pin.diameter^2))^2)
    cite: {source: me, clause: 4.3.3}
    standing: unconfirmed
  - id: total_shaft_pressure
    title: Pressure on the shaft with the axial force
    symbol: p_M,r
    unit: MPa
    when: is_thrust
    formula: sqrt(shaft_pressure^2 + (axial_force / (pin.diameter * (seat_diameter - shaft_bore)))^2)
    cite: {source: me, clause: 4.3.3}
    standing: unconfirmed
  - id: total_hub_pressure
    title: Pressure on the hub with the axial force
    symbol: p_G,r
    unit: MPa
    when: is_thrust
    formula: sqrt(hub_pressure^2 + (axial_force / (pin.diameter * (bearing_diameter - seat_diameter)))^2)
    cite: {source: me, clause: 4.3.3}
    standing: unconfirmed
rules:
  - id: axial-force
    title: Shear and pressures with the axial force
    reason: A cross pin carries the axial force at right angles to the torque's.
    when: is_thrust
    require: >-
      total_shear <= pin.allowable_shear and total_shaft_pressure <= allowed_shaft_pressure and total_hub_pressure <= allowed_hub_pressure
    answers: [pin-thrust]
    advice: Use a thicker pin, or let a shoulder take the axial force.
    cite: {source: me, clause: 4.3.3}
    standing: unconfirmed
    reading: The notes have the torque alone. We spread the axial force evenly along the pin, and add it as a vector.
