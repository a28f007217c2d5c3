# A floor beam on a fin plate. Its reaction acts at the face of the column, 50 mm from the line of bolts.
format: boltproof-joint/1
id: FP-3
title: Fin plate of a floor beam
packs: [en1993-1-8]

bolt: {thread: M20, grade: "8.8", head: hex}
connection: {shear_category: A, exposure: sheltered, member: tension, end_direction: y}
pattern:
  rectangle: {columns: 1, rows: 4, pitch_y: 70 mm}
clamp:
  slip_planes: 1
  parts:
    - {name: fin plate, material: S275, thickness: 10 mm, end_distance: 40 mm, edge_distance: 50 mm}
    - {name: beam web, material: S355, thickness: 8.5 mm, end_distance: 90 mm, edge_distance: 40 mm}

# Design values, with their partial factors.
loads:
  - name: full floor load
    force: {y: -210 kN}
    at: {x: -50 mm}
  - name: with tying force
    force: {x: 75 kN, y: -90 kN}
    at: {x: -50 mm}

attestations:
  - {rule: en1993-1-8/block-tearing, by: Design office, date: 2026-01-15}
  - {rule: en1993-1-8/net-section, by: Design office, date: 2026-01-15}
