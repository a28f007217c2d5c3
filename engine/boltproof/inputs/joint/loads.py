"""A load case."""

import math
from typing import Annotated, Any, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import optional
from boltproof.inputs.reading.fields import FieldFault, Flag, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.quantity import Span

LOAD_KINDS = {
    "external axial load": ("axial_per_bolt", "axial_total", "force", "moment"),
    "transverse load": ("transverse_per_bolt", "transverse_total", "force", "moment"),
    "pressure": ("pressure",),
    "torque": ("torque", "force", "moment"),
    "bending moment": ("bending_moment", "force", "moment"),
    "temperature": ("temperature",),
}
"""The kinds of load that a report lists as not considered where a case states none of their fields."""

ON_A_PATTERN = ("force", "moment", "at")
_WITHOUT_A_PATTERN = (
    *("axial_per_bolt", "axial_total", "transverse_x", "transverse_y", "transverse_per_bolt", "transverse_total"),
    *("torque", "bending_moment"),
)
FORCES = (*ON_A_PATTERN, *_WITHOUT_A_PATTERN)


class Force(Section):
    x: k.ForceRange = optional("Force along x", "Across the bolts; a value or a range.", "0 kN")
    y: k.ForceRange = optional("Force along y", "Across the bolts; a value or a range.", "-16 kN")
    z: k.ForceRange = optional("Force along z", "Along the bolts; positive pulls the joint apart.", "5 kN")


class Moment(Section):
    x: k.MomentRange = optional("Moment about x", "Positive pulls the bolts at +y.", "500 N*m")
    y: k.MomentRange = optional("Moment about y", "Positive pulls the bolts at -x.", "0 N*m")
    z: k.MomentRange = optional("Moment about z", "Positive turns from x towards y.", "0 N*m")


class PointOfLoad(Section):
    x: k.Offset = optional("Force's x", "That of the pattern's centroid unless stated.", "425 mm")
    y: k.Offset = optional("Force's y", "That of the pattern's centroid unless stated.", "0 mm")
    z: k.Offset = optional("Force's height", "Above the interface; 0 unless stated.", "100 mm")


