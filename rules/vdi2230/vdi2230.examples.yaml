format: boltproof-examples/1
examples:
  - name: bracket on a frame
    joint:
      bolt: {thread: M12, grade: "10.9", head: hex, count: 4, length: 60 mm}
      clamp:
        outer_diameter: 60 mm
        roughness: 16 um
        interface_friction: 0.15
        load_introduction: 0.5
        parts:
          - {material: 34CrMo4, thickness: 20 mm}
          - {material: 34CrMo4, thickness: 25 mm}
      tightening: {method: torque-wrench, factor: 1.6, thread_friction: 0.12, head_friction: 0.12}
      loads:
        - {name: operation, axial_per_bolt: {min: 0 kN, max: 12 kN}, transverse_per_bolt: 1.5 kN}
    source: constructed, and calculated separately
    verdict: compliant
    checks: {assembly-preload: pass, service-stress: pass, fatigue: pass, residual-clamp: pass, slip: pass, shear: pass}
    values:
      bolt_resilience: 3.103e-06 mm/N
      parts_resilience: 6.515e-07 mm/N
      load_factor: 0.08676
      embedding_loss: 3862 N
      required_clamp: 10000 N
      required_max_preload: 39713 N
      permissible_preload: 63317 N
      max_bolt_load: 64358 N
      service_stress: 806.5 MPa
      stress_amplitude: 6.177 MPa
      assembly_pressure: 864 MPa
      service_pressure: 825.5 MPa
      residual_clamp: 24753 N
      slip_margin: 2.475
      shear_stress: 13.26 MPa
      max_torque: 122.8 N*m
      min_torque: 76.74 N*m

  - name: example B1, hydraulic piston
    source: VDI 2230-1:2015, example B1, as transcribed in github.com/Come2World/VDI2230-Bolt-Checker
    published: yes
    joint:
      bolt: {thread: M12, grade: "10.9", head: socket, length: 60 mm, shank_length: 24 mm}
      tapped: {material: Cq 45, engagement: 18 mm}
      clamp:
        outer_diameter: 80 mm
        cone: through
        cone_diameter: 21.11 mm
        load_introduction: 0.35
        roughness: 16 um
        parts: [{material: 16MnCr5, thickness: 42 mm}]
      tightening: {method: torque-wrench, factor: 1.8, thread_friction: 0.10, head_friction: 0.10}
      loads: [{name: stroke, axial_per_bolt: {min: 0 N, max: 24900 N}, residual_clamp: 1000 N}]
    verdict: compliant
    tolerance_percent: 1.5
    values:
      first_preload: 63000 N
      bolt_resilience: 2.95e-6 mm/N
      cone_slope: 0.566
      parts_resilience: 0.363e-6 mm/N
      load_factor: 0.056
      embedding: 8 um
      embedding_loss: 2415 N
      required_min_preload: 26921 N
      required_max_preload: 48458 N
      permissible_preload: 64800 N
      max_bolt_load: 66194 N
      service_torsion: 269.3 MPa
      service_stress: 819 MPa
      stress_amplitude: 8.3 MPa
      endurance_amplitude: 48.9 MPa
      assembly_pressure: 720 MPa
      max_torque: 108 N*m
  - name: example B2, rigid coupling
    source: VDI 2230-1:2015, example B2, as transcribed in github.com/Come2World/VDI2230-Bolt-Checker
    published: yes
    joint:
      bolt: {thread: M16, grade: "10.9", head: hex, count: 12, length: 80 mm}
      clamp:
        bolt_circle: 258 mm
        hole_diameter: 17 mm
        chamfer_diameter: 17.7 mm
        outer_diameter: 99 mm
        interface_friction: 0.15
        embedding: 11 um
        parts: [{material: GJL-250, thickness: 30 mm}, {material: GJL-250, thickness: 30 mm}]
      tightening: {method: torque-wrench, factor: 1.6, thread_friction: 0.12, head_friction: 0.12}
      loads: [{name: drive, axial_per_bolt: 0 N, torque: 13 kN*m}]
    verdict: compliant
    tolerance_percent: 1
    values:
      shear_load: 8400 N
      first_preload: 100000 N
      required_clamp: 56000 N
      bolt_resilience: 2.249e-6 mm/N
      parts_resilience: 0.781e-6 mm/N
      embedding_loss: 3630 N
      required_max_preload: 95408 N
      permissible_preload: 118800 N
      assembly_pressure: 784 MPa
      residual_clamp: 70620 N
      slip_margin: 1.26
      shear_stress: 41.8 MPa
      max_torque: 302 N*m
  - name: example B3, flywheel on a hollow bolt
    source: VDI 2230-1:2015, example B3, as transcribed in github.com/Come2World/VDI2230-Bolt-Checker
    published: yes
    joint:
      bolt:
        thread: M27x2
        grade: "8.8"
        head: hex
        bearing_diameter: 36 mm
        bore: 16 mm
        sections: [{length: 16 mm, diameter: 24 mm}]
      tapped: {material: 42CrMo4, engagement: 18.5 mm, outer_diameter: 50 mm}
      clamp:
        hole_diameter: 29 mm
        outer_diameter: 48 mm
        support_diameter: 72 mm
        friction_radius: 19.5 mm
        interface_friction: 0.10
        roughness: 16 um
        parts: [{material: E295, thickness: 8.5 mm}, {material: E295, thickness: 7.5 mm}]
      tightening: {method: torque-wrench, factor: 1.6, thread_friction: 0.12, head_friction: 0.10, friction_diameter: 32 mm}
      loads: [{name: drive, axial_per_bolt: 0 N, torque: 110 N*m}]
    verdict: compliant
    tolerance_percent: 1
    values:
      required_clamp: 56400 N
      bolt_resilience: 0.80566e-6 mm/N
      cone_slope: 0.4712
      parts_resilience: 0.1055e-6 mm/N ± 3 %  # see the misprints
      embedding: 12.5 um
      embedding_loss: 13700 N
      required_min_preload: 70100 N
      required_max_preload: 112200 N
      permissible_preload: 140300 N
      least_diameter: 26.682 mm
      least_pitch_diameter: 25.493 mm
      greatest_minor_diameter: 25.21 mm
      dilation_factor: 1.0
      residual_clamp: 74000 N
      slip_margin: 1.31
      max_torque: 520 N*m
  # The guideline accepts this joint at a safety of 1.12 against slip, which is below slip_safety.
  - name: example B4, connecting rod cap
    source: VDI 2230-1:2015, example B4, as transcribed in github.com/Come2World/VDI2230-Bolt-Checker
    published: yes
    joint:
      bolt:
        thread: M8
        grade: "12.9"
        head: hex
        length: 53 mm
        bearing_diameter: 12.3 mm
        modulus: 210 GPa
        sections: [{length: 22 mm, diameter: 5.82 mm}, {length: 6 mm, diameter: 9 mm}, {length: 15 mm, diameter: 5.82 mm}]
      nut: {bearing_diameter: 11.6 mm}
      clamp:
        outer_diameter: 18.6 mm
        cone_diameter: 12.3 mm
        load_introduction: 0.58
        embedding: 11 um
        interface_friction: 0.15
        eccentric:
          bolt_offset: 0.5 mm
          load_offset: 9.6 mm
          edge_distance: 6 mm
          interface_area: 208.4 mm^2
          interface_width: 12 mm
          sleeve_breadth: 25 mm
        parts:
          - {material: Cq 45, thickness: 20 mm, limit_pressure: 990 MPa}
          - {material: Cq 45, thickness: 25 mm, limit_pressure: 990 MPa}
      tightening: {method: angle, thread_friction: {min: 0.08, max: 0.14}}
      loads: [{name: full speed, axial_per_bolt: {min: 0 N, max: 5000 N}, transverse_per_bolt: 2440 N}]
    checks: {assembly-preload: pass, service-stress: not-applicable, fatigue: pass, assembly-pressure: pass, slip: fail}
    tolerance_percent: 1.5
    values:
      width_limit: 32.3 mm
      opening_clamp: 13465 N
      required_clamp: 16267 N
      bolt_resilience: 8.62e-6 mm/N
      parts_resilience: 1.351e-6 mm/N
      body_inertia: 3157.8 mm^4
      loaded_resilience: 1.685e-6 mm/N
      load_factor: 0.098
      embedding_loss: 1103 N
      required_max_preload: 21880 N
      permissible_preload: 26444 N
      dry_yield_preload: 23889 N
      first_load_preload: 31011 N
      bending_length: 65.98 mm ± 2 %  # the printed sections give 67.0 mm
      stress_amplitude: 26.8 MPa
      endurance_amplitude: 54 MPa
      assembly_pressure: 791 MPa
      residual_clamp: 18276 N
      slip_margin: 1.12
  - name: example B5, cylinder cap
    source: VDI 2230-1:2015, example B5, as transcribed in github.com/Come2World/VDI2230-Bolt-Checker
    published: yes
    joint:
      bolt: {thread: M20, grade: "10.9", head: socket, count: 15, length: 60 mm, shank_length: 7.5 mm}
      tapped: {material: E295, engagement: 25 mm}
      clamp:
        outer_diameter: 39.1 mm
        support_diameter: 87.1 mm
        joint_type: SV1
        load_distance: 11.26 mm
        connector_length: 0 mm
        roughness: 16 um
        eccentric:
          bolt_offset: -1.7 mm
          load_offset: 24 mm
          edge_distance: 13.8 mm
          interface_area: 843 mm^2
          interface_inertia: 109875 mm^4
          interface_width: 33 mm
          sleeve_breadth: 51.3 mm
        parts: [{material: E295, thickness: 35 mm}]
      tightening: {method: torque-wrench, factor: 1.7, thread_friction: 0.10, head_friction: 0.10}
      loads: [{name: operation, axial_per_bolt: {min: 6160 N, max: 20530 N}}]
    verdict: compliant
    tolerance_percent: 1.5
    values:
      first_preload: 100000 N
      required_clamp: 68130 N
      bolt_resilience: 1.157e-6 mm/N
      parts_resilience: 0.2458e-6 mm/N
      body_inertia: 112869 mm^4
      load_introduction: 0.28
      load_factor: 0.057
      embedding_loss: 5703 N
      required_max_preload: 158428 N
      permissible_preload: 190000 N
      service_stress: 811.4 MPa
      bending_length: 48.7 mm
      stress_amplitude: 12.5 MPa
      endurance_amplitude: 44.6 MPa
      assembly_pressure: 692.2 MPa
      max_torque: 517 N*m
  - name: flanged M8 bolt
    source: Adatepe and Güneş, 2012, table 2. The paper prints neither friction nor bearing diameter, so these are assumed
    published: yes
    joint:
      bolt: {thread: M8, grade: "8.8", head: flange, length: 40 mm, shank_length: 0 mm}
      clamp:
        outer_diameter: 50 mm
        roughness: 16 um
        parts: [{material: St 37-2, thickness: 10 mm}, {material: St 37-2, thickness: 20 mm}]
      tightening: {method: torque-wrench, factor: 1.5, thread_friction: 0.12, head_friction: 0.12}
      loads: [{name: none, axial_per_bolt: 0 N}]
    verdict: compliant
    tolerance_percent: 3
    values:
      yield_torque: 29.32 N*m
      max_torque: 26.39 N*m
      nominal_torque: 21.99 N*m
      min_torque: 17.59 N*m
      loosening_torque: 19.21 N*m

  - name: stated torque
    like: bracket on a frame
    change: {tightening.torque: 100 ± 10 N*m}
    source: constructed, and calculated separately
    verdict: compliant
    checks: {assembly-preload: pass, preload-limit: pass, embedding-table: pass, full-nut: pass}
    values:
      max_preload: 56728 N
      min_preload: 29008 N  # 90 N*m / 1.939 mm / 1.6
      residual_clamp: 14188 N
      service_stress: 723.8 MPa
  - name: bracket with too low a torque
    like: bracket on a frame
    change: {tightening.torque: 60 N*m}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-preload: fail, preload-limit: pass, slip: fail}
    values:
      min_preload: 19339 N
      required_min_preload: 24821 N
  - name: stated torque too high
    like: bracket on a frame
    change: {tightening.torque: 220 N*m}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-preload: fail, preload-limit: fail, service-stress: fail, assembly-pressure: fail, service-pressure: fail}
    values:
      max_preload: 113455 N
      service_stress: 1436 MPa
      assembly_pressure: 1548 MPa
  - name: a stated preload does not hide a higher torque
    like: bracket on a frame
    change: {tightening.torque: 150 N*m, tightening.max_preload: 55 kN}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {preload-limit: fail}
    values:
      max_preload: 77356 N
  - name: prevailing torque
    like: bracket on a frame
    change: {tightening.torque: 110 N*m, tightening.prevailing_torque: 10 N*m}
    source: constructed, and calculated separately
    verdict: compliant
    values:
      max_preload: 51571 N
  - name: locking nut without its torque
    like: bracket on a frame
    change: {tightening.torque: 110 N*m, locking: prevailing-torque}
    source: "constructed: 110 N*m / 1.939 mm, and (110 − 15.5) N*m / 1.939 mm / 1.6"
    verdict: compliant
    values: {max_preload: 56728 N, min_preload: 30459 N}
  - name: a wide range of friction beside a stated factor
    like: bracket on a frame
    change:
      tightening.thread_friction: {min: 0.08, max: 0.16}
      tightening.head_friction: {min: 0.08, max: 0.16}
    source: "constructed: levers of 1.386 and 2.492 mm, so a scatter of 1.6 × 1.939 / 1.386"
    values:
      max_preload: 66384 N
      min_preload: 29657 N
      max_torque: 92.01 N*m
      min_torque: 73.91 N*m
  - name: hydraulic tensioning
    like: bracket on a frame
    change:
      tightening.method: hydraulic
      tightening.min_preload: 45 kN
      tightening.max_preload: 60 kN
      tightening.factor: ~
    source: constructed, and calculated separately
    verdict: compliant
    values:
      service_stress: 724.4 MPa
      residual_clamp: 30179 N
  - name: no loads
    like: bracket on a frame
    change: {loads: ~}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, fatigue: not-evaluated, slip: not-evaluated}
  - name: no load introduction factor
    like: bracket on a frame
    change: {clamp.load_introduction: ~}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, fatigue: not-evaluated}
  - name: load introduction from the table
    like: bracket on a frame
    change:
      clamp.load_introduction: ~
      clamp.joint_type: SV2
      clamp.load_distance: 9 mm
      clamp.connector_length: 2.25 mm
    source: constructed, and calculated separately
    verdict: compliant
    values:
      load_factor: 0.05769
  - name: joint opens
    like: bracket on a frame
    change: {loads.1.axial_per_bolt.max: 80 kN}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-preload: fail, residual-clamp: fail, fatigue: not-evaluated}
    values: {max_bolt_load: 80000 N}
  - name: reversing load
    like: bracket on a frame
    change: {loads.1.axial_per_bolt: {min: -90 kN, max: 12 kN}}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {fatigue: fail}
    values:
      stress_amplitude: 52.51 MPa
      residual_clamp: 24753 N
  - name: finite life
    like: reversing load
    change: {loads.1.cycles: 100000}
    source: constructed, and calculated separately
    checks: {fatigue: pass}
    values:
      endurance_amplitude: 132.7 MPa
  - name: rolled after heat treatment
    like: bracket on a frame
    change: {bolt.rolled: after-heat-treatment, loads.1.cycles: 100000}
    source: constructed, and calculated separately
    values:
      endurance_amplitude: 96.15 MPa
  - name: stainless bolt under a varying load
    like: bracket on a frame
    change: {bolt.grade: A4-80}
    source: "constructed: 0.737 × 50 MPa / 2"
    checks: {fatigue: pass}
    values: {endurance_amplitude: 18.43 MPa}
  - name: waisted hollow bolt
    like: bracket on a frame
    change: {bolt.sections: [{length: 5 mm, diameter: 12 mm}, {length: 30 mm, diameter: 9 mm}], bolt.bore: 3 mm}
    source: constructed, and calculated separately
    values:
      bolt_resilience: 4.429e-06 mm/N
      permissible_preload: 41925 N
      service_stress: 800.1 MPa
      stress_amplitude: 4.983 MPa
      checked_amplitude: 6.803 MPa
  - name: varying transverse load
    like: bracket on a frame
    change: {loads.1.transverse_per_bolt: {min: -2.5 kN, max: 2.5 kN}}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-preload: pass, slip: fail}
    values:
      slip_margin: 1.485
  - name: transverse load that shears the bolt
    like: bracket on a frame
    change: {loads.1.transverse_per_bolt: 70 kN}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {slip: fail, shear: fail}
    values:
      shear_stress: 618.9 MPa
  - name: torque on a bolt circle, with a transverse load
    like: bracket on a frame
    change: {loads.1.torque: 200 N*m, clamp.bolt_circle: 100 mm}
    source: constructed, and calculated separately
    verdict: compliant
    values:
      required_clamp: 16667 N
      slip_margin: 1.485
  - name: torque on several bolts without their circle
    like: bracket on a frame
    change: {loads.1.torque: 200 N*m}
    verdict: incomplete
    checks: {slip: not-evaluated, assembly-preload: not-evaluated}
  - name: bending moment without a bolt circle
    like: bracket on a frame
    change: {loads.1.bending_moment: 100 N*m}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, service-stress: not-evaluated, fatigue: not-evaluated, slip: not-evaluated}
  - name: pressure, sealed metal on metal
    like: bracket on a frame
    change: {loads: [{pressure: 20 bar}], clamp.sealed_diameter: 100 mm}
    source: constructed, and calculated separately
    verdict: compliant
    values:
      required_clamp: 5369 N
      required_min_preload: 11884 N
  - name: pressure, sealed by an O-ring
    like: pressure, sealed metal on metal
    change: {clamp.sealing_area: 0 mm^2}
    source: constructed, and calculated separately
    verdict: compliant
    values:
      required_min_preload: 6516 N
  - name: steel on aluminium
    like: bracket on a frame
    change: {clamp.parts.2.material: AlMgSi1 F31}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-pressure: fail, embedding-table: warning}
    values:
      parts_resilience: 1.234e-06 mm/N
      load_factor: 0.1423
  - name: hot steel on aluminium
    like: steel on aluminium
    change: {loads.1.temperature: 200 degC}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {service-stress: fail, service-pressure: not-evaluated}
    values:
      thermal_gain: 7675 N
      max_bolt_load: 72700 N
      service_stress: 900.8 MPa
  - name: cold steel on aluminium
    like: steel on aluminium
    change: {loads.1.temperature: -40 degC}
    source: constructed, and calculated separately
    values:
      thermal_loss: 4364 N
      embedding: 29 um
      residual_clamp: 18231 N
      required_min_preload: 31343 N
  - name: hotter than the tables reach
    like: bracket on a frame
    change: {loads.1.temperature: 400 degC}
    verdict: incomplete
    checks: {service-stress: not-evaluated, residual-clamp: not-evaluated}
  - name: thick washer on aluminium
    like: bracket on a frame
    change:
      bolt.length: 65 mm
      clamp.embedding: 20 um
      clamp.parts:
        - {material: 34CrMo4, thickness: 20 mm}
        - {material: AlMgSi1 F31, thickness: 25 mm}
        - {kind: washer, material: 42CrMo4, thickness: 5 mm, outer_diameter: 24 mm, inner_diameter: 13 mm}
    source: constructed, and calculated separately
    verdict: compliant
    checks: {assembly-pressure: pass, service-pressure: pass}
    values:
      parts_resilience: 9.742e-07 mm/N
      assembly_pressure: 864 MPa
  - name: thin washer on aluminium
    like: thick washer on aluminium
    change: {clamp.parts.3.thickness: 2 mm}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {assembly-pressure: fail}
    values:
      parts_resilience: 1.085e-06 mm/N
      assembly_pressure: 384.3 MPa
  - name: narrow sleeve
    like: bracket on a frame
    change: {clamp.outer_diameter: 16 mm}
    source: constructed, and calculated separately
    values:
      parts_resilience: 3.79e-06 mm/N
      assembly_pressure: 1093 MPa
  - name: tapped in steel
    like: bracket on a frame
    change: {tapped: {material: 42CrMo4, engagement: 15 mm}}
    source: constructed, and calculated separately
    verdict: compliant
    checks: {engagement: pass}
    values:
      parts_resilience: 3.599e-07 mm/N
      load_factor: 0.07743
      embedding_loss: 3648 N
      strength_ratio: 1.418
      required_engagement: 11.53 mm
  - name: layers, tapped in aluminium
    like: tapped in steel
    change: {tapped.material: AlMgSi1 F31, clamp.parts.2.material: GJL-250}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {engagement: fail}
    values:
      bolt_resilience: 3.363e-06 mm/N
      parts_resilience: 4.116e-07 mm/N
      load_factor: 0.1164
      required_engagement: 29.71 mm
  - name: tapped in a thin boss
    like: tapped in steel
    change: {tapped.material: S355J0, tapped.outer_diameter: 18 mm}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {engagement: fail}
    values:
      required_engagement: 16.49 mm
  - name: engagement deeper than the bolt reaches
    like: tapped in steel
    change: {tapped.engagement: 20 mm}
    verdict: non-compliant
    checks: {bolt-length: fail}
  - name: engagement that may be the effective length
    like: example B5, cylinder cap
    change: {tapped.engagement: 20 mm}
    verdict: incomplete
    checks: {engagement: not-evaluated}
  - name: bolt that does not fill its nut
    like: bracket on a frame
    change: {bolt.length: 52 mm}
    verdict: non-compliant
    checks: {bolt-length: pass, full-nut: warning, nut-filled: fail}
  - name: nut of mild steel
    like: bracket on a frame
    change: {nut: {material: S235JR}}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {engagement: fail}
    values:
      required_engagement: 19.6 mm
  - name: eccentric joint that opens at its lowest preload
    like: example B5, cylinder cap
    change: {loads.1.axial_per_bolt.max: 30 kN}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {residual-clamp: fail, fatigue: not-evaluated, service-stress: pass}
    values:
      opening_clamp: 99551 N
  - name: eccentric joint that opens at its highest preload
    like: example B5, cylinder cap
    change: {loads.1.axial_per_bolt.max: 60 kN}
    verdict: non-compliant
    checks: {service-stress: not-evaluated, service-pressure: not-evaluated}
  - name: eccentric compression
    like: example B5, cylinder cap
    change: {loads.1.axial_per_bolt: {min: -40 kN, max: 0 kN}, clamp.eccentric.sleeve_breadth: ~}
    source: constructed, and calculated separately
    verdict: non-compliant
    checks: {residual-clamp: fail}
    values:
      opening_clamp: 121106 N
      load_factor: 0.05459
  - name: eccentric interface too wide
    like: example B5, cylinder cap
    change: {clamp.eccentric.interface_width: 50 mm}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: class outside the scope
    like: bracket on a frame
    change: {bolt.grade: "4.6"}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: size outside the scope
    like: bracket on a frame
    change: {bolt.thread: M42}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: gasket in the load path
    like: bracket on a frame
    change: {gasket: {thickness: 2 mm}}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: hole as wide as the head
    like: bracket on a frame
    change: {clamp.hole_diameter: 17 mm}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: more slip planes than interfaces
    like: bracket on a frame
    change: {clamp.slip_planes: 2}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}
  - name: heads that overlap on the bolt circle
    like: bracket on a frame
    change: {clamp.bolt_circle: 20 mm}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated, assembly-pressure: not-evaluated}

  # Tightening. The bracket takes 1.939 mm of torque for each unit of preload at a friction of 0.12, and 1.663 mm at 0.10.
  - name: range of prevailing torque
    like: bracket on a frame
    change: {tightening.torque: 110 N*m, tightening.prevailing_torque: 2 to 10 N*m}
    source: "constructed: 108 N*m / 1.939 mm, and 100 N*m / 1.939 mm / 1.6"
    verdict: compliant
    checks: {locking-torsion: pass}
    values: {max_preload: 55696 N, min_preload: 32232 N}
  - name: torque to set for a locking nut
    like: bracket on a frame
    change: {tightening.prevailing_torque: 2 to 10 N*m}
    source: "constructed: 63 317 N × 1.939 mm + 2 N*m, and (63 317 N − 8 N*m / 1.939 mm) / 1.6"
    verdict: compliant
    values: {target_torque: 124.78 N*m, min_preload: 36995 N}
  - name: locking nut that twists the bolt past yield
    like: bracket on a frame
    change: {tightening.torque: 160 N*m, tightening.prevailing_torque: 38 N*m}
    source: "constructed: 62 916 N, with 38 N*m added to the thread torque"
    verdict: non-compliant
    checks: {preload-limit: pass, locking-torsion: fail}
    values: {locking_stress: 965.7 MPa}
  - name: a range of friction does not raise the lowest preload
    like: bracket on a frame
    change:
      tightening: {method: torque-wrench, torque: 100 N*m, thread_friction: 0.10 to 0.14, head_friction: 0.10 to 0.14}
    source: "constructed: 100 N*m / 1.663 mm, and 100 N*m / 1.939 mm / 1.6"
    verdict: compliant
    values: {tightening_factor: 1.866, max_preload: 60148 N, min_preload: 32232 N}
  - name: nut factor below the stated friction
    like: bracket on a frame
    change: {tightening.torque: 120 N*m, tightening.nut_factor: 0.14}
    source: "constructed: 120 N*m / (0.14 × 12 mm)"
    verdict: non-compliant
    checks: {preload-limit: fail}
    values: {max_preload: 71429 N}
  - name: nut factor alone
    like: bracket on a frame
    change: {tightening: {method: torque-wrench, nut_factor: 0.2}}
    source: "constructed: (2.4 − 0.28) mm / (6.301 + 7.525) mm"
    verdict: compliant
    values: {min_thread_friction: 0.1533, permissible_preload: 60527 N}
  - name: friction from coating and lubricant
    like: bracket on a frame
    change: {tightening: {method: torque-wrench, factor: 1.6, coating: zinc-plated, lubricant: oil}}
    source: "constructed: friction of 0.10 to 0.18, which alone scatters by 1.665"
    verdict: compliant
    values: {max_preload: 64902 N, min_preload: 38974 N, target_torque: 107.9 N*m}
  - name: torque and preload that agree
    like: bracket on a frame
    change: {tightening.torque: 100 N*m, tightening.max_preload: 50 kN}
    verdict: compliant
    checks: {torque-agrees: pass}
  - name: torque and preload that disagree
    like: bracket on a frame
    change: {tightening.torque: 100 N*m, tightening.max_preload: 40 kN}
    verdict: non-compliant
    checks: {preload-limit: pass, torque-agrees: fail}
  - name: less scatter than a wrench has
    like: bracket on a frame
    change: {tightening.torque: 100 N*m, tightening.factor: 1.1}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated}
  - name: preloads closer than a wrench holds them
    like: bracket on a frame
    change: {tightening.factor: ~, tightening.min_preload: 58 kN, tightening.max_preload: 60 kN}
    verdict: incomplete
    checks: {assembly-preload: not-evaluated}

  # Stated values.
  - name: stated resiliences
    like: bracket on a frame
    change: {clamp.bolt_resilience: 3.4e-6 mm/N, clamp.parts_resilience: 0.9e-6 mm/N}
    source: "constructed: 0.5 × 0.9 / 4.3, and 14.5 um / 4.3e-6 mm/N"
    verdict: compliant
    values: {load_factor: 0.1047, embedding_loss: 3372 N}
  - name: stated load factor
    like: bracket on a frame
    change: {clamp.load_factor: 0.2}
    source: "constructed: 0.6515 / (3.103 + 0.6515)"
    verdict: compliant
    checks: {stated-load-factor: pass, interface-friction: pass}
    values: {full_load_factor: 0.1735}
  - name: load factor and friction that flatter the clamp load
    like: bracket on a frame
    change: {clamp.load_factor: 0.9, clamp.interface_friction: 0.5}
    verdict: non-compliant
    checks: {stated-load-factor: fail, interface-friction: warning}

  # Several load cases. The bracket has a load factor of 0.08676, a stress area of 84.27 mm^2 and an endurance of 48.88 MPa.
  - name: cycles on one value
    like: bracket on a frame
    change: {loads.1.axial_per_bolt: 12 kN, loads.1.cycles: 10000000}
    source: "constructed: as for 0 to 12 kN"
    verdict: compliant
    checks: {fatigue: pass, slip: pass}
    values: {stress_amplitude: 6.177 MPa, required_slip_margin: 1.8}
  - name: two steady cases
    like: bracket on a frame
    change: {loads: [{name: idle, axial_per_bolt: 0 kN}, {name: work, axial_per_bolt: 12 kN}]}
    source: "constructed: as for 0 to 12 kN"
    verdict: compliant
    checks: {fatigue-between-cases@work: pass}
    values: {swing_amplitude@work: 6.177 MPa}
  - name: push and pull as two steady cases
    like: bracket on a frame
    change: {loads: [{name: push, axial_per_bolt: -90 kN}, {name: pull, axial_per_bolt: 12 kN}]}
    source: "constructed: as for the reversing load"
    verdict: non-compliant
    checks: {fatigue-between-cases@pull: fail, compression@push: pass}
    values: {swing_amplitude@pull: 52.51 MPa, bolt_relief@push: 7808 N}
  - name: two cases of finite life
    like: bracket on a frame
    change:
      loads:
        - {name: a, axial_per_bolt: -90 to 12 kN, cycles: 100000}
        - {name: b, axial_per_bolt: -90 to 12 kN, cycles: 100000}
    source: "constructed: 2 × 100000 cycles, where 1.2 × 52.51 MPa allows 933 500"
    verdict: compliant
    checks: {fatigue@a: pass, fatigue-damage: pass}
    values: {fatigue_damage: 0.2143}
  - name: two cases that use up the life together
    like: bracket on a frame
    change:
      loads:
        - {name: a, axial_per_bolt: -90 to 12 kN, cycles: 600000}
        - {name: b, axial_per_bolt: -90 to 12 kN, cycles: 600000}
    source: "constructed: 2 × 600000 cycles, where 1.2 × 52.51 MPa allows 933 500"
    verdict: non-compliant
    checks: {fatigue@a: pass, fatigue-damage: fail}
    values: {fatigue_damage: 1.286}
  - name: transverse load that another case reverses
    like: bracket on a frame
    change:
      loads:
        - {name: ahead, axial_per_bolt: 12 kN, transverse_per_bolt: 2.5 kN}
        - {name: astern, axial_per_bolt: 12 kN, transverse_per_bolt: -2.5 kN}
    source: "constructed: as for the varying transverse load"
    verdict: non-compliant
    checks: {slip@ahead: fail}
    values: {slip_margin@ahead: 1.485}

  # The stack, compression and shear.
  - name: pressure between the plates
    like: bracket on a frame
    change: {loads.1.axial_per_bolt: 12 kN}
    source: "constructed: 1170 MPa on a ring from 13.5 mm to 16.6 + 1.6 × 20 mm"
    verdict: compliant
    checks: {interface-pressure: pass, tension-with-shear: pass, thread-run-out: pass, nut-filled: pass, bolt-class: pass}
    values: {interface_capacity: 2003000 N}
  - name: soft plate behind a thin hard one
    like: bracket on a frame
    change:
      clamp.parts:
        - {material: 34CrMo4, thickness: 1 mm}
        - {material: AlMgSi1 F28, thickness: 19 mm}
        - {material: 34CrMo4, thickness: 25 mm}
    source: "constructed: 325 MPa on a ring from 13.5 mm to 16.6 + 1.6 mm"
    verdict: non-compliant
    checks: {assembly-pressure: pass, interface-pressure: fail}
    values: {interface_capacity: 38030 N}
  - name: compression that slackens the bolt
    like: bracket on a frame
    change: {loads.1.axial_per_bolt: -500 kN}
    source: "constructed: 0.08676 × 500 kN, and 0.33 × 1170 MPa on the ring from 13.5 to 60 mm"
    verdict: non-compliant
    checks: {compression: fail}
    values: {bolt_relief: 43378 N, section_capacity: 1036400 N}
  - name: shear that the preloaded bolt cannot add
    like: bracket on a frame
    change: {loads.1.transverse_per_bolt: 60 kN}
    source: "constructed: (64 358 / 87 640)² + (530.5 / 644.8)² = 1.22"
    verdict: non-compliant
    checks: {shear: pass, tension-with-shear: fail}
    values: {shear_stress: 530.5 MPa}

  # Heat and cold.
  - name: hot faces
    like: bracket on a frame
    change: {tightening.torque: 100 N*m, loads.1.temperature: 200 degC}
    source: "constructed: 0.75 × 1170 MPa"
    verdict: compliant
    checks: {service-pressure: pass, creep: not-applicable}
    values: {service_limit: 877.5 MPa}
  - name: creep that is allowed for
    like: hotter than the tables reach
    change: {attestations: [{rule: vdi2230/creep, by: Materials office, date: 2025-01-15}]}
    checks: {creep: pass}
  - name: creep that is not allowed for
    like: hotter than the tables reach
    change: {attestations: [{rule: vdi2230/creep, by: Materials office, date: 2025-01-15, met: no}]}
    checks: {creep: fail}
  - name: cold bolt that is tough
    like: bracket on a frame
    change:
      loads.1.temperature: -100 degC
      attestations: [{rule: vdi2230/cold-toughness, by: Materials office, date: 2025-01-15}]
    checks: {cold-toughness: pass}
  - name: cold bolt that is brittle
    like: bracket on a frame
    change:
      loads.1.temperature: -100 degC
      attestations: [{rule: vdi2230/cold-toughness, by: Materials office, date: 2025-01-15, met: no}]
    checks: {cold-toughness: fail}

  # Bolt and nut.
  - name: bolt just below class 8.8
    like: bracket on a frame
    change: {bolt.grade: ~, bolt.yield_strength: 634.3 MPa, loads.1.transverse_per_bolt: ~}
    source: "constructed: 63 317 N × 634.3 / 940"
    verdict: compliant
    checks: {bolt-class: warning}
    values: {permissible_preload: 42726 N}
  - name: countersunk head
    like: bracket on a frame
    change: {bolt.head: countersunk}
    source: "constructed: 0.8 × 63 317 N"
    verdict: compliant
    checks: {head-strength: pass}
    values: {permissible_preload: 50654 N}
  - name: countersunk head tightened to yield
    like: bracket on a frame
    change: {bolt.head: countersunk, tightening: {method: angle, thread_friction: 0.12}}
    verdict: non-compliant
    checks: {head-strength: fail}
  - name: nut of the right class
    like: bracket on a frame
    change: {nut: {grade: "10"}}
    verdict: compliant
    checks: {nut-class: pass}
  - name: nut of a lower class
    like: bracket on a frame
    change: {nut: {grade: "8"}}
    verdict: non-compliant
    checks: {nut-class: fail}
  - name: thin nut
    like: bracket on a frame
    change: {nut: {height: 6 mm}}
    verdict: non-compliant
    checks: {engagement: fail}
  - name: shank that jams in the nut
    like: bracket on a frame
    change: {bolt.length: 90 mm, bolt.shank_length: 60 mm}
    verdict: non-compliant
    checks: {thread-run-out: fail}
  - name: blind hole that is deep enough
    like: tapped in steel
    change: {tapped.thread_depth: 18 mm}
    verdict: compliant
    checks: {blind-hole: pass}
  - name: bolt that bottoms in its hole
    like: tapped in steel
    change: {tapped.hole_depth: 16 mm}
    verdict: non-compliant
    checks: {blind-hole: fail}
  - name: stainless bolt in warm service
    like: bracket on a frame
    change: {bolt.grade: A4-80, loads.1.temperature: 100 degC}
    source: "constructed: 0.83 × 600 MPa"
    values: {service_yield_strength: 498 MPa}
  - name: plain washer under a bolt of class 10.9
    like: bracket on a frame
    change:
      clamp.parts: [{kind: washer, thickness: 2.5 mm}, {material: 34CrMo4, thickness: 20 mm}, {material: 34CrMo4, thickness: 25 mm}]
    source: "constructed: 864 MPa under the head, as without the washer"
    verdict: non-compliant
    checks: {assembly-pressure: fail}
    values: {assembly_pressure: 864 MPa, limit_pressure: 700 MPa}
  - name: hardened washer under a bolt of class 10.9
    like: plain washer under a bolt of class 10.9
    change: {clamp.parts.1.material: 300 HV}
    verdict: compliant
  - name: hot-dip zinc named as the coating
    like: bracket on a frame
    change: {tightening.coating: HDG}
    source: "constructed: 0.8 × 0.85 × (150 / 12 + 45) MPa, and twice 14.5 um"
    values: {endurance_amplitude: 39.1 MPa, embedding: 29 um}
  - name: titanium bolt of no stated grade
    like: bracket on a frame
    change: {bolt.grade: ~, bolt.yield_strength: 830 MPa, bolt.tensile_strength: 900 MPa, bolt.modulus: 110 GPa}
    verdict: incomplete
    checks: {fatigue: not-evaluated}
  - name: nut of DIN 934, just under 0.8 diameters high
    like: bracket on a frame
    change: {bolt.thread: M14, nut: {height: 11 mm}}
    verdict: compliant
    checks: {engagement: not-applicable}
  - name: nut of a steel as strong as the bolt
    like: bracket on a frame
    change: {nut: {material: 34CrNiMo6}}
    verdict: compliant
    checks: {engagement: not-applicable}
  - name: thin nut by its class
    like: bracket on a frame
    change: {nut: {grade: "04"}}
    source: "constructed: the class's 380 MPa is below 0.6 × 0.62 × 1040 MPa"
    verdict: non-compliant
    checks: {engagement: fail}
    values: {internal_shear_strength: 380 MPa}
  - name: deep thread in pure aluminium
    like: bracket on a frame
    change: {bolt.length: 155 mm, bolt.shank_length: 0 mm, tapped: {material: 1050A-H14, engagement: 110 mm}}
    source: "constructed: 36 mm hold 0.897 × 50 MPa × π × 11.701 × 1.2433 mm² × 36 / 1.75 = 42.2 kN, against over 63 kN"
    verdict: non-compliant
    checks: {engagement: pass, deep-thread: fail}
  - name: deep thread in an extrusion
    like: deep thread in pure aluminium
    change: {tapped.material: 6060-T6, tightening.torque: 100 N*m}
    source: "constructed: with 85 MPa, 36 mm hold 71.7 kN, against 1.2 × 53 kN"
    checks: {engagement: pass, deep-thread: pass}
  - name: hot thread in aluminium
    like: deep thread in an extrusion
    change: {loads.1.temperature: 180 degC}
    checks: {engagement: not-evaluated}

  # Sections.
  - name: spacer sleeve of mild steel
    like: bracket on a frame
    change:
      clamp.parts:
        - {material: 34CrMo4, thickness: 10 mm}
        - {material: S235JR, thickness: 25 mm, outer_diameter: 20 mm}
        - {material: 34CrMo4, thickness: 10 mm}
    source: "constructed: π / 4 × (20² − 13.5²) mm² × 230 MPa, against 63.3 kN"
    verdict: non-compliant
    checks: {interface-pressure: pass, sleeve-yield: fail}
    values: {sleeve_capacity: 39335 N}
  - name: spacer sleeve of tempered steel
    like: spacer sleeve of mild steel
    change: {clamp.parts.2.material: 42CrMo4}
    source: "constructed: 171.0 mm² × 750 MPa"
    checks: {sleeve-yield: pass}
    values: {sleeve_capacity: 128265 N}
  - name: thick plate of tempered steel
    like: bracket on a frame
    change: {bolt.length: 240 mm, clamp.parts.2.thickness: 200 mm}
    source: "constructed: 0.75 × 1170 MPa"
    values: {limit_pressure: 877.5 MPa}
  - name: an ordinary joint
    starter: yes
    joint:
      bolt: {thread: M10, grade: "8.8", head: hex, length: 65 mm}
      clamp:
        outer_diameter: 40 mm
        roughness: 16 um
        load_introduction: 0.5
        parts: [{material: S355, thickness: 25 mm}, {material: S355, thickness: 25 mm}]
      tightening: {method: torque-wrench, lubricant: oil, torque: 38 N*m}
      loads: [{name: operation, axial_per_bolt: 3 kN}]
    verdict: compliant
