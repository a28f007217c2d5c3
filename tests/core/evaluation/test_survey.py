"""Judging a table's rows as arrays must give what judging each bolt by itself gives."""

import copy
import datetime
import math
from dataclasses import replace
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import boltproof
from boltproof.assist.authoring.examples import read_examples
from boltproof.core.evaluation.forces import survey as surveying
from boltproof.core.evaluation.judge import judge
from boltproof.core.packs.built_in import built_in_packs
from boltproof.core.result import STATUSES_FROM_THE_BEST
from boltproof.inputs.forces.cases import on_bolt
from boltproof.inputs.joint.document import joint_from_data
from boltproof.inputs.joint.loads import FORCES
from support import FLANGE, LINE_TABLE, ROOT, SHAPES, joint, rule, tree_of, write_pack

DAY = datetime.date(2026, 6, 1)
STATED = {"file": "f.csv", "axis": "z", "tension": "positive", "force_unit": "N", "includes_preload": "no"}
JOINT_PACKS = [
    pack.id for pack in map(boltproof.load_pack, built_in_packs()) if not (pack.subjects or pack.declarations.sharing)
]


def with_table(tree, random, bolts=5, cases=3):
    """The document with random forces in place of its own, among them zeros, compression and overloads."""
    tree = {key: value for key, value in copy.deepcopy(tree).items() if key != "pattern"}
    loads = [{k: v for k, v in case.items() if k not in FORCES} for case in tree.get("loads") or []]
    loads = [case | {"name": case.get("name") or f"own {n}"} for n, case in enumerate(loads)]
    names = [case["name"] for case in loads] + [f"other {n}" for n in range(max(cases - len(loads), 0))]
    lines = ["bolt\tcase\tfx\tfy\tfz"]
    for bolt in range(bolts):
        sizes = [random.choice([0, 1, 1, 1]) * 10 ** random.uniform(1, 5.3) for _ in "xyz"]
        for name in names:
            forces = (size * random.choice([0, 1, random.uniform(-1, 1), random.random()]) for size in sizes)
            lines.append("\t".join([str(bolt), name, *(f"{force:.6e}" for force in forces)]))
    return joint_from_data(tree | {"loads": loads, "bolt_forces": STATED}, files={"f.csv": "\n".join(lines).encode()})


def compare(document, packs):
    """Gives the statuses that came up, with whether each was a gap's."""
    table, seen, judgements = document.forces, set(), []
    for bolt in range(len(table.bolts)):
        try:
            judgements.append(
                judge(replace(document, joint=on_bolt(document.joint, table, bolt), forces=None), packs, DAY)
            )
        except boltproof.InputError:
            judgements.append(None)
    if (sample := next(filter(None, judgements), None)) is None:
        return seen
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(surveying, "ROWS_IN_A_BLOCK", 3 * len(table.cases))
        found = surveying.survey(table, sample)
    assert found.refused[:, 0].tolist() == [each is None for each in judgements]
    for bolt, judgement in enumerate(judgements):
        if judgement is None:
            seen.add("refused")
            continue
        gaps = set()
        for run, pack in zip(judgement.runs, found.packs, strict=True):
            for finding in run.findings:
                _, status, used, _ = pack.marks[finding.rule]
                assert STATUSES_FROM_THE_BEST[status[bolt, finding.row % status.shape[1]]] == finding.status, (
                    finding.rule
                )
                expected = math.nan if finding.utilisation is None else finding.utilisation
                assert used[bolt, finding.row % used.shape[1]] == pytest.approx(expected, abs=1e-9, nan_ok=True)
                seen.add((finding.is_gap, finding.status))
            for step, status, *_ in (each for each in pack.marks.values() if each.step.slot.index < 0):
                rows = range(len(table.cases) if step.slot.per_case else 1)
                gaps |= {(step.definition.answers, n) for n in rows if status[bolt, n % status.shape[1]] >= 0}
        assert gaps == {(each.step.definition.answers, each.row) for each in judgement.findings if each.is_gap}
    return seen


@pytest.mark.parametrize(
    "name", [*JOINT_PACKS, ROOT / "examples/company/acme.pack.yaml"], ids=lambda n: getattr(n, "name", n)
)
def test_a_packs_examples_under_random_forces(name):
    pack, random, seen = boltproof.load_pack(name), Random(1), set()
    examples = read_examples(pack)
    for example in random.sample(examples, min(len(examples), 8)):
        seen |= compare(with_table(example.joint.tree, random, cases=random.choice([1, 3, 3, 10])), [pack])
    assert len(seen) > 1


