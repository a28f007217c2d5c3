"""What a joint's checks rest on: which stated fields feed them, and whether one holds by construction."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakKeyDictionary

from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.run import Finding, Run, Where
from boltproof.core.evaluation.walk import Turn, Visit, walk
from boltproof.core.expressions.types import ANY, Expr, Slot, nodes_in
from boltproof.core.packs.plan import Plan, RuleStep, without_range_end
from boltproof.core.result import Status

_MOST_ROUTES, _MOST_TARGETS, _FEW_CASES = 6, 2000, 8
_RECORD = "assembly."
_IN_THE_DESIGN = -1
"""In place of a position, for the routes that leave the assembly record aside."""


@dataclass(slots=True)
class Route:
    """A way from a rule in one case to an input. It stands in any joint in which each turn comes out the same."""

    rule: Slot
    row: int
    turns: tuple[Turn, ...]
    unsettled: dict[object, list[Turn]] = field(default_factory=dict)
    """By shape, the turns that must still be asked."""


class _Map:
    """What is known of a pack whatever the joint: the fields beneath each slot, and the routes that were found."""

    def __init__(self, plan: Plan) -> None:
        self.beneath: dict[Slot, frozenset[str]] = {
            slot: frozenset([without_range_end(slot.id)])
            for slot in plan.layout.inputs.values()
            if slot.role == "input"
        }
        for step in (*plan.values.values(), *plan.rules):
            self.beneath[step.slot] = frozenset().union(*(self.beneath.get(slot, ()) for slot in step.reads))
        self.routes: dict[tuple[str, int], list[Route]] = {}
        self.of_record = {
            rule.slot for rule in plan.rules if any(path.startswith(_RECORD) for path in self.beneath[rule.slot])
        }
        self.derived: dict[tuple[Slot, int], bool] = {}

    def note(self, path: str, position: int, route: Route) -> None:
        if len(self.routes) < _MOST_TARGETS:
            self.routes[path, position] = [route, *self.routes.get((path, position), [])[: _MOST_ROUTES - 1]]


_MAPS: WeakKeyDictionary[Pack, _Map] = WeakKeyDictionary()


def _map(run: Run) -> _Map:
    return run.per_shape(_map_of_pack)


def _map_of_pack(run: Run) -> _Map:
    return _MAPS.get(run.pack) or _MAPS.setdefault(run.pack, _Map(run.pack.program.plan))


def is_answered(run: Run, path: str, position: int) -> bool:
    """Whether the field, in the case or item at this position, feeds a mandatory check.

    A rule that is open, or that a company has relaxed or disabled, counts if it could read the field: either shows.
    """
    if len(run.rows) > _FEW_CASES:
        return run.once(_Search, path).finds(position)
    known = _map(run)
    for old in known.routes.get((path, position), ()):
        if _stands(run, old):
            return True
    for step, row, _, status, _ in run.found:
        rule = step.definition
        if path in rule.answers and counts(step, status):
            return True
        if path not in known.beneath[step.slot] or not counts(step, status):
            continue
        if rule.is_relaxed or status == "not-evaluated":
            return True
        if route := _route(run, step, row, path, position):
            known.note(path, position, route)
            return True
    return False


class _Search:
    """One walk for all the positions of a field, which goes on only as far as it is asked to."""

    def __init__(self, run: Run, path: str) -> None:
        beneath, self.found = _map(run).beneath, set[int]()
        counted = [(step, row, status) for step, row, _, status, _ in run.found if counts(step, status)]
        self.is_everywhere = any(
            path in step.definition.answers
            or (path in beneath[step.slot] and (step.definition.is_relaxed or status == "not-evaluated"))
            for step, _, status in counted
        )
        readers = (each for each in reversed(counted) if path in beneath[each[0].slot])
        starts = (Visit(clause, Where(row)) for step, row, _ in readers for clause in step.clauses)
        self.ahead = _positions(run, starts, path)

    def finds(self, position: int) -> bool:
        while not (self.is_everywhere or position in self.found):
            if (step := next(self.ahead, None)) is None:
                return False
            self.found.add(step[0])
        return True


def rests_on(run: Run, path: str) -> bool:
    """Whether a field feeds a mandatory check of a design that passed. A check of the record only compares with it."""
    known = _map(run)
    for old in known.routes.get((path, _IN_THE_DESIGN), ()):
        if _stands(run, old):
            return True
    for finding in map(Finding._make, run.found):
        slot, was_judged = finding.step.slot, finding.is_mandatory and finding.status in ("pass", "waived")
        is_candidate = was_judged and path in known.beneath[slot] and slot not in known.of_record
        if is_candidate and (route := _route(run, finding.step, finding.row, path, 0)):
            known.note(path, _IN_THE_DESIGN, route)
            return True
    return False


def fields_beneath(run: Run, slot: Slot) -> frozenset[str]:
    """All that a value can read in any joint."""
    return _map(run).beneath[slot]


def design_passes(run: Run) -> bool:
    """Whether nothing fails or is open, the checks of the assembly record aside."""
    of_record = _map(run).of_record
    return not any(
        each[3] in ("fail", "not-evaluated") and each[0].definition.severity == "mandatory"
        for each in (*run.found, *run.gaps)
        if each[0].slot not in of_record
    )


def holds_by_construction(run: Run, finding: Finding) -> bool:
    """Whether a pass is exactly on its limit, with one side calculated from all that the other is."""
    step, (_, utilisation, _, _, n) = finding.step, finding.outcome
    if finding.status != "pass" or utilisation is None or abs(utilisation - 1) > 1e-9:
        return False
    return is_derived(run, step, n)


def is_derived(run: Run, step: RuleStep, n: int) -> bool:
    """Whether one side of a rule's nth clause is calculated from all that the other is."""
    derived = _map(run).derived
    if (step.slot, n) not in derived:
        lesser, greater = sorted(
            (_slots_beneath(run.pack.program.plan, side) for side in step.clauses[n].args), key=len
        )
        derived[step.slot, n] = bool(lesser) and lesser <= greater
    return derived[step.slot, n]


