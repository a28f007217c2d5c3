format: boltproof-examples/1
examples:
  - name: taper of 1 in 10
    source: Dware, ShaftHubLock sample report, cone connection, 2018
    published: yes
    note: The report rounds interferences to whole micrometres.
    joint:
      fit: {diameter: 57.3 mm, length: 45 mm, taper: 10, friction: 0.12, axial_friction: 0.11}
      shaft: {ra: 0.8 um}
      hub: {outer_diameter: 120 mm, ra: 0.8 um}
      loads: [{slip_safety: 1.5, torque: 500 N*m}]
    tolerance_percent: 1.3
    values:
      half_angle: 2.8625 deg
      required_pressure: 26.9 MPa
      shaft_compliance: 3.333e-06 1/MPa
      hub_compliance: 9.011e-06 1/MPa
      elastic_interference: 19 um
      required_interference: 29 um

  - name: taper of 1 in 10, further results
    source: Calculated separately
    like: taper of 1 in 10
    verdict: incomplete
    tolerance_percent: 0.01
    values:
      half_angle: 2.86241 deg
      required_pressure: 26.9301 MPa
      shaft_compliance: 3.33333e-06 1/MPa
      hub_compliance: 9.00331e-06 1/MPa
      elastic_interference: 19.0366 um
      required_interference: 28.6366 um
      smoothing: 9.6 um
      required_push: 34904 N
    checks: {self-locking: pass}

  - name: drawn up by a nut
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 45 mm, length: 50 mm, taper: 10, friction: 0.12, push_force: 50000 to 80000 N}
      shaft: {yield_strength: 330 MPa}
      hub: {outer_diameter: 90 mm, yield_strength: 290 MPa}
      loads: [{torque: 500 N*m, shock: medium}]
    verdict: compliant
    tolerance_percent: 0.01
    values:
      hub_compliance: 9.36508e-06 1/MPa
      shaft_compliance: 3.33333e-06 1/MPa
      smoothing: 0 um
      required_pressure: 39.2975 MPa
      elastic_interference: 22.4557 um
      required_interference: 22.4557 um
      half_angle: 2.86241 deg
      required_push: 47222.2 N
      release_force: 32941.2 N
      min_pressure: 41.6091 MPa
      max_pressure: 66.5746 MPa
      slip_torque: 794.118 N*m
      hub_hoop_stress: 110.958 MPa
      hub_combined_stress: 155.341 MPa
      shaft_stress: 66.5746 MPa
    checks: {self-locking: pass, slip: pass, hub-hoop: pass, hub-yield: pass, shaft-yield: pass}

  - name: coupling half on a cone
    source: Constructed, and calculated separately
    starter: yes
    joint:
      fit: {diameter: 45 mm, length: 50 mm, taper: 10, friction: 0.12, push_force: 55 to 80 kN, nut: yes}
      shaft: {yield_strength: 330 MPa}
      hub: {outer_diameter: 90 mm, yield_strength: 290 MPa}
      loads: [{name: running, torque: 450 N*m, shock: medium}]
    verdict: compliant
    values: {min_pressure: 45.77 MPa}
    checks: {held-by-nut: pass}

  - name: steep cone with a nut
    like: coupling half on a cone
    change: {fit.taper: 3, loads.1.torque: 250 N*m}
    verdict: compliant
    checks: {self-locking: not-applicable, held-by-nut: warning}

  - name: steep cone with no nut
    like: coupling half on a cone
    change: {fit.taper: 3, fit.nut: ~}
    verdict: non-compliant
    checks: {self-locking: fail, slip: fail}

  - name: pushed too far
    like: coupling half on a cone
    change: {fit.push_force: 55 to 320 kN}
    verdict: non-compliant
    checks: {hub-hoop: fail, hub-yield: fail, shaft-yield: fail}

  - name: pulled against the nut
    like: coupling half on a cone
    change: {loads.1.torque: 100 N*m, loads.1.axial: 20 kN}
    verdict: compliant
    checks: {pull-off: pass}

  - name: pulled with no nut
    source: Constructed, and calculated separately
    like: coupling half on a cone
    change: {loads.1.torque: 100 N*m, loads.1.axial: 20 kN, fit.nut: no}
    verdict: non-compliant
    values: {holding_force: 22647.1 N}
    checks: {slip: pass, pull-off: fail}

  - name: at a motor's speed
    like: coupling half on a cone
    change: {loads.1.speed: 3000 rpm}
    verdict: compliant
    checks: {slip-at-speed: pass, hub-hoop-at-speed: pass, hub-yield-at-speed: pass}

  - name: at a turbine's speed
    like: coupling half on a cone
    change: {loads.1.speed: 35000 rpm}
    verdict: non-compliant
    checks: {slip-at-speed: fail, hub-hoop-at-speed: fail, hub-yield-at-speed: fail}

  - name: loaded across
    source: Constructed, and calculated separately
    like: coupling half on a cone
    change: {loads.1.mid_load: 10 kN}
    verdict: compliant
    values: {tilt_pressure: 2.82942 MPa}
    checks: {lift-off: pass}

  - name: badly bent shaft
    like: coupling half on a cone
    change: {loads.1.bending_moment: 1500 N*m}
    verdict: non-compliant
    checks: {lift-off: fail}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 30 mm, length: 60 mm, friction: 0.15, taper: 20, push_force: 110 to 130 kN}
      shaft: {ra: 0.4 um, yield_strength: 600 MPa}
      hub: {outer_diameter: 70 mm, ra: 0.4 um, yield_strength: 600 MPa}
      loads: [{torque: 1000 N*m, shock: none}]
    verdict: compliant
    values: {seat_stress: 326.71 MPa}
    checks: {shaft-torsion: pass}

  - name: shaft that yields first
    like: shaft that bears the torque
    change: {shaft.yield_strength: 235 MPa}
    checks: {slip: pass, shaft-yield: pass, shaft-torsion: fail}
