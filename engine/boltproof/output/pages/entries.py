"""Numbers everything that a formula can refer to, so that a reader can follow it by link or on paper."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count

from boltproof.core.result import Result, Value
from boltproof.output.pages import folding
from boltproof.output.pages.facts import facts_of


@dataclass(frozen=True)
class Entry:
    """One numbered input or value, with its figure for each load case and part.

    `copies` only repeat it under another name. One entry stands for all the special cases that do not arise because
    the fields in `not_stated` are left out.
    """

    number: int
    values: tuple[Value, ...]
    copies: tuple[Value, ...] = ()
    not_stated: tuple[str, ...] = ()

    @property
    def anchor(self) -> str:
        return f"value-{self.number}"


class Entries:
    """What several packs calculate alike is one entry, and so are an input and the symbol that a pack gives it."""

    def __init__(self, result: Result) -> None:
        self._result, self._by_key = result, result.by_key
        stated = {value.key for value in result.inputs}
        self._input_of = {value.key: key for value in result.values if (key := _renamed(value)) in stated}
        self._symbols: dict[str, list[str]] = {}
        for key, source in self._input_of.items():
            self._symbols.setdefault(source, []).append(self._by_key[key].symbol)

        inputs = _grouped(result.inputs)
        others = _grouped(value for value in (*result.parameters, *result.values) if value.key not in self._input_of)
        twins = self._twins(others)
        special = folding.special_cases(others)
        idle = {value.key for name in special for value in others[name]}
        copied = folding.copies({name: group for name, group in others.items() if _kind(group) == "calculated"}, idle)

        def home(name: str) -> str:
            """The group under which this one is printed."""
            return home(copied[twins[name]]) if twins[name] in copied else twins[name]

        copies: dict[str, list[Value]] = {}
        for name in others:
            if name in copied and twins[name] == name:
                copies.setdefault(home(name), []).append(others[name][0])
        distinct = {name: group for name, group in others.items() if twins[name] == name and name not in copied}
        numbers = count(1)
        self.stated = [Entry(next(numbers), group) for group in inputs.values()]

        def numbered(kind: str) -> list[Entry]:
            names = (name for name, group in distinct.items() if _kind(group) == kind and name not in special)
            return [Entry(next(numbers), distinct[name], tuple(copies.get(name, ()))) for name in names]

        self.given, self.calculated, self.decisions = map(numbered, ("given", "calculated", "decision"))
        if special:
            fields = dict.fromkeys(field for name in others for field in special.get(name, ()))
            values = tuple(value for name, group in others.items() if name in special for value in group)
            self.decisions.append(Entry(next(numbers), values, not_stated=tuple(fields)))
        self.unknown = numbered("unknown")
        self.of_packs = [*self.given, *self.calculated, *self.decisions, *self.unknown]
        self._of = {value.key: entry for entry in (*self.stated, *self.of_packs) for value in entry.values}
        for name, group in others.items():
            if name not in special:
                self._of |= dict.fromkeys((value.key for value in group), self._of[others[home(name)][0].key])
        self._of |= {key: self._of[source] for key, source in self._input_of.items()}

    def of(self, key: str) -> Entry | None:
        return self._of.get(key)

    def numbers(self, keys: Iterable[str]) -> list[int]:
        return sorted({self._of[key].number for key in keys if key in self._of})

    def is_explained_above(self, value: Value, key: str) -> bool:
        """Whether the decision with this key is a folded one, or an earlier calculated value already rests on it."""
        own, decision = self._of.get(value.key), self._of.get(key)
        if own is None or decision is None:
            return False
        return bool(decision.not_stated) or self._first_use.get(decision.number, own.number) < own.number

    @cached_property
    def _first_use(self) -> dict[int, int]:
        """For each entry that is given as a reason, the first calculated entry that gives it."""
        return {
            self._of[fact.text].number: entry.number
            for entry in reversed(self.calculated)
            for value in entry.values
            if value.value is not None
            for condition in value.conditions
            for fact in facts_of(condition, holds=True)
            if fact.op == "ref" and fact.text in self._of
        }

    def symbols(self, value: Value) -> list[str]:
        """A value's own symbol, or those that the packs give to an input."""
        return list(dict.fromkeys(filter(None, (value.symbol, *self._symbols.get(value.key, ())))))

    def beneath(self, keys: Iterable[str]) -> list[Value]:
        return beneath(self._result, keys)

    def _twins(self, groups: dict[str, tuple[Value, ...]]) -> dict[str, str]:
        """For each group, the first that has the same words and figures and rests on the same values."""
        needs = folding.needs(groups)
        kinds: dict[object, int] = {}
        kind_of: dict[str, int] = {}
        for name in folding.in_order(groups):
            words = tuple(
                replace(value, key="", id=_short_name(value), pack="", working=None, conditions=(), inputs=())
                for value in groups[name]
            )
            kind_of[name] = kinds.setdefault((words, frozenset(kind_of[need] for need in needs[name])), len(kinds))
        first: dict[int, str] = {}
        return {name: first.setdefault(kind_of[name], name) for name in groups}


def beneath(result: Result, keys: Iterable[str]) -> list[Value]:
    """These values and all that they rest on."""
    found: dict[str, Value] = {}
    waiting = list(keys)
    while waiting:
        key = waiting.pop()
        if key not in found and key in result.by_key:
            found[key] = result.by_key[key]
            waiting += found[key].inputs
    return list(found.values())


def _short_name(value: Value) -> str:
    return value.id.rpartition("/")[2]


def _renamed(value: Value) -> str:
    """The key of the input that this value only gives a symbol to."""
    bare = value.origin == "stated" and not value.reading and value.standing != "unconfirmed"
    return value.working.text if bare and value.working and value.working.op == "ref" else ""


def _grouped(values: Iterable[Value]) -> dict[str, tuple[Value, ...]]:
    groups: dict[str, list[Value]] = {}
    for value in values:
        groups.setdefault(f"{value.pack} {re.sub(r'^loads[.][0-9]+', 'loads', value.id)}", []).append(value)
    return {name: tuple(group) for name, group in groups.items()}


def _kind(group: tuple[Value, ...]) -> str:
    """A decision is yes or no, and what is given has no arithmetic to show."""
    if all(value.value is None for value in group):
        return "unknown"
    if all(isinstance(value.value, bool) and value.origin != "parameter" for value in group):
        return "decision"
    return "given" if all(map(_is_given, group)) else "calculated"


def _is_given(value: Value) -> bool:
    if value.value is None:
        return False
    return value.origin == "table" or value.working is None or value.working.op in ("constant", "lookup")
