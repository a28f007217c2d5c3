"""Reads the fields that a pack declares, for which there is no model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from boltproof.common.errors import Fault
from boltproof.inputs.reading.doubts import read_surely
from boltproof.inputs.reading.fields import MAX_ITEMS, NOT_A_GROUP, NOT_A_LIST, FieldInfo, not_a_field
from boltproof.inputs.reading.tree import Location, Source


class Record:
    """A group of declared fields. Each is an attribute, which is None or an empty list where it is not stated."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.__dict__.update(values)


@dataclass
class DeclaredReader:
    """`whole` describes the document, to tell where a misplaced field belongs. `faults` gains what is wrong."""

    source: Source
    whole: FieldInfo
    decimal_comma: bool
    faults: list[Fault] = field(default_factory=list)

    def read(self, raw: Any, info: FieldInfo, location: Location) -> Any:
        if info.is_list:
            return list(self._items(raw, info, location))
        if info.scalar is None:
            return None if raw is None else self.group(raw, info, location)
        path = ".".join(step for step in location if isinstance(step, str))
        try:
            return read_surely(raw, info.scalar, path, self.decimal_comma)
        except ValueError as error:
            self._blame(location, str(error))
            return None

    def group(self, raw: Any, info: FieldInfo, location: Location) -> Record:
        if not isinstance(raw, dict):
            self._blame(location, NOT_A_GROUP)
            raw = {}
        for key in raw:
            if key not in info.children:
                self._blame((*location, str(key)), not_a_field(str(key), info.children, self.whole))
        children = info.children.items()
        return Record({name: self.read(raw.get(name), child, (*location, name)) for name, child in children})

    def _items(self, raw: Any, info: FieldInfo, location: Location) -> Iterator[Record]:
        if isinstance(raw, list) and len(raw) <= MAX_ITEMS:
            yield from (self.group(item, info, (*location, n)) for n, item in enumerate(raw))
        elif isinstance(raw, list):
            self._blame(location, f"there are more items than the limit of {MAX_ITEMS}.")
        elif raw is not None:
            self._blame(location, NOT_A_LIST)

    def _blame(self, location: Location, message: str) -> None:
        self.faults.append(self.source.fault(location, message))
