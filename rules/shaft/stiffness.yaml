# Deflection, slope at the bearings, and twist.
format: boltproof-library/1
subject:
  inputs:
    shaft:
      fields:
        shear_modulus: {title: Shear modulus of the shaft, description: "Left out, it is steel's.", unit: MPa, min: 0.1 GPa, max: 300 GPa, example: 80 GPa}
  case_inputs:
    deflection:
      title: Greatest deflection
      description: From your own calculation. Needed with a stated bending moment, which does not tell it.
      unit: mm
      min: 0 mm
      max: 1 m
      example: 0.1 mm
    bearing_slope:
      title: Slope at a bearing
      description: "The tangent of the greater angle: 0.001 is 1 mm in a metre. Needed with a stated bending moment."
      min: 0
      max: 1
      example: 0.0005
refusals:
  - field: shaft.shear_modulus
    require: shaft.shear_modulus <= modulus / 2
    text: No shear modulus is more than half of Young's. Correct it, or state shaft.modulus.
  - field: shaft.shear_modulus
    require: given(shaft.modulus) or shaft.shear_modulus >= steel_share * steel_shear_modulus
    text: This is not the shear modulus of a steel. State shaft.modulus as well.
failure_modes:
  - {id: edge-loading, title: Loading of the bearings at their edges, when: is_deflected}
  - id: disc-sag
    title: Sag under the weights of the discs
    when: >-
      carries_weights and weight_moment > stated_moment
      and (weight_sag > shaft.span / span_ratio or weight_slope > slope_limit)
    advice: State the weights as a load of the case, or state shaft.vertical.
parameters:
  - id: steel_shear_modulus
    title: Shear modulus of steel
    symbol: G_St
    value: 80000 MPa
    min: 60000 MPa
    max: 90000 MPa
    tighter: lower
    cite: {source: me, clause: "2.2"}
    standing: printed
  - id: span_ratio
    title: Least span over deflection
    symbol: k_f
    value: 3000
    min: 50
    max: 100000
    tighter: higher
    cite: {source: me, clause: 3.4.1}
    standing: printed
  - id: slope_limit
    title: Greatest slope at a bearing
    symbol: β_em
    value: 0.001
    min: 0.00001
    max: 0.1
    tighter: lower
    cite: {source: me, clause: 3.4.1}
    standing: printed
  - id: twist_limit
    title: Greatest twist
    symbol: θ_em
    value: 0.25 deg/m
    min: 0.001 deg/m
    max: 90 deg/m
    tighter: lower
    cite: {source: me, clause: 3.4.1}
    standing: printed
values:
  - id: shear_modulus
    title: Shear modulus
    symbol: G
    unit: MPa
    cases:
      - {when: given(shaft.shear_modulus) or not is_steel, formula: shaft.shear_modulus}
      - formula: steel_shear_modulus
        assumption: The shaft is as stiff in torsion as steel.
        basis: usual-practice
    cite: {source: me, clause: "2.2"}
    standing: printed
  - id: twist
    title: Twist
    symbol: θ
    unit: deg/m
    formula: torque / (2 * shear_modulus * second_moment) * 1 [rad]
    cite: {source: me, clause: 3.4.1}
    standing: printed
  - id: twist_diameter
    title: Diameter of a solid shaft at the limit of twist
    symbol: d_θ
    unit: mm
    formula: sqrt(sqrt(32 * torque * 1 [rad] / (pi * shear_modulus * twist_limit)))
    cite: {source: me, clause: 3.4.4.3}
    standing: reproduced
  - id: is_deflected
    title: Whether a stated load bends the shaft
    formula: given(case.deflection) or given(case.bearing_slope) or given(case.mid_load) or stated_moment > 0
  - id: mid_load
    title: Greatest load at mid-span
    symbol: F
    unit: N
    when: given(case.mid_load)
    formula: max(abs(case.mid_load.min), abs(case.mid_load.max))
  - id: is_mid_loaded
    title: Whether the load at mid-span accounts for the bending moment
    formula: given(case.mid_load) and (not given(case.bending_moment) or stated_moment <= (1 + steady_share) * mid_load * span / 4)
  - id: mid_deflection
    title: Deflection under the load at mid-span
    symbol: f_F
    unit: mm
    when: given(case.mid_load)
    formula: mid_load * span^3 / (48 * modulus * second_moment)
    cite: {source: me, clause: 3.4.3}
    standing: printed
  - id: deflection
    title: Deflection
    symbol: f
    unit: mm
    when: is_deflected
    cases:
      - {when: given(case.deflection) and given(case.mid_load), formula: "max(case.deflection, mid_deflection)"}
      - {when: is_mid_loaded, formula: mid_deflection}
      - formula: case.deflection
  - id: mid_slope
    title: Slope under the load at mid-span
    symbol: β_F
    when: given(case.mid_load)
    formula: mid_load * span^2 / (16 * modulus * second_moment)
    cite: {source: me, clause: 3.4.1}
    standing: unconfirmed
    reading: The notes give the limit and no formula. This one is from beam theory.
  - id: bearing_slope
    title: Slope at the bearings
    symbol: β
    when: is_deflected
    cases:
      - {when: given(case.bearing_slope) and given(case.mid_load), formula: "max(case.bearing_slope, mid_slope)"}
      - {when: is_mid_loaded, formula: mid_slope}
      - formula: case.bearing_slope
  - id: weight_sag
    title: Sag at mid-span under the weights of the discs
    symbol: f_G
    unit: mm
    when: carries_weights
    formula: sum(weight[disc] * near_arm[disc] * (3 * span^2 - 4 * near_arm[disc]^2) for disc in discs) / (48 * modulus * second_moment)
    cite: {source: me, clause: 3.4.1}
    standing: unconfirmed
    reading: This is from beam theory.
  - id: weight_slope
    title: Upper bound of the slope under the weights of the discs
    symbol: β_G
    when: carries_weights
    formula: >-
      sum(weight[disc] * near_arm[disc] * (span - near_arm[disc]) * (2 * span - near_arm[disc]) for disc in discs)
      / (6 * modulus * second_moment * span)
    cite: {source: me, clause: 3.4.1}
    standing: unconfirmed
    reading: This is from beam theory.
  - id: near_arm
    title: Distance of the disc from its nearer bearing
    symbol: c
    unit: mm
    for: disc in discs
    when: given(discs)
    formula: min(place[disc], span - place[disc])
rules:
  - id: deflection
    title: Deflection
    reason: A shaft that bends too far tilts its gears and loads its bearings at their edges.
    when: is_deflected
    require: deflection <= span / span_ratio
    answers: [edge-loading]
    advice: Use a thicker shaft or a shorter span. A stronger steel is no stiffer.
    cite: {source: me, clause: 3.4.1}
    standing: printed
    reading: The notes ask for this limit or that of the slope. We ask for both.
  - id: bearing-slope
    title: Slope at the bearings
    reason: A tilted journal bears on the edge of its bearing.
    when: is_deflected
    require: bearing_slope <= slope_limit
    answers: [edge-loading]
    advice: Use a thicker shaft or a shorter span.
    cite: {source: me, clause: 3.4.1}
    standing: printed
  - id: twist
    title: Twist
    reason: A shaft that twists too far winds up and lags. The notes say that this limit does not suit every design.
    severity: advisory
    require: twist <= twist_limit
    advice: Use a thicker shaft, if the machine needs the stiffness.
    cite: {source: me, clause: 3.4.1}
    standing: printed
