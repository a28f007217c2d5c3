"""Screws, shafts and welds refuse what cannot exist, and leave open what their methods do not check."""

import pytest

import boltproof
from rules.test_hubs import part
from support import refusal, statuses

STEADY = {"torque": "200 N*m", "speed": "500 rpm"}
WELDED = {"name": "a", "torque": "90 N*m", "shock": "none"}
PLAIN = {"discs": None, "shaft.twisted_length": None}


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("screw-jack", {"screw.pitch": "39 mm"}, "leaves no core"),
        ("screw-jack", {"screw.starts": "50", "screw.friction": "0.5"}, "No torque can turn"),
        ("screw-jack", {"screw.reversed_strength": "400 MPa"}, "above the yield strength"),
        ("screw-jack", {"screw.pulsating_strength": "900 MPa"}, "twice its yield strength"),
        ("screw-jack", {"nut.height": "5 mm"}, "lower than one thread"),
        ("fan-shaft", {"shaft.bore": "40 mm"}, "leaves no wall"),
        ("fan-shaft", {"discs": [{"weight": "1 N", "position": "700 mm"}]}, "not between the bearings"),
        ("fan-shaft", {"shaft.shear_modulus": "26 GPa"}, "State shaft.modulus"),
        ("fan-shaft", {"loads": [{"power": "2 kW", "speed": "0 to 900 rpm"}]}, "standstill"),
        ("shaft-shoulder", {"section.yield_strength": "700 MPa"}, "above the tensile strength"),
        ("shaft-shoulder", {"section.reversed_strength": "400 MPa"}, "above the yield strength"),
        ("shaft-shoulder", {"section.reversed_strength": "330 MPa"}, "at or above the yield strength"),
        ("shaft-shoulder", {"section.tensile_strength": "360 MPa"}, "half of its tensile strength"),
        ("fan-shaft", {"shaft.core_diameter": "45 mm"}, "What is left"),
        ("shaft-shoulder", {"section.shoulder_diameter": "30 mm"}, "smaller than the section"),
        ("shaft-shoulder", {"shaft.bore": "45 mm"}, "leaves no wall"),
        ("gearbox-shaft", {"section.rotating": "no"}, "said to stand still"),
        ("welded-lever", {"weld.seam": "double-v"}, "belongs to a butt weld"),
        ("welded-lever", {"weld.layout": "end-fillet", "weld.length": "10 mm"}, "two unsound ends"),
    ],
)
def test_what_cannot_exist_is_refused(name, changes, words):
    assert words in refusal(boltproof.check, part(name, changes))


@pytest.mark.parametrize(
    ("name", "changes", "gap"),
    [
        ("screw-jack", {"nut.height": "14 mm", "nut.allowable_pressure": "100 MPa"}, "thread-stripping@lifting"),
        ("screw-jack", {"loads": [{"name": "a", "axial": "50 kN", "speed": "900 rpm"}]}, "nut-heating@a"),
        ("fan-shaft", PLAIN | {"loads": [STEADY | {"mid_load": "500 N"}]}, "shaft-fatigue"),
        ("fan-shaft", PLAIN | {"loads": [{"torque": "0 to 200 N*m"}]}, "shaft-fatigue"),
        ("fan-shaft", PLAIN | {"loads": [STEADY, STEADY | {"torque": "-200 N*m"}]}, "shaft-fatigue"),
        ("fan-shaft", PLAIN | {"loads": [STEADY | {"duty": "reversed"}]}, "shaft-fatigue"),
        ("fan-shaft", PLAIN | {"loads": [STEADY | {"shock": "heavy"}]}, "shaft-fatigue"),
        ("fan-shaft", PLAIN | {"loads": [STEADY | {"name": "a", "axial": "-90 kN"}]}, "shaft-buckling@a"),
        ("fan-shaft", {"shaft.kind": "cast-iron"}, "brittle-shaft"),
        ("fan-shaft", PLAIN | {"shaft.bore": "39 mm"}, "wall-buckling"),
        ("gearbox-shaft", {"section.notch_factor": "1"}, "hub-notch"),
        ("gearbox-shaft", {"section.diameter": "60 mm"}, "thinner-section"),
        ("shaft-shoulder", {"hub.length": "50 mm"}, "hub-notch"),
        ("shaft-shoulder", {"shaft.modulus": "70 GPa"}, "other-metal"),
        ("welded-lever", {"loads": [{"name": "a", "torque": "0 to 90 N*m", "shock": "none"}]}, "weld-fatigue@a"),
        ("welded-lever", {"loads": [WELDED | {"duty": "reversed"}]}, "weld-fatigue@a"),
        ("welded-lever", {"loads": [WELDED | {"axial": "200 kN"}]}, "weld-thrust@a"),
        ("welded-lever", {"loads": [WELDED | {"mid_load": "30 kN"}]}, "weld-bending@a"),
        ("screw-jack", {"nut.height": "400 mm", "nut.allowable_pressure": "3 MPa"}, "uneven-nut@lifting"),
    ],
)
def test_what_the_method_does_not_check_stays_open(name, changes, gap):
    result = boltproof.check(part(name, changes))
    assert (result.verdict, statuses(result)[f"covers-{gap}"]) == ("incomplete", "not-evaluated")


def test_a_steady_torque_needs_no_check_of_fatigue():
    assert boltproof.check(part("fan-shaft", PLAIN | {"loads": [STEADY]})).verdict == "compliant"


@pytest.mark.parametrize(
    "name",
    ["pulley-key", "flywheel-key", "splined-gear", "pinned-lever", "shrunk-gear", "coupling-cone", "clamped-lever"],
)
def test_a_shaft_under_any_hub_is_asked_for_its_notch_factor(name):
    section = {"diameter": "20 mm", "surface": "ground", "tensile_strength": "600 MPa", "reversed_strength": "280 MPa"}
    document = part(name, {"section": section | {"yield_strength": "330 MPa"}})
    result = boltproof.check(document, packs=["shaft-fatigue", *document["packs"]])
    (fatigue,) = (check for check in result.checks if check.rule == "shaft-fatigue/fatigue")
    assert fatigue.missing == ("section.notch_factor",)
