"""Finds each label of a drawing a place beside its point, where it covers nothing else."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from boltproof.output.pages.fonts import text_width

Place = tuple[float, float]
SIZE, LEADING = 8.5, 9.5
_BOLDER, _GAP = 1.06, 2.0
_SIDES = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


class Label(NamedTuple):
    """Its lines are centred on `x`, and the first stands on `y`."""

    x: float
    y: float
    lines: Sequence[str]
    box: Box


def around(place: Place, radius: float) -> Box:
    return Box(place[0] - radius, place[1] - radius, place[0] + radius, place[1] + radius)


def along(start: Place, end: Place) -> list[Box]:
    """Small boxes that cover a line."""
    steps = math.ceil(math.dist(start, end) / 4) or 1
    return [
        around((start[0] + (end[0] - start[0]) * n / steps, start[1] + (end[1] - start[1]) * n / steps), 2)
        for n in range(steps + 1)
    ]


def beside(place: Place, clear: float, lines: Sequence[str], taken: Iterable[Box], frame: Box) -> Label | None:
    """On the first side that is free, and at least `clear` from the place."""
    width, height = max(map(text_width, lines)) * SIZE * _BOLDER / 2, len(lines) * LEADING / 2
    near = [box for box in taken if box.meets(around(place, clear + _GAP + 2 * max(width, height)))]
    for across, down in _SIDES:
        x, y = place[0] + across * (clear + _GAP + width), place[1] + down * (clear + _GAP + height)
        box = Box(*(round(edge, 1) for edge in (x - width, y - height, x + width, y + height)))
        if frame.holds(box) and not any(map(box.meets, near)):
            return Label(round(x, 1), round(box.top + 0.85 * SIZE, 1), lines, box)
    return None
