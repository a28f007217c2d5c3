"""A pattern is read into named bolts, and what contradicts it is refused."""

import pytest

from boltproof import InputError
from boltproof.inputs.joint.document import joint_from_data

SQUARE = {"rectangle": {"columns": 2, "rows": 2, "pitch_x": "150 mm", "pitch_y": "120 mm"}}
RING = {"circle": {"count": 4, "diameter": "200 mm", "start_angle": "90 deg"}}
HERE = {"x": "0 mm", "y": "0 mm"}


def read(**fields):
    return joint_from_data({"format": "boltproof-joint/1", "id": "j", **fields}).joint


def places(joint):
    return [(bolt.name, bolt.x, bolt.y) for bolt in joint.pattern.bolts]


def test_a_rectangle_is_numbered_row_by_row_and_gives_the_count():
    joint = read(pattern=SQUARE)
    assert places(joint) == [("1", -75, -60), ("2", 75, -60), ("3", -75, 60), ("4", 75, 60)]
    assert joint.bolt.count == 4


def test_a_perimeter_has_no_inner_bolts():
    frame = {"columns": 4, "rows": 3, "pitch_x": "10 mm", "pitch_y": "10 mm", "perimeter_only": "yes"}
    assert read(pattern={"rectangle": frame}).bolt.count == 10


def test_a_circle_gives_the_bolt_circle():
    joint = read(pattern=RING)
    assert places(joint) == [("1", 0, 100), ("2", -100, 0), ("3", 0, -100), ("4", 100, 0)]
    assert joint.clamp.bolt_circle == 200


@pytest.mark.parametrize(
    ("parts", "size"),
    [
        ({"transverse_x": "3 kN", "transverse_y": "4 kN"}, (5000, 5000)),
        ({"transverse_y": "-4 kN"}, (-4000, -4000)),
        ({"transverse_x": {"min": "-3 kN", "max": "3 kN"}, "transverse_y": "4 kN"}, (-1000, 5000)),
    ],
)
def test_the_parts_of_a_transverse_load_give_its_size(parts, size):
    assert read(loads=[parts]).loads[0].transverse_per_bolt == size


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"pattern": SQUARE | RING}, "in one way"),
        ({"pattern": {"prying_factor": 1}}, "in one way"),
        ({"pattern": SQUARE, "bolt": {"count": 6}}, "the pattern has 4 bolts"),
        ({"pattern": RING, "clamp": {"bolt_circle": "240 mm"}}, "another diameter"),
        ({"pattern": {"rectangle": {"columns": 2, "rows": 1}}}, "need a pitch"),
        ({"pattern": {"bolts": [HERE, HERE]}}, "same place"),
        ({"pattern": {"bolts": [HERE | {"name": "A"}, {"name": "a", "x": "9 mm", "y": "0 mm"}]}}, "two bolts"),
        ({"pattern": SQUARE | {"tilting_edge": HERE}}, "give the edge in one way"),
        ({"pattern": SQUARE | {"tilting_edge": {"from": HERE, "to": HERE}}}, "another point"),
        ({"pattern": SQUARE | {"prying_factor": 0.9}}, "at least 1"),
        ({"loads": [{"force": {"z": "1 kN"}}]}, 'Add "pattern"'),
        ({"pattern": SQUARE, "loads": [{"force": {"z": "1 kN"}, "torque": "1 N*m"}]}, "twice"),
        ({"pattern": SQUARE, "loads": [{"moment": {"z": "1 N*m"}, "at": HERE}]}, "no force"),
        ({"loads": [{"transverse_x": "2 kN", "transverse_per_bolt": "1 kN"}]}, "less than transverse_x"),
        ({"loads": [{"transverse_x": "2 kN", "transverse_total": "8 kN"}]}, "Keep one"),
    ],
)
def test_a_contradiction_is_refused(fields, words):
    with pytest.raises(InputError, match=words):
        read(**fields)
