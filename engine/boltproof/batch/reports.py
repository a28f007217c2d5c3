"""A folder with one report for each joint. A run that is repeated keeps the reports that are still up to date."""

import hashlib
import io
import json
import logging
import os
import re
import unicodedata
from dataclasses import dataclass, replace
from pathlib import Path

from boltproof.common.errors import Fault, InputError
from boltproof.common.files import write_file
from boltproof.core.result import Result
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.language.catalogue import load_language
from boltproof.output.pages import Paper
from boltproof.output.pages.attachments import MANIFEST, RESULT, Layout, attachments_of, carries
from boltproof.report import is_signed, render_certificate, render_pdf

SUPERSEDED = "superseded"
_LONGEST_STEM = 100
_RESERVED = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)", re.IGNORECASE)
_SCRATCH = re.compile(r"\.[0-9a-f]{12}\.part")


def safe_stem(identifier: str) -> str:
    """The id, if any system takes it as a file name. Otherwise what is safe of it, and a mark that only this id has."""
    stem = re.sub(r"[^\w .+()-]", "_", identifier).encode()[:_LONGEST_STEM].decode(errors="ignore")
    stem = stem.lstrip(". -").rstrip(". ")
    if _RESERVED.match(stem) or not stem:
        stem = f"_{stem}"
    return stem if stem == identifier else f"{stem}~{_mark(identifier.encode())}"


class Names:
    """Hands out file names that differ even where the file system ignores letter case."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def take(self, identifier: str) -> str:
        name = f"{safe_stem(identifier)}.pdf"
        while name in self:
            name = f"{name.removesuffix('.pdf')}~{_mark(identifier.encode())}.pdf"
        self._taken.add(_folded(name))
        return name

    def __contains__(self, name: str) -> bool:
        return _folded(name) in self._taken


@dataclass(frozen=True)
class ReportFolder:
    path: Path
    layout: Layout
    units: UnitSystem
    paper: Paper
    language: str = "en"

    def open(self) -> None:
        """Makes the folder, and clears away what a killed run left half written."""
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            for name in filter(_SCRATCH.fullmatch, os.listdir(self.path)):
                (self.path / name).unlink(missing_ok=True)
        except (OSError, ValueError):
            raise InputError([Fault("this cannot be used as a folder. Choose another.", str(self.path))]) from None

    def write(self, name: str, result: Result) -> tuple[bool, str]:
        """Whether the file that is there already was kept, and a notice if it was moved aside.

        A report carries its document, packs, result and settings, so the file itself says whether it is up to date.
        """
        found = _read(self.path / name)
        attached = _attachments(found)
        # A signed report still stands on a later day, if nothing but the day has changed.
        same = replace(result, date=_date(attached)) if is_signed(found) else result
        wanted = attachments_of(same, self.layout, self.units, self.paper, language=self.language)
        if found and carries(attached, wanted):
            return True, ""
        # A mistyped language must not cost the report that is there.
        load_language(self.language, result.evidence.packs if result.evidence else {})
        notice = self.withdraw(name)
        render = render_certificate if self.layout == "certificate" else render_pdf
        write_file(self.path / name, render(result, units=self.units, paper=self.paper, language=self.language))
        return False, notice

    def withdraw(self, name: str) -> str:
        """Takes away a report that is out of date. One that is signed, or is no report, cannot be made again."""
        path = self.path / name
        if not (found := _read(path)):
            return ""
        try:
            if MANIFEST in _attachments(found) and not is_signed(found):
                path.unlink()
                return ""
            aside = self.path / SUPERSEDED / f"{path.stem}~{_mark(found)}.pdf"
            aside.parent.mkdir(exist_ok=True)
            path.replace(aside)
        except OSError:
            message = "this file is out of date and cannot be removed. Close any program that holds it open."
            raise InputError([Fault(message, str(path))]) from None
        return (
            f"{path} is signed or is not a report, and does not show the document as it is now. It is kept as {aside}."
        )

    def strangers(self, names: Names) -> str:
        """A notice of the PDFs that belong to no joint of this run."""
        found = sorted(path.name for path in self.path.glob("*.pdf") if path.name not in names)
        listed = ", ".join(found[:10] + ["…"] * (len(found) > 10))
        return f"{self.path} also holds {len(found)} not from this run, left as found: {listed}." if found else ""


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes() if path.is_file() else b""
    except OSError:
        raise InputError([Fault("cannot be read. Close any program that holds it open.", str(path))]) from None


def _attachments(pdf: bytes) -> dict[str, bytes]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    if not pdf.rstrip().endswith(b"%%EOF"):
        return {}
    try:
        return {name: versions[-1] for name, versions in PdfReader(io.BytesIO(pdf)).attachments.items()}
    except Exception:  # a damaged PDF fails in any number of ways, and each means that it is not up to date
        return {}


def _date(attached: dict[str, bytes]) -> str:
    try:
        return str(json.loads(attached[RESULT])["date"])
    except (ValueError, LookupError, TypeError):
        return ""


def _mark(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKD", name).upper().casefold()
