"""Applies a pack's `set`, `disable`, `replace` and `add_rows` to what it inherits, and records each as a departure."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar, cast

from boltproof.common.errors import Fault
from boltproof.common.names import fold, suggestion
from boltproof.core.packs.built_in import came_later, first_rows, most_senior
from boltproof.core.packs.define import Author, blaming, collecting
from boltproof.core.packs.definitions import (
    Definition,
    Item,
    ParameterDef,
    Provenance,
    Resolved,
    Row,
    RuleDef,
    TableDef,
    ValueDef,
)
from boltproof.core.packs.direction import KEEPS_COMPLIANCE, departure, direction
from boltproof.core.packs.files import Place
from boltproof.core.packs.model import ChangeSpec, ReplaceSpec, RowsSpec, SetSpec
from boltproof.core.packs.naming import names_in, vocabulary_of_base
from boltproof.core.packs.tables import row_cells
from boltproof.core.result import Citation, Departure, Severity
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.reading.fields import describe_model

D = TypeVar("D", bound=Definition)
_WORDS = {
    ParameterDef: "parameter",
    ValueDef: "value",
    TableDef: "table",
    RuleDef: "rule",
    Definition: "rule or parameter",
}


def find_target(pack: Resolved, target: str, kind: type[D], place: Place) -> D:
    """The definition with this id, or with this bare name if only one pack has it. A rule goes before a value."""
    ids = [target] if "/" in target else [f"{owner}/{target}" for owner in (*pack.ancestors, pack.id)]
    named: list[Definition] = [pack.rules[n] for n in most_senior([n for n in ids if n in pack.rules], "rules")]
    named += [pack.items[n] for n in most_senior([n for n in ids if n in pack.items], "items")]
    found = [each for each in named if isinstance(each, kind)]
    if len(found) > 1:  # a rule that a built-in pack gained does not take over from a value of that name
        found = [each for each in found if not (isinstance(each, RuleDef) and came_later(each.id, "rules"))] or found
    if len({each.id for each in found}) > 1:
        raise place.refusal(f'more than one pack has "{target}". Write {" or ".join(each.id for each in found)}.')
    if not found:
        everything: list[Definition] = [*pack.rules.values(), *pack.items.values()]
        known = [each.id if "/" in target else each.name for each in everything if isinstance(each, kind)]
        what = f"a {_WORDS[type(named[0])]}, not a" if named else "not a known"
        raise place.refusal(f'"{target}" is {what} {_WORDS[kind]}. {suggestion(target, known)}')
    return found[0]


def apply_changes(pack: Resolved, author: Author, faults: list[Fault]) -> dict[tuple[type, str], Place]:
    """Returns the place of each change, by the kind and id of its target."""
    spec, places = pack.files.spec, dict[tuple[type, str], Place]()
    sections: Iterable[tuple[Any, dict[str, Any], Callable[..., tuple[Any, str, str]]]] = (
        ("set", spec.set, _set),
        ("disable", spec.disable, _disable),
        ("replace", spec.replace, _replace),
        ("add_rows", spec.add_rows, _add_rows),
    )
    for section, changes, apply in sections:
        for target, change in changes.items():
            place = Place(pack.files.source, (section, target))
            with collecting(faults):
                old = find_target(pack, target, _kind(section, change), place)
                if old.pack == pack.id:
                    raise place.refusal(f'"{target}" is this pack\'s own. Change it where it is defined.')
                if (type(old), old.id) in places:
                    raise place.refusal(
                        f'this pack changes "{old.id}" twice, so one change would have no effect. Keep one.'
                    )
                if isinstance(old, RuleDef) and old.disabled:
                    raise place.refusal(
                        f'"{old.id}" is already disabled by a parent, so this has no effect. Remove it.'
                    )
                new, before, after = apply(old, change, author, place)
                new = replace(new, changed_by=(*old.changed_by, pack.id))
                if isinstance(new, TableDef) and _overrides(pack, new):
                    new = replace(new, overrides=new.overrides | {pack.id})
                if isinstance(old, RuleDef) and old.severity == "mandatory":
                    new = replace(new, is_relaxed=old.is_relaxed or direction(old, new) not in KEEPS_COMPLIANCE)
                cast(dict[str, Item | RuleDef], pack.rules if isinstance(new, RuleDef) else pack.items)[old.id] = new
                places[type(old), old.id] = place
                kind = section.replace("_", "-")
                nearest = next((each.id for each in reversed(pack.ancestors.values()) if old.id in each.items), "")
                way = departure(old, new, nearest)
                pack.departures.append(Departure(old.id, old.title, kind, way, before, after, change.reason, pack.id))
    return places


def _kind(section: str, change: Any) -> type[Definition]:
    if section == "replace":
        return ValueDef if change.formula or change.cases else RuleDef
    return {"set": ParameterDef, "disable": RuleDef, "add_rows": TableDef}[section]


def _own(author: Author, reason: str, citation: Citation | None = None) -> Provenance:
    """A changed item is the changing pack's: the base's citation and standing no longer vouch for it."""
    return Provenance(citation or Citation(author.spec.title, edition=author.spec.version), note=reason)


def _set(old: ParameterDef, change: SetSpec, author: Author, place: Place) -> tuple[ParameterDef, str, str]:
    with blaming(place.at("value")):
        value = replace(old.scalar, least=old.least, most=old.most).read(change.value)
    new = replace(old, value=value, text=change.value, provenance=_own(author, change.reason))
    return new, old.text, new.text


def _disable(old: RuleDef, change: ChangeSpec, author: Author, place: Place) -> tuple[RuleDef, str, str]:
    return replace(old, disabled=f"Disabled by {author.spec.id}: {change.reason}"), old.text, "not checked"


def _replace(old: ValueDef | RuleDef, change: ReplaceSpec, author: Author, place: Place) -> tuple[Any, str, str]:
    author = replace(author, names=replace(author.names, prefer=old.pack))
    provenance = _own(author, change.reason, author.citation(change.cite, place))
    new: ValueDef | RuleDef
    if isinstance(old, ValueDef):
        branches = author.branches(change, place, provenance, old.each[0] if old.each else "")
        new = replace(old, branches=branches, provenance=provenance)
    else:
        new = replace(
            old,
            require=author.formula(change.require, place.at("require")) or old.require,
            when=author.formula(change.when, place.at("when")) or old.when,
            severity=cast(Severity, change.severity or old.severity),
            provenance=provenance if change.require or change.cite else old.provenance,
        )
    return new, old.text or "as stated in the document", new.text


def _add_rows(old: TableDef, change: RowsSpec, author: Author, place: Place) -> tuple[TableDef, str, str]:
    rows = tuple(Row(place.at("rows", n), cells, author.spec.id) for n, cells in enumerate(change.rows))
    for row in rows:
        with blaming(row.place):
            row_cells(old, row)
    new = replace(old, rows=(*_without_later_names(old, rows), *rows))
    headings = [key.name for key in old.spec.keys] + list(old.spec.columns)
    spelt = (", ".join(f"{h} {c}" for h, c in zip(headings, row_cells(new, row), strict=True) if c) for row in rows)
    return new, "no such row", "; ".join(spelt)


def _without_later_names(table: TableDef, added: Sequence[Row]) -> Iterator[Row]:
    """The table's rows, less the names that a built-in pack gained after a company could have added them."""
    first = first_rows(table.id) if table.spec.keys[0].match in (None, "name") else None
    taken = set[str]()
    if first is not None:
        taken = names_in(table, added) - names_in(table, [Row(table.place, cells) for cells in first])
    for row in table.rows:
        if not taken or row.added_by:
            yield row
        else:
            key, *rest = row_cells(table, row)
            if kept := [name for name in key.split("|") if fold(name) not in taken]:
                yield row._replace(cells=["|".join(kept), *rest])


