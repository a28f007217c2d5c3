"""Reports whose documents today's reading objects to. Release 0.1.0 wrote those in doubtful/, so they stay as is."""

from pathlib import Path

import pytest

import boltproof
from audit.forging import as_another_build
from audit.samples import faults
from boltproof.inputs.joint.document import read_joint
from boltproof.report import render_certificate
from support import FLANGE


def notes(verification):
    return " ".join(each.text for each in verification.findings if each.state == "note")


@pytest.mark.parametrize(
    ("name", "objection"),
    [("doubtful-thousand", "19.600 could be 19600 or 19.6"), ("doubtful-column", 'those of "Measured (Nm)"')],
)
def test_a_released_report_verifies_with_the_objection(name, objection):
    found = boltproof.verify_report(Path(__file__).with_name("doubtful") / f"{name}.pdf")
    assert (faults(found), found.verdict) == ("", "compliant")
    assert objection in notes(found)
    with pytest.raises(boltproof.BoltproofError, match="Check the document again"):
        found.true_copy()


def test_a_new_report_cannot_use_the_old_reading_in_silence():
    content = FLANGE.read_bytes().replace(b"6.2 kN", b"19.600 N")
    result = boltproof.check(read_joint(content, "j.yaml", as_released=True))
    assert "could be 19600" in faults(boltproof.verify_report(render_certificate(result)))
    with as_another_build():
        disguised = render_certificate(result)
    assert "could be 19600" in faults(boltproof.verify_report(disguised))
