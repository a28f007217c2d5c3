"""A pass is earned, in every built-in pack for a part: its own examples are changed one field at a time."""

import copy
import datetime
import re
from functools import cache

import pytest

import boltproof
from boltproof.assist.authoring.examples import read_examples
from boltproof.core.evaluation.judge import judge
from boltproof.core.packs.built_in import built_in_packs
from boltproof.core.packs.definitions import ParameterDef, ValueDef
from boltproof.inputs.joint.document import joint_from_data
from boltproof.inputs.joint.stated import stated_values
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.scalars import NUMERIC
from boltproof.inputs.reading.tree import dotted
from boltproof.inputs.units.quantity import Span
from boltproof.inputs.units.table import from_base

DAY = datetime.date(2026, 12, 20)
NAMES = [name for name in built_in_packs() if boltproof.load_pack(name).subjects]
PACKS = pytest.mark.parametrize("name", NAMES)
LOAD_UNITS = ("N", "kN", "N*m", "kW")
STRENGTH = re.compile(r"strength$|allowable")
STEPS = [1.25**n for n in range(-4, 9)] + [30, 1000]


def judged(tree, name):
    """None where the document is refused."""
    try:
        return judge(joint_from_data(tree), [boltproof.load_pack(name)], DAY)
    except boltproof.InputError:
        return None


def verdict(tree, name):
    return found.verdict if (found := judged(tree, name)) else "refused"


@cache
def examples(name):
    """Each example's name, document and judgement."""
    trees = [(each.spec.name, each.joint.tree) for each in read_examples(boltproof.load_pack(name))]
    return [(title, tree, found) for title, tree in trees if (found := judged(tree, name))]


def numbers(judgement):
    """Each stated number, with its unit."""
    fields = dict(judgement.document.fields.leaves())
    for each in stated_values(judgement.document.joint):
        if (scalar := fields[each.path].scalar).kind in ("number", "range"):
            yield each, scalar.unit


def loads(judgement):
    return [(each, unit) for each, unit in numbers(judgement) if each.within == "loads" and unit in LOAD_UNITS]


def changed(tree, stated, value):
    tree = copy.deepcopy(tree)
    set_field(tree, dotted(stated.location), value)
    return tree


def scaled(tree, stated, unit, factor):
    def text(number):
        return f"{from_base(number * factor, unit):.9e} {unit}".strip()

    if not isinstance(stated.value, Span):
        return changed(tree, stated, text(stated.value))
    low, high = stated.value if factor > 0 else reversed(stated.value)
    return changed(tree, stated, {"min": text(low), "max": text(high)})


def recovers(verdicts):
    return "non-compliant" in verdicts and "compliant" in verdicts[verdicts.index("non-compliant") :]


def test_the_handbook_has_its_eleven_packs():
    assert len(NAMES) == 11


@PACKS
def test_a_huge_load_is_never_compliant(name):
    sound = [each for each in examples(name) if each[2].verdict == "compliant"]
    assert sound, "The pack needs a compliant example."
    for title, tree, found in sound:
        for field, info in found.runs[0].pack.resolved.subject.case_inputs.items():
            if info.scalar.unit in LOAD_UNITS:
                harmed = copy.deepcopy(tree)
                harmed["loads"][0][field] = f"{from_base(info.scalar.most, info.scalar.unit):.9e} {info.scalar.unit}"
                assert verdict(harmed, name) != "compliant", f"{title}: {field}"


@PACKS
def test_a_higher_load_or_a_lower_strength_never_gives_a_better_verdict(name):
    for title, tree, found in examples(name):
        worse = [(each, unit, STEPS) for each, unit in loads(found)]
        worse += [(each, unit, [1 / f for f in STEPS]) for each, unit in numbers(found) if STRENGTH.search(each.path)]
        for each, unit, factors in worse:
            assert not recovers([verdict(scaled(tree, each, unit, f), name) for f in factors]), f"{title}: {each.path}"


@PACKS
def test_the_sense_of_a_torque_or_a_moment_does_not_matter(name):
    for title, tree, found in examples(name):
        turned = tree
        for each, unit in loads(found):
            turned = scaled(turned, each, unit, -1) if unit == "N*m" else turned
        if not any("power" in case for case in tree.get("loads", ())):
            assert verdict(turned, name) == found.verdict, title


@PACKS
def test_a_part_without_a_load_case_is_not_compliant(name):
    for title, tree, _ in examples(name):
        assert verdict(tree | {"loads": None}, name) != "compliant", title
        assert verdict(tree | {"loads": [{"name": "empty"}]}, name) != "compliant", title


@PACKS
def test_a_failure_is_not_cured_by_leaving_a_field_out_unless_the_signer_is_asked(name):
    cured = []
    for title, tree, found in examples(name):
        for each in stated_values(found.document.joint) if found.verdict == "non-compliant" else ():
            if verdict(without := changed(tree, each, None), name) == "compliant":
                result = boltproof.check(without, packs=[name], as_of=DAY)
                is_load = each.within == "loads" and each.path in found.runs[0].pack.program.plan.coverage.demands
                if not is_load and not any(value.to_confirm for value in result.values):
                    cured.append(f"{title}: {each.path}")
    assert not cured, "\n".join(cured)


@PACKS
def test_the_pack_accounts_for_its_fields_defaults_and_parameters(name):
    pack = boltproof.load_pack(name)
    assert pack.program.plan.coverage.modes
    subject = pack.resolved.subject
    for path, info in pack.fields.leaves():
        if path.split(".")[0] in subject.inputs or path.removeprefix("loads.") in subject.case_inputs:
            assert info.description and info.example, path
            assert info.scalar.kind not in NUMERIC or None not in (info.scalar.least, info.scalar.most), path
    for item in pack.resolved.items.values():
        if isinstance(item, ValueDef):
            assert all(branch.basis for branch in item.branches if branch.assumption), item.id
        elif isinstance(item, ParameterDef) and item.scalar.kind == "number":
            assert None not in (item.least, item.most), item.id
