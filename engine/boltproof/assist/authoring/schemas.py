"""JSON Schemas, generated from the models."""

import json
from collections.abc import Sequence
from typing import Any, Literal

from pydantic import TypeAdapter

from boltproof.assist.authoring.examples import ExampleSpec, ExamplesSpec
from boltproof.core.evaluation.binding import fields_for
from boltproof.core.evaluation.pack import PackChoice, load_packs
from boltproof.core.packs.built_in import built_in_packs
from boltproof.core.packs.model import LibrarySpec, PackSpec, ParentSpec
from boltproof.core.packs.specs.items import FallbackSpec
from boltproof.core.result import Result
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.joint.part import Part, noun_of
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.output.pages.attachments import Manifest

SchemaName = Literal["joint", "part", "pack", "library", "examples", "result", "report"]


def json_schema(name: SchemaName, packs: Sequence[PackChoice] = ()) -> dict[str, Any]:
    """With `packs`, a document's schema is that of their kind of document, with all the fields that they declare."""
    kinds = {"joint": _joint, "part": _any_part, "pack": _pack, "library": _library, "examples": _examples}
    if name in ("joint", "part") and packs:
        fields = fields_for(load_packs(packs))
        kind, schema = noun_of(fields), _document(fields)
    else:
        kind, schema = name, (kinds | {"result": _result, "report": _report})[name]()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": f"boltproof {kind}"}


def schema_text(name: SchemaName, packs: Sequence[PackChoice] = ()) -> str:
    return json.dumps(json_schema(name, packs), indent=1, ensure_ascii=False) + "\n"


def _joint() -> dict[str, Any]:
    return _as_typed(Joint.model_json_schema())


def _document(fields: FieldInfo) -> dict[str, Any]:
    if noun_of(fields) == "part":
        schema = _as_typed(Part.model_json_schema())
        schema["properties"] |= _sections(fields, is_closed=True)
    else:
        schema = _joint()
        if (of_a_case := fields.children["loads"].children["extra"]).children:
            schema["$defs"]["LoadCase"]["properties"]["extra"] = _field(of_a_case)
    schema["properties"]["extra"]["properties"] = _field(fields.children["extra"])["properties"]
    return schema


def _any_part() -> dict[str, Any]:
    """The paperwork, and the fields of each built-in pack that the document names. Another pack may add any."""
    branches = []
    for pack in load_packs(built_in_packs()):
        if pack.subjects:
            named = {"anyOf": [{"const": pack.id}, {"type": "array", "contains": {"const": pack.id}}]}
            condition = {"properties": {"packs": named}, "required": ["packs"]}
            then = {"properties": _sections(pack.fields, is_closed=False)}
            branches.append({"if": condition, "then": then})
    return _as_typed(Part.model_json_schema()) | {"additionalProperties": True, "allOf": branches or [{}]}


def _sections(fields: FieldInfo, *, is_closed: bool) -> dict[str, Any]:
    own = (name for name in fields.children if name not in (*PAPERWORK, "extra"))
    return {name: _field(fields.children[name], is_closed) for name in own}


def _library() -> dict[str, Any]:
    return _as_typed(LibrarySpec.model_json_schema())


def _examples() -> dict[str, Any]:
    return _as_typed(ExamplesSpec.model_json_schema())


def _pack() -> dict[str, Any]:
    schema = PackSpec.model_json_schema()
    schema["properties"]["examples"]["items"] = ExampleSpec.model_json_schema()
    return _as_typed(schema)


def _result() -> dict[str, Any]:
    schema = TypeAdapter(Result).json_schema()
    del schema["properties"]["evidence"], schema["$defs"]["Evidence"]
    return schema


def _report() -> dict[str, Any]:
    return TypeAdapter(Manifest).json_schema()


def _as_typed(schema: dict[str, Any]) -> dict[str, Any]:
    """Allows what the reader allows: an empty list or group, and a name for a list of one, a parent or a fallback."""
    for model in (schema, *schema["$defs"].values()):
        for field in model.get("properties", {}).values():
            if field.get("type") == "array":
                if field.get("items", {}).get("$ref", "").endswith((ParentSpec.__name__, FallbackSpec.__name__)):
                    field["items"] = {"anyOf": [{"type": "string"}, field["items"]]}
                field["type"] = ["array", "null", *["string"] * ("$ref" not in field.get("items", {}))]
            elif field.get("type") == "object":
                field["type"] = ["object", "null"]
    return schema


def _field(info: FieldInfo, is_closed: bool = True) -> dict[str, Any]:
    described = {"title": info.title, "description": info.description, "examples": [info.example] * bool(info.example)}
    if info.scalar:
        return described | info.scalar.json_schema()
    inner = {name: _field(child, is_closed) for name, child in info.children.items()}
    group: dict[str, Any] = {"type": ["object", "null"], "properties": inner}
    if is_closed:
        group["additionalProperties"] = False
    return described | ({"type": ["array", "null"], "items": group} if info.is_list else group)
