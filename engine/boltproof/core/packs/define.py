"""Turns the entries of a pack file into definitions: parses formulas, reads quantities, finds citations."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, cast

from boltproof.common.errors import MAX_FAULTS, Fault, InputError
from boltproof.common.names import suggestion
from boltproof.core.expressions.syntax import parse
from boltproof.core.expressions.tables import Synonyms
from boltproof.core.packs.definitions import (
    Branch,
    Formula,
    Names,
    ParameterDef,
    Provenance,
    Row,
    RuleDef,
    TableDef,
    ValueDef,
)
from boltproof.core.packs.files import Place
from boltproof.core.packs.model import PackSpec, ReplaceSpec
from boltproof.core.packs.specs.items import Cited, CiteSpec, ItemSpec, ParameterSpec, RuleSpec, TableSpec, ValueSpec
from boltproof.core.result import Citation, Severity, Standing
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.units.quantity import split_number
from boltproof.inputs.units.table import parse_unit


@contextmanager
def blaming(place: Place) -> Iterator[None]:
    """Turns a ValueError, whose message has no place, into a fault at this one."""
    try:
        yield
    except ValueError as error:
        raise place.refusal(str(error)) from None


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Notes a refusal and goes on, so that every fault is listed at once."""
    try:
        yield
    except InputError as error:
        faults.extend(error.faults)
        if len(faults) > MAX_FAULTS:
            raise InputError(faults) from None


@dataclass(frozen=True)
class Author:
    """The pack whose entries are being read, with the names, sources and synonyms that it can use."""

    spec: PackSpec
    names: Names
    sources: Mapping[str, Citation]
    synonyms: Mapping[str, Synonyms]

    def formula(self, text: str | None, place: Place, variable: str = "") -> Formula | None:
        with blaming(place):
            return Formula(" ".join(text.split()), parse(text), place, self.names, variable) if text else None

    def citation(self, cite: CiteSpec | None, place: Place) -> Citation | None:
        if cite and cite.source not in self.sources:
            message = f'"{cite.source}" is not among the pack\'s sources. {suggestion(cite.source, self.sources)}'
            raise place.at("cite", "source").refusal(message)
        return replace(self.sources[cite.source], clause=cite.clause or "", note="") if cite else None

    def provenance(self, spec: Cited, place: Place, above: Provenance | None = None) -> Provenance:
        own = (self.citation(spec.cite, place), cast(Standing | None, spec.standing), spec.reading, spec.note)
        return Provenance(*(mine or theirs for mine, theirs in zip(own, above or Provenance(), strict=True)))  # type: ignore[arg-type]

    def branches(
        self, spec: ValueSpec | ReplaceSpec, place: Place, above: Provenance, variable: str
    ) -> tuple[Branch, ...]:
        assumption, basis = (spec.assumption or "", spec.basis or "") if isinstance(spec, ValueSpec) else ("", "")
        if formula := self.formula(spec.formula, place.at("formula"), variable):
            return (Branch(None, formula, above, assumption, basis),)
        found = []
        for n, case in enumerate(spec.cases):
            here = place.at("cases", n)
            if not case.when and n < len(spec.cases) - 1:
                raise here.refusal('the cases after this one can never be reached. Give it a "when", or put it last.')
            when = self.formula(case.when, here.at("when"), variable)
            formula = cast(Formula, self.formula(case.formula, here.at("formula"), variable))
            provenance = self.provenance(case, here, above)
            found.append(Branch(when, formula, provenance, case.assumption or assumption, case.basis or basis))
        return tuple(found)

    def parameter(self, spec: ParameterSpec, place: Place, library: str) -> ParameterDef:
        sample = spec.value or spec.min or ""
        with blaming(place.at("value" if spec.value else "min")):
            if spec.choices:
                scalar = Scalar("choice", choices=tuple(spec.choices))
            elif sample.lower() in ("yes", "no", "true", "false"):
                scalar = Scalar("flag")
            else:
                scalar = Scalar("number", split_number(sample)[1])
            least, most = (scalar.read(end) if scalar.kind == "number" else None for end in (spec.min, spec.max))
            value = replace(scalar, least=least, most=most).read(spec.value)
        return ParameterDef(
            **self._common(spec, place, library),
            symbol=spec.symbol or "",
            scalar=scalar,
            value=value,
            text=spec.value or "not set",
            tighter=spec.tighter or "",
            is_negotiable=bool(spec.negotiable),
            least=least,
            most=most,
        )

    def value(self, spec: ValueSpec, place: Place, library: str) -> ValueDef:
        common = self._common(spec, place, library)
        loop = re.fullmatch(r"([a-z]\w*) in ([\w.]+)", spec.each or "")
        if spec.each and not loop:
            raise place.at("for").refusal('write the item and its list, as in "for: part in clamp.parts".')
        variable = loop[1] if loop else ""
        with blaming(place.at("unit")):
            parse_unit(spec.unit or "")
        return ValueDef(
            **common,
            symbol=spec.symbol or "",
            unit=spec.unit or "",
            when=self.formula(spec.when, place.at("when"), variable),
            stated=tuple(spec.stated.split(".")) if spec.stated else (),
            branches=self.branches(spec, place, common["provenance"], variable),
            each=(variable, tuple(loop[2].split("."))) if loop else None,
            released=spec.released or "",
            unless_read=tuple(spec.unless_read.split(".")) if spec.unless_read and library else (),
        )

    def table(self, spec: TableSpec, place: Place, library: str) -> TableDef:
        rows = tuple(Row(place.at("rows", n), cells) for n, cells in enumerate(spec.rows))
        others = (self.formula(each.table, place.at("otherwise", n)) for n, each in enumerate(spec.otherwise))
        common = self._common(spec, place, library)
        return TableDef(**common, spec=spec, rows=rows, synonyms=self.synonyms, otherwise=tuple(filter(None, others)))

    def rule(self, spec: RuleSpec, place: Place, library: str) -> RuleDef:
        return RuleDef(
            **self._common(spec, place, library),
            version=self.spec.version,
            require=self.formula(spec.require, place.at("require")),
            when=self.formula(spec.when, place.at("when")),
            severity=cast(Severity, spec.severity or "mandatory"),
            reason=spec.reason or "",
            advice=spec.advice or "",
            waivable=spec.waivable is not False,
            has_utilisation=spec.utilisation is not False,
            shows_margin=bool(spec.margin_of_safety),
            answers=tuple(spec.answers),
            max_age=spec.max_age,
        )

    def _common(self, spec: ItemSpec | RuleSpec, place: Place, library: str) -> dict[str, Any]:
        return {
            "id": f"{self.spec.id}/{spec.id}",
            "title": spec.title or in_words(spec.id),
            "place": place,
            "provenance": self.provenance(spec, place),
            "library": library,
        }


def in_words(name: str) -> str:
    return name.replace("_", " ").capitalize()
