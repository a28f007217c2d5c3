format: boltproof-library/1
sources:
  me:
    title: Makine Elemanları (Machine Elements), lecture notes
    short: Makine Elemanları
    note: Our copy is unsigned, and has lost its figures and some formulas.
