# The clamped parts and the connection: the range of each field in real joints, and the fields that a check must answer.
# What depends on the thread is in library/clamp-refusals.
format: boltproof-library/1
ranges:
  clamp.parts.thickness: 0.01 mm to 30 m
  clamp.parts.outer_diameter: 1 mm to 30 m
  clamp.parts.inner_diameter: 0.5 mm to 1 m
  clamp.parts.stiffness: 1 N/mm to 1e9 N/mm
  clamp.parts.modulus: 0.001 GPa to 700 GPa
  clamp.parts.limit_pressure: 1 MPa to 4000 MPa
  clamp.parts.expansion: 0 1/K to 300e-6 1/K
  clamp.parts.end_distance: 0.3 mm to 30 m
  clamp.parts.edge_distance: 0.3 mm to 30 m
  clamp.parts.yield_strength: 5 MPa to 2500 MPa
  clamp.parts.tensile_strength: 5 MPa to 2800 MPa
  clamp.parts.shear_strength: 3 MPa to 1800 MPa
  clamp.parts.bearing_strength: 5 MPa to 5000 MPa
  clamp.parts.bearing_yield: 5 MPa to 4500 MPa
  clamp.countersink_depth: 0.1 mm to 200 mm
  clamp.relaxation: 0 to 0.95
  clamp.creep_loss: 0 N to 500 MN
  connection.rows: 1 to 500
  connection.lines: 1 to 500
  connection.pitch: 2 mm to 10 m
  connection.gauge: 2 mm to 10 m
  connection.net_area: 10 mm^2 to 2 m^2
  clamp.outer_diameter: 1 mm to 30 m
  clamp.hole_diameter: 0.5 mm to 1 m
  clamp.chamfer_diameter: 0.5 mm to 1 m
  clamp.roughness: 0.01 um to 1000 um
  clamp.embedding: 0.5 um to 5000 um
  clamp.interface_friction: 0.01 to 0.9
  clamp.slip_planes: 1 to 20
  clamp.friction_radius: 0.5 mm to 15 m
  clamp.load_introduction: 0.03 to 1
  clamp.load_factor: 0.003 to 1
  clamp.bolt_resilience: 1e-9 mm/N to 1e-2 mm/N
  clamp.parts_resilience: 1e-10 mm/N to 1e-2 mm/N
  clamp.seat_angle: 0 deg to 20 deg
  clamp.bolt_circle: 2 mm to 30 m
  clamp.sealed_diameter: 1 mm to 30 m
  clamp.allowable_bearing: 1 MPa to 4000 MPa
  clamp.support_diameter: 1 mm to 30 m
  clamp.cone_diameter: 1 mm to 2 m
  clamp.height: 0.1 mm to 30 m
refusals:
  - field: clamp.chamfer_diameter
    require: clamp.chamfer_diameter >= clamp.hole_diameter
    text: A chamfer widens its hole, so it cannot be the smaller of the two. State its outer diameter, not its depth.
  - field: clamp.parts.outer_diameter
    require: item.outer_diameter > clamp.hole_diameter
    text: This part would fall into the hole. Check both diameters.
  - field: clamp.cone_diameter
    require: clamp.cone_diameter > clamp.hole_diameter
    text: The cone starts on the bearing face, so it is wider than the hole. Check both diameters.
  - field: clamp.friction_radius
    require: clamp.friction_radius <= clamp.outer_diameter / 2
    text: >-
      The friction would act outside the clamped material. Check that it is not a diameter, and for a ring of bolts state
      clamp.bolt_circle instead.
  - field: clamp.eccentric.edge_distance
    require: clamp.eccentric.edge_distance < clamp.eccentric.interface_width
    text: The body's axis would lie outside the interface. Check the edge distance and the interface's width.
  - field: clamp.eccentric.bolt_offset
    require: abs(clamp.eccentric.bolt_offset) < clamp.eccentric.interface_width / 2
    text: The bolt would lie outside the interface. Check its offset and the interface's width.
  - field: clamp.eccentric.interface_inertia
    require: clamp.eccentric.interface_inertia <= clamp.eccentric.interface_area * clamp.eccentric.interface_width^2 / 4
    text: No interface of this area and width has so large a second moment. Check all three, and their units.
  - field: clamp.eccentric.sleeve_breadth
    require: >-
      given(clamp.eccentric.interface_inertia)
      or clamp.eccentric.sleeve_breadth * clamp.eccentric.interface_width <= 3 * clamp.eccentric.interface_area
    text: An interface of this breadth and width is far larger than its stated area. Check all three, or state interface_inertia.
  - field: clamp.parts.edge_distance
    require: item.edge_distance > clamp.hole_diameter / 2
    text: The hole would break through the edge. Measure from the hole's centre.
  - field: clamp.parts.end_distance
    require: item.end_distance > clamp.hole_diameter / 2
    text: The hole would break through the end. Measure from the hole's centre.
  - field: clamp.countersink_depth
    require: bolt.head == "countersunk"
    text: Only a countersunk head sits in a countersink. Correct bolt.head, or leave this out.
demands:
  - {field: clamp.parts.yield_strength}
  - {field: clamp.parts.tensile_strength, checked_by: [en1993-1-8]}
  - {field: clamp.parts.shear_strength, checked_by: [nasa-std-5020b]}
  - {field: clamp.parts.bearing_strength, checked_by: [nasa-std-5020b]}
  - {field: clamp.parts.bearing_yield, checked_by: [nasa-std-5020b]}
  - {field: clamp.relaxation, when: clamp.relaxation > 0, checked_by: [nasa-std-5020b]}
  - {field: clamp.creep_loss, when: clamp.creep_loss > 0, checked_by: [nasa-std-5020b]}
  - {field: clamp.hole, when: clamp.hole != "normal", checked_by: [en1993-1-8]}
  - {field: clamp.countersink_depth, checked_by: [en1993-1-8]}
  - {field: clamp.surface_class, checked_by: [en1993-1-8]}
  - {field: connection.net_area, checked_by: [en1993-1-8]}
  # These weaken a joint whose bolts bear on their holes. A near edge also cuts into the clamped material.
  - field: clamp.parts.end_distance
    when: (given(bolt.fitted) and bolt.fitted) or (given(clamp.outer_diameter) and 2 * item.end_distance < clamp.outer_diameter)
    advice: Without fitted bolts, it is enough that clamp.outer_diameter is no more than twice this distance.
  - field: clamp.parts.edge_distance
    when: (given(bolt.fitted) and bolt.fitted) or (given(clamp.outer_diameter) and 2 * item.edge_distance < clamp.outer_diameter)
    advice: Without fitted bolts, it is enough that clamp.outer_diameter is no more than twice this distance.
  - field: clamp.parts.kind
    when: item.kind == "packing" and given(bolt.fitted) and bolt.fitted
    advice: A packing does not bear, and the bolt bends across it.
  - {field: clamp.seat_angle, when: clamp.seat_angle > 0, checked_by: [machine-joint, preload-design, torque-limits]}
  - {field: clamp.parts.limit_pressure, checked_by: [machine-joint, vdi2230]}
  - {field: clamp.allowable_bearing, checked_by: [plain-bolt]}
  - {field: clamp.bolt_resilience, checked_by: [vdi2230]}
  - {field: clamp.parts_resilience, checked_by: [vdi2230]}
  - field: clamp.eccentric.load_offset
    when: clamp.eccentric.load_offset > 0
    checked_by: [vdi2230]
  - field: clamp.eccentric.bolt_offset
    when: clamp.eccentric.bolt_offset != 0
    checked_by: [vdi2230]
