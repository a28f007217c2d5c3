"""A recheck, for the terminal."""

from collections.abc import Iterator

from boltproof.audit.ledger.recheck import Recheck, Rechecked
from boltproof.audit.recheck.wording import explanations
from boltproof.output.text.plain import one_line

STANDINGS = {
    "current": "",
    "last-signed": " It has a later result, which is not yet signed to the same level.",
    "superseded": " A later signed report supersedes it, so it is not counted.",
}


def recheck_lines(found: Recheck) -> Iterator[str]:
    """What gets worse comes first, and there the signed reports."""
    yield from map(one_line, found.notes)
    yield from [""] * bool(found.notes)
    worse = {each.entry for each in found.worse}
    for each in sorted(found.changed, key=lambda each: (each.entry not in worse, not each.signatures)):
        yield from (*_result_lines(each, each.entry in worse), "")
    joints = len({(each.entry.equipment, each.entry.joint) for each in found.results})
    signed = sum(bool(each.signatures) for each in found.results)
    yield f"Rechecked {_count(joints, found.noun)} and {_count(signed, 'signed report')}, each as of its recorded day."
    if worse:
        signed = sum(bool(each.signatures) for each in found.worse)
        yield f"WORSE: {_count(signed, 'signed report')} and {_count(len(worse) - signed, 'unsigned result')}."
    else:
        yield "No verdict in force gets worse." if found.changed else "No verdict changes."


def _result_lines(result: Rechecked, is_worse: bool) -> Iterator[str]:
    entry, change = result.entry, result.change
    name = entry.joint + (f" of {entry.equipment}" if entry.equipment else "")
    name += f", revision {entry.revision}" if entry.revision else ""
    under = f" under {' and '.join(change.packs)}" if change.packs else ""
    mark = "WORSE" if is_worse else "changes"
    yield f"{mark:<9}" + one_line(f"{name} (entry {entry.number}): {change.old} → {change.new}{under}")
    signers = ", ".join(dict.fromkeys(f"{each.action} by {each.signer}" for each in result.signatures))
    said = (f"Signed as {signers}." if signers else "Not signed.") + STANDINGS[result.standing]
    yield from (" " * 9 + one_line(text) for text in (said, *change.causes))
    for rule, *corrections in explanations(change):
        yield " " * 9 + one_line(rule)
        yield from (" " * 11 + one_line(text) for text in corrections)


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
