# The endurance amplitude of a standard bolt, after Cıvatalar.
format: boltproof-library/1
include: [library/threads, library/handbook-coating, library/other-endurance]
parameters:
  - id: fatigue_safety
    title: Safety factor against fatigue
    symbol: S_D
    value: 1.0
    min: 1
    max: 20
    tighter: higher
    cite: {source: civ, clause: eq. 33}
    standing: printed
  - id: endurance_cycles
    title: Load cycles for which the endurance amplitude holds
    symbol: N_D
    value: 2000000
    min: 1000
    max: 1000000000
    tighter: lower
    cite: {source: civ, clause: F(48) and F(49)}
    standing: printed
tables:
  - id: endurance_amplitudes
    title: Endurance amplitude of standard bolts, by when the thread was rolled
    cite: {source: civ, clause: table 19}
    standing: printed
    reading: A size between two of the table's ranges takes the lower amplitude.
    keys:
      - {name: grade}
      - {name: diameter, match: band, unit: mm}
    columns: {before: MPa, after: MPa}
    rows:
      - [4.6 | 5.6, x < 8, 50, ~]
      - [4.6 | 5.6, 8 <= x <= 12, 40, ~]
      - [4.6 | 5.6, x > 12, 35, ~]
      - [8.8 | 9.8 | 10.9 | 12.9, x < 8, 60, 100]
      - [8.8 | 9.8 | 10.9 | 12.9, 8 <= x <= 12, 50, 90]
      - [8.8 | 9.8 | 10.9 | 12.9, 12 < x <= 20, 40, 70]
      - [8.8 | 9.8 | 10.9 | 12.9, x > 20, 35, 60]
    note: The amplitudes for rolling after heat treatment are printed for 10.9 and 12.9. For 8.8 and 9.8 they only cap F(49).
values:
  - id: formula_endurance
    title: Endurance amplitude by the formula
    symbol: σ_G,F
    unit: MPa
    formula: 0.75 * (180 [N/mm] / diameter + 52 [MPa])
    cite: {source: civ, clause: F(48)}
    standing: reproduced
  - id: standard_endurance
    title: Endurance amplitude of a thread rolled before heat treatment
    symbol: σ_G,IS
    unit: MPa
    cases:
      - when: given(bolt.cut_thread) and bolt.cut_thread
        formula: unknown("The listed endurance is that of a rolled thread. For a cut one, state bolt.endurance_amplitude.")
      - when: listed(endurance_amplitudes[bolt.grade, diameter].before)
        formula: min(endurance_amplitudes[bolt.grade, diameter].before, formula_endurance)
      - when: bolt_metal == "steel"
        formula: min(endurance_amplitudes["4.6", diameter].before, formula_endurance)
        assumption: A steel bolt that the table does not list endures what the table's weakest class does.
        basis: usual-practice
        standing: printed
      - when: bolt_metal == "austenitic-steel"
        formula: stainless_endurance
        standing: unconfirmed
      - formula: unknown("The handbook gives no endurance amplitude for this grade. State bolt.endurance_amplitude.")
    reading: The source gives a table and a formula. We take the lower.
    cite: {source: civ, clause: table 19 and F(48)}
    standing: reproduced
  - id: life_factor
    title: Gain in endurance for a limited life
    symbol: k_N
    cases:
      - when: not given(case.cycles)
        formula: "1"
        assumption: The number of load cycles is unlimited.
        basis: safe-side
      - formula: cbrt(endurance_cycles / min(case.cycles, endurance_cycles))
    cite: {source: civ, clause: F(48) and F(49)}
    standing: printed
