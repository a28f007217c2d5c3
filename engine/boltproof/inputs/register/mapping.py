"""A column mapping, which lets a plant keep its own headers and words."""

import re
from collections.abc import Mapping
from typing import Annotated, NamedTuple

from pydantic import Field

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold
from boltproof.inputs.reading.fields import MayBeEmpty, RequiredText, Section, choice, validate
from boltproof.inputs.reading.tree import Location, read_tree
from boltproof.inputs.register.paths import Paths, Target, section_of, split_unit

FORMAT = "boltproof-columns/1"
IGNORE = "ignore"
_PART = re.compile(r"\{([^{}]+)\}")


class _MappingFile(Section):
    format: Annotated[str, choice(FORMAT)]
    columns: Annotated[dict[str, RequiredText], MayBeEmpty]
    combine: Annotated[dict[str, RequiredText], MayBeEmpty] = Field(default_factory=dict)
    words: Annotated[dict[str, dict[str, RequiredText]], MayBeEmpty] = Field(default_factory=dict)


class Mapped(NamedTuple):
    """A plant's header, and the field and unit that it stands for. An ignored column has no target."""

    header: str
    target: Target | None
    unit: str


class Combined(NamedTuple):
    """A field that is made of several columns. `pattern` is the text before, between and after their cells."""

    target: Target
    unit: str
    headers: tuple[str, ...]
    pattern: tuple[str, ...]


class ColumnMapping(NamedTuple):
    """`columns` and `words` are by folded header. A column's words are in the form that `word` gives."""

    columns: Mapping[str, Mapped] = {}
    combined: tuple[Combined, ...] = ()
    words: Mapping[str, Mapping[str, str]] = {}


def word(text: str) -> str:
    """Not `fold`, under which -29 is 29."""
    return " ".join(text.split()).casefold()


def read_mapping(content: bytes, name: str, paths: Paths) -> ColumnMapping:
    source = read_tree(content, name)
    if not isinstance(source.tree, dict) or "columns" not in source.tree:
        mend = f'One has "format: {FORMAT}", then "columns:" with lines such as "Bolt size: bolt.thread".'
        raise InputError([source.fault((), f"this is not a column mapping. {mend}")])
    stated = validate(_MappingFile, source)
    faults: list[Fault] = []

    def field(text: str, place: Location) -> tuple[Target | None, str]:
        path, unit = split_unit(text)
        target = paths.find(path)
        if target is None and (fold(text) != IGNORE or place[0] == "combine"):
            meant = paths.meant(path)
            mend = f'Did you mean "{meant}"?' if meant else f'Write a path such as {paths.example}, or "{IGNORE}".'
            if section_of(path) and not paths.has_section(section_of(path)):
                mend += " If it is a field of another pack, name that with --pack."
            faults.append(source.fault(place, f'"{path}" is not a field. {mend}'))
        return target, unit

    columns: dict[str, Mapped] = {}
    for header, text in stated.columns.items():
        if fold(header) in columns:
            faults.append(source.fault(("columns", header), "this header is mapped twice. Keep one."))
        columns[fold(header)] = Mapped(header, *field(text, ("columns", header)))
    combined = []
    for path, text in stated.combine.items():
        (target, unit), pieces = field(path, ("combine", path)), _PART.split(text)
        if len(pieces) == 1:
            message = 'this names no column. Put each header in braces, as in "NPS {Size} Class {Rating}".'
            faults.append(source.fault(("combine", path), message))
        elif target:
            combined.append(Combined(target, unit, tuple(pieces[1::2]), tuple(pieces[::2])))
    if faults:
        raise InputError(faults)
    words = {fold(header): {word(own): ours for own, ours in pairs.items()} for header, pairs in stated.words.items()}
    return ColumnMapping(columns, tuple(combined), words)
