"""Names mean the same in tables, comparisons and locks."""

import pytest

import boltproof
from support import FLANGE, joint, refusal, rule, statuses, tree_of, write_pack

BANS = [
    rule("grade", 'bolt.grade != "B7"'),
    rule("listed", 'bolt.grade not in ("ASTM A193 Gr. B7", "4.6")'),
    rule("material", 'all(part.material != "St 50-2" for part in clamp.parts)'),
    rule("thread", 'not bolt.thread == "M10x1.5"'),
    rule("unlike", "all(part.material != tapped.material for part in clamp.parts)"),
]


def named(grade, material, thread):
    parts = [{"material": material}]
    return joint(bolt={"grade": grade, "thread": thread}, clamp={"parts": parts}, tapped={"material": "1.0050"})


@pytest.mark.parametrize(
    ("names", "status"),
    [
        (("A193 B7", "E295", "M10"), "fail"),
        (("ASME SA-193 Grade B7", "st50", "M10-1.5"), "fail"),
        (("A193 B7M", "S235", "M10x1.25"), "pass"),
    ],
)
def test_a_comparison_knows_the_aliases_of_the_tables(tmp_path, names, status):
    pack = write_pack(tmp_path, include=["library/material-names", "library/thread-sizes"], rules=BANS)
    result = boltproof.check(named(*names), packs=[pack])
    assert set(statuses(result).values()) == {status} and not result.notices


def test_a_pack_that_knows_no_aliases_says_so(tmp_path):
    result = boltproof.check(named("A193 B7", "E295", "M10"), packs=[write_pack(tmp_path, rules=BANS[:1])])
    assert "compares bolt.grade as it is typed" in result.notices[0] and "library/material-names" in result.notices[0]


@pytest.mark.parametrize(
    ("grade", "status"), [("8.8", "not-applicable"), ("Ours", "fail"), ("12.9 Zn", "not-evaluated")]
)
def test_an_unknown_name_never_makes_a_rule_inapplicable(tmp_path, grade, status):
    ban = rule("ban", "false", when='bolt.grade in ("12.9", "Ours")')
    tree = tree_of(FLANGE)
    tree["bolt"] |= {"grade": grade}
    result = boltproof.check(
        tree, packs=[write_pack(tmp_path, extends=["machine-joint"], rules=[ban], demands=[{"field": "loads.cycles"}])]
    )
    assert statuses(result)["ban"] == status
    assert any("No table knows" in notice for notice in result.notices) == (status == "not-evaluated")


def adding(folder, grade, parent):
    rows = [{"grade": grade, "tensile_strength": "1200 MPa", "yield_strength": "1100 MPa"}]
    return write_pack(folder, extends=[parent], add_rows={"stainless_grades": {"reason": "Ours.", "rows": rows}})


@pytest.mark.parametrize(
    ("grade", "direction"), [("8.8", "changed"), ("Class 8.8", "changed"), ("B7", "changed"), ("Ours", "added")]
)
def test_a_row_for_a_name_that_any_table_knows_is_a_departure(tmp_path, grade, direction):
    (pack,) = boltproof.check(FLANGE, packs=[adding(tmp_path, grade, "machine-joint")]).packs
    assert (pack.departures[0].direction, pack.bases[0].claimed) == (direction, direction == "added")


@pytest.mark.parametrize("lock", [{"preload-limit": {"allow": "tighten"}}, {"property_classes": {"allow": "nothing"}}])
def test_a_lock_guards_against_a_row_in_a_sibling_table(tmp_path, lock):
    write_pack(tmp_path, "group", extends=["machine-joint"], lock=lock)
    assert "would get round that" in refusal(boltproof.load_pack, adding(tmp_path, "8.8", "group.pack.yaml"))
    assert boltproof.load_pack(adding(tmp_path, "Ours", "group.pack.yaml")).id == "own"


