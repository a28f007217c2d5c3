"""A pattern of bolts seen along their axes, to scale, with the load of one case and what each bolt takes of it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

from boltproof.core.result import Group, GroupBolt
from boltproof.inputs.units.display import in_system
from boltproof.output.language import figures
from boltproof.output.pages.diagrams.labels import Box, Label, Place, along, around, beside
from boltproof.output.pages.fields import path_of
from boltproof.output.pages.fonts import shorten
from boltproof.output.pages.view import View, size_of

WIDTH = 440.0
_HIGHEST, _SIDE, _ABOVE = 230.0, 62.0, 50.0
_FARTHEST = 3.0
"""How many times its own size the drawing of the bolts may grow, to take in the load and the edge."""
_BORDER = 56.0
"""Where what lies farther off is drawn, as seen from the outermost bolts."""
_MOST_LABELLED, _FEW_LABELS = 64, 6
_ARROW = 30.0


@dataclass(frozen=True)
class Frame:
    """Places a point, in mm, in the drawing."""

    middle: Place
    scale: float
    height: float

    def __call__(self, x: float, y: float) -> Place:
        across, up = (x - self.middle[0]) * self.scale, (y - self.middle[1]) * self.scale
        return round(WIDTH / 2 + across, 1), round(self.height / 2 - up, 1)

    @property
    def box(self) -> Box:
        return Box(1, 1, WIDTH - 1, self.height - 1)


class Arrow(NamedTuple):
    start: Place
    end: Place

    @property
    def angle(self) -> int:
        return round(math.degrees(math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0])))


class Spot(NamedTuple):
    bolt: GroupBolt
    place: Place
    arrow: Arrow | None


def draw(view: View, group: Group, force_unit: str) -> dict[str, Any] | None:
    """None for bolts that have no places."""
    points = [(bolt.x, bolt.y) for bolt in group.bolts if bolt.x is not None and bolt.y is not None]
    if len(points) < len(group.bolts) or group.centroid is None:
        return None
    centre = group.centroid.x, group.centroid.y
    force, moment = (_load(view, group.case, name) for name in ("force", "moment"))
    acts_at = next(((each.at.x, each.at.y) for each in group.load_points if each.case == group.case), centre)
    on_edge = _nearest_on_edge(group, centre)
    frame, (load, foot), too_far = _framed(points, centre, [acts_at, on_edge or centre])
    places = [frame(*point) for point in points]
    spacing = min((math.dist(*pair) for pair in combinations(places, 2)), default=WIDTH)
    radius = round(min(8.0, max(0.32 * spacing, 1.2)), 1)
    spots = list(_spots(group.bolts, places, radius, min(_ARROW, 0.72 * spacing - radius)))
    centroid = frame(*centre)
    drawing: dict[str, Any] = {
        "frame": frame,
        "spots": spots,
        "radius": radius,
        "centroid": centroid,
        "load": load if any(force) else None,
        "pull": force[2],
        "force": _arrow(load, force[0], force[1], 6, 40),
        "moment": _arrow(centroid, moment[0], moment[1], 6, 36),
        "twist": _twist(centroid, moment[2]),
        "twist_angle": -35 if moment[2] > 0 else 35,
        "has_passes": any(bolt.status not in ("fail", "waived", "not-evaluated") for bolt in group.bolts),
        "edge": _edge(group, foot, frame) if on_edge else None,
        "load_is_far": too_far[0],
        "edge_is_far": too_far[1],
        "ruler": _ruler(view, frame),
    }
    lines = [drawing[name] for name in ("force", "moment", "edge")] + [spot.arrow for spot in spots]
    taken = [around(place, radius + 0.5) for place in places] + [box for line in lines if line for box in along(*line)]
    taken += [around(centroid, 18 if moment[2] else 6), *([around(load, 6)] if any(force) else [])]
    texts = {spot.bolt.name: _texts(view, spot.bolt, force_unit) for spot in spots[:_MOST_LABELLED]}
    return drawing | {"labels": _labels(spots, texts, radius * 1.2 + 2, taken, frame)}


def _load(view: View, case: str | None, name: str) -> list[float]:
    """Along x, y and z. Of a range, the end that is farther from zero."""
    stated = [value for value in view.result.inputs if value.case == case]
    ends = ([size_of(value) for value in stated if path_of(value) == f"loads.{name}.{axis}"] for axis in "xyz")
    return [max(reversed(each), key=abs, default=0.0) for each in ends]


def _nearest_on_edge(group: Group, centre: Place) -> Place | None:
    if not group.tilting_edge:
        return None
    start, end = group.tilting_edge
    dx, dy = end.x - start.x, end.y - start.y
    share = ((centre[0] - start.x) * dx + (centre[1] - start.y) * dy) / (dx * dx + dy * dy)
    return start.x + share * dx, start.y + share * dy


def _framed(points: list[Place], centre: Place, others: list[Place]) -> tuple[Frame, list[Place], list[bool]]:
    """The frame, the places of the other points, and for each whether it is too far off to be drawn to scale."""
    own = _frame(points) if points[1:] else _frame([*points, *others])
    too_far = [_frame([*points, point]).scale * _FARTHEST < own.scale and bool(points[1:]) for point in others]
    drawn = [
        _drawn_in(point, centre, points, own) if far else point for point, far in zip(others, too_far, strict=True)
    ]
    frame = _frame([*points, *drawn])
    return frame, [frame(*point) for point in drawn], too_far


def _drawn_in(point: Place, centre: Place, points: list[Place], frame: Frame) -> Place:
    """In its true direction from the centroid, a little beyond the bolts."""
    distance = math.dist(point, centre)
    dx, dy = (point[0] - centre[0]) / distance, (point[1] - centre[1]) / distance
    reach = max((x - centre[0]) * dx + (y - centre[1]) * dy for x, y in points) + 1.5 * _BORDER / frame.scale
    return centre[0] + reach * dx, centre[1] + reach * dy


def _frame(points: Sequence[Place]) -> Frame:
    (left, right), (low, high) = ((min(each), max(each)) for each in zip(*points, strict=True))
    rooms = ((WIDTH - 2 * _SIDE, right - left), (_HIGHEST, high - low))
    scale = min((room / size for room, size in rooms if size > 1e-6), default=1.0)
    return Frame(((left + right) / 2, (low + high) / 2), scale, round((high - low) * scale + 2 * _ABOVE))


def _spots(bolts: Sequence[GroupBolt], places: list[Place], radius: float, longest: float) -> Iterator[Spot]:
    greatest = max(abs(bolt.transverse or 0) for bolt in bolts)
    for bolt, place in zip(bolts, places, strict=True):
        length = longest * abs(bolt.transverse or 0) / (greatest or 1)
        turn = math.radians(bolt.direction or 0)
        is_drawn = bolt.direction is not None and length > 2
        yield Spot(bolt, place, _arrow(place, math.cos(turn), math.sin(turn), radius, length) if is_drawn else None)


def _arrow(place: Place, x: float, y: float, clear: float, length: float) -> Arrow | None:
    if not (size := math.hypot(x, y)):
        return None
    start, end = (
        (round(place[0] + x / size * reach, 1), round(place[1] - y / size * reach, 1))
        for reach in (clear, clear + length)
    )
    return Arrow(start, end)


def _twist(centroid: Place, moment: float) -> list[Place]:
    """Three quarters of a circle, in the sense of the moment about z."""
    turns = (math.copysign(math.radians(degrees), moment) for degrees in range(45, 316, 10) if moment)
    return [(round(centroid[0] + 15 * math.cos(t), 1), round(centroid[1] - 15 * math.sin(t), 1)) for t in turns]


def _edge(group: Group, foot: Place, frame: Frame) -> Arrow:
    """From one side of the drawing to another."""
    start, end = group.tilting_edge
    size = math.hypot(end.x - start.x, end.y - start.y)
    steps = (end.x - start.x) / size, (start.y - end.y) / size
    sides = ((8, WIDTH - 8), (8, frame.height - 8))
    reaches = [
        sorted((side - at) / step for side in pair) for at, step, pair in zip(foot, steps, sides, strict=True) if step
    ]
    first, last = max(low for low, _high in reaches), min(high for _low, high in reaches)
    return Arrow(*((round(foot[0] + steps[0] * t, 1), round(foot[1] + steps[1] * t, 1)) for t in (first, last)))


def _ruler(view: View, frame: Frame) -> tuple[float, str]:
    """A round length in the reader's units, and how long it is drawn."""
    factor = in_system(1.0, "mm", view.units)[0]
    most = 110 / frame.scale * factor
    decade = 10 ** math.floor(math.log10(most))
    length = next(size * decade for size in (5, 2, 1) if size * decade <= most) / factor
    return round(length * frame.scale, 1), view.quantity(length, "mm")


