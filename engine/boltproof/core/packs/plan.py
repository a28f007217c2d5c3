"""A checked pack: its values, scope and rules as steps, in an order in which they can run."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from boltproof.core.expressions.inputs import Layout
from boltproof.core.expressions.runtime import Unknown, because
from boltproof.core.expressions.syntax import Path
from boltproof.core.expressions.types import CASES, FLAG, Expr, Slot, constant
from boltproof.core.expressions.vocabulary import Vocabulary
from boltproof.core.packs.checked import Checked
from boltproof.core.packs.coverage import Coverage
from boltproof.core.packs.definitions import (
    Branch,
    Condition,
    Definition,
    ParameterDef,
    RuleDef,
    ValueDef,
)


class Choice(NamedTuple):
    """One way to get a value. Without a `branch`, it is the field that the document states."""

    when: Expr | None
    expr: Expr
    branch: Branch | None


@dataclass(frozen=True, eq=False)
class Step:
    """`stage` orders steps around loops over the cases: what reads every case runs a stage after what it reads."""

    slot: Slot
    stage: int
    reads: set[Slot]

    @property
    def origin(self) -> Definition | Condition:
        raise NotImplementedError

    @property
    def exprs(self) -> list[Expr]:
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class ValueStep(Step):
    """`handed` is where a run can be given the released figure, for a value that takes one."""

    definition: ValueDef
    when: Expr | None
    choices: tuple[Choice, ...]
    scopes: frozenset[str]
    handed: Slot | None = None

    @property
    def origin(self) -> Definition:
        return self.definition

    @property
    def exprs(self) -> list[Expr]:
        return [*filter(None, (self.when, *(expr for choice in self.choices for expr in choice[:2])))]

    @property
    def absent(self) -> Unknown:
        return because(f'"{self.definition.title}" does not apply here.')

    @property
    def uncovered(self) -> Unknown:
        return because(f'No formula for "{self.definition.title}" covers what is stated.')

    @property
    def as_one(self) -> Expr:
        """Its conditions and formulas as one expression."""
        expr, kind = constant(self.uncovered), self.slot.type
        for when, formula, _ in reversed(self.choices):
            expr = Expr("if", kind, (when, formula, expr)) if when else formula
        return Expr("if", kind, (self.when, expr, constant(self.absent))) if self.when else expr


@dataclass(frozen=True, eq=False)
class ScopeStep(Step):
    condition: Condition
    expr: Expr

    @property
    def origin(self) -> Condition:
        return self.condition

    @property
    def exprs(self) -> list[Expr]:
        return [self.expr]

    @property
    def outside(self) -> Unknown:
        return because(
            f"What is stated is outside the scope of {self.condition.pack}, which requires: {self.condition.text}"
        )

    @property
    def as_one(self) -> Expr:
        return Expr("if", FLAG, (self.expr, constant(True), constant(self.outside)))


@dataclass(frozen=True, eq=False)
class RuleStep(Step):
    """`clauses` are the parts of the requirement that `and` joins. `scopes` are the packs whose scope must hold."""

    definition: RuleDef
    when: Expr | None
    clauses: tuple[Expr, ...]
    scopes: frozenset[str]

    @property
    def origin(self) -> Definition:
        return self.definition

    @property
    def exprs(self) -> list[Expr]:
        return [*filter(None, (self.when, *self.clauses))]


class Work(NamedTuple):
    """The lists that terms are repeated over, and the fields whose presence spares a run those terms."""

    lists: tuple[Path, ...]
    unless: tuple[Path, ...] = ()


@dataclass
class Plan:
    """`work` counts the terms of a run. `checked` spares a descendant that work."""

    layout: Layout
    vocabulary: Vocabulary
    coverage: Coverage = field(default_factory=Coverage)
    parameters: dict[Slot, ParameterDef] = field(default_factory=dict)
    values: dict[Slot, ValueStep] = field(default_factory=dict)
    scope: list[ScopeStep] = field(default_factory=list)
    rules: list[RuleStep] = field(default_factory=list)
    guards: list[Expr] = field(default_factory=list)
    work: Counter[Work] = field(default_factory=Counter)
    checked: Checked = field(default_factory=Checked)

    def exprs(self) -> Iterator[Expr]:
        """Every checked formula."""
        yield from (expr for step in (*self.values.values(), *self.scope, *self.rules) for expr in step.exprs)
        yield from self.guards

    def applies(self, rule: RuleStep) -> Expr:
        """The scopes that a rule stands under, and then its own condition."""
        gates = tuple(Expr("slot", FLAG, data=step.slot) for step in self.scope if step.condition.pack in rule.scopes)
        gate = Expr("and", FLAG, gates)
        return Expr("if", FLAG, (gate, rule.when, constant(False))) if rule.when else gate

    def terms_for(self, slots: list[Any], *, unfolded: bool = True) -> int:
        """How many terms a run has at most, given the joint's slots with its inputs read.

        A loop over the cases is evaluated once, but a result has it `unfolded` in every case that asks.
        """
        return sum(terms for _, terms in self._terms(slots, unfolded=unfolded))

    def _terms(self, slots: list[Any], *, unfolded: bool = True) -> Iterator[tuple[tuple[Path, ...], int]]:
        for (paths, unless), terms in self.work.items():
            if any(slots[self.layout.inputs["given", path].index] is True for path in unless):
                continue
            for path in paths if unfolded or CASES not in paths else (CASES, *(e for e in paths if e != CASES)):
                items = slots[self.layout.inputs["list", path].index]
                terms *= len(items) if items.__class__ is range else 1
            yield paths, terms

    def costliest_lists(self, slots: list[Any]) -> tuple[Path, ...]:
        """The lists of the loops that have the most terms in this run."""
        return max(self._terms(slots), key=lambda each: each[1])[0]

    def fields_read(self, shown: set[str]) -> frozenset[str]:
        steps: list[Step] = [*self.scope, *(rule for rule in self.rules if not rule.definition.disabled)]
        steps += [step for slot, step in self.values.items() if slot.id in shown]
        return frozenset(map(without_range_end, self.inputs_read(steps)))

    def inputs_read(self, starts: Iterable[Step]) -> set[str]:
        """The paths, without list positions, of all that these steps can read in a document, however indirectly."""
        steps, found = list(starts), set[Slot]()
        while steps:
            fresh = steps.pop().reads - found
            found |= fresh
            steps += [self.values[slot] for slot in fresh if slot in self.values]
        return {slot.id for slot in found if slot.path}


def without_range_end(path: str) -> str:
    return path.removesuffix(".min").removesuffix(".max")
