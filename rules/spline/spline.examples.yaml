format: boltproof-examples/1
examples:
  - name: ten teeth
    source: MachineCalcs, Spline Torque Capacity Calculator, worked example
    published: yes
    joint:
      spline: {teeth: 10, inner_diameter: 28 mm, outer_diameter: 32 mm, length: 25 mm}
      hub: {allowable_pressure: 80 MPa}
      loads: [{torque: 450 N*m}]
    tolerance_percent: 0.1
    values: {torque_capacity: 450 N*m}

  - name: ten teeth, further results
    source: Calculated separately
    like: ten teeth
    verdict: compliant
    tolerance_percent: 0.01
    values: {torque_capacity: 450 N*m, pressure: 80 MPa, required_length: 25 mm}
    checks: {pressure: pass}

  - name: sliding hub, all teeth bearing
    source: Sadhu Singh, Machine Design I, example 7.3, as FOSSEE's Textbook Companion transcribes it
    published: yes
    note: The book lets all teeth bear at 20 kW. With the pack's three quarters of them, 15 kW is the same load.
    joint:
      spline: {teeth: 8, inner_diameter: 52 mm, outer_diameter: 60 mm, length: 112 mm}
      hub: {allowable_pressure: 6 MPa}
      loads: [{power: 15 kW, speed: 320 rpm}]
    tolerance_percent: 0.1
    values: {required_length: 111 mm}

  - name: sliding hub, all teeth bearing, further results
    source: Calculated separately
    like: sliding hub, all teeth bearing
    verdict: compliant
    tolerance_percent: 0.01
    values: {required_length: 111.018 mm, pressure: 5.94738 MPa, torque_capacity: 451.584 N*m}
    checks: {pressure: pass}

  - name: reversed torque
    source: Constructed, and calculated separately
    joint:
      spline: {teeth: 8, inner_diameter: 36 mm, outer_diameter: 40 mm, length: 40 mm}
      hub: {kind: steel}
      loads: [{torque: 500 N*m, duty: reversed}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values: {pressure: 54.8246 MPa, required_length: 54.8246 mm, torque_capacity: 364.8 N*m}
    checks: {pressure: fail}

  - name: gear on a splined shaft
    source: Constructed, and calculated separately
    starter: yes
    joint:
      spline: {teeth: 8, inner_diameter: 36 mm, outer_diameter: 40 mm, length: 50 mm}
      shaft: {kind: steel}
      hub: {kind: hardened-steel}
      loads: [{name: running, torque: 600 N*m, duty: varying}]
    verdict: compliant
    values: {pressure: 52.6316 MPa}
    checks: {shaft-pressure: pass}

  - name: shaft softer than the hub
    like: gear on a splined shaft
    change: {loads.1.torque: 800 N*m}
    verdict: non-compliant
    checks: {pressure: pass, shaft-pressure: fail}

  - name: fine teeth
    like: gear on a splined shaft
    change: {spline.teeth: 24}
    verdict: incomplete
    checks: {covers-tooth-root: not-evaluated}

  - name: spline cut into a thicker shaft
    like: gear on a splined shaft
    change: {shaft.diameter: 40 mm}
    verdict: incomplete
    checks: {covers-thin-seat: not-evaluated}

  - name: stronger than a mild shaft
    joint:
      spline: {teeth: 6, inner_diameter: 28 mm, outer_diameter: 34 mm, length: 60 mm}
      hub: {kind: hardened-steel}
      loads: [{torque: 900 N*m, duty: varying}]
    checks: {shaft-torsion: not-evaluated}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 600 MPa}
    verdict: compliant
    values: {seat_stress: 361.66 MPa}
    checks: {shaft-torsion: pass}

  - name: shaft that yields first
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 300 MPa}
    checks: {shaft-torsion: fail}
