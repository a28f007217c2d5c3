"""Reads the rows of a table of forces into columns, from a CSV file or from every sheet of a workbook."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, zip_longest
from pathlib import PurePath
from typing import NamedTuple
from unicodedata import normalize

import numpy as np
from numpy.typing import NDArray

from boltproof.common.errors import Fault, InputError
from boltproof.common.progress import tell_progress
from boltproof.inputs.forces.header import FORCES, MOMENTS, Header, read_header, score
from boltproof.inputs.forces.numbers import Block, Notation, Numbers, notation_of, packed, read_block
from boltproof.inputs.joint.bolt_forces import BoltForces
from boltproof.inputs.reading.delimited import read_delimited
from boltproof.inputs.reading.grid import Cell, Row, Sheet, shown
from boltproof.inputs.register.workbook import is_workbook, read_workbook

MOST_FAULTS, MOST_ROWS = 20, 1_000_000
_ROWS_IN_A_BLOCK, _LONGEST_NAME = 2000, 200
_OVERFLOW = "this row has more cells than the header. Write decimals with a point, or put them in quotes."


class _Batch(NamedTuple):
    header: Header
    numbers: list[int]
    blocks: dict[str, Block]


@dataclass
class Rows:
    """`names` numbers the bolts and the cases as they first appear, and `keys` holds those numbers for each row."""

    names: dict[str, dict[str, int]] = field(default_factory=lambda: {"bolt": {}, "case": {}})
    keys: dict[str, list[int]] = field(default_factory=lambda: {"bolt": [], "case": []})
    columns: dict[str, Numbers] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    _batches: list[_Batch] = field(default_factory=list)
    _faults: list[Fault] = field(default_factory=list)
    _lines: int = 0

    def place(self, index: int) -> tuple[Header, int]:
        """Where a row stands in the file."""
        for batch in self._batches:
            if index < len(batch.numbers):
                break
            index -= len(batch.numbers)
        return batch.header, batch.numbers[index]

    def numbers(self) -> NDArray[np.int64]:
        return np.concatenate([batch.numbers for batch in self._batches])

    def read(self, content: bytes, name: str, stated: BoltForces) -> None:
        sheets, file = self._sheets(content, name), PurePath(name).name
        for sheet in sheets:
            if found := read_header(sheet, name, stated):
                self._take(*found)
                if unread := ", ".join(f'"{each}"' for each in found[0].unread):
                    self.notices.append(f"{file}: these columns are not read: {unread}.")
            elif sheet.name:
                self.notices.append(f'{file}: the sheet "{sheet.name}" holds no table of forces, and is not read.')
        if not self._batches and not self._faults:
            message = "no forces were found. Start with the header bolt, case, fx, fy, fz, and give a row to each pair."
            raise InputError([Fault(message, name)])
        blocks = (block for batch in self._batches for block in batch.blocks.values())
        notation = notation_of(blocks, sheets[0].delimiter)
        for column in (*FORCES, *MOMENTS) if self._batches else ():
            self.columns[column] = np.concatenate([self._numbers(each, column, notation) for each in self._batches])
        self._refuse(1)

    def _sheets(self, content: bytes, name: str) -> list[Sheet]:
        if is_workbook(content):
            return read_workbook(content, name)
        self._lines = content.count(b"\n")
        sheet, notice = read_delimited(content, name, score)
        self.notices += filter(None, [notice])
        return [sheet]

    def _blame(self, header: Header, row: int, position: int | None, message: str) -> None:
        self._faults.append(header.fault(message, row, position))
        self._refuse(MOST_FAULTS)

    def _refuse(self, least: int) -> None:
        if len(self._faults) >= least:
            raise InputError(sorted(self._faults, key=lambda fault: fault.line or 0))

    def _take(self, header: Header, rows: Iterator[Row]) -> None:
        titles, kept = header.row.cells, self._data(header, rows)
        while some := list(islice(kept, _ROWS_IN_A_BLOCK)):
            numbers = [row.number for row in some]
            downwards: list[Sequence[Cell]] = [*zip_longest(*(row.cells for row in some), fillvalue="")]
            downwards += [[""] * len(some)] * (len(titles) - len(downwards))
            blocks = {}
            for name, column in header.columns.items():
                if name in self.names:
                    self._take_names(header, numbers, name, downwards[column.position])
                else:
                    blocks[name] = packed(downwards[column.position])
            self._batches.append(_Batch(header, numbers, blocks))
            tell_progress("Reading rows", len(self.keys["bolt"]), self._lines)
            if len(self.keys["bolt"]) > MOST_ROWS:
                message = f"the table is longer than the limit of {MOST_ROWS} rows. Split it by bolts."
                raise InputError([Fault(message, header.file)])

    def _data(self, header: Header, rows: Iterator[Row]) -> Iterator[Row]:
        """Leaves out comments, and the header where it comes again."""
        titles = header.row.cells
        width, longest = max(n for n, cell in enumerate(titles, 1) if cell), 0
        forces = [header.columns[name].position for name in FORCES]
        for row in rows:
            cells = row.cells
            is_remark = isinstance(first := cells[0], str) and first.startswith(("#", "$"))
            if cells == titles or (is_remark and not any(shown(c) for n, c in enumerate(cells) if n in forces)):
                continue
            longest = longest or max(len(titles), len(cells))
            if row.damage or (len(cells) > width and (len(cells) > longest or any(map(shown, cells[width:])))):
                self._blame(header, row.number, None, row.damage or _OVERFLOW)
            else:
                yield row

    def _take_names(self, header: Header, numbers: list[int], what: str, cells: Sequence[Cell]) -> None:
        known, found = self.names[what], {}
        for cell in dict.fromkeys(cells):
            name = " ".join(normalize("NFC", shown(cell)).split())
            is_faulty = not isinstance(cell, str | float) and cell.kind in ("error", "uncalculated")
            if is_faulty or not 0 < len(name) <= _LONGEST_NAME:
                message = f"this row names no {what}. Give every row its own, in {_LONGEST_NAME} characters at most."
                self._blame(header, numbers[cells.index(cell)], header.columns[what].position, message)
            found[cell] = known.setdefault(name, len(known))
        self.keys[what] += map(found.__getitem__, cells)

    def _numbers(self, batch: _Batch, name: str, notation: Notation) -> Numbers:
        header, numbers, blocks = batch
        if (column := header.columns.get(name)) is None:
            return np.zeros(len(numbers))
        blame = partial(self._blame_cell, batch, column.position)
        found = read_block(blocks.pop(name), column._replace(unit=column.unit or "N*mm"), notation, blame)
        if not column.unit and found.any():
            message = 'the moments have no unit. State it in the document, as in "moment_unit: N*mm".'
            raise InputError([header.fault(message, header.row.number, column.position)])
        return found

    def _blame_cell(self, batch: _Batch, position: int, n: int, message: str) -> None:
        self._blame(batch.header, batch.numbers[n], position, message)
