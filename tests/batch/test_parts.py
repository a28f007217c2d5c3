"""Registers and folders of parts, and a company's lists and fields of a load case in a register of joints."""

import csv
import io
import math
import re

import openpyxl
import pytest
import yaml

import boltproof
from boltproof.assist.authoring.columns_draft import draft_columns
from boltproof.batch.outputs.terminal import print_batch
from boltproof.inputs.register.paths import Paths
from parts import DRUM, drum, drum_pack
from support import FLANGE, refusal, rule, value_named, write_pack

TORQUE = 15_000 / (300 * math.pi / 30)
PULL = 2000 * 9.80665 * 1.1 / 2


@pytest.fixture
def pack(tmp_path):
    return drum_pack(tmp_path)


def written(folder, name, content):
    (folder / name).write_text(content if isinstance(content, str) else yaml.safe_dump(content), "utf-8")
    return folder / name


def checked(pack, text, columns=None):
    template = written(pack.parent, "t.yaml", {"packs": [pack.name], **drum(mass="1 kg")})
    mapping = columns and written(pack.parent, "c.yaml", columns)
    return boltproof.check_many(written(pack.parent, "r.csv", text), template=template, columns=mapping)


def figures(batch):
    (entry,) = batch
    result = batch.result(entry)
    return value_named(result, "torque").value, value_named(result, "pull").value


@pytest.mark.parametrize(
    "text",
    [
        "id,loads.1.power [kW],loads.1.speed [rpm],weights.1.mass [kg]\nD1,15,300,2000",
        "id,loads.1.power (W),loads.1.speed (1/min),weights.1.mass (tonne)\nD1,15000,300,2",
        "id,Loads 1 power (kW),Loads 1 speed (U/min),Weights 1 mass (kg)\nD1,15,300,2000",
        "id;loads.1.power [MW];loads.1.speed [min⁻¹];weights.1.mass [kg]\nD1;0,015;300;2.000",
        "id,loads.1.power,loads.1.speed (min^-1),weights.1.mass\nD1,15 kW,300 to 900,2 tonne",
        "id,loads.1.power,loads.1.speed,weights.1.mass\n,kW,1/min,kg\nD1,15,300,2000",
        ",kW,1/min,kg\nid,loads.1.power,loads.1.speed,weights.1.mass\nD1,15,300,2000",
        "id,loads.1.speed (1/min) max,loads.1.speed (1/min) min,weights.1.mass [kg]\nD1,900,300,2000",
    ],
)
def test_units_are_read_as_plates_give_them(pack, text):
    assert figures(checked(pack, text)) == pytest.approx((TORQUE, PULL))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,drum.wal [mm]\nD1,3", 'Did you mean "drum.wall"'),
        ("id,Wall thickness (mm)\nD1,3", 'Did you mean "drum.wall"'),
        ("id,Mass (kg)\nD1,9000", 'Did you mean "weights.1.mass"'),
        ("id,Drehzahl\nD1,3", "seems to give loads.1.speed"),
        ("id,Torque\nD1,3", "is not understood"),
        ("id,loads.1.speed [Hz]\nD1,5", "is a speed of rotation"),
        ("id,weights.1.mass [kN]\nD1,5", "is a mass"),
        ("id,drum.wall\nD1,3", 'Or give the column one: "drum.wall [mm]"'),
        ("id,drum.diameter [mm]\nD1,4", "row 2, column B"),
        ("id,drum.diameter [mm]\nD1,1.500", "ambiguous"),
        ("id,drum.wall [mm],drum.falls\n,3,2", "if it is not a part"),
    ],
)
def test_a_fault_names_its_cause_and_no_bolt(pack, text, words):
    (entry,) = checked(pack, text)
    assert (entry.verdict, words in entry.message) == ("refused", True), entry.message
    assert not re.search(r"joint|bolt(?!proof)|tightening", entry.message.replace(str(pack.parent), ""))


def test_a_size_that_a_part_can_have_is_not_taken_for_a_decimal(pack):
    assert "ambiguous" in refusal(boltproof.check, drum(diameter="1.500 m", wall="2.000 mm"), packs=[pack])
    assert boltproof.check(drum(diameter="15.750 in"), packs=[pack]).verdict == "compliant"


def test_a_fault_in_the_template_stops_the_batch(pack):
    template = written(pack.parent, "t.yaml", {"drum": {"wal": "3 mm"}})
    register = written(pack.parent, "r.csv", "id,drum.falls\nD1,2")
    assert "t.yaml:2" in refusal(boltproof.check_many, register, template=template, packs=[pack])


