"""Settles a column's unit from its mapping, its header, a row of units and its cells' formats. They must all agree."""

import math
import re
from dataclasses import replace

from boltproof.inputs.reading.grid import DASHES
from boltproof.inputs.reading.headings import fits, is_unit, name_and_unit
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.words import known, means, tokens
from boltproof.inputs.register.column import Column
from boltproof.inputs.units.table import describe, names_mass, parse_unit, unit_for

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_SCALE = re.compile(r"[x×*] ?1(?:[ ,.]?000|0\^?[36³⁶])")
_PREFIXED = re.compile(r"(?<![^\W_])(kilo|mega|k|h|m(?=\w{3}))([^\W\d_]\S+)$", re.IGNORECASE)
_PREFIXES = {"h": 1e2, "k": 1e3, "kilo": 1e3, "m": 1e6, "mega": 1e6}
_KILOGRAM = re.compile(r"(?<![a-z])kg(?![a-ln-z])", re.IGNORECASE)
_TONNE = re.compile(r"(?<![a-z])(?:te?|ton(?:nes?|nen|s)?)(?![a-z])", re.IGNORECASE)
_MEASURE = re.compile(
    r"\d\d|ton|kilo|mega|newton|pound|inch|met(?:er|re)|thousand|tausend|mill?i|[^ -ɏ]", re.IGNORECASE
)
"""Words in brackets that hold any of this may be a unit or a scale."""


def with_header_units(column: Column, is_spelt_out: bool) -> Column:
    """`is_spelt_out` says that the mapping has the whole header, so its author has seen what is in the brackets."""
    header, scalar = column.header, column.target.scalar
    for bracket in _BRACKETS.finditer(header):
        text = (bracket[1] or bracket[2] or "").strip()
        is_last = not header[bracket.end() :].strip(" *:")
        if scalar is None and not column.unit and not is_unit(text):
            continue
        if scalar and not is_last and not fits(as_weight(text, scalar), scalar) and is_unit(text):
            continue  # a symbol, as in "Height (h) [mm]"
        is_phrase = len(text.split()) > 1 and not _MEASURE.search(text) and not any(map(is_unit, text.split()))
        if not (is_spelt_out and is_phrase):
            column = with_unit(column, text)
    if scalar and scalar.unit:
        bare = " ".join(re.sub(r"[-{}<>（）]", " ", _BRACKETS.sub("", header)).split())
        if scale := _SCALE.search(bare):
            return with_unit(column, scale[0])
        for name, unit in name_and_unit(as_weight(bare, scalar), scalar):
            if unit:
                return with_unit(column, unit if bare.endswith(unit) else bare[len(name) + 1 :].removeprefix("in "))
        if (found := _PREFIXED.search(bare)) and fits(found[2], scalar):  # a unit that we lack, such as klbf
            size = _PREFIXES[found[1].lower()] * parse_unit(found[2]).size
            if not column.unit or not math.isclose(size, parse_unit(column.unit).size):
                return with_unit(column, found[0])
    return column


def with_unit(column: Column, text: str) -> Column:
    """Raises ValueError unless the text is the column's unit, or plainly none."""
    scalar = column.target.scalar
    if not (scalar and fits(text, scalar)):
        if says_no_unit(text, column):
            return column
        rest = " ".join(word for word in text.removeprefix("in ").split() if not means(word, "qualifiers"))
        text = rest.strip(" ,") if scalar and fits(as_weight(rest.strip(" ,"), scalar), scalar) else text
    if column.unit and not is_unit(text) and not (scalar and fits(text, scalar)):
        if is_unit(as_weight(text)) and parse_unit(as_weight(text)) == parse_unit(column.unit):
            return column
        raise ValueError(f'this column is in "{column.unit}", but is also marked "{text}". {_mend(text)}')
    declared = scalar.unit if scalar else text
    found = unit_for(text, declared)
    if scalar and found.dimension != (wanted := parse_unit(scalar.unit).dimension):
        raise ValueError(
            f'the unit "{text}" is for {describe(found.dimension)}, but {column.target.path} is {describe(wanted)}. '
            "Correct the unit."
        )
    if column.unit and unit_for(column.unit, declared) != found:
        raise ValueError(f'this column is given two units, "{column.unit}" and "{text}". Keep one.')
    return replace(column, unit=text)


def says_no_unit(text: str, column: Column) -> bool:
    """A dash, a footnote's number, "pcs" over a count, or words such as "max" and "per bolt"."""
    if text in ("", *DASHES) or (text.isdigit() and len(text) == 1):
        return True
    if column.target.scalar and column.target.scalar.kind == "integer" and means(text, "pieces"):
        return True
    words = {word for word in tokens(text) if not (word.isdigit() and len(word) == 1)}
    return bool(words) and words <= known("qualifiers")


def as_weight(text: str, scalar: Scalar | None = None) -> str:
    """Plants write kg and t for the forces kgf and tf. In a field that is a mass, they mean what they say."""
    if scalar and names_mass(scalar.unit):
        return text
    return _TONNE.sub("tf", _KILOGRAM.sub("kgf", text))


def _mend(text: str) -> str:
    if is_unit(weight := as_weight(text)):
        return f'If its numbers are in {text}, give it the unit "{weight}".'
    return "That is no known unit. Correct it, or take it out."
