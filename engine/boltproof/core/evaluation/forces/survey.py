"""The status and the utilisation of every rule and gap, in every row of a table of forces."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from boltproof.common.progress import tell_progress
from boltproof.core.evaluation.forces.guards import Judged, gaps_of, places_of, refused
from boltproof.core.evaluation.forces.marks import Marks, marks_of
from boltproof.core.evaluation.forces.sweep import Sweep
from boltproof.core.evaluation.judge import Judgement
from boltproof.core.evaluation.unknown_names import names_in_doubt
from boltproof.core.expressions.arrays import KNOWN, Array
from boltproof.core.expressions.types import Slot
from boltproof.inputs.forces.table import ForceTable
from boltproof.inputs.joint.stated import stated_values

ROWS_IN_A_BLOCK = 25_000


class Surveyed(NamedTuple):
    """One pack on all the bolts. `marks` go by the id of their rule.

    `delivered` holds each value that a deliverable takes and that the loads can change, with NaN where it is unknown.
    """

    marks: dict[str, Marks]
    delivered: dict[Slot, Array]


class Survey(NamedTuple):
    packs: list[Surveyed]
    refused: Array
    """For each bolt, whether a pack refuses its loads."""


def survey(table: ForceTable, sample: Judgement, *, guarded: bool = True) -> Survey:
    """`sample` is that of any one of the bolts. Unless it is `guarded`, nothing is refused and no gap is sought."""
    sweeps, stated = [Sweep(run, tuple(table.loads)) for run in sample.runs], stated_values(sample.document.joint)
    places, size = places_of(stated, len(table.cases)), max(ROWS_IN_A_BLOCK // len(table.cases), 1)
    unknown = [names_in_doubt(run, stated) for run in sample.runs]
    counts = [min(size, len(table.bolts) - start) for start in range(0, len(table.bolts), size)]
    blocks: list[list[Surveyed]] = []
    refusals: list[Array] = []
    with np.errstate(all="ignore"):
        for n, count in enumerate(counts):
            loads = {name: each[n * size : n * size + count] for name, each in table.loads.items()}
            judged = []
            for sweep, names in zip(sweeps, unknown, strict=True):
                sweep.load(loads)
                judged.append(Judged(sweep, [*marks_of(sweep, sample.approvals, names)]))
            gaps = gaps_of(judged, places, sample.approvals) if guarded else ([] for _ in judged)
            blocks.append([*map(_surveyed, judged, gaps)])
            found = (refused(sweep, places, loads) for sweep in sweeps if guarded)
            refusals.append(reduce(np.logical_or, found, np.zeros((1, 1), bool)))
            tell_progress("Checking bolts", n * size + count, len(table.bolts))
    return Survey([_joined(each, counts) for each in zip(*blocks, strict=True)], _stacked(refusals, counts))


def _surveyed(judged: Judged, gaps: list[Marks]) -> Surveyed:
    sweep, marks = judged
    steps = (step for each in sweep.run.pack.declarations.deliveries.values() for step in each.steps)
    fields = {step.slot: sweep.arrays.read(step.slot, 0) for step in steps if step.slot in sweep.varying}
    delivered = {slot: np.where(state == KNOWN, data, np.nan) for slot, (data, state) in fields.items()}
    return Surveyed({each.step.definition.id: each for each in (*marks, *gaps)}, delivered)


def _joined(blocks: Sequence[Surveyed], counts: list[int]) -> Surveyed:
    marks = {}
    for rule, step in {rule: each.step for block in blocks for rule, each in block.marks.items()}.items():
        absent = Marks(step, np.full((1, 1), -1, np.int8))
        _, *parts = zip(*(block.marks.pop(rule, absent) for block in blocks), strict=True)
        marks[rule] = Marks(step, *(_stacked(each, counts) for each in parts))
    delivered = {slot: _stacked([block.delivered[slot] for block in blocks], counts) for slot in blocks[0].delivered}
    return Surveyed(marks, delivered)


def _stacked(parts: Sequence[Array], counts: list[int]) -> Array:
    """With a line for each bolt. One line that stands for all is not copied."""
    width = max(part.shape[1] for part in parts)
    if all(len(part) == 1 and np.array_equal(part, parts[0], equal_nan=True) for part in parts):
        return np.broadcast_to(parts[0], (sum(counts), width))
    return np.concatenate([np.broadcast_to(part, (n, width)) for part, n in zip(parts, counts, strict=True)])
