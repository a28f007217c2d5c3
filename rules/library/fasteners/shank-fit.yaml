# The bolt's shank and thread end where they must. The including pack defines nothing. It gains the rules of
# library/handbook-bolt-length too, and may read `thread_in_shear_plane`.
format: boltproof-library/1
include: [library/handbook-bolt-length]
corrections:
  - version: "2"
    wrong: A bolt passed although its plain shank would jam in the nut or the tapped hole before the parts were clamped.
    touches: Joints whose bolt stands out of the parts by more than a standard bolt's length of thread.
    unsafe: yes
    rules: [thread-run-out]
  - version: "2"
    wrong: A bolt that filled little more than half of its nut drew only a warning.
    touches: Joints whose bolt stands out of the parts by less than 0.8 diameters.
    unsafe: yes
    rules: [nut-filled]
values:
  - id: unthreaded_length
    title: Length from the head to the full thread
    symbol: l_g
    unit: mm
    when: given(bolt.length) or given(bolt.shank_length) or given(bolt.sections)
    cases:
      - when: given(bolt.shank_length) or given(bolt.sections) or (given(bolt.head) and bolt.head == "stud")
        formula: shank_length
      - when: bolt.length - threaded_length <= diameter
        formula: 0 [mm]
        reading: A bolt that would have less than one diameter of plain shank is made with thread up to its head.
      - formula: bolt.length - threaded_length
    cite: {source: civ, clause: tables 12 and 13}
    standing: printed
  - id: room_for_shank
    title: Length that the plain shank may take up
    symbol: l_g,max
    unit: mm
    when: given(clamp.parts) and (given(bolt.length) or given(bolt.shank_length) or given(bolt.sections))
    cases:
      - when: given(bolt.shank_length) or given(bolt.sections)
        formula: clamp_length
      - when: given(bolt.head) and bolt.head == "heavy-hex" and reach > 1.5 * diameter
        formula: >-
          unknown("A heavy hex structural bolt has a short thread, and one of this length may jam in its nut. Use a shorter
          bolt, or state bolt.shank_length.")
      - when: unthreaded_length <= clamp_length
        formula: clamp_length
      - formula: >-
          unknown("A standard bolt of this length has a plain shank longer than the clamp length, so it would jam in the nut or
          the tapped hole. Use a shorter bolt, or state bolt.shank_length, which is 0 mm for a fully threaded screw.")
    cite: {source: civ, clause: "example 1, II.3"}
    standing: printed
  - id: nut_reach
    title: Length of bolt that is left for the nut
    symbol: l_n
    unit: mm
    when: given(bolt.length) and given(clamp.parts) and (not given(tapped) or (given(bolt.head) and bolt.head == "stud"))
    formula: bolt.length - clamp_length - tapped.engagement if given(tapped) else reach
    cite: {source: civ, clause: "example 1, II.3"}
    standing: printed
  - id: filled_nut_height
    title: Height of the nut that the bolt fills
    symbol: m_f
    unit: mm
    when: given(nut)
    formula: max(min(nut_height, nut_reach), 0) if given(bolt.length) and given(clamp.parts) else nut_height
  - id: far_plate
    title: Place in the stack of the last plate
    when: given(clamp.parts) and (given(bolt.length) or given(bolt.shank_length) or given(bolt.sections))
    formula: max(position(part) for part in clamp.parts if not given(part.kind) or part.kind in ("plate", "packing"))
  - id: shear_plane_depth
    title: Distance from the head to the furthest shear plane
    symbol: l_τ
    unit: mm
    when: given(clamp.parts) and (given(bolt.length) or given(bolt.shank_length) or given(bolt.sections))
    cases:
      - when: given(tapped) or count(part for part in clamp.parts if not given(part.kind) or part.kind in ("plate", "packing")) < 2
        formula: clamp_length
      - formula: clamp_length - sum(part_thickness[part] for part in clamp.parts if position(part) >= far_plate)
  - id: thread_in_shear_plane
    title: The bolt's thread lies in a shear plane
    cases:
      - when: given(bolt.shank_length) or given(bolt.sections)
        formula: unthreaded_length < shear_plane_depth
      - when: not (given(bolt.fitted) and bolt.fitted)
        formula: "true"
        assumption: The bolt may be threaded up to its head, so its thread is taken to lie in the shear plane.
        basis: safe-side
      - when: given(bolt.length) and given(clamp.parts)
        formula: shank_length < shear_plane_depth
        assumption: The fitted bolt has the standard length of thread.
        basis: usual-practice
      - formula: "false"
        assumption: The fitted shank spans every shear plane.
        basis: usual-practice
    cite: {source: me, clause: "5.11.2.2"}
    standing: printed
rules:
  - id: thread-run-out
    title: The plain shank ends within the clamped parts
    reason: A nut or tapped thread that meets the end of the bolt's thread takes the torque, and the parts stay loose.
    when: given(clamp.parts) and (given(bolt.length) or given(bolt.shank_length) or given(bolt.sections))
    require: unthreaded_length <= room_for_shank
    utilisation: no
    answers: [fit]
    advice: Use a shorter bolt or a fully threaded screw, or add a washer.
    cite: {source: civ, clause: "example 1, II.3"}
    standing: printed
  - id: nut-filled
    title: The bolt holds in enough of its nut
    reason: A nut that its bolt fills only in part is a thin nut, and strips.
    when: given(bolt.length) and given(clamp.parts) and (not given(tapped) or (given(bolt.head) and bolt.head == "stud"))
    require: nut_reach >= min(nut_height, full_nut_ratio * diameter)
    utilisation: no
    advice: Use a longer bolt.
    cite: {source: nut_standards, clause: nuts of full loadability}
    standing: confirmed
refusals:
  - field: bolt.head
    require: >-
      bolt.head != "countersunk" or given(clamp.countersink_depth) or first(part_thickness[part] for part in clamp.parts) > head_height
    text: The countersunk head is deeper than the first part, so it cannot clamp that part. Use a smaller screw or a thicker part.
