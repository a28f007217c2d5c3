"""Judges every bolt of a group as a joint of its own, and all of them at one preload and one torque."""

import datetime
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, cast

from boltproof.common.errors import BoltproofError, InputError
from boltproof.common.names import fold, suggestion
from boltproof.core import reasons
from boltproof.core.evaluation.approvals import Approvals, read_approvals
from boltproof.core.evaluation.deliver import limits
from boltproof.core.evaluation.flow import design_passes, rests_on
from boltproof.core.evaluation.gaps import drop_the_answered
from boltproof.core.evaluation.groups.bolts import Bolt, Bolts, Source
from boltproof.core.evaluation.groups.pattern import Shared, sharer_among
from boltproof.core.evaluation.groups.worst import Judged, Ranked, merely_pressed, ranked, worst_of
from boltproof.core.evaluation.judge import Handed, Judgement, judge_alone, verdict_of, with_tightening, worst_verdict
from boltproof.core.evaluation.offers import offers
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.run import Run
from boltproof.core.evaluation.torque import TORQUE, release_torque
from boltproof.core.evaluation.wrench import Band, band_of
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.packs.sharing import Sharing
from boltproof.core.result import Deliverable, Verdict
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.pattern import Pattern
from boltproof.inputs.joint.stated import stated_values
from boltproof.inputs.units.quantity import Span


@dataclass(frozen=True)
class Job:
    """`packs` judge each bolt. `shared` is there for a pattern, and its pack is not among them."""

    packs: Sequence[Pack]
    as_of: datetime.date
    rules_only: bool
    handed: Handed
    source: Source
    shared: Shared | None = None


@dataclass(slots=True)
class GroupJudgement(Judgement):
    """Its runs hold the values of the first of `bolts`, and the worst finding of any. `names` gives each one's bolt.

    `preload` is the highest that the packs chose for any bolt, where they chose several and all were judged at it.
    """

    job: Job
    given: Bolts
    bolts: list[Ranked]
    names: list[str]
    preload: float | None = field(default=None)

    @property
    def joint(self) -> Joint:
        return cast(Joint, self.document.joint)

    def deliverables(self) -> tuple[Deliverable, ...]:
        own, everywhere = self.bolts[0].judgement.runs, [run for each in self.distinct() for run in each.runs]
        figures = {each.kind: each.figures for each in limits(self.joint, own, self.verdict)}
        common = limits(self.joint, everywhere, self.verdict)
        return self.torque(self.verdict), *(replace(each, figures=figures.get(each.kind, ())) for each in common)

    def torque(self, verdict: Verdict) -> Deliverable:
        """The governing bolt's. Where another bolt's figures differ, all are judged again with it stated."""
        own = self.bolts[0].judgement.runs
        torque = release_torque(self.joint, own, verdict, self.recheck)
        offered = [offers(self.joint, each.runs, "torque") for each in self.distinct()]
        if (setting := torque.setting()) is None or len({tuple(o.figures for o in each) for each in offered}) == 1:
            return torque
        band = band_of(setting)
        again = self.recheck(band, [offer.run for offer in offered[0]])
        if again and all(rests_on(run, TORQUE) for run in again):
            low, high = (setting.value + sign * setting.tolerance for sign in (-1, 1))
            return replace(torque, low=low, high=high)
        return Deliverable("torque", False, torque.unit, reason=reasons.BOLTS_DISAGREE, figures=torque.figures)

    def recheck(self, torque: Band, runs: Sequence[Run]) -> list[Run] | None:
        job, asked = replace(self.job, rules_only=True, handed={}), {run.pack for run in runs}
        # Most torques that fail do so on the governing bolt, which spares a survey of a whole table.
        sources: list[Source] = [lambda *_: Bolts([self.bolts[0].bolt])] if self.given.ranking else []
        for source in (*sources, job.source):
            again = _judge_all(with_tightening(self.document, torque=Span(*torque)), replace(job, source=source))
            if not all(design_passes(run) for run in again.runs if run.pack in asked):
                return None
        return [run for run in again.bolts[0].judgement.runs if run.pack in asked]

    def each_again(self, document: Document) -> Iterator[Judgement]:
        """One of each set of equal bolts, in a document that differs only in its tightening. They are not ranked."""
        distinct = {id(each.judgement): each.bolt for each in self.bolts}
        return (_judge_bolt(document, bolt, self.job, self.approvals) for bolt in distinct.values())

    def about(self, name: str) -> "GroupJudgement":
        """One bolt alone, with its own checks and working. Raises BoltproofError if there is none of that name."""
        judged = {each.bolt.name: each.bolt for each in self.bolts}
        names = self.document.forces.bolts if self.document.forces else [*judged]
        found = name if name in names else next((each for each in names if fold(each) == fold(name)), None)
        if found is None:
            raise BoltproofError(f'There is no bolt "{name}". {suggestion(name, names)}')
        bolt = self.given.other(found) if self.given.other and found not in judged else judged[found]
        return _at_preload(self.document, replace(self.job, source=lambda *_: Bolts([bolt])), self.preload)

    def distinct(self) -> list[Judgement]:
        return list({id(each.judgement): each.judgement for each in self.bolts}.values())


