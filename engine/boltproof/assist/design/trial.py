"""A joint or a part on the bench: changed field by field, and judged again at each change."""

import datetime
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

from boltproof.assist.design.answer import Change
from boltproof.assist.design.figures import as_text
from boltproof.assist.design.focus import Focus, Found, PatternFocus, first_focus, not_seen, work_of
from boltproof.common.errors import BoltproofError, InputError
from boltproof.core.evaluation.groups.judge import GroupJudgement
from boltproof.core.evaluation.judge import Judgement, judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.run import Finding
from boltproof.core.packs.plan import RuleStep, Step, without_range_end
from boltproof.inputs.joint.document import Document, joint_from_source
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.part import noun_of
from boltproof.inputs.joint.tightening import Tightening
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.tree import Source
from boltproof.inputs.units.display import UnitSystem
from boltproof.inputs.units.quantity import Span

MAX_CHECKS = 600_000
"""How many checks one answer may evaluate. A count and not a time, so that every machine gives the same answer."""
_FOR_A_GROUP = 3
"""A group may take so many times as much."""
_MOST_ROWS = 250_000
TORQUE = "tightening.torque"
PRELOADS = ("tightening.max_preload", "tightening.min_preload")

Unmet = dict[int, Finding]
"""The checks that do not hold, by their position among all findings, which no change of a field moves."""


class OutOfWork(Exception):
    """The search has evaluated as many checks as it may."""


class OutOfFocus(Exception):
    """A bolt that the search did not judge has failed. It is now in focus, and the search must start anew."""


class Bench:
    """What stays the same through a search. It leaves out the waivers, since a waived rule does not hold.

    It also leaves out the assembly record and the rules that read it: no design can mend what was measured.
    `gaps` holds what no rule checks, by the id of its open check. Of a group, only what is in `focus` is judged.
    """

    def __init__(self, document: Document, packs: Sequence[Pack], as_of: datetime.date, units: UnitSystem) -> None:
        self.document, self.packs, self.as_of, self.units = document, packs, as_of, units
        if document.forces and document.forces.rows.size > _MOST_ROWS:
            limit = f"a search takes a table of {_MOST_ROWS} rows at most."
            raise InputError(
                [document.source.fault(("bolt_forces", "file"), f"{limit} Keep only the rows that govern.")]
            )
        self.judgement: Judgement = judge(document, packs, as_of)
        self.is_part = not isinstance(document.joint, Joint)
        self.noun = noun_of(document.fields)
        self.work_left = MAX_CHECKS
        self.gaps = _open_gaps(self.judgement)
        in_force = [run.pack for run in self.judgement.runs]
        self.reads = {step: _fields_read(pack, step) for pack in in_force for step in pack.program.plan.rules}
        of_a_joint = {} if self.is_part else self.reads  # a part's sections may have any name
        self.of_record = {step for step, paths in of_a_joint.items() if any(p.startswith("assembly") for p in paths)}
        self.on_torque = {step for step, paths in of_a_joint.items() if TORQUE in paths}
        self._look_at(first_focus(self.judgement) if isinstance(self.judgement, GroupJudgement) else None)
        self.work_left = MAX_CHECKS * (_FOR_A_GROUP if self.focus else 1)

    def _look_at(self, focus: Focus | None) -> None:
        self.focus = focus
        judgement = self.judged(self.document) if focus else self.judgement
        self.before = findings = [each for each in judgement.findings if not each.is_gap]
        self.counted = [
            n
            for n, each in enumerate(findings)
            if each.is_mandatory and each.status != "disabled" and each.step not in self.of_record
        ]
        self.manual = {n for n in self.counted if findings[n].step.definition.require is None}
        self.waived = {n for n in self.counted if findings[n].status == "waived"}
        self.by_torque = {n for n in self.counted if findings[n].step in self.on_torque}
        self.fields = frozenset[str]().union(*(self.reads[findings[n].step] for n in self.counted))

    def start(self) -> "Trial":
        left_out = ("waivers",) if self.is_part else ("waivers", "assembly")
        tree = {name: raw for name, raw in self.document.source.tree.items() if name not in left_out}
        return Trial(self, self.read(tree))

    def read(self, tree: dict[str, Any]) -> Document:
        return joint_from_source(Source(self.document.source.name, tree), files=self.document.files)

    def judged(self, document: Document, *, rules_only: bool = False) -> Judgement:
        if self.focus:
            judgement = self.focus.judge(document, self.packs, self.as_of, rules_only)
        else:
            judgement = judge(document, self.packs, self.as_of, rules_only=rules_only)
        if rules_only or self.focus:
            self.spend(work_of(judgement))
        return judgement

    def spend(self, checks: int) -> None:
        if self.work_left < 0:
            raise OutOfWork
        self.work_left -= checks

    def confirm(self, tried: Iterable[tuple[Judgement, Unmet]]) -> None:
        """Each is the whole group's judgement, and what the search found in the same state. Raises OutOfFocus."""
        steps, missed = {self.before[n].step for n in self.counted}, list[Found]()
        for whole, unmet in tried:
            if not (self.focus and isinstance(whole, GroupJudgement)):
                return
            self.spend(work_of(whole))
            missed += [found for found in not_seen(whole, unmet, self.waived) if found[0].step in steps]
        if self.focus and missed and (wider := self.focus.widened(cast(GroupJudgement, whole), missed)) != self.focus:
            self._look_at(wider)
            raise OutOfFocus

    def unmet(self, findings: list[Finding]) -> Unmet:
        return {n: findings[n] for n in self.counted if findings[n].status in ("fail", "not-evaluated")}

    def name(self, finding: Finding) -> str:
        has_cases = finding.case and len(self.judgement.document.joint.loads) > 1
        return f"{finding.rule} ({finding.case})" if has_cases else finding.rule


