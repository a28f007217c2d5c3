"""Where the bolts of a group stand. x and y lie in the interface, and z runs along the bolts."""

import math
from typing import Annotated, Self

from pydantic import create_model, model_validator

from boltproof.common.names import fold
from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import items, optional, required
from boltproof.inputs.reading.fields import MAX_ITEMS, FieldFault, Flag, OneOrMany, Section, Text
from boltproof.inputs.reading.scalars import Scalar

_Coordinate = Annotated[float, Scalar("number", "mm")]
_Number = Annotated[int, Scalar("integer", least=1, most=MAX_ITEMS)]
_DIGITS = 11
"""Of a millimetre. Rounding there keeps a bolt on an axis exactly on it."""


class Point(Section):
    x: _Coordinate = required("x", "In the interface.", "0 mm")
    y: _Coordinate = required("y", "In the interface.", "0 mm")


class PlacedBolt(Section):
    name: Text = optional("Bolt name", "Names the bolt in the report; its number unless stated.", "A")
    x: _Coordinate = required("Bolt's x", "In the interface.", "75 mm")
    y: _Coordinate = required("Bolt's y", "In the interface.", "60 mm")


class Rectangle(Section):
    """Centred on the origin, and numbered row by row from the lowest x and y."""

    columns: _Number = required("Columns", "Bolts along x.", "2")
    rows: _Number = required("Rows", "Bolts along y.", "3")
    pitch_x: k.LengthOrZero = optional("Pitch along x", "From one column to the next.", "60 mm")
    pitch_y: k.LengthOrZero = optional("Pitch along y", "From one row to the next.", "70 mm")
    perimeter_only: Flag = optional("Perimeter only", "No bolts stand inside the outer rows and columns.", "no")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for number, lines, pitch in ((self.columns, "columns", "pitch_x"), (self.rows, "rows", "pitch_y")):
            if number > 1 and not getattr(self, pitch):
                raise FieldFault((pitch,), f'{number} {lines} need a pitch above 0. Add "{pitch}:" with its length.')
        return self

    def places(self) -> list[tuple[float, float]]:
        right, top = self.columns - 1, self.rows - 1
        return [
            ((i - right / 2) * (self.pitch_x or 0), (j - top / 2) * (self.pitch_y or 0))
            for j in range(self.rows)
            for i in range(self.columns)
            if not self.perimeter_only or i in (0, right) or j in (0, top)
        ]


class Circle(Section):
    """Centred on the origin, and numbered from x towards y."""

    count: _Number = required("Bolts on the circle", "Evenly spaced.", "8")
    diameter: Annotated[float, Scalar("number", "mm", above=0)] = required(
        "Diameter of the circle", "Through the bolts' centres.", "240 mm"
    )
    start_angle: Annotated[float | None, Scalar("number", "deg")] = optional(
        "Start angle", "From the x axis towards y, to the first bolt; 0 unless stated.", "22.5 deg"
    )

    def places(self) -> list[tuple[float, float]]:
        angles = ((self.start_angle or 0) + math.tau * n / self.count for n in range(self.count))
        return [(self.diameter / 2 * math.cos(angle), self.diameter / 2 * math.sin(angle)) for angle in angles]


class _Edge(Section):
    x: k.Offset = optional("Edge at x", "For an edge along y.", "-100 mm")
    y: k.Offset = optional("Edge at y", "For an edge along x.", "-100 mm")

    @model_validator(mode="after")
    def _one_line(self) -> Self:
        start, end = vars(self)["from"], vars(self)["to"]
        if (self.x is not None) + (self.y is not None) + bool(start or end) != 1 or bool(start) != bool(end):
            raise FieldFault((), 'give the edge in one way: by "x", by "y", or by the points "from" and "to".')
        if start and start == end:
            raise FieldFault(("to",), "this is the point that the edge starts from. Give another point on the edge.")
        return self


TiltingEdge = create_model(  # a class cannot name a field "from"
    "TiltingEdge",
    __base__=_Edge,
    **{  # type: ignore[call-overload]
        "from": (Annotated[Point | None, k.UnlessBlank], optional("Edge from", "One point of a slanted edge.")),
        "to": (Annotated[Point | None, k.UnlessBlank], optional("Edge to", "Another point of it.")),
    },
)


class Pattern(Section):
    """Once it is read, `bolts` lists every bolt with its name, however the document placed them."""

    rectangle: Annotated[Rectangle | None, k.UnlessBlank] = optional("Rectangle", "Rows and columns about the origin.")
    circle: Annotated[Circle | None, k.UnlessBlank] = optional("Circle", "A bolt circle about the origin.")
    bolts: Annotated[list[PlacedBolt], OneOrMany, k.UnlessBlank] = items("Bolts", "Each bolt by its coordinates.")
    tilting_edge: Annotated[TiltingEdge | None, k.UnlessBlank] = optional(  # type: ignore[valid-type]
        "Tilting edge", "A stiff edge about which a joint that opens tilts. Without one, it turns about the centroid."
    )
    prying_factor: Annotated[float | None, Scalar("number", least=1)] = optional(
        "Prying factor", "Multiplies each bolt's tension; 1 states that there is no prying.", "1.0"
    )

    @model_validator(mode="after")
    def _placed(self) -> Self:
        ways = [name for name in ("rectangle", "circle", "bolts") if getattr(self, name)]
        if len(ways) != 1:
            raise FieldFault(tuple(ways[1:2]), 'place the bolts in one way: by "rectangle", "circle" or "bolts".')
        bolts = self.bolts
        if regular := self.rectangle or self.circle:
            if len(places := regular.places()) > MAX_ITEMS:
                raise FieldFault((ways[0],), f"{len(places)} bolts are more than the limit of {MAX_ITEMS}.")
            rounded = ((round(x, _DIGITS) + 0.0, round(y, _DIGITS) + 0.0) for x, y in places)
            bolts = [PlacedBolt.model_construct(x=x, y=y) for x, y in rounded]
        named = [bolt.model_copy(update={"name": bolt.name or str(n)}) for n, bolt in enumerate(bolts, 1)]
        _apart(named)
        return self.model_copy(update={"bolts": named})

    def edge_points(self) -> list[tuple[float, float]]:
        """Two points on the tilting edge."""
        edge = vars(self.tilting_edge)
        if edge["from"]:
            return [(point.x, point.y) for point in (edge["from"], edge["to"])]
        along = [bolt.x if edge["x"] is None else bolt.y for bolt in self.bolts]
        ends = min(along), max(max(along), min(along) + 1)
        return [(end, edge["y"]) if edge["x"] is None else (edge["x"], end) for end in ends]


def _apart(bolts: list[PlacedBolt]) -> None:
    names: set[str] = set()
    places: dict[tuple[float, float], PlacedBolt] = {}
    for n, bolt in enumerate(bolts):
        if (name := fold(bolt.name or "")) in names:
            raise FieldFault(("bolts", n, "name"), f'two bolts are named "{bolt.name}". Rename one.')
        names.add(name)
        if (other := places.setdefault((round(bolt.x, 3), round(bolt.y, 3)), bolt)) is not bolt:
            message = f'bolt "{bolt.name}" stands at the same place as bolt "{other.name}". Check its x and y.'
            raise FieldFault(("bolts", n), message)
