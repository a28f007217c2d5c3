"""The working of a value or a check: its formula in symbols, the same in numbers, and why that formula applies."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from boltproof.core.result import Check, Datum, Result, Term, Value
from boltproof.inputs.units.display import UnitSystem, digits_to_tell_apart
from boltproof.output.language import N_, _, figures, texts
from boltproof.output.pages.entries import Entries
from boltproof.output.pages.facts import OPPOSITE, facts_of, gathered, is_telling
from boltproof.output.pages.typeset import Binding, Piece, Typesetter, phrase, plain, symbol

_CONSTANT_DIGITS = 7

Facts = tuple[tuple[Piece, Piece | None], ...]
"""Each statement in symbols and, if it has any, in numbers."""


@dataclass(frozen=True)
class Line:
    """`numbers` is None where it would only repeat the symbols or the answer."""

    subject: Value | Check
    numbers: Piece | None


@dataclass(frozen=True)
class Step:
    """One formula, and a line for each load case that it serves."""

    name: Piece | None
    symbols: Piece | None
    facts: Facts
    lines: list[Line]


class Working:
    """`flat` keeps every formula on the line. `name_of` puts a value that is text to the reader."""

    def __init__(
        self, result: Result, entries: Entries, units: UnitSystem, flat: bool, name_of: Callable[[str], str]
    ) -> None:
        self._by_key, self._entries, self._units = result.by_key, entries, units
        self._flat, self._name_of = flat, name_of
        self._several_cases = max(len(result.cases), result.group.case_count if result.group else 0) > 1

    def steps(self, subjects: Sequence[Value] | Sequence[Check]) -> list[Step]:
        steps: list[Step] = []
        for subject in subjects:
            step = self._step(subject)
            if steps and replace(steps[-1], lines=[]) == replace(step, lines=[]):
                steps[-1].lines.extend(step.lines)
            else:
                steps.append(step)
        # A reason that holds for several parts is given once, under the last of them.
        for index, (step, following) in enumerate(pairwise(steps)):
            if step.name != following.name:
                steps[index] = replace(step, facts=tuple(fact for fact in step.facts if fact not in following.facts))
        return steps

    def name(self, value: Value) -> Piece:
        """Its symbol or, if it has none, its title."""
        symbols = self._entries.symbols(value)
        if symbols:
            return symbol(symbols[0], value.item)
        return plain(_in_words(value), Binding.ATOM if isinstance(value.value, str) else Binding.QUANTITY)

    def facts(self, subject: Value | Check) -> Facts:
        """Why this formula applies, or this rule does not. Nothing is claimed of a condition that may be unknown."""
        if subject.value is None if isinstance(subject, Value) else subject.status == "not-evaluated":
            return ()
        in_full = isinstance(subject, Check) and subject.status == "not-applicable"
        found = (fact for condition in subject.conditions for fact in facts_of(condition, holds=True))
        facts = self._typeset_facts((fact for fact in found if in_full or self._is_news(subject, fact)), subject.case)
        # Without their numbers, the facts are the same for all the load cases that share a formula.
        return tuple((fact, None) for fact, _ in facts) if self._is_one_of_several(subject) and not in_full else facts

    def reasons(self, value: Value) -> Facts:
        """Why a value that is yes or no came out as it did. Fields that are left out share one statement."""
        conditions = (fact for condition in value.conditions for fact in facts_of(condition, holds=True))
        own = facts_of(value.working, bool(value.value)) if value.working else ()
        # A comparison of constants, such as a part's place in the list, tells a reader nothing.
        facts = (fact for fact in (*conditions, *own) if fact.op not in OPPOSITE or _has_references(fact))
        return self._typeset_facts(gathered(facts), value.case)

    def looked_up(self, value: Value) -> Piece:
        """The table that a value was read from, with the figure of each key as a link."""

        def leaf(term: Term) -> Piece | None:
            piece = None if term.op == "lookup" else self._number(4, term)
            entry = self._entries.of(term.text) if term.op == "ref" else None
            return replace(piece, html=f'<a href="#{entry.anchor}">{piece.html}</a>') if piece and entry else piece

        return Typesetter(leaf)(value.working or Term("unknown"))

    def in_symbols(self, term: Term, case: str | None = None) -> Piece:
        return Typesetter(partial(self._symbol, case))(term, self._flat)

    def in_numbers(self, term: Term, digits: int = 4, flat: bool = False) -> Piece:
        return Typesetter(partial(self._number, max(digits, self._digits_within(term))))(term, flat or self._flat)

    def digits(self, check: Check) -> int:
        """Enough figures that a check which is not met cannot read as met."""
        return self._digits_between(check.demand, check.limit, check.unit, check.display_unit)

    def _is_news(self, subject: Value | Check, fact: Term) -> bool:
        """A decision is spelt out under the first value that it chose. The rest give its number among their uses."""
        if fact.op == "ref" and isinstance(subject, Value):
            return not self._entries.is_explained_above(subject, fact.text)
        return is_telling(fact)

    def _is_one_of_several(self, subject: Value | Check) -> bool:
        return self._several_cases and subject.case is not None

    def _typeset_facts(self, facts: Iterable[Term], case: str | None) -> Facts:
        pairs = ((fact, self.in_numbers(fact) if self._has_numbers(fact) else None) for fact in facts)
        return tuple(dict.fromkeys((self.in_symbols(fact, case), numbers) for fact, numbers in pairs))

    def _step(self, subject: Value | Check) -> Step:
        name = self.name(subject) if isinstance(subject, Value) and (subject.symbol or subject.item) else None
        term = subject.working
        if term is None or term.op == "unknown" or (isinstance(subject, Value) and _is_constant(term)):
            return Step(name, None, self.facts(subject), [Line(subject, None)])
        # A line for each load case reads better, and takes less room, without stacked fractions.
        numbers, flat = None, self._is_one_of_several(subject)
        if isinstance(subject, Check):
            if subject.status != "not-evaluated" and _has_references(term) and term.op not in ("ref", "not"):
                numbers = self.in_numbers(term, self.digits(subject), flat)
        elif subject.value is not None and _has_references(term):
            numbers = self.in_numbers(term, flat=flat)
            if numbers == self._quantity(subject.value, subject.unit, subject.display_unit, 4) or term.op == "ref":
                numbers = None
        return Step(name, self.in_symbols(term, subject.case), self.facts(subject), [Line(subject, numbers)])

    def _symbol(self, case: str | None, term: Term) -> Piece | None:
        if term.op == "not" and term.args[0].op == "ref" and (flag := self._symbol(case, term.args[0])):
            return phrase(N_("“%(statement)s” is false"), statement=flag)
        if term.op == "not" and term.args[0].op == "lookup":
            return phrase(N_("%(table)s says no"), table=self.in_symbols(term.args[0], case))
        value, entry = self._by_key.get(term.text), self._entries.of(term.text)
        if term.op != "ref" or value is None or entry is None:
            return self._literal(term)
        symbols = self._entries.symbols(value)
        piece = symbol(symbols[0], value.item) if symbols else self.name(value)
        html = f'<a href="#{entry.anchor}">{piece.html}</a>'
        if self._flat and "<sub>" in piece.html:
            # Each element costs WeasyPrint as much as a line of text does, so on paper the subscript is the link.
            html = piece.html.replace("<sub>", f'<a href="#{entry.anchor}" class=sub>').replace("</sub>", "</a>")
        if self._several_cases and value.case not in (None, case):
            which = plain(f" ({value.case})")
            return Piece(html + which.html, piece.width + which.width, Binding.QUANTITY)
        return replace(piece, html=html)

    def _number(self, digits: int, term: Term) -> Piece | None:
        if term.op == "ref" and (value := self._by_key.get(term.text)):
            return self._quantity(value.value, value.unit, value.display_unit, digits)
        if term.op == "lookup":
            return self._quantity(term.value, term.unit, "", digits)
        return self._literal(term)

    def _literal(self, term: Term) -> Piece | None:
        if words := _asked(term):
            return plain(words, Binding.QUANTITY)
        match term.op:
            case "constant":
                digits = 4 if self._units == "US" and term.unit else _CONSTANT_DIGITS
                return plain("π") if term.text == "π" else self._quantity(term.value, term.unit, "", digits)
            case "more":
                return plain("…")
            case "ref":
                return plain(term.text, Binding.QUANTITY)
            case "unknown":
                return plain(_("unknown"))
        return None

    def _quantity(self, value: Datum, unit: str, preferred: str, digits: int) -> Piece:
        if isinstance(value, str):
            return plain(f"“{self._name_of(value)}”")
        text = figures.quantity(value, unit, self._units, preferred, digits)
        if "/" in text or "·" in text:
            return plain(text, Binding.PRODUCT)
        return plain(text, Binding.QUANTITY if unit and value is not None else Binding.ATOM)

    def _evaluated(self, term: Term) -> Term | Value:
        return self._by_key.get(term.text, term) if term.op == "ref" else term

    def _has_numbers(self, term: Term) -> bool:
        sides = [self._evaluated(side) for side in term.args]
        is_text = any(isinstance(side.value, str | bool) for side in sides)
        return term.op in OPPOSITE and _has_references(term) and not is_text

    def _digits_within(self, term: Term) -> int:
        if term.op not in OPPOSITE:
            return max((self._digits_within(part) for part in term.args), default=4)
        left, right = (self._evaluated(side) for side in term.args)
        return self._digits_between(left.value, right.value, left.unit, "")

    def _digits_between(self, first: Datum, second: Datum, unit: str, preferred: str) -> int:
        if not isinstance(first, int | float) or not isinstance(second, int | float) or math.isclose(first, second):
            return 4
        return digits_to_tell_apart(first, second, unit, self._units, preferred)


def _asked(term: Term) -> str:
    """Whether a field is stated or a table has a value, if that is what the term says."""
    holds, asked = term.op != "not", term.args[0] if term.op == "not" else term
    if asked.op == "given":
        return _("%(field)s is stated", field=asked.text) if holds else _("%(field)s is not stated", field=asked.text)
    if asked.op == "listed" and holds:
        return _("table “%(title)s” gives a value for it", title=texts.text(asked.text))
    if asked.op == "listed":
        return _("table “%(title)s” gives no such value", title=texts.text(asked.text))
    if asked.op == "absent":
        return _("%(fields)s are not stated", fields=texts.joined(field.text for field in asked.args))
    return ""


def _in_words(value: Value) -> str:
    title = texts.lower_first(texts.text(value.title))
    if value.item is None:
        return title
    if isinstance(value.value, bool):
        return _("%(title)s (no. %(item)s)", title=title, item=value.item)
    return f"{title} {value.item}"


def _is_constant(term: Term) -> bool:
    return term.op == "constant" or (term.op == "each" and len(term.args) <= 1 and all(map(_is_constant, term.args)))


def _has_references(term: Term) -> bool:
    return term.op in ("ref", "lookup") or any(map(_has_references, term.args))
