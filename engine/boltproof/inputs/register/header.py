"""Finds a sheet's header, and settles what each column holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from boltproof.common.errors import InputError
from boltproof.common.names import fold, nearest
from boltproof.inputs.joint.paperwork import PAPERWORK, TITLE_BLOCK
from boltproof.inputs.reading.grid import DASHES, Cell, CellFault, Marked, Row, letters, shown
from boltproof.inputs.reading.headings import fits
from boltproof.inputs.reading.marks import unmistakable
from boltproof.inputs.reading.words import is_marked_unread, is_paperwork, means
from boltproof.inputs.register.column import Column
from boltproof.inputs.register.column_units import with_header_units, with_unit
from boltproof.inputs.register.mapping import IGNORE, ColumnMapping, Mapped, word
from boltproof.inputs.register.paths import Paths, split_end, split_unit

SUMMARY_HEADER = ("id", "verdict", "governing_rule", "utilisation")
_PATH = re.compile(r"([a-z_]{3,})\.\w")
IF_NOT_OURS = f'If the column is not for boltproof, put # before its header or map it to "{IGNORE}" (--columns).'


@dataclass
class Header:
    """`width` counts the cells up to the last that has a header. `unused` holds the others' headers by position."""

    file: str
    sheet: str
    row: Row
    paths: Paths
    columns: list[Column] = field(default_factory=list)
    unused: dict[int, str] = field(default_factory=dict)
    width: int = 0
    words: dict[int, Mapping[str, str]] = field(default_factory=dict)
    combined: list[Column] = field(default_factory=list)

    @property
    def id_column(self) -> Column:
        return next(column for column in self.columns if column.target.location == ("id",))

    def fault(self, row: int, message: str, column: Column | None = None) -> CellFault:
        if column is None:
            return CellFault(message, self.file, row, "", self.sheet)
        place = ", ".join(map(letters, column.places))
        return CellFault(message, self.file, row, column.target.path, self.sheet, place, column.header)

    def mapped(self, own: Sequence[Cell]) -> Sequence[Cell]:
        """A row's cells with the mapping's words in place of the plant's, and then a cell for each combined field."""
        cells = [*own[: self.width], *[""] * (self.width - len(own))]
        for index, words in self.words.items():
            if not _is_unreadable(cells[index]):
                cells[index] = words.get(word(shown(cells[index])), cells[index])
        return cells + [_combined(column, [cells[index] for index in column.parts]) for column in self.combined]


@dataclass(frozen=True)
class Vocabulary:
    """What a header can name: the document's fields with the packs' own, and the plant's headers in the mapping."""

    paths: Paths
    mapping: ColumnMapping

    def look_up(self, header: str) -> Mapped | None:
        (name, unit), columns = split_unit(header), self.mapping.columns
        if mapped := columns.get(fold(header)):
            return mapped
        rest, end = split_end(header)
        if end and (whole := self.look_up(rest)) and (ended := whole.target and whole.target.with_end(end)):
            return whole._replace(target=ended)
        if mapped := columns.get(fold(name)):
            return mapped
        target = self.paths.find(name)
        has_unit = target and target.scalar and target.scalar.unit and fits(unit, target.scalar)  # "[min]" may be one
        if not has_unit and not header.lower().startswith("extra"):
            target = self.paths.find(header) or target
        return Mapped("", target, "") if target else None

    def score(self, cells: Sequence[Cell]) -> int:
        """How like a header a row is: 4 with an id and a field of the joint itself, down to 0 for no likeness."""
        texts = [cell.strip() for cell in cells if isinstance(cell, str) and 0 < len(cell) < 200]
        tops = {mapped.target.location[0] for mapped in map(self.look_up, texts) if mapped and mapped.target}
        tops |= {each.target.location[0] for each in self.mapping.combined if fold(each.headers[0]) in map(fold, texts)}
        has_joint_field = bool(tops - {*PAPERWORK, "service", "sealing", "locking"})
        if "id" in tops:
            misspelt = (self.paths.meant(split_unit(text)[0]) not in (None, "id") for text in texts[:100])
            return 4 if has_joint_field else 2 if len(tops) > 1 or any(misspelt) else 1
        return 3 if has_joint_field and len(tops) > 1 else int(has_joint_field)


def header_texts(row: Row) -> list[str]:
    return [" ".join(shown(cell).split()) for cell in row.cells]


