"""What one pack's run on one joint leaves behind."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from boltproof.core.evaluation.pack import Pack
from boltproof.core.expressions.runtime import arithmetic_fault, finite
from boltproof.core.expressions.types import CASES, Expr, Slot
from boltproof.core.packs.outcome import Outcome
from boltproof.core.packs.plan import RuleStep
from boltproof.core.result import Status, Verdict

if TYPE_CHECKING:
    from boltproof.core.packs.specialise import Shape

T = TypeVar("T")


class Finding(NamedTuple):
    """One rule in one case. `row` is the case's position, and `outcome` holds the numbers in base units."""

    step: RuleStep
    row: int
    case: str | None
    status: Status
    outcome: Outcome

    @property
    def rule(self) -> str:
        return self.step.definition.id

    @property
    def utilisation(self) -> float | None:
        return self.outcome[1]

    @property
    def is_gap(self) -> bool:
        """It stands for something that no rule answered, so the run has no slot for it."""
        return self.step.slot.index < 0

    @property
    def is_mandatory(self) -> bool:
        return self.step.definition.severity == "mandatory"


class Instance(NamedTuple):
    """A slot, in one case and for one item where it has those."""

    slot: Slot
    row: int = 0
    item: int = 0


class Where(NamedTuple):
    """The current case, and the position in each open loop."""

    row: int = 0
    positions: tuple[int, int] = (0, 0)

    def instance(self, expr: Expr) -> Instance:
        """What a node that reads a slot reads here."""
        slot = expr.data
        return Instance(slot, self.row if slot.per_case else 0, self.positions[expr.loop] if slot.over else 0)

    def within(self, loop: Expr, n: int) -> "Where":
        """The place of a loop's item."""
        if loop.data[1].path == CASES:
            return self._replace(row=n)
        return self._replace(positions=(n, self.positions[1]) if loop.loop == 0 else (self.positions[0], n))


@dataclass(slots=True)
class Run:
    """The joint's slots, each case's, and the fields of each finding. `gaps` are what no rule of any pack answered."""

    pack: Pack
    extra: dict[str, Any]
    as_of: float
    slots: list[Any]
    rows: list[list[Any]]
    shape: "Shape | None"
    found: list[tuple[RuleStep, int, str | None, Status, Outcome]] = field(default_factory=list)
    gaps: list[Finding] = field(default_factory=list)
    verdict: Verdict = "incomplete"
    origins: Mapping[str, str] = field(default_factory=dict)
    """By the key of a field that the document does not state, that of the calculated value that stands in it."""
    listed: frozenset[int] | None = None
    """The cases whose values a result lists, where they are too many to list them all."""
    _kept: dict[Any, Any] = field(default_factory=dict)

    @property
    def findings(self) -> list[Finding]:
        return [*map(Finding._make, self.found), *self.gaps]

    def per_shape(self, make: Callable[["Run"], T]) -> T:
        """What `make` gives, worked out once for all joints of this shape. It may read only what they share."""
        kept = self.shape.kept if self.shape else self._kept
        if (found := kept.get(make)) is None:
            found = kept[make] = make(self)
        return found

    def once(self, make: Callable[["Run", str], T], about: str) -> T:
        """What `make` gives, worked out once for this run."""
        if (found := self._kept.get((make, about))) is None:
            found = self._kept[make, about] = make(self, about)
        return found

    def settled(self, expr: Expr, where: Where) -> Any:
        """What `evaluate` gives in every joint of this shape, or None if each must be asked."""
        return self.shape.settles(expr, (where.row, *where.positions)) if self.shape else None

    def value_of(self, instance: Instance) -> Any:
        slot, row, item = instance
        value = (self.rows[row] if slot.per_case else self.slots)[slot.index]
        return value[item] if slot.over else value

    def evaluate(self, expr: Expr, where: Where) -> Any:
        """One part of a formula, once more, from the slots as the run left them."""
        row, (first, second) = where
        if (op := expr.op) == "constant":
            return expr.data
        if op == "slot":
            slot = expr.data
            value = (self.rows[row] if slot.per_case else self.slots)[slot.index]
            return value[second if expr.loop else first] if slot.over else value
        probe = self.pack.program.probe(expr)
        try:
            found = probe(self.slots, self.rows[row], self.rows, self.as_of, first, second)
            return found if found.__class__ is bool else finite(found)
        except (ArithmeticError, ValueError) as error:
            return arithmetic_fault(error, "a condition")
