"""A name that no table knows could be any name, so it never makes a rule `not-applicable`."""

from collections.abc import Sequence

from boltproof.core.evaluation.run import Run, Where
from boltproof.core.evaluation.walk import Visit, walk
from boltproof.core.expressions.runtime import Name, Unknown, because
from boltproof.core.expressions.types import Expr
from boltproof.inputs.joint.stated import Stated

COMPARES_NAMES = ("listed", "==", "!=", "in")


def unknown_names(run: Run, stated: Sequence[Stated], pack: str) -> list[Stated]:
    """The stated names that are in no table of their kind and no formula of this pack, or of its ancestors."""
    vocabulary, families = run.pack.program.plan.vocabulary.of(pack), run.pack.families
    return [
        each
        for each in stated
        if (family := families.get(each.path))
        and family.tables
        and not vocabulary.knows(family, family.read(each.value))
    ]


def names_in_doubt(run: Run, stated: Sequence[Stated]) -> dict[str, list[Stated]]:
    """By pack, the stated names that its rules cannot be trusted with."""
    line = run.pack.resolved.line if run.pack.program.plan.coverage.binds else ()
    return {each.id: names for each in line if (names := unknown_names(run, stated, each.id))}


def doubt(run: Run, when: Expr, row: int, unknown: Sequence[Stated]) -> Unknown | None:
    """Why a condition that came out false cannot be trusted, if such a name decided it."""
    typed = {each.value: each.path for each in unknown}
    for expr, where, _ in walk(run, [Visit(when, Where(row))], lambda slot: slot.type.kind == "flag"):
        if expr.op in COMPARES_NAMES:
            for name in (run.evaluate(arg, where) for arg in expr.args):
                if isinstance(name, Name) and name.text in typed:
                    cause = name.unknown or f'The pack that sets this rule does not know "{name.text}".'
                    return because(f"{cause} Whether this applies depends on {typed[name.text]}.")
    return None
