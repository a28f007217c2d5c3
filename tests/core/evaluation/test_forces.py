"""A table of forces, from the document to its result, workbook and report."""

import datetime
import re
from random import Random

import openpyxl
import pytest

import boltproof
from boltproof.core.api import check_bolt
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.groups.bolts import Bolt, Bolts
from boltproof.core.evaluation.groups.judge import Job, judge_group
from boltproof.inputs.forces.cases import on_bolt
from boltproof.inputs.joint.document import joint_from_data
from support import ROOT, joint, refusal, rule, tree_of, write_pack

DAY = datetime.date(2026, 6, 1)
EXAMPLE = ROOT / "examples" / "frame.joint.yaml"
TREE = {key: value for key, value in tree_of(EXAMPLE).items() if key != "loads"}
STATED = TREE["bolt_forces"] | {"file": "f.csv"}


def table(bolts, cases, size=1.0, seed=1, **rows):
    """Random forces, but for those given as bolt_case=(fx, fy, fz)."""
    random, lines = Random(seed), ["bolt,case,fx,fy,fz"]
    for bolt, case in ((f"B{b}", f"C{c}") for b in range(bolts) for c in range(cases)):
        drawn = [size * random.uniform(*ends) for ends in ((-900, 900), (-900, 900), (-2000, 9000))]
        lines.append(",".join([bolt, case, *(f"{each:.2f}" for each in rows.get(f"{bolt}_{case}", drawn))]))
    return "\n".join(lines)


def document(content, tree=TREE, **changes):
    return joint_from_data(tree | {"bolt_forces": STATED} | changes, files={"f.csv": content.encode()})


def one_by_one(given, packs):
    """The result if no bolt were left to the survey."""
    forces = given.forces
    bolts = [Bolt(name, on_bolt(given.joint, forces, n).loads) for n, name in enumerate(forces.bolts)]
    return build_result(judge_group(given, Job(packs, DAY, False, {}, lambda *_: Bolts(bolts))))


@pytest.mark.parametrize("name", ["vdi2230", "machine-joint", "preload-design", "plain-bolt"])
@pytest.mark.parametrize(("cases", "size"), [(3, 1), (3, 12), (11, 1), (11, 12)])
def test_the_result_is_that_of_judging_every_bolt_by_itself(name, cases, size):
    packs = [boltproof.load_pack(name)]
    given = document(table(14, cases, size, seed=cases + size), loads=[{"name": "C1", "temperature": "70 degC"}])
    quick, plain = boltproof.check(given, packs=packs, as_of=DAY), one_by_one(given, packs)
    assert (quick.verdict, quick.group.governing) == (plain.verdict, plain.group.governing)
    assert quick.deliverables == plain.deliverables

    def rows(found):
        return [(each.rule, each.status, each.utilisation and round(each.utilisation, 7)) for each in found]

    assert rows(quick.checks) == rows(plain.checks)
    assert [each.name for each in quick.group.bolts] == [each.name for each in plain.group.bolts]
    assert [each[1:] for each in rows(quick.group.bolts)] == [each[1:] for each in rows(plain.group.bolts)]


def test_a_pack_that_is_not_monotonic_fails_on_its_one_middling_row(tmp_path):
    """Neither the greatest nor the least load fails here."""
    require = "abs(case.axial_per_bolt.max - 4321.005 [N]) >= 0.006 [N]"
    pack = write_pack(tmp_path, rules=[rule("off-resonance", require)])
    result = boltproof.check(document(table(300, 100, B217_C63=(0, 0, 4321)), joint()), packs=[pack])
    assert (result.verdict, result.governing_check.bolt, result.governing_check.case) == (
        "non-compliant",
        "B217",
        "C63",
    )
    assert (result.group.bolt_count, result.group.case_count) == (300, 100)
    assert [each.status for each in result.group.bolts[:2]] == ["fail", "pass"]
    load = result.by_key[result.governing_check.inputs[0]]
    assert (load.value, load.note) == (4321, f"f.csv:{2 + 217 * 100 + 63}")


