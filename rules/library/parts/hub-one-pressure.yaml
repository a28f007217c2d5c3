# For a connection in which shaft and hub bear the same `pressure`, and whose method looks at the hub alone.
format: boltproof-library/1
include: [library/hub-pressure]
show: [shaft_is_as_hard]
values:
  - id: shaft_is_as_hard
    title: Whether the shaft bears as much as the hub
    when: not given(shaft.kind) and not given(shaft.allowable_pressure)
    formula: "true"
    assumption: The shaft bears as much pressure as the hub. State its kind or its allowable pressure to have it checked.
    basis: usual-practice
    cite: {source: me, clause: table 4.1}
rules:
  - id: shaft-pressure
    title: Pressure on the shaft
    reason: The shaft bears the same pressure as the hub, and may be the softer part.
    when: given(shaft.kind) or given(shaft.allowable_pressure)
    require: pressure <= allowed_shaft_pressure
    answers: [contact-pressure]
    advice: Make the connection longer, or the shaft harder.
    cite: {source: me, clause: table 4.1}
    standing: unconfirmed
    reading: The notes give the limit for the hub. We hold the shaft to its own.