def read_header(file: str, sheet: str, row: Row, vocabulary: Vocabulary) -> Header:
    """Raises InputError if the columns cannot be told: no row of the sheet can be trusted then."""
    texts, mapping = header_texts(row), vocabulary.mapping
    header = Header(file, sheet, row, vocabulary.paths, width=max(index for index, text in enumerate(texts, 1) if text))
    if tuple(map(fold, texts[: len(SUMMARY_HEADER)])) == tuple(map(fold, SUMMARY_HEADER)):
        raise InputError([header.fault(row.number, "this is a summary of results. Name the register instead.")])
    if foreign := _of_another_kind(texts, vocabulary):
        mend = f'Name the pack that these rows are for, with --pack or in a "packs" column. {IF_NOT_OURS}'
        raise InputError([header.fault(row.number, f'a {vocabulary.paths.noun} has no section "{foreign}". {mend}')])
    faults = [header.fault(row.number, row.damage)] if row.damage else []
    parts = {fold(each) for combined in mapping.combined for each in combined.headers}
    for index, (text, cell) in enumerate(zip(texts[: header.width], row.cells, strict=False)):
        try:
            if isinstance(cell, Marked) and cell.kind in ("error", "uncalculated"):
                raise ValueError("this header is a formula with no value. Type the header in.")
            if words := mapping.words.get(fold(text)) or mapping.words.get(fold(split_unit(text)[0])):
                header.words[index] = words
            if fold(text) in parts and fold(text) not in mapping.columns:
                continue
            if not (mapped := vocabulary.look_up(text)):
                _refuse_if_misspelt(text, vocabulary)
                header.unused[index] = text
            elif mapped.target:
                _add(header, Column(index, text, mapped.target), mapped)
        except ValueError as error:
            faults.append(
                CellFault(str(error), file, row.number, "", sheet, letters(index), text * bool(mapping.columns))
            )
    try:
        _add_combined(header, texts, mapping)
    except ValueError as error:
        faults.append(header.fault(row.number, str(error)))
    if not any(column.target.location == ("id",) for column in header.columns):
        message = 'there is no "id" column. Add one, or give a mapping (--columns); "boltproof columns" drafts one.'
        faults = [*faults * bool(mapping.columns), header.fault(row.number, message)]
    if faults:
        raise InputError(faults)
    return header


def _of_another_kind(texts: list[str], vocabulary: Vocabulary) -> str:
    """A section that the document lacks, where more headers are paths into such sections than into its own."""
    own, foreign, sections = 0, [], vocabulary.paths.fields.children
    for text in texts:
        if mapped := vocabulary.look_up(text):
            own += bool(mapped.target and mapped.target.location[0] not in (*PAPERWORK, "loads"))
        elif (found := _PATH.match(text)) and not nearest(found[1], sections, cutoff=0.7):
            foreign.append(found[1])
    return foreign[0] if len(foreign) > max(own, 1) else ""


def _add(header: Header, column: Column, mapped: Mapped) -> None:
    for other in header.columns:
        if other.target.location == column.target.location:
            place = letters(other.places[0])
            raise ValueError(f'"{column.header}" and column {place} both give {column.target.path}. Keep one.')
    is_spelt_out, end = fold(mapped.header) == fold(column.header), split_end(column.header)[1]
    if end and column.target.is_range_end and end != column.target.location[-1] and not (is_spelt_out or column.parts):
        raise ValueError(f'"{column.header}" would give {column.target.path}. Map this header in full.')
    if column.is_numeric or not column.target.scalar:
        column = with_unit(column, mapped.unit)
        if not column.parts:
            column = with_header_units(column, is_spelt_out)
    header.columns.append(column)


def _add_combined(header: Header, texts: list[str], mapping: ColumnMapping) -> None:
    folded = list(map(fold, texts))
    for target, unit, headers, pattern in mapping.combined:
        counts = {each: folded.count(fold(each)) for each in headers}
        if not any(counts.values()):
            continue
        for each, count in counts.items():
            if count != 1:
                raise ValueError(f'{target.path} needs one column "{each}", and there are {count}. Check the mapping.')
        parts = tuple(folded.index(fold(each)) for each in headers)
        column = Column(header.width + len(header.combined), " + ".join(headers), target)
        _add(header, replace(column, parts=parts, pattern=pattern), Mapped("", target, unit))
        header.combined.append(header.columns[-1])


def _combined(column: Column, parts: list[Cell]) -> Cell:
    if unreadable := next(filter(_is_unreadable, parts), None):
        return unreadable
    texts = [
        unmistakable(shown(cell)) if column.is_numeric and not isinstance(cell, str) else shown(cell) for cell in parts
    ]
    stated = ["" if text in DASHES or means(text, "not applicable") else text for text in texts]
    if not any(stated) or (column.is_numeric and not any(map(str.isdigit, "".join(stated))) and not stated[0]):
        return DASHES[0] if texts[0] else ""
    return " ".join("".join(map(str.__add__, column.pattern, [*stated, ""])).split())


def _is_unreadable(cell: Cell) -> bool:
    return isinstance(cell, Marked) and cell.kind in ("error", "uncalculated", "date", "scaled")


def _refuse_if_misspelt(text: str, vocabulary: Vocabulary) -> None:
    name, _ = split_unit(text)
    if not name or is_marked_unread(text):
        return
    mapped = {split_unit(each.header)[0]: each.header for each in vocabulary.mapping.columns.values() if each.target}
    close = nearest(name, mapped, cutoff=0.8)
    meant = mapped[close] if close else vocabulary.paths.meant(name)
    if meant and not (meant in TITLE_BLOCK and is_paperwork(name)):
        counting = " List items count from 1." * (".0." in name)
        raise ValueError(f'"{text}" is not a field. Did you mean "{meant}"?{counting} {IF_NOT_OURS}')
