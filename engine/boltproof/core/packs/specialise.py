"""Compiles a plan again for joints of one shape: the same fields stated, the same choices, lists of the same length.

The checked expressions are the same, and so is the generator. What the shape settles is worked out once, and loops are
written out. The function leaves every slot exactly as the general one does, or else raises, and the general one runs.
"""

from collections.abc import Callable
from functools import lru_cache, reduce
from itertools import count
from typing import Any

from boltproof.core.expressions.generate import Generator
from boltproof.core.expressions.runtime import GATHERERS, SKIP, Name, Unknown, finite, kept
from boltproof.core.expressions.types import ANY, CASES, Expr, Slot, constant
from boltproof.core.packs.outcome import clause_judge, not_checked, worst
from boltproof.core.packs.plan import Plan, RuleStep, ScopeStep, ValueStep
from boltproof.core.packs.reader import is_part_of_shape

Where = tuple[int, int, int]
"""The case, and the position in each open loop."""
_MOST_SETS_OF_NAMES = 256


class Shape:
    """A plan as joints of one shape run it. `g` and `rows` hold the general run of one of them."""

    def __init__(self, plan: Plan, g: list[Any], rows: list[list[Any]]) -> None:
        self._specialiser = _Specialiser(plan, g, rows)
        self.steps = self._specialiser.function()
        self.kept: dict[Any, Any] = {}
        """What others have worked out for all joints of the shape."""

    def settles(self, expr: Expr, where: Where) -> Any:
        """What a part of a formula gives in every joint of the shape, or None if that takes the joint's own values."""
        try:
            folded = self._specialiser.fold(expr, where)
        except (SyntaxError, RecursionError, MemoryError):
            return None
        return folded.data if folded.op == "constant" else None


def _all_finite(numbers: tuple[Any, ...]) -> None:
    for number in numbers:
        finite(number)


