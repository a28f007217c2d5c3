"""Makes a document of a row, and lays each of the document's faults at the cell that caused it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from boltproof.common.errors import Fault, InputError
from boltproof.inputs.joint.document import Document, are_plain, joint_from_source
from boltproof.inputs.reading.fields import FieldFault
from boltproof.inputs.reading.grid import Cell, CellFault
from boltproof.inputs.reading.tree import Source, dotted, scalars
from boltproof.inputs.register.cells import check_text, read_cell
from boltproof.inputs.register.column import Column
from boltproof.inputs.register.header import Header
from boltproof.inputs.register.notation import Notation
from boltproof.inputs.register.temperatures import with_cold_cases
from boltproof.inputs.register.template import Stated, Template

_ROW = "\0row"
"""The name of a row's source, by which its faults are told from those of a pack or another file."""
_TWICE = "this row gives the field both as a whole and in parts. Keep one."


@dataclass
class Layout:
    """All that is needed to read the rows of one sheet."""

    header: Header
    template: Template
    folder: Path | None
    notation: Notation = field(default_factory=Notation)

    @cached_property
    def has_temperatures(self) -> bool:
        return any(column.target.is_temperature for column in self.header.columns)

    def document(self, row: int, cells: Sequence[Cell]) -> Document:
        """Raises InputError with faults that `placed` can lay at their cells."""
        try:
            return self._document(row, cells, is_searching=False)
        except InputError:  # read again, cell by cell, which would slow the good rows down
            return self._document(row, cells, is_searching=True)

    def _document(self, row: int, cells: Sequence[Cell], is_searching: bool) -> Document:
        stated: Stated = {}
        faults: list[Fault] = []
        texts: list[str | None] = []
        count, notation = len(cells), self.notation
        for column in self.header.columns:
            if column.index >= count or (cell := cells[column.index]) == "":
                continue
            try:
                _state(stated, column, text := read_cell(column, cell, notation))
                texts.append(text)
                if is_searching:
                    check_text(column, text)
            except ValueError as error:
                faults.append(self.header.fault(row, str(error), column))
        if not stated.get("id") and not any(fault.field == "id" for fault in faults):
            message = f"this row has no id. Give it one, or delete the row if it is not a {self.header.paths.noun}."
            faults.insert(0, self.header.fault(row, message, self.header.id_column))
        if faults:
            raise InputError(faults)
        try:
            tree = self.template.under(stated, self.header.paths.fields)
        except FieldFault as error:
            raise InputError([Fault(str(error), _ROW, None, dotted(error.location))]) from None
        if self.has_temperatures and isinstance(tree.get("loads"), list):
            tree["loads"] = with_cold_cases(tree["loads"])
        is_plain = not self.has_temperatures and self.template.is_plain and are_plain(filter(None, texts))
        return joint_from_source(Source(_ROW, tree), self.folder, is_plain=is_plain)

    def placed(self, faults: Iterable[Fault], row: int, cells: Sequence[Cell]) -> tuple[Fault, ...]:
        filled = [column for column in self.header.columns if column.index < len(cells) and cells[column.index] != ""]
        faults = self._with_own_words(list(faults), row, cells) if self.header.paths.noun == "part" else faults
        return tuple(self._placed(fault, row, filled) if fault.file == _ROW else fault for fault in faults)

    def _with_own_words(self, faults: list[Fault], row: int, cells: Sequence[Cell]) -> list[Fault]:
        """A part's fields are read only with its packs. Where a cell can be blamed for such a fault, it is."""
        own: dict[str, Fault] = {}
        try:
            self._document(row, cells, is_searching=True)
        except InputError as error:
            own = {re.sub(r"\.(min|max)$", "", fault.field): fault for fault in error.faults}
        return [own.get(fault.field, fault) if fault.file == _ROW else fault for fault in faults]

    def _placed(self, fault: Fault, row: int, filled: list[Column]) -> Fault:
        header, field, message = self.header, fault.field, fault.message
        for column in filled:
            if f"{column.target.path}.".startswith(f"{field}.") or field.startswith(f"{column.target.path}."):
                return header.fault(row, message, column)
        source = self.template.source
        for location, _ in scalars(source.tree):
            if f"{dotted(location)}.".startswith(f"{field}."):
                message += f" The value comes from the template, {source.name}:{source.line(location)}."
                break
        return CellFault(message, header.file, row, field, header.sheet)


def names_in(text: str) -> list[str]:
    return [name.strip() for name in re.split(r"[,;\n]", text.removeprefix("[").removesuffix("]")) if name.strip()]


def _state(stated: Stated, column: Column, text: str | None) -> None:
    above, last = column.steps
    for step in above:
        inner = stated.get(step)
        if inner is None:
            inner = stated[step] = {}
        elif inner.__class__ is not dict:
            if text is None:
                return
            raise ValueError(_TWICE)
        stated = inner
    if last in stated and any(stated[last].values()):
        if text is None:
            return
        raise ValueError(_TWICE)
    stated[last] = names_in(text) if text and column.target.is_names else text
