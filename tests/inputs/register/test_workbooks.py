"""Workbooks, written here by openpyxl and XlsxWriter."""

import datetime
import io

import openpyxl
import pytest
import xlsxwriter

import boltproof
from boltproof.assist.authoring.register_starter import register_workbook
from boltproof.batch import Upload
from boltproof.core.packs.built_in import built_in_packs
from register_samples import checked, joints, only_fault, workbook
from support import FLANGE

LENGTH = ["id", "bolt.length [mm]"]


def formatted(header, value, code):
    return workbook([["id", header], ["A", value]], lambda sheet: setattr(sheet["B2"], "number_format", code))


def test_numbers_are_exact_beside_decimal_commas():
    header = ["id", "bolt.grade", "bolt.length [in]", "bolt.shank_length [mm]", "bolt.count", "bolt.fitted"]
    (joint,) = joints(checked(workbook([header, [420, 10.9, 1.125, "12,5", 8, True]])))
    bolt = joint.bolt
    assert (joint.id, bolt.grade, bolt.shank_length, bolt.count, bolt.fitted) == ("420", "10.9", 12.5, 8, True)
    assert bolt.length == 1.125 * 25.4


def test_text_beside_decimal_commas_is_ambiguous_on_any_sheet():
    register = workbook([LENGTH, ["A", "1.125"]], Second=[LENGTH, ["B", "12,5"]])
    assert '("12,5" in Second!B2)' in only_fault(checked(register))


@pytest.mark.parametrize(
    ("header", "value", "fault"),
    [
        ("bolt.grade", datetime.date(2026, 9, 10), "turned this cell into a date (2026-09-10)"),
        ("bolt.length [mm]", datetime.datetime(2026, 5, 12), "into a date"),
        ("bolt.length [mm]", "#N/A", "spreadsheet error #N/A"),
        ("bolt.length [mm]", "=35*2", "never been calculated"),
    ],
)
def test_a_cell_without_a_value_is_not_filled_from_the_template(header, value, fault):
    found = only_fault(checked(workbook([["id", header], ["A", value]]), "bolt: {grade: 8.8, length: 70 mm}"))
    assert found.startswith('r.xlsx, sheet "Joints", row 2, column B: ') and fault in found


def test_calculated_formulas_and_rich_text_are_read():
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"date_1904": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row("C3", ["id", "bolt.length [mm]", "assembly.date"])
        sheet.write_rich_string("C4", "A", book.add_format({"bold": True}), "-1")
        sheet.write_formula("D4", "=35*2", None, 70)
        sheet.write_datetime("E4", datetime.date(2026, 3, 2), book.add_format({"num_format": "dd.mm.yyyy"}))
    (joint,) = joints(checked(Upload("r.xlsx", data.getvalue())))
    assert (joint.id, joint.bolt.length, joint.assembly.date) == ("A-1", 70, datetime.date(2026, 3, 2))


@pytest.mark.parametrize(
    ("header", "value", "code"),
    [
        ("gasket.compressibility [%]", 0.1, "0%"),
        ("gasket.compressibility", 0.1, "0.00%"),
        ("gasket.compressibility [%]", 10, "General"),
        ("gasket.compressibility [%]", 10, '0" %"'),
        ("gasket.compressibility", 0.1, "[Red]#,##0.0_);(0.0)"),
    ],
)
def test_a_percentage_is_what_the_cell_shows(header, value, code):
    assert joints(checked(formatted(header, value, code)))[0].gasket.compressibility == pytest.approx(0.1)


def test_a_format_can_carry_a_unit_or_leading_zeros():
    assert joints(checked(formatted("bolt.length", 2, '0.0 "in"')))[0].bolt.length == 50.8
    assert 'shows "in"' in only_fault(checked(formatted("bolt.length [mm]", 2, '0.0 "in"')))
    assert joints(checked(formatted("drawing", 420, "0000")))[0].drawing == "0420"
    assert joints(checked(formatted("bolt.thread", 12, '"M"0')))[0].bolt.thread == "M12"
    assert joints(checked(formatted("bolt.grade", 8.8, "0.00")))[0].bolt.grade == "8.8"


