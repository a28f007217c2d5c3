# The bolt, the nut and the tapped part: the range of each field in real joints, and the fields that a check must answer.
format: boltproof-library/1
ranges:
  bolt.count: 1 to 2000
  bolt.length: 0.5 mm to 30 m
  bolt.shank_length: 0 mm to 30 m
  bolt.sections.length: 0.1 mm to 30 m
  bolt.sections.diameter: 0.3 mm to 1 m
  bolt.bore: 0.1 mm to 1 m
  bolt.root_area: 0.1 mm^2 to 0.5 m^2
  bolt.fitted_diameter: 0.5 mm to 1 m
  bolt.bearing_diameter: 0.5 mm to 1 m
  bolt.across_flats: 0.5 mm to 1 m
  bolt.yield_strength: 10 MPa to 2500 MPa
  bolt.tensile_strength: 20 MPa to 2800 MPa
  bolt.shear_strength: 10 MPa to 1800 MPa
  bolt.rated_tension: 1 N to 500 MN
  bolt.rated_yield: 1 N to 500 MN
  bolt.rated_shear: 1 N to 500 MN
  nut.rated_tension: 1 N to 500 MN
  tapped.rated_tension: 1 N to 500 MN
  bolt.modulus: 1 GPa to 420 GPa
  bolt.expansion: 0 1/K to 200e-6 1/K
  bolt.endurance_amplitude: 1 MPa to 400 MPa
  bolt.allowable_shear: 1 MPa to 1500 MPa
  bolt.allowable_ambient: 1 MPa to 1500 MPa
  bolt.max_assembly_stress: 10 MPa to 2500 MPa
  bolt.min_assembly_stress: 1 MPa to 2500 MPa
  nut.bearing_diameter: 0.5 mm to 1 m
  nut.height: 0.3 mm to 1 m
  nut.yield_strength: 10 MPa to 2500 MPa
  tapped.engagement: 0.1 mm to 2 m
  tapped.thread_depth: 0.3 mm to 5 m
  tapped.hole_depth: 0.3 mm to 5 m
  tapped.outer_diameter: 1 mm to 50 m
  tapped.modulus: 0.1 GPa to 700 GPa
  tapped.yield_strength: 5 MPa to 2500 MPa
  tapped.tensile_strength: 5 MPa to 2800 MPa
  tapped.shear_strength: 3 MPa to 1800 MPa
refusals:
  - field: bolt.shear_plane
    require: bolt.shear_plane == "shank" or not (given(bolt.fitted) and bolt.fitted)
    text: A fitted bolt is sheared in its shank. Correct this, or bolt.fitted.
  - field: bolt.cut_thread
    require: not (bolt.cut_thread and given(bolt.rolled))
    text: A thread is cut or rolled, not both. Correct this, or leave out bolt.rolled.
demands:
  - {field: bolt.shear_strength, checked_by: [nasa-std-5020b]}
  - {field: bolt.rated_tension, checked_by: [nasa-std-5020b]}
  - {field: bolt.rated_yield, checked_by: [nasa-std-5020b]}
  - {field: bolt.rated_shear, checked_by: [nasa-std-5020b]}
  - {field: nut.rated_tension, checked_by: [nasa-std-5020b]}
  - {field: tapped.rated_tension, checked_by: [nasa-std-5020b]}
  - {field: bolt.yield_strength, checked_by: [machine-joint, vdi2230]}
  - {field: bolt.tensile_strength, checked_by: [vdi2230]}
  - {field: bolt.endurance_amplitude, checked_by: [machine-joint, vdi2230]}
  - {field: bolt.allowable_shear, checked_by: [plain-bolt]}
  - {field: bolt.allowable_ambient, checked_by: [asme-viii-app2, en13445-flange]}
  - {field: bolt.max_assembly_stress, checked_by: [asme-pcc1]}
  - {field: bolt.min_assembly_stress, checked_by: [asme-pcc1]}
  - {field: nut.grade, checked_by: [machine-joint, vdi2230]}
  - {field: nut.yield_strength, checked_by: [machine-joint, vdi2230, plain-bolt]}
  - {field: tapped.thread_depth, checked_by: [machine-joint, vdi2230]}
  - {field: tapped.hole_depth, checked_by: [machine-joint, vdi2230]}
  - {field: tapped.yield_strength, checked_by: [machine-joint, vdi2230, plain-bolt]}
  - {field: tapped.tensile_strength, checked_by: [machine-joint, vdi2230]}
  - {field: tapped.shear_strength, checked_by: [machine-joint, vdi2230]}
