"""Refuses a row that fills a column which is not understood, since a template or a default would stand in for it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.grid import DASHES, Cell, CellFault, Marked, letters, shown
from boltproof.inputs.reading.headings import fits, is_unit
from boltproof.inputs.reading.scalars import read_date
from boltproof.inputs.reading.words import data, is_marked_unread, is_paperwork, key, known, means
from boltproof.inputs.register.column_units import as_weight
from boltproof.inputs.register.header import IF_NOT_OURS, Header
from boltproof.inputs.register.paths import Paths, split_end, split_unit
from boltproof.inputs.units.table import LENGTH, RATIO, TIME, parse_unit

_DRAFT = '"boltproof columns" drafts a mapping.'
_UNKNOWN_UNIT = re.compile(r"[^\W\d_]{2,4}|[^\W\x00-\x7f]")
"""Under "Unit", a few small letters are more likely a unit of measure than a part of the plant."""
_FIGURE = re.compile(r"[-+−±~<>≤≥]? ?[.,]?\d[\d.,'’ /±+–-]*(?:[^\W\d_]|[°%\"*·/^²³ ]|(?<=[m^])\d){0,12}")


class _Stranger(NamedTuple):
    position: int
    header: str
    meant: str
    """The field that the header is a usual word for."""


class Strangers:
    def __init__(self, header: Header, has_template: bool) -> None:
        self.header, self.has_template = header, has_template
        self.scalars = {c.target.scalar for c in header.columns if c.target.scalar and c.target.scalar.unit}
        self.strangers: list[_Stranger] = []
        self.unit_columns: list[int] = []
        for index, text in header.unused.items():
            if means(text, "unit"):
                self.unit_columns.append(index)
            elif not is_marked_unread(text) and not is_harmless(text, header.paths):
                self.strangers.append(_Stranger(index, text, usual_field(text, header.paths)))

    def __bool__(self) -> bool:
        return bool(self.strangers or self.unit_columns)

    def faults(self, cells: Sequence[Cell]) -> Iterator[CellFault]:
        """They are laid at the header, so that each is printed once however many rows have it."""
        for index in self.unit_columns:
            text = shown(cells[index]) if index < len(cells) else ""
            is_unknown = _UNKNOWN_UNIT.fullmatch(text) and text == text.lower()
            if self._is_unit(text) or (is_unknown and not _says_nothing(text)):
                yield self._units_fault(index)
        for index, text, meant in self.strangers:
            cell = cells[index] if index < len(cells) else ""
            if _says_nothing(cell) or (index == 0 and not text and shown(cell).isdigit()):
                continue
            if self._is_unit(cell):
                yield self._units_fault(index)
            elif meant:
                yield self._fault(index, f"this column seems to give {meant}, and is not read. {_DRAFT}")
            elif self.has_template:
                yield self._fault(
                    index, f"this column is not understood, and the template may stand in for it. {_DRAFT}"
                )
            elif _FIGURE.fullmatch(shown(cell)):
                yield self._fault(index, f"this column holds figures, and is not understood. {_DRAFT}")

    def _is_unit(self, cell: Cell) -> bool:
        return (
            isinstance(cell, str) and len(cell) < 12 and any(fits(as_weight(cell, each), each) for each in self.scalars)
        )

    def _units_fault(self, index: int) -> CellFault:
        mend = 'Write each unit beside its number, or join the two columns under "combine" in a mapping.'
        return self._fault(index, f"this column holds units, and is not read. {mend}")

    def _fault(self, index: int, message: str) -> CellFault:
        header, text = self.header, self.header.unused[index]
        mend = IF_NOT_OURS if text else "It has no header: give it one, or # if it is not for boltproof."
        return CellFault(f"{message} {mend}", header.file, header.row.number, "", header.sheet, letters(index), text)


def usual_field(header: str, paths: Paths) -> str:
    """The field that a header is a usual word for, in any of the languages."""
    name, usual = split_unit(split_end(header)[0])[0], _usual(paths.noun)
    path = usual.get(key(header)) or usual.get(key(name), "")
    return path if paths.find(path) else ""


def is_harmless(header: str, paths: Paths) -> bool:
    """An "Elevation (m)" is, but not an "Area (mm²)" or a "Test (bar)"."""
    name, unit = split_unit(header)
    if meant := usual_field(header, paths):
        return meant in PAPERWORK
    return is_paperwork(name) and (not is_unit(unit) or parse_unit(unit).dimension in (LENGTH, RATIO, TIME))


@cache
def _usual(noun: str) -> dict[str, str]:
    if noun == "part":
        own = {word: path for path in data("words")["part fields"] for word in known("part fields", path)}
        return {word: path for word, path in _usual("joint").items() if path in PAPERWORK} | own
    flange = {word: "flange.standard" for part in data("words")["flange"] for word in known("flange", part)}
    return flange | {word: path for path in data("words")["fields"] for word in known("fields", path)}


def _says_nothing(cell: Cell) -> bool:
    """Nothing that a check of the joint could use: it is empty, or a date."""
    if not isinstance(cell, str):
        return isinstance(cell, Marked) and cell.kind == "date" and cell.number > 366
    if not cell or cell in DASHES or means(cell, "not applicable"):
        return True
    if re.fullmatch(r"\d\d?([-/.])\d\d?\1(?:19|20)\d\d", cell):
        return True
    try:
        read_date(cell)
    except ValueError:
        return False
    return True
