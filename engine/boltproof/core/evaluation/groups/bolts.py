"""The bolts of a group with their loads, wherever those come from."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.run import Finding
from boltproof.core.expressions.runtime import Unknown
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.units.quantity import Span

if TYPE_CHECKING:
    from boltproof.core.evaluation.forces.ranking import Ranking
    from boltproof.core.evaluation.groups.judge import Job


@dataclass(frozen=True, eq=False)
class Bolt:
    """`loads` are the document's cases as this bolt has them.

    Both mappings go by the key of a field in them: to the key of the value that it came from, and to why it is unknown.
    """

    name: str
    loads: list[LoadCase]
    x: float | None = None
    y: float | None = None
    origins: Mapping[str, str] = field(default_factory=dict)
    unknown: Mapping[str, Unknown] = field(default_factory=dict)

    def weight(self, row: int) -> float:
        """How hard a case loads it, for telling bolts apart that no check does."""
        return round(math.hypot(max(self.pull(row), 0.0), self.shear(row)), 3)

    def pull(self, row: int) -> float:
        load = self.loads[row].axial_per_bolt
        return (load and load.max) or 0.0

    def shear(self, row: int) -> float:
        return round(abs(_far_end(self.loads[row].transverse_per_bolt) or 0.0), 3)

    def loads_in(self, row: int) -> tuple[float | None, float | None, float | None]:
        """The axial load, the transverse load and its direction, as a `GroupBolt` holds them."""
        case = self.loads[row]
        across, x, y = map(_far_end, (case.transverse_per_bolt, case.transverse_x, case.transverse_y))
        direction = math.degrees(math.atan2(y or 0.0, x or 0.0)) if x or y else None
        return case.axial_per_bolt.max if case.axial_per_bolt else None, across and abs(across), direction


class Found(NamedTuple):
    """A finding of one of the chosen packs, and the name of its bolt."""

    pack: Pack
    finding: Finding
    bolt: str


class Bolts(NamedTuple):
    """The bolts to judge one by one. A source that has swept all its bolts in a faster way can leave most out.

    It keeps the governing bolt, the worst of each gap, and those with the highest and the lowest figures to deliver.
    It gives what it has `found` worst on the others, and the `ranking` of all. `other` loads one by name.
    """

    to_judge: Sequence[Bolt]
    found: Sequence[Found] = ()
    ranking: "Ranking | None" = None
    other: Callable[[str], Bolt] | None = None


Source = Callable[[Document, "Job", Approvals], Bolts]
"""It is asked again where a preload or a torque is tried on all bolts. The document then differs in that alone."""


def _far_end(load: Span | None) -> float | None:
    return max((end for end in reversed(load or ()) if end is not None), key=abs, default=None)
