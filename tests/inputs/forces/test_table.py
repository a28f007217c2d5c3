"""Reading a table of forces as models and spreadsheets write one."""

import io

import pytest
import xlsxwriter

from boltproof.inputs.joint.document import joint_from_data
from support import joint, refusal

STATED = {"axis": "z", "tension": "positive", "force_unit": "N", "includes_preload": "no"}
HEAD = "bolt,case,fx,fy,fz\n"
PLAIN = HEAD + "A,up,3,4,1250.5\nA,down,-6,-8,-20\nB,up,0,0,7\nB,down,5,12,0\n"


def read(content, name="f.csv", more=None, **stated):
    data = joint(bolt_forces={"file": name} | STATED | stated) | (more or {})
    return joint_from_data(data, files={name: content.encode() if isinstance(content, str) else content})


def loads(document):
    table = document.forces
    return table.bolts, table.cases, *(table.loads[n].tolist() for n in ("axial_per_bolt", "transverse_per_bolt"))


EXPECTED = ("A", "B"), ("up", "down"), [[1250.5, -20], [7, 0]], [[-5, 10], [0, 13]]


def workbook(*sheets):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for n, row in enumerate(rows):
                sheet.write_row(n, 0, row)
    return data.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace(HEAD, "Run 7\n\nELEMENT-ID,SUBCASE,FORCE-X,FORCE-Y,FORCE-Z\n"),
        PLAIN.replace(HEAD, "Schraube,Lastfall,Fx [N],Fy (N),Fz in N\n"),
        PLAIN.replace(HEAD, HEAD + ",,[N],[N],[N]\n"),
        PLAIN.replace("B,up", HEAD + "# the second bolt\nB,up"),
        PLAIN.replace("1250.5", "1.2505D+03").replace("-20", "−20 N"),
        PLAIN.replace("1250.5", '"1,250.5"'),
        HEAD + "A,up,3,4,1250.5\nB,down,5,12,0\nB,up,0,0,7\nA,down,-6,-8,-20",
    ],
)
def test_the_same_forces_however_they_are_written(content):
    assert loads(read(content)) == EXPECTED


def test_every_sheet_of_a_workbook_is_read_or_named():
    head = ["Bolt", "Load case", "FX", "FY", "FZ"]
    up = [head, ["A", "up", 3, 4, 1250.5], ["B", "up", 0, 0, 7]]
    down = [head, ["A", "down", -6, -8, "-20"], ["B", "down", 5, 12, 0]]
    document = read(workbook([["Cover sheet"]], up, down), "f.xlsx")
    assert loads(document) == EXPECTED
    assert document.forces.notices == ('f.xlsx: the sheet "Sheet1" holds no table of forces, and is not read.',)
    assert 'row 2 of "Sheet1" too' in refusal(read, workbook(up, up), "f.xlsx")


def test_axis_sign_unit_and_prying_are_as_stated():
    found = read(HEAD + "A,1,-2,3,4\nA,2,1,0,0\n", axis="x", tension="negative", force_unit="kN", prying_factor="1.5")
    assert loads(found)[2:] == ([[3000, -1000]], [[5000, 0]])


def test_other_numbers_tell_what_1250_with_a_mark_is():
    assert loads(read(HEAD + "A,1,0,0.5,1.250\n"))[2] == [[1.25]]
    assert loads(read("bolt;case;fx;fy;fz\nA;1;0;0,5;1.250\n"))[2] == [[1250]]
    assert loads(read("bolt;case;fx;fy;fz\nA;1;0;0,5;1,250\n"))[2] == [[1.25]]


