"""What the result of a table of forces lists. With many cases, that is each rule where it is worst."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from boltproof.core.evaluation.groups.judge import GroupJudgement
from boltproof.core.evaluation.groups.worst import gravity
from boltproof.core.evaluation.run import Finding, Run
from boltproof.core.result import STATUSES_FROM_THE_BEST, Result, Value
from boltproof.inputs.forces.table import ForceTable

FEW_CASES = 8
"""Up to so many, a result has every rule in every case."""
_PASS = STATUSES_FROM_THE_BEST.index("pass")


def abridged(judgement: GroupJudgement, table: ForceTable) -> GroupJudgement:
    """Only for a result to be built from: its runs have lost the findings that govern nothing."""
    if len(table.cases) <= FEW_CASES:
        return judgement
    first, of_findings = judgement.bolts[0], iter(judgement.names)
    home = first.worst.row if first.worst else 0
    runs, own, names = [], [], list[str]()
    for run, alone in zip(judgement.runs, first.judgement.runs, strict=True):
        kept = _worst_of_each(run, [next(of_findings) for _ in run.findings], first.bolt.name, home)
        checks = {(finding.rule, finding.row) for finding, _ in kept}
        listed = frozenset(each.row for each, name in kept if each.case and name == first.bolt.name) | {home}
        runs.append(_only(run, checks))
        own.append(replace(_only(alone, checks), listed=listed))
        names += (name for _, name in kept)
    bolts = [first._replace(judgement=replace(first.judgement, runs=own)), *judgement.bolts[1:]]
    return replace(judgement, runs=runs, names=names, bolts=bolts)


def _worst_of_each(run: Run, names: list[str], governing: str, home: int) -> list[tuple[Finding, str]]:
    """For each rule its worst finding, and the worst of each other status that is no pass. In the run's order."""
    found = list(zip(run.findings, names, strict=True))
    order = [(gravity(run, finding), name == governing, finding.row == home) for finding, name in found]
    worst: dict[tuple[str, str], int] = {}
    for n, (finding, _) in enumerate(found):
        for status in ("", finding.status) if order[n][0][0] > _PASS else ("",):
            if order[n] > order[worst.setdefault((finding.rule, status), n)]:
                worst[finding.rule, status] = n
    return [found[n] for n in sorted(set(worst.values()))]


def _only(run: Run, checks: set[tuple[str, int]]) -> Run:
    kept = [each for each in run.findings if (each.rule, each.row) in checks]
    return replace(run, found=[each for each in kept if not each.is_gap], gaps=[each for each in kept if each.is_gap])


def with_the_table(result: Result, judgement: GroupJudgement, table: ForceTable) -> Result:
    """Traces the governing bolt's loads to their rows, and keeps only the cases that the result speaks of."""
    read = {key for each in (*result.checks, *result.values) for key in each.inputs}  # type: ignore[attr-defined]
    stated = len(judgement.document.source.tree.get("loads") or ())
    cases = {None, *table.cases[: stated if len(table.cases) > FEW_CASES else None]}
    cases |= {each.case for each in result.checks} | {each.case for each in result.values}
    cases |= {each.case for each in result.inputs if each.key in read}
    inputs = list(_inputs([each for each in result.inputs if each.case in cases], read, judgement, table))
    keys, values = {each.key for each in inputs if not each.note}, {each.key for each in result.values}
    return replace(
        result,
        cases=tuple(each for each in result.cases if each.name in cases),
        inputs=tuple(inputs),
        unused_inputs=tuple(key for key in result.unused_inputs if key in keys),
        notices=(*result.notices, *_notices(judgement, table)),
        deliverables=tuple(
            replace(each, figures=tuple(figure for figure in each.figures if values.issuperset(figure.keys)))
            for each in result.deliverables
        ),
    )


def _inputs(inputs: list[Value], read: set[str], judgement: GroupJudgement, table: ForceTable) -> Iterator[Value]:
    """The two parts of a transverse load are listed only where a formula reads them."""
    bolt = table.bolts.index(judgement.bolts[0].bolt.name)
    for each in inputs:
        steps = each.key.split(".")
        if steps[0] != "loads" or steps[2] not in table.loads:
            yield each
        elif steps[2].endswith("_per_bolt") or each.key in read:
            note = f"{PurePath(table.file).name}:{table.rows[bolt, int(steps[1]) - 1]}"
            yield replace(each, origin="stated", line=None, note=note)


def _notices(judgement: GroupJudgement, table: ForceTable) -> Iterator[str]:
    yield from table.notices
    joint, file = judgement.joint, PurePath(table.file).name
    if joint.bolt and joint.bolt.count and joint.bolt.count > len(table.bolts):
        yield f"bolt.count is {joint.bolt.count}, and only the {len(table.bolts)} in {file} were checked."
    is_asked = any("bolt_forces.prying_factor" in pack.program.plan.coverage.ranges for pack in judgement.job.packs)
    if joint.bolt_forces and joint.bolt_forces.prying_factor is None and not is_asked:
        yield f"The forces in {file} are taken to hold any prying. State bolt_forces.prying_factor."
