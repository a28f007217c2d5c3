"""A part goes the same way as a joint: signed, verified, recorded, rechecked and exported."""

import re
import subprocess
import sys

import pytest

import boltproof
from audit.forging import Sheet, resealed
from audit.samples import DAY, faults, sign, stock_result
from audit.test_dossier import exported
from boltproof.audit.ledger.record import record_signature
from boltproof.audit.ledger.terminal import recheck_lines
from boltproof.report import render_pdf
from output.drum import OF_A_JOINT, PACK, drum, write_drum_pack


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return boltproof.check(drum(), packs=[write_drum_pack(tmp_path_factory.mktemp("drum"))], as_of=DAY)


@pytest.fixture(scope="module")
def pdf(result):
    return render_pdf(result)


def said(*arguments):
    done = subprocess.run([sys.executable, "-m", "boltproof", *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout + done.stderr


def test_a_signed_part_verifies_and_reaches_a_dossier_with_no_word_of_a_joint(tmp_path, result, pdf, staff):
    ledger, report = tmp_path / "plant.ledger", tmp_path / "drum.pdf"
    report.write_bytes(signed := sign(pdf, "approved", staff.approved))
    boltproof.record_check(ledger, result, pdf)
    found = boltproof.verify_report(signed)
    assert found.holds and found.pages_confirmed
    record_signature(ledger, signed, found.signatures[0])
    texts = {
        "Rope drum D-1, revision B: the report says compliant": said("verify", report),
        "part  revision": said("ledger", "list", "--ledger", ledger),
        "Rechecked 1 part and 1 signed report": " ".join(recheck_lines(boltproof.recheck_ledger(ledger))),
        "Dossier of parts Crane 4 1 part: 1 compliant": exported(ledger, "Crane 4", tmp_path / "dossier"),
    }
    for words, text in texts.items():
        assert words in text and not re.findall(OF_A_JOINT, text.replace(str(tmp_path), ""))


@pytest.mark.parametrize(("true", "forged"), [("400", "900"), ("22.39", "23.39"), ("Rope drum", "Rope door")])
def test_a_forged_page_of_a_part_is_caught(pdf, true, forged):
    found = boltproof.verify_report(resealed(pdf, lambda writer: Sheet(writer).retype(true, forged)))
    assert "where the result gives" in faults(found, "pages")


def test_a_new_pack_is_tried_only_on_its_own_subject(tmp_path, result):
    ledger, stricter = tmp_path / "plant.ledger", tmp_path / "strict.pack.yaml"
    boltproof.record_check(ledger, result)
    boltproof.record_check(ledger, stock_result(tmp_path))
    assert "Rechecked 2 items" in " ".join(recheck_lines(boltproof.recheck_ledger(ledger)))
    stricter.write_text(PACK.replace("id: drum", "id: strict").replace("20 * rope", "30 * rope"), "utf-8")
    found = boltproof.recheck_ledger(ledger, packs=[stricter])
    assert [(each.entry.joint, each.change.new) for each in found.results] == [("D-1", "non-compliant")]
    found = boltproof.recheck_ledger(ledger, packs=["plain-bolt"])
    assert [each.entry.joint for each in found.results] == ["EB-7"]
