# Locking, length and grip, and what only a person can confirm (4.3, 4.5 to 4.7).
format: boltproof-library/1
parameters:
  - id: run_out_pitches
    title: Pitches of incomplete thread next to the shank
    symbol: k_run
    value: 2
    min: 0
    max: 5
    tighter: higher
    cite: {source: nasa, clause: "4.7.5"}
    standing: printed
rules:
  - id: locking
    title: A locking feature works without preload
    reason: A fastener that has lost its preload must still not come apart.
    require: locking in ("prevailing-torque", "mechanical", "adhesive")
    advice: Use a prevailing-torque nut or insert, a lock wire or pin, or an adhesive. A lock washer needs preload to work.
    cite: {source: nasa, clause: "4.6.1, TFSR 16"}
    standing: printed
  - id: mechanical-locking
    title: A bolt that turns in service is locked mechanically
    reason: Turning wears out a feature that works by friction or adhesion.
    when: given(bolt.turned_under_load) and bolt.turned_under_load
    require: locking == "mechanical"
    advice: Use a cotter pin or a lock wire.
    cite: {source: nasa, clause: TFSR 17}
    standing: printed
  - id: protrusion
    title: The tip stands two pitches past the nut
    severity: advisory
    reason: The first threads of a bolt are incomplete.
    when: given(bolt.length) and not given(tapped)
    require: reach >= nut_height + 2 * pitch
    utilisation: no
    advice: Use a longer bolt, or state nut.height.
    cite: {source: nasa, clause: "4.7.4"}
    standing: printed
  - id: locking-engaged
    title: Full threads engage the nut's locking feature
    reason: The feature sits at the top of the nut, and does not grip the incomplete threads at the tip.
    when: given(bolt.length) and not given(tapped) and has_prevailing_torque
    require: reach >= nut_height + 2 * pitch
    utilisation: no
    advice: Use a longer bolt, or state nut.height.
    reading: We ask for the two pitches that the standard advises.
    cite: {source: nasa, clause: "4.7.4, TFSR 23"}
    standing: printed
  - id: run-out
    title: The nut stays off the thread's run-out
    reason: A nut that meets incomplete threads takes the torque, and the parts stay loose.
    when: (given(bolt.shank_length) and bolt.shank_length > 0) or given(bolt.sections)
    require: shank_length + run_out_pitches * pitch <= clamp_length
    utilisation: no
    advice: Use a shorter grip, or add a washer. For a counterbored nut or a sunk insert, record a waiver.
    cite: {source: nasa, clause: "4.7.5, TFSR 24"}
    standing: printed
  - id: bolt-breaks-first
    title: The bolt breaks before the tapped thread strips
    severity: advisory
    reason: A stripped part costs more than a bolt, and a stripped thread can pass unseen.
    when: given(tapped)
    require: bolt_allowable <= thread_allowable
    utilisation: no
    advice: Engage more thread, or use a longer insert.
    cite: {source: nasa, clause: "4.7.4"}
    standing: printed

  - id: length-and-grip
    title: The bolt's length and grip suit the joint
    reason: >-
      Full threads must engage the locking feature, and the bolt must meet neither its run-out nor the bottom of its hole.
      The pack checks this from bolt.length, bolt.shank_length and the hole's depth, but does not know where an insert locks.
    when: >-
      not given(bolt.length)
      or (given(bolt.shear_plane) and bolt.shear_plane == "shank" and not (given(bolt.shank_length) or given(bolt.sections)))
      or (given(tapped) and (has_prevailing_torque or not (given(tapped.thread_depth) or given(tapped.hole_depth))))
    manual: yes
    cite: {source: nasa, clause: "4.7.4 and 4.7.5, TFSR 23 to 25"}
    standing: printed
  - id: preload-tests
    title: The preload data rest on tests
    reason: >-
      The nut factor or nominal preload comes from six sets of hardware or more, and any stated relaxation from a test. A single
      stated variation, or a stated pair of preloads, bounds 90 % of the preloads with 95 % confidence, or is no less than
      table 3 and the tested extremes.
      A separation-critical joint takes the greater of that bound and the extremes, from the flight lot or from three lots.
    manual: yes
    cite: {source: nasa, clause: "4.3, TFSR 6 and 7"}
    standing: printed
  - id: fatigue
    title: The fatigue life has been shown
    reason: The standard asks for it, and gives no general method.
    manual: yes
    answers: [fatigue, loads.cycles, bolt.endurance_amplitude]
    cite: {source: nasa, clause: "4.5, TFSR 15"}
    standing: printed
  - id: hardware
    title: The materials, thread forms and head fillet conform
    reason: The drawing shows that the materials meet NASA-STD-6016, the thread forms match, and the hole clears the head's fillet.
    manual: yes
    cite: {source: nasa, clause: TFSR 20 to 22}
    standing: printed
  - id: strength-at-temperature
    title: The strengths, ratings and locking feature hold at the stated temperatures
    reason: The pack has no data on how a material weakens, creeps or turns brittle.
    when: >-
      any((given(case.temperature) and not -10 [degC] <= case.temperature <= 50 [degC])
      or (given(case.bolt_temperature) and not -10 [degC] <= case.bolt_temperature <= 50 [degC]) for case in loads)
    manual: yes
    answers: [heat, loads.temperature, loads.bolt_temperature]
    reading: We ask for this outside −10 °C to 50 °C.
    cite: {source: nasa, clause: "4.4.1"}
