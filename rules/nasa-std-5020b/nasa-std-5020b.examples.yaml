format: boltproof-examples/1
examples:
  - name: bracket
    starter: yes
    source: Constructed, and calculated separately
    joint:
      safety: {ultimate_factor: 1.4, yield_factor: 1.25}
      separation: {critical: no, hazard: none}
      locking: prevailing-torque
      bolt:
        thread: 1/4-28 UNF
        grade: A-286
        head: socket
        count: 4
        length: 1 in
        tensile_strength: 160 ksi
        yield_strength: 120 ksi
        shear_strength: 95 ksi
      clamp:
        hole_diameter: 0.257 in
        parts:
          - {material: 7075-T6, thickness: 0.3 in, edge_distance: 0.55 in}
          - {material: 7075-T6, thickness: 0.3 in, edge_distance: 0.55 in}
      tightening: {torque: 70 ± 4 lbf*in, above_running_torque: yes, nut_factor: 0.15, lubricated: yes}
      loads: [{name: launch, axial_per_bolt: 900 lbf, transverse_per_bolt: 600 lbf}]
      attestations:
        - {rule: nasa-std-5020b/preload-tests, by: Test laboratory, date: 2025-03-04}
        - {rule: nasa-std-5020b/fatigue, by: Stress office, date: 2025-03-11}
        - {rule: nasa-std-5020b/hardware, by: Design office, date: 2025-03-11}
    verdict: compliant
    values: {max_preload: 2466.67 lbf, min_preload: 1463 lbf, separation_margin: 0.62556, ultimate_margin: 3.0164, shear_margin: 2.2009}
    checks:
      ultimate-tension: pass
      yield-tension: pass
      shear: pass
      interaction: pass
      separation: pass
      slip: not-applicable
      head-bearing: pass
      hole-bearing: pass
      tear-out: pass
      edge-distance: pass
      locking: pass
      protrusion: pass
      locking-engaged: pass
      preload-tests: pass
      fatigue: pass
      hardware: pass

  # Published examples.
  - name: four 3/8-24 bolts, the worst one
    source: Instar, Design and Analysis of Bolted Joints, section 9, as quoted by the fastener-matlab project
    published: yes
    tolerance_percent: 2
    joint:
      safety: {ultimate_factor: 1.4, yield_factor: 1.25}
      separation: {critical: no, hazard: none}
      bolt:
        thread: 3/8-24
        count: 4
        tensile_strength: 160 ksi
        yield_strength: 120 ksi
        shear_strength: 95 ksi
        rated_tension: 15200 lbf
        shear_plane: shank
        yield_harmless: yes
      clamp: {load_introduction: 0.5, load_factor: 0.168, interface_friction: 0.1, relies_on_friction: yes}
      tightening: {torque: 450 to 490 lbf*in, above_running_torque: yes, nut_factor: 0.15, preload_variation: 0.25}
      loads: [{axial_per_bolt: 5590 lbf, transverse_per_bolt: 1560 lbf, preload_change: 0 ± 180.25 lbf}]
    values:
      max_initial_preload: 10890 lbf ± 0.1 %
      min_initial_preload: 7000 lbf ± 0.1 %
      max_preload: 11070 lbf ± 0.1 %
      min_preload: 6470 lbf ± 0.1 %
      shear_allowable: 10490 lbf ± 0.1 %
      ultimate_margin: 0.69 ± 0.5 %
      yield_margin: 0.63 ± 0.5 %
      separation_margin: 0.16
      shear_margin: 3.18 ± 0.2 %
      interaction_margin: 0.59 ± 0.8 %
    checks: {ultimate-tension: pass, yield-tension: pass, separation: pass, interaction: pass, slip: fail, preload-yield: pass, preload-kept: pass}
  - name: four 3/8-24 bolts, the whole joint
    source: Instar, Design and Analysis of Bolted Joints, section 9, as quoted by the fastener-matlab project
    published: yes
    like: four 3/8-24 bolts, the worst one
    change: {loads: [{axial_total: 16090 lbf, transverse_total: 5690 lbf, preload_change: 0 ± 180.25 lbf}]}
    values: {slip_margin: -0.65 ± 0.8 %}
    checks: {slip: fail}
  - name: four 3/8-24 bolts, where yielding matters
    source: Calculated separately. By eq. 16 the margin is −0.718 without a fitting factor, and so −0.755 with 1.15.
    like: four 3/8-24 bolts, the worst one
    change: {bolt.yield_harmless: ~}
    values: {yield_margin: -0.755, slip_margin: -0.695, interaction_sum: 0.4836, interaction_margin: 0.587}
    checks: {yield-tension: fail}
  - name: preload of a 1/4-28 bolt
    source: NASA TM-106943, table I
    published: yes
    joint:
      bolt: {thread: 1/4-28}
      tightening: {torque: 100.55 lbf*in, nut_factor: 0.2, preload_variation: 0.25}
    values: {stress_area: 0.0364 in^2, nominal_preload: 2011 lbf, max_preload: 2514 lbf}
  - name: preload of a 3/4-16 bolt
    source: NASA TM-106943, table I
    published: yes
    like: preload of a 1/4-28 bolt
    change: {bolt.thread: 3/4-16, tightening.torque: 3091.2 lbf*in}
    values: {stress_area: 0.373 in^2, nominal_preload: 20608 lbf, max_preload: 25760 lbf}
  - name: least preload of a 3/4-16 bolt
    source: Calculated separately, as 0.95 × 0.75 of the nominal preload
    like: preload of a 3/4-16 bolt
    values: {min_preload: 14682 lbf}
  - name: bearing in a hole
    source: Instar, Design and Analysis of Bolted Joints, example 5-b, as quoted by the fastener-matlab project
    published: yes
    joint:
      bolt: {thread: 3/8-24}
      clamp: {parts: [{thickness: 0.32 in, bearing_strength: 123 ksi}]}
      loads: [{axial_per_bolt: 0 lbf, transverse_per_bolt: 1560 lbf}]
    values: {hole_ultimate_load: 14800 lbf}

  # The preload. From here on, every example is constructed, and its figures are calculated separately.
  - name: no factors of safety
    like: bracket
    change: {safety: ~}
    verdict: incomplete
    checks: {ultimate-tension: not-evaluated, yield-tension: not-evaluated, separation: pass}
  - name: running torque within the stated torque
    like: bracket
    change: {tightening.above_running_torque: no, tightening.prevailing_torque: 3.5 to 30 lbf*in}
    values: {max_preload: 2350 lbf, min_preload: 798 lbf}
    checks: {separation: fail}
  - name: one figure of running torque
    like: running torque within the stated torque
    change: {tightening.prevailing_torque: 30 lbf*in}
    values: {max_preload: 2466.67 lbf, min_preload: 798 lbf}
  - name: a loss of preload that is written as positive
    like: bracket
    change: {loads.1.preload_change: 100 to 300 lbf}
    values: {max_preload: 2766.67 lbf, min_preload: 1363 lbf}
  - name: a nominal preload from a torque wrench
    like: bracket
    change: {tightening: {method: torque-wrench, nominal_preload: 2000 lbf, lubricated: yes}}
    values: {max_preload: 2500 lbf, min_preload: 1662.5 lbf}
  - name: tested extremes, and no word on separation
    like: bracket
    change: {separation: ~, tightening.preload_variation: 0.353 to 0.644}
    values: {max_preload: 3244.16 lbf, min_preload: 1081.78 lbf}
  - name: tightened to yield
    like: bracket
    change: {tightening: {method: yield, nominal_preload: 2000 lbf, preload_variation: 0.1}}
    verdict: incomplete
  - name: separation-critical, with no tested variation
    like: bracket
    change: {separation: {critical: yes, hazard: catastrophic}}
    checks: {separation: not-evaluated, ultimate-tension: pass}
  - name: separation-critical
    like: separation-critical, with no tested variation
    change: {tightening.preload_variation: 0.2 to 0.3}
    values: {max_preload: 2565.33 lbf, min_preload: 1337.6 lbf, min_slip_preload: 1504.8 lbf, separation_margin: -0.07688}
    checks: {separation: fail}
  - name: a critical hazard, and a coated bolt that is turned by angle
    like: bracket
    change:
      separation.hazard: critical
      tightening: {method: angle, nominal_preload: 2000 lbf, coating: cadmium, lubricated: yes}
    values: {separation_margin: 0.47778}
    verdict: compliant
  - name: tested extremes within the table's
    like: bracket
    change: {tightening.preload_variation: 0.1 to 0.15}
    values: {max_preload: 2466.67 lbf, min_preload: 1463 lbf}
  - name: stretch control, with creep
    like: bracket
    change: {tightening: {method: elongation, nominal_preload: 2000 ± 100 lbf}, clamp.relaxation: 10 %, clamp.creep_loss: 100 lbf}
    values: {max_preload: 2310 lbf, min_preload: 1524.5 lbf}
    verdict: compliant
  - name: a composite part
    like: bracket
    change: {clamp.parts.1: {material: carbon laminate, modulus: 10 GPa, thickness: 0.3 in}}
    checks: {separation: not-evaluated}
  - name: hot and cold
    like: bracket
    change:
      clamp.bolt_resilience: 2.5e-6 mm/N
      clamp.parts_resilience: 2.5e-6 mm/N
      loads: [{axial_per_bolt: 500 lbf, temperature: 100 degC}, {axial_per_bolt: 500 lbf, temperature: -80 degC}]
    values: {thermal_gain: 1853.2 N, thermal_loss: 2316.5 N}
    checks: {strength-at-temperature: not-evaluated}
  - name: a steel plate on a cold aluminium deck
    like: hot and cold
    change:
      clamp.parts: [{material: A-286, thickness: 3 mm}]
      bolt: {thread: M6, grade: A-286, tensile_strength: 1100 MPa}
      tapped: {material: 7075-T6, engagement: 10 mm}
    values: {thermal_loss: 760 N}
  - name: a thread in plastic
    like: bracket
    change: {tapped: {material: PEEK, modulus: 4 GPa, engagement: 0.375 in, rated_tension: 4000 lbf}}
    checks: {separation: not-evaluated}
  - name: a spring between the plates
    like: bracket
    change: {clamp.parts.2: {kind: elastic-washer, thickness: 1 mm}, clamp.parts.3: {material: 7075-T6, thickness: 0.25 in}}
    checks: {yield-tension: not-evaluated}

  # Each rule, failed and passed.
  - name: the bolt breaks before the joint separates
    like: bracket
    change: {clamp.load_factor: 0.9, tightening.torque: 135 lbf*in, bolt.yield_harmless: yes, loads.1.axial_per_bolt: 1000 lbf}
    values: {ultimate_margin: -0.08925}
    checks: {ultimate-tension: fail, preload-yield: warning, head-bearing: fail}
  - name: a soft bolt that yields below its lowest preload
    like: bracket
    change: {bolt.yield_harmless: yes, bolt.yield_strength: 40 ksi}
    checks: {yield-tension: pass, preload-kept: fail}
  - name: a weak nut
    like: bracket
    change: {nut.rated_tension: 2600 lbf}
    checks: {ultimate-tension: fail, yield-tension: pass}
  - name: shear and tension that pass only one at a time
    like: bracket
    change: {loads.1.axial_per_bolt: 2500 lbf, loads.1.transverse_per_bolt: -1500 lbf}
    values: {interaction_sum: 1.2217}
    checks: {shear: pass, ultimate-tension: pass, interaction: fail}
  - name: heavy shear on thin parts near an edge
    like: bracket
    change: {loads.1.transverse_per_bolt: 2000 lbf, clamp.parts.2.thickness: 0.06 in, clamp.parts.2.edge_distance: 0.3 in}
    checks: {shear: fail, hole-bearing: fail, tear-out: fail, edge-distance: warning, lug-analysis: not-evaluated}
  - name: shear across a packing
    like: bracket
    change: {clamp.parts.3: {kind: packing, material: 7075-T6, thickness: 0.05 in}}
    checks: {interaction: not-evaluated}
  - name: friction that holds
    like: bracket
    change: {clamp.relies_on_friction: yes, clamp.faying_surface: bare-clean, clamp.interface_friction: 0.4, loads.1.transverse_per_bolt: 100 lbf}
    values: {friction: 0.2, slip_margin: 0.045}
    verdict: compliant
    checks: {slip: pass}
  - name: friction that is stated, and so relied on
    like: bracket
    change: {clamp.interface_friction: 0.1}
    values: {slip_margin: -0.78797}
    checks: {slip: fail}
  - name: a shank in the shear plane, of no stated length
    like: bracket
    change: {bolt.shear_plane: shank}
    checks: {length-and-grip: not-evaluated}
  - name: light compression
    like: bracket
    change: {loads.1.axial_per_bolt: -900 to 900 lbf}
    checks: {slack-bolt: pass}
  - name: heavy compression
    like: bracket
    change: {loads.1.axial_per_bolt: -20000 lbf}
    checks: {slack-bolt: fail}
  - name: a lock washer on a pivot
    like: bracket
    change: {locking: spring-washer, bolt.turned_under_load: yes}
    checks: {locking: fail, mechanical-locking: fail}
  - name: a cotter pin on a pivot
    like: a lock washer on a pivot
    change: {locking: mechanical}
    checks: {locking: pass, mechanical-locking: pass}
  - name: a short bolt with a long grip
    like: bracket
    change: {bolt.length: 0.85 in, bolt.shank_length: 0.5625 in}
    checks: {protrusion: warning, locking-engaged: fail, run-out: fail}
  - name: a rated insert
    like: bracket
    change:
      bolt.shank_length: 0.5 in
      tapped: {material: 6061-T6, engagement: 0.375 in, rated_tension: 6000 lbf}
      attestations.4: {rule: nasa-std-5020b/length-and-grip, by: Design office, date: 2025-03-11}
      attestations.5: {rule: nasa-std-5020b/tapped-part, by: Stress office, date: 2025-03-11}
    verdict: compliant
    checks: {run-out: pass, bolt-breaks-first: pass, length-and-grip: pass, tapped-part: pass}
  - name: a short thread in aluminium
    like: bracket
    change: {tapped: {material: 6061-T6, engagement: 0.2 in}}
    checks: {ultimate-tension: fail, bolt-breaks-first: warning, length-and-grip: not-evaluated, tapped-part: not-evaluated}
  - name: a metric screw in a blind hole
    like: bracket
    change:
      bolt: {thread: M6, grade: A2-70, head: socket, length: 25 mm}
      tapped: {material: 7075-T6, engagement: 9 mm, thread_depth: 12 mm}
      clamp.hole_diameter: 6.4 mm
    values: {bolt_allowable: 14086 N}
    checks: {blind-hole: pass, bolt-length: pass, thread-run-out: pass}
  - name: a screw that bottoms
    like: a metric screw in a blind hole
    change: {tapped.thread_depth: 9 mm}
    checks: {blind-hole: fail}
  - name: a bolt that misses its nut, of a low grade
    like: bracket
    change: {bolt.length: 0.7 in, bolt.shank_length: 0.625 in, nut.grade: SAE 2}
    checks: {bolt-length: fail, full-nut: warning, nut-filled: fail, thread-run-out: fail, nut-class: fail}
  - name: a nut that suits its bolt
    like: bracket
    change: {bolt: {thread: 1/4-28, grade: SAE 8, head: hex, length: 1 in}, nut.grade: SAE 8}
    checks: {full-nut: pass, nut-filled: pass, nut-class: pass}
  - name: attested near an edge and in the cold
    like: bracket
    change:
      clamp.parts.1.edge_distance: 0.3 in
      loads.1.temperature: -40 degC
      attestations.4: {rule: nasa-std-5020b/lug-analysis, by: Stress office, date: 2025-03-11}
      attestations.5: {rule: nasa-std-5020b/strength-at-temperature, by: Stress office, date: 2025-03-11}
    verdict: compliant
    checks: {lug-analysis: pass, strength-at-temperature: pass}
  - name: attested as not met
    like: bracket
    change: {attestations.1.met: no, attestations.2.met: no, attestations.3.met: no}
    checks: {preload-tests: fail, fatigue: fail, hardware: fail}
