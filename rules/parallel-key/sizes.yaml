# The key's section and ends: as stated, or the standard's for the shaft.
format: boltproof-library/1
sources:
  din6885: {title: "DIN 6885-1, Parallel keys and keyways, deep pattern", short: DIN 6885-1, note: We read two public transcriptions and not the standard.}
tables:
  - id: key_sizes
    title: Sizes of parallel keys
    cite: {source: din6885, clause: table of sizes}
    standing: confirmed
    reading: One transcription has a width of 38 mm for shafts up to 110 mm. We take the other's 28 mm, which fits the series.
    keys: [{name: diameter, match: band, unit: mm}]
    columns: {width: mm, height: mm, shaft_depth: mm}
    rows:
      - [10 < x <= 12, 4, 4, 2.5]
      - [12 < x <= 17, 5, 5, 3]
      - [17 < x <= 22, 6, 6, 3.5]
      - [22 < x <= 30, 8, 7, 4]
      - [30 < x <= 38, 10, 8, 5]
      - [38 < x <= 44, 12, 8, 5]
      - [44 < x <= 50, 14, 9, 5.5]
      - [50 < x <= 58, 16, 10, 6]
      - [58 < x <= 65, 18, 11, 7]
      - [65 < x <= 75, 20, 12, 7.5]
      - [75 < x <= 85, 22, 14, 9]
      - [85 < x <= 95, 25, 14, 9]
      - [95 < x <= 110, 28, 16, 10]
      - [110 < x <= 130, 32, 18, 11]
      - [130 < x <= 150, 36, 20, 12]
      - [150 < x <= 170, 40, 22, 13]
      - [170 < x <= 200, 45, 25, 15]
values:
  - id: key_width
    title: Width of the key
    symbol: b
    unit: mm
    cases:
      - when: not given(key.width) and is_standard
        formula: key_sizes[shaft.diameter].width
        assumption: The key and its keyway have the sizes of DIN 6885-1 for this shaft.
        basis: usual-practice
        cite: {source: din6885, clause: table of sizes}
        standing: confirmed
      - formula: key.width
  - id: key_height
    title: Height of the key
    symbol: h
    unit: mm
    cases:
      - when: not given(key.height) and is_standard
        formula: key_sizes[shaft.diameter].height
        assumption: The key and its keyway have the sizes of DIN 6885-1 for this shaft.
        basis: usual-practice
        cite: {source: din6885, clause: table of sizes}
        standing: confirmed
      - formula: key.height
  - id: shaft_groove
    title: Depth of the keyway in the shaft
    symbol: t_1
    unit: mm
    cases:
      - when: not given(key.shaft_depth) and is_standard
        formula: key_sizes[shaft.diameter].shaft_depth
        assumption: The key and its keyway have the sizes of DIN 6885-1 for this shaft.
        basis: usual-practice
        cite: {source: din6885, clause: table of sizes}
        standing: confirmed
      - formula: key.shaft_depth
  - id: is_standard
    title: Whether the standard has a key for this shaft, and the stated section agrees with it
    when: not (given(key.width) and given(key.height) and given(key.shaft_depth))
    formula: >-
      listed(key_sizes[shaft.diameter].width)
      and (not given(key.width) or key.width == key_sizes[shaft.diameter].width)
      and (not given(key.height) or key.height == key_sizes[shaft.diameter].height)
    cite: {source: din6885, clause: table of sizes}
    standing: confirmed
  - id: key_ends
    title: Ends of the key
    stated: key.ends
    formula: '"round"'
    assumption: The key's ends are round, and carry nothing.
    basis: safe-side
