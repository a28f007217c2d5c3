# Without preload, only a fitted bolt carries a load across its axis.
format: boltproof-library/1
parameters:
  - id: retention_share
    title: Share of the shear load that the thread must hold in tension
    symbol: k_ret
    value: 0.1
    min: 0
    max: 1
    tighter: higher
    cite: {source: me, clause: "5.11.2.2"}
    reading: The source asks nothing of a fitted bolt's nut. This share is ours.
values:
  - id: is_sheared
    title: A fitted shank carries a load across the joint
    formula: loaded_across and fitted
    cite: {source: me, clause: "5.11.2.2"}
    standing: printed
  - id: unheld_load
    title: Load across a bolt that is not fitted
    symbol: F_E,0
    unit: N
    when: loaded_across and not fitted
    formula: shear_load
    cite: {source: me, clause: "5.11.2"}
    standing: printed
  - id: allowed_tension
    title: Tensile stress that a fitted shank may have
    symbol: σ_em
    unit: MPa
    when: is_sheared
    formula: (turned_share if turned else tension_share) * service_yield_strength
    cite: {source: civ, clause: F(1) and F(6)}
    standing: printed
rules:
  - id: fitted-bolt
    title: A bolt loaded across its axis is fitted
    reason: Without preload there is no friction, so a bolt in a clearance hole lets the parts slip and is bent.
    when: loaded_across
    require: fitted
    advice: Use a fitted bolt or a pin, or preload the joint and check it with machine-joint.
    answers: [slip]
    cite: {source: me, clause: "5.11.2"}
    standing: printed
  - id: retention
    title: The thread keeps a fitted bolt in its hole
    reason: A sheared bolt tilts and pulls on its thread, even where the joint has no axial load.
    when: is_sheared and (given(tapped) or (given(nut) and nut_is_special))
    require: retention_share * shear_load <= allowed_thread_load
    advice: Use a higher or stronger nut, or engage more thread.
    cite: {source: me, clause: "5.11.2.2"}