def _labels(
    spots: list[Spot], texts: dict[str, list[list[str]]], clear: float, taken: list[Box], frame: Frame
) -> list[Label]:
    """The most that there is room for beside every bolt. Failing that, the names of the worst where they fit."""

    def placed(some: list[Spot], detail: int) -> list[Label]:
        found: list[Label] = []
        for spot in some:
            lines = texts[spot.bolt.name][detail]
            if label := beside(spot.place, clear, lines, [*taken, *(each.box for each in found)], frame.box):
                found.append(label)
        return found

    for detail in (3, 2, 1, 0) if len(spots) <= _MOST_LABELLED else ():
        if len(labels := placed(spots, detail)) == len(spots):
            return labels
    return placed(spots[:_FEW_LABELS], 0)


def _texts(view: View, bolt: GroupBolt, force_unit: str) -> list[list[str]]:
    """The lines of a bolt's label, from its briefest form to its fullest."""
    name, used = shorten(bolt.name, 7), figures.utilisation(bolt.utilisation)
    loads = [
        f"{letter} {view.quantity(load, 'N', force_unit, 3)}"
        for letter, load in (("N", bolt.axial), ("Q", bolt.transverse))
        if load
    ]
    head = f"{name}: {used}" if used else name
    return [[name], [name, used] if used else [name], [head], [head, *loads]]
