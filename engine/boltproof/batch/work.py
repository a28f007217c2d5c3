"""Judges a run of tasks. This is what an executor calls, in this process or another."""

import pickle
from collections.abc import Sequence
from typing import NamedTuple

from boltproof.batch.entry import Entry, released_of
from boltproof.batch.prepare import Job, Task
from boltproof.batch.reports import ReportFolder, safe_stem
from boltproof.common.errors import InputError
from boltproof.common.garbage import without_collection
from boltproof.core.evaluation.judge import Judgement, judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.result import Result
from boltproof.inputs.joint.document import Document, read_joint
from boltproof.inputs.joint.part import noun_of

_MOST_JOBS = 4
_AT_A_TIME = 50
JOBS: dict[bytes, Job] = {}
"""The jobs that this process knows. A thread or a forked worker finds its job here, with the packs compiled."""


class Wanted(NamedTuple):
    """What is asked for beyond an entry. Each needs the trace, which takes a hundred times as long."""

    result: bool = False
    json: bool = False
    reports: ReportFolder | None = None

    @property
    def is_traced(self) -> bool:
        return any(self)


class Done(NamedTuple):
    """`was_kept` says that its report was up to date."""

    entry: Entry
    result: Result | None = None
    json: str = ""
    was_kept: bool = False
    notice: str = ""


def work(token: bytes, job: bytes, wanted: Wanted, first: int, tasks: list[bytes], names: Sequence[str]) -> list[Done]:
    """`names` holds each task's file name in the reports folder, or nothing where it must have none."""
    if (known := JOBS.get(token)) is None:
        for old in list(JOBS)[: 1 - _MOST_JOBS]:
            JOBS.pop(old, None)
        known = JOBS[token] = pickle.loads(job)
    done: list[Done] = []
    for start in range(0, len(tasks), _AT_A_TIME):
        some = [Task(*pickle.loads(task)) for task in tasks[start : start + _AT_A_TIME]]
        own_names = names[start : start + _AT_A_TIME] or [""] * len(some)
        with without_collection():
            entries = _entries(known, first + start, some, own_names)
        done += (_done(known, wanted, *each) for each in zip(some, entries, own_names, strict=True))
    return done


def document_of(job: Job, task: Task) -> Document:
    """The joint as a document of its own. A row's is read back from its YAML, as `verify` will read it."""
    document = _document(job, task)
    if task.cells is None:
        return document
    return read_joint(
        document.content, f"{safe_stem(task.id)}.{noun_of(document.fields)}.yaml", document.folder, document.files
    )


def result_of(job: Job, task: Task) -> Result:
    from boltproof.core.evaluation.assemble import build_result

    document = document_of(job, task)
    return build_result(judge(document, _packs(job, task, document), job.as_of))


def _entries(job: Job, first: int, tasks: list[Task], names: Sequence[str]) -> list[Entry]:
    """Takes all the tasks through one stage before the next, so that a stage's code stays in the processor's cache."""
    documents: dict[int, Document] = {}
    judgements: dict[int, Judgement] = {}
    entries: dict[int, Entry] = {}
    for n, task in enumerate(tasks):
        try:
            documents[n] = _document(job, task)
        except InputError as error:
            entries[n] = _refusal(job, first + n, task, error)
    for n, document in documents.items():
        try:
            judgements[n] = judge(document, _packs(job, tasks[n], document), job.as_of)
        except InputError as error:
            entries[n] = _refusal(job, first + n, tasks[n], error)
    for n, judgement in judgements.items():
        try:
            entries[n] = _entry(first + n, tasks[n], judgement, names[n])
        except InputError as error:
            entries[n] = _refusal(job, first + n, tasks[n], error)
    return [entries[n] for n in range(len(tasks))]


def _done(job: Job, wanted: Wanted, task: Task, entry: Entry, name: str) -> Done:
    if not wanted.is_traced:
        return Done(entry)
    try:
        result = None if entry.verdict == "refused" else result_of(job, task)
    except InputError as error:
        result, entry = None, _refusal(job, entry.number, task, error)
    if result is None:
        return Done(entry, notice=wanted.reports.withdraw(name) if wanted.reports and name else "")
    was_kept, notice = wanted.reports.write(name, result) if wanted.reports else (False, "")
    return Done(entry, result if wanted.result else None, result.to_json() if wanted.json else "", was_kept, notice)


def _document(job: Job, task: Task) -> Document:
    if task.faults:
        raise InputError(task.faults)
    if task.cells is None or task.row is None:
        return read_joint(task.content, task.file, task.folder)
    return job.layouts[task.layout].document(task.row, task.cells)


def _packs(job: Job, task: Task, document: Document) -> tuple[Pack, ...]:
    choice = job.choices[task.packs]
    if isinstance(choice, InputError):
        raise InputError(f if f.file else document.source.fault(("packs",), f.message) for f in choice.faults)
    return choice


def _refusal(job: Job, number: int, task: Task, error: InputError) -> Entry:
    faults = error.faults
    if task.cells is not None and task.row:
        faults = job.layouts[task.layout].placed(faults, task.row, task.cells)
    message = "\n".join(map(str, faults))
    return Entry(number, task.id, "refused", task.file, task.sheet, task.row, message=message, faults=faults)


def _entry(number: int, task: Task, judgement: Judgement, report: str) -> Entry:
    joint, governing = judgement.document.joint, judgement.governing
    failed: dict[str, None] = {}
    not_evaluated: dict[str, None] = {}
    remarks = []
    if judgement.verdict in ("non-compliant", "incomplete"):
        for finding in judgement.findings:
            if finding.status == "fail":
                failed[finding.rule] = None
            elif finding.status == "not-evaluated" and finding.is_mandatory:
                not_evaluated[finding.rule] = None
    if judgement.verdict == "incomplete":
        remarks.append(_cause(governing.outcome[0]) if governing else "A chosen pack had nothing to check.")
    if joint.checked_elsewhere:
        remarks += (f"{each.what}: {each.text}." for each in dict.fromkeys(judgement.approvals.checked.values()))
    if joint.waivers:
        remarks += (
            f"Waiver {w.reference} of {w.rule}: {w.state.replace('-', ' ')}." for w in judgement.approvals.records()
        )
    return Entry(
        number,
        joint.id,
        judgement.verdict,
        task.file,
        task.sheet,
        task.row,
        joint.title or "",
        *((governing.rule, governing.case, governing.utilisation) if governing else ("", None, None)),
        " ".join(remarks),
        tuple(failed),
        tuple(not_evaluated),
        tuple(run.pack.id for run in judgement.runs),
        (),
        report,
        released_of(judgement.deliverables()),
    )


def _cause(holds: object) -> str:
    from boltproof.core.evaluation.terms import explain_unknown

    return explain_unknown(holds) if isinstance(holds, Unknown) else "No valid attestation is on record for it."
