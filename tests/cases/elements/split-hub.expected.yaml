source: Dware, ShaftHubLock sample report, split hub, 60 mm.
verdict: compliant
checks:
  clamp-hub/slip: pass
  clamp-hub/pressure: pass
values:
  clamp-hub/pressure: 34.5 MPa
  clamp-hub/slip_torque: 1588 N*m
  clamp-hub/required_preload: 36498 N
