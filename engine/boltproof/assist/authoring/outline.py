"""A resolved pack laid out for reading, with each item's origin. The terminal, the rule book and the diff share it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from boltproof.common.names import fold
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs
from boltproof.core.evaluation.pedigree import corrections_of, later_corrections
from boltproof.core.evaluation.summary import summarise_pack
from boltproof.core.packs.built_in import built_in_packs
from boltproof.core.packs.definitions import Definition, ParameterDef, Provenance, Resolved, RuleDef, TableDef, ValueDef
from boltproof.core.packs.model import CorrectionSpec
from boltproof.core.packs.naming import names_in
from boltproof.core.packs.specs.guards import DemandSpec, ExcuseSpec, ModeSpec, RangeSpec, RefusalSpec
from boltproof.core.packs.subject import document_fields
from boltproof.core.packs.tables import row_cells
from boltproof.core.result import PackSummary
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.units.display import format_quantity
from boltproof.inputs.units.table import from_base

Kind = Literal["rule", "parameter", "value", "table", "input", "field", "scope", "guard"]
KINDS: dict[Kind, str] = {
    "scope": "Scope", "rule": "Rules", "parameter": "Parameters", "input": "Fields of the document",
    "field": "Company fields", "value": "Values", "table": "Tables", "guard": "What is refused, and what needs a check",
}  # fmt: skip


@dataclass(frozen=True)
class Entry:
    """`facts` decide results, and `remarks` only explain. A table's first row holds its headings."""

    kind: Kind
    id: str
    title: str
    origin: str
    facts: dict[str, str]
    remarks: dict[str, str]
    rows: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class Outline:
    """`corrections` are by pack: those that each lists, and for an earlier version, those made since."""

    summary: PackSummary
    entries: tuple[Entry, ...]
    corrections: dict[str, list[CorrectionSpec]]

    def of_kind(self, kind: Kind) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind == kind]


def list_packs() -> tuple[Pack, ...]:
    """The built-in packs: those for bolted joints, and then the others by subject."""
    return tuple(sorted(load_packs(built_in_packs()), key=lambda pack: pack.subjects))


def outline_pack(pack: PackChoice) -> Outline:
    (loaded,) = load_packs([pack])
    resolved = loaded.resolved
    entries = [
        *_scope(resolved),
        *(_entry(resolved, each) for each in (*resolved.rules.values(), *resolved.items.values())),
    ]
    entries += _fields(loaded)
    entries += {entry.id: entry for entry in _guards(resolved, loaded.fields)}.values()
    listed = {each.id: corrections_of(each.files) + later_corrections(each.files) for each in resolved.line}
    corrections = {name: found for name, found in listed.items() if found}
    return Outline(summarise_pack(loaded, "incomplete"), tuple(entries), corrections)


def _scope(pack: Resolved) -> Iterator[Entry]:
    counts: dict[str, int] = {}
    for owner, formula, text in pack.scope:
        counts[owner] = counts.get(owner, 0) + 1
        yield Entry("scope", f"{owner}/scope-{counts[owner]}", text, owner, {"require": formula.text}, {})


def _guards(pack: Resolved, fields: FieldInfo) -> Iterator[Entry]:
    """One entry for each field or way to fail, with all that the pack says of it, and one for each policy."""
    said: dict[str, dict[str, list[str]]] = {}
    origins: dict[str, str] = {}
    for owner, spec, formula, _ in pack.guards:
        text = formula.text if formula else "always"
        if isinstance(spec, RangeSpec):
            subjects, label, text = [spec.field], "range", spec.text
        elif isinstance(spec, RefusalSpec):
            subjects, label = [spec.field], "refused unless"
        elif isinstance(spec, ExcuseSpec):
            subjects, label, text = spec.what, "cannot matter", f"{text}: {spec.because}"
        else:
            subjects, label = [spec.field if isinstance(spec, DemandSpec) else spec.id], "needs a check"
        for subject in subjects:
            said.setdefault(subject, {}).setdefault(label, []).append(text)
            origins.setdefault(subject, owner)
    titles = {path: info.title for path, info in fields.leaves()}
    titles |= {guard.spec.id: guard.spec.title for guard in pack.guards if isinstance(guard.spec, ModeSpec)}
    for subject, texts in said.items():
        facts = {label: "; ".join(dict.fromkeys(each)) for label, each in texts.items()}
        yield Entry("guard", subject, titles.get(subject, subject), origins[subject], facts, {})
    for each in pack.line:
        if policy := each.files.spec.attestations:
            facts = {"max age": _days(policy.max_age), "checked elsewhere": "forbidden" * (policy.elsewhere is False)}
            yield Entry("guard", f"{each.id}/attestations", "Limits on attestations", each.id, _filled(facts), {})
        if signing := each.files.spec.sign_off:
            facts = {"roles": ", then ".join(signing.roles), "different people": "yes" * bool(signing.different_people)}
            yield Entry("guard", f"{each.id}/sign-off", "Who must sign", each.id, _filled(facts), {})


def _days(time: float | None) -> str:
    return f"{from_base(time, 'day'):g} days" if time else ""


