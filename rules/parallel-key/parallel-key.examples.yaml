format: boltproof-examples/1
examples:
  - name: square key
    source: Sadhu Singh, Machine Design I, example 7.8, as FOSSEE's Textbook Companion transcribes it
    published: yes
    joint:
      shaft: {diameter: 25 mm, allowable_pressure: 160 MPa}
      hub: {allowable_pressure: 160 MPa}
      key: {width: 7 mm, height: 7 mm, shaft_depth: 3.5 mm, length: 30 mm, ends: square, allowable_shear: 80 MPa}
      loads: [{power: 12 kW, speed: 550 rpm}]
    tolerance_percent: 0.1
    values: {pressure_length: 29.76 mm, shear_length: 29.76 mm}

  - name: square key, further results
    source: Calculated separately
    like: square key
    verdict: compliant
    tolerance_percent: 0.01
    values:
      pressure_length: 29.764 mm
      shear_length: 29.764 mm
      tangential_force: 16667.9 N
      bearing_length: 30 mm
      hub_pressure: 158.742 MPa
      shaft_pressure: 158.742 MPa
      shear_stress: 79.3708 MPa
    checks: {hub-pressure: pass, shaft-pressure: pass, shear: pass}

  - name: round-ended key in a cast-iron hub
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 40 mm, kind: steel}
      hub: {kind: cast-iron}
      key: {width: 12 mm, height: 8 mm, shaft_depth: 5 mm, length: 70 mm, ends: round, allowable_shear: 60 MPa}
      loads: [{torque: 200 N*m, duty: varying}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values:
      tangential_force: 10000 N
      bearing_length: 58 mm
      hub_pressure: 57.4713 MPa
      shaft_pressure: 34.4828 MPa
      shear_stress: 14.3678 MPa
      pressure_length: 83.3333 mm
      shear_length: 13.8889 mm
    checks: {hub-pressure: fail, shaft-pressure: pass, shear: pass}

  - name: pulley on a motor shaft
    source: Constructed, and calculated separately
    starter: yes
    joint:
      shaft: {diameter: 40 mm, kind: steel}
      hub: {kind: steel}
      key: {width: 12 mm, height: 8 mm, shaft_depth: 5 mm, length: 56 mm, ends: round, allowable_shear: 60 MPa}
      loads: [{name: running, torque: 140 N*m, duty: varying}]
    verdict: compliant
    values: {hub_pressure: 53.0303 MPa}
    checks: {key-length: not-applicable}

  - name: standard sizes
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {key.width: ~, key.height: ~, key.shaft_depth: ~, key.ends: ~}
    verdict: compliant
    values: {hub_pressure: 53.0303 MPa, shear_stress: 13.2576 MPa}

  - name: another height has no standard depth
    like: pulley on a motor shaft
    change: {key.height: 10 mm, key.shaft_depth: ~}
    verdict: incomplete
    checks: {hub-pressure: not-evaluated}

  - name: overloaded
    like: pulley on a motor shaft
    change: {loads.1.torque: -700 N*m}
    verdict: non-compliant
    checks: {hub-pressure: fail, shaft-pressure: fail, shear: fail}

  - name: no duty is stated
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {loads.1.duty: ~}
    verdict: non-compliant
    values: {allowed_hub_pressure: 40 MPa}

  - name: called static, but the torque varies
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {loads.1.duty: static, loads.1.torque: 0 to 140 N*m}
    verdict: compliant
    values: {allowed_hub_pressure: 60 MPa}

  - name: called static, but with heavy shocks
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {loads.1.duty: static, loads.1.shock: heavy}
    verdict: compliant
    values: {allowed_hub_pressure: 60 MPa}

  - name: called static, but the torque reverses
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {loads.1.duty: static, loads.1.torque: -140 to 140 N*m}
    verdict: non-compliant
    values: {allowed_hub_pressure: 40 MPa}

  - name: another case turns the other way
    like: pulley on a motor shaft
    change: {loads: [{name: ahead, torque: 140 N*m, duty: static}, {name: astern, torque: -50 N*m, duty: static}]}
    verdict: non-compliant
    checks: {hub-pressure@ahead: fail, hub-pressure@astern: pass}

  - name: a speed beside the torque
    like: pulley on a motor shaft
    change: {loads.1.speed: 1450 rpm}
    verdict: compliant

  - name: hub shorter than the key
    source: Constructed, and calculated separately
    like: pulley on a motor shaft
    change: {hub.length: 30 mm}
    verdict: non-compliant
    values: {bearing_length: 30 mm}

  - name: long key with a light load
    like: pulley on a motor shaft
    change: {key.length: 100 mm}
    verdict: compliant
    checks: {key-length: pass}

  - name: key that needs a great length
    like: pulley on a motor shaft
    change: {key.length: 100 mm, loads.1.torque: 300 N*m}
    verdict: compliant
    checks: {key-length: warning}

  - name: sliding hub
    like: pulley on a motor shaft
    change: {hub.sliding: yes}
    verdict: incomplete
    checks: {covers-sliding-wear: not-evaluated}

  - name: thin-walled shaft
    like: pulley on a motor shaft
    change: {shaft.bore: 28 mm}
    verdict: incomplete
    checks: {covers-thin-shaft: not-evaluated}

  - name: thin hub
    like: pulley on a motor shaft
    change: {hub.outer_diameter: 48 mm}
    verdict: incomplete
    checks: {covers-thin-hub: not-evaluated}

  - name: stronger than a mild shaft
    joint:
      shaft: {diameter: 30 mm, allowable_pressure: 300 MPa}
      hub: {allowable_pressure: 300 MPa}
      key: {length: 53 mm, allowable_shear: 120 MPa}
      loads: [{torque: 570 N*m}]
    checks: {shaft-torsion: not-evaluated}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 600 MPa}
    verdict: compliant
    values: {seat_stress: 286.08 MPa}
    checks: {shaft-torsion: pass}

  - name: shaft that yields first
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 270 MPa}
    checks: {shaft-torsion: fail}
