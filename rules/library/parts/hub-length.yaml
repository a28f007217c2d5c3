# The far end of a very long key, pin or spline carries next to nothing. A pack gives `length_exceeded`.
format: boltproof-library/1
include: [library/hub-connection]
parameters:
  - id: longest_bearing
    title: Greatest length that can be counted on, in shaft diameters
    value: 2.5
    min: 0.1
    max: 20
    tighter: lower
    cite: {source: me, clause: 4.3.2}
    standing: unconfirmed
    reading: The notes set no limit to the length. Where the torque needs more than this, we leave the pressure open.
failure_modes:
  - id: uneven-bearing
    title: Crushing at the loaded end of a very long connection
    when: length_exceeded
    advice: The shaft twists, so the far end carries little. Use a larger shaft or harder parts.
