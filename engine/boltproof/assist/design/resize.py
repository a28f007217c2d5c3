"""Gives a joint another size or grade of bolt, and shows what becomes of each field that belonged to the old one."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from boltproof.assist.constants import constants
from boltproof.assist.design.figures import rounded, typed, typed_rounded, unit_as_typed
from boltproof.assist.design.trial import PRELOADS, TORQUE, Trial, field_at
from boltproof.core.expressions.runtime import Unknown
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.table import from_base, to_base

Edit = tuple[str, str | None, str]

_FROM_TABLES = (
    "bolt.shank_length", "bolt.bearing_diameter", "bolt.across_flats", "nut.bearing_diameter", "nut.height",
    "clamp.hole_diameter", "clamp.cone_diameter", "tightening.friction_diameter",
)  # fmt: skip
"""Lengths that a pack can mostly find for itself. Each is scaled only if the pack turns out to need it."""
_RATINGS = ("bolt.rated_tension", "bolt.rated_yield", "bolt.rated_shear")
_OF_SIZE = (
    "bolt.root_area", "bolt.endurance_amplitude", "clamp.load_factor", "clamp.bolt_resilience",
    "clamp.parts_resilience", *_RATINGS, "nut.rated_tension", "tapped.rated_tension",
)  # fmt: skip
_SCALED = (
    "bolt.sections.*.diameter", "bolt.fitted_diameter", "clamp.chamfer_diameter", "clamp.parts.*.outer_diameter",
    "clamp.parts.*.inner_diameter", "clamp.countersink_depth",
)  # fmt: skip
BOUND_TO_THE_GRADE = (
    "bolt.yield_strength", "bolt.tensile_strength", "bolt.allowable_shear", "bolt.allowable_ambient",
    "bolt.max_assembly_stress", "bolt.min_assembly_stress", "loads.*.bolt_yield_strength", "loads.*.bolt_allowable",
    "bolt.shear_strength", *_RATINGS,
)  # fmt: skip
_TO_CONFIRM = (
    "bolt.bore", "bolt.sections.*.length", "tightening.nut_factor", "tightening.prevailing_torque", "nut.material",
    "nut.grade", "tapped.thread_depth", "tapped.hole_depth",
    "nut.yield_strength", "clamp.parts.*.stiffness", "clamp.eccentric", "tapped.outer_diameter",
    "flange.max_bolt_stress", "flange.rotation_at_max_stress", "extra", "attestations", "nut.style",
    "clamp.sealing_area", "clamp.friction_radius", "tightening.nominal_preload", "tightening.preload_variation",
    "clamp.creep_loss", "connection.net_area",
)  # fmt: skip
BOUND_TO_THE_SIZE = (*_FROM_TABLES, *_OF_SIZE, *_SCALED)
_ENGAGED = ("tapped.engagement", "tapped.thread_depth", "tapped.hole_depth")
_OF_HEAD = ("bolt.bearing_diameter", "bolt.across_flats", "clamp.cone_diameter", "tightening.friction_diameter")
_COLUMNS = ("form", "series", "diameter", "pitch", "per_inch")


class Thread(NamedTuple):
    name: str
    form: str
    series: str
    diameter: float
    pitch: tuple[Any, ...]

    def is_like(self, other: "Thread") -> bool:
        return self[1:] == other[1:]


def thread_named(name: str) -> Thread | None:
    sizes = constants("sizes")
    cells = [sizes.table("threads").find(column, sizes.pack.families["bolt.thread"].read(name)) for column in _COLUMNS]
    form, series, diameter, *pitch = (None if isinstance(cell, Unknown) else cell for cell in cells)
    return Thread(name, form, series, diameter, tuple(pitch)) if form and series and diameter else None


def resized(trial: Trial, old: Thread, new: Thread, grade: str | None) -> Trial | None:
    """`grade` is None to keep the stated one. The old torque and preloads go, as they belong to the old bolt."""
    edits: list[Edit] = [(path, None, "was stated for the old bolt") for path in (TORQUE, *PRELOADS)]
    kept = list(_TO_CONFIRM)
    if grade:
        edits.insert(0, ("bolt.grade", grade, ""))
        edits += _dropped(trial, (*BOUND_TO_THE_GRADE, "bolt.endurance_amplitude"), "was stated for the old grade")
    else:
        kept += BOUND_TO_THE_GRADE
    ratio = new.diameter / old.diameter
    if not new.is_like(old):
        edits.insert(0, ("bolt.thread", new.name, ""))
        edits += _dropped(trial, _FROM_TABLES + _OF_SIZE, f"was stated for {old.name}; the pack's own is used")
        if (bolt := trial.joint.bolt) and bolt.shank_length == 0:  # threaded to the head, in any size
            edits = [edit for edit in edits if edit[0] != "bolt.shank_length"]
        edits += [_scaled(trial, path, ratio) for path in stated(trial, _SCALED)]
        edits += _lengthened(trial, ratio)
        kept += ["bolt.length", "tapped.engagement"]
    edited = {path for path, _, _ in edits}
    unsure = [path for path in stated(trial, tuple(kept)) if path not in edited]
    notes = [f"Kept as stated, so confirm for the new bolt: {', '.join(unsure)}."] if unsure else []
    changed = trial.changed(edits, notes)
    if changed and not new.is_like(old):
        needed = _missing(changed)
        if again := [_scaled(trial, path, ratio) for path in stated(trial, _FROM_TABLES) if path in needed]:
            return changed.changed(again)
    return changed


def with_other_head(trial: Trial) -> list[Edit]:
    return _dropped(trial, _OF_HEAD, "was stated for the old head; the pack's own is used")


def longer_bolt(trial: Trial, more: float, reason: str) -> list[Edit]:
    """The bolt's length with `more` mm added, rounded up to a stock length."""
    bolt = trial.joint.bolt
    if not bolt or not bolt.length or more <= 0:
        return []
    unit = unit_as_typed(trial.raw("bolt.length"), "mm")
    is_inch = (to_base(1, "in") / to_base(1, unit)).is_integer() or to_base(1, unit) % to_base(1, "in") < 1e-9
    step = constants("sizes").parameter("inch_length_step" if is_inch else "metric_length_step")
    return [("bolt.length", typed(from_base(rounded(bolt.length + more, up=True, step=step), unit), unit), reason)]


