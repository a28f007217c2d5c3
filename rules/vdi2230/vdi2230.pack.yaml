format: boltproof-pack/1
id: vdi2230
version: "2"
title: Highly stressed bolted joint, VDI 2230
edition: VDI 2230 Part 1, November 2015
description: >-
  Steps R0 to R13 for one preloaded bolt, with a nut or in a tapped hole, clamped and loaded on or off its axis.
  Where the document states no torque or preload, the permissible preload is recommended and checked.
sources:
  vdi:
    title: VDI 2230 Part 1, Systematic calculation of highly stressed bolted joints
    short: VDI 2230-1
    edition: "2015"
    note: >-
      Not at hand. Formulas, tables, their numbers and the printed results of examples B1 to B5 are from open
      implementations and vendors' literature.
include:
  - library/earned
  - library/tightening-refusals
  - library/clamp-refusals
  - library/bolt-refusals
  - library/fasteners
  - library/loads
  - library/weakest-limits
  - materials.yaml
  - working-loads.yaml
  - r0-first-size.yaml
  - r1-scatter.yaml
  - r2-clamp-load.yaml
  - r3-bolt.yaml
  - r3-parts.yaml
  - r3-layers.yaml
  - r3-eccentric.yaml
  - r3-load-factor.yaml
  - r4-embedding.yaml
  - r4-temperature.yaml
  - r4-limits.yaml
  - r5-r7-preload.yaml
  - r8-hot-strength.yaml
  - r8-service-stress.yaml
  - r9-fatigue.yaml
  - r9-cases.yaml
  - r10-faces.yaml
  - r10-pressure.yaml
  - r10-stack.yaml
  - r10-sections.yaml
  - r11-thread-limits.yaml
  - r11-engagement.yaml
  - r12-slip.yaml
  - r13-torque.yaml
  - r13-setting.yaml
  - deliverables.yaml
  - stated-values.yaml
  - excused.yaml
  - library/fit
scope:
  - require: not given(gasket)
    text: >-
      The parts bear metal on metal, with no gasket in the load path. For an O-ring in a groove, leave the gasket out
      and state clamp.sealed_diameter.
  - require: not given(clamp.parts) or not any(given(part.kind) and part.kind == "elastic-washer" for part in clamp.parts)
    text: No clamped part is an elastic washer.
  - require: thread_form != "whitworth" and 4 [mm] <= diameter <= 39 [mm]
    text: The thread has 60° flanks and a diameter of 4 to 39 mm.
  - require: high_strength_grade or yield_strength >= 550 [MPa]
    text: >-
      The bolt is of quenched and tempered steel with a yield strength of 550 MPa or more, such as classes 8.8 to 12.9, or of
      stainless steel as strong as class 70. For a weaker bolt, use machine-joint.
values:
  - id: below_classes
    title: The bolt is of a steel below class 8.8
    formula: not stainless_bolt and yield_strength < 640 [MPa]
    cite: {source: vdi, clause: scope}
    standing: confirmed
rules:
  - id: bolt-class
    title: The bolt is within the guideline's classes
    severity: advisory
    reason: >-
      The guideline is written for classes 8.8 to 12.9. Its elastic arithmetic holds for a somewhat weaker tempered steel, but
      its tables were not found on one.
    when: not stainless_bolt
    require: not below_classes
    advice: Say in your specification that the method is used beyond its classes, or use a bolt of class 8.8 or higher.
    cite: {source: vdi, clause: scope}
    standing: confirmed
show:
  - diameter
  - pitch
  - clamp_length
  - hole_diameter
  - bearing_diameter
  - across_flats
  - shank_length
  - head_height
  - nut_height
  - axial_load
symbols:
  clamp_length: l_K
  part_thickness: h_i
  bearing_diameter: d_W
  nut_bearing_diameter: d_W,Mu
  hole_diameter: d_h
  shank_length: l_1
  threaded_length: l_b
  free_thread_length: l_Gew
  bolt_count: i
  pressure: p_i,max
  sealed_diameter: D_p
notes:
  - >-
    The guideline's own text was not at hand. Beside each formula the report says whether it gives a published
    result, is only found in secondary sources, or is found in none.
  - Strengths are the least that ISO 898-1 allows, such as 940 MPa for class 10.9.
  - Strength is checked at the highest preload. Clamp load and slip are checked at the lowest.
not_covered:
  - A joint that has partly opened. The checks that rest on a closed joint are then not evaluated.
  - The methods of Part 2 for several bolts. Loads are shared among the bolts by statics, as between rigid parts.
  - Load carried by a fitted shank, and bearing in the hole. Friction must hold the whole transverse load.
  - Corrosion, and the embedding of paint and other thick coatings.
  - Fatigue from heating and cooling, and the fall of endurance and of thread strength up to 300 °C.
