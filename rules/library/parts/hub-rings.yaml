# A taper key and a clamping hub press from two sides, which bends a thin ring. Their methods take the parts as thick.
format: boltproof-library/1
include: [library/hub-connection]
parameters:
  - id: thick_ring
    title: Greatest ratio of inner to outer diameter that counts as thick
    value: 0.65
    min: 0
    max: 1
    tighter: lower
    cite: {source: me, clause: 4.3.1.1 and 7.6.2}
    standing: unconfirmed
    reading: The notes do not check the walls. Where one is thinner than this, we leave its strength open.
failure_modes:
  - id: oval-shaft
    title: Flattening of the hollow shaft
    when: given(shaft.bore) and shaft.bore > thick_ring * seat_diameter
    advice: The method is for a thick wall. Make the bore smaller.