def test_rows_name_their_own_packs(tmp_path, pack):
    brake = {"name": "Brake", "inputs": {"lining": {"unit": "mm"}}}
    write_pack(tmp_path, "brake", subject=brake, rules=[rule("wear", "lining >= 4 [mm]")])
    head = f"id,packs,lining [mm],weights.1.mass,loads.1.power,loads.1.speed,{','.join(f'drum.{n}' for n in DRUM)}"
    drums = [f"D{n},drum.pack.yaml,,2000 kg,15 kW,300 rpm,{','.join(DRUM.values())}" for n in range(60)]
    rows = [head, *drums, "B,brake.pack.yaml,3" + "," * 9, "J,plain-bolt" + "," * 10]
    *sound, worn, joint = boltproof.check_many(written(tmp_path, "r.csv", "\n".join(rows)))
    assert ({each.verdict for each in sound}, worn.failed) == ({"compliant"}, ("brake/wear",))
    assert 'plain-bolt checks a "Bolted joint"' in joint.message


def test_a_register_of_parts_without_a_pack_asks_for_one(tmp_path):
    (entry,) = boltproof.check_many(written(tmp_path, "r.csv", "id,drum.wall,drum.falls\nD1,3 mm,2"))
    assert 'a joint has no section "drum". Name the pack' in entry.message


def test_a_starter_workbook_is_read_back(tmp_path, pack):
    book = openpyxl.load_workbook(io.BytesIO(boltproof.register_workbook([pack])))
    cells = {"id": "D1", "packs": pack.name, "weights.1.mass": 2000, "loads.1.power": 15, "loads.1.speed": 300}
    cells |= {f"drum.{name}": float(text.split()[0]) for name, text in DRUM.items()}
    book["Parts"].append([cells.get(cell.value.split()[0]) for cell in book["Parts"][1]])
    book.save(tmp_path / "r.xlsx")
    assert figures(boltproof.check_many(tmp_path / "r.xlsx")) == pytest.approx((TORQUE, PULL))


def test_a_mapping_is_drafted_from_a_parts_fields(pack):
    text = "Part no,Motor power (kW),Drehzahl (1/min),Mass (kg),Wall thickness (mm),Size,Class\nD1,15,300,2000,12,6,150"
    mapping, left_open = draft_columns(text.encode(), "r.csv", Paths(boltproof.load_pack(pack).fields))
    assert left_open == ["Size", "Class"]
    mapping += "  Size: ignore\n  Class: ignore\n"
    assert figures(checked(pack, text, mapping)) == pytest.approx((TORQUE, PULL))


def test_a_mass_in_a_header_is_not_overruled_by_a_mapping(pack):
    columns = {"format": "boltproof-columns/1", "columns": {"Last kg": "weights.1.mass [lbm]"}}
    (entry,) = checked(pack, "id,Last kg\nD1,2000", columns)
    assert "two units" in entry.message


def test_no_summary_of_parts_speaks_of_joints_or_torques(pack, capsys):
    batch = checked(pack, "id,weights.1.mass [kg]\nD1,2000\nD2,9000")
    assert [entry.verdict for entry in batch] == ["compliant", "non-compliant"]
    print_batch(batch)
    book = openpyxl.load_workbook(io.BytesIO(batch.render("xlsx")))
    cells = [str(cell) for sheet in book for row in sheet.values for cell in row]
    texts = [capsys.readouterr().out, *cells, *book.sheetnames, book.properties.title]
    texts += [batch.render(kind).decode() for kind in ("csv", "junit")]
    assert "2 parts: 1 non-compliant, 1 compliant" in texts[0]
    assert not re.search(r"(?i)joint|bolt(?!proof)|torque|preload", " ".join(texts).replace(str(pack.parent), ""))
    assert {len(row) for row in csv.reader(io.StringIO(texts[-2]))} == {11}


def test_a_folder_holds_both_kinds(tmp_path, pack):
    for name in ("a.part.yaml", "b.yaml"):
        written(tmp_path, name, drum() | {"id": name, "packs": [pack.name]})
    written(tmp_path, "c.joint.yaml", FLANGE.read_text("utf-8"))
    batch = boltproof.check_many(tmp_path)
    assert (batch.noun, batch.counts["refused"]) == ("item", 0)
    assert [bool(entry.released.torques) for entry in batch] == [False, False, True]


def test_a_register_of_joints_gives_a_companys_lists_and_fields_of_a_case(tmp_path):
    shims = rule("shims", "sum(shim.thickness for shim in extra.shims) <= 2 [mm]")
    own = {"inputs": {"shims": {"list": "yes", "fields": {"thickness": {"unit": "mm"}}}}}
    own |= {"case_inputs": {"lasts": {"unit": "month"}}}
    pack = write_pack(tmp_path, rules=[shims, rule("lasts", "case.extra.lasts <= 1 [year]")], **own)
    head = "id,packs,extra.shims.1.thickness [mm],extra.shims.2.thickness [mm],loads.1.extra.lasts [month]"
    register = written(tmp_path, "r.csv", f"{head}\nA,{pack.name},1.5,1,3\nB,{pack.name},1.5,,14")
    for packs in (None, [pack]):
        assert [each.failed for each in boltproof.check_many(register, packs=packs)] == [("own/shims",), ("own/lasts",)]
