"""Checks a resolved pack's expressions, and puts them in an order in which they can run."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from boltproof.common.errors import Fault, InputError
from boltproof.core.expressions.checker import MAX_TERMS, Checker
from boltproof.core.expressions.inputs import Layout
from boltproof.core.expressions.operators import expect
from boltproof.core.expressions.syntax import Path
from boltproof.core.expressions.tables import Table
from boltproof.core.expressions.types import ANY, CASES, FLAG, Expr, Slot, Type, common, quantity, type_of
from boltproof.core.packs.checked import Checked, Found
from boltproof.core.packs.coverage import Test, plan_coverage
from boltproof.core.packs.define import blaming, collecting
from boltproof.core.packs.definitions import (
    Condition,
    Definition,
    Formula,
    Item,
    ParameterDef,
    Resolved,
    RuleDef,
    TableDef,
    ValueDef,
)
from boltproof.core.packs.left_to_the_pack import as_meant
from boltproof.core.packs.naming import vocabulary_of
from boltproof.core.packs.plan import Choice, Plan, RuleStep, ScopeStep, ValueStep, Work
from boltproof.core.packs.subject import document_fields

T = TypeVar("T")
_Way = tuple[Expr | None, Expr]


def make_plan(pack: Resolved, base: Plan | None = None) -> Plan:
    """`base` is an ancestor's plan."""
    fields = document_fields([pack])
    layout = Layout(fields, base.layout if base else None)
    vocabulary = vocabulary_of(pack)
    for name, family in base.vocabulary.families.items() if base else ():
        vocabulary.families[name].learn_from(family)
    planner = _Planner(pack, Plan(layout, vocabulary, checked=base.checked.copy() if base else Checked()))
    faults: list[Fault] = []
    for each in (*_in_order(pack), *pack.scope, *pack.rules.values()):
        reads = each.formula.reads if isinstance(each, Condition) else each.reads
        if all(read in planner.bound for read in reads) and planner.terms_left >= 0:  # one fault, not its echoes
            with collecting(faults):
                planner.add(each)
    if not faults:
        planner.plan.coverage = plan_coverage(pack, fields, planner.guard, faults)
    if faults:
        raise InputError(faults)
    return planner.plan


def _in_order(pack: Resolved) -> Iterator[Item]:
    """Each item after what it reads, and otherwise as written."""
    done: set[str] = set()
    for start in pack.items:
        trail = {} if start in done else {start: iter(pack.items[start].reads)}
        while trail:
            last = next(reversed(trail))
            read = next(trail[last], None)
            if read is None:
                del trail[last]
                done.add(last)
                yield pack.items[last]
            elif read in trail:
                ring = [pack.items[identifier] for identifier in list(trail)[list(trail).index(read) :]]
                culprit = next((item for item in ring if item.changed_by or item.pack == pack.id), ring[0])
                spelt = " → ".join(item.name for item in [*ring[:20], ring[0]])
                place = list(culprit.formulas())[-1].place
                raise place.refusal(f"these values depend on each other in a cycle: {spelt}. Break the cycle.")
            elif read not in done:
                trail[read] = iter(pack.items[read].reads)


def _ruled_out_by(when: Expr | None) -> Iterator[Path]:
    """The fields of the joint for which a condition starts with `not given(…)`, and so ends at once."""
    for clause in () if when is None else when.args if when.op == "and" else (when,):
        slot = clause.args[0].data if clause.op == "not" and clause.args[0].op == "slot" else None
        if slot is None or slot.role != "given" or slot.per_case or slot.over:
            return
        yield slot.path


