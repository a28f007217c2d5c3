"""The rows next to a header that belong to it: "min" and "max" under one heading, and a row of units."""

import re

from boltproof.common.errors import InputError
from boltproof.inputs.reading.grid import DASHES, Cell, Row, shown
from boltproof.inputs.reading.headings import fits, is_unit
from boltproof.inputs.reading.words import means
from boltproof.inputs.register.column import Column
from boltproof.inputs.register.column_units import as_weight, with_unit
from boltproof.inputs.register.header import Header, header_texts
from boltproof.inputs.register.paths import range_end, split_unit

_SCALED = re.compile(r"10{3,6} ?[^\W\d]\D*")


def with_ends(header: Row, below: Row) -> tuple[Row, Row] | None:
    """If the row below says min and max: the header with those added, and what is left of that row, such as units."""
    split = [split_unit(shown(cell)) for cell in below.cells]
    ends = [range_end(name) for name, _ in split]
    if not {"min", "max"} <= {*ends} or any(
        isinstance(cell, float) or shown(cell)[:1].isdigit() for cell in below.cells
    ):
        return None
    texts = header_texts(header)
    texts += [""] * (len(ends) - len(texts))
    cells: list[Cell] = [*header.cells, *texts[len(header.cells) :]]
    left, heading = list(below.cells), ""
    for index, end in enumerate(ends):
        heading = (texts[index] or heading) if end else ""  # A merged heading is in its first cell alone in CSV.
        if end:
            cells[index], left[index] = f"{heading} {end}", split[index][1]
    return header._replace(cells=cells), below._replace(cells=left)


def units_in(header: Header, row: Row) -> dict[Column, str]:
    """What a row of units gives each column, known as a unit or not. Nothing if the row could be a joint."""
    found = {}
    for column in header.columns:
        text = "" if column.parts else _own_text(header, row, column.index)
        if text and (column.is_numeric or (column.target.scalar is None and is_unit(text))):
            found[column] = text
    are_units = [is_unit(as_weight(text)) or bool(_SCALED.fullmatch(text)) for text in found.values()]
    has_values = any(re.match(r"[-+−.,]?\d", text) or means(text, "not applicable") for text in found.values())
    label = _own_text(header, row, header.id_column.places[0])
    if label and label.lower() != "text" and not means(label, "unit"):
        return found if any(are_units) and not has_values and not re.search(r"\d", label) else {}
    return found if not has_values or any(are_units) else {}


def units_above(header: Header, row: Row) -> dict[Column, str]:
    """A row above the header more often holds titles, so only what is plainly a unit counts."""
    texts = {column: _own_text(header, row, column.index) for column in header.columns if column.is_numeric}
    return {c: text for c, text in texts.items() if (own := c.target.scalar) and fits(as_weight(text, own), own)}


def give_units(header: Header, row: Row, units: dict[Column, str]) -> None:
    for column, unit in units.items():
        try:
            header.columns[header.columns.index(column)] = with_unit(column, unit)
        except ValueError as error:
            raise InputError([header.fault(row.number, str(error), column)]) from None


def _own_text(header: Header, row: Row, index: int) -> str:
    """Without brackets, and without what a merge with the header put there."""
    text = shown(row.cells[index]) if index < min(len(row.cells), header.width) else ""
    if not text or text in DASHES or text == shown(header.row.cells[index]):
        return ""
    return split_unit(text)[1] if text.startswith(("[", "(")) else text
