"""The joint document as a whole. Numbers are held in newtons, millimetres, °C and radians."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.assembly import Assembly
from boltproof.inputs.joint.bolt import Bolt, Nut, Tapped
from boltproof.inputs.joint.bolt_forces import BoltForces
from boltproof.inputs.joint.clamp import Clamp
from boltproof.inputs.joint.connection import Connection
from boltproof.inputs.joint.flange import Flange
from boltproof.inputs.joint.gasket import Gasket
from boltproof.inputs.joint.kinds import items, optional, required
from boltproof.inputs.joint.loads import FORCES, ON_A_PATTERN, LoadCase
from boltproof.inputs.joint.paperwork import Closing, Opening, named_apart, names_of
from boltproof.inputs.joint.pattern import Pattern
from boltproof.inputs.joint.separation import Safety, Separation
from boltproof.inputs.joint.tightening import Tightening
from boltproof.inputs.reading.fields import FieldFault, OneOrMany, Section, choice

FORMAT = "boltproof-joint/1"
_LOCKING = choice(
    "none",
    "spring-washer | split washer | spring lock washer | split lock washer",
    "serrated | serrated flange | serrated washer | ribbed washer",
    "wedge | wedge washer | wedge lock | wedge-locking washer | Nord-Lock",
    "adhesive | threadlocker | thread lock | Loctite",
    "prevailing-torque | nyloc | nylock | nyloc nut | nylon insert | self-locking nut | all-metal lock nut",
    "mechanical | split pin | cotter pin | castle nut | lock wire | safety wire | tab washer",
)


class _Bolted(Section):
    sealing: Annotated[str | None, choice("normal", "critical")] = optional(
        "Sealing", "Critical where tightness is the joint's main duty.", "normal"
    )
    service: Annotated[str | None, choice("normal", "lethal")] = optional(
        "Service", "Lethal where the contents are, in the code's sense.", "normal"
    )
    locking: Annotated[str | None, _LOCKING] = optional("Locking", "What keeps the bolt from turning loose.", "none")
    bolt: Bolt | None = optional("Bolt", "The bolt or stud.")
    nut: Nut | None = optional("Nut", "Only where it differs from a standard nut that matches the bolt.")
    tapped: Tapped | None = optional("Tapped part", "The part that holds the thread, in place of a nut.")
    clamp: Clamp | None = optional("Clamp", "The clamped parts and their geometry.")
    connection: Connection | None = optional("Steel connection", "Its category and layout, for EN 1993-1-8.")
    gasket: Gasket | None = optional("Gasket", "A gasket that carries the bolt load.")
    flange: Flange | None = optional("Flange", "The flange, for the pressure vessel codes.")
    tightening: Tightening | None = optional("Tightening", "The method, the friction and the torque or preload.")
    separation: Separation | None = optional("Separation", "What it means if the joint opens, for NASA-STD-5020B.")
    safety: Safety | None = optional("Factors of safety", "For NASA-STD-5020B, where no programme's pack sets them.")
    pattern: Annotated[Pattern | None, k.UnlessBlank] = optional(
        "Bolt pattern", "Where the bolts stand, to share forces and moments among them."
    )
    bolt_forces: BoltForces | None = optional("Forces from a model", "A table of the forces on each bolt in each case.")
    loads: Annotated[list[LoadCase], OneOrMany] = items(
        "Load cases", "Each states an axial load (it may be 0 N) or a pressure."
    )
    assembly: Assembly | None = optional("Assembly record", "How the joint was in fact tightened.")


class Joint(Closing, _Bolted, Opening):  # the last base's fields come first
    """One bolted joint, its loads, and the rule packs that judge it."""

    format: Annotated[str, choice(FORMAT)] = required("Format", "The version of this file format.", FORMAT)

    @property
    def case_names(self) -> list[str]:
        return names_of(self.loads)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.only_one(self, "nut", "tapped")
        named_apart(self.loads)
        k.only_one(self, "pattern", "bolt_forces")
        for n, case in enumerate(self.loads if self.bolt_forces else ()):
            if name := next((name for name in FORCES if getattr(case, name)), None):
                message = "the table gives this case's forces, so this could count a load twice. Put it into the model."
                raise FieldFault(("loads", n, name), message)
        if self.pattern:
            return self._with_pattern(self.pattern)
        for n, case in enumerate(self.loads):
            if case.force or case.moment:
                name = next(name for name in ON_A_PATTERN if getattr(case, name))
                raise FieldFault(("loads", n, name), 'this needs the places of the bolts. Add "pattern".')
        return self

    def _with_pattern(self, pattern: Pattern) -> Self:
        """A pattern gives the number of bolts, and a circle its diameter too."""
        bolt, count = self.bolt or Bolt.model_construct(), len(pattern.bolts)
        if bolt.count not in (None, count):
            raise FieldFault(("bolt", "count"), f"the pattern has {count} bolts. Correct one, or leave this out.")
        update: dict[str, Section] = {"bolt": bolt.model_copy(update={"count": count})}
        if pattern.circle:
            clamp, diameter = self.clamp or Clamp.model_construct(), pattern.circle.diameter
            if not math.isclose(clamp.bolt_circle or diameter, diameter, rel_tol=1e-3):
                message = "the pattern's circle has another diameter. Correct one, or leave this out."
                raise FieldFault(("clamp", "bolt_circle"), message)
            update["clamp"] = clamp.model_copy(update={"bolt_circle": clamp.bolt_circle or diameter})
        return self.model_copy(update=update)
