"""Loads a joint document, keeping the bytes and lines that a result is traced back to."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from boltproof.common.errors import Fault, InputError
from boltproof.common.files import read_file
from boltproof.common.names import fold
from boltproof.inputs.joint.assembly import Assembly
from boltproof.inputs.joint.attached import FORCES, RECORD, FileKind, NotFetched, fetch
from boltproof.inputs.joint.bolt_forces import BoltForces
from boltproof.inputs.joint.model import FORMAT, Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import PART_FORMAT, Part
from boltproof.inputs.reading.doubts import SUSPECT, doubts_in, read_surely
from boltproof.inputs.reading.fields import FieldInfo, describe_model, validate
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.tree import MAX_BYTES, Location, Source, read_tree
from boltproof.inputs.units.quantity import has_decimal_comma

if TYPE_CHECKING:
    from boltproof.inputs.forces.table import ForceTable

Files = Mapping[str, bytes]
_DECIMAL_COMMA, _SUSPECT = 1, 2


@dataclass(frozen=True)
class Document:
    """A validated joint or part. `folder` is where its paths start from; without one it may name no file."""

    joint: Joint | Part
    source: Source
    decimal_comma: bool = False
    folder: Path | None = None
    original: bytes | None = None
    files: Files = field(default_factory=dict)
    """Other files that the document names and that belong to it, by the name that it gives them."""
    as_released: bool = False
    """It was read as release 0.1.0 read it, doubtful numbers and all. Only the verifying of a report asks for that."""
    fields: FieldInfo = field(default_factory=lambda: describe_model(Joint))
    """What it can state. The fields that packs declare are here, and are read, once packs are chosen for it."""
    forces: "ForceTable | None" = None
    """What its `bolt_forces` name. The joint then has the table's cases, in its order, but none of its forces."""

    def read_extra(self, name: str, scalar: Scalar) -> Any:
        """A company's own field, as its pack declares it. Raises ValueError with the cause and the mend."""
        if self.as_released:
            return scalar.read(self.joint.extra[name], self.decimal_comma)
        return read_surely(self.joint.extra[name], scalar, f"extra.{name}", self.decimal_comma)

    @cached_property
    def content(self) -> bytes:
        """The file as it was read, or as YAML if the joint came from data."""
        if self.original is not None:
            return self.original
        return yaml.safe_dump(self.source.tree, allow_unicode=True, sort_keys=False, width=120).encode()


def load_joint(path: str | Path) -> Document:
    """Reads a joint document in YAML or JSON. Raises InputError with every fault in it."""
    path = Path(path)
    return read_joint(read_file(path, MAX_BYTES), str(path), path.parent)


def read_joint(
    content: bytes, name: str, folder: Path | None = None, files: Files | None = None, *, as_released: bool = False
) -> Document:
    """With `files`, a file that the document names is taken from there, and never from `folder`."""
    return joint_from_source(read_tree(content, name), folder, content, files, as_released)


def joint_from_data(
    data: Mapping[str, Any], name: str = "joint", folder: Path | None = None, files: Files | None = None
) -> Document:
    """Validates a joint given as nested dicts and lists, with quantities as text such as `"25 mm"`."""
    return joint_from_source(Source(name, dict(data)), folder, None, files)


