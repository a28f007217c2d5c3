# What every shaft-hub connection has: a shaft, a hub and a torque.
format: boltproof-library/1
include: [library/hub-torsion]
subject:
  name: Shaft-hub connection
  inputs:
    shaft:
      title: Shaft
      fields:
        diameter: {title: Diameter of the shaft, description: The outer diameter., unit: mm, min: 0.5 mm, max: 5 m, example: 40 mm}
        bore: {title: Bore of the shaft, description: Leave it out for a solid shaft., unit: mm, min: 0 mm, max: 5 m, example: 15 mm}
        kind:
          title: Material of the shaft
          description: Cast steel counts as steel. Leave it out for any other material, and state that material's own figures.
          choices: [steel, hardened-steel, cast-iron]
          example: steel
    hub:
      title: Hub
      fields:
        outer_diameter: {title: Outer diameter of the hub, description: "Of the plain ring, without teeth, spokes or webs.", unit: mm, min: 1 mm, max: 20 m, example: 80 mm}
        length: {title: Length of the hub, description: Along the shaft., unit: mm, min: 0.5 mm, max: 10 m, example: 70 mm}
        kind:
          title: Material of the hub
          description: Cast steel counts as steel. Leave it out for any other material, and state that material's own figures.
          choices: [steel, hardened-steel, cast-iron]
          example: steel
  case_inputs:
    shock:
      title: Shocks
      description: How roughly the machine runs.
      choices: [none, light, medium, heavy, very-heavy]
      example: light
show: [torque]
not_covered:
  - The shaft's safety against yield and fatigue, its bending, and the notch that the connection makes in it. See the packs shaft and shaft-fatigue.
  - Heat, cold, corrosion and fretting. The method holds at room temperature.
refusals:
  - field: shaft.bore
    require: shaft.bore < seat_diameter
    text: The bore leaves no wall. Correct it, or leave it out for a solid shaft.
  - field: hub.outer_diameter
    require: hub.outer_diameter > seat_diameter
    text: The hub is no larger than its bore. Correct one of the diameters.
failure_modes:
  - id: thin-seat
    title: Strength of the shaft where it is thinner, under the hub
    when: given(shaft.diameter) and seat_diameter < shaft.diameter
    advice: State the smaller diameter as shaft.diameter.
values:
  - id: seat_diameter
    title: Diameter of the shaft under the hub
    symbol: d
    unit: mm
    overridable: yes
    stated: shaft.diameter
  - id: shaft_bore
    title: Bore of the shaft
    symbol: d_i
    unit: mm
    stated: shaft.bore
    formula: 0 [mm]
    assumption: The shaft is solid.
    basis: usual-practice
    cite: {source: me, clause: "7.3"}
    standing: printed
