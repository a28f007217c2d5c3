"""A load case."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import optional
from boltproof.inputs.reading.fields import Flag, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.quantity import Span

LOAD_KINDS = {
    "external axial load": ("axial_per_bolt", "axial_total"),
    "transverse load": ("transverse_per_bolt", "transverse_total"),
    "pressure": ("pressure",),
    "torque": ("torque",),
    "bending moment": ("bending_moment",),
    "temperature": ("temperature",),
}
"""The kinds of load that a report lists as not considered where a case states none of their fields."""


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
    test: Flag = optional("Pressure test", "The case is a pressure test, and not a service.", "no")
    extra: Any = optional("Company fields", "Fields of a load case that a company's own pack declares.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.only_one(self, "axial_per_bolt", "axial_total")
        k.only_one(self, "transverse_per_bolt", "transverse_total")
        return self
