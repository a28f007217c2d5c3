"""Hands a table's bolts to the judging of a group: all are surveyed, and the worst are then run one by one.

So each check of the result comes from the same code as a single joint's, and the survey only says where to look.
"""

import datetime
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold
from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.forces.listing import FEW_CASES
from boltproof.core.evaluation.forces.marks import PASS, Marks
from boltproof.core.evaluation.forces.ranking import Ranking, gravest
from boltproof.core.evaluation.forces.survey import Surveyed, survey
from boltproof.core.evaluation.groups.bolts import Bolt, Bolts, Found
from boltproof.core.evaluation.groups.judge import Job, judge_group
from boltproof.core.evaluation.judge import Handed, Judgement, judge_alone
from boltproof.core.evaluation.pack import Pack
from boltproof.inputs.forces.cases import on_bolt
from boltproof.inputs.forces.table import ForceTable
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.reading.grid import CellFault

_IN_A_CASE = re.compile(r"loads\.(\d+)\.(\w+)")


def judge_table(
    document: Document, packs: Sequence[Pack], as_of: datetime.date, rules_only: bool, handed: Handed
) -> Judgement:
    return judge_group(document, Job(packs, as_of, rules_only, handed, _worst_bolts))


def _worst_bolts(document: Document, job: Job, approvals: Approvals) -> Bolts:
    table = _Table(document, cast(ForceTable, document.forces), job, approvals)
    if job.rules_only and table.forces.is_small:  # a search needs no ranking
        return Bolts([table.bolt(n) for n in range(len(table.forces.bolts))])
    first = table.judged(0, rules_only=True)
    packs, refused = survey(table.forces, first, guarded=not job.rules_only)
    for bolt in np.flatnonzero(refused).tolist():
        table.judged(bolt, rules_only=False)
    marks = [each for pack in packs for each in pack.marks.values()]
    ranking = Ranking(table.forces, marks)
    whole = [*ranking.order[:2], *(bolt for pack in packs for bolt in _extremes(pack))]
    whole += [bolt for each in marks if each.step.slot.index < 0 for bolt in table.worst_in(each)]
    found: list[Found] = []
    for bolt in sorted({bolt for each in marks for bolt in table.worst_in(each)}.difference(whole)):
        runs = (table.judged(bolt, rules_only=True) if bolt else first).runs
        found += (Found(run.pack, each, table.forces.bolts[bolt]) for run in runs for each in run.findings)
    return Bolts([table.bolt(n) for n in sorted(set(whole))], found, ranking, table.named)


def _extremes(pack: Surveyed) -> Iterator[int]:
    """The bolts with the highest and the lowest figures to deliver."""
    for figures in pack.delivered.values():
        for own in (np.fmax.reduce(figures, axis=1), np.fmin.reduce(figures, axis=1), np.isnan(figures).sum(axis=1)):
            if np.fmin.reduce(own) < np.fmax.reduce(own):
                yield from (int(np.nanargmax(own)), int(np.nanargmin(own)))


@dataclass
class _Table:
    document: Document
    forces: ForceTable
    job: Job
    approvals: Approvals

    def bolt(self, n: int) -> Bolt:
        return Bolt(self.forces.bolts[n], on_bolt(cast(Joint, self.document.joint), self.forces, n).loads)

    def named(self, name: str) -> Bolt:
        return self.bolt(self.forces.bolts.index(name))

    def judged(self, n: int, *, rules_only: bool) -> Judgement:
        """Raises InputError if a pack refuses the bolt."""
        own, job = replace(self.document, joint=on_bolt(cast(Joint, self.document.joint), self.forces, n)), self.job
        try:
            return judge_alone(own, job.packs, job.as_of, rules_only, job.handed, self.approvals)
        except InputError as error:
            raise InputError(self._in_the_table(fault, n) for fault in error.faults) from None

    def _in_the_table(self, fault: Fault, bolt: int) -> Fault:
        if not (found := _IN_A_CASE.match(fault.field)) or found[2] not in self.forces.loads:
            return fault
        case, table = int(found[1]) - 1, self.forces
        field = f'{found[2]} of bolt "{table.bolts[bolt]}" in case "{table.cases[case]}"'
        return CellFault(fault.message, table.file, int(table.rows[bolt, case]), field)

    def worst_in(self, marks: Marks) -> Iterator[int]:
        """The bolts that give a rule's rows of the result: one in each case if those are few, else one for each status.

        A waiver's own case has one too, since that tells whether the waiver was needed.
        """
        status, gravity = np.broadcast_arrays(marks.status, marks.gravity)
        waivers, cases = self.document.joint.waivers, self.forces.cases
        waived = {fold(waiver.case) for waiver in waivers if waiver.case}
        columns = [n for n, case in enumerate(cases) if len(cases) <= FEW_CASES or fold(case) in waived]
        if not (status != status[:1]).any() and not (gravity != gravity[:1]).any():
            yield from [0] * (marks.step.slot.index < 0)
            return
        yield from gravest(status, gravity, 0)[sorted({n % status.shape[1] for n in columns})].tolist()
        for each in {int(status.max()), *range(PASS + 1, int(status.max()))}:
            if (has := status == each).any():
                yield int(gravest(has, gravity)) // status.shape[1]
