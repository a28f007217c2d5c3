format: boltproof-pack/1
id: all-teeth
version: "1"
title: Splines on which all teeth bear
extends: [spline]
set:
  spline/load_share: {value: 1, reason: The book counts every tooth.}
