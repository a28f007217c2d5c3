# Alone, the pack lists the loads of every bolt. `#2` is the second bolt.
format: boltproof-examples/1
examples:
  - name: bar on a channel
    starter: yes
    joint:
      pattern:
        rectangle: {columns: 2, rows: 2, pitch_x: 150 mm, pitch_y: 120 mm}
      loads: [{force: {y: -16 kN}, at: {x: 425 mm}}]
    source: Shigley's Mechanical Engineering Design, example 8-7, as quoted by others
    published: yes
    verdict: incomplete
    checks: {prying: not-applicable}
    values: {"max_transverse#2": 21.0 kN}
  - name: fin plate
    joint:
      pattern:
        rectangle: {columns: 2, rows: 5, pitch_x: 60 mm, pitch_y: 70 mm}
      loads: [{force: {y: -584 kN}, at: {x: 80 mm}}]
    source: Steel Buildings in Europe, Part 5, example 3.4
    note: The group resists 584 kN where its worst bolt takes 94 kN. The lever of 80 mm is inferred.
    published: yes
    values: {"max_transverse#2": 94 kN}
  - name: bracket that tilts under a transverse force
    joint:
      pattern:
        rectangle: {columns: 2, rows: 2, pitch_x: 100 mm, pitch_y: 125 mm}
        tilting_edge: {y: -87.5 mm}
        prying_factor: 1
      loads: [{force: {y: -25 kN}, at: {z: 100 mm}}]
    source: Scilab Textbook Companion 764, example 7.5
    note: The source prints the core area that these two loads need.
    published: yes
    checks: {edge-is-used: pass}
    values: {"max_axial#4": 8108.1 N, "max_transverse#4": 6250 N}
  - name: bracket that tilts under a pull
    joint:
      pattern:
        rectangle: {columns: 2, rows: 2, pitch_x: 100 mm, pitch_y: 100 mm}
        tilting_edge: {x: -100 mm}
      loads: [{force: {z: 15 kN}, at: {x: 100 mm}}]
    source: Scilab Textbook Companion 764, example 7.10
    note: The source prints the core area that this load needs.
    published: yes
    checks: {prying: not-evaluated}
    values: {"max_axial#2": 9000 N}
  - name: bracket whose edge is ten times too far
    like: bracket that tilts under a pull
    change: {pattern.tilting_edge.x: -1000 mm, loads.1.at.x: 1000 mm}
    source: constructed
    checks: {far-edge: not-evaluated}
  - name: bracket whose distant edge is attested
    like: bracket whose edge is ten times too far
    change: {attestations: [{rule: far-edge, by: Design office, date: 2026-01-15}]}
    source: constructed
    checks: {far-edge: pass}
  - name: pillar crane
    joint:
      pattern:
        circle: {count: 16, diameter: 2000 mm}
        tilting_edge: {x: -1125 mm}
      loads: [{force: {z: -50 kN}, at: {x: -7500 mm}}]
      attestations: [{rule: prying, by: Design office, date: 2026-01-15}]
    source: Scilab Textbook Companion 764, example 7.12
    note: The source prints the core area that this load needs.
    published: yes
    checks: {prying: pass}
    values: {"max_axial#1": 23976.8 N}
  - name: pillar crane whose bolts are tightened
    like: pillar crane
    change: {tightening: {method: torque-wrench}}
    source: constructed, and calculated separately
    checks: {edge-is-used: warning}
    values: {"max_axial#1": 43750 N}
  - name: three bolts in an L
    joint:
      pattern:
        bolts: [{x: 0 mm, y: 0 mm}, {x: 100 mm, y: 0 mm}, {x: 0 mm, y: 100 mm}]
      loads: [{force: {z: 3000 N}, at: {x: 100 mm, y: 100 mm}}]
    source: constructed; statics alone fixes the loads of three bolts
    values: {"max_axial#1": -3000 N, "max_axial#2": 3000 N, "max_axial#3": 3000 N}
  - name: three bolts in an L, with prying
    like: three bolts in an L
    change: {pattern.prying_factor: 1.3}
    source: constructed, and calculated separately
    values: {"max_axial#1": -3000 N, "max_axial#2": 3900 N}
  - name: slanted line
    joint:
      pattern:
        bolts: [{x: 0 mm, y: 0 mm}, {x: 30 mm, y: 40 mm}, {x: 90 mm, y: 120 mm}]
      loads: [{force: {z: 1400 N}, at: {x: 120 mm, y: 160 mm}}]
    source: constructed, and calculated separately
    values: {"max_axial#1": -600 N, "max_axial#2": 200 N, "max_axial#3": 1800 N}
  - name: line of bolts in shear
    joint:
      pattern:
        rectangle: {columns: 3, rows: 1, pitch_x: 75 mm}
      loads: [{force: {y: -5000 N}, at: {x: 305 mm}}]
    source: constructed, and calculated separately
    values: {"max_transverse#3": 11833.3 N}
  - name: force and moment about every axis
    joint:
      pattern:
        bolts: [{x: -5 in, y: 4 in}, {x: -5 in, y: -4 in}, {x: 5 in, y: 4 in}, {x: 5 in, y: -4 in}]
      loads:
        - force: {x: 250 lbf, y: 100 lbf, z: 1000 lbf}
          moment: {x: -250 lbf*in, y: 250 lbf*in, z: 1000 lbf*in}
          at: {x: 0 in, y: 0 in, z: 5 in}
    source: the inputs of MechaniCalc's first validation case, calculated separately
    values:
      "max_axial#1": 278.125 lbf
      "max_axial#2": 371.875 lbf
      "max_axial#3": 128.125 lbf
      "max_axial#4": 221.875 lbf
      "shear_x#1": 38.110 lbf
      "shear_x#2": 86.890 lbf
      "shear_y#1": -5.488 lbf
      "shear_y#3": 55.488 lbf
