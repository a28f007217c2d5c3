# The factors for size, surface and shoulders.
format: boltproof-library/1
tables:
  - id: size_factors
    title: Size factor
    cite: {source: me, clause: table 2.1}
    standing: printed
    reading: We interpolate along straight lines in all these tables. Below 10 mm we take the first entry.
    keys: [{name: diameter, match: interpolate, unit: mm}]
    columns: {factor: number}
    rows:
      - [10, 1]
      - [15, 0.98]
      - [20, 0.95]
      - [30, 0.9]
      - [40, 0.85]
      - [60, 0.8]
      - [120, 0.75]
  - id: surface_factors
    title: Surface factor
    cite: {source: me, clause: table 2.2}
    standing: printed
    reading: For ground steel of 800 MPa we take 0.933 in place of the printed 0.937.
    keys: [{name: surface}, {name: strength, match: interpolate, unit: MPa}]
    columns: {factor: number}
    rows:
      - [mirror, 300, 1]
      - [mirror, 400, 1]
      - [mirror, 500, 1]
      - [mirror, 600, 1]
      - [mirror, 700, 1]
      - [mirror, 800, 1]
      - [mirror, 900, 1]
      - [polished, 300, 1]
      - [polished, 400, 0.99]
      - [polished, 500, 0.985]
      - [polished, 600, 0.98]
      - [polished, 700, 0.975]
      - [polished, 800, 0.972]
      - [polished, 900, 0.97]
      - [ground, 300, 0.97]
      - [ground, 400, 0.96]
      - [ground, 500, 0.95]
      - [ground, 600, 0.94]
      - [ground, 700, 0.935]
      - [ground, 800, 0.933]
      - [ground, 900, 0.93]
      - [fine-machined, 300, 0.93]
      - [fine-machined, 400, 0.92]
      - [fine-machined, 500, 0.91]
      - [fine-machined, 600, 0.9]
      - [fine-machined, 700, 0.89]
      - [fine-machined, 800, 0.885]
      - [fine-machined, 900, 0.88]
      - [rough-machined, 300, 0.91]
      - [rough-machined, 400, 0.9]
      - [rough-machined, 500, 0.88]
      - [rough-machined, 600, 0.86]
      - [rough-machined, 700, 0.84]
      - [rough-machined, 800, 0.82]
      - [rough-machined, 900, 0.78]
      - [scaled, 300, 0.8]
      - [scaled, 400, 0.76]
      - [scaled, 500, 0.67]
      - [scaled, 600, 0.61]
      - [scaled, 700, 0.56]
      - [scaled, 800, 0.51]
      - [scaled, 900, 0.43]
  - id: bending_notches
    title: Notch factor of a shoulder in bending, at a ratio of diameters of 2
    cite: {source: me, clause: table 2.4}
    standing: printed
    reading: For 1000 MPa at r/d = 0.3 we take 1.29 in place of the printed 1.19. A softer steel than 500 MPa takes the first row.
    keys: [{name: strength, match: interpolate, unit: MPa}, {name: radius_ratio, match: interpolate}]
    columns: {factor: number}
    rows:
      - [500, 0.025, 2.1]
      - [500, 0.05, 1.85]
      - [500, 0.1, 1.55]
      - [500, 0.15, 1.4]
      - [500, 0.2, 1.32]
      - [500, 0.3, 1.22]
      - [500, 0.4, 1.15]
      - [500, 0.5, 1.12]
      - [800, 0.025, 2.3]
      - [800, 0.05, 2]
      - [800, 0.1, 1.62]
      - [800, 0.15, 1.45]
      - [800, 0.2, 1.36]
      - [800, 0.3, 1.25]
      - [800, 0.4, 1.15]
      - [800, 0.5, 1.12]
      - [1000, 0.025, 2.8]
      - [1000, 0.05, 2.35]
      - [1000, 0.1, 1.8]
      - [1000, 0.15, 1.55]
      - [1000, 0.2, 1.43]
      - [1000, 0.3, 1.29]
      - [1000, 0.4, 1.15]
      - [1000, 0.5, 1.12]
  - id: bending_steps
    title: Share of that notch at other ratios of diameters, in bending
    cite: {source: me, clause: table 2.4}
    standing: printed
    keys: [{name: diameter_ratio, match: interpolate}]
    columns: {factor: number}
    rows:
      - [1, 0]
      - [1.2, 0.44]
      - [1.3, 0.58]
      - [1.4, 0.7]
      - [1.5, 0.78]
      - [1.6, 0.85]
      - [1.8, 0.95]
      - [2, 1]
  - id: torsion_notches
    title: Notch factor of a shoulder in torsion, at a ratio of diameters of 1.4
    cite: {source: me, clause: table 2.5}
    standing: printed
    reading: A softer steel than 600 MPa takes the first row.
    keys: [{name: strength, match: interpolate, unit: MPa}, {name: radius_ratio, match: interpolate}]
    columns: {factor: number}
    rows:
      - [600, 0.025, 1.6]
      - [600, 0.05, 1.4]
      - [600, 0.075, 1.27]
      - [600, 0.1, 1.2]
      - [600, 0.15, 1.12]
      - [600, 0.2, 1.08]
      - [600, 0.25, 1.08]
      - [600, 0.3, 1.08]
      - [1000, 0.025, 1.76]
      - [1000, 0.05, 1.51]
      - [1000, 0.075, 1.35]
      - [1000, 0.1, 1.26]
      - [1000, 0.15, 1.17]
      - [1000, 0.2, 1.13]
      - [1000, 0.25, 1.12]
      - [1000, 0.3, 1.12]
  - id: torsion_steps
    title: Share of that notch at other ratios of diameters, in torsion
    cite: {source: me, clause: table 2.5}
    standing: printed
    keys: [{name: diameter_ratio, match: interpolate}]
    columns: {factor: number}
    rows:
      - [1, 0]
      - [1.1, 0.5]
      - [1.15, 0.68]
      - [1.2, 0.8]
      - [1.25, 0.9]
      - [1.3, 0.95]
      - [1.35, 0.98]
      - [1.4, 1]
