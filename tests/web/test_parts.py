"""Parts on the page, in a browser: a company's own beside the built-in ones."""

import re

import pytest
import yaml
from playwright.sync_api import expect

import boltproof
from output.drum import DOCUMENT, OF_A_JOINT, write_drum_pack
from support import rule, write_pack
from web.steps import box, download, expect_verdict, field, open_file, overflow, served


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("parts")
    rules = [rule("lasts", "case.extra.lasts <= 1 [year]")]
    lasting = write_pack(folder, "lasting", case_inputs={"lasts": {"unit": "month"}}, rules=rules)
    with served("--pack", write_drum_pack(folder), "--pack", lasting, "--ledger", folder / "plant.ledger") as found:
        yield found


def of_a_joint(page):
    """What the screen says of one, with everything unfolded but the other packs on offer."""
    page.locator("details:not(#packs)").evaluate_all("all => all.forEach(fold => fold.open = true)")
    return re.findall(f".*(?:{OF_A_JOINT[4:]}).*", page.locator("body").inner_text(), re.IGNORECASE)


def test_joints_lead_the_start_and_parts_follow_by_subject(page):
    titles = page.locator("#start .card h2").all_inner_texts()
    parts = page.locator("#parts .card h2").all_inner_texts()
    subjects = {name for each in ("press-fit", "pin") for name in boltproof.load_pack(each).subjects}
    assert titles[-len(parts) :] == parts and "Machine joint" in titles[: -len(parts)]
    assert parts[0] == "Rope drum" and subjects <= set(parts) and len(set(parts)) == len(parts)


def test_a_blank_form_leads_to_a_saved_part_and_its_place_in_the_ledger(page):
    page.get_by_role("button", name="Rope drums of the works").click()
    expect(field(page, "drum.rating")).to_have_class(re.compile("needed"))
    typed = {"id": "D 7", "loads.1.speed": "300", "loads.1.power": "15", "rope.diameter": "16"}
    for path, text in (typed | {"drum.diameter": "400", "drum.rating": "900"}).items():
        box(page, path).fill(text)
    box(page, "drum.grooves").select_option("helical")
    field(page, "weights").locator("summary").click()
    page.get_by_role("button", name="Add an item").click()
    box(page, "weights.1.mass").fill("40")
    expect_verdict(page, "Compliant")
    expect(page.locator("#result .torque")).to_contain_text("Rope pull: 2.78 kN")  # 2 · 477.5 / 0.4 + 40 · g
    expect(page.get_by_role("button", name="Bolt-up sheet")).to_be_hidden()
    assert of_a_joint(page) == []
    name, saved = download(page, "Save document")
    assert name == "D-7.part.yaml" and list(tree := yaml.safe_load(saved))[:3] == ["format", "id", "packs"]
    assert tree["format"] == "boltproof-part/1" and tree["loads"] == [{"speed": "300 rpm", "power": "15 kW"}]
    page.get_by_role("button", name="Record and sign").click()
    expect(page.locator("#verification")).to_contain_text("Rope drum D 7", timeout=90_000)
    assert of_a_joint(page) == []
    page.get_by_role("button", name="Ledger", exact=True).click()
    expect(page.locator("#ledger-body")).to_contain_text("1 of 1 part")
    assert of_a_joint(page) == []


def test_an_opened_part_fails_is_mended_and_keeps_its_comments(page):
    page.set_viewport_size({"width": 360, "height": 700})
    open_file(page, "drum.part.yaml", DOCUMENT)
    expect(page.locator("#state")).to_have_text("Compliant")
    assert overflow(page) == 0
    page.set_viewport_size({"width": 1400, "height": 900})
    box(page, "rope.diameter").fill("25")
    expect_verdict(page, "Non-compliant")
    assert download(page, "Save document") == ("drum.part.yaml", DOCUMENT.replace("16 mm", "25 mm").encode())
    page.get_by_role("button", name="Find what would pass").click()
    expect(page.locator("#dialog-body")).to_contain_text("Changes to the part")
    assert of_a_joint(page) == []
    page.get_by_role("button", name="Apply").first.click()
    expect_verdict(page, "Compliant")


@pytest.mark.parametrize(
    ("packs", "said"),
    [
        ("[plain-bolt]", "Choose another pack, or begin anew"),
        ("[drum.pack.yaml, plain-bolt]", "Choose another pack, or begin anew"),
        ("[lost.pack.yaml]", "was not named"),
        ("[]", "at least one rule pack"),
    ],
)
def test_a_part_with_the_wrong_packs_opens_and_says_why_it_has_no_verdict(page, packs, said):
    open_file(page, "drum.part.yaml", text := DOCUMENT.replace("[drum.pack.yaml]", packs))
    expect(page.locator("#no-verdict")).to_contain_text(said)
    expect(field(page, "drum")).to_be_visible()
    assert download(page, "Save document")[1] == text.encode()


def test_a_joints_case_takes_a_companys_field(page):
    page.locator('[data-blank="lasting.pack.yaml"]').first.click()
    box(page, "id").fill("J")
    box(page, "loads.1.extra.lasts").fill("13")
    expect_verdict(page, "Non-compliant")
    page.locator("#packs summary").click()
    expect(page.locator('[name="pack"][value="drum.pack.yaml"]')).to_be_hidden()


def verdicts(page):
    return page.locator("#register-notes .badge")


def test_a_register_of_parts_asks_for_what_its_rows_lack_and_opens_a_row(page):
    head = "id,packs,drum.diameter,drum.grooves,rope.diameter,loads.1.power,loads.1.speed\n"
    rows = (f"D-{rope},drum.pack.yaml,400 mm,helical,{rope} mm,15 kW,300 rpm\n" for rope in (16, 25))
    open_file(page, "drums.csv", head + "".join(rows))
    expect(verdicts(page)).to_have_text(["1 non-compliant", "1 incomplete"])
    page.locator("#shared").get_by_label("Drum: Rated torque", exact=True).fill("900")
    expect(verdicts(page)).to_have_text(["1 non-compliant", "1 compliant"])
    assert not re.findall(f"{OF_A_JOINT}|Torque", page.locator("#register-body").inner_text())
    page.get_by_role("button", name="D-16").click()
    expect_verdict(page, "Compliant")
    assert download(page, "Save document")[0] == "D-16.part.yaml"


def test_a_plants_own_headers_are_matched_to_the_ticked_parts_fields(page):
    head = "Tag,Barrel [mm],Rated torque [N*m],Grooves,Wire [mm],Power [kW],Speed [rpm]\n"
    open_file(page, "drums.csv", head + "D-1,400,900,helical,16,15,300\n")
    page.locator("#register-settings").evaluate("fold => fold.open = true")
    page.locator('[name="register-pack"][value="drum.pack.yaml"]').check()
    for header, path in (("Barrel [mm]", "drum.diameter"), ("Wire [mm]", "rope.diameter")):
        page.get_by_label(f"What {header} gives").select_option(path)
    page.get_by_role("button", name="Check with these columns").click()
    expect(verdicts(page)).to_have_text(["1 compliant"])
