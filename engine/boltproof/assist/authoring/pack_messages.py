"""The texts of a pack that a report, a certificate or a bolt-up sheet can print."""

import re
from collections import UserList
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.bundle import lineage
from boltproof.core.packs.define import in_words
from boltproof.core.packs.model import CorrectionSpec, LibrarySpec
from boltproof.core.packs.specs.inputs import FieldSpec, InputSpec
from boltproof.core.packs.specs.items import CiteSpec, ParameterSpec, TableSpec, ValueSpec
from boltproof.output.language import Key
from boltproof.output.language.texts import CLAUSE, NAME, SOURCE, clause_shape, has_words

_TEXTS = {"title", "reading", "note", "assumption", "reason", "advice", "text", "because", "not_covered", "notes"}
_FORMULAS = {"formula", "when", "require"}
_NEVER_PRINTED = {"refusals", "misprints", "examples", "lock", "report", "sources", "title", "description"}
_QUOTED = re.compile(r"""(unknown\(\s*)?(?:"([^"]*)"|'([^']*)')""")


def pack_messages(pack: Pack) -> Iterator[tuple[str, Key]]:
    """Each with the file that holds it. A library's values that this pack never calculates are left out."""
    plan = pack.program.plan
    used = {slot.id.rpartition("/")[2] for slot in (*plan.values, *plan.parameters)}
    for files in lineage(pack.resolved.files):
        own = files.spec
        yield from ((own.id, ("", text)) for text in (own.title, own.edition) if text)
        for name, spec in (*((name, library.spec) for name, library in files.libraries.items()), (own.id, own)):
            place = f"{own.id}/{name}" if name.endswith(".yaml") else name
            yield from ((place, key) for key in _of_file(spec, used))


def names(words: Iterable[Any]) -> Iterator[Key]:
    return ((NAME, word) for word in words if isinstance(word, str) and has_words(word))


def _of_file(spec: LibrarySpec, used: set[str]) -> Iterator[Key]:
    for source in spec.sources.values():
        naming = (source.short, source.author, source.title, source.edition)
        yield from ((SOURCE, text) for text in naming if text and has_words(text))
        yield from _of_field("note", source.note)
    for field, content in spec:
        if field == "subject" and content:
            yield from [("", content.name)] if content.name else ()
            yield from _of_declared(content.inputs, content.case_inputs)
        elif field in ("inputs", "case_inputs"):
            yield from _of_declared(content)
        elif field in ("values", "parameters"):
            content = [item for item in content if item.id in used]
        if field not in _NEVER_PRINTED:
            yield from _of_field(field, content)


def _of_declared(*groups: Mapping[str, FieldSpec]) -> Iterator[Key]:
    for name, spec in (each for group in groups for each in group.items()):
        yield from (("", text) for text in (spec.title or in_words(name), spec.description) if text)
        yield from names(spec.choices)
        yield from _of_declared(spec.fields) if isinstance(spec, InputSpec) else ()


def _of_field(field: str, content: Any) -> Iterator[Key]:
    if isinstance(content, BaseModel):
        yield from _of_item(content)
    elif isinstance(content, list | UserList | dict) and field != "rows":
        for item in content.values() if isinstance(content, dict) else content:
            yield from _of_field(field, item)
    elif isinstance(content, str) and field in _TEXTS:
        yield "", content
    elif isinstance(content, str) and field in _FORMULAS:
        for is_cause, double, single in _QUOTED.findall(" ".join(content.split())):
            yield from [("", double or single)] if is_cause else names([double or single])


def _of_item(item: BaseModel) -> Iterator[Key]:
    match item:
        case CiteSpec(clause=str(clause)) if has_words(shape := clause_shape(clause)[0]):
            yield CLAUSE, shape
        case CorrectionSpec(unsafe=True):
            yield "", item.wrong
        case ParameterSpec() if item.choices:
            yield from names(item.choices)
        case TableSpec():
            yield from _of_table(item)
    if isinstance(item, ParameterSpec | ValueSpec | TableSpec) and not item.title:
        yield "", in_words(item.id)
    for field, content in item:
        yield from _of_field(field, content)


def _of_table(table: TableSpec) -> Iterator[Key]:
    """A cause names a table's keys and columns, and a cell of text can be a value."""
    headings = [*(key.name for key in table.keys), *table.columns]
    yield from names(heading.replace("_", " ") for heading in headings)
    for row in table.rows:
        cells = row if isinstance(row, dict) else dict(zip(headings, row, strict=False))
        yield from names(cells.get(column) for column, kind in table.columns.items() if kind == "text")
    yield from names(word for fallback in table.otherwise for word in fallback.words.values())
