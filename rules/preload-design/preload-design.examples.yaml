format: boltproof-examples/1
examples:
  - name: cylinder cover
    source: Constructed, and calculated separately
    note: The gasket's own checks are those of gasket-sealing, without which the verdict stays open.
    joint:
      sealing: critical
      bolt: {thread: M16, grade: "8.8", head: hex, count: 12, length: 60 mm, shank_length: 22 mm}
      clamp:
        parts: [{material: St 50-2, thickness: 18 mm}, {material: St 50-2, thickness: 17 mm}]
      gasket:
        {type: synthetic-fibre, inner_diameter: 160 mm, outer_diameter: 190 mm, thickness: 1.5 mm, modulus: 2000 MPa}
      tightening:
        method: torque-wrench
        thread_friction: {min: 0.12, max: 0.16}
        head_friction: {min: 0.12, max: 0.16}
        torque: {min: 125 N*m, max: 135 N*m}
      loads: [{name: operation, pressure: {min: 0 bar, max: 40 bar}, medium: gas, temperature: 20 degC}]
    verdict: incomplete
    values:
      bolt_stiffness: 1039752 N/mm
      joint_stiffness: 639829 N/mm
      load_factor: 0.61905
      max_preload: 53236 N
      min_preload: 33272 N
      preload_ratio: 4.9645
      max_bolt_load: 57385 N
      residual_clamp: 30719 N
      force_amplitude: 2074.5 N
      combined_stress: 472.33 MPa
    checks:
      preload-ratio: pass
      preload-ratio-ceiling: pass
      preload-yield: pass
      combined-stress: pass
      fatigue: pass
      separation: pass
      residual-clamp: not-applicable
      cone-model: pass
      hot-bolting: not-applicable
      bolt-length: pass
      full-nut: pass
      axial-loads-only: pass
      steady-temperature: pass

  - name: overtightened cylinder cover
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {tightening.torque: 200 N*m}
    values: {max_preload: 78868 N, combined_stress: 688.1 MPa}
    verdict: non-compliant
    checks: {preload-yield: fail, combined-stress: fail, preload-ratio-ceiling: warning}

  - name: bolt and parts of equal stiffness
    source: Kurban, table 4.1 and section 4.3
    published: yes
    joint:
      bolt: {thread: M12, grade: "8.8", head: hex, shank_length: 20 mm}
      clamp: {load_factor: 0.5, roughness: 6.3 um, parts: [{material: St 50-2, thickness: 25 mm}]}
      tightening: {factor: 1, thread_friction: 0.12, head_friction: 0.12, max_preload: 1000 kgf}
      loads: [{axial_per_bolt: {min: 0 kgf, max: 1000 kgf}}]
    verdict: non-compliant
    values: {max_bolt_load: 1500 kgf, force_amplitude: 250 kgf, residual_clamp: 500 kgf}
    checks: {preload-ratio: fail, separation: pass, fatigue: fail}

  - name: a bolt a quarter as stiff as the parts
    source: Kurban, section 4.3, with r = 0.25
    published: yes
    like: bolt and parts of equal stiffness
    change: {clamp.load_factor: 0.2}
    values: {max_bolt_load: 1200 kgf, force_amplitude: 100 kgf, residual_clamp: 200 kgf}
    checks: {separation: fail, fatigue: pass}

  - name: the joint opens
    source: Constructed, and calculated separately
    like: bolt and parts of equal stiffness
    change: {loads.1.axial_per_bolt.max: 2500 kgf}
    values: {max_bolt_load: 2500 kgf}
    checks: {separation: fail, fatigue: not-evaluated}

  - name: smooth faces at a ratio of 2.8
    like: bolt and parts of equal stiffness
    change: {tightening.max_preload: 2800 kgf}
    checks: {preload-ratio: pass, preload-ratio-ceiling: not-applicable}

  - name: the same where sealing is critical
    like: smooth faces at a ratio of 2.8
    change: {sealing: critical}
    checks: {preload-ratio: fail}

  - name: the same with rough faces
    like: smooth faces at a ratio of 2.8
    change: {clamp.roughness: 40 um}
    checks: {preload-ratio: fail}

  - name: the same with no roughness stated
    like: smooth faces at a ratio of 2.8
    change: {clamp.roughness: ~}
    checks: {preload-ratio: not-evaluated}

  - name: a ratio that is enough for any roughness
    like: smooth faces at a ratio of 2.8
    change: {clamp.roughness: ~, tightening.max_preload: 3600 kgf}
    checks: {preload-ratio: pass}

  - name: aluminium on cast iron, thick
    source: Constructed, and calculated separately
    like: cylinder cover
    change:
      bolt.length: 80 mm
      clamp.load_introduction: 0.5
      clamp.parts: [{material: AlMg4.5Mn F27, thickness: 25 mm}, {material: GG 20, thickness: 30 mm}]
    values: {bolt_stiffness: 637079 N/mm, joint_stiffness: 456123 N/mm, load_factor: 0.29138}
    checks: {cone-model: warning}

  - name: elastic washer under the nut
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {clamp.parts.3: {kind: elastic-washer, thickness: 3 mm, stiffness: 300 kN/mm}}
    values:
      bolt_stiffness: 227983 N/mm
      joint_stiffness: 639829 N/mm
      load_factor: 0.26271
      force_amplitude: 880.35 N

  - name: waisted bolt
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {bolt.shank_length: ~, bolt.sections: [{length: 30 mm, diameter: 12.2 mm}]}
    values: {bolt_stiffness: 704411 N/mm, combined_stress: 597.18 MPa}

  - name: pressure and a pipe load
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {loads.1.axial_total: {min: -12 kN, max: 24 kN}, loads.1.residual_clamp: 25 kN}
    values: {preload_ratio: 3.8235, residual_clamp: 29957 N, force_amplitude: 3003.1 N}
    checks: {residual-clamp: pass}

  - name: more clamp load asked for than remains
    like: cylinder cover
    change: {loads.1.residual_clamp: 31 kN}
    checks: {residual-clamp: fail}

  - name: hot
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {loads.1.temperature: 250 degC}
    values: {service_yield_strength: 510 MPa}
    checks: {hot-bolting: warning, steady-temperature: warning, combined-stress: fail, preload-yield: pass}

  - name: hot, with A193 bolting
    source: Constructed, and calculated separately
    like: hot
    change: {bolt.grade: B7, loads.1.bolt_yield_strength: 600 MPa}
    values: {yield_strength: 725 MPa}
    checks: {hot-bolting: pass, combined-stress: pass, fatigue: pass}

  - name: a transverse load
    like: cylinder cover
    change: {loads.1.transverse_total: 20 kN}
    checks: {axial-loads-only: warning}

  - name: bolt too short to hold
    like: cylinder cover
    change: {bolt.length: 40 mm}
    checks: {bolt-length: fail, full-nut: warning}

  - name: no torque or preload
    like: cylinder cover
    change: {tightening.torque: ~}
    verdict: incomplete
    checks: {preload-ratio: not-evaluated, preload-yield: not-evaluated}

  - name: a torque that gives more than the stated preload
    like: cylinder cover
    change: {tightening.max_preload: 45 kN}
    verdict: incomplete
    checks: {preload-yield: not-evaluated}

  - name: a lowest preload that the torque cannot give
    like: cylinder cover
    change: {tightening.min_preload: 60 kN}
    verdict: non-compliant
    checks: {preload-ratio: not-evaluated}

  - name: a lowest preload that the torque gives
    like: cylinder cover
    change: {tightening.min_preload: 38 kN}
    checks: {stated-min-preload: pass}

  - name: a lowest preload that the torque misses at the highest friction
    like: cylinder cover
    change: {tightening.min_preload: 40 kN}
    checks: {stated-min-preload: fail}

  - name: a sealed diameter beyond the gasket's bore
    source: Constructed, and calculated separately
    like: cylinder cover
    change: {clamp.sealed_diameter: 175 mm}
    values: {axial_load: 8017.6 N}

  - name: two steel plates
    source: Constructed, and calculated separately
    like: cylinder cover
    change:
      sealing: ~
      gasket: ~
      tightening: {method: torque-wrench, thread_friction: 0.14, head_friction: 0.14, torque: 120 N*m}
      loads: [{axial_per_bolt: 0 to 6 kN}]
    verdict: compliant
    values: {load_factor: 0.33981, max_preload: 41300 N, stack_capacity: 111527 N}
    checks: {part-pressure: pass}

  - name: a load across the plates stays open
    like: two steel plates
    change: {loads.1.transverse_per_bolt: 200 kN}
    verdict: incomplete

  - name: hot, on cast iron
    like: two steel plates
    change: {clamp.parts.2.material: GG 20, loads.1.temperature: 100 degC}
    checks: {thermal-ratio: pass}

  - name: tightened by feel
    like: two steel plates
    change: {tightening.method: uncontrolled}
    checks: {hand-tightening: pass}

  - name: a weak bolt tightened by feel
    like: two steel plates
    change: {tightening.method: uncontrolled, bolt.grade: "4.6"}
    checks: {hand-tightening: fail}

  - name: a small angle, with a measured preload
    source: Constructed, and calculated separately
    like: two steel plates
    change: {tightening.method: angle, tightening.torque: ~, tightening.max_preload: 20 kN}
    values: {min_preload: 15714 N}
    checks: {below-yield: pass}

  - name: yield control
    like: a small angle, with a measured preload
    change: {tightening.method: yield}
    checks: {below-yield: fail}

  - name: a soft part under the nut
    source: Constructed, and calculated separately
    like: two steel plates
    change: {clamp.parts.2.limit_pressure: 100 MPa}
    values: {part_capacity#1: 111527 N, stack_capacity: 15708 N}
    checks: {part-pressure: fail}

  - name: parts of an unnamed steel
    like: two steel plates
    change: {clamp.parts.1.material: steel}
    verdict: compliant
    checks: {part-pressure: pass}

  - name: some compression
    like: two steel plates
    change: {loads.1.axial_per_bolt: -5 kN}
    verdict: compliant
    checks: {compression: pass, slack-bolt: pass}

  - name: compression that crushes the parts
    like: two steel plates
    change: {loads.1.axial_per_bolt: -900 kN, clamp.outer_diameter: 40 mm}
    checks: {compression: fail, slack-bolt: fail}

  - name: on and off as two cases
    source: Constructed, and calculated separately
    like: two steel plates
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
    like: two steel plates
    change: {loads.1.temperature: 200 degC}
    verdict: compliant
    values: {thermal_loss: 1229.2 N}
    checks: {thermal-clamp: pass, thermal-stress: pass}

  - name: hot, with a stainless bolt
    source: Constructed, and calculated separately
    like: hot, all of steel
    change: {bolt.grade: A4-80, bolt.modulus: 210 GPa, bolt.expansion: 18e-6 1/K, loads.1.bolt_yield_strength: 480 MPa}
    values: {expansion_loss: 25509 N}
    checks: {thermal-clamp: fail, thermal-ratio: fail}

  - name: hot, on aluminium
    like: hot, all of steel
    change: {clamp.parts.1.material: AlMg4.5Mn F27, clamp.parts.2.material: AlMg4.5Mn F27, loads.1.temperature: 280 degC}
    checks: {thermal-stress: fail}

  - name: a nut of the right class
    like: two steel plates
    change: {nut: {grade: "8"}}
    checks: {nut-class: pass, nut-filled: pass, thread-run-out: pass}

  - name: a thin nut of a low class
    like: two steel plates
    change: {nut: {grade: "4", height: 3 mm}}
    checks: {nut-class: fail, thread-stripping: fail}

  - name: a bolt that fills half of its nut
    like: two steel plates
    change: {bolt.length: 43 mm}
    checks: {nut-filled: fail}

  - name: a shank that jams in the nut
    like: two steel plates
    change: {bolt.length: 80 mm, bolt.shank_length: 40 mm}
    checks: {thread-run-out: fail}

  - name: a blind hole in steel
    like: two steel plates
    change: {bolt.length: 60 mm, tapped: {material: E295, engagement: 22 mm, thread_depth: 28 mm}}
    checks: {thread-stripping: pass, blind-hole: pass, tapped-face-pressure: pass}

  - name: a shallow hole in a soft part
    like: a blind hole in steel
    change: {tapped: {shear_strength: 5 MPa, engagement: 22 mm, thread_depth: 19 mm, modulus: 3 GPa}}
    checks: {thread-stripping: fail, blind-hole: fail, tapped-face-pressure: fail}

  - name: in the range of creep
    like: two steel plates
    change: {loads.1.temperature: 350 degC, attestations: [{rule: preload-design/creep, by: Materials engineer, date: 2026-01-15}]}
    checks: {creep: pass, bolt-temperature: pass}

  - name: too hot for the steel
    like: two steel plates
    change: {loads.1.temperature: 450 degC, attestations: [{rule: preload-design/creep, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {creep: fail, bolt-temperature: fail}

  - name: deep cold, with an impact test
    like: two steel plates
    change: {loads.1.temperature: -80 degC, attestations: [{rule: preload-design/cold-toughness, by: Materials engineer, date: 2026-01-15}]}
    checks: {cold-toughness: pass}

  - name: deep cold, with a failed impact test
    like: two steel plates
    change: {loads.1.temperature: -80 degC, attestations: [{rule: preload-design/cold-toughness, by: Materials engineer, date: 2026-01-15, met: no}]}
    checks: {cold-toughness: fail}

  - name: a countersunk head
    like: two steel plates
    change: {bolt.head: countersunk}
    checks: {head-strength: pass}

  - name: a countersunk head, overloaded
    like: a countersunk head
    change: {tightening.torque: 300 N*m}
    checks: {head-strength: fail}

  - name: faces that settle a little
    like: two steel plates
    change: {clamp.embedding: 5 um}
    checks: {stated-embedding: pass}

  - name: thick paint
    like: faces that settle a little
    change: {clamp.embedding: 80 um}
    checks: {stated-embedding: fail}

  - name: the cover at the middle of its torque
    source: Constructed. 130 N·m over a lever of 2.5359 mm and 1.6, against 3.5 times 6702.1 N.
    like: cylinder cover
    values: {credible_preload: 32040 N, needed_preload: 23457 N}
    checks: {preload-scatter: pass}

  - name: a factor that no torque wrench reaches
    source: Constructed. 80 N·m over a lever of 2.5359 mm and 1.4.
    like: cylinder cover
    change: {tightening.torque: 80 N*m, tightening.factor: 1.2}
    values: {credible_preload: 22534 N}
    checks: {preload-ratio: pass, preload-scatter: fail}

  - name: narrow faces seal the cover
    source: Constructed. 4 MPa on 700 mm² for each bolt.
    like: cylinder cover
    change: {gasket: ~, clamp.sealed_diameter: 160 mm, clamp.sealing_area: 700 mm^2}
    values: {sealing_clamp: 2800 N}
    checks: {sealing: pass}

  - name: wide faces do not
    like: narrow faces seal the cover
    change: {clamp.sealing_area: 9000 mm^2}
    checks: {separation: pass, sealing: fail}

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
