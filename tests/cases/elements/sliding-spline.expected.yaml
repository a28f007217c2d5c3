source: Sadhu Singh, Machine Design I, example 7.3, which prints the length.
verdict: compliant
checks:
  spline/pressure: pass
values:
  spline/required_length: 111 mm
  spline/torque_capacity: 602.112 N*m
