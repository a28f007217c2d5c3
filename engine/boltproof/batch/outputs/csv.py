"""A batch as CSV, one row a joint."""

import csv
import io
import re
from collections.abc import Callable
from typing import TextIO

from boltproof.batch.entry import Entry, rounded
from boltproof.batch.outputs.figures import released_columns
from boltproof.batch.results import Batch
from boltproof.inputs.register.header import SUMMARY_HEADER
from boltproof.output.text.plain import one_line

_HEADER = (*SUMMARY_HEADER, "case", "failed", "title", "file", "sheet", "row", "message")
_FORMULA = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')


def start(stream: TextIO, batch: Batch) -> Callable[[Entry], object]:
    """Writes the header, and gives the function that writes a row."""
    write = csv.writer(stream, lineterminator="\n").writerow
    write(header := (*_HEADER, *released_columns(batch)))
    return lambda entry: write(_cells(entry)[: len(header)])


def render(batch: Batch) -> bytes:
    """With a byte-order mark, without which a spreadsheet takes UTF-8 for the local code page."""
    data = io.BytesIO()
    stream = io.TextIOWrapper(data, "utf-8-sig", errors="replace", newline="")
    write = start(stream, batch)
    for entry in batch:
        write(entry)
    stream.flush()
    return data.getvalue()


def _cells(entry: Entry) -> tuple[object, ...]:
    return (
        _text(entry.id),
        entry.verdict,
        entry.rule,
        rounded(entry.utilisation),
        _text(entry.case or ""),
        " ".join(entry.failed),
        _text(entry.title),
        _text(entry.file),
        _text(entry.sheet),
        entry.row,
        _text(entry.message),
        *entry.released,
    )


def _text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text, also where it splits rows at semicolons."""
    line = text if text.isprintable() else one_line(text)
    return _FORMULA.sub(r"\1'", line) if line and (";" in line or not line[0].isalnum()) else line
