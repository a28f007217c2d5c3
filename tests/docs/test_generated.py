"""`make generate` writes these files again."""

import json
import runpy

import jsonschema
import pytest
import yaml

import boltproof
from support import FLANGE, ROOT


def validator(name):
    return jsonschema.Draft202012Validator(json.loads((ROOT / f"schemas/{name}.schema.json").read_text("utf-8")))


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), default=str))


@pytest.mark.parametrize("name", ["joint", "part", "pack", "library", "examples", "result", "report"])
def test_schema_is_current(name):
    jsonschema.Draft202012Validator.check_schema(validator(name).schema)
    assert validator(name).schema == boltproof.json_schema(name)


def test_every_shipped_file_meets_its_schema():
    for path in (*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "examples").rglob("*.yaml")):
        tree = as_an_editor_reads(path)
        name = tree.get("format", "").removeprefix("boltproof-").removesuffix("/1")
        if name in ("joint", "part", "pack", "library", "examples"):
            assert [
                f"{path.name} {error.json_path}: {error.message}" for error in validator(name).iter_errors(tree)
            ] == []


@pytest.mark.parametrize("bolt", [{"lenght": "70 mm"}, {"length": 70}, {"head": "round"}])
def test_an_editor_flags_mistakes(bolt):
    assert not validator("joint").is_valid(as_an_editor_reads(FLANGE) | {"bolt": bolt})


def test_every_field_of_a_joint_is_explained():
    schema = boltproof.json_schema("joint", [ROOT / "examples/company/acme.pack.yaml"])
    fields = [field for model in (schema, *schema["$defs"].values()) for field in model["properties"].values()]
    assert all(field["description"] for field in fields)
    assert "Full scale" in schema["properties"]["extra"]["properties"]["wrench_capacity"]["description"]


def test_validation_page_is_current():
    page = runpy.run_path(str(ROOT / "docs/generate_validation.py"))["page"]()
    assert (ROOT / "docs/validation.md").read_text("utf-8") == page
