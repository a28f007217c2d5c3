"""What every document has, whatever it describes: a title block before the subject, and approvals after it."""

from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field

from boltproof.common.names import fold
from boltproof.inputs.joint.approvals import Attestation, CheckedElsewhere, Waiver
from boltproof.inputs.joint.kinds import items, optional, required
from boltproof.inputs.reading.fields import FieldFault, MayBeEmpty, OneOrMany, RequiredText, Section, Text

TITLE_BLOCK = ("title", "revision", "project", "equipment", "drawing", "prepared_by", "notes")
PAPERWORK = ("format", "id", *TITLE_BLOCK, "packs", "waivers", "attestations", "checked_elsewhere")
"""The fields that describe the document and not its subject."""


class Opening(Section):
    format: str
    id: RequiredText = required("Joint id", "The joint's tag or number.", "BF-101")
    title: Text = optional("Title", "What the joint is.", "Blanking flange on a pipe")
    revision: Text = optional("Revision", "Of this document.", "A")
    project: Text = optional("Project", "For the title block.", "Cooling water upgrade")
    equipment: Text = optional("Equipment", "The vessel or machine that the joint belongs to.", "V-310")
    drawing: Text = optional("Drawing", "The drawing's number.", "D-1042")
    prepared_by: Text = optional("Prepared by", "Who wrote this document.", "Design office")
    notes: Text = optional("Notes", "Free text for the report.")
    packs: Annotated[list[RequiredText], OneOrMany] = items(
        "Rule packs", "Built-in packs by name, or pack files by their path from this document."
    )


class Closing(Section):
    waivers: Annotated[list[Waiver], OneOrMany] = items("Waivers", "Failures that someone with authority has accepted.")
    attestations: Annotated[list[Attestation], OneOrMany] = items("Attestations", "Who confirmed each manual rule.")
    checked_elsewhere: Annotated[list[CheckedElsewhere], OneOrMany] = items(
        "Checked elsewhere", "What no chosen pack checks, and who has checked it."
    )
    extra: Annotated[dict[str, Any], MayBeEmpty] = Field(
        default_factory=dict, title="Company fields", description="Fields that a company's own pack declares."
    )


def names_of(cases: Sequence[Any]) -> list[str]:
    return [case.name or f"case {number}" for number, case in enumerate(cases, 1)]


def named_apart(cases: Sequence[Any]) -> None:
    if len(cases) > 1:
        seen = set()
        for index, name in enumerate(map(fold, names_of(cases))):
            if name in seen:
                raise FieldFault(("loads", index, "name"), "two load cases have this name. Rename one.")
            seen.add(name)
