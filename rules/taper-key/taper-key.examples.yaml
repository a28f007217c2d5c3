format: boltproof-examples/1
examples:
  - name: saddle key
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 40 mm}
      hub: {kind: steel}
      key: {width: 12 mm, length: 60 mm, friction: 0.15}
      loads: [{torque: 150 N*m, duty: static, shock: light}]
    verdict: compliant
    tolerance_percent: 0.01
    values: {normal_force: 31250 N, pressure: 43.4028 MPa, driving_force: 9695.01 N, pulling_force: 9055.95 N}
    checks: {pressure: pass, self-locking: pass}

  - name: overloaded key
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 50 mm}
      hub: {kind: cast-iron}
      key: {width: 14 mm, length: 70 mm, friction: 0.1}
      loads: [{torque: 250 N*m, duty: varying, shock: medium}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values: {normal_force: 75000 N, pressure: 76.5306 MPa, driving_force: 15758.3 N, pulling_force: 14243.3 N}
    checks: {pressure: fail, self-locking: pass}

  - name: flywheel key
    source: Constructed, and calculated separately
    starter: yes
    joint:
      shaft: {diameter: 50 mm, kind: steel}
      hub: {kind: cast-iron}
      key: {width: 14 mm, length: 80 mm, friction: 0.15}
      loads: [{name: running, torque: 200 N*m, duty: varying, shock: medium}]
    verdict: compliant
    values: {pressure: 35.7143 MPa}
    checks: {shaft-pressure: pass}

  - name: a light peak beside the running torque
    like: flywheel key
    change:
      loads: [{name: running, torque: 100 N*m, duty: varying, shock: light}, {name: stall, torque: 250 N*m, duty: static, shock: light}]
    verdict: compliant
    checks: {seated-pressure@running: pass}

  - name: driven in for a great peak
    source: Constructed, and calculated separately
    like: flywheel key
    change:
      loads: [{name: running, torque: 100 N*m, duty: varying, shock: light}, {name: stall, torque: 320 N*m, duty: static, shock: light}]
    verdict: non-compliant
    values: {seated_pressure: 47.619 MPa}
    checks: {pressure@stall: pass, seated-pressure@running: fail}

  - name: axial force
    like: flywheel key
    change: {loads.1.axial: 5 kN}
    verdict: incomplete
    checks: {covers-key-thrust: not-evaluated}

  - name: soft shaft
    like: flywheel key
    change: {shaft.allowable_pressure: 30 MPa}
    verdict: non-compliant
    checks: {pressure: pass, shaft-pressure: fail}

  - name: almost no friction
    like: flywheel key
    change: {key.friction: 0.004}
    verdict: non-compliant
    checks: {self-locking: fail}

  - name: no shocks are stated
    like: flywheel key
    change: {loads.1.shock: ~}
    verdict: incomplete
    checks: {pressure: not-evaluated}

  - name: very heavy shocks
    like: flywheel key
    change: {loads.1.shock: very-heavy}
    verdict: incomplete
    checks: {pressure: not-evaluated}

  - name: very heavy shocks, with a factor
    source: Constructed, and calculated separately
    like: flywheel key
    change: {loads.1.shock: very-heavy, loads.1.slip_safety: 3}
    verdict: non-compliant
    values: {slip_factor: 3}

  - name: a stated factor does not lower that of the shocks
    source: Constructed, and calculated separately
    like: flywheel key
    change: {loads.1.slip_safety: 1.1}
    verdict: compliant
    values: {slip_factor: 1.5}

  - name: thin-walled shaft
    like: flywheel key
    change: {shaft.bore: 40 mm}
    verdict: incomplete
    checks: {covers-oval-shaft: not-evaluated}

  - name: stronger than a mild shaft
    joint:
      shaft: {diameter: 30 mm}
      hub: {allowable_pressure: 450 MPa}
      key: {width: 8 mm, length: 70 mm, friction: 0.15}
      loads: [{torque: 800 N*m, shock: none}]
    checks: {shaft-torsion: not-evaluated}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 600 MPa}
    verdict: compliant
    values: {seat_stress: 261.37 MPa}
    checks: {shaft-torsion: pass}

  - name: shaft that yields first
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 235 MPa}
    checks: {shaft-torsion: fail}