@dataclass
class _Planner:
    pack: Resolved
    plan: Plan
    bound: dict[str, Slot | Table] = field(default_factory=dict)
    terms_left: int = MAX_TERMS

    def add(self, each: Item | Condition | RuleDef) -> None:
        if isinstance(each, TableDef):
            usual = self.plan.vocabulary.usual_names(each.id)
            self.bound[each.id] = self.plan.checked.table(each, self.bound, usual)
        elif isinstance(each, ParameterDef):
            self.bound[each.id] = slot = self.plan.layout.slot(type_of(each.scalar), each.id)
            self.plan.parameters[slot] = each
        elif isinstance(each, ValueDef):
            self._value(as_meant(each, self.pack))
        elif isinstance(each, Condition):
            self._scope(each)
        else:
            self._rule(each)

    def guard(self, formula: Formula, within: Path) -> Test:
        """A condition that is asked after the run, about one item if it has a list."""

        def check(checker: Checker) -> Expr:
            if within:
                checker.open_loop(formula.variable, within)
            return self._test(formula, checker)

        found = self._once(formula, check)
        self.plan.guards.append(found.made)
        return Test(found.made, found.per_case)

    def _once(
        self,
        subject: Definition | Formula,
        check: Callable[[Checker], T],
        when: Callable[[T], Expr | None] = lambda _: None,
    ) -> Found[T]:
        """Checks what no ancestor has checked with the same meanings, and counts its terms either way."""
        author = subject.names.pack if isinstance(subject, Formula) else subject.pack
        checked, checker = (
            self.plan.checked,
            Checker(self.plan.layout, self.plan.vocabulary.of(author), self.terms_left),
        )
        try:
            found = checked.recall(subject, self.bound, checker) or checked.check(subject, self.bound, checker, check)
        finally:
            self.terms_left = checker.terms_left
        unless = tuple(_ruled_out_by(when(found.made)))
        for lists, terms in found.work.items():
            self.plan.work[Work((*lists, CASES) if found.per_case else lists, unless)] += terms
        return found

    def _check(self, formula: Formula, checker: Checker) -> Expr:
        names, checker.moved_inputs = formula.names, self.pack.moved_inputs.get(formula.names.pack, {})
        checker.vocabulary = self.plan.vocabulary.of(names.pack)
        with blaming(formula.place):
            return checker.check(formula.node, lambda path: self.bound.get(names.find(path) or ""), names.ids)

    def _test(self, formula: Formula, checker: Checker) -> Expr:
        expr = self._check(formula, checker)
        with blaming(formula.place):
            expect(expr.type, FLAG, "a condition")
        return expr

    def _value(self, value: ValueDef) -> None:
        found = self._once(value, lambda checker: self._ways(value, checker), lambda made: made[0])
        when, ways, kind = found.made
        branches = [None, *value.branches] if value.stated else value.branches
        choices = tuple(Choice(*way, branch) for way, branch in zip(ways, branches, strict=True))
        slot = self.plan.layout.slot(kind, value.id, found.per_case, value.each[1] if value.each else ())
        self.bound[value.id] = slot
        scopes = self._scopes(value.pack, found.reads)
        if value.released and (slot.per_case or slot.over or kind.dimension != quantity("N*m").dimension):
            mend = 'Give it "unit: N*m", and let it read no load case or item.'
            raise value.place.at("released").refusal(f"this takes one torque for the whole joint. {mend}")
        handed = self.plan.layout.slot(kind, f"{value.id}:released") if value.released else None
        self.plan.values[slot] = ValueStep(slot, self._stage(found), found.reads, value, when, choices, scopes, handed)

    def _ways(self, value: ValueDef, checker: Checker) -> tuple[Expr | None, tuple[_Way, ...], Type]:
        if value.each:
            with blaming(value.place.at("for")):
                if value.each[1] == CASES:
                    raise ValueError('a value that reads "case" is evaluated for each case by itself. Remove "for".')
                checker.open_loop(*value.each)
        when = self._test(value.when, checker) if value.when else None
        ways, kind = list[_Way](), quantity(value.unit) if value.unit else ANY
        if value.stated:
            checker.moved_inputs = self.pack.moved_inputs.get(value.pack, {})
            with blaming(value.place.at("stated")):
                given = checker.field(value.stated, "given") if value.branches else None
                ways.append((given, checker.field(value.stated)))
                kind = _fitted(kind, ways[0][1].type, value)
        for branch in value.branches:
            test = self._test(branch.when, checker) if branch.when else None
            ways.append((test, self._check(branch.formula, checker)))
            with blaming(branch.formula.place):
                kind = _fitted(kind, ways[-1][1].type, value)
        return when, tuple(ways), quantity(value.unit) if kind.kind == "number" else kind

    def _scope(self, condition: Condition) -> None:
        found = self._once(condition.formula, lambda checker: self._test(condition.formula, checker))
        if found.per_case:
            raise condition.formula.place.refusal(
                'a scope holds for the whole joint. Write "all(… for case in loads)".'
            )
        slot = self.plan.layout.slot(FLAG, condition.pack)
        self.plan.scope.append(ScopeStep(slot, self._stage(found), found.reads, condition, found.made))

    def _rule(self, rule: RuleDef) -> None:
        def check(checker: Checker) -> tuple[Expr | None, tuple[Expr, ...]]:
            when = self._test(rule.when, checker) if rule.when else None
            return when, tuple(_clauses(self._test(rule.require, checker))) if rule.require else ()

        found = self._once(rule, check)
        slot = self.plan.layout.slot(ANY, rule.id, found.per_case and not rule.disabled)
        self.plan.rules.append(RuleStep(slot, 0, found.reads, rule, *found.made, self._scopes(rule.pack, found.reads)))

    def _stage(self, found: Found[Any]) -> int:
        steps = (self.plan.values[slot] for slot in found.reads if slot in self.plan.values)
        return max((step.stage + (step.slot in found.across_cases) for step in steps), default=0)

    def _scopes(self, owner: str, reads: set[Slot]) -> frozenset[str]:
        """An item stands under its own pack's scope, its descendants', and those of the values that it reads."""
        heirs = [each.id for each in self.pack.line if owner in each.ancestors]
        read = (self.plan.values[slot].scopes for slot in reads if slot in self.plan.values)
        return frozenset((owner, *heirs)).union(*read)


def _fitted(wanted: Type, found: Type, value: ValueDef) -> Type:
    if value.unit or found.kind == "number":
        try:
            common(quantity(value.unit), found, "")
        except ValueError:
            declared = f'its unit is "{value.unit}"' if value.unit else 'it has no "unit"'
            raise ValueError(
                f'this gives {found}, but for "{value.name}" {declared}. Correct the one that is wrong.'
            ) from None
    return common(wanted, found, "choose between")


def _clauses(expr: Expr) -> Iterator[Expr]:
    if expr.op == "and":
        for arg in expr.args:
            yield from _clauses(arg)
    else:
        yield expr
