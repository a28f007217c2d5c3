"""A pack that is compiled for one shape of joint must give the same slots, refusals and gaps as the general one."""

import copy
import datetime
from contextlib import suppress
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import boltproof
from boltproof.assist.authoring.examples import read_examples
from boltproof.core.evaluation.binding import bind
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import Pack
from boltproof.core.expressions.runtime import Unknown
from boltproof.core.packs import program
from boltproof.core.packs.built_in import built_in_packs
from boltproof.inputs.joint.document import joint_from_data
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.tree import dotted, scalars
from support import CASES, FLANGE, FORMULAS, LINE_TABLE, ROOT, joint, rule, write_pack

DAY = datetime.date(2026, 6, 1)


def plain(value):
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    return (set(value.missing), set(value.causes)) if isinstance(value, Unknown) else value


def slots(document, pack, specialise_after):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(program, "SPECIALISE_AFTER", specialise_after)
        judge(document, [pack], DAY, rules_only=True)  # specialising starts from the general function's slots
        runs = judge(document, [pack], DAY, rules_only=True).runs  # a pattern adds the pack that shares its loads
    return plain([each for run in runs for each in (run.slots, run.rows, [finding.status for finding in run.findings])])


def outcome(document, pack, specialise_after):
    """All that the guards have a say in."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(program, "SPECIALISE_AFTER", specialise_after)
        try:
            judgement = judge(document, [pack], DAY)
        except boltproof.InputError as error:
            return "refused", str(error)
        findings = [(each.rule, each.case, each.status, plain(each.outcome)) for each in judgement.findings]
        return judgement.verdict, findings, judgement.deliverables()


def near(tree, random, packs=()):
    """A joint of the same shape with other numbers, if that is a joint at all."""
    tree = copy.deepcopy(tree)
    for location, text in list(scalars(tree)):
        number, _, unit = text.partition(" ")
        if unit in ("mm", "kN", "N", "N*m", "MPa", "bar", "degC") and random.random() < 0.3:
            with suppress(ValueError):
                set_field(tree, dotted(location), f"{float(number) * random.choice([0.1, 0.9, 1.1, 3])} {unit}")
    try:
        return bind(joint_from_data(tree), packs)
    except boltproof.InputError:
        return None


def two_copies(name):
    files = boltproof.load_pack(name).resolved.files
    return Pack(files), Pack(files)


@pytest.mark.parametrize(
    "name", [*built_in_packs(), ROOT / "examples/company/acme.pack.yaml"], ids=lambda n: getattr(n, "name", n)
)
def test_a_packs_examples_and_joints_near_them(name):
    general, quick = two_copies(name)
    trees = [example.joint.tree for example in read_examples(general)]
    for tree in trees:
        assert slots(joint_from_data(tree), quick, 1) == slots(joint_from_data(tree), general, 10**9)
        assert outcome(joint_from_data(tree), quick, 1) == outcome(joint_from_data(tree), general, 10**9)
    assert quick.program._specialised and all(quick.program._specialised.values()) and not general.program._specialised

    @settings(max_examples=60)
    @given(st.sampled_from(trees), st.randoms(use_true_random=False))
    def same_shape_other_numbers(tree, random):
        if document := near(tree, random, [general]):
            assert slots(document, quick, 1) == slots(document, general, 10**9)
            assert outcome(document, quick, 1) == outcome(document, general, 10**9)

    same_shape_other_numbers()


def test_joints_that_are_refused_or_have_gaps_and_joints_near_them():
    copies, random, seen = {}, Random(1), set()
    for path in sorted((CASES / "earned").rglob("*.joint.yaml")):
        try:
            tree = boltproof.load_joint(path).source.tree
            documents = [joint_from_data(tree), near(tree, random), near(tree, random)]
        except boltproof.InputError:
            continue
        for name in set(documents[0].joint.packs) & set(built_in_packs()):
            general, quick = copies.get(name) or copies.setdefault(name, two_copies(name))
            for document in filter(None, documents):
                verdict, found, *_ = expected = outcome(document, general, 10**9)
                assert outcome(document, quick, 1) == expected, path
                seen |= {verdict} if verdict == "refused" else {each[2] for each in found if "/covers-" in each[0]}
    assert {"refused", "not-evaluated"} <= seen


@pytest.mark.parametrize(
    ("guards", "otherwise"),
    [
        ({"refusals": [{"field": "bolt.length", "require": "is_short", "text": "Too long."}]}, "refused"),
        ({"failure_modes": [{"id": "sway", "title": "Sway", "when": "not is_short"}]}, "incomplete"),
        ({"demands": [{"field": "bolt.bore", "when": "not is_short"}]}, "incomplete"),
        ({"demands": [{"field": "bolt.length"}]}, "incomplete"),
    ],
)
def test_a_guard_that_one_joint_satisfies_is_still_asked_of_the_next(tmp_path, guards, otherwise):
    values = [{"id": "is_short", "formula": "given(bolt.fitted) or bolt.length < 50 [mm]"}]
    rules = [rule("r", "(bolt.length if is_short else 1 [mm]) > 0 [mm]")]
    _, quick = two_copies(write_pack(tmp_path, values=values, rules=rules, **guards))
    for length, more, verdict in [
        ("60 mm", {"fitted": "no"}, "compliant"),
        ("40 mm", {}, "compliant"),
        ("60 mm", {}, otherwise),
    ] * 2:
        document = joint_from_data(joint(bolt={"length": length, "bore": "2 mm"} | more))
        assert outcome(document, quick, 1)[0] == verdict


def test_what_follows_from_names_is_recalled_only_for_the_same_names_as_typed(tmp_path):
    values = [
        {"id": "is_strong", "formula": "bolt.grade == 'strong' and bolt.thread == 'M10'"},
        {"id": "typed", "formula": "bolt.grade if not is_strong else bolt.thread"},
    ]
    general, quick = two_copies(write_pack(tmp_path, values=values, rules=[rule("r", "is_strong")]))
    for grade, thread, status, typed in [
        ("strong", "M10", "pass", "M10"),
        ("strong", "M12", "fail", "strong"),
        ("STRONG", "M12", "fail", "STRONG"),
        ("weak", "M10", "fail", "weak"),
    ] * 2:
        document = joint_from_data(joint(bolt={"grade": grade, "thread": thread}))
        found = slots(document, quick, 1)
        assert found == slots(document, general, 10**9)
        assert found[-1] == [status]
        assert found[0][list(quick.program.plan.values)[-1].index].text == typed


@settings(max_examples=300)
@given(formula=FORMULAS)
def test_any_expression(tmp_path_factory, formula):
    for sections in ({"values": [{"id": "v", "formula": formula}]}, {"rules": [rule("r", f"{formula} >= 0")]}):
        try:
            general, quick = two_copies(write_pack(tmp_path_factory.getbasetemp(), tables=[LINE_TABLE], **sections))
        except boltproof.InputError:
            continue
        assert slots(boltproof.load_joint(FLANGE), quick, 1) == slots(boltproof.load_joint(FLANGE), general, 10**9)


@pytest.mark.parametrize(
    "formula", ["1 / (bolt.count - 2)", "min(exp(350 * bolt.count) * exp(700), 1) + exp(350 * bolt.count)^1 * 1e30"]
)
def test_a_fault_falls_back_to_the_general_function(tmp_path, formula):
    general, quick = two_copies(
        write_pack(tmp_path, values=[{"id": "v", "formula": formula}], rules=[rule("r", "v != 0")])
    )
    for count, status in (("1", "pass"), ("2", "not-evaluated")):
        document = joint_from_data({"format": "boltproof-joint/1", "id": "J", "bolt": {"count": count}})
        assert slots(document, quick, 1) == slots(document, general, 10**9)
        assert slots(document, quick, 1)[-1] == [status]
