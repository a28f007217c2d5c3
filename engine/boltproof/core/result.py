"""The one immutable result. Terminal, JSON, workbook, web page and PDF only render it."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, get_args

from boltproof.core.reasons import NO_TORQUE

FORMAT = "boltproof-result/1"

Status = Literal["pass", "fail", "warning", "waived", "not-applicable", "disabled", "not-evaluated"]
Verdict = Literal["compliant", "compliant-with-waivers", "non-compliant", "incomplete"]
Severity = Literal["mandatory", "advisory"]
Standing = Literal["reproduced", "printed", "confirmed", "unconfirmed"]
Origin = Literal["stated", "default", "table", "calculated", "parameter"]
Direction = Literal["tighter", "looser", "changed", "unchanged", "disabled", "added"]
WaiverState = Literal["applied", "unused", "expired", "not-yet-valid", "forbidden", "not-evaluated"]
Kind = Literal["torque", "preload", "pressure"]
Basis = Literal["stated", "recommended", "from-preload", "calculated"]
Datum = float | str | bool | None

DELIVERED_IN: Mapping[Kind, str] = {"torque": "N*m", "preload": "N", "pressure": "MPa"}
STATUSES: tuple[Status, ...] = get_args(Status)
STATUSES_FROM_THE_BEST: tuple[Status, ...] = (
    *("disabled", "not-applicable", "pass", "warning", "waived", "not-evaluated", "fail"),
)
EXIT_STATUS: Mapping[Verdict, int] = {"compliant": 0, "compliant-with-waivers": 0, "non-compliant": 1, "incomplete": 3}


@dataclass(frozen=True)
class Citation:
    """A publication, and the place in it."""

    title: str
    clause: str = ""
    edition: str = ""
    author: str = ""
    short: str = ""
    note: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.short or self.title, self.clause)))


@dataclass(frozen=True)
class Term:
    """A node of an evaluated formula, with only the branches that were taken.

    Leaves: `constant` (value, unit; text is `π` for pi) and `ref` (text is the key of a value, parameter or input).
    Operators: `+ - * / ^ neg < <= > >= == != in and or not`; `in` has the subject first, then the choices.
    A comparison holds its answer in value, and each side of an ordering holds its own value and unit.
    `call`: text is the function. `given`, `listed`: value is the answer, text is the field or the table asked about.
    `lookup`: text is the table's title, args are the keys, value and unit are what was found.
    `each`: text is `sum`, `min`, `max`, `count`, `any`, `all`, `first` or `last`; args are its terms.
    `unknown`: text is the cause.
    """

    op: str
    args: tuple["Term", ...] = ()
    text: str = ""
    value: Datum = None
    unit: str = ""


@dataclass(frozen=True)
class Value:
    """A calculated value, a parameter or an input. `key` is unique in the result, and is what `inputs` refer to.

    `value` is None where it is unknown, and `cause` then says why. `item` counts a part or section from 1.
    `symbol` marks a subscript with `_`. `display_unit` is the unit in which the pack or field prefers it shown.
    `to_confirm` marks a default that is usual practice and not on the safe side, so the signer must confirm it.
    `role` is what diagrams and sheets find it by, whatever its pack calls it.
    """

    key: str
    id: str
    title: str
    value: Datum
    unit: str
    origin: Origin
    pack: str = ""
    case: str | None = None
    item: int | None = None
    symbol: str = ""
    display_unit: str = ""
    formula: str = ""
    working: Term | None = None
    conditions: tuple[Term, ...] = ()
    inputs: tuple[str, ...] = ()
    table: str = ""
    citation: Citation | None = None
    standing: Standing | None = None
    assumption: str = ""
    reading: str = ""
    note: str = ""
    cause: str = ""
    as_typed: str = ""
    line: int | None = None
    to_confirm: bool = False
    role: str = ""


@dataclass(frozen=True)
class Check:
    """One rule in one load case. `pack` is the chosen pack that brought it in; `rule` names the one that defined it.

    `demand` and `limit` are the left and right sides of the governing `comparison`, and `margin` is the distance
    between them, negative on a failure. `unconfirmed` holds the keys of the unconfirmed values that it rests on.
    `gap` is the stated field or way to fail that no rule answered. `attestation` then says who checked it elsewhere.
    `by_construction` marks a pass that is on its limit because the pack chose the figure from that limit.
    `shows_margin` asks for the utilisation to be printed as a margin of safety, which is its inverse less 1.
    `bolt` names the bolt of a group on which the check is worst. Only the governing bolt's checks have a working.
    """

    key: str
    rule: str
    case: str | None
    status: Status
    utilisation: float | None
    title: str
    severity: Severity
    pack: str
    version: str
    citation: Citation | None = None
    standing: Standing | None = None
    demand: float | None = None
    comparison: str = ""
    limit: float | None = None
    margin: float | None = None
    unit: str = ""
    display_unit: str = ""
    formula: str = ""
    working: Term | None = None
    conditions: tuple[Term, ...] = ()
    inputs: tuple[str, ...] = ()
    reason: str = ""
    advice: str = ""
    reading: str = ""
    cause: str = ""
    missing: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    manual: bool = False
    attestation: str = ""
    gap: str = ""
    by_construction: bool = False
    bolt: str = ""
    shows_margin: bool = False

    @property
    def is_checked_elsewhere(self) -> bool:
        return bool(self.gap and self.attestation)


@dataclass(frozen=True)
class Departure:
    """One way in which a pack differs from a pack that it extends. `base` and `new` are as the packs write them."""

    target: str
    title: str
    kind: Literal["set", "disable", "replace", "add-rows"]
    direction: Direction
    base: str
    new: str
    reason: str
    by: str


@dataclass(frozen=True)
class Base:
    """A pack that a chosen pack extends. `claimed` is false once anything in it is relaxed, changed or disabled."""

    id: str
    version: str
    title: str
    claimed: bool


@dataclass(frozen=True)
class Branding:
    company: str = ""
    document_number: str = ""
    footer: str = ""


@dataclass(frozen=True)
class PackSummary:
    """A chosen pack, with its own verdict and the SHA-256 of its resolved form. A bolted joint's has no `subjects`."""

    id: str
    version: str
    title: str
    digest: str
    verdict: Verdict
    edition: str = ""
    description: str = ""
    scope: tuple[str, ...] = ()
    not_covered: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    sources: tuple[Citation, ...] = ()
    bases: tuple[Base, ...] = ()
    departures: tuple[Departure, ...] = ()
    branding: Branding | None = None
    subjects: tuple[str, ...] = ()


