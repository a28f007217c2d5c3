"""The inputs that a search may move, and whether moving one changes the joint or only what is asked of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from boltproof.assist.design.answer import Kind
from boltproof.assist.design.figures import rounded, typed, typed_rounded, unit_as_typed
from boltproof.assist.design.resize import Edit, longer_bolt, with_other_head
from boltproof.assist.design.roles import role_of
from boltproof.assist.design.trial import PRELOADS, TORQUE, Trial, field_at
from boltproof.core.evaluation.run import Finding
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.quantity import Span
from boltproof.inputs.units.table import from_base

METHOD = "tightening.method"
_OF_THE_JOINT = re.compile(
    r"bolt\.(count|length|shank_length|bore|bearing_diameter|fitted_diameter|sections\..*)|nut\.(height|bearing_diameter)"
    r"|tapped\.(engagement|outer_diameter|.*_depth)|clamp\.(parts\.(thickness|.*_diameter)|(outer|hole|chamfer)_diameter)"
    r"|clamp\.(roughness|slip_planes|bolt_circle)|gasket\.(thickness|outer_diameter|nubbin_width)"
    r"|pattern\.(rectangle|circle)\..*|flange\.(thickness|outer_diameter|hub_.*)|tightening\.(torque|max_preload|nominal_preload)"
    r"|clamp\.parts\.(end|edge)_distance|connection\.(rows|lines|pitch|gauge|net_area)"
)
"""Numbers that a drawing or a work instruction sets. Any other is a load, an allowable or an assumption."""
_CHOICES = (
    "locking", METHOD, "bolt.head", "bolt.rolled", "bolt.hot_dip_galvanised", "bolt.heat_resisting",
)  # fmt: skip
"""Choices of how the joint is made. The others declare what it is for, which no fix may change."""
_OF_THE_PATTERN = {
    "pattern.rectangle.columns": "bolt.count",
    "pattern.rectangle.rows": "bolt.count",
    "pattern.rectangle.pitch_x": "",
    "pattern.rectangle.pitch_y": "",
    "pattern.circle.count": "bolt.count",
    "pattern.circle.diameter": "clamp.bolt_circle",
}
"""Each with the field that may state it a second time."""
_AS_GIVEN = ("loads.", "pattern.", "bolt_forces.", "bolt.count")
_FIT = "Check on the drawing that it fits and can be made: the packs judge only what they read."


@dataclass(frozen=True)
class Input:
    path: str
    title: str
    scalar: Scalar
    kind: Kind
    note: str = ""
    """What a reader of a part's suggestion must still look at."""

    @property
    def is_number(self) -> bool:
        return self.scalar.kind in ("number", "integer", "range")

    def choices(self, trial: Trial) -> list[str]:
        current = self.value(trial)
        if self.scalar.kind == "flag":
            return ["no" if current else "yes"]
        return [choice for choice in self.scalar.choices if choice != current]

    def value(self, trial: Trial) -> object:
        return self.scalar.read(trial.raw(self.path), trial.document.decimal_comma)

    def growth(self, before: Trial, after: Trial, factor: float) -> float:
        """A whole number moves further than it was asked to."""
        old, new = self.value(before), self.value(after)
        return new / old if isinstance(old, int) and isinstance(new, int) else factor

    def chosen(self, trial: Trial, choice: str) -> Trial | None:
        edits: list[Edit] = [(self.path, choice, "")]
        if self.path == "bolt.head":
            edits += with_other_head(trial)
        if self.path == METHOD:
            edits += [(path, None, "was stated for the old method") for path in (TORQUE, "tightening.factor")]
        return trial.changed(edits)

    def scaled(self, trial: Trial, factor: float, *, exact: bool = False) -> Trial | None:
        """Unless `exact`, the new value is rounded away from the old one, which is the side that the search needs."""
        edits = list(self._times(trial, factor, exact))
        if trial.bench.is_part:  # with none of a thing, its check would only cease to apply
            return None if edits[0][1] == "0" else trial.changed(edits, filter(None, [self.note]))
        if self.path == PRELOADS[0]:  # the scatter and the torque go with the preload
            for path, scalar in ((PRELOADS[1], self.scalar), (TORQUE, Scalar("range", "N*m"))):
                others = Input(path, "", scalar, self.kind)._times(trial, factor, exact) if trial.raw(path) else ()
                edits += [(path, text, "in step with the highest preload") for path, text, _ in others]
        value = self.value(trial)
        if re.fullmatch(r"clamp\.parts\.\d+\.thickness|gasket\.thickness", self.path) and isinstance(value, float):
            more = self.scalar.read(edits[0][1]) - value
            edits += longer_bolt(trial, more, "longer, for the thicker part")
        if repeated := _OF_THE_PATTERN.get(self.path):
            edits.append((repeated, None, "the pattern gives it"))
        is_drawn = self.kind == "design" and not self.path.startswith("tightening.")
        return trial.changed(edits, [_FIT] if is_drawn else [])

    def _times(self, trial: Trial, factor: float, exact: bool) -> Iterator[Edit]:
        raw, value = trial.raw(self.path), self.value(trial)

        def text(number: float, unit: str) -> str:
            up = (factor > 1) == (number > 0)
            if self.scalar.kind == "integer":
                return typed(rounded(number * factor, up=up, step=1))
            return (
                typed(from_base(number * factor, unit), unit) if exact else typed_rounded(number * factor, unit, up=up)
            )

        unit = unit_as_typed(raw, self.scalar.unit)
        if isinstance(value, int | float):
            yield self.path, text(value, unit), ""
        elif isinstance(value, Span) and isinstance(raw, dict) and (self.path != TORQUE or None in value):
            for end, number in zip(("min", "max"), value, strict=True):
                if number:
                    yield f"{self.path}.{end}", text(number, unit_as_typed(raw[end], self.scalar.unit)), ""
        elif isinstance(value, Span):
            yield self.path, " to ".join(dict.fromkeys(text(number or 0.0, unit) for number in value)), ""