def judge_pattern(
    document: Document,
    packs: Sequence[Pack],
    as_of: datetime.date,
    rules_only: bool,
    handed: Handed,
    only: Collection[str] = (),
) -> Judgement:
    """The pack that shares the loads checks no bolt, so alone it leaves the joint incomplete.

    A search may name the `only` bolts to judge.
    """
    sharer, joint = sharer_among(packs, document), cast(Joint, document.joint)
    others = [pack for pack in packs if pack is not sharer]
    approvals = read_approvals(document, [*others, sharer], as_of)
    whole = judge_alone(document, [sharer], as_of, rules_only, {}, approvals)
    if not others:
        whole.verdict = whole.runs[0].verdict = worst_verdict([whole.verdict, "incomplete"])
        return whole
    shared = Shared(whole.runs[0], cast(Sharing, sharer.declarations.sharing), joint, cast(Pattern, joint.pattern))
    bolts = Bolts([bolt for bolt in shared.bolts if not only or bolt.name in only])
    return judge_group(document, Job(others, as_of, rules_only, handed, lambda *_: bolts, shared))


def judge_group(document: Document, job: Job) -> GroupJudgement:
    """Where the packs fit the preload to the load, every bolt is judged at the highest: all are tightened alike."""
    judgement = _judge_all(document, job)
    highest = {_preload_of(judgement.joint, each.judgement) for each in judgement.bolts}
    if len(highest) < 2:
        return judgement
    try:
        return _at_preload(document, job, max(highest))
    except InputError:  # no bolt can have such a preload, and the one that needs it has failed
        if judgement.verdict != "non-compliant":
            raise
        return judgement


def _preload_of(joint: Joint, judgement: Judgement) -> float:
    return round(max((each.high or 0.0 for each in offers(joint, judgement.runs, "preload")), default=0.0), 9)


def _at_preload(document: Document, job: Job, preload: float | None) -> GroupJudgement:
    judgement = _judge_all(with_tightening(document, max_preload=preload) if preload else document, job)
    judgement.document, judgement.preload = document, preload
    return judgement


def _judge_all(document: Document, job: Job) -> GroupJudgement:
    shared = [job.shared.run] if job.shared else []
    approvals = read_approvals(document, [*job.packs, *(run.pack for run in shared)], job.as_of)
    given = job.source(document, job, approvals)
    read = {
        path[1]
        for pack in job.packs
        for _, path in pack.program.plan.layout.inputs
        if path[:1] == ("loads",) and path[1:]
    }
    names = sorted(read - {"name", "extra"})
    known: dict[object, Judgement] = {}
    judged = []
    for bolt in given.to_judge:
        loads = tuple(getattr(case, name) for case in bolt.loads for name in names)
        if (judgement := known.get(loads)) is None:
            judgement = known[loads] = _judge_bolt(document, bolt, job, approvals)
        judged.append(Judged(bolt, judgement))
    if job.shared:
        drop_the_answered(stated_values(document.joint), [run for each in known.values() for run in each.runs])
    bolts = ranked(judged, merely_pressed(given.to_judge) if job.shared else ())
    merged = [worst_of(bolts, n, given.found) for n in range(len(job.packs))]
    runs = [*(run for run, _ in merged), *(_as_shared(run, approvals, bolts) for run in shared)]
    of_findings = [name for _, each in merged for name in each] + ["" for run in shared for _ in run.findings]
    verdict = worst_verdict([run.verdict for run in runs])
    return GroupJudgement(document, job.as_of, runs, approvals, verdict, job, given, bolts, of_findings)


def _judge_bolt(document: Document, bolt: Bolt, job: Job, approvals: Approvals) -> Judgement:
    own = replace(document, joint=document.joint.model_copy(update={"loads": bolt.loads}))
    judgement = judge_alone(own, job.packs, job.as_of, job.rules_only, job.handed, approvals)
    for run in judgement.runs if bolt.unknown else ():
        for held in (run.slots, *run.rows, run.found):
            held[:] = [_with_causes(each, bolt) for each in held]
    return judgement


def _with_causes(held: Any, bolt: Bolt) -> Any:
    """A load that could not be shared is not one that the document forgot, so what rests on it gets the true cause."""
    if held.__class__ in (list, tuple):
        return held.__class__(_with_causes(each, bolt) for each in held)
    if not isinstance(held, Unknown):
        return held
    others = Unknown(tuple(key for key in held.missing if key not in bolt.unknown), held.causes)
    return sum((bolt.unknown[key] for key in held.missing if key in bolt.unknown), others)


def _as_shared(run: Run, approvals: Approvals, bolts: Sequence[Ranked]) -> Run:
    """The sharing is done where every load is known and no rule of its own objects."""
    for each in run.findings:
        approvals.waive(each.rule, each.case, "fail" if each.status == "waived" else each.status)
    statuses = {each.status for each in run.findings if each.is_mandatory}
    is_known = not any(each.bolt.unknown for each in bolts)
    return replace(run, verdict=verdict_of(statuses | {"pass" if is_known else "not-evaluated"}, set()))
