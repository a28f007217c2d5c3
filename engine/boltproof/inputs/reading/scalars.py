"""The kinds of single value that a field can hold, and how each is read from text."""

import datetime
import re
from dataclasses import dataclass
from typing import Any, Literal

from pydantic_core import core_schema

from boltproof.common.names import fold, suggestion
from boltproof.inputs.reading.words import means, month_number
from boltproof.inputs.units.quantity import Span, read_quantity, read_span
from boltproof.inputs.units.table import from_base
from boltproof.inputs.units.typed import plain_roughness

Kind = Literal["number", "integer", "range", "text", "choice", "flag", "date"]

NUMERIC = ("number", "integer", "range")
MAX_TEXT = 10_000
_MOST_REMEMBERED = 64
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|\.)?", r"(?P<month>[^\W\d_]{3,9})\.?"
_DAY_FIRST = re.compile(rf"{_DAY}[-/ ]?{_MONTH}(?:,? |[-/]|(?=\d{{4}}))(?P<year>[0-9]{{4}}|(?<=-)[0-9]{{2}})")
_MONTH_FIRST = re.compile(rf"{_MONTH} {_DAY},? (?P<year>[0-9]{{4}})")
_NUMBER = r"^\s*([-+−]?[0-9.,½¼¾⅛⅜⅝⅞]|[%Øø⌀∅]|[Rr][AaQqTtZz])"


