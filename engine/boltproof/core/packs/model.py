"""The outline of a pack file and of a library file. Formulas and quantities are still text here."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from boltproof.core.packs.specs.deliverables import DeliverablesSpec
from boltproof.core.packs.specs.guards import DemandSpec, ExcuseSpec, ModeSpec, RefusalSpec
from boltproof.core.packs.specs.inputs import CaseInputs, Inputs, SubjectSpec
from boltproof.core.packs.specs.items import (
    BranchSpec,
    CiteSpec,
    ParameterSpec,
    RuleSpec,
    SourceSpec,
    TableSpec,
    ValueSpec,
)
from boltproof.core.packs.specs.kinds import ByName, Days, HyphenId, Many, Severity, described
from boltproof.core.packs.specs.sharing import SharesSpec
from boltproof.inputs.reading.fields import FieldFault, Flag, RequiredText, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar

PACK_FORMAT = "boltproof-pack/1"
LIBRARY_FORMAT = "boltproof-library/1"


class ScopeSpec(Section):
    require: RequiredText = described("What must hold for the pack's methods to apply.", ...)
    text: RequiredText = described("The same in words.", ...)


class MisprintSpec(Section):
    where: RequiredText = described("The source and the place in it.", ...)
    printed: RequiredText = described("What it prints.", ...)
    right: RequiredText = described("What the pack uses, and why.", ...)


class CorrectionSpec(Section):
    version: RequiredText = described("The version that made the correction.", ...)
    wrong: RequiredText = described("What was wrong before it.", ...)
    touches: RequiredText = described("Which joints it touches.", ...)
    unsafe: Annotated[bool, Scalar("flag")] = described(
        "Whether the fault could pass a joint that should not pass.", ...
    )
    rules: Many[RequiredText] = described("The ids of the rules whose result it can change.", list)


class NamesSpec(Section):
    fields: Many[RequiredText] = described("The document's fields that hold such a name.", list)
    keys: Many[RequiredText] = described("The names of the tables' keys that take one.", list)
    aliases_in: Text = described("A table in whose rows the names between bars mean the same.")
    ignore: Many[RequiredText] = described(
        "Words that people add to a name, such as ASTM or Grade.", list, max_length=200
    )
    only_for: ByName[Many[RequiredText]] = described("Ignored words that fit only a row with this in its kind.", dict)
    implied: Text = described("A last word that people leave out of a name of two numbers, such as the UN of 1-8 UN.")


class LibrarySpec(Section):
    """Definitions that a pack takes in as its own."""

    format: Annotated[str, choice(LIBRARY_FORMAT)]
    title: Text = described("What the library holds.")
    description: Text = described("What it is for.")
    include: Many[RequiredText] = described("Built-in libraries, or library files beside this one.", list)
    subject: SubjectSpec | None = described("What its documents describe and state, if that is no bolted joint.")
    sources: ByName[SourceSpec] = described("Publications, by the key that citations use.", dict)
    synonyms: ByName[list[list[RequiredText]]] = described("Groups of names that mean the same.", dict)
    scope: Many[ScopeSpec] = described("Conditions outside which nothing is evaluated.", list, max_length=200)
    not_covered: Many[RequiredText] = described("Clauses that are left out.", list)
    notes: Many[RequiredText] = described("What a reader of the report must know.", list)
    misprints: Many[MisprintSpec] = described("Slips in the sources that are corrected.", list)
    corrections: Many[CorrectionSpec] = described("What earlier versions of the pack got wrong.", list, max_length=500)
    names: ByName[NamesSpec] = described("Kinds of name, by their key in `synonyms`.", dict, max_length=20)
    ranges: ByName[RequiredText] = described("By field, the range that every real joint keeps to.", dict)
    refusals: Many[RefusalSpec] = described("Stated values that cannot exist together.", list, max_length=200)
    demands: Many[DemandSpec] = described("Fields that a check must answer.", list, max_length=200)
    failure_modes: Many[ModeSpec] = described("Ways to fail that a check must answer.", list, max_length=50)
    cannot_matter: Many[ExcuseSpec] = described("Where a demand or a way to fail needs no check.", list, max_length=200)
    show: Many[RequiredText] = described("Library values to list even if no rule needs them.", list)
    deliverables: DeliverablesSpec | None = described("The values that hold what a passing joint releases.")
    roles: ByName[RequiredText] = described("By role, the value that diagrams and sheets take.", dict, max_length=300)
    parameters: Many[ParameterSpec] = described("Named limits and factors.", list)
    tables: Many[TableSpec] = described("Tables to look values up in.", list)
    values: Many[ValueSpec] = described("Named formulas.", list)
    rules: Many[RuleSpec] = described("What a sound joint must meet.", list)


class ParentSpec(Section):
    pack: RequiredText = described("A built-in pack, or a pack file.", ...)
    version: Text = described("The version that the parent must have.")
    digest: Text = described("The start of the SHA-256 that the resolved parent must have.")

    @property
    def digits(self) -> str:
        return (self.digest or "").lower().removeprefix("sha256:")

    def takes(self, digest: str) -> bool:
        return digest.startswith(self.digits)


class ChangeSpec(Section):
    reason: RequiredText = described("Why; the report prints it.", ...)


class SetSpec(ChangeSpec):
    value: RequiredText = described("The parameter's new value.", ...)


class ReplaceSpec(ChangeSpec):
    formula: Text = described("A value's new formula.")
    cases: Many[BranchSpec] = described("A value's new cases.", list, max_length=50)
    require: Text = described("A rule's new requirement.")
    when: Text = described("A rule's new condition.")
    severity: Severity = described("A rule's new severity.")
    cite: CiteSpec | None = described("Where the replacement comes from.")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(map(bool, (self.formula, self.cases, self.require or self.when or self.severity))) != 1:
            raise FieldFault(
                (), 'give "formula" or "cases" for a value, or "require", "when" or "severity" for a rule.'
            )
        return self


class RowsSpec(ChangeSpec):
    rows: Many[Any] = described("Rows to add, as lists or by name.", ..., min_length=1, max_length=5000)


class LockSpec(Section):
    allow: Annotated[str | None, choice("nothing", "tighten", "anything")] = described("What a child may change.")
    min: Text = described("The least value that a child may set.")
    max: Text = described("The greatest value that a child may set.")
    waivable: Flag = described("`no` forbids waivers of a rule.")
    reason: Text = described("Why; a refusal quotes it.")


class BrandingSpec(Section):
    company: Text = described("The company's name.")
    document_number: Text = described("The form's number in the company's system.")
    footer: Text = described("A line for the foot of each page.")
    logo: Text = described("A PNG or JPEG file in the pack's folder.")


class AttestingSpec(Section):
    max_age: Days = described("How long any attestation, or any check made elsewhere, holds.")
    elsewhere: Flag = described("`no` forbids a document to close a gap with `checked_elsewhere`.")


class SignOffSpec(Section):
    roles: Many[Annotated[str, choice("prepared", "checked", "approved")]] = described(
        "The roles that must sign a report, in this order. It cannot be approved before they have.", list
    )
    different_people: Flag = described("`yes` forbids one person to sign in two roles.")

    @model_validator(mode="after")
    def _can_be_met(self) -> Self:
        if len(set(self.roles)) < len(self.roles) or "approved" in self.roles[:-1]:
            raise FieldFault(("roles",), 'list each role once, in the order of signing, with "approved" last.')
        return self


class PackSpec(LibrarySpec):
    """A rule pack: sources, parameters, tables, values, rules and examples."""

    format: Annotated[str, choice(PACK_FORMAT)]
    id: HyphenId = described("The pack's id.", ...)
    version: RequiredText = described("The pack's version.", ...)
    title: RequiredText = described("The pack's name in words.", ...)
    edition: Text = described("The edition of the standard that it follows.")
    extends: Many[
        Annotated[ParentSpec, BeforeValidator(lambda raw: {"pack": raw} if isinstance(raw, str) else raw)]
    ] = described("The packs that this one builds on.", list, max_length=50)
    set: ByName[SetSpec] = described("New values for inherited parameters.", dict)
    disable: ByName[ChangeSpec] = described("Inherited rules to switch off.", dict)
    replace: ByName[ReplaceSpec] = described("New formulas for inherited values and rules.", dict)
    add_rows: ByName[RowsSpec] = described("Rows for inherited tables.", dict)
    lock: ByName[LockSpec] = described("Limits on what a child pack may change.", dict)
    inputs: Inputs = described("Fields, sections and lists under the document's `extra`.", dict)
    case_inputs: CaseInputs = described("Fields under each load case's `extra`.", dict, max_length=200)
    symbols: ByName[RequiredText] = described(
        "The pack's own symbols for values and parameters that it includes.", dict
    )
    shares: SharesSpec | None = described("What it hands to each bolt, if it shares the loads on a pattern.")
    attestations: AttestingSpec | None = described("Limits on what a person's word can settle. No child can lift them.")
    sign_off: SignOffSpec | None = described("Who must sign a report. A child can add to it, and cannot lift it.")
    report: BrandingSpec | None = described("The company's marks on the report.")
    translations: ByName[RequiredText] = described(
        "By language, a gettext catalogue (.po) of the pack's own texts, in the pack's folder.", dict, max_length=20
    )
    examples: Many[Any] = described("Joints with their expected results, which `packs test` runs.", list)

    def unpinned(self) -> Self:
        """The same pack, taking its parents in whatever version they come."""
        extends = [pin.model_copy(update={"version": None, "digest": None}) for pin in self.extends]
        return self.model_copy(update={"extends": extends})
