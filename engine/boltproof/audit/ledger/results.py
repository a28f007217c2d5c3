"""The results that a ledger holds."""

from collections.abc import Iterable
from functools import cached_property

from boltproof.audit.ledger.entry import Entry
from boltproof.audit.ledger.store import Ledger
from boltproof.audit.verification.record import Record, read_record
from boltproof.audit.verification.schema import Invalid, Schema
from boltproof.inputs.reading.tree import read_tree
from boltproof.output.pages.nouns import Nouns, is_a_part, nouns_of


class Results:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger

    @cached_property
    def _schema(self) -> Schema:
        return Schema("result")

    def of(self, entry: Entry) -> Record:
        try:
            return read_record(self.ledger.file(entry.result), self._schema)
        except Invalid as error:
            raise self.ledger.damage(f"the result of entry {entry.number} {error}") from None

    def nouns(self, entries: Iterable[Entry]) -> Nouns:
        """What to call them. One document is read for each choice of packs."""
        by_packs = {tuple(entry.listed("pack")): entry.listed("document") for entry in entries}
        trees = (read_tree(self.ledger.file(digest), name).tree for each in by_packs.values() for name, digest in each)
        return nouns_of(map(is_a_part, trees))

    def faults(self, entry: Entry) -> list[str]:
        """Why it was refused, if it was."""
        return [
            line for _, digest in entry.listed("refusal") for line in self.ledger.file(digest).decode().splitlines()
        ]
