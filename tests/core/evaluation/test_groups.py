"""Every bolt of a pattern is judged with its own loads, and the result keeps the worst."""

import copy

import pytest

import boltproof
from boltproof.inputs.reading.edit import set_field
from support import ROOT, refusal, rule, statuses, tree_of, value_named, write_pack

PATH = ROOT / "examples/bracket.joint.yaml"
BRACKET = tree_of(PATH)
SQUARE = {"rectangle": {"columns": 2, "rows": 2, "pitch_x": "100 mm", "pitch_y": "100 mm"}, "prying_factor": "1"}
# On SQUARE, bolts 3 and 4 are pulled by 5 kN. Bolts 2 and 4 are sheared by 1.118 kN, and the others by 0.5 kN.
TILT, TWIST = {"moment": {"x": "1 kN*m"}}, {"force": {"y": "2 kN"}, "at": {"x": "100 mm"}}
WAIVER = {
    "reason": "Tested.",
    "reference": "W-1",
    "approved_by": "Chief",
    "date": "2020-01-01",
    "expires": "2099-01-01",
}


def bracket(*cases, **changes):
    tree = copy.deepcopy(BRACKET | ({"pattern": SQUARE, "loads": list(cases)} if cases else {}))
    for path, value in changes.items():
        set_field(tree, path.replace("__", "."), value)
    return tree


def limits(folder, axial="9 [kN]", across="9 [kN]", **sections):
    """A company's pack that extends nothing."""
    rules = [
        rule("pull", f"case.axial_per_bolt.max <= {axial}"),
        rule("across", f"max(case.transverse_per_bolt.max, -case.transverse_per_bolt.min) <= {across}"),
    ]
    return write_pack(folder, **{"rules": rules} | sections)


def keys_in(term):
    return [term.text] * (term.op == "ref") + [key for arg in term.args for key in keys_in(arg)]


@pytest.mark.parametrize("pack", ["vdi2230", "machine-joint", "vdi2230@1"])
def test_each_check_is_the_worst_of_the_bolts_judged_alone(pack):
    tree = bracket(TILT | TWIST, tightening__torque="100 N*m", packs=[pack])
    alone = {}
    for name, axial, across in (("1", -5000, 500), ("2", -5000, 1118.034), ("3", 5000, 500), ("4", 5000, 1118.034)):
        loads = [{"axial_per_bolt": f"{axial} N", "transverse_per_bolt": f"{across} N"}]
        own = boltproof.check(tree | {"pattern": None, "loads": loads})
        alone[name] = {check.rule: check.utilisation for check in own.checks if check.utilisation is not None}
    checks = [check for check in boltproof.check(tree).checks if check.utilisation is not None]
    assert {check.rule for check in checks} == {rule for each in alone.values() for rule in each}
    for check in checks:
        assert check.utilisation == pytest.approx(max(each.get(check.rule, 0) for each in alone.values())), check.rule
        assert check.utilisation == pytest.approx(alone[check.bolt][check.rule])


def test_the_working_is_the_governing_bolts_and_refers_to_nothing_that_is_missing():
    result = boltproof.check(PATH)
    assert (result.verdict, result.group.governing, result.governing_check.bolt) == ("compliant", "5", "5")
    for each in (*result.checks, *result.values):
        terms = (each.working, *each.conditions) if each.working else each.conditions
        assert {*each.inputs, *(key for term in terms for key in keys_in(term))} <= result.by_key.keys()
    elsewhere = [check for check in result.checks if check.bolt not in ("", "5")]
    assert elsewhere and all(check.working is None and check.demand for check in elsewhere)
    assert {value.item for value in result.values if value.pack == "bolt-group"} == {None, 5}
    handed = next(each for each in result.values if each.id == "vdi2230/max_applied_load")
    assert (handed.origin, handed.working.text) == ("calculated", "bolt-group/max_axial@1#5")
    assert result.by_key["bolt.count"].origin == "calculated"
    assert result.unused_inputs == ()


