# The margin against slip of a connection that holds by friction.
format: boltproof-library/1
include: [library/hub-connection]
subject:
  case_inputs:
    slip_safety:
      title: Safety against slip
      description: Needed for very heavy shocks. It can raise the factor that the shocks call for, and never lowers it.
      min: 1
      max: 20
      example: 2.5
show: [slip_factor]
failure_modes:
  - {id: hub-slip, title: Slip of the hub on the shaft}
parameters:
  - id: slip_safety
    title: Least safety against slip
    symbol: k_min
    value: 1.25
    min: 1
    max: 20
    tighter: higher
    cite: {source: me, clause: 7.6.2}
    standing: printed
tables:
  - id: shock_safeties
    title: Safety against slip, by the shocks
    cite: {source: me, clause: 7.6.2}
    standing: printed
    keys: [{name: shock}]
    columns: {safety: number}
    rows:
      - [none | light, 1.25]
      - [medium, 1.5]
      - [heavy, 2]
values:
  - id: shock_safety
    title: Safety against slip that the shocks call for
    symbol: k_s
    cases:
      - when: given(case.shock) and case.shock != "very-heavy"
        formula: shock_safeties[case.shock].safety
      - when: given(case.shock) and (given(case.slip_safety) or slip_safety > shock_safeties["heavy"].safety)
        formula: shock_safeties["heavy"].safety
        reading: The notes give no factor for very heavy shocks. A stated one counts, but no less than that for heavy shocks.
      - when: given(case.shock)
        formula: case.slip_safety
      - when: given(case.slip_safety) or slip_safety != shock_safeties["light"].safety
        formula: min(slip_safety, shock_safeties["light"].safety)
        assumption: The safety against slip that is stated allows for the machine's shocks.
        basis: usual-practice
      - formula: shock_safeties[case.shock].safety
    cite: {source: me, clause: 7.6.2}
    standing: printed
  - id: slip_factor
    title: Safety against slip
    symbol: k
    cases:
      - when: given(case.slip_safety)
        formula: max(slip_safety, shock_safety, case.slip_safety)
      - formula: max(slip_safety, shock_safety)
    cite: {source: me, clause: 7.6.2}
    standing: printed
