"""Gathers what the sheets after page 1 list. A sheet with nothing to say yields nothing."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any, NamedTuple

from boltproof.core.result import Check, Citation, Value, WaiverRecord
from boltproof.output.language import texts
from boltproof.output.pages.cautions import labels
from boltproof.output.pages.entries import Entry
from boltproof.output.pages.excerpt import governing_item
from boltproof.output.pages.view import Rule, View, gravity, tally
from boltproof.output.pages.wording import title

_MISPRINT = "Misprint in "
_COMPARED = (
    "max_preload", "min_preload", "permissible_preload", "max_torque", "min_torque", "target_torque", "load_factor",
    "embedding_loss", "axial_load", "max_bolt_load", "residual_clamp",
)  # fmt: skip


class Reference(NamedTuple):
    """A rule or a value, as another part of the report names it."""

    label: str
    anchor: str
    title: str


def comparison(view: View) -> Iterator[dict[str, Any]]:
    packs = view.result.packs
    if view.result.group and view.result.group.source == "pattern":
        packs = packs[:-1]  # the last one only shares the loads
    if len(packs) < 2:
        return
    checks = [[check for check in view.result.checks if check.pack == pack.id] for pack in packs]
    rows: list[list[Value | None]] = []
    for name in _COMPARED:
        worked = [value for value in view.values(name) if view.entries.of(value.key)]
        for case in dict.fromkeys(value.case for value in worked):
            rows.append([next((v for v in worked if v.pack == p.id and v.case in (None, case)), None) for p in packs])
    yield {
        "packs": packs,
        "worst": [_worst(check for check in own if check.status != "not-applicable") for own in checks],
        "tallies": [tally(own) for own in checks],
        "rows": [row for row in rows if len(list(filter(None, row))) > 1],
    }


def departures(view: View) -> Iterator[dict[str, Any]]:
    derived = [pack for pack in view.result.packs if pack.bases or pack.departures]
    manual = [rule for rule in view.rules if rule.worst.manual and rule.worst.status != "not-applicable"]
    if derived or manual or view.result.waivers:
        waivers = [(waiver, _worst(_covered(view, waiver))) for waiver in view.result.waivers]
        yield {"derived": derived, "manual": manual, "waivers": waivers}


def _covered(view: View, waiver: WaiverRecord) -> Iterator[Check]:
    for check in view.result.checks:
        if check.rule == waiver.rule and (waiver.case is None or check.case in (None, waiver.case)):
            yield check


def _worst(checks: Iterable[Check]) -> Check | None:
    return min(checks, key=lambda check: (check.severity == "advisory", gravity(check)), default=None)


def basis(view: View) -> Iterator[dict[str, Any]]:
    """Scope that holds, and the slips in the sources, are the same for every joint. The rule book has them."""
    readings: dict[str, list[Reference]] = {}
    for entry in view.entries.of_packs:
        for value in (value for value in entry.values if value.reading and value.value is not None):
            readings.setdefault(value.reading, []).append(_reference(entry))
    for rule in view.applying:
        if rule.worst.reading and (rule.worst.working or view.other_bolt(rule.worst)):
            readings.setdefault(rule.worst.reading, []).append(Reference(rule.label, rule.anchor, title(rule.worst)))
    packs = view.result.packs
    notes = {note: pack.id for pack in reversed(packs) for note in pack.notes if not note.startswith(_MISPRINT)}
    yield {
        "readings": {reading: list(dict.fromkeys(where)) for reading, where in readings.items()},
        "unconfirmed": _unconfirmed(view),
        "notes": {pack.id: [note for note in pack.notes if notes.get(note) == pack.id] for pack in packs},
        "excused": [rule.worst for rule in view.rules if rule.worst.gap and not rule.applies],
    }


def _reference(entry: Entry) -> Reference:
    return Reference(f"({entry.number})", entry.anchor, texts.text(entry.values[0].title))


def _unconfirmed(view: View) -> dict[Reference, str]:
    """Each rule or value that no source confirms, with the rules that rest on such a value."""
    entries = {(value.pack, value.id): entry for entry in view.entries.of_packs for value in entry.values}
    found: dict[Reference, dict[int, Rule]] = {}
    for rule in view.applying:
        for check in filter(view.is_unconfirmed, rule.checks):
            if check.standing == "unconfirmed":
                found[Reference(rule.label, rule.anchor, title(check))] = {}
            for value in filter(None, map(view.result.by_key.get, check.unconfirmed)):
                if entry := view.entries.of(value.key) or entries.get((value.pack, value.id)):
                    found.setdefault(_reference(entry), {})[rule.number] = rule
    return {reference: labels(rules.values()) for reference, rules in found.items()}


def inputs(view: View) -> Iterator[dict[str, Any]]:
    """A table's note is printed once, however many inputs come from it."""
    notes: dict[str, dict[int, None]] = {}
    for entry in view.entries.given:
        for value in entry.values:
            notes.setdefault(value.note, {})[entry.number] = None
    notes.pop("", None)
    stated = [(entry, value) for entry in view.entries.stated for value in entry.values]
    half = (len(stated) + 1) // 2
    yield {"notes": notes, "stated": list(zip_longest(stated[:half], stated[half:]))}


def working(view: View) -> Iterator[dict[str, Any]]:
    causes: dict[str, list[Entry]] = {}
    for entry in view.entries.unknown:
        causes.setdefault(" ".join(dict.fromkeys(value.cause for value in entry.values)), []).append(entry)
    yield {"causes": causes, "governing_item": governing_item(view.result)}


def sources(view: View) -> Iterator[dict[str, Any]]:
    """The publications that the pages cite, and the standings that they use."""
    result = view.excerpt.result
    items: tuple[Check | Value, ...] = (*result.checks, *result.values, *result.parameters)
    cited: dict[Citation, None] = {replace(item.citation, clause=""): None for item in items if item.citation}
    files = result.evidence.files if result.evidence else {}
    yield {
        "files": {name: hashlib.sha256(data).hexdigest() for name, data in files.items()},
        "publications": list(cited),
        "standings": {item.standing for item in items},
        "has_misprints": any(note.startswith(_MISPRINT) for pack in result.packs for note in pack.notes),
    }