def test_the_group_has_a_row_for_each_bolt():
    group = boltproof.check(bracket(TILT | TWIST)).group
    rows = {bolt.name: (bolt.x, bolt.y, bolt.axial, bolt.transverse, bolt.direction) for bolt in group.bolts}
    assert rows["4"] == pytest.approx((50, 50, 5000, 1118.034, 116.565), abs=1e-3)
    assert rows["1"] == pytest.approx((-50, -50, -5000, 500, 0))
    assert (group.source, group.governing, group.bolt_count, group.case_count) == ("pattern", "4", 4, 1)
    assert (group.centroid.x, group.load_points[0].at.x, group.tilting_edge) == (0, 100, ())


@pytest.mark.parametrize("lacking", [{}, {"clamp": None}, {"tightening": None}, {"clamp__load_introduction": None}])
@pytest.mark.parametrize(("case", "name", "load"), [(TILT, "working_load", 5000), (TWIST, "shear_load", 1118.034)])
def test_the_most_loaded_bolt_governs_where_no_check_tells(lacking, case, name, load):
    assert value_named(boltproof.check(bracket(case, **lacking)), name).value == pytest.approx(load)


def test_the_pulled_bolt_and_the_sheared_one_are_not_merged(tmp_path):
    pack = write_pack(
        tmp_path, rules=[rule("sum", "case.axial_per_bolt.max + case.transverse_per_bolt.max <= 5.6 [kN]")]
    )
    case = TWIST | {"moment": {"y": "1 kN*m"}}
    check = boltproof.check(bracket(case), packs=[pack]).governing_check
    assert (check.status, check.demand, check.bolt) == ("pass", pytest.approx(5500), "1")


def test_a_swing_between_cases_is_taken_on_one_bolt():
    result = boltproof.check(bracket(TILT, {"moment": {"x": "-1 kN*m"}}))
    assert max(each.value for each in result.values if each.id == "vdi2230/load_swing") == pytest.approx(10000)


def test_a_shear_that_reverses_between_cases_needs_the_higher_safety():
    def needed(second):
        result = boltproof.check(bracket({"force": {"x": "2 kN"}}, {"force": {"x": second}}))
        return {each.value for each in result.values if each.id == "vdi2230/required_slip_margin"}

    assert (needed("1 kN"), needed("-1 kN")) == ({1.2}, {1.8})


@pytest.mark.parametrize("pack", ["vdi2230", "machine-joint"])
@pytest.mark.parametrize("sign", "+-")
@pytest.mark.parametrize("axis", "xyz")
@pytest.mark.parametrize(("field", "load"), [("force", "9 MN"), ("moment", "900 kN*m")])
def test_a_harmful_load_never_passes(pack, sign, axis, field, load):
    assert boltproof.check(bracket({field: {axis: sign + load}}, packs=[pack])).verdict == "non-compliant"


def test_the_sharing_alone_passes_nothing():
    result = boltproof.check(PATH, packs=["bolt-group"])
    assert result.verdict == "incomplete" and "only shares the loads" in result.notices[0]


def test_prying_is_stated_or_attested_where_a_bolt_is_pulled():
    def prying(case, **changes):
        result = boltproof.check(bracket(case, pattern__prying_factor=None, **changes))
        return result.verdict, statuses(result)["prying"]

    word = {"rule": "prying", "by": "Design office", "date": "2020-01-01"}
    assert prying(TWIST) == ("compliant", "not-applicable")
    assert prying(TILT) == ("incomplete", "not-evaluated")
    assert prying(TILT, attestations=[word]) == ("compliant", "pass")
    assert prying(TILT, attestations=[word | {"met": "no"}]) == ("non-compliant", "fail")


@pytest.mark.parametrize("name", ["prying", "en1993-1-8/prying", "bolt-group/prying"])
def test_one_word_on_prying_serves_a_pack_that_asks_too(name):
    word = {"rule": name, "by": "Design office", "date": "2020-01-01"}
    result = boltproof.check(bracket(TILT, pattern__prying_factor=None, packs=["en1993-1-8"], attestations=[word]))
    assert [check.status for check in result.checks if check.rule == "bolt-group/prying"] == ["pass"]


