"""Says whether each attached pack is what its name says."""

import json
from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath

from boltproof.audit.verification.findings import Finding, State
from boltproof.common.names import fold
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.pedigree import is_built_in
from boltproof.core.packs import built_in
from boltproof.core.packs.built_in import is_built_in_library
from boltproof.core.packs.bundle import lineage
from boltproof.core.packs.files import SUFFIXES, PackFiles
from boltproof.inputs.joint.document import Document
from boltproof.inputs.reading.tree import read_tree


def pack_findings(attached: Sequence[Pack], given: Sequence[Pack], copies: Sequence[Pack] = ()) -> list[Finding]:
    """Each pack is judged with all that it extends, so a weakened base shows under a company's name too."""
    known = {each.spec.id: each for pack in (*copies, *given) for each in lineage(pack.resolved.files)}
    used = [each for pack in attached for each in reversed(lineage(pack.resolved.files))]
    found = [said for each in used for said in _identify(each, known.get(each.spec.id))]
    for pack in given:
        if all(each.spec.id != pack.id for each in used):
            found.append(("fails", f"The document was not checked against {pack.id}, which was given to compare with."))
    return [Finding("packs", state, text) for state, text in dict.fromkeys(found)]


def unused_packs(document: Document, attached: Sequence[Pack]) -> Iterator[Finding]:
    """The packs that the document asks for may have been replaced by easier ones."""
    specs = [each.spec for pack in attached for each in lineage(pack.resolved.files)]
    used = {fold(name) for spec in specs for name in (spec.id, f"{spec.id}@{spec.version}")}
    all_built_in = all(is_built_in(each) for pack in attached for each in lineage(pack.resolved.files))
    for name in document.joint.packs:
        # A file's name does not tell which pack it holds.
        is_file = name.lower().endswith(SUFFIXES)
        if all_built_in if is_file else fold(name) not in used:
            shown = PureWindowsPath(name).name
            yield Finding("packs", "unconfirmed", f"The document asks for {shown}, but other packs were chosen.")


def _identify(pack: PackFiles, given: PackFiles | None) -> Iterator[tuple[State, str]]:
    name = f"{pack.spec.id} {pack.spec.version}"
    later = "It was altered, or comes from a later release of boltproof."
    if is_built_in(pack):
        yield "holds", f"{name} is the built-in pack of that name and version."
        return
    if namesake := built_in.built_in_id(pack.spec.id):
        # An id that the first release left free may have been a company's own before a built-in pack took it.
        if any(each.release == 1 for each in built_in.versions_of(namesake)):
            yield "fails", f"{name} has the name of a built-in pack, and is not that pack. {later}"
            return
        yield "note", f"{name} is not the built-in pack {namesake}, which took that name in a later release."
    for key, library in pack.libraries.items():
        if is_built_in_library(key) and not _is_genuine(key, library.source.tree):
            yield "fails", f"{name} holds a {key} that is not the built-in library of that name. {later}"
    if given is None:
        yield (
            "unconfirmed",
            f"{name} is not a built-in pack, and nothing confirms its rules. Give your copy with --pack.",
        )
    elif _own_text(pack) == _own_text(given):
        yield "holds", f"{name} is the pack that was given to compare with."
    else:
        yield "fails", f"{name} differs from the {given.spec.id} {given.spec.version} that was given to compare with."


def _own_text(pack: PackFiles) -> str:
    """All that a report carries of it, but the built-in libraries, which a later release may have updated."""
    entry = json.loads(pack.entry_json)
    libraries = {key: tree for key, tree in entry["libraries"].items() if not is_built_in_library(key)}
    return json.dumps(entry | {"libraries": libraries}, sort_keys=True)


def _is_genuine(key: str, tree: object) -> bool:
    """Whether some release has had this library just so."""
    if any(built_in.frozen_libraries(each.release).get(key) == tree for each in built_in.frozen_packs()):
        return True
    path = built_in.built_in_libraries().get(key)
    return path is not None and read_tree(path.read_bytes(), key).tree == tree
