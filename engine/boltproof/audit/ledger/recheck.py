"""Runs a ledger's joints through later packs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from boltproof.audit.ledger.entry import Entry
from boltproof.audit.ledger.joints import Joint, joints_of
from boltproof.audit.ledger.results import Results
from boltproof.audit.ledger.store import Ledger
from boltproof.audit.recheck.compare import Change, Stored, compare, refused
from boltproof.audit.recheck.renew import UNRESOLVED, Identity, identities, identity, renew
from boltproof.audit.verification.findings import ROLES
from boltproof.common.errors import InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.bundle import from_bundle
from boltproof.core.packs.files import PackFiles

Standing = Literal["current", "last-signed", "superseded"]


@dataclass(frozen=True)
class Rechecked:
    """One recorded result. `signatures` are the entries that signed it, each with its `action` and `signer`.

    It is `last-signed` if the joint has a later result, and `superseded` once one of those is signed as highly.
    """

    entry: Entry
    signatures: tuple[Entry, ...]
    standing: Standing
    change: Change


@dataclass(frozen=True)
class Recheck:
    """`results` holds each joint's current result and each that was signed. `notes` say how the packs were chosen."""

    results: tuple[Rechecked, ...]
    notes: tuple[str, ...]
    noun: str = "joint"
    """What they are called: joint, part, or item if there are both."""

    @property
    def changed(self) -> list[Rechecked]:
        return [each for each in self.results if each.change.new != each.change.old]

    @property
    def worse(self) -> list[Rechecked]:
        """Those that get worse, and that someone may still rely on."""
        return [each for each in self.results if each.change.is_worse and each.standing != "superseded"]


class _Subject(NamedTuple):
    entry: Entry
    signatures: tuple[Entry, ...]
    standing: Standing


def recheck(ledger: Ledger, entries: Sequence[Entry], equipment: str | None, given: Sequence[Pack]) -> Recheck:
    """`entries` are all of the ledger's, which tell what a given pack is a version of."""
    results, chosen = Results(ledger), joints_of(entries, equipment)
    shelf = _Shelf(results, given)
    noun = results.nouns(each.entry for each in _subjects(chosen)).one
    shelf.find_strangers([each.entry for each in _subjects(joints_of(entries)) if each.standing != "superseded"], noun)
    found, left_out = [], set()
    for subject in _subjects(chosen):
        if shelf.concerns(subject.entry):
            found.append(Rechecked(*subject, _change(results, shelf, subject.entry)))
        elif subject.standing == "current":
            left_out.add(subject.entry)
    if left_out:
        names = " or ".join(pack.id for pack in given)
        shelf.notes[f"{noun.capitalize()}s that do not use {names} are left out: {len(left_out)}."] = None
    if unjudged := [joint.current.latest for joint in chosen if joint.current.latest.is_refusal]:
        names = ", ".join(each.joint or f"entry {each.number}" for each in unjudged[:10]) + ", …" * (len(unjudged) > 10)
        shelf.notes[f"Refused when last recorded, so there is no current document to recheck: {names}."] = None
    return Recheck(tuple(found), tuple(shelf.notes), noun)


def _subjects(joints: Sequence[Joint]) -> Iterator[_Subject]:
    for joint in joints:
        ranks = [_rank(version.signatures) for version in joint.versions]
        for n, version in enumerate(joint.versions):
            signed = version.signatures
            if version is joint.current and not version.latest.is_refusal:
                yield _Subject(signed[-1] if signed else version.latest, signed, "current")
            elif signed:
                yield _Subject(signed[-1], signed, "superseded" if max(ranks[n + 1 :]) >= ranks[n] else "last-signed")


def _rank(signatures: Sequence[Entry]) -> int:
    roles = {entry.action for entry in signatures}
    return max((rank for rank, role in enumerate(ROLES, 1) if role in roles), default=0)


def _change(results: Results, shelf: "_Shelf", entry: Entry) -> Change:
    record, ledger = results.of(entry), results.ledger
    ((name, digest),) = entry.listed("document")
    stored = Stored(name, ledger.file(digest), {name: ledger.file(digest) for name, digest in entry.listed("file")})
    old = shelf.recorded(entry)
    try:
        new = shelf.renewed(old)
    except InputError as error:
        return refused(record, UNRESOLVED, error)
    return compare(record, stored, old, new)


class _Shelf:
    """Reads and renews each recorded pack once. `strangers` are the given packs that no joint uses a version of."""

    def __init__(self, results: Results, given: Sequence[Pack]) -> None:
        self.results, self.given = results, given
        self.wanted = {identity(pack.resolved.files): pack for pack in given}
        self.strangers: list[Pack] = []
        self.notes: dict[str, None] = {}
        self._recorded: dict[str, PackFiles] = {}
        self._identities: dict[PackFiles, set[Identity]] = {}
        self._subjects: dict[PackFiles, tuple[str, ...]] = {}
        self._renewed: dict[PackFiles, Pack | InputError] = {}

    def recorded(self, entry: Entry) -> list[PackFiles]:
        for name, digest in entry.listed("pack"):
            if digest not in self._recorded:
                self._recorded[digest] = pack = from_bundle(self.results.ledger.file(digest), name)
                self._identities[pack] = identities(pack)
                self._subjects[pack] = self.results.of(entry).subjects or ("",)
        return [self._recorded[digest] for _, digest in entry.listed("pack")]

    def find_strangers(self, entries: Sequence[Entry], noun: str) -> None:
        used = {key for entry in entries for pack in self.recorded(entry) for key in self._identities[pack]}
        self.strangers = [pack for key, pack in self.wanted.items() if key not in used]
        for pack in self.strangers:
            judged = " and ".join(pack.subjects).lower() or "joint"
            self.notes[f"No {noun} uses a version of {pack.id}, so it replaces the packs of every {judged}."] = None

    def concerns(self, entry: Entry) -> bool:
        recorded = self.recorded(entry)
        return bool(self._strangers_for(recorded)) or any(map(self._is_asked_for, recorded))

    def renewed(self, recorded: Sequence[PackFiles]) -> list[Pack]:
        """Raises InputError if one no longer resolves."""
        strangers = self._strangers_for(recorded)
        kept = [pack for pack in recorded if not strangers or self._is_asked_for(pack)]
        return list(dict.fromkeys([*map(self._renew, kept), *strangers]))

    def _strangers_for(self, recorded: Sequence[PackFiles]) -> list[Pack]:
        """A joint's pack cannot judge a part, nor a shaft's pack a weld."""
        subjects = {name for pack in recorded for name in self._subjects[pack]}
        return [pack for pack in self.strangers if not subjects.isdisjoint(pack.subjects or [""])]

    def _is_asked_for(self, pack: PackFiles) -> bool:
        return not self.given or not self._identities[pack].isdisjoint(self.wanted)

    def _renew(self, pack: PackFiles) -> Pack:
        if pack not in self._renewed:
            try:
                renewed = renew(pack, self.given)
                self._renewed[pack] = renewed.pack
                self.notes |= dict.fromkeys(renewed.notes)
            except InputError as error:
                self._renewed[pack] = error
        if isinstance(found := self._renewed[pack], InputError):
            raise InputError(found.faults)
        return found
