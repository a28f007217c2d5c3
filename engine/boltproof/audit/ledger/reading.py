"""What can be asked of a ledger's file."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from boltproof.audit.ledger.chain import Audit, audit, select, sound_entries
from boltproof.audit.ledger.entry import Entry
from boltproof.audit.ledger.store import DamagedLedger, open_ledger
from boltproof.output.pages import Paper

if TYPE_CHECKING:
    from boltproof.audit.ledger.recheck import Recheck
    from boltproof.core.evaluation.pack import PackChoice


def ledger_entries(ledger: str | Path, *, equipment: str | None = None) -> list[Entry]:
    """The entries, oldest first. Raises InputError if the chain is broken."""
    with open_ledger(Path(ledger)) as opened:
        entries = sound_entries(opened)
        return select(opened, entries, "equipment", equipment) if equipment else entries


def ledger_history(ledger: str | Path, joint: str, *, equipment: str | None = None) -> list[tuple[Entry, list[str]]]:
    """Each entry of a joint, with what changed since the one before."""
    from boltproof.audit.ledger.history import history

    entries = ledger_entries(ledger, equipment=equipment)
    with open_ledger(Path(ledger)) as opened:
        return list(history(opened, select(opened, entries, "joint", joint)))


def ledger_noun(ledger: str | Path, entries: Sequence[Entry]) -> str:
    """What these entries are about: joint, part, or item if there are both."""
    from boltproof.audit.ledger.results import Results

    with open_ledger(Path(ledger)) as opened:
        return Results(opened).nouns(entries).one


def verify_ledger(ledger: str | Path, *, head: str | None = None) -> Audit:
    """The ledger is whole if the answer has no `faults`. `head` is a digest that was kept elsewhere."""
    try:
        with open_ledger(Path(ledger)) as opened:
            return audit(opened, head)
    except DamagedLedger as error:
        return Audit([], [str(error)], None)


def recheck_ledger(
    ledger: str | Path, *, packs: "Sequence[PackChoice] | None" = None, equipment: str | None = None
) -> "Recheck":
    """Judges each joint's current document, and each signed one, under the newest packs. Nothing is recorded.

    Each of `packs` takes the place of the recorded pack of its id instead, or of every joint's if none has that id.
    Nothing gets worse if the answer has no `worse`. Raises InputError if the chain is broken.
    """
    from boltproof.audit.ledger.recheck import recheck
    from boltproof.core.evaluation.pack import load_packs

    with open_ledger(Path(ledger)) as opened:
        if not (entries := sound_entries(opened)):
            raise opened.damage("every entry was removed.")
        chosen = select(opened, entries, "equipment", equipment)[0].equipment if equipment else None
        return recheck(opened, entries, chosen, load_packs(packs or ()))


def export_dossier(ledger: str | Path, equipment: str, folder: str | Path, *, paper: Paper = "A4") -> list[str]:
    """Writes an equipment's reports and their index. Returns the joints whose latest result has no report."""
    from boltproof.audit.ledger.dossier import dossier
    from boltproof.audit.verification.extract import write_files

    with open_ledger(Path(ledger)) as opened:
        entries = sound_entries(opened)
        name = select(opened, entries, "equipment", equipment)[0].equipment
        items, files = dossier(opened, entries, name, paper)
    write_files(Path(folder), files)
    return [item.entry.joint for item in items if item.current and item.result and not item.has_report]
