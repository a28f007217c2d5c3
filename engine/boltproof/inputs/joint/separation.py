"""What it means if the joint opens, and the factors of safety that its programme asks for."""

from typing import Annotated

from boltproof.inputs.joint.kinds import optional
from boltproof.inputs.reading.fields import Flag, Section, choice
from boltproof.inputs.reading.scalars import Scalar

_SafetyFactor = Annotated[float | None, Scalar("number", least=1)]


class Separation(Section):
    critical: Flag = optional("Separation-critical", "The joint stops doing its job once it opens.", "no")
    hazard: Annotated[str | None, choice("none", "critical", "catastrophic")] = optional(
        "Hazard of separation", "The worst that an open joint could lead to.", "none"
    )


class Safety(Section):
    ultimate_factor: _SafetyFactor = optional("Ultimate factor of safety", "The programme's, on limit loads.", "1.4")
    yield_factor: _SafetyFactor = optional("Yield factor of safety", "The programme's, on limit loads.", "1.25")
