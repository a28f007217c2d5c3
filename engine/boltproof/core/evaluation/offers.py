"""Reads from a run the figures that its pack declares for a deliverable."""

from typing import NamedTuple

from boltproof.core.evaluation.run import Run
from boltproof.core.evaluation.terms import item_key
from boltproof.core.packs.declarations import Delivery
from boltproof.core.packs.plan import ValueStep
from boltproof.core.result import DELIVERED_IN, Basis, Figure, Kind
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.units.table import from_base


class Offer(NamedTuple):
    """One pack's figures in base units, in one load case if they depend on it."""

    run: Run
    kind: Kind
    row: int
    case: str | None
    low: float | None
    high: float | None
    setting: float | None
    target: float | None

    @property
    def delivery(self) -> Delivery:
        return self.run.pack.declarations.deliveries[self.kind]

    @property
    def figures(self) -> tuple[float | None, ...]:
        """Rounded, so that equal ones compare as equal."""
        return tuple(each and round(each, 3) for each in (self.low, self.high, self.setting, self.target))

    def figure(self, low: float | None, high: float, basis: Basis) -> Figure:
        run, kind, row, case = self[:4]
        unit, pack = DELIVERED_IN[kind], run.pack.id
        keys = {item_key(pack, step.slot, row, 0, ""): None for step in self.delivery.steps if number(run, step, row)}
        return Figure(None if low is None else from_base(low, unit), from_base(high, unit), basis, pack, case, (*keys,))


def offers(joint: Joint, runs: list[Run], kind: Kind) -> list[Offer]:
    found = []
    for run in runs:
        delivery = run.pack.declarations.deliveries[kind]
        if delivery.steps:
            cases = joint.case_names if delivery.per_case else ()
            for row, case in enumerate([*cases] or [None]):
                low, high = number(run, delivery.low, row), number(run, delivery.high, row)
                setting, target = number(run, delivery.setting, row), number(run, delivery.target, row)
                found.append(Offer(run, kind, row, case, low, high, setting, target))
    return found


def number(run: Run, step: ValueStep | None, row: int) -> float | None:
    """None where the value is unknown, or is withheld because the joint is outside a scope."""
    if step is None or step.slot.over:
        return None
    found = (run.rows[row] if step.slot.per_case else run.slots)[step.slot.index]
    if not isinstance(found, float) or (run.verdict in ("incomplete", "non-compliant") and _is_outside(run, step)):
        return None
    return found


def _is_outside(run: Run, step: ValueStep) -> bool:
    gates = run.pack.program.plan.scope
    return any(run.slots[gate.slot.index] is not True for gate in gates if gate.condition.pack in step.scopes)
