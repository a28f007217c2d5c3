"""Takes a report through each test in turn."""

import contextlib
import datetime
import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from pypdf import PdfReader

from boltproof.audit.recheck.notes import later_notes
from boltproof.audit.verification import contents as reading
from boltproof.audit.verification.certificates import Trust, read_trust
from boltproof.audit.verification.contents import MAX_BYTES, Contents, Damaged
from boltproof.audit.verification.extract import extracted_files
from boltproof.audit.verification.findings import Finding, Signature, State, Topic, Verification, judged, quoted
from boltproof.audit.verification.format1.pages import page_faults as first_format_faults
from boltproof.audit.verification.identity import pack_findings, unused_packs
from boltproof.audit.verification.pages.confirm import confirm_pages
from boltproof.audit.verification.recalculate import differences, recalculate
from boltproof.audit.verification.rereading import read_again
from boltproof.audit.verification.roles import policies_of, read_role, role_findings
from boltproof.audit.verification.sealed import seal_finding, signature_findings
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.common.files import read_file
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs, pack_from_bundle
from boltproof.core.result import Result
from boltproof.output.pages.attachments import FIRST_FORMAT, FORMAT
from boltproof.output.pages.seal import MARK, find_seal
from boltproof.report import print_again

_FIRST_FORMAT_DOUBT = (
    "It is in the format of release 0.1.0. Its verdict, statuses and key figures read as the result's, "
    "but nothing confirms its other words, or that its letters are drawn as they read."
)


def verify_report(
    report: bytes | str | Path,
    *,
    packs: Sequence[PackChoice] = (),
    trust: Sequence[bytes | str | Path] = (),
    require_roles: Sequence[str] = (),
    trust_time: Sequence[bytes | str | Path] = (),
) -> Verification:
    """Checks a PDF report against itself, offline.

    `packs` are your own copies of company packs, `trust` the certificates of signers or of their authorities and any
    revocation lists, `trust_time` the certificates of timestamp authorities, and `require_roles` those that must have
    signed. Raises InputError if the file is not a boltproof report.
    """
    data, name = (report, "") if isinstance(report, bytes) else (read_file(Path(report), MAX_BYTES), str(report))
    return verify_bytes(data, name, packs, trust, require_roles, trust_time=trust_time)


def verify_bytes(
    data: bytes,
    name: str,
    packs: Sequence[PackChoice] = (),
    trust: Sequence[bytes | str | Path] = (),
    require_roles: Sequence[str] = (),
    *,
    copies: Sequence[Pack] = (),
    trust_time: Sequence[bytes | str | Path] = (),
) -> Verification:
    """`copies` are compared as `packs` are, but the report need not have used them."""
    if len(data) > MAX_BYTES:
        raise InputError([Fault(f"the file is larger than the limit of {MAX_BYTES >> 20} MiB.", name)])
    given, roles = load_packs(packs), [read_role(role) for role in require_roles]
    certificates = read_trust(trust, trust_time)
    audit = _Audit(data, given, copies)
    audit.open(name)
    if audit.pdf is not None:
        audit.examine(audit.pdf, certificates)
    record = audit.contents and audit.contents.record
    policies = policies_of(audit.packs)
    audit.findings += role_findings(audit.signatures, roles, record.verdict if record else "", policies)
    return Verification(
        tuple(audit.findings),
        *((record.joint.id, record.joint.revision, record.date, record.verdict) if record else ("", "", "", "")),
        signatures=tuple(audit.signatures),
        files=extracted_files(audit.attachments, audit.contents.manifest.files if audit.contents else {}),
        policies=policies,
        _printer=audit.printer,
        subjects=record.subjects if record else (),
    )


