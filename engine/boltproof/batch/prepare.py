"""Reads every source once and lists the work: a task for each joint, and for each file or sheet that is refused."""

import datetime
import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from boltproof.batch.shelf import Choice, FindPacks, Shelf
from boltproof.batch.sources import Source, Upload, content_of, files_in, folder_of, name_of
from boltproof.batch.spool import Spool
from boltproof.common.errors import Fault, InputError
from boltproof.core.evaluation.binding import bind, fields_for
from boltproof.core.evaluation.pack import Pack, PackChoice
from boltproof.inputs.joint.document import joint_from_source
from boltproof.inputs.joint.loads import ON_A_PATTERN
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading import tree
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.grid import DASHES, Cell, place, shown
from boltproof.inputs.register import survey
from boltproof.inputs.register.header import Vocabulary
from boltproof.inputs.register.kinds import is_register, start_of
from boltproof.inputs.register.mapping import ColumnMapping, read_mapping
from boltproof.inputs.register.paths import Paths
from boltproof.inputs.register.rows import Layout, names_in
from boltproof.inputs.register.template import Template, read_template

_LABELS = {"loads.name", "clamp.parts.name"}
_FILES = (("assembly", "file"), ("bolt_forces", "file"))
"""The fields that name a file other than a pack."""
_OF_A_GROUP = ("pattern.", "bolt_forces.", *(f"loads.{name}." for name in ON_A_PATTERN))
"""These are read for the chosen packs, which get each bolt's own loads."""


class Task(NamedTuple):
    """A row's cells with the position of their layout, or a document's bytes with its folder.

    A task that has `faults` is refused as it stands. `is_first` is false where an earlier task has the same id.
    """

    id: str
    file: str
    sheet: str = ""
    row: int | None = None
    faults: tuple[Fault, ...] = ()
    packs: int = 0
    layout: int = 0
    cells: Sequence[Cell] | None = None
    content: bytes = b""
    folder: Path | None = None
    is_first: bool = True


class Job(NamedTuple):
    """What every task of a batch refers to."""

    as_of: datetime.date
    choices: list[Choice]
    layouts: list[Layout]


@dataclass
class Prepared:
    """`inputs` holds the paths that no output may replace, and `digests` the SHA-256 of each file but documents."""

    job: Job
    tasks: Spool = field(default_factory=Spool)
    notices: list[str] = field(default_factory=list)
    packs: list[Pack] = field(default_factory=list)
    inputs: list[Path] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)
    documents: int = 0


def prepare(
    sources: Source | Iterable[Source],
    template: Source | None,
    columns: Source | None,
    packs: Sequence[PackChoice] | None,
    as_of: datetime.date | None,
    find_packs: FindPacks | None = None,
) -> Prepared:
    reader = _Reader(Shelf(packs, find_packs), as_of or datetime.date.today())
    reader.settle(template, columns)
    prepared = reader.prepared
    for source in files_in([sources] if isinstance(sources, Source) else sources, template, prepared.notices):
        if isinstance(source, Fault):
            reader.add(Task("", source.file, faults=(source,)))
        else:
            reader.read(source)
    if not len(prepared.tasks):
        raise InputError([Fault("there is nothing to check. Name a register, a joint document or a folder.")])
    if (template or columns) and not reader.has_register:
        message = "a template or a column mapping is for a register (.csv or .xlsx), and none is named."
        raise InputError([Fault(message, name_of(template or columns or ""))])
    prepared.packs = reader.shelf.packs
    return prepared


