"""The kinds of field in a joint document."""

import datetime
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from boltproof.inputs.reading.fields import MAX_ITEMS, FieldFault
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.tree import scalars
from boltproof.inputs.units.quantity import Span

RequiredDate = Annotated[datetime.date, Scalar("date")]
Count = Annotated[int | None, Scalar("integer", least=1)]
Factor = Annotated[float | None, Scalar("number", least=0)]
Share = Annotated[float | None, Scalar("number", above=0, most=1)]
Length = Annotated[float | None, Scalar("number", "mm", above=0)]
LengthOrZero = Annotated[float | None, Scalar("number", "mm", least=0)]
Offset = Annotated[float | None, Scalar("number", "mm")]
Microns = Annotated[float | None, Scalar("number", "um", least=0)]
Rz = Annotated[float | None, Scalar("number", "um", least=0, roughness="Rz")]
Area = Annotated[float | None, Scalar("number", "mm^2", above=0)]
Force = Annotated[float | None, Scalar("number", "N", least=0)]
Stress = Annotated[float | None, Scalar("number", "MPa", above=0)]
StressOrZero = Annotated[float | None, Scalar("number", "MPa", least=0)]
Torque = Annotated[float | None, Scalar("number", "N*m", least=0)]
Angle = Annotated[float | None, Scalar("number", "deg", above=0)]
Temperature = Annotated[float | None, Scalar("number", "degC", least=-273.15)]
Expansion = Annotated[float | None, Scalar("number", "1/K", least=0, most=1e-3)]
ForceRange = Annotated[Span | None, Scalar("range", "N")]
MomentRange = Annotated[Span | None, Scalar("range", "N*m")]
FrictionRange = Annotated[Span | None, Scalar("range", above=0, most=1)]

UnlessBlank = BeforeValidator(lambda raw: raw if any(str(text).strip() for _, text in scalars(raw)) else None)
"""Marks a section that counts as left out while none of its fields is filled in, as in a starter or a form."""


def optional(title: str, description: str, example: str = "") -> Any:
    return Field(None, title=title, description=description, examples=[example] if example else None)


def required(title: str, description: str, example: str) -> Any:
    return Field(title=title, description=description, examples=[example])


def items(title: str, description: str) -> Any:
    return Field(default_factory=list, title=title, description=description, max_length=MAX_ITEMS)


def only_one(section: object, first: str, second: str) -> None:
    if getattr(section, first) is not None and getattr(section, second) is not None:
        raise FieldFault((second,), f"{first} and {second} are both given, and could disagree. Keep one.")


def smaller(section: object, lesser: str, greater: str, *, or_equal: bool = False) -> None:
    low, high = getattr(section, lesser), getattr(section, greater)
    if low is not None and high is not None and (low > high * (1 + 1e-9) if or_equal else low >= high):
        relation = "not be more than" if or_equal else "be less than"
        raise FieldFault((lesser,), f"{lesser} must {relation} {greater}. Check both values and their units.")
