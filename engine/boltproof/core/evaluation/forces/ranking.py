"""The worst check of every row and of every bolt, in the order in which the bolts of a pattern are ranked."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from boltproof.core.evaluation.forces.marks import FAIL, NOT_APPLICABLE, OPEN, Marks
from boltproof.core.expressions.arrays import Array
from boltproof.core.result import STATUSES_FROM_THE_BEST, EveryRow, GroupBolt
from boltproof.inputs.forces.table import ForceTable


class Worst(NamedTuple):
    """`rule` is a position among the ranked marks. It is -1 where there is no check, and so is `status`."""

    status: Array
    gravity: Array
    utilisation: Array
    rule: Array
    column: Array

    def of_each(self, axis: int) -> "Worst":
        """Of each bolt with 1, and of each column with 0."""
        at = np.expand_dims(gravest(self.status, self.gravity, axis), axis)
        return Worst(*(np.take_along_axis(each, at, axis).squeeze(axis) for each in self))

    def told_by(self, own: "Worst") -> "Worst":
        return Worst(*(np.where(own.status == self.status, *pair) for pair in zip(own, self, strict=True)))


def gravest(status: Array, gravity: Array, axis: int | None = None) -> Array:
    """The position of the first of the worst."""
    return np.asarray(np.where(status == status.max(axis=axis, keepdims=True), gravity, -np.inf).argmax(axis=axis))


class Ranking:
    """Its arrays have a column for each case, and a last one for the rules that judge a bolt over all its cases."""

    def __init__(self, table: ForceTable, marks: Sequence[Marks]) -> None:
        self._table = table
        marks = [each for each in marks if each.step.definition.severity == "mandatory"] or list(marks)
        self._rules = [each.step.definition.id for each in marks]
        self._overall = self._worst((each, np.ones((1, 1), bool)) for each in marks)
        self._own = self._worst((each, _differs(each)) for each in marks)
        pull = np.maximum(table.loads["axial_per_bolt"], 0.0)
        self._weights: Array = np.hypot(pull, table.loads["transverse_per_bolt"]).round(3)
        overall, own = self._overall.of_each(1), self._own.of_each(1)
        self._of_bolts = overall.told_by(own)
        if any((each.status == OPEN).any() for each in marks):
            overall, own = self._without_open_checks(marks)
        measured = [
            np.where(each.status > NOT_APPLICABLE, key, -2.0)
            for each in (own, overall)
            for key in (each.gravity, each.status)
        ]
        first, *others = np.lexsort([-key for key in (self._weights.max(axis=1), *measured)]).tolist()
        self.order: list[int] = [first, *sorted(others, key=self._of_bolts.status.__getitem__, reverse=True)]
        """The governing bolt, and then the others from the worst."""

    def _without_open_checks(self, marks: Sequence[Marks]) -> tuple[Worst, Worst]:
        """An open check measures nothing, and while a calculated one is open, neither do the passes."""
        is_blind = any(each.step.clauses and (each.status == OPEN).any() for each in marks)
        measuring = [(each, each.status == FAIL if is_blind else each.status != OPEN) for each in marks]
        telling = ((each, counts & _differs(each)) for each, counts in measuring)
        return self._worst(measuring).of_each(1), self._worst(telling).of_each(1)

    def _worst(self, marks: Iterable[tuple[Marks, Array]]) -> Worst:
        shape = bolts, columns = len(self._table.bolts), len(self._table.cases) + 1
        blanks = (np.int8(-1), 0.0, np.nan, np.int32(-1))
        found = Worst(*(np.full(shape, blank) for blank in blanks), np.broadcast_to(np.arange(columns), shape))  # type: ignore[call-arg]
        for n, (each, counts) in enumerate(marks):
            if counts.any():
                part = np.s_[:bolts, :-1] if each.step.slot.per_case else np.s_[:bolts, -1:]
                status, gravity = found.status[part], found.gravity[part]
                is_worse = counts & ((each.status > status) | ((each.status == status) & (each.gravity > gravity)))
                is_worse &= each.status >= 0
                for target, source in zip(
                    found, (each.status, each.gravity, each.utilisation, np.array(n)), strict=False
                ):
                    np.copyto(target[part], source, where=is_worse)
        return found

    @cached_property
    def bolts(self) -> list[GroupBolt]:
        """From the worst."""
        found, heaviest = self._of_bolts, self._weights.argmax(axis=1)
        is_in_case = (found.column < len(self._table.cases)) & (found.status > NOT_APPLICABLE)
        cases = np.where(is_in_case, found.column, heaviest)
        return [self._row(found, bolt, bolt, int(cases[bolt])) for bolt in self.order]

    def every_row(self) -> EveryRow:
        table, cells = self._table, self._overall.told_by(self._own)
        worst, bolts = cells.of_each(0), gravest(cells.status, cells.gravity, 0)
        cases = tuple(self._row(worst, n, int(bolts[n]), n) for n in range(len(table.cases)))
        statuses = np.array([*STATUSES_FROM_THE_BEST, "not-applicable"], object)[cells.status[:, :-1]]
        used = np.where(np.isnan(cells.utilisation), None, cells.utilisation)[:, :-1]  # type: ignore[call-overload]
        by_bolt = (dict(zip(table.bolts, each.tolist(), strict=True)) for each in (statuses, used))
        return EveryRow(cases, *by_bolt)

    def _row(self, worst: Worst, n: int, bolt: int, case: int) -> GroupBolt:
        table = self._table
        status, _, used, rule, column = (each[n].item() for each in worst)
        return GroupBolt(
            table.bolts[bolt],
            status=STATUSES_FROM_THE_BEST[status] if rule >= 0 else "not-applicable",
            utilisation=None if np.isnan(used) else used,
            rule=self._rules[rule] if rule >= 0 else "",
            case=table.cases[column] if rule >= 0 and column < len(table.cases) else None,
            load_case=table.cases[case],
            axial=float(table.loads["axial_per_bolt"][bolt, case]),
            transverse=abs(float(table.loads["transverse_per_bolt"][bolt, case])),
        )


def _differs(marks: Marks) -> Array:
    """The cases in which a check tells the bolts apart."""
    found: Array = np.any((marks.status != marks.status[:1]) | (marks.gravity != marks.gravity[:1]), 0, keepdims=True)
    return found
