"""The fixes for a part. The expected values are the drum's rules, solved for one field."""

import re

import pytest
import yaml

import boltproof
from boltproof.assist.design.terminal import print_design
from parts import SUBJECT, drum, drum_pack
from support import FLANGE, ROOT, rule, write_pack

PULL = 3000 * 9.80665 * 1.1 / 2  # 16 181 N


@pytest.fixture
def pack(tmp_path):
    return drum_pack(tmp_path)


def passing(answer, kind="design"):
    found = (each for each in answer.suggestions if each.kind == kind and each.verdict.startswith("compliant"))
    return [{change.path: change.new for change in each.changes} for each in found]


def test_each_field_is_changed_as_little_as_passes(pack):
    answer = boltproof.suggest_design(drum("3000 kg", diameter="500 mm"), packs=[pack])
    assert 13.7 < PULL / 1175 < 13.8 and 269 < PULL / 60 < 270
    fixes = passing(answer)
    assert sorted(fixes[:2], key=str) == [{"drum.wall": "13.8 mm"}, {"drum.yield_strength": "270 MPa"}]
    assert fixes[2:] == [{"drum.falls": "3"}]
    for each in answer.suggestions:
        assert boltproof.check(yaml.safe_load(each.document), packs=[pack]).verdict == each.verdict


def test_an_allowable_or_a_friction_only_asks_less_and_no_load_is_changed(pack, capsys):
    answer = boltproof.suggest_design(drum("3000 kg", wall="20 mm"), packs=[pack])
    assert passing(answer)[0] == {"drum.diameter": "405 mm"}  # 2 × 16 181 N / (10 mm × 8 MPa) = 404.5 mm
    assert passing(answer, "requirement") == [{"drum.allowable_pressure": "8.1 MPa"}, {"drum.friction": "0.0876"}]
    assert all("and not the part" in each.notes[0] for each in answer.suggestions if each.kind == "requirement")
    assert all(lever.path.startswith("drum.") for lever in answer.levers)
    print_design(answer, "SI", with_levers=True)
    assert not re.search(r"(?i)joint|bolt|torque|window", capsys.readouterr().out)


def test_one_change_mends_every_rule_in_every_case(pack):
    loads = [{"power": power, "speed": "10 rpm"} for power in ("300 kW", "400 kW")]
    answer = boltproof.suggest_design(drum("3000 kg", diameter="500 mm") | {"loads": loads}, packs=[pack])
    assert {"drum.wall": "16.6 mm"} in passing(answer)  # 8 × 381.97 kN·m / (π × 500² mm² × 235 MPa) = 16.56 mm


def test_two_fields_change_where_one_will_not_do(pack):
    answer = boltproof.suggest_design(drum("30 tonne", falls="12", wall="20 mm"), packs=[pack])
    assert [len(each) for each in passing(answer)] == [2]


def test_an_open_check_stays_open_and_a_failure_is_mended(pack):
    answer = boltproof.suggest_design(drum("3000 kg", allowable_pressure=None), packs=[pack])
    assert (answer.suggestions[0].verdict, answer.suggestions[0].remaining) == ("incomplete", ("drum/pressure",))
    assert "while checks are open" in answer.notes[0]


def test_a_parts_sections_may_have_the_names_of_a_joints(tmp_path):
    length = {"fields": {"thickness": {"unit": "mm"}}}
    subject = SUBJECT | {"inputs": SUBJECT["inputs"] | {"assembly": length, "gasket": length}}
    more = [rule("stack", "assembly.thickness + gasket.thickness >= 5 [mm]")]
    pack = write_pack(tmp_path, subject=subject | {"case_inputs": {}}, rules=more)
    document = {"format": "boltproof-part/1", "id": "S", "assembly": {"thickness": "3 mm"}}
    answer = boltproof.suggest_design(document | {"gasket": {"thickness": "1 mm"}}, packs=[pack])
    assert passing(answer) == [{"assembly.thickness": "4 mm"}, {"gasket.thickness": "2 mm"}]


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.part.yaml")), ids=lambda path: path.name)
def test_a_sound_part_needs_no_change(path):
    answer = boltproof.suggest_design(path)
    assert (answer.verdict, answer.suggestions, answer.notes) == ("compliant", (), ())


def test_a_torque_chart_is_only_for_bolts(pack):
    for arguments in ({"pack": pack, "template": FLANGE}, {"template": drum()}):
        with pytest.raises(boltproof.BoltproofError, match="only for"):
            boltproof.torque_table(**arguments)
