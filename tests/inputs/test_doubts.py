"""A number is read as it was meant, or refused with both of its meanings."""

import pytest

import boltproof
from boltproof.inputs.joint.document import joint_from_data
from support import joint, refusal, rule, write_pack


def stated(path, text):
    tree = text
    for step in reversed(path.split(".")):
        tree = {step: [tree] if step in ("loads", "parts") else tree}
    found = joint_from_data(joint(**tree)).joint
    for step in path.split("."):
        found = getattr(found[0] if isinstance(found, list) else found, step)
    return found


@pytest.mark.parametrize(
    ("path", "text", "words"),
    [
        ("loads.temperature", "-29/450 °C", "load case of its own"),
        ("loads.temperature", "20/450 °C", "two values or a fraction"),
        ("loads.temperature", "450/20 degC", "two values or a fraction"),
        ("loads.temperature", "-29 / 450 °C", "holds two numbers"),
        ("loads.temperature", "20–450 °C", "holds two numbers"),
        ("loads.pressure", "10/16 bar", '"10 to 16 bar"'),
        ("loads.pressure", "0/40 bar", '"0 to 40 bar"'),
        ("loads.pressure", "1/2 bar", "two values or a fraction"),
        ("loads.axial_per_bolt", "0 to 5/8 kN", "two values or a fraction"),
        ("tightening.thread_friction", "10/14 %", "two values or a fraction"),
        ("tightening.thread_friction", "12 % ± 2 %", "points or a share"),
        ("bolt.count", "24/12", "two values or a fraction"),
        ("bolt.length", "11/2 in", "two values or a fraction"),
        ("bolt.length", "6/8 in", "two values or a fraction"),
        ("loads.axial_per_bolt.max", "19.600 N", "could be 19600 or 19.6"),
        ("loads.axial_per_bolt", "0 to 4.405 lbf", "could be 4405 or 4.4050"),
        ("loads.axial_per_bolt", "19.600..20000 N", "could be 19600"),
        ("loads.axial_per_bolt", "5000 ± 1.500 N", "could be 1500"),
        ("loads.axial_total", "12.500 kN", "could be 12500"),
        ("loads.pressure", "1.500 psi", "could be 1500"),
        ("loads.cycles", "500.000", "could be 500000 or 500."),
        ("loads.temperature", "1.100 °F", "could be 1100"),
        ("tightening.torque", "1.200 Nm", "could be 1200"),
        ("bolt.modulus", "210.000 MPa", "could be 210000"),
        ("clamp.sealed_diameter", "1.250 mm", "could be 1250"),
        ("loads.axial_per_bolt", "40\n120 N", "two numbers"),
        ("loads.axial_per_bolt", "-5-10 kN", "two numbers"),
        ("loads.axial_per_bolt", "0 -6 kN", "two numbers"),
        ("tightening.torque", "40-4 Nm", "minimum is above"),
        ("clamp.roughness", "Ra 3.2", "is not Rz"),
        ("clamp.embedding", "Rz 16", "not a number"),
        ("bolt.length", "Rz 16", "not a number"),
    ],
)
def test_what_could_be_another_number_is_refused(path, text, words):
    message = refusal(stated, path, text)
    assert words in message and "\n" not in message


@pytest.mark.parametrize(
    ("path", "text", "expected"),
    [
        ("bolt.length", "1.125 in", 28.575),
        ("bolt.length", "1 1/2 in", 38.1),
        ("bolt.length", '1-3/8"', 34.925),
        ("bolt.length", "12.500 mm", 12.5),
        ("bolt.length", "1 250.125 mm", 1250.125),
        ("gasket.thickness", "1/16 in", 1.5875),
        ("gasket.thickness", "1.500 mm", 1.5),
        ("gasket.thickness", "½ mm", 0.5),
        ("gasket.target_stress", "206.842 MPa", 206.842),
        ("clamp.load_introduction", "1/2", 0.5),
        ("clamp.load_introduction", "0.125", 0.125),
        ("tightening.factor", "1.600", 1.6),
        ("loads.residual_clamp", "6.200 kN", 6200),
        ("loads.residual_clamp", "2 1/2 kN", 2500),
        ("loads.residual_clamp", "19.6000 N", 19.6),
        ("loads.residual_clamp", "1.960e4 N", 19600),
        ("clamp.roughness", "12.500 um", 0.0125),
        ("clamp.roughness", "Rz 16", 0.016),
        ("clamp.roughness", "Rz=6,3 µm", 0.0063),
        ("clamp.outer_diameter", "Ø50 mm", 50),
        ("gasket.compressibility", "%12", 0.12),
        ("tightening.thread_friction", "%10-%14", (0.10, 0.14)),
        ("tightening.thread_friction", "%10-14", (0.10, 0.14)),
        ("tightening.thread_friction", "0,10–0,14", (0.10, 0.14)),
        ("tightening.thread_friction", "12e-2", (0.12, 0.12)),
        *(
            ("tightening.torque", text, (36_000, 44_000))
            for text in (
                "36–44 Nm",
                "36-44 N-m",
                "36 Nm - 44 Nm",
                "36Nm-44Nm",
                "36~44 Nm",
                "36 bis 44 Nm",
                "40 Nm ± %10",
            )
        ),
        ("loads.axial_per_bolt", "1-1/2 kN", (1500, 1500)),
        ("loads.axial_per_bolt", "-5 – 10 kN", (-5000, 10_000)),
    ],
)
def test_what_has_one_sensible_meaning_is_read(path, text, expected):
    assert stated(path, text) == pytest.approx(expected)


def test_text_is_never_in_doubt():
    assert stated("title", "19.600 N at -29/450 °C") == "19.600 N at -29/450 °C"


def test_a_companys_own_field_is_held_to_the_same(tmp_path):
    pack = write_pack(tmp_path, inputs={"pull": {"unit": "N"}}, rules=[rule("pull", "extra.pull <= 100 [N]")])
    assert "could be 19600" in refusal(boltproof.check, joint(extra={"pull": "19.600 N"}), packs=[pack])
