"""A torque chart: what one pack recommends for each size and grade, at given friction."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from boltproof.assist.constants import constants
from boltproof.assist.design.figures import typed
from boltproof.assist.design.resize import BOUND_TO_THE_GRADE, BOUND_TO_THE_SIZE
from boltproof.assist.design.trial import PRELOADS, TORQUE, bolted, copy_tree, field_at
from boltproof.common.errors import BoltproofError, InputError
from boltproof.common.names import fold
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.plan import without_range_end
from boltproof.core.result import Result
from boltproof.inputs.joint.document import Document, joint_from_data
from boltproof.inputs.joint.model import FORMAT
from boltproof.inputs.reading.edit import set_field

MAX_CELLS = 1000
_FRICTIONS = ("tightening.thread_friction", "tightening.head_friction")
_NUT_FACTOR, _FRICTION_DIAMETER = "tightening.nut_factor", "tightening.friction_diameter"
_TORQUES = ("nominal_torque", "target_torque", "min_torque", "max_torque")
_HANDBOOK_NOTE = (
    "As in table 28 of Cıvatalar, a hexagon head's friction diameter is the mean of its flats and the hole. "
    "The pack's own, from the bearing face, is a little smaller, so a joint that is to take the highest torque of this "
    "chart must state that diameter as tightening.friction_diameter."
)


class Cell(NamedTuple):
    """Torques in N*m and the highest preload in N, where the pack gives them. `cause` says why it gives none."""

    setting: float | None = None
    low: float | None = None
    high: float | None = None
    preload: float | None = None
    cause: str = ""


class Row(NamedTuple):
    """`cells` follow the chart's grades. `friction_diameter` is in mm."""

    thread: str
    friction: str
    friction_diameter: float | None
    cells: tuple[Cell, ...]


class Studs(NamedTuple):
    flange: str
    number: int


@dataclass(frozen=True)
class Chart:
    """`basis` holds the fields that every cell shares, and `sample` the whole result of one cell.

    A chart of standard flanges has `studs` for each of its rows.
    """

    pack: Pack
    friction_name: str
    grades: tuple[str, ...]
    rows: tuple[Row, ...]
    basis: dict[str, Any]
    notes: tuple[str, ...]
    sample: Result
    studs: tuple[Studs, ...] = ()


def torque_chart(
    pack: Pack,
    *,
    sizes: Sequence[str] = (),
    grades: Sequence[str] = (),
    frictions: Sequence[str] = (),
    template: Document | None = None,
    as_in_handbook: bool = True,
) -> Chart:
    """Judges one joint for each cell. A cell in which a mandatory rule fails is left empty.

    `frictions` are nut factors for a pack whose torque rests on no friction. `template` gives the rest of the joint.
    """
    if not any(item.name in _TORQUES for item in pack.resolved.items.values()):
        raise BoltproofError(f"{pack.id} recommends no torque, so it has no chart. Choose another pack.")
    own_grade = bolt.grade if template and (bolt := bolted(template).bolt) else None
    grades = grades or ([own_grade] if own_grade else [])
    basis, notes = template_basis(template, is_own_grade={fold(grade) for grade in grades} == {fold(own_grade or "")})
    plan = pack.program.plan
    torques = (step for step in plan.values.values() if step.definition.name in _TORQUES)
    reads = set(map(without_range_end, plan.inputs_read(torques)))
    paths = _FRICTIONS if _FRICTIONS[0] in reads or _NUT_FACTOR not in reads else (_NUT_FACTOR,)
    usual = constants("torque-chart").lists("chart_contents")
    if not frictions and not any(field_at(basis, path) for path in (*_FRICTIONS, _NUT_FACTOR)):
        if paths != _FRICTIONS:
            raise BoltproofError(f"{pack.id} works from a nut factor. Give one with --friction.")
        frictions = [typed(constants("torque-chart").parameter("chart_friction"))]
    are_chosen = bool(grades)
    sizes, grades = sizes or usual["sizes"], grades or usual["grades"]
    if len(sizes) * len(grades) * max(len(frictions), 1) > MAX_CELLS:
        raise BoltproofError(f"The chart would have more than the limit of {MAX_CELLS} cells. Split it.")
    own = pack.resolved.items.get("machine-joint/friction_diameter")
    by_flats = as_in_handbook and own is not None and not own.changed_by and field_at(basis, "bolt.head") == "hex"
    rows, results = [], []
    for thread in sizes:
        for friction in frictions or [""]:
            fields = {"bolt.thread": thread} | dict.fromkeys(paths if friction else (), friction)
            if by_flats:
                diameter = (
                    constants("torque-chart")
                    .values(bolted(joint_with(basis, fields)))[0]
                    .get("chart_friction_diameter")
                )
                fields |= {_FRICTION_DIAMETER: typed(diameter, "mm")} if diameter else {}
            joints = [joint_with(basis, fields | {"bolt.grade": grade}) for grade in grades]
            row = [build_result(judge(joint, [pack], datetime.date.today())) for joint in joints]
            diameter = next(filter(None, (number_in(result, "friction_diameter") for result in row)), None)
            rows.append(Row(thread, friction, diameter, tuple(map(_cell, row))))
            results += row
    cells = [cell for row in rows for cell in row.cells]
    if all(cell.cause for cell in cells):
        mend = "" if template else " If it needs more of the joint, give that with --template."
        raise BoltproofError(f"{pack.id} gives no torque for any cell of this chart. {cells[0].cause}{mend}")
    sample = next(result for result, cell in zip(results, cells, strict=True) if not cell.cause)
    for path in (*paths, *([_NUT_FACTOR] if paths == _FRICTIONS else [])) if frictions else ():
        _remove(basis, path)
    shown = [n for n in range(len(grades)) if are_chosen or not all(row.cells[n].cause for row in rows)]
    rows = [row._replace(cells=tuple(row.cells[n] for n in shown)) for row in rows]
    grades = [grades[n] for n in shown]
    name = "friction" if paths == _FRICTIONS else "nut factor"
    return Chart(pack, name, tuple(grades), tuple(rows), basis, (*notes, *[_HANDBOOK_NOTE] * by_flats), sample)