def _overrides(pack: Resolved, table: TableDef) -> bool:
    """Whether the pack's added rows give a figure for a name that a base knows from any table, in any spelling."""
    added = [row for row in table.rows if row.added_by == pack.id]
    typed = [name for row in added for name in (row_cells(table, row)[0] or "").split("|")]
    tables = [each for each in pack.items.values() if isinstance(each, TableDef) and each.otherwise]
    chains = [chain for each in tables if table.id in (chain := pack.rests_on([each.id]))]
    linked = (cast(TableDef, pack.items[other]) for other in set().union(*chains) - {table.id})
    if any(
        names_in(table, added) & names_in(other, [r for r in other.rows if r.added_by != pack.id]) for other in linked
    ):
        return True
    bases = [vocabulary_of_base(base) for base in pack.ancestors.values()]
    families = [family for base in bases for family in base.families.values() if table.id in family.tables]
    if not families and pack.ancestors[table.pack].files.has_built_in_id:
        return not names_in(table, added).isdisjoint(_words_of(pack.ancestors[table.pack]))
    return any(family.find(name) for family in families for name in typed)


def _words_of(base: Resolved) -> Iterator[str]:
    """What the base itself looks a table up by: a choice in the document, or a word that another table gives."""
    choices = (info.scalar.choices for _, info in describe_model(Joint).leaves() if info.scalar)
    yield from (fold(choice) for each in choices for choice in each)
    for table in (each for each in base.items.values() if isinstance(each, TableDef)):
        for n, unit in enumerate(table.spec.columns.values(), len(table.spec.keys)):
            yield from names_in(table, table.rows, n) if unit == "text" else ()
