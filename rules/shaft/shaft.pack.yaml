format: boltproof-pack/1
id: shaft
version: "1"
title: Shaft or axle
edition: Makine Elemanları, section 3.4
description: >-
  Checks a round shaft or axle of one diameter on two supports: static strength, deflection, twist and critical speeds.
  Where its stress varies, choose shaft-fatigue as well.
include: [library/shaft-loads, strength.yaml, weakened.yaml, stiffness.yaml, vibration.yaml]
roles:
  figure_1: torque
  figure_2: bending_moment
  figure_3: twist
  figure_4: deflection
  figure_5: dunkerley_speed
  figure_6: torsional_speed
not_covered:
  - Stepped, overhung and cranked shafts, more than two bearings, and bending under the shaft's own weight.
  - A keyway, groove or hole, unless shaft.core_diameter says what it leaves.
  - Give in the bearings, gyroscopic effects, and torsional vibration at a multiple of the speed or of a disc without a radius of gyration.
  - Heat, cold and corrosion. The method holds at room temperature.
misprints:
  - {where: "Makine Elemanları, 3.4.3", printed: resonance when the forcing frequency exceeds the natural one, right: when the two are equal}
  - {where: "Makine Elemanları, 3.4.3", printed: a garbled formula for several discs, right: "Dunkerley's, 1/ω² = Σ 1/ωi²"}
  - {where: "Makine Elemanları, 3.4.4.3", printed: spans of 11 ∛d² and 310 √d, right: "neither is used, since they disagree over tenfold"}
  - {where: "Makine Elemanları, 4.1", printed: a torque in N·m of 7162 times metric horsepower over rpm, right: 7024 times}
values:
  - {id: diameter, title: Diameter, symbol: d, unit: mm, stated: shaft.diameter}
  - {id: yield_strength, title: Yield strength, symbol: R_p, unit: MPa, stated: shaft.yield_strength}
  - id: second_moment
    title: Second moment of the section
    symbol: I
    unit: mm^4
    formula: pi * (diameter^4 - bore^4) / 64
    cite: {source: me, clause: 3.4.4.2}
    standing: confirmed
  - id: section_area
    title: Area of the section
    symbol: A
    unit: mm^2
    formula: pi * (diameter^2 - bore^2) / 4
  - id: modulus
    title: Modulus
    symbol: E
    unit: MPa
    stated: shaft.modulus
    formula: steel_modulus
    assumption: The shaft is as stiff as steel.
    basis: usual-practice
    cite: {source: me, clause: "2.2"}
    standing: printed
