"""What a verification found."""

import datetime
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, get_args

from boltproof.common.errors import BoltproofError
from boltproof.output.language.texts import subject

if TYPE_CHECKING:
    from boltproof.core.packs.model import SignOffSpec

State = Literal["holds", "fails", "unconfirmed", "note"]
Topic = Literal["file", "attachments", "calculation", "packs", "pages", "signatures"]
Role = Literal["prepared", "checked", "approved"]
ROLES: tuple[Role, ...] = get_args(Role)

_MOST_FAULTS = 8


@dataclass(frozen=True)
class Finding:
    """`unconfirmed` is what could be neither shown nor refuted. `text` may quote the report, so escape it."""

    topic: Topic
    state: State
    text: str


@dataclass(frozen=True)
class Signature:
    """`key` is the SHA-256 of the public key. `time` is the signer's own word unless `timestamped`.

    `trial` marks a trial key, and `number` is the signer's staff or citizen number, if the certificate has one.
    """

    role: Role
    signer: str
    time: datetime.datetime
    timestamped: bool
    trusted: bool
    key: str
    trial: bool = False
    number: str = ""


@dataclass(frozen=True)
class Verification:
    """`joint`, `revision`, `date` and `verdict` are as the report states them, and `files` are its attachments."""

    findings: tuple[Finding, ...]
    joint: str = ""
    revision: str = ""
    date: str = ""
    verdict: str = ""
    signatures: tuple[Signature, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    policies: Mapping[str, "SignOffSpec"] = field(default_factory=dict, repr=False)
    """The sign-off policy of each pack that sets one."""
    _printer: Callable[[], bytes] | None = field(default=None, repr=False, compare=False)
    subjects: tuple[str, ...] = ()
    """The kinds of part that the report states, or none for a bolted joint."""

    @property
    def name(self) -> str:
        """What the report is about, as in "Joint BF-101" or "Power screw LS-1"."""
        return f"{subject(self.subjects)[:80] if self.subjects else 'Joint'} {self.joint}"

    @property
    def holds(self) -> bool:
        """Whether nothing failed. Some findings may still be unconfirmed."""
        return all(finding.state != "fails" for finding in self.findings)

    @property
    def pages_confirmed(self) -> bool:
        """Whether the pages were shown to be those that the result gives. Those of release 0.1.0 cannot be."""
        return {each.state for each in self.findings if each.topic == "pages"} == {"holds"}

    @property
    def awaited(self) -> tuple[Role, ...]:
        """The roles that a sign-off policy asks for, and that have not signed."""
        asked = {role for policy in self.policies.values() for role in policy.roles}
        return tuple(role for role in ROLES if role in asked - {each.role for each in self.signatures})

    def true_copy(self) -> bytes:
        """A new, unsigned PDF of what the attached document and packs give, as of the report's date."""
        if self._printer is None:
            cause = "today's release gets no result from the attachments, or reads them differently"
            raise BoltproofError(f"No true copy can be printed, because {cause}. Check the document again.")
        return self._printer()

    @property
    def summary(self) -> str:
        if not self.holds:
            return "NOT VERIFIED. Do not rely on this report."
        doubts = {each.topic for each in self.findings if each.state == "unconfirmed"}
        more = " Not fully confirmed: the packs." if "packs" in doubts else ""
        more += f" It must still be {' and '.join(self.awaited)}." if self.awaited else ""
        if not self.pages_confirmed:
            holds = f"The attached result holds{self._signers}, but the pages may say something else."
            return f"PAGES NOT CONFIRMED. {holds} Read a true copy instead.{more}"
        if not self.signatures:
            said = "Verified as consistent. It is unsigned, so this proves consistency and not authorship."
        elif all(signature.trusted for signature in self.signatures):
            said = f"Verified, and signed as {', '.join(each.role for each in self.signatures)} with trusted keys."
        else:
            said = "Verified as consistent. It is signed, but who holds the keys is not confirmed."
        return said + more

    @property
    def _signers(self) -> str:
        if not self.signatures:
            return " and is unsigned"
        keys = "trusted" if all(each.trusted for each in self.signatures) else "unconfirmed"
        return f" and is signed as {', '.join(each.role for each in self.signatures)} with {keys} keys"


def judged(topic: Topic, faults: Iterable[str], otherwise: str) -> list[Finding]:
    """The first few faults, or else that the topic holds."""
    found = list(dict.fromkeys(faults))
    if len(found) > _MOST_FAULTS + 1:
        found[_MOST_FAULTS:] = [f"And {len(found) - _MOST_FAULTS} more differences."]
    return [Finding(topic, "fails", text) for text in found] or [Finding(topic, "holds", otherwise)]


def quoted(value: object) -> str:
    text = f"{value:.12g}" if isinstance(value, float) else "nothing" if value is None else f'"{value}"'
    return text if len(text) <= 90 else f'{text[:88]}…"'
