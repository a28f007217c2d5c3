format: boltproof-library/1
include: [library/handbook-loads]
not_covered:
  - Slip and shear. A case with a transverse load or a torque stays open until another pack checks that load.
  - Eccentric loading. Where it is stated, the checks that it would affect are not evaluated.
rules:
  - id: axial-loads-only
    title: No load acts across the bolts
    severity: advisory
    reason: This method judges axial loads alone, so it does not show that the joint holds a transverse load or a torque.
    require: not loaded_across
    advice: Check slip with machine-joint or vdi2230, or carry the load on pins or a spigot.
    cite: {source: me, clause: "5.11.2.1"}
    standing: printed
