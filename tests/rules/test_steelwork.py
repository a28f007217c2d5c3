"""EN 1993-1-8 against a separate calculation, and on joints that must not pass in silence."""

import copy
import math
import random

import pytest

import boltproof
from boltproof.inputs.reading.edit import set_field
from support import ROOT, joint, refusal, statuses, tree_of, value_named

PACK = boltproof.load_pack("en1993-1-8")
AREAS = {12: 84.3, 16: 157, 20: 245, 24: 353, 30: 561}
CLASSES = {"4.6": (400, 0.6), "5.8": (500, 0.5), "8.8": (800, 0.6), "10.9": (1000, 0.5)}
STEELS = {"S235": 360, "S275JR": 430, "S355J2+N": 490}
WHOLE = [
    {"rule": f"en1993-1-8/{name}", "by": "Office", "date": "2026-01-15"}
    for name in ("net-section", "block-tearing", "prying")
]
GRID = {"rectangle": {"columns": 2, "rows": 5, "pitch_x": "60 mm", "pitch_y": "70 mm"}}


def plate(thickness=10, end=40, edge=50, material="S275"):
    lengths = {"thickness": thickness, "end_distance": end, "edge_distance": edge}
    return {"material": material} | {name: f"{length} mm" for name, length in lengths.items()}


SPLICE = joint(
    bolt={"thread": "M20", "grade": "8.8"},
    connection={"shear_category": "A", "exposure": "sheltered", "member": "tension"}
    | {"rows": 2, "lines": 2, "pitch": "70 mm", "gauge": "60 mm"},
    clamp={"parts": [plate(), plate()]},
    loads=[{"axial_per_bolt": "10 kN", "transverse_per_bolt": "20 kN"}],
    attestations=WHOLE,
)


def checked(changes, base=SPLICE):
    tree = copy.deepcopy(base)
    for place, value in changes.items():
        set_field(tree, place, value)
    return boltproof.check(tree, packs=[PACK])


def on_pattern(pattern, load, **connection):
    connection |= {"shear_category": "A", "exposure": "sheltered", "member": "tension"}
    return checked({}, SPLICE | {"connection": connection, "pattern": pattern, "loads": [load]})


def used(result, name):
    return max(check.utilisation for check in result.checks if check.rule == f"en1993-1-8/{name}")


@pytest.mark.parametrize("seed", range(60))
def test_utilisations_agree_with_a_separate_calculation(seed):
    dice = random.Random(seed)
    d, grade, steel = dice.choice([*AREAS]), dice.choice([*CLASSES]), dice.choice([*STEELS])
    (fub, alpha), area, fu = CLASSES[grade], AREAS[d], STEELS[steel]
    oversized, planes, packing = dice.random() < 0.3 and d > 12, dice.choice((1, 2)), dice.choice((0, 4, 25))
    hole = d + ({16: 4, 20: 4, 24: 6, 30: 8}[d] if oversized else {12: 1, 30: 3}.get(d, 2))
    e1, e2, p1, p2 = (math.ceil(hole * dice.uniform(least, 4)) for least in (1.2, 1.2, 2.2, 2.4))
    rows, lines = dice.choice((1, 2, 9, 30)), dice.choice((1, 2, 3))
    plates = [dice.randint(5, 30) for _ in range(planes + 1)]
    tension, shear = dice.uniform(0.01, 0.5) * fub * area, dice.uniform(0.01, 0.5) * fub * area
    category = dice.choice("AC")

    long_joint = min(max(1 - ((rows - 1) * p1 - 15 * d) / (200 * d), 0.75), 1)
    fv = alpha * fub * area / 1.25 * long_joint * min(9 * d / (8 * d + 3 * packing), 1)
    ft = 0.9 * fub * area / 1.25
    factor = min(e1 / 3 / hole, p1 / 3 / hole - 0.25 if rows > 1 else 1, fub / fu, 1)
    factor *= min(2.8 * e2 / hole - 1.7, 1.4 * p2 / hole - 1.7 if lines > 1 else 2.5, 2.5)
    factor = min(factor, 1.5) if rows == planes == 1 else factor
    thickness = min(plates) if planes == 1 else min(2 * plates[0], plates[1], 2 * plates[2])
    expected = {
        "tension": tension / ft,
        "interaction": shear / planes / fv + tension / 1.4 / ft,
        "bearing": shear / (factor * fu * d * thickness / 1.25 * (0.8 if oversized else 1)),
    }
    if category == "A":
        expected["shear"] = shear / planes / fv
    else:
        expected["slip"] = shear / (
            (0.85 if oversized else 1) * planes * 0.3 * (0.7 * fub * area - 0.8 * tension) / 1.25
        )

    parts = [plate(each, e1, e2, steel) for each in plates]
    parts[1:1] = [{"kind": "packing", "thickness": f"{packing} mm"}] if packing else []
    result = checked(
        {
            "bolt": {"thread": f"M{d}", "grade": grade},
            "connection": {
                "shear_category": category,
                "rows": rows,
                "lines": lines,
                "pitch": f"{p1} mm",
                "gauge": f"{p2} mm",
            },
            "clamp": {
                "parts": parts,
                "slip_planes": planes,
                "surface_class": "C",
                "hole": "oversized" if oversized else "normal",
            },
            "loads": [{"axial_per_bolt": f"{tension} N", "transverse_total": f"{-shear * rows * lines} N"}],
        }
    )
    assert {name: used(result, name) for name in expected} == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(("size", "published"), [(12, 3.7), (16, 5.5), (20, 6.8), (24, 8.2), (30, 10.1)])
