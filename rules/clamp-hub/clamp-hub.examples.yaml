format: boltproof-examples/1
examples:
  - name: four M12 bolts
    source: Dware, ShaftHubLock sample report, split hub, 60 mm
    published: yes
    note: The torque includes the report's application factor of 1.25. The report also carries 1.25 kN of axial force, which the notes leave out.
    joint:
      shaft: {diameter: 60 mm}
      hub: {length: 80 mm, friction: 0.16, allowable_pressure: 127 MPa}
      bolt: {count: 4, preload: 41400 N}
      loads: [{slip_safety: 1.4, torque: 1000 N*m}]
    tolerance_percent: 0.2
    values: {pressure: 34.5 MPa, slip_torque: 1588 N*m, required_preload: 36498 N}

  - name: four M12 bolts, further results
    source: Calculated separately
    like: four M12 bolts
    verdict: compliant
    tolerance_percent: 0.01
    values: {pressure: 34.5 MPa, slip_torque: 1589.76 N*m, required_preload: 36458.3 N}
    checks: {slip: pass, pressure: pass}

  - name: four M8 bolts
    source: Dware, ShaftHubLock sample report, split hub, 50 mm
    published: yes
    note: The report also carries 1.5 kN of axial force.
    joint:
      shaft: {diameter: 50 mm}
      hub: {length: 50 mm, friction: 0.16, allowable_pressure: 127 MPa}
      bolt: {count: 4, preload: 26200 N}
      loads: [{slip_safety: 1.4, torque: 500 N*m}]
    tolerance_percent: 0.4
    values: {pressure: 41.9 MPa, slip_torque: 836 N*m, required_preload: 21936 N}

  - name: four M8 bolts, further results
    source: Calculated separately
    like: four M8 bolts
    verdict: compliant
    tolerance_percent: 0.01
    values: {pressure: 41.92 MPa, slip_torque: 838.4 N*m, required_preload: 21875 N}
    checks: {slip: pass, pressure: pass}

  - name: slips at the lowest preload
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 40 mm}
      hub: {length: 50 mm, friction: 0.1, kind: cast-iron}
      bolt: {count: 2, preload: 15000 to 27400 N}
      loads: [{torque: 100 N*m, duty: varying, shock: medium}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values: {pressure: 27.4 MPa, slip_torque: 120 N*m, required_preload: 18750 N}
    checks: {slip: fail, pressure: pass}

  - name: clamped lever
    source: Constructed, and calculated separately
    starter: yes
    joint:
      shaft: {diameter: 50 mm, kind: steel}
      hub: {length: 60 mm, friction: 0.12, kind: steel}
      bolt: {count: 4, preload: 15 to 26 kN}
      loads: [{name: operating, torque: 200 N*m, duty: reversed, shock: medium}]
    verdict: compliant
    values: {slip_torque: 360 N*m}
    checks: {shaft-pressure: pass}

  - name: short hub
    like: clamped lever
    change: {hub.length: 40 mm}
    verdict: non-compliant
    checks: {pressure: fail, shaft-pressure: fail}

  - name: small axial force
    like: clamped lever
    change: {loads.1.axial: 2 kN}
    verdict: compliant
    checks: {slip-in-service: pass}

  - name: large axial force
    like: clamped lever
    change: {loads.1.axial: -6 kN}
    verdict: non-compliant
    checks: {slip: pass, slip-in-service: fail}

  - name: slow
    like: clamped lever
    change: {loads.1.speed: 1450 rpm}
    verdict: compliant
    checks: {slip-in-service: not-applicable}

  - name: fast, with a hub of unknown size
    like: clamped lever
    change: {loads.1.speed: 6000 rpm}
    verdict: incomplete
    checks: {slip-in-service: not-evaluated}

  - name: fast
    source: Constructed, and calculated separately
    like: clamped lever
    change: {loads.1.speed: 6000 rpm, hub.outer_diameter: 120 mm}
    verdict: non-compliant
    values: {spin_force: 28161.3 N}
    checks: {slip-in-service: fail}

  - name: bent shaft
    like: clamped lever
    change: {loads.1.bending_moment: 200 N*m}
    verdict: compliant
    checks: {lift-off: pass}

  - name: badly bent shaft
    like: clamped lever
    change: {loads.1.bending_moment: 900 N*m}
    verdict: non-compliant
    checks: {lift-off: fail}

  - name: stronger than a mild shaft
    joint:
      shaft: {diameter: 30 mm}
      hub: {length: 120 mm, friction: 0.15, kind: steel}
      bolt: {count: 8, preload: 30 to 35 kN}
      loads: [{torque: 800 N*m, shock: none, duty: static}]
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