def _entry(pack: Resolved, definition: Definition) -> Entry:
    origin = definition.pack + (f" (from {definition.library})" if definition.library else "")
    origin += "".join(f", changed by {changer}" for changer in definition.changed_by)
    locks = (lock for lock in pack.locks if lock.target.id == definition.id and type(lock.target) is type(definition))
    facts = {"locked": "; ".join(f"{lock.text}, by {lock.by}" for lock in locks)}
    remarks, rows = _provenance(definition.provenance), []
    kind: Kind = "table"
    if isinstance(definition, RuleDef):
        kind, facts = "rule", _rule(definition) | facts
        remarks = {"reason": definition.reason, "if it fails": definition.advice} | remarks
    elif isinstance(definition, ParameterDef):
        kind, facts = "parameter", {"value": definition.text, "tighter": definition.tighter} | facts
        remarks = {"symbol": definition.symbol, "choices": ", ".join(definition.scalar.choices)} | remarks
    elif isinstance(definition, ValueDef):
        kind, facts = "value", _value(definition) | facts
        remarks = {"symbol": definition.symbol, "unit": definition.unit} | remarks | _branch_remarks(definition)
    elif isinstance(definition, TableDef):
        rows = list(_rows(definition))
        facts |= {"otherwise": _fallbacks(definition), "synonyms": "; ".join(_synonyms(definition))}
    return Entry(kind, definition.id, definition.title, origin, _filled(facts), _filled(remarks), tuple(rows))


def _provenance(provenance: Provenance) -> dict[str, str]:
    citation, standing, reading, note = provenance
    return {"source": str(citation or ""), "standing": standing or "", "our reading": reading, "note": note}


def _rule(rule: RuleDef) -> dict[str, str]:
    return {
        "disabled": rule.disabled,
        "require": rule.require.text if rule.require else "attested by a person",
        "when": rule.when.text if rule.when else "",
        "severity": rule.severity,
        "answers": ", ".join(rule.answers),
        "max age": _days(rule.max_age),
        "waivable": "" if rule.waivable else "no",
    }


def _value(value: ValueDef) -> dict[str, str]:
    facts = {
        "for": f"{value.each[0]} in {'.'.join(value.each[1])}" if value.each else "",
        "when": value.when.text if value.when else "",
        "if stated": ".".join(value.stated),
    }
    for n, branch in enumerate(value.branches, 1):
        label = f"case {n}" if len(value.branches) > 1 else "formula"
        facts[label] = branch.formula.text + (f", when {branch.when.text}" if branch.when else "")
    return facts


def _branch_remarks(value: ValueDef) -> dict[str, str]:
    """What a case says beyond what the value as a whole says."""
    whole, remarks = _provenance(value.provenance), dict[str, str]()
    for n, branch in enumerate(value.branches, 1):
        own = _provenance(branch.provenance) | {"assumes": branch.assumption, "basis": branch.basis}
        prefix = f"case {n}: " if len(value.branches) > 1 else ""
        remarks |= {prefix + name: text for name, text in own.items() if text != whole.get(name)}
    return remarks


def _fallbacks(table: TableDef) -> str:
    return "; ".join(
        each.table + "".join(f", {theirs} as {ours}" for theirs, ours in each.words.items())
        for each in table.spec.otherwise
    )


def _synonyms(table: TableDef) -> Iterator[str]:
    for n, key in enumerate(table.spec.keys):
        if key.synonyms:
            own = names_in(table, table.rows, n)
            yield from (" = ".join(group) for group in table.synonyms[key.synonyms] if own & set(map(fold, group)))


def table_headings(table: TableDef) -> tuple[str, ...]:
    keys = [
        key.name + (f" [{' '.join(filter(None, (key.unit, key.match)))}]" if key.match else "")
        for key in table.spec.keys
    ]
    columns = [
        name if unit in ("number", "text", "flag") else f"{name} [{unit}]" for name, unit in table.spec.columns.items()
    ]
    return (*keys, *columns)


def _rows(table: TableDef) -> Iterator[tuple[str, ...]]:
    yield (*table_headings(table), *["added by"] * bool(table.changed_by))
    for row in table.rows:
        yield (*(cell or "" for cell in row_cells(table, row)), *[row.added_by] * bool(table.changed_by))


def _fields(pack: Pack) -> Iterator[Entry]:
    """All that the pack and its ancestors declare. A field's origin is the first of them whose documents have it."""
    line = [(each.id, dict(document_fields([each]).leaves())) for each in pack.resolved.line]
    for path, info in pack.fields.leaves():
        steps = path.split(".")
        if "extra" in steps or (pack.subjects and steps[0] not in PAPERWORK and path != "loads.name"):
            origin = next(name for name, leaves in line if path in leaves)
            top = pack.fields.children["extra"].children[steps[1]] if steps[0] == "extra" else None
            is_listed = (top or pack.fields.children[steps[0]]).is_list
            above = path.rpartition(".")[0].removesuffix(".extra")
            facts = _filled(_field(info) | {"for each item of": above * is_listed})
            kind: Kind = "field" if "extra" in steps else "input"
            yield Entry(kind, path, info.title, origin, facts, _filled({"help": info.description}))


def _field(info: FieldInfo) -> dict[str, str]:
    facts = {}
    if scalar := info.scalar:
        facts = {"type": scalar.kind, "unit": scalar.unit, "choices": ", ".join(scalar.choices)}
        bounds = {"min": scalar.least, "max": scalar.most}
        facts |= {
            end: format_quantity(from_base(n, scalar.unit), scalar.unit) for end, n in bounds.items() if n is not None
        }
    return facts


def _filled(texts: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text}
