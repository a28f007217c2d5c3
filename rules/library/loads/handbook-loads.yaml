# The handbook methods know a centred axial load and a transverse load. A stated eccentricity stops the checks that it would affect.
format: boltproof-library/1
include: [library/loads]
values:
  - id: load_is_centred
    title: The axial load acts on the bolt's axis
    cases:
      - when: has_bending_moment and not shares_moment
        formula: unknown("This pack reads the bending moment itself, so the working load lacks its share. Include library/circle-loads.")
      - when: given(clamp.eccentric)
        formula: unknown("This method cannot take the stated eccentricity into account. Use vdi2230.")
      - formula: "true"
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: working_load
    title: Working load on one bolt
    symbol: F_iş
    unit: N
    cases:
      - when: load_is_centred
        formula: axial_load
    cite: {source: civ, clause: "2.2.2.7"}
    standing: printed
  - id: load_varies
    title: The axial load varies
    cases:
      - when: load_is_centred
        formula: axial_load_range > 0
    cite: {source: civ, clause: "2.2.2.9"}
    standing: printed
  - id: loaded_across
    title: The case loads the joint across the bolts
    formula: has_transverse_load or has_torque
    cite: {source: civ, clause: "2.2"}
    standing: printed
  - id: shear_load
    title: Load across one bolt
    symbol: F_E
    unit: N
    cases:
      - when: has_torque
        formula: total_transverse_load
      - formula: transverse_load
    cite: {source: civ, clause: F(66)}
    standing: printed
  - id: slip_planes
    title: Interfaces that carry the transverse load
    symbol: i
    stated: clamp.slip_planes
    formula: "1"
    assumption: One interface carries the transverse load.
    basis: safe-side
    cite: {source: me, clause: "5.11.2"}
    standing: printed
