"""Writes a commented starter document for the chosen packs.

Its values are left empty, so that an example's number can never end up under someone's signature.
"""

import json
import os
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from boltproof.assist.authoring.fields import fields_for, known_names, usual_fields
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs
from boltproof.core.packs.built_in import built_in_packs, is_shipped
from boltproof.inputs.joint.part import format_of, noun_of
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.output.text.plain import one_line

_INTRODUCTION = """\
# Fill in the empty fields, each number with its unit (SI or US), and run: boltproof check THIS-FILE --report report.pdf
# {optional}
# Nothing is assumed in silence. A check that lacks an input names it.
"""
_IN_PLACE = 'A field that starts with "# " is optional: take those two characters away to use it.'
_BELOW = "A standard flange needs only these few. Its sizes, studs and rating are looked up."
_REFERENCE = '# For a blind, or your own sizes, copy fields from this list into their section above, without the "# ".'


def starter_document(packs: Sequence[PackChoice], *, folder: str | Path = ".") -> str:
    """A document to fill in. `folder` is where it will be saved, which the paths of pack files start from."""
    loaded = load_packs(packs)
    names = [reference_from(folder, pack) for pack in loaded]
    writer = _Writer(set(usual_fields(loaded)), known_names(loaded))
    whole = fields_for(loaded)
    lines = [
        f"format: {format_of(whole)}",
        f"id: {noun_of(whole).upper()}-1  # {whole.children['id'].description}",
        f"packs: [{', '.join(map(yaml_text, names))}]",
    ]
    fields = {name: info for name, info in whole.children.items() if name not in ("format", "id", "packs")}
    body = [
        line for name, info in fields.items() for line in [""] * (not info.scalar) + [*writer.lines(name, info, "")]
    ]
    if "flange.standard" not in writer.usual:
        return _INTRODUCTION.format(optional=_IN_PLACE) + "\n".join(lines + body) + "\n"
    # The designation stands for most of the fields, so they would bury the few that are left.
    for name, info in fields.items():
        if needed := _only(info, name, writer.usual):
            lines += writer.lines(name, needed, "")
    lines += ["", _REFERENCE, *(f"# {line}".rstrip() for line in _every_field(fields, writer))]
    return _INTRODUCTION.format(optional=_BELOW) + "\n".join(lines) + "\n"


def _only(info: FieldInfo, path: str, paths: set[str]) -> FieldInfo | None:
    kept = {name: inner for name, child in info.children.items() if (inner := _only(child, f"{path}.{name}", paths))}
    return replace(info, children=kept) if kept or path in paths else None


def _every_field(fields: Mapping[str, FieldInfo], writer: "_Writer") -> Iterator[str]:
    for name, info in fields.items():
        yield from writer.lines(name, info, "", is_off=True)


def yaml_text(text: str) -> str:
    return text if re.fullmatch(r"[\w./-]+", text) else json.dumps(text, ensure_ascii=False)


def reference_from(folder: str | Path, pack: Pack) -> str:
    """How a file in `folder` names the pack."""
    path = pack.resolved.files.path
    if path is None or path in built_in_packs().values():
        return pack.id
    if is_shipped(path):
        return path.stem
    same_drive = path.resolve().anchor == Path(folder).resolve().anchor
    return Path(os.path.relpath(path, folder) if same_drive else path.resolve()).as_posix()


@dataclass
class _Writer:
    usual: set[str]
    names: Mapping[str, list[str]]

    def lines(self, name: str, info: FieldInfo, above: str, is_off: bool = False) -> Iterator[str]:
        """Inside a section that is commented out, no field is commented out again."""
        path = above + name
        is_usual = not is_off and any(each == path or each.startswith(f"{path}.") for each in self.usual)
        is_usual &= not any(child.is_required for child in info.children.values())  # it could not stay empty
        mark = "" if is_usual or is_off else "# "
        if info.scalar:
            yield from self._field(mark + name, info, path)
            return
        yield _commented(f"{mark}{name}:", one_line(info.description or info.title))
        children = sorted(info.children.items(), key=lambda child: f"{path}.{child[0]}" not in self.usual)
        body = [line for each, child in children for line in self.lines(each, child, f"{path}.", not is_usual)]
        if info.is_list:
            body = [f"- {body[0]}", *(f"  {line}" for line in body[1:])]
        yield from (f"{mark}  {line}" for line in body)

    def _field(self, name: str, info: FieldInfo, path: str) -> Iterator[str]:
        choices = info.scalar.choices if info.scalar else ()
        known = self.names.get(path, [])
        if choices or 0 < len(known) <= 16:
            hint = f"One of: {', '.join(choices or known)}."
        else:
            hint = f"For example: {info.example}" if info.example and info.example not in info.description else ""
        if not hint and not info.example and info.scalar and info.scalar.unit:
            hint = f"With a unit, such as {info.scalar.unit}."
        title = "" if info.title.lower() == path.rpartition(".")[2].replace("_", " ") else f"{info.title}."
        first, *rest = textwrap.wrap(one_line(f"{title} {info.description} {hint}") or path, 90)
        yield _commented(f"{name}:", first)
        yield from (_commented("", line) for line in rest)


def _commented(text: str, comment: str) -> str:
    return f"{text:<27} # {comment}"
