import json

import pytest

import boltproof
from boltproof.assist.design import suggest_design, trial
from boltproof.inputs.joint.document import read_joint
from support import CASES, FLANGE, ROOT, joint, rule, tree_of, write_pack

THIN, LEAKING = (CASES / "core" / f"{name}-cover.joint.yaml" for name in ("thin", "leaking"))


def changes(suggestion):
    return {change.path: change.new for change in suggestion.changes}


def sizes(answer):
    return [each for each in answer.suggestions if each.kind == "size"]


@pytest.mark.parametrize("path", [THIN, LEAKING, CASES / "company" / "waived.joint.yaml"], ids=lambda path: path.stem)
def test_every_suggestion_is_what_check_says_of_its_bytes(path):
    answer = suggest_design(path)
    assert answer.suggestions[0].verdict == "compliant" and answer.suggestions[0].kind != "requirement"
    kinds = [each.kind == "requirement" for each in answer.suggestions]
    assert kinds == sorted(kinds)
    for each in answer.suggestions:
        result = boltproof.check(read_joint(each.document, path.name, path.parent))
        unmet = {
            c.rule
            for c in result.checks
            if c.severity == "mandatory" and c.status in ("fail", "not-evaluated", "waived")
        }
        assert (each.verdict, set(each.remaining)) == (result.verdict, unmet)
    for lever in answer.levers:
        assert bool(lever.passes_at) == bool(lever.suggestion)
        assert not lever.suggestion or lever.rule not in answer.suggestion(lever.suggestion).remaining


def test_levers_are_ranked_labelled_and_rounded_to_the_safe_side(tmp_path):
    """10 kN on 7 mm squared is 204 MPa against 150. The length needs √(10000/150) = 8.165 mm, and the load 7.35 kN."""
    stress = rule("stress", "case.axial_per_bolt.max / bolt.length^2 / bolt.count <= bolt.yield_strength")
    data = joint(bolt={"length": "7 mm", "count": 1, "yield_strength": "150 MPa"}, loads=[{"axial_per_bolt": "10 kN"}])
    answer = suggest_design(data, packs=[write_pack(tmp_path, rules=[stress])])
    found = [(lever.path, lever.passes_at, lever.effect, lever.kind) for lever in answer.levers]
    assert found[:2] == [("bolt.length", "8.17 mm", -2, "design"), ("bolt.count", "2", -1, "design")]
    assert ("bolt.yield_strength", "205 MPa", -1, "requirement") in found[2:]
    assert {path: value for path, value, _, _ in found}["loads.1.axial_per_bolt"] in ("7.35 kN", "7.34 kN")
    assert "only if the new value is true" in answer.suggestions[-1].notes[0]


def test_a_check_is_not_mended_by_making_it_unknown(tmp_path):
    short = rule("short", 'bolt.length >= 20 [mm] if bolt.length < 15 [mm] else unknown("No data.")')
    answer = suggest_design(joint(bolt={"length": "10 mm"}), packs=[write_pack(tmp_path, rules=[short])])
    assert answer.verdict == "non-compliant" and not answer.suggestions


def test_a_failure_next_to_an_unknown(tmp_path):
    edge = rule("edge", 'bolt.length >= 20 [mm] if bolt.length <= 10 [mm] else unknown("No data.")')
    assert not suggest_design(joint(bolt={"length": "10 mm"}), packs=[write_pack(tmp_path, rules=[edge])]).suggestions


def test_the_smallest_size_in_each_grade(tmp_path):
    """40 kN at yield needs 62.5, 44.4 and 37.0 mm²; M8 has 36.6, M10 58.0 and M12 84.3."""
    strength = rule("strength", "case.axial_per_bolt.max <= stress_area * yield_strength")
    pack = write_pack(tmp_path, include=["library/handbook-grades"], rules=[strength])
    data = joint(bolt={"thread": "M6", "grade": "8.8"}, loads=[{"axial_per_bolt": "40 kN"}])
    assert [each.title for each in sizes(suggest_design(data, packs=[pack]))] == ["M12, grade 8.8", "M10, grade 10.9"]
    data["bolt"]["thread"] = "1/4-28"
    assert sizes(suggest_design(data, packs=[pack]))[0].title == "7/16-20 UNF, grade 8.8"


