"""The report of a part that is no bolted joint."""

import re

import pytest

import boltproof
from boltproof.assist.authoring.messages import catalogue_for
from boltproof.output.pages.compose import report_html
from boltproof.output.pages.view import View
from boltproof.report import render_bolt_up, render_certificate, render_html
from output.drum import OF_A_JOINT, drum, write_drum_pack
from output.samples import page_texts, read, words
from output.test_language import wordless
from support import ROOT, joint, rule, write_pack


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return boltproof.load_pack(write_drum_pack(tmp_path_factory.mktemp("drum")))


def text_of(pack, document, **settings):
    html = render_html(boltproof.check(document, packs=[pack]), **settings)
    return words(re.sub(r"<style.*?</style>", "", html, flags=re.DOTALL))


def test_page_one_gives_the_subject_its_sections_and_what_else_was_calculated(pack):
    pdf = render_certificate(boltproof.check(drum(), packs=[pack]))
    (text,) = page_texts(pdf)
    for said in (
        "Rope drum certificate",
        "Rope drum D-1, revision B",
        "Drum diameter 400 mm; rated torque 900 N·m; grooves: helical",
        "Rope diameter 16 mm; shortest life 1 year",
        "Hook weights 1: mass 2000 kg 2: mass 40 kg",
        "lift: power 15 kW; speed 300 rpm",
        "Rope pull: 22.39 kN to 23.19 kN",  # 2 · (477.5 or 636.6 N·m) / 0.4 m + 2040 kg · g
        "1 rule does not apply to this part",
    ):
        assert said in text
    assert read(pdf).metadata.title == "D-1: rope drum certificate"
    files = [f"{file.name} {file.description}" for file in read(pdf).attachment_list]
    assert not re.search(OF_A_JOINT, " ".join([text, *files]))


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"rope": {"diameter": "30 mm"}},
        {"drum": {}},
        {"loads": [{"wind": "2 kN"}]},
        {"loads": []},
        {"flange": {"bore": "9 mm", "thickness": "9 mm", "outer_diameter": "90 mm"}, "clamp": {"bolt_circle": "6 cm"}},
    ],
)
def test_no_page_speaks_of_a_joint(pack, changes):
    text = text_of(pack, drum(**changes))
    assert "Rope drum calculation report" in text and "Diagrams" not in text
    assert not re.findall(OF_A_JOINT, text)


def test_inputs_name_their_section_and_bring_their_help(pack):
    text = text_of(pack, drum())
    assert "400 mm Drum · Diameter · To the middle of the rope." in text and "16 mm Rope · Diameter" in text
    assert "Rope pull" in text.partition("Working of the values")[2]


def test_a_long_list_is_given_by_its_range_and_us_units_are_followed(pack):
    text = text_of(pack, drum(weights=[{"mass": f"{n} lbm"} for n in range(1, 41)]), units="US")
    assert "Hook weights 40 items: mass 1 lbm to 40 lbm" in text and "power 20.12 hp; speed 300 rpm" in text


def test_a_part_of_many_long_winded_sections_still_leaves_page_one_to_sign(tmp_path):
    long = "<i>Wide " * 40
    fields = {f"f{n}": {"title": f"{n} {long}", "unit": "mm"} for n in range(3)}
    sections = {f"s{n}": {"title": f"{n} {long}", "fields": fields} for n in range(30)}
    subject = {"name": long, "inputs": sections, "case_inputs": fields}
    values = [{"id": f"v{n}", "title": long, "unit": "mm", "formula": f"s{n}.f0 * 2"} for n in range(12)]
    rules = [rule("r", "case.f0 + case.f1 + case.f2 <= s0.f0")]
    stated = dict.fromkeys(fields, "1 mm")
    document = {"format": "boltproof-part/1", "id": "W" * 60, "loads": [stated] * 3} | dict.fromkeys(sections, stated)
    result = boltproof.check(document, packs=[write_pack(tmp_path, subject=subject, values=values, rules=rules)])
    pdf = render_certificate(result, paper="Letter")
    first = page_texts(pdf)[0]
    assert "<i>Wide" in first and "Non-compliant" in first and "Name, date and signature" in first
    assert boltproof.verify_report(pdf).pages_confirmed


def test_a_part_has_no_bolt_up_sheet(pack):
    with pytest.raises(boltproof.BoltproofError, match="Only a bolted joint"):
        render_bolt_up(boltproof.check(drum(), packs=[pack]))


def test_a_packs_own_catalogue_holds_all_that_its_part_prints(pack):
    language = wordless()
    report_html(View(boltproof.check(drum(), packs=[pack]), language=language))
    catalogue = catalogue_for(pack, "tr").decode()
    assert {("", "Rope drum"), ("", "To the middle of the rope."), ("name", "helical")} <= language.missed
    assert not [text for _context, text in language.missed if f'msgid "{text}"' not in catalogue]


def test_a_part_is_printed_in_its_packs_translation(tmp_path):
    entries = 'msgid "Rope drum"\nmsgstr "Tambur"\n\nmsgctxt "name"\nmsgid "helical"\nmsgstr "helisel"\n'
    (tmp_path / "own.po").write_text(entries, "utf-8")
    text = text_of(write_drum_pack(tmp_path, "translations: {tr: own.po}"), drum(title="helical"), language="tr")
    assert "Tambur" in text and "Rope drum " not in text and "grooves: helisel" in text and "D-1 helical" in text


def test_a_companys_fields_of_a_joints_case_stand_on_page_one(tmp_path):
    rules = [rule("lasts", "case.extra.lasts <= 1 [year]")]
    own = write_pack(tmp_path, case_inputs={"lasts": {"unit": "day"}}, rules=rules)
    assert "Loads a: lasts 40 days" in text_of(own, joint(loads=[{"name": "a", "extra": {"lasts": "40 day"}}]))


def test_a_pack_can_name_the_figures_beside_the_verdict(tmp_path):
    text = text_of(write_drum_pack(tmp_path, "roles: {figure_2: torque, figure_1: dead_weight}"), drum())
    assert "Calculated figures Dead weight: 20 006 N Torque: 477.5 N·m to 636.6 N·m No." in text


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.part.yaml")), ids=lambda path: path.stem)
def test_an_example_of_a_built_in_part_is_wholly_in_the_catalogue_and_is_no_joint(path):
    result, language = boltproof.check(path), wordless()
    report_html(View(result, language=language))
    assert not language.missed
    text = words(re.sub(r"<style.*?</style>", "", render_html(result), flags=re.DOTALL))
    assert text.startswith(f"{result.joint.id}: {result.subjects[0].lower()}") and "Calculated figures" in text
    assert not re.findall(r"(?i)joint (calculation|document)|torque to apply|this joint|bolt-up", text)
