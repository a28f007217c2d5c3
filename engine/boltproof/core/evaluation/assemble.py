"""Builds the full, traced result of a judgement."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import TYPE_CHECKING

from boltproof.core.evaluation.flow import is_answered
from boltproof.core.evaluation.groups import result as groups
from boltproof.core.evaluation.groups.judge import GroupJudgement
from boltproof.core.evaluation.judge import Judgement
from boltproof.core.evaluation.pedigree import pack_notices
from boltproof.core.evaluation.stated import case_summaries, stated_inputs
from boltproof.core.evaluation.summary import logo_of, summarise_pack
from boltproof.core.evaluation.trace import Trace
from boltproof.core.evaluation.unknown_names import unknown_names
from boltproof.core.packs.plan import without_range_end
from boltproof.core.result import Check, Evidence, JointSummary, Result, Value
from boltproof.inputs.joint.paperwork import TITLE_BLOCK
from boltproof.inputs.joint.stated import stated_values
from boltproof.inputs.reading.tree import dotted
from boltproof.version import __version__

if TYPE_CHECKING:
    from boltproof.inputs.forces.table import ForceTable

_LABELS = ("loads.name", "clamp.parts.name")
_PART_OF_A_LOAD = re.compile(r"^(loads\.(?:\d+\.)?)transverse_[xy]$")
_PLACES = ("pattern.rectangle.", "pattern.circle.", "pattern.bolts.", "bolt_forces.")


def build_result(judgement: Judgement) -> Result:
    if isinstance(judgement, GroupJudgement):
        table = judgement.document.forces
        return _of_a_table(judgement, table) if table else _of_a_group(judgement, judgement)
    traces = [Trace(judgement, run) for run in judgement.runs]
    return _result(judgement, traces, [check for trace in traces for check in trace.checks], judgement)


def _of_a_table(judgement: GroupJudgement, table: "ForceTable") -> Result:
    from boltproof.core.evaluation.forces.listing import abridged, with_the_table

    result, ranking = _of_a_group(abridged(judgement, table), judgement), judgement.given.ranking
    if result.evidence and ranking:
        result = replace(result, evidence=replace(result.evidence, every_row=ranking.every_row()))
    return with_the_table(result, judgement, table)


def _of_a_group(judgement: GroupJudgement, whole: GroupJudgement) -> Result:
    """`whole` has lost no finding. A table states each bolt's loads, so the governing bolt's are among the inputs."""
    traces, stating = groups.traces_of(judgement), whole
    if not judgement.job.shared:
        joint = judgement.joint.model_copy(update={"loads": judgement.bolts[0].bolt.loads})
        stating = replace(whole, document=replace(judgement.document, joint=joint))
    result = _result(judgement, traces, list(groups.checks_of(judgement, traces)), stating)
    return replace(
        result,
        values=(*groups.common_preload(judgement), *result.values),
        notices=(*result.notices, *groups.notices_of(judgement)),
        group=groups.group_of(judgement),
    )


def _result(judgement: Judgement, traces: list[Trace], checks: list[Check], stating: Judgement) -> Result:
    document, runs, governing = judgement.document, judgement.runs, judgement.governing
    joint, inputs = document.joint, list(stated_inputs(stating))
    return Result(
        format="boltproof-result/1",
        engine=__version__,
        date=str(judgement.as_of),
        joint=JointSummary(
            joint.id,
            hashlib.sha256(document.content).hexdigest(),
            **{name: getattr(joint, name) or "" for name in TITLE_BLOCK},
        ),
        verdict=judgement.verdict,
        governing=next(
            (
                c.key
                for c, each in zip(checks, judgement.findings, strict=True)
                if governing and each[:2] == governing[:2]
            ),
            None,
        ),
        packs=tuple(summarise_pack(run.pack, run.verdict) for run in runs),
        cases=case_summaries(stating.document.joint),
        checks=tuple(checks),
        values=tuple(value for trace in traces for value in trace.values),
        parameters=tuple(value for trace in traces for value in trace.parameters),
        inputs=tuple(value for value, _ in inputs),
        unused_inputs=tuple(_unused(judgement, traces, inputs)),
        waivers=judgement.approvals.records(),
        notices=tuple(dict.fromkeys(_notices(stating))),
        deliverables=stating.deliverables(),
        evidence=Evidence(
            document_name=PurePath(document.source.name).name if document.original else _unnamed(judgement),
            document=document.content,
            packs={run.pack.id: run.pack.bundle for run in runs},
            files=document.files,
            logo=next(filter(None, (logo_of(run.pack) for run in runs)), ""),
        ),
    )


def _unused(judgement: Judgement, traces: list[Trace], inputs: list[tuple[Value, str]]) -> Iterator[str]:
    """What no pack can read. Where a pass must be earned, also the numbers that only untaken branches name."""
    read = set(_LABELS).union(*(run.pack.reads for run in judgement.runs))
    used = {without_range_end(key) for trace in traces for key in trace.rests_on}
    is_bound = any(run.pack.program.plan.coverage.binds for run in judgement.runs)
    # An open check may have stopped short of what it would read.
    is_open = any(f.status == "not-evaluated" and f.is_mandatory and not f.is_gap for f in judgement.findings)
    is_open = is_open or bool(judgement.document.forces)  # a bolt that was only swept may read it
    for value, path in inputs:
        if path.startswith(_PLACES) or value.origin != "stated":
            continue
        is_idle = isinstance(value.value, float) and used.isdisjoint(_with_resultant(without_range_end(value.key)))
        is_unread = read.isdisjoint(_with_resultant(path))
        if is_unread or (is_idle and is_bound and not is_open and not _feeds_a_bolt(judgement, value, path)):
            yield value.key


def _feeds_a_bolt(judgement: Judgement, value: Value, path: str) -> bool:
    """Another bolt may read what the governing one does not, and the pattern and its loads reach them all."""
    if not isinstance(judgement, GroupJudgement):
        return False
    position = next((int(step) - 1 for step in value.key.split(".") if step.isdigit()), 0)
    runs = (run for each in judgement.distinct() for run in each.runs)
    is_shared = path.startswith(("pattern.", "loads.")) and path in judgement.runs[-1].pack.reads
    return is_shared or any(is_answered(run, path, position) for run in runs)


def _with_resultant(field: str) -> tuple[str, str]:
    """The parts of a transverse load are checked wherever their resultant is."""
    return field, _PART_OF_A_LOAD.sub(r"\1transverse_per_bolt", field)


def _unnamed(judgement: Judgement) -> str:
    return "part.yaml" if judgement.runs[0].pack.subjects else "joint.yaml"


def _notices(judgement: Judgement) -> Iterator[str]:
    if judgement.document.source.notice:
        yield judgement.document.source.notice
    for run in judgement.runs:
        if run.pack.declarations.sharing:
            if len(judgement.runs) == 1:
                yield f"{run.pack.id} only shares the loads. Add a pack that checks a bolt."
        elif run.verdict == "incomplete" and not any(
            f.status == "not-evaluated" and f.is_mandatory for f in run.findings
        ):
            yield f"{run.pack.id} had nothing to check: none of its rules applies here."
        yield from pack_notices(run.pack)
    source, stated = judgement.document.source, stated_values(judgement.document.joint)
    unknown = {
        each.location: run.pack.families[each.path].read(each.value).unknown
        for run in reversed(judgement.runs)
        for each in unknown_names(run, stated, run.pack.id)
        if each.path in run.pack.reads or not any(each.path in other.pack.reads for other in judgement.runs)
    }
    for location, sentence in unknown.items():
        place = f"Line {line}, " if (line := source.line(location)) else ""
        yield f"{place}{dotted(location)}: {sentence}"
    closed = {each.step.definition.answers[0] for each in judgement.findings if each.is_gap and each.status == "pass"}
    for entry in judgement.document.joint.checked_elsewhere:
        if all(judgement.approvals.checked[subject] is not entry for subject in closed):
            yield f'"{entry.what}" is listed as checked elsewhere ({entry.reference}), and that has no effect here.'
