format: boltproof-pack/1
id: looser-twist
version: "1"
title: Shafts that may twist one degree in 2.4 m
extends: [shaft]
set:
  shaft/twist_limit: {value: 0.416667 deg/m, reason: The textbook's example sets this limit.}