@dataclass(frozen=True)
class WaiverRecord:
    rule: str
    case: str | None
    reason: str
    reference: str
    approved_by: str
    date: str
    expires: str
    state: WaiverState


@dataclass(frozen=True)
class CaseSummary:
    """A load case, and the kinds of load that it does not state."""

    name: str
    not_considered: tuple[str, ...]


@dataclass(frozen=True)
class JointSummary:
    """The title block. `digest` is the SHA-256 of the document's bytes."""

    id: str
    digest: str
    title: str = ""
    revision: str = ""
    project: str = ""
    equipment: str = ""
    drawing: str = ""
    prepared_by: str = ""
    notes: str = ""


@dataclass(frozen=True)
class Setting:
    """What a wrench is set to, and by how much it may miss that either way. Both are rounded, in `unit`."""

    value: float
    tolerance: float
    unit: str


@dataclass(frozen=True)
class Figure:
    """What the document or one pack gives for a deliverable, unrounded. `keys` are the values that hold it."""

    low: float | None
    high: float
    basis: Basis
    pack: str = ""
    case: str | None = None
    keys: tuple[str, ...] = ()


@dataclass(frozen=True)
class Deliverable:
    """A figure to work to. Unless it is `released` it has only a `reason`, and `figures` that are not for use.

    `low` and `high` are what was checked, in `unit`. A torque's `settings`, in SI and then in US units, lie within
    them with their tolerance. `reason` and `remarks` are sentences of `core.reasons`.
    """

    kind: Kind
    released: bool
    unit: str
    low: float | None = None
    high: float | None = None
    settings: tuple[Setting, ...] = ()
    reason: str = ""
    remarks: tuple[str, ...] = ()
    figures: tuple[Figure, ...] = ()

    def setting(self, units: Literal["SI", "US"] = "SI") -> Setting | None:
        return self.settings[units == "US"] if self.settings else None


@dataclass(frozen=True)
class GroupBolt:
    """One bolt of a group, with its worst check. A check that passes alike on all bolts is left aside there.

    `x` and `y` are in mm. The loads, in N, are its greatest in `load_case`, with tension positive; None is unknown.
    `direction` is that of the transverse load, in degrees from x towards y, where it has one.
    """

    name: str
    x: float | None = None
    y: float | None = None
    status: Status = "not-evaluated"
    utilisation: float | None = None
    rule: str = ""
    case: str | None = None
    load_case: str | None = None
    axial: float | None = None
    transverse: float | None = None
    direction: float | None = None


