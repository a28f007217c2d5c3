"""What the design help answers. The terminal, JSON, the report and the web page only render it."""

import json
from dataclasses import dataclass, field
from typing import Any, Literal

from boltproof.common.errors import BoltproofError
from boltproof.core.result import Verdict

WindowState = Literal["found", "conflict", "blocked", "open", "no-torque"]
Kind = Literal["torque", "size", "design", "requirement"]


@dataclass(frozen=True)
class TorqueRange:
    """In N*m, rounded inwards. An end names the check that stops holding beyond it, or is 0 or None and names none."""

    low: float
    high: float | None
    low_rule: str
    high_rule: str


@dataclass(frozen=True)
class Limit:
    """A rule that does not hold at every torque, and the torques at which it does, in all load cases."""

    rule: str
    title: str
    ranges: tuple[TorqueRange, ...]


@dataclass(frozen=True)
class Window:
    """The torques at which every mandatory rule holds. `setting` ± `tolerance` is in N*m, and passes as a range.

    `found`: `ranges` holds them. `conflict`: `rules` has one that needs more torque and one that needs less.
    `blocked`: `rules` fail at every torque; `ranges` then holds the torques that all the other rules allow.
    `open`: the same, where `rules` cannot be evaluated. `no-torque`: no torque is judged.
    """

    state: WindowState
    summary: str
    ranges: tuple[TorqueRange, ...] = ()
    setting: float | None = None
    tolerance: float | None = None
    rules: tuple[str, ...] = ()
    limits: tuple[Limit, ...] = ()


@dataclass(frozen=True)
class Change:
    """One field by its dotted path, as it is typed before and after. None means that it is not stated."""

    path: str
    old: str | None
    new: str | None
    reason: str = ""


@dataclass(frozen=True)
class Suggestion:
    """A changed document. `verdict` and `remaining`, the checks that still do not hold, were judged from its bytes.

    A `requirement` changes what is asked or assumed of the joint, such as a load or an allowable, and not the joint.
    """

    key: str
    kind: Kind
    title: str
    changes: tuple[Change, ...]
    verdict: Verdict
    remaining: tuple[str, ...]
    window: Window | None
    notes: tuple[str, ...]
    document: bytes = field(repr=False)


@dataclass(frozen=True)
class Lever:
    """An input that moves a failing check. `effect` is the percentage by which 1 % more of it raises the utilisation.

    `passes_at` is the nearest round value at which that check passes, and `suggestion` the key of that document.
    """

    rule: str
    case: str | None
    path: str
    title: str
    current: str | None
    passes_at: str | None
    effect: float | None
    kind: Kind
    suggestion: str | None = None


@dataclass(frozen=True)
class FirstSize:
    """Unchecked sizes from the load alone: by the handbook's table, for a load off and on the axis, and by area."""

    by_table: str | None
    concentric: str | None
    by_area: str | None
    summary: str


@dataclass(frozen=True)
class Design:
    """What would pass. `verdict` is that of the document as it stands, and `suggestions` are in order of merit."""

    format: Literal["boltproof-design/1"]
    joint: str
    verdict: Verdict
    window: Window
    first_size: FirstSize | None
    suggestions: tuple[Suggestion, ...]
    levers: tuple[Lever, ...]
    notes: tuple[str, ...]
    subjects: tuple[str, ...] = ()
    """The kinds of part, or none for a bolted joint. A part has no window, and its `summary` is empty."""

    @property
    def noun(self) -> str:
        return "part" if self.subjects else "joint"

    def suggestion(self, key: str) -> Suggestion:
        for each in self.suggestions:
            if each.key == key:
                return each
        count = len(self.suggestions)
        known = f"Choose from 1 to {count}." if count else f"None was found for this {self.noun}."
        raise BoltproofError(f'There is no suggestion "{key}". {known}')

    def to_json(self) -> str:
        """Everything but the suggested documents themselves."""
        return json.dumps(self, default=_fields, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def _fields(record: Any) -> dict[str, Any]:
    return {name: getattr(record, name) for name in record.__dataclass_fields__ if name != "document"}