@pytest.mark.parametrize(
    ("head", "is_flagged"),
    [
        ({"identifier": "machinejoint"}, True),
        ({"identifier": "vdi-2230"}, True),
        ({"identifier": "rnachine-joint"}, True),
        ({"title": "Preloaded machine joint, metal on metal."}, True),
        ({"title": "VDI 2230"}, True),
        ({"title": "VDI 2230 Part 1, 2015 edition"}, True),
        ({"identifier": "machine-joint-official"}, True),
        ({"identifier": "pinion-bolts"}, False),
        ({"identifier": "shaft-coupling-bolts"}, False),
        ({"identifier": "machine-joint-at-acme", "extends": ["machine-joint"]}, False),
        ({"identifier": "acme-machine-bolts", "title": "Acme's rules for machine joints"}, False),
    ],
)
def test_an_imitation_of_a_built_in_pack_is_flagged_for_one_joint_and_for_many(tmp_path, head, is_flagged):
    pack = write_pack(tmp_path, rules=[rule("any", "true")], **head)
    for notices in (boltproof.check(FLANGE, packs=[pack]).notices, boltproof.check_many(FLANGE, packs=[pack]).notices):
        assert any("and is not that pack" in notice for notice in notices) == is_flagged


def test_grades_that_only_share_their_figures_are_not_one(tmp_path):
    pack = write_pack(tmp_path, extends=["machine-joint"], rules=[rule("marine", 'bolt.grade == "A4-70"')])
    tree = tree_of(FLANGE)
    tree["bolt"] |= {"grade": "A2-70"}
    assert statuses(boltproof.check(tree, packs=[pack]))["marine"] == "fail"


def graded(grade, **more):
    tree = tree_of(FLANGE)
    tree["bolt"] |= {"grade": grade}
    return tree | more


PRICES = {"id": "prices", "keys": [{"name": "grade"}], "columns": {"price": "number"}, "rows": [["Class 10.9", 2]]}


@pytest.mark.parametrize(
    "site",
    [
        {"synonyms": {"grades": [["8.8", "10.9"]]}},
        {"names": {"ours": {"fields": ["bolt.grade"]}}},
        {"tables": [PRICES]},
        {"tables": [PRICES | {"rows": [["Class 10.9", 2], ["10.9", 3]]}]},
    ],
)
def test_a_site_cannot_change_what_its_groups_names_mean(tmp_path, site):
    rules = [rule("only", 'bolt.grade == "8.8"'), rule("ban", 'bolt.grade != "10.9"')]
    write_pack(tmp_path, "group", extends=["machine-joint"], rules=rules)
    found = statuses(
        boltproof.check(graded("Class 10.9"), packs=[write_pack(tmp_path, extends=["group.pack.yaml"], **site)])
    )
    assert (found["only"], found["ban"]) == ("fail", "fail")


@pytest.mark.parametrize("grade", ["Class 10.9", "10.9"])
def test_a_companys_spelling_serves_its_own_table_and_the_bases(tmp_path, grade):
    pack = write_pack(
        tmp_path, extends=["machine-joint"], tables=[PRICES], rules=[rule("own", "prices[bolt.grade].price == 2")]
    )
    assert boltproof.check(graded(grade), packs=[pack]).verdict == "compliant"


def test_a_name_that_only_a_site_knows_leaves_its_groups_rule_open(tmp_path):
    write_pack(tmp_path, "group", extends=["machine-joint"], rules=[rule("ban", "false", when='bolt.grade == "12.9"')])
    site = write_pack(tmp_path, extends=["group.pack.yaml"], tables=[PRICES | {"rows": [["12.9 Zn", 2]]}])
    assert statuses(boltproof.check(graded("12.9 Zn"), packs=[site]))["ban"] == "not-evaluated"


def test_a_tables_own_classes_do_not_make_two_grades_one(tmp_path):
    own = {"synonyms": {"carbon": [["8.8", "10.9"]]}, "rules": [rule("only", 'bolt.grade == "10.9"')]}
    assert (
        statuses(boltproof.check(FLANGE, packs=[write_pack(tmp_path, extends=["machine-joint"], **own)]))["only"]
        == "fail"
    )


