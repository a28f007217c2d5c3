"""Reads what a document states in the fields that its chosen packs declare."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from boltproof.common.errors import Fault, InputError
from boltproof.common.names import nearest
from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.fields import Clash
from boltproof.core.packs.files import Place
from boltproof.core.packs.subject import document_fields
from boltproof.inputs.joint.document import Document
from boltproof.inputs.joint.model import FORMAT, Joint
from boltproof.inputs.joint.paperwork import PAPERWORK, named_apart
from boltproof.inputs.joint.part import PART_FORMAT, Part
from boltproof.inputs.reading.declared import DeclaredReader
from boltproof.inputs.reading.fields import FieldFault, FieldInfo
from boltproof.inputs.reading.tree import Source


def fields_for(packs: Sequence[Pack], place: Place | None = None) -> FieldInfo:
    """What one document for all these packs can state. Raises InputError, at `place`, if there can be none."""
    try:
        return _fields_for(tuple(packs))
    except Clash as error:
        names = " and ".join(pack.id for pack in packs)
        raise (place or Place(Source("", None))).refusal(f"{names} cannot share a document: {error}") from None


@lru_cache(maxsize=64)
def _fields_for(packs: tuple[Pack, ...]) -> FieldInfo:
    if len({bool(pack.subjects) for pack in packs}) > 1:
        raise Clash("one checks a bolted joint, and another a part. Write a document for each.")
    return document_fields([pack.resolved for pack in packs])


def bind(document: Document, packs: Sequence[Pack]) -> Document:
    """The document with a part's sections and cases, and a company's fields of a joint's cases. Raises InputError."""
    joint, source = document.joint, document.source
    is_part = joint.__class__ is Part
    for pack in packs:
        if (pack.resolved.subject is not None) != is_part:
            raise _wrong_kind(document, pack)
    if not is_part and all(case.extra is None for case in joint.loads):
        return document
    fields = fields_for(packs, Place(source, ("packs",)))
    reader = DeclaredReader(source, fields, document.decimal_comma)
    update = _of_a_joint(joint, reader) if isinstance(joint, Joint) else _of_a_part(reader)
    if reader.faults:
        raise InputError(sorted(reader.faults, key=lambda fault: fault.line or 0))
    return replace(document, joint=joint.model_copy(update=update), fields=fields)


def _wrong_kind(document: Document, pack: Pack) -> InputError:
    what, wanted = (" and ".join(pack.subjects), PART_FORMAT) if pack.subjects else ("Bolted joint", FORMAT)
    mend = f'Choose another pack, or begin a document for it with "boltproof new --pack {pack.id}".'
    return Place(document.source, ("format",)).refusal(f'{pack.id} checks a "{what}", in the format {wanted}. {mend}')


def _of_a_part(reader: DeclaredReader) -> dict[str, Any]:
    known = (*PAPERWORK, "extra")
    stated = {key: value for key, value in reader.source.tree.items() if key not in known}
    read = vars(reader.group(stated, reader.whole, ()))
    try:
        named_apart(read["loads"])
    except FieldFault as fault:
        reader.faults.append(reader.source.fault(fault.location, str(fault)))
    return {name: value for name, value in read.items() if name not in known}


def _of_a_joint(joint: Joint, reader: DeclaredReader) -> dict[str, Any]:
    """A case's field that no chosen pack declares is refused, since it may be a load."""
    info = reader.whole.children["loads"].children["extra"]
    cases = [
        case.model_copy(update={"extra": reader.read(case.extra, info, ("loads", n, "extra"))})
        if isinstance(case.extra, dict | list | str | int | float)
        else case
        for n, case in enumerate(joint.loads)
    ]
    return {"loads": cases}


def read_extra(document: Document, packs: Sequence[Pack]) -> list[dict[str, Any]]:
    """Each pack's own fields. One that no chosen pack declares is kept, unless it looks like a misspelling."""
    found: list[dict[str, Any]] = [{} for _ in packs]
    source, stated = document.source, document.joint.extra
    faults: list[Fault] = []
    declared = {name for pack in packs for name in pack.resolved.inputs}
    for name in stated:
        if name not in declared and (match := nearest(name, declared - set(stated), cutoff=0.8)):
            faults.append(source.fault(("extra", name), f'"{name}" is not a field here. Did you mean "{match}"?'))
        for pack, values in zip(packs, found, strict=True):
            if (info := pack.resolved.inputs.get(name)) is None:
                continue
            if info.scalar is None:
                reader = DeclaredReader(source, pack.fields, document.decimal_comma, faults)
                values[name] = reader.read(stated[name], info, ("extra", name))
                continue
            try:
                values[name] = document.read_extra(name, info.scalar)
            except ValueError as error:
                faults.append(source.fault(("extra", name), str(error)))
    if faults:
        raise InputError(faults)
    return found
