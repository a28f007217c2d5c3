"""Ranks the bolts of a group, and keeps the worst of each check."""

import math
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from boltproof.core.evaluation.flow import holds_by_construction
from boltproof.core.evaluation.groups.bolts import Bolt, Found
from boltproof.core.evaluation.judge import Judgement, verdict_of
from boltproof.core.evaluation.run import Finding, Run
from boltproof.core.result import STATUSES_FROM_THE_BEST

Gravity = tuple[int, float, float]
CheckId = tuple[str, str, str | None]
"""The chosen pack, the rule and the case."""
_NONE: Gravity = (-1, 0.0, 0.0)


class Judged(NamedTuple):
    """Bolts with equal loads have the same `judgement`."""

    bolt: Bolt
    judgement: Judgement


class Ranked(NamedTuple):
    """`worst` leaves aside a check that passes alike on all bolts, unless there is no other."""

    bolt: Bolt
    judgement: Judgement
    worst: Finding | None


def gravity(run: Run, finding: Finding) -> Gravity:
    """Orders findings as the governing check is chosen. Failures without a utilisation go by how far they miss."""
    _, utilisation, left, right, _ = finding.outcome
    rank, is_met = STATUSES_FROM_THE_BEST.index(finding.status), finding.status == "pass"
    if utilisation is None:
        return (rank, -1.0, 0.0) if is_met else (rank, math.inf, round(abs((left or 0.0) - (right or 0.0)), 6))
    return rank, -0.5 if holds_by_construction(run, finding) else round(utilisation, 8), 0.0


def merely_pressed(bolts: Sequence[Bolt]) -> set[Bolt]:
    """Those that no case pulls, where in each case a bolt that some case pulls is sheared as much."""
    rows = range(len(bolts[0].loads))
    pulled = {bolt for bolt in bolts if any(bolt.pull(row) > 0 for row in rows)}
    shears = [max((bolt.shear(row) for bolt in pulled), default=-1.0) for row in rows]
    return {bolt for bolt in bolts if bolt not in pulled and all(bolt.shear(row) <= shears[row] for row in rows)}


def ranked(judged: Sequence[Judged], pressed: Container[Bolt]) -> list[Ranked]:
    """The governing bolt, and then the others from the worst.

    Bolts are compared by their worst check, then by the worst that tells them apart, then by their load. An open check
    measures nothing, and while a calculated one is open, neither do the passes. A `pressed` bolt is measured by its
    status alone, since the parts carry its load.
    """
    checks = {key: _deciding(each) for key, each in {id(each.judgement): each.judgement for each in judged}.items()}
    alike = {
        check
        for check, (grave, _) in next(iter(checks.values())).items()
        if all(check in each and each[check][0] == grave for each in checks.values())
    }
    findings = (finding for each in checks.values() for _, finding in each.values())
    is_blind = any(finding.status == "not-evaluated" and finding.step.clauses for finding in findings)
    measuring = ("fail",) if is_blind else ("fail", "waived", "warning", "pass")
    measures, worst = {}, {}
    for key, each in checks.items():
        telling = [found for check, found in each.items() if check not in alike]
        measures[key] = [_worst(f for f in some if f[1].status in measuring)[0] for some in (each.values(), telling)]
        overall, own = _worst(each.values())[1], _worst(telling)[1]
        worst[key] = own if own and overall and own.status == overall.status else overall

    def measure(each: Ranked) -> tuple[list[Gravity], float]:
        found = measures[id(each.judgement)]
        if each.bolt in pressed:
            found = [(rank, -math.inf, 0.0) for rank, _, _ in found]
        return found, max(map(each.bolt.weight, range(len(each.bolt.loads))), default=0.0)

    first, *others = sorted((Ranked(*each, worst[id(each.judgement)]) for each in judged), key=measure, reverse=True)
    return [first, *sorted(others, key=_status_rank, reverse=True)]


def _status_rank(each: Ranked) -> int:
    return STATUSES_FROM_THE_BEST.index(each.worst.status) if each.worst else -1


def _deciding(judgement: Judgement) -> dict[CheckId, tuple[Gravity, Finding]]:
    """The mandatory checks, or the advisory ones where there are no others."""
    found = [(run, finding) for run in judgement.runs for finding in run.findings]
    found = [each for each in found if each[1].is_mandatory] or found
    return {(run.pack.id, each.rule, each.case): (gravity(run, each), each) for run, each in found}


def _worst(some: Iterable[tuple[Gravity, Finding]]) -> tuple[Gravity, Finding | None]:
    return max(some, key=lambda each: each[0], default=(_NONE, None))


def worst_of(bolts: Sequence[Ranked], n: int, elsewhere: Sequence[Found]) -> tuple[Run, list[str]]:
    """The first bolt's run of the nth pack, with each finding the worst of all, and the name of each one's bolt."""
    own = bolts[0].judgement.runs[n]
    distinct: dict[int, Ranked] = {}
    for each in bolts:
        distinct.setdefault(id(each.judgement), each)  # the worst bolt stands for its equals
    standing = distinct.values()
    found = [(finding, each.bolt.name) for each in standing for finding in each.judgement.runs[n].findings]
    found += [(each.finding, each.bolt) for each in elsewhere if each.pack is own.pack]
    kept: dict[tuple[str, str | None], tuple[Gravity, Finding, str]] = {}
    for finding, name in found:
        grave, check = gravity(own, finding), (finding.rule, finding.case)
        if check not in kept or grave > kept[check][0]:
            kept[check] = grave, finding, name
    rules = [finding for _, finding, _ in kept.values() if not finding.is_gap]
    gaps = [finding for _, finding, _ in kept.values() if finding.is_gap]
    verdict = verdict_of(*({each.status for each in rules if each.is_mandatory is kind} for kind in (True, False)))
    has_gap = _is_open(gaps) or any(_has_gap(each.judgement, n) for each in standing)
    merged = replace(own, found=[*rules], gaps=gaps, verdict=verdict, _kept={})
    if has_gap and verdict != "non-compliant":
        merged.verdict = "incomplete"
    return merged, [name for _, _, name in kept.values()]


def _has_gap(judgement: Judgement, n: int) -> bool:
    """A gap that several packs ask for is listed under the first, and leaves them all incomplete."""
    return judgement.runs[n].verdict == "incomplete" and any(_is_open(run.gaps) for run in judgement.runs)


def _is_open(gaps: Iterable[Finding]) -> bool:
    return any(each.status == "not-evaluated" for each in gaps)