@dataclass(frozen=True)
class Scalar:
    """Annotates a model's field. `above`, `least` and `most` bound a number, in base units.

    A range that is `widened` was released as a number. One value in it is still a number, to formulas and in results.
    """

    kind: Kind
    unit: str = ""
    choices: tuple[str, ...] = ()
    above: float | None = None
    least: float | None = None
    most: float | None = None
    widened: bool = False
    aliases: tuple[tuple[str, str], ...] = ()
    """Other names that people type, each with the choice that it means."""
    later: tuple[str, ...] = ()
    """The choices that the first release lacked, and that its packs would take for another."""
    roughness: str = ""
    """The measure of roughness that it holds, such as Ra, which may then stand before the number."""
    is_of_a_part: bool = False
    """The sizes that real joints have say nothing of it."""

    def read(self, raw: Any, decimal_comma: bool = False) -> Any:
        """The typed value, or None for an empty one. Raises ValueError with the cause and the mend."""
        if not isinstance(raw, str):
            if raw is None:
                return None
            if isinstance(raw, dict) and self.kind == "range":
                return self._ends(raw, decimal_comma)
            if not isinstance(raw, int | float | datetime.date):
                mend = "Write a range as {min: …, max: …}." if self.kind == "range" else "Write a single value."
                raise ValueError(f"a list or a group of fields does not fit here. {mend}")
            raw, decimal_comma = str(raw), False
        text = plain_roughness(raw.strip(), self.roughness)
        if not text:
            return None
        if self.kind == "number":
            return self._bounded(read_quantity(text, self.unit, decimal_comma), text)
        if self.kind == "text":
            if len(text) > MAX_TEXT:
                raise ValueError(f"the text is longer than the limit of {MAX_TEXT} characters. Shorten it.")
            return text
        if self.kind == "range":
            return self._ordered(read_span(text, self.unit, decimal_comma), text)
        if self.kind == "choice":
            return text if text in self.choices else self._choice(text)
        if self.kind == "integer":
            number = self._bounded(read_quantity(_without_pieces(text), "", decimal_comma), text)
            if not number.is_integer():
                raise ValueError(f"{text} is not a whole number. Write one.")
            return int(number)
        return read_date(text) if self.kind == "date" else _flag(text)

    def _choice(self, text: str) -> str:
        for name, choice in (*zip(self.choices, self.choices, strict=True), *self.aliases):
            if fold(name) == fold(text):
                return choice
        raise ValueError(f'"{text}" is not one of the choices. {suggestion(text, self.choices)}')

    def _ends(self, raw: dict[str, Any], decimal_comma: bool) -> Span | float | None:
        ends: dict[str, float | None] = {"min": None, "max": None}
        for key, end in raw.items():
            if key not in ends:
                raise ValueError(f'"{key}" is not part of a range. {suggestion(str(key), ends)}')
            if isinstance(end, (dict, list)):
                raise ValueError(f"{key} must be a single value. Write a range as {{min: …, max: …}}.")
            if end is not None and (text := str(end).strip()):
                ends[key] = read_quantity(text, self.unit, decimal_comma and isinstance(end, str))
        span = Span(ends["min"], ends["max"])
        return None if span == (None, None) else self._ordered(span, " to ".join(map(str, raw.values())))

    def _ordered(self, span: Span, text: str) -> Span | float:
        low, high = span
        if low is not None:
            self._bounded(low, text)
        if high is not None:
            self._bounded(high, text)
        if low is not None and high is not None and low > high + 1e-9 * abs(high):
            raise ValueError(f"in {text} the minimum is above the maximum. Check the order and the units.")
        return low if self.widened and low is not None and low == high else span

    def _bounded(self, number: float, text: str) -> float:
        if self.above is not None and number <= self.above:
            words, bound = "more than", self.above
        elif self.least is not None and number < self.least - 1e-9 * abs(self.least):
            words, bound = "at least", self.least
        elif self.most is not None and number > self.most + 1e-9 * abs(self.most):
            words, bound = "at most", self.most
        else:
            return number
        limit = f"{from_base(bound, self.unit):g} {self.unit}".strip()
        raise ValueError(f"{text} is not possible here: it must be {words} {limit}. Check the value and its unit.")

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        read, optional = self.read, type(None) in getattr(source, "__args__", ())
        known: dict[str, Any] = {}  # a template's text, and much of a column's, comes again in every row

        def validate(raw: Any, info: core_schema.ValidationInfo) -> Any:
            if raw.__class__ is not str or info.context:
                value = read(raw, bool(info.context))
            elif (value := known.get(raw)) is None:
                value = read(raw)
                if len(known) < _MOST_REMEMBERED:
                    known[raw] = value
            if value is None and not optional:
                raise ValueError("this field is empty. Give it a value.")
            return value

        return core_schema.with_info_plain_validator_function(validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return self.json_schema()

    def json_schema(self) -> dict[str, Any]:
        """Describes the field as an editor's YAML parser sees it, which types `10.9` as a number."""
        if self.kind == "choice":
            names = (*self.choices, *(name for name, _ in self.aliases))
            return {"enum": [*names, *(int(name) for name in names if name.isdigit()), None]}
        if self.kind == "flag":
            return {"enum": [True, False, "yes", "no", None]}
        if self.kind == "date":
            return {"type": ["string", "null"], "format": "date"}
        if self.kind == "text":
            return {"type": ["string", "number", "boolean", "null"]}
        one = {"type": ["string", "null"] if self.unit not in ("", "%") else ["number", "string", "null"]}
        single = {**one, "pattern": _NUMBER}
        if self.kind != "range":
            return single
        ends = {"type": "object", "properties": {"min": single, "max": single}, "additionalProperties": False}
        return {"anyOf": [single, ends]}


def read_date(text: str) -> datetime.date:
    """Year first, day.month.year with points, or with the month's name. One with slashes must have one meaning."""
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]\d\d:\d\d[\d:.+Z-]*)?", text, re.ASCII):
        year, month, day = map(int, match.groups())
    elif match := re.fullmatch(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})(?: \d\d?:\d\d(?::\d\d)?)?", text, re.ASCII):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        if match[2] != "." and day != month and max(day, month) <= 12:
            raise ValueError(f"{text} is ambiguous: the day or the month could be first. Write it as year-month-day.")
        if match[2] != "." and month > 12:
            day, month = month, day
    elif named := _with_named_month(text):
        year, month, day = named
    else:
        raise ValueError(f'"{text}" is not a date. Write it as year-month-day, as in 2026-01-15.')
    try:
        return datetime.date(year, month, day)
    except ValueError:
        raise ValueError(f"{text} is not a day in the calendar. Write it as year-month-day.") from None


def _with_named_month(text: str) -> tuple[int, int, int] | None:
    """`10 Nov 2024`, `10. März 2024`, `November 10th, 2024`, and a spreadsheet's `10-Nov-24`."""
    if not (found := _DAY_FIRST.fullmatch(text) or _MONTH_FIRST.fullmatch(text)):
        return None
    month, year = month_number(found["month"]), int(found["year"])
    return (year if year > 99 else 2000 + year, month, int(found["day"])) if month else None


def _without_pieces(text: str) -> str:
    """`8 pcs`, `8x` and `8 adet` as `8`."""
    if text[-1].isdigit() or not (found := re.fullmatch(r"(.*\d) ?([^\W\d_]+\.?)", text)):
        return text
    return found[1] if means(found[2], "pieces") else text


def _flag(text: str) -> bool:
    if text.lower() not in _FLAGS:
        raise ValueError(f'"{text}" is neither yes nor no. Write one of those.')
    return _FLAGS[text.lower()]
