"""What a pack delivers, and which of its values play the roles that reports ask for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import suggestion
from boltproof.common.resources import resource_folder
from boltproof.core.expressions.types import Slot, quantity
from boltproof.core.packs.cache import cached
from boltproof.core.packs.definitions import Names, Resolved
from boltproof.core.packs.files import Place
from boltproof.core.packs.model import LibrarySpec
from boltproof.core.packs.plan import Plan, ValueStep
from boltproof.core.packs.resolve import own_files
from boltproof.core.packs.sharing import Sharing, rules_for_one_bolt, sharing_of
from boltproof.core.result import DELIVERED_IN, Kind
from boltproof.inputs.reading.fields import validate
from boltproof.inputs.reading.tree import read_tree

_FIGURES = ("low", "high", "setting", "target")
_OF_A_PART = "figure_#"


@dataclass(frozen=True)
class Delivery:
    """The values that hold one deliverable. The rest bears on a torque only; see `TorqueSpec`."""

    low: ValueStep | None = None
    high: ValueStep | None = None
    setting: ValueStep | None = None
    target: ValueStep | None = None
    recheck: bool = False
    tolerance: float = 0.0
    least_tolerance: float = 0.0
    methods: tuple[str, ...] = ()

    @cached_property
    def steps(self) -> list[ValueStep]:
        return [step for step in (self.low, self.high, self.setting, self.target) if step]

    @cached_property
    def per_case(self) -> bool:
        return any(step.slot.per_case for step in self.steps)


@dataclass
class Declarations:
    deliveries: dict[Kind, Delivery] = field(default_factory=lambda: dict.fromkeys(DELIVERED_IN, Delivery()))
    players: dict[str, ValueStep] = field(default_factory=dict)
    """The value that plays each role."""
    sharing: Sharing | None = None

    @property
    def roles(self) -> dict[Slot, str]:
        return {step.slot: role for role, step in self.players.items()}


@cache
def defaults() -> LibrarySpec:
    path = resource_folder("rules") / "defaults" / "declarations.yaml"
    return cached("declarations", lambda: validate(LibrarySpec, read_tree(path.read_bytes(), str(path))))


def declarations_of(pack: Resolved, plan: Plan) -> Declarations:
    """A pack's own word wins over its bases'. A default only fills what is still open. Raises InputError."""
    steps = {slot.id: step for slot, step in plan.values.items()}
    found, faults = Declarations(), list[Fault]()
    for kind, entries in _entries(defaults()):
        found.deliveries[kind] = Delivery(**{key: each for key, each in entries.items() if key not in _FIGURES})
    for member in pack.line:
        own = {step.definition.name: step for step in steps.values() if step.definition.pack == member.id}
        visible = _Visible(member, steps, faults)
        declared = set()
        for file in own_files(member).values():
            for kind, entries in _entries(file.spec):
                for key in entries.keys() & _FIGURES:
                    declared.add(kind)
                    entries[key] = visible.figure(entries[key], kind, Place(file.source, ("deliverables", kind, key)))
                found.deliveries[kind] = _changed(found.deliveries[kind], entries)
            for role, name in file.spec.roles.items():
                if step := visible.player(role, name, Place(file.source, ("roles", role))):
                    found.players = {r: other for r, other in found.players.items() if other is not step} | {role: step}
        if pack.subject:  # its diameter is not a bolt's
            own = {name: step for name, step in own.items() if _unnumbered(name) == _OF_A_PART}
        _fill(found, own, declared)
        if shares := member.files.spec.shares:
            found.sharing = sharing_of(shares, Place(member.files.source, ("shares",)), visible.value, faults)
    faults += rules_for_one_bolt(pack) if found.sharing else ()
    if faults:
        raise InputError(faults)
    return found


def _changed(before: Delivery, entries: Mapping[str, Any]) -> Delivery:
    """The rules that checked a range do not vouch for another in its place, so they are asked again."""
    after = replace(before, **entries)
    is_moved = before.low not in (None, after.low) or before.high not in (None, after.high)
    return replace(after, recheck=before.recheck or after.recheck or is_moved)


def _entries(spec: LibrarySpec) -> Iterator[tuple[Kind, dict[str, Any]]]:
    for kind in DELIVERED_IN:
        if section := getattr(spec.deliverables, kind, None):
            yield kind, {key: tuple(v) if isinstance(v, list) else v for key, v in section if v not in (None, [])}


def _fill(found: Declarations, own: Mapping[str, ValueStep], declared: set[Kind]) -> None:
    for kind, entries in _entries(defaults()):
        named = {key: own.get(entries[key]) for key in entries.keys() & _FIGURES if kind not in declared}
        for key, step in named.items():
            if step and _holds(step, kind) and getattr(found.deliveries[kind], key) is None:
                found.deliveries[kind] = replace(found.deliveries[kind], **{key: step})  # type: ignore[arg-type]
    roles, cast = {name: role for role, name in defaults().roles.items()}, set(found.players.values())
    for name, step in own.items():
        if step not in cast and (role := roles.get(_unnumbered(name))):
            found.players.setdefault(role.replace("#", "".join(re.findall(r"\d+", name))), step)


def _unnumbered(name: str) -> str:
    return re.sub(r"\d+", "#", name)


def _holds(step: ValueStep, kind: Kind) -> bool:
    found = step.slot.type
    return not step.slot.over and found.kind == "number" and found.dimension == quantity(DELIVERED_IN[kind]).dimension


@dataclass
class _Visible:
    """The values that one pack of the line can name."""

    member: Resolved
    steps: Mapping[str, ValueStep]
    faults: list[Fault]

    def figure(self, name: str, kind: Kind, place: Place) -> ValueStep | None:
        step = self.value(name, place)
        if step and not _holds(step, kind):
            mend = f'Name a value with a unit such as {DELIVERED_IN[kind]}, and without "for".'
            self.faults.append(place.fault(f'"{name}" is not one {kind}. {mend}'))
        return step

    def player(self, role: str, name: str, place: Place) -> ValueStep | None:
        if "#" in role or _unnumbered(role) not in defaults().roles:
            known = [each.replace("#", "1") for each in defaults().roles]
            self.faults.append(place.fault(f'"{role}" is not a role. {suggestion(role, known)}'))
        return self.value(name, place)

    def value(self, name: str, place: Place) -> ValueStep | None:
        ids = [each for each in self.member.items if each.partition("/")[2] == name.rpartition(".")[2]]
        try:
            names = Names(self.member.id, {name.rpartition(".")[2]: ids})
            step = self.steps.get(names.find(tuple(name.split("."))) or "")
        except ValueError as error:
            self.faults.append(place.fault(str(error)))
            return None
        if step is None:
            known = [each.definition.name for each in self.steps.values()]
            self.faults.append(place.fault(f'"{name}" is not a value of this pack. {suggestion(name, known)}'))
        return step