class _Reader:
    def __init__(self, shelf: Shelf, as_of: datetime.date) -> None:
        self.shelf = shelf
        self.prepared = Prepared(Job(as_of, shelf.choices, []))
        self.template: Template | None = None
        self.shared: dict[str, object] = {}
        """The template's fields."""
        self.usual: tuple[Pack, ...] = tuple(shelf.packs)
        """The packs of a row that names none."""
        self.vocabulary = Vocabulary(Paths(), ColumnMapping())
        self.has_register = False
        self.ids: dict[str, int] = {}

    def settle(self, template: Source | None, columns: Source | None) -> None:
        """A fault in the template or the mapping would be every row's, so it stops the batch."""
        if template:
            self.template = read_template(
                self.content(template), name_of(template), folder_of(template), fields_for(self.usual)
            )
            source, self.shared = self.template.source, self.template.source.tree
            self.prepared.notices += filter(None, [source.notice])
            if source.tree.get("packs"):
                choice = self.shelf.choices[self.shelf.choose(source.tree["packs"], self.template.folder)]
                if isinstance(choice, InputError):
                    raise InputError(f if f.file else source.fault(("packs",), f.message) for f in choice.faults)
                self.usual = choice
            if any(pack.subjects for pack in self.usual):  # its sections can be read only now
                bind(joint_from_source(replace(source, tree=source.tree | {"id": "template"})), self.usual)
            for signed in ("waivers", "attestations", "checked_elsewhere", "assembly"):
                if source.tree.get(signed):
                    self.prepared.notices.append(f'{source.name}: every row takes "{signed}" from the template.')
        paths = Paths(fields_for(self.usual))
        mapping = read_mapping(self.content(columns), name_of(columns), paths) if columns else ColumnMapping()
        self.vocabulary = Vocabulary(paths, mapping)

    def declared(self, texts: Iterable[str], folder: Path | None) -> FieldInfo | None:
        """The first pack settles whether a sheet holds joints or parts. A row of the other kind is refused later."""
        choices = (self.shelf.choices[self.shelf.choose(names_in(text), folder)] for text in texts)
        named = (pack for choice in choices if isinstance(choice, tuple) for pack in choice)
        packs = list(dict.fromkeys((*self.usual, *named)))
        alike = [pack for pack in packs[len(self.usual) :] if bool(pack.subjects) == bool(packs[0].subjects)]
        more = list(filter(_shapes_the_document, alike))
        try:
            return fields_for([*self.usual, *more]) if more else None
        except InputError as error:
            raise InputError([Fault(f"{error.faults[0].message} Or give each pack a sheet of its own.")]) from None

    def content(self, source: Source, limit: int = tree.MAX_BYTES, is_document: bool = False) -> bytes:
        if not isinstance(source, Upload):
            self.prepared.inputs.append(Path(source))
        content = content_of(source, limit)
        if not is_document:
            self.prepared.digests[name_of(source)] = hashlib.sha256(content).hexdigest()
        return content

    def read(self, source: Source) -> None:
        name = name_of(source)
        try:
            if is_register(name, source.content if isinstance(source, Upload) else start_of(Path(source))):
                self.has_register = True
                self.register(source)
            else:
                self.document(source)
        except InputError as error:
            self.add(Task("", name, faults=error.faults))

    def document(self, source: Source) -> None:
        self.prepared.documents += 1
        content, folder = self.content(source, is_document=True), folder_of(source)
        found = tree.read_tree(content, name_of(source))
        self.prepared.notices += filter(None, [found.notice])
        fields = found.tree if isinstance(found.tree, dict) else {}
        identifier = fields["id"].strip() if isinstance(fields.get("id"), str) else ""
        packs = self.shelf.choose(fields.get("packs"), folder)
        self.protect(_files_named_in(fields), folder)
        task = Task(identifier, found.name, packs=packs, content=content, folder=folder)
        if repeat := self.repeated(identifier):
            task = task._replace(faults=(found.fault(("id",), repeat),), is_first=False)
        self.add(task)

    def register(self, source: Source) -> None:
        declared = partial(self.declared, folder=folder_of(source))
        reading = survey.Survey(name_of(source), folder_of(source), self.template, self.vocabulary, declared)
        layouts, used = self.prepared.job.layouts, dict[tuple[str, ...], int]()
        self.protect(_files_named_in(self.shared), reading.folder)
        try:
            for layout, sheet, row, cells, faults in reading.rows(self.content(source, survey.MAX_BYTES)):
                if layout is None or row is None:
                    self.add(Task("", reading.name, sheet, row, faults))
                    continue
                if not layouts or layouts[-1] is not layout:
                    layouts.append(layout)
                    id_column = layout.header.id_column
                    pack_columns = sorted(
                        (column.target.location, column.index)
                        for column in layout.header.columns
                        if column.target.location[0] == "packs"
                    )
                    file_columns = [
                        column.index for column in layout.header.columns if column.target.location in _FILES
                    ]
                if file_columns:
                    self.protect([cells[index] for index in file_columns if index < len(cells)], layout.folder)
                identifier = shown(cells[id_column.index]) if id_column.index < len(cells) else ""
                if repeat := self.repeated(identifier):
                    faults += (layout.header.fault(row, repeat, id_column),)
                stated = (*[shown(cells[n]) for _, n in pack_columns if n < len(cells) and cells[n] != ""],)
                if (packs := used.get(stated)) is None:
                    packs = used[stated] = self.packs_of_row(stated, layout)
                task = (identifier, reading.name, sheet, row, faults, packs, len(layouts) - 1, cells, b"", None)
                self.add(Task(*task, not repeat))
        finally:
            self.prepared.notices += reading.notices
        self.note_unread(reading, [self.shelf.choices[position] for position in {*used.values()}])

    def protect(self, names: Sequence[object], folder: Path | None) -> None:
        for name in names:
            if name and isinstance(name, str) and folder:
                self.prepared.inputs.append(folder / name.strip().replace("\\", "/"))

    def packs_of_row(self, stated: Sequence[str], layout: Layout) -> int:
        if not stated:
            return self.shelf.choose(self.shared.get("packs"), layout.template.folder)
        names = [name for text in stated if text not in DASHES for name in names_in(text)]
        return self.shelf.choose(names, layout.folder)

    def note_unread(self, reading: survey.Survey, choices: list[Choice]) -> None:
        packs = [pack for choice in choices if isinstance(choice, tuple) for pack in choice]
        read = _LABELS.union(*(pack.reads for pack in packs))
        unread = sorted(path for path in reading.filled - read if path.partition(".")[0] not in PAPERWORK)
        unread = [path for path in unread if not f"{path}.".startswith(_OF_A_GROUP)]
        if packs and unread:
            self.prepared.notices.append(f"{reading.name}: columns that no chosen pack reads: {', '.join(unread)}.")

    def repeated(self, identifier: str) -> str:
        """Why the next task cannot have this id, if it cannot."""
        number = len(self.prepared.tasks)
        if not identifier or (first := self.ids.setdefault(identifier, number)) == number:
            return ""
        other = Task(*self.prepared.tasks[first])
        return f'"{identifier}" is also the id at {place(other.file, other.sheet, other.row)}. Give each its own.'

    def add(self, task: Task) -> None:
        self.prepared.tasks.append(tuple(task))


def _shapes_the_document(pack: Pack) -> bool:
    """A company's single fields need no declaration to be read from a row."""
    own = pack.resolved
    return bool(pack.subjects or own.case_inputs or any(info.children for info in own.inputs.values()))


def _files_named_in(fields: dict[str, object]) -> list[object]:
    return [section.get(key) for name, key in _FILES if isinstance(section := fields.get(name), dict)]