@dataclass(frozen=True)
class Point:
    """In mm. x and y lie in the interface, and z is the height above it."""

    x: float
    y: float
    z: float = 0.0


@dataclass(frozen=True)
class LoadPoint:
    """Where the force of a case acts."""

    case: str
    at: Point


@dataclass(frozen=True)
class Group:
    """Many bolts, each judged with its own loads. `bolts` has one row for each, the worst first.

    `governing` names the bolt whose values and working the result holds. A pattern's rows all give the loads of
    `case`, which is where that bolt is worst. `tilting_edge` is two points on the edge, if one is used.
    """

    source: Literal["pattern", "table"]
    bolts: tuple[GroupBolt, ...]
    governing: str
    bolt_count: int
    case_count: int
    case: str | None = None
    centroid: Point | None = None
    load_points: tuple[LoadPoint, ...] = ()
    tilting_edge: tuple[Point, ...] = ()


@dataclass(frozen=True)
class EveryRow:
    """How each row of a table of forces came out. `cases` has the worst bolt of each case, in the order of the cases.

    The mappings give, by bolt and in that order, the worst of the checks that are made case by case.
    """

    cases: tuple[GroupBolt, ...]
    statuses: Mapping[str, Sequence[Status]]
    utilisations: Mapping[str, Sequence[float | None]]


@dataclass(frozen=True)
class Evidence:
    """What a result was calculated from, for a report to attach, and what is too long for it. `logo` is a data URI."""

    document_name: str
    document: bytes
    packs: Mapping[str, bytes]
    files: Mapping[str, bytes]
    logo: str = ""
    every_row: EveryRow | None = None


@dataclass(frozen=True)
class Result:
    """A joint's verdict, with every check and everything that each rests on.

    `date` is the day as of which waivers were judged. `governing` is the key of the check that decides the verdict.
    `inputs` holds what the document states, and `unused_inputs` the keys of those on which no check rests.
    `deliverables` holds the torque, and the preload and the allowable pressure where a pack gives them.
    With a `group`, each check is the worst over its bolts, and the values are those of its governing bolt.
    """

    format: Literal["boltproof-result/1"]
    engine: str
    date: str
    joint: JointSummary
    verdict: Verdict
    governing: str | None
    packs: tuple[PackSummary, ...]
    cases: tuple[CaseSummary, ...]
    checks: tuple[Check, ...]
    values: tuple[Value, ...]
    parameters: tuple[Value, ...]
    inputs: tuple[Value, ...]
    unused_inputs: tuple[str, ...] = ()
    waivers: tuple[WaiverRecord, ...] = ()
    notices: tuple[str, ...] = ()
    evidence: Evidence | None = field(default=None, compare=False, repr=False)
    deliverables: tuple[Deliverable, ...] = ()
    group: Group | None = None

    @cached_property
    def by_key(self) -> Mapping[str, Value]:
        """Every value, parameter and input."""
        return {value.key: value for value in (*self.values, *self.parameters, *self.inputs)}

    @property
    def subjects(self) -> tuple[str, ...]:
        """The kinds of part that were checked, or none if it was a bolted joint."""
        return tuple(dict.fromkeys(name for pack in self.packs for name in pack.subjects))

    @property
    def torque(self) -> Deliverable:
        found = (each for each in self.deliverables if each.kind == "torque")
        return next(found, Deliverable("torque", False, DELIVERED_IN["torque"], reason=NO_TORQUE))

    @property
    def governing_check(self) -> Check | None:
        return next((check for check in self.checks if check.key == self.governing), None)

    @cached_property
    def digest(self) -> str:
        """The SHA-256 of `to_json()` in UTF-8."""
        return hashlib.sha256(self.to_json().encode()).hexdigest()

    def to_json(self) -> str:
        return self._json

    @cached_property
    def _json(self) -> str:
        return json.dumps(self, default=_fields, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def _fields(record: Any) -> dict[str, Any]:
    """A record's fields, less the empty ones of a term, which would double the size of a result."""
    found = {name: getattr(record, name) for name in record.__dataclass_fields__ if name != "evidence"}
    if isinstance(record, Term):
        return {name: value for name, value in found.items() if value is not None and (value or name == "value")}
    return found
