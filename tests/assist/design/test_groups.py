"""The design help for a pattern and for a table of forces, which judges a few bolts and confirms on all."""

import copy

import pytest
import yaml

import boltproof
from boltproof.assist.design import trial
from support import ROOT, joint, rule, tree_of, write_pack

BRACKET = ROOT / "examples" / "bracket.joint.yaml"
# The torque must reach 10 mm × the pull and 20 mm × the shear, and stay within 100 N·m less 1 mm × the pull.
RULES = [
    rule("pull", "tightening.torque.min >= 10 [mm] * case.axial_per_bolt.max"),
    rule("shear", "tightening.torque.min >= 20 [mm] * abs(case.transverse_per_bolt.max)"),
    rule("yield", "tightening.torque.max + 1 [mm] * case.axial_per_bolt.max <= 100 [N*m]"),
]
FORCES = {"file": "f.csv", "axis": "z", "tension": "positive", "force_unit": "kN", "includes_preload": "no"}


def table(folder, torque, cases=40):
    """One bolt has the greatest pull, 5 kN, and another the greatest shear, 3 kN, in another case."""
    loads = {(bolt, case): (0.1 * (case % 5), 0.1 * (bolt % 7)) for bolt in range(30) for case in range(cases)}
    loads |= {(7, 1): (0, 5), (19, 3): (3, 0)}
    rows = (f"B{bolt},C{case},{x},0,{z}" for (bolt, case), (x, z) in loads.items())
    (folder / "f.csv").write_text("\n".join(["bolt,case,fx,fy,fz", *rows]), "utf-8")
    document = joint(packs=[write_pack(folder, rules=RULES).name], bolt_forces=FORCES, tightening={"torque": torque})
    (folder / "a.joint.yaml").write_text(yaml.safe_dump(document), "utf-8")
    return folder / "a.joint.yaml"


@pytest.mark.parametrize(("torque", "cases"), [("20 N*m", 40), ("55 N*m", 5), ("99 N*m", 40)])
def test_the_window_of_a_table_is_that_of_all_its_bolts_and_cases(tmp_path, torque, cases):
    answer = boltproof.suggest_design(path := table(tmp_path, torque, cases))
    ((low, high),) = ((each.low, each.high) for each in answer.window.ranges)
    assert (low, high) == pytest.approx((60, 95), rel=2e-3) and low >= 60 and high <= 95
    path.write_bytes(answer.suggestions[0].document)
    assert boltproof.check(path).verdict == "compliant"


def test_the_window_of_a_pattern_is_that_of_all_its_bolts(tmp_path):
    """1 kN·m on bolts at ±100 mm pulls with 5 kN, and 0.5 kN·m with 1 kN shears the other bolt with 3 kN."""
    pattern = {"bolts": [{"x": "0 mm", "y": f"{y} mm"} for y in (100, -100)], "prying_factor": "1"}
    loads = [{"force": {"x": "1 kN"}, "moment": {"x": "1 kN*m", "z": "0.5 kN*m"}}]
    document = joint(pattern=pattern, loads=loads, tightening={"torque": "99 N*m"})
    (found,) = boltproof.suggest_design(document, packs=[write_pack(tmp_path, rules=RULES)]).window.ranges
    assert (found.low, found.high) == pytest.approx((60, 95), rel=2e-3)


def test_a_bracket_gets_other_bolts_or_another_pattern_and_keeps_its_loads():
    document = copy.deepcopy(tree_of(BRACKET))
    document["loads"][0]["force"]["y"] = "-18 kN"
    document["bolt"]["count"] = "6"
    answer = boltproof.suggest_design(document)
    passing = [each for each in answer.suggestions if each.verdict == "compliant"]
    assert {"bolt.thread", "pattern.rectangle.rows"} <= {change.path for each in passing for change in each.changes}
    for each in answer.suggestions:
        changed = yaml.safe_load(each.document)
        assert (changed["loads"], boltproof.check(changed).verdict) == (document["loads"], each.verdict)


def test_a_group_counts_against_the_limit_of_work(tmp_path, monkeypatch):
    monkeypatch.setattr(trial, "MAX_CHECKS", 500)
    assert "cut short" in boltproof.suggest_design(table(tmp_path, "20 N*m")).notes[-1]


def test_a_starter_for_a_pattern_asks_for_the_forces_on_it():
    tree = yaml.safe_load(text := boltproof.starter_document(["vdi2230", "bolt-group"]))
    assert "pattern" in tree and "# rectangle:" in text and "# circle:" in text
    assert tree["loads"][0].keys() == {"name", "force", "at"}


def test_a_register_gives_a_pattern_and_its_forces(tmp_path):
    (tmp_path / "r.csv").write_text("id,pattern.rectangle.rows,loads.1.force.y [kN]\nA,3,-18\nB,6,-18", "utf-8")
    batch = boltproof.check_many(tmp_path / "r.csv", template=BRACKET)
    assert ([entry.verdict for entry in batch], batch.notices) == (["non-compliant", "compliant"], ())
