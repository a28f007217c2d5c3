"""Names a table of forces from a finite-element model, and says how to read it. None of that is ever guessed."""

from typing import Annotated, Self

from pydantic import model_validator

from boltproof.inputs.joint.kinds import optional, required
from boltproof.inputs.reading.fields import FieldFault, RequiredText, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.table import UnitError, describe, parse_unit, unit_for


class BoltForces(Section):
    file: RequiredText = required(
        "Table of forces",
        "A CSV file or workbook beside this document, with the columns bolt, case, fx, fy and fz.",
        "forces.csv",
    )
    axis: Annotated[str, choice("x", "y", "z")] = required(
        "Bolts' axis", "Which of the table's directions runs along the bolts.", "z"
    )
    tension: Annotated[str, choice("positive", "negative")] = required(
        "Sign of tension", "The sign that the table gives to a force that pulls the joint apart.", "positive"
    )
    force_unit: RequiredText = required("Unit of the forces", "The model's own.", "N")
    moment_unit: Text = optional("Unit of the moments", "Needed if the table has any.", "N*mm")
    includes_preload: Annotated[bool, Scalar("flag")] = required(
        "The model holds preload", "Only the forces of a model without preload are working loads.", "no"
    )
    prying_factor: Annotated[float | None, Scalar("number", least=1)] = optional(
        "Prying factor", "Multiplies each tension; 1 states that the model holds the prying, or there is none.", "1.0"
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name, usual in (("force_unit", "N"), ("moment_unit", "N*mm")):
            wanted, unit = parse_unit(usual).dimension, getattr(self, name) or usual
            try:
                if unit_for(unit, usual).dimension != wanted:
                    raise UnitError(f'"{unit}" is not a unit for {describe(wanted)}. Write one such as {usual}.')
            except UnitError as error:
                raise FieldFault((name,), str(error)) from None
        if self.includes_preload:
            message = (
                "with preload in the model, its axial force is the force in the bolt and not the working load that the "
                "packs need. Give the forces of a run without preload, or the load that each joint carries."
            )
            raise FieldFault(("includes_preload",), message)
        return self
