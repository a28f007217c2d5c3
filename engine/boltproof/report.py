"""A result as a report: PDF/A-3 with its evidence attached, the same as HTML, or one page of it alone."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.common.files import read_file, write_file
from boltproof.core.result import Result
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.pages import Paper

if TYPE_CHECKING:
    from boltproof.output.pages.attachments import Layout, Manifest
    from boltproof.output.pages.view import View

__all__ = [
    "Paper",
    "render_bolt_up",
    "render_certificate",
    "render_html",
    "render_pdf",
    "write_bolt_up",
    "write_report",
]

_LARGEST_REPORT = 256 * 1024**2


def render_html(result: Result, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en") -> str:
    """The report as one HTML file that needs no other."""
    from boltproof.output.pages.compose import report_html

    return report_html(_with_window(_view(result, units, paper, language)))


def render_pdf(result: Result, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en") -> bytes:
    """The report as PDF/A-3u, with the document, the packs and the result attached."""
    from boltproof.output.pages.compose import report_pdf

    return report_pdf(_with_window(_view(result, units, paper, language)), "report")


def render_certificate(result: Result, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en") -> bytes:
    """The page to sign alone, with the same attachments as the report."""
    from boltproof.output.pages.compose import report_pdf

    return report_pdf(_view(result, units, paper, language), "certificate")


def render_bolt_up(result: Result, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en") -> bytes:
    """The fitter's page alone, with the same attachments as the report."""
    from boltproof.output.pages.compose import report_pdf

    return report_pdf(_view(result, units, paper, language), "bolt-up")


def write_report(
    result: Result, path: str | Path, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en"
) -> None:
    """Writes the report as PDF or HTML, as the name ends. It replaces no signed file, and none if it fails."""
    _write(path, _with_window(_view(result, units, paper, language)), "report")


def write_bolt_up(
    result: Result, path: str | Path, *, units: UnitSystem = "SI", paper: Paper = "A4", language: str = "en"
) -> None:
    """Writes the bolt-up sheet alone, as `write_report` writes the report."""
    _write(path, _view(result, units, paper, language), "bolt-up")


def print_again(result: Result, manifest: "Manifest") -> bytes:
    """The result as a PDF with the settings of an earlier one."""
    from boltproof.output.pages.compose import report_pdf

    return report_pdf(_view_of(result, manifest), manifest.layout)


def printed_html(result: Result, manifest: "Manifest") -> str:
    """What the pages of a PDF with this manifest were set from. It needs no Pango."""
    from boltproof.output.pages.compose import pages_html
    from boltproof.output.pages.fonts import printable

    return printable(pages_html(_view_of(result, manifest), manifest.layout, manifest.rows))


def _view_of(result: Result, manifest: "Manifest") -> "View":
    view = _view(result, manifest.units, manifest.paper, manifest.language)
    return _with_window(view) if manifest.layout == "report" else view


def is_signed(pdf: bytes) -> bool:
    return b"/ByteRange" in pdf


def _write(path: str | Path, view: "View", layout: "Layout") -> None:
    from boltproof.output.pages.compose import report_html, report_pdf

    target = Path(path)
    if target.is_file() and is_signed(read_file(target, _LARGEST_REPORT)):
        raise InputError([Fault("this report is signed, and is left as it is. Choose another name.", str(path))])
    if target.suffix.lower() == ".pdf":
        write_file(target, report_pdf(view, layout))
    elif target.suffix.lower() in (".html", ".htm"):
        write_file(target, report_html(view, layout).encode())
    else:
        raise InputError([Fault("a report is written as PDF or HTML. End its name with .pdf or .html.", str(path))])


def _view(result: Result, units: UnitSystem, paper: Paper, language: str) -> "View":
    from boltproof.output.language.catalogue import load_language
    from boltproof.output.pages.view import View

    if units not in ("SI", "US"):
        raise BoltproofError(f'A report cannot be shown in "{units}" units. Choose SI or US.')
    if paper not in ("A4", "Letter"):
        raise BoltproofError(f'A report cannot be set on "{paper}" paper. Choose A4 or Letter.')
    return View(
        result, units, paper, language=load_language(language, result.evidence.packs if result.evidence else {})
    )


def _with_window(view: "View") -> "View":
    if view.result.verdict != "non-compliant" or view.result.subjects:
        return view
    from boltproof.assist.design.window_sheet import window_sheet

    return replace(view, window=tuple(window_sheet(view)))
