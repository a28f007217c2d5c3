format: boltproof-examples/1
examples:
  - name: solid shaft in a sleeve
    source: NovaSolver, shrink-fit stress calculator, default values
    published: yes
    joint:
      fit: {diameter: 100 mm, length: 50 mm, friction: 0.15, interference: 100 um}
      hub: {outer_diameter: 150 mm}
    tolerance_percent: 0.1
    values: {min_pressure: 58.3 MPa, hub_hoop_stress: 151.7 MPa, slip_torque: 6870 N*m}

  - name: solid shaft in a sleeve, further results
    source: Calculated separately
    like: solid shaft in a sleeve
    verdict: incomplete
    tolerance_percent: 0.01
    values:
      min_pressure: 58.3333 MPa
      hub_hoop_stress: 151.667 MPa
      slip_torque: 6872.23 N*m
      hub_compliance: 1.38095e-05 1/MPa
      shaft_compliance: 3.33333e-06 1/MPa
      smoothing: 0 um
      max_pressure: 58.3333 MPa
      hub_combined_stress: 187.757 MPa
      shaft_stress: 58.3333 MPa

  - name: gear shrunk on a hollow shaft
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 80 mm, length: 90 mm, friction: 0.14, interference: 72 to 121 um, assembly: oil-bath}
      shaft: {bore: 30 mm, ra: 0.8 um, yield_strength: 330 MPa}
      hub: {outer_diameter: 150 mm, ra: 1.6 um, yield_strength: 330 MPa, expansion: 1.1e-05 1/K}
      loads: [{torque: 3000 N*m, axial: 10000 N, shock: medium}]
    verdict: compliant
    tolerance_percent: 0.01
    values:
      hub_compliance: 9.97634e-06 1/MPa
      shaft_compliance: 4.89177e-06 1/MPa
      smoothing: 14.4 um
      required_pressure: 35.84 MPa
      elastic_interference: 42.6299 um
      required_interference: 57.0299 um
      min_pressure: 48.4258 MPa
      max_pressure: 89.6213 MPa
      slip_torque: 6134.05 N*m
      hub_hoop_stress: 160.873 MPa
      hub_combined_stress: 219.84 MPa
      shaft_stress: 208.573 MPa
      hub_temperature: 273.409 degC
    checks: {slip: pass, hub-hoop: pass, hub-yield: pass, shaft-yield: pass, joining-temperature: pass}

  - name: thick hub that passes the notes' check but yields
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 40 mm, length: 45 mm, friction: 0.1, interference: 50 to 70 um, assembly: pressed}
      shaft: {ra: 0.8 um, yield_strength: 330 MPa}
      hub: {outer_diameter: 100 mm, ra: 0.8 um, yield_strength: 250 MPa}
      loads: [{torque: 600 N*m, shock: light}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values:
      hub_compliance: 8.00454e-06 1/MPa
      shaft_compliance: 3.33333e-06 1/MPa
      smoothing: 9.6 um
      required_pressure: 66.3146 MPa
      elastic_interference: 30.0746 um
      required_interference: 39.6746 um
      min_pressure: 89.082 MPa
      max_pressure: 133.182 MPa
      slip_torque: 1007.49 N*m
      hub_hoop_stress: 183.918 MPa
      hub_combined_stress: 275.786 MPa
      shaft_stress: 133.182 MPa
      press_force: 75312.6 N
    checks: {slip: pass, hub-hoop: pass, hub-yield: fail, shaft-yield: pass, pressed-size: pass}

  - name: cast-iron hub on a cooled shaft
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 60 mm, length: 70 mm, friction: 0.1, interference: 23 to 72 um, assembly: dry-ice}
      shaft: {ra: 0.8 um, yield_strength: 290 MPa, expansion: 8.5e-06 1/K}
      hub: {outer_diameter: 130 mm, ra: 1.6 um, modulus: 105000 MPa, poisson: 0.25, tensile_strength: 200 MPa}
      loads: [{torque: 400 N*m, shock: light}]
    verdict: non-compliant
    tolerance_percent: 0.01
    values:
      hub_compliance: 1.70605e-05 1/MPa
      shaft_compliance: 3.33333e-06 1/MPa
      smoothing: 14.4 um
      required_pressure: 12.6313 MPa
      elastic_interference: 15.4561 um
      required_interference: 29.8561 um
      min_pressure: 7.02827 MPa
      max_pressure: 47.073 MPa
      slip_torque: 278.207 N*m
      hub_hoop_stress: 72.5562 MPa
      hub_combined_stress: 104.383 MPa
      shaft_stress: 47.073 MPa
      shaft_temperature: -263.824 degC
    checks: {slip: fail, hub-hoop: pass, shaft-yield: pass, joining-temperature: fail}

  - name: gear shrunk on a shaft
    source: Constructed, and calculated separately
    starter: yes
    joint:
      fit: {diameter: 50 mm, length: 60 mm, friction: 0.12, interference: 35 to 70 um, assembly: oil-bath}
      shaft: {ra: 0.8 um, yield_strength: 330 MPa}
      hub: {outer_diameter: 100 mm, ra: 1.6 um, yield_strength: 330 MPa, expansion: 11e-6 1/K}
      loads: [{name: running, torque: 500 N*m, shock: medium}]
    verdict: compliant
    values: {min_pressure: 32.445 MPa}
    checks: {smoothing: pass, slip-at-speed: not-applicable, lift-off: not-applicable}

  - name: no roughness is stated
    like: gear shrunk on a shaft
    change: {shaft.ra: ~, hub.ra: ~}
    verdict: incomplete
    checks: {smoothing: not-evaluated}

  - name: rough faces
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {shaft.ra: ~, shaft.rt: Rt 25}
    verdict: non-compliant
    values: {smoothing: 39.6 um, min_pressure: 0 MPa}
    checks: {smoothing: fail, slip: fail}

  - name: weak parts
    like: gear shrunk on a shaft
    change: {hub.yield_strength: 180 MPa, shaft.yield_strength: 100 MPa}
    verdict: non-compliant
    checks: {hub-hoop: fail, shaft-yield: fail}

  - name: brittle hub with no modulus
    like: gear shrunk on a shaft
    change: {hub.yield_strength: ~, hub.tensile_strength: 350 MPa}
    verdict: incomplete
    checks: {covers-other-modulus: not-evaluated, hub-yield: not-applicable}

  - name: large fit pressed cold
    like: gear shrunk on a shaft
    change: {fit.diameter: 60 mm, fit.assembly: pressed}
    verdict: compliant
    checks: {pressed-size: warning}

  - name: hot plate
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {fit.assembly: hot-plate}
    verdict: non-compliant
    values: {hub_temperature: 263.182 degC}
    checks: {joining-temperature: fail}

  - name: at a motor's speed
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {loads.1.speed: 3000 rpm}
    verdict: compliant
    values: {running_pressure: 31.7296 MPa}
    checks: {slip-at-speed: pass, hub-hoop-at-speed: pass, hub-yield-at-speed: pass}

  - name: at a turbine's speed
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {loads.1.speed: 30000 rpm}
    verdict: non-compliant
    values: {spin_stress: 190.776 MPa}
    checks: {slip: pass, slip-at-speed: fail, hub-hoop-at-speed: fail, hub-yield-at-speed: fail}

  - name: with a large disc
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {loads.1.speed: 3000 rpm, hub.rim_diameter: 600 mm, hub.density: 7850 kg/m^3}
    verdict: non-compliant
    values: {spin_stress: 57.611 MPa}
    checks: {slip-at-speed: fail}

  - name: bent shaft
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {loads.1.bending_moment: 300 N*m}
    verdict: compliant
    values: {tilt_pressure: 6.3662 MPa}
    checks: {lift-off: pass}

  - name: badly bent shaft
    like: gear shrunk on a shaft
    change: {loads.1.bending_moment: -1500 N*m}
    verdict: non-compliant
    checks: {lift-off: fail}

  - name: axial force alone
    source: Constructed, and calculated separately
    like: gear shrunk on a shaft
    change: {loads.1.torque: ~, loads.1.axial: -30 kN}
    verdict: non-compliant
    values: {required_pressure: 39.7887 MPa}
    checks: {slip: fail}

  - name: shaft that bears the torque
    source: Constructed, and calculated separately
    joint:
      fit: {diameter: 30 mm, length: 60 mm, friction: 0.15, interference: 45 to 55 um, assembly: pressed}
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

  - name: steel hub with both strengths
    like: shaft that bears the torque
    change: {hub.tensile_strength: 850 MPa}
    verdict: compliant

  - name: a steel hub needs its yield strength
    like: steel hub with both strengths
    change: {hub.kind: steel, hub.yield_strength: ~}
    checks: {hub-yield: not-evaluated}
