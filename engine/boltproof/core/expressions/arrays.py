"""Evaluates a checked expression for many bolts and cases at once, to what the generated code gives for each.

Every branch is calculated, so a fault is carried along like an unknown, and counts only where its branch is taken.
Arithmetic runs the generator's own source on whole arrays. Whatever numpy might round otherwise, and all that
handles text, runs that source on one element at a time.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from boltproof.core.expressions.generate import Generator
from boltproof.core.expressions.lookups import find_numbers
from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.expressions.types import CASES, Expr, Slot

Array = NDArray[Any]
"""Has a line for each bolt and a column for each case, or one line or column that stands for all."""
Positions = tuple[int, int]

KNOWN, UNKNOWN, FAULT = np.uint8(0), np.uint8(1), np.uint8(2)
_FAULT = object()
_FILLERS = {"flag": False, "text": ""}
_ON_WHOLE_ARRAYS = ("+", "-", "*", "/", "neg", "not", "==", "!=", *ORDERINGS)


class Field(NamedTuple):
    """`data` means something only where the `state` is KNOWN."""

    data: Array
    state: Array

    def is_(self, answer: bool) -> Array:
        found: Array = (self.state == KNOWN) & (self.data == answer)
        return found


def field_of(values: Sequence[Any], kind: str = "any", shape: tuple[int, ...] = (1, -1)) -> Field:
    """From running values, by default one for each case."""
    known = [each for each in values if each.__class__ is not Unknown and each is not _FAULT]
    dtype = object if kind == "text" or (known and isinstance(known[0], str)) else None
    if len(known) == len(values):
        return Field(np.array(values, dtype).reshape(shape), np.zeros((1, 1), np.uint8))
    states = [2 if each is _FAULT else int(each.__class__ is Unknown) for each in values]
    filler = known[0] if known else _FILLERS.get(kind, False if kind == "any" else 0.0)
    data = [filler if state else each for each, state in zip(values, states, strict=True)]
    return Field(np.array(data, dtype).reshape(shape), np.array(states, np.uint8).reshape(shape))


def settled(found: Field) -> Field:
    """As a slot holds it: a fault, or a number too large, leaves the value unknown."""
    is_bad = found.state != KNOWN
    if found.data.dtype == np.float64:
        is_bad = is_bad | ~np.isfinite(found.data)
    return Field(found.data, is_bad.astype(np.uint8) if is_bad.any() else np.zeros((1, 1), np.uint8))


class Arrays:
    """`read` gives a slot's field for an item, and `slots` are those of a run on any one of the bolts.

    Floating-point warnings must be off while it is used.
    """

    def __init__(self, read: Callable[[Slot, int], Field], slots: Sequence[Any], as_of: float) -> None:
        self.read, self.slots, self.as_of = read, slots, as_of
        self._functions: dict[int, Callable[..., Any]] = {}

    def of(self, expr: Expr, at: Positions = (0, 0)) -> Field:
        op = expr.op
        if op == "slot":
            return self.read(expr.data, at[expr.loop] if expr.data.over else 0)
        if op in ("constant", "pi", "unknown"):
            return field_of([expr.data], expr.type.kind)
        if op in ("as_of", "position"):
            return field_of([self.as_of if op == "as_of" else at[expr.loop] + 1.0])
        if op == "length":
            return field_of([float(len(self.items(expr.data)))])
        if op == "if":
            return self._choice(expr, at)
        if op in ("and", "or"):
            return self._logic(expr, at)
        if op == "each":
            return self._each(expr, at)
        args = [self.of(arg, at) for arg in expr.args]
        state = reduce(np.maximum, (arg.state for arg in args))
        if (state != KNOWN).all():
            return Field(np.zeros((1, 1), bool if expr.type.kind == "flag" else float), state)
        return self._operation(expr, [arg.data for arg in args], state)

    def items(self, slot: Slot) -> range:
        found = self.slots[slot.index]
        return found if isinstance(found, range) else range(0)

    def within(self, loop: Expr, at: Positions) -> Iterator[Positions]:
        """The positions of each item of a list other than the cases."""
        return ((n, at[1]) if loop.loop == 0 else (at[0], n) for n in self.items(loop.data[1]))

    def _choice(self, expr: Expr, at: Positions) -> Field:
        test = self.of(expr.args[0], at)
        yes, no = test.is_(True), test.is_(False)
        if not no.any() or not yes.any():
            first = second = self.of(expr.args[1 if yes.any() else 2], at)
            data = first.data
        else:
            first, second = self.of(expr.args[1], at), self.of(expr.args[2], at)
            data = np.where(yes, first.data, second.data)
        if not (first.state.any() or second.state.any()):
            return Field(data, test.state)
        return Field(data, np.where(yes, first.state, np.where(no, second.state, test.state)))

    def _logic(self, expr: Expr, at: Positions) -> Field:
        decides = expr.op == "or"
        decided = faulty = unknown = np.zeros((1, 1), bool)
        for arg in expr.args:
            side = self.of(arg, at)
            if side.state.any():
                faulty, unknown = faulty | (~decided & (side.state == FAULT)), unknown | (side.state == UNKNOWN)
            if (decided := decided | side.is_(decides)).all():
                break
        return Field(decided == decides, _state(faulty, unknown & ~decided if unknown.any() else unknown))

    def _operation(self, expr: Expr, args: list[Array], state: Array) -> Field:
        op, name = expr.op, expr.data if expr.op == "call" else ""
        if name in ("min", "max"):
            return Field(reduce(np.minimum if name == "min" else np.maximum, args), state)
        if name == "abs":
            return Field(np.abs(args[0]), state)
        if name == "sqrt":
            return Field(np.sqrt(args[0]), _faulty_where(args[0] < 0, state))
        is_square = op == "^" and expr.args[1].op == "constant" and expr.args[1].data == 2
        if is_square or (op in _ON_WHOLE_ARRAYS and all(arg.type.kind != "text" for arg in expr.args)):
            data = self._function(expr)(*args)
            return Field(data, _faulty_where(args[1] == 0, state) if op == "/" else state)
        if op in ("lookup", "listed") and expr.data[0].columns[expr.data[1]].kind == "number":
            return self._looked_up(expr, args, state)
        return self._singly(expr, args, state)

    def _looked_up(self, expr: Expr, args: list[Array], state: Array) -> Field:
        (table, column), (state, *keys) = expr.data, np.broadcast_arrays(state, *args)
        asked, numbers = state == KNOWN, np.full(state.shape, np.nan)
        numbers[asked] = find_numbers(table, column, [key[asked] for key in keys])
        lacks = asked & np.isnan(numbers)
        if table.fallbacks and lacks.any():
            return self._singly(expr, args, state)
        return Field(~lacks, state) if expr.op == "listed" else Field(numbers, np.where(lacks, UNKNOWN, state))

    def _singly(self, expr: Expr, args: list[Array], state: Array) -> Field:
        function, (state, *args) = self._function(expr), np.broadcast_arrays(state, *args)
        asked = state == KNOWN
        columns = [arg[asked].tolist() for arg in args]
        try:
            found = list(map(function, *columns))
        except (ArithmeticError, ValueError):
            found = [_or_fault(function, each) for each in zip(*columns, strict=True)]
        values, states = field_of(found, expr.type.kind)
        data, state = np.zeros(state.shape, values.dtype), state.copy()
        data[asked], state[asked] = values[0], states[0]
        return Field(data, state)

    def _function(self, expr: Expr) -> Callable[..., Any]:
        """The node as the generator writes it, with a parameter for each argument."""
        if (function := self._functions.get(id(expr))) is None:
            names, generator = [f"a{n}" for n in range(len(expr.args))], Generator(_COMPILED)
            args = (
                arg if n and arg.op == "constant" else Expr("local", arg.type, data=names[n])
                for n, arg in enumerate(expr.args)
            )
            source = generator.source(expr._replace(args=tuple(args)))
            function = generator.compile(f"def node({', '.join(names)}): return {source}").function()
            self._functions[id(expr)] = function
        return function

    def terms(self, loop: Expr, body: Expr, at: Positions) -> Field:
        """A part of a loop, with its items along a third axis."""
        items = loop.data[1]
        if items.path == CASES:
            each = (part[:, None, :] for part in self.of(body, at))
            return Field(*(np.broadcast_to(part, (len(part), 1, len(self.items(items)))) for part in each))
        found = [self.of(body, inner) for inner in self.within(loop, at)]
        return Field(*(np.stack(np.broadcast_arrays(*parts), axis=2) for parts in zip(*found, strict=True)))

    def _each(self, expr: Expr, at: Positions) -> Field:
        function, items = expr.data
        if not self.items(items):
            return field_of([self.slots[items.index]], expr.type.kind)
        data, state = self.terms(expr, expr.args[0], at)
        kept = np.ones((1, 1, 1), bool)
        if len(expr.args) > 1:
            test = self.terms(expr, expr.args[1], at)
            kept, state = ~test.is_(False), np.where(test.is_(True), state, test.state)
        return _gathered(function, *np.broadcast_arrays(data, state, kept))


_COMPILED: dict[str, bytes] = {}


def _gathered(function: str, data: Array, state: Array, kept: Array) -> Field:
    worst: Array = state.max(axis=2)
    if function in ("sum", "count"):
        return Field(np.where(kept, data, 0.0).cumsum(axis=2)[:, :, -1], worst)
    if function in ("any", "all"):
        decides = function == "any"
        decided: Array = np.any(kept & (state == KNOWN) & (data == decides), axis=2)
        return Field(decided == decides, _state(worst == FAULT, (worst == UNKNOWN) & ~decided))
    is_empty = ~np.any(kept, axis=2)
    if function in ("min", "max"):
        pick, neutral = (np.min, np.inf) if function == "min" else (np.max, -np.inf)
        return Field(pick(np.where(kept, data, neutral), axis=2), np.maximum(worst, is_empty))
    if function == "last":
        data, state, kept = (each[:, :, ::-1] for each in (data, state, kept))
    data, own = (np.take_along_axis(each, kept.argmax(axis=2, keepdims=True), 2)[:, :, 0] for each in (data, state))
    return Field(data, _state(worst == FAULT, is_empty | (own != KNOWN)))


def _state(faulty: Array, unknown: Array) -> Array:
    return np.maximum(faulty * FAULT, unknown * UNKNOWN)


def _faulty_where(is_bad: Array, state: Array) -> Array:
    return np.where(is_bad & (state == KNOWN), FAULT, state) if is_bad.any() else state


def _or_fault(function: Callable[..., Any], args: Sequence[Any]) -> Any:
    try:
        return function(*args)
    except (ArithmeticError, ValueError):
        return _FAULT