def _slots_beneath(plan: Plan, side: Expr) -> set[Slot]:
    found, waiting = set[Slot](), [node.data for node in nodes_in([side]) if node.op == "slot"]
    while waiting:
        if (slot := waiting.pop()) not in found:
            found.add(slot)
            waiting += plan.values[slot].reads if slot in plan.values else ()
    return found


def _route(run: Run, step: RuleStep, row: int, path: str, position: int) -> Route | None:
    found = _positions(run, (Visit(clause, Where(row)) for clause in step.clauses), path)
    return next((Route(step.slot, row, turns) for each, turns in found if each == position), None)


def _positions(run: Run, starts: Iterable[Visit], path: str) -> Iterator[tuple[int, tuple[Turn, ...]]]:
    """Each case or item in which the field feeds the starts, with the way there."""
    beneath = _map(run).beneath
    for expr, where, turns in walk(run, starts, lambda slot: path in beneath.get(slot, ())):
        if expr.op == "slot" and expr.data.path and path in beneath.get(expr.data, ()):
            instance = where.instance(expr)
            yield instance.row + instance.item, turns


def counts(step: RuleStep, status: Status) -> bool:
    """An advisory rule answers nothing, since it cannot change the verdict."""
    return step.definition.is_relaxed or (step.definition.severity == "mandatory" and status != "not-applicable")


def _stands(run: Run, route: Route) -> bool:
    if (
        route.row >= len(run.rows)
        or (run.rows[route.row] if route.rule.per_case else run.slots)[route.rule.index][0] is None
    ):
        return False
    if (turns := route.unsettled.get(run.shape)) is None:
        turns = route.unsettled[run.shape] = list(_unsettled(run, route.turns))
    for expr, where, outcome in turns:
        if (found := run.evaluate(expr, where)) is not outcome and not _is_same(found, outcome):
            return False
    return True


def _unsettled(run: Run, turns: Iterable[Turn]) -> Iterator[Turn]:
    """Ends at a turn that the shape settles otherwise, since those after it may name items that it lacks."""
    for turn in turns:
        if (found := run.settled(turn.expr, turn.where)) is None:
            yield turn
        elif not _is_same(found, turn.outcome):
            yield turn._replace(expr=Expr("constant", ANY, data=found))
            return


def _is_same(found: Any, outcome: Any) -> bool:
    return found is outcome or (found.__class__ is range and found == outcome)