def test_packs_answer_for_each_other_and_waivers_and_unknown_names_count():
    random, seen, tree = Random(2), set(), tree_of(ROOT / "examples/gearbox-cover.joint.yaml")
    signed = {"reason": "r", "reference": "r", "approved_by": "a", "date": "2026-01-01", "expires": "2027-01-01"}
    changes = [
        {"waivers": [signed | {"rule": "machine-joint/slip", "case": "other 0"}]},
        {"checked_elsewhere": [{"what": "slip", "by": "b", "date": "2026-01-01", "reference": "r"}]},
        {"bolt": tree["bolt"] | {"grade": "unheard of"}},
    ]
    for change in changes:
        for names in (["machine-joint", "preload-design"], ["preload-design"], ["plain-bolt", "machine-joint"]):
            if "waivers" not in change or "machine-joint" in names:
                seen |= compare(with_table(tree | change, random, 8), [*map(boltproof.load_pack, names)])
    assert {(False, "waived"), (True, "pass"), (True, "not-evaluated"), (False, "not-evaluated")} <= seen


HEAVY = "case.axial_per_bolt.max > 500 [N]"


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"refusals": [{"field": "loads.axial_per_bolt", "require": f"not ({HEAVY})", "text": "No."}]}, "refused"),
        ({"failure_modes": [{"id": "sway", "title": "Sway", "when": HEAVY}]}, (True, "not-evaluated")),
        ({"demands": [{"field": "bolt.length"}]}, (True, "not-evaluated")),
        ({"demands": [{"field": "loads.transverse_x"}]}, (True, "not-evaluated")),
        ({"demands": [{"field": "loads.transverse_y"}]}, (True, "not-evaluated")),
        (
            {
                "demands": [{"field": "loads.transverse_per_bolt"}],
                "cannot_matter": [{"what": ["loads.transverse_per_bolt"], "when": HEAVY, "because": "So."}],
            },
            (True, "not-applicable"),
        ),
        ({"scope": [{"require": f"not any({HEAVY} for case in loads)", "text": "Light."}]}, (False, "not-evaluated")),
    ],
)
def test_guards_that_turn_on_the_loads(tmp_path, sections, expected):
    rules = [
        rule("own", f"(case.transverse_x.max * bolt.length if {HEAVY} else 0 [N*mm]) < 1 [MN*m]"),
        rule("first", f"first(case.transverse_y.max for case in loads if {HEAVY}) < 1 [MN]", when=HEAVY),
    ]
    pack = boltproof.load_pack(write_pack(tmp_path, rules=rules, **sections))
    assert expected in compare(with_table(joint(bolt={"length": "40 mm"}), Random(3), 30), [pack])


@pytest.mark.parametrize("match", ["interpolate", "band", "exact"])
def test_tables_that_are_looked_up_by_a_load(tmp_path, match):
    cells = ["x < 0", "0 <= x <= 2", "5 < x <= 90"] if match == "band" else [0, 2, 90]
    keys = [{"name": "way", "match": "name"}, {"name": "a", "match": match}, {"name": "q", "match": "interpolate"}]
    rows = [
        [w, a, q, n + q + len(w) if n + q != 102 else None]
        for w in ("up", "down")
        for n, a in enumerate(cells)
        for q in (0, 1, 100)
    ]
    table = {"id": "t", "keys": keys, "columns": {"c": "number"}, "rows": rows}
    cell = f"t['up' if {HEAVY} else 'down', case.axial_per_bolt.max / 1 [kN], case.transverse_x.max / 1 [kN]].c"
    rules = [rule("found", f"{cell} <= 50"), rule("listed", f"listed({cell})")]
    pack = boltproof.load_pack(write_pack(tmp_path, tables=[table], rules=rules))
    assert {(False, "pass"), (False, "not-evaluated")} <= compare(with_table(joint(), Random(5), 40), [pack])


ATOMS = st.sampled_from(
    [
        *("0", "1", "-2.5", "1e30", "true", "unknown('x')", "bolt.bore / 1 [mm]", "part.thickness / 1 [mm]"),
        *("case.axial_per_bolt.max / 1 [kN]", "case.transverse_x.min / 1 [N]", f"({HEAVY})") * 3,
        *("(case.transverse_y.max == 0)", f"('a' if {HEAVY} else 'b')", "'a'"),
    ]
)
OVER_CASES = [f"{name}({{}} for case in loads if {{}})" for name in ("sum", "max", "all", "any", "first", "last")]
FORMULAS = st.recursive(
    ATOMS, lambda inner: st.builds(str.format, st.sampled_from(SHAPES + OVER_CASES), inner, inner, inner), max_leaves=7
)


@settings(max_examples=250)
@given(formula=FORMULAS)
def test_any_expression(tmp_path_factory, formula):
    values = [{"id": "v", "formula": formula}]
    for sections in (
        {"rules": [rule("r", formula)]},
        {"rules": [rule("r", f"{formula} <= 7")]},
        {"values": values, "rules": [rule("r", "v + 9 <= 20 and v >= -1")]},
    ):
        demands = [{"field": "loads.axial_per_bolt"}, {"field": "clamp.parts.thickness"}]
        try:
            path = write_pack(tmp_path_factory.getbasetemp(), tables=[LINE_TABLE], demands=demands, **sections)
            pack = boltproof.load_pack(path)
        except boltproof.InputError:
            continue
        assert compare(with_table(tree_of(FLANGE), Random(4)), [pack])
