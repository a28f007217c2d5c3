"""A pass is earned: finds each stated demand and each way to fail that no check of any chosen pack answered."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from boltproof.core.evaluation.approvals import Approvals
from boltproof.core.evaluation.flow import counts, is_answered
from boltproof.core.evaluation.pedigree import built_in_among
from boltproof.core.evaluation.refusals import places
from boltproof.core.evaluation.run import Finding, Run, Where
from boltproof.core.expressions.runtime import because
from boltproof.core.expressions.types import ANY, CASES, Slot
from boltproof.core.packs.coverage import Duty, Excuse
from boltproof.core.packs.definitions import Provenance, RuleDef
from boltproof.core.packs.files import Place
from boltproof.core.packs.plan import RuleStep
from boltproof.core.result import Status
from boltproof.inputs.joint.stated import Stated
from boltproof.inputs.reading.tree import dotted


class Gap(NamedTuple):
    """`row` is the load case, if it is one case's. `field` is the stated field, with its position."""

    duty: Duty
    row: int | None
    field: str = ""


def add_gaps(stated: Sequence[Stated], runs: Sequence[Run], approvals: Approvals) -> None:
    """Each becomes a check of the first pack that asks for it: open, excused, or checked elsewhere."""
    done: set[tuple[str, int | None, Status]] = set()
    for run in runs:
        grouped: dict[tuple[str, int | None], list[Gap]] = {}
        for gap in (*_open_modes(run, runs), *_open_demands(run, runs, stated)):
            grouped.setdefault((gap.duty.subject, gap.row), []).append(gap)
        if not grouped:
            continue
        found = {key: _finding(run, runs, gaps, approvals) for key, gaps in grouped.items()}
        run.gaps = [each for key, each in found.items() if (*key, each.status) not in done]
        done.update((*key, each.status) for key, each in found.items())
        if run.verdict != "non-compliant" and any(each.status == "not-evaluated" for each in run.gaps):
            run.verdict = "incomplete"


def drop_the_answered(stated: Sequence[Stated], runs: Sequence[Run]) -> None:
    """Takes the runs on several bolts. Any one bolt can answer a field that no case holds, as any one case can."""

    @cache
    def is_answered_somewhere(path: str) -> bool:
        places = [each.position for each in stated if each.path == path and each.within != CASES[0]]
        return bool(places) and all(any(is_answered(run, path, place) for run in runs) for place in places)

    for run in runs:
        demands = run.pack.program.plan.coverage.demands
        subjects = ((each, each.step.definition.answers[0]) for each in run.gaps)
        run.gaps = [each for each, subject in subjects if not (subject in demands and is_answered_somewhere(subject))]


def _open_modes(run: Run, runs: Sequence[Run]) -> Iterator[Gap]:
    for mode, row, where in run.per_shape(_possible_modes):
        if _is_checked(runs, mode.subject, row):
            continue
        if mode.when is None or run.evaluate(mode.when.expr, where) is not False:
            yield Gap(mode, row)


def _possible_modes(run: Run) -> list[tuple[Duty, int | None, Where]]:
    """Each way to fail, in each case if it depends on the case, unless the shape rules it out."""
    plan = run.pack.program.plan
    cases = run.slots[plan.layout.inputs["list", CASES].index]
    return [
        (mode, row, Where(row or 0))
        for mode in plan.coverage.modes.values()
        for row in ((cases if isinstance(cases, range) else ()) if mode.when and mode.when.per_case else (None,))
        if mode.when is None or run.settled(mode.when.expr, Where(row or 0)) is not False
    ]


def _is_checked(runs: Sequence[Run], mode: str, row: int | None) -> bool:
    for run in runs:
        for n in run.per_shape(_answering).get((mode, row), ()):
            step, _, _, status, _ = run.found[n]
            if counts(step, status):
                return True
    return False