def test_punching_needs_a_thicker_plate_than_the_blue_book_does(size, published):
    result = checked({"bolt.thread": f"M{size}", "clamp.parts": [plate() | {"tensile_strength": "470 MPa"}] * 2})
    needed = 10 * value_named(result, "tension_resistance").value / value_named(result, "punching_resistance").value
    assert published < needed < 1.08 * published


def test_the_splice_is_compliant():
    assert checked({}).verdict == "compliant"


@pytest.mark.parametrize(
    "changes",
    [
        {"bolt.grade": "12.9"},
        {"bolt.grade": "A4-80"},
        {"bolt.thread": "3/4-10 UNC"},
        {"bolt.head": "countersunk", "clamp.parts.1.thickness": "20 mm"},
        {"loads.1.pressure": "10 bar"},
        {"bolt.fitted": "yes"},
        {"bolt.yield_strength": "400 MPa"},
        {"tapped": {"material": "S355", "engagement": "30 mm"}},
        {"gasket": {"inner_diameter": "100 mm", "outer_diameter": "120 mm", "thickness": "2 mm"}},
        {"nut": {"grade": "A2-80"}},
        {"clamp.parts.1.material": "1.4301", "clamp.parts.1.tensile_strength": "520 MPa"},
        {"clamp.parts.1.material": "S690QL"},
        {"clamp.parts.1.yield_strength": "120 MPa"},
        {"clamp.parts.1.yield_strength": "120 MPa", "clamp.parts.1.tensile_strength": "430 MPa"},
        {"clamp.parts": [plate()]},
        {"clamp.slip_planes": 2},
        {"clamp.relies_on_friction": "yes"},
        {"connection": {"exposure": "sheltered", "member": "tension", "rows": 2, "lines": 1, "pitch": "70 mm"}},
        {"connection": {"shear_category": "A", "exposure": "exposed", "pitch": "70 mm", "gauge": "60 mm"}},
        {"connection.shear_category": "C"},
        {"loads.1.cycles": 2_000_000},
        {"loads.1.transverse_per_bolt": "-20 to 20 kN"},
        {"loads.1.temperature": "400 degC"},
        {"loads.1.limit_state": "serviceability"},
        {"loads.1.bending_moment": "5 kN*m"},
        {"loads.1.torque": "5 kN*m"},
        {"loads": [{"name": "empty"}]},
        {"loads": []},
        {"tightening": {"torque": "900 N*m"}},
    ],
    ids=str,
)
def test_what_the_pack_cannot_judge_stays_open(changes):
    assert checked(changes).verdict == "incomplete"


def test_coordinates_give_what_the_rectangle_gives():
    load = {"force": {"y": "-350 kN"}, "at": {"x": "80 mm"}}
    places = [{"x": f"{x} mm", "y": f"{y} mm"} for x in (-30, 30) for y in range(0, 350, 70)]
    for pattern in (GRID, {"bolts": places}):
        assert used(on_pattern(pattern, load), "bearing") == pytest.approx(350 / 600.4, rel=0.001)


