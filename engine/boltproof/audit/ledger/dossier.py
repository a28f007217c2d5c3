"""An equipment's dossier: each recorded version of its joints, as a report, and an index of them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from boltproof.audit.ledger.entry import TRIAL_MARK, Entry
from boltproof.audit.ledger.joints import Joint, Version, joints_of
from boltproof.audit.ledger.results import Results
from boltproof.audit.ledger.signed import Report, reports_of
from boltproof.audit.ledger.store import Ledger
from boltproof.audit.verification.extract import safe_name
from boltproof.audit.verification.record import Record
from boltproof.batch.entry import OUTCOMES
from boltproof.output.pages.environment import render
from boltproof.output.pages.nouns import nouns_for
from boltproof.output.pages.pdf import html_to_pdf

INDEX = "index.pdf"


@dataclass(frozen=True)
class Item:
    """One version of a joint. `entry` holds its fullest report, and `signed` the entries that signed that very file.

    One that was refused has no `result`, and its `remarks` say why.
    """

    entry: Entry
    result: Record | None
    current: bool
    signed: tuple[Entry, ...]
    files: dict[str, str]
    remarks: list[str]

    @property
    def has_report(self) -> bool:
        return bool(self.entry.listed("report"))


def dossier(
    ledger: Ledger, entries: Sequence[Entry], equipment: str, paper: str
) -> tuple[list[Item], dict[str, bytes]]:
    """The items, and the files by relative path. `entries` are all of the ledger's."""
    results, head = Results(ledger), entries[-1]
    items = [_item(results, joint, version) for joint in joints_of(entries, equipment) for version in joint.versions]
    items.sort(key=lambda item: (item.entry.joint, item.entry.number))
    files = {name: ledger.file(digest) for item in items for name, digest in item.files.items()}
    current = [item for item in items if item.current]
    counts = Counter(item.entry.verdict for item in current)
    html = render(
        "dossier.html",
        paper=paper,
        medium="pdf",
        equipment=equipment,
        items=items,
        nouns=nouns_for(pack for item in items if item.result for pack in item.result.packs),
        verdicts={verdict: counts[verdict] for verdict in OUTCOMES if counts[verdict]},
        trials=sum(any(each.signer.endswith(TRIAL_MARK) for each in item.signed) for item in current),
        trial_mark=TRIAL_MARK,
        head=head,
    )
    return items, {INDEX: html_to_pdf(html, [], head.recorded[:10]), **files}


def _item(results: Results, joint: Joint, version: Version) -> Item:
    is_current, reports = version is joint.current, reports_of(results.ledger, version)
    entry, signed = (reports[0].entry, reports[0].signatures) if reports else (version.latest, ())
    remarks = [*results.faults(entry), *(joint.cautions if is_current else ())]
    if entry.is_refusal:
        return Item(entry, None, is_current, (), {}, remarks)
    result = results.of(entry)
    checks = [each for each in version.entries if not each.is_signature and each.result != entry.result]
    if checks and (day := results.of(checks[-1]).date) != result.date:
        remarks.append(f"Also checked as of {day}, unchanged and with the same verdict (entry {checks[-1].number}).")
    for other in reports[1:]:
        signers = "; ".join(f"{each.action} by {each.signer}" for each in other.signatures)
        remarks.append(f"The report of entry {other.entry.number} is a second one, signed as {signers}.")
    return Item(entry, result, is_current, signed, _files(entry, reports, "" if is_current else "superseded/"), remarks)


def _files(entry: Entry, reports: Sequence[Report], folder: str) -> dict[str, str]:
    def stem(each: Entry) -> str:
        return f"{folder}{each.number:04}-{safe_name(each.joint[:40])}".replace(" ", "_")

    files = {f"{stem(each.entry)}.{'pdf' if each.is_pdf else 'html'}": each.digest for each in reports}
    if not reports or not reports[0].is_pdf:  # Only a PDF carries its own inputs.
        for name, digest in (file for kind in ("document", "pack", "file", "result") for file in entry.listed(kind)):
            path = f"{stem(entry)}/{safe_name(name)}"
            files[path if path not in files else f"{stem(entry)}/{len(files)}-{safe_name(name)}"] = digest
    return files
