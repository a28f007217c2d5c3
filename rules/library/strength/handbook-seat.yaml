# A face that is out of square bends the bolt into an arc, and the bending stays for as long as the bolt is tight.
format: boltproof-library/1
include: [library/handbook-sections, library/handbook-grades, library/handbook-preload]
values:
  - id: seat_is_tilted
    title: The face under the head or nut is out of square
    formula: given(clamp.seat_angle) and clamp.seat_angle > 0
    cite: {source: me, clause: 5.11.1.5}
    standing: printed
  - id: shank_flexure
    title: Length over second moment of the shank
    symbol: Σ(L_i/I_i)
    unit: 1/mm^3
    when: seat_is_tilted
    cases:
      - when: given(bolt.sections)
        formula: sum(section.length / (pi / 64 * section.diameter^4) for section in bolt.sections)
      - formula: shank_length / (pi / 64 * diameter^4)
    reading: A bore is left out, which gives the stiffer bolt and the higher stress.
    cite: {source: me, clause: 5.11.1.5}
    standing: unconfirmed
  - id: seat_moment
    title: Bending moment from the tilted seat
    symbol: M_e
    unit: N*m
    when: seat_is_tilted
    formula: bolt_modulus * clamp.seat_angle / 1 [rad] / (shank_flexure + free_thread_length / (pi / 64 * root_diameter^4))
    reading: Our copy has lost the formula, but its words fix it for a uniform bolt. The sum over shank and thread is ours.
    cite: {source: me, clause: 5.11.1.5}
    standing: unconfirmed
  - id: bending_stress
    title: Bending stress from the tilted seat
    symbol: σ_e
    unit: MPa
    when: seat_is_tilted
    formula: 32 * seat_moment / (pi * min(root_diameter, weakest_diameter)^3)
    cite: {source: me, clause: 5.11.1.5}
    standing: unconfirmed
  - id: seat_torsion
    title: Torsional stress from tightening on the tilted seat
    symbol: τ_e
    unit: MPa
    when: seat_is_tilted
    formula: max_preload * thread_lever / torsion_modulus
    cite: {source: civ, clause: F(37) and F(38)}
    standing: printed
  - id: tilted_stress
    title: Equivalent stress at assembly, with the bending
    symbol: σ_v,e
    unit: MPa
    when: seat_is_tilted
    formula: sqrt((bending_stress + max_preload / weakest_area)^2 + 3 * seat_torsion^2)
    cite: {source: me, clause: 5.11.1.5}
    standing: printed
  - id: tilted_service_stress
    title: Equivalent stress in service, with the bending
    symbol: σ_v,e,İş
    unit: MPa
    when: seat_is_tilted
    formula: sqrt((bending_stress + max_bolt_load / weakest_area)^2 + 3 * seat_torsion^2)
    cite: {source: me, clause: 5.11.1.5}
    standing: printed
rules:
  - id: tilted-seat
    title: Bending by a tilted seat, at assembly
    reason: A face that is out of square bends the bolt, on top of the tension and torsion of tightening.
    when: seat_is_tilted
    require: tilted_stress <= yield_strength
    advice: Machine the face square, or use a taper or spherical washer, or a longer bolt.
    reading: The source gives the stress and no limit. We take the yield strength.
    cite: {source: me, clause: 5.11.1.5}
    standing: unconfirmed
  - id: tilted-seat-service
    title: Bending by a tilted seat, in service
    reason: The bending stays when the working load and the heat come.
    when: seat_is_tilted and given(loads)
    require: tilted_service_stress <= service_yield_strength
    advice: Machine the face square, or use a taper or spherical washer, or lower the preload.
    reading: The source gives the stress and no limit. We take the yield strength at the working temperature.
    cite: {source: me, clause: 5.11.1.5}
    standing: unconfirmed
