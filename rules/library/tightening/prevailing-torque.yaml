# What a locking feature takes of the tightening torque. The least goes with the highest preload, and the greatest with the lowest.
format: boltproof-library/1
include: [library/threads]
sources:
  iso_2320:
    title: ISO 2320, Prevailing torque steel nuts
    short: ISO 2320
    note: Not at hand. Its torques are from one copy of the table for class 04.
tables:
  - id: lock_nut_torques
    title: Greatest prevailing torque of a lock nut at its first tightening
    cite: {source: iso_2320, clause: prevailing torques}
    standing: confirmed
    reading: We use the table for every class, and interpolate for inch sizes. Nuts of class 10 and above may take more.
    keys:
      - {name: diameter, match: interpolate, unit: mm}
    columns: {torque: N*m}
    rows:
      - [3, 0.43]
      - [4, 0.9]
      - [5, 1.6]
      - [6, 3]
      - [7, 4.5]
      - [8, 6]
      - [10, 10.5]
      - [12, 15.5]
      - [14, 24]
      - [16, 32]
      - [18, 42]
      - [20, 54]
      - [22, 68]
      - [24, 80]
      - [27, 94]
      - [30, 108]
      - [33, 122]
      - [36, 136]
      - [39, 150]
values:
  - id: has_prevailing_torque
    title: A locking feature takes part of the torque
    formula: given(tightening.prevailing_torque) or (given(locking) and locking == "prevailing-torque")
    cite: {source: iso_2320, clause: prevailing torques}
    standing: confirmed
  - id: min_prevailing_torque
    title: Least prevailing torque
    symbol: M_P,min
    unit: N*m
    when: has_prevailing_torque
    cases:
      - when: given(tightening.torque) and given(tightening.above_running_torque) and tightening.above_running_torque
        formula: 0 [N*m]
        note: The stated torque is applied on top of it.
      - when: given(tightening.prevailing_torque)
        formula: tightening.prevailing_torque.min
      - formula: 0 [N*m]
        assumption: At its least, the locking feature takes none of the torque.
        basis: safe-side
    cite: {source: iso_2320, clause: prevailing torques}
    standing: confirmed
  - id: max_prevailing_torque
    title: Greatest prevailing torque
    symbol: M_P,max
    unit: N*m
    when: has_prevailing_torque
    cases:
      - when: not given(tightening.prevailing_torque) and listed(lock_nut_torques[diameter].torque)
        formula: lock_nut_torques[diameter].torque
        assumption: The locking feature takes no more torque than a standard lock nut may.
        basis: usual-practice
      - formula: tightening.prevailing_torque.max
    cite: {source: iso_2320, clause: prevailing torques}
    standing: confirmed
