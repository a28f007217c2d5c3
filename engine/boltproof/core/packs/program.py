"""Compiles a plan to Python functions. The verdict and the report both come from one run of them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from boltproof.core.expressions.compiled import Compiled
from boltproof.core.expressions.generate import Generator, Probe
from boltproof.core.expressions.runtime import Cases, as_name, because
from boltproof.core.expressions.types import Expr, Slot
from boltproof.core.packs.parts import Part, compile_parts
from boltproof.core.packs.plan import Plan
from boltproof.core.packs.reader import blank_row, compile_readers

if TYPE_CHECKING:
    from boltproof.core.packs.specialise import Shape

MAX_WORK = 2_000_000
SPECIALISE_AFTER = 300
"""Joints of one shape, after which compiling for that shape is likely to pay."""
_MOST_SHAPES = 256
_MOST_UNROLLED = 20_000
_MOST_UNLISTED = 25 * MAX_WORK

Slots = tuple[list[Any], list[list[Any]], "Shape | None"]
"""The joint's slots, each case's, and the shape if its own function filled them."""


class TooMuchWork(Exception):
    """The joint's lists are so long that the pack's loops would pass the limit. `lists` cost the most."""

    def __init__(self, lists: Iterable[tuple[str, ...]]) -> None:
        self.lists = set(lists)


class _Kept(NamedTuple):
    """What lasts of a program between runs. `compiled` holds code by its source."""

    plan: Plan
    compiled: dict[str, bytes]
    readers: list[Compiled]
    parts: list[Part]
    probes: list[tuple[Expr, Compiled]]


class Program:
    """Raises SyntaxError, RecursionError or MemoryError if the pack is nested too deeply for Python's compiler.

    What a `base` has compiled is not compiled again.
    """

    def __init__(self, plan: Plan, base: "Program | None" = None) -> None:
        compiled = dict(base._compiled) if base else {}
        readers = [*compile_readers(plan.layout, plan.vocabulary.by_field, compiled)]
        parts = [*compile_parts(plan, base._kept.parts if base else (), compiled)]
        self.__setstate__(_Kept(plan, compiled, readers, parts, base._kept.probes if base else []))

    def __getstate__(self) -> _Kept:
        """A program that is kept has its probes compiled, since a single check asks for hundreds."""
        asked = (each for formula in self.plan.exprs() for each in _asked(formula))
        return self._kept._replace(probes=[(expr, self._generator.probe(expr)) for expr in asked])

    def __setstate__(self, kept: _Kept) -> None:
        """The functions wait for the first run, which a pack that only serves as a base never has."""
        self._kept, self.plan, self._compiled = kept, kept.plan, kept.compiled
        self._generator = Generator(self._compiled)
        self._probes: dict[int, Probe] = {}
        self._seen: dict[tuple[Any, ...], int] = {}
        self._specialised: dict[tuple[Any, ...], Shape | None] = {}

    @cached_property
    def _read(self) -> Any:
        readers = [reader.function() for reader in self._kept.readers]
        blank, no_case = blank_row(self.plan.layout, False), blank_row(self.plan.layout, True, None)
        for slot, parameter in self.plan.parameters.items():
            blank[slot.index] = as_name(parameter.value) if isinstance(parameter.value, str) else parameter.value
            if parameter.value is None:
                blank[slot.index] = because(f"No pack sets {parameter.id}. {parameter.provenance.note}".strip())

        def read(joint: object, extra: Mapping[str, Any]) -> tuple[list[Any], Cases, tuple[Any, ...]]:
            g, rows = blank[:], Cases((no_case[:],))
            rows.looped = {}
            shape: list[Any] = []
            for reader in readers:
                reader(joint, extra, g, rows, shape)
            return g, rows, tuple(shape)

        return read

    @cached_property
    def _ready(self) -> dict[int, Compiled]:
        return {id(expr): compiled for expr, compiled in self._kept.probes}

    @cached_property
    def _steps(self) -> Callable[..., None]:
        parts = [part.compiled.function() for part in self._kept.parts]

        def steps(g: list[Any], rows: list[list[Any]], as_of: float) -> None:
            for part in parts:
                part(g, rows, as_of)

        return steps

    def run(
        self,
        joint: object,
        extra: Mapping[str, Any],
        as_of: float,
        handed: Mapping[Slot, float] | None = None,
        is_abridged: bool = False,
    ) -> Slots:
        """Takes the document, its company fields, the day as an ordinal, and any released figures.

        A result that `is_abridged` does not unfold its loops over the cases, so it may have far more of them.
        """
        g, rows, shape = self._read(joint, extra)
        own = self._specialised.get(shape) or self._choose(shape, g, rows, as_of, is_abridged)
        if handed:
            rows.looped.clear()
            for slot, figure in handed.items():
                g[slot.index] = figure
        elif own:
            try:
                own.steps(g, rows, as_of)
                return g, rows, own
            except (ArithmeticError, ValueError):
                pass  # only the general function tells which value a fault belongs to
        self._steps(g, rows, as_of)
        return g, rows, None

    def probe(self, expr: Expr) -> Probe:
        """One part of a formula, generated as it is for a run, to see which way a condition went."""
        if (probe := self._probes.get(id(expr))) is None:
            probe = self._probes[id(expr)] = (self._ready.get(id(expr)) or self._generator.probe(expr)).function()
        return probe

    def _choose(
        self, shape: tuple[Any, ...], g: list[Any], rows: list[list[Any]], as_of: float, is_abridged: bool
    ) -> "Shape | None":
        work = self.plan.terms_for(g)
        if work > MAX_WORK and not (is_abridged and self.plan.terms_for(g, unfolded=False) <= _MOST_UNLISTED):
            raise TooMuchWork(self.plan.costliest_lists(g))
        if len(self._seen) > 8 * _MOST_SHAPES:
            self._seen.clear()
        seen = self._seen[shape] = self._seen.get(shape, 0) + 1
        is_worth_it = seen >= SPECIALISE_AFTER and work <= _MOST_UNROLLED and len(self._specialised) < _MOST_SHAPES
        if not is_worth_it or shape in self._specialised:
            return None
        from boltproof.core.packs.specialise import Shape

        self._steps(g, rows, as_of)
        try:
            self._specialised[shape] = Shape(self.plan, g, rows)
        except (SyntaxError, RecursionError, MemoryError):
            self._specialised[shape] = None
        return self._specialised[shape]


def _asked(expr: Expr, is_side: bool = False) -> Iterator[Expr]:
    """The parts of a formula that a trace or a guard can ask for: conditions, look-ups, and what those compare."""
    is_asked = expr.type.kind == "flag" or expr.op == "lookup"
    if (is_asked or is_side) and expr.op not in ("constant", "slot"):
        yield expr
    for arg in expr.args:
        yield from _asked(arg, is_asked)
