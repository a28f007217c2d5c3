format: boltproof-pack/1
id: own-slip-safety
version: "1"
title: Split hubs with one safety against slip
extends: [clamp-hub]
set:
  clamp-hub/slip_safety: {value: 1.4, reason: The torques include an application factor.}
