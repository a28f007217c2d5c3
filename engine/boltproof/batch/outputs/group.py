"""A group's result as a workbook: its bolts from the worst, its checks, and for a table, its cases and every row."""

import datetime
import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from boltproof.batch.entry import rounded
from boltproof.batch.outputs.xlsx import COLOURS, HEAD, write_row
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.common.files import write_file
from boltproof.common.progress import tell_progress
from boltproof.core.result import EveryRow, Group, GroupBolt, Result
from boltproof.output.text.wording import warnings_of

_LIKE = {
    "fail": "non-compliant",
    "not-evaluated": "incomplete",
    "waived": "compliant-with-waivers",
    "pass": "compliant",
}
"""The verdict whose colours a status has."""
_SHARE = {"num_format": "0.0%"}
_OF_A_BOLT = {"status": 14, "utilisation": 11, "rule": 36, "load case": 18, "axial [N]": 12, "transverse [N]": 15}
_OF_A_CHECK = {
    "rule": 36, "status": 14, "utilisation": 11, "bolt": 14, "case": 18, "demand": 12, "must be": 8, "limit": 12,
    "unit": 8, "severity": 11, "title": 44, "cause": 80,
}  # fmt: skip


def write_workbook(result: Result, path: str | Path) -> None:
    """Writes the ranking of a result's bolts to an .xlsx file. Raises BoltproofError if it has no `group`."""
    if result.group is None:
        raise BoltproofError(f"{result.joint.id} was not checked bolt by bolt. For a summary, use check_many.")
    if Path(path).suffix.lower() != ".xlsx":
        raise InputError([Fault("a workbook's name ends in .xlsx.", str(path))])
    data, group, rows = io.BytesIO(), result.group, result.evidence.every_row if result.evidence else None
    with xlsxwriter.Workbook(data, {"constant_memory": True}) as book:
        book.set_properties({"title": "Bolts: ranking", "created": datetime.datetime.fromisoformat(result.date)})
        writer = _Writer(book)
        writer.table("Bolts", {"bolt": 14} | _OF_A_BOLT, [(each.name, *_cells(each)) for each in group.bolts])
        writer.table("Checks", _OF_A_CHECK, [*_checks(result)])
        if rows:
            lines = [(each.load_case, *_cells(each)[:3], each.name, *_cells(each)[4:]) for each in rows.cases]
            writer.table(
                "Cases", {"case": 18} | {n.replace("load case", "bolt"): w for n, w in _OF_A_BOLT.items()}, lines
            )
            writer.every_row(group, rows)
        writer.table("Verdict", {"about": 18, "value": 110}, [*_about(result, group)])
    write_file(Path(path), data.getvalue())


def _cells(bolt: GroupBolt) -> tuple[object, ...]:
    loads = (load and round(load, 3) for load in (bolt.axial, bolt.transverse))
    return bolt.status, rounded(bolt.utilisation), bolt.rule, bolt.load_case, *loads


def _checks(result: Result) -> Iterator[tuple[object, ...]]:
    for each in result.checks:
        where, sides = (each.bolt, each.case), (each.demand, each.comparison, each.limit, each.unit)
        yield each.rule, each.status, rounded(each.utilisation), *where, *sides, each.severity, each.title, each.cause


def _about(result: Result, group: Group) -> Iterator[tuple[object, ...]]:
    yield from (("Joint", result.joint.id), ("Verdict", result.verdict), ("Governing bolt", group.governing))
    yield "Governing check", result.governing_check.rule if result.governing_check else ""
    yield "Checked", f"{group.bolt_count} bolts in {group.case_count} load cases, as of {result.date}"
    yield from (("Pack", f"{pack.id} {pack.version}, SHA-256 {pack.digest}") for pack in result.packs)
    yield "Result", f"boltproof {result.engine}, SHA-256 {result.digest}"
    yield from (("Notice", text) for text in warnings_of(result))


class _Writer:
    def __init__(self, book: Any) -> None:
        self.book, self.head, self.share = book, book.add_format(HEAD), book.add_format(_SHARE)
        colours = {status: COLOURS[verdict] for status, verdict in _LIKE.items()}
        self.styles = {
            status: book.add_format({"bg_color": fill, "font_color": ink} | _SHARE)
            for status, (fill, ink) in colours.items()
        }

    def _sheet(self, name: str, headers: Sequence[object]) -> Any:
        sheet = self.book.add_worksheet(name)
        write_row(sheet, 0, headers, [self.head] * len(headers))
        sheet.freeze_panes(1, 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.repeat_rows(0)
        sheet.set_landscape()
        return sheet

    def table(self, name: str, widths: dict[str, int], lines: Sequence[tuple[object, ...]]) -> None:
        """The second column is coloured if it holds a status, and the third is a utilisation."""
        sheet = self._sheet(name, [*widths])
        for column, width in enumerate(widths.values()):
            sheet.set_column(column, column, width)
        for row, line in enumerate(lines, 1):
            write_row(sheet, row, line, [None, self.styles.get(str(line[1])), self.share])
        sheet.autofilter(0, 0, len(lines), len(widths) - 1)
        sheet.fit_to_pages(1, 0)

    def every_row(self, group: Group, rows: EveryRow) -> None:
        """A row without a utilisation shows its status."""
        sheet = self._sheet("Every row", ["bolt", *(each.load_case for each in rows.cases)])
        sheet.set_column(0, len(rows.cases), 13)
        styles = self.styles | {"pass": self.share}
        for row, bolt in enumerate(group.bolts, 1):
            write_row(sheet, row, [bolt.name], [])
            cells = zip(rows.statuses[bolt.name], map(rounded, rows.utilisations[bolt.name]), strict=True)
            for column, (status, share) in enumerate(cells, 1):
                if share is None:
                    sheet.write_string(row, column, status, styles.get(status))
                else:
                    sheet.write_number(row, column, share, styles.get(status))
            tell_progress("Writing the workbook", row, len(group.bolts))
