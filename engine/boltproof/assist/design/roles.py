"""What it means to change a field that a part's pack declares, told by its unit and by the words of its name."""

from typing import NamedTuple

from boltproof.assist.design.answer import Kind
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import NUMERIC
from boltproof.inputs.reading.words import data, tokens
from boltproof.inputs.units.table import ANGLE, LENGTH, RATIO, STRESS, parse_unit

_GEOMETRY = (ANGLE, LENGTH, LENGTH.power(2), LENGTH.power(3), LENGTH.power(4))


class Role(NamedTuple):
    kind: Kind
    note: str


_SIZE = Role("design", "Check on the drawing that it fits and can be made. If you take a stock size, check again.")
_STRENGTH = Role("design", "It takes another material. State all of that material's values, and check again.")
_SETTING = Role("design", "Check that the assembly can reach this value and keep to it.")
_ASSUMED = Role("requirement", "")


def role_of(path: str, info: FieldInfo) -> Role | None:
    """None for a load, and for what may be one. What is not plainly of the design counts as an assumption."""
    scalar, name = info.scalar, {*tokens(path.rpartition(".")[2])}

    def says(role: str, words: set[str] = name) -> bool:
        return not words.isdisjoint(data("roles")[role])

    if not scalar or scalar.kind not in NUMERIC or path.startswith("loads."):
        return None
    dimension = parse_unit(scalar.unit).dimension
    if says("assumed", name | {*tokens(info.title)}):
        return _ASSUMED
    if dimension == STRESS and says("strength"):
        return _STRENGTH
    if says("fixed"):
        return None
    if says("setting"):
        return _SETTING
    if dimension in _GEOMETRY or scalar.kind == "integer" or (dimension == RATIO and says("size")):
        return _SIZE
    return _ASSUMED if dimension == RATIO else None
