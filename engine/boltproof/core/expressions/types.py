"""Types, and the checked form of an expression."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from boltproof.core.expressions.syntax import ExpressionError, Path
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.table import RATIO, Dimension, describe, parse_unit

CASES: Path = ("loads",)
"""The list of the document whose items are the cases. Formulas read the current one as `case`."""


class Type(NamedTuple):
    """A number without a dimension is the bare 0, which fits any. `unit` is only a preference for display."""

    kind: Literal["number", "text", "flag", "date", "any"]
    dimension: Dimension | None = None
    unit: str = ""
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.kind == "number":
            return describe(self.dimension or RATIO)
        return {"text": "text", "flag": "yes or no", "date": "a date", "any": "unknown"}[self.kind]


NUMBER, TEXT, FLAG, DATE, ANY = Type("number", RATIO), Type("text"), Type("flag"), Type("date"), Type("any")


@lru_cache(maxsize=1024)
def quantity(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension, unit)


def type_of(scalar: Scalar) -> Type:
    if scalar.kind in ("text", "choice"):
        return Type("text", choices=scalar.choices)
    return {"flag": FLAG, "date": DATE}.get(scalar.kind) or quantity(scalar.unit)


def common(first: Type, second: Type, doing: str) -> Type:
    """The type that fits both, for things that are added, compared or chosen between."""
    if "any" in (first.kind, second.kind):
        return second if first.kind == "any" else first
    if first.kind != second.kind or (first.dimension and second.dimension and first.dimension != second.dimension):
        mend = ' Give each number its unit, as in "200 [mm]".' if first.kind == second.kind else ""
        raise ExpressionError(f"cannot {doing} {first} and {second}.{mend}")
    choices = tuple(dict.fromkeys(first.choices + second.choices)) if first.choices and second.choices else ()
    return Type(first.kind, first.dimension or second.dimension, first.unit or second.unit, choices)


@dataclass(frozen=True, eq=False)
class Slot:
    """Where a running pack keeps one input, parameter or value: in each case's row, or in the joint's.

    With `over`, it holds one entry for each item of that list. An input has a `path`, with the role `input`, `given`
    (whether it is stated) or `list` (the positions of a list's items).
    """

    index: int
    type: Type
    role: Literal["input", "given", "list", "item"]
    id: str
    path: Path = ()
    per_case: bool = False
    over: Path = ()

    @property
    def is_extra(self) -> bool:
        """It is a pack's own field, which may be another in a descendant."""
        return self.path[:1] == ("extra",) or self.path[:2] == (*CASES, "extra")


class Expr(NamedTuple):
    """A checked node. `data` is a constant, slot, function name or table; `loop` is the loop that it belongs to."""

    op: str
    type: Type
    args: tuple["Expr", ...] = ()
    data: Any = None
    loop: int = 0


def constant(value: Any) -> Expr:
    return Expr("constant", ANY, data=value)


def nodes_in(exprs: Iterable[Expr]) -> list[Expr]:
    """These expressions and every node within them, the outermost first."""
    nodes = list(exprs)
    for node in nodes:
        nodes += node.args
    return nodes
