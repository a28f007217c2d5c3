"""Puts page 1 and the sheets together."""

from dataclasses import replace

from boltproof.common.errors import BoltproofError
from boltproof.common.garbage import without_collection
from boltproof.output.language import speaking
from boltproof.output.pages.attachments import Layout, attachments_of
from boltproof.output.pages.contents import LAYOUTS
from boltproof.output.pages.environment import render
from boltproof.output.pages.front import Front, front_page
from boltproof.output.pages.pdf import SIGNATURE_FIELDS, Pages
from boltproof.output.pages.seal import seal
from boltproof.output.pages.view import View

_ROWS_GIVEN_UP = 3


def report_html(view: View, layout: Layout = "report") -> str:
    view = replace(view, on_paper=True)
    return _html(view, _front(view, None), layout, "screen")


def report_pdf(view: View, layout: Layout) -> bytes:
    """Page 1 is reckoned to fit. Should it run over all the same, it is laid out again with fewer rules."""
    view, rows = replace(view, on_paper=True), 0 if layout == "bolt-up" else None
    with without_collection():
        while True:
            front = _front(view, rows)
            pages, rows = Pages(_html(view, front, layout, "pdf")), len(front.rules)
            if rows == 0 or pages.page_of(SIGNATURE_FIELDS[0]) == 1:
                break
            rows = max(0, rows - _ROWS_GIVEN_UP)
        attachments = attachments_of(view.result, layout, view.units, view.paper, rows, view.language.code)
        return seal(pages.to_pdf(attachments, view.result.date))


def pages_html(view: View, layout: Layout, rows: int) -> str:
    """What `report_pdf` lays out, once it knows how many rules fit page 1. `verify` holds the pages to it."""
    view = replace(view, on_paper=True)
    return _html(view, _front(view, rows), layout, "pdf")


def _front(view: View, most_rows: int | None) -> Front:
    with speaking(view.language):
        return front_page(view, most_rows)


def _html(view: View, front: Front, layout: Layout, medium: str) -> str:
    if layout == "bolt-up" and view.result.subjects:
        raise BoltproofError(
            "Only a bolted joint has a bolt-up sheet. For a part, write the report or the certificate."
        )
    shared = {"front": front, "layout": layout, "medium": medium}
    with speaking(view.language):
        sheets = [html for sheet in LAYOUTS[layout] for html in sheet.render(view, **shared)]
        return str(render("report.html", paper=view.paper, view=view, result=view.result, sheets=sheets, **shared))
