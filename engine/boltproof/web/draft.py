"""The document as the browser holds it: the file that was opened, and the tree that the form has edited."""

import base64
import datetime
import re
from functools import cached_property
from pathlib import PureWindowsPath
from typing import Any, Literal

from babel import Locale
from pydantic import Base64Bytes, BaseModel, Field, JsonValue

from boltproof.common.errors import Fault, InputError
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.result import Result
from boltproof.inputs.joint.document import Document, read_joint
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.part import Part, part_fields
from boltproof.inputs.reading.emit import write_tree
from boltproof.inputs.reading.fields import FieldInfo, describe_model
from boltproof.inputs.reading.rewrite import rewrite
from boltproof.inputs.reading.tree import read_tree
from boltproof.output.language.catalogue import built_in_languages
from boltproof.output.pages import Paper
from boltproof.output.pages.nouns import is_a_part
from boltproof.report import render_bolt_up, render_certificate, render_pdf
from boltproof.web.shelf import Shelf

LAYOUTS = {"report": render_pdf, "certificate": render_certificate, "bolt-up": render_bolt_up}


class Printing(BaseModel):
    units: Literal["SI", "US"] = "SI"
    paper: Paper = "A4"
    language: str = "en"

    def pdf(self, result: Result, layout: str = "report") -> bytes:
        return LAYOUTS[layout](result, units=self.units, paper=self.paper, language=self.language)


def languages(shelf: Shelf) -> dict[str, str]:
    """The names, by code, of those that are built in or that a company's pack carries."""
    carried = (code for offer in shelf.own for each in offer.pack.resolved.line for code in each.files.translations)
    names = Locale("en").languages
    return {code: names.get(code, code) for code in ("en", *built_in_languages(), *carried)}


class Draft(Printing):
    """`first` holds the fields to ask for before any other."""

    name: str = Field("", max_length=255)
    original: Base64Bytes | None = None
    tree: dict[str, JsonValue]
    files: dict[str, Base64Bytes] = Field(default_factory=dict)
    first: list[str] = Field(default_factory=list)

    @cached_property
    def content(self) -> bytes:
        """The file that is saved. The verdict and the report come from these bytes, and not from the tree."""
        if self.original is None:
            return write_tree(_in_order(self.tree, self._outline())).encode()
        return rewrite(self.original, self.file_name, self.tree)

    @property
    def is_part(self) -> bool:
        return is_a_part(self.tree)

    @property
    def noun(self) -> str:
        return "part" if self.is_part else "joint"

    @property
    def file_name(self) -> str:
        return plain_name(self.name) or f"{self.stem}.{self.noun}.yaml"

    @property
    def stem(self) -> str:
        return re.sub(r"[^\w.-]+", "-", str(self.tree.get("id") or ""))[:80].strip("-.") or self.noun

    @property
    def pack_names(self) -> list[str]:
        stated = self.tree.get("packs")
        names = stated if isinstance(stated, list) else [stated]
        return [name for name in names if isinstance(name, str) and name.strip()]

    def read(self, shelf: Shelf) -> tuple[Document, tuple[Pack, ...]]:
        """Raises InputError with the faults of the choice of packs and of the fields together."""
        faults: list[Fault] = []
        try:
            packs = shelf.packs(self.pack_names)
        except InputError as error:
            faults += error.faults
        try:
            document = read_joint(self.content, self.file_name, None, self.files)
        except InputError as error:
            faults += error.faults
        if faults:
            raise InputError(faults)
        return document, packs

    def result(self, shelf: Shelf) -> Result:
        return build_result(judge(*self.read(shelf), datetime.date.today()))

    def _outline(self) -> FieldInfo:
        """A part's sections stay in the order in which they were filled in, between the paperwork and the loads."""
        if not self.is_part:
            return describe_model(Joint)
        return part_fields({name: FieldInfo() for name in self.tree if name not in Part.model_fields}, {})


def opened_joint(content: bytes, name: str) -> dict[str, Any]:
    """A file as a draft. Faults in its fields are for the form to show; what a tree cannot hold is refused."""
    source = read_tree(content, name)
    if source.faults:
        raise InputError(source.faults)
    stated = source.tree.get("format") if isinstance(source.tree, dict) else None
    if isinstance(stated, str) and stated.startswith("boltproof-pack"):
        mend = "A company's pack is named when the page is started, so ask whoever starts it to add this one."
        raise InputError([Fault(f"this is a rule pack, which cannot be uploaded. {mend}", name)])
    is_known = isinstance(source.tree, dict) and source.tree.keys() & {"id", "bolt", "packs", "loads"}
    if not (is_known or is_a_part(source.tree)):
        mend = "Open a joint's or a part's document (YAML or JSON), a register (CSV or a workbook) or a report (PDF)."
        raise InputError([Fault(f"this is not a joint document. {mend}", name)])
    return {"name": name, "original": base64.b64encode(content).decode(), "tree": source.tree}


def plain_name(name: str) -> str:
    """An upload's name without folders or control characters. It labels messages and downloads, and is never opened."""
    return "".join(filter(str.isprintable, PureWindowsPath(name).name))[-255:]


def _in_order(tree: Any, info: FieldInfo) -> Any:
    """The fields in the form's order, whatever the order in which they were filled in."""
    if isinstance(tree, list):
        return [_in_order(item, info) for item in tree]
    if not isinstance(tree, dict):
        return tree
    known = {name: _in_order(tree[name], child) for name, child in info.children.items() if name in tree}
    return known | {name: value for name, value in tree.items() if name not in known}
