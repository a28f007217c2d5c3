"""Unfolds a formula into the tree of what was actually evaluated."""

import datetime
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from boltproof.core.evaluation.run import Instance, Run, Where
from boltproof.core.expressions.operators import ORDERINGS
from boltproof.core.expressions.runtime import Name, Unknown
from boltproof.core.expressions.types import CASES, Expr, Slot, Type, common
from boltproof.core.packs.reader import input_key
from boltproof.core.result import Datum, Term
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.units.table import RATIO, from_base, result_unit, standard_unit

INSTEAD = "In place of a table's value, the document can state"


@lru_cache(maxsize=1024)
def unit_of(kind: Type) -> str:
    if kind.kind != "number":
        return ""
    return result_unit(kind.unit) if kind.unit else standard_unit(kind.dimension or RATIO)


def datum(value: Any, kind: Type) -> Datum:
    """A running value as a result holds it."""
    if isinstance(value, Unknown):
        return None
    if isinstance(value, Name):
        return value.text
    if kind.kind == "date":
        return str(datetime.date.fromordinal(int(min(max(value, 1), datetime.date.max.toordinal()))))
    return value if isinstance(value, bool) else from_base(value, unit_of(kind)) + 0.0


def explain_unknown(unknown: Unknown) -> str:
    return " ".join([not_stated(unknown.missing), *unknown.causes]).strip()


def not_stated(paths: tuple[str, ...]) -> str:
    return f"The document does not state {', '.join(paths)}." if paths else ""


def could_state(paths: tuple[str, ...]) -> str:
    return f"{INSTEAD} {', '.join(paths)}." if paths else ""


def key_of(run: Run, instance: Instance, kind: str = "") -> str:
    """Unique in a result, even where two chosen packs share a base."""
    slot, row, item = instance
    if slot.path:
        whole = run.pack.program.plan.layout.inputs.get(("input", slot.path[:-1]))
        if whole and not isinstance(run.value_of(instance._replace(slot=whole)), Unknown):
            slot = whole  # both ends of a widened range are the one value that the result lists
        key = input_key(slot, row if slot.per_case else item)
        return run.origins.get(key, key) if slot.role == "input" else key
    return item_key(run.pack.id, slot, row, item, kind)


@lru_cache(maxsize=256)
def item_key(pack: str, slot: Slot, row: int, item: int, kind: str) -> str:
    chosen = "" if slot.id.startswith(f"{pack}/") else f"{pack}:"
    return f"{kind}{chosen}{slot.id}{f'@{row + 1}' if slot.per_case else ''}{f'#{item + 1}' if slot.over else ''}"


