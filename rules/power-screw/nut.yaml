# The pressure on the flanks, and the limits beyond which it no longer tells the whole story.
format: boltproof-library/1
refusals:
  - field: nut.height
    require: nut.height >= screw.pitch
    text: The nut is lower than one thread. Correct its height or the pitch.
demands:
  - {field: nut.allowable_pressure}
failure_modes:
  - {id: flank-wear, title: Wear of the flanks}
  - id: thread-stripping
    title: Stripping of the thread
    when: given(nut.height) and given(case.axial) and given(screw.yield_strength) and flank_pressure > stripping_share * screw.yield_strength
    advice: It needs a check where the flank pressure nears the screw's strength. Use a higher nut or a larger screw.
  - id: nut-heating
    title: Overheating of the nut
    when: given(nut.height) and given(case.axial) and given(case.speed) and flank_pressure * sliding_speed > rubbing_limit
    advice: It needs a check where pressure times sliding speed is high. Lower one of them, or ask the nut's maker.
  - id: uneven-nut
    title: Wear of the first threads of a very high nut
    when: given(nut.height) and nut_height > greatest_height * diameter and required_nut_height > greatest_height * diameter
    advice: The screw stretches, so the far threads carry little. Use a larger screw or a better pair of materials.
parameters:
  - id: even_height
    title: Greatest height of nut that bears evenly, in diameters
    value: 2.5
    min: 0.5
    max: 20
    tighter: lower
    cite: {source: me, clause: 5.12.2}
    standing: unconfirmed
    reading: The notes set no limit to the height. This one is ours.
  - id: greatest_height
    title: Greatest height of nut that can be counted on, in diameters
    value: 4
    min: 0.5
    max: 20
    tighter: lower
    cite: {source: me, clause: 5.12.2}
    standing: unconfirmed
    reading: Where the load needs more than this height of ours, we leave the wear open.
  - id: stripping_share
    title: Flank pressure up to which the screw's thread needs no check, over the yield strength
    value: 0.2
    min: 0.01
    max: 1
    tighter: lower
    cite: {source: me, clause: 5.12.2}
    standing: unconfirmed
    reading: The notes do not check the thread itself. A square one is bent to three times the pressure, hence this share.
  - id: rubbing_limit
    title: Pressure times sliding speed up to which the allowable pressure is trusted
    value: 5 MPa*m/s
    min: 0.01 MPa*m/s
    max: 100 MPa*m/s
    tighter: lower
    cite: {source: me, clause: 5.12.2}
    standing: unconfirmed
    reading: The notes leave heat out. This bound is ours, for a lubricated metal nut.
values:
  - {id: nut_height, title: Height of the nut, symbol: m, unit: mm, stated: nut.height}
  - {id: allowed_pressure, title: Allowable pressure on the flanks, symbol: p_em, unit: MPa, stated: nut.allowable_pressure}
  - id: flank_pressure
    title: Pressure on the flanks
    symbol: p
    unit: MPa
    formula: axial_load * pitch / (pi * pitch_diameter * flank_overlap * nut_height)
    cite: {source: me, clause: 5.11.1.4}
    standing: printed
  - id: required_nut_height
    title: Least height of the nut
    symbol: m_min
    unit: mm
    formula: axial_load * pitch / (pi * pitch_diameter * flank_overlap * allowed_pressure)
    cite: {source: me, clause: 5.11.1.4}
    standing: printed
  - id: sliding_speed
    title: Sliding speed of the flanks
    symbol: v
    unit: m/s
    when: given(case.speed)
    formula: case.speed.max / 1 [rad] * pitch_diameter / (2 * cos(helix_angle))
rules:
  - id: flank-pressure
    title: Pressure on the flanks
    reason: The flanks slide under load, so wear sets the size of the nut.
    require: flank_pressure <= allowed_pressure
    answers: [flank-wear]
    advice: Use a higher nut, a larger screw or a better pair of materials.
    cite: {source: me, clause: 5.12.2}
    standing: printed
  - id: nut-height
    title: Height that the nut needs
    reason: The screw stretches, so the far threads of a high nut carry little.
    severity: advisory
    when: given(nut.height) and nut_height > even_height * diameter
    require: required_nut_height <= even_height * diameter
    advice: Use a larger screw or a better pair of materials.
    cite: {source: me, clause: 5.12.2}
    standing: unconfirmed
