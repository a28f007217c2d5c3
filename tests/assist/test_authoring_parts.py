"""Starters, workbooks, schemas and the tools for packs follow the fields that a pack declares."""

import io
import re

import jsonschema
import openpyxl
import pytest
import yaml

import boltproof
from boltproof.assist.authoring.pack_text import diff_lines, list_lines
from parts import drum, drum_pack
from support import joint, refusal, rule, write_pack

PART_PACKS = [pack for pack in boltproof.list_packs() if pack.subjects]


@pytest.fixture
def company(tmp_path):
    return write_pack(
        tmp_path,
        extends=["plain-bolt"],
        inputs={"shims": {"list": "yes", "fields": {"thickness": {"unit": "mm"}}}},
        case_inputs={"lasts": {"unit": "month"}},
        rules=[
            rule("shims", "sum(shim.thickness for shim in extra.shims) <= 2 [mm]"),
            rule("lasts", "case.extra.lasts <= 1 [year]"),
        ],
    )


def headers(packs):
    sheet = openpyxl.load_workbook(io.BytesIO(boltproof.register_workbook(packs))).worksheets[0]
    return sheet.title, [cell.value for cell in sheet[1]]


def test_a_starter_asks_for_a_parts_own_fields(tmp_path):
    text = boltproof.starter_document([drum_pack(tmp_path)], folder=tmp_path)
    assert not re.search(r"(?i)joint|bolt(?!proof)", text)
    tree = yaml.safe_load(text)
    assert (tree["format"], tree["weights"]) == ("boltproof-part/1", [{"mass": None}])
    assert tree["loads"] == [{"name": None, "power": None, "speed": None}]
    assert "With a unit, such as kW." in text


@pytest.mark.parametrize("pack", PART_PACKS, ids=lambda pack: pack.id)
def test_an_empty_starter_of_a_built_in_part_is_open(tmp_path, pack):
    (path := tmp_path / "a.part.yaml").write_text(boltproof.starter_document([pack]), "utf-8")
    assert boltproof.check(path).verdict == "incomplete"
    for packs in ([pack], []):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), boltproof.json_schema("part", packs))


def test_a_starter_has_a_companys_lists_and_fields_of_a_case(company):
    tree = yaml.safe_load(boltproof.starter_document([company]))
    assert tree["extra"] == {"shims": [{"thickness": None}]}
    assert tree["loads"][0]["extra"] == {"lasts": None}


def test_a_workbook_has_the_declared_columns(tmp_path, company):
    title, columns = headers([drum_pack(tmp_path)])
    assert title == "Parts"
    assert {"drum.diameter [mm]", "weights.2.mass [kg]", "loads.1.power [kW]", "loads.2.speed [rpm]"} <= {*columns}
    assert {"extra.shims.1.thickness [mm]", "loads.1.extra.lasts [month]"} <= {*headers([company])[1]}


def test_a_joint_and_a_part_share_no_starter(tmp_path):
    assert "cannot share a document" in refusal(boltproof.starter_document, ["plain-bolt", drum_pack(tmp_path)])


@pytest.mark.parametrize("name", ["joint", "part"])
def test_an_editor_flags_mistakes_in_a_part(tmp_path, name):
    is_valid = jsonschema.Draft202012Validator(boltproof.json_schema(name, [drum_pack(tmp_path)])).is_valid
    assert is_valid(drum())
    mistakes = [drum(wal="1 mm"), drum(wall=12), drum(finish="rough"), drum(mass=5), drum() | {"bolt": {}}]
    assert not any(map(is_valid, [*mistakes, drum() | {"loads": [{"sped": "1 rpm"}]}]))


def test_an_editor_knows_a_companys_lists_and_fields_of_a_case(company):
    is_valid = jsonschema.Draft202012Validator(boltproof.json_schema("joint", [company])).is_valid
    assert is_valid(joint(extra={"shims": [{"thickness": "1 mm"}]}, loads=[{"extra": {"lasts": "2 month"}}]))
    assert not is_valid(joint(extra={"shims": [{"thicknes": "1 mm"}]}))
    assert not is_valid(joint(loads=[{"extra": {"lasts": 2}}]))


def saved(folder, name, text):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def test_a_pack_for_a_new_subject_and_its_heirs_pass_their_examples(tmp_path):
    text = boltproof.starter_pack(subject="Lug: type $A")
    parent = saved(tmp_path, "a.pack.yaml", text)
    assert boltproof.load_pack(parent).subjects == ("Lug: type $A",)
    for name in ("group", "site", None):
        run = boltproof.run_examples(parent)
        assert (run.passed, len(run.examples), run.untested) == (True, 2, {})
        assert not re.search(r"(?i)joint(?!:)|bolt(?!proof)", text)
        if name:
            text = boltproof.starter_pack([parent], identifier=name, folder=tmp_path)
            parent = saved(tmp_path, f"{name}.pack.yaml", text)
    with pytest.raises(boltproof.BoltproofError, match="has that pack's subject"):
        boltproof.starter_pack(["plain-bolt"], subject="Lug")


@pytest.mark.parametrize("pack", PART_PACKS, ids=lambda pack: pack.id)
def test_a_child_of_a_built_in_part_passes_its_examples(tmp_path, pack):
    assert boltproof.run_examples(saved(tmp_path, "a.pack.yaml", boltproof.starter_pack([pack]))).passed


def test_an_outline_has_every_declared_field_with_its_origin(tmp_path, company):
    child = write_pack(tmp_path, "site", extends=[drum_pack(tmp_path).name], case_inputs={"wind": {"unit": "N"}})
    entries = {each.id: each for each in boltproof.outline_pack(child).entries if each.kind in ("input", "field")}
    assert entries["drum.diameter"].facts == {"type": "number", "unit": "mm", "min": "50\xa0mm", "max": "5000\xa0mm"}
    assert entries["weights.mass"].facts["for each item of"] == "weights"
    assert (entries["loads.power"].origin, entries["loads.extra.wind"].origin) == ("drum", "site")
    fields = boltproof.outline_pack(company).of_kind("field")
    assert {each.id for each in fields} == {"extra.shims.thickness", "loads.extra.lasts"}


def test_a_diff_judges_a_folders_parts_of_that_pack(tmp_path):
    (tmp_path / "new").mkdir()
    old, new = drum_pack(tmp_path), drum_pack(tmp_path / "new", rules=[rule("wall", "drum.wall >= 15 [mm]")])
    saved(tmp_path, "a.part.yaml", yaml.safe_dump(drum() | {"packs": [old.name]}))
    saved(tmp_path, "b.part.yaml", boltproof.starter_document([PART_PACKS[0]]))
    saved(tmp_path, "c.joint.yaml", yaml.safe_dump(joint()))
    assert "1 of 1 parts change verdict." in diff_lines(boltproof.diff_packs(old, new, [tmp_path]))


def test_the_list_of_packs_leads_with_bolted_joints():
    groups = [group.splitlines() for group in "\n".join(list_lines(boltproof.list_packs())).split("\n\n")]
    by_subject = {heading: [line.split()[0] for line in lines] for heading, *lines in groups}
    assert len(by_subject) == len(groups) and groups[0][0] == "Bolted joint:"
    assert "machine-joint" in by_subject["Bolted joint:"] and "spline" in by_subject["Shaft-hub connection:"]
