# The methods for parallel keys and pins take the shaft as solid and the hub as thick. A pack gives `shaft_groove` and `hub_groove`.
format: boltproof-library/1
include: [library/hub-connection]
parameters:
  - id: groove_wall
    title: Least wall behind a groove, as a share of the groove's depth
    value: 1
    min: 0
    max: 10
    tighter: higher
    cite: {source: me, clause: 4.3.2}
    standing: unconfirmed
    reading: The notes do not check the walls. Where one is thinner than this, we leave its strength open.
values:
  - {id: seat_core, title: Diameter that is left under the hub, symbol: d_c, unit: mm, formula: seat_diameter - shaft_groove}
refusals:
  - field: shaft.bore
    require: shaft.bore < seat_diameter - 2 * shaft_groove
    text: The groove in the shaft would break into the bore. Correct the bore or the groove.
  - field: hub.outer_diameter
    require: hub.outer_diameter > seat_diameter + 2 * hub_groove
    text: The groove would cut through the hub. Correct the outer diameter or the groove.
failure_modes:
  - id: thin-shaft
    title: Breaking of the hollow shaft's thin wall
    when: given(shaft.bore) and shaft.bore > 0 and (seat_diameter - shaft.bore) / 2 < (1 + groove_wall) * shaft_groove
    advice: The method is for a thick wall. Make the bore smaller.
  - id: thin-hub
    title: Bursting of the thin hub
    when: given(hub.outer_diameter) and (hub.outer_diameter - seat_diameter) / 2 < (1 + groove_wall) * hub_groove
    advice: The method is for a thick wall. Make the hub larger.
