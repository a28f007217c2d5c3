"""The results that a ledger holds."""

from collections.abc import Iterable

from boltproof.audit.ledger.entry import Entry
from boltproof.audit.ledger.store import Ledger
from boltproof.audit.verification.record import Record, read_record
from boltproof.audit.verification.schema import Invalid, Schema
from boltproof.output.pages.nouns import Nouns, nouns_for


class Results:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self._schema = ledger, Schema("result")

    def of(self, entry: Entry) -> Record:
        try:
            return read_record(self.ledger.file(entry.result), self._schema)
        except Invalid as error:
            raise self.ledger.damage(f"the result of entry {entry.number} {error}") from None

    def nouns(self, entries: Iterable[Entry]) -> Nouns:
        """What to call them. One result is read for each choice of packs."""
        by_packs = {tuple(entry.listed("pack")): entry for entry in entries if entry.result}
        return nouns_for(pack for entry in by_packs.values() for pack in self.of(entry).packs)

    def faults(self, entry: Entry) -> list[str]:
        """Why it was refused, if it was."""
        return [
            line for _, digest in entry.listed("refusal") for line in self.ledger.file(digest).decode().splitlines()
        ]
