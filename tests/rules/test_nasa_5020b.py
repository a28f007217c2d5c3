"""What the examples of nasa-std-5020b cannot show: its iterated margin, and where its factors come from."""

import random

import pytest

import boltproof
from boltproof.core.evaluation.pack import pack_from_bundle
from boltproof.core.evaluation.pedigree import later_corrections
from boltproof.report import render_html
from support import ROOT, joint, value_named

PROGRAMME = ROOT / "examples/company/smallsat.pack.yaml"
BOLT = {"thread": "M8", "rated_tension": "32.2 kN", "tensile_strength": "1000 MPa"}
PULLED = {"bolt": BOLT, "loads": [{"axial_per_bolt": "1 kN"}]}


def factor_by_bisection(shear, tension, powers):
    low, high = 0.0, 1e4
    for _ in range(80):
        middle = (low + high) / 2
        is_over = (middle * shear) ** powers[0] + (middle * tension) ** powers[1] > 1
        low, high = (low, middle) if is_over else (middle, high)
    return low


@pytest.mark.parametrize(("plane", "powers"), [("shank", (2.5, 1.5)), ("thread", (1.2, 2))])
def test_the_interaction_margin_is_close_and_on_the_safe_side(plane, powers):
    dice = random.Random(plane)
    for tension in (0, *(dice.randint(10, 40000) for _ in range(25))):
        loads = [{"axial_per_bolt": f"{tension} N", "transverse_per_bolt": f"{dice.randint(10, 30000)} N"}]
        document = joint(bolt=BOLT | {"shear_plane": plane}, safety={"ultimate_factor": "1.4"}, loads=loads)
        result = boltproof.check(document, packs=["nasa-std-5020b"])
        shear, pull, margin = (
            value_named(result, name).value for name in ("shear_ratio", "tension_ratio", "interaction_margin")
        )
        assert pull == pytest.approx(tension / 20000)
        assert 0.9998 <= (margin + 1) / factor_by_bisection(shear, pull, powers) <= 1 + 1e-12


def test_without_factors_the_checks_say_how_to_give_them():
    result = boltproof.check(joint(**PULLED), packs=["nasa-std-5020b"])
    check = next(each for each in result.checks if each.rule.endswith("/ultimate-tension"))
    assert "safety.ultimate_factor" in check.missing
    assert "programme's pack" in check.cause


def test_a_document_can_raise_its_programmes_factor_and_not_lower_it():
    result = boltproof.check(joint(**PULLED, safety={"ultimate_factor": "2"}), packs=[PROGRAMME])
    assert value_named(result, "ultimate_tension").value == pytest.approx(2400)
    assert [base.claimed for base in result.packs[0].bases] == [True]
    with pytest.raises(boltproof.InputError, match="cannot lower"):
        boltproof.check(joint(**PULLED, safety={"ultimate_factor": "1.3"}), packs=[PROGRAMME])


def test_a_report_shows_margins_and_its_pack_inherits_no_corrections():
    pack = boltproof.load_pack("nasa-std-5020b")
    assert later_corrections(pack_from_bundle(pack.bundle, pack.id).resolved.files) == []
    page = render_html(boltproof.check(ROOT / "examples/avionics-bracket.joint.yaml"))
    assert "Margin of safety" in page
    assert "MS\u00a0+0.59" in page
