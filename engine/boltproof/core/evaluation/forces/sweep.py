"""Runs one pack on many bolts at once. They differ only in their loads, so all else is taken from a run on one."""

from collections.abc import Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from boltproof.core.evaluation.flow import is_derived
from boltproof.core.evaluation.run import Run
from boltproof.core.expressions.arrays import KNOWN, Array, Arrays, Field, field_of, settled
from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import TOLERANCE
from boltproof.core.expressions.types import CASES, Expr, Slot
from boltproof.core.packs.outcome import has_ratio
from boltproof.core.packs.plan import RuleStep, ScopeStep, ValueStep


class Outcomes(NamedTuple):
    """Of a rule or a clause. Where none of the three is true, it is unknown. NaN stands for no utilisation.

    `miss` is by how much a failure without one misses, and `is_built` marks a pass that holds by construction.
    """

    holds: Array
    fails: Array
    does_not_apply: Array
    utilisation: Array
    miss: Array = np.zeros((1, 1))
    is_built: Array = np.zeros((1, 1), bool)


class Sweep:
    """`load` gives it some bolts, and `arrays` then evaluates any of the pack's expressions for them."""

    def __init__(self, run: Run, fields: tuple[str, ...]) -> None:
        self.run, self.plan = run, run.pack.program.plan
        self.arrays = Arrays(self._read, run.slots, run.as_of)
        self._inputs = {
            slot: slot.path[1]
            for slot in self.plan.layout.inputs.values()
            if slot.role == "input" and slot.path[:1] == CASES and slot.path[1] in fields
        }
        self.varying = set(self._inputs)
        """The slots that can differ between the bolts."""
        self._steps: list[ValueStep | ScopeStep] = []
        for step in (*self.plan.values.values(), *self.plan.scope):
            is_handed = isinstance(step, ValueStep) and step.handed and run.slots[step.handed.index] is not None
            if not is_handed and not self.varying.isdisjoint(step.reads):
                self.varying.add(step.slot)
                self._steps.append(step)  # type: ignore[arg-type]
        self._fields: dict[tuple[Slot, int], Field] = {}

    def load(self, loads: Mapping[str, Array]) -> None:
        for slot, name in self._inputs.items():
            self._fields[slot, 0] = Field(loads[name], np.zeros((1, 1), np.uint8))
        for step in self._steps:
            for item in self.items_of(step.slot):
                self._fields[step.slot, item] = settled(self.arrays.of(step.as_one, (item, 0)))

    def items_of(self, slot: Slot) -> range:
        return self.arrays.items(self.plan.layout.field("list", slot.over)) if slot.over else range(1)

    def _read(self, slot: Slot, item: int) -> Field:
        if (found := self._fields.get((slot, item))) is None:
            held: list[Any] = [row[slot.index] for row in (self.run.rows if slot.per_case else [self.run.slots])]
            found = self._fields[slot, item] = field_of([e[item] for e in held] if slot.over else held, slot.type.kind)
        return found

    def outcomes(self, rule: RuleStep) -> Outcomes:
        """As `worst` gives them for the rule's clauses, wherever it applies."""
        applies = self.arrays.of(self.plan.applies(rule))
        is_on = applies.is_(True)
        clauses = [self._clause(each, rule.definition.has_utilisation) for each in rule.clauses if is_on.any()]
        holds = reduce(np.logical_and, (each.holds for each in clauses), is_on)
        fails = is_on & reduce(np.logical_or, (each.fails for each in clauses), np.zeros((1, 1), bool))
        counted = (np.where(holds | (is_on & each.fails), each.utilisation, np.nan) for each in clauses)
        found = Outcomes(holds, fails, applies.is_(False), reduce(np.fmax, counted, np.full((1, 1), np.nan)))
        for n, each in reversed([*enumerate(clauses)]):  # of two that are equal, the first counts
            if (is_at_limit := holds & (np.abs(each.utilisation - 1) <= 1e-9)).any():
                found = found._replace(is_built=np.where(is_at_limit, is_derived(self.run, rule, n), found.is_built))
            if each.miss.any():
                found = found._replace(miss=np.where(each.fails, each.miss, found.miss))
        return found

    def _clause(self, clause: Expr, has_utilisation: bool) -> Outcomes:
        never, utilisation = np.zeros((1, 1), bool), np.full((1, 1), np.nan)
        if clause.op not in ORDERINGS:
            found = self.arrays.of(clause)
            return Outcomes(found.is_(True), found.is_(False), never, utilisation)
        left, right = (self.arrays.of(side) for side in clause.args)
        if not (is_known := (left.state == KNOWN) & (right.state == KNOWN)).any():
            return Outcomes(never, never, never, utilisation)
        lesser, greater = (left.data, right.data) if "<" in clause.op else (right.data, left.data)
        margin, slack = greater - lesser, TOLERANCE * np.abs(right.data)
        is_known = is_known & np.isfinite(margin)
        holds = margin >= -slack if "=" in clause.op else margin > slack
        if has_utilisation and has_ratio(clause):
            is_measured = (greater > 1e-100) & (right.data != 0) & (lesser < 1e100)
            utilisation = np.where(is_measured, np.where(lesser > 0, lesser / greater, 0.0), np.nan)
        judged = Outcomes(is_known & holds, is_known & ~holds, never, utilisation)
        return judged._replace(miss=np.abs(margin)) if judged.fails.any() else judged
