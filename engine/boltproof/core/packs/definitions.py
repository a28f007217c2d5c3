"""What a resolved pack is made of. Each definition remembers where it was written and whose names it uses."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from boltproof.core.expressions.syntax import ExpressionError, Node, Path, names
from boltproof.core.expressions.tables import Synonyms
from boltproof.core.packs.built_in import most_senior
from boltproof.core.packs.files import PackFiles, Place
from boltproof.core.packs.specs.guards import DemandSpec, ExcuseSpec, ModeSpec, RangeSpec, RefusalSpec
from boltproof.core.packs.specs.items import TableSpec
from boltproof.core.result import Citation, Departure, Severity, Standing
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import Scalar


@dataclass(frozen=True)
class Names:
    """The ids that each bare name could mean in one pack. `prefer` settles a tie in favour of one pack.

    `fields` are those of the pack's subject, which win where a section is named as a pack is.
    """

    pack: str
    ids: Mapping[str, Sequence[str]]
    prefer: str = ""
    fields: frozenset[Path] = frozenset()

    def find(self, path: Path) -> str | None:
        found = self.ids.get(path[-1], ()) if len(path) <= 2 and path not in self.fields else ()
        found = most_senior(found, "items") if len(path) == 1 else found
        pack = path[0].replace("_", "-") if len(path) == 2 else self.prefer
        if f"{pack}/{path[-1]}" in found:
            return f"{pack}/{path[-1]}"
        if len(path) == 1 and len(found) > 1:
            spelt = " or ".join(each.replace("-", "_").replace("/", ".") for each in found)
            raise ExpressionError(f'more than one parent defines "{path[0]}". Write {spelt}.')
        return found[0] if found and len(path) == 1 else None


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    node: Node
    place: Place
    names: Names
    variable: str = ""

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The ids of the parameters, values and tables that it names."""
        try:
            found = (self.names.find(path) for path in names(self.node) if path[0] not in ("case", self.variable))
            return tuple(dict.fromkeys(filter(None, found)))
        except ExpressionError as error:
            raise self.place.refusal(str(error)) from None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formula) and (self.text, self.reads) == (other.text, other.reads)

    def __hash__(self) -> int:
        return hash(self.text)


class Provenance(NamedTuple):
    citation: Citation | None = None
    standing: Standing | None = None
    reading: str = ""
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Definition:
    """`library` is the built-in library that it came from, and `changed_by` the packs that have changed it."""

    id: str
    title: str
    place: Place
    provenance: Provenance
    library: str = ""
    changed_by: tuple[str, ...] = ()

    @property
    def pack(self) -> str:
        return self.id.partition("/")[0]

    @property
    def name(self) -> str:
        return self.id.partition("/")[2]

    def formulas(self) -> Iterator[Formula]:
        return iter(())

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(read for formula in self.formulas() for read in formula.reads))


@dataclass(frozen=True, kw_only=True)
class ParameterDef(Definition):
    """`value` is None until some pack sets it."""

    symbol: str
    scalar: Scalar
    value: Any
    text: str
    tighter: str
    is_negotiable: bool
    least: float | None
    most: float | None


class Branch(NamedTuple):
    when: Formula | None
    formula: Formula
    provenance: Provenance
    assumption: str
    basis: str = ""


@dataclass(frozen=True, kw_only=True)
class ValueDef(Definition):
    """`each` is the variable and list of a value that is defined for each item."""

    symbol: str
    unit: str
    when: Formula | None
    stated: Path
    branches: tuple[Branch, ...]
    each: tuple[str, Path] | None
    released: str = ""
    unless_read: Path = ()

    def formulas(self) -> Iterator[Formula]:
        return filter(None, (self.when, *(part for branch in self.branches for part in branch[:2])))

    @property
    def text(self) -> str:
        return "; ".join(b.formula.text + (f" when {b.when.text}" if b.when else "") for b in self.branches)


class Row(NamedTuple):
    """`added_by` is the pack that added the row to an inherited table."""

    place: Place
    cells: Any
    added_by: str = ""


