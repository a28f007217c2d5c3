"""A result as the templates see it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from boltproof.core.result import Branding, Check, Datum, Result, Status, Value
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.language import ENGLISH, Language, _, figures, texts
from boltproof.output.pages.entries import Entries, Entry, beneath
from boltproof.output.pages.excerpt import Excerpt, excerpt_of
from boltproof.output.pages.fields import Fields
from boltproof.output.pages.fonts import shorten
from boltproof.output.pages.logo import printable_logo
from boltproof.output.pages.wording import COUNTED, LAYOUT, PART_LAYOUT
from boltproof.output.pages.working import Working

UNMET: tuple[Status, ...] = ("fail", "waived", "warning")
FIGURE = "figure_"
"""What the role of a value starts with, which a part's pack wants on page 1."""
_MOST_FIGURES = 3


@dataclass(frozen=True)
class Rule:
    """One numbered rule, with its check in each load case."""

    number: int
    checks: tuple[Check, ...]

    @property
    def label(self) -> str:
        return f"C{self.number}"

    @property
    def anchor(self) -> str:
        return f"check-{self.number}"

    @cached_property
    def worst(self) -> Check:
        return min(self.checks, key=gravity)

    @property
    def applies(self) -> bool:
        return self.worst.status != "not-applicable"


@dataclass(frozen=True)
class View:
    """`window` is what the sheet of passing torques prints. The design help finds it, for a joint that fails.

    `on_paper`, only each rule's governing case is worked, and only the values that the printed figures rest on.
    """

    result: Result
    units: UnitSystem = "SI"
    paper: str = "A4"
    window: tuple[Mapping[str, Any], ...] = ()
    language: Language = ENGLISH
    on_paper: bool = False

    @cached_property
    def excerpt(self) -> Excerpt:
        if not self.on_paper:
            return Excerpt(self.result, ())
        return excerpt_of(self.result, (rule.worst for rule in self.applying), self._shown_apart())

    @cached_property
    def entries(self) -> Entries:
        return Entries(self.excerpt.result)

    @cached_property
    def working(self) -> Working:
        return Working(self.excerpt.result, self.entries, self.units, self.on_paper, self._name)

    @cached_property
    def rules(self) -> list[Rule]:
        """Pack by pack, in each pack's own order. Those that do not apply come last."""
        order = {pack.id: position for position, pack in enumerate(self.result.packs)}
        grouped: dict[tuple[str, str], list[Check]] = {}
        for check in sorted(self.result.checks, key=lambda check: order[check.pack]):
            grouped.setdefault((check.pack, check.rule), []).append(check)
        ordered = sorted(grouped.values(), key=lambda checks: all(c.status == "not-applicable" for c in checks))
        return [Rule(number, tuple(checks)) for number, checks in enumerate(ordered, 1)]

    @cached_property
    def applying(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.applies]

    @cached_property
    def fields(self) -> Fields:
        return Fields(self.result)

    @property
    def subject(self) -> str:
        """The kind of part. A bolted joint has none."""
        return shorten(texts.subject(self.result.subjects), 48) if self.result.subjects else ""

    def heading(self, layout: str) -> str:
        return _(PART_LAYOUT[layout], subject=self.subject) if self.subject else LAYOUT[layout]

    @cached_property
    def outputs(self) -> list[list[Value]]:
        """What a part's packs name as its figures, or calculate for no check, each in all its cases and items."""
        if not self.result.subjects:
            return []
        judged = beneath(self.result, (key for check in self.result.checks for key in check.inputs))
        taken = {value.id for value in judged}
        found: dict[str, list[Value]] = {}
        for value in self.result.values:
            is_spare = value.id not in taken and value.origin == "calculated"
            if isinstance(value.value, float) and (is_spare or value.role.startswith(FIGURE)):
                found.setdefault(value.id, []).append(value)
        return list(found.values())

    @cached_property
    def branding(self) -> Branding:
        return next((pack.branding for pack in self.result.packs if pack.branding), Branding())

    @property
    def logo(self) -> str:
        evidence = self.result.evidence
        return printable_logo(evidence.logo) if evidence and evidence.logo else ""

    @property
    def several_cases(self) -> bool:
        return self.case_count > 1

    @property
    def case_count(self) -> int:
        """Of a long table of forces, the result lists only the cases in which some rule is worst."""
        return self.result.group.case_count if self.result.group else len(self.result.cases)

    @property
    def is_abridged(self) -> bool:
        return self.case_count > len(self.result.cases)

    @cached_property
    def assumptions(self) -> list[tuple[Entry, Value]]:
        """Each default that was taken, once for all the load cases in which it is the same."""
        taken = {
            (entry.number, value.assumption, value.value): (entry, value)
            for entry in self.entries.of_packs
            for value in entry.values
            if value.origin == "default" and value.value is not None
        }
        return list(taken.values())

    def worked(self, rule: Rule) -> Check:
        """The check of a rule that applies, in its governing case and as the working prints it."""
        return self.excerpt.result.checks[rule.number - 1] if self.on_paper else rule.worst

    def other_bolt(self, check: Check) -> str:
        """The bolt of a group on which the check is worst, unless that is the governing one."""
        return check.bolt if self.result.group and check.bolt != self.result.group.governing else ""

    def is_from_the_table(self, stated: Value) -> bool:
        """Whether it is a load from a table of forces. Its note then gives the file and the row."""
        return bool(self.result.group and self.result.group.source == "table" and stated.case and stated.note)

    def is_unconfirmed(self, check: Check) -> bool:
        judged = check.status == "pass" or check.status in UNMET
        return judged and (check.standing == "unconfirmed" or bool(check.unconfirmed))

    def rule_of(self, check: Check) -> Rule:
        return next(
            rule for rule in self.rules if (rule.checks[0].pack, rule.checks[0].rule) == (check.pack, check.rule)
        )

    def values(self, name: str, pack: str | None = None) -> list[Value]:
        """The known values with this role, in each load case and from one pack or all. Or the input with this path."""
        return [value for value in self._by_name.get(name, ()) if pack in (None, value.pack)]

    def number(self, name: str, pack: str | None = None, case: str | None = None) -> float | None:
        """A pack's value by its role, or an input by its path, in the result's own units."""
        found = next((value.value for value in self.values(name, pack) if value.case in (None, case)), None)
        return None if isinstance(found, str | bool) else found

    def greatest(self, role: str, pack: str | None = None) -> Value | None:
        """The value, or of several load cases the greatest."""
        return max(self.values(role, pack), key=size_of, default=None)

    def tightest_case(self, pack: str) -> str | None:
        """The load case that leaves the least clamp load, if the pack calculates one."""
        residuals = self.values("residual_clamp", pack)
        return min(residuals, key=size_of).case if residuals else None

    def text(self, path: str) -> str:
        return next((value.value for value in self.values(path) if isinstance(value.value, str)), "")

    def quantity(self, value: Datum, unit: str, preferred: str = "", digits: int = 4) -> str:
        return figures.quantity(value, unit, self.units, preferred, digits)

    def show(self, value: Value) -> str:
        if isinstance(value.value, str):
            return texts.name(value.value) if self.fields.is_choice(value) else self._name(value.value)
        return self.quantity(value.value, value.unit, value.display_unit)

    def sides(self, check: Check) -> tuple[str, str] | None:
        """The two sides of the check's comparison, to as many figures as tell them apart."""
        if check.demand is None or check.limit is None:
            return None
        digits = self.working.digits(check)
        demand, limit = (
            self.quantity(side, check.unit, check.display_unit, digits) for side in (check.demand, check.limit)
        )
        return demand, limit

    def demand_and_capacity(self, check: Check) -> tuple[str, str, str] | None:
        """The side that must be the smaller, how it does compare, and the other side."""
        if (sides := self.sides(check)) is None:
            return None
        signs = ("≤", ">") if "=" in check.comparison else ("<", "≥")
        demand, capacity = sides if "<" in check.comparison else sides[::-1]
        return demand, signs[check.status in UNMET], capacity

    def margin(self, check: Check) -> str:
        if check.margin is None:
            return ""
        # A value on its limit passes, though rounding may leave it a hair beyond.
        margin = max(check.margin, 0.0) if check.status == "pass" else check.margin
        return (
            self.quantity(margin, "K")
            if check.unit == "degC"
            else self.quantity(margin, check.unit, check.display_unit)
        )

    def _name(self, text: str) -> str:
        return text if text in self._own_words else texts.name(text)

    @cached_property
    def _own_words(self) -> set[str]:
        """What the user typed freely, which is never translated, wherever a pack passes it on."""
        typed = (value for value in self.result.inputs if isinstance(value.value, str))
        return {str(value.value) for value in typed if not self.fields.is_choice(value)}

    def _shown_apart(self) -> Iterator[str]:
        """The keys of the figures that page 1, the diagrams and the bolt-up sheet take from the result."""
        for deliverable in self.result.deliverables:
            yield from (key for figure in deliverable.figures[:_MOST_FIGURES] for key in figure.keys)
        for values in self.outputs:
            yield from (extreme(values, key=size_of).key for extreme in (min, max))
        for role, pack in dict.fromkeys((value.role, value.pack) for value in self.result.values if value.role):
            figures = [value for value in self.values(role, pack) if isinstance(value.value, float)]
            case = self.tightest_case(pack) or max(figures, key=size_of, default=self.result.values[0]).case
            yield from (value.key for value in figures if value.case in (None, case))

    @cached_property
    def _by_name(self) -> dict[str, list[Value]]:
        found: dict[str, list[Value]] = {}
        for value in (*self.result.values, *self.result.inputs):
            if value.value is not None and (name := value.role if value.pack else value.id):
                found.setdefault(name, []).append(value)
        return found


def size_of(value: Value) -> float:
    return value.value if isinstance(value.value, float) else 0.0


def gravity(check: Check) -> tuple[int, bool, float]:
    """Sorts the check that most needs a reader's attention first."""
    beyond_measure = check.utilisation is None and check.status in UNMET
    used = math.inf if beyond_measure else check.utilisation or 0
    return list(COUNTED).index(check.status), check.severity == "advisory", -used


def tally(checks: Iterable[Check]) -> str:
    return counted(check.status for check in checks)


def counted(found: Iterable[Status]) -> str:
    statuses = list(found)
    return ", ".join(_(words, num=statuses.count(status)) for status, words in COUNTED.items() if status in statuses)
