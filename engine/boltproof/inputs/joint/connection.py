"""A connection in a steel structure: its category, and how its bolts are laid out."""

from typing import Annotated

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import optional
from boltproof.inputs.reading.fields import Section, choice


class Connection(Section):
    shear_category: Annotated[str | None, choice("A", "B", "C")] = optional(
        "Shear category", "A bears on the holes. B must not slip in service, and C not at the ultimate state.", "A"
    )
    tension_category: Annotated[str | None, choice("D", "E")] = optional(
        "Tension category", "D is not preloaded, and E is.", "D"
    )
    exposure: Annotated[str | None, choice("sheltered", "exposed", "weathering")] = optional(
        "Exposure", "Exposed to weather or corrosion, or sheltered; weathering is bare weathering steel.", "sheltered"
    )
    member: Annotated[str | None, choice("tension", "compression")] = optional(
        "Member", "Whether the connected plates are pulled or pushed along the load.", "tension"
    )
    rows: k.Count = optional("Rows of bolts", "How many stand one behind another along the load.", "2")
    lines: k.Count = optional("Lines of bolts", "How many stand side by side across the load.", "2")
    pitch: k.Length = optional("Pitch", "From row to row, along the load (p1).", "70 mm")
    gauge: k.Length = optional("Gauge", "From line to line, across the load (p2).", "60 mm")
    end_direction: Annotated[str | None, choice("x", "y")] = optional(
        "Direction of the end distance", "The axis along which the end distances and the pitch are measured.", "y"
    )
    net_area: k.Area = optional("Net area", "Of the member in tension, through the holes (Anet).", "1560 mm^2")
