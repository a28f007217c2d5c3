# Every field of the joint document, and how it can do harm. A new field needs a line here.
#   harmful:    values that no sound joint among the packs' examples could bear. Most lie inside the physical ranges.
#   impossible: values that flatter the joint and that no real one has.
#   worse:      the way in which the value gets worse: higher, lower or wider.
# A field with {} has no value that harms every joint: it labels, chooses a method, or is bounded on both sides by others.
sealing: {}
service: {}
locking: {}

bolt.thread: {harmful: [M1, M0]}
bolt.grade: {harmful: [cheese]}
bolt.head: {}
bolt.count: {impossible: ["100000"], worse: lower}
bolt.length: {harmful: [0.6 mm]}
bolt.shank_length: {harmful: [20 m]}
bolt.sections.length: {harmful: [20 m]}
bolt.sections.diameter: {harmful: [0.1 mm]}
bolt.bore: {harmful: [900 mm]}
bolt.bearing_diameter: {harmful: [0.6 mm], impossible: [900 mm]}
bolt.across_flats: {harmful: [0.6 mm], impossible: [900 mm]}
bolt.root_area: {harmful: [0.01 mm^2], impossible: [1 m^2]}
bolt.yield_strength: {harmful: [11 MPa], impossible: [9400 MPa], worse: lower}
bolt.tensile_strength: {harmful: [21 MPa], impossible: [10400 MPa], worse: lower}
bolt.shear_strength: {impossible: [6550 MPa], worse: lower}
bolt.rated_tension: {harmful: [1 N], impossible: [900 MN], worse: lower}
bolt.rated_yield: {harmful: [1 N], impossible: [900 MN], worse: lower}
bolt.rated_shear: {impossible: [900 MN], worse: lower}
bolt.yield_harmless: {}
bolt.shear_plane: {}
bolt.cut_thread: {}
bolt.modulus: {impossible: [210 MPa, 2100 GPa]}
bolt.expansion: {impossible: [900e-6 1/K]}
bolt.endurance_amplitude: {impossible: [5000 MPa], worse: lower}
bolt.rolled: {}
bolt.hot_dip_galvanised: {}
bolt.heat_resisting: {}
bolt.steelwork: {}
bolt.fitted: {}
bolt.fitted_diameter: {harmful: [0.1 mm], impossible: [900 mm]}
bolt.turned_under_load: {}
bolt.allowable_shear: {harmful: [1 MPa], impossible: [2000 MPa], worse: lower}
bolt.allowable_ambient: {harmful: [1 MPa], impossible: [1720 MPa], worse: lower}
bolt.max_assembly_stress: {harmful: [10 MPa], impossible: [5000 MPa], worse: lower}
bolt.min_assembly_stress: {harmful: [2400 MPa], worse: higher}

nut.grade: {harmful: [cheese]}
nut.style: {}
nut.bearing_diameter: {harmful: [0.6 mm], impossible: [900 mm]}
nut.height: {harmful: [0.3 mm], impossible: [8 m], worse: lower}
nut.material: {harmful: [cheese]}
nut.yield_strength: {harmful: [10 MPa], impossible: [9400 MPa], worse: lower}
nut.rated_tension: {harmful: [1 N], impossible: [900 MN], worse: lower}
tapped.rated_tension: {harmful: [1 N], impossible: [900 MN], worse: lower}
tapped.material: {harmful: [cheese]}
tapped.engagement: {harmful: [0.1 mm], impossible: [15 m], worse: lower}
tapped.modulus: {impossible: [2050 GPa]}
tapped.yield_strength: {harmful: [5 MPa], impossible: [9400 MPa], worse: lower}
tapped.tensile_strength: {harmful: [5 MPa], impossible: [9400 MPa], worse: lower}
tapped.shear_strength: {harmful: [3 MPa], impossible: [3800 MPa], worse: lower}
tapped.thread_depth: {harmful: [0.3 mm], impossible: [20 m], worse: lower}
tapped.hole_depth: {harmful: [0.3 mm], impossible: [26 m], worse: lower}
tapped.outer_diameter: {harmful: [0.5 mm]}

