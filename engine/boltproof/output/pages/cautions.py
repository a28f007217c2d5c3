"""What page 1 tells a signer before they sign. Nothing that they answer for is cut short."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from boltproof.output.language import _, ngettext, texts
from boltproof.output.pages import wording
from boltproof.output.pages.fonts import shorten
from boltproof.output.pages.view import Rule, View

_LONGEST_ASIDE = 3 * 62
"""In ems: three lines."""


class Caution(NamedTuple):
    grave: bool
    text: str


def cautions_of(view: View) -> list[Caution]:
    return [
        *(Caution(True, text) for text in _grave(view)),
        *(Caution(False, text) for text in _to_confirm(view)),
        *(Caution(False, shorten(text, _LONGEST_ASIDE)) for text in _asides(view)),
    ]


def labels(rules: Iterable[Rule]) -> str:
    """Three or more in a row are given by their ends."""
    runs = (
        [rule for _n, rule in run] for _key, run in groupby(enumerate(rules), lambda each: each[1].number - each[0])
    )
    return ", ".join(
        f"{run[0].label}–{run[-1].label}" if len(run) > 2 else ", ".join(rule.label for rule in run) for run in runs
    )


def _grave(view: View) -> Iterator[str]:
    result = view.result
    if applied := [waiver for waiver in result.waivers if waiver.state == "applied"]:
        until = [_("until %(date)s", date=waiver.expires) for waiver in applied]
        listed = "; ".join(
            f"{w.rule} ({w.reference}, {w.approved_by}, {end})" for w, end in zip(applied, until, strict=True)
        )
        yield ngettext(
            "%(num)s waiver applied: %(list)s.", "%(num)s waivers applied: %(list)s.", len(applied), list=listed
        )
    if elsewhere := {wording.title(c): wording.attestation(c) for c in result.checks if c.is_checked_elsewhere}:
        yield _("Not calculated here: %(list)s.", list="; ".join(f"{what} ({who})" for what, who in elsewhere.items()))
    if idle := [waiver for waiver in result.waivers if waiver.state != "applied"]:
        listed = "; ".join(f"{waiver.rule} ({waiver.reference}), {wording.WAIVER[waiver.state]}" for waiver in idle)
        yield ngettext(
            "%(num)s waiver without effect: %(list)s.",
            "%(num)s waivers without effect: %(list)s.",
            len(idle),
            list=listed,
        )
    if missing := _missing_beyond_the_verdict(view):
        yield _("Not stated, and needed: %(fields)s.", fields=", ".join(missing))
    if doubtful := [rule for rule in view.applying if any(map(view.is_unconfirmed, rule.checks))]:
        yield _("Resting on a formula or figure that no source confirms: %(checks)s.", checks=labels(doubtful))
    yield from map(texts.prose, result.notices)


def _missing_beyond_the_verdict(view: View) -> list[str]:
    """Every field that a check lacks, unless the governing check names them all. The rows have room for one or two."""
    governing = view.result.governing_check
    missing = list(dict.fromkeys(field for rule in view.applying for field in rule.worst.missing))
    return [] if governing and set(missing) <= set(governing.missing) else missing


def _to_confirm(view: View) -> Iterator[str]:
    result = view.result
    if usual := _assumed(view, to_confirm=True):
        yield ngettext(
            "Confirm %(num)s default from usual practice: %(list)s",
            "Confirm %(num)s defaults from usual practice: %(list)s",
            len(usual),
            list=" ".join(usual),
        )
    for pack in result.packs:
        if rules := [rule for rule in view.applying if rule.worst.pack == pack.id and _is_second_hand(view, rule)]:
            yield _(
                "%(pack)s rests on secondary sources in %(checks)s: a publication that it cites there was not read.",
                pack=pack.id,
                checks=labels(rules),
            )
    if directions := Counter(departure.direction for pack in result.packs for departure in pack.departures):
        counts = ", ".join(f"{count} {wording.DIRECTION[direction]}" for direction, count in directions.items())
        yield _("Departures from the base packs: %(list)s.", list=counts)


def _asides(view: View) -> Iterator[str]:
    """These are on the safe side or plain from the inputs, and stand in full on the next pages."""
    result = view.result
    if assumed := _assumed(view, to_confirm=False):
        yield ngettext(
            "%(num)s assumption: %(list)s", "%(num)s assumptions: %(list)s", len(assumed), list=" ".join(assumed)
        )
    if not result.cases:
        yield _("The document states no load case.")
    elif absent := [k for k in result.cases[0].not_considered if all(k in c.not_considered for c in result.cases)]:
        kinds = ", ".join(map(texts.name, absent))
        if view.several_cases:
            yield _("Not considered in any load case: %(list)s.", list=kinds)
        else:
            yield _("Not considered: %(list)s.", list=kinds)
    if result.unused_inputs:
        unused = ", ".join(result.by_key[key].id for key in result.unused_inputs)
        yield _("Stated, but used by no check: %(list)s.", list=unused)


def _assumed(view: View, to_confirm: bool) -> list[str]:
    taken = (value.assumption for _entry, value in view.assumptions if value.to_confirm == to_confirm)
    return [texts.text(assumption) for assumption in dict.fromkeys(taken)]


def _is_second_hand(view: View, rule: Rule) -> bool:
    """Another bolt's working is not at hand, so it may rest on anything that its pack calculates."""
    check = view.worked(rule)
    if view.other_bolt(check):
        own = (value.standing for value in view.result.values if value.pack == check.pack)
        return check.status != "not-evaluated" and "confirmed" in {check.standing, *own}
    standings = {check.standing, *(value.standing for value in view.entries.beneath(check.inputs))}
    return check.working is not None and "confirmed" in standings
