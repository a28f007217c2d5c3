"""The files that a report carries, so that it can be checked with nothing else."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Annotated, Final, Literal, cast

from pydantic import Field

from boltproof.common.errors import BoltproofError
from boltproof.core.result import Result
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.pages import Paper

FIRST_FORMAT: Final = "boltproof-report/1"
FORMAT: Final = "boltproof-report/2"
MANIFEST, RESULT = "report.json", "result.json"
Layout = Literal["report", "certificate", "bolt-up"]

_ROWS = re.compile(rb'"rows": \d+')
_UNFIT_IN_A_NAME = re.compile(r'[\x00-\x1f\x7f/\\:*?"<>|\ud800-\udfff]')


@dataclass(frozen=True)
class Attachment:
    """`relationship` is PDF/A-3's word for how the file bears on the pages."""

    name: str
    data: bytes
    description: str
    relationship: Literal["Source", "Data", "Supplement"] = "Source"


@dataclass(frozen=True)
class Manifest:
    """Which attachment of a report is which, and how its pages were set.

    `packs` are in the order of the result's. `files` gives the attachment for each file that the document names.
    `rows` is how many rules there was room for on page 1. With the result, these settings fix every word on the pages.
    """

    format: Literal["boltproof-report/1", "boltproof-report/2"]
    layout: Layout
    units: UnitSystem
    paper: Paper
    document: str
    packs: Annotated[list[str], Field(min_length=1)]
    files: dict[str, str]
    rows: int = 0
    language: str = "en"


def attachments_of(
    result: Result, layout: Layout, units: UnitSystem, paper: str, rows: int = 0, language: str = "en"
) -> list[Attachment]:
    """The evidence, the result, and the manifest that says which attachment is which."""
    evidence = result.evidence
    if evidence is None:
        raise BoltproofError("This result does not hold its document and packs, which a PDF must carry. Check again.")
    taken = {MANIFEST, RESULT}
    packs = [
        Attachment(_free_name(f"pack-{pack}.json", taken), data, f"The resolved rule pack {pack}")
        for pack, data in evidence.packs.items()
    ]
    document = Attachment(_free_name(evidence.document_name, taken), evidence.document, "The document that was checked")
    files = {
        name: Attachment(_free_name(f"file-{name}", taken), data, "A file that the document names")
        for name, data in evidence.files.items()
    }
    names = {name: file.name for name, file in files.items()}
    manifest = Manifest(
        FORMAT, layout, units, cast(Paper, paper), document.name, [pack.name for pack in packs], names, rows, language
    )
    return [
        document,
        *packs,
        *files.values(),
        Attachment(RESULT, result.to_json().encode(), "The result that the pages show", "Data"),
        Attachment(
            MANIFEST, json.dumps(asdict(manifest), indent=2).encode(), "Which attachment is which", "Supplement"
        ),
    ]


def carries(found: Mapping[str, bytes], wanted: Iterable[Attachment]) -> bool:
    """Whether a report has these attachments, however many rules fitted its first page."""
    return all(
        _ROWS.sub(b"", found.get(each.name, b"")) == _ROWS.sub(b"", each.data)
        if each.name == MANIFEST
        else found.get(each.name) == each.data
        for each in wanted
    )


def _free_name(wanted: str, taken: set[str]) -> str:
    """A plain file name that no other attachment has, even on a file system that ignores letter case."""
    plain = _UNFIT_IN_A_NAME.sub("_", wanted).rstrip(". ") or "document"
    name, number = plain, 1
    while name.casefold() in taken:
        number += 1
        name = f"{number}-{plain}"
    taken.add(name.casefold())
    return name