clamp.parts.name: {}
clamp.parts.material: {harmful: [cheese]}
clamp.parts.thickness: {impossible: [250 m]}
clamp.parts.kind: {}
clamp.parts.standard: {}
clamp.parts.outer_diameter: {harmful: [0.5 mm]}
clamp.parts.inner_diameter: {harmful: [5 m]}
clamp.parts.stiffness: {}
clamp.parts.modulus: {impossible: [2100 GPa]}
clamp.parts.limit_pressure: {harmful: [1 MPa], impossible: [7100 MPa], worse: lower}
clamp.parts.expansion: {impossible: [900e-6 1/K]}
clamp.parts.end_distance: {harmful: [0.4 mm], impossible: [40 m]}
clamp.parts.edge_distance: {harmful: [0.4 mm], impossible: [40 m]}
clamp.parts.yield_strength: {impossible: [3550 MPa], worse: lower}
clamp.parts.tensile_strength: {harmful: [5 MPa], impossible: [4900 MPa], worse: lower}
clamp.parts.shear_strength: {impossible: [2600 MPa], worse: lower}
clamp.parts.bearing_strength: {impossible: [8500 MPa], worse: lower}
clamp.parts.bearing_yield: {impossible: [6500 MPa], worse: lower}
clamp.hole: {}
clamp.countersink_depth: {harmful: [190 mm], worse: higher}
clamp.surface_class: {}
clamp.faying_surface: {}
clamp.relies_on_friction: {}
clamp.relaxation: {impossible: ["1"], worse: higher}
clamp.creep_loss: {harmful: [400 MN], worse: higher}
clamp.outer_diameter: {harmful: [0.5 mm]}
clamp.hole_diameter: {harmful: [0.5 mm, 5 m]}
clamp.hole_fit: {}
clamp.chamfer_diameter: {harmful: [5 m]}
clamp.seat_angle: {harmful: [15 deg], impossible: [80 deg], worse: higher}
clamp.roughness: {harmful: [12.5 mm]}
clamp.embedding: {harmful: [4900 um], impossible: [0.001 um]}
clamp.interface_friction: {impossible: ["1"], worse: lower}
clamp.slip_planes: {impossible: ["100"]}
clamp.friction_radius: {impossible: [500 m]}
clamp.load_introduction: {}
clamp.load_factor: {impossible: ["0.00001"]}
clamp.bolt_resilience: {impossible: [1 mm/N]}
clamp.parts_resilience: {impossible: [1 mm/N]}
clamp.bolt_circle: {harmful: [1 mm]}
clamp.sealed_diameter: {harmful: [19 m]}
clamp.sealing_area: {}
clamp.allowable_bearing: {harmful: [1 MPa], impossible: [28000 MPa], worse: lower}
clamp.support_diameter: {}
clamp.cone: {}
clamp.cone_diameter: {harmful: [0.5 mm], impossible: [50 m]}
clamp.joint_type: {}
clamp.load_distance: {}
clamp.connector_length: {}
clamp.height: {}
clamp.eccentric.bolt_offset: {}
clamp.eccentric.load_offset: {harmful: [5 m], worse: higher}
clamp.eccentric.edge_distance: {}
clamp.eccentric.interface_area: {}
clamp.eccentric.interface_inertia: {}
clamp.eccentric.interface_width: {}
clamp.eccentric.sleeve_breadth: {}

connection.shear_category: {}
connection.tension_category: {}
connection.exposure: {}
connection.member: {}
connection.rows: {impossible: ["5000"]}
connection.lines: {impossible: ["5000"]}
connection.pitch: {harmful: [2 mm], impossible: [70 m]}
connection.gauge: {harmful: [2 mm], impossible: [60 m]}
connection.end_direction: {}
connection.net_area: {impossible: [1560 m^2], worse: lower}

gasket.type: {harmful: [cheese]}
gasket.inner_diameter: {harmful: [19 m]}
gasket.outer_diameter: {harmful: [19 m]}
gasket.thickness: {impossible: [1.5 m]}
gasket.modulus: {impossible: [2000 GPa]}
gasket.m: {impossible: ["400"], worse: higher}
gasket.y: {harmful: [700 MPa], worse: higher}
gasket.max_stress: {harmful: [0.5 MPa], impossible: [11000 MPa], worse: lower}
gasket.max_temperature: {harmful: [0 degC], impossible: [2600 degC]}
gasket.max_pressure: {harmful: [0.01 bar], impossible: [100000 bar], worse: lower}
gasket.compressibility: {}
gasket.facing: {}
gasket.column: {}
gasket.nubbin_width: {harmful: [5 m]}
gasket.self_energizing: {}
gasket.partition_area: {harmful: [100 m^2]}
gasket.target_stress: {impossible: [20000 MPa]}
gasket.min_seating_stress: {harmful: [690 MPa], worse: higher}
gasket.min_operating_stress: {harmful: [690 MPa], worse: higher}
gasket.retained_fraction: {harmful: ["0.01"], worse: lower}
gasket.max_rotation: {harmful: [0.005 deg], impossible: [57 deg], worse: lower}

flange.standard: {harmful: [cheese]}
flange.material: {harmful: [cheese]}
flange.face: {}
flange.type: {}
flange.optional_type: {}
flange.mating_seating_load: {harmful: [9000 MN], worse: higher}
flange.outer_diameter: {harmful: [1 mm]}
flange.bore: {harmful: [19 m]}
flange.thickness: {harmful: [0.5 mm], impossible: [62 m]}
flange.hub_small_end: {}
flange.hub_large_end: {harmful: [5 m]}
flange.hub_length: {impossible: [50 m]}
flange.raised_face_diameter: {harmful: [1 mm]}
flange.corrosion_allowance: {harmful: [900 mm]}
flange.allowable_ambient: {harmful: [1 MPa], impossible: [1380 MPa], worse: lower}
flange.neck_allowable_ambient: {harmful: [1 MPa], impossible: [1380 MPa], worse: lower}
flange.modulus: {harmful: [0.5 GPa], impossible: [2000 GPa], worse: lower}
flange.max_bolt_stress: {harmful: [10 MPa], impossible: [5000 MPa], worse: lower}
flange.rotation_at_max_stress: {impossible: [0.0001 deg], worse: higher}

