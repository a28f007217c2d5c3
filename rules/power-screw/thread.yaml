# The thread's diameters and angles.
format: boltproof-library/1
refusals:
  - field: screw.pitch
    require: root_diameter > 0
    text: A thread of this pitch leaves no core. Correct the pitch or the diameter.
  - field: screw.friction
    require: helix_angle + friction_angle < 90 [deg]
    text: No torque can turn a thread so steep with this friction. Correct the friction, the pitch or the starts.
parameters:
  - id: most_starts
    title: Greatest number of starts
    symbol: z_max
    value: 4
    min: 1
    max: 50
    tighter: lower
    cite: {source: me, clause: 5.12.1}
    standing: printed
    reading: The notes give 4 or 5.
tables:
  - id: crest_clearances
    title: Clearance at the root of a trapezoidal thread
    cite: {source: civ, clause: table 10}
    standing: reproduced
    reading: The table has pitches of 1.5 to 20 mm. Between its rows we take the greater clearance, and beyond them the nearest.
    keys: [{name: pitch, match: band, unit: mm}]
    columns: {clearance: mm}
    rows:
      - [x <= 1.5, 0.15]
      - [1.5 < x <= 5, 0.25]
      - [5 < x <= 12, 0.5]
      - [x > 12, 1]
values:
  - {id: diameter, title: Diameter of the screw, symbol: d, unit: mm, stated: screw.diameter}
  - {id: pitch, title: Pitch, symbol: P, unit: mm, stated: screw.pitch}
  - id: starts
    title: Number of starts
    symbol: z
    stated: screw.starts
    formula: 1
    assumption: The thread has one start.
    basis: usual-practice
    cite: {source: civ, clause: table 10}
    standing: printed
  - id: lead
    title: Travel in one turn
    symbol: P_h
    unit: mm
    formula: starts * pitch
    cite: {source: me, clause: 5.12.1}
    standing: printed
  - id: flank_overlap
    title: Overlap of the flanks
    symbol: H_1
    unit: mm
    cases:
      - {when: screw.form == "buttress", formula: 0.75 * pitch, cite: {source: heidenhain, clause: "9.1"}, standing: confirmed}
      - {when: screw.form == "square", formula: 0.5 * pitch, cite: {source: singh, clause: chapter 9}, standing: confirmed}
      - formula: 0.5 * pitch
    cite: {source: civ, clause: table 10}
    standing: printed
  - id: pitch_diameter
    title: Pitch diameter
    symbol: d_2
    unit: mm
    cases:
      - when: screw.form == "buttress"
        formula: diameter - flank_overlap
        cite: {source: me, clause: 5.4.4}
        standing: unconfirmed
        reading: The notes give no diameters for a buttress thread. We take the middle of the overlap.
      - {when: screw.form == "square", formula: diameter - flank_overlap, cite: {source: singh, clause: chapter 9}, standing: confirmed}
      - formula: diameter - flank_overlap
    cite: {source: civ, clause: table 10}
    standing: reproduced
  - id: root_diameter
    title: Root diameter
    symbol: d_3
    unit: mm
    cases:
      - {when: screw.form == "buttress", formula: diameter - 1.73554 * pitch, cite: {source: heidenhain, clause: "9.1"}, standing: confirmed}
      - {when: screw.form == "square", formula: diameter - pitch, cite: {source: singh, clause: chapter 9}, standing: confirmed}
      - formula: diameter - pitch - 2 * crest_clearances[pitch].clearance
    cite: {source: civ, clause: table 10}
    standing: reproduced
  - id: root_area
    title: Section at the root
    symbol: A_3
    unit: mm^2
    formula: pi * root_diameter^2 / 4
    cite: {source: civ, clause: table 10}
    standing: reproduced
  - id: flank_angle
    title: Angle of the loaded flank
    symbol: γ
    unit: deg
    cases:
      - when: screw.form == "buttress"
        formula: 3 [deg]
        cite: {source: me, clause: 5.4.4}
        reading: A buttress thread is meant for a load in one direction. We take the greatest load to fall on its 3° flank.
      - {when: screw.form == "square", formula: "0 [deg]", cite: {source: kur, clause: eq. 1.17}}
      - formula: 15 [deg]
    cite: {source: me, clause: 5.4.3}
    standing: printed
  - id: helix_angle
    title: Helix angle
    symbol: φ
    unit: deg
    formula: atan(lead / (pi * pitch_diameter))
    cite: {source: me, clause: 5.10.1 and 5.12.1}
    standing: reproduced
  - id: friction_angle
    title: Friction angle, at the highest friction
    symbol: ρ'
    unit: deg
    formula: atan(screw.friction.max / cos(flank_angle))
    cite: {source: me, clause: 5.10.1}
    standing: printed
  - id: least_friction_angle
    title: Friction angle, at the lowest friction
    symbol: ρ'_min
    unit: deg
    formula: atan(screw.friction.min / cos(flank_angle))
    cite: {source: me, clause: 5.10.1}
    standing: printed
rules:
  - id: starts
    title: Number of starts
    reason: Each further start steepens the thread, which then passes the force on less well.
    severity: advisory
    require: starts <= most_starts
    utilisation: no
    advice: Use fewer starts and a coarser pitch.
    cite: {source: me, clause: 5.12.1}
    standing: printed
