"""Loads on a bolt circle. On six bolts on 200 mm, 1500 N*m of bending gives 5 kN, and 600 N*m of torque 1 kN."""

import pytest

import boltproof
from support import ROOT, rule, statuses, tree_of, write_pack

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


OWN_SHARE = "axial_load + 4 * case.bending_moment.max / (bolt_count * 200 [mm]) <= 10 [kN]"
BENT = {"axial_total": "12 kN", "bending_moment": "1500 N*m"}


@pytest.mark.parametrize("clamp", [JOINT["clamp"], None])
def test_a_company_pack_that_takes_the_moment_in_itself_gets_no_second_share(tmp_path, clamp):
    pack = write_pack(tmp_path, include=["library/loads"], rules=[rule("pull", OWN_SHARE)])
    result = boltproof.check(JOINT | {"clamp": clamp, "loads": [BENT]}, packs=[pack])
    assert (result.verdict, result.checks[0].utilisation) == ("compliant", pytest.approx(0.7))


@pytest.mark.parametrize(("clamp", "verdict"), [(JOINT["clamp"], "non-compliant"), (None, "incomplete")])
def test_a_company_pack_that_ignores_the_moment_gets_its_share(tmp_path, clamp, verdict):
    pack = write_pack(tmp_path, include=["library/loads"], rules=[rule("pull", "axial_load <= 5 [kN]")])
    assert boltproof.check(JOINT | {"clamp": clamp, "loads": [BENT]}, packs=[pack]).verdict == verdict


@pytest.mark.parametrize(("more", "verdict"), [([], "incomplete"), (["library/circle-loads"], "non-compliant")])
def test_a_working_load_never_lacks_the_moments_share(tmp_path, more, verdict):
    rules = [rule("pull", "working_load <= 5 [kN]"), rule("moment", "case.bending_moment.max <= 2 [kN*m]")]
    pack = write_pack(tmp_path, include=["library/handbook-loads", *more], rules=rules)
    assert boltproof.check(JOINT, packs=[pack]).verdict == verdict


def test_a_plain_bolt_is_a_strut_only_where_the_whole_joint_is_pushed():
    tree = JOINT | {"packs": ["plain-bolt"], "clamp": {"bolt_circle": "200 mm"}, "tightening": None}
    assert statuses(boltproof.check(tree))["buckling@run"] == "not-applicable"
    pushed = boltproof.check(tree | {"loads": [BENT | {"axial_total": "-12 kN"}]})
    assert values(pushed, "compressive_load") == [pytest.approx(7000)]
    assert statuses(pushed)["buckling@case 1"] == "pass"