@dataclass(frozen=True)
class Trial:
    """`changes` lead from the user's document to this one, and `notes` say what a reader must still look at."""

    bench: Bench
    document: Document
    changes: tuple[Change, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def joint(self) -> Joint:
        """For the searches that only a bolted joint has."""
        return bolted(self.document)

    @cached_property
    def judgement(self) -> Judgement:
        return self.bench.judged(self.document, rules_only=True)

    @cached_property
    def findings(self) -> list[Finding]:
        return self.judgement.findings

    @cached_property
    def unmet(self) -> Unmet:
        return self.bench.unmet(self.findings)

    @cached_property
    def gaps(self) -> set[str]:
        """What no rule checks. A trial opens no new gap, so there is none unless the joint had one."""
        return self.bench.gaps and _open_gaps(self.bench.judged(self.document))

    def holds_but_for(self, excused: Collection[int]) -> bool:
        """A waiver excuses a failure only as far as it went in the joint for which it was granted."""
        before = self.bench.before
        return not self.gaps and all(
            n in excused and (n in self.bench.manual or gravity(each) <= gravity(before[n], 1 + 1e-9))
            for n, each in self.unmet.items()
        )

    def raw(self, path: str) -> Any:
        return field_at(self.document.source.tree, path)

    def changed(self, edits: Iterable[tuple[str, str | None, str]], notes: Iterable[str] = ()) -> "Trial | None":
        """Each edit is a path, its new text or None, and the reason. None if it is refused, or opens a new gap."""
        tree, changes = copy_tree(self.document.source.tree), {change.path: change for change in self.changes}
        for path, new, reason in edits:
            if field_at(tree, path) != new:
                set_field(tree, path, new)
                changes[path] = Change(path, as_text(field_at(self.bench.document.source.tree, path)), new, reason)
        try:
            document = self.bench.read(tree)
            kept = tuple(change for change in changes.values() if change.old != change.new)
            trial = Trial(self.bench, document, kept, tuple(dict.fromkeys((*self.notes, *notes))))
            return trial if _open_gaps(self.bench.judged(document)) <= self.bench.gaps else None
        except InputError:
            return None

    def at_torque(self, low: float, high: float) -> Unmet:
        """With this torque in N*mm, and no stated preload to mask it."""
        bench = self.bench
        if not (isinstance(bench.focus, PatternFocus) and isinstance(group := self.judgement, GroupJudgement)):
            return bench.unmet(bench.judged(with_torque(self.document, low, high), rules_only=True).findings)
        worst: Unmet = {}
        for bolt in group.each_again(with_torque(group.document, low, high)):
            bench.spend(len(findings := bolt.findings))
            for n, each in bench.unmet(findings + self.findings[len(findings) :]).items():  # the sharing's stay
                if n not in worst or (each.status == "fail", gravity(each)) > (
                    worst[n].status == "fail",
                    gravity(worst[n]),
                ):
                    worst[n] = each
        return dict(sorted(worst.items()))

    def with_torque(self, text: str, notes: Iterable[str] = ()) -> "Trial | None":
        masks = [(path, None, "a stated preload would mask the torque") for path in PRELOADS]
        return self.changed([(TORQUE, text, ""), *masks], notes)


def with_torque(document: Document, low: float, high: float) -> Document:
    joint, fields = bolted(document), {"torque": Span(low, high), "max_preload": None, "min_preload": None}
    tightening = (joint.tightening or Tightening.model_validate({})).model_copy(update=fields)
    return replace(document, joint=joint.model_copy(update={"tightening": tightening}))


def bolted(document: Document) -> Joint:
    """Raises BoltproofError for a part."""
    if not isinstance(document.joint, Joint):
        raise BoltproofError(f"{document.source.name} describes a part, and this is only for a bolted joint.")
    return document.joint


def gravity(finding: Finding, slack: float = 1.0) -> tuple[bool, float, float]:
    """Orders the checks of one rule that do not hold: by utilisation, or without one, by how far they miss."""
    _, utilisation, left, right, _ = finding.outcome
    share = math.inf if utilisation is None else utilisation * slack
    return finding.status == "not-evaluated", share, abs((left or 0.0) - (right or 0.0)) * slack


def field_at(tree: Any, path: str) -> Any:
    for step in path.split("."):
        if isinstance(tree, list) and step.isdecimal() and int(step) <= len(tree):
            tree = tree[int(step) - 1]
        else:
            tree = tree.get(step) if isinstance(tree, Mapping) else None
    return tree


def copy_tree(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {name: copy_tree(child) for name, child in tree.items()}
    return [copy_tree(child) for child in tree] if isinstance(tree, list) else tree


def _fields_read(pack: Pack, rule: RuleStep) -> frozenset[str]:
    """As `Pack.reads`, for one rule and its scope. Asking whether a torque is given does not read it."""
    plan = pack.program.plan
    steps: list[Step] = [rule, *(step for step in plan.scope if step.condition.pack in rule.scopes)]
    return frozenset(map(without_range_end, plan.inputs_read(steps) - {TORQUE}))


def _open_gaps(judgement: Judgement) -> set[str]:
    return {each.rule for run in judgement.runs for each in run.gaps if each.status == "not-evaluated"}
