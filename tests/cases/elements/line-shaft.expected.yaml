source: Jindal, Machine Design, example 15-4, which prints both diameters. No yield strength is stated, so it is incomplete.
verdict: incomplete
checks:
  shaft/twist: pass
values:
  shaft/torsion_diameter: 39.16 mm
  shaft/twist_diameter: 55.6 mm
