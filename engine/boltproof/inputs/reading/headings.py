"""Finds a wanted column among the headers of an as-built record or a curve, and the unit in its header."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.words import is_marked_unread, key, known
from boltproof.inputs.units.table import UnitError, describe, names_mass, parse_unit, unit_for

_IN_BRACKETS = re.compile(r"(.*?)\s*[\[(]\s*([^\[\]()]*?)\s*[\])]")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,/_ ]\s*")


class Wanted(NamedTuple):
    """A column by its usual name, what its cells hold, and the keys of the headers that it answers to.

    A header of an earlier set wins over one of a later set, as "Measured" does over "Torque".
    """

    name: str
    scalar: Scalar
    headers: tuple[frozenset[str], ...]


class Heading(NamedTuple):
    """`rank` is the position of the set that the header is in."""

    position: int
    header: str
    unit: str
    wanted: Wanted
    rank: int


class Unclear(ValueError):
    def __init__(self, position: int, message: str) -> None:
        super().__init__(message)
        self.position = position


def measured(quantity: str) -> frozenset[str]:
    """Headers such as "Actual torque", "Ist-Drehmoment" and "Tork (ölçülen)"."""
    pairs = [(word, name) for word in known("measured") for name in known(quantity)]
    return frozenset(each for word, name in pairs for each in (word + name, name + word))


def candidates(headers: Sequence[str], wanted: Wanted) -> list[Heading]:
    """The columns of the best rank that the headers have."""
    for rank, names in enumerate(wanted.headers):
        units = ((n, text, _unit_in(text, names, wanted.scalar)) for n, text in enumerate(headers) if text)
        found = [Heading(n, text, unit, wanted, rank) for n, text, unit in units if unit is not None]
        if rank + 1 < len(wanted.headers):  # "Measured (deg)" is no torque
            found = [each for each in found if not is_unit(each.unit) or fits(each.unit, wanted.scalar)]
        if found:
            return found
    return []


def only_heading(headers: Sequence[str], wanted: Wanted) -> Heading:
    first, *others = candidates(headers, wanted)
    if others:
        both = f'"{first.header}" and "{others[0].header}"'
        raise Unclear(first.position, f"{both} could both be the {wanted.name}. Put # before the one not to be read.")
    if first.unit and not fits(first.unit, wanted.scalar):
        kind = describe(parse_unit(wanted.scalar.unit).dimension)
        raise Unclear(first.position, f'"{first.unit}" is not a unit for {kind}. Correct it.')
    return first


def name_and_unit(header: str, scalar: Scalar) -> Iterator[tuple[str, str]]:
    """Each way to take a header apart: whole, as "Torque [any text]", and as "Torque in Nm" with a unit that fits."""
    header = " ".join(header[:80].split())
    yield header, ""
    if found := _IN_BRACKETS.fullmatch(header):
        yield found[1], found[2] if scalar.unit else ""
    for gap in _BEFORE_UNIT.finditer(header):
        if fits(unit := header[gap.end() :].replace("_", " "), scalar):
            yield header[: gap.start()], unit


def is_unit(text: str) -> bool:
    """A mass is none until it `fits`, since plants write kg for a force."""
    try:
        parse_unit(text)
    except UnitError:
        return False
    return bool(text) and not names_mass(text)


def fits(unit: str, scalar: Scalar) -> bool:
    try:
        return bool(unit) and unit_for(unit, scalar.unit).dimension == parse_unit(scalar.unit).dimension
    except UnitError:
        return False


def _unit_in(header: str, names: frozenset[str], scalar: Scalar) -> str | None:
    """What the header gives as its unit, if it is this column's at all."""
    if is_marked_unread(header):
        return "" if header == "#" and "number" in names else None
    return next((unit for name, unit in name_and_unit(header, scalar) if key(name) in names), None)
