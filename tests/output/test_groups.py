"""The report of a group of bolts: its drawing, its ranking, and the working of the governing bolt alone."""

import math
import re
from itertools import combinations

import pytest

import boltproof
from audit.forging import Sheet, resealed
from audit.samples import faults
from boltproof.output.pages.compose import report_html
from boltproof.output.pages.diagrams.pattern import WIDTH, draw
from boltproof.output.pages.view import View
from boltproof.report import render_html, render_pdf
from output.samples import page_texts, read, words
from output.test_language import wordless
from support import joint, rule, write_pack

HOSTILE = ['<b>&"x</text>', "W" * 200, "%(x)s {{ 1 }} \u202e"]


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    """Each bolt holds 10 kN either way, so a utilisation in per cent is its load in hundreds of newtons."""
    rules = [
        rule("tension", "case.axial_per_bolt.max <= 10 [kN]"),
        rule("shear", "case.transverse_per_bolt.max <= 10 [kN]"),
    ]
    return boltproof.load_pack(write_pack(tmp_path_factory.mktemp("pack"), rules=rules))


def grouped(pack, pattern, **load):
    document = joint(pattern={"prying_factor": "1", **pattern}, loads=[{"name": "lift", **load}])
    return boltproof.check(document, packs=[pack])


def listed(*places, names=()):
    names = names or range(1, len(places) + 1)
    return {
        "bolts": [{"name": f"{n}", "x": f"{x} mm", "y": f"{y} mm"} for n, (x, y) in zip(names, places, strict=True)]
    }


def grid(columns, rows):
    return {"rectangle": {"columns": columns, "rows": rows, "pitch_x": "50 mm", "pitch_y": "50 mm"}}


def text_of(result):
    return words(re.sub(r"<style.*?</style>", "", render_html(result), flags=re.DOTALL))


@pytest.fixture(scope="module")
def corner(pack):
    """Statics alone gives the three bolts -3, 3 and 3 kN."""
    pattern = listed((0, 0), (100, 0), (0, 100), names=HOSTILE)
    return grouped(pack, pattern, force={"z": "3 kN"}, at={"x": "100 mm", "y": "100 mm"})


PATTERNS = {
    "one": (listed((7, 7)), {"force": {"z": "5 kN"}}),
    "three": (listed((0, 0), (100, 0), (0, 100), names=HOSTILE), {"force": {"x": "2 kN"}, "at": {"y": "100 mm"}}),
    "circle": (
        {"circle": {"count": 16, "diameter": "2 m"}, "tilting_edge": {"x": "-1125 mm"}},
        {"force": {"x": "-25 kN"}, "at": {"z": "4 m"}, "moment": {"z": "-5 kN*m"}},
    ),
    "line": (grid(1, 8), {"moment": {"y": "1 kN*m"}}),
    "far": (grid(2, 2), {"force": {"y": "10 N"}, "at": {"x": "30 m", "y": "-4 m"}}),
    "many": (grid(20, 10), {"force": {"z": "900 kN"}, "at": {"x": "400 mm"}}),
}


@pytest.mark.parametrize("name", PATTERNS)
def test_a_pattern_is_drawn_to_scale_within_its_frame_and_no_label_covers_another(pack, name):
    result = grouped(pack, PATTERNS[name][0], **PATTERNS[name][1])
    drawing = draw(View(result), result.group, "kN")
    frame, spots, labels = drawing["frame"], drawing["spots"], drawing["labels"]
    first, places = spots[0], [spot.place for spot in spots]
    for bolt, (x, y), _arrow in spots:
        assert x - first.place[0] == pytest.approx((bolt.x - first.bolt.x) * frame.scale, abs=0.11)
        assert first.place[1] - y == pytest.approx((bolt.y - first.bolt.y) * frame.scale, abs=0.11)
    marked = [*places, drawing["centroid"], *filter(None, [drawing["load"]]), *(drawing["edge"] or ())]
    assert all(0 < x < WIDTH and 0 < y < frame.height for x, y in marked)
    assert all(math.dist(*pair) > 2 * drawing["radius"] for pair in combinations(places, 2))
    assert not any(one.box.meets(other.box) for one, other in combinations(labels, 2))
    assert len(labels) == len(spots) or (name == "many" and labels[0].lines == [result.group.governing])
    assert (drawing["load_is_far"], bool(drawing["edge"])) == (name == "far", name == "circle")


def test_the_arrows_of_a_torque_run_round_the_centroid_in_its_sense(pack):
    result = grouped(pack, listed((100, 0), (-100, 0)), moment={"z": "1 kN*m"})
    angles = {spot.bolt.name: spot.arrow.angle for spot in draw(View(result), result.group, "kN")["spots"]}
    assert angles == {"1": -90, "2": 90}  # the drawing's y runs down the page