def template_basis(template: Document | None, *, is_own_grade: bool) -> tuple[dict[str, Any], list[str]]:
    """The template without what belongs to one bolt, since a torque that is stated would be every cell's."""
    tree = copy_tree(template.source.tree) if template else {"format": FORMAT, "id": "chart"}
    for path in ("waivers", "assembly", "bolt.thread", "bolt.grade"):
        _remove(tree, path)
    loads = [f"loads.{n + 1}" for n in range(len(tree.get("loads") or ()))]
    parts = [f"clamp.parts.{n + 1}" for n in range(len(field_at(tree, "clamp.parts") or ()))]
    bound = [TORQUE, *PRELOADS, "bolt.length", "bolt.sections", "tapped.engagement"]
    for pattern in BOUND_TO_THE_SIZE if is_own_grade else BOUND_TO_THE_SIZE + BOUND_TO_THE_GRADE:
        above, star, below = pattern.partition(".*")
        bound += [item + below for item in (*loads, *parts) if item.startswith(above)] if star else [pattern]
    removed = [path for path in bound if _remove(tree, path)]
    for path, usual in (("bolt.head", "hex"), ("tightening.method", "torque-wrench")):
        if not field_at(tree, path):
            set_field(tree, path, usual)
    return tree, [f"Left out of the template, as they belong to one bolt: {', '.join(removed)}."] if removed else []


def _remove(tree: dict[str, Any], path: str) -> bool:
    if is_there := field_at(tree, path) is not None:
        set_field(tree, path, None)
    return is_there


def joint_with(basis: dict[str, Any], fields: dict[str, str]) -> Document:
    tree = copy_tree(basis)
    if _FRICTIONS[0] in fields:
        _remove(tree, _NUT_FACTOR)
    for path, text in fields.items():
        set_field(tree, path, text)
    try:
        return joint_from_data(tree)
    except InputError as error:
        raise BoltproofError(f"{error.faults[0].field}: {error.faults[0].message}") from None


def number_in(result: Result, name: str) -> float | None:
    """Of a value that differs between load cases, there is no one figure."""
    found = {value.value for value in result.values if value.id.endswith(f"/{name}")}
    value = found.pop() if len(found) == 1 else None
    return value if isinstance(value, float) else None


def _cell(result: Result) -> Cell:
    if failed := next((check for check in result.checks if check.status == "fail"), None):
        return Cell(cause=f"{failed.rule} fails: {failed.title}.")
    nominal, target, low, high = (number_in(result, name) for name in _TORQUES)
    if nominal or target or high:
        return Cell(nominal or target, low, high, number_in(result, "max_preload"))
    causes = (value.cause for value in result.values if value.id.rpartition("/")[2] in _TORQUES)
    return Cell(cause=next(filter(None, (*causes, *(c.cause for c in result.checks))), "The pack gives no one torque."))
