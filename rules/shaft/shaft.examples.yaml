format: boltproof-examples/1
examples:
  - name: axle that stands still
    starter: yes
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 60 mm, span: 600 mm, yield_strength: 290 MPa}
      loads: [{name: holding, mid_load: 4 kN, torque: 286.5 N*m, speed: 0 rpm}]
    verdict: compliant
    values: {combined_stress: 30.6177 MPa, deflection: 0.134734 mm}

  - name: turning under the same load, which needs shaft-fatigue
    source: Constructed, and calculated separately
    like: axle that stands still
    change: {loads.1.speed: 500 rpm}
    verdict: incomplete
    values: {bare_speed: 20311 rpm}
    checks: {whirling: pass}

  - name: shear hypothesis
    source: Constructed, and calculated separately
    like: axle that stands still
    change: {shaft.hypothesis: shear}
    values: {combined_stress: 31.354 MPa}

  - name: strain hypothesis
    source: Constructed, and calculated separately
    like: axle that stands still
    change: {shaft.hypothesis: strain}
    values: {combined_stress: 30.283 MPa}

  - name: normal hypothesis
    source: Constructed, and calculated separately
    like: axle that stands still
    change: {shaft.hypothesis: normal}
    values: {combined_stress: 29.824 MPa}

  - name: overloaded
    like: axle that stands still
    change: {loads.1.torque: -5 kN*m, shaft.allowable_shear: 40 MPa}
    checks: {static-strength: fail, torsional-stress: fail}

  - name: a stated moment does not tell the deflection
    like: axle that stands still
    change: {loads.1.mid_load: ~, loads.1.bending_moment: 600 N*m}
    checks: {static-strength: pass, deflection: not-evaluated, bearing-slope: not-evaluated}

  - name: stated moment, deflection and slope
    like: a stated moment does not tell the deflection
    change: {loads.1.deflection: 0.15 mm, loads.1.bearing_slope: 0.0008, shaft.allowable_shear: 40 MPa}
    verdict: compliant
    checks: {torsional-stress: pass}

  - name: long drive shaft that whirls
    source: Constructed, and calculated separately
    like: axle that stands still
    change: {shaft.span: 3 m, loads: [{power: 15 kW, speed: 750 rpm}]}
    values: {bare_speed: 812.45 rpm}
    checks: {whirling: fail}

  - name: one disc run above its critical speeds
    joint:
      shaft: {diameter: 30 mm, span: 500 mm, twisted_length: 250 mm, yield_strength: 290 MPa}
      discs: [{weight: 100 N, position: 250 mm, gyration_radius: 100 mm}]
      loads: [{power: 5 kW, speed: 7000 rpm}]
    verdict: compliant
    checks: {critical-speed: pass, torsional-speed: pass}

  - name: a range of speeds that crosses them
    like: one disc run above its critical speeds
    change: {loads.1.speed: 1000 rpm to 7000 rpm}
    checks: {critical-speed: fail, torsional-speed: fail}

  - name: two discs run above the first critical speed
    like: one disc run above its critical speeds
    change: {discs: [{weight: 100 N, position: 150 mm}, {weight: 100 N, position: 350 mm}]}
    checks: {critical-speed: not-evaluated, torsional-speed: not-evaluated}

  - name: diameter for stress and for twist
    source: Jindal, Machine Design, example 15-4
    published: yes
    joint:
      shaft: {diameter: 56 mm, allowable_shear: 48.5915 MPa, shear_modulus: 84000 MPa}
      loads: [{power: 24 kW, speed: 400 rpm}]
    values: {torsion_diameter: 39.16 mm}
    tolerance_percent: 0.1

  - name: diameter for stress and for twist, further results
    source: Calculated separately
    like: diameter for stress and for twist
    values:
      torque: 572.958 N*m
      bending_stress: 0 MPa
      torsional_stress: 16.6161 MPa
      combined_stress: 28.7799 MPa
      twist: 0.404775 deg/m
    tolerance_percent: 0.01
    checks: {twist: warning}

  - name: the notes' two rules of thumb
    source: Makine Elemanları, 3.4.4.1 and 3.4.4.3, at 1 kW per rpm
    published: yes
    joint:
      shaft: {diameter: 160 mm}
      loads: [{power: 100 kW, speed: 100 rpm}]
    values: {torque: 9550 N*m, torsion_diameter: 160 mm, twist_diameter: 130 mm}
    tolerance_percent: 0.7

  - name: the notes' two rules of thumb, further results
    source: Calculated separately
    like: the notes' two rules of thumb
    values:
      bending_stress: 0 MPa
      torsional_stress: 11.8736 MPa
      combined_stress: 20.5656 MPa
      twist: 0.106298 deg/m
    tolerance_percent: 0.01
    checks: {twist: pass}

  - name: hollow shaft
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 50 mm, bore: 25 mm, span: 600 mm, yield_strength: 290 MPa}
      loads: [{power: 15 kW, speed: 500 rpm, mid_load: 4000 N}]
    values:
      torque: 286.479 N*m
      bending_moment: 600 N*m
      deflection: 0.298011 mm
      bearing_slope: 0.00149005
      bending_stress: 52.1519 MPa
      torsional_stress: 12.4503 MPa
      combined_stress: 56.4345 MPa
      twist: 0.356676 deg/m
      torsion_diameter: 49.5405 mm
      twist_diameter: 53.7708 mm
    tolerance_percent: 0.01
    checks: {deflection: fail, bearing-slope: fail, twist: warning, static-strength: pass}

  - name: the same duty on a stiffer shaft
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 60 mm, span: 600 mm, yield_strength: 290 MPa}
      loads: [{power: 15 kW, speed: 500 rpm, mid_load: 4000 N}]
    values:
      torque: 286.479 N*m
      bending_moment: 600 N*m
      deflection: 0.134734 mm
      bearing_slope: 0.000673672
      bending_stress: 28.2942 MPa
      torsional_stress: 6.75475 MPa
      combined_stress: 30.6177 MPa
      twist: 0.161258 deg/m
      torsion_diameter: 49.5405 mm
      twist_diameter: 53.7708 mm
    tolerance_percent: 0.01
    checks: {deflection: pass, bearing-slope: pass, twist: pass, static-strength: pass}

  - name: flywheel in torsion
    source: Bevan, The Theory of Machines, page 535, example 1, converted from inch units
    published: yes
    joint:
      shaft: {diameter: 76.2 mm, twisted_length: 914.4 mm, shear_modulus: 82737.1 MPa}
      discs: [{weight: 2989.2 N, gyration_radius: 381 mm}]
    values: {torsional_speed: 786 rpm}
    tolerance_percent: 0.15

  - name: three discs
    source: Sarkar, Theory of Machines, chapter 11, illustration 6
    published: yes
    joint:
      shaft: {diameter: 60 mm, span: 3000 mm, modulus: 200000 MPa}
      discs: [{weight: 1500 N, position: 1000 mm}, {weight: 2000 N, position: 2000 mm}, {weight: 2000 N, position: 2500 mm}]
    values: {dunkerley_speed: 244.8 rpm}
    tolerance_percent: 0.15

  - name: three discs, further results
    source: Calculated separately
    like: three discs
    values:
      rayleigh_speed: 254.757 rpm
    tolerance_percent: 0.01

  - name: one disc run near its critical speed
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 30 mm, span: 500 mm, twisted_length: 250 mm}
      discs: [{weight: 100 N, position: 250 mm, gyration_radius: 100 mm}]
      loads: [{speed: 5000 rpm}]
    values:
      dunkerley_speed: 5354.69 rpm
      rayleigh_speed: 5354.69 rpm
      torsional_speed: 4770.34 rpm
    tolerance_percent: 0.01
    checks: {critical-speed: fail, torsional-speed: fail}

  - name: two discs run well below it
    source: Constructed, and calculated separately
    joint:
      shaft: {diameter: 40 mm, span: 800 mm}
      discs: [{weight: 150 N, position: 200 mm}, {weight: 250 N, position: 500 mm}]
      loads: [{speed: 1450 rpm}]
    values:
      dunkerley_speed: 2697.26 rpm
      rayleigh_speed: 2782.3 rpm
    tolerance_percent: 0.01
    checks: {critical-speed: pass}

  - name: keyway in a shaft near its limit
    joint:
      shaft: {diameter: 30 mm, yield_strength: 300 MPa}
      hub: {length: 45 mm}
      loads: [{torque: 500 N*m}]
    checks: {static-strength: pass, weakened-strength: not-evaluated}

  - name: keyway that leaves too little
    source: Constructed, and calculated separately
    like: keyway in a shaft near its limit
    change: {shaft.core_diameter: 26 mm}
    values: {core_stress: 250.95 MPa}
    checks: {weakened-strength: fail}

  - name: plain seat
    like: keyway in a shaft near its limit
    change: {shaft.core_diameter: 30 mm}
    verdict: compliant
    checks: {weakened-strength: pass}

  - name: yields although its normal stress is allowed
    joint:
      shaft: {diameter: 30 mm, yield_strength: 300 MPa, hypothesis: normal}
      loads: [{torque: 990 N*m}]
    checks: {static-strength: pass, ductile-yield: fail}

  - name: normal stress with room to spare
    like: yields although its normal stress is allowed
    change: {loads.1.torque: 900 N*m}
    checks: {ductile-yield: pass}

  - name: thrust on a short shaft
    joint:
      shaft: {diameter: 30 mm, span: 200 mm, yield_strength: 300 MPa}
      loads: [{torque: 50 N*m, axial: 15 kN}]
    verdict: compliant
