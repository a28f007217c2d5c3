"""A built-in library may take over work that it once left to the pack. A pack that does it itself keeps it."""

from dataclasses import replace

from boltproof.core.expressions.syntax import names, parse
from boltproof.core.packs.definitions import Resolved, ValueDef

_NO = "false"


def as_meant(value: ValueDef, pack: Resolved) -> ValueDef:
    """A flag with `unless_read` is no where a pack that may be older than the flag reads that field itself."""
    if not (field := value.unless_read):
        return value
    older = {each.id for each in pack.line if not each.files.is_recent}
    if value.pack not in older:
        return value
    own = (each for each in (*pack.items.values(), *pack.rules.values()) if each.pack in older and not each.library)
    read = (path for each in own for formula in each.formulas() for path in names(formula.node))
    if not any(path[: len(field)] == field for path in read):
        return value
    last = value.branches[-1]
    no = replace(last.formula, text=_NO, node=parse(_NO))
    return replace(value, branches=(last._replace(when=None, formula=no),))
