"""The files that a batch reads: named ones, those in a folder, and uploads."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from boltproof.common.errors import Fault, InputError
from boltproof.common.files import read_file
from boltproof.inputs.register.kinds import REGISTER_SUFFIXES, says_it_is_a_document, start_of


class Upload(NamedTuple):
    """A file given as bytes. It has no folder, so it can name no pack file and no other file."""

    name: str
    content: bytes


Source = str | Path | Upload


def name_of(source: Source) -> str:
    return source.name if isinstance(source, Upload) else os.fsencode(source).decode(errors="replace")


def folder_of(source: Source) -> Path | None:
    return None if isinstance(source, Upload) else Path(source).parent


def content_of(source: Source, limit: int) -> bytes:
    if not isinstance(source, Upload):
        return read_file(Path(source), limit)
    if len(source.content) > limit:
        raise InputError([Fault(f"the file is larger than the limit of {limit // 1024} KiB.", source.name)])
    return source.content


def files_in(sources: Iterable[Source], template: Source | None, notices: list[str]) -> Iterator[Source | Fault]:
    """Each file once, with a folder's documents in its place, or a fault for a folder that has none."""
    seen: set[str] = set()
    not_a_joint = None if template is None or isinstance(template, Upload) else os.path.realpath(template)
    for source in sources:
        if isinstance(source, Upload):
            yield source
            continue
        for found in _documents_in(Path(source), not_a_joint, notices) if os.path.isdir(source) else [Path(source)]:
            if isinstance(found, Fault):
                yield found
            elif (real := os.path.realpath(found)) not in seen:
                seen.add(real)
                yield found


def _documents_in(folder: Path, template: str | None, notices: list[str]) -> list[Path | Fault]:
    found: list[Path | Fault] = []
    others = []

    def unreadable(error: OSError) -> None:
        found.append(Fault(f"cannot be read: {str(error.strerror).lower()}.", name_of(error.filename)))

    for parent, folders, names in os.walk(folder, onerror=unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        others += [Path(parent, name) for name in folders if Path(parent, name).is_symlink()]
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith((".", "~$"))):
            if _is_document(path) and os.path.realpath(path) != template:
                found.append(path)
            elif path.suffix.lower() in REGISTER_SUFFIXES:
                others.append(path)
    if others:
        names = [name_of(path.relative_to(folder)) for path in others[:10]] + ["…"] * (len(others) > 10)
        notices.append(
            f"{name_of(folder)}: a folder gives only its documents. To check any of these, name it: {', '.join(names)}."
        )
    mend = "Their names end in .joint.yaml or .part.yaml; a register must be named itself."
    return found or [Fault(f"this folder holds no documents. {mend}", name_of(folder))]


def _is_document(path: Path) -> bool:
    name = path.name.lower().removesuffix(".txt")
    if re.search(r"\.(joint|part)\.(ya?ml|json)$", name):
        return True
    if not name.endswith((".yaml", ".yml", ".json")):
        return False
    start = start_of(path)  # a pack's examples and a result quote the joint format too
    return says_it_is_a_document(start) and not re.search(rb"boltproof-(pack|library|result|batch|resolved)", start)
