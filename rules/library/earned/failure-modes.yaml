# The ways in which a bolted joint fails, and what in a document shows each. The conditions read the document alone, so that
# they mean the same in every pack.
format: boltproof-library/1
failure_modes:
  - id: yield
    title: Yield of the bolt
    when: given(loads) or given(bolt.grade)
    checked_by: [machine-joint, vdi2230, preload-design, plain-bolt, asme-pcc1, en1993-1-8]
  # Cases of different pressure are a flange's design, operating and test conditions, and show no swing unless they state cycles.
  - id: fatigue
    title: Fatigue of the bolt
    fields: [loads.cycles, bolt.endurance_amplitude]
    when: >-
      (given(case.cycles) and case.cycles > 1)
      or (given(case.axial_per_bolt) and case.axial_per_bolt.max > case.axial_per_bolt.min)
      or (given(case.axial_total) and case.axial_total.max > case.axial_total.min)
      or (given(case.pressure) and case.pressure.max > case.pressure.min)
      or (given(case.bending_moment) and case.bending_moment.max > case.bending_moment.min)
      or (count(loads) > 1 and not given(case.cycles) and not any(given(case.pressure) for case in loads) and (
      (given(case.axial_per_bolt) and case.axial_per_bolt.max
      > min(case.axial_per_bolt.min for case in loads if given(case.axial_per_bolt) and not given(case.cycles)))
      or (given(case.axial_total) and case.axial_total.max
      > min(case.axial_total.min for case in loads if given(case.axial_total) and not given(case.cycles)))
      or (given(case.bending_moment) and case.bending_moment.max
      > min(case.bending_moment.min for case in loads if given(case.bending_moment) and not given(case.cycles)))))
    checked_by: [machine-joint, vdi2230, preload-design, plain-bolt]
  - id: stripping
    title: Stripping of the thread
    when: given(tapped) or given(nut.height) or given(nut.material) or given(nut.yield_strength)
    checked_by: [machine-joint, vdi2230, preload-design, plain-bolt]
  - id: bearing
    title: Pressure on the clamped parts
    when: given(clamp.parts) and given(tightening)
    checked_by: [machine-joint, vdi2230, preload-design]
  - id: slip
    title: Slip between the parts
    fields: [loads.transverse_per_bolt, loads.transverse_total, loads.torque]
    when: >-
      (not (given(bolt.fitted) and bolt.fitted) or (given(clamp.relies_on_friction) and clamp.relies_on_friction)) and (
      (given(case.transverse_per_bolt) and (case.transverse_per_bolt.min != 0 or case.transverse_per_bolt.max != 0))
      or (given(case.transverse_total) and (case.transverse_total.min != 0 or case.transverse_total.max != 0))
      or (given(case.torque) and (case.torque.min != 0 or case.torque.max != 0)))
    checked_by: [machine-joint, vdi2230, en1993-1-8]
  - id: shear
    title: Shear of the bolt
    fields: [loads.transverse_per_bolt, loads.transverse_total, loads.torque]
    when: >-
      given(bolt.fitted) and bolt.fitted and (
      (given(case.transverse_per_bolt) and (case.transverse_per_bolt.min != 0 or case.transverse_per_bolt.max != 0))
      or (given(case.transverse_total) and (case.transverse_total.min != 0 or case.transverse_total.max != 0))
      or (given(case.torque) and (case.torque.min != 0 or case.torque.max != 0)))
    checked_by: [plain-bolt, vdi2230]
  - id: opening
    title: Opening of the joint
    when: >-
      (given(tightening) or (given(separation.critical) and separation.critical)) and (
      (given(case.axial_per_bolt) and case.axial_per_bolt.max > 0) or (given(case.axial_total) and case.axial_total.max > 0)
      or (given(case.pressure) and case.pressure.max > 0)
      or (given(case.bending_moment) and (case.bending_moment.min != 0 or case.bending_moment.max != 0)))
    checked_by: [machine-joint, vdi2230, preload-design, asme-pcc1]
  - id: leakage
    title: Leakage at the gasket
    when: given(gasket) and given(loads)
    checked_by: [gasket-sealing, asme-pcc1, asme-viii-app2, en13445-flange]
  - id: crushing
    title: Crushing of the gasket
    when: given(gasket) and given(tightening)
    checked_by: [gasket-sealing, asme-pcc1]
  - id: heat
    title: Heat or cold
    fields: [loads.temperature, loads.bolt_temperature]
    when: >-
      (given(case.temperature) and not -10 [degC] <= case.temperature <= 50 [degC])
      or (given(case.bolt_temperature) and not -10 [degC] <= case.bolt_temperature <= 50 [degC])
    checked_by: [machine-joint, vdi2230, preload-design, asme-viii-app2, en13445-flange]
  - id: fit
    title: Misfit of the bolt's length and thread
    when: given(bolt.length) and given(clamp.parts)
    checked_by: [machine-joint, vdi2230, preload-design, plain-bolt]
  - id: steel-connection
    title: Falling short of the steel connection's category or spacing
    when: >-
      (given(connection.shear_category) and connection.shear_category != "A") or given(connection.pitch) or given(connection.gauge)
      or (given(connection.tension_category) and connection.tension_category == "E")
    checked_by: [en1993-1-8]
