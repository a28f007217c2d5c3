# Factors of safety and fitting factors (4.2).
format: boltproof-library/1
parameters:
  - id: ultimate_factor
    title: The programme's ultimate factor of safety
    symbol: FS_u,prog
    min: 1
    max: 10
    tighter: higher
    note: Set it in your programme's pack, or state safety.ultimate_factor in the document.
    cite: {source: nasa, clause: "4.2"}
    standing: printed
  - id: yield_factor
    title: The programme's yield factor of safety
    symbol: FS_y,prog
    min: 1
    max: 10
    tighter: higher
    note: Set it in your programme's pack, or state safety.yield_factor in the document.
    cite: {source: nasa, clause: "4.2"}
    standing: printed
  - id: test_factor
    title: The programme's test factor
    symbol: FS_test
    value: 1
    min: 1
    max: 5
    tighter: higher
    cite: {source: nasa, clause: figure 1}
    standing: printed
  - id: slip_factor
    title: Factor of safety against slip
    symbol: FS_slip
    value: 1
    min: 1
    max: 10
    tighter: higher
    reading: Slip is checked at limit load. A programme sets the factor of any worse failure that slip would cause.
    cite: {source: nasa, clause: A.10}
    standing: printed
  - id: ultimate_fitting_factor
    title: Fitting factor at ultimate load
    symbol: FF_u
    value: 1.15
    min: 1
    max: 5
    tighter: higher
    negotiable: yes
    note: It may be 1 after a test, with a model that a test has confirmed, or where load paths are redundant and ductile.
    cite: {source: nasa, clause: "4.2.2"}
    standing: printed
  - id: yield_fitting_factor
    title: Fitting factor where yielding matters
    symbol: FF_y,0
    value: 1.15
    min: 1
    max: 5
    tighter: higher
    negotiable: yes
    note: It may be 1 after a test, with a model that a test has confirmed, or where load paths are redundant and ductile.
    cite: {source: nasa, clause: "4.2.2"}
    standing: printed
  - id: separation_fitting_factor
    title: Fitting factor of a separation-critical joint
    symbol: FF_sep,0
    value: 1.15
    min: 1
    max: 5
    tighter: higher
    negotiable: yes
    note: It may be 1 after a test to limit load, or with a model that a test has confirmed.
    cite: {source: nasa, clause: "4.2.2"}
    standing: printed
values:
  # Each condition names both places, so that a result with neither factor asks for the field as well.
  - id: ultimate_safety
    title: Ultimate factor of safety
    symbol: FS_u
    stated: safety.ultimate_factor
    cases:
      - when: ultimate_factor >= 1 or safety.ultimate_factor >= 1
        formula: ultimate_factor
    cite: {source: nasa, clause: "4.2"}
    standing: printed
  - id: yield_safety
    title: Yield factor of safety
    symbol: FS_y
    stated: safety.yield_factor
    cases:
      - when: yield_factor >= 1 or safety.yield_factor >= 1
        formula: yield_factor
    cite: {source: nasa, clause: "4.2"}
    standing: printed
  - id: separation_safety
    title: Factor of safety against separation
    symbol: FS_sep
    cases:
      - when: separation.hazard == "catastrophic"
        formula: ultimate_safety
      - when: separation.hazard == "critical"
        formula: max(1.2, yield_safety)
      - formula: test_factor
    cite: {source: nasa, clause: figure 1}
    standing: printed
  - id: yield_is_harmless
    title: Yielding of the bolt does no harm
    stated: bolt.yield_harmless
    formula: "false"
    assumption: Yielding of the bolt would harm the joint.
    basis: safe-side
    cite: {source: nasa, clause: "4.4.2"}
    standing: printed
  - id: yield_fitting
    title: Fitting factor at yield load
    symbol: FF_y
    formula: 1 if yield_is_harmless else yield_fitting_factor
    cite: {source: nasa, clause: "4.2.2"}
    standing: printed
  - id: separation_fitting
    title: Fitting factor for separation
    symbol: FF_sep
    formula: separation_fitting_factor if separation.critical else 1
    cite: {source: nasa, clause: "4.2.2"}
    standing: printed
refusals:
  - field: safety.ultimate_factor
    require: safety.ultimate_factor >= ultimate_factor
    text: A document cannot lower the factor that its programme's pack sets. Leave it out, or state a higher one.
  - field: safety.yield_factor
    require: safety.yield_factor >= yield_factor
    text: A document cannot lower the factor that its programme's pack sets. Leave it out, or state a higher one.
  - field: safety.ultimate_factor
    require: safety.ultimate_factor >= safety.yield_factor
    text: The ultimate factor is below the yield factor. Check that they have not changed places.
