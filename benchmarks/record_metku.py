"""Records what metku gives for table 3.4 of EN 1993-1-8, on seeded random joints, in docs/peers/metku.json.

metku has many dependencies, so run this with the Python of a separate environment that has `metku==0.1.35`.
"""

import json
import random
from importlib.metadata import version
from pathlib import Path

from metku.eurocodes.en1993.en1993_1_8.en1993_1_8 import Bolt, bolt_sizes, mat_bolt

CASES = 200
RECORD = Path(__file__).parents[1] / "docs/peers/metku.json"
ABOUT = (
    "Table 3.4 of EN 1993-1-8, on single laps of two rows and two lines: M12 to M36 in normal holes, all seven "
    "classes, thread or shank in the shear plane, hexagon or countersunk heads, and two unlike plates. "
    "metku has no slip, punching or reductions, so these are not compared."
)
ROUNDED_AREA = "metku rounds the stress area to three digits, and we calculate it from the thread."
VALUES = {
    "en1993-1-8/tension_resistance": {"tolerance_percent": 0.25, "why": ROUNDED_AREA},
    "en1993-1-8/shear_resistance": {"tolerance_percent": 0.25, "why": f"{ROUNDED_AREA} In the shank there is none."},
    "en1993-1-8/bearing_resistance": {
        "tolerance_percent": 0.0001,
        "why": "None. metku's figure is its least for the four places of a bolt and both plates.",
    },
}


def case(dice: random.Random) -> dict:
    size, grade = dice.choice(bolt_sizes), dice.choice(list(mat_bolt))
    bolt = Bolt(size, grade, length=100)
    in_thread, is_countersunk = dice.random() < 0.6, dice.random() < 0.2

    def spaced(least: float, most: float) -> int:
        return int(dice.uniform(least, most) * bolt.d0) + 1

    pitch, gauge = spaced(2.2, 4.5), spaced(2.4, 4.5)
    plates = [
        (dice.choice((360, 430, 490, 540)), dice.randint(size, 40), spaced(1.2, 3.5), spaced(1.2, 2.5)) for _ in "ab"
    ]
    depth = size / 2 if is_countersunk else 0
    bearing = min(
        bolt.bearing_resistance(strength, thickness - lost, (end, edge), (pitch, gauge), across, along)
        for (strength, thickness, end, edge), lost in zip(plates, (depth / 2, 0), strict=True)
        for across in ("edge", "inner")
        for along in ("edge", "inner")
    )
    parts = [
        {
            "tensile_strength": f"{fu} MPa",
            "thickness": f"{t} mm",
            "end_distance": f"{e1} mm",
            "edge_distance": f"{e2} mm",
        }
        for fu, t, e1, e2 in plates
    ]
    joint = {
        "bolt": {
            "thread": f"M{size}",
            "grade": str(grade),
            "head": "countersunk" if is_countersunk else "hex",
            "shear_plane": "thread" if in_thread else "shank",
        },
        "connection": {"rows": 2, "lines": 2, "pitch": f"{pitch} mm", "gauge": f"{gauge} mm"},
        "clamp": {"parts": parts} | ({"countersink_depth": f"{depth} mm"} if depth else {}),
    }
    found = (bolt.tension_resistance(0.63 if is_countersunk else 0.9), bolt.shear_resistance(in_thread), bearing)
    return {"joint": joint, "values": {name: [round(force, 3)] for name, force in zip(VALUES, found, strict=True)}}


if __name__ == "__main__":
    dice = random.Random(1993)
    record = {
        "peer": f"metku {version('metku')}",
        "script": "benchmarks/record_metku.py",
        "about": ABOUT,
        "packs": ["en1993-1-8"],
        "values": VALUES,
        "cases": [case(dice) for _ in range(CASES)],
    }
    RECORD.write_text(json.dumps(record).replace('{"joint"', '\n{"joint"') + "\n", encoding="utf-8")
