"""A small pack for a part, with a section, a list and load cases, and a document for it."""

from support import rule, write_pack

SUBJECT = {
    "name": "Rope drum",
    "inputs": {
        "drum": {
            "title": "Drum",
            "fields": {
                "diameter": {"title": "Drum diameter", "unit": "mm", "min": "50 mm", "max": "5 m", "example": "400 mm"},
                "wall": {"title": "Wall thickness", "unit": "mm", "min": "1 mm"},
                "falls": {"title": "Rope falls", "type": "integer", "min": "1", "max": "12"},
                "yield_strength": {"unit": "MPa", "max": "700 MPa"},
                "allowable_pressure": {"unit": "MPa"},
                "friction": {"min": "0.01", "max": "1"},
                "finish": {"choices": ["plain", "grooved"]},
            },
        },
        "weights": {"title": "Weights", "list": "yes", "fields": {"mass": {"unit": "kg"}}},
    },
    "case_inputs": {"power": {"unit": "kW"}, "speed": {"type": "range", "unit": "rpm"}},
}
PULL = "sum(each.mass for each in weights) * 9.80665 [m/s^2] * (1 + drum.friction) / drum.falls"
VALUES = [
    {"id": "torque", "unit": "N*m", "formula": "case.power / case.speed.min * 1 [rad]"},
    {"id": "pull", "unit": "N", "formula": PULL},
]
RULES = [
    rule("wall", "pull / (drum.wall * 10 [mm]) <= drum.yield_strength / 2"),
    rule("pressure", "2 * pull / (drum.diameter * 10 [mm]) <= drum.allowable_pressure"),
    rule("twist", "2 * torque / (pi * drum.diameter^2 * drum.wall) <= drum.yield_strength / 4"),
]
DRUM = {
    "diameter": "400 mm",
    "wall": "12 mm",
    "falls": "2",
    "yield_strength": "235 MPa",
    "allowable_pressure": "8 MPa",
    "friction": "0.1",
}


def drum_pack(folder, **more):
    return write_pack(folder, "drum", **{"subject": SUBJECT, "values": VALUES, "rules": RULES} | more)


def drum(mass="2000 kg", **fields):
    loads = [{"name": "lift", "power": "15 kW", "speed": "300 rpm"}]
    return {"format": "boltproof-part/1", "id": "D", "drum": DRUM | fields, "weights": [{"mass": mass}], "loads": loads}