def _answering(run: Run) -> dict[tuple[str, int | None], list[int]]:
    """The positions of the findings that can answer each way to fail: in each case, and with None in any."""
    answering: dict[tuple[str, int | None], list[int]] = {}
    for n, (step, row, _, _, _) in enumerate(run.found):
        for mode in step.definition.answers:
            for each in (None, row) if step.slot.per_case else (None, *range(len(run.rows))):
                answering.setdefault((mode, each), []).append(n)
    return answering


def _open_demands(run: Run, runs: Sequence[Run], stated: Sequence[Stated]) -> Iterator[Gap]:
    demands = run.pack.program.plan.coverage.demands
    for each in stated:
        if (demand := demands.get(each.path)) and _matters(run, demand, each):
            for other in runs:
                if is_answered(other, each.path, each.position):
                    break
            else:
                yield Gap(demand, each.position if each.within == CASES[0] else None, dotted(each.location))


def _matters(run: Run, demand: Duty, stated: Stated) -> bool:
    test = demand.when
    return test is None or any(run.evaluate(test.expr, at) is not False for at in places(run, test, stated))


def _finding(run: Run, runs: Sequence[Run], gaps: list[Gap], approvals: Approvals) -> Finding:
    duty, row, _ = gaps[0]
    names = approvals.document.joint.case_names
    case = names[row] if names and row is not None else None
    status: Status = "not-applicable"
    if not (cause := _excuse(runs, duty, row)):
        status = "pass" if duty.subject in approvals.checked else "not-evaluated"
        cause = _cause(runs, gaps, approvals) if status == "not-evaluated" else ""
    return Finding(
        gap_step(run, gaps[0], case is not None), row or 0, case, status, (because(cause), None, None, None, 0)
    )


def excuses_for(run: Run, duty: Duty) -> list[Excuse]:
    """A company's pack can excuse only what no other pack asks for."""
    coverage = run.pack.program.plan.coverage
    excuses = coverage.excuses.get(duty.subject, ()) if coverage.binds else ()
    return [each for each in excuses if each.pack in built_in_among(run.pack) or {*duty.packs} == {each.pack}]


def _excuse(runs: Sequence[Run], duty: Duty, row: int | None) -> str:
    for run in runs:
        for test, reason, _ in excuses_for(run, duty):
            rows = range(len(run.rows) if test and test.per_case else 1) if row is None else (row,)
            if test is None or all(run.evaluate(test.expr, Where(each)) is True for each in rows):
                return reason
    return ""


def _cause(runs: Sequence[Run], gaps: list[Gap], approvals: Approvals) -> str:
    duty, fields = gaps[0].duty, ", ".join(gap.field for gap in gaps if gap.field)
    chosen = {each.id for run in runs for each in run.pack.resolved.line}
    others = [name for name in duty.checked_by if name not in chosen]
    parts = [
        f"The document states {fields}, and no check rests on it."
        if fields
        else f"{duty.title} is a way to fail, and no chosen pack checks it here.",
        duty.advice,
        f"A pack that checks it: {' or '.join(others)}." if others else "",
        approvals.elsewhere_advice(duty.subject),
    ]
    return " ".join(filter(None, parts))


def gap_step(run: Run, gap: Gap, per_case: bool) -> RuleStep:
    """A gap stands among the checks as a manual rule does."""
    duty, name = gap.duty, gap.duty.subject.replace(".", "-").replace("_", "-")
    owner = next(each for each in run.pack.resolved.line if each.id == duty.packs[0]).files
    rule = RuleDef(
        id=f"{duty.packs[0]}/covers-{name}",
        title=f"Stated: {duty.title[:1].lower()}{duty.title[1:]}" if gap.field else duty.title,
        place=Place(owner.source),
        provenance=Provenance(),
        version=owner.spec.version,
        require=None,
        when=None,
        severity="mandatory",
        reason="What no check has looked at is open, and not fine.",
        advice="",
        waivable=False,
        has_utilisation=False,
        answers=(duty.subject,),
    )
    return RuleStep(Slot(-1, ANY, "item", rule.id, per_case=per_case), 0, set(), rule, None, (), frozenset())