def test_nothing_of_the_old_bolt_is_kept_in_silence():
    tree = tree_of(FLANGE)
    tree["loads"][0]["axial_per_bolt"]["max"] = "14 kN"
    tree["bolt"] |= {"bearing_diameter": "14.6 mm", "root_area": "52.3 mm^2", "yield_strength": "660 MPa"}
    tree["clamp"] |= {"hole_diameter": "10.5 mm", "load_factor": "0.1"}
    tree["clamp"]["parts"].insert(
        0, {"kind": "washer", "material": "St 50-2", "thickness": "2 mm", "outer_diameter": "20 mm"}
    )
    larger, *others = sizes(suggest_design(tree))
    assert (changes(larger)["bolt.thread"], changes(larger)["clamp.parts.1.outer_diameter"]) == ("M12", "24 mm")
    dropped = {path for path, new in changes(larger).items() if new is None}
    assert dropped == {
        *("bolt.bearing_diameter", "bolt.root_area", "bolt.shank_length", "clamp.hole_diameter", "clamp.load_factor"),
        "tightening.friction_diameter",
    }
    assert "bolt.yield_strength" in larger.notes[0]
    assert others and all(changes(each)["bolt.yield_strength"] is None for each in others)


def test_a_dimension_that_no_table_has_is_scaled():
    tree = tree_of(FLANGE)
    tree["bolt"] |= {"thread": "3/8 BSW", "bearing_diameter": "0.6 in"}
    tree["clamp"]["hole_diameter"] = "0.42 in"
    tree["loads"][0]["axial_per_bolt"]["max"] = "11 kN"
    found = changes(sizes(suggest_design(tree))[0])
    ratio = {"7/16 BSW": 7 / 6, "1/2 BSW": 8 / 6}[found["bolt.thread"]]
    assert (found["bolt.bearing_diameter"], found["clamp.hole_diameter"]) == (
        f"{0.6 * ratio:g} in",
        f"{0.42 * ratio:g} in",
    )


def test_a_written_document_keeps_comments_waivers_and_company_fields(run, tmp_path):
    text = (CASES / "company" / "waived.joint.yaml").read_text("utf-8").replace("acme.pack.yaml", "machine-joint")
    text = text.replace("  head: hex", "  head: hex  # from stock") + "extra: {area: Ünite 4}\n"
    (tmp_path / "old.yaml").write_text(text, "utf-8")
    assert run("design", "old.yaml", "--write", "new.yaml").returncode == 0
    new = (tmp_path / "new.yaml").read_text("utf-8")
    assert [line for line in new.splitlines() if line not in text.splitlines()] == ["  torque: 41.3 ± 4.5 N*m"]
    assert len(new.splitlines()) == len(text.splitlines()) + 1
    again = run("design", "old.yaml", "--write", "new.yaml", "--suggestion", "2")
    assert again.returncode == 2 and (tmp_path / "new.yaml").read_text("utf-8") == new


def test_asking_less_is_never_written_unasked(run, tmp_path):
    write_pack(tmp_path, rules=[rule("light", "case.axial_per_bolt.max <= 8 [kN]")])
    (tmp_path / "j.json").write_text(json.dumps(joint(packs=["own.pack.yaml"], loads=[{"axial_per_bolt": "9 kN"}])))
    done = run("design", "j.json", "--write", "new.json", "--format", "json")
    assert done.returncode == 2 and not (tmp_path / "new.json").exists()
    assert json.loads(done.stdout)["suggestions"][0]["kind"] == "requirement"


def test_a_record_is_never_altered_nor_passed_on_to_another_design():
    document = boltproof.load_joint(ROOT / "examples" / "cover-as-built.joint.yaml")
    failing = read_joint(document.content.replace(b"150 \xc2\xb1 15", b"75 \xc2\xb1 5"), "j.yaml", None, document.files)
    answer = suggest_design(failing)
    assert answer.window.state == "found"
    assert not any(lever.path.startswith("assembly") or lever.rule.startswith("as-built") for lever in answer.levers)
    assert all(changes(each)["assembly"] is None and each.verdict != "compliant" for each in answer.suggestions)


