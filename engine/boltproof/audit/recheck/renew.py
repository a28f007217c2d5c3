"""Moves a recorded pack on: to the newest built-in packs and libraries, or to packs that the user gives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from boltproof.core.evaluation.pack import Pack, load_pack
from boltproof.core.evaluation.pedigree import is_built_in
from boltproof.core.packs.built_in import built_in_libraries, is_built_in_library
from boltproof.core.packs.bundle import lineage, to_bundle
from boltproof.core.packs.files import Library, PackFiles, Place
from boltproof.core.packs.model import LibrarySpec
from boltproof.inputs.reading.fields import validate
from boltproof.inputs.reading.tree import read_tree

Identity = tuple[str, bool]
UNRESOLVED = "A recorded pack does not resolve on the later packs and libraries, so the document cannot be cleared."


def identity(pack: PackFiles) -> Identity:
    """A company's pack is not a version of the built-in one that has its id."""
    return pack.spec.id, is_built_in(pack)


def identities(pack: PackFiles) -> set[Identity]:
    return set(map(identity, lineage(pack)))


def label(pack: PackFiles) -> str:
    return f"{pack.spec.id} {pack.spec.version}"


@dataclass(frozen=True)
class Renewed:
    """`notes` say what was done to a company's pack, which no one has released in this form."""

    pack: Pack
    notes: tuple[str, ...] = ()


def renew(recorded: PackFiles, given: Sequence[Pack] = ()) -> Renewed:
    """With `given`, nothing else is moved to its newest. Raises InputError if the pack no longer resolves."""
    line = {identity(each): each for each in lineage(recorded)}
    if given:
        wanted = {key: pack for pack in given if (key := identity(pack.resolved.files)) in line}
    else:
        wanted = {key: load_pack(key[0]) for key in line if key[1]}
    if whole := wanted.get(identity(recorded)):
        return Renewed(whole)
    # One line of descent holds one version of a pack, so a new pack brings its own bases with it.
    later = {identity(each): each for pack in wanted.values() for each in lineage(pack.resolved.files)}
    later |= {key: pack.resolved.files for key, pack in wanted.items()}
    moved: dict[str, PackFiles] = {}
    for key, each in line.items():
        moved[each.spec.id] = later.get(key) or replace(
            each,
            spec=each.spec.unpinned(),
            parents=tuple(moved[parent.spec.id] for parent in each.parents),
            libraries=each.libraries if given else _newest_libraries(each),
        )
    pack = Pack(moved[recorded.spec.id])
    kept = [each for key, each in line.items() if key not in later]
    changes = ", and ".join(dict.fromkeys(text for each in kept for text in _moves(each, moved[each.spec.id], kept)))
    if changes:
        return Renewed(
            pack, (f"{label(recorded)} is taken as it was recorded, but with {changes}.", *pack.resolved.notices)
        )
    if given:
        return Renewed(pack)
    return Renewed(pack, (f"{label(recorded)} is taken as it was recorded. Give a later version of it with --pack.",))


def is_unchanged(recorded: PackFiles, pack: Pack) -> bool:
    return to_bundle(recorded) == pack.bundle


def _moves(old: PackFiles, new: PackFiles, kept: Sequence[PackFiles]) -> Iterator[str]:
    for pin, before, now in zip(old.spec.extends, old.parents, new.parents, strict=True):
        if before not in kept and to_bundle(before) != to_bundle(now):
            pinned = f", which {old.spec.id} pins" if pin.version or pin.digest or "@" in pin.pack else ""
            yield f"{label(now)} in place of {label(before)}{pinned}"
    if any(each.source.tree != new.libraries.get(key, each).source.tree for key, each in old.libraries.items()):
        yield "the newest built-in libraries"


def _newest_libraries(pack: PackFiles) -> dict[str, Library]:
    """Each after those that it includes. No file of the company's is read: its own are in the record."""
    own = {key: each for key, each in pack.libraries.items() if not is_built_in_library(key)}
    named = {key for spec in (pack.spec, *(each.spec for each in own.values())) for key in spec.include}
    found: dict[str, Library] = {}

    def add(key: str) -> None:
        if key not in built_in_libraries():
            raise Place(pack.source, ("include",)).refusal(f'"{key}" is not a built-in library of this release.')
        for inner in () if key in found else _newest_library(key).spec.include:
            add(inner)
        found[key] = _newest_library(key)

    for key in pack.libraries:
        if key in own:
            found[key] = own[key]
        elif key in named:
            add(key)
    return found


@cache
def _newest_library(key: str) -> Library:
    source = read_tree(built_in_libraries()[key].read_bytes(), key)
    return Library(source, validate(LibrarySpec, source))
