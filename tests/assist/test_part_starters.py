"""Starters, workbooks and schemas follow the fields that a pack declares."""

import io
import re

import jsonschema
import openpyxl
import pytest
import yaml

import boltproof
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
