# "19.600" is 19.6 to some and 19600 to others. It is read with a decimal point where the thousandfold value would reach
# the size given here, which no real joint has. Below that size both readings are possible, and it is refused.
# The sizes are our own, and generous. They only tell two readings apart: no value is refused for exceeding them.

# By the end of a field's path. The first that fits counts.
fields:
  10 m:
    - bolt.length
    - bolt.shank_length
    - sections.length
    - bolt_circle
    - sealed_diameter
    - friction_radius
    - raised_face_diameter
    - flange.bore
    - flange.outer_diameter
    - gasket.inner_diameter
    - gasket.outer_diameter
  2 m: [parts.thickness, clamp.outer_diameter]
  1 mm: [roughness, embedding]
  15000 mm^2: [root_area]
  200 MN: [axial_total, transverse_total]
  200000 kN*m: [loads.torque, bending_moment]
  1000 GPa: [modulus]
  5000 bar: [loads.pressure, max_pressure]
  90 deg: [max_rotation, rotation_at_max_stress]
  1e12: [cycles]

# For any other field, by its kind of unit. A kind that is not listed has no such size.
others: [1 m, 2 m^2, 5 MN, 50 kN*m, 2500 MPa, 1500 degC, 7200 deg, 10]

# A part's field has its own "max" for this size. These are for one that declares none.
parts: [20 m, 10 m^2, 200 MN, 200000 kN*m, 1000 GPa, 1500 degC, 7200 deg, 100]
