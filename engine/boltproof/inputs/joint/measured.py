"""Reads the torques measured on each bolt from a CSV file."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from boltproof.common.errors import Fault, InputError
from boltproof.inputs.joint.assembly import Measurement
from boltproof.inputs.reading.columns import Columns, Other, read_columns
from boltproof.inputs.reading.fields import MAX_ITEMS, describe_model
from boltproof.inputs.reading.grid import CellFault, letters
from boltproof.inputs.reading.headings import Heading, Wanted, fits, is_unit, measured, name_and_unit
from boltproof.inputs.reading.words import is_paperwork, key, known, means, tokens
from boltproof.inputs.units.table import from_base

_FIGURE = re.compile(r"[-+−]?([0-9]+(?:[.,][0-9]+)?)(?:[.,][0-9]{1,3})? ?(\D*)")
_AS_RELEASED = {
    "bolt": ("bolt", "bolt no", "bolt number", "stud", "stud no", "position", "cıvata", "cıvata no", "schraube"),
    "torque": ("torque", "measured torque", "final torque", "actual torque", "tork", "drehmoment"),
}
"""The headers that release 0.1.0 knew. It passed over every other column."""


def read_measurements(content: bytes, name: str, as_released: bool = False) -> tuple[list[Measurement], str]:
    """In the file's order, with what a reader should know of the file. The rules judge whether they are complete."""
    fields = describe_model(Measurement).children
    wanted = [Wanted(each, info.scalar, _headers(each, as_released)) for each, info in fields.items() if info.scalar]
    table = read_columns(content, name, wanted, as_released)
    rows = table.rows
    if not 0 < len(rows) <= MAX_ITEMS:
        raise InputError([Fault(f"the record has {len(rows)} rows. Give it one a bolt, {MAX_ITEMS} at most.", name)])
    message = "this torque has no bolt number. Give it one, or remove the row."
    if faults := [Fault(message, name, number) for number, (bolt, _) in rows if bolt is None]:
        raise InputError(faults)
    notice = " ".join([table.notice, *_weigh_others(table, name)]).strip()
    return [Measurement.model_construct(bolt=bolt, torque=torque) for _, (bolt, torque) in rows], notice


def _headers(column: str, as_released: bool) -> tuple[frozenset[str], ...]:
    if as_released:
        return (frozenset(map(key, _AS_RELEASED[column])),)
    if column == "bolt":
        return known("bolt"), known("serial")
    return measured("torque") | known("measured"), known("torque")


def _weigh_others(table: Columns, name: str) -> Iterator[str]:
    """A column that is only called "Torque" may be the target. So no other may look like the measurement."""
    torque, file = table.headings[1], PurePath(name).name
    values = {value for _, (_, value) in table.rows if value is not None}
    for other in table.others:
        column = f'column {letters(other.position)} "{other.header}"'
        if _may_be_torques(other, torque, values):
            if torque.rank:
                message = (
                    f'this column or "{torque.header}" could hold the measured torques. '
                    'Name that one "measured torque", or put # before the header of the other.'
                )
                place = letters(other.position)
                raise InputError([CellFault(message, name, table.header_row, column=place, header=other.header)])
            yield f'{file}: the torques are those of "{torque.header}"; {column} is not read.'
        if rejected := [str(row) for row, text in other.cells.items() if means(text, "rejected")]:
            yield f"{file}: {column} marks rows as failed ({', '.join(rejected[:12])}). Only the torques are judged."


def _may_be_torques(other: Other, torque: Heading, values: set[float]) -> bool:
    """Bare numbers could be anything. They are suspect beside one value for every bolt, which is how a target looks."""
    figures = [found for text in other.cells.values() if (found := _FIGURE.fullmatch(text))]
    words, scalar, is_constant = set(tokens(other.header)), torque.wanted.scalar, len(values) == 1
    is_earlier = words & known("round") and (other.position < torque.position or not is_constant)
    if not figures or is_earlier or (words & known("not measured") and not words & known("measured")):
        return False
    if words & known("outcome"):
        return is_constant
    units = [unit for _, unit in name_and_unit(other.header, scalar)] + [figures[0][2]]
    if any(fits(unit, scalar) for unit in units):
        return True
    if (
        any(map(is_unit, units))
        or is_paperwork(other.header)
        or any(means(other.header, n) for n in ("bolt", "serial"))
    ):
        return False
    if words & (known("measured") | known("torque")):
        return True
    size = from_base(max(values, default=0), torque.unit or scalar.unit)
    return is_constant and any(size / 5 <= float(found[1].replace(",", ".")) <= size * 5 for found in figures)
