"""A pack declares its own kind of document, and a company its own lists and fields of a load case."""

import math

import pytest

import boltproof
from support import joint, refusal, rule, statuses, value_named, write_pack

SUBJECT = {
    "name": "Rope drum",
    "inputs": {
        "drum": {"fields": {"diameter": {"unit": "mm", "min": "50 mm", "max": "5 m"}, "rating": {"unit": "N*m"}}},
        "weights": {"list": "yes", "fields": {"mass": {"unit": "kg"}}},
    },
    "case_inputs": {"power": {"unit": "kW"}, "speed": {"unit": "rpm"}, "wind": {"type": "range", "unit": "N"}},
}
VALUES = [
    {"id": "diameter", "unit": "mm", "formula": "drum.diameter"},
    {"id": "torque", "unit": "N*m", "formula": "case.power / case.speed * 1 [rad]"},
    {"id": "weight", "unit": "N", "formula": "sum(each.mass for each in weights) * 9.80665 [m/s^2]"},
]


@pytest.fixture
def drum(tmp_path):
    return write_pack(tmp_path, "drum", subject=SUBJECT, values=VALUES, rules=[rule("rating", "torque <= drum.rating")])


def part(case=(), **fields):
    loads = [{"name": "lift", "power": "15 kW", "speed": "300 rpm", **dict(case)}]
    drum = {"diameter": "400 mm", "rating": "500 N*m"}
    return {"format": "boltproof-part/1", "id": "D", "drum": drum, "loads": loads} | fields


def test_a_part_is_judged_by_the_fields_that_its_pack_declares(drum):
    result = boltproof.check(part(weights=[{"mass": "2 tonne"}, {"mass": "40 kg"}]), packs=[drum])
    assert (result.verdict, result.subjects, result.deliverables) == ("compliant", ("Rope drum",), ())
    assert value_named(result, "torque").value == pytest.approx(15_000 / (300 * math.pi / 30))
    assert value_named(result, "weight").value == pytest.approx(2040 * 9.80665)
    assert value_named(result, "diameter").value == 400
    stated = {each.key: (pytest.approx(each.value), each.unit) for each in result.inputs if each.unit}
    assert stated["loads.1.speed"] == (300, "rpm")
    assert stated["loads.1.power"] == (15, "kW")
    assert stated["weights.1.mass"] == (2000, "kg")


@pytest.mark.parametrize(
    ("power", "speed"),
    [
        ("15000 W", "300 1/min"),
        ("20.1153 hp", "300 U/min"),
        ("20.3943 PS", "300 min⁻¹"),
        ("15kw", "300 dev/dak"),
        ("0,015 MW", "31,4159 rad/s"),
        ("15 KW", "300 RPM"),
    ],
)
def test_power_and_speed_are_read_as_plates_give_them(drum, power, speed):
    result = boltproof.check(part({"power": power, "speed": speed}), packs=[drum])
    assert value_named(result, "torque").value == pytest.approx(477.465, rel=1e-5)


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (part({"speed": "50 Hz"}), "is a frequency (Hz), but this is a speed of rotation"),
        (part({"power": "15 mW"}), "milli or mega"),
        (part({"wind": "20 kg"}), "For its weight write kgf"),
        (part({"power": "1.500 kW"}), "ambiguous"),
        (part({"sped": "3 rpm"}), 'Did you mean "speed"'),
        (part(diameter="3 mm"), "it belongs at drum.diameter"),
        (part(drum={"diameter": "4 mm"}), "must be at least 50 mm"),
        (part(drum="big"), "named fields belong here"),
        (part(weights={"mass": "1 kg"}), "a list belongs here"),
        (part(loads=[{"name": "a"}, {"name": "A"}]), "two load cases have this name"),
        (joint(), 'drum checks a "Rope drum", in the format boltproof-part/1'),
    ],
)
def test_a_fault_in_a_part_names_its_cause(drum, document, words):
    assert words in refusal(boltproof.check, document, packs=[drum])


def test_a_load_that_no_check_reads_leaves_the_part_incomplete(drum):
    assert statuses(boltproof.check(part({"wind": "2 kN"}), packs=[drum]))["covers-loads-wind@lift"] == "not-evaluated"
    assert boltproof.check(part({"wind": "0 kN"}), packs=[drum]).verdict == "compliant"


