"""Table look-ups: by name, by exact number, by band and by interpolation. Nothing is ever extrapolated."""

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from boltproof.common.names import fold, likely_name
from boltproof.core.expressions.runtime import TOLERANCE, Name, Unknown, because
from boltproof.core.expressions.types import Type
from boltproof.inputs.units.display import format_quantity
from boltproof.inputs.units.quantity import read_quantity
from boltproof.inputs.units.table import from_base

MAX_ENTRIES = 50_000
_BAND = re.compile(r"(?:([^<>=]+)(<=?) ?)?x ?(?:([<>]=?)([^<>=]+))?")

Synonyms = tuple[tuple[str, ...], ...]


class Key(NamedTuple):
    name: str
    match: str
    type: Type
    synonyms: Synonyms = ()


class Fallback(NamedTuple):
    """A table that answers for another, and the other's own word for each of its folded words."""

    table: "Table"
    words: Mapping[str, Name]


@dataclass
class _Level:
    """The entries of one key, given the keys before it. Numbers are held as closed intervals, in order."""

    named: dict[str, Any] = field(default_factory=dict)
    spelt: list[str] = field(default_factory=list)
    lows: list[float] = field(default_factory=list)
    highs: list[float] = field(default_factory=list)
    below: list[Any] = field(default_factory=list)


class Table:
    def __init__(self, identifier: str, title: str, keys: Sequence[Key], columns: Mapping[str, Type]) -> None:
        self.id, self.title, self.keys, self.columns = identifier, title, keys, columns
        self.root = _Level()
        self._levels = [(0, self.root)]
        self._entries = 0
        self.fallbacks: Sequence[Fallback] = ()
        self.behind = 0
        """How many tables it falls back on, however indirectly."""

    def __getstate__(self) -> dict[str, Any]:
        return {name: part for name, part in vars(self).items() if name not in ("find", "listed", "column_by_name")}

    @cached_property
    def find(self) -> Callable[..., Any]:
        return lru_cache(maxsize=2048)(self._find)

    @cached_property
    def listed(self) -> Callable[..., Any]:
        return lru_cache(maxsize=2048)(self._listed)

    @cached_property
    def column_by_name(self) -> Callable[[str], dict[str, Any]]:
        return lru_cache(maxsize=None)(self._column_by_name)

    def add(self, keys: Sequence[str], cells: Mapping[str, Any]) -> None:
        """Adds a row. Raises ValueError if a key cannot be read, or the row clashes with an earlier one."""
        levels = [self.root]
        for depth, (key, text) in enumerate(zip(self.keys, keys, strict=True)):
            row = cells if depth == len(keys) - 1 else None
            places = _names(text) if key.match == "name" else [_interval(key, text)]
            self._entries += len(levels) * len(places)
            if self._entries > MAX_ENTRIES:
                raise ValueError(f"the table has more than the limit of {MAX_ENTRIES} combinations of names.")
            levels = [self._enter(level, place, depth, row, text) for level in levels for place in places]

    def finish(self, fallbacks: Sequence[Fallback], usual: Mapping[str, str]) -> None:
        """Lets each name answer to its synonyms and its usual name, except where one has a row of its own."""
        self.fallbacks = fallbacks
        self.behind = sum(each.table.behind + 1 for each in fallbacks)
        groups = [_groups_by_name(key.synonyms) for key in self.keys]
        for depth, level in self._levels:
            for name, below in list(level.named.items()):
                for synonym in groups[depth].get(name, ()):
                    level.named.setdefault(synonym, below)
            for name in filter(level.named.__contains__, usual):
                level.named.setdefault(usual[name], level.named[name])

    def _column_by_name(self, column: str) -> dict[str, Any]:
        """A column of a table with one name key, as a plain dict without its blank cells."""
        cells: dict[str, Any] = {}
        for table, words in reversed(self.fallbacks):
            if column in table.columns:
                cells |= {name: words.get(cell, cell) for name, cell in table.column_by_name(column).items()}
        return cells | {name: row[column] for name, row in self.root.named.items() if row[column] is not None}

    def answering(self, column: str, *keys: Any) -> "Table":
        """The table whose cell `find` gives, or this one if there is none."""
        if any(isinstance(key, Unknown) for key in keys) or not self.fallbacks:
            return self
        return next((table for table, cell in self._cells(column, keys) if not isinstance(cell, Unknown)), self)

    def _listed(self, column: str, *keys: Any) -> Any:
        found = self.find(column, *keys)
        return found if any(isinstance(key, Unknown) for key in keys) else not isinstance(found, Unknown)

    def _enter(self, level: _Level, place: str | tuple[float, float], depth: int, row: Any, text: str) -> Any:
        fresh = _Level() if row is None else row
        if isinstance(place, str):
            below = level.named.setdefault(fold(place), fresh)
            level.spelt.append(place)
        else:
            at = bisect_left(level.highs, place[0])
            if at == len(level.lows) or level.lows[at] > place[1]:
                level.lows.insert(at, place[0])
                level.highs.insert(at, place[1])
                level.below.insert(at, fresh)
            elif (level.lows[at], level.highs[at]) != place:
                raise ValueError(f'"{text}" overlaps an earlier row. Make the bands meet, with "<" on one side.')
            below = level.below[at]
        if row is not None and below is not row:
            raise ValueError(f'"{text}" repeats the keys of an earlier row. Give each row its own.')
        if row is None and below is fresh:
            self._levels.append((depth + 1, fresh))
        return below

    def _find(self, column: str, *keys: Any) -> Any:
        unknown = [key for key in keys if isinstance(key, Unknown)]
        if unknown:
            return sum(unknown)
        reasons: list[Unknown] = []
        for _, cell in self._cells(column, keys):
            if not isinstance(cell, Unknown):
                return cell
            reasons.append(cell)
        return reasons[0] if reasons else self._lacks(self.root, self.keys[0], keys[0])

    def _cells(self, column: str, keys: tuple[Any, ...]) -> Iterator[tuple["Table", Any]]:
        """What this table and then its fallbacks say. One that lacks the first name has nothing to say."""
        if not isinstance(keys[0], Name) or keys[0] in self.root.named:
            yield self, self._descend(self.root, 0, column, keys)
        for other, words in self.fallbacks:
            if column in other.columns:
                for table, cell in other._cells(column, keys):
                    yield table, words.get(cell, cell) if isinstance(cell, Name) else cell

    def _lacks(self, level: _Level, key: Key, wanted: Name) -> Unknown:
        if wanted.unknown:
            return because(wanted.unknown)
        match = likely_name(wanted.text, level.spelt)
        hint = f' Did you mean "{match}"?' if match else ""
        return because(f'The table "{self.title}" has no {key.name.replace("_", " ")} "{wanted.text}".{hint}')

    def _descend(self, level: Any, depth: int, column: str, keys: tuple[Any, ...]) -> Any:
        if depth == len(keys):
            if level[column] is not None:
                return level[column]
            wanted = ", ".join(map(self._spell, self.keys, keys))
            return because(f'The table "{self.title}" gives no {column.replace("_", " ")} for {wanted}.')
        key, wanted = self.keys[depth], keys[depth]
        if isinstance(wanted, Name):
            if wanted in level.named:
                return self._descend(level.named[wanted], depth + 1, column, keys)
            return self._lacks(level, key, wanted)
        at = bisect_right(level.lows, wanted) - 1
        if at >= 0 and wanted <= level.highs[at]:
            return self._descend(level.below[at], depth + 1, column, keys)
        if key.match != "interpolate" or not 0 <= at < len(level.lows) - 1:
            return because(f'The table "{self.title}" does not cover {self._spell(key, wanted)}.')
        start, end = ((level.lows[n] + level.highs[n]) / 2 for n in (at, at + 1))
        first, second = (self._descend(level.below[n], depth + 1, column, keys) for n in (at, at + 1))
        return first + (second - first) * ((wanted - start) / (end - start))

    @staticmethod
    def _spell(key: Key, wanted: Any) -> str:
        if isinstance(wanted, Name):
            return wanted.text
        return f"{key.name.replace('_', ' ')} {format_quantity(from_base(wanted, key.type.unit), key.type.unit)}"


