# A long or hard connection can carry more than its shaft. This catches a shaft that yields under the torque alone.
format: boltproof-library/1
include: [library/part-torque]
subject:
  inputs:
    shaft:
      fields:
        yield_strength: {title: Yield strength of the shaft, description: The least of its material at this size., unit: MPa, min: 5 MPa, max: 3000 MPa, example: 330 MPa}
parameters:
  - id: mild_yield
    title: Stress up to which the shaft's yield strength need not be stated
    value: 235 MPa
    min: 0 MPa
    max: 1000 MPa
    tighter: lower
    cite: {source: me, clause: 3.4.4.1}
    standing: unconfirmed
    reading: This bound is ours. It is the yield strength of a mild steel.
values:
  - {id: seat_core, title: Diameter that is left under the hub, symbol: d_c, unit: mm, overridable: yes, formula: seat_diameter}
  - id: seat_stress
    title: Equivalent stress in the shaft from the torque alone
    symbol: σ_v,t
    unit: MPa
    formula: sqrt(3) * 16 * torque * seat_core / (pi * (seat_core^4 - (shaft.bore^4 if given(shaft.bore) else 0)))
    cite: {source: me, clause: 3.4.4.1 and 2.7}
    standing: printed
rules:
  - id: shaft-torsion
    title: Yield of the shaft under the torque alone
    reason: A connection is no stronger than its shaft. This allows no margin, and does not replace a check of the shaft.
    when: (given(case.torque) or given(case.power)) and (given(shaft.yield_strength) or seat_stress > mild_yield)
    require: seat_stress <= shaft.yield_strength
    advice: Use a larger or stronger shaft.
    cite: {source: me, clause: 3.4.4.1 and 2.7}
    standing: printed
    reading: The notes do not ask for this check with a hub. We take a groove's whole depth from the diameter.
