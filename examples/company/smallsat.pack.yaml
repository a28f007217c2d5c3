# A programme's factors for NASA-STD-5020B. The figures are an example: take yours from your programme's requirements.
format: boltproof-pack/1
id: smallsat
version: "1"
title: Smallsat programme, threaded fasteners
description: NASA-STD-5020B with the programme's factors of safety.

extends: [nasa-std-5020b]

set:
  nasa-std-5020b/ultimate_factor: {value: 1.4, reason: The structure is verified by test.}
  nasa-std-5020b/yield_factor: {value: 1.25, reason: The structure is verified by test.}
  nasa-std-5020b/test_factor: {value: 1.2, reason: The flight unit is tested to 1.2 times the limit load.}
  nasa-std-5020b/ultimate_fitting_factor: {value: 1.2, reason: The loads come from a coarse model.}

examples:
  - name: the programme's factors apply
    joint:
      separation: {critical: no, hazard: none}
      loads: [{axial_per_bolt: 1000 lbf}]
    values: {ultimate_tension: 1680 lbf, yield_tension: 1437.5 lbf, separation_load: 1200 lbf}
