"""Gathers a pack's vocabulary from its `names`, its synonyms and its tables."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from boltproof.common.names import fold
from boltproof.core.expressions.vocabulary import Family, Vocabulary
from boltproof.core.packs.built_in import first_names, first_rows, is_built_in_library
from boltproof.core.packs.definitions import Resolved, Row, TableDef
from boltproof.core.packs.model import NamesSpec
from boltproof.core.packs.tables import row_cells


class _Names(NamedTuple):
    """Names that one pack lists. `author` is empty where a built-in pack or library does."""

    author: str
    family: Family
    spelt: dict[str, str]
    table: str = ""


def vocabulary_of(pack: Resolved) -> Vocabulary:
    """Empty for a pack without `names`, whose text is then compared as it is typed."""
    declared = [(name, names) for each in pack.line for spec in each.files.specs for name, names in spec.names.items()]
    if not declared:
        return Vocabulary()
    families, respelt = _families(declared), dict[str, dict[str, str]]()
    lists, groups = _listed(pack, declared, families)
    for each in sorted((*lists, *groups), key=lambda each: bool(each.author)):
        if not each.author:
            each.family.known |= each.spelt
        elif usual := _learn(each):
            respelt.setdefault(each.table, {}).update(usual)
            # A table may tell two spellings apart, but to every comparison they are still one name.
            groups += [_Names("", each.family, _folded(pair)) for pair in usual.items() if pair[0] in each.family.known]
    # Synonyms of another kind, such as a table's own classes of grades, do not make two grades one.
    known = set[str]().union(*(family.known for family in families.values()))
    groups = [each for each in groups if not each.author or each.family.fields or known.isdisjoint(each.spelt)]

    def seen_by(writer: Resolved) -> Vocabulary:
        authors = tuple(each.id for each in writer.line)
        own = (each for each in groups if not each.author or each.author in authors)
        usual = respelt.get("", {})
        meanings = _meanings(tuple(tuple(usual.get(name, name) for name in each.spelt) for each in own))
        return Vocabulary(families, dict(meanings), authors=authors)

    inherited = {name: seen_by(each) for name, each in pack.ancestors.items()}
    for vocabulary in inherited.values():
        vocabulary.inherited = inherited
    return replace(seen_by(pack), inherited=inherited, respelt=respelt)


@lru_cache(maxsize=16)
def vocabulary_of_base(base: Resolved) -> Vocabulary:
    """To read only, and of a pack that is wholly resolved."""
    return vocabulary_of(base)


def _families(declared: Sequence[tuple[str, NamesSpec]]) -> dict[str, Family]:
    """A field holds one kind of name, so two kinds that claim it are one."""
    families: dict[str, Family] = {}
    by_field: dict[str, Family] = {}
    for name, names in declared:
        family = families.setdefault(name, next((by_field[f] for f in names.fields if f in by_field), Family()))
        family.fields.update(path for path in names.fields if by_field.setdefault(path, family) is family)
        family.ignored.update(names.ignore)
        family.only_for |= {word: kind for kind, words in names.only_for.items() for word in words}
        family.implied = family.implied or names.implied or ""
    return families


def _listed(
    pack: Resolved, declared: Sequence[tuple[str, NamesSpec]], families: dict[str, Family]
) -> tuple[list[_Names], list[_Names]]:
    """The names in each table, and each group of names that mean the same."""

    built_in = {each.id for each in pack.line if each.files.has_built_in_id}

    def author(owner: str, library: str = "") -> str:
        return "" if owner in built_in or is_built_in_library(library) else owner

    lists, groups = [], []
    for each in pack.line:
        for key, spec in (*((key, file.spec) for key, file in each.files.libraries.items()), ("", each.files.spec)):
            for name, found in spec.synonyms.items():
                family = families.get(name, Family())
                groups += [_Names(author(each.id, key), family, _folded(group)) for group in found]
    for table in (item for item in pack.items.values() if isinstance(item, TableDef)):
        owner = author(table.pack, table.library)
        for n, column in enumerate(table.spec.keys):
            kinds = [(name, names) for name, names in declared if column.name in names.keys or column.synonyms == name]
            for name in dict(kinds) if column.match in (None, "name") else ():
                families[name].tables.add(table.id)
                lists.append(_Names(owner, families[name], _all_folded(table, n), table.id))
                if families[name].only_for and not owner and "kind" in table.spec.columns:
                    families[name].kinds |= _kinds(table, n)
                if any(kind == name and names.aliases_in == table.name for kind, names in kinds):
                    rows = ((row.added_by or owner, spelt_in(table, row, n)) for row in table.rows)
                    groups += [_Names(writer, families[name], _folded(spelt)) for writer, spelt in rows]
    for group in (each for each in groups if each.family.kinds and not each.author):
        if shared := next(filter(None, map(group.family.kinds.get, group.spelt)), None):
            group.family.kinds |= dict.fromkeys(group.spelt, shared)
    return lists, groups


def _kinds(table: TableDef, key: int) -> dict[str, str]:
    column = len(table.spec.keys) + list(table.spec.columns).index("kind")
    rows = ((row, row_cells(table, row)[column]) for row in table.rows if not row.added_by)
    return {fold(name): kind for row, kind in rows if kind for name in spelt_in(table, row, key)}


def _folded(names: Iterable[str]) -> dict[str, str]:
    return {fold(name): name for name in names}


def _learn(names: _Names) -> dict[str, str]:
    """Takes in a company's names, and gives the usual name for those that only respell one, as "Class 8.8" does."""
    family, usual = names.family, {}
    found = {name: family.find(text) or name for name, text in names.spelt.items()}
    uses = Counter(found.values())
    for name, meant in found.items():
        if meant != name:
            usual[name] = meant
        is_distinct = meant == name or (names.table and uses[meant] > 1)
        if is_distinct and (name in family.taught_by or name not in family.known):
            family.known[name] = names.spelt[name]
            family.taught_by.setdefault(name, set()).add(names.author)
    return usual


