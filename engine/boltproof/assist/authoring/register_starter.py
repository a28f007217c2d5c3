"""Writes an empty register: the columns that some packs read, with their units, notes and drop-down lists."""

import io
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import xlsxwriter

from boltproof.assist.authoring.fields import fields_for, known_names, usual_fields
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs
from boltproof.core.packs.built_in import built_in_packs
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import noun_of
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.grid import letters
from boltproof.inputs.register.survey import LISTS_SHEET

_LAST_ROW = 100_000
_ITEMS = {"clamp.parts": 3, "assembly.bolts": 0, "pattern.bolts": 0}
"""How many items of a list get columns. Any other has two, but the paperwork's have none; anyone can add them."""


class _Column(NamedTuple):
    """`field` is the path without list positions."""

    path: str
    field: str
    info: FieldInfo
    is_usual: bool


def register_workbook(packs: Sequence[PackChoice]) -> bytes:
    """An empty .xlsx register for these packs. The columns that an ordinary row needs come first, in dark blue."""
    return _workbook(load_packs(packs))


def _workbook(packs: Sequence[Pack]) -> bytes:
    fields, usual = fields_for(packs), {*usual_fields(packs), "packs"}
    columns = sorted(_columns(fields, "", "", usual, True), key=lambda column: not column.is_usual)
    chosen = ", ".join(pack.id for pack in packs) if all(pack.id in built_in_packs() for pack in packs) else ""
    noun = noun_of(fields)
    alike = [pack.id for pack in load_packs(built_in_packs()) if noun_of(pack.fields) == noun]
    names = known_names(packs) | {"packs": list(dict.fromkeys(filter(None, [chosen, *alike])))}
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet, lists = book.add_worksheet(f"{noun.title()}s"), _Lists(book.add_worksheet(LISTS_SHEET))
        head = {"bold": True, "text_wrap": True, "valign": "top", "border": 1, "border_color": "#ffffff"}
        styles = {
            True: book.add_format(head | {"bg_color": "#1d3f66", "font_color": "#ffffff"}),
            False: book.add_format(head | {"bg_color": "#dde3ea"}),
        }
        as_text = book.add_format({"num_format": "@"})  # or 10.9 becomes the tenth of September
        for index, column in enumerate(columns):
            scalar = column.info.scalar
            kind, unit = (scalar.kind, scalar.unit) if scalar else ("text", "")
            header = f"{column.path} [{unit}]" if unit else column.path
            style = as_text if kind in ("text", "choice") else None
            sheet.set_column(index, index, max(len(column.path) + 4, 24 if column.field == "title" else 16), style)
            sheet.write_string(0, index, header, styles[column.is_usual])
            sheet.write_comment(0, index, _note(column, noun), {"width": 280, "height": 110})
            choices = ["yes", "no"] if kind == "flag" else list(scalar.choices if scalar else ())
            rule = {"input_title": column.info.title[:32], "input_message": _help(column)[:255], "validate": "any"}
            if offered := choices or names.get(column.field):
                # A table's names are only offered: a joint may state the values of a material that no table has.
                source = lists.source([*offered, "-"] if choices else offered)
                sheet.data_validation(
                    1,
                    index,
                    _LAST_ROW,
                    index,
                    rule | {"validate": "list", "source": source, "show_error": bool(choices)},
                )
            else:
                sheet.data_validation(1, index, _LAST_ROW, index, rule)
        sheet.set_row(0, 32)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, 0, len(columns) - 1)
    return data.getvalue()


class _Lists:
    """The hidden sheet behind the drop-down lists."""

    def __init__(self, sheet: Any) -> None:
        self.sheet = sheet
        self.sources: dict[tuple[str, ...], str] = {}
        sheet.hide()

    def source(self, names: Sequence[str]) -> str:
        if (key := tuple(names)) not in self.sources:
            index = len(self.sources)
            for row, name in enumerate(names):
                self.sheet.write_string(row, index, name)
            self.sources[key] = f"='{LISTS_SHEET}'!${letters(index)}$1:${letters(index)}${len(names)}"
        return self.sources[key]


def _columns(group: FieldInfo, path: str, field: str, usual: set[str], may_be_usual: bool) -> Iterator[_Column]:
    for name, info in group.children.items():
        if info.is_list and info.children:
            count = _ITEMS.get(field + name, 0 if field + name in PAPERWORK else 2)
            for position in range(1, count + 1):  # the last item is a spare
                is_needed = may_be_usual and position < count
                yield from _columns(info, f"{path}{name}.{position}.", f"{field}{name}.", usual, is_needed)
        elif info.children:
            yield from _columns(info, f"{path}{name}.", f"{field}{name}.", usual, may_be_usual)
        elif field + name != "format" and (info.scalar or field + name == "packs"):
            is_usual = may_be_usual and field + name in usual
            yield _Column(path + name, field + name, info, is_usual)


def _help(column: _Column) -> str:
    info = column.info
    if column.field == "packs":
        return "Built-in packs or pack files, with commas between. Leave it empty if --pack or the template gives them."
    if info.scalar and info.scalar.kind == "range":
        return f"{info.description} Write one value, or a range as 30 to 46 or 38 ± 8."
    return info.description + (f" Example: {info.example}" if info.example else "")


def _note(column: _Column, noun: str) -> str:
    need = "" if column.is_usual else f" Most {noun}s can leave it empty."
    return f"{column.info.title}\n{_help(column).removesuffix('.')}.{need}"
