"""Turns declared fields into descriptions, and joins what several files or packs declare of one field."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from boltproof.core.packs.define import blaming, in_words
from boltproof.core.packs.files import Place
from boltproof.core.packs.specs.inputs import FieldSpec, InputSpec
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import Kind, Scalar
from boltproof.inputs.units.table import parse_unit, result_unit


class Clash(ValueError):
    """Two declarations of one field that no value could both meet."""


def declare(known: dict[str, FieldInfo], specs: Mapping[str, FieldSpec], place: Place) -> None:
    for name, spec in specs.items():
        with blaming(place.at(name)):
            known |= joined(known, {name: define_field(name, spec, place.at(name))})


def define_field(name: str, spec: FieldSpec, place: Place) -> FieldInfo:
    info = FieldInfo(spec.title or in_words(name), spec.description or "", spec.example or "")
    if not (isinstance(spec, InputSpec) and (spec.fields or spec.list)):
        return replace(info, scalar=_scalar(spec, place))
    if not spec.fields:
        raise place.refusal('a list needs the "fields" of its items. Declare at least one.')
    if spec.type or spec.unit or spec.choices or spec.min or spec.max or spec.example:
        raise place.refusal('a section takes only "title", "description" and "list". Move the rest to its "fields".')
    children = {key: define_field(key, each, place.at("fields", key)) for key, each in spec.fields.items()}
    return replace(info, children=children, is_list=bool(spec.list))


def joined(first: Mapping[str, FieldInfo], second: Mapping[str, FieldInfo], above: str = "") -> dict[str, FieldInfo]:
    """All the fields of both. One that both have keeps the first's words, and the limits of both. Raises Clash."""
    both = dict(first)
    for name, new in second.items():
        old, path = both.setdefault(name, new), above + name
        if old is new:
            continue
        if (old.is_list, old.scalar is None) != (new.is_list, new.scalar is None):
            raise Clash(f'"{path}" is declared twice, and not as the same field, section or list. Rename one.')
        scalar = _within_both(old.scalar, new.scalar, path) if old.scalar and new.scalar else None
        both[name] = replace(old, scalar=scalar, children=joined(old.children, new.children, f"{path}."))
    return both


def _within_both(old: Scalar, new: Scalar, path: str) -> Scalar:
    if old == new:
        return old
    choices = tuple(each for each in old.choices if each in new.choices)
    first, second = ((each.kind, result_unit(each.unit), each.roughness) for each in (old, new))
    if first != second or (old.choices and not choices):
        raise Clash(f'"{path}" is declared twice, with different types, units or choices. Make them agree.')
    lows, highs = ([end for end in ends if end is not None] for ends in ((old.least, new.least), (old.most, new.most)))
    return replace(old, choices=choices, least=max(lows, default=None), most=min(highs, default=None))


def _scalar(spec: FieldSpec, place: Place) -> Scalar:
    kind = cast(Kind, spec.type or ("choice" if spec.choices else "number"))
    if (kind == "choice") != bool(spec.choices):
        raise place.refusal('"choices" goes with "type: choice", and that type needs them.')
    if (spec.unit and kind not in ("number", "range")) or (
        (spec.min or spec.max) and kind in ("text", "choice", "flag", "date")
    ):
        raise place.refusal(f'a field of type {kind} takes no "unit", "min" or "max". Remove it, or change the type.')
    with blaming(place):
        parse_unit(spec.unit or "")
        number = Scalar("number", spec.unit or "")
        scalar = Scalar(kind, number.unit, tuple(spec.choices), least=number.read(spec.min), most=number.read(spec.max))
        scalar = replace(scalar, roughness=spec.roughness or "")
        scalar.read(spec.example)
    return scalar
