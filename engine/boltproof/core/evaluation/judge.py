"""The quick path: runs the packs on a joint, to values, statuses and a verdict. No trace is built here."""

import datetime
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

from boltproof.core.evaluation.approvals import Approvals, read_approvals
from boltproof.core.evaluation.binding import bind, read_extra
from boltproof.core.evaluation.deliver import limits
from boltproof.core.evaluation.flow import design_passes, holds_by_construction
from boltproof.core.evaluation.gaps import add_gaps
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.pedigree import first_release_in
from boltproof.core.evaluation.refusals import refuse_the_impossible
from boltproof.core.evaluation.run import Finding, Run, Where
from boltproof.core.evaluation.torque import release_torque
from boltproof.core.evaluation.unknown_names import doubt, names_in_doubt
from boltproof.core.evaluation.wrench import Band, band_of
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.expressions.types import CASES, Slot
from boltproof.core.packs.files import Place
from boltproof.core.packs.outcome import Outcome
from boltproof.core.packs.program import MAX_WORK, TooMuchWork
from boltproof.core.packs.sharing import BOLTS
from boltproof.core.result import Deliverable, Status, Verdict
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.stated import Stated, stated_values
from boltproof.inputs.joint.tightening import Tightening
from boltproof.inputs.units.quantity import Span

_DECIDED_BY: dict[Verdict, Status] = {
    "non-compliant": "fail",
    "incomplete": "not-evaluated",
    "compliant-with-waivers": "waived",
    "compliant": "pass",
}
"""Verdicts from the worst, each with the status of the check that governs it."""
_DISABLED: Outcome = (None, None, None, None, 0)

Handed = Mapping[Pack, Mapping[Slot, float]]
"""The released figures, for the values that take them."""


@dataclass(slots=True)
class Judgement:
    document: Document
    as_of: datetime.date
    runs: list[Run]
    approvals: Approvals
    verdict: Verdict

    @property
    def findings(self) -> list[Finding]:
        return [finding for run in self.runs for finding in run.findings]

    @property
    def governing(self) -> Finding | None:
        """The mandatory check that decides the verdict: the worst failure, else what is open, else the closest.

        A failure without a utilisation is as bad as can be. Of two that are equal but for rounding, the first governs.
        A pass that holds by construction tells nothing, so it governs only where no other has a utilisation.
        """
        wanted, governing, highest = _DECIDED_BY[self.verdict], None, -math.inf
        unmeasured = -1.0 if wanted == "pass" else math.inf
        for run in self.runs:
            for found in (*run.found, *run.gaps):
                if found[3] == wanted and found[0].definition.severity == "mandatory":
                    utilisation = unmeasured if found[4][1] is None else found[4][1]
                    if utilisation > 0.999 and holds_by_construction(run, Finding._make(found)):
                        utilisation = -0.5
                    if utilisation > highest + 1e-8:
                        governing, highest = found, utilisation
        return Finding._make(governing) if governing else None

    def deliverables(self) -> tuple[Deliverable, ...]:
        joint = self.document.joint
        return (self.torque(self.verdict), *limits(joint, self.runs, self.verdict)) if isinstance(joint, Joint) else ()

    def torque(self, verdict: Verdict) -> Deliverable:
        return release_torque(cast(Joint, self.document.joint), self.runs, verdict, self.recheck)

    def recheck(self, torque: Band, runs: Sequence[Run]) -> list[Run] | None:
        """The packs of these runs once more, with the torque stated. None unless the design passes so."""
        document = with_tightening(self.document, torque=Span(*torque))
        approvals = read_approvals(document, [run.pack for run in self.runs], self.as_of)
        again = [_run(document, run.pack, run.extra, self.as_of, None) for run in runs]
        for run in again:
            _judge(run, approvals, {})
        return again if all(map(design_passes, again)) else None


def judge(document: Document, packs: Sequence[Pack], as_of: datetime.date, *, rules_only: bool = False) -> Judgement:
    """Raises InputError for a fault that only shows against the packs, such as a value that cannot exist.

    With `rules_only` nothing is refused and no gap is sought, for a search that tries values which nobody stated.
    """
    document = bind(document, packs)
    way: Callable[[Document, Sequence[Pack], datetime.date, bool, Handed], Judgement] = judge_alone
    if document.joint.__class__ is Joint and document.joint.pattern:
        from boltproof.core.evaluation.groups.judge import judge_pattern

        way = judge_pattern
    elif len(packs) > 1:  # without a pattern there is nothing to share
        packs = [pack for pack in packs if not pack.declarations.sharing] or packs
    if document.forces:
        from boltproof.core.evaluation.forces.source import judge_table

        way = judge_table
    judgement = way(document, packs, as_of, rules_only, {})
    handed = {} if rules_only else _handed(judgement)
    return way(document, packs, as_of, rules_only, handed) if handed else judgement


def with_tightening(document: Document, **fields: Span | float) -> Document:
    joint = cast(Joint, document.joint)
    tightening = (joint.tightening or Tightening.model_construct()).model_copy(update=fields)
    return replace(document, joint=joint.model_copy(update={"tightening": tightening}))


