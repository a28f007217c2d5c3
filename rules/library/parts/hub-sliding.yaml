# A hub that is shifted along a key or spline while it carries torque.
format: boltproof-library/1
include: [library/hub-pressure]
subject:
  inputs:
    hub:
      fields:
        sliding:
          title: The hub slides under load
          description: Say yes if it is shifted along the shaft while it carries torque, and state the allowable pressure for that.
          type: flag
          example: "no"
failure_modes:
  - id: sliding-wear
    title: Wear of the sliding hub
    when: given(hub.sliding) and hub.sliding and not given(hub.allowable_pressure)
    advice: The table's pressures are for a fixed hub. State hub.allowable_pressure for sliding under load.
