"""The part of a result that every release must reproduce: its facts, without the engine's wording.

A field that is added here needs a default, because earlier reports lack it.
"""

import contextlib
import datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError

from boltproof.audit.verification.schema import Invalid, Schema
from boltproof.core.result import Severity, Status, Verdict


class Fact(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, allow_inf_nan=False, defer_build=True)


class TitleBlock(Fact):
    id: str
    digest: str
    title: str
    revision: str
    project: str
    equipment: str
    drawing: str
    prepared_by: str
    notes: str


class Claim(Fact):
    id: str
    version: str
    claimed: bool


class Departure(Fact):
    target: str
    kind: str
    direction: str
    reason: str
    by: str


class Pack(Fact):
    id: str
    version: str
    title: str
    digest: str
    verdict: Verdict
    not_covered: list[str]
    bases: list[Claim]
    departures: list[Departure]
    subjects: list[str] = []


class Waiver(Fact):
    rule: str
    case: str | None
    reason: str
    reference: str
    approved_by: str
    date: str
    expires: str
    state: str


class Case(Fact):
    name: str


class Check(Fact):
    key: str
    pack: str
    rule: str
    case: str | None
    title: str
    status: Status
    severity: Severity
    standing: str | None
    utilisation: float | None
    demand: float | None
    comparison: str
    limit: float | None
    unit: str


class Value(Fact):
    pack: str
    id: str
    case: str | None
    item: int | None
    value: float | str | bool | None
    unit: str


class Setting(Fact):
    value: float
    tolerance: float
    unit: str


class Deliverable(Fact):
    kind: str
    released: bool
    unit: str
    low: float | None
    high: float | None
    settings: list[Setting]


class Bolt(Fact):
    name: str
    status: Status
    utilisation: float | None


class Group(Fact):
    bolts: list[Bolt]
    bolt_count: int
    case_count: int


def _a_day(text: str) -> str:
    with contextlib.suppress(ValueError):
        if str(datetime.date.fromisoformat(text)) == text:
            return text
    raise ValueError("it must be a day, such as 2026-03-02")


class Record(Fact):
    format: Literal["boltproof-result/1"]
    engine: str
    date: Annotated[str, AfterValidator(_a_day)]
    joint: TitleBlock
    verdict: Verdict
    governing: str | None
    packs: list[Pack]
    cases: list[Case]
    waivers: list[Waiver]
    checks: list[Check]
    values: list[Value]
    parameters: list[Value]
    inputs: list[Value]
    notices: list[str]
    deliverables: list[Deliverable] | None = None
    group: Group | None = None

    @property
    def subjects(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for pack in self.packs for name in pack.subjects))

    @property
    def governing_check(self) -> Check | None:
        return next((check for check in self.checks if check.key == self.governing), None)


def read_record(result: bytes, schema: Schema) -> Record:
    """Raises Invalid. The schema takes any text for a date and lets fields be left out that every release writes."""
    schema.read(result)
    try:
        return Record.model_validate_json(result)
    except ValidationError as error:
        first = error.errors()[0]
        raise Invalid(first["loc"], first["msg"].removeprefix("Value error, ")) from None
