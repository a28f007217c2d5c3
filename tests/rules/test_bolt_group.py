"""The sharing of a pattern's loads, against equilibrium and against every end of its ranges."""

import itertools
import math
from random import Random

import pytest

import boltproof
from support import joint

AXES = "xyz"


def shared(places, *cases, **pattern):
    """For each case, each bolt's values by name."""
    bolts = [{"x": f"{x!r} mm", "y": f"{y!r} mm"} for x, y in places]
    result = boltproof.check(joint(pattern={"bolts": bolts} | pattern, loads=list(cases)), packs=["bolt-group"])
    found = [[{} for _ in places] for _ in cases]
    for value in result.values:
        if value.item and value.case:
            found[int(value.case.split()[1]) - 1][value.item - 1][value.id.partition("/")[2]] = value.value
    return found


def case_of(force, moment, at):
    def parts(numbers, unit):
        texts = [
            {"min": f"{n[0]!r} {unit}", "max": f"{n[1]!r} {unit}"} if isinstance(n, list) else f"{n!r} {unit}"
            for n in numbers
        ]
        return dict(zip(AXES, texts, strict=True))

    return {"force": parts(force, "N"), "moment": parts(moment, "N*mm"), "at": parts(at, "mm")}


def cross(a, b):
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]


def some(dice, most, count=3):
    return [dice.uniform(-most, most) for _ in range(count)]


def moved(points, angle, shift):
    cos, sin = math.cos(angle), math.sin(angle)
    return [(x * cos - y * sin + shift[0], x * sin + y * cos + shift[1]) for x, y in points]


@pytest.mark.parametrize("seed", range(40))
def test_the_bolts_loads_balance_the_applied_ones(seed):
    dice, in_line = Random(seed), seed % 4 == 0
    angle, shift = dice.uniform(0, math.tau), some(dice, 2000, 2)
    points = [(dice.uniform(-300, 300), 0 if in_line else dice.uniform(-80, 80)) for _ in range(dice.randint(3, 8))]
    force, moment, at = some(dice, 5e4), some(dice, 5e6), some(dice, 500)
    if in_line:  # it cannot carry a moment about itself
        moment[0] = at[2] * force[1] - at[1] * force[2]
    places = moved(points, angle, shift)
    force, moment = ([*moved([each[:2]], angle, (0, 0))[0], each[2]] for each in (force, moment))
    at = [*moved([at[:2]], angle, shift)[0], at[2]]

    (bolts,) = shared(places, case_of(force, moment, at))

    loads = [(bolt["max_shear_x"], bolt["max_shear_y"], bolt["max_axial"]) for bolt in bolts]
    turning = [cross((*place, 0), load) for place, load in zip(places, loads, strict=True)]
    assert [sum(each) for each in zip(*loads, strict=True)] == pytest.approx(force, abs=1e-3)
    applied = [couple + lever for couple, lever in zip(moment, cross(at, force), strict=True)]
    assert [sum(each) for each in zip(*turning, strict=True)] == pytest.approx(applied, abs=1)


@pytest.mark.parametrize("seed", range(3))
def test_ranges_give_the_extremes_over_all_their_ends(seed):
    dice = Random(seed)
    places, at = [tuple(some(dice, 200, 2)) for _ in range(4)], some(dice, 400)
    ranges = [sorted(some(dice, most, 2)) for most in (2e4, 2e4, 2e4, 2e6, 2e6, 2e6)]
    ends = shared(places, *(case_of(each[:3], each[3:], at) for each in itertools.product(*ranges)))

    (bolts,) = shared(places, case_of(ranges[:3], ranges[3:], at))

    for n, bolt in enumerate(bolts):
        for name in ("axial", "shear_x", "shear_y"):
            loads = [each[n][f"max_{name}"] for each in ends]
            assert (bolt[f"min_{name}"], bolt[f"max_{name}"]) == pytest.approx((min(loads), max(loads)))
        shears = [(each[n]["max_shear_x"], each[n]["max_shear_y"]) for each in ends]
        assert bolt["max_transverse"] == pytest.approx(max(math.hypot(*each) for each in shears))
        swing = max(itertools.starmap(math.dist, itertools.combinations(shears, 2)))
        assert bolt["max_transverse"] - bolt["min_transverse"] == pytest.approx(swing)


