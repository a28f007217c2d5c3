"""Whether a pack is the built-in one that its name suggests, and what has been corrected in it since."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache, lru_cache

from boltproof.common.names import fold
from boltproof.core.evaluation.pack import Pack, load_pack
from boltproof.core.expressions.types import TEXT, nodes_in
from boltproof.core.packs.built_in import (
    built_in_libraries,
    built_in_packs,
    is_built_in_library,
    is_shipped,
    versions_of,
)
from boltproof.core.packs.bundle import lineage, to_bundle
from boltproof.core.packs.cache import cached
from boltproof.core.packs.doubtful import doubtful_numbers
from boltproof.core.packs.files import PackFiles
from boltproof.core.packs.model import CorrectionSpec
from boltproof.inputs.reading.tree import read_tree

_ALIKE = 0.88


def is_built_in(pack: PackFiles) -> bool:
    """Whether it is, to the byte, a built-in pack of this release or of an earlier one."""
    if is_shipped(pack.path):
        return True
    if pack.spec.id not in built_in_packs():
        return False
    bundle = to_bundle(pack)
    was_released = any(each.path.read_bytes() == bundle for each in versions_of(pack.spec.id))
    return was_released or load_pack(pack.spec.id).bundle == bundle


@lru_cache(maxsize=64)
def built_in_among(pack: Pack) -> frozenset[str]:
    """The ids of those of the pack and its ancestors that are built in, and not only named so."""
    return frozenset(each.spec.id for each in lineage(pack.resolved.files) if is_built_in(each))


def corrections_of(pack: PackFiles) -> list[CorrectionSpec]:
    """Those that the pack lists. A built-in pack never had the faults that were corrected before its first version."""
    if pack.spec.id not in built_in_packs():
        return [each for spec in pack.specs for each in spec.corrections]
    first = [load_pack(f"{each.id}@{each.version}").resolved.files for each in versions_of(pack.spec.id)[:1]]
    return _made_since(first[0] if first else pack, pack)


def later_corrections(pack: PackFiles) -> list[CorrectionSpec]:
    """What has been corrected since, if this is an earlier version of a built-in pack."""
    if pack.path in built_in_packs().values() or not is_built_in(pack):
        return []
    return _made_since(pack, load_pack(pack.spec.id).resolved.files)


def _made_since(earlier: PackFiles, pack: PackFiles) -> list[CorrectionSpec]:
    """The shared libraries number their corrections by the versions of the first packs, which a younger pack lags."""
    own = _order(earlier.spec.version)
    shared = max([own, *(_order(each.version) for spec in earlier.specs for each in spec.corrections)])
    files = [(each.spec, shared if is_built_in_library(key) else own) for key, each in pack.libraries.items()]
    return [each for spec, had in (*files, (pack.spec, own)) for each in spec.corrections if _order(each.version) > had]


@lru_cache(maxsize=64)
def first_release_in(pack: Pack) -> str:
    """The id and version of a built-in pack as it was first released, if this pack is or extends one."""
    for each in lineage(pack.resolved.files):
        if any(first.version == each.spec.version for first in versions_of(each.spec.id)[:1]) and is_built_in(each):
            return f"{each.spec.id} {each.spec.version}"
    return ""


@lru_cache(maxsize=64)
def pack_notices(pack: Pack) -> tuple[str, ...]:
    """What a reader of any result under this pack must know about the pack itself."""
    line = lineage(pack.resolved.files)
    of_each = (text for each in line for text in (*_imitation(each), *_superseded(each)))
    return (*of_each, *pack.resolved.notices, *_compared_as_typed(pack), *doubtful_numbers(pack.resolved))


def _compared_as_typed(pack: Pack) -> Iterator[str]:
    """A ban on "B7" is worth little in a pack that cannot know "A193 B7"."""
    own = [rule for rule in pack.program.plan.rules if rule.definition.pack not in built_in_packs()]
    nodes = nodes_in(expr for rule in own for expr in (*rule.clauses, *filter(None, [rule.when])))
    sides = (arg for node in nodes if node.op in ("==", "!=", "in") for arg in node.args if arg.op == "slot")
    for path in sorted({side.data.id for side in sides if side.type == TEXT} - pack.families.keys()):
        if library := _naming_libraries().get(path):
            yield f"{pack.id} compares {path} as it is typed. To know a name's other spellings, include {library}."


@cache
def _naming_libraries() -> dict[str, str]:
    """For each field that holds a name, the built-in library that knows its aliases."""
    texts = {name: path.read_bytes() for name, path in built_in_libraries().items()}
    names = {name: read_tree(text, name).tree["names"] for name, text in texts.items() if b"\nnames:" in text}
    return {path: name for name, kinds in names.items() for kind in kinds.values() for path in kind.get("fields", ())}


def _superseded(pack: PackFiles) -> Iterator[str]:
    if unsafe := [each for each in later_corrections(pack) if each.unsafe]:
        name, faults = pack.spec.id, " ".join(f"({n}) {each.wrong}" for n, each in enumerate(unsafe, 1))
        yield (
            f"{name} {pack.spec.version} could pass an unsafe joint, and version {load_pack(name).version} corrects "
            f'that. "boltproof packs show {name}" says which joints each fault touches. {faults}'
        )


def _imitation(pack: PackFiles) -> Iterator[str]:
    if is_built_in(pack):
        return
    spec, line = pack.spec, {each.spec.id for each in lineage(pack)}
    for name, title in _titles().items():
        pairs = ((spec.id, name), (spec.title, title), (spec.title, name))
        if spec.id == name:
            yield f"The rules of {name} come from a pack file, not from the built-in pack of that name."
        elif any(_is_alike(a, b) or (name not in line and _starts_as(a, b)) for a, b in pairs):
            yield f"{spec.id} has an id or title like that of the built-in pack {name}, and is not that pack."


@cache
def _titles() -> dict[str, str]:
    packs = built_in_packs().items()
    return cached("titles", lambda: {name: read_tree(path.read_bytes(), name).tree["title"] for name, path in packs})


def _starts_as(ours: str, theirs: str) -> bool:
    """One plain word, such as "pin", is everybody's to start with."""
    return not theirs.isalpha() and fold(ours).startswith(fold(theirs))


def _is_alike(ours: str, theirs: str) -> bool:
    match = SequenceMatcher(None, fold(ours)[:200], fold(theirs))
    return match.quick_ratio() >= _ALIKE and match.ratio() >= _ALIKE


def _order(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", version)]