def test_prying_also_multiplies_the_share_of_a_pressure():
    case = {"force": {"z": "4 kN"}, "pressure": "1 MPa"}
    tree = bracket(case, pattern__prying_factor="1.5", clamp__sealed_diameter="100 mm")
    assert value_named(boltproof.check(tree), "working_load").value == pytest.approx(1.5 * (1000 + 7853.98 / 4))


def test_a_load_that_cannot_be_shared_leaves_the_checks_open_with_its_cause():
    result = boltproof.check(bracket(TILT, pattern__rectangle__rows="1"))
    assert result.verdict == "incomplete" and "Bolts in one line" in result.governing_check.cause
    assert not any(check.missing for check in result.checks)


def test_only_a_joint_that_may_open_tilts_about_its_edge():
    def pulled(pack, **changes):
        result = boltproof.check(bracket(TILT, pattern__tilting_edge={"y": "-100 mm"}, packs=[pack], **changes))
        return value_named(result, "working_load").value, len(result.group.tilting_edge)

    assert pulled("vdi2230") == (pytest.approx(5000), 0)
    assert pulled("plain-bolt", tightening=None) == (pytest.approx(3000), 2)


def test_a_gap_on_one_bolt_leaves_the_group_open():
    result = boltproof.check(bracket(TWIST, packs=["torque-limits"], tightening__torque="30 N*m"))
    assert (result.verdict, statuses(result)["covers-slip@case 1"]) == ("incomplete", "not-evaluated")


def test_a_bolt_that_carries_nothing_opens_no_gap():
    fitted = {"bolt__fitted": "yes", "bolt__allowable_shear": "300 MPa", "clamp__allowable_bearing": "300 MPa"}
    case = {"moment": {"z": "100 N*m"}, "cycles": "100000"}
    line = {"rectangle": {"columns": "3", "rows": "1", "pitch_x": "100 mm"}}
    result = boltproof.check(bracket(case, packs=["plain-bolt"], pattern=line, tightening=None, **fitted))
    assert result.verdict == "compliant"
    assert (result.group.bolts[-1].name, result.group.bolts[-1].transverse) == ("2", 0)


def test_a_stated_limit_is_answered_by_the_bolts_that_it_bears_on(tmp_path):
    pull = "case.axial_per_bolt.max"
    rules = [rule("pull", f"{pull} <= bolt.allowable_ambient * 100 [mm^2]", when=f"{pull} > 0"), rule("any", "true")]
    pack = write_pack(tmp_path, rules=rules, demands=[{"field": "bolt.allowable_ambient"}])

    def verdict(case):
        return boltproof.check(bracket(case, bolt__allowable_ambient="100 MPa"), packs=[pack]).verdict

    assert (verdict(TILT), verdict(TWIST)) == ("compliant", "incomplete")


def test_a_waiver_covers_the_rule_on_every_bolt(tmp_path):
    pack = limits(tmp_path, axial="4 [kN]")
    assert boltproof.check(bracket(TILT), packs=[pack]).verdict == "non-compliant"
    result = boltproof.check(bracket(TILT, waivers=[WAIVER | {"rule": "pull"}]), packs=[pack])
    assert (result.verdict, result.waivers[0].state) == ("compliant-with-waivers", "applied")


def test_a_load_that_no_pack_reads_is_noticed(tmp_path):
    pack = limits(tmp_path, rules=[rule("pull", "case.axial_per_bolt.max <= 9 [kN]")])
    assert "No chosen pack reads the transverse load" in " ".join(boltproof.check(bracket(TWIST), packs=[pack]).notices)


def test_a_pack_that_chooses_the_preload_gives_all_bolts_the_highest():
    tree = bracket(TILT | TWIST, packs=["machine-joint"], bolt__length="80 mm", clamp__parts__1__thickness="40 mm")
    loads = [{"axial_per_bolt": "5 kN", "transverse_per_bolt": "1118.034 N"}]
    group, alone = boltproof.check(tree), boltproof.check(tree | {"pattern": None, "loads": loads})
    assert value_named(group, "max_preload").value == pytest.approx(value_named(alone, "max_preload").value)
    assert value_named(group, "max_preload").origin == "calculated"
    assert group.torque.released and group.torque.setting() == alone.torque.setting()


