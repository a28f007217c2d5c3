"""One joint's line in the summary of a batch."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from boltproof.common.errors import Fault
from boltproof.core.evaluation.wrench import UNITS, band_of, setting_for
from boltproof.core.result import Deliverable, Setting, Verdict
from boltproof.inputs.reading.grid import place
from boltproof.output.text.deliverables import setting_text, shown

Outcome = Verdict | Literal["refused"]
OUTCOMES: tuple[Outcome, ...] = ("refused", "non-compliant", "incomplete", "compliant-with-waivers", "compliant")
"""The worst first."""


class Released(NamedTuple):
    """A result's deliverables as columns, empty where nothing is released. `torque_note` is why, or what limits it."""

    torque_nm: float | None = None
    tolerance_nm: float | None = None
    torque_lbf_ft: float | None = None
    tolerance_lbf_ft: float | None = None
    min_preload_kn: float | None = None
    max_preload_kn: float | None = None
    allowable_pressure_bar: float | None = None
    torque_note: str = ""

    @property
    def torques(self) -> list[str]:
        """In SI and in US units."""
        pairs = ((self.torque_nm, self.tolerance_nm), (self.torque_lbf_ft, self.tolerance_lbf_ft))
        return [setting_text(Setting(v, t or 0.0, unit)) for (v, t), unit in zip(pairs, UNITS, strict=True) if v]


def released_of(deliverables: Sequence[Deliverable]) -> Released:
    """A joint's torque comes first. A part has none."""
    if not deliverables:
        return Released()
    torque, *others = deliverables
    in_columns = (
        each if each.unit == unit else setting_for(band_of(each), unit)
        for each, unit in zip(torque.settings, UNITS, strict=False)
    )
    settings = [figure for each in in_columns for figure in (each.value, each.tolerance)] or (None,) * 4
    ends = {each.kind: shown(each, each.low, each.high, "SI")[:2] for each in others if each.high is not None}
    preload, pressure = (ends.get(kind, (None, None)) for kind in ("preload", "pressure"))
    return Released._make((*settings, *preload, pressure[1], torque.reason or " ".join(torque.remarks)))


class Entry(NamedTuple):
    """`number` counts the entries from 0. `rule`, `case` and `utilisation` are those of the governing check.

    `message` says why the joint was refused or is incomplete, or which waiver does not apply. `failed` and
    `not_evaluated` hold the ids of mandatory rules. `report` is the name of the joint's file in the reports folder.
    An entry for a whole file or sheet that was refused has no id and no row.
    """

    number: int
    id: str
    verdict: Outcome
    file: str
    sheet: str = ""
    row: int | None = None
    title: str = ""
    rule: str = ""
    case: str | None = None
    utilisation: float | None = None
    message: str = ""
    failed: tuple[str, ...] = ()
    not_evaluated: tuple[str, ...] = ()
    packs: tuple[str, ...] = ()
    faults: tuple[Fault, ...] = ()
    report: str = ""
    released: Released = Released()

    @property
    def place(self) -> str:
        return place(self.file, self.sheet, self.row)


def rounded(utilisation: float | None) -> float | None:
    """To four decimals, but never from over the limit down onto it."""
    if utilisation is None:
        return None
    return max(round(utilisation, 4), 1.0001) if utilisation > 1 + 1e-9 else round(utilisation, 4)


def gravity(entry: Entry) -> float:
    """Orders the entries of one verdict. A failure without a utilisation is as bad as can be."""
    if entry.utilisation is None:
        return math.inf if entry.verdict == "non-compliant" else -1.0
    return round(entry.utilisation, 7)
