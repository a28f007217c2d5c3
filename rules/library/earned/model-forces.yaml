# A table of forces from a model. Nothing in it tells whether the model let the parts bear on each other and pry.
format: boltproof-library/1
ranges:
  bolt_forces.prying_factor: 1 to 10
failure_modes:
  - id: model-prying
    title: Prying that the model may leave out
    when: given(bolt_forces) and not given(bolt_forces.prying_factor) and any(case.axial_per_bolt.max > 0 for case in loads)
    advice: State bolt_forces.prying_factor, which is 1 where the model's forces hold the prying or there is none.
