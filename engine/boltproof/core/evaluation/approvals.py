"""Matches a document's waivers, attestations and checks made elsewhere to the chosen packs."""

import datetime
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold, suggestion
from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.built_in import most_senior
from boltproof.core.result import Status, WaiverRecord, WaiverState
from boltproof.inputs.joint.approvals import Attestation, CheckedElsewhere
from boltproof.inputs.joint.document import Document
from boltproof.inputs.units.table import from_base


@dataclass(slots=True)
class Approvals:
    """`rules` holds the id of the rule that each waiver names, and `states` what became of each.

    `attested` is by rule, and `checked` by the field or way to fail. `void` says why an entry for either does not hold.
    """

    document: Document
    packs: Sequence[Pack]
    as_of: datetime.date
    rules: list[str] = field(default_factory=list)
    states: list[WaiverState] = field(default_factory=list)
    attested: dict[str, Attestation] = field(default_factory=dict)
    checked: dict[str, CheckedElsewhere] = field(default_factory=dict)
    void: dict[str, str] = field(default_factory=dict)

    def why_unattested(self, rule: str) -> str:
        mend = 'Add it to "attestations", with "rule", "by" and "date".'
        return self.void.get(rule) or f"No one has attested it by {self.as_of}. {mend}"

    def elsewhere_advice(self, subject: str) -> str:
        if forbidder := _forbids_elsewhere(self.packs):
            return f"{forbidder} does not accept a check made elsewhere."
        mend = f'If someone has checked it, list "{subject}" under "checked_elsewhere", with by, date and reference.'
        return self.void.get(subject) or mend

    def is_in_time(self, subject: str, day: datetime.date, max_age: float | None = None) -> bool:
        """False if the day is yet to come or too long ago. For the latter it notes why."""
        policies = (each.files.spec.attestations for pack in self.packs for each in pack.resolved.line)
        limits = [max_age, *(policy.max_age for policy in policies if policy)]
        most = min((from_base(limit, "day") for limit in limits if limit), default=math.inf)
        if (self.as_of - day).days > most:
            self.void[subject] = (
                f"The entry of {day} is older than the limit of {most:g} days. Have it confirmed again."
            )
        return 0 <= (self.as_of - day).days <= most

    def waive(self, rule: str, case: str | None, status: Status) -> Status:
        """The status once waivers are applied. Only a failure can be waived."""
        waived = status
        for n, waiver in enumerate(self.document.joint.waivers):
            covers = self.rules[n] == rule and (waiver.case is None or fold(waiver.case) == fold(case or ""))
            if covers and self.states[n] in ("unused", "applied", "not-evaluated"):
                if status == "fail":
                    self.states[n], waived = "applied", "waived"
                elif status == "not-evaluated" and self.states[n] == "unused":
                    self.states[n] = "not-evaluated"
        return waived

    def records(self) -> tuple[WaiverRecord, ...]:
        return tuple(
            WaiverRecord(rule, w.case, w.reason, w.reference, w.approved_by, str(w.date), str(w.expires), state)
            for w, rule, state in zip(self.document.joint.waivers, self.rules, self.states, strict=True)
        )


def read_approvals(document: Document, packs: Sequence[Pack], as_of: datetime.date) -> Approvals:
    joint, approvals = document.joint, Approvals(document, packs, as_of)
    if not (joint.waivers or joint.attestations or joint.checked_elsewhere):
        return approvals
    rules = {rule.id: rule for pack in packs for rule in pack.resolved.rules.values()}
    of_sharing = {rule.id: rule for p in packs if p.declarations.sharing for rule in p.resolved.rules.values()}
    faults: list[Fault] = []

    def find(section: str, n: int, name: str) -> str:
        found = [rule.id for rule in rules.values() if fold(name) in (fold(rule.id), fold(rule.name))]
        found = most_senior([each for each in found if each not in of_sharing] or found, "rules")
        if len(found) != 1:
            mend = f"Write {' or '.join(found)}." if found else suggestion(name, rules)
            what = "more than one rule" if found else "no rule"
            faults.append(
                document.source.fault((section, n, "rule"), f'"{name}" names {what} of the chosen packs. {mend}')
            )
        return found[0] if found else ""

    for n, waiver in enumerate(joint.waivers):
        approvals.rules.append(rule := find("waivers", n, waiver.rule))
        if waiver.case and fold(waiver.case) not in map(fold, joint.case_names):
            message = f'"{waiver.case}" is not a load case. {suggestion(waiver.case, joint.case_names)}'
            faults.append(document.source.fault(("waivers", n, "case"), message))
        if any(rule in pack.unwaivable for pack in packs):
            approvals.states.append("forbidden")
        else:
            approvals.states.append(
                "expired" if as_of > waiver.expires else "not-yet-valid" if as_of < waiver.date else "unused"
            )
    # The latest word on a rule stands, and of one day's words, a no. A no does not lapse.
    for n, attestation in sorted(enumerate(joint.attestations), key=lambda each: (each[1].date, each[1].met is False)):
        rule = find("attestations", n, attestation.rule)
        if rule and rules[rule].require:
            message = f'"{rule}" is calculated, so it cannot be attested. Remove this, or use a waiver.'
            faults.append(document.source.fault(("attestations", n, "rule"), message))
        elif rule and attestation.date <= as_of:
            # The sharing of a pattern may ask what a chosen pack asks under the same name, and one answer serves both.
            for each in {rule, *(twin.id for twin in of_sharing.values() if twin.name == rules[rule].name)}:
                approvals.attested.pop(each, None)
                if attestation.met is False or approvals.is_in_time(each, attestation.date, rules[each].max_age):
                    approvals.attested[each] = attestation
    faults += _read_elsewhere(approvals)
    if faults:
        raise InputError(faults)
    return approvals


def _read_elsewhere(approvals: Approvals) -> Iterator[Fault]:
    coverages = [pack.program.plan.coverage for pack in approvals.packs]
    subjects = {fold(subject): subject for coverage in coverages for subject in (*coverage.modes, *coverage.demands)}
    for n, entry in enumerate(approvals.document.joint.checked_elsewhere if subjects else ()):
        if (subject := subjects.get(fold(entry.what))) is None:
            message = f'"{entry.what}" is neither a way to fail nor a field that needs a check.'
            yield approvals.document.source.fault(
                ("checked_elsewhere", n, "what"), f"{message} {suggestion(entry.what, subjects.values())}"
            )
        elif not _forbids_elsewhere(approvals.packs) and approvals.is_in_time(subject, entry.date):
            approvals.checked[subject] = entry
            for path in (path for each in coverages if subject in each.modes for path in each.modes[subject].fields):
                approvals.checked.setdefault(path, entry)


def _forbids_elsewhere(packs: Sequence[Pack]) -> str:
    specs = (each.files.spec for pack in packs for each in pack.resolved.line)
    return next((spec.id for spec in specs if spec.attestations and spec.attestations.elsewhere is False), "")
