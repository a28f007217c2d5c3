"""Writes validation.md from the built-in packs' examples. `make generate` runs it, and a test keeps it current."""

import json
from collections.abc import Iterator
from pathlib import Path

import yaml

from boltproof import Pack, check, list_packs, load_pack, run_examples, torque_table
from boltproof.assist.authoring.testing import Comparison, PackTest
from boltproof.core.evaluation.summary import all_specs
from boltproof.core.packs.definitions import ValueDef
from boltproof.inputs.units.display import in_system

PAGE = Path(__file__).with_name("validation.md")
PEERS = sorted(PAGE.with_name("peers").glob("*.json"))
INTRODUCTION = """\
# Validation

This page is generated from the packs' examples by `make generate`; `boltproof packs test` runs the same examples.
The VDI, ASME and EN packs were written from secondary sources, not from the standards' own text. No engineer has
reviewed the packs. Constructed examples, whose expected values come from a separate calculation, are counted here but
not listed.
"""
TORQUE_TABLES = """\
## Flange torques against public tables

Each flange is of A105 at its full cold rating, with B7 studs and the usual limits of `asme-pcc1`, at the table's own
nut factor. Torques are in lbf·ft. The usual gasket stresses were taken from these tables, so agreement shows that the
dimensions and the arithmetic are right, and not that the stresses are.
"""
OTHER_PROGRAMS = """\
## Against other programs

A script ran each program on seeded random cases, and recorded its results in `docs/peers/`. A difference is ours less
theirs, in per cent of theirs.
"""


def page() -> str:
    packs = list_packs()
    tests = [run_examples(pack) for pack in packs]
    lines = [
        INTRODUCTION,
        *_table(("pack", "published examples", "printed values", "other examples"), map(_counts, tests)),
    ]
    lines += ["## Published examples", ""]
    for test in tests:
        lines += _published(test)
    lines.append(TORQUE_TABLES)
    for published in yaml.safe_load(PAGE.with_name("published-torques.yaml").read_text("utf-8")):
        lines += _torques(published)
    lines.append(OTHER_PROGRAMS)
    for path in PEERS:
        lines += _peer(json.loads(path.read_text("utf-8")))
    misprints = {
        (m.where, m.printed, m.right): None for p in packs for spec in all_specs(p.resolved) for m in spec.misprints
    }
    lines += ["## Misprints that we corrected", "", *_table(("where", "printed", "right"), misprints)]
    lines += ["## What no published example tests", ""]
    lines += [
        "A formula is listed unless a printed value was calculated through it. A number is that of a value's case.",
        "",
    ]
    for pack, test in zip(packs, tests, strict=True):
        lines += _untested(pack, test)
    return "\n".join(lines)


def _counts(test: PackTest) -> tuple[str, ...]:
    published = [example for example in test.examples if example.published]
    values = sum(len(example.comparisons) for example in published)
    return f"`{test.pack}`", str(len(published)), str(values), str(len(test.examples) - len(published))


def _published(test: PackTest) -> Iterator[str]:
    for example in test.examples:
        if example.published and example.comparisons:
            yield from (
                f"### `{test.pack}`: {example.name}",
                "",
                f"Source: {example.source.rstrip('.')}. {example.note}".strip(),
                "",
            )
            yield from _table(("value", "printed", "ours", "difference"), map(_row, example.comparisons))


def _row(comparison: Comparison) -> tuple[str, ...]:
    expected, found, unit = comparison.expected, comparison.found, comparison.unit.replace("*", "·")
    difference = f"{round((found / expected - 1) * 100, 2) + 0.0:+.2f} %" if expected else f"{found:+.2g}"
    name = comparison.value.id.partition("/")[2]
    return f"`{name}`", f"{expected:.10g} {unit}".strip(), f"{float(f'{found:.6g}'):.10g} {unit}".strip(), difference


