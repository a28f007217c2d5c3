"""A batch as a workbook: every joint, worst first, with filters and colours, and a sheet of totals."""

import datetime
import io
import re
from collections.abc import Iterable
from typing import Any

import xlsxwriter

from boltproof.batch.entry import Entry, Released, rounded
from boltproof.batch.outputs.figures import WORDS, figures_of, released_columns
from boltproof.batch.results import Batch
from boltproof.common.errors import BoltproofError
from boltproof.inputs.register.header import SUMMARY_HEADER
from boltproof.output.pages.nouns import nouns_for
from boltproof.output.text.plain import one_line
from boltproof.version import __version__

MOST_ROWS = 1_048_575
_LONGEST_CELL = 32_000
_WIDTHS = dict(zip(SUMMARY_HEADER, (16, 23, 34, 12), strict=True)) | {
    "case": 14, "title": 32, "failed": 40, "message": 80, "not_evaluated": 30,
    "packs": 22, "file": 22, "sheet": 12, "row": 7, "report": 18,
}  # fmt: skip
_RELEASED_WIDTHS = dict(zip(Released._fields, (13, 15, 15, 18, 17, 17, 24, 70), strict=True))
HEAD = {"bold": True, "bg_color": "#1d3f66", "font_color": "#ffffff"}
COLOURS = {
    "refused": ("#3d3d3d", "#ffffff"),
    "non-compliant": ("#f6c9c4", "#8f1d14"),
    "incomplete": ("#ffeab0", "#6b4e00"),
    "compliant-with-waivers": ("#e3d7f2", "#4b2d7a"),
    "compliant": ("#d3ebd0", "#1e5a24"),
}


def render(batch: Batch) -> bytes:
    if len(batch) > MOST_ROWS:
        raise BoltproofError(f"A workbook holds at most {MOST_ROWS} {batch.noun}s. Write the summary as .csv.")
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"constant_memory": True}) as book:
        created = datetime.datetime.combine(batch.prepared.job.as_of, datetime.time())
        title = f"{nouns_for(batch.prepared.packs).kinds.capitalize()}: summary of results"
        book.set_properties({"title": title, "created": created})
        styles = {name: book.add_format({"bg_color": fill, "font_color": ink}) for name, (fill, ink) in COLOURS.items()}
        styles["head"] = book.add_format(HEAD)
        styles["share"] = book.add_format({"num_format": "0.00%", "align": "right", "indent": 1})
        styles["long"] = book.add_format({"text_wrap": True})
        _joints(book.add_worksheet(f"{batch.noun.title()}s"), batch, styles)
        _totals(book.add_worksheet("Totals"), batch, styles)
    return data.getvalue()


def _joints(sheet: Any, batch: Batch, styles: dict[str, Any]) -> None:
    widths = _WIDTHS | {name: _RELEASED_WIDTHS[name] for name in released_columns(batch)}
    for column, width in enumerate(widths.values()):
        sheet.set_column(column, column, width)
    write_row(sheet, 0, widths, [styles["head"]] * len(widths))
    for row, entry in enumerate(batch.worst_first(), 1):
        wrapped = [None, None, styles["long"], styles["long"]] if entry.failed or entry.message else []
        write_row(sheet, row, _cells(entry), [None, styles[entry.verdict], None, styles["share"], *wrapped])
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(batch), len(widths) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:A1048576"})
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.print_area(0, 0, len(batch), list(_WIDTHS).index("message"))
    sheet.fit_to_pages(1, 0)


def _cells(entry: Entry) -> tuple[object, ...]:
    governing = (entry.rule, rounded(entry.utilisation), entry.case)
    details = (entry.title, ", ".join(entry.failed), entry.message, ", ".join(entry.not_evaluated))
    origin = (", ".join(entry.packs), entry.file, entry.sheet, entry.row, entry.report)
    return entry.id, entry.verdict, *governing, *details, *origin, *entry.released


def _totals(sheet: Any, batch: Batch, styles: dict[str, Any]) -> None:
    prepared, figures, counted = batch.prepared, figures_of(batch), f"{batch.noun.title()}s"
    blocks: list[tuple[tuple[str, ...], list[tuple[object, ...]]]] = [
        (("Verdict", counted), [*((WORDS[verdict], n) for verdict, n in batch.counts.items()), ("All", len(batch))]),
        (("Rule that fails", counted, "Title"), [(each.rule, each.joints, each.title) for each in figures.failed]),
        (("Rule not evaluated", counted, "Title"), [(e.rule, e.joints, e.title) for e in figures.not_evaluated]),
        (("Pack", "Version", "SHA-256"), [(pack.id, pack.version, pack.digest) for pack in prepared.packs]),
        (("File", "", "SHA-256"), [(name, "", digest) for name, digest in prepared.digests.items()]),
        (("Checked as of", "", "By"), [(str(prepared.job.as_of), "", f"boltproof {__version__}")]),
        (("Notices",), [(notice,) for notice in batch.notices]),
    ]
    for column, width in enumerate((44, 10, 70)):
        sheet.set_column(column, column, width)
    sheet.fit_to_pages(1, 0)
    row, coloured = 0, {words: styles[verdict] for verdict, words in WORDS.items()}
    for head, lines in blocks:
        if lines:
            write_row(sheet, row, (*head, "", "")[:3], [styles["head"]] * 3)
            for offset, line in enumerate(lines, 1):
                write_row(sheet, row + offset, line, [coloured.get(str(line[0]))])
            row += len(lines) + 2


def write_row(sheet: Any, row: int, cells: Iterable[object], styles: list[Any]) -> None:
    """Text is always written as text, so that none becomes a formula or a link."""
    for column, cell in enumerate(cells):
        style = styles[column] if column < len(styles) else None
        if isinstance(cell, int | float):
            sheet.write_number(row, column, cell, style)
        elif cell:
            text = re.sub("[\ud800-\udfff]", "\ufffd", one_line(str(cell)))[:_LONGEST_CELL]
            # XlsxWriter copies text that looks like this into the file as markup.
            sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)
        elif style:
            sheet.write_blank(row, column, None, style)
