format: boltproof-examples/1
examples:
  - name: butt weld in a tie bar
    starter: yes
    source: Constructed, and calculated separately
    joint:
      weld: {layout: butt, seam: v-sealed-root, quality: 2, thinner_part: 10 mm, length: 200 mm}
      parent: {strength: 230 MPa}
      loads: [{name: running, force: 90 kN, dynamic: yes, shock: light}]
    verdict: compliant
    values: {normal_stress: 50 MPa, allowed_normal: 58.5455 MPa}

  - name: bent out of its plane
    source: Constructed, and calculated separately
    like: butt weld in a tie bar
    change: {weld.bending_plane: out-of-plane, loads.1.force: ~, loads.1.bending_moment: -240 N*m}
    values: {normal_stress: 80 MPa, allowed_normal: 71.0909 MPa}
    checks: {combined-stress: fail}

  - name: a range is not static
    like: butt weld in a tie bar
    change: {loads.1.force: 0 kN to 90 kN, loads.1.dynamic: no}
    verdict: incomplete
    values: {allowed_normal: 58.5455 MPa}

  - name: a load that reverses between two cases
    like: butt weld in a tie bar
    change: {loads: [{name: pull, force: 90 kN, shock: none}, {name: push, force: -90 kN, shock: none}]}
    verdict: incomplete

  - name: a torque on a butt weld has no formula
    like: butt weld in a tie bar
    change: {loads.1.torque: 100 N*m}
    checks: {combined-stress: not-evaluated, shear-stress: not-evaluated}

  - name: two end fillets
    source: Constructed, and calculated separately
    joint:
      weld: {layout: end-fillet, quality: 2, throat: 5 mm, length: 110 mm, count: 2, concentration: 0.9}
      parent: {strength: 235 MPa}
      loads: [{force: 40 kN, dynamic: no, shock: none}]
    verdict: compliant
    values: {shear_stress: 40 MPa, allowed_shear: 48.844 MPa}

  - name: four fillets
    source: Jindal, Machine Design, example 12-1
    published: yes
    joint:
      weld: {layout: side-fillet, throat: 5.656 mm, length: 60 mm, count: 4, full_ends: yes}
      loads: [{force: 100000 N}]
    values: {shear_stress: 73.7 MPa}
    tolerance_percent: 0.1

  - name: four fillets, further results
    source: Calculated separately
    like: four fillets
    values:
      throat: 5.656 mm
      effective_length: 60 mm
    tolerance_percent: 0.01

  - name: butt weld, pulled and bent
    source: Constructed, and calculated separately
    joint:
      weld: {layout: butt, seam: v-sealed-root, thinner_part: 10 mm, length: 200 mm, bending_plane: in-plane, quality: 2}
      parent: {strength: 230 MPa}
      loads: [{force: 30000 N, bending_moment: 1000 N*m, dynamic: yes, shock: light}]
    values:
      throat: 10 mm
      effective_length: 180 mm
      normal_stress: 35.1852 MPa
      allowed_normal: 58.5455 MPa
      combined_stress: 35.1852 MPa
    tolerance_percent: 0.01
    checks: {combined-stress: pass}

  - name: side fillets, pulled and bent
    source: Constructed, and calculated separately
    joint:
      weld: {layout: side-fillet, seam: double-fillet, thinner_part: 8 mm, length: 120 mm, count: 4, spacing: 80 mm, quality: 3}
      parent: {strength: 235 MPa}
      loads: [{force: 60000 N, bending_moment: 1500 N*m, shock: none}]
    values:
      throat: 5.6 mm
      effective_length: 108.8 mm
      shear_stress: 38.9996 MPa
      allowed_shear: 33.9193 MPa
    tolerance_percent: 0.01
    checks: {shear-stress: fail}

  - name: ring weld on a lever
    source: Constructed, and calculated separately
    joint:
      weld: {layout: ring, seam: single-fillet, throat: 5 mm, diameter: 50 mm, quality: 1}
      parent: {strength: 200 MPa}
      loads: [{force: 5000 N, torque: 150 N*m, dynamic: yes, shock: medium}]
    values:
      throat: 5 mm
      normal_stress: 5.78745 MPa
      shear_stress: 6.83109 MPa
      allowed_normal: 13.3333 MPa
      combined_stress: 13.1714 MPa
      allowed_shear: 7.698 MPa
    tolerance_percent: 0.01
    checks: {combined-stress: pass, shear-stress: pass}