def test_the_search_stops_at_its_limit_and_says_so(monkeypatch):
    monkeypatch.setattr(trial, "MAX_CHECKS", 100)
    answer = suggest_design(THIN)
    assert "cut short" in answer.notes[-1] and answer.window.setting is None


@pytest.mark.parametrize(("sections", "expected"), [([], ("M12", "M10")), ([{"diameter": "7 mm"}], ("M14", "M12"))])
def test_the_handbooks_four_first_sizes(sections, expected):
    data = joint(bolt={"sections": sections}, loads=[{"axial_per_bolt": "4.6 to 8.2 kN"}])
    first = suggest_design(data, packs=["machine-joint"]).first_size
    assert (first.by_table, first.concentric) == expected
    assert "44.8\u00a0mm²" in first.summary, "3.5 · 8200 / 640"


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([{"axial_per_bolt": "8.2 kN"}], ("M10", "M10")),
        ([{"axial_per_bolt": "2 kN"}, {"axial_per_bolt": "0 to 6.2 kN"}, {"axial_per_bolt": "0 N"}], ("M10", "M10")),
        ([{"axial_per_bolt": "2 kN"}, {"axial_per_bolt": "101 kN"}], (None, "M30")),
        ([{"axial_per_bolt": "2 kN"}, {"axial_per_bolt": "9 kN", "temperature": "200 degC"}], None),
    ],
)
def test_the_first_size_covers_every_case_or_none(loads, expected):
    first = suggest_design(joint(loads=loads), packs=["machine-joint"]).first_size
    assert (first and (first.by_table, first.by_area)) == expected


def test_a_grade_is_known_however_it_is_typed():
    def offered(grade):
        tree = tree_of(FLANGE)
        tree["bolt"] |= {"grade": grade}
        return [changes(each).get("bolt.grade") for each in sizes(suggest_design(tree))]

    assert offered("Class 8.8") == offered("8.8") == ["10.9", "12.9"]


def sheared():
    tree = tree_of(FLANGE) | {"packs": ["preload-design"]}
    tree["loads"] = [{"axial_per_bolt": "2 kN", "transverse_per_bolt": "200 kN"}]
    return tree


def test_no_torque_or_size_is_offered_while_a_load_is_unchecked():
    answer = suggest_design(sheared())
    assert (answer.window.state, answer.window.setting, answer.suggestions) == ("open", None, ())
    assert "preload-design/covers-slip" in answer.window.summary


def test_a_check_made_elsewhere_does_not_vouch_for_another_joint():
    entry = {"what": "slip", "by": "Stress office", "date": "2026-01-15", "reference": "C-2041"}
    offered = sizes(suggest_design(sheared() | {"checked_elsewhere": [entry]}))
    assert offered and all(each.verdict == "incomplete" and b"C-2041" not in each.document for each in offered)


def test_a_blind_hole_deepens_with_a_larger_bolt():
    tree = joint(
        packs=["preload-design"],
        bolt={"thread": "M8", "grade": "12.9", "head": "socket", "length": "20 mm"},
        tapped={"material": "GK-AlSi9Cu3", "engagement": "8 mm", "thread_depth": "12 mm", "hole_depth": "16 mm"},
        clamp={"roughness": "10 um", "parts": [{"material": "S235", "thickness": "12 mm"}]},
        tightening={"method": "torque-wrench", "thread_friction": "0.12", "head_friction": "0.12"},
        loads=[{"axial_per_bolt": "5 kN"}],
    )
    first = sizes(suggest_design(tree))[0]
    diameter = int(changes(first)["bolt.thread"][1:])
    assert (first.verdict, changes(first)["tapped.hole_depth"]) == ("compliant", f"{2 * diameter} mm")


def test_another_bolt_does_not_keep_the_old_ones_rating(tmp_path):
    rules = [rule("rated", "bolt.rated_tension >= 20 [kN]"), rule("thread", "bolt.thread != 'M12'")]
    document = joint(bolt={"thread": "M12", "rated_tension": "67 kN"})
    assert suggest_design(document, packs=[write_pack(tmp_path, rules=rules)]).suggestions == ()
    del document["bolt"]["rated_tension"]
    assert suggest_design(document, packs=[write_pack(tmp_path, rules=rules[1:])]).suggestions
