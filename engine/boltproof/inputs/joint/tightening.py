"""How the bolt is tightened."""

from typing import Annotated, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import optional
from boltproof.inputs.reading.fields import Flag, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.quantity import Span

_METHODS = choice("torque-wrench", "angle", "yield", "impact-checked", "uncontrolled", "hydraulic", "elongation")
_COATINGS = choice(
    "black | plain | bare | uncoated | phosphated | black oxide",
    "zinc-plated | zinc | electro-galvanised | electro-galvanized",
    "zinc-flake",
    "hot-dip | hot-dip galvanised | hot-dip galvanized | HDG",
    "cadmium-plated | cadmium",
)


class Tightening(Section):
    method: Annotated[str | None, _METHODS] = optional(
        "Tightening method", "Sets the scatter of the preload.", "torque-wrench"
    )
    factor: Annotated[float | None, Scalar("number", least=1)] = optional(
        "Tightening factor", "Highest over lowest preload, in place of the method's.", "1.6"
    )
    thread_friction: k.FrictionRange = optional(
        "Thread friction", "A value or a range, without the flank angle.", "0.12"
    )
    head_friction: k.FrictionRange = optional(
        "Head friction", "Under the head or nut that turns; a value or a range.", "0.12"
    )
    friction_diameter: k.Length = optional("Friction diameter", "Mean diameter of the face that turns.", "13.5 mm")
    torque: Annotated[Span | None, Scalar("range", "N*m", above=0)] = optional(
        "Tightening torque", "What the wrench applies; a value or a range.", "38 ± 8 N*m"
    )
    prevailing_torque: Annotated[Span | float | None, Scalar("range", "N*m", least=0, widened=True)] = optional(
        "Prevailing torque", "What a locking feature takes before any preload; a value or a range.", "2 to 10 N*m"
    )
    above_running_torque: Flag = optional(
        "Above running torque", "The torque is applied on top of the locking feature's measured running torque.", "no"
    )
    nominal_preload: Annotated[Span | None, Scalar("range", "N", above=0)] = optional(
        "Nominal preload", "What an angle or a stretch is set to give, with the setting's tolerance.", "22 ± 1 kN"
    )
    preload_variation: Annotated[Span | None, Scalar("range", above=0, most=1)] = optional(
        "Preload variation",
        "Tested scatter about the mean (Γ). A range gives that below it, then a greater one above it.",
        "0.25",
    )
    max_preload: k.Force = optional("Highest preload", "Of one bolt, where it is known directly.", "27 kN")
    min_preload: k.Force = optional("Lowest preload", "Of one bolt, where it is known directly.", "17 kN")
    nut_factor: k.Share = optional("Nut factor", "K in torque = K × diameter × preload, from a test.", "0.2")
    coating: Annotated[str | None, _COATINGS] = optional(
        "Coating", "Of a steel bolt. With the lubricant, it gives a usual friction where none is stated.", "zinc-plated"
    )
    lubricant: Text = optional("Lubricant", "Its name, or dry, oil, grease, MoS2, wax or adhesive.", "machine oil")
    lubricated: Flag = optional("Lubricated", "Both the thread and the face that turns are lubricated.", "yes")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.smaller(self, "min_preload", "max_preload", or_equal=True)
        for other in ("torque", "min_preload", "max_preload"):
            k.only_one(self, other, "nominal_preload")
        return self
