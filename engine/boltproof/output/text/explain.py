"""The derivation of one check or value, in its last few steps or as a whole tree."""

from collections.abc import Iterator

from boltproof.common.errors import BoltproofError
from boltproof.common.names import fold, suggestion
from boltproof.core.result import Check, Result, Value
from boltproof.inputs.units.display import UnitSystem, format_quantity
from boltproof.output.text.formula import FormulaWriter
from boltproof.output.text.plain import one_line, printable
from boltproof.output.text.steps import source_of, steps
from boltproof.output.text.wording import STATUS_WORDS, comparison, usage

_GRAVEST_FIRST = ("fail", "not-evaluated", "waived", "warning", "pass", "disabled", "not-applicable")


def explain(result: Result, name: str, *, units: UnitSystem = "SI", full: bool = False) -> str:
    """`name` is a rule, value or field, with or without its pack; `name@case` picks a load case.

    Gives the last few steps, and of a rule its gravest case. With `full`, gives every case down to the inputs.
    """
    wanted, _, case = name.partition("@")
    everything: list[Check | Value] = [*result.checks, *result.by_key.values()]
    found = [each for each in everything if wanted in _names(each)]
    found = found or [each for each in everything if fold(wanted) in map(fold, _names(each))]
    if not found:
        raise BoltproofError(f'The result has no "{wanted}". {suggestion(wanted, (_names(e)[1] for e in everything))}')
    if case and fold(case) not in (fold(each.name) for each in result.cases):
        if result.group and result.group.case_count > len(result.cases):
            listed = ", ".join(each.name for each in result.cases)
            raise BoltproofError(f'Of so many cases, only those that govern have a working: {listed}. Not "{case}".')
        raise BoltproofError(
            f'There is no load case "{case}". {suggestion(case, (each.name for each in result.cases))}'
        )
    found = [each for each in found if not case or each.case is None or fold(each.case) == fold(case)]
    if full:
        return "\n\n".join("\n".join(_tree(result, each, units)) for each in found)
    groups: dict[tuple[str, str], list[Check | Value]] = {}
    for each in found:
        groups.setdefault((each.pack, each.rule if isinstance(each, Check) else each.key), []).append(each)
    briefs = (_brief(result, sorted(group, key=_gravity), units) for group in groups.values())
    return "\n\n".join("\n".join(printable(line.replace("\n", " ")) for line in brief) for brief in briefs)


def _gravity(node: Check | Value) -> tuple[int, float]:
    return (_GRAVEST_FIRST.index(node.status), -(node.utilisation or 0)) if isinstance(node, Check) else (0, 0)


def _brief(result: Result, cases: list[Check | Value], units: UnitSystem) -> Iterator[str]:
    root, *others = cases
    yield _heading(root, units)
    if isinstance(root, Check):
        yield from (f"  {line}" for line in _details(result, root, units, with_conditions=not root.working))
    yield from steps(result, root, units)
    if others:
        yield from ("", f"This is the gravest of {len(cases)} load cases. For another, add @ and its name.")


def _names(each: Check | Value) -> tuple[str, str]:
    identifier = each.rule if isinstance(each, Check) else each.id
    return identifier, identifier.rpartition("/")[2]


def _tree(result: Result, root: Check | Value, units: UnitSystem) -> Iterator[str]:
    seen: set[str] = set()
    waiting = [(root, "", "")]
    while waiting:
        node, lead, indent = waiting.pop()
        is_repeat = node.key in seen and bool(node.inputs)
        seen.add(node.key)
        yield lead + one_line(_heading(node, units)) + " (see above)" * is_repeat
        if is_repeat:
            continue
        children = [result.by_key[key] for key in node.inputs]
        is_copy = isinstance(node, Value) and node.origin == "stated" and not node.conditions
        for line in () if is_copy else _details(result, node, units, with_conditions=True):
            yield f"{indent}{'│ ' if children else '  '}{one_line(line)}"
        for n, child in reversed(list(enumerate(children, 1))):
            is_last = n == len(children)
            waiting.append((child, indent + ("└─ " if is_last else "├─ "), indent + ("   " if is_last else "│  ")))


def _heading(node: Check | Value, units: UnitSystem) -> str:
    case = f'case "{node.case}"' if node.case else ""
    if isinstance(node, Check):
        used = usage(node, " used")
        bolt = f"bolt {node.bolt}" if node.bolt else ""
        return " · ".join(filter(None, (f"{STATUS_WORDS[node.status][0]} {node.title}", node.rule, case, bolt, used)))
    name = (
        _names(node)[1]
        + (f" #{node.item}" if node.item and node.pack else "")
        + (f" ({node.symbol})" if node.symbol else "")
    )
    origin = "" if node.origin == "calculated" else f"stated on line {node.line}" if node.line else node.origin
    return " · ".join(
        filter(None, (f"{name} = {format_quantity(node.value, node.unit, units, node.display_unit)}", case, origin))
    )


def _details(result: Result, node: Check | Value, units: UnitSystem, *, with_conditions: bool) -> Iterator[str]:
    symbols, numbers = (FormulaWriter(result, units, with_numbers) for with_numbers in (False, True))
    if node.working and isinstance(node, Check):
        yield "required: " + FormulaWriter(result, units, False, as_required=True).write(node.working)
        yield f"{'open' if symbols.holds(node.working) is None else 'found'}: {numbers.write(node.working)}"
    elif node.working and node.working.op != "constant":
        yield from dict.fromkeys((symbols.write(node.working), numbers.write(node.working)))
    for word, is_known in (("where", True), ("depends on whether", False)) if with_conditions else ():
        if terms := [term for term in node.conditions if (symbols.holds(term) is not None) == is_known]:
            yield f"{word} {'; '.join(dict.fromkeys(map(symbols.write, terms)))}"
    if isinstance(node, Check) and result.group and node.bolt not in ("", result.group.governing):
        yield from filter(None, (comparison(node, units),))
        yield f"The working is that of bolt {result.group.governing}. For this one's, add --bolt {node.bolt}."
    if isinstance(node, Value):
        yield from filter(None, (node.assumption,))
    elif node.status in ("fail", "warning", "waived"):
        yield from filter(None, (node.advice,))
    elif node.by_construction:
        yield "It holds by construction: the pack chose the figure from this limit."
    yield from filter(None, (node.cause, node.reading and f"Our reading: {node.reading}", source_of(node)))
