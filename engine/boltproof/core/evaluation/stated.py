"""Lists what a document states, each value beside the text and line that it came from."""

from collections.abc import Iterator
from typing import Any

from boltproof.core.evaluation.judge import Judgement
from boltproof.core.reasons import FROM_OTHER_FIELDS
from boltproof.core.result import CaseSummary, Value
from boltproof.inputs.joint.loads import LOAD_KINDS
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import Part
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.tree import Location, dotted, scalars
from boltproof.inputs.units.quantity import Span
from boltproof.inputs.units.table import from_base, result_unit

_IMPLIED = ("bolt.count", "clamp.bolt_circle", "pattern.bolts.", "loads.transverse_per_bolt")
"""What reading a document fills in from its other fields."""


def stated_inputs(judgement: Judgement) -> Iterator[tuple[Value, str]]:
    """Each input, with its path in the form of `Pack.reads`."""
    document = judgement.document
    typed, cases = dict(scalars(document.source.tree)), document.joint.case_names
    for location, info, found in _fields(judgement):
        unit = info.scalar.unit if info.scalar else ""
        position = next((step for step in location if isinstance(step, int)), None)
        in_case = location[0] == "loads" and position is not None
        ends = {("min",): found.min, ("max",): found.max} if isinstance(found, Span) else {(): found}
        path = ".".join(step for step in location if isinstance(step, str))
        for end, value in ends.items():
            place = (*location, *end)
            is_implied = path.startswith(_IMPLIED) and place not in typed and location not in typed
            if value is not None and not (is_implied and isinstance(value, str)):
                is_number = isinstance(value, int | float) and not isinstance(value, bool)
                yield (
                    Value(
                        key=dotted(place),
                        id=dotted(place),
                        title=info.title + {(): "", ("min",): ", lowest", ("max",): ", highest"}[end],
                        value=from_base(value, result_unit(unit)) if is_number else _plain(value),
                        unit=result_unit(unit),
                        origin="calculated" if is_implied else "stated",
                        case=cases[position or 0] if in_case else None,
                        item=None if in_case or position is None else position + 1,
                        display_unit=unit,
                        as_typed=str(typed.get(place, typed.get(location, ""))),
                        line=None if is_implied else document.source.line(place),
                        note=FROM_OTHER_FIELDS if is_implied else "",
                    ),
                    path,
                )


def case_summaries(joint: Joint | Part) -> tuple[CaseSummary, ...]:
    kinds = LOAD_KINDS.items() if isinstance(joint, Joint) else ()
    return tuple(
        CaseSummary(name, tuple(kind for kind, names in kinds if all(getattr(case, n) is None for n in names)))
        for name, case in zip(joint.case_names, joint.loads, strict=True)
    )


def _fields(judgement: Judgement) -> Iterator[tuple[Location, FieldInfo, Any]]:
    joint = judgement.document.joint
    for name, info in judgement.document.fields.children.items():
        if name not in PAPERWORK and name != "extra":
            yield from _below((name,), info, getattr(joint, name))
    for name, raw in joint.extra.items():
        run = next((run for run in judgement.runs if name in run.extra), None)
        if run:
            info, found = run.pack.resolved.inputs[name], run.extra[name]
            yield from _below(("extra", name), info, found)
        else:
            yield from ((place, FieldInfo(name), str(text)) for place, text in scalars(raw, ("extra", name)))


def _below(location: Location, info: FieldInfo, found: Any) -> Iterator[tuple[Location, FieldInfo, Any]]:
    if isinstance(found, list):
        for n, item in enumerate(found):
            yield from _below((*location, n), info, item)
    elif found is not None and info.scalar:
        yield location, info, found
    elif found is not None:
        for name, child in info.children.items():
            yield from _below((*location, name), child, getattr(found, name))


def _plain(value: object) -> str | bool:
    return value if isinstance(value, bool) else str(value)