def names_came_later(pack: Resolved, old: TableDef, new: TableDef) -> bool:
    """Whether a company could have added these rows to a built-in table before its pack knew any of their names."""
    if first_rows(new.id) is None or new.spec.keys[0].match not in (None, "name"):
        return False
    base = vocabulary_of_base(pack.ancestors[new.pack])
    typed = [name for row in new.rows if row.added_by and row not in old.rows for name in spelt_in(new, row)]
    read = {fold(name) for name in typed} | {
        f.find(name) or fold(name) for f in base.families.values() for name in typed
    }
    first = {base.meanings.get(name, name) for name in first_names(new.pack)}
    return bool(typed) and first.isdisjoint(base.meanings.get(name, name) for name in read)


def _all_folded(table: TableDef, key: int) -> dict[str, str]:
    if key not in table.folded:
        table.folded[key] = _folded(each for row in table.rows for each in spelt_in(table, row, key))
    return table.folded[key]


def names_in(table: TableDef, rows: Sequence[Row], key: int = 0) -> set[str]:
    """The folded names under one key of these rows."""
    if tuple(rows) == table.rows:
        return set(_all_folded(table, key))
    return {fold(name) for row in rows for name in spelt_in(table, row, key)}


def spelt_in(table: TableDef, row: Row, key: int = 0) -> list[str]:
    """The names under one key of a row, as they are written."""
    try:
        return [name.strip() for name in (row_cells(table, row)[key] or "").split("|")]
    except ValueError as error:
        raise row.place.refusal(str(error)) from None


@lru_cache(maxsize=8)
def _meanings(groups: tuple[tuple[str, ...], ...]) -> dict[str, str]:
    """Groups that share a name are one."""
    members: dict[str, set[str]] = {}
    for group in ([*map(fold, names)] for names in groups):
        joined = set(group).union(*(members.get(name, ()) for name in group))
        members |= dict.fromkeys(joined, joined)
    firsts = {id(group): min(group) for group in {id(group): group for group in members.values()}.values()}
    return {name: firsts[id(group)] for name, group in members.items() if len(group) > 1}