def test_moments_and_labels_are_not_lost_in_silence():
    content = "bolt,case,joint name,fx,fy,fz,mx,my,mz\nA,1,j,0,0,1,3,4,0\nB,1,j,0,0,1,0,0,0\n"
    labels, moments = read(content, moment_unit="N*m").forces.notices
    assert '"joint name"' in labels
    assert 'bending moments of up to 5\xa0N·m (bolt "A", case "1")' in moments
    assert "the moments have no unit" in refusal(read, content)
    assert not read(HEAD.replace("\n", ",mx\n") + "A,1,0,0,1,0\n").forces.notices


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN + "A,up,1,1,1\n", 'row 6: bolt "A" has forces for case "up" in row 2 too'),
        (PLAIN + "C,up,1,1,1\n", 'row 6: bolt "C" has no row for case "down"'),
        (PLAIN.replace("1250.5", ""), 'row 2, column E "fz": this cell is empty'),
        (PLAIN.replace("1250.5", "NaN"), '"NaN" is not a number'),
        (PLAIN.replace("1250.5", "inf"), '"inf" is not a number'),
        (PLAIN.replace("1250.5", "1e999"), "too large"),
        (PLAIN.replace("1250.5", "1_250"), "is not a number"),
        (PLAIN.replace("1250.5", "1.250"), "1.250 could be 1250 or 1.25"),
        (PLAIN.replace("1250.5", "1250,5"), "row 2: this row has more cells than the header"),
        (PLAIN.replace("1250.5", "2 kN"), '"2 kN" is not in N'),
        (PLAIN.replace("fz", "fz [kN]"), 'this column is in kN, and bolt_forces.force_unit says "N"'),
        (PLAIN.replace(HEAD, HEAD + ",,kN,kN,kN\n"), "row 2, column C"),
        ("Forces in kN\n" + PLAIN, "row 1: this line speaks of kN"),
        (PLAIN.replace("fz", "fz,scale"), '"scale": this column is not read'),
        (PLAIN.replace("fz", "fz,reversible"), '"reversible": this column is not read'),
        (PLAIN.replace("fz", "fz,unit"), '"unit": this column is not read'),
        (PLAIN.replace("fz", "fz,FORCE-Z"), "could both be the fz"),
        (PLAIN.replace("fy", "f2"), 'the header has no column "fy"'),
        (PLAIN.replace("B,up", ",up"), 'row 4, column A "bolt": this row names no bolt'),
        (PLAIN[:-3], "the file ends in the middle of this row"),
        (HEAD, "no forces were found"),
        ("", "no forces were found"),
    ],
)
def test_a_fault_is_named_with_its_place(content, message):
    assert message in refusal(read, content)


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ({"includes_preload": "yes"}, "is the force in the bolt and not the working load"),
        *(({name: None}, f"bolt_forces.{name}") for name in STATED),
        ({"force_unit": "N*m"}, "is not a unit for a force"),
        ({"force_unit": "kg"}, "is a mass"),
        ({"more": {"loads": [{"name": "upp"}]}}, 'is not a case of the table of forces. Did you mean "up"?'),
        ({"more": {"loads": [{"name": "up", "axial_total": "1 kN"}]}}, "could count a load twice"),
        ({"more": {"loads": [{"cycles": "5"}, {"cycles": "6"}]}}, "there can be only one"),
        ({"more": {"pattern": {"circle": {"count": "4", "diameter": "90 mm"}}}}, "pattern and bolt_forces"),
    ],
)
def test_what_the_document_must_and_must_not_state(stated, message):
    assert message in refusal(read, PLAIN, **stated)


def test_loads_add_to_the_cases_that_they_name_and_one_without_a_name_to_the_rest():
    content = HEAD + "A,a,0,0,1\nA,b,0,0,2\nA,c,0,0,3\n"
    document = read(content, more={"loads": [{"name": "C", "temperature": "90 degC"}, {"cycles": "100"}]})
    assert [(c.name, c.temperature, c.cycles) for c in document.joint.loads] == [
        ("c", 90, None),
        ("a", None, 100),
        ("b", None, 100),
    ]
    assert loads(document)[1:3] == (("c", "a", "b"), [[3, 1, 2]])
