# Holes, washers and bolt circles that a bolt of this size cannot be put into, and values that a part's material cannot have.
# The including pack defines `diameter`.
format: boltproof-library/1
include: [library/catalogue-materials]
corrections:
  - version: "2"
    wrong: A clamped part's stated size, modulus or limiting pressure was used even where no such part can have it.
    touches: Joints that state such a value, as a stray zero or a wrong unit gives. They are now refused.
    unsafe: yes
refusals:
  - field: clamp.hole_diameter
    require: clamp.hole_diameter >= diameter
    text: The bolt does not pass through this hole. Check the hole and the thread.
  - field: clamp.chamfer_diameter
    require: clamp.chamfer_diameter > diameter
    text: A chamfer is wider than the bolt in its hole. State its outer diameter, not its depth.
  - field: clamp.outer_diameter
    require: clamp.outer_diameter > diameter
    text: The clamped material is narrower than the bolt. State its outer diameter around one bolt.
  - field: clamp.parts.inner_diameter
    require: item.inner_diameter >= diameter
    text: The bolt does not pass through this washer. Check its bore and the thread.
  - field: clamp.parts.outer_diameter
    require: item.outer_diameter > diameter
    text: This part is narrower than the bolt. Check its outer diameter and the thread.
  - field: clamp.bolt_circle
    require: bolt.count == 1 or clamp.bolt_circle * sin(180 [deg] / bolt.count) > diameter
    text: So many bolts of this size would overlap on this circle. Check the count, and that the circle is a diameter.
  - field: pattern.rectangle.pitch_x
    require: pattern.rectangle.columns == 1 or pattern.rectangle.pitch_x > diameter
    text: Bolts of this size would overlap at this pitch. Check it and its unit.
  - field: pattern.rectangle.pitch_y
    require: pattern.rectangle.rows == 1 or pattern.rectangle.pitch_y > diameter
    text: Bolts of this size would overlap at this pitch. Check it and its unit.
  - field: clamp.parts.modulus
    require: 0.5 <= item.modulus / catalogue_materials[item.material].modulus <= 1.4
    text: The part's material has no such modulus. Check the value, its unit and the material.
  - field: clamp.parts.expansion
    require: 0.6 <= item.expansion / catalogue_materials[item.material].expansion <= 1.5
    text: The part's material has no such expansion. Check the value, its exponent and the material.
  - field: clamp.parts.limit_pressure
    require: item.limit_pressure <= 2 * catalogue_materials[item.material].limit_pressure
    text: >-
      That is over twice what the part's material bears. Correct it, or for a hardened face leave the material out and
      state its modulus.
