"""Describes a chosen pack for the result: its scope, sources, bases and departures."""

from collections.abc import Iterable
from typing import TypeVar

from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.definitions import Resolved
from boltproof.core.packs.direction import keeps_compliance
from boltproof.core.packs.model import LibrarySpec
from boltproof.core.packs.resolve import own_files
from boltproof.core.result import Base, Branding, Citation, PackSummary, Verdict

T = TypeVar("T")


def summarise_pack(pack: Pack, verdict: Verdict) -> PackSummary:
    resolved = pack.resolved
    spec, specs = resolved.files.spec, all_specs(resolved)
    misprints = [
        f"Misprint in {m.where}. Printed: {m.printed.rstrip('.')}. Right: {m.right.rstrip('.')}."
        for each in specs
        for m in each.misprints
    ]
    editions = [each.files.spec.edition for each in reversed(resolved.line)]
    return PackSummary(
        id=pack.id,
        version=pack.version,
        title=pack.title,
        digest=pack.digest,
        verdict=verdict,
        edition="; ".join(_unique(filter(None, editions))),
        description=spec.description or "",
        scope=_unique(condition.text for condition in resolved.scope),
        not_covered=_unique(text for each in specs for text in each.not_covered),
        notes=_unique([*(text for each in specs for text in each.notes), *misprints]),
        sources=_cited(resolved),
        bases=tuple(
            Base(base.id, base.files.spec.version, base.files.spec.title, keeps_compliance(base, resolved))
            for base in resolved.ancestors.values()
        ),
        departures=tuple(resolved.departures),
        branding=_branding(resolved),
        subjects=pack.subjects,
    )


def all_specs(pack: Resolved) -> list[LibrarySpec]:
    """Every file that the pack is made of, its own first."""
    return [file.spec for each in reversed(pack.line) for file in reversed(own_files(each).values())]


def logo_of(pack: Pack) -> str:
    return next((each.files.logo for each in reversed(pack.resolved.line) if each.files.logo), "")


def _unique(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))


def _cited(pack: Resolved) -> tuple[Citation, ...]:
    return _unique(source for each in pack.line for source in each.sources.values())


def _branding(pack: Resolved) -> Branding | None:
    marks: dict[str, str] = {}
    for each in pack.line:
        if each.files.spec.report:
            marks |= {name: text for name, text in each.files.spec.report if text and name != "logo"}
    return Branding(**marks) if marks else None