class _Specialiser:
    def __init__(self, plan: Plan, g: list[Any], rows: list[list[Any]]) -> None:
        self.plan, self.g, self.rows = plan, g, rows
        self.generator = Generator()
        self.known: dict[tuple[Slot, int, int], Expr] = {}
        self.lines: list[str] = []
        self.numbers: list[str] = []
        self.locals = (f"v{n}" for n in count())
        self.names: dict[str, str] = {}
        """Where each stated name is read from, such as a thread or a material."""
        self.from_names: dict[str, str] = {}
        """The source of each value that follows from names alone."""

    def function(self) -> Callable[..., None]:
        planned: list[ValueStep | ScopeStep] = [*self.plan.values.values(), *self.plan.scope]
        for step in planned:
            for row in self._cases(step.slot):
                expr = step.as_one
                items = self._list(step.slot.over) if step.slot.over else [0]
                made = [self._hold(step.slot, row, item, self.fold(expr, (row, item, 0))) for item in items]
                self._store(step.slot, row, f"[{', '.join(made)}]" if step.slot.over else made[0])
        for rule in (rule for rule in self.plan.rules if not rule.definition.disabled):
            for row in self._cases(rule.slot):
                self._store(rule.slot, row, self._rule(rule, (row, 0, 0)))
        # One sum shows that all are finite. An unknown would spoil it, so those that may be one are asked singly.
        numbers = f"({''.join(f'{name}, ' for name in self.numbers)})"
        all_finite = self.generator.constant(_all_finite)
        self.lines.append(f"if ((s := sum({numbers})) - s == 0) is not True: {all_finite}({numbers})")
        lines = [*self._recalled(), *self.lines]
        head = f"def steps(g, rows, as_of):\n {''.join(f'r{n}, ' for n in range(len(self.rows)))}= rows\n "
        steps: Callable[..., None] = self.generator.compile(head + "\n ".join(lines)).function()
        return steps

    def _recalled(self) -> list[str]:
        """Lines that read the names, and take what follows from them from an earlier joint with the same ones."""
        # Names are equal when they fold alike, but a message repeats how one was typed.
        typed = "".join(f"{name}, {name}.text, " for name in self.names)
        values = f"[{', '.join(self.from_names)}]"
        body = "".join(f"\n {name} = {source}" for name, source in self.from_names.items())
        work_out = self.generator.compile(f"def named({typed.replace('.', '_')}):{body}\n return {values}").function()
        recall = self.generator.constant(lru_cache(_MOST_SETS_OF_NAMES)(work_out))
        return [*(f"{name} = {source}" for name, source in self.names.items()), f"{values} = {recall}({typed})"]

    def _follows_from_names(self, expr: Expr) -> bool:
        if expr.op == "local":
            return expr.data in self.names or expr.data in self.from_names
        return expr.op != "as_of" and all(map(self._follows_from_names, expr.args))

    def _cases(self, slot: Slot) -> range:
        return range(len(self.rows) if slot.per_case else 1)

    def _list(self, path: tuple[str, ...]) -> range:
        items = self.g[self.plan.layout.field("list", path).index]
        return items if isinstance(items, range) else range(0)

    def _store(self, slot: Slot, row: int, source: str) -> None:
        self.lines.append(f"{f'r{row}' if slot.per_case else 'g'}[{slot.index}] = {source}")

    def _hold(self, slot: Slot, row: int, item: int, expr: Expr) -> str:
        """Keeps a value for later formulas, and gives the source that names it."""
        if expr.op not in ("constant", "local"):
            name, source = next(self.locals), self.generator.source(expr)
            must_be_finite = slot.type.kind in ("number", "date") and expr.op != "lookup"
            if self._follows_from_names(expr):
                self.from_names[name] = f"finite({source})" if must_be_finite else source
            else:
                self.lines.append(f"{name} = {source}")
                if must_be_finite and isinstance(self._sample(slot, row, item), Unknown):
                    self.lines.append(f"if {name}.__class__ is float: finite({name})")
                elif must_be_finite:
                    self.numbers.append(name)
            expr = Expr("local", slot.type, data=name)
        self.known[slot, row, item] = expr
        return self.generator.source(expr)

    def _sample(self, slot: Slot, row: int, item: int) -> Any:
        value = (self.rows[row] if slot.per_case else self.g)[slot.index]
        return value[item] if slot.over else value

    def _read(self, slot: Slot, row: int, item: int) -> Expr:
        if (slot, row, item) not in self.known:
            value = self._sample(slot, row, item)
            if slot in self.plan.parameters or isinstance(value, Unknown) or is_part_of_shape(slot):
                return constant(value)
            name = next(self.locals)
            source = f"{f'r{row}' if slot.per_case else 'g'}[{slot.index}]{f'[{item}]' * bool(slot.over)}"
            if isinstance(value, Name):
                self.names[name] = source
            else:
                self.lines.append(f"{name} = {source}")
            self.known[slot, row, item] = Expr("local", slot.type, data=name)
        return self.known[slot, row, item]

    def fold(self, expr: Expr, where: Where) -> Expr:
        op = expr.op
        if op in ("constant", "pi", "unknown"):
            return expr._replace(op="constant")
        if op == "as_of":
            return expr
        if op == "slot":
            slot = expr.data
            found = self._read(slot, where[0] if slot.per_case else 0, where[1 + expr.loop] if slot.over else 0)
        elif op in ("position", "length"):
            found = constant(where[1 + expr.loop] + 1.0 if op == "position" else float(len(self._list(expr.data.path))))
        elif op == "each":
            found = self._each(expr, where)
        elif op == "if" and (test := self.fold(expr.args[0], where)).op == "constant":
            found = test if isinstance(test.data, Unknown) else self.fold(expr.args[1 if test.data else 2], where)
        elif op == "if":
            found = expr._replace(args=(test, *(self.fold(arg, where) for arg in expr.args[1:])))
        elif op in ("and", "or"):
            found = self._logic(expr, where)
        else:
            found = self._settled(expr._replace(args=tuple(self.fold(arg, where) for arg in expr.args)))
        return found._replace(type=expr.type)

    def _settled(self, expr: Expr) -> Expr:
        """The node's value, if the shape settles all that it reads."""
        if any(arg.op != "constant" for arg in expr.args):
            return expr
        try:
            return constant(finite(self.generator.probe(expr).function()(None, None, None, None, 0, 0)))
        except (ArithmeticError, ValueError):
            return expr

    def _logic(self, expr: Expr, where: Where) -> Expr:
        decides, args = expr.op == "or", []
        for arg in (self.fold(arg, where) for arg in expr.args):
            if arg.op != "constant" or arg.data is not (not decides):
                args.append(arg)
            if arg.op == "constant" and arg.data is decides:
                break
        if len(args) > 1:
            return self._settled(expr._replace(args=tuple(args)))
        return args[0] if args else constant(not decides)

    def _each(self, expr: Expr, where: Where) -> Expr:
        function, items = expr.data
        if isinstance(self.g[items.index], Unknown):
            return constant(self.g[items.index])
        body = expr.args[0] if len(expr.args) == 1 else Expr("if", ANY, (expr.args[1], expr.args[0], constant(SKIP)))
        moved = 0 if items.path == CASES else 1 + expr.loop
        folded = (self.fold(body, (*where[:moved], n, *where[moved + 1 :])) for n in self.g[items.index])  # type: ignore[arg-type]
        terms = tuple(term for term in folded if term.data is not SKIP)
        gather = GATHERERS[function]
        if len(expr.args) > 1 and any(term.op == "if" for term in terms):
            return Expr("apply", ANY, terms, lambda *found: gather(kept(found)))
        if len(terms) == 1 and function not in ("sum", "count"):
            return terms[0]
        if len(terms) in (1, 2) and function in ("sum", "count"):  # longer sums are compensated in later Pythons
            return reduce(lambda total, term: self._settled(Expr("+", ANY, (total, term))), terms, constant(0.0))
        return self._settled(Expr("apply", ANY, terms, lambda *found: gather(found)))

    def _rule(self, step: RuleStep, where: Where) -> str:
        judges = (clause_judge(clause, n, step.definition.has_utilisation) for n, clause in enumerate(step.clauses))
        outcomes = tuple(Expr("apply", ANY, args, judge) for judge, args in judges)
        outcome = outcomes[0] if len(outcomes) == 1 else Expr("apply", ANY, outcomes, lambda *found: worst(found))
        test, source = self.fold(self.plan.applies(step), where), self.generator.source
        if test.op == "constant":
            return source(self.fold(outcome, where) if test.data is True else constant(not_checked(test.data)))
        skipped = self.generator.constant(not_checked)
        otherwise = f"{self.generator.constant(not_checked(False))} if c is False else {skipped}(c)"
        return f"{source(self.fold(outcome, where))} if (c := {source(test)}) is True else {otherwise}"
