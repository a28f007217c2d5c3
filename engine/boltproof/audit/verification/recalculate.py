"""Calculates a report's result again from its attachments, and lists where the two differ."""

import datetime
import json
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from boltproof.audit.verification.contents import Contents
from boltproof.audit.verification.findings import quoted
from boltproof.audit.verification.record import Check, Record, Value
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.result import Result
from boltproof.inputs.joint.document import Document

# Machines differ in the last digits of a power or a sine, and so in what is left of a difference that should be zero.
_RELATIVE, _AS_GOOD_AS_ZERO = 1e-9, 1e-10
# These tell where a document or pack was read from, such as a register's row, which its attached form does not.
_CIRCUMSTANCES = ("notices", "line")
_LINE = re.compile(r"^Line \d+, ")


def recalculate(contents: Contents, document: Document, packs: Sequence[Pack]) -> Result:
    return build_result(judge(document, packs, datetime.date.fromisoformat(contents.record.date)))


def differences(contents: Contents, result: Result) -> list[str]:
    """In the facts, which every release must give again."""
    return list(_in_facts(contents.record, Record.model_validate_json(result.to_json())))


def wording_differences(contents: Contents, result: Result) -> list[str]:
    """In anything at all, but the number of the release."""
    stated = json.loads(contents.result) | {"engine": result.engine}
    return list(_unequal("The result", stated, json.loads(result.to_json())))


def notices_apart(stated: Sequence[str], found: Sequence[str]) -> tuple[list[str], list[str]]:
    """Those that only the first has, and those that only the second has."""
    first, second = ([_LINE.sub("", notice) for notice in each] for each in (stated, found))
    return [each for each in first if each not in second], [each for each in second if each not in first]


def _in_facts(stated: Record, found: Record) -> Iterator[str]:
    yield from _unequal("The verdict", stated.verdict, found.verdict)
    labels = {"joint": "The title block", "packs": "Pack", "cases": "Load case", "waivers": "Waiver"}
    labels |= {} if stated.deliverables is None else {"deliverables": "Deliverable"}
    ours, theirs = (record.model_dump(include=set(labels)) for record in (stated, found))
    for name, label in labels.items():
        yield from _unequal(label, ours[name], theirs[name])

    checks = {_identity(check): check for check in found.checks}
    for check in stated.checks:
        yield from _against(f"Check {_label(check)}", check, checks.pop(_identity(check), None))
    for check in checks.values():
        yield f"Check {_label(check)} is left out of the report. Its status is {check.status}."
    # Which of several checks of one status governs is a matter of presentation.
    statuses = [record.governing_check and record.governing_check.status for record in (stated, found)]
    yield from _unequal("The status of the governing check", *statuses)

    yield from _unequal("The group", *map(_by_bolt, (stated, found))) if stated.group else ()

    # Another release may list more values, but must agree on each that the report gives.
    values = {_identity(value): value for value in (*found.inputs, *found.parameters, *found.values)}
    for value in (*stated.inputs, *stated.parameters, *stated.values):
        yield from _against(_label(value), value, values.get(_identity(value)))


def _by_bolt(record: Record) -> dict[str, Any]:
    """The order of bolts that are alike may turn on a last digit."""
    group = record.group.model_dump() if record.group else {}
    return group | {"bolts": {bolt["name"]: bolt for bolt in group.get("bolts", ())}}


def _identity(fact: Check | Value) -> tuple[object, ...]:
    return (fact.pack, fact.case, *((fact.rule,) if isinstance(fact, Check) else (fact.id, fact.item)))


def _label(fact: Check | Value) -> str:
    name = fact.rule if isinstance(fact, Check) else fact.id
    return name if fact.case is None else f"{name} in case {quoted(fact.case)}"


def _against(label: str, stated: Check | Value, found: Check | Value | None) -> Iterator[str]:
    if found is None:
        yield f"{label} is in the report, and not in the recalculation."
    else:
        yield from _unequal(label, stated.model_dump(exclude={"key"}), found.model_dump(exclude={"key"}))


def _unequal(label: str, stated: Any, found: Any) -> Iterator[str]:
    if isinstance(stated, dict) and isinstance(found, dict):
        for name in stated | found:
            if name not in _CIRCUMSTANCES:
                yield from _unequal(f"{label}, {name}", stated.get(name), found.get(name))
    elif isinstance(stated, list) and isinstance(found, list):
        if len(stated) != len(found):
            yield f"{label}: the report lists {len(stated)}, and recalculation gives {len(found)}."
        else:
            for number, pair in enumerate(zip(stated, found, strict=True), 1):
                yield from _unequal(f"{label} {number}", *pair)
    elif not _same(stated, found):
        yield f"{label}: the report has {quoted(stated)}, and recalculation gives {quoted(found)}."


def _same(stated: object, found: object) -> bool:
    if isinstance(stated, float) and isinstance(found, float):
        return math.isclose(stated, found, rel_tol=_RELATIVE) or max(abs(stated), abs(found)) < _AS_GOOD_AS_ZERO
    return type(stated) is type(found) and stated == found
