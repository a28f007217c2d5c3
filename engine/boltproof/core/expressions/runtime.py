"""What compiled expressions run on: the unknown value, folded names, and the few functions that they may call."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from operator import and_, or_
from typing import Any, NoReturn

from boltproof.common.names import fold

TOLERANCE = 1e-9
_MOST_REASONS = 24


class Unknown:
    """A value that could not be had. Every operator returns it, with the missing inputs and causes of both sides."""

    __slots__ = ("causes", "missing")

    def __init__(self, missing: tuple[str, ...] = (), causes: tuple[str, ...] = ()) -> None:
        self.missing, self.causes = missing, causes

    def _spread(self, other: object = None) -> Any:
        if other is self or not isinstance(other, Unknown):
            return self
        return _merged(self.missing + other.missing, self.causes + other.causes)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _spread
    __pow__ = __rpow__ = __neg__ = __abs__ = __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _spread
    __hash__ = object.__hash__

    def __and__(self, other: object) -> Any:
        return False if other is False else self._spread(other)

    def __or__(self, other: object) -> Any:
        return True if other is True else self._spread(other)

    __rand__, __ror__ = __and__, __or__

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")


@lru_cache(maxsize=4096)
def _merged(missing: tuple[str, ...], causes: tuple[str, ...]) -> Unknown:
    return Unknown(tuple(dict.fromkeys(missing))[:_MOST_REASONS], tuple(dict.fromkeys(causes))[:_MOST_REASONS])


def because(cause: str) -> Unknown:
    return Unknown(causes=(cause,))


class Name(str):
    """Text in its folded form, so that `==` ignores letter case and spacing. `text` is how it was written.

    `unknown` tells a reader that none of the pack's tables knows this name, and what it may mean.
    """

    text: str
    unknown: str = ""


@lru_cache(maxsize=8192)
def as_name(text: str) -> Name:
    name = Name(fold(text))
    name.text = text
    return name


class Cases(list[list[Any]]):
    """Each case's slots. `looped` keeps what each loop over them gave, which is the same in every case that asks."""

    __slots__ = ("looped",)
    looped: dict[Any, Any]


def arithmetic_fault(error: Exception, subject: str) -> Unknown:
    if isinstance(error, ZeroDivisionError):
        what = "divides by zero"
    elif isinstance(error, OverflowError):
        what = "is too large to calculate"
    else:
        what = "takes a root, logarithm or angle of a number that has none"
    return because(f"The formula for {subject} {what}. Check its inputs.")


def finite(value: Any) -> Any:
    if value.__class__ is float and not math.isfinite(value):
        raise OverflowError
    return value


def _power(base: Any, exponent: Any) -> Any:
    return math.pow(base, exponent) if base.__class__ is exponent.__class__ is float else base + exponent


SKIP = object()
_NO_ITEM = because("No item of a list meets the condition of a formula.")


def kept(terms: Sequence[Any]) -> list[Any]:
    return [term for term in terms if term is not SKIP]


def _extreme(pick: Callable[[Sequence[float]], float]) -> Callable[[Sequence[Any]], Any]:
    def extreme(terms: Sequence[Any]) -> Any:
        for term in terms:
            if term.__class__ is Unknown:
                return sum(terms)
        return pick(terms) if terms else _NO_ITEM

    return extreme


MATH: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "cbrt": math.cbrt, "abs": abs, "ln": math.log, "log10": math.log10, "exp": math.exp,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos, "atan": math.atan,
    "floor": lambda x: float(math.floor(x + TOLERANCE * abs(x))),
    "ceil": lambda x: float(math.ceil(x - TOLERANCE * abs(x))),
}  # fmt: skip
GATHERERS: dict[str, Callable[[Sequence[Any]], Any]] = {
    "sum": lambda terms: sum(terms, 0.0),
    "count": lambda terms: sum(terms, 0.0),
    "min": _extreme(min),
    "max": _extreme(max),
    "any": lambda terms: reduce(or_, terms, False),
    "all": lambda terms: reduce(and_, terms, True),
    "first": lambda terms: terms[0] if terms else _NO_ITEM,
    "last": lambda terms: terms[-1] if terms else _NO_ITEM,
}
GLOBALS: dict[str, Any] = {
    "__builtins__": {},
    **{kind.__name__: kind for kind in (float, range, Unknown, Name)},
    **MATH,
    **{f"each_{name}": gather for name, gather in GATHERERS.items()},
    "len": len, "enumerate": enumerate, "sum": sum, "power": _power, "kept": kept, "SKIP": SKIP, "as_name": as_name,
    "finite": finite, "arithmetic_fault": arithmetic_fault, "FAULTS": (ArithmeticError, ValueError),
}  # fmt: skip
"""All that generated code can reach."""
