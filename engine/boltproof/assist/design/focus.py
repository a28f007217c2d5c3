"""The few bolts of a group, and the few cases of a table, that a search judges in place of all.

A failure on them is one of the group. A pass is not, so what the search finds is confirmed on the whole group.
"""

import datetime
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from boltproof.common.names import fold
from boltproof.core.evaluation.binding import bind
from boltproof.core.evaluation.groups.judge import GroupJudgement, judge_pattern
from boltproof.core.evaluation.judge import Judgement, judge_alone, worst_verdict
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.run import Finding
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.joint.model import Joint

Found = tuple[Finding, str]
"""A group's finding, and the name of its bolt."""


@dataclass(frozen=True)
class PatternFocus:
    """The names hold only while the pattern has `count` bolts. A pattern with another number is judged whole."""

    count: int
    bolts: frozenset[str]

    def widened(self, whole: GroupJudgement, found: Iterable[Found]) -> "PatternFocus":
        more = (bolt for _, bolt in found if bolt and self._fits(whole.document))
        return replace(self, bolts=self.bolts.union(more))

    def judge(self, document: Document, packs: Sequence[Pack], as_of: datetime.date, rules_only: bool) -> Judgement:
        only = self.bolts if self._fits(document) else ()
        return judge_pattern(bind(document, packs), packs, as_of, rules_only, {}, only)

    def _fits(self, document: Document) -> bool:
        joint = document.joint
        return isinstance(joint, Joint) and joint.pattern is not None and len(joint.pattern.bolts) == self.count


@dataclass(frozen=True)
class TableFocus:
    """Some of each bolt's cases, with its forces in them. No change of the design moves those."""

    loads: Mapping[str, list[LoadCase]] = field(default_factory=dict)

    def widened(self, whole: GroupJudgement, found: Iterable[Found]) -> "TableFocus":
        """A bolt comes with its least and greatest pull, for fatigue, and with the cases that waivers name.

        Where the finding's case was in focus already, its check rests on some other, so all of them are taken.
        """
        from boltproof.inputs.forces.cases import on_bolt  # it needs NumPy

        table = whole.document.forces
        assert table
        loads, waived = dict(self.loads), {fold(each.case) for each in whole.joint.waivers if each.case}
        for finding, bolt in found:
            cases = on_bolt(whole.joint, table, table.bolts.index(bolt)).loads
            by_pull = sorted(cases, key=lambda case: (case.axial_per_bolt and case.axial_per_bolt.max) or 0.0)
            names = {finding.case, *(case.name for case in (by_pull[0], by_pull[-1], *loads.get(bolt, ())))}
            had_it = any(finding.case in (None, case.name) for case in self.loads.get(bolt, ()))
            loads[bolt] = [case for case in cases if had_it or case.name in names or fold(case.name or "") in waived]
        return TableFocus(loads)

    def judge(self, document: Document, packs: Sequence[Pack], as_of: datetime.date, rules_only: bool) -> Judgement:
        """With the runs of one bolt after those of another."""
        joints = (document.joint.model_copy(update={"loads": cases}) for cases in self.loads.values())
        packs = [pack for pack in packs if not pack.declarations.sharing] or packs
        judged = [judge_alone(replace(document, joint=joint), packs, as_of, rules_only, {}) for joint in joints]
        runs, verdict = [run for each in judged for run in each.runs], worst_verdict([each.verdict for each in judged])
        return Judgement(document, as_of, runs, judged[0].approvals, verdict)


Focus = PatternFocus | TableFocus


def first_focus(whole: GroupJudgement) -> Focus:
    """The governing bolt, and where each rule that does not hold is worst.

    A whole table is slow to judge, so there each rule that holds brings its worst too, which spares a second round.
    """
    first, pattern = whole.bolts[0], whole.joint.pattern
    focus = PatternFocus(len(pattern.bolts), frozenset([first.bolt.name])) if pattern else TableFocus()
    own = [(finding, first.bolt.name) for finding in ([first.worst] if first.worst else whole.findings[:1])]
    own += [] if pattern else _worst(whole, lambda each: each.status == "pass" and bool(each.utilisation))
    return focus.widened(whole, [*own, *not_seen(whole, {}, ())])


def not_seen(whole: GroupJudgement, unmet: Mapping[int, Finding], waived: Collection[int]) -> list[Found]:
    """The worst of each rule that does not hold in the group, beyond what a search found `unmet`.

    A rule that it found unmet in one case of a table, with no waiver, needs no other case to show that.
    """
    seen = {(each.step, each.case) for each in unmet.values()}
    anywhere = {each.step for n, each in unmet.items() if whole.document.forces and n not in waived}

    def is_new(each: Finding) -> bool:
        is_unmet = each.status in ("fail", "not-evaluated", "waived")
        return is_unmet and each.step not in anywhere and (each.step, each.case) not in seen

    return _worst(whole, is_new)


def _worst(whole: GroupJudgement, is_wanted: Callable[[Finding], bool]) -> list[Found]:
    """Of the wanted findings, the worst of each mandatory rule in each status."""
    named = (each for each in zip(whole.findings, whole.names, strict=True) if each[0].is_mandatory)
    found = sorted((each for each in named if is_wanted(each[0])), key=lambda each: each[0].utilisation or 0.0)
    return list({(each.rule, each.status): (each, bolt) for each, bolt in found}.values())


def work_of(judgement: Judgement) -> int:
    """In checks of one joint. Sharing a load costs about three, and the survey of a table's row a tenth of one."""
    if not isinstance(judgement, GroupJudgement):
        return len(judgement.findings)
    joint, table = judgement.joint, judgement.document.forces
    shared = 3 * len(joint.pattern.bolts) * len(joint.loads) if joint.pattern else 0
    surveyed = len(table.bolts) * len(table.cases) // 10 if table else 0
    return 2 * len(judgement.findings) * len({id(each.judgement) for each in judgement.bolts}) + shared + surveyed