class LoadCase(Section):
    name: Text = optional("Case name", "Names the load case in the report.", "operation")
    axial_per_bolt: k.ForceRange = optional(
        "Axial load on one bolt",
        "Tension is positive. One value is static; a range varies.",
        "{min: 0 kN, max: 6.2 kN}",
    )
    axial_total: k.ForceRange = optional("Axial load on the joint", "Shared equally by the bolts.", "50 kN")
    transverse_per_bolt: k.ForceRange = optional("Transverse load on one bolt", "Across the bolt's axis.", "1 kN")
    transverse_total: k.ForceRange = optional("Transverse load on the joint", "Shared equally by the bolts.", "8 kN")
    transverse_x: k.ForceRange = optional(
        "Transverse load along x", "The signed part of one bolt's transverse load.", "0.6 kN"
    )
    transverse_y: k.ForceRange = optional(
        "Transverse load along y", "The signed part of one bolt's transverse load.", "0.8 kN"
    )
    force: Annotated[Force | None, k.UnlessBlank] = optional(
        "Force on the pattern", "On the attached part; it is shared among the bolts."
    )
    moment: Annotated[Moment | None, k.UnlessBlank] = optional(
        "Moment on the pattern", "A couple on the attached part, by the right-hand rule."
    )
    at: Annotated[PointOfLoad | None, k.UnlessBlank] = optional("Point of load", "Where the force acts.")
    pressure: Annotated[Span | None, Scalar("range", "bar")] = optional(
        "Pressure", "Internal gauge pressure; a value or a range.", "{min: 0 bar, max: 40 bar}"
    )
    torque: k.MomentRange = optional("Torque on the joint", "About the axis of the bolt circle.", "13 kN*m")
    bending_moment: k.MomentRange = optional(
        "Bending moment", "External moment that tends to open the joint.", "2 kN*m"
    )
    transverse_movement: k.LengthOrZero = optional(
        "Transverse movement", "How far the parts shift across the bolt, as by unequal expansion.", "0.05 mm"
    )
    residual_clamp: k.Force = optional("Required residual clamp", "Least clamp load that each bolt must keep.", "6 kN")
    temperature: k.Temperature = optional("Temperature", "Of the joint in this case.", "20 degC")
    bolt_temperature: k.Temperature = optional("Bolt temperature", "Where it differs from the joint's.", "20 degC")
    preload_change: k.ForceRange = optional(
        "Thermal change of preload", "From the greatest loss, which is negative, to the greatest gain.", "-800 to 800 N"
    )
    bolt_bending_stress: k.StressOrZero = optional(
        "Bolt bending stress", "At limit load, where shear crosses a gap, a spacer or a clearance.", "100 MPa"
    )
    medium: Annotated[str | None, choice("liquid", "gas")] = optional("Medium", "What is sealed.", "gas")
    cycles: k.Count = optional(
        "Load cycles", "Over the joint's life; unlimited unless stated. One value of load then cycles from 0.", "500000"
    )
    bolt_yield_strength: k.Stress = optional("Bolt yield, hot", "At this case's temperature.", "540 MPa")
    bolt_modulus: k.Stress = optional("Bolt modulus, hot", "At this case's temperature.", "195 GPa")
    parts_modulus: k.Stress = optional(
        "Parts' modulus, hot", "Of the clamped parts at this case's temperature.", "195 GPa"
    )
    bolt_allowable: k.Stress = optional("Bolt allowable", "Design stress at this case's temperature.", "172 MPa")
    flange_allowable: k.Stress = optional("Flange allowable", "Design stress at this case's temperature.", "125 MPa")
    neck_allowable: k.Stress = optional("Neck allowable", "Of the shell or pipe at this case's temperature.", "118 MPa")
    flange_modulus: k.Stress = optional("Flange modulus, hot", "At this case's temperature.", "190 GPa")
    mating_bolt_load: k.Force = optional(
        "Mating flange's bolt load", "What the other flange of a pair needs in this case (Wm1).", "1200 kN"
    )
    limit_state: Annotated[str | None, choice("ultimate | ULS", "serviceability | service | SLS")] = optional(
        "Limit state", "To which a steel connection's design loads belong; ultimate unless stated.", "ultimate"
    )
    test: Flag = optional("Pressure test", "The case is a pressure test, and not a service.", "no")
    extra: Any = optional("Company fields", "Fields of a load case that a company's own pack declares.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.only_one(self, "axial_per_bolt", "axial_total")
        k.only_one(self, "transverse_per_bolt", "transverse_total")
        if self.force or self.moment or self.at:
            self._stands_alone()
        return self._with_resultant() if self.transverse_x or self.transverse_y else self

    def _stands_alone(self) -> None:
        if self.at and not self.force:
            raise FieldFault(("at",), 'this case has no force to act here. Add "force", or remove "at".')
        for name in _WITHOUT_A_PATTERN:
            if getattr(self, name):
                mend = 'Put it into "force" and "moment", or into a case of its own.'
                raise FieldFault((name,), f"beside a force or a moment, this could count a load twice. {mend}")

    def _with_resultant(self) -> Self:
        """Most packs read only the size of a transverse load, so its parts never stand without it."""
        for name in ("transverse_x", "transverse_y"):
            k.only_one(self, name, "transverse_total")
            if None in (getattr(self, name) or ()):
                raise FieldFault((name,), 'a range needs both ends here. Add "min" or "max".')
        parts: list[Any] = [part for part in (self.transverse_x, self.transverse_y) if part]
        greatest = math.hypot(*(max(-low, high) for low, high in parts))
        if self.transverse_per_bolt is None:
            swing = math.hypot(*(high - low for low, high in parts))
            leading = max(parts, key=lambda part: max(-part.min, part.max))
            is_forward = leading.min + leading.max >= 0
            size = Span(greatest - swing, greatest) if is_forward else Span(-greatest, swing - greatest)
            return self.model_copy(update={"transverse_per_bolt": size})
        if max(abs(end or 0) for end in self.transverse_per_bolt) < greatest * 0.995:
            message = "this is less than transverse_x and transverse_y give together. Correct it, or leave it out."
            raise FieldFault(("transverse_per_bolt",), message)
        return self
