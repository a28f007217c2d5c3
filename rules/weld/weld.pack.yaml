format: boltproof-pack/1
id: weld
version: "1"
title: Weld in a machine part
edition: Makine Elemanları, section 6.5
description: >-
  Checks the nominal stress in a butt, fillet or ring weld of a machine part, under a static or a dynamic load.
  It is no code for steelwork, cranes or pressure vessels.
include: [library/part-torque, stresses.yaml, allowables.yaml, on-shaft.yaml]
subject:
  name: Weld
  inputs:
    weld:
      title: Weld
      fields:
        layout:
          title: Layout
          description: Side fillets run along the force, end fillets across it, and a ring round a bar. With both kinds of fillet, count the side fillets alone.
          choices: [butt, side-fillet, end-fillet, ring]
          example: butt
        seam:
          title: Kind of seam
          description: Needed for a dynamic load. The V seams are butt welds, and a double bevel is a K seam.
          choices: [v-open-root, v-sealed-root, double-v, single-fillet, double-fillet, double-concave-fillet, double-bevel]
          example: v-sealed-root
        quality:
          title: Quality
          description: 3 is sound practice. 2 needs weldable metal, supervised preparation, a suitable process, a tested electrode and a trained welder. 1 adds proof by inspection.
          type: integer
          min: 1
          max: 3
          example: 2
        thinner_part: {title: Thickness of the thinner part, description: Or state the throat., unit: mm, min: 0.1 mm, max: 1 m, example: 10 mm}
        throat: {title: Throat, description: "Of a fillet, 0.7 of its leg. Left out, it follows from the thinner part.", unit: mm, min: 0.1 mm, max: 1 m, example: 5 mm}
        length: {title: Length of one seam, description: With its ends. A ring needs none., unit: mm, min: 1 mm, max: 100 m, example: 200 mm}
        count: {title: Number of seams, description: Of equal fillets that share the load. A butt or ring weld counts once., type: integer, min: 1, max: 200, example: 2}
        full_ends: {title: The ends are sound, description: "Yes if the seam has its full throat to both ends, as with run-off plates.", type: flag, example: "no"}
        spacing: {title: Width between the side fillets, description: That of the strap. Needed for a bending moment., unit: mm, min: 0.5 mm, max: 20 m, example: 80 mm}
        diameter: {title: Diameter of the bar, description: That a ring weld runs round., unit: mm, min: 1 mm, max: 20 m, example: 50 mm}
        bending_plane:
          title: Plane of bending
          description: Whether the moment acts in the plane of the plates, or folds them about the seam.
          choices: [in-plane, out-of-plane]
          example: in-plane
        concentration:
          title: Factor for stress raisers
          description: "0.8 to 0.9 with a marked stress raiser or residual stress. Left out, it is 1."
          min: 0.1
          max: 1
          example: 0.9
    parent:
      title: Parent metal
      fields:
        strength:
          title: Strength of the parent metal
          description: The yield strength. If any case is dynamic, the fatigue strength for that kind of load.
          unit: MPa
          min: 5 MPa
          max: 2000 MPa
          example: 230 MPa
  case_inputs:
    force: {title: Force, description: "Across a butt weld or end fillet, along side fillets, or along the bar. A range varies.", type: range, unit: N, min: -500 MN, max: 500 MN, example: 30 kN}
    bending_moment: {title: Bending moment, description: The greatest at the weld. A range varies., type: range, unit: N*m, min: -100 MN*m, max: 100 MN*m, example: 150 N*m}
    dynamic: {title: The load is dynamic, description: Yes if it is repeated so often that fatigue matters., type: flag, example: "yes"}
    shock:
      title: Shocks
      description: How roughly the machine runs.
      choices: [none, light, medium, heavy, very-heavy]
      example: light
notes:
  - These are nominal stresses for machine parts. The method is no code for steelwork, cranes or pressure vessels.
roles:
  figure_1: throat
  figure_2: effective_length
  figure_3: combined_stress
not_covered:
  - The parts beside the weld, a force across a bar or along a butt weld, and the bending of a single lap.
  - Brittle fracture, heat, cold and corrosion. The method holds at room temperature.
misprints:
  - {where: "Makine Elemanları, 6.5.4.1", printed: a section modulus whose square has lost its place, right: "a l²/6 in the plane, and l a²/6 out of it"}
  - {where: "Makine Elemanları, 6.5.4.2", printed: "an arm of b + a for a moment alone, and of b + s with a force", right: b + a in both}
refusals:
  - field: weld.length
    require: weld.layout == "ring" or effective_length > 0
    text: The seam is no longer than its two unsound ends. Correct its length or its throat.
  - field: weld.seam
    require: weld.seam == "double-bevel" or (weld.layout == "butt") == (weld.seam in ("v-open-root", "v-sealed-root", "double-v"))
    text: A V seam belongs to a butt weld, and a fillet to the other layouts. Correct the seam or the layout.
