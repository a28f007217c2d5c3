# Neither the bolt's thread nor the nut's or tapped one strips, and the nut's grade suits the bolt.
# The including pack defines `thread_load`, the highest tension in the bolt (for each load case or not), and `diameter`, `pitch`
# and `thread_form`, as library/threads and library/flange-bolting do. A full standard nut needs none of it.
format: boltproof-library/1
include: [library/thread-capacity, library/head-strength]
corrections:
  - version: "2"
    wrong: A low or weak nut, or a short or soft tapped thread, could pass although it strips under the bolt's load.
    touches: Joints with a tapped part, and those that state the nut's height, material or strength.
    unsafe: yes
    rules: [thread-stripping]
values:
  - id: allowed_thread_load
    title: Load that the weaker thread may carry
    symbol: F_thr
    unit: N
    when: given(tapped) or (given(nut) and nut_is_special)
    cases:
      - when: given(tapped) or given(nut.material) or given(nut.yield_strength)
        formula: stripping_load / stripping_safety
        cite: {source: vdi_threads, clause: R11}
      - formula: stripping_load
    cite: {source: nut_standards, clause: proof loads and mating bolts}
    standing: confirmed
rules:
  - id: thread-stripping
    title: Stripping of the threads
    reason: A thread strips without warning, and often only in part, so that the joint looks tight and holds nothing.
    when: given(tapped) or (given(nut) and nut_is_special)
    require: thread_load <= allowed_thread_load
    answers: [stripping]
    advice: Use a full nut, engage more thread, choose a stronger material or a thread insert, or lower the preload.
    cite: {source: vdi_threads, clause: R11}
    standing: confirmed
cannot_matter:
  - what: [stripping]
    when: given(nut) and not nut_is_special
    because: A full nut of the bolt's class holds until the bolt itself breaks.
