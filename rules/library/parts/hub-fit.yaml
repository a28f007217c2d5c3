# An elastic fit, cylindrical or tapered: its fields, and the pressure and interference that the load needs.
# A pack gives `min_pressure` and `max_pressure`.
format: boltproof-library/1
include: [library/hub-seat]
subject:
  inputs:
    fit:
      title: Fit
      fields:
        diameter: {title: Diameter of the fit, description: "Of a cone, the mean diameter.", unit: mm, min: 0.5 mm, max: 5 m, example: 40 mm}
        length: {title: Length of the fit, description: "What is in contact, without chamfers and grooves.", unit: mm, min: 0.5 mm, max: 10 m, example: 45 mm}
        friction: {title: Friction in the fit, description: "The least to be expected: about 0.10 to 0.15 for dry steel, and 0.05 to 0.10 oiled.", min: 0.001, max: 0.8, example: 0.12}
    shaft:
      fields:
        modulus: {title: Modulus of the shaft, description: "Young's modulus. Left out, it is steel's.", unit: MPa, min: 0.5 GPa, max: 700 GPa, example: 210 GPa}
        poisson: {title: Poisson's ratio of the shaft, description: "0.3 for steel, 0.25 for cast iron.", min: 0, max: 0.5, example: 0.3}
        ra: {title: Roughness Ra of the shaft, description: Of the seat. Or state Rt., unit: um, min: 0 um, max: 100 um, roughness: Ra, example: Ra 0.8}
        rt: {title: Roughness Rt of the shaft, description: "Of the seat, from peak to valley. Or state Ra.", unit: um, min: 0 um, max: 500 um, roughness: Rt, example: Rt 4}
    hub:
      fields:
        yield_strength: {title: Yield strength of the hub, description: Of a ductile hub., unit: MPa, min: 5 MPa, max: 3000 MPa, example: 330 MPa}
        tensile_strength: {title: Tensile strength of the hub, description: "Of a brittle hub, such as one of grey cast iron.", unit: MPa, min: 5 MPa, max: 3500 MPa, example: 250 MPa}
        modulus: {title: Modulus of the hub, description: "Young's modulus. Left out, it is steel's.", unit: MPa, min: 0.5 GPa, max: 700 GPa, example: 210 GPa}
        poisson: {title: Poisson's ratio of the hub, description: "0.3 for steel, 0.25 for cast iron.", min: 0, max: 0.5, example: 0.3}
        ra: {title: Roughness Ra of the hub, description: Of the bore. Or state Rt., unit: um, min: 0 um, max: 100 um, roughness: Ra, example: Ra 1.6}
        rt: {title: Roughness Rt of the hub, description: "Of the bore, from peak to valley. Or state Ra.", unit: um, min: 0 um, max: 500 um, roughness: Rt, example: Rt 8}
show: [hub_compliance, shaft_compliance, smoothing, required_pressure, elastic_interference, required_interference, slip_torque]
not_covered:
  - The peaks of pressure at the hub's edges, and the stiffening by spokes and webs.
misprints:
  - {where: "Makine Elemanları, eq. 7.2", printed: "μ p π l d²", right: "Half of it, as the equation's own left side and section 7.1 show"}
  - {where: "Makine Elemanları, eq. 7.10", printed: "+ ν in the shaft's compliance", right: "− ν. As printed it gives too low a pressure, and so too low a stress"}
  - {where: "Makine Elemanları, eq. 7.11 and 7.12", printed: "2 M/(μ π d l) and 2 Fa/(μ π d l)", right: "2 M/(μ π d² l) and Fa/(μ π d l)"}
  - {where: "Makine Elemanları, section 7.5 a", printed: "The pressure follows from eq. 7.7 to 7.9", right: "From eq. 7.2 and 7.3"}
refusals:
  - field: fit.length
    require: fit.length <= hub.length
    text: The fit is longer than the hub. State the length that is in contact.
failure_modes:
  - id: other-modulus
    title: Loss of grip in a part that is less stiff than steel
    when: >-
      (not given(hub.modulus) and (hub.kind == "cast-iron" if given(hub.kind) else not hub_can_yield))
      or (given(shaft.kind) and shaft.kind == "cast-iron" and not given(shaft.modulus))
    advice: State hub.modulus for a brittle hub, and shaft.modulus for a shaft of cast iron.
values:
  - id: seat_diameter
    title: Diameter of the fit
    symbol: d
    unit: mm
    cases:
      - when: given(shaft.diameter) and not given(fit.diameter) and is_cylindrical
        formula: shaft.diameter
      - formula: fit.diameter
  - {id: seat_length, title: Length of the fit, symbol: l, unit: mm, stated: fit.length}
  - id: hub_modulus
    title: Modulus of the hub
    symbol: E_G
    unit: MPa
    stated: hub.modulus
    formula: 210000 [MPa]
    assumption: The hub is as stiff as steel.
    basis: usual-practice
    cite: {source: me, clause: "2.2"}
    standing: printed
  - id: shaft_modulus
    title: Modulus of the shaft
    symbol: E_M
    unit: MPa
    stated: shaft.modulus
    formula: 210000 [MPa]
    assumption: The shaft is as stiff as steel.
    basis: usual-practice
    cite: {source: me, clause: "2.2"}
    standing: printed
  - id: hub_poisson
    title: Poisson's ratio of the hub
    symbol: ν_G
    stated: hub.poisson
    formula: 0.25 if given(hub.kind) and hub.kind == "cast-iron" else 0.3
    assumption: Poisson's ratio is 0.3, or 0.25 for cast iron.
    basis: usual-practice
    cite: {source: me, clause: 7.4.3}
    standing: printed
  - id: shaft_poisson
    title: Poisson's ratio of the shaft
    symbol: ν_M
    stated: shaft.poisson
    formula: 0.25 if given(shaft.kind) and shaft.kind == "cast-iron" else 0.3
    assumption: Poisson's ratio is 0.3, or 0.25 for cast iron.
    basis: usual-practice
    cite: {source: me, clause: 7.4.3}
    standing: printed
  - {id: hub_ratio, title: Ratio of the hub's diameters, symbol: C_G, formula: seat_diameter / hub.outer_diameter, cite: {source: me, clause: eq. 7.6}, standing: printed}
  - {id: shaft_ratio, title: Ratio of the shaft's diameters, symbol: C_M, formula: shaft_bore / seat_diameter, cite: {source: me, clause: eq. 7.6}, standing: printed}
  - id: hub_compliance
    title: Compliance of the hub
    symbol: K_G
    unit: 1/MPa
    formula: ((1 + hub_ratio^2) / (1 - hub_ratio^2) + hub_poisson) / hub_modulus
    cite: {source: me, clause: eq. 7.10}
    standing: reproduced
  - id: shaft_compliance
    title: Compliance of the shaft
    symbol: K_M
    unit: 1/MPa
    formula: ((1 + shaft_ratio^2) / (1 - shaft_ratio^2) - shaft_poisson) / shaft_modulus
    cite: {source: me, clause: eq. 7.10}
    standing: reproduced
    note: The notes print a plus before ν.
  - id: shaft_smoothing
    title: Smoothing of the shaft
    symbol: δ_M
    unit: um
    cases:
      - {when: given(shaft.ra) and given(shaft.rt), formula: "max(6 * shaft.ra, 1.2 * shaft.rt)"}
      - {when: given(shaft.rt), formula: 1.2 * shaft.rt}
      - {formula: 6 * shaft.ra}
    cite: {source: me, clause: eq. 7.15}
    standing: printed
  - id: hub_smoothing
    title: Smoothing of the hub
    symbol: δ_G
    unit: um
    cases:
      - {when: given(hub.ra) and given(hub.rt), formula: "max(6 * hub.ra, 1.2 * hub.rt)"}
      - {when: given(hub.rt), formula: 1.2 * hub.rt}
      - {formula: 6 * hub.ra}
    cite: {source: me, clause: eq. 7.15}
    standing: printed
  - id: smoothing
    title: Interference that is lost as the faces are smoothed
    symbol: δ
    unit: um
    cases:
      - when: (given(shaft.ra) or given(shaft.rt)) and (given(hub.ra) or given(hub.rt))
        formula: shaft_smoothing + hub_smoothing
      - formula: >-
          (shaft_smoothing if given(shaft.ra) or given(shaft.rt) else 0 [um])
          + (hub_smoothing if given(hub.ra) or given(hub.rt) else 0 [um])
        reading: A face whose roughness is not stated counts as smooth in the figures. No interference passes until it is stated.
    cite: {source: me, clause: eq. 7.15}
    standing: printed
  - id: required_pressure
    title: Pressure that the load needs
    symbol: p_req
    unit: MPa
    formula: slip_factor * friction_load / (fit.friction * pi * seat_diameter * seat_length)
    cite: {source: me, clause: eq. 7.11 to 7.13}
    standing: reproduced
    reading: Section 7.5 has no safety against slip. We take that of section 7.6.2.
  - id: elastic_interference
    title: Interference that gives that pressure
    symbol: Δ
    unit: um
    formula: required_pressure * seat_diameter * (hub_compliance + shaft_compliance)
    cite: {source: me, clause: eq. 7.9 and 7.14}
    standing: reproduced
  - id: required_interference
    title: Interference that the load needs
    symbol: Δd
    unit: um
    formula: elastic_interference + smoothing
    cite: {source: me, clause: eq. 7.16}
    standing: reproduced
  - id: slip_torque
    title: Torque at which the loosest fit slips
    symbol: M_s
    unit: N*m
    formula: fit.friction * pi * seat_diameter^2 * seat_length * min_pressure / 2
    cite: {source: me, clause: eq. 7.2}
    standing: reproduced
rules:
  - id: slip
    title: Slip of the loosest fit
    reason: Friction alone carries the torque and the axial force.
    require: required_pressure <= min_pressure
    answers: [hub-slip]
    advice: Make the fit tighter, longer or larger.
    cite: {source: me, clause: eq. 7.17}
    standing: printed
