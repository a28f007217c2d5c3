format: boltproof-examples/1
examples:
  - name: blanking flange
    source: Cıvatalar, example 1, part II
    published: yes
    joint:
      bolt: {thread: M10, grade: "8.8", head: hex, length: 70 mm, shank_length: 44 mm}
      clamp:
        outer_diameter: 50 mm
        roughness: 12.5 um
        parts: [{material: St 50-2, thickness: 25 mm}, {material: GG 20, thickness: 35 mm}]
      tightening: {method: torque-wrench, thread_friction: 0.12, head_friction: 0.12, friction_diameter: 13.5 mm}
      loads: [{name: operation, axial_per_bolt: {min: 0 kN, max: 6.2 kN}, residual_clamp: 6 kN}]
    verdict: compliant
    values:
      pitch_diameter: 9.026 mm
      root_diameter: 8.160 mm
      helix_angle: 3.028151 deg
      stress_area: 57.990 mm^2
      root_area: 52.292 mm^2
      torsion_modulus: 106.67 mm^3
      bolt_resilience: 4.922e-6 mm/N
      sleeve_area: 459 mm^2
      parts_resilience: 0.9846e-6 mm/N
      load_factor: 0.08335
      embedding: 11 um
      embedding_loss: 1862 N
      permissible_preload: 27413 N
      max_torque: 45.9 N*m
      additional_bolt_load: 517 N
      max_service_preload: 25538 N
      min_service_preload: 15263 N
      max_bolt_load: 26055 N
      assembly_tension: 472 MPa
      service_tension: 449 MPa
      bearing_area: 72.4 mm^2
      assembly_pressure: 379 MPa
      service_pressure: 360 MPa
      stress_amplitude: 4.94 MPa
      formula_endurance: 53 MPa ± 1 %
      endurance_amplitude: 50 MPa
    checks:
      preload-limit: pass
      assembly-stress: pass
      service-stress: pass
      yield-margin: pass
      additional-load: pass
      fatigue: pass
      assembly-pressure: pass
      service-pressure: pass
      plate-pressure: not-applicable
      residual-clamp: pass
      slip: not-applicable
      clamp-length: pass
      spring-washer: pass
      self-locking: pass
      engagement: not-applicable
      bolt-length: pass
      full-nut: pass

  - name: blanking flange, values that the source misprints or omits
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.shank_length: ~}
    values:
      bolt_resilience: 4.922e-06 mm/N
      assembly_stress: 611.21 MPa
      service_stress: 581.21 MPa
      min_torque: 28.671 N*m
      nominal_torque: 41.287 N*m
      check_torque: 30.105 N*m
      required_preload: 21673 N
      residual_clamp: 9587.6 N
      yield_margin: 11046 N
      loosening_torque: 32.725 N*m
      efficiency: 0.27427
      turn_angle: 38.86 deg

  - name: torque table, M10 class 8.8 at friction 0.08
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M10, grade: "8.8"}
      tightening: {thread_friction: 0.08, head_friction: 0.08, friction_diameter: 13.5 mm}
    values: {permissible_preload: 29.5 kN, max_torque: 35.3 N*m}

  - name: torque table, M6 class 6.8 at friction 0.14
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M6, grade: "6.8"}
      tightening: {thread_friction: 0.14, head_friction: 0.14, friction_diameter: 8.3 mm}
    values: {permissible_preload: 6.76 kN, max_torque: 7.92 N*m}

  - name: torque table, M8 class 8.8 at friction 0.1
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M8, grade: "8.8"}
      tightening: {thread_friction: 0.1, head_friction: 0.1, friction_diameter: 11 mm}
    values: {permissible_preload: 17.9 kN, max_torque: 20.8 N*m}

  - name: torque table, M12 class 10.9 at friction 0.12
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M12, grade: "10.9"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 15.75 mm}
    values: {permissible_preload: 56.2 kN, max_torque: 111 N*m}

  - name: torque table, M16 class 12.9 at friction 0.08
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M16, grade: "12.9"}
      tightening: {thread_friction: 0.08, head_friction: 0.08, friction_diameter: 20.75 mm}
    values: {permissible_preload: 136.8 kN, max_torque: 250 N*m}

  - name: torque table, M20 class 10.9 at friction 0.14
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M20, grade: "10.9"}
      tightening: {thread_friction: 0.14, head_friction: 0.14, friction_diameter: 26 mm}
    values: {permissible_preload: 159.5 kN, max_torque: 591 N*m}

  - name: torque table, M24 class 8.8 at friction 0.12
    source: Cıvatalar, table 28
    published: yes
    joint:
      bolt: {thread: M24, grade: "8.8"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 31 mm}
    values: {permissible_preload: 170 kN, max_torque: 656 N*m}

  - name: thin aluminium cover, overtightened
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.length: 35 mm
      bolt.shank_length: 9 mm
      clamp.parts: [{material: AlMg4.5Mn F27, thickness: 10 mm}, {material: GG 20, thickness: 12 mm}]
      tightening.friction_diameter: ~
      tightening.torque: {min: 45 N*m, max: 52 N*m}
    verdict: non-compliant
    values:
      sleeve_area: 277.79 mm^2
      load_factor: 0.12938
      max_preload: 31874 N
      min_preload: 19921 N
      max_bolt_load: 29483 N
      residual_clamp: 11330 N
      assembly_stress: 710.66 MPa
      service_stress: 657.35 MPa
      assembly_pressure: 440.35 MPa
    checks:
      preload-limit: fail
      assembly-stress: fail
      service-stress: fail
      yield-margin: pass
      assembly-pressure: fail
      service-pressure: fail
      clamp-length: fail

  - name: a wedge washer stands in for clamp length
    like: thin aluminium cover, overtightened
    change: {locking: wedge}
    checks: {clamp-length: not-applicable}

  - name: a spring washer does not
    like: thin aluminium cover, overtightened
    change: {locking: spring-washer}
    checks: {clamp-length: fail, spring-washer: warning}

  - name: preload past yield
    like: blanking flange
    change: {tightening.max_preload: 39 kN}
    checks: {yield-margin: fail}

  - name: friction range
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      tightening.factor: 1.2
      tightening.torque: 38 ± 3 N*m
      tightening.thread_friction: {min: 0.1, max: 0.16}
      tightening.head_friction: {min: 0.1, max: 0.16}
    values:
      permissible_preload: 28487 N
      max_preload: 28586 N
      min_preload: 16266 N
      assembly_stress: 607.38 MPa
      nominal_torque: 38 N*m

  - name: prevailing torque
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.torque: {min: 25 N*m, max: 45 N*m}, tightening.prevailing_torque: 4 N*m}
    values: {max_preload: 24500 N, min_preload: 12549 N}

  - name: heavy swinging load
    like: blanking flange
    change: {clamp.load_factor: 0.5, loads.1.axial_per_bolt: {min: 0 kN, max: 14 kN}}
    checks: {additional-load: fail, fatigue: fail, residual-clamp: pass}

  - name: limited life
    source: Constructed, and calculated separately
    like: heavy swinging load
    change: {loads.1.cycles: 250000}
    values: {endurance_amplitude: 100 MPa}
    checks: {fatigue: pass}

  - name: rolled after heat treatment
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.grade: "10.9", bolt.rolled: after-heat-treatment}
    values: {endurance_amplitude: 66.222 MPa}

  - name: hot-dip galvanised
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.hot_dip_galvanised: yes}
    values: {endurance_amplitude: 40 MPa}

  - name: blanking flange under a static load
    like: blanking flange
    change: {loads.1.axial_per_bolt: 6.2 kN}
    verdict: compliant
    checks: {fatigue: not-applicable}

  - name: the joint opens
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.axial_per_bolt: {min: 0 kN, max: 32 kN}}
    values: {max_bolt_load: 32000 N, residual_clamp: -14062 N}
    checks: {residual-clamp: fail, fatigue: not-evaluated}

  - name: compression counts in the amplitude only
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.axial_per_bolt: {min: -9 kN, max: -2 kN}}
    values: {max_bolt_load: 25551 N, residual_clamp: 15271 N, stress_amplitude: 5.5788 MPa}

  - name: total load and pressure
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.count: 8
      clamp.sealed_diameter: 120 mm
      loads.1: {axial_total: 16 kN, pressure: {min: 0 bar, max: 25 bar}}
    values: {max_bolt_load: 26012 N, residual_clamp: 10198 N, stress_amplitude: 2.8167 MPa}

  - name: a vacuum does not help
    source: Constructed, and calculated separately
    like: total load and pressure
    change: {loads.1.pressure: -1 bar}
    verdict: compliant
    values: {residual_clamp: 13438 N}
    checks: {fatigue: not-applicable, covers-loads-pressure: not-applicable}

  - name: transverse load
    source: Constructed, and calculated separately
    like: blanking flange
    change: {clamp.interface_friction: 0.15, loads.1.transverse_per_bolt: 900 N}
    values: {embedding: 14.5 um, residual_clamp: 8995.1 N, required_preload: 25501 N}
    checks: {slip: pass}

  - name: the greater direction governs slip
    like: transverse load
    change: {loads.1.transverse_per_bolt: {min: -1.5 kN, max: 0.5 kN}}
    checks: {slip: fail}

  - name: waisted bolt
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.shank_length: ~
      bolt.sections: [{length: 8 mm, diameter: 10 mm}, {length: 42 mm, diameter: 7.3 mm}]
    values:
      bolt_resilience: 7.0251e-06 mm/N
      permissible_preload: 18647 N
      assembly_stress: 577.88 MPa
      service_stress: 547.13 MPa
      stress_amplitude: 3.6438 MPa
      yield_margin: 9132 N

  - name: hollow bolt
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.bore: 4 mm}
    values:
      bolt_resilience: 5.9838e-06 mm/N
      permissible_preload: 22709 N
      assembly_stress: 604.95 MPa
      stress_amplitude: 5.5132 MPa

  - name: narrow sleeve
    source: Constructed, and calculated separately
    like: blanking flange
    change: {clamp.outer_diameter: 14 mm}
    values: {sleeve_area: 58.905 mm^2, load_factor: 0.30471}
    checks: {plate-pressure: pass}

  - name: a sleeve too narrow to bear the load
    like: blanking flange
    change: {clamp.outer_diameter: 12.5 mm}
    checks: {assembly-pressure: pass, plate-pressure: fail}

  - name: washers on aluminium
    source: Constructed, and calculated separately
    note: There is no washer under the nut.
    like: blanking flange
    change:
      bolt.length: 75 mm
      clamp.parts: [{kind: washer, material: C45, thickness: 2 mm}, {material: AlMg4.5Mn F27, thickness: 60 mm}]
    values: {parts_resilience: 1.7416e-06 mm/N, embedding: 11 um, plate_capacity: 16648 N}
    checks: {assembly-pressure: fail}

  - name: a washer at each end
    source: Constructed, and calculated separately
    like: washers on aluminium
    change: {clamp.parts.3: {kind: washer, material: C45, thickness: 2 mm}}
    values: {embedding: 13 um, plate_capacity: 40637 N}
    checks: {assembly-pressure: pass, plate-pressure: pass}

  - name: a washer too small to spread the load
    like: a washer at each end
    change: {clamp.parts.3.outer_diameter: 15 mm}
    checks: {assembly-pressure: pass, plate-pressure: fail}

  - name: elastic washer
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.length: 75 mm
      clamp.parts.3: {kind: elastic-washer, material: 42CrMo4, thickness: 2 mm, stiffness: 200 kN/mm}
    values:
      bolt_resilience: 1.0086e-05 mm/N
      parts_resilience: 9.7326e-07 mm/N
      load_factor: 0.044001
      embedding_loss: 1175.5 N

  - name: hot, on cast iron
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.temperature: 200 degC}
    values:
      thermal_loss: 2949.1 N
      residual_clamp: 6638.5 N
      max_bolt_load: 26068 N
      yield_margin: 5246.9 N
      service_yield_strength: 540 MPa
    checks: {assembly-stress: pass, service-stress: fail}

  - name: hot, on aluminium
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      clamp.parts: [{material: AlMg4.5Mn F27, thickness: 60 mm, expansion: 23e-6 1/K}]
      loads.1.temperature: 100 degC
    values: {thermal_gain: 8058.3 N, max_bolt_load: 34931 N, residual_clamp: 10393 N}

  - name: cold, on aluminium
    source: Constructed, and calculated separately
    like: hot, on aluminium
    change: {loads.1.temperature: -40 degC}
    values: {thermal_loss: 6429.3 N, residual_clamp: 3963.3 N}
    checks: {residual-clamp: fail}

  - name: hotter than the table
    like: blanking flange
    change: {loads.1.temperature: 320 degC}
    verdict: incomplete
    checks: {service-stress: not-evaluated, assembly-stress: pass}

  - name: tapped steel
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.length: 80 mm, tapped: {material: E295, engagement: 15 mm}}
    verdict: compliant
    values: {embedding: 10 um, required_engagement: 14.4 mm}
    checks: {engagement: pass, full-nut: not-applicable}

  - name: fine thread in tapped steel
    source: Constructed, and calculated separately
    like: tapped steel
    change: {bolt.thread: M10x1.25}
    values: {permissible_preload: 29484 N, required_engagement: 18 mm, least_clamp_length: 45 mm}
    checks: {engagement: fail}

  - name: socket head
    source: Cıvatalar, table 13
    published: yes
    like: blanking flange
    change: {bolt.head: socket}
    values: {bearing_area: 89.5 mm^2}

  - name: Whitworth thread
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.thread: 1/2 BSW
      bolt.bearing_diameter: 20 mm
      clamp.hole_diameter: 14 mm
      tightening.friction_diameter: ~
    values:
      permissible_preload: 41599 N
      max_torque: 88.74 N*m
      assembly_stress: 620.2 MPa
      endurance_amplitude: 40 MPa

  - name: almost no friction
    like: blanking flange
    change: {tightening.thread_friction: 0.04}
    checks: {self-locking: fail}

  - name: bolt too short to hold
    like: blanking flange
    change: {bolt.length: 62 mm}
    verdict: non-compliant
    checks: {bolt-length: fail, full-nut: warning}

  - name: no roughness
    like: blanking flange
    change: {clamp.roughness: ~}
    verdict: incomplete
    checks: {residual-clamp: not-evaluated, service-stress: not-evaluated, assembly-stress: pass, clamp-length: pass}

  - name: a case with no axial load stated
    like: blanking flange
    change: {loads.1.axial_per_bolt: ~}
    verdict: incomplete
    checks: {residual-clamp: not-evaluated, fatigue: not-evaluated}

  - name: a torque without a bolt circle
    like: blanking flange
    change: {clamp.interface_friction: 0.15, loads.1.torque: 1 kN*m}
    verdict: incomplete
    checks: {slip: not-evaluated}

  - name: a bending moment without a bolt circle
    like: blanking flange
    change: {loads.1.bending_moment: 1 kN*m}
    verdict: incomplete
    checks: {residual-clamp: not-evaluated, fatigue: not-evaluated, service-stress: not-evaluated}

  - name: a gasket is out of scope
    like: blanking flange
    change: {gasket: {thickness: 2 mm}}
    verdict: incomplete
    checks: {clamp-length: not-evaluated}

  - name: a lowest preload that the torque gives
    like: blanking flange
    change: {tightening.torque: 40 N*m, tightening.head_friction: 0.12 to 0.2, tightening.min_preload: 18 kN}
    checks: {stated-min-preload: pass}

  - name: a lowest preload that the torque misses at the highest friction
    like: blanking flange
    change: {tightening.torque: 40 N*m, tightening.head_friction: 0.12 to 0.2, tightening.min_preload: 20 kN}
    checks: {stated-min-preload: fail}

  - name: hot, with the limiting pressures of the table
    like: hot, on cast iron
    change: {loads.1.temperature: 60 degC}
    checks: {hot-faces: warning}

  - name: hot, with stated limiting pressures
    like: hot, on cast iron
    change: {clamp.parts.1.limit_pressure: 560 MPa, clamp.parts.2.limit_pressure: 800 MPa}
    checks: {hot-faces: pass}

  - name: one part too narrow to bear the load
    like: blanking flange
    change: {clamp.parts.1.outer_diameter: 12.5 mm}
    checks: {plate-pressure: fail}

  - name: socket head of a second-choice size
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.thread: M18, bolt.head: socket, tightening.friction_diameter: ~}
    values: {bearing_area: 208.03 mm^2}

  - name: blanking flange, the rough check
    source: Cıvatalar, example 1, part I
    published: yes
    like: blanking flange
    change: {clamp.load_factor: 0.35}
    values: {stress_amplitude: 20.7 MPa, additional_bolt_load: 2170 N}

  - name: the surface pressure of the rough check
    source: Cıvatalar, example 1, I.d, whose own terms give (27 400 + 2170)/72.4
    like: blanking flange, the rough check
    change: {clamp.load_factor: 0.35}
    values: {peak_pressure: 408.4 MPa}

  - name: wrench torque, M8 class 10.9
    source: Cıvatalar, table 31, the upper end of a rounded range
    published: yes
    joint:
      bolt: {thread: M8, grade: "10.9"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 11 mm}
    values: {max_torque: 33 N*m ± 4 %}

  - name: wrench torque, M12 class 8.8
    source: Cıvatalar, table 31, the upper end of a rounded range
    published: yes
    joint:
      bolt: {thread: M12, grade: "8.8"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 15.75 mm}
    values: {max_torque: 80 N*m ± 4 %}

  - name: wrench torque, M16 class 12.9
    source: Cıvatalar, table 31, the upper end of a rounded range
    published: yes
    joint:
      bolt: {thread: M16, grade: "12.9"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 20.75 mm}
    values: {max_torque: 325 N*m ± 4 %}

  - name: wrench torque, M20 class 8.8
    source: Cıvatalar, table 31, the upper end of a rounded range
    published: yes
    joint:
      bolt: {thread: M20, grade: "8.8"}
      tightening: {thread_friction: 0.12, head_friction: 0.12, friction_diameter: 26 mm}
    values: {max_torque: 380 N*m ± 4 %}

  - name: efficiency of a thread
    source: Kurban, 1.8, for tan(φ + ρ') = 0.25 and a helix angle of 2.5°; M20 has 2.48°
    published: yes
    like: blanking flange
    change: {bolt.thread: M20, tightening.thread_friction: 0.1771, tightening.friction_diameter: ~}
    values: {efficiency: 0.175 ± 2 %}

  - name: a blank cell of the engagement table
    source: Constructed, and calculated separately
    like: tapped steel
    change: {tapped: {material: St 37-2, engagement: 20 mm}}
    verdict: compliant
    values: {required_engagement: 14.4 mm}
    checks: {engagement: pass}

  - name: the doubtful cell takes the rest of its row
    source: Constructed, and calculated separately
    like: tapped steel
    change: {bolt.grade: "10.9", tapped.material: GG 20}
    values: {table_engagement: 18 mm}
    checks: {engagement: fail}

  - name: a blank cell, where the threads need more than the row
    source: Constructed, and calculated separately
    like: tapped steel
    change: {bolt.grade: "12.9", tapped: {material: AlMg4.5Mn F27, engagement: 20 mm, shear_strength: 60 MPa}}
    values: {table_engagement: 19.2 mm}
    checks: {engagement: fail}

  - name: the tapped part gives too
    source: Constructed, and calculated separately
    like: tapped steel
    change: {tapped.engagement: 16 mm}
    values: {load_factor: 0.08335, bolt_share: 0.10029, stress_amplitude: 5.9453 MPa}

  - name: a friction range wider than the scatter of the wrench
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.thread_friction: 0.10 to 0.24, tightening.head_friction: 0.10 to 0.24}
    values: {max_preload: 28487 N, min_preload: 13145 N, min_torque: 40.859 N*m, max_torque: 40.859 N*m}
    checks: {residual-clamp: fail}

  - name: friction from the coating
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.thread_friction: ~, tightening.head_friction: ~, tightening.coating: zinc-plated}
    verdict: compliant
    values: {min_preload: 17133 N, min_torque: 40.964 N*m, max_torque: 45.9 N*m}

  - name: a nut factor beside the friction
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.torque: 40 N*m, tightening.nut_factor: 0.15}
    values: {max_preload: 26667 N, min_torque_preload: 23903 N}

  - name: a nut factor alone
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.thread_friction: ~, tightening.head_friction: ~, tightening.nut_factor: 0.2}
    verdict: compliant
    values: {min_thread_friction: 0.14731, permissible_preload: 25945 N}

  - name: a range of prevailing torque
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.torque: 45 N*m, tightening.prevailing_torque: 2 to 8 N*m}
    values: {max_preload: 25696 N, min_preload: 13819 N}

  - name: a nyloc nut
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.torque: 45 N*m, locking: nyloc}
    values: {max_preload: 26891 N, min_preload: 12885 N}

  - name: angle control
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.method: angle, tightening.thread_friction: 0.12 to 0.24}
    values: {peak_preload: 42643 N, assembly_pressure: 589.13 MPa, min_preload: 23759 N}
    checks: {assembly-pressure: pass}

  - name: angle control on a softer part
    like: angle control
    change: {clamp.parts.1.material: St 37-2}
    checks: {assembly-pressure: fail, part-pressure: fail}

  - name: a torque does not give the preload of angle control
    like: angle control
    change: {tightening.torque: 30 N*m}
    verdict: incomplete

  - name: tightening by length
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.method: elongation}
    values: {max_elongation: 134.93 um, min_elongation: 84.329 um, parts_shortening: 26.992 um}

  - name: tightening by feel
    source: Constructed, and calculated separately
    like: blanking flange
    change: {tightening.method: uncontrolled}
    values: {hand_preload: 28047 N, yield_preload: 30459 N, holding_torque: 1.465 N*m}
    checks: {hand-tightening: pass}

  - name: a weaker bolt tightened by feel
    like: tightening by feel
    change: {bolt.grade: "5.6"}
    checks: {hand-tightening: fail}

  - name: parts that shift a little
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.transverse_movement: 0.1 mm}
    verdict: compliant
    values: {bending_length: 40.717 mm}
    checks: {transverse-movement: pass}

  - name: parts that shift too far
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.transverse_movement: 0.5 mm}
    values: {bending_length: 69.625 mm}
    checks: {transverse-movement: fail}

  - name: a long waisted bolt on smooth faces
    source: Constructed, and calculated separately
    like: waisted bolt
    change:
      bolt.length: 315 mm
      bolt.sections.2.length: 282 mm
      clamp.parts.2.thickness: 275 mm
      clamp.roughness: 6.3 um
    values: {embedding: 11.658 um}

  - name: stated resiliences
    source: Constructed, and calculated separately
    like: blanking flange
    change: {clamp.bolt_resilience: 5e-6 mm/N, clamp.parts_resilience: 1e-6 mm/N}
    verdict: compliant
    values: {load_factor: 0.083333, embedding_loss: 1833.3 N}

  - name: on and off as two cases
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads: [{name: idle, axial_per_bolt: 0 kN}, {name: run, axial_per_bolt: 6.2 kN}]}
    verdict: compliant
    values: {swing_amplitude@run: 4.9412 MPa}
    checks: {fatigue-between-cases@run: pass, fatigue@run: not-applicable}

  - name: a heavy load that comes and goes
    like: on and off as two cases
    change: {clamp.load_factor: 0.5, loads.2.axial_per_bolt: 14 kN}
    checks: {fatigue-between-cases@run: fail}

  - name: the same, if it stops only a few times
    like: a heavy load that comes and goes
    change: {loads.1.cycles: 1000}
    checks: {fatigue-between-cases@idle: pass, fatigue-between-cases@run: not-applicable}

  - name: cycles on one value
    like: heavy swinging load
    change: {loads.1.axial_per_bolt: 14 kN, loads.1.cycles: 10000000}
    checks: {fatigue: fail}

  - name: two short duties
    like: heavy swinging load
    change:
      loads: [{name: a, axial_per_bolt: 0 to 14 kN, cycles: 250000}, {name: b, axial_per_bolt: 0 to 14 kN, cycles: 250000}]
    checks: {fatigue-damage: pass}

  - name: two duties that each fit the life alone
    like: heavy swinging load
    change:
      loads: [{name: a, axial_per_bolt: 0 to 14 kN, cycles: 600000}, {name: b, axial_per_bolt: 0 to 14 kN, cycles: 600000}]
    checks: {fatigue@a: pass, fatigue-damage: fail}

  - name: a soft shim inside the stack
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      clamp.parts.2: {thickness: 1 mm, modulus: 70 GPa, limit_pressure: 100 MPa}
      clamp.parts.3: {material: GG 20, thickness: 34 mm}
    values: {part_capacity#2: 113660 N, stack_capacity: 51391 N}
    checks: {part-pressure: pass}

  - name: the shim is narrow
    source: Constructed, and calculated separately
    like: a soft shim inside the stack
    change: {clamp.parts.2.outer_diameter: 16 mm, clamp.parts.2.limit_pressure: 200 MPa}
    values: {stack_capacity: 21206 N}
    checks: {service-pressure: pass, part-pressure: fail}

  - name: hot faces bear less
    source: Constructed, and calculated separately
    like: hot, on cast iron
    change: {loads.1.name: hot}
    values: {stack_capacity: 35974 N}

  - name: compression
    source: Constructed, and calculated separately
    like: blanking flange
    change: {loads.1.axial_per_bolt: -20 kN}
    verdict: compliant
    values: {compression_capacity: 1326600 N}
    checks: {compression: pass, slack-bolt: pass}

  - name: compression that crushes the parts
    like: blanking flange
    change: {loads.1.axial_per_bolt: -1400 kN}
    checks: {compression: fail, slack-bolt: fail}

  - name: a fitted bolt that friction relieves
    like: transverse load
    change: {bolt.fitted: yes}
    verdict: compliant
    checks: {slip: pass, shear: not-applicable}

  - name: a fitted bolt in shear
    source: Constructed, and calculated separately
    like: blanking flange
    change:
      bolt.fitted: yes
      bolt.allowable_shear: 250 MPa
      clamp.allowable_bearing: 300 MPa
      loads.1.transverse_per_bolt: 6 to 8 kN
    verdict: compliant
    values: {shear_stress: 101.86 MPa, bearing_stress: 32 MPa}
    checks: {slip: not-applicable, shear: pass, bearing: pass, tension-with-shear: pass, shear-fatigue: pass}

  - name: a fitted bolt sheared off
    like: a fitted bolt in shear
    change: {loads.1.transverse_per_bolt: 0 to 80 kN}
    checks: {shear: fail, bearing: fail, tension-with-shear: fail, shear-fatigue: fail}

  - name: a stainless bolt under a varying load
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.grade: A4-70, loads.1.residual_clamp: ~}
    verdict: compliant
    values: {endurance_amplitude: 18.425 MPa}

  - name: a nut of the right class
    like: blanking flange
    change: {nut: {grade: "8"}}
    checks: {nut-class: pass, nut-filled: pass, thread-run-out: pass}

  - name: a thin nut of a low class
    like: blanking flange
    change: {nut: {grade: "4", height: 3 mm}}
    checks: {nut-class: fail, thread-stripping: fail}

  - name: a bolt that fills half of its nut
    like: blanking flange
    change: {bolt.length: 65 mm}
    checks: {nut-filled: fail}

  - name: a shank that jams in the nut
    like: blanking flange
    change: {bolt.length: 104 mm, bolt.shank_length: 64 mm}
    checks: {thread-run-out: fail}

  - name: a blind hole in steel
    like: blanking flange
    change: {bolt.length: 80 mm, tapped: {material: E295, engagement: 15 mm, thread_depth: 22 mm}}
    checks: {thread-stripping: pass, blind-hole: pass, tapped-face-pressure: pass}

  - name: a shallow hole in a soft part
    like: a blind hole in steel
    change: {tapped: {shear_strength: 5 MPa, engagement: 15 mm, thread_depth: 12 mm, modulus: 3 GPa}}
    checks: {thread-stripping: fail, blind-hole: fail, tapped-face-pressure: fail}

  - name: in the range of creep
    like: blanking flange
    change: {loads.1.temperature: 350 degC, attestations: [{rule: machine-joint/creep, by: Materials engineer, date: 2026-01-15}]}
    checks: {creep: pass, bolt-temperature: pass}

  - name: too hot for the steel
    like: blanking flange
    change: {loads.1.temperature: 450 degC, attestations: [{rule: machine-joint/creep, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {creep: fail, bolt-temperature: fail}

  - name: deep cold, with an impact test
    like: blanking flange
    change: {loads.1.temperature: -80 degC, attestations: [{rule: machine-joint/cold-toughness, by: Materials engineer, date: 2026-01-15}]}
    checks: {cold-toughness: pass}

  - name: deep cold, with a failed impact test
    like: blanking flange
    change: {loads.1.temperature: -80 degC, attestations: [{rule: machine-joint/cold-toughness, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {cold-toughness: fail}

  - name: a countersunk head
    like: blanking flange
    change: {bolt.head: countersunk, tightening.torque: 35 N*m}
    checks: {head-strength: pass}

  - name: a countersunk head, overloaded
    like: a countersunk head
    change: {tightening.torque: 55 N*m}
    checks: {head-strength: fail}

  - name: a hot adhesive does not stand in for clamp length
    like: thin aluminium cover, overtightened
    change: {locking: Loctite, loads.1.temperature: 180 degC}
    checks: {clamp-length: fail}

  - name: narrow sealing faces
    like: total load and pressure
    change: {clamp.sealing_area: 4000 mm^2}
    checks: {sealing: pass}

  - name: wide sealing faces
    like: total load and pressure
    change: {clamp.sealing_area: 4200 mm^2}
    checks: {sealing: fail}

  - name: two slip planes between two parts
    like: transverse load
    change: {clamp.slip_planes: 2}
    checks: {slip-planes: fail}

  - name: two slip planes between three
    like: two slip planes between two parts
    change: {clamp.parts.3: {material: St 50-2, thickness: 1 mm}}
    checks: {slip-planes: pass}

  - name: washers of no named material
    source: Constructed, and calculated separately
    like: a washer at each end
    change: {clamp.parts.1.material: ~, clamp.parts.3.material: steel}
    verdict: compliant
    values: {limit_pressure: 630 MPa}
    checks: {assembly-pressure: pass}

  - name: a hot stainless bolt
    source: Constructed, and calculated separately
    like: a stainless bolt under a varying load
    change: {loads.1.temperature: 100 degC}
    values: {service_yield_strength: 373.17 MPa}

  - name: a hot bolt of class 9.8
    source: Constructed, and calculated separately
    like: blanking flange
    change: {bolt.grade: "9.8", loads.1.temperature: 200 degC}
    values: {service_yield_strength: 607.5 MPa}

  - name: the middle of the range of torque is enough
    source: Constructed. 38 N·m over a lever of 1.67344 mm and a factor of 1.6.
    like: blanking flange
    change: {tightening.torque: 38 ± 7 N*m}
    verdict: compliant
    values: {credible_preload: 14192 N}
    checks: {preload-scatter: pass}

  - name: a wide range of torque earns no clamp load
    like: the middle of the range of torque is enough
    change: {loads.1.residual_clamp: 8 kN}
    checks: {residual-clamp: pass, preload-scatter: fail}

  - name: a plain nut is turned against a flanged head
    source: Constructed. The mean of the nut's 14.6 mm face and the 11 mm hole.
    like: blanking flange
    change: {bolt.head: flange, nut.bearing_diameter: 14.6 mm, clamp.hole_diameter: 11 mm, tightening.friction_diameter: ~}
    values: {friction_diameter: 12.8 mm}

  - name: a thin spacer of mild steel
    source: Constructed. π / 4 × (17² − 13.5²) mm² × 230 MPa.
    joint:
      bolt: {thread: M12, grade: "8.8", head: hex, length: 70 mm}
      clamp:
        outer_diameter: 40 mm
        roughness: 6.3 um
        parts:
          - {material: 42CrMo4, thickness: 5 mm}
          - {material: S235, thickness: 40 mm, outer_diameter: 17 mm, inner_diameter: 13.5 mm}
          - {material: 42CrMo4, thickness: 5 mm}
      tightening: {method: torque-wrench, torque: 75 N*m, thread_friction: 0.12, head_friction: 0.12}
      loads: [{axial_per_bolt: 1 kN}]
    verdict: non-compliant
    values: {sleeve_capacity: 19283 N}
    checks: {sleeve-yield: fail}

  - name: a thicker spacer of a stronger steel
    source: Constructed. π / 4 × (23² − 13.5²) mm² × 325 MPa.
    like: a thin spacer of mild steel
    change: {clamp.parts.2.material: S355, clamp.parts.2.outer_diameter: 23 mm}
    values: {sleeve_capacity: 88509 N}
    checks: {sleeve-yield: pass}

  - name: a load factor of one earns no clamp load
    source: Constructed. Of 15.26 kN, 2 kN × (1 − 0.3667) is lost, which leaves 14.0 kN.
    like: blanking flange
    change: {clamp.load_factor: 1, loads.1.axial_per_bolt: 2 kN, loads.1.residual_clamp: 15 kN}
    verdict: non-compliant
    values: {greatest_load_factor: 0.3667}
    checks: {residual-clamp: pass, stated-load-factor: fail}

  - name: a load factor of one with clamp load to spare
    like: a load factor of one earns no clamp load
    change: {loads.1.residual_clamp: 13 kN}
    checks: {stated-load-factor: pass}

  - name: an ordinary joint
    starter: yes
    joint:
      bolt: {thread: M10, grade: "8.8", head: hex, length: 65 mm}
      clamp:
        outer_diameter: 40 mm
        roughness: 16 um
        parts: [{material: S355, thickness: 25 mm}, {material: S355, thickness: 25 mm}]
      tightening: {method: torque-wrench, lubricant: oil, torque: 38 N*m}
      loads: [{name: operation, axial_per_bolt: 3 kN}]
    verdict: compliant

  - name: long bolt on a tilted seat
    source: Constructed, and calculated separately
    joint:
      bolt: {thread: M10, grade: "8.8", head: hex, length: 75 mm, shank_length: 44 mm}
      clamp:
        seat_angle: 0.2 deg
        load_factor: 0.2
        outer_diameter: 50 mm
        roughness: 12.5 um
        parts: [{material: St 50-2, thickness: 30 mm}, {material: St 50-2, thickness: 30 mm}]
      tightening: {method: torque-wrench, thread_friction: 0.12, head_friction: 0.12, max_preload: 20000 N}
      loads: [{axial_per_bolt: 2 kN}]
    values: {seat_moment: 4.49264 N*m, bending_stress: 84.2325 MPa, tilted_stress: 513.854 MPa}
    checks: {tilted-seat: pass, tilted-seat-service: pass}

  - name: short screw on a tilted seat
    source: Constructed, and calculated separately
    like: long bolt on a tilted seat
    change:
      bolt: {thread: M12, grade: "8.8", head: hex, length: 40 mm, shank_length: 0 mm}
      clamp.seat_angle: 0.5 deg
      clamp.parts: [{material: St 50-2, thickness: 10 mm}, {material: St 50-2, thickness: 10 mm}]
      tightening.max_preload: 30000 N
    values: {seat_moment: 42.3913 N*m, bending_stress: 451.413 MPa, tilted_stress: 857.025 MPa}
    checks: {tilted-seat: fail, tilted-seat-service: fail}

  - name: M24 bolt in steelwork
    source: Sheave study, table 10
    published: yes
    joint:
      bolt: {thread: M24, grade: "10.9", head: hex, steelwork: yes}
      tightening: {method: torque-wrench, thread_friction: 0.12, head_friction: 0.12, max_preload: 215 kN}
      loads: [{axial_per_bolt: 10 kN}]
    values: {preload_ceiling: 218902 N ± 0.1 %}
    checks: {steelwork-preload: pass}

  - name: M56 stud in steelwork
    source: Sheave study, the stud
    published: yes
    like: M24 bolt in steelwork
    change: {bolt.thread: M56, tightening.max_preload: 1300 kN}
    values: {preload_ceiling: 1285875 N ± 0.1 %}
    checks: {steelwork-preload: fail}
