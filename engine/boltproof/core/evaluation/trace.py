"""Traces one pack's run: each check, and every value and parameter that it rests on.

Numbers and statuses are copied from the run. Nothing here calculates them again.
"""

from typing import Any, cast

from boltproof.core.evaluation.flow import holds_by_construction
from boltproof.core.evaluation.judge import Judgement
from boltproof.core.evaluation.run import Finding, Instance, Run, Where
from boltproof.core.evaluation.terms import Unfolder, could_state, datum, explain_unknown, key_of, unit_of
from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.expressions.types import common
from boltproof.core.packs.definitions import Provenance
from boltproof.core.packs.plan import Choice, ValueStep
from boltproof.core.reasons import HANDED_OVER
from boltproof.core.result import Check, Origin, Term, Value

_MOST_NOTED = 200


class Trace:
    def __init__(self, judgement: Judgement, run: Run, only: tuple[int, list[Instance]] | None = None) -> None:
        """`only` is one item of a long list, and the values to list in place of all that the pack shows.

        A value that reads the other items' values then has no working.
        """
        self._item = only[0] if only else None
        self._judgement, self._run, self._plan = judgement, run, run.pack.program.plan
        self._cases: list[str | None] = [*judgement.document.joint.case_names] or [None]
        self._roles = run.pack.declarations.roles
        self._traced: dict[Instance, Value] = {}
        self._reads: dict[Instance, list[Instance]] = {}
        self._notable: dict[Instance, list[Instance]] = {}
        self._could_state: dict[Instance, str] = {}
        gates = ((step.condition.pack, run.slots[step.slot.index]) for step in self._plan.scope)
        self._closed = [(pack, gate) for pack, gate in gates if gate is not True]
        self.checks = [self._check(finding) for finding in run.findings]
        beneath: list[Check | Value] = [*self.checks, *self._traced.values()]
        self.rests_on = {key for each in beneath for key in each.inputs}
        """The keys of all that the checks read, in the conditions that they asked and the branches that they took."""
        self._trace(only[1] if only else [])
        for slot, step in self._plan.values.items():
            if slot.id in run.pack.shown and not only:
                self._trace([each for each in self._instances(step) if self._exists(step, each)])
        order = {slot: n for n, slot in enumerate([*self._plan.parameters, *self._plan.values])}
        traced = sorted(self._traced, key=lambda each: (order[each.slot], each.row, each.item))
        self.values = [self._traced[each] for each in traced if each.slot in self._plan.values]
        self.parameters = [self._traced[each] for each in traced if each.slot in self._plan.parameters]

    def _instances(self, step: ValueStep) -> list[Instance]:
        slot, run = step.slot, self._run
        rows = enumerate(run.rows) if slot.per_case else [(0, run.slots)]
        if slot.per_case and run.listed is not None:
            rows = [(n, run.rows[n]) for n in sorted(run.listed)]
        return [Instance(slot, n, i) for n, row in rows for i in range(len(row[slot.index]) if slot.over else 1)]

    def _exists(self, step: ValueStep, instance: Instance) -> bool:
        where = Where(instance.row, (instance.item, 0))
        return step.when is None or self._run.evaluate(step.when, where) is not False

    def _outside(self, scopes: frozenset[str]) -> Unknown | None:
        closed = [gate for pack, gate in self._closed if pack in scopes]
        return cast(Unknown, sum(closed)) if closed else None

    def _trace(self, starts: list[Instance]) -> list[Instance]:
        """Traces these and all that they rest on. Returns those that are unconfirmed, or could be stated instead."""
        waiting = [each for each in starts if not each.slot.path]
        while waiting:
            instance = waiting[-1]
            if instance not in self._traced:
                self._traced[instance] = self._value(instance)
                reads = self._reads.get(instance, ())
                waiting += [each for each in reads if not each.slot.path and each not in self._notable]
            elif waiting.pop() not in self._notable:
                is_notable = self._traced[instance].standing == "unconfirmed" or instance in self._could_state
                self._notable[instance] = [instance] * is_notable + self._notable_in(self._reads.get(instance, []))
        return self._notable_in(starts)

    def _notable_in(self, instances: list[Instance]) -> list[Instance]:
        return list({found: None for each in instances for found in self._notable.get(each, ())})[:_MOST_NOTED]

    def _value(self, instance: Instance) -> Value:
        slot, row, item = instance
        number, step = self._run.value_of(instance), self._plan.values.get(slot)
        definition = step.definition if step else self._plan.parameters[slot]
        fields: dict[str, Any] = dict(
            key=key_of(self._run, instance),
            id=slot.id,
            title=definition.title,
            value=datum(number, slot.type),
            unit=unit_of(slot.type),
            origin="calculated" if step else "parameter",
            pack=self._run.pack.id,
            case=self._cases[row] if slot.per_case else None,
            item=item + 1 if slot.over else None,
            symbol=definition.symbol,
            display_unit=slot.type.unit,
            cause=explain_unknown(number) if isinstance(number, Unknown) else "",
            role=self._roles.get(slot, ""),
            **definition.provenance._asdict(),
        )
        if step is None:
            return Value(**fields)
        if (outside := self._outside(step.scopes)) is not None:
            fields.update(value=None, cause=explain_unknown(outside))
            return Value(**fields)
        if step.handed and self._run.slots[step.handed.index] is not None:
            fields.update(note=HANDED_OVER, working=Term("constant", value=fields["value"], unit=fields["unit"]))
            return Value(**fields)
        unfolder, where = Unfolder(self._run), Where(row, (item, 0))
        choice = self._choice(step, unfolder, where)
        details = self._details(step, choice, unfolder, where) if choice else {}
        if step.definition.stated and details.get("origin") == "table" and fields["value"] is None:
            self._could_state[instance] = key_of(self._run, instance._replace(slot=step.choices[0].expr.data))
        if self._reads_other_items(unfolder):
            details.update(working=None)
            return Value(**fields | details)
        self._reads[instance] = list(unfolder.reads)
        inputs = tuple(key_of(self._run, each) for each in unfolder.reads)
        return Value(conditions=tuple(unfolder.conditions), inputs=inputs, **fields | details)

    def _reads_other_items(self, unfolder: Unfolder) -> bool:
        calculated = (each for each in unfolder.reads if each.slot.over and not each.slot.path)
        return self._item is not None and any(each.item != self._item for each in calculated)

    def _choice(self, step: ValueStep, unfolder: Unfolder, where: Where) -> Choice | None:
        if step.when and unfolder.decide(step.when, where) is not True:
            return None
        for choice in step.choices:
            test = unfolder.decide if choice.branch else self._run.evaluate
            if (holds := choice.when is None or test(choice.when, where)) is not False:
                return choice if holds is True else None
        return None

    def _details(self, step: ValueStep, choice: Choice, unfolder: Unfolder, where: Where) -> dict[str, Any]:
        unfolder.tables.clear()
        working, branch = unfolder.term(choice.expr, where), choice.branch
        if branch is None:
            stated = {"formula": ".".join(step.definition.stated), "working": working, "origin": self._origin(working)}
            return stated | Provenance()._asdict()
        tables = [self._run.pack.resolved.items[identifier] for identifier in unfolder.tables]
        provenance, top = (
            branch.provenance,
            working.args[0] if working.op == "each" and len(working.args) == 1 else working,
        )
        origin: Origin = "calculated"
        if top.op == "lookup":
            origin = "table"
            if unfolder.tables[tables[-1].id]:  # the value's own source does not vouch for another table's figure
                provenance = Provenance()
            provenance = Provenance(*(own or its for own, its in zip(provenance, tables[-1].provenance, strict=True)))  # type: ignore[arg-type]
        elif top.op == "ref" and any(each.slot.path and key_of(self._run, each) == top.text for each in unfolder.reads):
            origin = self._origin(top)
        if any(table.provenance.standing == "unconfirmed" for table in tables):
            provenance = provenance._replace(standing="unconfirmed")
        return provenance._asdict() | {
            "formula": branch.formula.text,
            "working": working,
            "origin": "default" if branch.assumption else origin,
            "assumption": branch.assumption,
            "to_confirm": bool(branch.assumption) and branch.basis == "usual-practice",
            "table": "; ".join(
                table.title + (f" (with rows from {', '.join(table.changed_by)})" if table.changed_by else "")
                for table in tables
            ),
        }

    def _origin(self, field: Term) -> Origin:
        return "calculated" if field.text in self._run.origins.values() else "stated"

    def without_working(self, finding: Finding) -> Check:
        """For a finding of another run of the same pack."""
        return self._described(finding, Unfolder(self._run), None)

    def _check(self, finding: Finding) -> Check:
        step, rule = finding.step, finding.step.definition
        unfolder, where, working = Unfolder(self._run), Where(finding.row), None
        in_force = not rule.disabled and self._outside(step.scopes) is None
        if in_force and (step.when is None or unfolder.decide(step.when, where) is True) and step.clauses:
            clauses = tuple(unfolder.term(clause, where) for clause in step.clauses)
            working = clauses[0] if len(clauses) == 1 else Term("and", clauses)
        if self._reads_other_items(unfolder):
            return self.without_working(finding)
        return self._described(finding, unfolder, working)

    def _described(self, finding: Finding, unfolder: Unfolder, working: Term | None) -> Check:
        step, rule, holds = finding.step, finding.step.definition, finding.outcome[0]
        basis = self._trace(list(unfolder.reads))
        tables = [self._run.pack.resolved.items[identifier] for identifier in unfolder.tables]
        is_doubtful = any(table.provenance.standing == "unconfirmed" for table in tables)
        approvals, is_gap = self._judgement.approvals, finding.is_gap
        attestation = approvals.checked.get(rule.answers[0]) if is_gap else approvals.attested.get(rule.id)
        attestation = attestation if finding.status in ("pass", "fail", "warning", "waived") else None
        return Check(
            key=key_of(self._run, Instance(step.slot, finding.row), "check:"),
            rule=rule.id,
            case=finding.case,
            status=finding.status,
            utilisation=finding.utilisation,
            title=rule.title,
            severity=rule.severity,
            pack=self._run.pack.id,
            version=rule.version,
            citation=rule.provenance.citation,
            standing="unconfirmed" if is_doubtful else rule.provenance.standing,
            formula=rule.require.text if rule.require else "",
            working=working,
            conditions=tuple(unfolder.conditions),
            inputs=tuple(key_of(self._run, each) for each in unfolder.reads),
            reason=" ".join(filter(None, (rule.reason, rule.provenance.note))),
            advice=rule.advice,
            reading=rule.provenance.reading,
            cause=self._cause(finding, basis),
            missing=holds.missing if isinstance(holds, Unknown) else (),
            unconfirmed=tuple(self._traced[each].key for each in basis if self._traced[each].standing == "unconfirmed"),
            manual=rule.require is None,
            attestation=attestation.text if attestation else "",
            gap=rule.answers[0] if is_gap else "",
            by_construction=holds_by_construction(self._run, finding),
            shows_margin=rule.shows_margin,
            **_sides(finding),
        )

    def _cause(self, finding: Finding, basis: list[Instance]) -> str:
        rule, holds = finding.step.definition, finding.outcome[0]
        if isinstance(holds, Unknown):
            instead = dict.fromkeys(self._could_state[each] for each in basis if each in self._could_state)
            return f"{explain_unknown(holds)} {could_state(tuple(instead) if holds.causes else ())}".strip()
        if finding.status == "not-evaluated":
            return self._judgement.approvals.why_unattested(rule.id)
        if finding.status == "not-applicable" and rule.when:
            return f"Applies only when {rule.when.text}."
        return rule.disabled


def _sides(finding: Finding) -> dict[str, Any]:
    _, _, left, right, n = finding.outcome
    if left is None or right is None or (clause := finding.step.clauses[n]).op not in ORDERINGS:
        return {}
    kind = common(clause.args[0].type, clause.args[1].type, "")
    if kind.kind != "number":
        return {}
    return {
        "demand": datum(left, kind),
        "comparison": clause.op,
        "limit": datum(right, kind),
        "margin": datum(right - left if "<" in clause.op else left - right, kind),
        "unit": unit_of(kind),
        "display_unit": kind.unit,
    }
