"""Parses an expression with Python's own parser, and keeps only what the whitelist allows."""

import ast
import re
import warnings
from collections.abc import Iterator
from typing import NamedTuple

from boltproof.inputs.units.quantity import LARGEST

MAX_LENGTH = 2000
MAX_DEPTH = 40

Path = tuple[str, ...]

_STRING = r""""[^"\\]*"|'[^'\\]*'"""
_REWRITE = re.compile(rf"{_STRING}|(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?) ?\[([^\[\]\"'\\]*)\]|\^|#|\.from\b")
_QUANTITY = "_quantity"
_OPERATORS = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class ExpressionError(ValueError):
    """An expression that cannot be used. The message gives the cause and the mend."""


class Node(NamedTuple):
    """`text` is a number's unit, a function's name, a look-up's column or a loop's variable."""

    op: str
    args: tuple["Node", ...] = ()
    path: Path = ()
    text: str = ""
    value: float | bool = 0.0


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is longer than the limit of {MAX_LENGTH} characters. Name its parts.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(_REWRITE.sub(_rewrite, " ".join(text.split())), mode="eval")
    except ExpressionError:
        raise
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except (SyntaxError, ValueError):
        mend = 'Check its brackets and operators; a unit goes in square brackets, as in "200 [mm]".'
        raise ExpressionError(f'"{text[:120]}" cannot be read as an expression. {mend}') from None
    return _convert(tree.body, 0)


def names(node: Node) -> Iterator[Path]:
    """The paths that could name a parameter, value or table."""
    seen: set[int] = set()  # a chain of comparisons shares its middle terms
    waiting: list[tuple[Node, frozenset[str]]] = [(node, frozenset())]
    while waiting:
        node, bound = waiting.pop()
        if id(node) in seen or (node.op == "call" and node.text == "given"):
            continue
        seen.add(id(node))
        if node.op in ("name", "index") and node.path[0] not in bound:
            yield node.path
        inner = bound | {node.text} if node.op == "loop" else bound
        waiting.extend((child, inner) for child in reversed(node.args))


def _rewrite(match: re.Match[str]) -> str:
    if match[0] == "#":
        raise ExpressionError('"#" has no meaning in an expression. Put the remark in a note.')
    if match[1]:
        return f'{_QUANTITY}({match[1]}, "{match[2].strip()}")'
    return {"^": "**", ".from": "._from"}.get(match[0], match[0])  # a field may be named "from", as no attribute can


def _too_deep() -> ExpressionError:
    return ExpressionError(f"the expression is nested deeper than the limit of {MAX_DEPTH} levels. Name its parts.")


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise _too_deep()

    def inner(*children: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(child, depth + 1) for child in children)

    match node:
        case ast.Constant(bool(flag)):
            return Node("flag", value=flag)
        case ast.Constant(int(number) | float(number)):
            return _number(number, "")
        case ast.Constant(str(text)):
            return Node("text", text=text)
        case ast.Call(ast.Name("_quantity"), [ast.Constant(int(number) | float(number)), ast.Constant(str(unit))]):
            return _number(number, unit)
        case ast.Name(name) if name in _FLAGS:
            return Node("flag", value=_FLAGS[name])
        case ast.Attribute(ast.Subscript(table, keys), column) if path := _path(table):
            return Node("index", inner(*keys.elts if isinstance(keys, ast.Tuple) else (keys,)), path, column)
        case ast.Subscript(value, key) if path := _path(value):
            return Node("index", inner(*key.elts if isinstance(key, ast.Tuple) else (key,)), path)
        case ast.Name() | ast.Attribute() if path := _path(node):
            return Node("name", path=path)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Node(_OPERATORS[type(operator)], inner(left, right))
        case ast.BoolOp(logic, values):
            return Node(_OPERATORS[type(logic)], inner(*values))
        case ast.UnaryOp(ast.UAdd(), operand):
            return inner(operand)[0]
        case ast.UnaryOp(ast.USub(), operand):
            (child,) = inner(operand)  # -40 [degF] is a reading, not the negative of 40 °F
            return child._replace(value=-child.value) if child.op == "number" else Node("neg", (child,))
        case ast.UnaryOp(ast.Not(), operand):
            return Node("not", inner(operand))
        case ast.IfExp(test, body, otherwise):
            return Node("if", inner(test, body, otherwise))
        case ast.Compare(left, [ast.In() | ast.NotIn() as member], [ast.Tuple(choices) | ast.List(choices)]):
            found = Node("in", inner(left, *choices))
            return found if isinstance(member, ast.In) else Node("not", (found,))
        case ast.Compare(left, operators, rest) if all(type(each) in _OPERATORS for each in operators):
            sides = inner(left, *rest)
            pairs = tuple(Node(_OPERATORS[type(each)], sides[n : n + 2]) for n, each in enumerate(operators))
            return pairs[0] if len(pairs) == 1 else Node("and", pairs)
        case ast.Call(
            ast.Name(function),
            [ast.GeneratorExp(body, [ast.comprehension(ast.Name(variable), source, [] | [_] as tests, 0)])],
            [],
        ) if path := _path(source):
            return Node("call", (Node("loop", inner(body, *tests), path, variable),), text=function)
        case ast.Call(ast.Name(function), arguments, []):
            return Node("call", inner(*arguments), text=function)
    try:
        text = re.sub(rf"{_QUANTITY}\(([^,]+), '([^']*)'\)", r"\1 [\2]", ast.unparse(node))[:80]
    except (RecursionError, ValueError):
        raise _too_deep() from None
    raise ExpressionError(f'"{text}" is not part of the expression language. The expression reference lists what is.')


def _number(number: float, unit: str) -> Node:
    if not abs(number) <= LARGEST:
        raise ExpressionError(f"a number is larger than the limit of {LARGEST:g}. Check its exponent.")
    return Node("number", text=unit, value=float(number))


def _path(node: ast.expr) -> Path:
    steps: list[str] = []
    while isinstance(node, ast.Attribute):
        steps.append("from" if node.attr == "_from" else node.attr)
        node = node.value
    return (node.id, *reversed(steps)) if isinstance(node, ast.Name) else ()
