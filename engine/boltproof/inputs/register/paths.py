"""Finds the field that a header names, and the field that a misspelt one may have meant."""

import re
from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

from boltproof.common.names import fold
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import noun_of
from boltproof.inputs.reading.fields import MAX_ITEMS, FieldInfo, describe_model
from boltproof.inputs.reading.headings import fits
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.tree import Location, dotted
from boltproof.inputs.reading.words import means

_UNIT = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))[\s*:]*", re.DOTALL)
_EXTRA = re.compile(r"extra\s*\.\s*([^.]+?)(?:\s*\.\s*(min|max))?", re.IGNORECASE)
_PUNCTUATION = str.maketrans(dict.fromkeys("./()[]*:\r"))
_EVERYDAY_WORDS = {"name", "type", "kind", "column", "date", "by", "note", "reference", "tool", "result", "file"}
_TEXT = Scalar("text")
_END = re.compile(r"(?<![^\W_])\(?(min|max|maks)(?:imum)?\b\.?\)?(?!\])", re.IGNORECASE)
_TEMPERATURE = ("loads", "temperature")
_PER_MINUTE = re.compile(r"\w*/ ?min\b|min ?\^?[-−⁻] ?[1¹]", re.IGNORECASE)
_SPEED = Scalar("number", "rpm")


class Target(NamedTuple):
    """Where a column's cells go. `scalar` is None for a company field that no known pack declares."""

    location: Location
    scalar: Scalar | None
    is_names: bool = False
    """The cell holds a whole list, such as `packs`."""
    is_temperature: bool = False
    """Of a joint's load case. A register may give it as a range, though a document may not."""

    @property
    def path(self) -> str:
        return dotted(self.location)

    @property
    def field(self) -> str:
        """The path without list positions or range ends, as in `Pack.reads`."""
        return ".".join(step for step in self.location if isinstance(step, str) and step not in ("min", "max"))

    @property
    def is_range_end(self) -> bool:
        return self.location[-1] in ("min", "max")

    def with_end(self, end: str) -> "Target | None":
        """That end, if this is a whole range."""
        is_whole = self.scalar and self.scalar.kind == "range" and not self.is_range_end
        return self._replace(location=(*self.location, end)) if is_whole else None


def range_end(word: str) -> str:
    return "min" if means(word, "min") else "max" if means(word, "max") else ""


def split_end(header: str) -> tuple[str, str]:
    """`Torque (Nm) max`, `Torque (max)` or `Min. torque` as the rest of the header and "min" or "max"."""
    speeds = [each for each in _PER_MINUTE.finditer(header) if fits(each[0], _SPEED)]
    for found in _END.finditer(header):
        if any(each.start() <= found.start(1) < each.end() for each in speeds):
            continue
        if rest := f"{header[: found.start()].rstrip(' ,._')} {header[found.end() :].lstrip()}".strip():
            return rest, range_end(found[1])
    return header, ""


def split_unit(header: str) -> tuple[str, str]:
    """`thickness [mm]` as its name and its unit. A dash in the brackets is no unit."""
    found = _UNIT.fullmatch(header)
    if not found:
        return header, ""
    unit = (found[2] or found[3] or "").strip()
    return found[1], "" if unit in ("-", "–", "—", "1") else unit


def squash(name: str) -> str:
    """The form in which headers are compared: `Bolt.Thread`, `bolt_thread` and `bolt thread` are one."""
    return fold(name[:200]).translate(_PUNCTUATION)


