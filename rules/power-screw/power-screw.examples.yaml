format: boltproof-examples/1
examples:
  - name: screw jack
    starter: yes
    source: Constructed, and calculated separately
    joint:
      screw:
        form: trapezoidal
        diameter: 40 mm
        pitch: 7 mm
        starts: 1
        friction: 0.1 to 0.15
        yield_strength: 290 MPa
        pulsating_strength: 290 MPa
        free_length: 300 mm
        ends: fixed-free
      collar: {friction: 0.1, diameter: 40 mm}
      nut: {height: 80 mm, allowable_pressure: 12 MPa}
      loads: [{name: lifting, axial: -50 kN to 0 kN}]
    verdict: compliant
    values: {raising_torque: 299.297 N*m}

  - name: long jack, in Euler's range
    source: Constructed, and calculated separately
    like: screw jack
    change: {screw.free_length: 900 mm}
    values: {slenderness: 225, buckling_stress: 40.941 MPa, buckling_safety: 0.65853}
    checks: {buckling: fail}

  - name: low nut
    like: screw jack
    change: {nut.height: 60 mm}
    checks: {flank-pressure: fail}

  - name: nut higher than it need be
    like: screw jack
    change: {nut.height: 150 mm}
    checks: {nut-height: pass}

  - name: soft nut that must be very high
    like: screw jack
    change: {nut.height: 200 mm, nut.allowable_pressure: 5 MPa}
    checks: {flank-pressure: pass, nut-height: warning}

  - name: steady load
    source: Constructed, and calculated separately
    like: screw jack
    change: {loads.1.axial: 50 kN, screw.pulsating_strength: ~}
    verdict: compliant
    values: {allowed_stress: 181.25 MPa}
    checks: {buckling: not-applicable}

  - name: load that reverses between two cases
    like: screw jack
    change: {screw.reversed_strength: 180 MPa, loads: [{name: push, axial: -50 kN}, {name: pull, axial: 10 kN}]}
    values: {allowed_stress: 60 MPa}
    checks: {combined-stress@push: fail}

  - name: long feed screw
    source: Constructed, and calculated separately
    like: screw jack
    change: {screw.free_length: 2 m, screw.ends: pinned-pinned, loads: [{axial: 5 kN, speed: 600 rpm}]}
    verdict: compliant
    values: {whirling_speed: 854.74 rpm}
    checks: {whirling: pass}

  - name: feed screw that whirls
    like: long feed screw
    change: {loads.1.speed: 700 rpm}
    checks: {whirling: fail}

  - name: fast under full load
    like: screw jack
    change: {loads.1.speed: 1000 rpm}
    verdict: incomplete

  - name: lead screw with a collar
    source: Bhandari, Design of Machine Elements, example 6.6
    published: yes
    joint:
      screw: {form: trapezoidal, diameter: 52 mm, pitch: 8 mm, friction: 0.15}
      collar: {friction: 0.12, diameter: 80 mm}
      loads: [{axial: 2000 N, speed: 30 rpm}]
    values: {drive_power: 0.061838 kW, efficiency: 0.129371}
    tolerance_percent: 0.1

  - name: lead screw with a collar, further results
    source: Calculated separately
    like: lead screw with a collar
    values:
      pitch_diameter: 48 mm
      root_diameter: 43 mm
      root_area: 1452.2 mm^2
      helix_angle: 3.03679 deg
      friction_angle: 8.82704 deg
      thread_torque: 10.0835 N*m
      collar_torque: 9.6 N*m
      raising_torque: 19.6835 N*m
      lowering_torque: 14.4674 N*m
      thread_efficiency: 0.252538
      axial_stress: 1.37722 MPa
      torsional_stress: 0.645919 MPa
      combined_stress: 1.77436 MPa
    tolerance_percent: 0.01
    checks: {starts: pass, self-locking: pass}

  - name: square thread, two starts
    source: Sadhu Singh, Machine Design I, example 9.14
    published: yes
    joint:
      screw: {form: square, diameter: 32 mm, pitch: 5 mm, starts: 2, friction: 0.15, carries_collar_torque: yes}
      collar: {friction: 0.2, diameter: 35 mm}
      nut: {height: 45 mm, allowable_pressure: 6 MPa}
      loads: [{axial: 12000 N}]
    values: {raising_torque: 88.4 N*m, axial_stress: 20.96 MPa, torsional_stress: 22.87 MPa}
    tolerance_percent: 0.1

  - name: square thread, two starts, further results
    source: Calculated separately
    like: square thread, two starts
    values:
      pitch_diameter: 29.5 mm
      root_diameter: 27 mm
      root_area: 572.555 mm^2
      helix_angle: 6.15848 deg
      friction_angle: 8.53077 deg
      thread_torque: 46.3996 N*m
      collar_torque: 42 N*m
      lowering_torque: 49.3327 N*m
      thread_efficiency: 0.411611
      efficiency: 0.216048
      combined_stress: 44.82 MPa
      required_nut_height: 43.1607 mm
      flank_pressure: 5.75476 MPa
    tolerance_percent: 0.01
    checks: {starts: pass, flank-pressure: pass, self-locking: pass}

  - name: "three starts: the collar holds the load, the thread does not"
    source: Constructed, and calculated separately
    joint:
      screw: {form: trapezoidal, diameter: 50 mm, pitch: 7 mm, starts: 3, friction: 0.12}
      collar: {friction: 0.15, diameter: 40 mm}
      loads: [{axial: 20000 N}]
    values:
      pitch_diameter: 46.5 mm
      root_diameter: 42 mm
      root_area: 1385.44 mm^2
      helix_angle: 8.18039 deg
      friction_angle: 7.08175 deg
      thread_torque: 126.879 N*m
      collar_torque: 60 N*m
      raising_torque: 186.879 N*m
      lowering_torque: 51.0826 N*m
      thread_efficiency: 0.526839
      efficiency: 0.357691
      back_efficiency: 0.133404
      holding_torque: 8.91741 N*m
      axial_stress: 14.4358 MPa
      torsional_stress: 8.72195 MPa
      combined_stress: 20.8952 MPa
    tolerance_percent: 0.01
    checks: {starts: pass, self-locking: fail}

  - name: jack in Tetmajer's range
    source: Constructed, and calculated separately
    joint:
      screw: {form: trapezoidal, diameter: 40 mm, pitch: 7 mm, friction: 0.1 to 0.15, yield_strength: 290 MPa, pulsating_strength: 290 MPa, free_length: 300 mm, ends: fixed-free}
      collar: {friction: 0.1, diameter: 40 mm}
      nut: {height: 80 mm, allowable_pressure: 12 MPa}
      loads: [{axial: -50000 N to 0 N}]
    values:
      pitch_diameter: 36.5 mm
      root_diameter: 32 mm
      root_area: 804.248 mm^2
      helix_angle: 3.49333 deg
      friction_angle: 8.82704 deg
      thread_torque: 199.297 N*m
      collar_torque: 100 N*m
      raising_torque: 299.297 N*m
      lowering_torque: 185.192 N*m
      thread_efficiency: 0.279504
      efficiency: 0.186117
      axial_stress: 62.1699 MPa
      torsional_stress: 30.9757 MPa
      combined_stress: 82.1193 MPa
      required_nut_height: 72.6735 mm
      flank_pressure: 10.901 MPa
      allowed_stress: 96.6667 MPa
      first_root_area: 689.655 mm^2
      slenderness: 75
      buckling_stress: 288.5 MPa
      buckling_safety: 4.64051
    tolerance_percent: 0.01
    checks: {starts: pass, flank-pressure: pass, self-locking: pass, combined-stress: pass, buckling: pass}

  - name: buttress screw with a brake, reversed load
    source: Constructed, and calculated separately
    joint:
      screw: {form: buttress, diameter: 40 mm, pitch: 7 mm, starts: 5, friction: 0.08, brake: yes, yield_strength: 500 MPa, reversed_strength: 280 MPa, free_length: 200 mm, ends: fixed-pinned}
      nut: {height: 70 mm, allowable_pressure: 15 MPa}
      loads: [{axial: -40000 N to 5000 N}]
    values:
      pitch_diameter: 34.75 mm
      root_diameter: 27.8512 mm
      root_area: 609.226 mm^2
      helix_angle: 17.7758 deg
      friction_angle: 4.58017 deg
      thread_torque: 285.834 N*m
      collar_torque: 0 N*m
      raising_torque: 285.834 N*m
      lowering_torque: -162.955 N*m
      thread_efficiency: 0.779532
      efficiency: 0.779532
      back_efficiency: 0.731342
      holding_torque: 162.955 N*m
      axial_stress: 65.6571 MPa
      torsional_stress: 67.3832 MPa
      combined_stress: 133.912 MPa
      required_nut_height: 32.5689 mm
      flank_pressure: 6.97905 MPa
      allowed_stress: 93.3333 MPa
      first_root_area: 571.429 mm^2
      slenderness: 20.1068
      buckling_stress: 322.534 MPa
      buckling_safety: 4.9124
    tolerance_percent: 0.01
    checks: {starts: warning, flank-pressure: pass, combined-stress: fail, buckling: pass}

  - name: thread table, Tr 8x1.5
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 8 mm, pitch: 1.5 mm}}
    values: {pitch_diameter: 7.25 mm, root_diameter: 6.2 mm, root_area: 30.2 mm^2, helix_angle: 3.768 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 10x2
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 10 mm, pitch: 2 mm}}
    values: {pitch_diameter: 9 mm, root_diameter: 7.5 mm, root_area: 44.2 mm^2, helix_angle: 4.046 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 12x3
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 12 mm, pitch: 3 mm}}
    values: {pitch_diameter: 10.5 mm, root_diameter: 8.5 mm, root_area: 56.7 mm^2, helix_angle: 5.197 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 16x4
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 16 mm, pitch: 4 mm}}
    values: {pitch_diameter: 14 mm, root_diameter: 11.5 mm, root_area: 104 mm^2, helix_angle: 5.197 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 20x4
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 20 mm, pitch: 4 mm}}
    values: {pitch_diameter: 18 mm, root_diameter: 15.5 mm, root_area: 189 mm^2, helix_angle: 4.046 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 24x5
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 24 mm, pitch: 5 mm}}
    values: {pitch_diameter: 21.5 mm, root_diameter: 18.5 mm, root_area: 269 mm^2, helix_angle: 4.234 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 28x5
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 28 mm, pitch: 5 mm}}
    values: {pitch_diameter: 25.5 mm, root_diameter: 22.5 mm, root_area: 398 mm^2, helix_angle: 3.571 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 32x6
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 32 mm, pitch: 6 mm}}
    values: {pitch_diameter: 29 mm, root_diameter: 25 mm, root_area: 491 mm^2, helix_angle: 3.768 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 36x6
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 36 mm, pitch: 6 mm}}
    values: {pitch_diameter: 33 mm, root_diameter: 29 mm, root_area: 661 mm^2, helix_angle: 3.312 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 40x7
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 40 mm, pitch: 7 mm}}
    values: {pitch_diameter: 36.5 mm, root_diameter: 32 mm, root_area: 804 mm^2, helix_angle: 3.493 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 44x7
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 44 mm, pitch: 7 mm}}
    values: {pitch_diameter: 40.5 mm, root_diameter: 36 mm, root_area: 1018 mm^2, helix_angle: 3.149 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 48x8
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 48 mm, pitch: 8 mm}}
    values: {pitch_diameter: 44 mm, root_diameter: 39 mm, root_area: 1195 mm^2, helix_angle: 3.312 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 52x8
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 52 mm, pitch: 8 mm}}
    values: {pitch_diameter: 48 mm, root_diameter: 43 mm, root_area: 1452 mm^2, helix_angle: 3.037 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 60x9
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 60 mm, pitch: 9 mm}}
    values: {pitch_diameter: 55.5 mm, root_diameter: 50 mm, root_area: 1963 mm^2, helix_angle: 2.955 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 65x10
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 65 mm, pitch: 10 mm}}
    values: {pitch_diameter: 60 mm, root_diameter: 54 mm, root_area: 2290 mm^2, helix_angle: 3.037 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 70x10
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 70 mm, pitch: 10 mm}}
    values: {pitch_diameter: 65 mm, root_diameter: 59 mm, root_area: 2734 mm^2, helix_angle: 2.804 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 75x10
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 75 mm, pitch: 10 mm}}
    values: {pitch_diameter: 70 mm, root_diameter: 64 mm, root_area: 3217 mm^2, helix_angle: 2.604 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 80x10
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 80 mm, pitch: 10 mm}}
    values: {pitch_diameter: 75 mm, root_diameter: 69 mm, root_area: 3739 mm^2, helix_angle: 2.430 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 85x12
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 85 mm, pitch: 12 mm}}
    values: {pitch_diameter: 79 mm, root_diameter: 72 mm, root_area: 4072 mm^2, helix_angle: 2.768 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 90x12
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 90 mm, pitch: 12 mm}}
    values: {pitch_diameter: 84 mm, root_diameter: 77 mm, root_area: 4657 mm^2, helix_angle: 2.604 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 95x12
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 95 mm, pitch: 12 mm}}
    values: {pitch_diameter: 89 mm, root_diameter: 82 mm, root_area: 5281 mm^2, helix_angle: 2.458 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 100x12
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 100 mm, pitch: 12 mm}}
    values: {pitch_diameter: 94 mm, root_diameter: 87 mm, root_area: 5945 mm^2, helix_angle: 2.327 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 110x14
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 110 mm, pitch: 14 mm}}
    values: {pitch_diameter: 103 mm, root_diameter: 94 mm, root_area: 6940 mm^2, helix_angle: 2.477 deg}
    tolerance_percent: 0.2

  - name: thread table, Tr 120x14
    source: Cıvatalar, table 10
    published: yes
    joint: {screw: {form: trapezoidal, diameter: 120 mm, pitch: 14 mm}}
    values: {pitch_diameter: 113 mm, root_diameter: 104 mm, root_area: 8495 mm^2, helix_angle: 2.258 deg}
    tolerance_percent: 0.2
