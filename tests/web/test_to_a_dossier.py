"""From a plant's own spreadsheet to a signed dossier, with no command but `serve`."""

import hashlib
import io
import os
import re
import zipfile

import pytest
from playwright.sync_api import expect

from boltproof.audit.verification.contents import open_pdf
from boltproof.output.pages.fonts import FACES, font_file
from support import ROOT
from web.steps import choose_file, download, open_file, overflow, served

STAFF = {"prepared": "Design engineer", "checked": "Quality engineer", "approved": "Şef <b> mühendis"}
PASSPHRASE = "a phrase to keep out of every file"
LINE = '2"-CW-2010-A1A'
SLOW = 180_000


@pytest.fixture
def address(tmp_path):
    """Whatever the server writes, prints or spools lands in `tmp_path`."""
    with (tmp_path / "log").open("w") as log:
        where = {"cwd": tmp_path, "stderr": log, "env": os.environ | {"TMPDIR": str(tmp_path)}}
        with served("--ledger", "plant.ledger", **where) as found:
            yield found


def look(page):
    """Each screen fits a phone, and names no option of the command line."""
    wide = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 700})
    assert overflow(page) == 0
    page.set_viewport_size(wide)
    assert not re.search(r'--[a-z]|"boltproof [a-z]', page.inner_text("body"))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def sign(page, key, passphrase):
    page.get_by_label("Your key").set_input_files(
        {"name": "own.p12", "mimeType": "application/x-pkcs12", "buffer": key}
    )
    page.get_by_label("Passphrase", exact=True).fill(passphrase)
    press(page, "Sign")


def match_the_register(page):
    open_file(page, "flanges.xlsx", (ROOT / "tests/assist/flange-register.xlsx").read_bytes())
    expect(page.get_by_label("What Line No gives")).to_have_value("equipment")
    expect(page.locator("#rows")).to_be_hidden()
    look(page)
    page.get_by_label("What Service gives").select_option("title")
    # The plant has its own tested nut factor, to use in place of the lubricant's.
    page.get_by_label("What Lubricant gives").select_option("ignore")
    press(page, "Check with these columns")
    page.get_by_role("group", name="Standard pipe flange").get_by_role("checkbox").check()
    expect(page.locator("#shared .needed")).to_contain_text("Nut factor")
    page.get_by_label("Tightening: Nut factor", exact=True).fill("0.18")
    expect(page.locator("#register-notes .badge")).to_have_text(["2 non-compliant", "1 compliant"])
    look(page)
    page.get_by_label("Search").fill("cw-2010")
    expect(page.locator("#rows tbody td:nth-child(2)")).to_have_text(["FJ-002"])


def test_from_a_spreadsheet_to_three_signatures_and_a_dossier_that_verifies(page, tmp_path):
    look(page)
    match_the_register(page)
    page.get_by_label("With a report for each row").uncheck()
    press(page, "Record the register")
    joints = page.locator("#joints [data-history]")
    expect(joints).to_have_count(3)
    page.get_by_label("Yet to sign").select_option("approved")
    expect(joints).to_have_text(["FJ-002"])

    press(page, "FJ-002")
    press(page, "Print the report to sign")
    page.get_by_text("Make a trial key").click(timeout=SLOW)
    keys, certificates = {}, []
    for role, name in STAFF.items():
        page.get_by_label("Name on the key").fill(name)
        page.get_by_label("Passphrase to set").fill(PASSPHRASE)
        keys[role] = download(page, "Download the key")[1]
        certificates.append(download(page, "Download the certificate")[1])
    look(page)
    sign(page, keys["prepared"], "wrong")
    expect(page.locator("#messages")).to_contain_text("the passphrase is wrong")
    for number, (role, name) in enumerate(STAFF.items()):
        expect(page.locator("#role")).to_have_value(role)
        sign(page, keys[role], PASSPHRASE)
        expect(page.locator(".signers li").nth(number)).to_contain_text(name, timeout=SLOW)
        expect(page.locator("#passphrase")).to_have_value("")
    expect(page.locator("#signing")).to_be_hidden()

    press(page, "Ledger")
    page.get_by_label("Yet to sign").select_option("prepared")
    expect(joints).to_have_text(["FJ-003", "FJ-001"])
    page.get_by_label("Yet to sign").select_option("nobody")
    expect(page.locator("#joints .signed-by")).to_contain_text(["Trial key"] * 3)
    look(page)
    press(page, "FJ-002")
    expect(page.locator(".history > li")).to_have_count(5)
    look(page)
    press(page, "Close")
    for button, said in (("Recheck under the newest packs", "No verdict changes"), ("Verify the ledger", "are whole")):
        press(page, button)
        expect(page.locator("dialog .outcome")).to_contain_text(said)
        look(page)
        press(page, "Close")

    with zipfile.ZipFile(io.BytesIO(download(page, f"Download the dossier of {LINE}")[1])) as dossier:
        assert dossier.namelist() == ["index.pdf", "0007-FJ-002.pdf"]
        index, report = map(dossier.read, dossier.namelist())
    text = " ".join(open_pdf(index).pages[0].extract_text().split())
    assert "1 joint: 1 compliant." in text and text.count("TRIAL KEY") == 3
    assert hashlib.sha256(report).hexdigest() in text
    open_file(page, "from-the-dossier.pdf", report)
    expect(page.locator("#report-name")).to_have_text("from-the-dossier.pdf", timeout=SLOW)
    choose_file(page, "Trust certificates", "staff.pem", b"".join(certificates))
    signed = "Verified, and signed as prepared, checked, approved with trusted keys."
    expect(page.locator("#verification .outcome")).to_contain_text(signed, timeout=SLOW)
    look(page)

    written = {path.name: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    fonts = set(map(font_file, FACES))  # the typesetter keeps a copy of each
    written = {name: content for name, content in written.items() if content not in fonts}
    assert written.keys() == {"plant.ledger", "log"} and written["log"] == b""
    assert page.evaluate("localStorage.length + sessionStorage.length + document.cookie.length") == 0
