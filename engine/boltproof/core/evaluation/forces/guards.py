"""Finds the gaps and the refusals of many bolts at once, as `gaps` and `refusals` do for one."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.flow import fields_beneath
from boltproof.core.evaluation.forces.marks import NOT_APPLICABLE, OPEN, PASS, UNMEASURED, Marks
from boltproof.core.evaluation.forces.reach import Reached, in_any_case, reach
from boltproof.core.evaluation.forces.sweep import Sweep
from boltproof.core.evaluation.gaps import Gap, excuses_for, gap_step
from boltproof.core.expressions.arrays import Array
from boltproof.core.expressions.types import CASES
from boltproof.core.packs.coverage import Duty, Test
from boltproof.core.packs.plan import without_range_end
from boltproof.inputs.joint.stated import Stated

_NOWHERE = np.zeros((1, 1), bool)


class Judged(NamedTuple):
    sweep: Sweep
    marks: list[Marks]


class Places(NamedTuple):
    """Where a field is stated: in which cases if it is a case's, and else at which positions of its list."""

    cases: Array | None
    positions: list[int]


def places_of(stated: Sequence[Stated], cases: int) -> dict[str, Places]:
    found: dict[str, Places] = {}
    for each in stated:
        if each.path not in found:
            found[each.path] = Places(np.zeros((1, cases), bool) if each.within == CASES[0] else None, [])
        if (mask := found[each.path].cases) is None:
            found[each.path].positions.append(each.position)
        else:
            mask[0, each.position] = True
    return found


def refused(sweep: Sweep, stated: dict[str, Places], loads: Mapping[str, Array]) -> Array:
    """The bolts with whose loads a pack's range or refusal does not hold."""
    found = _NOWHERE
    for name, own in loads.items():
        for limits in sweep.plan.coverage.ranges.get(f"loads.{name}", ()):
            found = found | in_any_case((own < limits.low) | (own > limits.high))
    for path, refusals in sweep.plan.coverage.refusals.items():
        for test, _ in refusals if path in stated else ():
            cases, positions = stated[path]
            for position in positions or [0]:
                is_false = sweep.arrays.of(test.expr, (position, 0)).is_(False)
                found = found | in_any_case(is_false if cases is None else is_false & cases)
    return found


def gaps_of(judged: Sequence[Judged], stated: dict[str, Places], approvals: Approvals) -> Iterator[list[Marks]]:
    """For each pack, what no check of any pack answered."""
    demanded = {path for sweep, _ in judged for path in sweep.plan.coverage.demands if path in stated}
    fed = [_fed(each, demanded) for each in judged]
    for sweep, _ in judged:
        gaps = [*_open_modes(sweep, judged), *_open_demands(sweep, fed, stated)]
        yield [_marks(sweep, judged, gap, is_open, approvals) for gap, is_open in gaps if is_open.any()]


def _counts(marks: Marks) -> Array:
    rule = marks.step.definition
    found: Array = rule.is_relaxed | ((marks.status != NOT_APPLICABLE) & (rule.severity == "mandatory"))
    return found


def _matters(sweep: Sweep, test: Test | None, position: int = 0) -> Array:
    return ~_NOWHERE if test is None else ~sweep.arrays.of(test.expr, (position, 0)).is_(False)


def _open_modes(sweep: Sweep, judged: Sequence[Judged]) -> Iterator[tuple[Gap, Array]]:
    for mode in sweep.plan.coverage.modes.values():
        answering = (each for _, marks in judged for each in marks if mode.subject in each.step.definition.answers)
        checked = reduce(np.logical_or, map(_counts, answering), _NOWHERE)
        per_case = bool(mode.when and mode.when.per_case)
        yield (
            Gap(mode, 0 if per_case else None),
            ~(checked if per_case else in_any_case(checked)) & _matters(sweep, mode.when),
        )


def _open_demands(
    sweep: Sweep, fed: list[dict[tuple[str, int | None], Array]], stated: dict[str, Places]
) -> Iterator[tuple[Gap, Array]]:
    def answered(path: str, item: int) -> Array:
        return reduce(np.logical_or, (each.get((path, n), _NOWHERE) for each in fed for n in (item, None)))

    for path, demand in sweep.plan.coverage.demands.items():
        cases, positions = stated.get(path, (None, []))
        if cases is not None:
            yield Gap(demand, 0, path), cases & _matters(sweep, demand.when) & ~answered(path, 0)
        elif positions:
            each = (in_any_case(_matters(sweep, demand.when, n)) & ~answered(path, n) for n in positions)
            yield Gap(demand, None, path), reduce(np.logical_or, each)


def _fed(judged: Judged, paths: set[str]) -> dict[tuple[str, int | None], Array]:
    """Where each field feeds a mandatory check, by its path and item. With None, in every item and case."""
    sweep, run = judged.sweep, judged.sweep.run
    found: dict[tuple[str, int | None], Array] = {}
    starts: list[Reached] = []
    for marks in judged.marks:
        rule, counts = marks.step.definition, _counts(marks)
        beneath = paths & fields_beneath(run, marks.step.slot)
        could_read = in_any_case(counts & (rule.is_relaxed | (marks.status == OPEN)))
        for some, mask in ((paths.intersection(rule.answers), in_any_case(counts)), (beneath, could_read)):
            found |= {(path, None): found.get((path, None), _NOWHERE) | mask for path in some}
        starts += [Reached(clause, (0, 0), counts) for clause in marks.step.clauses if beneath]
    values = sweep.plan.values
    for expr, at, mask in reach(sweep, starts, lambda s: s in values and not paths.isdisjoint(fields_beneath(run, s))):
        if expr.op == "slot" and (slot := expr.data).role == "input":
            key = without_range_end(slot.id), at[expr.loop] if slot.over else 0
            found[key] = found.get(key, _NOWHERE) | (mask if slot.per_case else in_any_case(mask))
    return found


def _marks(sweep: Sweep, judged: Sequence[Judged], gap: Gap, is_open: Array, approvals: Approvals) -> Marks:
    per_case = gap.row is not None
    status = PASS if gap.duty.subject in approvals.checked else OPEN
    statuses = np.where(is_open, np.where(_excused(judged, gap.duty, per_case), NOT_APPLICABLE, status), np.int8(-1))
    gravity = np.where(statuses == PASS, -1.0, UNMEASURED)
    return Marks(gap_step(sweep.run, gap, per_case), statuses, gravity=gravity)


def _excused(judged: Sequence[Judged], duty: Duty, per_case: bool) -> Array:
    found = _NOWHERE
    for sweep, _ in judged:
        for test, _, _ in excuses_for(sweep.run, duty):
            holds = ~_NOWHERE if test is None else sweep.arrays.of(test.expr).is_(True)
            found = found | (holds if per_case else ~in_any_case(~holds))
    return found
