# A pass is earned. A pack that includes this, and whatever extends it, passes a joint only if every stated demand feeds a
# mandatory check, and every way to fail that the joint shows has a rule that `answers` it.
format: boltproof-library/1
include:
  - library/material-names
  - library/failure-modes
  - library/load-fields
  - library/model-forces
  - library/bolt-fields
  - library/clamp-fields
  - library/tightening-fields
  - library/flange-fields
