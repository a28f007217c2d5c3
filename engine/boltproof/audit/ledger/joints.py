"""Which document of each joint is its current one. The dossier, the recheck and the web page all ask here."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from boltproof.audit.ledger.entry import Entry
from boltproof.batch.entry import OUTCOMES

_COUNTED = re.compile(r"(.*?)(\d+|(?<![A-Z])[A-Z]{1,2})")


@dataclass(eq=False)
class Version:
    """The entries of one document under the same packs and with the same verdict, on whatever days."""

    entries: list[Entry] = field(default_factory=list)

    @property
    def latest(self) -> Entry:
        return self.entries[-1]

    @property
    def signatures(self) -> tuple[Entry, ...]:
        return tuple(entry for entry in self.entries if entry.is_signature)

    @property
    def was_checked(self) -> bool:
        """False if the ledger knows it from signatures alone."""
        return len(self.signatures) < len(self.entries)


@dataclass(eq=False)
class Joint:
    """`versions` run from the earliest to the current one. A refused row or file that names no joint has no `id`."""

    equipment: str
    id: str
    versions: list[Version] = field(default_factory=list)

    @property
    def current(self) -> Version:
        return self.versions[-1]

    @property
    def cautions(self) -> Iterator[str]:
        """Why a reader might take another version for the current one."""
        now = self.current
        for version in self.versions[:-1]:
            first = version.entries[0]
            if _is_later(first.revision, now.latest.revision):
                yield (
                    f"Revision {first.revision} (entry {first.number}, {first.verdict}) was recorded "
                    f"before revision {now.latest.revision} was."
                )
            elif not version.was_checked and first.number > now.entries[0].number:
                yield (
                    f"Entry {first.number} signed another document under this id, which was never recorded as checked. "
                    "It does not replace this one."
                )

    def add(self, entry: Entry) -> None:
        """A check makes its document the current one. Signing one that is known does not."""
        version = next((each for each in self.versions if _substance(each.latest) == _substance(entry)), None)
        if version is None:
            version = Version()
            is_earlier = self.versions and entry.is_signature and not _replaces(entry, self.current)
            self.versions.insert(len(self.versions) - bool(is_earlier), version)
        elif not entry.is_signature:
            self.versions.remove(version)
            self.versions.append(version)
        version.entries.append(entry)


class _Loose:
    """Refusals that belong to no known joint. Each stands until its id is recorded, or its file in a later run."""

    def __init__(self) -> None:
        self._by_id: dict[str, Entry] = {}
        self._by_file: dict[str, list[Entry]] = {}

    def add(self, refusal: Entry) -> None:
        if refusal.joint:
            self._by_id[refusal.joint] = refusal
        else:
            self._by_file.setdefault(refusal.listed("source")[0][0], []).append(refusal)

    def settle(self, entry: Entry) -> None:
        if not entry.is_signature:
            self._by_id.pop(entry.joint, None)
            for name in self._by_file.keys() & _origins(entry):
                if self._by_file[name][0].listed("source") != entry.listed("source"):
                    del self._by_file[name]

    def entries(self) -> list[Entry]:
        return [*self._by_id.values(), *(entry for each in self._by_file.values() for entry in each)]


def joints_of(entries: Sequence[Entry], equipment: str | None = None) -> list[Joint]:
    """`entries` are all of the ledger's, since a row that was refused may not say whose it is."""
    named: dict[str, dict[str, Joint]] = {}
    loose = _Loose()
    for entry in entries:
        loose.settle(entry)
        known = named.setdefault(entry.joint, {})
        if not entry.is_refusal or (entry.joint and (entry.equipment or "" in known)):
            known.setdefault(entry.equipment, Joint(entry.equipment, entry.joint)).add(entry)
        elif known:
            for joint in known.values():
                joint.add(entry)
        else:
            loose.add(entry)
    joints = [joint for known in named.values() for joint in known.values() if equipment in (None, joint.equipment)]
    origins = {origin for entry in entries if entry.equipment == equipment for origin in _origins(entry)}
    for entry in loose.entries():
        if equipment in (None, entry.equipment) or (not entry.equipment and origins & _origins(entry)):
            joints.append(Joint(entry.equipment, entry.joint, [Version([entry])]))
    return joints


def _substance(entry: Entry) -> list[str]:
    """What stays the same when a joint is merely checked again on another day."""
    kinds = ("document", "pack", "file", "refusal")
    return [entry.verdict, *(digest for kind in kinds for _, digest in entry.listed(kind))]


def _replaces(signed: Entry, current: Version) -> bool:
    """A signature does not show how old its document is. Unless the revisions do, it cannot better a checked joint."""
    now = current.latest
    if _is_later(signed.revision, now.revision) or _is_later(now.revision, signed.revision):
        return _is_later(signed.revision, now.revision)
    worst_first: list[str] = list(OUTCOMES)
    return not current.was_checked or worst_first.index(signed.verdict) <= worst_first.index(now.verdict)


def _is_later(revision: str, other: str) -> bool:
    """Only within one series, such as B after A or "Rev 10" after "Rev 9". Plants order A and 0 either way."""
    one, two = (_COUNTED.fullmatch(each.strip().upper()) for each in (revision, other))
    if not one or not two or one[1] != two[1] or one[2].isdecimal() != two[2].isdecimal():
        return False
    first, second = one[2].lstrip("0"), two[2].lstrip("0")
    return (len(first), first) > (len(second), second)


def _origins(entry: Entry) -> set[str]:
    """The names of the files that it was read from, and the digest of its run."""
    return {name for name, _ in entry.listed("document")}.union(*entry.listed("source"))
