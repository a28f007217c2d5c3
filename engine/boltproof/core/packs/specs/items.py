"""The entries that a pack defines: parameters, values, tables and rules, with their sources."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from boltproof.core.packs.specs.kinds import Basis, ByName, Days, HyphenId, Many, NameId, Severity, described
from boltproof.inputs.reading.fields import FieldFault, Flag, RequiredText, Section, Text, choice

_BASIS = "Why the default may stand. The report asks the signer to confirm a usual practice."


class SourceSpec(Section):
    title: RequiredText = described("The publication's title.", ...)
    short: Text = described("Its name in citations.")
    author: Text = described("Who wrote or issued it.")
    edition: Text = described("Its edition or year.")
    note: Text = described("What a reader should know about it.")


class CiteSpec(Section):
    source: RequiredText = described("A key of `sources`.", ...)
    clause: Text = described("The clause, equation or table.")


class Cited(Section):
    cite: CiteSpec | None = described("Where this comes from.")
    standing: Annotated[str | None, choice("reproduced", "printed", "confirmed", "unconfirmed")] = described(
        "How well it was checked against its source."
    )
    reading: Text = described("A choice that the source leaves open.")
    note: Text = described("Anything else worth printing.")


class ItemSpec(Cited):
    id: NameId = described("The name that formulas use.", ...)
    title: Text = described("Its name in words.")
    overridable: Flag = described("In a library: the including pack may define this name itself.")


class ParameterSpec(ItemSpec):
    symbol: Text = described("For print; `_` starts the subscript.")
    value: Text = described("A number, a quantity, yes or no, or one of `choices`. Without it, a child pack sets one.")
    choices: Many[RequiredText] = described("The values that a text parameter can take.", list, max_length=200)
    tighter: Annotated[str | None, choice("higher", "lower")] = described("Which way is stricter.")
    negotiable: Flag = described("The source lets a pack that extends this one choose a looser value.")
    min: Text = described("The least value that has a physical meaning.")
    max: Text = described("The greatest value that has a physical meaning.")

    @model_validator(mode="after")
    def _has_kind(self) -> Self:
        if not (self.value or self.min):
            raise FieldFault((), 'a parameter needs a "value". A number that a child pack must set needs a "min".')
        return self


class BranchSpec(Cited):
    when: Text = described("The condition under which this formula is used.")
    formula: RequiredText = described("An expression.", ...)
    assumption: Text = described("Marks the formula as a default, and says what is assumed.")
    basis: Basis = described(_BASIS)


class ValueSpec(ItemSpec):
    symbol: Text = described("For print; `_` starts the subscript.")
    unit: Text = described("The unit to show it in; the formula must have that dimension.")
    formula: Text = described("An expression.")
    cases: Many[BranchSpec] = described(
        "In place of `formula`: the first whose `when` holds is used.", list, max_length=50
    )
    stated: Text = described("A field of the document that is used where it is given.")
    released: Annotated[str | None, choice("torque.min", "torque.max")] = described(
        "Where the value is otherwise unknown: this end of the released setting's tolerance."
    )
    unless_read: Text = described("In a built-in library: this flag is no if an older pack reads that field.")
    assumption: Text = described("Marks the formula as a default, and says what is assumed.")
    basis: Basis = described(_BASIS)
    when: Text = described("The value exists only where this holds.")
    each: Text = described("`part in clamp.parts`: one value for each item.", alias="for")

    @model_validator(mode="after")
    def _has_formula(self) -> Self:
        if bool(self.formula) == bool(self.cases) and (self.formula or not self.stated):
            raise FieldFault((), 'a value needs either "formula" or "cases", or else "stated". Give one.')
        return self


class KeySpec(Section):
    name: NameId = described("The key's name.", ...)
    match: Annotated[str | None, choice("name", "exact", "band", "interpolate")] = described("How a row is found.")
    unit: Text = described("The unit of the key's cells.")
    synonyms: Text = described("A key of the top-level `synonyms`.")


class FallbackSpec(Section):
    table: RequiredText = described("A table with the same keys.", ...)
    words: ByName[RequiredText] = described("This table's own word for each of that table's, in columns of text.", dict)


class TableSpec(ItemSpec):
    keys: Many[KeySpec] = described("What a row is found by.", ..., min_length=1, max_length=6)
    columns: dict[NameId, RequiredText] = described("Each column's unit, or number, text or flag.", ..., max_length=100)
    rows: Many[Any] = described("Keys and then columns, as a list or by name.", list, max_length=5000)
    otherwise: Many[
        Annotated[FallbackSpec, BeforeValidator(lambda raw: {"table": raw} if isinstance(raw, str) else raw)]
    ] = described("Tables that answer, in this order, where this one has no row or a blank cell.", list, max_length=30)


class RuleSpec(Cited):
    id: HyphenId = described("The rule's id.", ...)
    title: RequiredText = described("Its name in words.", ...)
    require: Text = described("What must hold.")
    when: Text = described("The condition under which the rule applies.")
    severity: Severity = described("An advisory rule warns and never changes the verdict.")
    reason: Text = described("Why the rule exists.")
    advice: Text = described("What to change if it fails.")
    manual: Flag = described("In place of `require`: open until the document attests it.")
    max_age: Days = described("Of a manual rule: how long an attestation holds.")
    answers: Many[RequiredText] = described("The ways to fail that it checks.", list)
    waivable: Flag = described("`no` forbids waivers.")
    utilisation: Flag = described("`no` where the ratio of the two sides says nothing of a reserve.")
    margin_of_safety: Flag = described("Shows the utilisation as a margin of safety: allowed over applied, less 1.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.require) == bool(self.manual):
            raise FieldFault((), 'a rule needs either "require" or "manual: yes". Give one.')
        if self.max_age and not self.manual:
            raise FieldFault(("max_age",), "only a manual rule has an attestation that can age. Remove this.")
        if self.cite is None:
            raise FieldFault((), 'a rule must cite its source. Add "cite: {source: …, clause: …}".')
        return self
