"""The table of load cases: what each states, and how each rule comes out in it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from boltproof.core.result import Check, Value
from boltproof.output.language import figures, texts
from boltproof.output.pages import design_data, wording
from boltproof.output.pages.fields import path_of, title_of
from boltproof.output.pages.fonts import shorten, text_width
from boltproof.output.pages.view import Rule, View

_WIDTH, _PADDING, _WIDEST = 178.0, 2.4, 40.0
_LONGEST_NAME_EMS = 50
_MM_PER_EM = 7.8 * 25.4 / 72 * 1.05
_MARKS = {"not-applicable": "–", "not-evaluated": "?", "disabled": "×"}


class Cell(NamedTuple):
    text: str
    is_grave: bool = False


class Column(NamedTuple):
    heading: str
    cells: list[Cell]
    anchor: str = ""

    @property
    def width(self) -> float:
        """In mm. A heading may wrap."""
        words = {*self.heading.split(" "), *(cell.text for cell in self.cells)}
        return round(min(max(map(text_width, words)) * _MM_PER_EM + _PADDING, _WIDEST), 1)


def gather(view: View) -> Iterator[dict[str, Any]]:
    """As many tables as the columns need. What is the same in every case is said once, and takes no column."""
    if not view.several_cases or view.is_abridged:
        return
    names = Column("", [Cell(shorten(case.name, _LONGEST_NAME_EMS)) for case in view.result.cases])
    every = [*_stated(view), *_gathered(view), *(_outcomes(view, rule) for rule in view.applying if rule.worst.case)]
    alike = [column for column in every if len(set(column.cells)) == 1]
    tables: list[list[Column]] = []
    for column in (column for column in every if column not in alike):
        if not tables or sum(each.width for each in (*tables[-1], column)) > _WIDTH:
            tables.append([names])
        tables[-1].append(column)
    yield {"tables": tables, "alike": alike, "names": [case.name for case in view.result.cases]}


def _stated(view: View) -> Iterator[Column]:
    fields: dict[str, dict[str, list[Value]]] = {}
    for value in view.result.inputs:
        if value.case and path_of(value) != "loads.name":
            fields.setdefault(path_of(value), {}).setdefault(value.case, []).append(value)
    for by_case in fields.values():
        title = title_of(next(iter(by_case.values()))[0])
        own = (by_case.get(case.name) for case in view.result.cases)
        yield Column(title, [Cell(design_data.extent(view, values) if values else "–") for values in own])


def _gathered(view: View) -> Iterator[Column]:
    for value in view.excerpt.by_case:
        alike = (each for each in view.result.values if (each.id, each.pack) == (value.id, value.pack))
        by_case = {each.case: view.show(each) for each in alike if each.item == value.item}
        if entry := view.entries.of(value.key):
            heading = f"({entry.number}) {value.symbol.replace('_', '') or texts.text(value.title)}"
            yield Column(heading, [Cell(by_case.get(case.name, "–")) for case in view.result.cases], entry.anchor)


def _outcomes(view: View, rule: Rule) -> Column:
    by_case = {check.case: _outcome(check) for check in rule.checks}
    return Column(rule.label, [by_case.get(case.name, Cell("–")) for case in view.result.cases], rule.anchor)


def _outcome(check: Check) -> Cell:
    if check.status in _MARKS:
        return Cell(_MARKS[check.status], check.status == "not-evaluated")
    figure = figures.usage(check) if check.shows_margin else figures.share(check.utilisation)
    if check.status == "pass":
        return Cell(figure or wording.STATUS["pass"])
    return Cell(f"{wording.STATUS[check.status]}\u00a0{figure}".strip(), True)
