# The pressure that shaft and hub may bear: as stated, or from table 4.1 by the material and the duty.
format: boltproof-library/1
include: [library/hub-connection]
subject:
  inputs:
    shaft:
      fields:
        allowable_pressure:
          title: Allowable pressure on the shaft
          description: With its safety factor, for the worst duty. It replaces the table's. State a key's or pin's own if that is lower.
          unit: MPa
          min: 0.1 MPa
          max: 3000 MPa
          example: 90 MPa
    hub:
      fields:
        allowable_pressure:
          title: Allowable pressure on the hub
          description: With its safety factor, for the worst duty. It replaces the table's. State a key's or pin's own if that is lower.
          unit: MPa
          min: 0.1 MPa
          max: 3000 MPa
          example: 90 MPa
  case_inputs:
    duty:
      title: Duty
      description: Whether the torque is steady, varies in one sense, or reverses. Left out, a key, spline or pin counts it as reversed.
      choices: [static, varying, reversed]
      example: varying
demands:
  - {field: shaft.allowable_pressure}
  - {field: hub.allowable_pressure}
failure_modes:
  - {id: contact-pressure, title: Crushing of the faces that carry the torque}
tables:
  - id: allowable_pressures
    title: Allowable pressure
    cite: {source: me, clause: table 4.1}
    standing: printed
    reading: >-
      We take the lower end of each range. The table is printed for the hubs of taper keys, and we use it for shafts and other
      connections too. It does not hold for a hub that slides under load.
    keys: [{name: kind}, {name: duty}]
    columns: {pressure: MPa}
    rows:
      - [steel, static, 80]
      - [steel, varying, 60]
      - [steel, reversed, 40]
      - [hardened-steel, static, 100]
      - [hardened-steel, varying, 80]
      - [hardened-steel, reversed, 50]
      - [cast-iron, static, 50]
      - [cast-iron, varying, 40]
      - [cast-iron, reversed, 20]
values:
  - id: torque_reverses
    title: Whether the load cases together turn the hub both ways
    formula: >-
      any(given(case.duty) and case.duty == "reversed" for case in loads)
      or (any(given(case.torque) and case.torque.min < 0 for case in loads)
      and any(case.torque.max > 0 if given(case.torque) else given(case.power) for case in loads))
  - id: torque_varies
    title: Whether the case shows a range or shocks
    formula: >-
      (given(case.torque) and case.torque.min < case.torque.max)
      or (given(case.power) and (case.power.min < case.power.max or case.speed.min < case.speed.max))
      or (given(case.shock) and case.shock in ("medium", "heavy", "very-heavy"))
  - id: duty
    title: Duty that the allowable pressure is taken for
    cases:
      - when: given(case.duty) and case.duty == "reversed"
        formula: case.duty
      - when: torque_reverses
        formula: '"reversed"'
        reading: A torque that reverses, within a case or from one case to another, makes the duty of every case reversed.
      - when: not given(case.duty)
        formula: '"reversed"'
        assumption: The torque reverses. State the duty if it does not.
        basis: safe-side
      - when: case.duty == "static" and torque_varies
        formula: '"varying"'
        reading: A case with a range of torque, power or speed, or with more than light shocks, is not static.
      - formula: case.duty
    cite: {source: me, clause: table 4.1}
    standing: printed
  - id: allowed_hub_pressure
    title: Allowable pressure on the hub
    symbol: p_em,G
    unit: MPa
    stated: hub.allowable_pressure
    formula: allowable_pressures[hub.kind, duty].pressure
    cite: {source: me, clause: table 4.1}
    standing: printed
  - id: allowed_shaft_pressure
    title: Allowable pressure on the shaft
    symbol: p_em,M
    unit: MPa
    stated: shaft.allowable_pressure
    formula: allowable_pressures[shaft.kind, duty].pressure
    cite: {source: me, clause: table 4.1}
    standing: printed
