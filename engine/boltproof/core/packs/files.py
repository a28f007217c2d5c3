"""A pack's files as they were read, and the places in them."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from boltproof.common.errors import Fault, InputError
from boltproof.core.packs.built_in import built_in_packs, first_libraries, is_built_in_library, is_shipped, versions_of
from boltproof.core.packs.model import LibrarySpec, PackSpec
from boltproof.inputs.reading.tree import Location, Source

MAX_FILES = 200
MAX_TOTAL_BYTES = 8 * 1024 * 1024
SUFFIXES = (".yaml", ".yml", ".json")


class Place(NamedTuple):
    """Where something is written."""

    source: Source
    location: Location = ()

    def at(self, *steps: str | int) -> "Place":
        return Place(self.source, self.location + steps)

    def fault(self, message: str) -> Fault:
        return self.source.fault(self.location, message)

    def refusal(self, message: str) -> InputError:
        return InputError([self.fault(message)])


class Library(NamedTuple):
    source: Source
    spec: LibrarySpec


@dataclass(frozen=True, eq=False)
class PackFiles:
    """A pack as it is written. `libraries` has each after those that it includes; `logo` is a data URI."""

    source: Source
    spec: PackSpec
    libraries: dict[str, Library]
    parents: tuple["PackFiles", ...]
    logo: str = ""
    path: Path | None = None
    translations: dict[str, str] = field(default_factory=dict)
    """The text of each catalogue that it carries, by language."""

    @property
    def specs(self) -> list[LibrarySpec]:
        return [*(library.spec for library in self.libraries.values()), self.spec]

    @property
    def is_recent(self) -> bool:
        """Whether it names a library that the first release lacked. If not, it may be older than what it overrides."""
        own = (self.spec, *(each.spec for key, each in self.libraries.items() if not is_built_in_library(key)))
        return any(is_built_in_library(key) and key not in first_libraries() for spec in own for key in spec.include)

    @cached_property
    def has_built_in_id(self) -> bool:
        """Not so for a company's pack whose id a built-in one took later."""
        is_first = any(each.release == 1 for each in versions_of(self.spec.id))
        return is_first or (self.spec.id in built_in_packs() and (is_shipped(self.path) or self.is_recent))

    @property
    def entry(self) -> dict[str, Any]:
        """Its own part of a resolved pack."""
        return {
            "pack": {key: value for key, value in self.source.tree.items() if key != "examples"},
            "parents": [parent.spec.id for parent in self.parents],
            "libraries": {key: library.source.tree for key, library in self.libraries.items()},
            "logo": self.logo,
            **({"translations": self.translations} if self.translations else {}),
        }

    @cached_property
    def entry_json(self) -> bytes:
        return json.dumps(self.entry, ensure_ascii=False, separators=(",", ":")).encode()
