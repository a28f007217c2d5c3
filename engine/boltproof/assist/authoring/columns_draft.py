"""Drafts a register's column mapping from its headers and cells, for its user to confirm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import PurePath

from boltproof.assist.authoring.column_guesses import Sample, flange_pattern, guess, is_known, words_for
from boltproof.common.errors import Fault, InputError
from boltproof.common.names import fold
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.emit import inline
from boltproof.inputs.reading.grid import DASHES, Cell, Sheet, shown
from boltproof.inputs.reading.headings import fits, is_unit, name_and_unit
from boltproof.inputs.reading.words import is_marked_unread, means
from boltproof.inputs.register.column_units import as_weight
from boltproof.inputs.register.header import header_texts
from boltproof.inputs.register.header_rows import with_ends
from boltproof.inputs.register.mapping import FORMAT, IGNORE
from boltproof.inputs.register.paths import Paths, Target, split_unit
from boltproof.inputs.register.survey import TITLE_ROWS, read_sheets

_MOST_ROWS, _MOST_WORDS = 5000, 100


@dataclass
class _Draft:
    """`lines` holds each header's line under "columns". `open` names the columns that the user must settle."""

    lines: list[str] = field(default_factory=list)
    combine: dict[str, str] = field(default_factory=dict)
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    taken: dict[str, str] = field(default_factory=dict)
    open: list[str] = field(default_factory=list)

    def settle(self, sample: Sample, meaning: str, remark: str = "") -> None:
        self.lines.append(f"{inline(sample.header)}: {inline(meaning)}  # {remark}{_examples(sample)}")

    def leave_open(self, sample: Sample, question: str) -> None:
        self.lines.append(f"# {inline(sample.header)}: ?  # {question} {_examples(sample)}")
        self.open.append(sample.header)


def samples_of(content: bytes, name: str, paths: Paths) -> list[Sample]:
    """Each column of every sheet, once. Raises InputError if the file has no table."""
    samples: dict[str, Sample] = {}
    for sheet in read_sheets(content, name, partial(_score, paths=paths))[0]:
        for sample in _samples(sheet, paths):
            earlier = samples.get(fold(sample.header), sample._replace(cells=[]))
            samples[fold(sample.header)] = earlier._replace(cells=earlier.cells + sample.cells)
    if not samples:
        mend = f"Give a register with a row of headers and some {paths.noun}s."
        raise InputError([Fault(f"no table was found. {mend}", name)])
    return list(samples.values())


def draft_columns(content: bytes, name: str, paths: Paths) -> tuple[str, list[str]]:
    """The mapping's text, and the headers that it leaves open. Raises InputError if the file has no table."""
    draft = _draft(samples_of(content, name, paths), paths)
    lines = [
        f"# A draft for {' '.join(PurePath(name).name.split())}. Confirm each line before you use it with --columns.",
        f'# Where a line has a "?", write a field or {IGNORE} there, and take the # from its start.',
        f"format: {FORMAT}",
        "columns:",
        *(f"  {line}".rstrip(" #") for line in draft.lines),
        *["combine:"] * bool(draft.combine),
        *(f"  {inline(path)}: {inline(pattern)}" for path, pattern in draft.combine.items()),
        *["words:"] * bool(draft.words),
    ]
    for header, words in draft.words.items():
        lines += [f"  {inline(header)}:", *(f"    {inline(own)}: {inline(ours)}" for own, ours in words.items())]
    return "\n".join(lines) + "\n", draft.open


def _score(cells: Sequence[Cell], paths: Paths) -> int:
    """Headers that are known count most, and then any that could be one."""
    texts = {cell for cell in cells if isinstance(cell, str) and cell[:1].isalpha() and len(cell) < 80}
    return len(texts) + 3 * sum(is_known(text, paths) for text in texts)