def test_a_torque_that_suits_only_one_bolt_is_not_released(tmp_path):
    values = [{"id": "target_torque", "unit": "N*m", "formula": "(6 [kN] + case.axial_per_bolt.max) * 10 [mm]"}]
    torque = boltproof.check(bracket(TILT), packs=[limits(tmp_path, values=values)]).torque
    assert not torque.released and "different torques" in torque.reason


def test_a_flange_keeps_its_own_treatment_of_a_moment():
    tree = tree_of(ROOT / "tests/cases/everyday/grade-gr-b7.joint.yaml")
    alone = boltproof.check(tree)
    count, circle = (value_named(alone, name).value for name in ("bolt_count", "bolt_circle"))
    tree = tree | {"pattern": {"circle": {"count": str(int(count)), "diameter": f"{circle} mm"}}}
    placed = boltproof.check(tree)
    assert [c.utilisation for c in placed.checks if c.bolt] == pytest.approx([c.utilisation for c in alone.checks])
    set_field(tree, "loads.1", {"pressure": "1 bar", "moment": {"x": "1 kN*m"}})
    assert "A gasket does not share" in " ".join(boltproof.check(tree).notices)


def test_a_company_extends_the_sharing(tmp_path):
    stricter = {"bolt-group/prying_factor": {"formula": "1.2", "reason": "Our brackets are thin."}}
    own = write_pack(tmp_path, extends=["bolt-group"], replace=stricter)
    result = boltproof.check(bracket(TILT, pattern__prying_factor=None), packs=["vdi2230", own])
    assert [pack.id for pack in result.packs] == ["vdi2230", "own"]
    assert value_named(result, "working_load").value == pytest.approx(6000)
    assert "Choose one" in refusal(boltproof.check, PATH, packs=["vdi2230", own, "bolt-group"])
    without = bracket(TILT, pattern=None, loads=[{"axial_per_bolt": "1 kN"}])
    assert boltproof.check(without, packs=["vdi2230", own]).verdict == "compliant"


def test_one_pack_does_not_both_share_and_check(tmp_path):
    assert "one pack for each" in refusal(
        boltproof.load_pack, write_pack(tmp_path, extends=["bolt-group", "plain-bolt"])
    )


def test_an_impossible_pattern_is_refused():
    assert "not possible" in refusal(boltproof.check, bracket(TILT, pattern__rectangle__pitch_x="100 m"))
    assert "overlap" in refusal(boltproof.check, bracket(TILT, pattern__rectangle__pitch_x="10 mm"))


def test_the_terminal_names_the_governing_bolt_and_explains_another(run):
    assert "Bolt 5 of 6 governs" in run("check", PATH).stdout
    assert "add --bolt 6" in boltproof.explain(boltproof.check(PATH), "slip")
    assert "bolt 6" in (output := run("explain", PATH, "slip", "--bolt", "6").stdout) and "required:" in output
    assert "no bolt" in run("explain", PATH, "slip", "--bolt", "9").stderr


def test_the_design_help_mends_a_group():
    assert boltproof.suggest_design(bracket({"force": {"y": "30 kN"}})).suggestions


def test_the_report_of_a_pattern_verifies(tmp_path):
    boltproof.write_report(boltproof.check(PATH), tmp_path / "bracket.pdf")
    verification = boltproof.verify_report(tmp_path / "bracket.pdf")
    assert [each.text for each in verification.findings if each.state == "fails"] == []
    assert any("bolt-group 1 is the built-in pack" in each.text for each in verification.findings)


def plain(case, pattern=SQUARE, pack="plain-bolt", **bolt):
    tree = {"format": BRACKET["format"], "id": "J", "packs": [pack], "pattern": pattern, "loads": [case]}
    return tree | {"bolt": {"thread": "M12", "grade": "8.8"} | bolt}


def test_the_parts_take_a_moments_compression_so_no_bolt_is_a_strut():
    result = boltproof.check(plain(TILT))
    assert (result.verdict, statuses(result)["buckling@case 1"]) == ("compliant", "not-applicable")
    assert value_named(result, "working_load").value == pytest.approx(5000)