def test_merged_cells_give_their_value_to_every_row():
    def merge(sheet):
        for cells in ("A1:B1", "A2:A3", "B4:B5"):
            sheet.merge_cells(cells)

    rows = [["Joints"], ["id", "bolt.length"], [None, "mm"], ["A", 90], ["B"], ["C"]]
    found = joints(checked(workbook(rows, merge), "bolt: {length: 70 mm}"))
    assert [joint.bolt.length for joint in found] == [90, 90, 70]


def test_every_sheet_and_row_is_checked_or_named():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.parent["Old"].sheet_state = "hidden"

    sheets = {
        "Old": [LENGTH[::-1], [3, "C"]],
        "Notes": [["Issued for review"]],
        "Bad": [["id", "bolt.lenght"], ["D", 1]],
    }
    batch = checked(workbook([LENGTH, ["A", 1], ["B", 2]], hide, **sheets))
    assert [(entry.sheet, entry.id) for entry in batch] == [("Joints", "A"), ("Joints", "B"), ("Old", "C"), ("Bad", "")]
    assert 'sheet "Bad", row 1, column B' in only_fault(batch)
    for notice in ('"Joints": row 3: hidden', '"Old": the sheet is hidden', '"Notes": no header'):
        assert notice in " ".join(batch.notices)


def test_a_cell_far_away_costs_nothing():
    register = workbook([LENGTH, ["A", 1]], lambda sheet: sheet.cell(1_048_576, 16_384, "x"))
    assert "row 1048576, column XFD" in only_fault(checked(register))


@pytest.mark.parametrize(
    "content", [b"\xd0\xcf\x11\xe0" + bytes(600), b"PK\x03\x04junk", workbook([LENGTH, ["A", 1]]).content[:-300]]
)
def test_other_workbooks_are_refused(content):
    assert "save it as .xlsx" in only_fault(checked(Upload("r.xlsx", content)))


def test_the_starter_takes_a_joint():
    content = register_workbook([boltproof.load_pack("machine-joint")])
    assert "no joints" in only_fault(checked(Upload("r.xlsx", content)))
    book = openpyxl.load_workbook(io.BytesIO(content))
    sheet = book["Joints"]
    columns = {cell.value: cell for cell in sheet[1]}
    assert all(cell.comment.text for cell in columns.values()) and not any("flange." in name for name in columns)
    (grades,) = (
        rule for rule in sheet.data_validations.dataValidation if f"{columns['bolt.grade'].column_letter}2" in rule
    )
    assert "10.9" in [cell.value for (cell,) in book["boltproof lists"][grades.formula1.partition("!")[2]]]
    typed = {
        "id": "BF-101", "packs": "machine-joint", "bolt.thread": "M10", "bolt.grade": "8.8", "bolt.head": "hex",
        "bolt.length [mm]": 70, "bolt.shank_length [mm]": 44, "clamp.outer_diameter [mm]": 50,
        "clamp.roughness [um]": 12.5, "clamp.parts.1.material": "St 50-2", "clamp.parts.1.thickness [mm]": 25,
        "clamp.parts.2.material": "GG 20", "clamp.parts.2.thickness [mm]": 35, "tightening.method": "torque-wrench",
        "tightening.thread_friction": 0.12, "tightening.head_friction": 0.12, "tightening.friction_diameter [mm]": 13.5,
        "loads.1.name": "operation", "loads.1.axial_per_bolt [N]": "0 to 6200", "loads.1.residual_clamp [N]": "6 kN",
    }  # fmt: skip
    for header, value in typed.items():
        sheet.cell(2, columns[header].column, value)
    book.save(filled := io.BytesIO())
    batch = checked(Upload("r.xlsx", filled.getvalue()), packs=None)
    assert batch.result(next(iter(batch))).checks == boltproof.check(FLANGE).checks and not batch.notices


def test_every_packs_starter_has_a_header_that_is_read():
    packs = [boltproof.load_pack(name) for name in built_in_packs()]
    batch = checked(Upload("r.xlsx", register_workbook([pack for pack in packs if not pack.subjects])))
    assert "a header and no joints" in only_fault(batch) and not batch.notices
    for pack in (pack for pack in packs if pack.subjects):
        batch = boltproof.check_many(Upload("r.xlsx", register_workbook([pack])), packs=[pack])
        assert "a header and no parts" in only_fault(batch) and not batch.notices
