"""The status and the utilisation of every rule and gap, in every row of a table of forces."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from boltproof.common.progress import tell_progress
from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.forces.guards import Judged, gaps_of, places_of, refused
from boltproof.core.evaluation.forces.marks import FAIL, OPEN, PASS, WAIVED, WARNING, Marks, marks_of
from boltproof.core.evaluation.forces.sweep import Sweep
from boltproof.core.evaluation.run import Run
from boltproof.core.evaluation.unknown_names import unknown_names
from boltproof.core.expressions.arrays import KNOWN, Array
from boltproof.core.expressions.types import Slot
from boltproof.core.result import Verdict
from boltproof.inputs.forces.table import ForceTable
from boltproof.inputs.joint.stated import stated_values

VERDICTS: tuple[Verdict, ...] = ("compliant", "compliant-with-waivers", "incomplete", "non-compliant")
"""From the best. Arrays hold a verdict as its position here."""
ROWS_IN_A_BLOCK = 25_000


class Surveyed(NamedTuple):
    """One pack on all the bolts. `marks` go by the id of their rule, and `verdicts` have one entry for each bolt.

    `delivered` holds each value that a deliverable takes and that the loads can change, with NaN where it is unknown.
    """

    marks: dict[str, Marks]
    verdicts: Array
    delivered: dict[Slot, Array]


class Survey(NamedTuple):
    packs: list[Surveyed]
    refused: Array
    """For each bolt, whether a pack refuses its loads."""


def survey(table: ForceTable, runs: Sequence[Run], approvals: Approvals) -> Survey:
    """`runs` and `approvals` are those of any one of the bolts."""
    sweeps, stated = [Sweep(run, tuple(table.loads)) for run in runs], stated_values(approvals.document.joint)
    places, size = places_of(stated, len(table.cases)), max(ROWS_IN_A_BLOCK // len(table.cases), 1)
    lines = (run.pack.resolved.line if run.pack.program.plan.coverage.binds else () for run in runs)
    unknown = [{e.id: unknown_names(run, stated, e.id) for e in line} for run, line in zip(runs, lines, strict=True)]
    counts = [min(size, len(table.bolts) - start) for start in range(0, len(table.bolts), size)]
    blocks: list[Survey] = []
    with np.errstate(all="ignore"):
        for n, count in enumerate(counts):
            for sweep in sweeps:
                sweep.load({name: loads[n * size : n * size + count] for name, loads in table.loads.items()})
            judged = [Judged(e, [*marks_of(e, approvals, names)]) for e, names in zip(sweeps, unknown, strict=True)]
            packs = map(_surveyed, judged, gaps_of(judged, places, approvals))
            blocks.append(Survey([*packs], reduce(np.logical_or, (refused(each, places) for each in sweeps))))
            tell_progress("Checking bolts", n * size + count, len(table.bolts))
    packs_in_blocks = zip(*(block.packs for block in blocks), strict=True)
    return Survey([_joined(each, counts) for each in packs_in_blocks], _stacked([e.refused for e in blocks], counts))


def _surveyed(judged: Judged, gaps: list[Marks]) -> Surveyed:
    sweep, marks = judged
    steps = (step for each in sweep.run.pack.declarations.deliveries.values() for step in each.steps)
    fields = {step.slot: sweep.arrays.read(step.slot, 0) for step in steps if step.slot in sweep.varying}
    delivered = {slot: np.where(state == KNOWN, data, np.nan) for slot, (data, state) in fields.items()}
    return Surveyed({each.step.definition.id: each for each in (*marks, *gaps)}, _verdicts(marks, gaps), delivered)


def _verdicts(marks: list[Marks], gaps: list[Marks]) -> Array:
    """A pack must have checked something: a mandatory rule, or an advisory one if it has no others."""

    def has(some: list[Marks], *statuses: np.int8) -> Array:
        found = (np.any(each.status == status, axis=1, keepdims=True) for each in some for status in statuses)
        return reduce(np.logical_or, found, np.zeros((1, 1), bool))

    mandatory = [each for each in marks if each.step.definition.severity == "mandatory"]
    is_open = has([*mandatory, *gaps], OPEN) | ~has(mandatory or marks, PASS, WAIVED, WARNING)
    return np.where(has(mandatory, FAIL), 3, np.where(is_open, 2, has(mandatory, WAIVED)))


def _joined(blocks: Sequence[Surveyed], counts: list[int]) -> Surveyed:
    marks = {}
    for rule, step in {rule: each.step for block in blocks for rule, each in block.marks.items()}.items():
        absent = Marks(step, np.full((1, 1), -1, np.int8), np.full((1, 1), np.nan))
        _, statuses, utilisations = zip(*(block.marks.get(rule, absent) for block in blocks), strict=True)
        marks[rule] = Marks(step, _stacked(statuses, counts), _stacked(utilisations, counts))
    delivered = {slot: _stacked([block.delivered[slot] for block in blocks], counts) for slot in blocks[0].delivered}
    return Surveyed(marks, _stacked([block.verdicts for block in blocks], counts), delivered)


def _stacked(parts: Sequence[Array], counts: list[int]) -> Array:
    """With a line for each bolt. One line that stands for all is not copied."""
    width = max(part.shape[1] for part in parts)
    if all(len(part) == 1 and np.array_equal(part, parts[0], equal_nan=True) for part in parts):
        return np.broadcast_to(parts[0], (sum(counts), width))
    return np.concatenate([np.broadcast_to(part, (n, width)) for part, n in zip(parts, counts, strict=True)])