def test_an_unstated_direction_is_no_better_than_either_stated_one():
    load = {"force": {"x": "200 kN", "y": "-150 kN"}, "at": {"x": "80 mm"}}
    unstated, *stated = (on_pattern(GRID, load, **way) for way in ({}, {"end_direction": "x"}, {"end_direction": "y"}))
    assert unstated.verdict == "compliant"
    assert all(used(unstated, name) >= used(each, name) for each in stated for name in ("bearing", "shear"))


def test_a_long_pattern_is_reduced_only_along_the_load():
    row = {"rectangle": {"columns": 11, "rows": 2, "pitch_x": "70 mm", "pitch_y": "70 mm"}}
    factors = [value_named(on_pattern(row, {"force": {axis: "100 kN"}}), "long_joint_factor").value for axis in "xy"]
    assert factors == pytest.approx([0.9, 1])


def test_a_pattern_asks_about_prying_once_and_not_beside_a_factor():
    def open_rules(pattern):
        connection = {"exposure": "sheltered", "member": "tension"}
        pulled = {"pattern": pattern, "connection": connection, "loads": [{"force": {"z": "100 kN"}}]}
        result = checked({}, SPLICE | pulled | {"attestations": []})
        return [check.rule for check in result.checks if check.status == "not-evaluated"]

    assert open_rules(GRID) == ["bolt-group/prying"]
    assert open_rules(GRID | {"prying_factor": 1.2}) == []


def test_a_bolt_circle_gives_its_own_spacing():
    result = checked(
        {
            "bolt.count": 8,
            "clamp.bolt_circle": "200 mm",
            "connection": {"shear_category": "A", "exposure": "sheltered", "member": "tension"},
            "loads": [{"bending_moment": "20 kN*m", "torque": "8 kN*m"}],
        }
    )
    found = [value_named(result, name).value for name in ("bolt_pitch", "tension_load", "shear_load")]
    assert found == pytest.approx([76.537, 50_000, 10_000], rel=1e-4)
    assert result.verdict == "compliant"


def test_a_short_shank_puts_the_thread_in_the_plane():
    shanks = [checked({"bolt.shear_plane": "shank", "bolt.shank_length": f"{length} mm"}) for length in (8, 15)]
    assert [value_named(each, "shear_resistance").value for each in shanks] == pytest.approx(
        [94_080, 120_637], rel=0.001
    )


def test_one_bolt_needs_no_layout_and_has_no_block():
    connection = {"shear_category": "A", "exposure": "sheltered"}
    parts = [{"standard": "ISO 7089"}, plate(), plate(), {"standard": "ISO 7089"}]
    result = checked({"bolt.count": 1, "connection": connection, "clamp.parts": parts})
    assert (result.verdict, statuses(result)["block-tearing"]) == ("compliant", "not-applicable")


def test_the_bolts_of_both_sides_of_a_splice_are_refused():
    assert "count those on one side" in refusal(checked, {"bolt.count": 8})


def test_bolts_that_overlap_are_refused():
    places = [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (5, 0), (0, 70))]
    assert "would overlap" in refusal(on_pattern, {"bolts": places}, {"force": {"y": "10 kN"}})


def test_a_stated_countersink_may_be_shallower_than_a_socket_screws():
    result = checked({"bolt.head": "countersunk", "clamp.countersink_depth": "8 mm"})
    found = [value_named(result, name).value for name in ("bearing_resistance", "tension_resistance")]
    assert found == pytest.approx([88_322 * 0.6, 98_784], rel=0.002)


def test_no_attestation_stands_in_for_a_missing_limit_state():
    attested = [*WHOLE, WHOLE[0] | {"rule": "en1993-1-8/limit-states"}]
    result = checked({"connection.shear_category": "B", "clamp.surface_class": "A", "attestations": attested})
    assert (result.verdict, statuses(result)["limit-states"]) == ("incomplete", "not-evaluated")


def placed(*places):
    return {"bolts": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]}