def inputs_of(trial: Trial, finding: Finding) -> Iterator[Input]:
    """What the check can read: each stated number that is not zero, and the choices that a design may make."""
    bench, tree = trial.bench, trial.document.source.tree
    pack = next(run.pack for run in bench.judgement.runs if finding.step in run.pack.program.plan.rules)
    read = bench.reads[finding.step]
    if bench.focus:  # a group's loads are as they are, but the pattern decides how they are shared
        sharing = _OF_THE_PATTERN if any(path.startswith(("loads.", "pattern.")) for path in read) else ()
        read = frozenset(path for path in read if not path.startswith(_AS_GIVEN)).union(sharing)
    for pattern in sorted(read):
        for path, info in _expanded(pack.fields, tree, "", pattern.split(".")):
            other_case = finding.case and path.startswith("loads.") and not path.startswith(f"loads.{finding.row + 1}.")
            if not info.scalar or other_case:
                continue
            if not bench.is_part:
                is_design = pattern in _CHOICES or _OF_THE_JOINT.fullmatch(pattern)
                found = Input(path, info.title, info.scalar, "design" if is_design else "requirement")
            elif role := role_of(pattern, info):
                found = Input(path, info.title, info.scalar, *role)
            else:
                continue
            if found.is_number:
                value = found.value(trial)
                if any(value) if isinstance(value, Span) else value:
                    yield found
            elif pattern in _CHOICES or (pattern.startswith("extra.") and info.scalar.kind in ("choice", "flag")):
                yield found


def _expanded(info: FieldInfo, tree: object, path: str, steps: list[str]) -> Iterator[tuple[str, FieldInfo]]:
    """A path without positions, for each item of the lists that it passes through."""
    if not steps:
        yield path.lstrip("."), info
    elif child := info.children.get(steps[0]):
        path = f"{path}.{steps[0]}"
        items = field_at(tree, path.lstrip(".")) if child.is_list else None
        for place in [f"{path}.{n + 1}" for n in range(len(items or ()))] if child.is_list else [path]:
            yield from _expanded(child, tree, place, steps[1:])
