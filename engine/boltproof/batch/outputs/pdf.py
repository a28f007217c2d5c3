"""A batch as a PDF: the totals, a histogram of utilisation, the commonest failures and the joints that need work."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from boltproof.batch.entry import OUTCOMES, Entry, Outcome
from boltproof.batch.outputs import csv
from boltproof.batch.outputs.figures import WORDS, Figures, figures_of, tally
from boltproof.batch.results import Batch
from boltproof.common.errors import BoltproofError
from boltproof.output.pages import Paper
from boltproof.output.pages.attachments import Attachment
from boltproof.output.pages.environment import render as render_template
from boltproof.output.pages.pdf import html_to_pdf
from boltproof.version import __version__

MOST_LISTED = 100
"""Of each verdict. The attached CSV has every joint."""
_CLOSEST = 20
_HEIGHT, _BASE = 104, 120


class Bar(NamedTuple):
    """One band of the histogram: its count, its top, and the top and height of each verdict's share of it."""

    joints: int
    top: float
    parts: list[tuple[Outcome, float, float]]


def render(batch: Batch, paper: Paper) -> bytes:
    if paper not in ("A4", "Letter"):
        raise BoltproofError(f'A summary cannot be set on "{paper}" paper. Choose A4 or Letter.')
    figures, prepared = figures_of(batch), batch.prepared
    html = render_template(
        "summary.html",
        paper=paper,
        medium="pdf",
        batch=batch,
        prepared=prepared,
        date=str(prepared.job.as_of),
        engine=__version__,
        verdicts=WORDS,
        tally=tally(batch),
        figures=figures,
        bars=_bars(figures),
        lists=dict(_lists(batch)),
    )
    every_joint = Attachment("summary.csv", csv.render(batch), f"Every {batch.noun}'s verdict", "Data")
    return html_to_pdf(html, [every_joint], str(prepared.job.as_of))


def _bars(figures: Figures) -> list[Bar]:
    tallest, bars = max(1, *(band.total() for band in figures.bands)), []
    for band in figures.bands:
        top, parts = float(_BASE), []
        for verdict in (verdict for verdict in reversed(OUTCOMES) if band[verdict]):
            height = max(band[verdict] / tallest * _HEIGHT, 1.0)  # one joint among thousands still shows
            top -= height
            parts.append((verdict, round(top, 2), round(height, 2)))
        bars.append(Bar(band.total(), round(top, 2), parts))
    return bars


def _lists(batch: Batch) -> Iterator[tuple[Outcome, list[Entry]]]:
    entries = batch.worst_first()
    for verdict, count in batch.counts.items():
        listed = list(islice(entries, min(count, _CLOSEST if verdict == "compliant" else MOST_LISTED)))
        if listed:
            yield verdict, listed
        if verdict != "compliant":
            next(islice(entries, count - len(listed), count - len(listed)), None)
