"""Shaft-hub connections refuse what cannot exist, and never pass without a load."""

import pytest

import boltproof
from support import ROOT, refusal, statuses, tree_of


def part(name, changes):
    document = tree_of(ROOT / "examples" / f"{name}.part.yaml")
    for path, value in changes.items():
        section, _, field = path.partition(".")
        if field:
            document.setdefault(section, {})[field] = value
        else:
            document[section] = value
    return document


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("pulley-key", {"key.width": "45 mm"}, "as wide as its shaft"),
        ("pulley-key", {"key.shaft_depth": "8 mm"}, "does not reach the hub"),
        ("pulley-key", {"key.shaft_depth": "9 mm", "key.height": None}, "does not reach the hub"),
        ("pulley-key", {"key.shaft_depth": "0.5 mm"}, "with no sides"),
        ("pulley-key", {"key.shaft_depth": "21 mm", "key.height": "30 mm"}, "middle of the shaft"),
        ("pulley-key", {"key.length": "12 mm"}, "longer than it is wide"),
        ("pulley-key", {"key.length": "10 mm", "key.ends": None, "key.width": None}, "longer than it is wide"),
        ("pulley-key", {"shaft.bore": "32 mm"}, "break into the bore"),
        ("pulley-key", {"hub.outer_diameter": "45 mm"}, "cut through the hub"),
        ("flywheel-key", {"key.width": "50 mm"}, "as wide as its shaft"),
        ("splined-gear", {"spline.outer_diameter": "32 mm"}, "no height"),
        ("splined-gear", {"shaft.bore": "36 mm"}, "leaves no wall"),
        ("pinned-lever", {"pin.diameter": "25 mm"}, "as thick as its shaft"),
        ("pinned-lever", {"pin.length": "25 mm"}, "does not reach the hub"),
        ("pinned-lever", {"hub.outer_diameter": "20 mm"}, "no larger than its bore"),
        ("shrunk-gear", {"hub.outer_diameter": "50 mm"}, "no larger than its bore"),
        ("shrunk-gear", {"shaft.bore": "60 mm"}, "leaves no wall"),
        ("shrunk-gear", {"fit.interference": "3.5 to 7 mm"}, "Check the unit"),
        ("shrunk-gear", {"hub.length": "40 mm"}, "longer than the hub"),
        ("shrunk-gear", {"hub.tensile_strength": "300 MPa"}, "above its tensile strength"),
        ("shrunk-gear", {"hub.ra": "Rz 10"}, "Rz is not Ra"),
        ("coupling-cone", {"fit.taper": "1", "shaft.bore": "25 mm"}, "small end"),
        ("coupling-cone", {"hub.outer_diameter": "47 mm"}, "large end"),
        ("clamped-lever", {"bolt.count": "3"}, "same number of bolts"),
    ],
)
def test_what_cannot_exist_is_refused(name, changes, words):
    assert words in refusal(boltproof.check, part(name, changes))


@pytest.mark.parametrize(
    "name",
    ["pulley-key", "flywheel-key", "splined-gear", "pinned-lever", "shrunk-gear", "coupling-cone", "clamped-lever"],
)
@pytest.mark.parametrize(
    ("loads", "verdict"),
    [
        ([], "incomplete"),
        ([{"shock": "light"}], "incomplete"),
        ([{"shock": "light", "power": "5 kW"}], "incomplete"),
        ([{"shock": "light", "torque": "0 N*m"}], "compliant"),
        ([{"shock": "light", "torque": "-100 to 0 kN*m"}], "non-compliant"),
    ],
)
def test_the_verdict_follows_the_load(name, loads, verdict):
    assert boltproof.check(part(name, {"loads": loads})).verdict == verdict


LONG = {"hub.length": None, "shaft.yield_strength": "900 MPa", "loads": [{"name": "a", "torque": "900 N*m"}]}


@pytest.mark.parametrize(
    ("name", "changes", "gap"),
    [
        ("pulley-key", LONG | {"key.length": "900 mm"}, "uneven-bearing@a"),
        ("splined-gear", LONG | {"spline.length": "900 mm", "hub.allowable_pressure": "9 MPa"}, "uneven-bearing@a"),
        ("pinned-lever", LONG | {"pin.kind": "axial", "pin.length": "2 m"}, "uneven-bearing@a"),
        ("shrunk-gear", {"hub.kind": "hardened-steel"}, "tempering"),
    ],
)
def test_what_the_method_does_not_check_stays_open(name, changes, gap):
    result = boltproof.check(part(name, changes))
    assert (result.verdict, statuses(result)[f"covers-{gap}"]) == ("incomplete", "not-evaluated")
