"""Takes each bolt's loads from the run of the pack that shares them."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from boltproof.common.resources import resource_folder
from boltproof.core.evaluation.groups.bolts import Bolt
from boltproof.core.evaluation.pack import Pack, load_pack
from boltproof.core.evaluation.run import Instance, Run, Where
from boltproof.core.evaluation.terms import key_of
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.packs.files import Place
from boltproof.core.packs.plan import ValueStep
from boltproof.core.packs.sharing import Sharing
from boltproof.core.result import LoadPoint, Point
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.pattern import Pattern
from boltproof.inputs.reading.tree import read_tree
from boltproof.inputs.units.quantity import Span

_DIGITS = 6
"""Of a newton. What statics leaves of a load that should be zero would else ask for a check of slip or compression."""


def sharer_among(packs: Sequence[Pack], document: Document) -> Pack:
    sharers = [pack for pack in packs if pack.declarations.sharing]
    if len(sharers) > 1:
        names = " and ".join(pack.id for pack in sharers)
        raise Place(document.source, ("packs",)).refusal(f"{names} would both share the pattern's loads. Choose one.")
    return sharers[0] if sharers else _usual_sharer()


@cache
def _usual_sharer() -> Pack:
    path = resource_folder("rules") / "defaults" / "sharing.yaml"
    return load_pack(read_tree(path.read_bytes(), str(path)).tree["pack"])


class Shared:
    """A pattern's loads, as the run of a pack that shares them has left them."""

    def __init__(self, run: Run, sharing: Sharing, joint: Joint, pattern: Pattern) -> None:
        self.run, self._sharing, self._joint, self._pattern = run, sharing, joint, pattern
        self.bolts = [self._bolt(n) for n in range(len(pattern.bolts))]

    def handed(self, item: int) -> Iterator[tuple[str, Instance, Instance]]:
        """Each field that the bolt at this position gets in a case, with the values of its two ends."""
        for row in range(len(self._joint.loads)):
            for name, (low, high) in self._sharing.hands.items():
                if high.when is None or self.run.evaluate(high.when, Where(row, (item, 0))) is not False:
                    yield name, Instance(low.slot, row, item), Instance(high.slot, row, item)

    def _bolt(self, item: int) -> Bolt:
        updates: list[dict[str, Span | None]] = [{} for _ in self._joint.loads]
        origins, unknown = {}, {}
        for name, low, high in self.handed(item):
            ends: list[float | None] = []
            for end, instance in (("min", low), ("max", high)):
                key, value = f"loads.{low.row + 1}.{name}.{end}", self._value(instance)
                origins[key] = key_of(self.run, instance)
                if isinstance(value, Unknown):
                    unknown[key] = value
                ends.append(None if key in unknown else round(value, _DIGITS) + 0.0)
            updates[low.row][name] = Span(*ends)
        taken = dict.fromkeys(self._sharing.takes)
        cases = zip(self._joint.loads, updates, strict=True)
        loads = [case.model_copy(update=taken | update) if update else case for case, update in cases]
        placed = self._pattern.bolts[item]
        return Bolt(placed.name or "", loads, placed.x, placed.y, origins, unknown)

    def _value(self, instance: Instance) -> Any:
        """Nothing is handed over outside the pack's scope."""
        gates = (self.run.slots[step.slot.index] for step in self.run.pack.program.plan.scope)
        return next((gate for gate in gates if gate is not True), self.run.value_of(instance))

    def _drawn(self, role: str, row: int = 0) -> Any:
        step: ValueStep = self._sharing.drawing[role]
        return self.run.value_of(Instance(step.slot, row))

    def _point(self, row: int, *roles: str) -> Point | None:
        found = [self._drawn(role, row) for role in roles]
        return Point(*found) if all(isinstance(each, float) for each in found) else None

    def centroid(self) -> Point | None:
        return self._point(0, "centroid_x", "centroid_y")

    def load_points(self) -> Iterator[LoadPoint]:
        for row, (name, case) in enumerate(zip(self._joint.case_names, self._joint.loads, strict=True)):
            if case.force and (point := self._point(row, "load_x", "load_y", "load_z")):
                yield LoadPoint(name, point)

    def tilting_edge(self) -> tuple[Point, ...]:
        """Two points on it, if some case tilts about it."""
        if not any(self._drawn("tilts", row) is True for row in range(len(self._joint.loads))):
            return ()
        return tuple(Point(x, y) for x, y in self._pattern.edge_points())
