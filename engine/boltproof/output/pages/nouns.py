"""What the pages that are in English alone call the things that they list: joints, parts, or both."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from boltproof.common.names import fold
from boltproof.inputs.joint.part import PART_FORMAT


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


def is_a_part(tree: object) -> bool:
    """Whether a document says so, however faulty it may be."""
    stated = tree.get("format") if isinstance(tree, dict) else None
    return isinstance(stated, str) and fold(stated) == fold(PART_FORMAT)


def nouns_for(packs: Iterable[Judge]) -> Nouns:
    return nouns_of(any(pack.subjects) for pack in packs)


def nouns_of(are_parts: Iterable[bool]) -> Nouns:
    kinds = set(are_parts)
    return JOINTS if True not in kinds else BOTH if False in kinds else PARTS