class _Audit:
    def __init__(self, data: bytes, given: Sequence[Pack], copies: Sequence[Pack]) -> None:
        self.given, self.copies = given, copies
        self.data, self.seal = data, find_seal(data)
        self.findings: list[Finding] = []
        self.signatures: list[Signature] = []
        self.packs: list[Pack] = []
        self.attachments: dict[str, bytes] = {}
        self.pdf: PdfReader | None = None
        self.contents: Contents | None = None
        self.recalculated: Result | None = None
        self.printer: Callable[[], bytes] | None = None

    def say(self, topic: Topic, state: State, text: str) -> None:
        self.findings.append(Finding(topic, state, text))

    def failed(self, *topics: Topic) -> bool:
        return any(each.state == "fails" and each.topic in topics for each in self.findings)

    @contextlib.contextmanager
    def step(self, topic: Topic, trouble: str, state: State = "fails") -> Iterator[None]:
        """A test that cannot be finished has failed. Parsers raise errors of every kind on a damaged file."""
        try:
            yield
        except Damaged as error:
            self.say(topic, state, str(error))
        except BoltproofError as error:
            self.say(topic, state, f"{trouble}: {str(error).splitlines()[0][:300]}")
        except Exception as error:
            if os.environ.get("BOLTPROOF_DEBUG"):
                raise
            self.say(topic, state, f"{trouble} ({type(error).__name__}).")

    def open(self, name: str) -> None:
        if b"%PDF-" in self.data[:1024]:
            with self.step("file", "It is damaged, and cannot be read as a report"):
                pdf = reading.open_pdf(self.data)
                self.attachments, self.pdf = reading.read_attachments(pdf), pdf
        elif MARK in self.data:
            self.say("file", "fails", "It is damaged: it does not start as a PDF does.")
        stated = reading.stated_format(self.attachments)
        if stated not in ("", FIRST_FORMAT, FORMAT) and (self.seal is None or self.seal.intact):
            raise InputError([Fault(f'this release reads "{FORMAT}", not {quoted(stated)}. Upgrade boltproof.', name)])
        if not stated and MARK not in self.data:
            cause = "it is cut short or damaged" if self.findings else "it carries no result"
            mend = 'Give the PDF as "boltproof check --report" wrote it, not a printed or scanned copy.'
            raise InputError([Fault(f"this is not a boltproof report: {cause}. {mend}", name)])

    def examine(self, pdf: PdfReader, trust: Trust) -> None:
        with self.step("file", "It is damaged"):
            self.findings.append(seal_finding(self.data, self.seal, pdf))
        with self.step("attachments", "They cannot be read"):
            self.contents = reading.read_contents(self.attachments)
            agree = "The document and the packs are those that the result names."
            self.findings += judged("attachments", reading.attachment_faults(self.contents), agree)
        if self.contents:
            with self.step("calculation", "The result cannot be calculated again"):
                self.check_calculation(self.contents)
            with self.step("pages", "They cannot be read"):
                self.check_pages(pdf, self.contents)
        with self.step("signatures", "They are damaged, and cannot be read"):
            date = self.contents.record.date if self.contents else ""
            self.signatures, found = signature_findings(self.data, pdf, trust, date)
            self.findings += found

    def check_calculation(self, contents: Contents) -> None:
        record = contents.record
        packs = self.packs = [pack_from_bundle(bundle, name) for name, bundle in contents.bundles.items()]
        self.findings += pack_findings(packs, self.given, self.copies)
        document, objections = read_again(contents, packs, contents.manifest.format != FIRST_FORMAT)
        self.findings += [*objections, *unused_packs(document, packs)]
        result = recalculate(contents, document, packs)
        found = differences(contents, result)
        counts = f"{len(record.checks)} checks and {len(record.values)} values"
        agree = f"Calculated again as of {record.date}, the verdict, {counts} come out the same."
        self.findings += judged("calculation", found, agree)
        self.recalculated = result
        self.printer = None if objections else partial(print_again, result, contents.manifest)
        for waiver in result.waivers:
            if waiver.state == "applied" and waiver.expires < str(datetime.date.today()):
                self.say("calculation", "note", f"The waiver {quoted(waiver.reference)} ran out on {waiver.expires}.")
        if not self.failed("attachments", "calculation"):
            with self.step("packs", "It cannot be judged under the newest packs", "note"):
                for text in dict.fromkeys(later_notes(contents, packs)):
                    self.say("packs", "note", text)

    def check_pages(self, pdf: PdfReader, contents: Contents) -> None:
        if contents.manifest.format == FIRST_FORMAT:
            faults = list(first_format_faults(pdf, contents))
            self.findings += (
                judged("pages", faults, "") if faults else [Finding("pages", "unconfirmed", _FIRST_FORMAT_DOUBT)]
            )
        elif self.recalculated is None or self.failed("calculation"):
            self.say("pages", "unconfirmed", "There is no true result to compare them with.")
        else:
            self.findings += confirm_pages(pdf, contents, self.recalculated)
