"""Looks up many keys in a table at once, as `Table.find` does one."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltproof.core.expressions.tables import Table

Line = NDArray[Any]


def find_numbers(table: Table, column: str, keys: Sequence[Line]) -> Line:
    """The table's own number for each set of keys, or NaN where it has none."""
    return _descend(table, table.root, column, keys)


def _descend(table: Table, level: Any, column: str, keys: Sequence[Line]) -> Line:
    found = np.full(len(keys[0]), np.nan)

    def below(inner: Any, some: Line) -> Any:
        if keys[1:]:
            return _descend(table, inner, column, [key[some] for key in keys[1:]])
        return np.nan if inner[column] is None else inner[column]

    wanted, match = keys[0], table.keys[-len(keys)].match
    if match == "name":
        for name in level.named.keys() & set(wanted.tolist()):
            some = wanted == name
            found[some] = below(level.named[name], some)
        return found
    for at, some in _groups(np.searchsorted(level.lows, wanted, side="right") - 1):
        is_within = some & (wanted <= level.highs[at])
        found[is_within] = below(level.below[at], is_within)
        if match == "interpolate" and at < len(level.lows) - 1:
            between = some & ~is_within
            start, end = ((level.lows[n] + level.highs[n]) / 2 for n in (at, at + 1))
            first, second = (below(level.below[n], between) for n in (at, at + 1))
            found[between] = first + (second - first) * ((wanted[between] - start) / (end - start))
    return found


def _groups(rows: Line) -> Iterator[tuple[int, Line]]:
    return ((at, rows == at) for at in np.flatnonzero(np.bincount(rows + 1)[1:]).tolist())
