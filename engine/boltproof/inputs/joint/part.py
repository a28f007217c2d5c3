"""The document of a part that is no bolted joint. Its sections and load cases are as the chosen packs declare them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from boltproof.inputs.joint.kinds import items, optional, required
from boltproof.inputs.joint.paperwork import Closing, Opening, names_of
from boltproof.inputs.reading.fields import FieldInfo, RequiredText, Section, Text, choice, describe_model
from boltproof.inputs.reading.scalars import Scalar

PART_FORMAT = "boltproof-part/1"
CASE_NAME = FieldInfo("Case name", "Names the load case in the report.", "operation", Scalar("text"))
_EXAMPLES = {
    "waivers": ("rule", "shaft/deflection"),
    "attestations": ("rule", "acme-shafts/crack-tested"),
    "checked_elsewhere": ("what", "fatigue"),
}
"""In place of the paperwork's examples that are about bolts."""


class _Loaded(Section):
    loads: list[Any] = items("Load cases", "The loads that act together.")


class Part(Closing, _Loaded, Opening):  # the last base's fields come first
    """One part, its loads, and the rule packs that judge it."""

    format: Annotated[str, choice(PART_FORMAT)] = required("Format", "The version of this file format.", PART_FORMAT)
    id: RequiredText = required("Part id", "The part's tag or number.", "P-101")
    title: Text = optional("Title", "What the part is.", "Drive of the feed table")
    equipment: Text = optional("Equipment", "The machine that the part belongs to.", "M-310")

    @property
    def case_names(self) -> list[str]:
        return names_of(self.loads)


def format_of(fields: FieldInfo) -> str:
    return fields.children["format"].example


def noun_of(fields: FieldInfo) -> str:
    """What a message calls the subject of a document with these fields."""
    return "part" if format_of(fields) == PART_FORMAT else "joint"


def part_fields(sections: Mapping[str, FieldInfo], of_a_case: Mapping[str, FieldInfo]) -> FieldInfo:
    """A part's whole document, in the order in which it is written."""
    fixed = describe_model(Part).children
    sections, case = _of_a_part(sections), {"name": CASE_NAME, **_of_a_part(of_a_case)}
    opening = {name: fixed[name] for name in Opening.model_fields}
    closing = {name: fixed[name] for name in Closing.model_fields}
    for name, (key, example) in _EXAMPLES.items():
        inner = closing[name].children
        closing[name] = replace(closing[name], children={**inner, key: replace(inner[key], example=example)})
    return FieldInfo(children={**opening, **sections, "loads": replace(fixed["loads"], children=case), **closing})


def _of_a_part(fields: Mapping[str, FieldInfo]) -> dict[str, FieldInfo]:
    return {
        name: replace(
            info, scalar=info.scalar and replace(info.scalar, is_of_a_part=True), children=_of_a_part(info.children)
        )
        for name, info in fields.items()
    }