@lru_cache(maxsize=32)
def _groups_by_name(synonyms: Synonyms) -> dict[str, list[str]]:
    return {name: group for group in ([*map(fold, names)] for names in synonyms) for name in group}


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split("|") if name.strip()]


def _interval(key: Key, text: str) -> tuple[float, float]:
    """The numbers that a key's cell matches, widened or narrowed by the tolerance of comparisons."""

    def edge(number: str, side: int, closed: bool) -> float:
        value = read_cell(number.strip(), key.type.unit)
        outer = value + side * TOLERANCE * abs(value) * (1 if closed else -1)
        return outer if closed else math.nextafter(outer, -side * math.inf)

    if key.match != "band":
        return edge(text, -1, True), edge(text, 1, True)
    if text == "any":
        return -math.inf, math.inf
    band = _BAND.fullmatch(text.replace("≤", "<=").replace("≥", ">="))
    if not band or not (band[1] or band[3]) or (band[1] and ">" in (band[3] or "")):
        raise ValueError(f'"{text}" is not a band. Write it as "x <= 16", "16 < x <= 64", "x > 64" or "any".')
    if ">" in (band[3] or ""):
        return edge(band[4], -1, "=" in band[3]), math.inf
    low = edge(band[1], -1, "=" in band[2]) if band[1] else -math.inf
    high = edge(band[4], 1, "=" in band[3]) if band[3] else math.inf
    if low > high:
        raise ValueError(f'the band "{text}" holds no number. Put the smaller end first.')
    return low, high


def read_cell(text: str, unit: str) -> float:
    """A number in its column's unit, or with a unit of its own."""
    is_bare = re.fullmatch(r"[-+−]?[\d.,/ ]+(?:[eE][-+]?\d+)?", text)
    return read_quantity(f"{text} *{unit}".replace("*1/", "/").replace(" *", " ") if is_bare else text, unit)
