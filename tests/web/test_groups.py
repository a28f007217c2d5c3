"""A group of bolts on the page, in a browser."""

import yaml
from playwright.sync_api import expect

from web.steps import box, choose_file, download, expect_verdict, field, open_joint, overflow

BOLT = """format: boltproof-joint/1
id: G
packs: [plain-bolt]
bolt: {thread: M12, grade: "8.8"}
"""
FORCES = "bolt,case,fx,fy,fz\n<i>A</i>,lift,0,0,9000\nB,lift,0,0,4000\n"


def fill(page, typed):
    page.locator("#fields details").evaluate_all("all => all.forEach(fold => fold.open = true)")
    for path, text in typed.items():
        box(page, path).fill(text)


def test_a_pattern_and_its_force_are_typed_and_drawn(page):
    open_joint(page, BOLT, "Incomplete")
    sizes = {"columns": "2", "rows": "1", "pitch_x": "100"}
    fill(page, {f"pattern.rectangle.{name}": text for name, text in sizes.items()} | {"pattern.prying_factor": "1"})
    fill(page, {"loads.1.force.z": "10", "loads.1.at.x": "30"})
    expect_verdict(page, "Compliant")
    expect(page.locator("#result .outcome")).to_contain_text("The governing bolt is “2”")
    expect(page.locator("#group .plan")).to_contain_text("N 8000 N")  # the lever rule: 10 kN · 80 / 100
    expect(page.locator("#group tbody tr")).to_have_count(2)
    assert yaml.safe_load(download(page, "Save document")[1])["loads"] == [
        {"force": {"z": "10 kN"}, "at": {"x": "30 mm"}}
    ]
    page.locator("#group tbody a").first.click()
    expect(page.locator("#dialog-body")).to_contain_text("Centroid of the pattern")
    page.get_by_role("button", name="Close").click()
    page.set_viewport_size({"width": 360, "height": 700})
    page.get_by_role("button", name="Show the result").click()
    assert overflow(page) == 0


def test_a_table_of_forces_is_attached_and_ranked(page):
    open_joint(page, BOLT, "Incomplete")
    fill(page, {"bolt_forces.force_unit": "N", "bolt_forces.prying_factor": "1"})
    for name, choice in (("axis", "z"), ("tension", "positive"), ("includes_preload", "no")):
        box(page, f"bolt_forces.{name}").select_option(choice)
    expect(field(page, "bolt_forces.file")).to_contain_text("Attach the file")
    choose_file(page, "Attach the file", "forces.csv", FORCES)
    expect_verdict(page, "Compliant")
    expect(page.locator("#group tbody td:first-child")).to_have_text(["<i>A</i>", "B"])
    choose_file(page, "Attach the file", "more.csv", FORCES.replace("4000", "400000"))
    expect_verdict(page, "Non-compliant")
    expect(page.locator("#result .outcome")).to_contain_text("The governing bolt is “B”")
