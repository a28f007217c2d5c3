"""Gives every rule its status on many bolts and cases at once, as `judge` does for one bolt."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.forces.reach import Reached, in_any_case, reach
from boltproof.core.evaluation.forces.sweep import Sweep
from boltproof.core.evaluation.unknown_names import COMPARES_NAMES
from boltproof.core.expressions.arrays import KNOWN, Array
from boltproof.core.expressions.runtime import Name
from boltproof.core.expressions.types import Expr
from boltproof.core.packs.plan import RuleStep
from boltproof.core.result import STATUSES_FROM_THE_BEST
from boltproof.inputs.joint.stated import Stated

DISABLED, NOT_APPLICABLE, PASS, WARNING, WAIVED, OPEN, FAIL = map(np.int8, range(len(STATUSES_FROM_THE_BEST)))
"""Arrays hold a status as its position among them, from the best."""
UNMEASURED = 1e30


class Marks(NamedTuple):
    """One rule or gap on some bolts. NaN stands for no utilisation, and -1 for a gap that is not there.

    `gravity` orders the checks of one status, as that of a group does.
    """

    step: RuleStep
    status: Array
    utilisation: Array = np.full((1, 1), np.nan)
    gravity: Array = np.full((1, 1), UNMEASURED)


def marks_of(sweep: Sweep, approvals: Approvals, unknown: Mapping[str, Sequence[Stated]]) -> Iterator[Marks]:
    """`unknown` holds, by pack, the stated names that its rules cannot be trusted with."""
    for step in sweep.plan.rules:
        rule = step.definition
        if rule.disabled:
            yield Marks(step, np.full((1, 1), DISABLED))
            continue
        holds, fails, does_not_apply, utilisation, miss, is_built = sweep.outcomes(step)
        if not step.clauses:
            met = (attestation.met is not False) if (attestation := approvals.attested.get(rule.id)) else None
            holds, fails = holds & (met is True), holds & (met is False)
        if step.when and (names := unknown.get(rule.pack)):
            does_not_apply = does_not_apply & ~_doubted(sweep, step.when, does_not_apply, names)
        failure = _failure(step, approvals) if rule.severity == "mandatory" else WARNING
        otherwise = np.where(does_not_apply, NOT_APPLICABLE, OPEN)
        unmeasured = np.where(holds, -1.0, UNMEASURED * (1 + np.where(fails, miss.round(6), 0.0)))
        measured = np.where(is_built, -0.5, np.minimum(utilisation, UNMEASURED / 2).round(8))
        gravity = np.where(np.isnan(utilisation), unmeasured, measured)
        yield Marks(step, np.where(holds, PASS, np.where(fails, failure, otherwise)), utilisation, gravity)


def _failure(step: RuleStep, approvals: Approvals) -> Array:
    """What a failure comes to in each case, once waivers are applied."""
    if step.definition.id not in approvals.rules:
        return np.full((1, 1), FAIL)
    trial = replace(approvals, states=[*approvals.states])
    cases = approvals.document.joint.case_names if step.slot.per_case else [None]
    return np.array(
        [[STATUSES_FROM_THE_BEST.index(trial.waive(step.definition.id, case, "fail")) for case in cases]], np.int8
    )


def _doubted(sweep: Sweep, when: Expr, is_false: Array, names: Sequence[Stated]) -> Array:
    """Where an unknown name decided a condition. One that did so in a loop over the cases casts doubt on them all."""
    typed, found = {each.value for each in names}, np.zeros((1, 1), bool)
    is_typed = np.vectorize(lambda name: isinstance(name, Name) and name.text in typed, [bool])
    for expr, at, mask in reach(sweep, [Reached(when, (0, 0), is_false)], lambda slot: slot.type.kind == "flag"):
        for arg in expr.args if expr.op in COMPARES_NAMES else ():
            if arg.type.kind == "text":
                data, state = sweep.arrays.of(arg, at)
                hit = mask & (state == KNOWN) & is_typed(data)
                found = found | hit | (in_any_case(hit) & ~in_any_case(hit & is_false))
    return found
