"""Turns a cell into the text that a joint document would hold in its place."""

import re
from functools import lru_cache

from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.doubts import SUSPECT, THOUSAND, doubt
from boltproof.inputs.reading.grid import DASHES, Cell, Marked, shown
from boltproof.inputs.reading.headings import fits
from boltproof.inputs.reading.marks import ungrouped, unmistakable
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.words import means
from boltproof.inputs.register.column import Column
from boltproof.inputs.register.column_units import as_weight, says_no_unit
from boltproof.inputs.register.notation import Notation
from boltproof.inputs.register.temperatures import as_range
from boltproof.inputs.units.table import parse_unit, unit_for
from boltproof.inputs.units.typed import SYMBOL, plain_roughness

_NO_UNIT = re.compile(r"(?:[\d\s.,+\-−–—±/⁄'’…~÷½¼¾⅛⅜⅝⅞]|to|bis|ila|[eE](?=[-+]?\d))+")
_PLAIN = re.compile(r"[0-9]+(?:\.[0-9][0-9]?)?")
"""What most cells hold."""
_SHARE = re.compile(r"([^±]*?\d)\s*((?:±|\+/?-)(?:[\d\s.,]+%|\s*%[\d\s.,]+))")
_MONTHS = "jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|oca|şub|nis|haz|tem|ağu|eyl|eki|kas|ara"
_DATE = re.compile(
    rf"\d{{1,4}}([-./])\d\d?\1\d{{2,4}}(?:[ T][\d:]+)?|\d\d?[-./ ] ?(?:{_MONTHS})[a-zü]*\.?(?:[-./ ]\d{{2,4}})?"
    rf"|(?:{_MONTHS})[-./ ]\d\d?|4\d{{4}}",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#(?:N/A|NV|YOK|[A-ZÄÖÜÇĞİŞ/0]{2,12}[!?])|#{3,}|Err:\d{3}")
_DESIGNATIONS = (("bolt", "grade"), ("bolt", "thread"))
_ANY_NUMBER = Scalar("range")


def read_cell(column: Column, cell: Cell, notation: Notation) -> str | None:
    """The text, or None for a dash, which leaves the field out. Raises ValueError with the cause and the mend."""
    if column.unit and isinstance(cell, str) and _PLAIN.fullmatch(cell):
        return f"{cell} {column.unit}"
    return _read_cell(column, cell, notation)


@lru_cache(maxsize=16384)
def _read_cell(column: Column, cell: Cell, notation: Notation) -> str | None:
    if cell in DASHES:
        return None
    text = cell if isinstance(cell, str) else _from_workbook(column, cell)
    if is_not_applicable(column, text):
        return None
    if text[0] in "#E" and _ERROR.fullmatch(text):
        raise ValueError(f"the cell holds the spreadsheet error {text}. Mend its formula, or type the value.")
    if column.target.location in _DESIGNATIONS and _DATE.fullmatch(text):
        raise ValueError(_made_a_date(text))
    if column.is_numeric or (column.target.scalar is None and _NO_UNIT.fullmatch(text.partition(" ")[0])):
        return (
            _typed_number(column, text, notation) if isinstance(cell, str) else _with_unit(unmistakable(text), column)
        )
    return text


def is_not_applicable(column: Column, text: str) -> bool:
    """In a title or a company's own text, N/A is just text."""
    return text[0].isalpha() and not column.is_own_text and means(text, "not applicable")


def check_text(column: Column, text: str | None) -> None:
    """Reads a cell's text as its field will, so that a fault can be laid at this very cell."""
    scalar, location = column.target.scalar, column.target.location
    if scalar is None:
        return
    try:
        scalar.read({str(location[-1]): text} if column.target.is_range_end else text)
    except ValueError as error:
        if scalar.unit and "has no unit" in str(error):
            raise ValueError(f'{error} Or give the column one: "{column.header} [{scalar.unit}]".') from None
        raise


def _typed_number(column: Column, typed: str, notation: Notation) -> str:
    text = _with_unit(typed, column)
    if column.target.is_temperature:
        text = as_range(text)
    if "," not in text and not SUSPECT.search(text):
        return text
    scalar, field, mark = column.target.scalar or _ANY_NUMBER, column.target.field, notation.mark
    if mark and column.is_numeric:
        is_like_others = notation.is_padded or (column in notation.pointed and not re.search(r"\.\d\d0\b", typed))
        is_settled = mark == "," or (is_like_others and _NO_UNIT.fullmatch(typed))
        text = ungrouped(unmistakable(text, mark) if is_settled else text, mark, scalar, field)
    if notation.doubt and (found := THOUSAND.search(text)):
        raise ValueError(
            f'"{typed}" is ambiguous, because {notation.doubt}: {found[0]} could be {found[0].replace(".", "")} '
            f"or {found[0].replace('.', ',')}0. Write one of those."
        )
    if message := doubt(text, scalar, field):
        if column.target.scalar:
            raise ValueError(message)
        return text  # Only the row's own pack knows whether this is a number.
    return unmistakable(text) if notation.is_mixed else text


def _from_workbook(column: Column, cell: float | Marked) -> str:
    kind = column.target.scalar.kind if column.target.scalar else None
    is_measure = column.is_numeric and kind != "integer"
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0") if is_measure else shown(cell)
    if cell.kind == "uncalculated":
        raise ValueError(
            "this formula has never been calculated, or not since the last change. Open the workbook in a spreadsheet, "
            "calculate everything, and save it as .xlsx with automatic calculation."
        )
    if cell.kind == "error":
        raise ValueError(f"the cell holds the spreadsheet error {cell.text}. Mend its formula, or type the value.")
    if cell.kind == "date" and kind not in ("date", None):
        raise ValueError(_made_a_date(cell.text))
    if cell.kind == "scaled" and column.target.location[0] not in PAPERWORK:
        message = f"the cell holds {shown(cell)}, but its format ({cell.text}) may show another number or unit."
        raise ValueError(f"{message} Give it a plain number format.")
    if cell.kind in ("date", "percent") or not column.is_numeric:
        return shown(cell)
    words = cell.text.rstrip("-.0123456789") if cell.kind == "padded" else cell.text
    return f"{_from_workbook(column, cell.number)} {_format_unit(column, words)}".strip()


def _format_unit(column: Column, words: str) -> str:
    symbol = SYMBOL.match(words.replace("\0", "0") + "0")
    if symbol and column.target.scalar:
        plain_roughness(symbol.string, column.target.scalar.roughness)  # refuses another measure
    label = " ".join(words[symbol.end() if symbol else 0 :].replace("\0", " ").strip(" ()[]+").split())
    if says_no_unit(label, column) and not label.isdigit() and label not in DASHES:
        return ""
    if column.unit:
        scalar = column.target.scalar or Scalar("number", column.unit)
        meant = as_weight(label, scalar)
        if fits(meant, scalar) and unit_for(meant, scalar.unit) == unit_for(column.unit, scalar.unit):
            return column.unit
        raise ValueError(f'the cell\'s format shows "{label}", but the column is in "{column.unit}". Make them agree.')
    try:
        parse_unit(label)
    except ValueError as error:
        raise ValueError(f'the cell\'s format shows "{label}". {error}') from None
    return label


def _made_a_date(text: str) -> str:
    return f"the spreadsheet has turned this cell into a date ({text}). Format the column as Text, and type it again."


def _with_unit(text: str, column: Column) -> str:
    if not (unit := column.unit):
        return text
    if _NO_UNIT.fullmatch(text) or ((symbol := SYMBOL.match(text)) and _NO_UNIT.fullmatch(text, symbol.end())):
        return f"{text} {unit}"
    share = _SHARE.fullmatch(text)
    return f"{share[1]} {unit} {share[2]}" if share and _NO_UNIT.fullmatch(share[1]) else text
