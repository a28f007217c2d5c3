import copy
import re

import pytest
import yaml

import boltproof
from boltproof.inputs.reading.edit import set_field
from boltproof.output.pages import bolt_up
from boltproof.output.pages.diagrams import flange, stress_window
from boltproof.output.pages.view import View
from boltproof.report import render_bolt_up, render_html
from output.samples import page_texts, words
from support import ROOT, tree_of, write_pack

VESSEL = tree_of(ROOT / "examples/vessel-flange.joint.yaml")


def vessel(changes=(), packs=None):
    tree = copy.deepcopy(VESSEL)
    for path, text in dict(changes).items():
        set_field(tree, path, text)
    return boltproof.check(tree, packs=packs)


def sheet(result):
    html = render_html(result).partition("Bolt-up sheet</h2>")[2].partition("<h2")[0]
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


def test_the_section_is_to_scale():
    (drawn,) = flange.gather(View(vessel()))
    bore, reaction, circle, outer = (row[0] for row in drawn["diameters"])
    scale = (outer - bore) / 95
    assert (circle - bore, reaction - bore) == pytest.approx((65 * scale, 30.87 * scale), abs=0.2)
    assert drawn["thickness"][3] - drawn["thickness"][2] == pytest.approx(62 * scale, abs=0.2)
    assert drawn["hub"]["large"][0] - bore == pytest.approx(26 * scale, abs=0.2)
    assert drawn["corroded"][0] - bore == pytest.approx(3 * scale, abs=0.2)


def test_a_flange_without_dimensions_is_not_drawn():
    assert "Section of the flange" in render_html(vessel())
    assert "Section of the flange" not in render_html(vessel({"flange.thickness": None}))


def test_the_sheet_gives_the_parts_the_rounds_and_the_pattern():
    # 110 MPa on 33 175 mm² is 152.05 kN a bolt, and 0.16 × 25.4 mm makes that 617.9 N·m.
    text = sheet(vessel())
    assert "24 × 1-8 UNC, A193 B7" in text and "spiral-wound-stainless" in text and "Ø 600 mm / 790 mm" in text
    assert "Wrench setting: 620 ± 25 N·m" in text and "Calibration due" in text and "Lubricant" in text
    assert "Round 1 124 N·m to 185 N·m" in text and "Round 2 309 N·m to 433 N·m" in text
    assert "Round 3 620 ± 25 N·m" in text and "617.9" not in text and "4 h" in text
    assert "1–13–7–19, 4–16–10–22," in text and "Unconfirmed" not in text


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"gasket.max_stress": "85 MPa"}, "The joint fails"),
        ({"flange.thickness": "30 mm"}, "The joint fails"),
        ({"loads.1.flange_allowable": None}, "not fully checked"),
        ({"gasket.max_rotation": None}, "not fully checked"),
        ({"tightening.nut_factor": None}, "State tightening.nut_factor"),
        ({"tightening": None}, "State tightening.nut_factor"),
    ],
)
def test_no_torque_is_offered_unless_it_may_be_used(changes, why):
    text = sheet(vessel(changes))
    assert "Not released" in text and why in text
    assert "N·m" not in text and "Cross pattern" not in text


def test_the_window_of_bolt_stress_is_drawn_or_shown_to_be_closed():
    assert "364.2 MPa to 450 MPa, meets every limit. It is bounded below by tightness" in words(render_html(vessel()))
    assert "There is no window" in words(render_html(vessel({"gasket.max_stress": "85 MPa"})))


def test_a_tensioner_gets_the_load_and_no_torque():
    # 110 MPa on 33 175 mm², over 24 bolts
    text = sheet(vessel({"tightening": {"method": "hydraulic"}}))
    assert "Load in each bolt: 152 kN" in text and "Pump pressure" in text and "1–13–7–19" in text
    assert "N·m" not in text


@pytest.mark.parametrize("changes", [{}, {"flange.thickness": "30 mm"}])
def test_the_sheet_prints_alone_on_one_page_and_verifies(changes):
    pdf = render_bolt_up(vessel(changes), paper="Letter")
    (text,) = page_texts(pdf)
    assert ("Not released" in text) == bool(changes) == ("N·m" not in text)
    assert boltproof.verify_report(pdf).pages_confirmed


def test_the_rounds_follow_a_stated_torque():
    assert "Round 3 590 ± 30 N·m" in sheet(vessel({"tightening.torque": "590 ± 30 N*m"}))


def test_a_stated_torque_needs_no_target_and_none_is_drawn():
    for target in (None, "50 MPa"):
        made = vessel({"tightening.torque": "590 ± 30 N*m", "gasket.target_stress": target})
        (drawn,) = stress_window.gather(View(made))
        assert "Round 3 590 ± 30 N·m" in sheet(made) and drawn["stated"] and not drawn["selected"]


def test_the_rounds_follow_a_stated_preload():
    # 0.16 × 25.4 mm × 145 kN is 589.3 N·m
    text = sheet(vessel({"tightening.min_preload": "140 kN", "tightening.max_preload": "150 kN"}))
    assert "Round 3 590 ± " in text


def test_the_rounds_come_from_the_pack(tmp_path):
    change = {"asme-pcc1/round_1_high": {"value": 0.25, "reason": "Our procedure."}}
    own = write_pack(tmp_path, extends=["asme-pcc1"], set=change)
    assert "Round 1 124 N·m to 154 N·m" in sheet(vessel(packs=[own, "asme-viii-app2"]))


def test_an_order_that_no_source_gives_is_marked_and_none_is_invented():
    assert "Unconfirmed" in sheet(vessel({"bolt.count": "28"}))
    assert "no cross pattern for this number" in sheet(vessel({"bolt.count": "26"}))


def test_bolts_are_drawn_clockwise_from_the_top():
    (drawn,) = bolt_up.gather(View(vessel()))
    assert [bolt["centre"] for bolt in drawn["pattern"]["bolts"][:4]] == [(120, 23), (120, 217), (217, 120), (23, 120)]


def test_every_pattern_crosses_and_names_each_bolt_once():
    tables = yaml.safe_load((ROOT / "rules/asme-pcc1/bolt-up.yaml").read_text("utf-8"))["tables"]
    rows = [row for table in tables for row in table["rows"]]
    assert [count for count, _ in rows] == list(range(4, 121, 4))
    for count, order in rows:
        groups = [[int(bolt) for bolt in group.split()] for group in order.split(",")]
        assert sorted(bolt for group in groups for bolt in group) == list(range(1, count + 1))
        assert all([4 * (bolt - group[0]) / count for bolt in group] == [0, 2, 1, 3] for group in groups)


def test_a_users_text_stays_text():
    html = render_html(vessel({"tightening.lubricant": "<b>paste</b>"}))
    assert "lubricant: &lt;b&gt;paste" in html and "<b>paste" not in html