def test_a_quoted_name_is_of_its_fields_kind(tmp_path):
    pack = write_pack(tmp_path, extends=["machine-joint"], rules=[rule("ban", 'nut.grade != "Grade 8"')])
    assert statuses(boltproof.check(graded("8.8", nut={"grade": "Grade 8"}), packs=[pack]))["ban"] == "fail"


def test_a_row_for_a_choice_that_the_base_leaves_out_is_a_departure(tmp_path):
    table = boltproof.load_pack("machine-joint").resolved.items["machine-joint/tightening_factors"]
    rows = [["hydraulic", *table.rows[0].cells[1:]]]
    site = write_pack(tmp_path, extends=["machine-joint"], add_rows={table.id: {"reason": "Ours.", "rows": rows}})
    (pack,) = boltproof.check(FLANGE, packs=[site]).packs
    assert (pack.departures[0].direction, pack.bases[0].claimed) == ("changed", False)


def test_a_site_cannot_pin_an_older_version_than_its_group_names(tmp_path):
    write_pack(tmp_path, "group", extends=["machine-joint@2"])
    site = write_pack(tmp_path, extends=["group.pack.yaml", "machine-joint@1"])
    assert "pins version 1" in refusal(boltproof.load_pack, site)


@pytest.mark.parametrize(("text", "is_doubted"), [("19.600 N", True), ("19600 N", False), ("1.125 in", False)])
def test_a_packs_ambiguous_number_is_named(tmp_path, text, is_doubted):
    number, unit = text.split()
    table = PRICES | {"columns": {"price": unit}, "rows": [["a", number]]}
    pack = write_pack(
        tmp_path, parameters=[{"id": "limit", "value": text}], tables=[table], rules=[rule("any", "true")]
    )
    assert sum("could be 19600" in each for each in boltproof.check(FLANGE, packs=[pack]).notices) == 2 * is_doubted


def test_a_companys_value_does_not_override_one_that_a_released_library_gained(tmp_path):
    own = {
        "values": [{"id": "least_yield_preload", "formula": "7"}],
        "rules": [rule("own", "least_yield_preload == 7")],
    }
    result = boltproof.check(FLANGE, packs=[write_pack(tmp_path, include=["library/handbook-preload"], **own)])
    assert statuses(result)["own"] == "pass" and any('"least_yield_preload" is its own' in n for n in result.notices)


def test_a_library_beside_a_parent_keeps_the_parents_meaning_of_a_later_name(tmp_path):
    own = {"values": [{"id": "is_rated", "formula": "7"}], "rules": [rule("own", "is_rated == 7")]}
    pack = write_pack(tmp_path, extends=["gasket-sealing"], include=["library/flange-rating"], **own)
    assert boltproof.load_pack(pack).resolved.rules["own/own"].reads == ("own/is_rated",)


def test_a_company_pack_whose_id_a_built_in_one_took_keeps_its_own_names(tmp_path):
    own = {"id": "is_repeated", "formula": "false"}  # library/loads gained this name after the first release
    pack = write_pack(
        tmp_path, "power-screw", include=["library/loads"], values=[own], rules=[rule("r", "is_repeated")]
    )
    assert statuses(boltproof.check(FLANGE, packs=[pack])) == {"r": "fail"}


@pytest.mark.parametrize("identifier", ["own", "weld", "plain-bolt"])
def test_a_built_in_id_lets_no_company_pack_excuse_what_another_asks_for(tmp_path, identifier):
    excuse = {"what": ["loads.transverse_per_bolt"], "because": "We say so."}
    guards = {"demands": [{"field": "loads.transverse_per_bolt"}], "cannot_matter": [excuse]}
    pack = write_pack(tmp_path, identifier, rules=[rule("any", "true")], **guards)
    tree = tree_of(FLANGE)
    tree["loads"][0] |= {"transverse_per_bolt": "50 kN"}
    checks = boltproof.check(tree, packs=["preload-design", pack]).checks
    (asked,) = (each for each in checks if each.rule == "preload-design/covers-loads-transverse-per-bolt")
    assert asked.status == "not-evaluated"