@dataclass
class Unfolder:
    """Unfolds the expressions of one value or check, and notes what they read and which conditions chose a branch."""

    run: Run
    reads: dict[Instance, None] = field(default_factory=dict)
    tables: dict[str, bool] = field(default_factory=dict)
    """The ids of the tables that answered, each with whether it did so in another's place."""
    conditions: list[Term] = field(default_factory=list)

    def decide(self, test: Expr, where: Where) -> Any:
        """Evaluates a condition, and records it in the form in which it is true."""
        holds, term = self.run.evaluate(test, where), self.term(test, where)
        if holds is False:
            term = term.args[0] if term.op == "not" else Term("not", (term,))
        if term not in self.conditions[-20:]:
            self.conditions.append(term)
        return holds

    def term(self, expr: Expr, where: Where) -> Term:
        op = expr.op
        if op == "constant" and (of := expr.type.dimension) and (of.angle or of.time):
            # As it is written, since nobody knows 1 rad as 57.3°, or 9.81 m/s² in millimetres and days.
            return Term("constant", value=from_base(expr.data, expr.type.unit), unit=expr.type.unit)
        if op in ("constant", "pi"):
            return Term("constant", text="π" * (op == "pi"), value=datum(expr.data, expr.type), unit=unit_of(expr.type))
        if op in ("as_of", "position", "length"):
            return Term("constant", value=datum(self.run.evaluate(expr, where), expr.type))
        if op == "unknown":
            return _unknown(expr.data)
        if op == "slot":
            return self._slot(expr, where)
        if op == "if":
            holds = self.decide(expr.args[0], where)
            return _unknown(holds) if isinstance(holds, Unknown) else self.term(expr.args[1 if holds else 2], where)
        if op == "each":
            return self._each(expr, where)
        if op in ("and", "or"):
            return self._logic(expr, where)
        args = tuple(self.term(arg, where) for arg in expr.args)
        if op in ORDERINGS:
            return self._comparison(expr, args, where)
        if op in ("lookup", "listed"):
            asked, column = expr.data
            table = asked.answering(column, *(self.run.evaluate(arg, where) for arg in expr.args))
            self.tables[table.id] = table is not asked
            return Term(op, args, table.title, datum(self.run.evaluate(expr, where), expr.type), unit_of(expr.type))
        if op in ("==", "!=", "in"):
            return Term(op, args, value=datum(self.run.evaluate(expr, where), expr.type))
        return Term(op, args, expr.data if op == "call" else "")

    def _slot(self, expr: Expr, where: Where) -> Term:
        instance = where.instance(expr)
        value = self.run.value_of(instance)
        if instance.slot.path and isinstance(value, Unknown):
            return _unknown(value)
        if instance.slot.role == "given":
            return Term("given", text=key_of(self.run, instance), value=value)
        if instance.slot.path and instance.slot.path[0] in PAPERWORK:  # a result does not list it among the inputs
            return Term("constant", value=datum(value, expr.type))
        self.reads[instance] = None
        return Term("ref", text=key_of(self.run, instance))

    def _comparison(self, expr: Expr, args: tuple[Term, ...], where: Where) -> Term:
        kind = common(expr.args[0].type, expr.args[1].type, "compare")
        sides = (
            replace(term, value=datum(self.run.evaluate(side, where), kind), unit=unit_of(kind))
            for side, term in zip(expr.args, args, strict=True)
        )
        return Term(expr.op, tuple(sides), value=datum(self.run.evaluate(expr, where), expr.type))

    def _logic(self, expr: Expr, where: Where) -> Term:
        """A side that decides stands alone, since nothing else was needed."""
        for arg in expr.args:
            if self.run.evaluate(arg, where) is (expr.op == "or"):
                return self.term(arg, where)
        return Term(expr.op, tuple(self.term(arg, where) for arg in expr.args))

    def _each(self, expr: Expr, where: Where) -> Term:
        function, items = expr.data
        positions = self.run.slots[items.index]
        if isinstance(positions, Unknown):
            return _unknown(positions)
        if items.path == CASES and self.run.listed is not None and function not in ("first", "last"):
            return self._over_many_cases(expr, where)
        terms: list[Term] = []
        for n in reversed(positions) if function == "last" else positions:
            inner = where.within(expr, n)
            kept = self.run.evaluate(expr.args[1], inner) if len(expr.args) > 1 else True
            if kept is not False:
                if len(expr.args) > 1:
                    self.term(expr.args[1], inner)  # for what the filter reads
                terms.append(self.term(expr.args[0], inner) if kept is True else _unknown(kept))
                if function in ("first", "last"):
                    break
        return Term("each", tuple(terms), function)

    def _over_many_cases(self, expr: Expr, where: Where) -> Term:
        """Only the case that decides. Where all have a part in it, the figure alone, resting on a listed case."""
        run, function, whole = self.run, expr.data[0], self.run.evaluate(expr, where)
        cases = (where.within(expr, n) for n in (*sorted(run.listed or ()), *range(len(run.rows))))
        kept = (each for each in cases if all(run.evaluate(test, each) is True for test in expr.args[1:]))
        if whole is (function == "any") or (function in ("min", "max") and not isinstance(whole, Unknown)):
            deciding = next(each for each in kept if (run.evaluate(expr.args[0], each) == whole) is True)
            return Term("each", (self.term(expr.args[0], deciding),), function)
        if some := next(kept, None):
            self.term(expr.args[0], some)
        if isinstance(whole, Unknown):
            return _unknown(whole)
        return Term("constant", value=datum(whole, expr.type), unit=unit_of(expr.type))


def _unknown(unknown: Unknown) -> Term:
    return Term("unknown", text=explain_unknown(unknown))
