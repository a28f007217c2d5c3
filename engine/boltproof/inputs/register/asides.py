"""Tells the rows of a register that are no joints: headings, footnotes, totals and comments."""

import re
from collections.abc import Sequence

from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.grid import Cell, Row, shown
from boltproof.inputs.reading.words import spellings
from boltproof.inputs.register.header import Header

_WORD = re.compile(r"[^\W\d_]{4}|[^\W\d_]{2} [^\W\d_]{2}|[\u3040-\ud7af]{2}")
_NOTE_MARK = re.compile(r"[*†¹²³]|\(?\d\d?\)|(?:notes?|not|notlar|hinweis|anmerkung)\b ?\d?[:.]", re.IGNORECASE)
_NO_NUMBER = re.compile(r"[^\d.,\s-]")


class Asides:
    def __init__(self, header: Header, first_rows: Sequence[Row]) -> None:
        self.id_index = header.id_column.places[0]
        places = {index: column for column in header.columns for index in column.places}
        self.of_joint = {index for index, column in places.items() if column.target.location[0] not in PAPERWORK}
        self.numeric = [index for index, column in places.items() if column.is_numeric]
        words = "|".join(spellings("total")).replace(" ", "[ -]?")
        self.total = re.compile(rf"(?:{words})(?::? [^\n]{{1,40}}|:?)", re.IGNORECASE)
        ids = (self._id(row.cells) for row in first_rows if len({*row.cells} - {""}) > 1)
        self.id_shapes = {_shape(each) for each in ids if each and not self.total.fullmatch(each) and each[-1] != ":"}

    def remark(self, cells: Sequence[Cell]) -> str:
        """What the row is, if it is no joint."""
        label = cells[0] or next((cell for cell in cells if cell != ""), "")
        if not isinstance(label, str):
            return ""
        if len({*cells, ""}) == 2:
            if label.startswith("# ") and cells[0]:
                return "a comment, and not read"
            if self._is_heading(label, [index for index, cell in enumerate(cells) if cell]):
                return _named(cells)
        if self.total.fullmatch(label) and self._has_no_id(label, cells):
            others = (cells[index] for index in self.of_joint if index < len(cells) and cells[index] != label)
            if not any(isinstance(cell, str) and _NO_NUMBER.search(cell) for cell in others):
                return "totals, and not read"
        if (label[-1:] == ":" or _NOTE_MARK.fullmatch(label)) and self._has_no_id(label, cells):
            numbers = (shown(cells[index]) for index in self.numeric if index < len(cells))
            if not any(re.fullmatch(r"[-+]?[\d.,]+(?: .*)?", text) and text.count(".") < 2 for text in numbers):
                return _named(cells)
        return ""

    def _is_heading(self, text: str, places: list[int]) -> bool:
        """One text in the row. By itself in the id's column it is a joint, unless it is worded unlike the ids."""
        if not _WORD.search(text) and not _NOTE_MARK.match(text):
            return not any(map(str.isalnum, text)) or (len(places) > 2 and not text[0].isdigit())
        if _NOTE_MARK.match(text) or len(places) > 2:
            return True
        if self.id_index in places:
            return bool(self.of_joint & {*places}) or (bool(self.id_shapes) and _shape(text) not in self.id_shapes)
        return not self.of_joint & {*places} or len(text.split()) > 3

    def _has_no_id(self, label: str, cells: Sequence[Cell]) -> bool:
        """A total may count the joints in the id's column."""
        text = self._id(cells)
        if text == label:
            return " " not in text or text[-1] == ":" or _shape(text) not in self.id_shapes
        return not text or (text.isdigit() and _shape(text) not in self.id_shapes)

    def _id(self, cells: Sequence[Cell]) -> str:
        return shown(cells[self.id_index]) if self.id_index < len(cells) else ""


def _shape(text: str) -> tuple[bool, bool, bool]:
    return " " in text, any(map(str.isdigit, text)), any(map(str.isalpha, text))


def _named(cells: Sequence[Cell]) -> str:
    """The words are repeated, because a footnote may change what the rows mean."""
    text = " ".join(" ".join(dict.fromkeys(map(shown, cells))).split())
    return f'a heading or a note, and not read ("{text[:120]}{"…" * (len(text) > 120)}")'
