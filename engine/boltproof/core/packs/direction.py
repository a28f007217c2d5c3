"""Tells whether one state of a definition is tighter or looser than another."""

import math
from typing import Any

from boltproof.common.names import fold
from boltproof.core.expressions.runtime import TOLERANCE
from boltproof.core.packs.definitions import Definition, ParameterDef, Resolved, RuleDef, TableDef, ValueDef
from boltproof.core.packs.naming import names_in
from boltproof.core.result import Direction

KEEPS_COMPLIANCE: tuple[Direction, ...] = ("unchanged", "tighter", "added")


def direction(old: Definition, new: Definition) -> Direction:
    """Only what can be proved counts as tighter. A new formula is "changed", however it looks."""
    if old is new:
        return "unchanged"
    if isinstance(old, ParameterDef) and isinstance(new, ParameterDef):
        return _parameter(old, new)
    if isinstance(old, RuleDef) and isinstance(new, RuleDef):
        return _rule(old, new)
    if isinstance(old, TableDef) and isinstance(new, TableDef):
        return _table(old, new)
    return "unchanged" if _branches(old) == _branches(new) else "changed"


def departure(old: Definition, new: Definition, base: str) -> Direction:
    """From the pack `base`. To take up a choice that it offers loosens nothing, but only its owner offers it."""
    found = direction(old, new)
    is_offered = isinstance(old, ParameterDef) and old.is_negotiable and old.pack == base
    return "added" if is_offered and found == "looser" else found


def keeps_compliance(base: Resolved, pack: Resolved) -> bool:
    """Whether a joint that meets `pack` also meets `base`."""
    definitions = (*base.items.values(), *base.rules.values())
    return all(departure(old, pack.current(old), base.id) in KEEPS_COMPLIANCE for old in definitions)


def _parameter(old: ParameterDef, new: ParameterDef) -> Direction:
    if old.value is None:
        return "unchanged" if new.value is None else "added"
    if old.scalar.kind != new.scalar.kind or new.value is None:
        return "changed"
    is_number = old.scalar.kind == "number"
    if math.isclose(old.value, new.value, rel_tol=TOLERANCE) if is_number else old.value == new.value:
        return "unchanged"
    if not old.tighter or old.scalar.kind == "choice":
        return "changed"
    return "tighter" if (new.value > old.value) == (old.tighter == "higher") else "looser"


def _rule(old: RuleDef, new: RuleDef) -> Direction:
    if new.disabled:
        return "unchanged" if old.disabled else "disabled"
    if old.disabled or (old.require, old.when) != (new.require, new.when):
        return "changed"
    if old.severity == new.severity:
        return "unchanged"
    return "tighter" if new.severity == "mandatory" else "looser"


def _table(old: TableDef, new: TableDef) -> Direction:
    """Rows under a new name leave every earlier answer as it was. Any others could change one."""
    earlier = {row.added_by for row in old.rows}
    rows = [row for row in new.rows if row.added_by and row.added_by not in earlier]
    if not rows:
        return "unchanged"
    if new.overrides - old.overrides:
        return "changed"
    key, known = old.spec.keys[0], names_in(old, old.rows)
    groups = [set(map(fold, group)) for group in old.synonyms.get(key.synonyms or "", ())]
    known = known.union(*(group for group in groups if group & known))
    return "added" if key.match in (None, "name") and known.isdisjoint(names_in(new, rows)) else "changed"


def _branches(value: Definition) -> list[Any]:
    return [branch[:2] for branch in value.branches] if isinstance(value, ValueDef) else []
