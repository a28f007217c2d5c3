"""Follows what checks were calculated from, as `walk` does, for many bolts and cases at once."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from boltproof.core.evaluation.forces.sweep import Sweep
from boltproof.core.expressions.arrays import Array, Positions
from boltproof.core.expressions.types import CASES, Expr, Slot


class Reached(NamedTuple):
    """A node, and the bolts and cases in which it feeds the start."""

    expr: Expr
    at: Positions
    mask: Array


def reach(sweep: Sweep, starts: Iterable[Reached], enters: Callable[[Slot], bool]) -> Iterator[Reached]:
    """Every node that feeds the starts. A value is entered once, after all that can read it."""
    needed: dict[Slot, dict[int, Array]] = {}

    def below(waiting: list[Reached]) -> Iterator[Reached]:
        while waiting:
            expr, at, mask = found = waiting.pop()
            if not mask.any():
                continue
            yield found
            if expr.op != "slot":
                waiting += _parts(sweep, found)
            elif enters(slot := expr.data):
                items, item = needed.setdefault(slot, {}), at[expr.loop] if slot.over else 0
                items[item] = items.get(item, False) | (mask if slot.per_case else in_any_case(mask))

    yield from below(list(starts))
    for slot, step in reversed(sweep.plan.values.items()):
        yield from below([Reached(step.as_one, (item, 0), mask) for item, mask in needed.pop(slot, {}).items()])


def in_any_case(mask: Array) -> Array:
    found: Array = np.any(mask, axis=1, keepdims=True)
    return found


def _parts(sweep: Sweep, reached: Reached) -> Iterator[Reached]:
    expr, at, mask = reached
    if expr.op == "if":
        test = sweep.arrays.of(expr.args[0], at)
        yield from (
            Reached(arg, at, mask & test.is_(way)) for arg, way in zip(expr.args[1:], (True, False), strict=True)
        )
    elif expr.op in ("and", "or"):
        for arg in expr.args:
            decides = sweep.arrays.of(arg, at).is_(expr.op == "or")
            yield Reached(arg, at, mask & decides)
            mask = mask & ~decides
        yield from (Reached(arg, at, mask) for arg in expr.args)
    elif expr.op != "each":
        yield from (Reached(arg, at, mask) for arg in expr.args)
    elif sweep.arrays.items(expr.data[1]):
        yield from _items(sweep, reached)


def _items(sweep: Sweep, reached: Reached) -> Iterator[Reached]:
    expr, at, mask = reached
    function, items = expr.data
    kept = np.ones((1, 1, len(sweep.arrays.items(items))), bool)
    if len(expr.args) > 1:
        kept = kept & sweep.arrays.terms(expr, expr.args[1], at).is_(True)
    if function in ("first", "last"):
        before = kept.cumsum(axis=2)
        kept = kept & (before == (1 if function == "first" else before[:, :, -1:]))
    if items.path == CASES:
        yield Reached(expr.args[0], at, in_any_case(mask) & kept[:, 0, :])
    else:
        yield from (
            Reached(expr.args[0], inner, mask & kept[:, :, n]) for n, inner in enumerate(sweep.arrays.within(expr, at))
        )
