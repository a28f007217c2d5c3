"""What the examples of nasa-std-5020b cannot show: its iterated margin, and where its factors come from."""

import random
from dataclasses import replace

import pytest

import boltproof
from boltproof.batch.entry import released_of
from boltproof.core.evaluation.pack import pack_from_bundle
from boltproof.core.evaluation.pedigree import corrections_of, later_corrections
from boltproof.core.result import Setting
from boltproof.inputs.reading.tree import read_tree
from boltproof.report import render_html
from support import ROOT, joint, value_named

PROGRAMME = ROOT / "examples/company/smallsat.pack.yaml"
BRACKET = ROOT / "examples/avionics-bracket.joint.yaml"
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
    assert corrections_of(pack.resolved.files) == []
    page = render_html(boltproof.check(BRACKET))
    assert "Margin of safety" in page
    assert "MS\u00a0+0.59" in page
    assert "MS\u00a0+13.34" in page


def example(name, **sections):
    document = read_tree((ROOT / f"examples/{name}.joint.yaml").read_bytes(), name).tree
    return document | {key: document.get(key, {}) | fields for key, fields in sections.items()}


def child_of(parent, path, changes=""):
    path.write_text(
        f'format: boltproof-pack/1\nid: {path.stem}\nversion: "1"\ntitle: Ours\nextends: [{parent}]\n{changes}'
    )
    return path


def test_a_second_version_of_a_young_pack_has_none_of_the_old_corrections():
    files = boltproof.load_pack("nasa-std-5020b").resolved.files
    assert any(each.version == "2" for spec in files.specs for each in spec.corrections)
    assert corrections_of(replace(files, spec=files.spec.model_copy(update={"version": "2"}))) == []


def test_a_programme_may_lower_a_fitting_factor_and_its_supplier_may_not(tmp_path):
    lowered = "set: {nasa-std-5020b/ultimate_fitting_factor: {value: 1, reason: Tested.}}"
    result = boltproof.check(BRACKET, packs=[child_of("nasa-std-5020b", tmp_path / "tested.yaml", lowered)])
    assert [base.claimed for base in result.packs[0].bases] == [True]
    assert [each.direction for each in result.packs[0].departures] == ["added"]

    child_of("nasa-std-5020b", tmp_path / "programme.yaml")
    (pack,) = boltproof.check(BRACKET, packs=[child_of("programme.yaml", tmp_path / "supplier.yaml", lowered)]).packs
    assert {base.id: base.claimed for base in pack.bases} == {"nasa-std-5020b": True, "programme": False}
    assert [each.direction for each in pack.departures] == ["looser"]


def test_the_fitter_gets_the_torque_as_it_was_written_and_is_told_to_add_the_running_torque():
    result = boltproof.check(BRACKET)
    assert result.torque.setting("US") == Setting(75, 4, "lbf*in")
    assert result.torque.remarks[0].startswith("Above running torque")
    row = released_of(result.deliverables)
    assert 71 <= 12 * (row.torque_lbf_ft - row.tolerance_lbf_ft) < 12 * (row.torque_lbf_ft + row.tolerance_lbf_ft) <= 79


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"clamp": {"slip_planes": "2"}}, "fewer faces"),
        ({"tightening": {"preload_variation": "4 %"}}, "tolerance of the torque"),
        ({"bolt": {"tensile_strength": "260 ksi"}}, "this alloy"),
    ],
)
def test_what_flatters_the_joint_and_cannot_be_is_refused(change, words):
    with pytest.raises(boltproof.InputError, match=words):
        boltproof.check(example("avionics-bracket", **change))


@pytest.mark.parametrize(
    ("name", "change", "gap"),
    [
        ("tie-rod", {"separation": {"critical": "yes"}}, "opening"),
        ("bracket", {"separation": {"hazard": "catastrophic"}}, "separation-hazard"),
    ],
)
def test_another_pack_does_not_pass_over_what_separation_means(name, change, gap):
    result = boltproof.check(example(name, **change))
    assert {each.rule.partition("/")[2] for each in result.checks if each.status == "not-evaluated"} == {
        f"covers-{gap}"
    }