def _handed(judgement: Judgement) -> dict[Pack, dict[Slot, float]]:
    """The released figure for each value that takes one and is unknown. A faulty record does not withhold it."""
    runs = judgement.runs
    takers = [
        (run, step) for run in runs for step in run.pack.takers if isinstance(run.slots[step.slot.index], Unknown)
    ]
    joint = judgement.document.joint
    if not takers or not isinstance(joint, Joint) or not all(map(design_passes, runs)):
        return {}
    handed: dict[Pack, dict[Slot, float]] = {}
    if setting := judgement.torque("compliant").setting():
        ends = dict(zip(("torque.min", "torque.max"), band_of(setting), strict=True))
        for run, step in takers:
            if step.handed and (step.when is None or run.evaluate(step.when, Where()) is True):
                handed.setdefault(run.pack, {})[step.handed] = ends[step.definition.released]
    return handed


def judge_alone(
    document: Document,
    packs: Sequence[Pack],
    as_of: datetime.date,
    rules_only: bool,
    handed: Handed,
    approvals: Approvals | None = None,
) -> Judgement:
    """One bolt, or one part. The bolts of a group have their `approvals` in common, and those may name more packs."""
    chosen = approvals.packs if approvals else packs
    extras = dict(zip(chosen, read_extra(document, chosen), strict=True)) if document.joint.extra else None
    approvals = approvals or read_approvals(document, packs, as_of)
    is_alone = len(chosen) == 1
    runs = [_run(document, pack, extras[pack] if extras else {}, as_of, handed.get(pack), is_alone) for pack in packs]
    coverages = [pack.program.plan.coverage for pack in packs]
    is_guarded = any(each.binds or each.ranges or each.refusals for each in coverages)
    stated = stated_values(document.joint) if is_guarded or any(map(first_release_in, packs)) else []
    if stated and not rules_only:
        refuse_the_impossible(document, stated, runs)
    for run in runs:
        _judge(run, approvals, names_in_doubt(run, stated))
    if is_guarded and not rules_only:
        add_gaps(stated, runs, approvals)
    verdict = runs[0].verdict if len(runs) == 1 else worst_verdict([run.verdict for run in runs])
    return Judgement(document, as_of, runs, approvals, verdict)


def worst_verdict(verdicts: Sequence[Verdict]) -> Verdict:
    return min(verdicts, key=list(_DECIDED_BY).index)


def _run(
    document: Document,
    pack: Pack,
    extra: dict[str, Any],
    as_of: datetime.date,
    handed: Mapping[Slot, float] | None,
    is_alone: bool = True,
) -> Run:
    """Beside other packs, a result lists what a pack that shares has for one bolt alone."""
    day, is_abridged = float(as_of.toordinal()), bool(document.forces or (pack.declarations.sharing and not is_alone))
    try:
        return Run(pack, extra, day, *pack.program.run(document.joint, extra, day, handed, is_abridged))
    except TooMuchWork as error:
        mend = "Split the load cases." if CASES in error.lists else "Shorten that list."
        if error.lists == {BOLTS}:
            mend = 'State the bolts\' loads as a table under "bolt_forces", in place of the pattern.'
        lists = " and ".join(sorted(map(".".join, error.lists)))
        message = f"with so many entries in {lists}, {pack.id} would pass the limit of {MAX_WORK} terms. {mend}"
        raise Place(document.source).refusal(message) from None


def _judge(run: Run, approvals: Approvals, unknown: Mapping[str, Sequence[Stated]]) -> None:
    """`unknown` holds, by pack, the stated names that its rules cannot be trusted with."""
    names, rows = approvals.document.joint.case_names, run.rows
    whole: Any = ((0, None, run.slots),)
    cases = [(n, name, rows[n]) for n, name in enumerate(names)] or [(0, None, rows[0])]  # type: ignore[list-item]
    found, has_waivers = run.found, bool(approvals.rules)
    mandatory: set[Status] = set()
    advisory: set[Status] = set()
    status: Status
    for step, index, per_case, is_mandatory, is_manual in run.pack.rules:
        for row, case, holder in cases if per_case else whole:
            outcome = holder[index] or _DISABLED
            holds = outcome[0]
            if holds is True and is_manual:
                attestation = approvals.attested.get(step.definition.id)
                holds = attestation.met is not False if attestation else "open"
            elif holds is None and unknown and outcome is not _DISABLED and step.when:
                outcome = (holds := doubt(run, step.when, row, unknown.get(step.definition.pack, ())), *outcome[1:])
            if holds is True:
                status = "pass"
            elif holds is None:
                status = "disabled" if outcome is _DISABLED else "not-applicable"
            elif holds is False:
                status = "fail" if is_mandatory else "warning"
            else:
                status = "not-evaluated"
            if has_waivers:
                status = approvals.waive(step.definition.id, case, status)
            (mandatory if is_mandatory else advisory).add(status)
            found.append((step, row, case, status, outcome))
    run.verdict = verdict_of(mandatory, advisory)


def verdict_of(mandatory: set[Status], advisory: set[Status]) -> Verdict:
    """A pack must have checked something: a mandatory rule, or an advisory one if it has no others."""
    if "fail" in mandatory:
        return "non-compliant"
    if "not-evaluated" in mandatory or (mandatory or advisory).isdisjoint(("pass", "waived", "warning")):
        return "incomplete"
    return "compliant-with-waivers" if "waived" in mandatory else "compliant"