ROWS = [(-50, 50), (50, 50), (-50, 150), (50, 150)]
EDGE = {"tilting_edge": {"y": "0 mm"}}


@pytest.mark.parametrize("angle", [0.4, 2.0, 4.1])
@pytest.mark.parametrize("ends", [((0, 0), (9, 0)), ((9, 0), (-70, 0))])
def test_a_slanted_edge_gives_what_a_straight_one_does(angle, ends):
    *places, start, end, at = moved([*ROWS, *ends, (0, 200)], angle, (300, -40))
    edge = {name: {"x": f"{x!r} mm", "y": f"{y!r} mm"} for name, (x, y) in (("from", start), ("to", end))}
    (bolts,) = shared(places, case_of((0, 0, [0, 15000]), (0, 0, 0), (*at, 0)), tilting_edge=edge)
    assert [bolt["max_axial"] for bolt in bolts] == pytest.approx([3000, 3000, 9000, 9000])
    assert [bolt["min_axial"] for bolt in bolts] == pytest.approx([0] * 4, abs=1e-6)


@pytest.mark.parametrize(
    ("force", "moment", "expected"),
    [
        (4000, 0, [1000] * 4),  # the edge would have to pull
        (0, -200_000, [1000, 1000, -1000, -1000]),  # the moment closes the joint about this edge
        (0, [-200_000, 400_000], [1000, 1000, 2000, 2000]),
    ],
)
def test_a_part_that_does_not_press_the_edge_turns_about_the_centroid(force, moment, expected):
    (bolts,) = shared(ROWS, case_of((0, 0, force), (moment, 0, 0), (0, 100, 0)), **EDGE)
    assert [bolt["max_axial"] for bolt in bolts] == pytest.approx(expected)


def test_a_line_of_bolts_carries_a_moment_about_itself_by_an_edge():
    (bolts,) = shared(ROWS[:2], {"moment": {"x": "100 N*m"}}, **EDGE)
    assert [bolt["max_axial"] for bolt in bolts] == pytest.approx([1000, 1000])


@pytest.mark.parametrize(
    ("places", "case", "pattern", "name"),
    [
        ([(0, 0), (50, 0), (120, 0)], {"moment": {"x": "1 N*m"}}, {}, "max_axial"),
        ([(0, 0), (50, 0)], {"moment": {"x": {"min": "-1 N*m", "max": "1 N*m"}}}, {}, "max_axial"),
        ([(0, 0), (50, 0)], {"bending_moment": "1 N*m"}, {}, "max_axial"),
        ([(0, 0)], {"force": {"z": "1 N"}, "at": {"x": "5 mm"}}, {}, "max_axial"),
        ([(0, 0)], {"force": {"y": "1 N"}, "at": {"x": "5 mm"}}, {}, "max_transverse"),
        (ROWS, {"moment": {"x": "100 N*m", "y": "1 N*m"}}, EDGE, "max_axial"),
        (ROWS, {"moment": {"x": "100 N*m"}}, {"tilting_edge": {"y": "100 mm"}}, "max_axial"),
    ],
)
def test_what_the_bolts_cannot_balance_is_unknown(places, case, pattern, name):
    assert {bolt[name] for bolt in shared(places, case, **pattern)[0]} == {None}


def test_loads_without_a_direction_are_taken_in_their_worst():
    case = {"axial_total": "4 kN", "bending_moment": "200 N*m", "transverse_total": "2 kN", "torque": "200 N*m"}
    for bolt in shared(ROWS, case)[0]:
        assert (bolt["min_axial"], bolt["max_axial"]) == pytest.approx((1000 + 1000 * math.sqrt(2),) * 2)
        assert bolt["max_transverse"] == pytest.approx(500 + 500 * math.sqrt(2))


@pytest.mark.parametrize(("other", "expected"), [({"y": "-2 kN"}, -500), ({"x": "2 kN"}, -500), ({"y": "2 kN"}, 500)])
def test_a_transverse_load_that_turns_between_cases_changes_its_sign(other, expected):
    first, second = shared(ROWS, {"force": {"y": "4 kN"}}, {"force": other})
    assert (first[0]["max_transverse"], second[0]["max_transverse"]) == pytest.approx((1000, expected))
