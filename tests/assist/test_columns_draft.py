"""A drafted mapping reads the register that it was drafted from, or says what it leaves open."""

from pathlib import Path

import pytest

from boltproof.assist.authoring.columns_draft import draft_columns
from boltproof.batch import Upload
from boltproof.inputs.reading.words import data, known
from boltproof.inputs.register.paths import Paths
from register_samples import checked, joints, only_fault
from support import refusal

REGISTERS = {
    "English": (
        "Flange list\nNo,Tag,Size,Class,Stud Dia (in),Method,Design Pressure (bar),Service,Inspector\n"
        "1,F-1,4,150,0.625,Hydraulic torque wrench,16,Steam,QA\n"
    ),
    "Turkish": (
        "Sıra No;Flanş No;Anma Çapı;Basınç Sınıfı;Cıvata Çapı;Sıkma Yöntemi;Tasarım Basıncı;Açıklama\n"
        ";;;;;;bar;\n1;F-1;100;PN 16;M16;Tork anahtarı;16;x\n"
    ),
    "German": (
        "Lfd. Nr.;Verbindung;DN;PN;Gewinde [mm];Anziehverfahren;Auslegungsdruck;Einheit;Prüfer\n"
        "1;F-1;100;16;16;Drehmomentschlüssel;1,6;MPa;QA\n"
    ),
}


def drafted(register):
    return draft_columns(register.encode(), "r.csv", Paths())


@pytest.mark.parametrize("language", REGISTERS)
def test_usual_headers(language):
    mapping, left_open = drafted(REGISTERS[language])
    (joint,) = joints(checked(REGISTERS[language], "project: North", mapping))
    inch = ("B16.5 NPS 4 Class 150", "5/8 in")
    assert (joint.flange.standard, joint.bolt.thread) == (
        inch if language == "English" else ("EN 1092-1 DN 100 PN 16", "M16")
    )
    assert (joint.id, joint.tightening.method, left_open) == ("F-1", "torque-wrench", [])
    assert joint.loads[0].pressure.max == pytest.approx(1.6)


def test_cells_speak_for_a_header_that_is_not_known():
    register = "Узел,Резьба,Класс,Torque (Nm),,Axial load (t)\n,,,min,max,\nУ-1,M10,4.6,37,43,2\nУ-2,M10,8.8,37,43,2\n"
    joint = joints(checked(register, columns=drafted(register)[0]))[0]
    assert (joint.id, joint.bolt.thread, joint.bolt.grade) == ("У-1", "M10", "4.6")
    assert joint.tightening.torque == (37_000, 43_000)
    assert joint.loads[0].axial_per_bolt.max == pytest.approx(19613.3)


@pytest.mark.parametrize("header", ["Test pressure (bar)", "Boss", "Pressure (bar)", "Length"])
def test_what_is_left_open_is_not_checked_until_it_is_settled(header):
    register = f"Tag,Design pressure (bar),{header}\nA,10,60\n"
    mapping, left_open = drafted(register)
    assert left_open == [header] and header in only_fault(checked(register, columns=mapping))


def test_a_flange_register_is_judged_as_it_is_kept():
    register = Upload("r.xlsx", Path(__file__).with_name("flange-register.xlsx").read_bytes())
    mapping, left_open = draft_columns(register.content, register.name, Paths())
    batch = checked(register, columns=mapping, packs=["asme-pcc1"])
    assert not left_open and not batch.counts["refused"] and not batch.counts["incomplete"]
    last = list(batch)[2]
    assert [case.temperature for case in batch.document(last).joint.loads] == [200, -29]
    # B16.5 rates Class 600 in A105 at 87.6 bar at 200 °C.
    assert (last.rule, last.utilisation) == ("asme-pcc1/class-rating", pytest.approx(90 / 87.6))


def test_a_gaskets_filler_is_never_translated_away():
    register = "Tag,Gasket\nA,SPW SS316L/PTFE\nB,SWG 304 + mica\n"
    found = joints(checked(register, columns=drafted(register)[0]))
    assert [joint.gasket.type for joint in found] == ["SPW PTFE", "SWG mica"]


def test_a_file_without_a_table():
    assert "no table was found" in refusal(drafted, "Tag,Torque\n")


def test_each_usual_header_names_one_real_field():
    paths = list(data("words")["fields"])
    headers = [word for path in paths for word in known("fields", path)]
    headers += [word for part in data("words")["flange"] for word in known("flange", part)]
    assert len(headers) == len(set(headers))
    assert [path for path in paths if not Paths().find(path)] == []


def test_the_command(run, tmp_path):
    (tmp_path / "r.csv").write_text("Tag,Bolt size,Boss\nA,M10,50\n")
    done = run("columns", "r.csv", "--output", "r.columns.yaml")
    assert done.returncode == 0 and '"Boss"' in done.stderr
    assert "Bolt size: bolt.thread" in (tmp_path / "r.columns.yaml").read_text("utf-8")
