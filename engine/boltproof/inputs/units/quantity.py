"""Reads numbers, quantities and ranges as people type them, and refuses what could mean two things."""

import re
from functools import lru_cache
from typing import NamedTuple

from boltproof.inputs.units.display import US_UNITS
from boltproof.inputs.units.table import RATIO, Unit, UnitError, describe, parse_unit, result_unit, unit_for
from boltproof.inputs.units.typed import dash_sides, plain_form

LARGEST = 1e30
_TIDY = str.maketrans(
    {"−": "-", "–": "-", "⁄": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
    | {"⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
# What most cells of a register hold. Three decimals are left to the full reading, since they can be ambiguous.
_PLAIN = re.compile(r"(\d{1,9}(?:\.\d{1,2}|\.\d{4,17})?)(?: ([A-Za-z][A-Za-z*/^0-9]{0,20}))?", re.ASCII)
_FRACTION = re.compile(r"([+-]?)(?:(\d+)[ -])?(\d+)/(\d+)(?![\d.,])", re.ASCII)
_DECIMAL = re.compile(r"([+-]?)([.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)([eE][+-]?\d{1,3})?", re.ASCII)
_THOUSAND = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PLUS_MINUS = re.compile(r"±|\+/-|\+-")
_TO = re.compile(r" to |\.\.\.?|…")


class Span(NamedTuple):
    """A range. An end that the document leaves out is None."""

    min: float | None
    max: float | None


@lru_cache(maxsize=16384)
def read_quantity(text: str, unit: str, decimal_comma: bool = False) -> float:
    """The value in base units. `unit` is any unit of the wanted dimension; `K` asks for a temperature difference.

    `decimal_comma` says that the file writes decimal commas elsewhere, which makes `6.000` ambiguous.
    """
    text = plain_form(text, unit)
    number, written = split_number(text, decimal_comma)
    if written[:1] in ("-", "/") and re.match(r". ?-?\d", written):
        mend = 'Write one, or where a range is allowed, its ends with "to".'
        raise UnitError(f'"{text}" holds two numbers, as "{written}" is not a unit. {mend}')
    found = _unit(text, written, unit)
    return number * found.size + (0.0 if unit == "K" else found.zero)


@lru_cache(maxsize=4096)
def read_span(text: str, unit: str, decimal_comma: bool = False) -> Span:
    """Reads `38 ± 8 N*m`, `38 N*m ± 10 %`, `30 to 46 N*m`, `30–46 N*m`, or one value for both ends."""
    sides, is_tolerance = range_sides(text)
    if len(sides) == 1:
        value = read_quantity(text, unit, decimal_comma)
        return Span(value, value)
    sides = [plain_form(side, unit) for side in sides]
    (_, first_unit), (second, second_unit) = (split_number(side, decimal_comma) for side in sides)
    is_share = is_tolerance and second_unit == "%"
    first = read_quantity(sides[0] if first_unit or is_share else f"{sides[0]} {second_unit}", unit, decimal_comma)
    if not is_tolerance:
        return Span(first, read_quantity(sides[1] if second_unit else f"{sides[1]} {first_unit}", unit, decimal_comma))
    spread = abs(first) * second / 100 if is_share else second * _unit(text, second_unit or first_unit, unit).size
    return Span(first - spread, first + spread)


def range_sides(text: str) -> tuple[list[str], bool]:
    """A range's two sides, or else the whole text, and whether the second side is a tolerance."""
    for split in (_PLUS_MINUS.split, _TO.split, dash_sides):
        sides = split(text)
        if len(sides) == 2 and all(side.strip() for side in sides):
            return sides, split == _PLUS_MINUS.split
    return [text], False


def split_number(text: str, decimal_comma: bool = False) -> tuple[float, str]:
    """The number at the start of `text`, and the text after it."""
    if plain := _PLAIN.fullmatch(text):
        return float(plain[1]), plain[2] or ""
    tidy = " ".join(text.translate(_TIDY).split())
    if len(tidy) > 80:
        raise UnitError(f'"{tidy[:20]}…" is too long for a number. Write one number and its unit.')
    if (match := _FRACTION.match(tidy)) and int(match[4]):
        if match[2] and int(match[3]) >= int(match[4]):
            raise UnitError(f'"{text}" is not a whole number and a fraction. Write it as in "1 1/2 in".')
        number = int(match[2] or 0) + int(match[3]) / int(match[4])
    elif match := _DECIMAL.match(tidy):
        number = float(_plain_digits(match[2], text, decimal_comma, bool(match[3])) + (match[3] or ""))
    else:
        raise UnitError(f'"{text}" is not a number. Write digits, as in 12.5.')
    if number > LARGEST:
        raise UnitError(f'"{text}" is too large to be meant. Check the exponent.')
    return -number if match[1] == "-" else number, tidy[match.end() :].strip()


def has_decimal_comma(text: str) -> bool:
    """Whether `text` is a quantity or range that can only be read with a decimal comma."""
    if "," not in text or len(text) > 80:
        return False
    try:
        sides = [side.strip() for piece in _PLUS_MINUS.split(text) for side in _TO.split(piece)]
        for side in sides:
            parse_unit(split_number(side)[1])
    except UnitError:
        return False
    return any(re.match(r"[^,]*,\d+(?![\d.,])", side) for side in sides)


def _plain_digits(digits: str, text: str, decimal_comma: bool, has_exponent: bool) -> str:
    """Takes out thousands separators and makes the decimal mark a point."""
    if not has_exponent and _THOUSAND.fullmatch(digits) and ("," in digits or decimal_comma):
        whole, part = re.split("[.,]", digits)
        because = "" if "," in digits else ", because this file also uses decimal commas"
        small = f"{whole}.{part.rstrip('0') if part.endswith('0') else part + '0'}".rstrip(".")
        raise UnitError(
            f'"{text}" is ambiguous{because}: {digits} could be {whole}{part} or {small}. Write one of those.'
        )
    marks = re.findall(r"\D", digits)
    whole, part = digits, ""
    if marks and marks[-1] in ".," and marks.count(marks[-1]) == 1:
        whole, part = digits.split(marks.pop())
    if marks and (len(set(marks)) > 1 or not re.fullmatch(r"[1-9]\d{0,2}(\D\d{3})+", whole)):
        raise UnitError(f'"{text}" is not a number. Write it without thousands separators.')
    return re.sub(r"\D", "", whole) + "." + re.sub(r"\D", "", part)


def _unit(text: str, written: str, wanted: str) -> Unit:
    dimension = parse_unit(wanted).dimension
    text = text.strip()
    if not written and dimension != RATIO:
        other = US_UNITS.get(result_unit(wanted))
        also = f', or with the unit that you mean, such as "{other}"' if other else ""
        raise UnitError(f'{text} has no unit. Write it as "{text} {wanted}"{also}.')
    if not written and wanted == "%" and abs(split_number(text)[0]) > 1:
        raise UnitError(f'{text} could be a percentage or a ratio. Write "{text} %".')
    found = unit_for(written, wanted)
    if found.dimension != dimension:
        mend = f"Give it in a unit such as {wanted}." if wanted else "Leave the unit out."
        raise UnitError(f'"{text}" is {describe(found.dimension)}, but this is {describe(dimension)}. {mend}')
    return found
