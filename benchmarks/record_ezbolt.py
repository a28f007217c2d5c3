"""Records what ezbolt gives for random patterns, for the tests and the validation page. See requirements.txt."""

import json
import random
from pathlib import Path

import ezbolt

RECORD = Path(__file__).parents[1] / "docs" / "peers" / "ezbolt.json"
CASES = 40
ABOUT = (
    "The elastic method, on free patterns of two to nine bolts under a force and a moment in their plane. "
    "Every bolt is compared. ezbolt has no axial loads."
)
VALUES = ("bolt-group/max_shear_x", "bolt-group/max_shear_y", "bolt-group/max_transverse")


def case(dice: random.Random) -> dict:
    """ezbolt takes its loads at the centroid and gives reactions, so their signs are turned."""
    places = sorted({(dice.randint(-300, 300), dice.randint(-300, 300)) for _ in range(dice.randint(2, 9))})
    group = ezbolt.BoltGroup()
    for x, y in places:
        group.add_bolt_single(x, y)
    group.Vx, group.Vy, group.torsion = (dice.randint(-most, most) for most in (50_000, 50_000, 9_000_000))
    group.bolt_capacity = 1
    group.solve_elastic()
    joint = {
        "pattern": {"bolts": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]},
        "loads": [{"force": {"x": f"{group.Vx} N", "y": f"{group.Vy} N"}, "moment": {"z": f"{group.torsion} N*mm"}}],
    }
    found = zip(*((-bolt.vx_total, -bolt.vy_total, bolt.v_resultant) for bolt in group.bolts), strict=True)
    values = {name: [round(load, 6) for load in loads] for name, loads in zip(VALUES, found, strict=True)}
    return {"joint": joint, "values": values}


if __name__ == "__main__":
    dice = random.Random(15)
    record = {
        "peer": f"ezbolt {ezbolt.__version__}",
        "script": "benchmarks/record_ezbolt.py",
        "about": ABOUT,
        "packs": ["bolt-group"],
        "values": {name: {"tolerance_percent": 0.0001, "why": "None."} for name in VALUES},
        "cases": [case(dice) for _ in range(CASES)],
    }
    RECORD.write_text(json.dumps(record).replace('{"joint"', '\n{"joint"') + "\n", encoding="utf-8")