def joint_from_source(
    source: Source,
    folder: Path | None = None,
    content: bytes | None = None,
    files: Files | None = None,
    as_released: bool = False,
    *,
    is_plain: bool = False,
) -> Document:
    """`is_plain` says that `are_plain` holds for all that the source was made of, which spares a walk through it."""
    if not isinstance(source.tree, dict):
        message = f'this is not a joint document. One starts with "format: {FORMAT}"; "boltproof new" writes one.'
        raise InputError([Fault(message, source.name, 1)])
    stated = source.tree.get("format")
    if isinstance(stated, str) and fold(stated) == fold(PART_FORMAT):
        return _part_from_source(source, folder, content)
    if isinstance(stated, str) and stated.startswith("boltproof-") and stated.strip() != FORMAT:
        is_later = stated.startswith(("boltproof-joint/", "boltproof-part/"))
        mend = "Upgrade boltproof." if is_later else f'Name a joint document instead, or a part\'s ("{PART_FORMAT}").'
        raise InputError([source.fault(("format",), f'"{stated}" is not the joint format "{FORMAT}". {mend}')])
    signs = 0 if is_plain else _signs_in(source.tree)
    if signs & _SUSPECT and not as_released:
        source = replace(source, faults=[*source.faults, *doubts_in(source, describe_model(Joint))])
    decimal_comma = bool(signs & _DECIMAL_COMMA)
    joint = validate(Joint, source, decimal_comma)
    document = Document(joint, source, decimal_comma, folder, content, as_released=as_released)
    if joint.bolt_forces:
        document = _with_forces(document, joint, joint.bolt_forces, files)
    assembly = joint.assembly
    return _with_record(document, assembly, assembly.file, files) if assembly and assembly.file else document


def _part_from_source(source: Source, folder: Path | None, content: bytes | None) -> Document:
    """Only the paperwork can be read before the packs are known."""
    paperwork = {key: value for key, value in source.tree.items() if key in (*PAPERWORK, "extra")}
    decimal_comma = bool(_signs_in(source.tree) & _DECIMAL_COMMA)
    part = validate(Part, replace(source, tree=paperwork), decimal_comma)
    return Document(part, source, decimal_comma, folder, content, fields=describe_model(Part))


def are_plain(texts: Iterable[str]) -> bool:
    """Whether none can hold a decimal comma or a doubtful number."""
    joined = "\0".join(texts)
    return "," not in joined and not SUSPECT.search(joined)


def _signs_in(tree: Any) -> int:
    """One walk for both signs."""
    signs = 0
    for child in tree.values() if isinstance(tree, dict) else tree:
        if isinstance(child, str):
            signs |= _signs_of(child)
        elif isinstance(child, dict | list):
            signs |= _signs_in(child)
    return signs


@lru_cache(maxsize=4096)
def _signs_of(text: str) -> int:
    return _DECIMAL_COMMA * has_decimal_comma(text) | _SUSPECT * bool(SUSPECT.search(text))


def _with_record(document: Document, assembly: Assembly, name: str, files: Files | None) -> Document:
    """The rows join the model but not the tree, so that a document that is saved again still names its file."""
    from boltproof.inputs.joint.measured import read_measurements

    source, place = document.source, ("assembly", "file")
    content, path = _fetched(document, place, name, RECORD, files)
    bolts, notice = read_measurements(content, path, document.as_released)
    lines = {("assembly", "bolts"): line} if (line := source.line(place)) else {}
    return replace(
        document,
        joint=document.joint.model_copy(update={"assembly": assembly.model_copy(update={"bolts": bolts})}),
        source=replace(source, lines=source.lines | lines, notice=f"{source.notice} {notice}".strip()),
        files={**document.files, name: content},
    )


def _with_forces(document: Document, joint: Joint, stated: BoltForces, files: Files | None) -> Document:
    from boltproof.inputs.forces.cases import with_cases
    from boltproof.inputs.forces.table import read_forces

    content, path = _fetched(document, ("bolt_forces", "file"), stated.file, FORCES, files)
    joint, table, source = with_cases(joint, read_forces(content, path, stated), document.source)
    return replace(document, joint=joint, source=source, files={stated.file: content}, forces=table)


def _fetched(document: Document, place: Location, name: str, kind: FileKind, files: Files | None) -> tuple[bytes, str]:
    """With the path by which messages name it."""
    try:
        return fetch(name, kind, document.folder, files), str(document.folder / name) if document.folder else name
    except NotFetched as error:
        raise InputError([document.source.fault(place, str(error))]) from None