def _samples(sheet: Sheet, paths: Paths) -> Iterator[Sample]:
    rows = list(islice(sheet.rows, _MOST_ROWS))
    scores = [_score(row.cells, paths) for row in rows[:TITLE_ROWS]]
    if max(scores, default=0) < 2:
        return
    header, *body = rows[scores.index(max(scores)) :]
    if body and (joined := with_ends(header, body[0])):
        header, body[0] = joined
    texts = header_texts(header)
    table = [[*map(shown, row.cells), *[""] * len(texts)] for row in body if row.cells != header.cells]
    table = [cells for cells in table if len({*cells} - {"", *texts}) > 1 or _is_units(cells, texts)]
    units = table.pop(0) if table and _is_units(table[0], texts) else [""] * len(texts)
    table = [cells for cells in table if not means(next(filter(None, cells), ""), "total")]
    for index, text in enumerate(texts):
        if text and table and not is_marked_unread(text):
            filled = [cells[index] for cells in table if cells[index] not in ("", *DASHES)]
            unit = units[index].strip("[]()") if units[index] != text else ""
            yield Sample(text, unit or split_unit(text)[1], [c for c in filled if not means(c, "not applicable")])


def _is_units(cells: list[str], headers: list[str]) -> bool:
    own = [text.strip("[]()") for text in cells if text and text not in headers]
    return any(is_unit(as_weight(text)) for text in own) and not any(text[:1].isdigit() for text in own)


def _draft(samples: list[Sample], paths: Paths) -> _Draft:
    draft = _Draft()
    parts, pattern = flange_pattern(samples) if paths.find("flange.standard") else ([], "")
    if parts:
        draft.combine["flange.standard"], draft.taken["flange.standard"] = pattern, parts[0].header
    guesses = {sample.header: guess(sample, paths, is_flange=bool(parts)) for sample in samples if sample not in parts}
    if "id" not in guesses.values() and (tags := _likeliest_id(samples, guesses)):
        guesses[tags.header] = "id"
    for sample, following in zip(samples, [*samples[1:], None], strict=True):
        path = guesses.get(sample.header)
        target = paths.find(path) if path else None
        if target and target.path not in draft.taken:
            draft.taken[target.path] = sample.header
            if _map(draft, sample, target, following) and following:
                guesses.pop(following.header, None)
        elif path == IGNORE or (target and target.location[0] in PAPERWORK):
            draft.settle(sample, IGNORE)
        elif target:
            draft.leave_open(sample, f'"{draft.taken[target.path]}" gives {target.path} already.')
        elif path is not None:
            draft.leave_open(sample, "Which field is this?")
    return draft


def _map(draft: _Draft, sample: Sample, target: Target, following: Sample | None) -> bool:
    """True if the next column is taken too, as this one's units."""
    scalar, path = target.scalar, target.path
    if words := dict(islice(words_for(sample, target), _MOST_WORDS)):
        draft.words[sample.header] = words
    if not scalar or not scalar.unit:
        draft.settle(sample, path)
    elif not fits(sample.unit, scalar) and fits(as_weight(sample.unit), scalar):
        draft.settle(sample, f"{path} [{as_weight(sample.unit)}]")
    elif fits(sample.unit, scalar) or any(fits(unit, scalar) for _, unit in name_and_unit(sample.header, scalar)):
        draft.settle(sample, path)
    elif following and following.cells and all(fits(as_weight(cell, scalar), scalar) for cell in following.cells):
        draft.combine[path] = f"{{{sample.header}}} {{{following.header}}}"
        if weights := {cell: as_weight(cell) for cell in following.cells if not fits(cell, scalar)}:
            draft.words[following.header] = weights
        return True
    elif any(cell[-1].isdigit() and cell[0].isdigit() for cell in sample.cells):
        draft.settle(sample, path, f'Add the unit, as in "{path} [{scalar.unit}]". ')
        draft.open.append(sample.header)
    else:
        draft.settle(sample, path)
    return False


def _likeliest_id(samples: list[Sample], guesses: dict[str, str]) -> Sample | None:
    """The first free column in which every row has its own text, with tags before serial numbers."""
    rows = max(len(sample.cells) for sample in samples)
    free = [s for s in samples if guesses.get(s.header) in ("", IGNORE)]
    unique = [sample for sample in free if len({*sample.cells}) == rows]
    tags = [s for s in unique if all(any(map(str.isdigit, c)) and any(map(str.isalpha, c)) for c in s.cells)]
    return next(iter(tags or unique), None)


def _examples(sample: Sample) -> str:
    return " | ".join(
        " ".join(filter(str.isprintable, text.split()))[:24] for text in [*dict.fromkeys(sample.cells)][:3]
    )
