# What a joint need not answer while its axial load holds still.
format: boltproof-library/1
include: [library/handbook-loads, library/load-swing]
corrections:
  - version: "2"
    wrong: A load that comes and goes between two load cases was not checked for fatigue.
    touches: Joints whose load cases differ in their axial load.
    unsafe: yes
    rules: [fatigue-between-cases]
cannot_matter:
  - what: [loads.pressure]
    when: case.pressure.max <= 0 and case.pressure.min >= -1.1 [bar]
    because: A vacuum pulls the joint shut, and we take no credit for it.
  - what: [bolt.endurance_amplitude]
    when: not load_varies and not swings_between_cases
    because: The axial load does not vary, so the bolt has no stress amplitude.
  - what: [fatigue, loads.cycles]
    when: not load_varies and not (given(bolt.fitted) and bolt.fitted) and (loaded_across or not given(case.temperature))
    because: The case has no axial load that varies, and a load across the joint does not reach a bolt in a clearance hole.
  - what: [fatigue, loads.cycles]
    when: axial_load == 0 and not load_varies and not loaded_across and not given(case.temperature)
    because: The bolt carries nothing in this case, as at the centre of a pattern that is twisted.
  - what: [loads.cycles]
    when: load_varies and given(bolt.endurance_amplitude)
    because: The stated endurance amplitude is a fatigue limit, and holds for any number of cycles.
