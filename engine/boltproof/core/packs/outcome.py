"""What a compiled rule leaves behind: whether it holds, and by how much."""

from collections.abc import Callable, Sequence
from math import inf
from typing import Any

from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import TOLERANCE, Unknown
from boltproof.core.expressions.types import Expr
from boltproof.inputs.units.table import TEMPERATURE

Outcome = tuple[Any, float | None, float | None, float | None, int]
"""True, False, Unknown, or None where the rule does not apply; utilisation; left side; right side; which clause."""


def not_checked(applies: Any) -> Outcome:
    """The outcome of a rule whose scope or condition is false or unknown."""
    return None if applies is False else applies, None, None, None, 0


def has_ratio(comparison: Expr) -> bool:
    """The ratio of two dates, or of two readings on a temperature scale, means nothing."""
    sides = (arg.type for arg in comparison.args)
    return not any(side.kind == "date" or (side.dimension == TEMPERATURE and side.unit != "K") for side in sides)


def clause_judge(clause: Expr, n: int, has_utilisation: bool) -> tuple[Callable[..., Outcome], tuple[Expr, ...]]:
    """A function that gives the clause's outcome, and the expressions to call it with."""
    if clause.op not in ORDERINGS:
        return lambda holds: (holds, None, None, None, n), (clause,)
    is_upper_limit, is_strict = "<" in clause.op, "=" not in clause.op
    is_measured = has_utilisation and has_ratio(clause)

    def compare(left: Any, right: Any) -> Outcome:
        if is_upper_limit:
            lesser, greater = left, right
        else:
            lesser, greater = right, left
        margin = greater - lesser
        if margin.__class__ is Unknown:
            return margin, None, None, None, n
        if not -inf < margin < inf:
            raise OverflowError
        holds = margin > TOLERANCE * abs(right) if is_strict else margin >= 0.0 or margin >= -TOLERANCE * abs(right)
        if is_measured and greater > 1e-100 and right and lesser < 1e100:
            return holds, lesser / greater if lesser > 0.0 else 0.0, left, right, n
        return holds, None, left, right, n

    return compare, clause.args


def worst(outcomes: Sequence[Outcome]) -> Outcome:
    """Of a rule's clauses: the worst that fails, else all that are unknown, else the one nearest its limit."""
    failed = [outcome for outcome in outcomes if outcome[0] is False]
    unknown = [outcome[0] for outcome in outcomes if outcome[0].__class__ is Unknown]
    if unknown and not failed:
        return sum(unknown), None, None, None, 0
    return max(failed or outcomes, key=_closeness, default=(True, None, None, None, 0))


def _closeness(outcome: Outcome) -> tuple[float, bool]:
    return -1.0 if outcome[1] is None else round(outcome[1], 9), outcome[2] is not None
