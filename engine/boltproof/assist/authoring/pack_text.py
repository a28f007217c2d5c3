"""Packs, and their differences, as text."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from boltproof.assist.authoring.diff import PackDiff
from boltproof.assist.authoring.outline import KINDS, Entry, Outline
from boltproof.core.evaluation.pack import Pack
from boltproof.core.result import PackSummary


def list_lines(packs: Sequence[Pack]) -> Iterator[str]:
    """Each run of packs with one subject, under its name."""
    width = max(len(pack.id) for pack in packs)
    for n, (subjects, group) in enumerate(groupby(packs, lambda pack: pack.subjects)):
        yield from [""] * bool(n)
        yield f"{' and '.join(subjects) or 'Bolted joint'}:"
        yield from (f"{pack.id:<{width}}  {pack.version:<3} {pack.title}" for pack in group)


def outline_lines(outline: Outline) -> Iterator[str]:
    yield from _head(outline.summary)
    for name, corrections in outline.corrections.items():
        yield from ("", f"CORRECTIONS TO {name}")
        for each in corrections:
            yield f"  in version {each.version}{', of an unsafe fault' * each.unsafe}: {each.wrong}"
            yield f"    touches: {each.touches}"
            yield from [f"    rules: {', '.join(each.rules)}"] * bool(each.rules)
    for kind, heading in KINDS.items():
        if entries := outline.of_kind(kind):
            yield from ("", heading.upper())
            for entry in entries:
                yield from _entry(entry)
    for heading, texts in (("NOT COVERED", outline.summary.not_covered), ("NOTES", outline.summary.notes)):
        if texts:
            yield from ("", heading, *(f"  - {text}" for text in texts))
    yield from ("", "SOURCES")
    yield from (f"  - {', '.join(filter(None, (s.author, s.title, s.edition)))}" for s in outline.summary.sources)


def diff_lines(diff: PackDiff) -> Iterator[str]:
    if not diff.differences:
        yield "The two packs are the same."
    for difference in diff.differences:
        yield f"{difference.change:<9}{difference.kind} {difference.id}"
        yield from (f"           {detail}" for detail in difference.details)
    if diff.joints:
        changed = [joint for joint in diff.joints if joint.old != joint.new]
        yield from ("", f"{len(changed)} of {len(diff.joints)} {diff.noun}s change verdict.")
        for joint in changed + [joint for joint in diff.joints if joint.old == joint.new == "refused"]:
            yield f"{joint.joint} ({joint.file}): {joint.old} → {joint.new}"
            yield from (f"  {check}" for check in joint.checks)


def _head(pack: PackSummary) -> Iterator[str]:
    yield f"{pack.id} {pack.version} · {pack.title}"
    yield from [f"Subject: {' and '.join(pack.subjects)}"] * bool(pack.subjects)
    yield from filter(None, (pack.description, pack.edition and f"Edition: {pack.edition}", f"Digest: {pack.digest}"))
    for base in pack.bases:
        claim = (
            "meeting this pack meets it" if base.claimed else "relaxed or changed, so compliance with it is not claimed"
        )
        yield f"Extends {base.id} {base.version}: {claim}."
    if pack.departures:
        yield from ("", "DEPARTURES")
    for departure in pack.departures:
        yield f"  {departure.direction}: {departure.target}, by {departure.by}"
        yield from (f"    base: {departure.base}", f"    now: {departure.new}", f"    reason: {departure.reason}")


def _entry(entry: Entry) -> Iterator[str]:
    yield f"  {entry.id}: {entry.title}"
    yield from (
        f"    {name}: {text}" for name, text in ({"origin": entry.origin} | entry.facts | entry.remarks).items()
    )
    widths = [min(28, max(map(len, column))) for column in zip(*entry.rows, strict=True)]
    for row in entry.rows:
        yield "      " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
