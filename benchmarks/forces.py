"""Times a table of forces to a verdict, a ranking and a workbook, as whole processes on two cores.

Usage: python benchmarks/forces.py [--quick]

The peer is the loop that one would write for this one joint: it is handed the preload and the load factor, makes four
of `machine-joint`'s checks in each row, ranks the bolts and writes them as CSV. It validates nothing and seeks no gaps.
Memory is the process's peak resident size, so this needs Linux.
"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

EXAMPLES = Path(__file__).parents[1] / "examples"
JOINTS = {
    "vdi2230": ("frame", 9000),
    "machine-joint": ("frame", 9000),
    "en1993-1-8": ("fin-plate", 60000),
    "nasa-std-5020b": ("avionics-bracket", 2500),
    str(EXAMPLES / "company" / "acme.pack.yaml"): ("frame", 9000),
}
"""For each pack, the example whose bolt takes the forces, and the greatest tension in newtons."""
STATED = {
    "file": "forces.csv", "axis": "z", "tension": "positive", "force_unit": "N", "moment_unit": "N*mm",
    "includes_preload": "no", "prying_factor": "1",
}  # fmt: skip
PEER = """
import csv, json, math, sys
least, factor, yield_load, area = map(float, sys.argv[2:])
bolts, most_slip, rows = {}, 0.0, csv.reader(open(sys.argv[1], newline=""))
next(rows)
for bolt, case, fx, fy, fz, *moments in rows:
    axial, across = float(fz), math.hypot(float(fx), float(fy))
    pull = max(axial, 0.0)
    slip = 1.3 * across / (0.15 * (least - (1 - factor) * pull))
    used = max(slip, factor * pull / (0.1 * yield_load), (1 - factor) * pull / least)
    worst, low, high = bolts.get(bolt, (0.0, axial, axial))
    bolts[bolt], most_slip = (max(worst, used), min(low, axial), max(high, axial)), max(most_slip, slip)
each = bolts.items()
ranking = sorted((max(worst, factor * (high - low) / 2 / area / 40), bolt) for bolt, (worst, low, high) in each)
csv.writer(open(sys.argv[1] + ".ranking", "w", newline="")).writerows(reversed(ranking))
print(json.dumps(most_slip))
"""


def write_model(folder, example, most, bolts, cases):
    """Every row differs, and is written as a solver writes it."""
    chance, tree = random.Random(1), yaml.load((EXAMPLES / f"{example}.joint.yaml").read_text("utf-8"), yaml.BaseLoader)
    ranges = [(-0.2, 0.2), (-0.2, 0.2), (-0.2, 1), (-1, 1), (-1, 1), (-0.1, 0.1)]
    with (folder / "forces.csv").open("w") as stream:
        stream.write("ELEMENT-ID,SUBCASE,FORCE-X,FORCE-Y,FORCE-Z,MOMENT-X,MOMENT-Y,MOMENT-Z\n")
        for case in range(1, cases + 1):
            for bolt in range(1001, 1001 + bolts):
                stream.write(f"{bolt},{case},{','.join(f'{most * chance.uniform(*ends):.6E}' for ends in ranges)}\n")
    tree = {key: value for key, value in tree.items() if key not in ("loads", "pattern")} | {"bolt_forces": STATED}
    if "connection" in tree:  # what the pattern gave
        tree["connection"] |= {"rows": "4", "lines": "1", "pitch": "70 mm"}
    (folder / "model.joint.yaml").write_text(yaml.safe_dump(tree), "utf-8")


def measure(command, folder):
    """What it printed, and its seconds, seconds of CPU and megabytes."""
    start = time.perf_counter()
    with (folder / "printed").open("w") as stream, (folder / "said").open("w") as said:
        process = subprocess.Popen([sys.executable, *command], stdout=stream, stderr=said, cwd=folder)
        _, _, used = os.wait4(process.pid, 0)
    figures = time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1000
    printed = (folder / "printed").read_text("utf-8") or sys.exit((folder / "said").read_text("utf-8"))
    return json.loads(printed), *figures


def row(work, target, seconds, cpu, megabytes):
    print(f"| {work} | {target} | {seconds:.1f} s ({cpu:.1f} s of CPU), {megabytes:.0f} MB |", flush=True)


def check(folder, pack, bolts, cases):
    write_model(folder, *JOINTS[pack], bolts, cases)
    command = [
        "-m",
        "boltproof",
        "check",
        "model.joint.yaml",
        "--pack",
        pack,
        "--format",
        "json",
        "--summary",
        "b.xlsx",
    ]
    result, *figures = measure(command, folder)
    if (result["group"]["bolt_count"], result["group"]["case_count"]) != (bolts, cases):
        sys.exit("Not every row was judged, so the time means nothing.")
    return result, figures


def peer(folder, result):
    values = {value["id"].partition("/")[2]: value["value"] for value in result["values"]}
    least = values["min_preload"] - values["embedding_loss"]
    handed = least, values["load_factor"], values["yield_load"], values["root_area"]
    slip, *figures = measure(["-c", PEER, "forces.csv", *map(str, handed)], folder)
    (ours,) = (check["utilisation"] for check in result["checks"] if check["rule"] == "machine-joint/slip")
    if not math.isclose(slip, ours, rel_tol=1e-9):
        sys.exit(f"The peer finds {slip} for the worst slip, and boltproof {ours}.")
    return figures


def main():
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    print("| work | target | measured |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder, seconds = Path(name), {}
        for pack in JOINTS:
            check(folder, pack, 2, 2)  # a built-in pack is compiled on its first use
            result, figures = check(folder, pack, 1000, 200)
            seconds[pack] = figures[0]
            row(
                f"1,000 bolts in 200 cases, `{result['packs'][0]['id']}`: {result['verdict']}", "15 s, 500 MB", *figures
            )
            if pack == "machine-joint":
                row("the same rows in a plain-Python loop", "none", *peer(folder, result))
        for bolts, cases in () if "--quick" in sys.argv else ((3000, 200), (1000, 600)):
            _, figures = check(folder, "vdi2230", bolts, cases)
            work = f"{bolts:,} bolts in {cases} cases, `vdi2230`: {figures[0] / seconds['vdi2230']:.1f} × the time"
            row(work, "3.3 × the time", *figures)


if __name__ == "__main__":
    main()