def test_page_one_names_the_governing_bolt_and_a_check_names_any_other(pack):
    """A takes 8 of 10 kN in tension, and B 6 of 8 kN across."""
    pattern = listed((0, 0), (100, 0), names="AB")
    load = {"force": {"z": "10 kN", "y": "8 kN"}, "at": {"x": "20 mm"}, "moment": {"z": "440 N*m"}}
    text = text_of(grouped(pack, pattern, **load))
    assert "The governing bolt is “A”. Demand 8000 N ≤ capacity 10 000 N: 80 % used." in text
    assert "tension 8000 N" in text and "shear · bolt “B” 6000 N" in text and "2 bolts: 2 passed." in text
    assert "A 0 0 8000 2000 80 % C1 tension B 100 0 2000 6000 60 % C2 shear" in text
    assert "Worst on bolt “B”: met: 6000 N against 10 000 N" in text and "packs side by side" not in text


@pytest.mark.parametrize(
    ("force", "said"), [("-25 kN", "The part is taken to tilt about it."), ("25 kN", "It is not used.")]
)
def test_page_one_says_whether_the_part_tilts_about_its_edge(pack, force, said):
    result = grouped(pack, PATTERNS["circle"][0], force={"x": force}, at={"z": "4 m"})
    assert f"Tilting edge x = −1125 mm. {said}" in text_of(result)


def test_of_200_bolts_each_is_listed_once_and_one_is_worked(pack):
    text = text_of(grouped(pack, PATTERNS["many"][0], **PATTERNS["many"][1]))
    # N = 4.5 kN + 360 kN·m · x / 16.625 m², which passes 10 kN in the five columns from x = 275 mm.
    assert "200 bolts: 50 failed, 150 passed." in text and text.count(" C1 FAIL ") == 50 + 1
    assert len(set(re.findall(r"bolt's x (\d+)", text))) == 1 and "(475 mm + …) / 200" in text


def test_hostile_names_stay_text_and_a_forged_load_of_a_bolt_is_caught(corner):
    assert '<b>&"x</text> 0 0 −3000' in text_of(corner) and "\u202e" not in render_html(corner)
    pdf = render_pdf(corner)
    assert boltproof.verify_report(pdf).pages_confirmed
    forged = resealed(pdf, lambda writer: Sheet(writer, 1).retype("−3000", "−1000"))
    assert faults(boltproof.verify_report(forged), "pages")


@pytest.fixture(scope="module")
def table(pack, tmp_path_factory):
    """Bolt n takes 101·n N in case n mod 30, and half of that in the others. So the 51 from 100 on fail."""
    folder = tmp_path_factory.mktemp("table")
    rows = (f"B{n},c{c},0,0,{101 * n / (1 if c == n % 30 else 2)},0,0,5,x\n" for n in range(1, 151) for c in range(30))
    (folder / "forces.csv").write_text("bolt,case,fx,fy,fz,mx,my,mz,colour\n" + "".join(rows))
    how = "file: forces.csv, axis: z, tension: positive, force_unit: N, moment_unit: N*m, includes_preload: no"
    (folder / "a.yaml").write_text(f"format: boltproof-joint/1\nid: J\nbolt_forces: {{{how}}}\n")
    return boltproof.check(folder / "a.yaml", packs=[pack])


def test_a_table_of_forces_gives_true_counts_and_a_ranking_and_verifies_with_its_table(table):
    pdf = render_pdf(table)
    first, *others = page_texts(pdf)
    rest = " ".join(others)
    assert "150 bolts, 30 load cases" in first and "150 bolts: 51 failed, 99 passed." in first
    assert "The governing bolt is “B150”" in first and "worst of the 30 load cases" in first
    assert re.findall(r"\bB(\d+) c\d+ ", rest) == [str(n) for n in range(150, 110, -1)]
    assert "110 more bolts are no worse: 11 failed, 99 passed." in rest and "forces.csv:4472" in rest
    assert "The load cases" not in rest and len(others) < 5
    assert read(pdf).attachments["file-forces.csv"] == [table.evidence.files["forces.csv"]]
    found = boltproof.verify_report(pdf)
    assert found.holds and found.pages_confirmed


def test_all_that_the_engine_says_of_a_group_is_in_the_catalogue(pack, corner, table):
    language = wordless()
    for result in (corner, table, grouped(pack, PATTERNS["line"][0], **PATTERNS["line"][1])):
        report_html(View(result, language=language))
    assert not {text for _context, text in language.missed} - {"own", "tension", "shear", "A source"}
