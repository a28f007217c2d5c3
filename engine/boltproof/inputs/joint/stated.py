"""The values that a joint states, one by one."""

from functools import cache
from typing import Any, NamedTuple

from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import Part
from boltproof.inputs.reading.declared import Record
from boltproof.inputs.reading.fields import Section
from boltproof.inputs.reading.tree import Location

_SKIPPED = frozenset((*PAPERWORK, "extra"))


class Stated(NamedTuple):
    """`path` has no list position. `within` is the path of the list that holds the field, if one does."""

    path: str
    value: Any
    within: str
    position: int

    @property
    def location(self) -> Location:
        steps = self.path.split(".")
        depth = self.within.count(".") + 1
        return (*steps[:depth], self.position, *steps[depth:]) if self.within else tuple(steps)


def stated_values(joint: Joint | Part) -> list[Stated]:
    found: list[Stated] = []
    _gather(joint, "", "", 0, found)
    return found


@cache
def _is_section(kind: type) -> bool:
    return issubclass(kind, Section | Record)


def _gather(section: Section | Record, prefix: str, within: str, position: int, found: list[Stated]) -> None:
    for name, value in section.__dict__.items():
        if value is None or (not prefix and name in _SKIPPED):
            continue
        if (kind := value.__class__) is list:
            for n, item in enumerate(value):
                _gather(item, f"{prefix}{name}.", prefix + name, n, found)
        elif kind is not float and kind is not str and _is_section(kind):
            _gather(value, f"{prefix}{name}.", within, position, found)
        else:
            found.append(tuple.__new__(Stated, (prefix + name, value, within, position)))  # twice as fast as Stated()
