"""One result as a table in the terminal."""

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING

import typer

from boltproof.core.evaluation.terms import INSTEAD, could_state, not_stated
from boltproof.core.expressions.vocabulary import UNKNOWN_NAME
from boltproof.core.result import Check, Result
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.text import deliverables, group
from boltproof.output.text.plain import one_line
from boltproof.output.text.wording import STATUS_WORDS, VERDICT_STYLES, comparison, usage

if TYPE_CHECKING:
    from rich.console import Console

_WAITING = "Open until the unknown name is mended."


def console() -> "Console":
    """Users' text is never read as markup, and a pipe gets lines that are not folded."""
    from rich.console import Console

    screen = Console(markup=False, emoji=False, highlight=False)
    if not screen.is_terminal:
        screen.width = 160
    return screen


def print_result(result: Result, units: UnitSystem) -> None:
    """Does without Rich, whose import alone would add a tenth to the time of a check."""
    joint, lines = result.joint, []
    revision = f"revision {joint.revision}" if joint.revision else ""
    lines.append(_styled(one_line(" · ".join(filter(None, (joint.id, joint.title, revision)))), "bold"))
    for pack in result.packs:
        lines += ["", _styled(one_line(f"{pack.id} {pack.version} · {pack.title}"), "bold")]
        checks = [check for check in result.checks if check.pack == pack.id]
        lines += _table(checks, len(result.cases) > 1, result.group.governing if result.group else "", units)
    verdict = _styled(result.verdict.upper(), f"bold {VERDICT_STYLES[result.verdict]}")
    if governing := result.governing_check:
        used = f", {usage(governing, ' used')}" if governing.utilisation is not None else ""
        verdict += f" · governed by {governing.rule}{used}"
        verdict += f", on bolt {one_line(governing.bolt)}" if governing.bolt else ""
    if result.group:
        lines += ["", _styled(one_line(group.heading(result.group)), "bold")]
        lines += (f"{_styled(f'{word:<6}', style)}  {rest}" for (word, style), rest in group.rows(result, units))
    remarks = (*_remarks(result), *deliverables.lines(result.deliverables, units))
    typer.echo("\n".join([*lines, "", *map(one_line, remarks), verdict]))


def _styled(text: str, style: str) -> str:
    words = style.split()
    colour = next((word for word in words if word not in ("bold", "dim")), None)
    return text if os.environ.get("NO_COLOR") else typer.style(text, colour, bold="bold" in words, dim="dim" in words)


def _table(checks: list[Check], with_cases: bool, governing: str, units: UnitSystem) -> Iterator[str]:
    as_margins = {check.shows_margin for check in checks if check.utilisation is not None} == {True}
    rows = [(("status", "dim"), "rule", "case", "margin" if as_margins else "used", "value and limit")]
    applying = {check.rule for check in checks if check.status != "not-applicable"}
    idle: dict[str, None] = {}
    for check in checks:
        name = check.rule.removeprefix(f"{check.pack}/")
        if check.status == "not-applicable":
            idle[one_line(f"{name}@{check.case}") if check.rule in applying else name] = None
            continue
        name += " (advisory)" * (check.severity == "advisory")
        sides = comparison(check, units) + " by construction" * check.by_construction
        sides += f" (bolt {one_line(check.bolt)})" if check.bolt not in ("", governing) else ""
        used = usage(check)
        rows.append((STATUS_WORDS[check.status], name, one_line(check.case or ""), used, sides))
    names, cases, uses = (max(len(row[column]) for row in rows) for column in (1, 2, 3))
    for (word, style), name, case, used, sides in rows:
        middle = f"{name:<{names}}  {case:<{cases}}" if with_cases else f"{name:<{names}}"
        yield f"{_styled(f'{word:<6}', style)}  {middle}  {used:>{uses}}  {sides}".rstrip()
    if idle:
        word, style = STATUS_WORDS["not-applicable"]
        yield f"{_styled(f'{word:<6}', style)}  {', '.join(idle)}"


def _causes(result: Result) -> Iterator[str]:
    """Each cause once, with its rules. A name that no table knows is left to its notice, which has the line."""
    noticed = [notice[at:] for notice in result.notices if (at := notice.find(UNKNOWN_NAME)) >= 0]
    rules: dict[str, dict[str, None]] = {}
    fields: dict[str, dict[str, None]] = {}
    for check in result.checks:
        if check.status in ("not-evaluated", "disabled"):
            cause, _, instead = check.cause.removeprefix(not_stated(check.missing)).partition(INSTEAD)
            for sentence in noticed:
                cause = cause.replace(sentence, _WAITING)
            if cause := " ".join(f"{_WAITING * (_WAITING in cause)} {cause.replace(_WAITING, '')}".split()):
                rules.setdefault(cause, {})[check.rule.partition("/")[2]] = None
                fields.setdefault(cause, {}).update(dict.fromkeys(instead.rstrip(".").replace(",", " ").split()))
    for cause, names in rules.items():
        yield f"{', '.join(names)}: {cause} {could_state(tuple(fields[cause]))}".rstrip()


def _remarks(result: Result) -> Iterator[str]:
    yield from dict.fromkeys(
        f"{check.rule}: {check.title}. {check.advice}" for check in result.checks if check.status in ("fail", "warning")
    )
    for severity, words in (("mandatory", "To close the open checks"), ("advisory", "For the open advisory checks")):
        if missing := {path: None for check in result.checks if check.severity == severity for path in check.missing}:
            yield f"{words}, state: {', '.join(missing)}."
    yield from _causes(result)
    yield from (
        f"{w.rule} is waived by {w.reference} until {w.expires}." for w in result.waivers if w.state == "applied"
    )
    yield from dict.fromkeys(f"{c.rule}: {c.attestation}" for c in result.checks if c.is_checked_elsewhere)
    if usual := dict.fromkeys(v.assumption for v in result.values if v.to_confirm and v.value is not None):
        yield f"Confirm these defaults from usual practice: {' '.join(usual)}"
    for pack in result.packs:
        if bases := [base.id for base in pack.bases if not base.claimed]:
            yield f"{pack.id} relaxes or changes {', '.join(bases)}, so compliance with that is not claimed."
    if doubtful := {
        c.rule: None for c in result.checks if c.status == "pass" and (c.unconfirmed or c.standing == "unconfirmed")
    }:
        yield f"These passes rest on something unconfirmed, which the report names: {', '.join(doubtful)}."
