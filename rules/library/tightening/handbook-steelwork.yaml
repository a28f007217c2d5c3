# The handbook's ceiling on the preload of a high-strength bolt in steelwork.
format: boltproof-library/1
include: [library/handbook-sections, library/handbook-grades, library/handbook-peak]
show: [preload_ceiling]
parameters:
  - id: steelwork_share
    title: Share of the core's yield load that a steelwork bolt's preload may reach
    symbol: k_St
    value: 0.75
    min: 0.1
    max: 1
    tighter: lower
    reading: The source gives 0.7 to 0.8. We take the middle, as the sheave study does.
    cite: {source: me, clause: 5.11.2.3}
    standing: printed
values:
  - id: preload_ceiling
    title: Highest preload of a bolt in steelwork
    symbol: F_ön,St
    unit: N
    formula: steelwork_share * least_area * yield_strength
    cite: {source: me, clause: 5.11.2.3}
    standing: reproduced
rules:
  - id: steelwork-preload
    title: Preload of a bolt in steelwork
    reason: A structural bolt is tightened on site, and must keep a reserve below yield.
    when: given(bolt.steelwork) and bolt.steelwork
    require: peak_preload <= preload_ceiling
    advice: State a lower torque or preload, or use a larger bolt or a higher class.
    cite: {source: me, clause: 5.11.2.3}
    standing: printed
