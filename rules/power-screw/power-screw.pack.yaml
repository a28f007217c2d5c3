format: boltproof-pack/1
id: power-screw
version: "1"
title: Power screw
edition: Makine Elemanları, sections 5.10 and 5.12
description: >-
  Checks a steel screw that slides in its nut under an axial load, as in a jack, press, vice or lead screw: the stress in its core,
  the pressure on its flanks, buckling, whirling and self-locking. It gives the torque, the power and the efficiency.
include: [library/part-steel, thread.yaml, torque.yaml, strength.yaml, nut.yaml, stability.yaml]
sources:
  civ:
    title: Cıvatalar, seminar notes
    short: Cıvatalar
    note: It names no author.
  kur:
    title: Cıvata Bağlantılarında ve Sızdırmazlığın Önemli Olduğu Sistemlerde Ön Gerilmenin Dinamik Yükleme Açısından İncelenmesi
    short: Kurban
    author: A. O. Kurban
    edition: MSc thesis, Erciyes University, 1985
  heidenhain: {title: MANUALplus 620 user's manual, short: MANUALplus 620, author: Heidenhain}
  singh: {title: Machine Design I, author: Sadhu Singh}
subject:
  name: Power screw
  inputs:
    screw:
      title: Screw
      fields:
        form: {title: Form of the thread, description: A Tr thread is trapezoidal., choices: [trapezoidal, buttress, square], example: trapezoidal}
        diameter: {title: Diameter of the screw, description: "Over the thread: 40 mm for Tr 40x7.", unit: mm, min: 1 mm, max: 2 m, example: 40 mm}
        pitch: {title: Pitch, description: "From one thread to the next, and not the lead: 7 mm for Tr 40x14 (P7).", unit: mm, min: 0.1 mm, max: 200 mm, example: 7 mm}
        starts: {title: Number of starts, description: "The lead over the pitch: 2 for Tr 40x14 (P7). Left out, it is 1.", type: integer, min: 1, max: 50, example: 1}
        friction:
          title: Friction in the thread
          description: Best as a range. Steel in bronze has 0.10 to 0.16 when oiled, and 0.15 to 0.23 when dry.
          type: range
          min: 0
          max: 1
          example: 0.1 to 0.16
        yield_strength: {title: Yield strength of the screw, description: The least of its steel at this size., unit: MPa, min: 50 MPa, max: 3000 MPa, example: 290 MPa}
        pulsating_strength:
          title: Pulsating fatigue strength
          description: The greatest stress of a plain bar that is pulled from zero without end. Needed where the load varies.
          unit: MPa
          min: 10 MPa
          max: 3000 MPa
          example: 290 MPa
        reversed_strength:
          title: Reversed fatigue strength
          description: Of a plain bar in tension and compression. Needed where the load changes sign.
          unit: MPa
          min: 10 MPa
          max: 1500 MPa
          example: 180 MPa
        free_length: {title: Free length, description: The longest without support. Needed under compression or at speed., unit: mm, min: 1 mm, max: 50 m, example: 300 mm}
        ends:
          title: How the ends are held
          description: Of the free length. A jack with an unguided head is fixed-free.
          choices: [fixed-free, pinned-pinned, fixed-pinned, fixed-fixed]
          example: fixed-free
        brake: {title: A brake holds the load, description: "Yes if a separate brake or lock does, so that the thread need not.", type: flag, example: "no"}
        carries_collar_torque:
          title: The core carries the collar's torque
          description: Yes if the loaded length lies between the drive and the collar, as in a press.
          type: flag
          example: "no"
    collar:
      title: Collar
      description: The thrust face that turns under the load, if there is one.
      fields:
        friction: {title: Friction at the collar, description: One value or a range. A sliding face has 0.1 to 0.2., type: range, min: 0, max: 1, example: 0.12}
        diameter: {title: Mean diameter of the collar, description: The mean of the face's inner and outer diameters., unit: mm, min: 0.1 mm, max: 5 m, example: 40 mm}
    nut:
      title: Nut
      fields:
        height: {title: Height of the nut, description: The least length of thread that is engaged., unit: mm, min: 0.5 mm, max: 5 m, example: 80 mm}
        allowable_pressure:
          title: Allowable pressure on the flanks
          description: For wear at this speed. Textbook examples take 6 MPa for driven screws, and 15 MPa for jacks and presses.
          unit: MPa
          min: 0.05 MPa
          max: 300 MPa
          example: 12 MPa
  case_inputs:
    axial: {title: Axial force, description: Tension is positive and compression negative. A range varies., type: range, unit: N, min: -500 MN, max: 500 MN, example: -50 kN to 0 kN}
    speed: {title: Speed, description: One value or a range., type: range, unit: rpm, min: 0 rpm, max: 1000000 rpm, example: 30 rpm}
roles:
  figure_1: raising_torque
  figure_2: lowering_torque
  figure_3: holding_torque
  figure_4: efficiency
  figure_5: drive_power
not_covered:
  - Ball screws, and any load across the screw or off its axis.
  - The body of the nut, the pressure on the collar, and whether a brake is strong enough.
  - The life in wear, heat and cold. The method holds at room temperature.
misprints:
  - {where: "Makine Elemanları, 5.12.2", printed: tan φ = π d2, right: tan φ = z P/(π d2)}
  - {where: "Makine Elemanları, 5.12.2", printed: the name of the strain hypothesis, right: "the energy hypothesis, as in 5.11.1.3"}
  - {where: "Makine Elemanları, 5.10.3", printed: self-locking ends at φ > ρ', right: it ends at φ = ρ'}
  - {where: "Makine Elemanları, 2.5", printed: a limit slenderness of π E/σp, right: π √(E/σp)}
  - {where: "Kurban, eq. 1.23", printed: μs rm in the denominator, right: 2 μs rm}
  - {where: "Kurban, table 1.1", printed: "columns for steel, brass, bronze and cast iron", right: "steel, bronze, brass and cast iron"}
  - {where: "Kurban, 1.8", printed: the efficiency peaks at φ = 45°, right: at 45° − ρ'/2}
