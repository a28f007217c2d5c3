"""Refuses what cannot exist: a value outside its physical range, and stated values that contradict each other."""

from collections.abc import Sequence
from functools import cache, lru_cache

from boltproof.common.errors import InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.pedigree import first_release_in
from boltproof.core.evaluation.run import Run, Where
from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import TOLERANCE
from boltproof.core.expressions.types import CASES, Expr, common
from boltproof.core.packs.coverage import Range, Test
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.part import noun_of
from boltproof.inputs.joint.stated import Stated
from boltproof.inputs.reading.fields import describe_model
from boltproof.inputs.units.display import format_quantity
from boltproof.inputs.units.table import from_base


def refuse_the_impossible(document: Document, stated: Sequence[Stated], runs: Sequence[Run]) -> None:
    """Names each field once, with the first thing that is wrong with it."""
    wrong: dict[Stated, str] = {}
    for run in runs:
        coverage, released = run.pack.program.plan.coverage, first_release_in(run.pack)
        asked = run.per_shape(_Asked)
        for each in stated:
            for limits in coverage.ranges.get(each.path, ()):
                is_well_within = each.value.__class__ is float and limits.low <= each.value <= limits.high
                if not is_well_within and (message := _beyond(each, limits, run.pack)):
                    wrong.setdefault(each, message)
            if released and each.value in _later_choices().get(each.path, ()):
                wrong.setdefault(each, f'{released} does not know "{each.value}". Use that pack\'s newest version.')
            if each.path in coverage.refusals:
                for expr, where, text in asked.of(run, each):
                    if run.evaluate(expr, where) is False:
                        wrong.setdefault(each, text + _figures(run, expr, where))
    if wrong:
        faults = (document.source.fault(each.location, message) for each, message in wrong.items())
        raise InputError(sorted(faults, key=lambda fault: fault.line or 0))


class _Asked:
    """The refusals of each field that the shape does not satisfy by itself, with where each is asked."""

    def __init__(self, run: Run) -> None:
        self.refusals = run.pack.program.plan.coverage.refusals
        self.known: dict[tuple[str, int], list[tuple[Expr, Where, str]]] = {}

    def of(self, run: Run, stated: Stated) -> list[tuple[Expr, Where, str]]:
        if (found := self.known.get((stated.path, stated.position))) is None:
            found = self.known[stated.path, stated.position] = [
                (test.expr, where, text)
                for test, text in self.refusals[stated.path]
                for where in places(run, test, stated)
                if run.settled(test.expr, where) is not True
            ]
        return found


def places(run: Run, test: Test, stated: Stated) -> Sequence[Where]:
    """Where a condition on a field is asked: in its own case or for its own item, and else in every case."""
    return _places(stated.within == CASES[0], stated.position, len(run.rows) if test.per_case else 1)


@lru_cache(maxsize=1024)
def _places(is_in_case: bool, position: int, cases: int) -> Sequence[Where]:
    return (Where(position),) if is_in_case else tuple(Where(row, (position, 0)) for row in range(cases))


@cache
def _later_choices() -> dict[str, tuple[str, ...]]:
    return {path: info.scalar.later for path, info in describe_model(Joint).leaves() if info.scalar}


def _beyond(stated: Stated, limits: Range, pack: Pack) -> str:
    low, high, text, unit = limits
    for number in stated.value if isinstance(stated.value, tuple) else (stated.value,):
        if number is None or low <= number <= high:
            continue
        if not low - TOLERANCE * abs(low) <= number <= high + TOLERANCE * abs(high):
            shown = format_quantity(from_base(number, unit), unit)
            return f"{shown} is not possible: real {noun_of(pack.fields)}s have {text}. Check the value and its unit."
    return ""


def _figures(run: Run, expr: Expr, where: Where) -> str:
    """The two sides of the comparison that failed: the first of an `and`, or the last of an `or`."""
    while expr.op in ("and", "or"):
        failed = [arg for arg in expr.args if run.evaluate(arg, where) is False]
        expr = failed[0 if expr.op == "and" else -1]
    if expr.op not in ORDERINGS or (kind := common(expr.args[0].type, expr.args[1].type, "")).kind != "number":
        return ""
    if not kind.unit and any(kind.dimension or ()):
        return ""
    left, right = (format_quantity(from_base(run.evaluate(arg, where), kind.unit), kind.unit) for arg in expr.args)
    return f" ({left} against {right})"
