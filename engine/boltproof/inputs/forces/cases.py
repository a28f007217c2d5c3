"""Joins the cases of a table of forces with what the document's `loads` say of them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold, suggestion
from boltproof.inputs.forces.table import ForceTable
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.reading.tree import Source
from boltproof.inputs.units.quantity import Span


def with_cases(joint: Joint, table: ForceTable, source: Source) -> tuple[Joint, ForceTable, Source]:
    """The joint with every case of the table, still without forces. An entry with no name holds for all not named.

    The entries keep their positions, and so their lines. The table's cases are put in the same order.
    """
    faults = [*_unclear_names(joint, table.cases, source)]
    if faults:
        raise InputError(faults)
    named = [_meant(case.name, table.cases)[0] if case.name else None for case in joint.loads]
    others = [name for name in table.cases if name not in named]
    if named.count(None) > 1 or (None in named and not others):
        message = "an entry without a name holds for the table's other cases, so there can be only one, and only if"
        at = len(named) - 1 - named[::-1].index(None)
        raise InputError([source.fault(("loads", at), f"{message} a case is left. Name it, or remove it.")])
    usual = named.index(None) if None in named else None
    names = [name or others.pop(0) for name in named] + others
    rest = LoadCase() if usual is None else joint.loads[usual]
    entries = [*joint.loads, *[rest] * len(others)]
    loads = [entry.model_copy(update={"name": name}) for entry, name in zip(entries, names, strict=True)]
    line = source.line(("bolt_forces",) if usual is None else ("loads", usual))
    lines = source.lines | {("loads", n): line for n in range(len(named), len(names)) if line}
    return joint.model_copy(update={"loads": loads}), table.in_order(names), replace(source, lines=lines)


def on_bolt(joint: Joint, table: ForceTable, bolt: int) -> Joint:
    """One of the table's bolts, as a joint whose cases hold its own loads."""
    columns = ([Span(load, load) for load in loads[bolt].tolist()] for loads in table.loads.values())
    updates = (dict(zip(table.loads, own, strict=True)) for own in zip(*columns, strict=True))
    cases = [case.model_copy(update=update) for case, update in zip(joint.loads, updates, strict=True)]
    return joint.model_copy(update={"loads": cases})


def _meant(name: str, cases: Sequence[str]) -> list[str]:
    return [name] if name in cases else _alike(name, cases)


def _alike(name: str, cases: Sequence[str]) -> list[str]:
    return [case for case in cases if fold(case) == fold(name)]


def _unclear_names(joint: Joint, cases: Sequence[str], source: Source) -> Iterator[Fault]:
    """A name that missed its case would leave that case without its temperature or cycles."""
    asked = [(("loads", n, "name"), case.name, _meant) for n, case in enumerate(joint.loads)]
    asked += [(("waivers", n, "case"), waiver.case, _alike) for n, waiver in enumerate(joint.waivers)]
    for place, name, find in asked:
        if name and not (found := find(name, cases)):
            yield source.fault(place, f'"{name}" is not a case of the table of forces. {suggestion(name, cases)}')
        elif name and len(found) > 1:
            yield source.fault(place, f'"{name}" could be "{found[0]}" or "{found[1]}". Rename one in the table.')
