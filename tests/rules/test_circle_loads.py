"""Loads on a bolt circle. On six bolts on 200 mm, 1500 N*m of bending gives 5 kN, and 600 N*m of torque 1 kN."""

import pytest

import boltproof
from support import ROOT, tree_of

JOINT = tree_of(ROOT / "tests/cases/groups/bracket-moment.joint.yaml")
BOTH = pytest.mark.parametrize("pack", ["vdi2230", "machine-joint"])


def check(pack, *cases, **fields):
    clamp = JOINT["clamp"] | {"interface_friction": "0.2"}
    return boltproof.check(JOINT | {"packs": [pack], "clamp": clamp, "loads": list(cases)} | fields)


def values(result, name):
    return [each.value for each in result.values if each.id.endswith(f"/{name}")]


def between(low, high):
    return {"min": f"{low} N*m", "max": f"{high} N*m"}


@BOTH
@pytest.mark.parametrize(
    ("case", "greatest", "swing"),
    [
        ({"bending_moment": "1500 N*m"}, 7000, 0),
        ({"bending_moment": "-1500 N*m"}, 7000, 0),
        ({"bending_moment": between(300, 1500)}, 7000, 4000),
        ({"bending_moment": between(-1500, 300)}, 7000, 10000),
        ({"bending_moment": "1500 N*m", "cycles": "100000"}, 7000, 7000),
        ({"bending_moment": "1500 N*m", "cycles": "100000", "axial_total": "-12 kN"}, 3000, 7000),
    ],
)
def test_the_worst_bolt_takes_its_share_of_a_moment(pack, case, greatest, swing):
    result = check(pack, {"axial_total": "12 kN"} | case)
    assert values(result, "working_load") == [pytest.approx(greatest)]
    assert values(result, "axial_load_range") == [pytest.approx(swing)]
    assert any("no prying" in each.assumption for each in result.values if each.to_confirm)


@BOTH
@pytest.mark.parametrize(
    ("other", "swing"),
    [
        ({"axial_total": "0 kN", "bending_moment": "1500 N*m"}, 0),
        ({"axial_total": "0 kN", "bending_moment": "-1500 N*m"}, 10000),
        ({"axial_total": "72 kN"}, 17000),  # on the bolt that the moment presses
    ],
)
def test_the_swing_between_cases_is_on_one_bolt(pack, other, swing):
    result = check(pack, {"bending_moment": "1500 N*m"}, other)
    assert max(values(result, "load_swing")) == pytest.approx(swing)


@BOTH
def test_a_torque_adds_to_the_transverse_load(pack):
    result = check(pack, {"axial_total": "0 kN", "transverse_total": "3 kN", "torque": "-600 N*m"})
    assert values(result, "shear_load") == [pytest.approx(1500)]


@BOTH
def test_two_bolts_do_not_share_a_moment_without_a_direction(pack):
    result = check(pack, {"bending_moment": "10 N*m"}, bolt=JOINT["bolt"] | {"count": "2"})
    assert result.verdict == "incomplete"
    assert "Fewer than three bolts" in result.governing_check.cause


def test_a_torque_that_reverses_tires_a_fitted_bolt():
    fitted = JOINT["bolt"] | {"fitted": "yes", "allowable_shear": "300 MPa"}
    result = check("plain-bolt", {"axial_total": "0 kN", "torque": between(-600, 600)}, bolt=fitted, tightening=None)
    assert values(result, "shear_load_range") == [pytest.approx(2000)]