@dataclass(frozen=True, kw_only=True)
class TableDef(Definition):
    """`otherwise` names the tables that answer where this one cannot.

    `overrides` holds the packs whose added rows speak of a name that another table already knew.
    """

    spec: TableSpec
    rows: tuple[Row, ...]
    synonyms: Mapping[str, Synonyms]
    otherwise: tuple[Formula, ...] = ()
    overrides: frozenset[str] = frozenset()
    folded: dict[int, dict[str, str]] = field(init=False, default_factory=dict, compare=False)
    """The names under a key by their folded forms, once they have been asked for."""

    def formulas(self) -> Iterator[Formula]:
        return iter(self.otherwise)


@dataclass(frozen=True, kw_only=True)
class RuleDef(Definition):
    """A rule without `require` is manual. `disabled` holds the reason.

    `is_relaxed` says that it was mandatory, and that a descendant has loosened, changed or disabled it.
    """

    version: str
    require: Formula | None
    when: Formula | None
    severity: Severity
    reason: str
    advice: str
    waivable: bool
    has_utilisation: bool
    shows_margin: bool = False
    answers: tuple[str, ...] = ()
    max_age: float | None = None
    disabled: str = ""
    is_relaxed: bool = False

    def formulas(self) -> Iterator[Formula]:
        return filter(None, (self.when, self.require))

    @property
    def text(self) -> str:
        condition = f" when {self.when.text}" if self.when else ""
        return f"{self.require.text if self.require else 'attested by a person'}{condition} ({self.severity})"


class Condition(NamedTuple):
    """One part of a pack's scope."""

    pack: str
    formula: Formula
    text: str


class Guard(NamedTuple):
    """A range, refusal, demand, way to fail or excuse, with its condition."""

    pack: str
    spec: RangeSpec | RefusalSpec | DemandSpec | ModeSpec | ExcuseSpec
    formula: Formula | None
    place: Place


Item = ParameterDef | ValueDef | TableDef


@dataclass(frozen=True, eq=False)
class Lock:
    """`guarded` holds what the lock protects, as it stood in the pack that set the lock.

    `siblings` are the tables that could answer for a locked table's names in its place.
    """

    by: str
    target: Definition
    allow: str
    least: float | None
    most: float | None
    waivable: bool
    reason: str
    text: str
    guarded: Mapping[tuple[bool, str], Definition]
    siblings: frozenset[str]


class Subject(NamedTuple):
    """A kind of part: its names, which are several where packs are combined, and what its document states."""

    names: tuple[str, ...]
    inputs: dict[str, FieldInfo]
    case_inputs: dict[str, FieldInfo]


@dataclass(eq=False)
class Resolved:
    """A pack with everything that it inherits. `ancestors` holds each ancestor as it is resolved on its own.

    `moved_inputs` gives, by pack, the name under which a field stands because a company had its own name first.
    """

    files: PackFiles
    ancestors: dict[str, "Resolved"] = field(default_factory=dict)
    items: dict[str, Item] = field(default_factory=dict)
    rules: dict[str, RuleDef] = field(default_factory=dict)
    scope: list[Condition] = field(default_factory=list)
    guards: list[Guard] = field(default_factory=list)
    sources: dict[str, Citation] = field(default_factory=dict)
    inputs: dict[str, FieldInfo] = field(default_factory=dict)
    case_inputs: dict[str, FieldInfo] = field(default_factory=dict)
    subject: Subject | None = None
    moved_inputs: dict[str, dict[str, str]] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    shown: set[str] = field(default_factory=set)
    locks: list[Lock] = field(default_factory=list)
    departures: list[Departure] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.files.spec.id

    @property
    def line(self) -> list["Resolved"]:
        """The ancestors, each after its own, and then this pack."""
        return [*self.ancestors.values(), self]

    def current(self, definition: Definition) -> Definition:
        """What has become of a definition in this pack."""
        return self.rules[definition.id] if isinstance(definition, RuleDef) else self.items[definition.id]

    def rests_on(self, ids: Sequence[str]) -> set[str]:
        """These items and all that they read, however indirectly."""
        found, waiting = set(), list(ids)
        while waiting:
            if (identifier := waiting.pop()) not in found:
                found.add(identifier)
                waiting.extend(self.items[identifier].reads)
        return found