tightening.method: {}
tightening.factor: {impossible: ["16"], worse: higher}
tightening.thread_friction: {impossible: ["0.012"], worse: wider}
tightening.head_friction: {impossible: ["0.0012"], worse: wider}
tightening.friction_diameter: {harmful: [0.1 mm], impossible: [5 m]}
tightening.torque: {harmful: [1900 kN*m], worse: wider}
tightening.prevailing_torque: {harmful: [1900 kN*m]}
tightening.max_preload: {harmful: [400 MN]}
tightening.min_preload: {harmful: [400 MN]}
tightening.nut_factor: {impossible: ["0.016"]}
tightening.coating: {}
tightening.lubricant: {}
tightening.lubricated: {}
tightening.above_running_torque: {}
tightening.nominal_preload: {harmful: [400 MN], worse: wider}
tightening.preload_variation: {impossible: ["0.0025"], worse: higher}
separation.critical: {}
separation.hazard: {}
safety.ultimate_factor: {impossible: ["0.5"], worse: higher}
safety.yield_factor: {impossible: ["0.5"], worse: higher}

# tests/inputs/forces/ and tests/core/evaluation/test_forces.py try these, on joints that have a table.
bolt_forces.file: {}
bolt_forces.axis: {}
bolt_forces.tension: {}
bolt_forces.force_unit: {}
bolt_forces.moment_unit: {}
bolt_forces.includes_preload: {}
bolt_forces.prying_factor: {}

# tests/core/evaluation/test_groups.py harms these, on joints that have a pattern.
pattern.rectangle.columns: {}
pattern.rectangle.rows: {}
pattern.rectangle.pitch_x: {}
pattern.rectangle.pitch_y: {}
pattern.rectangle.perimeter_only: {}
pattern.circle.count: {}
pattern.circle.diameter: {}
pattern.circle.start_angle: {}
pattern.bolts.name: {}
pattern.bolts.x: {}
pattern.bolts.y: {}
pattern.tilting_edge.x: {}
pattern.tilting_edge.y: {}
pattern.tilting_edge.from.x: {}
pattern.tilting_edge.from.y: {}
pattern.tilting_edge.to.x: {}
pattern.tilting_edge.to.y: {}
pattern.prying_factor: {}
loads.force.x: {}
loads.force.y: {}
loads.force.z: {}
loads.moment.x: {}
loads.moment.y: {}
loads.moment.z: {}
loads.at.x: {}
loads.at.y: {}
loads.at.z: {}

loads.name: {}
loads.transverse_x: {harmful: [400 MN, -400 MN]}
loads.transverse_y: {harmful: [400 MN, -400 MN]}
loads.axial_per_bolt: {harmful: [400 MN, -400 MN], worse: higher}
loads.axial_total: {harmful: [9000 MN, -9000 MN], worse: higher}
loads.transverse_per_bolt: {harmful: [400 MN, -400 MN], worse: higher}
loads.transverse_total: {harmful: [9000 MN], worse: higher}
loads.pressure: {harmful: [14000 bar], worse: higher}
loads.torque: {harmful: [900 MN*m], worse: higher}
loads.bending_moment: {harmful: [900 MN*m, -900 MN*m], worse: higher}
loads.transverse_movement: {harmful: [90 mm], impossible: [5 m], worse: higher}
loads.residual_clamp: {harmful: [400 MN], worse: higher}
loads.temperature: {harmful: [1150 degC, -265 degC]}
loads.bolt_temperature: {harmful: [1150 degC, -265 degC]}
loads.preload_change: {harmful: [400 MN, -400 MN]}
loads.bolt_bending_stress: {harmful: [4900 MPa], worse: higher}
loads.medium: {}
loads.limit_state: {}
loads.test: {}
loads.mating_bolt_load: {harmful: [9000 MN], worse: higher}
loads.cycles: {worse: higher}
loads.bolt_yield_strength: {harmful: [5 MPa], impossible: [5400 MPa], worse: lower}
loads.bolt_modulus: {impossible: [195 MPa, 1950 GPa]}
loads.parts_modulus: {impossible: [1950 GPa]}
loads.bolt_allowable: {harmful: [1 MPa], impossible: [1720 MPa], worse: lower}
loads.flange_allowable: {harmful: [1 MPa], impossible: [1380 MPa], worse: lower}
loads.neck_allowable: {harmful: [1 MPa], impossible: [1380 MPa], worse: lower}
loads.flange_modulus: {harmful: [0.5 GPa], impossible: [1900 GPa], worse: lower}

assembly.assembler: {}
assembly.witness: {}
assembly.date: {harmful: [2999-01-01]}
assembly.tool: {}
assembly.calibrated_on: {harmful: [1950-01-01]}
assembly.calibration_due: {harmful: [1950-01-01]}
assembly.lubricant: {harmful: [sand]}
assembly.rounds: {}
assembly.bolts.bolt: {harmful: ["499"]}
assembly.bolts.torque: {harmful: [0 N*m, 1900 kN*m]}
assembly.file: {}
