"""Traces the governing bolt of a group, and lists the others in a row each."""

from collections.abc import Iterator
from dataclasses import replace

from boltproof.core import reasons
from boltproof.core.evaluation.groups.judge import GroupJudgement
from boltproof.core.evaluation.groups.worst import Ranked
from boltproof.core.evaluation.run import Finding
from boltproof.core.evaluation.terms import explain_unknown
from boltproof.core.evaluation.trace import Trace
from boltproof.core.result import Check, Group, GroupBolt, Value
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.joint.tightening import Tightening
from boltproof.inputs.reading.fields import describe_model

_PRELOAD = "tightening.max_preload"


def traces_of(judgement: GroupJudgement) -> list[Trace]:
    """One for each of the judgement's runs, with the governing bolt's own checks."""
    (bolt, own, _), shared = judgement.bolts[0], judgement.job.shared
    origins = {**bolt.origins, **({_PRELOAD: _PRELOAD} if judgement.preload else {})}
    traces = [Trace(judgement, replace(run, origins=origins)) for run in own.runs]
    if shared:
        item = shared.bolts.index(bolt)
        handed = [instance for _, *ends in shared.handed(item) for instance in ends]
        traces.append(Trace(judgement, judgement.runs[-1], (item, handed)))
    return traces


def checks_of(judgement: GroupJudgement, traces: list[Trace]) -> Iterator[Check]:
    """A check that is worse on another bolt keeps its figures, and has no working."""
    names, governing = iter(judgement.names), judgement.bolts[0].bolt.name
    for run, trace in zip(judgement.runs, traces, strict=True):
        own = {(check.rule, check.case): check for check in trace.checks}
        for finding in run.findings:
            check, name = own.get((finding.rule, finding.case)), next(names)
            if check is None or name not in ("", governing):
                check = replace(trace.without_working(finding), unconfirmed=check.unconfirmed if check else ())
            yield replace(check, bolt=name)


def common_preload(judgement: GroupJudgement) -> Iterator[Value]:
    """It stands where the document's own would, since the packs read it there."""
    if judgement.preload:
        title = describe_model(Tightening).children["max_preload"].title
        yield Value(_PRELOAD, _PRELOAD, title, judgement.preload, "N", "calculated", note=reasons.ONE_PRELOAD)


def notices_of(judgement: GroupJudgement) -> Iterator[str]:
    bolts = [each.bolt for each in judgement.bolts]
    for cause in dict.fromkeys(explain_unknown(each) for bolt in bolts for each in bolt.unknown.values()):
        yield f"A load could not be shared among the bolts. {cause}"
    read = frozenset[str]().union(*(pack.reads for pack in judgement.job.packs))
    for name in ("axial_per_bolt", "transverse_per_bolt"):
        loads = (getattr(case, name) for bolt in bolts for case in bolt.loads)
        if f"loads.{name}" not in read and any(load and any(load) for load in loads):
            title = describe_model(LoadCase).children[name].title.lower()
            yield f"No chosen pack reads the {title} (loads.{name}), and the bolts have one."


def group_of(judgement: GroupJudgement) -> Group:
    shared, cases, first = judgement.job.shared, judgement.joint.case_names, judgement.bolts[0]
    row = _worst_row(first)
    if ranking := judgement.given.ranking:
        rows = tuple(sorted(ranking.bolts, key=lambda each: each.name != first.bolt.name))
        return Group("table", rows, first.bolt.name, len(rows), len(cases), rows[0].load_case)
    rows = tuple(_row(each, cases, row if shared else _worst_row(each)) for each in judgement.bolts)
    case = None if row is None else cases[row]
    if shared is None:
        return Group("table", rows, first.bolt.name, len(rows), len(cases), case)
    drawn = shared.centroid(), tuple(shared.load_points()), shared.tilting_edge()
    return Group("pattern", rows, first.bolt.name, len(rows), len(cases), case, *drawn)


def _worst_row(ranked: Ranked) -> int | None:
    """The case of the bolt's worst check, or else the one that loads it most."""
    if ranked.worst and ranked.worst.case and ranked.worst.status != "not-applicable":
        return ranked.worst.row
    return max(range(len(ranked.bolt.loads)), key=ranked.bolt.weight, default=None)


def _row(ranked: Ranked, cases: list[str], row: int | None) -> GroupBolt:
    bolt, found = ranked.bolt, GroupBolt(ranked.bolt.name, ranked.bolt.x, ranked.bolt.y)
    if row is not None:
        axial, transverse, direction = bolt.loads_in(row)
        found = replace(found, load_case=cases[row], axial=axial, transverse=transverse, direction=direction)
    return _with_check(found, ranked.worst) if ranked.worst else found


def _with_check(row: GroupBolt, finding: Finding) -> GroupBolt:
    return replace(row, status=finding.status, utilisation=finding.utilisation, rule=finding.rule, case=finding.case)
