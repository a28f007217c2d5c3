"""Fetches a file that a joint document names: from memory, or from the document's own folder and nowhere else."""

from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from boltproof.common.files import read_file
from boltproof.inputs.reading.tree import MAX_BYTES


class NotFetched(Exception):
    """Says why, with the mend. The caller knows which field named the file."""


class FileKind(NamedTuple):
    """`wanted` ends "is not …", and `instead` ends "Supply it too"."""

    suffixes: tuple[str, ...]
    limit: int
    wanted: str
    instead: str = ""


_TEXT = (".csv", ".tsv", ".txt")
RECORD = FileKind(
    _TEXT,
    MAX_BYTES,
    "a CSV file. Save the record as CSV, with a name that ends in .csv",
    ', or list the torques under "bolts"',
)
FORCES = FileKind(
    (*_TEXT, ".xlsx", ".xlsm", ".xls", ".ods"), 64 * 1024**2, "a CSV file or a workbook. Save it as .csv or .xlsx"
)


def fetch(name: str, kind: FileKind, folder: Path | None, files: Mapping[str, bytes] | None) -> bytes:
    """With `files`, the disk is not touched. There a bare name also answers for a path, as an upload has no folder."""
    written = PureWindowsPath(name)  # which takes either slash
    if written.anchor or ".." in written.parts:
        raise NotFetched(f'"{name}" lies outside the document\'s folder. Put the file beside the document or below it.')
    if written.suffix.lower() not in kind.suffixes:
        raise NotFetched(f'"{name}" is not {kind.wanted}.')
    if files is not None or folder is None:
        for key in (name, written.name):
            if files and key in files:
                return files[key]
        raise NotFetched(f'"{name}" did not come with the document. Supply it too{kind.instead}.')
    path = folder.joinpath(*written.parts)
    try:
        is_inside, is_there = path.resolve().is_relative_to(folder.resolve()), path.is_file()
    except (OSError, ValueError, RuntimeError):
        is_inside, is_there = True, False
    if not is_inside:
        raise NotFetched(f'"{name}" is a link that leads out of the document\'s folder. Put the file itself there.')
    if not is_there:
        raise NotFetched(f'there is no file "{name}" in {folder.resolve()}. Check the name and the folder.')
    return read_file(path, kind.limit)
