"""Describes the form for a choice of packs, as data that the page's script lays out."""

import contextlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from boltproof.assist.authoring.fields import all_fields, fields_for, known_names, starter_examples, usual_fields
from boltproof.common.errors import InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.inputs.joint.loads import ON_A_PATTERN
from boltproof.inputs.joint.part import part_fields
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.tree import scalars
from boltproof.inputs.units.display import format_unit
from boltproof.inputs.units.table import result_unit

# The units offered beside a field, by its own unit. Any other can still be typed.
_OTHER_UNITS = {
    "mm": ("m", "in"),
    "um": ("mm", "uin"),
    "mm^2": ("in^2",),
    "mm^4": ("in^4",),
    "N": ("kN", "kgf", "lbf", "kip"),
    "N*m": ("kN*m", "lbf*ft", "lbf*in"),
    "N/mm": ("kN/mm", "lbf/in"),
    "MPa": ("GPa", "bar", "kgf/cm^2", "psi", "ksi"),
    "bar": ("kPa", "MPa", "psi"),
    "degC": ("degF",),
    "1/K": ("1/degF",),
    "kW": ("W", "hp", "PS"),
    "kg": ("tonne", "lbm"),
    "day": ("h", "month", "year"),
}
_ALWAYS_SHOWN = ("revision", "equipment", "tightening.torque")
"""The ledger files a joint by the first two, and the third is what most people come to check."""
_FILES = ("assembly.file", "bolt_forces.file")
_OF_ONE_BOLT = ("loads.axial_per_bolt", "loads.transverse_per_bolt")
_ON_A_PATTERN = tuple(f"loads.{name}" for name in ON_A_PATTERN)
_OF_A_GROUP = tuple(f"{path}." for path in ("pattern", "bolt_forces", *_ON_A_PATTERN))
"""No pack for one bolt reads these, and each can judge a group by them."""


@lru_cache(maxsize=32)
def describe_form(chosen: tuple[Pack, ...], is_part: bool) -> dict[str, Any]:
    """Every field, so that one which is stated but not used can be shown too."""
    packs = fitting(chosen, is_part)
    whole = all_fields(packs) if packs or not is_part else part_fields({}, {})
    used = {path for path, _ in (fields_for(packs) if packs or not is_part else whole).leaves()}
    if not is_part and not used.isdisjoint(_OF_ONE_BOLT):
        used |= {path for path, _ in whole.leaves() if path.startswith(_OF_A_GROUP)}
    usual, names = {*usual_fields(packs), *_ALWAYS_SHOWN}, _names(packs)
    rules, single = _rules(packs), _single_valued(packs)

    def describe(name: str, path: str, info: FieldInfo) -> dict[str, Any]:
        children = [describe(key, f"{path}.{key}".lstrip("."), child) for key, child in info.children.items()]
        node = {"name": name, "title": info.title, "help": info.description, "isList": info.is_list}
        if info.scalar is None:
            flags = {flag: any(child[flag] for child in children) for flag in ("used", "usual")}
            fold = "Force and moment on a pattern" if path in _ON_A_PATTERN else None
            return node | flags | {"children": children, "fold": fold}
        unit, choices = info.scalar.unit, ("yes", "no") if info.scalar.kind == "flag" else info.scalar.choices
        return node | {
            "kind": info.scalar.kind,
            "example": info.example,
            "isPair": info.example.startswith("{") and path not in single,
            "isFile": path in _FILES and not is_part,
            "used": path in used,
            "usual": path in usual,
            "choices": rules.get(path, [(choice, choice) for choice in choices] or None),
            "units": _units(unit, info.example),
            "names": names.get(path, []),
        }

    return describe("", "", whole) | {"title": "The part" if is_part else "The joint"}


def fitting(chosen: Sequence[Pack], is_part: bool) -> tuple[Pack, ...]:
    """Those that can share one document of this kind. The check says what is wrong with the others."""
    packs: tuple[Pack, ...] = ()
    for pack in (pack for pack in chosen if bool(pack.subjects) == is_part):
        with contextlib.suppress(InputError):
            all_fields((*packs, pack))
            packs += (pack,)
    return packs


def field_title(path: str, packs: Sequence[Pack]) -> str:
    """A dotted path as the form labels it: `loads.2.pressure.max` is "Pressure, highest (no. 2)"."""
    info, ending, number = all_fields(packs), "", ""
    for step in path.split("."):
        if step.isdecimal():
            number = f" (no. {step})"
        elif step in info.children:
            info = info.children[step]
        elif step in ("min", "max"):
            ending = ", lowest" if step == "min" else ", highest"
        else:
            return path
    return info.title + ending + number


def _single_valued(packs: Sequence[Pack]) -> set[str]:
    """A design pressure is one value where the packs' starters have it so. Other loads invite both ends."""
    places = (place for pack in packs for example in starter_examples(pack) for place, _ in scalars(example.joint.tree))
    return {".".join(step for step in place if isinstance(step, str)) for place in places} & {"loads.pressure"}


def _names(packs: Sequence[Pack]) -> dict[str, list[str]]:
    """The names in the tables that a field leads to, and then every other that the catalogue has for its kind."""
    names = {path: dict.fromkeys(found) for path, found in known_names(packs).items()}
    for family in (each for pack in packs for each in pack.program.plan.vocabulary.families.values()):
        for path in family.fields:
            names.setdefault(path, {}).update(dict.fromkeys(family.known.values()))
    return {path: list(found) for path, found in names.items()}


def _units(unit: str, example: str) -> list[tuple[str, str]]:
    """The first is chosen in an empty field. It is the example's, so that 6 typed beside "6 kN" is not 6 N."""
    usual = unit if unit in _OTHER_UNITS else result_unit(unit)
    units = list(dict.fromkeys([unit, *filter(None, [usual]), *_OTHER_UNITS.get(usual, ())])) if unit else []
    units.sort(key=lambda each: not example.rstrip("}").endswith(f" {each}"))
    return [(each, format_unit(each)) for each in units]


def _rules(packs: Sequence[Pack]) -> dict[str, list[tuple[str, str]]]:
    """A calculated rule may be waived, a manual one attested, and what needs a check checked elsewhere."""
    rules = {rule.id: rule for pack in packs for rule in pack.resolved.rules.values()}.values()
    coverages = [pack.program.plan.coverage for pack in packs]
    duties = {name: duty.title for each in coverages for name, duty in (each.modes | each.demands).items()}
    return {
        "checked_elsewhere.what": [(name, f"{title} ({name})") for name, title in duties.items()],
        "waivers.rule": [(rule.id, f"{rule.title} ({rule.id})") for rule in rules if rule.require],
        "attestations.rule": [(rule.id, f"{rule.title} ({rule.id})") for rule in rules if not rule.require],
    }
