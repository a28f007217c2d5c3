"""A table of forces as working loads: one axial and one transverse load for each bolt in each case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from boltproof.common.errors import Fault, InputError
from boltproof.common.garbage import without_collection
from boltproof.inputs.forces.numbers import Numbers
from boltproof.inputs.forces.rows import MOST_FAULTS, Rows
from boltproof.inputs.joint.bolt_forces import BoltForces
from boltproof.inputs.units.display import format_quantity
from boltproof.inputs.units.table import from_base

MOST_CASES, _FEW_ROWS = 5000, 200


@dataclass(frozen=True, eq=False)
class ForceTable:
    """Each array has a line for each bolt and a column for each case. Loads are in newtons, with tension positive.

    `loads` go by the fields of a load case. The size of a transverse load is negative where it points against the
    same bolt's greatest, so that a reversal shows. Its parts keep their names, with z in place of an axis
    x or y. `rows` holds the numbers of the file's rows.
    """

    file: str
    bolts: tuple[str, ...]
    cases: tuple[str, ...]
    loads: dict[str, Numbers]
    rows: NDArray[np.int64]
    notices: tuple[str, ...]

    @property
    def is_small(self) -> bool:
        """Whether judging its bolts one by one is quicker than judging them all at once."""
        return self.rows.size <= _FEW_ROWS

    def in_order(self, cases: Sequence[str]) -> "ForceTable":
        positions = {name: n for n, name in enumerate(self.cases)}
        order = [positions[name] for name in cases]
        loads = {name: each[:, order] for name, each in self.loads.items()}
        return replace(self, cases=tuple(cases), loads=loads, rows=self.rows[:, order])


@lru_cache(maxsize=1)  # a report and its verifying each read the document more than once
def read_forces(content: bytes, name: str, stated: BoltForces) -> ForceTable:
    """Raises InputError with the faults in the file."""
    rows = Rows()
    with without_collection():
        rows.read(content, name, stated)
    bolts, cases = tuple(rows.names["bolt"]), tuple(rows.names["case"])
    if len(cases) > MOST_CASES:
        message = f"the table has {len(cases)} load cases, and the limit is {MOST_CASES}. Check the column of cases."
        raise InputError([Fault(message, name)])
    places = np.array(rows.keys["bolt"]) * len(cases) + np.array(rows.keys["case"])
    order = np.argsort(places, kind="stable")
    if not np.array_equal(places[order], np.arange(len(places))) or len(places) != len(bolts) * len(cases):
        raise InputError(islice(_not_one_each(rows, bolts, cases), MOST_FAULTS))
    grid = order.reshape(len(bolts), len(cases))
    columns = {column: numbers[grid] for column, numbers in rows.columns.items()}
    first, second = ("z" if each == stated.axis else each for each in "xy")
    axial = columns[f"f{stated.axis}"] * (1 if stated.tension == "positive" else -1) + 0.0
    axial = np.where(axial > 0, axial * (stated.prying_factor or 1.0), axial)
    bending, torsion = _size(columns[f"m{first}"], columns[f"m{second}"]), np.abs(columns[f"m{stated.axis}"])
    for kind, moments in (("bending moments", bending), ("moments about the bolts' axes", torsion)):
        bolt, case = divmod(int(moments.argmax()), len(cases))
        if most := float(moments[bolt, case]):
            unit = stated.moment_unit or ""
            rows.notices.append(
                f"{PurePath(name).name} holds {kind} of up to {format_quantity(from_base(most, unit), unit)} "
                f'(bolt "{bolts[bolt]}", case "{cases[case]}"). No pack reads them, so the verdict does not cover them.'
            )
    x, y = columns[f"f{first}"], columns[f"f{second}"]
    loads = {"axial_per_bolt": axial, "transverse_per_bolt": _signed(x, y), "transverse_x": x, "transverse_y": y}
    return ForceTable(name, bolts, cases, loads, rows.numbers()[grid], tuple(dict.fromkeys(rows.notices)))


def _size(first: Numbers, second: Numbers) -> Numbers:
    """Not `hypot`, whose last digit differs between machines."""
    return np.sqrt(first * first + second * second)


def _signed(first: Numbers, second: Numbers) -> Numbers:
    size = _size(first, second)
    greatest = size.argmax(axis=1, keepdims=True)
    along = first * np.take_along_axis(first, greatest, 1) + second * np.take_along_axis(second, greatest, 1)
    return np.where(along < 0, -size, size)


def _not_one_each(rows: Rows, bolts: tuple[str, ...], cases: tuple[str, ...]) -> Iterator[Fault]:
    seen: list[dict[int, int]] = [{} for _ in bolts]
    for index, (bolt, case) in enumerate(zip(rows.keys["bolt"], rows.keys["case"], strict=True)):
        if (earlier := seen[bolt].setdefault(case, index)) != index:
            (header, number), (other, first) = rows.place(index), rows.place(earlier)
            where = f"row {first}" + f' of "{other.sheet}"' * (other is not header)
            message = f'bolt "{bolts[bolt]}" has forces for case "{cases[case]}" in {where} too.'
            yield header.fault(f"{message} Keep one row, or give each its own case.", number)
    for name, own in zip(bolts, seen, strict=True):
        if lacking := len(cases) - len(own):
            header, number = rows.place(min(own.values()))
            absent = next(each for n, each in enumerate(cases) if n not in own)
            more = f" and {lacking - 1} more" * (lacking > 1)
            mend = "Give every bolt a row for every case, with zeros if it has no load, and check the names' spelling."
            yield header.fault(f'bolt "{name}" has no row for case "{absent}"{more}. {mend}', number)
