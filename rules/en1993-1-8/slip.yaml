# Slip of a preloaded joint: in service for category B, and at the ultimate state for category C.
format: boltproof-library/1
tables:
  - id: surface_classes
    title: Slip factors of friction surfaces
    cite: {source: en, clause: table 3.7}
    standing: confirmed
    keys:
      - {name: surface}
    columns: {slip_factor: number}
    rows:
      - [A, 0.5]
      - [B, 0.4]
      - [C, 0.3]
      - [D, 0.2]
values:
  - id: is_slip_resistant
    title: The joint is of category B or C
    formula: given(connection.shear_category) and connection.shear_category != "A"
  - id: slip_factor
    title: Slip factor
    symbol: µ
    when: is_slip_resistant
    cases:
      - when: given(clamp.interface_friction) and given(clamp.surface_class)
        formula: min(clamp.interface_friction, surface_classes[clamp.surface_class].slip_factor)
        reading: Of a stated friction and that of the class, we take the lower.
      - when: given(clamp.interface_friction)
        formula: clamp.interface_friction
      - formula: surface_classes[clamp.surface_class].slip_factor
    cite: {source: en, clause: table 3.7}
    standing: confirmed
  - id: slip_hole_factor
    title: Reduction of slip resistance for the kind of hole
    symbol: k_s
    when: is_slip_resistant
    cases:
      - when: is_slotted and is_loaded_across
        formula: min(hole_kinds[hole_kind].slip_along, hole_kinds[hole_kind].slip_across)
        reading: A load that may act at an angle to a slot is taken to act along it.
      - formula: hole_kinds[hole_kind].slip_along
    cite: {source: en, clause: table 3.6}
    standing: confirmed
  - id: slip_resistance
    title: Slip resistance of one bolt
    symbol: F_s,Rd
    unit: kN
    when: must_not_slip or (is_slip_resistant and not (is_ultimate and given(loads) and has_service_case))
    cases:
      - when: must_not_slip
        formula: slip_hole_factor * shear_planes * slip_factor * max(preload - 0.8 * tension_load, 0) / gamma_m3
      - formula: slip_hole_factor * shear_planes * slip_factor * max(preload - 0.8 * tension_load, 0) / gamma_m3_ser
    reading: We take no credit for the compression that balances the tension from a moment.
    cite: {source: en, clause: "3.9.1 and 3.9.2"}
    standing: confirmed
rules:
  - id: slip
    title: Slip between the plates
    reason: Friction must carry the load in service in category B, and up to the ultimate state in category C.
    when: is_sheared and (connection.shear_category == "C" or (connection.shear_category == "B" and not is_ultimate))
    require: shear_load <= slip_resistance
    answers: [slip]
    advice: Use more or larger bolts, class 10.9, a better class of surface, or a second friction plane.
    cite: {source: en, clause: "table 3.2 and 3.9"}
    standing: confirmed
  - id: tested-friction
    title: Tests show the slip factor
    manual: yes
    when: >-
      is_slip_resistant and given(clamp.interface_friction) and slip_factor > surface_classes["A"].slip_factor
      and not (given(clamp.faying_surface) and clamp.faying_surface == "tested")
    reason: The stated friction is above that of the best class of surface.
    advice: State clamp.surface_class in its place, or set clamp.faying_surface to tested.
    reading: The table ends at class A. We ask for tests of anything higher.
    cite: {source: en, clause: table 3.7}
cannot_matter:
  - what: [slip]
    when: >-
      not is_sheared or (not (given(clamp.relies_on_friction) and clamp.relies_on_friction) and connection.shear_category == "A")
      or (connection.shear_category == "B" and is_ultimate)
    because: The category lets the plates slip under this load. The bolts are checked for shear and the plates for bearing.
  - what: [clamp.surface_class]
    when: not carries_shear or connection.shear_category == "A"
    because: The joint does not rely on friction.