@pytest.mark.parametrize(("length", "verdict", "bolt"), [("80 mm", "compliant", "3"), ("400 mm", "non-compliant", "1")])
def test_a_pressed_bolt_governs_only_where_it_alone_fails(length, verdict, bolt):
    """Bolts 1 and 2 are pushed by 6 kN, and the others pulled by 4 kN. Euler gives 37 kN at 80 mm, and 1.5 at 400."""
    result = boltproof.check(plain(TILT | {"force": {"z": "-4 kN"}}, length=length))
    assert (result.verdict, result.group.bolts[0].name) == (verdict, bolt)


def test_a_bolt_that_is_not_fitted_shows_its_load_across():
    assert value_named(boltproof.check(plain(TWIST)), "shear_load").value == pytest.approx(1118.034)


@pytest.mark.parametrize("pack", ["plain-bolt", "vdi2230@1"])
def test_bolts_that_overlap_are_refused(pack):
    def at(x):
        return {"bolts": [{"x": "0 mm", "y": "0 mm"}, {"x": "0 mm", "y": "90 mm"}, {"x": x, "y": "6 mm"}]}

    assert "would overlap" in refusal(boltproof.check, plain(TILT, at("10 mm"), pack))
    assert boltproof.check(plain(TILT, at("11 mm"), pack)).group


def test_the_most_bolts_take_many_cases(tmp_path):
    grid = {"rectangle": {"columns": 20, "rows": 25, "pitch_x": "50 mm", "pitch_y": "50 mm"}, "prying_factor": "1"}
    tree = plain(TILT, grid) | {"loads": [{"force": {"z": f"{500 * n} kN"}} for n in range(1, 11)]}
    assert boltproof.check(tree, packs=[limits(tmp_path)]).verdict == "non-compliant"
    free = {"bolts": [{"x": f"{60 * (n % 20)} mm", "y": f"{70 * (n // 20)} mm"} for n in range(500)]}
    assert "bolt_forces" in refusal(boltproof.check, plain(TILT, free, "en1993-1-8"))


def test_a_number_that_no_bolt_needs_is_listed_as_unused():
    idle, needed = "bolt.endurance_amplitude", plain(TILT)
    assert (
        "clamp.allowable_bearing" in boltproof.check(needed | {"clamp": {"allowable_bearing": "200 MPa"}}).unused_inputs
    )
    swinging = plain({"moment": {"x": {"min": "0 N*m", "max": "300 N*m"}}}, endurance_amplitude="50 MPa")
    assert idle not in boltproof.check(swinging).unused_inputs


def test_the_signer_confirms_where_a_pressure_acts_on_free_coordinates():
    corners = {
        "bolts": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (200, 0), (0, 90))],
        "prying_factor": "1",
    }
    result = boltproof.check(plain({"pressure": "10 bar"}, corners) | {"clamp": {"sealed_diameter": "40 mm"}})
    assert any(value.to_confirm and "centroid" in value.assumption for value in result.values)


@pytest.mark.parametrize(("last", "verdict"), [("118 N*m", "compliant"), ("100 N*m", "non-compliant")])
def test_a_record_is_held_to_the_torque_that_the_group_releases(last, verdict):
    torques = [{"bolt": str(n), "torque": torque} for n, torque in enumerate(["118 N*m"] * 5 + [last], 1)]
    record = {"assembler": "Fitter", "witness": "Inspector", "tool": "TW-1", "rounds": "4", "bolts": torques}
    dates = {"date": "2025-03-02", "calibrated_on": "2025-01-10"}
    result = boltproof.check(bracket(packs=["vdi2230", "as-built"], assembly=record | dates))
    assert (result.verdict, result.notices) == (verdict, ())


def test_the_load_on_a_circle_is_known_before_the_head_is():
    crane = {"circle": {"count": "16", "diameter": "2000 mm"}}
    result = boltproof.check(plain({"force": {"z": "-50 kN"}, "at": {"x": "-7500 mm"}}, crane, "vdi2230"))
    assert (result.verdict, value_named(result, "working_load").value) == ("incomplete", pytest.approx(43750))
