"""What the pages that are in English alone call the things that they list: joints, parts, or both."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol


class Nouns(NamedTuple):
    """`one` takes an s for its plural. `kind` and `kinds` are the fuller words of a heading."""

    one: str
    kind: str
    kinds: str


JOINTS = Nouns("joint", "bolted joint", "bolted joints")
PARTS = Nouns("part", "part", "parts")
BOTH = Nouns("item", "item", "bolted joints and parts")


class Judge(Protocol):
    """A pack, or what a result says of one."""

    @property
    def subjects(self) -> Iterable[str]: ...


def nouns_for(packs: Iterable[Judge]) -> Nouns:
    are_parts = {any(pack.subjects) for pack in packs}
    return JOINTS if True not in are_parts else BOTH if False in are_parts else PARTS
