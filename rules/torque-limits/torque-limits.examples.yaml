format: boltproof-examples/1
examples:
  - name: rim bolt of a hoist sheave
    source: Sheave study, the M24 bolt
    published: yes
    note: The working load and the load factor follow from the study's preload and highest bolt load.
    joint:
      bolt: {thread: M24, grade: "10.9", head: hex}
      clamp: {load_factor: 0.6}
      tightening: {thread_friction: 0.1732, head_friction: 0.12, friction_diameter: 33.6 mm, max_preload: 41610 N}
      loads: [{axial_per_bolt: 13870 N}]
    verdict: compliant
    values:
      thread_torque: 112515.2 N*mm
      head_torque: 83885.76 N*mm
      tightening_torque: 196.4 N*m
      tensile_stress: 128.3 MPa
      torsional_stress: 67.06 MPa
      tightening_stress: 173.07 MPa
      limit_preload: 201807 N
      limit_torque: 952.537 N*m
      assembly_load: 59918.4 N
      assembly_torque: 283 N*m
    checks: {tightening-stress: pass, assembly-load: pass, assembly-torque: pass, axial-loads-only: pass}

  - name: rim bolt tightened past its limit
    source: Sheave study, table 10
    published: yes
    like: rim bolt of a hoist sheave
    change: {tightening.max_preload: 218902 N}
    values: {high_torque_estimate: 998 N*m, pitch_torque_estimate: 965 N*m, low_torque_estimate: 893 N*m}
    checks: {tightening-stress: fail, assembly-load: fail, assembly-torque: fail}

  - name: stud of a hoist sheave
    source: Sheave study, the M56 stud
    published: yes
    like: rim bolt of a hoist sheave
    change: {bolt.thread: M56, bolt.head: stud, tightening.friction_diameter: 78.4 mm}
    values: {limit_preload: 1208720 N, limit_torque: 13123 N*m}

  - name: M16 bolt through two steel plates
    source: Constructed, and calculated separately
    joint:
      bolt: {thread: M16, grade: "8.8", head: hex, length: 60 mm}
      clamp:
        parts: [{material: St 50-2, thickness: 18 mm}, {material: St 50-2, thickness: 17 mm}]
      tightening: {thread_friction: 0.14, head_friction: 0.14, torque: 60 N*m}
      loads: [{axial_per_bolt: 6 kN}]
    verdict: compliant
    values:
      load_factor: 0.33981
      max_preload: 20650 N
      thread_torque: 31.33 N*m
      tightening_torque: 60.241 N*m
      tightening_stress: 180.12 MPa
      limit_preload: 68978 N
      limit_torque: 201.22 N*m
      assembly_load: 27227 N
      assembly_torque: 79.426 N*m
    checks: {bolt-length: pass, full-nut: pass}

  - name: a load that opens the joint
    source: Constructed, and calculated separately
    like: M16 bolt through two steel plates
    change: {loads.1.axial_per_bolt: 70 kN}
    values: {assembly_load: 84 kN}
    checks: {tightening-stress: pass, assembly-load: fail}

  - name: bolt too short to hold
    like: M16 bolt through two steel plates
    change: {bolt.length: 40 mm}
    checks: {bolt-length: fail, full-nut: warning}

  - name: a transverse load
    like: M16 bolt through two steel plates
    change: {loads.1.transverse_per_bolt: 2 kN}
    checks: {axial-loads-only: warning}

  - name: mild service
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: 50 degC}
    checks: {steady-temperature: pass}

  - name: cold service
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: -20 degC}
    checks: {steady-temperature: warning}

  - name: stud of a hoist sheave, at its limit preload
    source: Sheave study, the M56 stud
    published: yes
    like: stud of a hoist sheave
    change: {tightening.max_preload: 1208720 N}
    values: {high_torque_estimate: 12861 N*m, pitch_torque_estimate: 12674 N*m, low_torque_estimate: 11507 N*m}

  - name: stud of a hoist sheave, in service
    source: Sheave study, the M56 stud, with the inputs that give its highest load of 149 789 N
    published: yes
    like: stud of a hoist sheave
    change: {tightening.max_preload: 124824 N, loads.1.axial_per_bolt: 41608 N}
    values: {assembly_load: 179747 N}

  - name: rim bolt at the mean limit preload
    source: Sheave study, the discussion after table 10
    published: yes
    like: rim bolt of a hoist sheave
    change: {tightening.max_preload: 210 kN}
    values: {thread_torque: 567849 N*mm, torsional_stress: 338.45 MPa}

  - name: rim bolt that is hoisted and lowered
    source: Constructed, and calculated separately
    like: rim bolt of a hoist sheave
    change: {loads.1.axial_per_bolt: 0 to 13870 N}
    verdict: compliant
    values: {residual_clamp: 16124 N, stress_amplitude: 12.831 MPa}
    checks: {residual-clamp: pass, fatigue: pass}

  - name: rim bolt with a heavy swinging load
    like: rim bolt of a hoist sheave
    change: {loads.1.axial_per_bolt: 0 to 50 kN, loads.1.residual_clamp: 5 kN}
    checks: {residual-clamp: fail, fatigue: fail}

  - name: two short duties
    like: rim bolt of a hoist sheave
    change:
      loads: [{name: a, axial_per_bolt: 0 to 50 kN, cycles: 200000}, {name: b, axial_per_bolt: 0 to 50 kN, cycles: 200000}]
    checks: {fatigue-damage: pass}

  - name: two duties that each fit the life alone
    like: rim bolt of a hoist sheave
    change:
      loads: [{name: a, axial_per_bolt: 0 to 50 kN, cycles: 600000}, {name: b, axial_per_bolt: 0 to 50 kN, cycles: 600000}]
    checks: {fatigue@a: pass, fatigue-damage: fail}

  - name: a lowest preload that the torque gives
    like: M16 bolt through two steel plates
    change: {tightening.min_preload: 16 kN}
    checks: {stated-min-preload: pass}

  - name: a lowest preload that it does not
    like: M16 bolt through two steel plates
    change: {tightening.min_preload: 20 kN, tightening.head_friction: 0.14 to 0.2}
    checks: {stated-min-preload: fail}

  - name: tightened by feel
    like: M16 bolt through two steel plates
    change: {tightening.method: uncontrolled}
    checks: {hand-tightening: pass}

  - name: a weak bolt tightened by feel
    like: M16 bolt through two steel plates
    change: {tightening.method: uncontrolled, bolt.grade: "4.6"}
    checks: {hand-tightening: fail}

  - name: a small angle, with a measured preload
    source: Constructed, and calculated separately
    like: M16 bolt through two steel plates
    change: {tightening.method: angle, tightening.torque: ~, tightening.max_preload: 20 kN}
    values: {min_preload: 15714 N}
    checks: {below-yield: pass}

  - name: yield control
    like: a small angle, with a measured preload
    change: {tightening.method: yield}
    checks: {below-yield: fail}

  - name: a soft part under the nut
    source: Constructed, and calculated separately
    like: M16 bolt through two steel plates
    change: {clamp.parts.2.limit_pressure: 100 MPa}
    values: {part_capacity#1: 111527 N, stack_capacity: 15708 N}
    checks: {part-pressure: fail}

  - name: parts of an unnamed steel
    like: M16 bolt through two steel plates
    change: {clamp.parts.1.material: steel}
    verdict: compliant
    checks: {part-pressure: pass}

  - name: some compression
    like: M16 bolt through two steel plates
    change: {loads.1.axial_per_bolt: -5 kN}
    verdict: compliant
    checks: {compression: pass, slack-bolt: pass}

  - name: compression that crushes the parts
    like: M16 bolt through two steel plates
    change: {loads.1.axial_per_bolt: -900 kN, clamp.outer_diameter: 40 mm}
    checks: {compression: fail, slack-bolt: fail}

  - name: on and off as two cases
    source: Constructed, and calculated separately
    like: M16 bolt through two steel plates
    change: {loads: [{name: idle, axial_per_bolt: 0 kN}, {name: run, axial_per_bolt: 6 kN}]}
    verdict: compliant
    values: {swing_amplitude@run: 7.0735 MPa}
    checks: {fatigue-between-cases@run: pass}

  - name: a heavy load that comes and goes
    like: on and off as two cases
    change: {loads.2.axial_per_bolt: 40 kN}
    checks: {fatigue-between-cases@run: fail}

  - name: hot, all of steel
    source: Constructed, and calculated separately
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: 200 degC}
    verdict: compliant
    values: {thermal_loss: 614.6 N}
    checks: {thermal-clamp: pass, thermal-stress: pass}

  - name: hot, with a stainless bolt
    source: Constructed, and calculated separately
    like: hot, all of steel
    change: {bolt.grade: A4-80, bolt.modulus: 210 GPa, bolt.expansion: 18e-6 1/K, loads.1.bolt_yield_strength: 480 MPa}
    values: {expansion_loss: 25509 N}
    checks: {thermal-clamp: fail}

  - name: hot, on aluminium
    like: hot, all of steel
    change: {clamp.parts.1.material: AlMg4.5Mn F27, clamp.parts.2.material: AlMg4.5Mn F27, loads.1.temperature: 280 degC}
    checks: {thermal-stress: fail}

  - name: a nut of the right class
    like: M16 bolt through two steel plates
    change: {nut: {grade: "8"}}
    checks: {nut-class: pass, nut-filled: pass, thread-run-out: pass}

  - name: a thin nut of a low class
    like: M16 bolt through two steel plates
    change: {nut: {grade: "4", height: 3 mm}}
    checks: {nut-class: fail, thread-stripping: fail}

  - name: a bolt that fills half of its nut
    like: M16 bolt through two steel plates
    change: {bolt.length: 43 mm}
    checks: {nut-filled: fail}

  - name: a shank that jams in the nut
    like: M16 bolt through two steel plates
    change: {bolt.length: 80 mm, bolt.shank_length: 40 mm}
    checks: {thread-run-out: fail}

  - name: a blind hole in steel
    like: M16 bolt through two steel plates
    change: {bolt.length: 60 mm, tapped: {material: E295, engagement: 22 mm, thread_depth: 28 mm}}
    checks: {thread-stripping: pass, blind-hole: pass, tapped-face-pressure: pass}

  - name: a shallow hole in a soft part
    like: a blind hole in steel
    change: {tapped: {shear_strength: 5 MPa, engagement: 22 mm, thread_depth: 19 mm, modulus: 3 GPa}}
    checks: {thread-stripping: fail, blind-hole: fail, tapped-face-pressure: fail}

  - name: in the range of creep
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: 350 degC, attestations: [{rule: torque-limits/creep, by: Materials engineer, date: 2026-01-15}]}
    checks: {creep: pass, bolt-temperature: pass}

  - name: too hot for the steel
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: 450 degC, attestations: [{rule: torque-limits/creep, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {creep: fail, bolt-temperature: fail}

  - name: deep cold, with an impact test
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: -80 degC, attestations: [{rule: torque-limits/cold-toughness, by: Materials engineer, date: 2026-01-15}]}
    checks: {cold-toughness: pass}

  - name: deep cold, with a failed impact test
    like: M16 bolt through two steel plates
    change: {loads.1.temperature: -80 degC, attestations: [{rule: torque-limits/cold-toughness, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {cold-toughness: fail}

  - name: a countersunk head
    like: M16 bolt through two steel plates
    change: {bolt.head: countersunk}
    checks: {head-strength: pass}

  - name: a countersunk head, overloaded
    like: a countersunk head
    change: {tightening.torque: 300 N*m}
    checks: {head-strength: fail}

  - name: faces that settle a little
    like: M16 bolt through two steel plates
    change: {clamp.embedding: 5 um}
    checks: {stated-embedding: pass}

  - name: thick paint
    like: faces that settle a little
    change: {clamp.embedding: 80 um}
    checks: {stated-embedding: fail}

  - name: no scatter is claimed, and none is needed
    source: Constructed. 41 610 N over 1.4, against 1.2 × 0.4 × 13 870 N.
    like: rim bolt of a hoist sheave
    change: {tightening.factor: 1}
    values: {credible_preload: 29721 N, needed_preload: 6657.6 N}
    checks: {preload-scatter: pass}

  - name: a clamp load that only a wrench without scatter gives
    like: rim bolt of a hoist sheave
    change: {tightening.min_preload: 41610 N, loads.1.residual_clamp: 25 kN}
    checks: {residual-clamp: pass, preload-scatter: fail}

  - name: narrow faces hold a pressure
    source: Constructed. 10 MPa on 500 mm² for each bolt.
    like: rim bolt of a hoist sheave
    change: {bolt.count: 8, clamp.sealed_diameter: 50 mm, clamp.sealing_area: 500 mm^2, loads.1.pressure: 100 bar}
    values: {sealing_clamp: 5000 N}
    checks: {sealing: pass}

  - name: wide faces do not
    like: narrow faces hold a pressure
    change: {clamp.sealing_area: 3000 mm^2}
    checks: {residual-clamp: pass, sealing: fail}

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