def test_two_packs_share_a_document_and_the_limits_of_both_hold(tmp_path, drum):
    def other(diameter):
        subject = {"name": "Brake", "inputs": {"drum": {"fields": {"diameter": diameter}}, "lining": {"unit": "mm"}}}
        return write_pack(tmp_path, "brake", subject=subject, rules=[rule("wear", "lining >= 4 [mm]")])

    packs = [drum, other({"unit": "in", "max": "20 in"})]
    assert boltproof.check(part(lining="3 mm"), packs=packs).governing == "check:brake/wear"
    assert "at most 508 mm" in refusal(boltproof.check, part(drum={"diameter": "0.6 m"}), packs=packs)
    assert "cannot share a document" in refusal(boltproof.check, part(), packs=[drum, other({"unit": "N"})])


def test_a_joint_pack_refuses_a_part():
    assert 'plain-bolt checks a "Bolted joint"' in refusal(boltproof.check, part(), packs=["plain-bolt"])


def test_a_child_keeps_the_subject_and_adds_its_fields_under_extra(tmp_path, drum):
    own = {"inputs": {"grooves": {"type": "integer"}}, "rules": [rule("grooves", "extra.grooves >= 3")]}
    result = boltproof.check(part(extra={"grooves": 2}), packs=[write_pack(tmp_path, extends=[drum.name], **own)])
    assert statuses(result) == {"rating@lift": "pass", "grooves": "fail"}
    again = write_pack(tmp_path, extends=[drum.name], subject=SUBJECT)
    assert "has that pack's subject" in refusal(boltproof.load_pack, again)
    mixed = write_pack(tmp_path, extends=[drum.name, "plain-bolt"])
    assert "one parent checks bolted joints" in refusal(boltproof.load_pack, mixed)


@pytest.mark.parametrize(
    ("subject", "words"),
    [
        ({"inputs": {}}, "the subject has no name"),
        ({"name": "X", "inputs": {"waivers": {}}}, "already has a meaning"),
        ({"name": "X", "inputs": {"a": {"list": "yes"}}}, 'a list needs the "fields"'),
        ({"name": "X", "inputs": {"a": {"unit": "mm", "fields": {"b": {}}}}}, "a section takes only"),
    ],
)
def test_a_faulty_subject_is_refused(tmp_path, subject, words):
    assert words in refusal(boltproof.load_pack, write_pack(tmp_path, subject=subject))


def test_a_company_adds_lists_and_fields_of_a_case_to_a_joint(tmp_path):
    pack = write_pack(
        tmp_path,
        inputs={"shims": {"list": "yes", "fields": {"thickness": {"unit": "mm"}}}},
        case_inputs={"lasts": {"unit": "month"}},
        rules=[
            rule("shims", "sum(shim.thickness for shim in extra.shims) <= 2 [mm]"),
            rule("lasts", "case.extra.lasts <= 1 [year]"),
        ],
    )
    loads = [
        {"name": "a", "extra": {"lasts": "12 months"}},
        {"name": "b", "extra": {"lasts": "400 day"}},
        {"name": "c"},
    ]
    document = joint(loads=loads, extra={"shims": [{"thickness": "1.5 mm"}, {"thickness": "1 mm"}]})
    result = boltproof.check(document, packs=[pack])
    assert statuses(result) == {"shims": "fail", "lasts@a": "pass", "lasts@b": "fail", "lasts@c": "not-evaluated"}
    assert {"loads.2.extra.lasts", "extra.shims.2.thickness"} <= {each.key for each in result.inputs}
    assert '"lasts" is not a field here' in refusal(boltproof.check, document, packs=["plain-bolt"])


def test_the_working_keeps_an_angle_and_a_time_as_the_formula_writes_them(drum):
    result = boltproof.check(part(weights=[{"mass": "40 kg"}]), packs=[drum])
    assert "1\u00a0rad" in boltproof.explain(result, "torque")
    assert "9.807\u00a0m/s²" in boltproof.explain(result, "weight")
