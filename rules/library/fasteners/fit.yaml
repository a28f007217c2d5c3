# All of library/shank-fit, and the bolt's tip in a blind hole.
format: boltproof-library/1
include: [library/shank-fit]
parameters:
  - id: unfinished_pitches
    title: Pitches at the bottom of a blind hole that no tap finishes
    symbol: k_tap
    value: 2.6
    min: 1
    max: 10
    tighter: higher
    cite: {source: civ, clause: table 16}
    standing: printed
    reading: We take the least of the table's short run-outs, for every pitch.
values:
  - id: tip_depth
    title: Depth of the bolt's tip in the tapped part
    symbol: l_t
    unit: mm
    when: given(tapped.thread_depth) or given(tapped.hole_depth)
    formula: tapped.engagement if given(bolt.head) and bolt.head == "stud" else reach
    cite: {source: civ, clause: table 16}
    standing: printed
  - id: usable_depth
    title: Depth of full thread in the blind hole
    symbol: t_u
    unit: mm
    when: given(tapped.thread_depth) or given(tapped.hole_depth)
    cases:
      - when: not given(tapped.hole_depth)
        formula: tapped.thread_depth
      - when: given(tapped.thread_depth)
        formula: min(tapped.thread_depth, tapped.hole_depth - pitch)
        reading: The tip stays at least one pitch clear of the bottom.
      - formula: tapped.hole_depth - unfinished_pitches * pitch
        assumption: The hole is tapped as deep as a short run-out allows.
        basis: usual-practice
    cite: {source: civ, clause: table 16}
    standing: printed
rules:
  - id: blind-hole
    title: The bolt does not bottom in its blind hole
    reason: A bolt that meets the end of the tapped thread takes the torque at its tip, and the parts stay loose.
    when: given(tapped.thread_depth) or given(tapped.hole_depth)
    require: tip_depth <= usable_depth
    utilisation: no
    advice: Use a shorter bolt, add a washer, or drill and tap deeper.
    cite: {source: civ, clause: table 16}
    standing: printed
not_covered:
  - Whether a bolt bottoms in a blind hole, unless the document states tapped.thread_depth or tapped.hole_depth.
