"""The ledger's screens: its joints, a joint's history, the recheck, and the files that they lead to."""

import contextlib
import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel

from boltproof.audit.ledger.chain import sound_entries
from boltproof.audit.ledger.entry import TRIAL_MARK, Entry
from boltproof.audit.ledger.history import history
from boltproof.audit.ledger.joints import Joint, joints_of
from boltproof.audit.ledger.reading import recheck_ledger, verify_ledger
from boltproof.audit.ledger.record import record_check
from boltproof.audit.ledger.results import Results
from boltproof.audit.ledger.status import Status, Statuses, result_again
from boltproof.audit.ledger.store import Ledger, holds_entries, open_ledger
from boltproof.audit.ledger.terminal import STANDINGS
from boltproof.audit.recheck.wording import explanations
from boltproof.audit.verification.extract import safe_name
from boltproof.batch import Upload
from boltproof.batch.entry import OUTCOMES
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.output.pages.nouns import JOINTS
from boltproof.web.draft import Printing
from boltproof.web.html import render
from boltproof.web.requests import Reply
from boltproof.web.shelf import Shelf


class Query(BaseModel):
    """`since` and `until` are days in ISO form. `waiting` is a role, or "anyone", or "nobody"."""

    search: str = ""
    equipment: str = ""
    verdict: str = ""
    waiting: str = ""
    since: str = ""
    until: str = ""
    limit: int = 200

    def admits(self, status: Status) -> bool:
        latest, joint = status.latest, status.joint
        day, signers = latest.recorded[:10], (each.signer for each in joint.current.signatures)
        return (
            self.search.strip().casefold() in "\n".join((joint.id, joint.equipment, *signers)).casefold()
            and self.equipment in ("", joint.equipment)
            and self.verdict in ("", latest.verdict)
            and self.waiting in ("", *status.waiting, "anyone" if status.waiting else "nobody" if status.report else "")
            and self.since <= day <= (self.until or day)
        )


class Records:
    """The one ledger that was named at the start. Its file is made when the first entry is recorded."""

    def __init__(self, path: Path) -> None:
        self.path, self._statuses = path, Statuses()
        if not path.parent.is_dir():
            raise InputError([Fault("cannot be written: there is no such folder.", str(path))])
        if holds_entries(path):
            with open_ledger(path):
                pass

    def joints(self, query: Query) -> Reply:
        statuses, entries, nouns = [], list[Entry](), JOINTS
        if holds_entries(self.path):
            with self._opened() as (ledger, entries):
                statuses = [self._statuses.of(ledger, joint) for joint in joints_of(entries)]
                nouns = Results(ledger).nouns(each.latest for each in statuses)
        found = sorted(filter(query.admits, statuses), key=lambda each: (each.joint.equipment, each.joint.id))
        verdicts = [each.latest.verdict for each in found]
        counts = {verdict: verdicts.count(verdict) for verdict in OUTCOMES if verdict in verdicts}
        context = {"found": found, "total": len(statuses), "counts": counts, "head": entries[-1:], "query": query}
        return {
            "html": render("ledger.html", trial_mark=TRIAL_MARK, noun=nouns.one, **context),
            "equipment": sorted({each.joint.equipment for each in statuses} - {""}),
        }

    def history(self, number: int) -> Reply:
        """Of the joint that this entry belongs to."""
        with self._opened() as (ledger, entries):
            joint = _joint_of(entries, number)
            own = sorted(entry for version in joint.versions for entry in version.entries)
            status, steps = self._statuses.of(ledger, joint), list(history(ledger, own))
        html = render("history.html", status=status, steps=steps, trial_mark=TRIAL_MARK)
        return {"title": " of ".join(filter(None, (joint.id or "A refused row", joint.equipment))), "html": html}

    def recheck(self, shelf: Shelf, pack: str) -> Reply:
        """Under the newest built-in packs, or with the company's pack of this name."""
        found = recheck_ledger(self._filled(), packs=shelf.packs([pack]) if pack else None)
        html = render(
            "recheck.html", found=found, explanations=explanations, own=shelf.own, pack=pack, standings=STANDINGS
        )
        return {"title": f"Recheck under {pack or 'the newest packs'}", "html": html}

    def audit(self, head: str) -> Reply:
        found = verify_ledger(self._filled(), head=head.strip() or None)
        return {"title": "The ledger's chain", "html": render("chain.html", found=found)}

    def report(self, number: int) -> Upload:
        with self._opened() as (ledger, entries):
            entry = next((each for each in entries if each.number == number), None)
            for name, digest in entry.listed("report") if entry else ():
                return Upload(safe_name(f"{entries[number - 1].joint[:60]}.{name}"), ledger.file(digest))
        raise BoltproofError(f"Entry {number} holds no report.")

    def report_to_sign(self, number: int) -> int:
        """The entry of a report that was just recorded or, if the same joint is partly signed already, of that one."""
        with self._opened() as (ledger, entries):
            report = self._statuses.of(ledger, _joint_of(entries, number)).report
        return report.entry.number if report and report.signatures else number

    def print_report(self, number: int, printing: Printing) -> int:
        """The entry that holds the joint's current report, which is printed and recorded now if there is none."""
        with self._opened() as (ledger, entries):
            status = self._statuses.of(ledger, _joint_of(entries, number))
            if status.report:
                return status.report.entry.number
            if status.latest.is_refusal:
                raise BoltproofError("It was refused when it was last recorded, so it has no report.")
            result = result_again(ledger, status.latest)
        return record_check(self.path, result, printing.pdf(result)).number

    def dossier(self, equipment: str, paper: str) -> Upload:
        from boltproof.audit.ledger.dossier import dossier

        with self._opened() as (ledger, entries):
            if not any(entry.equipment == equipment for entry in entries):
                raise BoltproofError("The ledger has no such equipment. Choose it again.")
            _, files = dossier(ledger, entries, equipment, paper)
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return Upload(safe_name(f"{equipment[:60]}.dossier.zip"), data.getvalue())

    def _filled(self) -> Path:
        if not holds_entries(self.path):
            raise BoltproofError(f"Nothing is recorded in {self.path.name}. Record a document or a register.")
        return self.path

    @contextlib.contextmanager
    def _opened(self) -> Iterator[tuple[Ledger, list[Entry]]]:
        with open_ledger(self._filled()) as ledger:
            yield ledger, sound_entries(ledger)


def _joint_of(entries: list[Entry], number: int) -> Joint:
    for joint in joints_of(entries):
        if any(entry.number == number for version in joint.versions for entry in version.entries):
            return joint
    raise BoltproofError("The ledger has moved on since this list was shown. Choose it again.")
