"""The part of a result that a report works through: each rule in its governing case, and what those figures rest on."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from boltproof.core.packs.built_in import built_in_packs
from boltproof.core.result import Check, Result, Term, Value
from boltproof.output.pages.facts import facts_of, is_telling
from boltproof.output.pages.fields import is_a_place

MORE = Term("more")
"""Stands for the terms of the load cases, or of the bolts, that are not written out."""

_MOST_CASES, _MOST_BOLTS = 4, 6
Subject = TypeVar("Subject", Value, Check)


@dataclass(frozen=True)
class Excerpt:
    """In `result`, a check or a value names as its inputs only what its printed working refers to.

    `by_case` are the values that a formula gathers over many load cases, which the table of cases must therefore give.
    """

    result: Result
    by_case: tuple[Value, ...]


def excerpt_of(result: Result, worked: Iterable[Check], wanted: Iterable[str]) -> Excerpt:
    """`wanted` are the keys of values that are printed apart from any check, such as the torque."""
    walk = _Walk(result)
    checks = tuple(walk.trimmed(check) for check in worked)
    walk.follow([*(key for check in checks for key in check.inputs), *wanted])
    for value in _for_their_own_sake(result):
        if _kind(value) not in walk.kinds:
            walk.follow([value.key])
    values, parameters = (
        tuple(walk.kept[value.key] for value in each if value.key in walk.kept)
        for each in (result.values, result.parameters)
    )
    one_case = len(result.cases) < 2

    def is_listed(value: Value) -> bool:
        """The table of cases and the group's sheet give the others."""
        is_elsewhere = (value.case is not None and not one_case) or (result.group is not None and is_a_place(value))
        return value.key in walk.kept or not is_elsewhere

    inputs = tuple(filter(is_listed, result.inputs))
    return Excerpt(
        replace(result, checks=checks, values=values, parameters=parameters, inputs=inputs),
        tuple(walk.by_case.values()),
    )


def references(term: Term) -> Iterator[str]:
    if term.op == "ref":
        yield term.text
    for part in term.args:
        yield from references(part)


def _for_their_own_sake(result: Result) -> Iterator[Value]:
    """Each default, all that is unconfirmed under a check, and a company's own figures that nothing uses."""
    used = {key for each in (result.checks, result.values) for subject in each for key in subject.inputs}
    read = {result.by_key[key].id for key in used if key in result.by_key}
    doubtful = {key for check in result.checks if check.status != "not-applicable" for key in check.unconfirmed}
    for value in (*result.values, *result.parameters):
        is_own = value.id not in read and value.id.partition("/")[0] not in built_in_packs()
        is_figure = is_own and isinstance(value.value, float) and value.origin != "stated"
        if value.value is not None and (is_figure or value.origin == "default" or value.key in doubtful):
            yield value


def governing_item(result: Result) -> int:
    """The place of the governing bolt in its pattern's list, from 1."""
    first = result.group.bolts[0] if result.group else None
    stated = {value.id: value.value for value in result.inputs if is_a_place(value)}
    places = ((stated.get(f"pattern.bolts.{n}.x"), stated.get(f"pattern.bolts.{n}.y")) for n in range(1, len(stated)))
    return next((n for n, place in enumerate(places, 1) if first and place == (first.x, first.y)), 1)


def _kind(value: Value) -> tuple[object, ...]:
    """One load case stands for all in which a value carries the same cautions."""
    return value.pack, value.id, value.item, value.assumption, value.standing == "unconfirmed"


class _Walk:
    def __init__(self, result: Result) -> None:
        self._by_key = result.by_key
        self._bolts = result.group.bolt_count if result.group and result.group.source == "pattern" else 0
        self._governing = governing_item(result)
        self.kept: dict[str, Value] = {}
        self.kinds: set[tuple[object, ...]] = set()
        self.by_case: dict[tuple[object, ...], Value] = {}

    def follow(self, keys: list[str]) -> None:
        while keys:
            key = keys.pop()
            if key not in self.kept and key in self._by_key:
                self.kept[key] = value = self.trimmed(self._by_key[key])
                self.kinds.add(_kind(value))
                keys += value.inputs

    def trimmed(self, subject: Subject) -> Subject:
        """Without why a rule applies or that a special case does not arise, and with long lists cut."""
        if subject.value is None if isinstance(subject, Value) else subject.status == "not-evaluated":
            return replace(subject, working=None, conditions=(), inputs=())
        is_decision = isinstance(subject, Value) and isinstance(subject.value, bool)
        chose: tuple[Term, ...] = subject.conditions if isinstance(subject, Value) else ()
        facts = (fact for term in chose for fact in facts_of(self._cut(term, subject.case), holds=True))
        conditions: tuple[Term, ...] = tuple(
            fact for fact in facts if is_decision or self._says_something(fact, subject)
        )
        working = subject.working and self._cut(subject.working, subject.case)
        inputs = (key for term in (working, *conditions) if term for key in references(term))
        return replace(subject, working=working, conditions=conditions, inputs=tuple(dict.fromkeys(inputs)))

    def _says_something(self, fact: Term, subject: Value | Check) -> bool:
        """More than the inputs show, as that a field is stated does not, nor a part's place in its list."""
        item = subject.item if isinstance(subject, Value) else None
        if item and any(side.op == "constant" and not side.unit and side.value == item for side in fact.args[:1]):
            return False
        decision = self._by_key.get(fact.text) if fact.op == "ref" else None
        if decision and decision.working and decision.working.op == "given" and not decision.reading:
            return False
        return is_telling(fact) and any(references(fact))

    def _cut(self, term: Term, case: str | None) -> Term:
        if term.op == "each" and len(term.args) > _MOST_CASES and len(self._cases(term)) > _MOST_CASES:
            shown = self._telling_term(term, case)
            for value in self._values(shown):
                if value.case is not None and value.origin != "stated" and isinstance(value.value, float):
                    self.by_case.setdefault((value.pack, value.id, value.item), value)
            return replace(term, args=(self._cut(shown, case), MORE))
        if term.op == "each" and term.text == "sum" and len(term.args) == self._bolts > _MOST_BOLTS:
            return replace(term, args=(self._cut(term.args[self._governing - 1], case), MORE))
        return replace(term, args=tuple(self._cut(part, case) for part in term.args)) if term.args else term

    def _telling_term(self, term: Term, case: str | None) -> Term:
        """The one that is the least or the greatest, where that can be seen. Otherwise this case's, or the first."""
        sizes = [self._by_key[part.text].value if part.op == "ref" else None for part in term.args]
        if len(numbers := [size for size in sizes if isinstance(size, float)]) == len(sizes):
            return term.args[numbers.index(min(numbers) if term.text == "min" else max(numbers))]
        return next((part for part in term.args if self._cases(part) == {case}), term.args[0])

    def _cases(self, term: Term) -> set[str]:
        return {value.case for value in self._values(term) if value.case is not None}

    def _values(self, term: Term) -> Iterator[Value]:
        return (self._by_key[key] for key in references(term) if key in self._by_key)
