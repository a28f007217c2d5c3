format: boltproof-pack/1
id: bolt-group
version: "1"
title: Sharing of loads among the bolts of a pattern
description: >-
  Gives each bolt of a pattern its own axial and transverse load, by the statics of rigid parts. It joins the chosen packs
  wherever a document has a pattern, and they then judge every bolt. It checks no bolt itself.
include: [library/group-sources, library/thread-sizes, pattern.yaml, resultant.yaml, tilting.yaml, axial.yaml, shear.yaml, sense.yaml]
sources:
  textbook:
    title: Scilab Textbook Companion 764, chapter 7
    short: Textbook Companion 764
    author: FOSSEE
    note: It repeats a textbook's worked examples. The book itself was not at hand.
  memorandum:
    title: NASA/TM-106943, Preloaded Joint Analysis Methodology for Space Flight Systems
    short: NASA TM-106943
    author: Chambers
    edition: "1995"
scope:
  - {require: given(pattern), text: The document places its bolts in a pattern.}
notes:
  - Both parts are taken as rigid and their faces as flat, and the bolts as equally stiff and equally preloaded.
  - The parts of a force and of a moment that are stated as ranges vary independently of each other.
not_covered:
  - Bolts that carry nothing after a slip in clearance holes, and the greater share of the end bolts in a long row.
  - Plastic sharing, the instantaneous-centre method, T-stubs, base plates on concrete, and dowels that share the shear.
  - The methods of VDI 2230 Part 2.
shares:
  takes:
    - axial_per_bolt
    - axial_total
    - transverse_per_bolt
    - transverse_total
    - transverse_x
    - transverse_y
    - torque
    - bending_moment
  hands:
    axial_per_bolt: {min: min_axial, max: max_axial}
    transverse_per_bolt: {min: min_transverse, max: max_transverse}
    transverse_x: {min: min_shear_x, max: max_shear_x}
    transverse_y: {min: min_shear_y, max: max_shear_y}
  drawing: {centroid_x: centroid_x, centroid_y: centroid_y, load_x: load_x, load_y: load_y, load_z: load_z, tilts: tilts}
ranges:
  pattern.bolts.x: -1000 m to 1000 m
  pattern.bolts.y: -1000 m to 1000 m
  pattern.rectangle.pitch_x: 0 mm to 20 m
  pattern.rectangle.pitch_y: 0 mm to 20 m
  pattern.circle.diameter: 1 mm to 50 m
  pattern.prying_factor: 1 to 10
  loads.force.x: -10000 MN to 10000 MN
  loads.force.y: -10000 MN to 10000 MN
  loads.force.z: -10000 MN to 10000 MN
  loads.moment.x: -5000 MN*m to 5000 MN*m
  loads.moment.y: -5000 MN*m to 5000 MN*m
  loads.moment.z: -5000 MN*m to 5000 MN*m
refusals:
  - field: pattern.bolts.x
    require: >-
      given(pattern.rectangle) or given(pattern.circle) or not given(bolt.thread) or
      sum(1 for other in pattern.bolts if (other.x - item.x)^2 + (other.y - item.y)^2 <= bolt_diameter^2) == 1
    text: A bolt of this size would overlap another here. Check the coordinates, their unit and the thread.
values:
  - id: bolt_diameter
    title: Nominal diameter
    symbol: d
    unit: mm
    when: given(bolt.thread)
    formula: threads[bolt.thread].diameter
    cite: {source: civ, clause: tables 8 and 9}
    standing: printed
  - id: is_flange
    title: The joint is a gasketed circle, whose packs take the loads on the whole joint
    formula: (given(flange) or (given(gasket) and given(pattern.circle))) and prying_factor == 1
    cite: {source: pattern_forces}
  - id: is_shared
    title: The case has loads to share
    cases:
      - when: is_flange and (given(case.force) or given(case.moment))
        formula: >-
          unknown("A gasket does not share a moment as rigid faces do. State this case by axial_total, transverse_total,
          bending_moment and torque.")
      - when: is_pressurised and not is_flange and not given(pattern.rectangle) and not given(pattern.circle)
        formula: "true"
        assumption: The area under pressure is centred on the bolts' centroid. If it is not, state its load as a force.
        basis: usual-practice
      - formula: >-
          not is_flange and (given(case.force) or given(case.moment) or given(case.axial_total) or given(case.axial_per_bolt)
          or given(case.transverse_total) or given(case.transverse_per_bolt) or given(case.torque)
          or given(case.bending_moment) or given(case.pressure))
    cite: {source: pattern_forces}
  - id: greatest_tension
    title: Greatest tension on any bolt
    symbol: N_peak
    unit: N
    when: is_shared
    formula: max(max_axial[hole] for hole in pattern.bolts)
    cite: {source: pattern_forces}
    standing: confirmed
  - id: is_pulled
    title: The case pulls a bolt
    formula: is_shared and (greatest_tension > 0.001 [N] or is_pressurised)
    cite: {source: pattern_forces}
    standing: confirmed
rules:
  - id: prying
    title: No prying adds to the bolts' tension
    manual: yes
    when: not given(pattern.prying_factor) and given(loads) and any(is_pulled for case in loads)
    reason: A thin flange, or a load that enters near one bolt, pulls that bolt harder than the statics of rigid parts shows.
    advice: State pattern.prying_factor, which is 1 where there is no prying.
    cite: {source: memorandum, clause: at eq. 17}
    reading: The source wants prying inside the bolt's load, and the sharing leaves it out. We ask for a factor, or for someone's word that none is needed.
  - id: far-edge
    title: The part is stiff as far as its distant tilting edge
    manual: yes
    when: >-
      given(pattern.tilting_edge) and given(loads) and any(tilts for case in loads) and abs(side_distance) >
      4 * sqrt(polar_inertia / bolts_in_pattern) + (15 * bolt_diameter if given(bolt.thread) else 0)
    reason: The further the edge, the less the bolts carry. A long lip bends, and the part then tilts about a nearer line.
    advice: Check pattern.tilting_edge and its unit, and name the nearest edge that is stiff.
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    reading: The source assumes a rigid part. We ask beyond four times the pattern's radius of gyration plus 15 bolt diameters.
  - id: edge-is-used
    title: The part tilts about the stated edge
    severity: advisory
    when: given(pattern.tilting_edge) and is_pulled
    require: tilts
    reason: >-
      A part tilts about an edge only if the load presses it onto that edge and nothing holds the joint closed. Otherwise it
      is taken to turn about the centroid, which usually loads the worst bolt more.
    advice: The loads were shared about the centroid. A joint that is tightened or sealed must stay closed, and so does not tilt.
    cite: {source: textbook, clause: "examples 7.5, 7.10 and 7.12"}
    reading: The source assumes that the part tilts. These conditions are ours.
