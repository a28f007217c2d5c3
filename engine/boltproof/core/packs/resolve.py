"""Resolves a pack: its parents, its own definitions, its changes and its locks."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple, cast

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import suggestion
from boltproof.core.expressions.tables import Synonyms
from boltproof.core.packs.built_in import (
    SECTIONS,
    Namespace,
    came_later,
    came_later_in_library,
    is_built_in_library,
)
from boltproof.core.packs.bundle import lineage
from boltproof.core.packs.changes import apply_changes
from boltproof.core.packs.company_fields import gather_inputs
from boltproof.core.packs.coverage import define_guards
from boltproof.core.packs.define import Author, collecting
from boltproof.core.packs.definitions import Condition, Formula, Names, Resolved, RuleDef, TableDef, ValueDef
from boltproof.core.packs.files import Library, PackFiles, Place
from boltproof.core.packs.inherit import inherit
from boltproof.core.packs.locks import broken_locks, define_lock
from boltproof.core.packs.subject import gather_subject, loads_as_demands
from boltproof.core.result import Citation

MAX_DEFINITIONS = 3000
MAX_ROWS = 10_000
MAX_LOCKS = 300
MAX_SYNONYMS = 5000
MAX_GROUP = 50
_RESERVED = ("case", "pi", "as_of", "true", "false", "yes", "no")
_DEFINE: dict[str, Callable[..., Any]] = {
    "parameters": Author.parameter,
    "tables": Author.table,
    "values": Author.value,
    "rules": Author.rule,
}


class _Entry(NamedTuple):
    section: str
    spec: Any
    place: Place
    library: str


def resolve(root: PackFiles, known: Iterable[Resolved] = ()) -> Resolved:
    """An ancestor among the `known` is taken as it is, if its own ancestors were."""
    ready = {each.files: each for pack in known for each in pack.line}
    done: dict[str, Resolved] = {}
    for files in lineage(root):
        pack = ready.get(files)
        if pack is None or any(done[each.id] is not each for each in pack.ancestors.values()):
            pack = _resolve(files, [done[parent.spec.id] for parent in files.parents])
        done[files.spec.id] = pack
    return done[root.spec.id]


def own_files(pack: Resolved) -> dict[str, Library]:
    """The pack's libraries and then itself, less any built-in library that it already inherits."""
    inherited = {key for each in pack.ancestors.values() for key in each.files.libraries if is_built_in_library(key)}
    libraries = {key: library for key, library in pack.files.libraries.items() if key not in inherited}
    return libraries | {"": Library(pack.files.source, pack.files.spec)}


def _resolve(files: PackFiles, parents: list[Resolved]) -> Resolved:
    pack, top = Resolved(files), Place(files.source)
    faults: list[Fault] = []
    disputes = inherit(pack, parents, faults)
    items = _entries(pack, "items", list(pack.items), faults)
    rules = _entries(pack, "rules", list(pack.rules), faults)
    if len(items) + len(rules) + len(pack.items) + len(pack.rules) > MAX_DEFINITIONS:
        raise top.refusal(
            f"the pack has more than the limit of {MAX_DEFINITIONS} parameters, values, tables and rules."
        )
    gather_subject(pack, own_files(pack).values(), faults)
    author, library_author = _authors(pack, items, faults)
    for name, entry in (*items.items(), *rules.items()):
        with collecting(faults):
            define = _DEFINE[entry.section]
            made = define(library_author if entry.library else author, entry.spec, entry.place, entry.library)
            made = made if name == entry.spec.id else replace(made, id=f"{pack.id}/{name}")
            cast(dict[str, Any], pack.rules if isinstance(made, RuleDef) else pack.items)[made.id] = made
    for key, file in own_files(pack).items():
        writer = library_author if is_built_in_library(key) else author
        _scope_and_shown(pack, file, writer, faults)
        pack.guards += define_guards(pack, file, writer, faults)
    pack.guards += [*loads_as_demands(pack, author)]
    pack.shown.update(item.id for item in pack.items.values() if isinstance(item, ValueDef) and not item.library)
    gather_inputs(pack, faults)
    _own_symbols(pack, faults)
    places = apply_changes(pack, author, faults)
    faults += [fault for target, fault in disputes.items() if target not in places]
    if sum(len(item.rows) for item in pack.items.values() if isinstance(item, TableDef)) > MAX_ROWS:
        raise top.refusal(f"the pack's tables have more than the limit of {MAX_ROWS} rows.")
    if len(pack.locks) + len(files.spec.lock) > MAX_LOCKS:
        raise top.at("lock").refusal(f"the pack and its parents have more than the limit of {MAX_LOCKS} locks.")
    if not faults:
        for name, lock in files.spec.lock.items():
            with collecting(faults):
                pack.locks.append(define_lock(pack, name, lock, top.at("lock", name)))
        faults += [*broken_locks(pack, places), *_idle_changes(pack, places)]
    if faults:
        raise InputError(faults)
    return pack


