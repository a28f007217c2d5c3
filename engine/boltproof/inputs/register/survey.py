"""Reads a register from end to end: its headers, the rows that are joints, and all that is passed over."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold
from boltproof.inputs.reading.delimited import read_delimited
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.grid import Cell, CellFault, Row, Sheet, letters, place, shown
from boltproof.inputs.register.body import Body
from boltproof.inputs.register.cells import is_not_applicable
from boltproof.inputs.register.column import Column
from boltproof.inputs.register.header import Header, Vocabulary, header_texts, read_header
from boltproof.inputs.register.header_rows import give_units, units_above, units_in, with_ends
from boltproof.inputs.register.mapping import word
from boltproof.inputs.register.notation import Signs
from boltproof.inputs.register.paths import Paths
from boltproof.inputs.register.rows import Layout
from boltproof.inputs.register.template import Template, no_template
from boltproof.inputs.register.workbook import is_workbook, read_workbook

MAX_BYTES = 256 * 1024**2
LISTS_SHEET = "boltproof lists"
"""Where a starter workbook keeps the names for its drop-down lists."""
TITLE_ROWS = 50
_AT_A_TIME, _MOST_REMARKS = 500, 30


class Found(NamedTuple):
    """A row that should be a joint, or without a layout, a sheet that cannot be read."""

    layout: Layout | None
    sheet: str
    row: int | None
    cells: Sequence[Cell]
    faults: tuple[Fault, ...] = ()


def read_sheets(content: bytes, name: str, score: Callable[[Sequence[Cell]], int]) -> tuple[list[Sheet], str]:
    """The sheets of a workbook or the one of a CSV file, and a notice about the encoding."""
    if is_workbook(content):
        return [sheet for sheet in read_workbook(content, name) if sheet.name != LISTS_SHEET], ""
    only, notice = read_delimited(content, name, score)
    return [only], notice


@dataclass
class Survey:
    """One register. Its layouts are complete only when `rows` has ended, since the last cell may be a decimal comma."""

    name: str
    folder: Path | None
    template: Template | None
    vocabulary: Vocabulary
    declared: Callable[[Iterable[str]], FieldInfo | None]
    """The fields of rows whose "packs" hold these texts, or None where those of `vocabulary` serve."""
    notices: list[str] = field(default_factory=list)
    layouts: list[Layout] = field(default_factory=list)
    filled: set[str] = field(default_factory=set)
    """The paths, without positions, of the fields that some row states."""
    _signs: list[Signs] = field(default_factory=list)
    """One for each layout."""

    def rows(self, content: bytes) -> Iterator[Found]:
        """Raises InputError if the file cannot be read, or holds no joint."""
        sheets, notice = read_sheets(content, self.name, self.vocabulary.score)
        self.notices += filter(None, [notice])
        is_empty = True
        try:
            for sheet in sheets:
                for found in self._sheet(sheet, is_alone=len(sheets) == 1):
                    is_empty = False
                    yield found
        finally:
            self._settle_notation(any(sheet.delimiter == ";" for sheet in sheets))
        if is_empty and self.layouts:
            noun = self.layouts[0].header.paths.noun
            raise InputError([Fault(f"this register has a header and no {noun}s. Add a row for each.", self.name)])
        if is_empty:
            paths = self.vocabulary.paths
            mend = (
                f'One has "id" and fields such as "{paths.example}". For other headers, give a mapping (--columns); '
                '"boltproof columns" drafts one.'
            )
            raise InputError([Fault(f"no header was found, and so no {paths.noun}s. {mend}", self.name)])

    def _sheet(self, sheet: Sheet, is_alone: bool) -> Iterator[Found]:
        top = list(islice(sheet.rows, TITLE_ROWS))
        try:
            vocabulary, rest = self._vocabulary(top, sheet.rows)
        except InputError as error:
            faults = tuple(CellFault(fault.message, self.name, None, "", sheet.name) for fault in error.faults)
            yield Found(None, sheet.name, None, (), faults)
            return
        noun, scores = vocabulary.paths.noun, [vocabulary.score(row.cells) for row in top]
        if max(scores, default=0) < (1 if is_alone else 2):
            if top and not is_alone:
                self._note(sheet, 'no header with "id" and other fields was found, so the sheet is not read')
            return
        at = scores.index(max(scores))
        try:
            header, end = self._header(sheet, top, at, vocabulary)
        except InputError as error:
            yield Found(None, sheet.name, None, (), error.faults)
            return
        self.layouts.append(layout := Layout(header, self.template or no_template(header.paths.fields), self.folder))
        self._signs.append(signs := Signs(header))
        if sheet.is_hidden:
            self._note(sheet, "the sheet is hidden, and is checked like any other")
        body = Body(header, sheet.delimiter, top[at:end], top[end:], self.template is not None)
        if body.has_long_rows:
            self._note(sheet, "the rows have more cells than the header. Check that no cell holds the delimiter")
        joints, left_out = body.joints(chain(top[end:], rest)), dict[Column, str]()
        while some := list(islice(joints, _AT_A_TIME)):
            for column, texts in signs.watch([row for row, _ in some]):
                self.filled.add(column.target.field)
                words = () if column.is_own_text else (text for text in texts if text[0].isalpha())
                left_out.update((column, text) for text in words if is_not_applicable(column, text))
            yield from (Found(layout, sheet.name, row.number, row.cells, faults) for row, faults in some)
        if body.stop:
            yield Found(None, sheet.name, body.stop.line, (), (body.stop,))
        for remark, numbers in islice(body.remarks.items(), _MOST_REMARKS):
            self._note_rows(sheet, remark, numbers)
        self._note_rows(
            sheet, f"not read as {noun}s either", sorted(chain(*list(body.remarks.values())[_MOST_REMARKS:]))
        )
        for column, text in left_out.items():
            self._note(sheet, f'"{text}" in column "{column.header}" is read as a dash: the {noun} has no such value')
        self._note_columns(sheet, header, body.unfilled)

    def _vocabulary(self, top: list[Row], rest: Iterable[Row]) -> tuple[Vocabulary, Iterable[Row]]:
        """Where the first rows name packs that declare fields, the whole sheet is looked through for others."""
        if self.declared(self._packs_named(top, ())) is None:
            return self.vocabulary, rest
        rest = list(rest)
        return replace(self.vocabulary, paths=Paths(self.declared(self._packs_named(top, rest)))), rest

    def _packs_named(self, top: list[Row], rest: Iterable[Row]) -> list[str]:
        for at, row in enumerate(top):
            words = {}
            for index, text in enumerate(header_texts(row)):
                mapped = self.vocabulary.look_up(text) if text[:1].isalpha() else None
                if mapped and mapped.target and mapped.target.location[0] == "packs":
                    words[index] = self.vocabulary.mapping.words.get(fold(text), {})
            if words:
                below = chain(top[at + 1 :], rest)
                cells = {(n, shown(each.cells[n])): None for each in below for n in words if n < len(each.cells)}
                return [words[n].get(word(text), text) for n, text in cells if text]
        return []

    def _header(self, sheet: Sheet, top: list[Row], at: int, vocabulary: Vocabulary) -> tuple[Header, int]:
        """The header, with the rows around it that belong to it, and the position of the first row after them."""
        end = at + 1
        joined = with_ends(top[at], top[end]) if end < len(top) else None
        header = read_header(self.name, sheet.name, joined[0] if joined else top[at], vocabulary)
        titles, unit_rows = [row.number for row in top[:at]], []
        if at and (units := units_above(header, top[at - 1])):
            give_units(header, top[at - 1], units)
            unit_rows.append(titles.pop())
        self._note_rows(sheet, "above the header, and not read", titles)
        if joined:
            give_units(header, joined[1], units_in(header, joined[1]))
            self._note_rows(sheet, "read as the ends of the ranges above it", [top[end].number])
            end += 1
        if end < len(top) and (units := units_in(header, top[end])):
            give_units(header, top[end], units)
            unit_rows.append(top[end].number)
            end += 1
        self._note_rows(sheet, "read as the columns' units", unit_rows)
        return header, end

    def _settle_notation(self, has_semicolons: bool) -> None:
        """A sheet's own cells settle its decimal mark. Another sheet's can only cast doubt on it."""
        comma = next((signs.comma for signs in self._signs if signs.comma), "")
        for layout, signs in zip(self.layouts, self._signs, strict=True):
            layout.notation = signs.notation(comma, has_semicolons, layout.template.decimal_comma)
            if comma:
                layout.template = layout.template.beside_decimal_commas(layout.header.paths.fields)
            if (mark := layout.notation.mark) and signs.marks_before_three - {mark}:
                decimal, other = ("point", "comma") if mark == "." else ("comma", "point")
                text = f"other cells have a decimal {decimal}, so a {other} groups thousands"
                self.notices.append(f"{place(self.name, layout.header.sheet)}: {text}.")

    def _note_columns(self, sheet: Sheet, header: Header, unfilled: set[int]) -> None:
        unused = [
            f'{letters(index)} "{text}"' if text else f"{letters(index)} (no header)"
            for index, text in header.unused.items()
            if text or index not in unfilled
        ]
        if unused:
            self._note(sheet, f"columns that are not used: {', '.join(unused)}")
        if hidden := [f'{letters(c.index)} "{c.header}"' for c in header.columns if c.index in sheet.hidden_columns]:
            self._note(sheet, f"columns that are hidden, and read like any other: {', '.join(hidden)}")
        mapping = self.vocabulary.mapping
        present = {mapped.header for column in header.columns if (mapped := self.vocabulary.look_up(column.header))}
        absent = [each.header for each in mapping.columns.values() if each.target and each.header not in present]
        own = {fold(cell) for cell in header.row.cells if isinstance(cell, str)}
        absent += [each for combined in mapping.combined for each in combined.headers if fold(each) not in own]
        if absent:
            names = ", ".join(f'"{each}"' for each in absent)
            self._note(sheet, f"columns that the mapping names and the header lacks: {names}")

    def _note_rows(self, sheet: Sheet, what: str, numbers: list[int]) -> None:
        if numbers:
            more = f" and {len(numbers) - 10} more" if len(numbers) > 10 else ""
            self._note(sheet, f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:10]))}{more}: {what}")

    def _note(self, sheet: Sheet, text: str) -> None:
        self.notices.append(f"{place(self.name, sheet.name)}: {text}.")
