"""Tells a register from a document. The check of one document imports this, so it imports next to nothing."""

import re
from pathlib import Path, PurePath

REGISTER_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_FORMAT_LINE = rb"""(?i)format["']?\s*:\s*["']?boltproof-(?:joint|part)/"""


def is_register(name: str, content: bytes) -> bool:
    """By the name's ending, except that Notepad adds .txt to a document's name too."""
    suffix = PurePath(name).suffix.lower()
    return suffix in REGISTER_SUFFIXES and not (suffix == ".txt" and says_it_is_a_document(content))


def says_it_is_a_document(content: bytes) -> bool:
    return re.search(_FORMAT_LINE, content[:65536].replace(b"\0", b"")) is not None


def start_of(path: Path) -> bytes:
    """Enough of a file to tell its kind. Whoever reads it in full reports why it cannot be read."""
    try:
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(65536)
    except (OSError, ValueError):
        pass
    return b""
