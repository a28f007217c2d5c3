"""Follows what a check was calculated from: the branches that were taken, less the conditions that chose them."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from boltproof.core.evaluation.run import Instance, Run, Where
from boltproof.core.expressions.types import ANY, CASES, Expr, Slot


class Turn(NamedTuple):
    """How a condition came out, or how long a list was."""

    expr: Expr
    where: Where
    outcome: Any


class Visit(NamedTuple):
    """A node, and the turns that lead to it."""

    expr: Expr
    where: Where
    turns: tuple[Turn, ...] = ()


def walk(run: Run, starts: Iterable[Visit], enters: Callable[[Slot], bool]) -> Iterator[Visit]:
    """Every node that feeds the starts, through the values that it `enters`."""
    waiting, seen = list(starts), set[object]()
    while waiting:
        yield (visit := waiting.pop())
        if visit.expr.op == "each" and visit.expr.data[1].path == CASES:
            if (loop := (id(visit.expr), visit.where.positions)) not in seen:  # it is the same from every case
                seen.add(loop)
                waiting += _items(run, visit)
        elif visit.expr.op != "slot":
            waiting += _below(run, visit)
        elif (instance := visit.where.instance(visit.expr)) not in seen and enters(instance.slot):
            seen.add(instance)
            waiting += _formula(run, instance, visit.turns)


def _formula(run: Run, instance: Instance, turns: tuple[Turn, ...]) -> Iterator[Visit]:
    step, where = run.pack.program.plan.values.get(instance.slot), Where(instance.row, (instance.item, 0))
    if step is None or (step.when and run.evaluate(step.when, where) is not True):
        return
    turns += (Turn(step.when, where, True),) if step.when else ()
    for when, expr, _ in step.choices:
        holds = when is None or run.evaluate(when, where)
        turns += (Turn(when, where, holds),) if when else ()
        if holds is True:
            yield Visit(expr, where, turns)
        if holds is not False:
            return


def _below(run: Run, visit: Visit) -> Iterator[Visit]:
    expr, where, turns = visit
    if expr.op == "if":
        if isinstance(holds := run.evaluate(expr.args[0], where), bool):
            yield Visit(expr.args[1 if holds else 2], where, (*turns, Turn(expr.args[0], where, holds)))
    elif expr.op in ("and", "or"):
        sides = [Turn(arg, where, run.evaluate(arg, where)) for arg in expr.args]
        deciding = [side for side in sides if side.outcome is (expr.op == "or")]
        yield from (Visit(side.expr, where, (*turns, *sides)) for side in deciding[:1] or sides)
    elif expr.op == "each":
        yield from _items(run, visit)
    else:
        yield from (Visit(arg, where, turns) for arg in expr.args)


def _items(run: Run, visit: Visit) -> Iterator[Visit]:
    expr, where, turns = visit
    function, items = expr.data
    if isinstance(positions := run.slots[items.index], range):
        turns += (Turn(Expr("slot", ANY, data=items), where, positions),)
        for n in reversed(positions) if function == "last" else positions:
            inner = where.within(expr, n)
            filters = tuple(Turn(test, inner, run.evaluate(test, inner)) for test in expr.args[1:])
            if all(each.outcome is True for each in filters):
                yield Visit(expr.args[0], inner, turns + filters)
                if function in ("first", "last"):
                    return
            elif function in ("first", "last"):
                turns += filters