def test_a_rectangle_of_500_bolts_is_checked():
    grid = {"rectangle": GRID["rectangle"] | {"columns": 20, "rows": 25}}
    result = on_pattern(grid, {"force": {"y": "20 MN"}})
    assert (result.verdict, used(result, "shear")) == ("compliant", pytest.approx(40 / 94.08 / 0.75, rel=0.002))


def test_too_many_coordinates_are_refused_by_name():
    pattern = placed(*((60 * (n % 20), 70 * (n // 20)) for n in range(500)))
    assert "entries in pattern.bolts" in refusal(on_pattern, pattern, {"force": {"y": "1 MN"}})


@pytest.mark.parametrize(
    ("pattern", "force"),
    [
        (placed((0, 0), (60, 60), (120, 120)), {"x": "-100 kN", "y": "100 kN"}),
        (placed((0, 0), (70, 12), (140, 0)), {"y": "100 kN"}),
        ({"circle": {"count": 2, "diameter": "100 mm", "start_angle": "45 deg"}}, {"x": "-50 kN", "y": "50 kN"}),
    ],
)
def test_a_slanted_or_zigzag_row_in_a_single_lap_is_one_row(pattern, force):
    changes = {"pattern": pattern, "loads": [{"force": force}], "clamp.parts": [plate(10, 70, 70)] * 2}
    result = checked(changes | {"connection": {"shear_category": "A"}})
    assert value_named(result, "bearing_resistance").value == pytest.approx(1.5 * 430 * 20 * 10 / 1.25)


@pytest.mark.parametrize(("pitch", "status"), [(140, "pass"), (200, "fail")])
def test_staggered_lines_keep_the_greatest_pitch(pitch, status):
    pattern = placed(*((60 * (n % 2), pitch * n / 2) for n in range(6)))
    connection = {"shear_category": "A", "exposure": "exposed"}
    result = checked({"pattern": pattern, "connection": connection, "loads": [{"force": {"y": "100 kN"}}]})
    assert statuses(result)["greatest-spacing"] == status


@pytest.mark.parametrize(
    ("service", "verdict"),
    [({"y": "100 kN"}, "compliant"), ({"z": "1 kN"}, "incomplete"), ({"y": "200 kN"}, "incomplete")],
)
def test_category_b_on_a_pattern_needs_a_lesser_transverse_load_in_service(service, verdict):
    changes = {
        "pattern": GRID | {"prying_factor": 1},
        "connection": {"shear_category": "B", "exposure": "sheltered", "member": "tension"},
        "clamp.interface_friction": 0.3,
        "loads": [{"force": {"y": "150 kN"}}, {"force": service, "limit_state": "serviceability"}],
    }
    assert checked(changes).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"clamp.bolt_circle": "900 mm", "loads": [{"torque": "100 kN*m"}]}, "so large a circle"),
        ({"pattern": GRID, "connection.rows": 10}, "another number of rows"),
        ({"clamp.parts.1.tensile_strength": "490 MPa"}, "above the nominal strength"),
    ],
)
def test_contradictions_are_refused(changes, words):
    assert words in refusal(checked, changes)


def test_the_parts_of_a_checked_resultant_are_not_unused():
    result = checked({"loads": [{"transverse_x": "30 kN", "transverse_y": "40 kN"}]})
    assert (used(result, "shear"), result.unused_inputs) == (pytest.approx(50 / 94.08, rel=0.002), ())


@pytest.mark.parametrize(
    ("example", "changes"),
    [
        ("avionics-bracket", {"connection.shear_category": "C"}),
        ("tie-rod", {"connection.tension_category": "E"}),
        ("avionics-bracket", {"connection.pitch": "3 mm"}),
        ("shaft-coupling", {"clamp.parts.1.edge_distance": "20 mm"}),
        ("blanking-flange", {"bolt.cut_thread": "yes"}),
        ("eccentric-cap", {"bolt.cut_thread": "yes"}),
    ],
    ids=str,
)
def test_other_packs_do_not_pass_over_what_they_cannot_judge(example, changes):
    tree = tree_of(ROOT / "examples" / f"{example}.joint.yaml")
    assert boltproof.check(tree).verdict == "compliant"
    for place, value in changes.items():
        set_field(tree, place, value)
    assert boltproof.check(tree).verdict == "incomplete"
