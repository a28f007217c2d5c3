format: boltproof-examples/1
examples:
  - name: gearbox shaft at a shoulder
    starter: yes
    source: Constructed, and calculated separately
    joint:
      section:
        diameter: 40 mm
        shoulder_diameter: 52 mm
        fillet_radius: 3 mm
        surface: ground
        rotating: yes
        yield_strength: 330 MPa
        tensile_strength: 600 MPa
        reversed_strength: 280 MPa
      loads: [{name: running, bending_moment: 250 N*m, torque: 400 N*m}]
    verdict: compliant
    values: {smith_safety: 2.42759}

  - name: forwards and backwards
    source: Constructed, and calculated separately
    like: gearbox shaft at a shoulder
    change:
      loads:
        - {name: forwards, bending_moment: 250 N*m, torque: 400 N*m}
        - {name: backwards, bending_moment: 250 N*m, torque: -400 N*m}
    values: {overall_safety: 2.3054}
    checks: {overall-fatigue: pass}

  - name: reversed duty
    source: Constructed, and calculated separately
    like: gearbox shaft at a shoulder
    change: {loads.1.torque: 600 N*m, loads.1.duty: reversed}
    values: {overall_safety: 1.7080}
    checks: {overall-fatigue: fail}

  - name: notch from a stress concentration
    source: Constructed, and calculated separately
    like: gearbox shaft at a shoulder
    change: {section.stress_concentration: 2.1, section.notch_sensitivity: 0.8}
    values: {notch_factor: 1.88, smith_safety: 2.0822}

  - name: plain section
    source: Constructed, and calculated separately
    like: gearbox shaft at a shoulder
    change: {section.shoulder_diameter: ~, section.fillet_radius: ~}
    values: {notch_factor: 1, smith_safety: 2.8781}

  - name: a section under a hub is not plain
    like: plain section
    change: {hub: {length: 60 mm}}
    checks: {fatigue: not-evaluated}

  - name: hollow shaft
    source: Constructed, and calculated separately
    like: gearbox shaft at a shoulder
    change: {shaft: {bore: 30 mm}}
    values: {smith_safety: 1.6595}
    checks: {fatigue: fail}

  - name: fillet sharper than the table's
    like: gearbox shaft at a shoulder
    change: {section.fillet_radius: 0.5 mm}
    checks: {fatigue: not-evaluated}

  - name: Soderberg line
    source: Sadhu Singh, Machine Design I, example 6.7
    published: yes
    joint:
      section: {diameter: 57 mm, yield_strength: 500 MPa, tensile_strength: 650 MPa, reversed_strength: 350 MPa, size_factor: 0.85, surface_factor: 0.9, notch_factor: 1}
      loads: [{bending_moment: 2500 N*m to 5000 N*m}]
    values: {soderberg_safety: 1.5}
    tolerance_percent: 0.5

  - name: Soderberg line, further results
    source: Calculated separately
    like: Soderberg line
    values:
      mean_stress: 206.256 MPa
      stress_amplitude: 68.752 MPa
      size_factor: 0.85
      surface_factor: 0.9
      notch_factor: 1
      part_endurance: 267.75 MPa
      smith_safety: 1.50364
      goodman_safety: 1.74187
    tolerance_percent: 0.01
    checks: {fatigue: fail}

  - name: rotating shoulder under a steady torque
    source: Constructed, and calculated separately
    joint:
      section: {diameter: 40 mm, shoulder_diameter: 52 mm, fillet_radius: 3 mm, surface: ground, rotating: yes, yield_strength: 330 MPa, tensile_strength: 600 MPa, reversed_strength: 280 MPa}
      loads: [{bending_moment: 250 N*m, torque: 400 N*m}]
    values:
      mean_stress: 55.1329 MPa
      stress_amplitude: 39.7887 MPa
      size_factor: 0.85
      surface_factor: 0.94
      notch_factor: 1.42727
      part_endurance: 156.747 MPa
      smith_safety: 2.42759
      soderberg_safety: 2.37581
      goodman_safety: 2.89244
    tolerance_percent: 0.01
    checks: {fatigue: pass}

  - name: shoulder in pulsating torsion
    source: Constructed, and calculated separately
    joint:
      section: {diameter: 25 mm, shoulder_diameter: 30 mm, fillet_radius: 1 mm, surface: rough-machined, yield_strength: 500 MPa, tensile_strength: 750 MPa, reversed_strength: 350 MPa}
      loads: [{torque: 0 N*m to 450 N*m}]
    values:
      mean_stress: 127.026 MPa
      stress_amplitude: 127.026 MPa
      size_factor: 0.925
      surface_factor: 0.83
      notch_factor: 1.423
      part_endurance: 188.835 MPa
      smith_safety: 1.34133
      soderberg_safety: 1.07906
      goodman_safety: 1.18758
    tolerance_percent: 0.01
    checks: {fatigue: fail}

  - name: torque that stays at its peak
    source: Constructed, and calculated separately
    joint:
      section: {diameter: 35 mm, notch_factor: 2, surface: fine-machined, rotating: yes, yield_strength: 380 MPa, tensile_strength: 700 MPa, reversed_strength: 330 MPa}
      loads: [{bending_moment: 245 N*m, torque: 0 N*m to 200 N*m}]
    values: {smith_safety: 2.0329, held_torque_safety: 1.9337}
    checks: {fatigue: pass, held-fatigue: fail}

  - name: a steady moment is taken to turn
    like: torque that stays at its peak
    change: {section.rotating: ~}
    values: {smith_safety: 2.0329}

  - name: bending that stays at its peak
    source: Constructed, and calculated separately
    like: torque that stays at its peak
    change: {section.rotating: no, loads.1.bending_moment: 0 N*m to 300 N*m}
    verdict: compliant
    values: {held_bending_safety: 2.7612}
    checks: {held-fatigue: pass}

  - name: safe only if it stands still
    source: Constructed, and calculated separately
    like: bending that stays at its peak
    change: {section.rotating: ~}
    verdict: incomplete
    values: {turning_safety: 1.5997}
    checks: {fatigue: pass, covers-turning-section: not-evaluated}
