"""Turns checked expressions into Python source. No text from a pack ever enters that source.

The source reads the joint's slots from `g`, the current case's from `r`, all cases from `rows`, and the position in
each open loop from `i0` and `i1`. It never asks for the truth of a value, only whether it `is True` or `is False`, so
an unknown cannot choose a branch.
"""

import re
from collections.abc import Callable
from itertools import count
from operator import methodcaller
from typing import Any

from boltproof.core.expressions.compiled import Compiled, Made, compile_once
from boltproof.core.expressions.runtime import TOLERANCE
from boltproof.core.expressions.types import CASES, Expr, Slot, nodes_in

Probe = Callable[..., Any]
_NUMBER = re.compile(r"\b\d[\d.]*(?:e[-+]?\d+)?")
_SIMPLE = re.compile(r"\w+|\([\d.]+\)")


def place(slot: Slot) -> str:
    return f"{'r' if slot.per_case else 'g'}[{slot.index}]"


class Generator:
    """`compiled` maps source that was compiled before to its marshalled code, and gains what is compiled now."""

    def __init__(self, compiled: dict[str, bytes] | None = None) -> None:
        self._compiled = {} if compiled is None else compiled
        self._constants: list[object] = []
        self._numbers = count()
        self._columns: dict[tuple[str, str], str] = {}

    def constant(self, value: object) -> str:
        """A name by which the source can reach `value`."""
        self._constants.append(value)
        return f"c{len(self._constants) - 1}"

    def compile(self, source: str) -> Compiled:
        return Compiled(compile_once(source, self._compiled), tuple(self._constants))

    def probe(self, expr: Expr) -> Compiled:
        """One expression as a function of `g, r, rows, as_of, i0, i1`.

        Its numbers and slots become constants, so that expressions of one form are compiled once.
        """
        own = Generator(self._compiled)
        source = _NUMBER.sub(lambda n: own.constant(int(n[0]) if n[0].isdigit() else float(n[0])), own.source(expr))
        return own.compile(f"def probe(g, r, rows, as_of, i0, i1): return {source}")

    def source(self, expr: Expr) -> str:
        op, data = expr.op, expr.data
        if op in ("constant", "pi", "unknown"):
            return f"({data!r})" if isinstance(data, float | bool) else self.constant(data)
        if op == "slot":
            return place(data) + (f"[i{expr.loop}]" if data.over else "")
        if op in ("as_of", "local"):
            return str(data or op)
        if op == "position":
            return f"(i{expr.loop} + 1.0)"
        if op == "length":
            return f"(float(len({place(data)})) if {place(data)}.__class__ is range else 0.0)"
        if op == "in":
            names = {arg.data for arg in expr.args[1:]}
            meant = {data[name] for name in names if name in data} if data else set()
            choices = self.constant(frozenset(names | {alias for alias in data or () if data[alias] in meant}))
            first, t = self._held(self.source(expr.args[0]))
            return f"({t} in {choices} if {first}.__class__ is Name else {t})"
        args = [self.source(arg) for arg in expr.args]
        if op in ("+", "-", "*", "/"):
            return f"({args[0]} {op} {args[1]})"
        if op == "apply":
            return f"{self.constant(data)}({', '.join(args)})"
        if op == "neg":
            return f"(-{args[0]})"
        if op == "^":
            return self._power(expr.args[1], args)
        if op == "not":  # an unknown's == gives the unknown
            return f"({args[0]} == False)"
        if op == "if":
            return self._choice(*args)
        if op in ("and", "or"):
            return self._logic(op, args)
        if op == "call":
            return self._call(data, args)
        if op in ("lookup", "listed"):
            return self._lookup(expr, args)
        if op == "each":
            return self._each(expr, args)
        if not any(arg.type.kind in ("number", "date") for arg in expr.args):
            if data:
                args = ["{}.get({}, {})".format(self.constant(data), *self._held(arg)) for arg in args]
            return f"({args[0]} {op} {args[1]})"
        if _is_number(expr.args[1]):
            return _comparison(op, args[0], args[1], repr(TOLERANCE * abs(expr.args[1].data)))
        first, t = self._held(args[1])
        return _comparison(op, args[0], first, f"{TOLERANCE} * abs({t})")

    def _held(self, source: str) -> tuple[str, str]:
        """Source for a value's first use, and for its later ones."""
        if _SIMPLE.fullmatch(source):
            return source, source
        name = f"t{next(self._numbers)}"
        return f"({name} := {source})", name

    def _choice(self, test: str, if_true: str, if_false: str) -> str:
        first, t = self._held(test)
        return f"({if_true} if {first} is True else {if_false} if {t} is False else {t})"

    def _power(self, exponent: Expr, args: list[str]) -> str:
        if not (_is_number(exponent) and exponent.data.is_integer()):
            return f"power({args[0]}, {args[1]})"
        return "({} * {})".format(*self._held(args[0])) if exponent.data == 2 else f"({args[0]} ** {args[1]})"

    def _logic(self, op: str, args: list[str]) -> str:
        """Stops at the first side that decides. An unknown side does not, since a later one still may."""
        decides, gather = ("False", "each_all") if op == "and" else ("True", "each_any")
        firsts, names = zip(*map(self._held, args), strict=True)
        tests = " or ".join(f"{first} is {decides}" for first in firsts)
        rest = (" & " if op == "and" else " | ").join(names) if len(names) < 9 else f"{gather}([{', '.join(names)}])"
        return f"({decides} if {tests} else {rest})"

    def _call(self, function: str, args: list[str]) -> str:
        if len(args) > 2:
            return f"each_{function}([{', '.join(args)}])"
        first, a = self._held(args[0])
        if len(args) == 1:
            return f"({function}({a}) if {first}.__class__ is float else {a})"
        second, b = self._held(args[1])
        return self._choice(f"({first} {'<=' if function == 'min' else '>='} {second})", a, b)

    def _lookup(self, expr: Expr, args: list[str]) -> str:
        table, column = expr.data
        method = self.constant(Made(getattr, (table, "listed" if expr.op == "listed" else "find")))
        if expr.op == "listed" or [key.match for key in table.keys] != ["name"]:
            return f"{method}({self.constant(column)}, {', '.join(args)})"
        if (table.id, column) not in self._columns:
            self._columns[table.id, column] = self.constant(Made(methodcaller("column_by_name", column), (table,)))
        cells, (first, t) = self._columns[table.id, column], self._held(args[0])
        return f"({cells}[{t}] if {first} in {cells} else {method}({self.constant(column)}, {t}))"

    def _each(self, expr: Expr, args: list[str]) -> str:
        function, items = expr.data
        loop = "r in rows" if items.path == CASES else f"i{expr.loop} in {place(items)}"
        terms = f"[{args[0]} for {loop}]"
        if len(args) > 1:
            terms = f"kept([{self._choice(args[1], args[0], 'SKIP')} for {loop}])"
        source = f"(each_{function}({terms}) if {place(items)}.__class__ is range else {place(items)})"
        if items.path != CASES:
            return source
        key = self.constant(Made(object, ()))
        if expr.loop and any(map(_reads_outer_item, nodes_in(expr.args))):
            key = f"({key}, i0)"
        return f"(rows.looped[{key}] if {key} in rows.looped else rows.looped.setdefault({key}, {source}))"


def _reads_outer_item(expr: Expr) -> bool:
    return expr.loop == 0 and (expr.op == "position" or (expr.op == "slot" and bool(expr.data.over)))


def _is_number(expr: Expr) -> bool:
    return expr.op == "constant" and isinstance(expr.data, float)


def _comparison(op: str, left: str, right: str, slack: str) -> str:
    """Compares two numbers so that those within the relative tolerance count as equal."""
    if op in ("==", "!="):
        return f"(abs({left} - {right}) {'<=' if op == '==' else '>'} {slack})"
    return f"({left} - {right} {op} {'' if op in ('<=', '>') else '-'}{slack})"
