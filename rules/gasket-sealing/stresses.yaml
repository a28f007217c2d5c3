# The stress on the gasket, and what tightness asks of it.
format: boltproof-library/1
parameters:
  - id: test_factor
    title: Test pressure over working pressure
    symbol: k_test
    value: 1.5
    min: 1
    max: 4
    tighter: higher
    cite: {source: kur, clause: "3.2"}
    standing: printed
    reading: The source asks that the gasket hold at this pressure. We apply eq. 3.2 to it.
  - id: gasket_friction
    title: Friction between gasket and flange
    symbol: μ
    value: 0.1
    min: 0.01
    max: 0.8
    tighter: lower
    cite: {source: kur, clause: eq. 3.7}
    standing: printed
  - id: least_stress_ratio
    title: Least residual stress over pressure
    symbol: k_min
    value: 2.5
    min: 1
    max: 20
    tighter: higher
    cite: {source: kur, clause: eq. 3.9}
    standing: printed
values:
  - id: gasket_width
    title: Width of the gasket
    symbol: b
    unit: mm
    formula: (seat_outer - seat_inner) / 2
    cite: {source: kur, clause: eq. 3.4}
    standing: printed
  - id: external_load
    title: Stated axial load on the whole joint
    symbol: F_ax
    unit: N
    cases:
      - when: load_is_centred and has_bending_moment
        formula: bolt_count * max(max_applied_load + moment_load, 0)
      - when: load_is_centred
        formula: bolt_count * max(max_applied_load, 0)
    reading: The source has pressure alone. A tensile load unloads the gasket likewise, and a compressive one earns no credit.
    cite: {source: kur, clause: eq. 3.3}
    standing: printed
  - id: seating_stress
    title: Gasket stress at the lowest preload
    symbol: σ_ön
    unit: MPa
    formula: bolt_count * min_preload / gasket_area
    cite: {source: kur, clause: eq. 3.3}
    standing: printed
  - id: peak_stress
    title: Gasket stress at the highest preload
    symbol: σ_max
    unit: MPa
    formula: bolt_count * peak_preload / gasket_area
    cite: {source: kur, clause: "3.2"}
    standing: printed
  - id: residual_stress
    title: Gasket stress left under pressure
    symbol: σ_k
    unit: MPa
    formula: seating_stress - (hydrostatic_force + external_load) / gasket_area
    cite: {source: kur, clause: eq. 3.2 and 3.3}
    standing: printed
  - id: required_stress
    title: Gasket stress needed at assembly
    symbol: σ_ön,req
    unit: MPa
    formula: gasket_y + gasket_m * pressure + (hydrostatic_force + external_load) / gasket_area
    cite: {source: kur, clause: eq. 3.3}
    standing: printed
  - id: test_stress
    title: Gasket stress left at the test pressure
    symbol: σ_k,test
    unit: MPa
    formula: seating_stress - (test_factor * hydrostatic_force + external_load) / gasket_area
    cite: {source: kur, clause: "3.2"}
    standing: printed
  - id: residual_clamp
    title: Load of one bolt that is left on the gasket
    symbol: F_k
    unit: N
    when: temperature_changes
    formula: residual_stress * gasket_area / bolt_count
    cite: {source: kur, clause: eq. 3.2 and 3.3}
    standing: printed
  - id: least_clamp
    title: Load of one bolt that the gasket needs
    symbol: F_k,req
    unit: N
    when: temperature_changes
    formula: max(gasket_m, least_stress_ratio) * pressure * gasket_area / bolt_count
    cite: {source: kur, clause: eq. 3.2 and 3.9}
    standing: printed
  - id: service_stress
    title: Highest gasket stress in service
    symbol: σ_max,s
    unit: MPa
    when: temperature_changes or min_axial_load < 0
    formula: >-
      peak_stress + bolt_count * (max(-min_axial_load, 0) + (thermal_gain if temperature_changes else 0)) / gasket_area
    reading: The source checks crushing at assembly. We add the whole of any compression, and any gain from expansion.
    cite: {source: kur, clause: "3.2"}
    standing: printed
  - id: friction_hold
    title: Friction that holds the gasket
    symbol: F_s
    unit: N
    formula: 2 * gasket_friction * residual_stress * pi * (seat_inner + gasket_width) * gasket_width
    cite: {source: kur, clause: eq. 3.4}
    standing: printed
  - id: radial_force
    title: Force of the pressure on the gasket's inner edge
    symbol: F_r
    unit: N
    formula: pressure * pi * gasket.inner_diameter * gasket.thickness
    cite: {source: kur, clause: eq. 3.5}
    standing: printed
  - id: needed_preload
    title: Lowest preload that the case needs
    symbol: F_M,min,req
    unit: N
    when: scatter_is_claimed
    formula: >-
      max(required_stress, seating_stress - test_stress + gasket_m * test_factor * pressure,
      seating_stress - residual_stress + max(gasket_m, least_stress_ratio) * pressure
      + (thermal_loss * bolt_count / gasket_area if temperature_changes else 0)) * gasket_area / bolt_count
    cite: {source: kur, clause: eq. 3.2 and 3.3}
    standing: printed
