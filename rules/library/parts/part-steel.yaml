# What screws and shafts share: steel's constants, and the margins against yield and resonance.
format: boltproof-library/1
include: [library/part-sources]
parameters:
  - id: yield_safety
    title: Safety factor against yield
    symbol: S_F
    value: 1.6
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: "2.6"}
    standing: printed
    reading: The notes give 1.2 to 2, and ask for more where life is at stake.
  - id: speed_margin
    title: Margin between a running speed and a critical one
    symbol: Δ_n
    value: 0.25
    min: 0
    max: 0.9
    tighter: higher
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes ask only that the critical region be avoided. This margin is ours.
  - id: steel_modulus
    title: Modulus of steel
    symbol: E_St
    value: 210000 MPa
    min: 150000 MPa
    max: 230000 MPa
    tighter: lower
    cite: {source: me, clause: "2.2"}
    standing: printed
  - id: steel_density
    title: Density of steel
    symbol: ρ
    value: 7850 kg/m^3
    min: 7000 kg/m^3
    max: 9000 kg/m^3
    tighter: higher
    cite: {source: me, clause: 3.4.3}
    standing: unconfirmed
    reading: The notes leave a shaft's own mass out. This is the usual figure.
