from playwright.sync_api import expect

from support import ROOT
from web.documents import JOINT, OVERTIGHTENED
from web.steps import box, choose_file, download, expect_verdict, field, open_joint


def test_a_fault_stands_beside_its_field_and_takes_the_verdict_away(page):
    open_joint(page, JOINT)
    box(page, "clamp.parts.2.thickness").fill("35 kN")
    expect(field(page, "clamp.parts.2.thickness").locator(".faults")).to_contain_text("is a force")
    expect_verdict(page, "No verdict")
    expect(page.locator("#result")).to_be_empty()
    page.get_by_role("button", name="Download report").click()
    expect(page.locator("#messages")).to_contain_text("The report was not written")
    page.get_by_role("button", name="Part 2: Thickness").click()
    page.keyboard.press("Control+a")
    page.keyboard.type("35 mm")
    expect_verdict(page, "Compliant")


def test_no_verdict_shows_while_checking_and_a_late_reply_is_ignored(page):
    open_joint(page, OVERTIGHTENED, "Non-compliant")
    held = []
    page.route("**/check", lambda route: held.append(route), times=1)
    with page.expect_request("**/check"):
        box(page, "tightening.torque").fill("44")
    expect_verdict(page, "Checking…")
    box(page, "tightening.torque").fill("71")
    expect_verdict(page, "Non-compliant")
    with page.expect_response("**/check") as late:
        held[0].continue_()
    assert late.value.json()["verdict"] == "compliant"
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert page.locator("#verdict").inner_text() == "Non-compliant"


def test_no_verdict_shows_when_the_server_does_not_answer(page):
    open_joint(page, JOINT)
    page.route("**/check", lambda route: route.abort(), times=1)
    box(page, "title").fill("Another")
    expect_verdict(page, "No verdict")
    page.get_by_role("button", name="Try again").click()
    expect_verdict(page, "Compliant")


def test_a_number_keeps_the_unit_beside_it_and_none_is_guessed(page):
    open_joint(page, JOINT.replace("length: 70 mm", "length: 70"), "No verdict")
    expect(field(page, "bolt.length")).to_contain_text("70 has no unit")
    page.get_by_label("Unit of Bolt length").select_option("mm")
    box(page, "loads.1.axial_per_bolt.max").fill("70")
    expect_verdict(page, "Non-compliant")
    assert download(page, "Save document")[1].decode() == JOINT.replace("6.2 kN", "70 kN")


def test_a_misspelt_field_is_shown_and_its_removal_can_be_undone(page):
    open_joint(page, JOINT.replace("  head: hex", "  head: hex\n  lenght: 1 mm"), "No verdict")
    expect(field(page, "bolt.lenght")).to_contain_text('Did you mean "length"?')
    page.get_by_role("button", name="Remove lenght").click()
    expect_verdict(page, "Compliant")
    page.get_by_role("button", name="Undo").click()
    expect(box(page, "bolt.lenght")).to_have_value("1 mm")


def test_the_form_follows_the_packs_and_keeps_what_they_do_not_use(page):
    open_joint(page, JOINT.replace("[machine-joint]", "[machine-joint, lost.pack.yaml]"), "No verdict")
    page.locator("#strange-packs").get_by_role("button", name="Remove").click()
    expect_verdict(page, "Compliant")
    expect(field(page, "gasket.compressibility")).to_have_count(0)
    page.locator("#packs [value=gasket-sealing]").check()
    page.locator("#packs [value=machine-joint]").uncheck()
    expect(field(page, "loads.1.residual_clamp")).to_contain_text("no chosen pack reads it")
    expect(box(page, "gasket.inner_diameter")).to_be_visible()
    assert download(page, "Save document")[1].decode() == JOINT.replace("machine-joint", "gasket-sealing")


def test_a_check_opens_its_working_and_the_bars_and_diagrams_follow_the_form(page):
    open_joint(page, JOINT)
    fatigue = page.locator('.check[data-rule="machine-joint/fatigue"]')
    before = fatigue.locator(".bar div").bounding_box()["width"]
    box(page, "loads.1.axial_per_bolt.max").fill("12.4")
    expect(page.locator("figure", has_text="Preload triangle")).to_contain_text("12.4 kN")
    assert abs(fatigue.locator(".bar div").bounding_box()["width"] / before - 2) < 0.1
    fatigue.get_by_role("button").click()
    dialog = page.get_by_role("dialog")
    expect(dialog.locator(".citation")).to_contain_text("Cıvatalar")
    dialog.locator(".derivation a").first.click()
    expect(dialog.locator(".value.found")).to_be_in_viewport()


def test_a_file_that_the_document_names_is_attached_in_the_form(page):
    open_joint(page, JOINT + "assembly:\n  file: records/torques.csv\n", "No verdict")
    choose_file(page, "Attach the file", "torques.csv", "bolt,torque\n1,45 N*m\n")
    expect_verdict(page, "Compliant")
    expect(box(page, "assembly.file")).to_have_value("records/torques.csv")


def test_a_table_of_forces_is_attached_in_the_form(page):
    examples = ROOT / "examples"
    open_joint(page, (examples / "frame.joint.yaml").read_text("utf-8"), "No verdict")
    choose_file(page, "Attach the file", "frame.forces.csv", (examples / "frame.forces.csv").read_text("utf-8"))
    expect_verdict(page, "Compliant")


def test_a_dropped_file_opens_and_its_text_stays_text(page):
    text = JOINT.replace("BF-101", "<img src=x onerror=alert(1)>") + 'extra: {"<b>__proto__": "</textarea><img>"}\n'
    drop = "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.yaml')); return data }"
    page.dispatch_event("main", "drop", {"dataTransfer": page.evaluate_handle(drop, text)})
    expect_verdict(page, "Compliant")
    expect(page.locator("#joint-name")).to_have_text("<img src=x onerror=alert(1)>")
    expect(page.locator("main img")).to_have_count(0)
