"""Finds the columns of a table of forces, and holds every unit that it states against the document's."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from boltproof.common.errors import Fault, InputError
from boltproof.inputs.joint.bolt_forces import BoltForces
from boltproof.inputs.reading.grid import Cell, CellFault, Row, Sheet, letters, shown
from boltproof.inputs.reading.headings import Heading, Unclear, Wanted, candidates, fits, name_and_unit, only_heading
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.words import data, is_marked_unread, is_paperwork, key, known, means
from boltproof.inputs.units.table import parse_unit

FORCES, MOMENTS = ("fx", "fy", "fz"), ("mx", "my", "mz")
_NEEDED = ("bolt", "case", *FORCES)
_TITLE_ROWS = 200
_UNIT_IN_TEXT = re.compile(r"(?:\bin |[\[(:=,] ?)([^\s\[\](),;:=]+)")


class Header(NamedTuple):
    """`columns` go by their usual names, with the document's units. `unread` are the others that have a header."""

    file: str
    sheet: str
    row: Row
    columns: dict[str, Heading]
    unread: list[str]

    def fault(self, message: str, row: int, position: int | None = None) -> Fault:
        if position is None:
            return CellFault(message, self.file, row, sheet=self.sheet)
        header = shown(self.row.cells[position]) if position < len(self.row.cells) else ""
        return CellFault(message, self.file, row, sheet=self.sheet, column=letters(position), header=header)


def _words(name: str) -> frozenset[str]:
    return frozenset(map(key, data("forces")[name]))


@cache
def _wanted() -> dict[str, Wanted]:
    wanted = [
        Wanted("bolt", Scalar("text"), (known("bolt") - {"position", "pos"} | _words("bolt"), _words("element"))),
        Wanted("case", Scalar("text"), (_words("case"), _words("subcase"))),
    ]
    for kind, names, unit in (("force", FORCES, "N"), ("moment", MOMENTS, "N*mm")):
        for name in names:
            headers = frozenset(each for word in _words(kind) for each in (word + name[1], name[1] + word))
            wanted.append(Wanted(name, Scalar("number", unit), (headers,)))
    return {each.name: each for each in wanted}


def score(cells: Sequence[Cell]) -> int:
    return len(_NEEDED) - len(_lacking(cells))


def _lacking(cells: Sequence[Cell]) -> list[str]:
    headers = [text if any(map(str.isalpha, text)) else "" for text in map(shown, cells)]
    return [name for name in _NEEDED if not candidates(headers, _wanted()[name])]


def read_header(sheet: Sheet, file: str, stated: BoltForces) -> tuple[Header, Iterator[Row]] | None:
    """With the rows below it. None for a sheet that holds nothing like a table of forces."""
    top: list[Row] = []
    for row in islice(sheet.rows, _TITLE_ROWS):
        if not _lacking(row.cells):
            break
        top.append(row)
    else:
        best = max(top, key=lambda row: score(row.cells), default=None)
        if best is None or score(best.cells) < 2:
            return None
        lacking = " or ".join(f'"{name}"' for name in _lacking(best.cells))
        message = f"the header has no column {lacking}. It needs {', '.join(_NEEDED)}, even where a force is always 0."
        raise InputError([CellFault(message, file, best.number, sheet=sheet.name)])
    header, texts = Header(file, sheet.name, row, {}, []), list(map(shown, row.cells))
    try:
        header.columns.update((name, only_heading(texts, w)) for name, w in _wanted().items() if candidates(texts, w))
    except Unclear as error:
        raise InputError([header.fault(str(error), row.number, error.position)]) from None
    below = list(islice(sheet.rows, 1))
    units = below.pop() if below and _holds_units(header, below[0]) else None
    faults = [*_other_columns(header), *_other_units(header, units, stated), *_in_titles(header, top, stated)]
    if faults:
        raise InputError(faults)
    for name, column in header.columns.items():
        header.columns[name] = column._replace(unit=_unit_of(name, stated))
    return header, chain(below, sheet.rows)


def _unit_of(name: str, stated: BoltForces) -> str:
    return stated.force_unit if name in FORCES else (stated.moment_unit or "") if name in MOMENTS else ""


def _unit_cell(row: Row, column: Heading) -> str:
    return shown(row.cells[column.position]).strip("[]() ") if column.position < len(row.cells) else ""


def _holds_units(header: Header, row: Row) -> bool:
    return all(fits(_unit_cell(row, header.columns[name]), header.columns[name].wanted.scalar) for name in FORCES)


def is_same_unit(first: str, second: str) -> bool:
    one, other = parse_unit(first), parse_unit(second)
    return one.dimension == other.dimension and abs(one.size / other.size - 1) < 1e-9


def _other_units(header: Header, units: Row | None, stated: BoltForces) -> Iterator[Fault]:
    for name, column in header.columns.items():
        field, own = "force_unit" if name in FORCES else "moment_unit", _unit_of(name, stated)
        written = [(header.row, column.unit), *([(units, _unit_cell(units, column))] if units else [])]
        for row, unit in written if own else ():
            if fits(unit, column.wanted.scalar) and not is_same_unit(unit, own):
                message = (
                    f'this column is in {unit}, and bolt_forces.{field} says "{own}". Correct the one that is wrong.'
                )
                yield header.fault(message, row.number, column.position)


def _in_titles(header: Header, titles: list[Row], stated: BoltForces) -> Iterator[Fault]:
    """A line such as "Forces in kN" or "Units: kN, mm" above the header."""
    for row in titles:
        named = [unit.rstrip(".") for unit in _UNIT_IN_TEXT.findall(", " + ", ".join(map(shown, row.cells)))]
        units = [unit for unit in named if fits(unit, _wanted()["fx"].scalar)]
        if units and not any(is_same_unit(unit, stated.force_unit) for unit in units):
            message = f'this line speaks of {units[0]}, and bolt_forces.force_unit says "{stated.force_unit}".'
            yield header.fault(f"{message} Correct the one that is wrong, or remove the line.", row.number)


def _other_columns(header: Header) -> Iterator[Fault]:
    """A column that nobody reads may hold a factor, a sign or a temperature, so only labels are passed over."""
    taken = {column.position for column in header.columns.values()}
    labels = _words("labels") | _words("element") | _words("subcase") | known("bolt")
    for position, text in enumerate(map(shown, header.row.cells)):
        if position in taken or not text or is_marked_unread(text):
            continue
        is_label = any(key(name) in labels for name, _ in name_and_unit(text, Scalar("number", "mm")))
        if is_label or (is_paperwork(text) and not means(text, "unit") and key(text) != "sign"):
            header.unread.append(text)
        else:
            message = (
                "this column is not read, and it could change what the forces mean. Work it into the forces, "
                "with a case for each direction of a load that reverses, or put # before its header if it does not."
            )
            yield header.fault(message, header.row.number, position)
