"""Reads a long column of numbers: a block at a time where all are plain, and else cell by cell."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from boltproof.inputs.forces.header import is_same_unit
from boltproof.inputs.reading.doubts import THOUSAND, read_surely
from boltproof.inputs.reading.grid import Cell, shown
from boltproof.inputs.reading.headings import Heading, fits
from boltproof.inputs.reading.marks import DECIMAL_COMMA, DECIMAL_POINT, sole_mark, ungrouped, unmistakable
from boltproof.inputs.units.quantity import LARGEST
from boltproof.inputs.units.table import parse_unit

Numbers = NDArray[np.float64]
Block = str | Sequence[Cell]
"""Some cells of one column. Plain ones are joined into one text, which takes a tenth of the room."""

_GAP = "|"
_PLAIN = re.compile(r"[-+0-9.,eE|]*")
_NUMBER_AND_UNIT = re.compile(r"([-+−–]?[\d.,'’ ]*\d[.,]?(?:[eE][-+]?\d+)?) ?(\D.*)?")
_FORTRAN = re.compile(r"(?<=[\d.])[dD](?=[-+]?\d+$)")


class Notation(NamedTuple):
    """`mark` is the decimal mark, if the table's numbers show one and no other."""

    mark: str
    point_is_doubtful: bool


def packed(cells: Sequence[Cell]) -> Block:
    with suppress(TypeError):
        joined = _GAP.join(cells)  # type: ignore[arg-type]
        if _PLAIN.fullmatch(joined) and joined.count(_GAP) == len(cells) - 1:
            return joined
    return cells


def notation_of(blocks: Iterable[Block], delimiter: str) -> Notation:
    has_point = has_comma = False
    for block in blocks:
        text = block if isinstance(block, str) else _GAP.join(cell for cell in block if isinstance(cell, str))
        has_point = has_point or ("." in text and bool(DECIMAL_POINT.search(text)))
        has_comma = has_comma or ("," in text and bool(DECIMAL_COMMA.search(text)))
    return Notation(sole_mark(has_point, has_comma), has_comma or (delimiter == ";" and not has_point))


def read_block(block: Block, column: Heading, notation: Notation, blame: Callable[[int, str], None]) -> Numbers:
    """In base units. `blame` is told the position of each cell that cannot be read, and why."""
    if isinstance(block, str) and (numbers := _plain(block, notation)) is not None:
        return numbers * parse_unit(column.unit).size
    cells = block.split(_GAP) if isinstance(block, str) else block
    numbers = np.zeros(len(cells))
    for n, cell in enumerate(cells):
        try:
            numbers[n] = _read(cell, column, notation)
        except ValueError as error:
            blame(n, str(error))
    return numbers


def _plain(text: str, notation: Notation) -> Numbers | None:
    if notation.mark == "," and "." not in text:
        text = text.replace(",", ".")
    elif notation.mark != "." and "." in text and THOUSAND.search(text):
        return None
    try:
        numbers = np.array([*map(float, text.split(_GAP))])
    except ValueError:
        return None
    return numbers if np.abs(numbers).max() <= LARGEST else None


def _read(cell: Cell, column: Heading, notation: Notation) -> float:
    if isinstance(cell, float) and math.isfinite(cell) and abs(cell) <= LARGEST:
        return cell * parse_unit(column.unit).size
    if not isinstance(cell, str | float) and cell.kind not in ("padded", "labelled"):
        cause = "a formula that was not calculated" if cell.kind == "uncalculated" else f'"{cell.text or "%"}"'
        raise ValueError(f"this cell holds or is shown as {cause}, and not as a force. Save it as a plain number.")
    if not (text := _FORTRAN.sub("e", shown(cell))):
        raise ValueError("this cell is empty. Write 0 if there is no load.")
    scalar, found = column.wanted.scalar, _NUMBER_AND_UNIT.fullmatch(text)
    if not found or (found[2] and not fits(found[2], scalar)):
        raise ValueError(f'"{text[:40]}" is not a number. Check that the model solved, and write one as in 12.5.')
    if found[2] and not is_same_unit(found[2], column.unit):
        raise ValueError(f'"{text}" is not in {column.unit}, as the document says. Correct the one that is wrong.')
    text = f"{found[1]} {column.unit}"
    if not isinstance(cell, str):
        notation = Notation(".", False)
    if notation.mark:
        text = ungrouped(unmistakable(text, notation.mark), notation.mark, scalar, "")
    number: float = read_surely(text, scalar, "", notation.point_is_doubtful)
    return number