def stated(trial: Trial, patterns: tuple[str, ...]) -> Iterator[str]:
    """The paths that the document states, where `*` stands for each item of a list."""
    tree = trial.document.source.tree
    for pattern in patterns:
        above, star, _ = pattern.partition(".*")
        count = len(field_at(tree, above) or ()) if star else 1
        paths = (pattern.replace("*", str(n + 1)) for n in range(count))
        yield from (path for path in paths if field_at(tree, path))


def _dropped(trial: Trial, patterns: tuple[str, ...], reason: str) -> list[Edit]:
    return [(path, None, reason) for path in stated(trial, patterns)]


def _scaled(trial: Trial, path: str, ratio: float) -> Edit:
    """Holes are rounded up and solid parts down."""
    length = Scalar("number", "mm").read(trial.raw(path), trial.document.decimal_comma) * ratio
    is_hole = path.endswith(("hole_diameter", "inner_diameter", "chamfer_diameter", "fitted_diameter", "_depth"))
    text = typed_rounded(length, unit_as_typed(trial.raw(path), "mm"), up=is_hole)
    return path, text, "scaled with the diameter; state the real part's"


def _lengthened(trial: Trial, ratio: float) -> list[Edit]:
    """What stands beyond the clamped parts grows with the diameter. A smaller bolt keeps its length."""
    joint = trial.joint
    if ratio <= 1:
        return []
    engaged = [_scaled(trial, path, ratio) for path in stated(trial, _ENGAGED)]
    layers = [part.thickness for part in joint.clamp.parts] if joint.clamp else []
    if not layers or not joint.bolt or not joint.bolt.length:
        return engaged
    grip = sum(filter(None, (*layers, joint.gasket.thickness if joint.gasket else None)), 0.0)
    return engaged + longer_bolt(trial, (joint.bolt.length - grip) * (ratio - 1), "longer, for the longer thread hold")


def _missing(trial: Trial) -> set[str]:
    """The fields that the checks lack. A check that first lacks a torque is asked with one."""
    unmet = trial.at_torque(to_base(1, "N*m"), to_base(1, "N*m")) if trial.bench.by_torque else trial.unmet
    return {path for each in unmet.values() if isinstance(each.outcome[0], Unknown) for path in each.outcome[0].missing}
