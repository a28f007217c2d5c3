format: boltproof-library/1
sources:
  fastener_manual:
    title: Fastener Design Manual, NASA Reference Publication 1228
    short: NASA RP-1228
    author: R. T. Barrett
  pattern_forces:
    title: Bolt Pattern Force Distribution
    author: MechaniCalc
    note: A reference page at mechanicalc.com. The sharing is the statics of rigid parts, and no clause of a code.
