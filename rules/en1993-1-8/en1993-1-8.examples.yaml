format: boltproof-examples/1
examples:
  - name: lap splice
    starter: yes
    source: Constructed, and calculated separately
    joint:
      bolt: {thread: M20, grade: "8.8"}
      connection: {shear_category: A, exposure: sheltered, member: tension, rows: 2, lines: 2, pitch: 70 mm, gauge: 70 mm}
      clamp:
        slip_planes: 1
        parts:
          - {material: S355, thickness: 10 mm, end_distance: 40 mm, edge_distance: 35 mm}
          - {material: S355, thickness: 12 mm, end_distance: 40 mm, edge_distance: 35 mm}
      loads: [{name: design, axial_total: 0 kN, transverse_total: 240 kN}]
      attestations:
        - {rule: net-section, by: Design office, date: 2026-01-15}
        - {rule: block-tearing, by: Design office, date: 2026-01-15}
    verdict: compliant
    values: {hole_diameter: 22 mm, shear_resistance: 94.08 kN, bearing_resistance: 118.79 kN}
    checks:
      limit-states: not-applicable
      plates: pass
      hole-size: pass
      end-distance: pass
      edge-distance: pass
      least-pitch: pass
      least-gauge: pass
      shear: pass
      bearing: pass
      net-section: pass
      block-tearing: pass
      prying: not-applicable
      slip: not-applicable
      greatest-spacing: not-applicable

  - name: not attested
    like: lap splice
    change: {attestations: ~}
    verdict: incomplete
    checks: {net-section: not-evaluated, block-tearing: not-evaluated}

  - name: overloaded in shear
    like: lap splice
    change: {loads.1.transverse_total: 480 kN}
    checks: {shear: fail, bearing: fail}

  - name: several static cases
    like: lap splice
    change:
      loads: [{axial_total: 100 kN, transverse_total: 200 kN}, {axial_total: 300 kN, transverse_total: -50 kN}]
      attestations:
        - {rule: net-section, by: Design office, date: 2026-01-15}
        - {rule: block-tearing, by: Design office, date: 2026-01-15}
        - {rule: prying, by: Design office, date: 2026-01-15}
    verdict: compliant
    checks: {prying: pass}

  - name: M20 in S355
    source: Tata Steel, Blue Book, bolt tables. The plate's strength and the hole are inferred
    published: yes
    joint:
      bolt: {thread: M20, grade: "8.8"}
      connection: {shear_category: A, exposure: sheltered, member: tension, rows: 2, lines: 2, pitch: 60 mm, gauge: 60 mm}
      clamp:
        parts:
          - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 40 mm, edge_distance: 30 mm}
          - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 40 mm, edge_distance: 30 mm}
      loads: [{axial_per_bolt: 10 kN, transverse_per_bolt: 20 kN}]
    values: {tension_resistance: 141 kN, shear_resistance: 94.1 kN, bearing_resistance: 96.5 kN}

  - name: M12 in S355
    source: Tata Steel, Blue Book, bolt tables. The plate's strength and the hole are inferred
    published: yes
    like: M20 in S355
    change:
      bolt.thread: M12
      connection.pitch: 35 mm
      connection.gauge: 40 mm
      clamp.hole_diameter: 14 mm
      clamp.parts:
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 25 mm, edge_distance: 20 mm}
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 25 mm, edge_distance: 20 mm}
    values: {tension_resistance: 48.6 kN, shear_resistance: 27.5 kN, bearing_resistance: 60.5 kN}
    checks: {wide-hole: fail}

  - name: M16 in S355
    source: Tata Steel, Blue Book, bolt tables. The plate's strength and the hole are inferred
    published: yes
    like: M20 in S355
    change:
      bolt.thread: M16
      connection.pitch: 65 mm
      connection.gauge: 55 mm
      clamp.hole_diameter: 18 mm
      clamp.parts:
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 50 mm, edge_distance: 30 mm}
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 50 mm, edge_distance: 30 mm}
    values: {tension_resistance: 90.4 kN, shear_resistance: 60.3 kN, bearing_resistance: 139 kN}

  - name: M24 in S355
    source: Tata Steel, Blue Book, bolt tables. The plate's strength and the hole are inferred
    published: yes
    like: M20 in S355
    change:
      bolt.thread: M24
      connection.pitch: 70 mm
      connection.gauge: 70 mm
      clamp.hole_diameter: 26 mm
      clamp.parts:
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 50 mm, edge_distance: 35 mm}
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 50 mm, edge_distance: 35 mm}
    values: {tension_resistance: 203 kN, shear_resistance: 136 kN, bearing_resistance: 120 kN}

  - name: M30 in S355
    source: Tata Steel, Blue Book, bolt tables. The plate's strength and the hole are inferred
    published: yes
    like: M20 in S355
    change:
      bolt.thread: M30
      connection.pitch: 115 mm
      connection.gauge: 100 mm
      clamp.hole_diameter: 33 mm
      clamp.parts:
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 90 mm, edge_distance: 50 mm}
        - {tensile_strength: 470 MPa, thickness: 10 mm, end_distance: 90 mm, edge_distance: 50 mm}
    values: {tension_resistance: 323 kN, shear_resistance: 215 kN, bearing_resistance: 256 kN}

  - name: fin plate
    source: Steel Buildings in Europe, Part 5, example 3.4, which rounds its factors to two decimals. The lever is inferred
    published: yes
    joint:
      bolt: {thread: M20, grade: "8.8"}
      connection: {shear_category: A, exposure: sheltered, member: tension}
      pattern: {rectangle: {columns: 2, rows: 5, pitch_x: 60 mm, pitch_y: 70 mm}}
      clamp:
        parts: [{material: S275, thickness: 10 mm, end_distance: 40 mm, edge_distance: 50 mm}]
      loads: [{force: {y: -350 kN}, at: {x: 80 mm}}]
    tolerance_percent: 1
    values: {shear_resistance: 94 kN, bearing_resistance: 89 kN, cross_bearing#1: 114 kN}
    checks: {plates: not-evaluated}

  - name: fin plate just below its bearing resistance of 600.4 kN
    like: fin plate
    change: {loads.1.force.y: -599 kN}
    checks: {bearing: pass, shear: fail}

  - name: fin plate just above it
    like: fin plate
    change: {loads.1.force.y: -602 kN}
    checks: {bearing: fail}

  - name: column splice with packing
    source: Steel Buildings in Europe, Part 5, example 5.4, which rounds its factors to two decimals
    published: yes
    joint:
      bolt: {thread: M20, grade: "8.8"}
      connection: {shear_category: A, exposure: sheltered, member: compression, rows: 2, lines: 2, pitch: 160 mm, gauge: 150 mm}
      clamp:
        parts:
          - {material: S275, thickness: 12 mm, end_distance: 40 mm, edge_distance: 55 mm}
          - {kind: packing, thickness: 30 mm}
          - {material: S275, thickness: 20 mm, end_distance: 40 mm, edge_distance: 55 mm}
      loads: [{transverse_total: 200 kN}]
    tolerance_percent: 1
    values: {packing_factor: 0.72, shear_resistance: 68 kN, bearing_resistance: 126 kN}
    checks: {greatest-spacing: pass, plate-buckling: not-evaluated, block-tearing: not-applicable, net-section: not-evaluated}

  - name: column splice that is also pulled
    like: column splice with packing
    change: {loads: [{transverse_total: 200 kN}, {transverse_total: -80 kN}]}
    checks: {block-tearing: not-evaluated, net-section: not-evaluated}

  - name: preloaded splice
    source: Constructed, and calculated separately
    like: lap splice
    change:
      bolt.grade: "10.9"
      connection.shear_category: C
      connection.net_area: 1920 mm^2
      clamp.slip_planes: 2
      clamp.surface_class: B
      clamp.parts:
        - {standard: ISO 7089}
        - {material: S355, thickness: 10 mm, end_distance: 40 mm, edge_distance: 35 mm}
        - {material: S355, thickness: 16 mm, end_distance: 40 mm, edge_distance: 35 mm}
        - {material: S355, thickness: 10 mm, end_distance: 40 mm, edge_distance: 35 mm}
        - {standard: ISO 7089}
    verdict: compliant
    values: {preload: 171.5 kN, bearing_resistance: 118.79 kN, bolt_bearing: 190.06 kN, net_resistance: 681.6 kN}
    checks: {slip: pass, preload-class: pass, net-yield: pass, net-section: pass, shear: not-applicable}

  - name: M20 10.9, preloaded
    source: Two calculation sheets on the web, by Evo Design and by FrameAI
    published: yes
    like: preloaded splice
    change: {bolt.thread: M20}
    values: {slip_resistance: 109.76 kN, design_preload: 155.91 kN, tension_resistance: 176.4 kN}

  - name: slip with tension
    source: Constructed, and calculated separately
    like: preloaded splice
    change: {loads: [{axial_per_bolt: 50 kN, transverse_per_bolt: 90 kN}], connection.net_area: 1000 mm^2}
    values: {slip_resistance: 84.16 kN}
    checks: {slip: fail, net-yield: fail, prying: not-evaluated}

  - name: category B
    source: Constructed, and calculated separately
    like: preloaded splice
    change:
      connection.shear_category: B
      connection.net_area: ~
      loads: [{name: design, transverse_per_bolt: 170 kN}, {name: use, transverse_per_bolt: 120 kN, limit_state: serviceability}]
      attestations:
        - {rule: net-section, by: Design office, date: 2026-01-15}
        - {rule: block-tearing, by: Design office, date: 2026-01-15}
    verdict: compliant
    values: {slip_resistance: 124.73 kN}
    checks: {slip@use: pass, slip@design: not-applicable, shear@design: pass}

  - name: category B without a case of service
    like: category B
    change: {loads: [{transverse_per_bolt: 100 kN}]}
    verdict: incomplete
    checks: {limit-states: not-evaluated}

  - name: category B without an ultimate case
    like: category B
    change: {loads: [{transverse_per_bolt: 100 kN, limit_state: serviceability}]}
    verdict: incomplete
    checks: {limit-states: not-evaluated}

  - name: class 5.6, preloaded too little
    like: preloaded splice
    change: {bolt.grade: "5.6", tightening: {min_preload: 60 kN}}
    checks: {preload-class: fail, stated-preload: fail}

  - name: full preload, bolt and nut stated
    like: preloaded splice
    change: {tightening: {min_preload: 172 kN}, nut: {grade: "10"}, bolt.length: 70 mm}
    verdict: compliant
    checks: {stated-preload: pass, nut-height: pass, nut-class: pass, bolt-length: pass, thread-run-out: pass, nut-filled: pass}

  - name: thin nut
    like: lap splice
    change: {nut: {style: thin}}
    checks: {nut-height: fail}

  - name: slots along the load
    source: Constructed, and calculated separately
    like: preloaded splice
    change: {clamp.hole: long-slot-along}
    verdict: incomplete
    values: {slip_resistance: 69.15 kN}
    checks: {slot-bearing: not-evaluated, bearing: not-applicable}

  - name: slots across the load
    source: Constructed, and calculated separately
    like: lap splice
    change: {clamp.hole: short-slot-across}
    verdict: compliant
    values: {bearing_resistance: 71.27 kN}

  - name: a hole that is oversized without saying so
    source: Constructed, and calculated separately
    like: lap splice
    change: {clamp.hole_diameter: 24 mm, loads.1.axial_total: 40 kN}
    values: {bearing_resistance: 83.05 kN}
    checks: {hole-size: pass, hole-washers: not-evaluated}

  - name: a hole beyond the oversized one
    like: lap splice
    change: {clamp.hole_diameter: 26 mm}
    checks: {hole-size: fail}

  - name: M12 in a wide hole of a thin plate
    like: lap splice
    change: {bolt.thread: M12, clamp.hole_diameter: 14 mm, clamp.parts.1.thickness: 3 mm, clamp.parts.1.end_distance: 25 mm}
    checks: {wide-hole: pass}

  - name: long joint
    source: Constructed, and calculated separately
    like: lap splice
    change: {connection.rows: 11}
    values: {long_joint_factor: 0.9, shear_resistance: 84.67 kN}

  - name: single lap with one row
    source: Constructed, and calculated separately
    like: lap splice
    change: {connection.rows: 1, connection.pitch: ~, clamp.parts.1.end_distance: 60 mm, clamp.parts.2.end_distance: 60 mm}
    values: {bearing_resistance: 117.6 kN}
    checks: {lap-washers: not-evaluated, least-pitch: not-applicable}

  - name: shear and tension
    source: Constructed, and calculated separately
    like: lap splice
    change: {loads: [{axial_per_bolt: 80 kN, transverse_per_bolt: 50 kN}]}
    values: {interaction: 0.9364}
    checks: {interaction: pass, tension: pass, punching: pass}

  - name: each load alone would pass
    like: lap splice
    change: {loads: [{axial_per_bolt: 100 kN, transverse_per_bolt: 60 kN}]}
    checks: {interaction: fail, tension: pass, shear: pass}

  - name: overloaded in tension
    like: lap splice
    change: {loads: [{axial_per_bolt: 150 kN}], clamp.parts.2.thickness: 6 mm}
    checks: {tension: fail, punching: fail, block-tearing: not-applicable}

  - name: holes too close
    like: lap splice
    change: {connection.pitch: 48 mm, connection.gauge: 52 mm, clamp.parts.1.end_distance: 26 mm, clamp.parts.2.edge_distance: 26 mm}
    checks: {least-pitch: fail, least-gauge: fail, end-distance: fail, edge-distance: fail, bearing: not-evaluated}

  - name: exposed
    like: lap splice
    change: {connection.exposure: exposed}
    verdict: compliant
    checks: {greatest-distance: pass, greatest-spacing: pass}

  - name: exposed, with holes too far apart
    like: exposed
    change: {connection.pitch: 145 mm, clamp.parts.2.end_distance: 85 mm}
    checks: {greatest-distance: fail, greatest-spacing: fail}

  - name: a range of load, and great compression
    like: lap splice
    change: {loads.1.axial_total: {min: -900 kN, max: 0 kN}}
    verdict: incomplete
    checks: {static-load: not-evaluated, contact: not-evaluated}

  - name: a strut with one row of bolts in slots, all attested
    like: lap splice
    change:
      connection: {shear_category: A, exposure: sheltered, member: compression, rows: 1, lines: 2, gauge: 70 mm}
      clamp.hole: short-slot-along
      loads: [{axial_per_bolt: {min: 0 kN, max: 10 kN}, transverse_per_bolt: 20 kN}]
      attestations:
        - {rule: static-load, by: Design office, date: 2026-01-15}
        - {rule: slot-bearing, by: Design office, date: 2026-01-15}
        - {rule: lap-washers, by: Design office, date: 2026-01-15}
        - {rule: hole-washers, by: Design office, date: 2026-01-15}
        - {rule: net-section, by: Design office, date: 2026-01-15}
        - {rule: prying, by: Design office, date: 2026-01-15}
    verdict: compliant
    checks: {static-load: pass, slot-bearing: pass, lap-washers: pass, hole-washers: pass}

  - name: column splice, attested
    like: column splice with packing
    change:
      attestations: [{rule: plate-buckling, by: Design office, date: 2026-01-15}, {rule: net-section, by: Design office, date: 2026-01-15}]
    verdict: compliant
    checks: {plate-buckling: pass}

  - name: a short bolt with a long shank, in a weak nut
    like: lap splice
    change: {bolt.length: 30 mm, bolt.shank_length: 25 mm, nut: {grade: "5"}}
    checks: {nut-class: fail, bolt-length: fail, full-nut: warning, thread-run-out: fail, nut-filled: fail}

  - name: a bolt that fills its nut
    like: lap splice
    change: {bolt.length: 50 mm}
    verdict: compliant
    checks: {full-nut: pass}

  - name: limit states mixed up
    like: category B
    change: {loads.1.transverse_per_bolt: 80 kN}
    verdict: incomplete
    checks: {limit-states: not-evaluated}

  - name: limit states and contact attested
    like: limit states mixed up
    change:
      loads.1.axial_per_bolt: -300 kN
      attestations: [{rule: limit-states, by: Design office, date: 2026-01-15}, {rule: contact, by: Design office, date: 2026-01-15}]
    checks: {limit-states: pass, contact: pass}

  - name: thin sheet
    like: lap splice
    change: {clamp.parts.1.thickness: 2 mm}
    checks: {plates: fail}

  - name: a net area does not speak for the cover plates
    like: preloaded splice
    change: {attestations: ~}
    checks: {net-yield: pass, net-section: not-evaluated}

  - name: friction above the best class
    like: preloaded splice
    change: {clamp.surface_class: ~, clamp.interface_friction: 0.6}
    verdict: incomplete
    checks: {tested-friction: not-evaluated}

  - name: friction above the best class, attested
    like: friction above the best class
    change: {attestations: [{rule: tested-friction, by: Design office, date: 2026-01-15}]}
    checks: {tested-friction: pass}

  - name: category B whose case of service forgets the tension
    like: category B
    change: {loads.1.axial_per_bolt: 20 kN}
    checks: {limit-states: not-evaluated}

  - name: a tie whose load reverses
    like: lap splice
    change: {connection.pitch: 150 mm, loads: [{transverse_total: 200 kN}, {transverse_total: -200 kN}]}
    checks: {greatest-spacing: fail, plate-buckling: not-evaluated}
