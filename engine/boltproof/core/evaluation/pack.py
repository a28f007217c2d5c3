"""A pack that is ready to judge joints."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from boltproof.common.files import read_file
from boltproof.core.packs.built_in import built_in_packs, is_shipped
from boltproof.core.packs.bundle import MAX_BUNDLE_BYTES, digest_of, from_bundle, is_bundle, lineage, to_bundle
from boltproof.core.packs.cache import cached
from boltproof.core.packs.declarations import declarations_of
from boltproof.core.packs.definitions import Resolved
from boltproof.core.packs.files import PackFiles, Place
from boltproof.core.packs.loading import locate, read_pack
from boltproof.core.packs.planner import make_plan
from boltproof.core.packs.program import Program
from boltproof.core.packs.resolve import resolve
from boltproof.inputs.joint.document import Document
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.tree import Source


class Pack:
    """A rule pack, resolved through its parents, checked and compiled. Get one from `load_pack`."""

    def __init__(self, files: PackFiles) -> None:
        self.id: str = files.spec.id
        self.version: str = files.spec.version
        self.title: str = files.spec.title
        bases = [_KEPT[each] for each in lineage(files) if each in _KEPT]
        self.resolved: Resolved = resolve(files, [each.resolved for each in bases])
        base = max((each.program for each in bases), key=lambda each: len(each.plan.values), default=None)
        plan = make_plan(self.resolved, base.plan if base else None)
        try:
            self.program: Program = Program(plan, base)
        except (SyntaxError, RecursionError, MemoryError):
            raise Place(files.source).refusal("a formula is nested too deeply to compile. Name its parts.") from None
        self.rules = [
            (step, step.slot.index, step.slot.per_case, step.definition.severity == "mandatory", not step.clauses)
            for step in plan.rules
        ]
        """What a verdict needs of each rule, read out once: where its outcome is, and if it is mandatory or manual."""
        self.declarations = declarations_of(self.resolved, plan)
        delivered = (step for each in self.declarations.deliveries.values() for step in each.steps)
        self.shown = self.resolved.shown | {step.slot.id for step in delivered}
        """The values that a result lists even where no check rests on them."""
        self.takers = [step for step in plan.values.values() if step.handed]
        self.families = plan.vocabulary.by_field
        forbidden = {lock.target.id for lock in self.resolved.locks if not lock.waivable}
        self.unwaivable = forbidden | {rule.id for rule in self.resolved.rules.values() if not rule.waivable}

    @cached_property
    def bundle(self) -> bytes:
        """The resolved pack as one JSON file."""
        return to_bundle(self.resolved.files)

    @cached_property
    def digest(self) -> str:
        return digest_of(self.bundle)

    @property
    def fields(self) -> FieldInfo:
        """Its document's fields, with a company's own under `extra`."""
        return self.program.plan.layout.fields

    @property
    def subjects(self) -> tuple[str, ...]:
        """The kinds of part that it checks, or none if it checks a bolted joint."""
        return self.resolved.subject.names if self.resolved.subject else ()

    @cached_property
    def reads(self) -> frozenset[str]:
        """The paths, without list positions or range ends, of the fields that its rules and listed values can read."""
        return self.program.plan.fields_read(self.shown)

    def __reduce__(self) -> tuple[Any, ...]:
        return pack_from_bundle, (self.bundle, self.id)

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.version}>"


PackChoice = str | Path | Pack
_KEPT: dict[PackFiles, Pack] = {}
"""The built-in packs that are loaded. A pack that extends one does only its own share of the work."""


def load_pack(pack: str | Path) -> Pack:
    """Loads a built-in pack (`name` or `name@version`), a pack file, or a report's resolved pack. Raises InputError."""
    return _load(str(pack), Path(), Place(Source("", None)))


@lru_cache(maxsize=64)
def pack_from_bundle(bundle: bytes, name: str) -> Pack:
    return Pack(from_bundle(bundle, name))


def load_packs(packs: Iterable[PackChoice]) -> tuple[Pack, ...]:
    loaded = [pack if isinstance(pack, Pack) else load_pack(pack) for pack in packs]
    return _distinct(loaded, Place(Source("", None)))


def packs_for(document: Document, chosen: Sequence[PackChoice] | None = None) -> tuple[Pack, ...]:
    """The chosen packs, or else those that the document names."""
    if chosen:
        return load_packs(chosen)
    place = Place(document.source, ("packs",))
    if not document.joint.packs:
        names = ", ".join(built_in_packs())
        raise place.refusal(f'no rule pack is chosen. Add "packs: [...]" or use --pack, with one or more of: {names}.')
    return _distinct([_load(name, document.folder, place.at(n)) for n, name in enumerate(document.joint.packs)], place)


def _load(reference: str, folder: Path | None, place: Place) -> Pack:
    path = locate(reference, folder, place)
    if is_shipped(path):
        return _built_in(path)
    if path.suffix == ".json" and is_bundle(data := read_file(path, MAX_BUNDLE_BYTES)):
        return Pack(from_bundle(data, str(path), path))
    return Pack(read_pack(path, lambda shipped: _built_in(shipped).resolved.files))


@lru_cache
def _built_in(path: Path) -> Pack:
    def compiled() -> dict[str, Any]:
        pack = Pack(read_pack(path))
        return vars(pack) | {"digest": digest_of(to_bundle(pack.resolved.files)), "reads": pack.reads}

    pack = Pack.__new__(Pack)
    vars(pack).update(cached(path.stem.removesuffix(".pack"), compiled))
    _KEPT[pack.resolved.files] = pack
    return pack


def _distinct(packs: list[Pack], place: Place) -> tuple[Pack, ...]:
    found: dict[str, Pack] = {}
    for pack in packs:
        other = found.setdefault(pack.id, pack)
        if other is not pack and other.digest != pack.digest:
            raise place.refusal(f'two different packs have the id "{pack.id}". Choose one.')
    return tuple(found.values())
