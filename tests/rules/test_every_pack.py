"""A pass is earned, in every built-in pack: its own compliant examples are harmed one field at a time."""

import copy
import datetime
import random
from functools import cache
from pathlib import Path

import pytest
import yaml

import boltproof
from boltproof.assist.authoring.examples import read_examples
from boltproof.assist.design.trial import field_at
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pedigree import corrections_of
from boltproof.core.packs.built_in import built_in_packs, versions_of
from boltproof.core.packs.definitions import ParameterDef, ValueDef
from boltproof.core.packs.plan import without_range_end
from boltproof.inputs.joint.document import joint_from_data
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.fields import describe_model
from boltproof.inputs.reading.tree import dotted, scalars
from boltproof.inputs.units.quantity import Span
from boltproof.inputs.units.table import from_base
from support import ROOT, tree_of

DAY = datetime.date(2026, 12, 20)
HARM = yaml.load(Path(__file__).with_name("harm.yaml").read_text("utf-8"), yaml.BaseLoader)
FIELDS = {path: info for path, info in describe_model(Joint).leaves() if path.split(".")[0] not in PAPERWORK}
LISTS = ("loads", "clamp.parts", "bolt.sections", "assembly.bolts")
BUILT_IN = [boltproof.load_pack(name) for name in built_in_packs()]
PACKS = pytest.mark.parametrize(
    "name", [pack.id for pack in BUILT_IN if not (pack.subjects or pack.declarations.sharing)]
)
SEEDS_A_PACK = 5
# Where a method takes the load from a strength, so that less is asked of a weaker part: by field, the rules.
SETS_THE_LOAD = {
    "bolt.allowable_ambient": ("asme-viii-app2/", "en13445-flange/"),  # W = (Am + Ab) Sa / 2
    # More than the bolt has, or than the hole holds.
    "tapped.engagement": tuple(f"{name}/{rule}" for name in built_in_packs() for rule in ("bolt-length", "hole-depth")),
    "nut.height": ("nasa-std-5020b/locking-engaged",),  # a higher nut needs a longer bolt
    # More bolts load a flange and a gasket more, and leave less room for the nuts.
    # A record has its own count of them.
    "bolt.count": (
        *("asme-", "en13445-flange/", "gasket-sealing/crush", "gasket-sealing/service-crush"),
        "as-built/every-bolt-once",
    ),
    "tightening.torque": ("as-built/torque-",),  # there the range is the limit
    # The handbook's lowest preload is the highest over the tightening factor, until the stated ranges give less.
    # The cylinder cover's released figures rest on that. test_handbook_tightening.py holds it below what
    # those ranges give.
    **dict.fromkeys(
        ("tightening.thread_friction", "tightening.head_friction"),
        ("gasket-sealing/assembly-stress", "gasket-sealing/preload-scatter"),
    ),
    # These fail an allowable that is claimed too high.
    **{
        f"loads.{part}_allowable": (f"asme-viii-app2/hot-{part}-allowable", f"en13445-flange/hot-{part}-allowable")
        for part in ("bolt", "flange", "neck")
    },
}


def judged(tree, packs):
    """None where the document is refused."""
    try:
        return judge(joint_from_data(tree), packs, DAY)
    except boltproof.InputError:
        return None


def is_compliant(judgement):
    return judgement is not None and judgement.verdict.startswith("compliant")


@cache
def seeds(name):
    """Compliant joints under the pack, alone or beside others, chosen to state as many different fields as they can."""
    pack = boltproof.load_pack(name)
    joints = [(example.spec.name, example.joint.tree, [pack]) for example in read_examples(pack)]
    for path in sorted((ROOT / "examples").glob("*.joint.yaml")):
        tree = tree_of(path)
        if name in tree["packs"] and "file" not in tree.get("assembly", {}):
            joints.append((path.name, tree, [boltproof.load_pack(each) for each in tree["packs"]]))
    joints = [each for each in joints if is_compliant(judged(*each[1:]))]
    chosen, seen = [], set()
    while joints and len(chosen) < SEEDS_A_PACK:
        joints.sort(key=lambda each: -len({dotted(place) for place, _ in scalars(each[1])} - seen))
        chosen.append(joints.pop(0))
        seen |= {dotted(place) for place, _ in scalars(chosen[-1][1])}
    return chosen


def places(tree, path):
    """The field in each item of its list, or in a new first item."""
    for within in LISTS:
        if path.startswith(f"{within}."):
            count = len(field_at(tree, within) or [None])
            return [f"{within}.{n + 1}{path.removeprefix(within)}" for n in range(min(count, 3))]
    return [path]


def changed(tree, place, value):
    tree = copy.deepcopy(tree)
    set_field(tree, place, value)
    return tree


def is_mentioned(result, before, place):
    """Whether the result tells its reader about the field: unused, unknown, excused, or warned of."""
    excused = (check for check in result.checks if check.status == "not-applicable" and "/covers-" in check.rule)
    slug = "-".join(step for step in place.replace("_", "-").split(".") if not step.isdecimal())
    warned = {check.key for check in result.checks if check.status == "warning"}
    return (
        place in map(without_range_end, result.unused_inputs)
        or any(place in notice for notice in result.notices)
        or any(check.rule.endswith(slug) for check in excused)
        or any(slug.rpartition("-")[2] in key for key in warned if key.startswith("as-built/"))
        or bool(warned - {check.key for check in before.checks if check.status == "warning"})
    )


def test_every_field_of_the_schema_is_tried():
    assert HARM.keys() == FIELDS.keys(), "Give each new field a line in harm.yaml."