misprints:
  - where: VDI 2230-1, example B1
    printed: the cone of a through joint (w = 1) together with δPzu = δM, which (w − 1) δM would make zero
    right: δPzu = δM for every tapped joint, whichever cone is chosen, which gives the printed load factor
  - where: VDI 2230-1, example B3, R3, as transcribed
    printed: a resilience of the parts of 0.1055e-6 mm/N
    right: 0.1081e-6 mm/N, which eq. 41 gives for the printed dimensions
  - where: VDI 2230-1, example B3, R10
    printed: a bearing face from 28 mm, inside the hole of 29 mm that R3 takes, and so 349 MPa
    right: the largest of hole, chamfer and bore, which gives 393 MPa
  - where: VDI 2230-1, example B3, R11
    printed: 7.25 mm of thread, for the permissible preload
    right: the length that holds the bolt's breaking load, as the step requires
corrections:
  - version: "2"
    wrong: The lowest preload was counted down from the highest stated torque, so a wider tolerance could raise it.
    touches: Joints that state their torque as a range.
    unsafe: yes
    rules: [assembly-preload, residual-clamp, slip, fatigue]
  - version: "2"
    wrong: A range of friction could raise the lowest preload, and one for the thread alone was ignored.
    touches: Joints tightened by torque that state a range of friction.
    unsafe: yes
    rules: [assembly-preload, residual-clamp, slip, fatigue]
  - version: "2"
    wrong: Page 1 released a window of torque whose lower part gives less preload than was checked.
    touches: Joints tightened by torque that state none.
    unsafe: yes
  - version: "2"
    wrong: A nut factor beside both frictions was ignored, and a stated torque could contradict a stated preload.
    touches: Joints that state a nut factor and a head friction, or a torque and a preload.
    unsafe: yes
    rules: [assembly-preload, preload-limit, torque-agrees]
  - version: "2"
    wrong: A stated scatter, load factor or embedding was trusted even where the method or the parts cannot give it.
    touches: Joints that state a tightening factor, a lowest preload, a load factor or an embedding.
    unsafe: yes
    rules: [assembly-preload, stated-load-factor]
  - version: "2"
    wrong: The prevailing torque's twist on the bolt was left out.
    touches: Joints with a locking nut.
    unsafe: yes
    rules: [locking-torsion]
  - version: "2"
    wrong: Aluminium and hot-dip zinc were given the embedding of steel, with only a warning.
    touches: Joints with such faces that state no embedding.
    unsafe: yes
    rules: [assembly-preload, residual-clamp, slip]
  - version: "2"
    wrong: The pressure between the plates and on a tapped part was not checked, nor was a compressive load.
    touches: Joints with a soft or narrow inner part, a thin plate on a soft one, or a negative axial load.
    unsafe: yes
    rules: [interface-pressure, compression]
  - version: "2"
    wrong: Hot parts kept their limiting pressure, and creep and brittleness in the cold were not raised.
    touches: Load cases above 50 °C or below −50 °C.
    unsafe: yes
    rules: [service-pressure, creep, cold-toughness]
  - version: "2"
    wrong: Each load case was judged alone, so a load that swings or reverses between cases, and damage that adds up, passed.
    touches: Joints with several load cases, or with cycles on a transverse load of one value.
    unsafe: yes
    rules: [fatigue-between-cases, fatigue-damage, slip]
  - version: "2"
    wrong: The bolt's shear was checked without the tension that it carries.
    touches: Joints with a transverse load near the bolt's shear strength.
    unsafe: yes
    rules: [tension-with-shear]
  - version: "2"
    wrong: A narrow sleeve was held only to its limiting pressure, and thick steel kept the limiting pressure of thin.
    touches: Joints with a part under two diameters wide, or a steel plate over 100 mm thick.
    unsafe: yes
    rules: [sleeve-yield, assembly-pressure, service-pressure]
  - version: "2"
    wrong: A tapped thread was credited to any depth, and with its strength at room temperature however hot it was.
    touches: Joints tapped in a very soft metal, in light metal above 120 °C, or in steel above 300 °C.
    unsafe: yes
    rules: [deep-thread, engagement]
  - version: "2"
    wrong: A bolt of no stated grade took the endurance and expansion of steel, although its modulus showed another metal.
    touches: Joints that state a bolt.modulus below 160 GPa.
    unsafe: yes
    rules: [fatigue]
  - version: "2"
    wrong: A full nut failed for stripping where it was just under 0.8 diameters high, or named a steel as strong as the bolt.
    touches: Joints that state the height of a DIN 934 nut, or such a material.
    unsafe: no
    rules: [engagement]