def _torques(published: dict) -> Iterator[str]:
    printed = {
        f"NPS {size} Class {rating}": ends
        for rating, sizes in published["torques"].items()
        for size, ends in sizes.items()
    }
    factor, gasket = published["nut_factor"], published["gasket"]
    chart = torque_table("asme-pcc1", sizes=list(printed), frictions=[str(factor)], gasket=gasket)
    rows = []
    for (flange, (least, greatest)), row in zip(printed.items(), chart.rows, strict=True):
        setting, low, high = (round(in_system(torque, "N*m", "US")[0]) for torque in row.cells[0][:3])
        miss = setting / min(max(setting, least), greatest) - 1
        remark = f"{miss * 100:+.0f} %" if abs(miss) > 0.005 else "within"
        rows.append((flange, f"{least} to {greatest}", str(setting), remark, f"{low} to {high}"))
    within = sum(row[3] == "within" for row in rows)
    yield from (f"### {published['name']}", "")
    yield from (
        f"Nut factor {factor}. {published['note']} Our torque is within its range for {within} of {len(rows)}.",
        "",
    )
    yield from _table(("flange", "printed", "our torque", "against the printed range", "our window"), rows)


def differences(record: dict) -> dict[str, list[float]]:
    """By value, ours against a peer's, in per cent.

    Each of the record's `cases` has a `joint`, and under `values` the peer's figures in the result's units: a list
    with one for each of the value's rows in our result.
    """
    packs = [load_pack(name) for name in record["packs"]]
    found: dict[str, list[float]] = {}
    for case in record["cases"]:
        result = check({"format": "boltproof-joint/1", "id": "peer"} | case["joint"], packs=packs)
        for name, theirs in case["values"].items():
            ours = [value.value for value in result.values if value.id == name]
            found.setdefault(name, []).extend((a / b - 1) * 100 for a, b in zip(ours, theirs, strict=True))
    return found


def _peer(record: dict) -> Iterator[str]:
    rows = []
    for name, percents in differences(record).items():
        low, high = (f"{round(end, 3) + 0.0:+.3f} %" for end in (min(percents), max(percents)))
        rows.append((f"`{name}`", str(len(percents)), f"{low} to {high}", record["values"][name]["why"]))
    yield from (f"### {record['peer']}", "")
    yield from (f"{record['about']} `{record['script']}` recorded {len(record['cases'])} cases.", "")
    yield from _table(("value", "figures", "difference", "cause"), rows)


def _untested(pack: Pack, test: PackTest) -> Iterator[str]:
    used = {each for example in test.examples if example.published for each in example.formulas}
    resolved = pack.resolved
    in_force = resolved.rests_on([*resolved.shown, *(read for rule in resolved.rules.values() for read in rule.reads)])
    untested, unconfirmed = [], []
    for item in resolved.items.values():
        branches = item.branches if isinstance(item, ValueDef) else ()
        left = [n for n, branch in enumerate(branches, 1) if (item.id, branch.formula.text) not in used]
        doubts = [n for n, branch in enumerate(branches, 1) if branch.provenance.standing == "unconfirmed"]
        if item.id in in_force and left:
            untested.append(_named(item.name, left, len(branches)))
        if item.id in in_force and (doubts or (not branches and item.provenance.standing == "unconfirmed")):
            unconfirmed.append(_named(item.name, doubts, len(branches)))
    unconfirmed += [
        f"rule `{rule.name}`" for rule in resolved.rules.values() if rule.provenance.standing == "unconfirmed"
    ]
    yield from (
        f"### `{pack.id}`",
        "",
        ", ".join(untested) + "." if used else "No published example tests any of it.",
        "",
    )
    if unconfirmed:
        yield from (f"Unconfirmed by any source: {', '.join(unconfirmed)}.", "")


def _named(name: str, cases: list[int], total: int) -> str:
    return f"`{name}`" + (f" ({', '.join(map(str, cases))})" if len(cases) < total else "")


def _table(headings, rows) -> Iterator[str]:
    for cells in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
    yield ""


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
