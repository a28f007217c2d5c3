"""Which fields of a document the chosen packs use, for starters, workbooks and forms."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from boltproof.assist.authoring.examples import Example, examples_in
from boltproof.core.evaluation import binding
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.expressions.types import Expr, nodes_in
from boltproof.core.packs.definitions import TableDef
from boltproof.core.packs.plan import Plan, without_range_end
from boltproof.core.packs.tables import row_cells
from boltproof.inputs.joint.document import joint_from_data
from boltproof.inputs.joint.model import FORMAT
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.tree import scalars


def all_fields(packs: Sequence[Pack]) -> FieldInfo:
    """Every field of the document, with a company's own under `extra`. Raises InputError if there can be none."""
    return binding.fields_for(packs)


def fields_for(packs: Sequence[Pack]) -> FieldInfo:
    """The paperwork, and the fields that these packs can read. A part's pack declares no field but for its own use."""
    read = frozenset().union(*(_declared(pack) if pack.subjects else pack.reads for pack in packs))
    if any(pack.declarations.sharing for pack in packs):  # it reads the bolts' places, however they are given
        read |= {path for path, _ in all_fields(packs).leaves() if path.startswith("pattern.")}

    def kept(info: FieldInfo, path: str) -> FieldInfo:
        children = {}
        for name, child in info.children.items():
            inner = child if path + name in PAPERWORK else kept(child, f"{path}{name}.")
            if inner.children or (child.scalar and path + name in read) or path + name in PAPERWORK:
                children[name] = inner
        if info.is_list and children and "name" in info.children:
            children = {"name": info.children["name"]} | children
        return replace(info, children=children)

    return kept(all_fields(packs), "")


def usual_fields(packs: Sequence[Pack]) -> list[str]:
    """The paths, without list positions, that an ordinary document needs, in the document's order.

    They are those of each pack's example that is marked `starter`, or else of its first, and a company's own fields.
    """
    usual = {"id", "title", "loads.name"}.union(*map(_usual, packs))
    for sharing in filter(None, (pack.declarations.sharing for pack in packs)):
        usual -= {f"loads.{name}" for name in sharing.takes}
        usual |= {f"loads.{name}.{axis}" for name in ("force", "at") for axis in "xyz"}
    return [path for path, _ in fields_for(packs).leaves() if path in usual or "extra" in path.split(".")]


def known_names(packs: Sequence[Pack]) -> dict[str, list[str]]:
    """For each text field that is looked up in a table, the first name of each row."""
    names: dict[str, dict[str, None]] = {}
    for pack in packs:
        plan = pack.program.plan
        for identifier, n, path in dict.fromkeys(_looked_up(plan)):
            behind = pack.resolved.rests_on([identifier])
            for table in (each for each in pack.resolved.items.values() if each.id in behind):
                assert isinstance(table, TableDef)
                cells = (row_cells(table, row)[n].partition("|")[0].strip() for row in table.rows)
                names.setdefault(path, {}).update(dict.fromkeys(cells))
    return {path: list(found) for path, found in names.items()}


@lru_cache(maxsize=32)
def starter_examples(pack: Pack) -> list[Example]:
    """One for the pack and for each that it extends."""
    by_pack = (examples_in(each.files) for each in pack.resolved.line)
    return [next((each for each in found if each.spec.starter), found[0]) for found in by_pack if found]


def _declared(pack: Pack) -> list[str]:
    return [path for path, _ in pack.fields.leaves()]


@lru_cache(maxsize=32)
def _usual(pack: Pack) -> set[str]:
    firsts = starter_examples(pack)
    paths = [
        ".".join(step for step in where if isinstance(step, str)) for e in firsts for where, _ in scalars(e.joint.tree)
    ]
    if not firsts and pack.subjects:
        paths = _declared(pack)
    elif not firsts:
        empty = joint_from_data({"format": FORMAT, "id": "-", "loads": [{}], "clamp": {"parts": [{}]}})
        outcomes = (finding.outcome[0] for finding in judge(empty, [pack], datetime.date.today()).findings)
        missing = (path for outcome in outcomes if isinstance(outcome, Unknown) for path in outcome.missing)
        paths = [path.replace(".1.", ".") for path in missing]
    bare = map(without_range_end, paths)
    return {path for path in bare if path.partition(".")[0] not in PAPERWORK}


def _looked_up(plan: Plan) -> Iterator[tuple[str, int, str]]:
    """The table, the key's position and the field, for each look-up by a text field."""
    waiting = [choice.expr for step in plan.values.values() for choice in step.choices]
    waiting += [clause for rule in plan.rules for clause in rule.clauses]
    for expr in nodes_in(waiting):
        if expr.op in ("lookup", "listed"):
            for n, key in enumerate(expr.args):
                yield from ((expr.data[0].id, n, path) for path in _text_fields(plan, key))


def _text_fields(plan: Plan, expr: Expr) -> Iterator[str]:
    if expr.op == "slot" and expr.type.kind == "text":
        step = plan.values.get(expr.data)
        for each in [choice.expr for choice in step.choices] if step else [expr]:
            if each.op == "slot" and each.data.path and not each.type.choices:
                yield each.data.id
