format: boltproof-examples/1
examples:
  - name: cross pin
    source: Constructed, and calculated separately
    joint:
      pin: {kind: cross, diameter: 8 mm, allowable_shear: 70 MPa}
      shaft: {diameter: 32 mm, kind: steel}
      hub: {outer_diameter: 64 mm, kind: cast-iron}
      loads: [{torque: 60 N*m, duty: varying}]
    verdict: compliant
    tolerance_percent: 0.01
    values: {shear_stress: 37.3019 MPa, shaft_pressure: 43.9453 MPa, hub_pressure: 9.76562 MPa}
    checks: {shear: pass, shaft-pressure: pass, hub-pressure: pass}

  - name: cross pin that crushes the shaft
    source: Constructed, and calculated separately
    joint:
      pin: {kind: cross, diameter: 5 mm, allowable_shear: 70 MPa}
      shaft: {diameter: 20 mm, kind: steel}
      hub: {outer_diameter: 36 mm, kind: steel}
      loads: [{torque: 27 N*m, duty: static}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values: {shear_stress: 68.7549 MPa, shaft_pressure: 81 MPa, hub_pressure: 24.1071 MPa}
    checks: {shear: pass, shaft-pressure: fail, hub-pressure: pass}

  - name: axial pin
    source: Constructed, and calculated separately
    joint:
      pin: {kind: axial, diameter: 6 mm, length: 40 mm, allowable_shear: 60 MPa}
      shaft: {diameter: 30 mm, kind: steel}
      hub: {kind: steel}
      loads: [{torque: 100 N*m, duty: static}]
    verdict: compliant
    tolerance_percent: 0.01
    values: {shear_stress: 27.7778 MPa, shaft_pressure: 55.5556 MPa, hub_pressure: 55.5556 MPa}
    checks: {shear: pass, shaft-pressure: pass, hub-pressure: pass}

  - name: axial pin, reversed torque
    source: Constructed, and calculated separately
    joint:
      pin: {kind: axial, diameter: 8 mm, length: 50 mm, allowable_shear: 30 MPa}
      shaft: {diameter: 40 mm, kind: steel}
      hub: {kind: cast-iron}
      loads: [{torque: 120 N*m, duty: reversed}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values: {shear_stress: 15 MPa, shaft_pressure: 30 MPa, hub_pressure: 30 MPa}
    checks: {shear: pass, shaft-pressure: pass, hub-pressure: fail}

  - name: lever on a cross pin
    source: Constructed, and calculated separately
    starter: yes
    joint:
      pin: {kind: cross, diameter: 6 mm, allowable_shear: 70 MPa}
      shaft: {diameter: 25 mm, kind: steel}
      hub: {outer_diameter: 50 mm, kind: steel}
      loads: [{name: operating, torque: 22 N*m, duty: reversed}]
    verdict: compliant
    values: {shaft_pressure: 35.2 MPa}

  - name: small axial force
    source: Constructed, and calculated separately
    like: lever on a cross pin
    change: {loads.1.axial: 1 kN}
    verdict: compliant
    values: {total_shear: 35.7967 MPa}
    checks: {axial-force: pass}

  - name: large axial force
    like: lever on a cross pin
    change: {loads.1.axial: -4 kN}
    verdict: non-compliant
    checks: {shear: pass, axial-force: fail}

  - name: weak pin
    like: lever on a cross pin
    change: {pin.allowable_shear: 25 MPa}
    verdict: non-compliant
    checks: {shear: fail}

  - name: hollow shaft
    source: Constructed, and calculated separately
    like: lever on a cross pin
    change: {shaft.bore: 15 mm}
    verdict: non-compliant
    values: {shaft_pressure: 44.898 MPa}
    checks: {shaft-pressure: fail}

  - name: pin that hardly reaches the hub
    source: Constructed, and calculated separately
    like: lever on a cross pin
    change: {pin.length: 30 mm}
    verdict: non-compliant
    values: {hub_pressure: 53.3333 MPa}
    checks: {hub-pressure: fail}

  - name: thick pin
    like: lever on a cross pin
    change: {pin.diameter: 16 mm}
    verdict: incomplete
    checks: {covers-pin-hole: not-evaluated}

  - name: stronger than a mild shaft
    joint:
      pin: {kind: axial, diameter: 8 mm, length: 45 mm, allowable_shear: 150 MPa}
      shaft: {diameter: 30 mm, allowable_pressure: 300 MPa}
      hub: {allowable_pressure: 300 MPa}
      loads: [{torque: 600 N*m}]
    checks: {shaft-torsion: not-evaluated}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 600 MPa}
    verdict: compliant
    values: {seat_stress: 301.14 MPa}
    checks: {shaft-torsion: pass}

  - name: shaft that yields first
    like: stronger than a mild shaft
    change: {shaft.yield_strength: 270 MPa}
    checks: {shaft-torsion: fail}