rules:
  - id: seating
    title: The gasket beds in (σy)
    reason: Below its seating stress the gasket does not fill the roughness of the faces, and leaks at any pressure.
    require: seating_stress >= gasket_y
    answers: [leakage]
    advice: Raise the lowest torque, use more bolts, or choose a narrower or softer gasket.
    cite: {source: kur, clause: "3.2"}
    standing: printed
  - id: assembly-stress
    title: Gasket stress at assembly
    reason: Tightening must seat the gasket, and provide for what the pressure will take away and for the stress that seals.
    require: seating_stress >= required_stress
    advice: Raise the lowest torque, use more bolts, or choose a narrower gasket or one with lower factors.
    cite: {source: kur, clause: eq. 3.3}
    standing: printed
  - id: residual-stress
    title: Gasket stress under pressure (m)
    reason: The gasket stays tight only while its stress is a set multiple of the pressure.
    require: residual_stress >= gasket_m * pressure
    answers: [leakage, opening]
    advice: Raise the lowest torque, use more bolts, or choose a narrower gasket.
    cite: {source: kur, clause: eq. 3.2}
    standing: printed
  - id: test-pressure
    title: Gasket stress at the test pressure
    reason: The joint must also stay tight in its pressure test.
    require: test_stress >= gasket_m * test_factor * pressure
    advice: Raise the lowest torque, use more bolts, or choose a narrower gasket.
    cite: {source: kur, clause: "3.2"}
    standing: printed
  - id: crush
    title: The gasket is not crushed
    reason: An overloaded gasket splits or is squeezed out.
    require: peak_stress <= crushing_stress
    answers: [crushing]
    advice: Lower the highest torque, or choose a wider, thinner or stronger gasket.
    cite: {source: kur, clause: table 3.1}
    standing: printed
  - id: service-crush
    title: The gasket is not crushed in service
    reason: Compression, a vacuum, and parts that grow more than the bolts all add to the gasket's load.
    when: temperature_changes or min_axial_load < 0
    require: service_stress <= crushing_stress
    advice: Lower the highest torque, or choose a wider, thinner or stronger gasket.
    cite: {source: kur, clause: table 3.1}
    standing: printed
  - id: blow-out
    title: The gasket is not blown out
    reason: Only friction on its two faces holds a flat gasket against the pressure on its inner edge.
    require: friction_hold >= radial_force
    advice: Choose a thinner or wider gasket, raise the lowest torque, or confine the gasket in a recess. Fit it dry.
    cite: {source: kur, clause: eq. 3.6 and 3.7}
    standing: printed
  - id: minimum-stress
    title: Least gasket stress
    reason: Whatever its factors, a gasket of ordinary proportions needs this much stress to stay in place.
    require: residual_stress >= least_stress_ratio * pressure
    advice: Raise the lowest torque, use more bolts, or choose a narrower gasket.
    cite: {source: kur, clause: eq. 3.9}
    standing: printed