class Paths:
    """Finds the fields of one kind of document by their names. It is a bolted joint's unless `fields` are given."""

    def __init__(self, fields: FieldInfo | None = None) -> None:
        self.fields = fields or describe_model(Joint)
        self.noun = noun_of(self.fields)
        self._extras = self.fields.children["extra"].children
        self._found: dict[str, Target | None] = {}

    def find(self, name: str) -> Target | None:
        if company := _EXTRA.fullmatch(name):
            extras, typed = self._extras, company[1]
            key = next((key for key in extras if fold(key) == fold(typed)), re.sub(r"\s+", "_", typed.lower()))
            end = (company[2].lower(),) if company[2] else ()
            return Target(("extra", key, *end), extras[key].scalar if key in extras else None)
        if name not in self._found:
            self._found[name] = next(self._matches(self.fields, squash(name), ()), None)
        return self._found[name]

    def meant(self, name: str) -> str | None:
        """The field that a header resembles. If it were passed over, the template would stand in for what it holds."""
        paths, last_names = self._spellings
        company = {squash(form): f"extra.{key}" for key in self._extras for form in (key, f"extra.{key}")}
        position = re.search(r"(?<![A-Za-z0-9])[1-9][0-9]*", name)
        wanted = squash(re.sub(r"(?<![A-Za-z0-9])[0-9]+", "1", name))
        in_section = paths if self.has_section(section_of(name)) else {}
        for known, cutoff in ((paths | company, 0.8), (last_names, 0.87), (in_section, 0.0)):
            if close := get_close_matches(wanted, known, n=1, cutoff=cutoff):
                return known[close[0]].replace(".1.", f".{position[0]}.") if position else known[close[0]]
        return None

    def called(self, name: str) -> list[str]:
        """The fields that have this last name or title."""
        leaves = _leaves(self.fields, "")
        return [path for path, info in leaves if squash(name) in map(squash, (path.rpartition(".")[2], info.title))]

    def has_section(self, name: str) -> bool:
        return squash(name) in map(squash, self.fields.children)

    @property
    def example(self) -> str:
        """A field to name in a message."""
        own = (path for path, _ in _leaves(self.fields, "") if path.partition(".")[0] not in PAPERWORK)
        return next(own)

    def _matches(self, group: FieldInfo, rest: str, above: Location) -> Iterator[Target]:
        for name, info in group.children.items():
            if (name == "extra" and not info.children) or not rest.startswith(squash(name)):
                continue
            location, after = (*above, name), rest.removeprefix(squash(name))
            if info.is_list:
                if not after and not info.children:
                    yield Target(location, _TEXT, is_names=True)
                position = re.match(r"[0-9]{1,4}", after)
                if not position or not 1 <= int(position[0]) <= MAX_ITEMS:
                    continue
                location, after = (*location, int(position[0]) - 1), after[position.end() :]
            if info.children:
                yield from self._matches(info, after, location)
                continue
            target = Target(location, scalar := info.scalar or _TEXT)
            if location[::2] == _TEMPERATURE and self.noun == "joint":
                target = Target(location, replace(scalar, kind="range"), is_temperature=True)
            if not after:
                yield target
            elif after in ("min", "max") and (end := target.with_end(after)):
                yield end

    @cached_property
    def _spellings(self) -> tuple[dict[str, str], dict[str, str]]:
        """Each field's path by its squashed form, and by its last name or its title alone."""
        paths: dict[str, str] = {}
        last_names: dict[str, str] = {}
        for path, info in _leaves(self.fields, ""):
            is_range = info.scalar is not None and info.scalar.kind == "range"
            is_named = path.partition(".")[0] not in PAPERWORK or (path.startswith("extra.") and path.count(".") > 1)
            for end in ("", ".min", ".max") if is_range else ("",):
                paths[squash(path + end)] = path + end
                for name in (path.rpartition(".")[2], info.title) if is_named else ():
                    if squash(name) not in _EVERYDAY_WORDS and len(name) > 2:
                        last_names.setdefault(squash(name + end), path + end)
        return paths, last_names


def section_of(name: str) -> str:
    """The first step of a dotted path, or nothing for other text."""
    return name.partition(".")[0] if re.search(r"\w\.\S", name) else ""


def _leaves(group: FieldInfo, above: str) -> Iterator[tuple[str, FieldInfo]]:
    for name, info in group.children.items():
        if info.children:
            yield from _leaves(info, f"{above}{name}{'.1' * info.is_list}.")
        elif name != "extra":
            yield above + name, info
