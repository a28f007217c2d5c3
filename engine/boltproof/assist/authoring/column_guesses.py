"""What a column of a plant's register probably holds, by its header and its cells."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from boltproof.common.names import fold
from boltproof.inputs.reading.headings import fits, is_unit
from boltproof.inputs.reading.words import data, key, known, means, spellings, tokens
from boltproof.inputs.register.mapping import IGNORE
from boltproof.inputs.register.paths import Paths, Target, split_end, split_unit
from boltproof.inputs.register.strangers import is_harmless, usual_field

_BY_CELLS = {
    "bolt.thread": re.compile(r"M ?\d{1,3}(?: ?[x×] ?[\d.,]+)?|[\d /-]+\"? ?-? ?\d+ ?UN[CF]?"),
    "bolt.grade": re.compile(r"(?:[4568]|10|12)[.,][689]|A[24]-[578]0|(?:ASTM )?S?A[ -]?(?:193|320)\b.*"),
}
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?|(?:\d+[ -])?\d+/\d+")
_NUTS = re.compile(r"(.*\d.*?) *(?:[/+&,]|with) *(?:ASTM |ASME )?(?:S?A[ -]?194|2HM?\b).*", re.IGNORECASE)


class Sample(NamedTuple):
    """A column's header, what stands for its unit there or in the row below, and its filled cells."""

    header: str
    unit: str
    cells: list[str]


def is_known(header: str, paths: Paths) -> bool:
    return bool(usual_field(header, paths) or paths.find(split_unit(header)[0]) or is_harmless(header, paths))


def guess(sample: Sample, paths: Paths, is_flange: bool) -> str:
    """A field's path, or "ignore", or nothing."""
    rest, end = split_end(sample.header)
    name = split_unit(rest)[0]
    target = paths.find(name) or paths.find(_usual(name, paths, is_flange))
    if target and _suits(sample, target, paths):
        ended = target.with_end(end) if end else None
        return (ended or target).path
    if is_harmless(sample.header, paths) and not (paths.noun == "part" and paths.called(name)):
        return IGNORE
    for path, pattern in _BY_CELLS.items():
        if paths.find(path) and sample.cells and not is_unit(sample.unit) and all(map(pattern.fullmatch, sample.cells)):
            return path
    return ""


def flange_pattern(samples: list[Sample]) -> tuple[list[Sample], str]:
    """The columns that together name a standard flange, and how they are put together."""
    size, rating, facing = (_flange_part(samples, part) for part in ("size", "rating", "facing"))
    if not size or not rating:
        return [], ""
    said = {*tokens(f"{rating.header} {' '.join(rating.cells)}")}
    ratings = [int(each) for each in said if each.isdecimal()]
    is_pn = "pn" in said or (bool(ratings) and max(ratings) < 150)
    said = {*tokens(f"{size.header} {size.unit}")}
    sizes = [int(cell) for cell in size.cells if cell.isdecimal()]
    is_dn = bool(said & {"dn", "mm"}) or (not said & {"nps", "in"} and (is_pn or max(sizes, default=0) > 24))
    pieces = [_prefixed(size, "DN" if is_dn else "NPS"), _prefixed(rating, "PN" if is_pn else "Class")]
    if not facing:
        return [size, rating], " ".join(pieces)
    return [size, rating, facing], " ".join([*pieces, f"{{{facing.header}}}"])


def words_for(sample: Sample, target: Target) -> Iterator[tuple[str, str]]:
    """Each of the column's own words for which there is a likely name."""
    for cell in dict.fromkeys(sample.cells):
        if (name := _name_for(cell, sample, target)) and fold(name) != fold(cell):
            yield cell, name


def _usual(name: str, paths: Paths, is_flange: bool) -> str:
    path = usual_field(name, paths)
    if paths.noun == "part":
        called = paths.called(name)
        return path or (called[0] if len(called) == 1 else "")
    if path == "flange.standard" and not means(name, "fields", path):  # a size or a class without the other
        return ""
    if is_flange and path == "clamp.parts.1.material":
        return "flange.material"
    meant = "" if path else paths.meant(name) or ""
    return path or (meant if key(meant.rpartition(".")[2]) == key(name) and "_" in meant else "")


def _suits(sample: Sample, target: Target, paths: Paths) -> bool:
    """A "Service" of "Cooling water" is not the field of that name, and a "Length (kg)" is no length."""
    scalar = target.scalar
    if scalar and scalar.unit and is_unit(sample.unit):
        return fits(sample.unit, scalar)
    if scalar and scalar.kind == "choice" and sample.cells and is_harmless(sample.header, paths):
        return any(fold(cell) == fold(choice) for cell in sample.cells for choice in scalar.choices)
    return True


def _flange_part(samples: list[Sample], part: str) -> Sample | None:
    named = (each for each in samples if each.cells and means(split_unit(each.header)[0], "flange", part))
    return next((s for s in named if not any(p.fullmatch(s.cells[0]) for p in _BY_CELLS.values())), None)


def _prefixed(sample: Sample, prefix: str) -> str:
    is_said = any(cell[:1].isalpha() for cell in sample.cells)
    return f"{{{sample.header}}}" if is_said else f"{prefix} {{{sample.header}}}"


def _name_for(cell: str, sample: Sample, target: Target) -> str:
    if target.path == "bolt.thread" and _NUMBER.fullmatch(cell):
        return _thread(cell, sample.unit)
    if target.path == "bolt.grade" and (found := _NUTS.fullmatch(cell)):
        return found[1]
    if target.path == "gasket.type" and known("spiral") & {*tokens(cell)}:
        words = re.findall(r"[^\W\d_]+|\d+", cell)
        return " ".join(word for word in words if not means(word, "winding"))
    said = f" {' '.join(tokens(cell))} "
    names = [
        name
        for name in data("words")["cells"].get(target.path, ())
        if any(f" {' '.join(tokens(word))} " in said for word in spellings("cells", target.path, name))
    ]
    return names[0] if len(names) == 1 else ""


def _thread(size: str, unit: str) -> str:
    if unit == "mm":
        return f"M{size}"
    if "/" in size or key(unit) not in ("in", "inch", "zoll"):
        return ""
    whole, part = divmod(Fraction(size.replace(",", ".")), 1)
    return "-".join(str(each) for each in (whole, part) if each) + " in"
