"""The fields that a pack declares: of its own kind of document, or under another's `extra`."""

from typing import Annotated

from boltproof.core.packs.specs.kinds import Many, NameId, described
from boltproof.inputs.reading.fields import Flag, MayBeEmpty, RequiredText, Section, Text, choice
from boltproof.inputs.units.typed import ROUGHNESSES

_MOST_FIELDS = 200


class FieldSpec(Section):
    title: Text = described("The field's name in words.")
    description: Text = described("Help for whoever fills it in.")
    type: Annotated[str | None, choice("number", "integer", "range", "text", "choice", "flag", "date")] = described(
        "A number unless stated, or a choice if there are `choices`."
    )
    unit: Text = described("Any unit of the field's dimension.")
    choices: Many[RequiredText] = described("The values that it can take.", list, max_length=200)
    min: Text = described("The least value that is accepted.")
    max: Text = described("The greatest value that is accepted.")
    roughness: Annotated[str | None, choice(*ROUGHNESSES)] = described("The measure that a field of roughness holds.")
    example: Text = described("A value to show in a starter document.")


class InputSpec(FieldSpec):
    fields: Annotated[dict[NameId, FieldSpec], MayBeEmpty] = described(
        "Makes it a section with these fields.", dict, max_length=_MOST_FIELDS
    )
    list: Flag = described("`yes` makes it a list, of which each item has the `fields`.")


Inputs = Annotated[dict[NameId, InputSpec], MayBeEmpty]
CaseInputs = Annotated[dict[NameId, FieldSpec], MayBeEmpty]


class SubjectSpec(Section):
    name: Text = described("What the document describes, such as Power screw. The report is headed by it.")
    inputs: Inputs = described("The document's sections, lists and fields.", dict, max_length=_MOST_FIELDS)
    case_inputs: CaseInputs = described("The fields of each load case.", dict, max_length=_MOST_FIELDS)