def _entries(pack: Resolved, namespace: Namespace, inherited: list[str], faults: list[Fault]) -> dict[str, _Entry]:
    """By the name that each gets, which is its own unless a built-in library has to give way."""
    taken: dict[str, list[str]] = {}
    for identifier in inherited:
        taken.setdefault(identifier.partition("/")[2], []).append(identifier)
    written = [
        _Entry(section, spec, Place(file.source, (section, n)), key if is_built_in_library(key) else "")
        for key, file in own_files(pack).items()
        for section in SECTIONS[namespace]
        for n, spec in enumerate(getattr(file.spec, section))
    ]
    own = {entry.spec.id for entry in written if not entry.library and not pack.files.has_built_in_id}
    found: dict[str, _Entry] = {}
    for entry in written:
        name, place, earlier = entry.spec.id, entry.place.at("id"), found.get(entry.spec.id)
        is_overridable = getattr(entry.spec, "overridable", False)
        is_meant = is_overridable and name in own and pack.files.is_recent
        if senior := [each for each in taken.get(name, ()) if not came_later(each, namespace)]:
            mend = 'Choose another id, or change that one with "set" or "replace".'
            faults.append(place.fault(f'"{name}" collides with "{senior[-1]}". {mend}'))
        elif name in _RESERVED:
            faults.append(place.fault(f'"{name}" is a word of the language. Choose another id.'))
        elif entry.library and name in own and not is_meant and came_later_in_library(name, namespace):
            moved = f"{name}-built-in" if namespace == "rules" else f"{name}_built_in"
            found[moved] = entry
            pack.notices.append(f'In {pack.id}, "{name}" is its own. That of {entry.library} is named "{moved}".')
        elif earlier and not getattr(earlier.spec, "overridable", False):
            if not is_overridable:
                first = f"{earlier.place.source.name}:{earlier.place.source.line(earlier.place.location)}"
                faults.append(place.fault(f'"{name}" is already defined at {first}. Rename one.'))
        else:
            found[name] = entry
    if shared := [each for name in found for each in taken.get(name, ())]:
        names = ", ".join(dict.fromkeys(f'"{each.partition("/")[2]}"' for each in shared))
        pack.notices.append(
            f"By {names}, {pack.id} means its own. A later version of its base added {', '.join(shared)}, "
            "which the base keeps using for itself."
        )
    return found


def _authors(pack: Resolved, items: dict[str, _Entry], faults: list[Fault]) -> tuple[Author, Author]:
    """The pack as the author of its own files, and of the built-in libraries, which keep their meaning of a name."""
    ids: dict[str, list[str]] = {}
    for identifier in (*pack.items, *(f"{pack.id}/{name}" for name in items)):
        ids.setdefault(identifier.partition("/")[2], []).append(identifier)
    moved = {entry.spec.id: [f"{pack.id}/{name}"] for name, entry in items.items() if name != entry.spec.id}
    for item in pack.items.values():  # one library may have come to read another, which the pack inherits
        if item.library and item.name in items and came_later_in_library(item.name, "items"):
            moved.setdefault(item.name, [item.id])
    sources: dict[bool, dict[str, Citation]] = {False: {}, True: {}}
    for origin, file in own_files(pack).items():
        for key, spec in file.spec.sources.items():
            source = Citation(spec.title, "", spec.edition or "", spec.author or "", spec.short or "", spec.note or "")
            if sources[is_built_in_library(origin)].setdefault(key, source) != source:
                faults.append(
                    file.source.fault(("sources", key), f'another file gives "{key}" a different meaning. Rename one.')
                )
    pack.sources |= sources[True] | sources[False]
    synonyms: dict[str, Synonyms] = {}
    for library in (*pack.files.libraries.values(), own_files(pack)[""]):
        for key, groups in library.spec.synonyms.items():
            synonyms[key] = (*synonyms.get(key, ()), *map(tuple, groups))
    sizes = [len(group) for groups in synonyms.values() for group in groups]
    if sum(sizes) > MAX_SYNONYMS or max(sizes, default=0) > MAX_GROUP:
        limit = f"{MAX_SYNONYMS} synonyms, or {MAX_GROUP} in a group"
        raise Place(pack.files.source, ("synonyms",)).refusal(f"the pack has more than the limit of {limit}.")
    sections = pack.subject.inputs.items() if pack.subject else ()
    names = Names(pack.id, ids, fields=frozenset((key, name) for key, info in sections for name in info.children))
    own = Author(pack.files.spec, names, pack.sources, synonyms)
    return own, replace(own, names=replace(names, ids=ids | moved), sources=pack.sources | sources[True])


def _scope_and_shown(pack: Resolved, file: Library, author: Author, faults: list[Fault]) -> None:
    for n, scope in enumerate(file.spec.scope):
        with collecting(faults):
            formula = author.formula(scope.require, Place(file.source, ("scope", n, "require")))
            pack.scope.append(Condition(pack.id, cast(Formula, formula), scope.text))
    for n, name in enumerate(file.spec.show):
        pack.shown.update(author.names.ids.get(name, ()))
        if name not in author.names.ids:
            faults.append(
                file.source.fault(("show", n), f'"{name}" is not defined. {suggestion(name, author.names.ids)}')
            )


def _own_symbols(pack: Resolved, faults: list[Fault]) -> None:
    own = {item.name: item for item in pack.items.values() if item.pack == pack.id and not isinstance(item, TableDef)}
    for name, symbol in pack.files.spec.symbols.items():
        if name in own:
            pack.items[own[name].id] = replace(own[name], symbol=symbol)
        elif not faults:
            message = f'"{name}" is not a value or parameter of this pack. {suggestion(name, own)}'
            faults.append(pack.files.source.fault(("symbols", name), message))


def _idle_changes(pack: Resolved, places: dict[tuple[type, str], Place]) -> Iterator[Fault]:
    if places:
        active = [read for rule in pack.rules.values() if not rule.disabled for read in rule.reads]
        used = pack.rests_on([*active, *pack.shown, *(read for scope in pack.scope for read in scope.formula.reads)])
        for (kind, identifier), place in places.items():
            if kind is not RuleDef and identifier not in used:
                yield place.fault(f'nothing in force reads "{identifier}", so this change has no effect. Remove it.')
