"""Finds numbers that can be read, but may have been meant as others: `-29/450 °C`, `19.600 N`, `12 % ± 2 %`.

Release 0.1.0 read all of these. So they are refused here, apart from the reading itself, which its reports still need.
"""

import math
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from boltproof.common.errors import Fault
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import NUMERIC, Scalar
from boltproof.inputs.reading.tree import Location, Source, scalars
from boltproof.inputs.reading.words import data
from boltproof.inputs.units.quantity import range_sides, read_quantity, split_number
from boltproof.inputs.units.table import ATOMS, Dimension, UnitError, parse_unit, unit_for
from boltproof.inputs.units.typed import plain_form, plain_roughness

THOUSAND = re.compile(r"(?<![\d.,])(?<!\d[ '’])[1-9]\d{0,2}\.\d{3}(?![\d,]|\.(?!\.)|[eE][-+]?\d)")
"""A number that is a thousand times greater where the decimal mark is a comma."""
SUSPECT = re.compile(r"\d(?:\.\d{3}(?!\d)|[/⁄]\d|\s\s+\d|[\t\n]\d)|%[^%]{1,20}%", re.DOTALL)
"""Text without this raises no doubt."""
_SLASH = re.compile(r"([-+−–]?)(?:(\d+)[ -])?(\d+)[/⁄](\d+)")
_APART = re.compile(r"\d(?:\s\s+|[\t\n])\d{3}")
_INCH_PARTS = (2, 4, 8, 16, 32, 64, 128)


def doubts_in(source: Source, fields: FieldInfo) -> Iterator[Fault]:
    for location, text in scalars(source.tree):
        if isinstance(text, str) and SUSPECT.search(text) and (scalar := _scalar_at(location, fields)):
            field = ".".join(step for step in location if isinstance(step, str) and step not in ("min", "max"))
            if message := doubt(text, scalar, field):
                yield source.fault(location, message)


def read_surely(raw: Any, scalar: Scalar, field: str, decimal_comma: bool = False) -> Any:
    """As `Scalar.read`, but a doubt raises ValueError too."""
    for _, text in scalars(raw):
        if isinstance(text, str) and SUSPECT.search(text) and (message := doubt(text, scalar, field)):
            raise ValueError(message)
    return scalar.read(raw, decimal_comma)


@lru_cache(maxsize=4096)
def doubt(text: str, scalar: Scalar, field: str) -> str:
    """The cause and the mend, or nothing. What cannot be read at all is left to the reading to refuse."""
    if scalar.kind not in NUMERIC:
        return ""
    if _APART.search(text):
        return f'"{" ".join(text.split())}" is written as two numbers. Write one number, without a gap.'
    try:
        sides, is_tolerance = _sides(text, scalar)
        if is_tolerance and sides[0][1] == sides[1][1] == "%":
            return f'in "{text}" the tolerance could be points or a share of the value. Write both ends, with "to".'
        for side, unit in sides:
            if (found := _SLASH.match(side)) and not _is_fraction(found, unit):
                return _two_values(text, found, unit, scalar)
            if (found := THOUSAND.search(side)) and _is_real(found[0], unit, scalar, field):
                small = found[0].rstrip("0").rstrip(".") if found[0].endswith("0") else f"{found[0]}0"
                large = found[0].replace(".", "")
                return f'"{text}" is ambiguous: {found[0]} could be {large} or {small}. Write one of those.'
    except UnitError:
        pass
    return ""


def thousandfold_is_real(text: str, scalar: Scalar, field: str) -> bool:
    """Whether each number like 19.600 in the text, taken as 19600, has a size that some joint could have."""
    try:
        numbers = ((THOUSAND.search(side), unit) for side, unit in _sides(text, scalar)[0])
        return all(_is_real(found[0], unit, scalar, field) for found, unit in numbers if found)
    except UnitError:
        return False


def _scalar_at(location: Location, info: FieldInfo) -> Scalar | None:
    for step in location:
        if isinstance(step, str) and not info.scalar:
            info = info.children.get(step, FieldInfo())
    return info.scalar


def _sides(text: str, scalar: Scalar) -> tuple[list[tuple[str, str]], bool]:
    """Each number of a value or a range, with the unit that it has or shares."""
    sides, is_tolerance = range_sides(plain_roughness(text.strip(), scalar.roughness))
    sides = [plain_form(side.strip(), scalar.unit) for side in sides]
    units = ["" if scalar.kind == "integer" else split_number(side)[1] for side in sides]
    shared = "" if is_tolerance and units == ["", "%"] else units[0] or units[-1]
    return [(side, unit or shared) for side, unit in zip(sides, units, strict=True)], is_tolerance


def _is_fraction(found: re.Match[str], unit: str) -> bool:
    """People write fractions in lowest terms: of an inch, after a whole number, or as a simple share."""
    above, below = int(found[3]), int(found[4])
    if above >= below or math.gcd(above, below) > 1:
        return False
    if parse_unit(unit) == ATOMS["in"]:
        return below in _INCH_PARTS
    return below in (2, 3, 4, 8) if found[2] else not unit and below <= 10


def _two_values(text: str, found: re.Match[str], unit: str, scalar: Scalar) -> str:
    if scalar.kind == "range":
        ends = f"{found[1]}{found[3]} to {found[4]} {unit}".strip()
        mend = f'Write a range as "{ends}", or one value as a decimal.'
    elif scalar.unit == "degC":
        mend = "Write one temperature, and give the other a load case of its own."
    else:
        mend = 'Write one value, as a decimal or as in "1 1/2 in".'
    return f'"{text}" could be two values or a fraction. {mend}'


def _is_real(digits: str, unit: str, scalar: Scalar, field: str) -> bool:
    found = unit_for(unit, scalar.unit) if scalar.is_of_a_part else parse_unit(unit)
    thousandfold = float(digits) * 1000 * found.size + found.zero
    if scalar.is_of_a_part and scalar.most is not None:
        return thousandfold <= max(abs(scalar.most), abs(scalar.least or 0))
    listed = _sizes(scalar.is_of_a_part)
    sizes = (size for end, dimension, size in listed if dimension == found.dimension and field.endswith(end))
    return thousandfold < next(sizes, math.inf) * (1 - 1e-9)


@cache
def _sizes(of_parts: bool) -> list[tuple[str, Dimension, float]]:
    """The end of a field's path, a kind of unit, and the size that no real joint reaches."""
    listed = data("magnitudes")
    pairs = [(end, size) for size, ends in listed["fields"].items() for end in ends if not of_parts]
    pairs += [("", size) for size in listed["parts" if of_parts else "others"]]
    return [
        (end, parse_unit(unit := split_number(size)[1]).dimension, read_quantity(size, unit)) for end, size in pairs
    ]