def test_one_open_row_or_one_gap_reaches_the_verdict(tmp_path):
    rules = [rule("r", "case.axial_per_bolt.max <= 1 [MN] and 1 [N] / (case.axial_per_bolt.max - 77777 [N]) < 9")]
    pack = write_pack(
        tmp_path, rules=rules, demands=[{"field": "loads.transverse_x", "when": "case.transverse_x.max > 1 [kN]"}]
    )
    for row, verdict in [((0, 0, 0), "compliant"), ((0, 0, 77777), "incomplete"), ((1001, 0, 0), "incomplete")]:
        result = boltproof.check(document(table(40, 30, B17_C9=row), joint()), packs=[pack])
        assert result.verdict == verdict
        assert verdict == "compliant" or (result.governing_check.bolt, result.governing_check.case) == ("B17", "C9")


def test_a_waiver_for_one_case_covers_no_other():
    signed = {"reason": "r", "reference": "r", "approved_by": "a", "date": "2026-01-01", "expires": "2027-01-01"}
    waivers = [signed | {"rule": "slip", "case": case} for case in ("C3", "C4")]
    slipping = {"B2_C3": (14000, 0, 0), "B5_C4": (12000, 0, 0)}
    result = boltproof.check(document(table(9, 12, **slipping), waivers=waivers), as_of=DAY)
    assert [each.state for each in result.waivers] == ["applied", "applied"]
    result = boltproof.check(document(table(9, 12, B7_C8=(12000, 0, 0), **slipping), waivers=waivers), as_of=DAY)
    slip = [(each.status, each.bolt, each.case) for each in result.checks if each.rule == "vdi2230/slip"]
    assert (result.verdict, slip) == ("non-compliant", [("waived", "B2", "C3"), ("fail", "B7", "C8")])


def test_prying_is_stated_or_checked_elsewhere():
    content, unsaid = table(3, 2), STATED | {"prying_factor": None}
    assert boltproof.check(document(content)).verdict == "compliant"
    assert boltproof.check(document(content, bolt_forces=unsaid)).governing_check.gap == "model-prying"
    entry = {"what": "model-prying", "by": "Stress office", "date": "2026-01-01", "reference": "C-1"}
    assert boltproof.check(document(content, bolt_forces=unsaid, checked_elsewhere=[entry])).verdict == "compliant"


def test_an_impossible_force_is_refused_at_its_row():
    message = refusal(boltproof.check, document(table(30, 4, B20_C1=(0, 0, 9e8))))
    assert message.startswith('f.csv, row 83: axial_per_bolt of bolt "B20" in case "C1": 900')


def test_any_bolt_can_be_explained():
    result = check_bolt(document(table(30, 2, B11_C1=(3, 4, 1234))), "B11", None, DAY)
    assert result.by_key["loads.2.axial_per_bolt.max"].value == 1234


def test_many_cases_give_a_small_result_whose_report_verifies(tmp_path):
    result = boltproof.check(document(table(3, 520)))
    assert len(result.to_json()) < 1_500_000
    assert all(key in result.by_key for each in (*result.checks, *result.values) for key in each.inputs)
    boltproof.write_report(result, tmp_path / "report.pdf")
    verification = boltproof.verify_report(tmp_path / "report.pdf")
    assert verification.holds and verification.pages_confirmed
    assert table(3, 520).encode() in verification.files.values()


def test_the_workbook_ranks_the_bolts_and_keeps_names_as_text(tmp_path):
    content = re.sub(r"\bC2\b", "=A1", table(6, 3, B4_C2=(40000, 0, 0)).replace("B4", "=1+1"))
    boltproof.write_workbook(boltproof.check(document(content)), tmp_path / "b.xlsx")
    book = openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert book.sheetnames == ["Bolts", "Checks", "Cases", "Every row", "Verdict"]
    name, status, used, _, case, axial, across = next(book["Bolts"].iter_rows(min_row=2, values_only=True))
    assert (name, status, case, axial, across) == ("=1+1", "fail", "=A1", 0, 40000)
    assert [cell.value for cell in book["Cases"][4]][:5:4] == ["=A1", "=1+1"]
    assert (book["Every row"]["D2"].value, book["Every row"].max_row) == (used, 7)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