@PACKS
def test_a_harmful_value_never_stays_compliant_in_silence(name):
    assert seeds(name), "The pack needs a compliant example."
    silent = []
    for title, tree, packs in seeds(name):
        before = build_result(judged(tree, packs))
        for path, harm in HARM.items():
            if not any(path in pack.reads for pack in packs):
                continue  # the result lists it as unused
            for value in (*harm.get("harmful", ()), *harm.get("impossible", ())):
                for place in places(tree, path):
                    after = judged(changed(tree, place, value), packs)
                    if is_compliant(after) and not is_mentioned(build_result(after), before, place):
                        silent.append(f"{title}: {place}: {value}")
    assert not silent, "\n".join(silent)


@PACKS
def test_a_harmful_load_or_temperature_is_never_compliant(name):
    """A warning will not do for these."""
    passed = [
        f"{title}: {place}: {value}"
        for title, tree, packs in seeds(name)
        for path, harm in HARM.items()
        for value in harm.get("harmful", ())
        for place in places(tree, path)
        if path.startswith("loads.") and not path.endswith(("allowable", "modulus"))
        if is_compliant(judged(changed(tree, place, value), packs))
    ]
    assert not passed, "\n".join(passed)


def ladder(value, scalar, worse, dice):
    """Texts for the field, from better than it is to much worse."""

    def text(number):
        return f"{from_base(number, scalar.unit)!r} {scalar.unit}".strip()

    if worse == "wider":
        middle = (value.min + value.max) / 2
        shares = sorted(dice.uniform(0, 0.7) for _ in range(12))
        return [{"min": text(middle * (1 - share)), "max": text(middle * (1 + share))} for share in (0, *shares)]
    factors = sorted(10 ** dice.uniform(-0.5, 1) for _ in range(14))
    factors = factors if worse == "higher" else [1 / factor for factor in factors]
    if isinstance(value, Span):
        is_static = value.min == value.max
        ends = [(value.max * f if is_static else value.min, value.max * f) for f in factors if value.max > 0]
        return [{"min": text(low), "max": text(high)} for low, high in ends if low is not None and low <= high]
    return [str(round(value * f)) if scalar.kind == "integer" else text(value * f) for f in factors]


@PACKS
def test_a_worse_load_strength_or_scatter_never_gives_a_better_verdict(name):
    dice, better = random.Random(name), []
    for title, tree, packs in seeds(name):
        # Where the pack chooses the preload, a weaker bolt or part is tightened less, and so is another joint.
        is_tightened = any(field_at(tree, f"tightening.{key}") for key in ("torque", "max_preload", "min_preload"))
        is_chosen = "tightening" in tree and not is_tightened
        for path, harm in HARM.items():
            if "worse" not in harm or (is_chosen and not path.startswith(("loads.", "tightening."))):
                continue
            for place in places(tree, path):
                value, failed = FIELDS[path].scalar.read(field_at(tree, place)), None
                for text in ladder(value, FIELDS[path].scalar, harm["worse"], dice) if value else ():
                    after = judged(changed(tree, place, text), packs)
                    if failed and is_compliant(after):
                        better.append(f"{title}: {place}: {failed}, and {text} passes")
                        break
                    rules = [each.rule for each in after.findings if each.status == "fail"] if after else []
                    if rules := [rule for rule in rules if not rule.startswith(SETS_THE_LOAD.get(path, ()))]:
                        failed = f"{text} fails {rules[0]}"
    assert not better, "\n".join(better)


@PACKS
def test_an_unknown_name_switches_no_check_off(name):
    for title, tree, packs in seeds(name):
        ran = {each.rule for each in judged(tree, packs).findings if each.status == "pass"}
        for place in (place for path in packs[0].families for place in places(tree, path) if field_at(tree, place)):
            if after := judged(changed(tree, place, "Unheard-of 77"), packs):
                assert not ran - {f.rule for f in after.findings if f.status != "not-applicable"}, f"{title}: {place}"


@PACKS
def test_the_pack_is_bound_and_accounts_for_its_defaults_and_parameters(name):
    pack = boltproof.load_pack(name)
    assert "library/earned" in pack.resolved.files.libraries
    items = pack.resolved.items.values()
    defaults = [
        (item.id, each) for item in items if isinstance(item, ValueDef) for each in item.branches if each.assumption
    ]
    assert [name for name, branch in defaults if not branch.basis] == []
    assert [
        name for name, branch in defaults if branch.basis == "usual-practice" and not branch.provenance.citation
    ] == []
    numbers = [item for item in items if isinstance(item, ParameterDef) and item.scalar.kind == "number"]
    assert [item.id for item in numbers if item.least is None or item.most is None] == []


@PACKS
def test_a_new_version_lists_its_corrections(name):
    pack = boltproof.load_pack(name)
    corrections = corrections_of(pack.resolved.files)
    assert pack.version in {each.version for each in (*corrections, *versions_of(name))} or not versions_of(name)
    own = {
        rule for each in pack.resolved.files.spec.corrections for rule in each.rules if not rule.startswith("covers-")
    }
    assert own <= {rule.name for rule in pack.resolved.rules.values()}


def test_a_pack_that_a_message_names_does_check_the_thing():
    packs = {name: boltproof.load_pack(name) for name in built_in_packs()}
    coverage = packs["as-built"].program.plan.coverage
    for subject, duty in (*coverage.demands.items(), *coverage.modes.items()):
        for name in duty.checked_by:
            plan = packs[name].program.plan
            rules = [rule for rule in plan.rules if rule.definition.severity == "mandatory"]
            answered = {
                *map(without_range_end, plan.inputs_read(rules)),
                *(a for r in rules for a in r.definition.answers),
            }
            assert subject in answered, f"{name} does not check {subject}"
