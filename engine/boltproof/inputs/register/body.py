"""Goes through the rows under a header, and finds those whose cells cannot be trusted to lie under it."""

from collections.abc import Iterable, Iterator, Sequence

from boltproof.common.errors import Fault
from boltproof.common.names import fold
from boltproof.inputs.reading.grid import Cell, CellFault, Row, letters, shown
from boltproof.inputs.reading.headings import is_unit
from boltproof.inputs.register.asides import Asides
from boltproof.inputs.register.column_units import as_weight
from boltproof.inputs.register.header import Header
from boltproof.inputs.register.header_rows import units_in
from boltproof.inputs.register.strangers import Strangers

_REST = "so the rest of the sheet is not read. Give it its own sheet."


class Body:
    """`remarks` holds row numbers by what is to be said of them, and `stop` is why the last rows were not read."""

    def __init__(
        self, header: Header, delimiter: str, header_rows: list[Row], first_rows: list[Row], has_template: bool
    ) -> None:
        self.header, self.delimiter = header, delimiter
        self.header_rows = {_folded(row.cells) for row in header_rows}
        self.asides, self.strangers = Asides(header, first_rows), Strangers(header, has_template)
        self.id_header = fold(shown(header.row.cells[self.asides.id_index]))
        self.usual_length = max(len(header.row.cells), min((len(row.cells) for row in first_rows), default=0))
        self.has_long_rows = bool(delimiter) and self.usual_length > len(header.row.cells)
        self.may_be_short = _trims_rows(header, first_rows)
        self.unfilled = set(header.unused)
        self.remarks: dict[str, list[int]] = {}
        self.stop: CellFault | None = None

    def joints(self, rows: Iterable[Row]) -> Iterator[tuple[Row, tuple[Fault, ...]]]:
        """Each row that should be a joint, with the cells that the mapping makes of its own."""
        header, id_index = self.header, self.asides.id_index
        is_mapped, has_strangers = bool(header.words or header.combined), bool(self.strangers)
        for row in rows:
            cells = row.cells
            first = cells[id_index] if id_index < len(cells) else ""
            if remark := self._header_again(row, first) or self.asides.remark(cells):
                if self.stop:
                    return
                self._remark(row, remark)
                continue
            if row.is_hidden:
                self._remark(row, "hidden, and checked like any other")
            if self.unfilled:
                self.unfilled -= {index for index in self.unfilled if index < len(cells) and cells[index] != ""}
            faults = self._damage(row, first)
            if has_strangers and not faults:
                faults = tuple(self.strangers.faults(cells))
            yield row._replace(cells=header.mapped(cells)) if is_mapped else row, faults

    def _header_again(self, row: Row, first: Cell) -> str:
        if not isinstance(first, str):
            return ""
        is_named = first[:1].lower() == self.id_header[:1] and fold(first) == self.id_header
        if not is_named and len(first) > 1 and not first[:1].isalpha():
            return ""
        if (is_named or len(first) < 2) and _folded(row.cells) in self.header_rows:
            return "the header again"
        if is_named:
            self.stop = self.header.fault(row.number, f"a different header starts here, {_REST}")
        elif len(first) < 2 and any(is_unit(as_weight(text)) for text in units_in(self.header, row).values()):
            self.stop = self.header.fault(row.number, f"another row of units stands here, {_REST}")
        return self.stop.message if self.stop else ""

    def _damage(self, row: Row, first: Cell) -> tuple[Fault, ...]:
        header, count, damage = self.header, len(row.cells), row.damage
        if first != "" and count - row.cells.count("") == 1:
            self._remark(row, f"only an id, so the whole {header.paths.noun} is the template's")
        elif self.delimiter and count < header.width and not self.may_be_short:
            damage = damage or (
                f"this row has {count} cells and the header {header.width}, so they may be in the wrong columns. "
                "Give every column a cell, even an empty one."
            )
        elif self.delimiter and count < header.width:
            self._remark(row, "fewer cells than the header, so the last ones are taken as empty")
        if damage:
            return (header.fault(row.number, damage),)
        is_odd_one_out = self.delimiter == "," and count > self.usual_length
        return _overflow(header, row, is_odd_one_out) if count > header.width else ()

    def _remark(self, row: Row, text: str) -> None:
        self.remarks.setdefault(text, []).append(row.number)


def _folded(cells: Sequence[Cell]) -> str:
    return "|".join(fold(shown(cell)) for cell in cells).rstrip("|")


def _trims_rows(header: Header, rows: list[Row]) -> bool:
    """Whether the file leaves out the empty cells at a row's end. If it does not, a short row has lost a cell."""
    whole = [row.cells for row in rows if len(row.cells) >= header.width]
    return bool(whole) and all(cells[header.width - 1] != "" for cells in whole)


def _overflow(header: Header, row: Row, is_odd_one_out: bool) -> tuple[CellFault, ...]:
    """A comma that was not quoted moves every later cell to the right, even if the last of them is empty."""
    index = next((index for index in range(header.width, len(row.cells)) if row.cells[index] != ""), None)
    mend = "If a cell holds the delimiter (a decimal comma, say), put it in quotes" if not header.sheet else "Clear it"
    if index is not None:
        message = f'"{shown(row.cells[index])[:40]}" lies beyond the last header. {mend}, or give the column a header.'
        return (CellFault(message, header.file, row.number, "", header.sheet, letters(index)),)
    return (header.fault(row.number, f"this row has more cells than the header. {mend}."),) if is_odd_one_out else ()
