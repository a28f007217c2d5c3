"""The document that gives whatever a row leaves empty, and how a row is laid over it."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from boltproof.common.errors import InputError
from boltproof.common.names import fold
from boltproof.inputs.joint.document import are_plain, joint_from_source
from boltproof.inputs.joint.part import format_of, noun_of
from boltproof.inputs.reading.fields import FieldFault, FieldInfo
from boltproof.inputs.reading.marks import unmistakable
from boltproof.inputs.reading.scalars import NUMERIC
from boltproof.inputs.reading.tree import Location, Source, read_tree, scalars
from boltproof.inputs.units.quantity import read_quantity, read_span
from boltproof.inputs.units.table import UnitError, from_base

EXCLUSIVE = (
    ("nut", "tapped"),
    ("hole_diameter", "hole_fit"),
    ("sections", "shank_length"),
    ("axial_per_bolt", "axial_total"),
    ("transverse_per_bolt", "transverse_total"),
    ("bolts", "file"),
    ("pattern", "bolt_forces"),
)
"""Fields of which a document may state only one. The row's displaces the template's."""
_RIVAL = dict(EXCLUSIVE) | {second: first for first, second in EXCLUSIVE}
_STRENGTHS = ("yield_strength", "tensile_strength", "shear_strength")
_RATINGS = ("rated_tension", "rated_yield", "rated_shear")
_BELONGS_TO = {
    "grade": (*_STRENGTHS, *_RATINGS),
    "thread": ("root_area", *_RATINGS),
    "material": (*_STRENGTHS, "limit_pressure", "bearing_strength", "bearing_yield"),
}
"""Stated values that stand in for a table's. Kept beside another name, they could pass a weaker part."""
_NO_FIELD = FieldInfo()

Stated = dict[Any, Any]
"""What a row states, as nested dicts. A list is a dict by position, and None leaves a field out."""


@dataclass(frozen=True)
class Template:
    source: Source
    folder: Path | None = None
    decimal_comma: bool = False

    @cached_property
    def is_plain(self) -> bool:
        return are_plain(str(text) for _, text in scalars(self.source.tree))

    def beside_decimal_commas(self, fields: FieldInfo) -> "Template":
        """The same, with its numbers written so that a row's decimal commas cannot make them ambiguous."""
        return replace(self, source=replace(self.source, tree=_unmistakable(self.source.tree, fields)))

    def under(self, stated: Stated, fields: FieldInfo) -> dict[str, Any]:
        """The row's whole document. It shares the parts that the row does not touch with the template."""
        return _group(self.source.tree, stated, fields, ())


def no_template(fields: FieldInfo) -> Template:
    return Template(Source("", {"format": format_of(fields)}))


def read_template(content: bytes, name: str, folder: Path | None, fields: FieldInfo) -> Template:
    """A template needs no id, and never gives one. One without a format has that of `fields`."""
    source = read_tree(content, name)
    if not isinstance(source.tree, dict):
        raise InputError([source.fault((), f'a template is a {noun_of(fields)} document. "boltproof new" writes one.')])
    tree = {"format": format_of(fields), "id": ""} | source.tree | {"id": "template"}
    decimal_comma = joint_from_source(replace(source, tree=tree), folder).decimal_comma
    return Template(replace(source, tree=tree | {"id": None}), folder, decimal_comma)


def _group(base: Any, stated: Stated, group: FieldInfo, above: Location) -> dict[str, Any]:
    merged = dict(base) if base.__class__ is dict else {}
    for name, value in stated.items():
        if value.__class__ is dict:
            info = group.children.get(name, _NO_FIELD)
            merge = _list if info.is_list else _range if info.scalar else _group
            value = merge(merged.get(name), value, info, (*above, name)) or None
        if value is None:
            merged.pop(name, None)
            continue
        if name in _BELONGS_TO and merged.get(name, value) != value and value.__class__ is str and "extra" not in above:
            _refuse_leftovers(base, stated, (*above, name))
        merged[name] = value
        is_contested = name in _RIVAL and _RIVAL[name] in merged and "extra" not in above
        if is_contested and _states(stated[name]) and not _states(stated.get(_RIVAL[name])):
            del merged[_RIVAL[name]]
    return merged


def _refuse_leftovers(base: dict[str, Any], stated: Stated, location: Location) -> None:
    name = str(location[-1])
    left = [each for each in _BELONGS_TO[name] if base.get(each) and each not in stated]
    if left and base[name] and fold(base[name]) != fold(stated[name]):
        mend = "Give it in this row too, or a dash to take the table's value."
        raise FieldFault(location, f"the template states {' and '.join(left)} for {name} {base[name]}. {mend}")


def _states(value: Any) -> bool:
    return any(map(_states, value.values())) if isinstance(value, dict) else value is not None


def _list(base: Any, stated: Stated, info: FieldInfo, above: Location) -> list[Any]:
    """Groups are merged position by position. A list of names or numbers is the row's alone."""
    items: list[Any] = list(base) if isinstance(base, list) and info.children else []
    items += [None] * (max(stated) + 1 - len(items))
    for position, value in stated.items():
        items[position] = _group(items[position], value, info, (*above, position)) or None if info.children else value
    while items and items[-1] is None:
        items.pop()
    if None in items:
        gap = items.index(None)
        after = next(position for position in range(gap, len(items)) if items[position] is not None)
        message = f"item {after + 1} is given, but item {gap + 1} is empty. Fill that in, or move the items up."
        raise FieldFault((*above, after), message)
    return items


def _range(base: Any, stated: Stated, info: FieldInfo, above: Location) -> dict[str, Any]:
    """A row that gives one end takes the other from the template, however the template writes its range."""
    if isinstance(base, str) and len(stated) < 2 and info.scalar:
        base = _ends(base, info.scalar.unit)
    merged = _group(base, stated, _NO_FIELD, above)
    return {end: merged[end] for end in ("min", "max") if end in merged}


def _ends(text: str, unit: str) -> dict[str, str]:
    try:
        read_quantity(text, unit)
    except UnitError:
        ends = read_span(text, unit)._asdict().items()
        return {end: unmistakable(f"{from_base(value, unit):.15g} {unit}".strip()) for end, value in ends}
    return {"min": text, "max": text}


def _unmistakable(tree: Any, info: FieldInfo) -> Any:
    if isinstance(tree, list):
        return [_unmistakable(item, info) for item in tree]
    if isinstance(tree, dict):
        return {
            key: _unmistakable(child, info if info.scalar else info.children.get(key, _NO_FIELD))
            for key, child in tree.items()
        }
    return unmistakable(tree) if isinstance(tree, str) and info.scalar and info.scalar.kind in NUMERIC else tree
