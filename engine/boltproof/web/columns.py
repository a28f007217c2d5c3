"""A register's columns as the page matches them: each header with its cells, and the field that it gives."""

from collections.abc import Sequence
from typing import Any

from boltproof.assist.authoring.columns_draft import draft_columns, samples_of
from boltproof.batch import Upload
from boltproof.common.errors import InputError
from boltproof.common.names import fold
from boltproof.core.evaluation.binding import fields_for
from boltproof.core.evaluation.pack import Pack
from boltproof.inputs.reading.tree import read_tree
from boltproof.inputs.register.header import Vocabulary
from boltproof.inputs.register.mapping import IGNORE, ColumnMapping, read_mapping, word
from boltproof.inputs.register.paths import Paths, split_unit

_MOST_CELLS = 40


def describe_columns(register: Upload, given: Upload | None, packs: Sequence[Pack] = ()) -> dict[str, Any] | None:
    """As the given mapping has them, or else as drafted. None if the file has no table."""
    paths = Paths(fields_for(packs))
    try:
        samples = samples_of(register.content, register.name, paths)
    except InputError:
        return None
    text, unsettled = (given.content, []) if given else _drafted(register, paths)
    name = given.name if given else register.name
    mapping = read_mapping(text, name, paths)
    vocabulary, unmapped = Vocabulary(paths, mapping), Vocabulary(paths, ColumnMapping())
    parts = {fold(header): each.target.path for each in mapping.combined for header in each.headers}
    columns = []
    for header, _, cells in samples:
        part_of = "" if fold(header) in mapping.columns else parts.get(fold(header), "")
        mapped = None if part_of else vocabulary.look_up(header)
        words = mapping.words.get(fold(header)) or mapping.words.get(fold(split_unit(header)[0]), {})
        distinct = {word(cell): cell for cell in cells}
        columns.append(
            {
                "header": header,
                "cells": [*distinct.values()][:_MOST_CELLS],
                "field": "" if not mapped else mapped.target.path if mapped.target else IGNORE,
                "unit": mapped.unit if mapped else "",
                "partOf": part_of,
                "words": [(distinct.get(own, own), ours) for own, ours in words.items()],
                "isOpen": header in unsettled,
                "isOurs": unmapped.look_up(header) is not None,
            }
        )
    return {"columns": columns, "combine": read_tree(text, name).tree.get("combine") or {}}


def _drafted(register: Upload, paths: Paths) -> tuple[bytes, list[str]]:
    text, unsettled = draft_columns(register.content, register.name, paths)
    return text.encode(), unsettled
