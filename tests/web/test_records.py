"""The routes behind the register, report and ledger screens."""

import base64
import io
import json
import re

import pytest
from cryptography.hazmat.primitives.serialization import pkcs12

import boltproof
from boltproof.audit.signing.keys import read_key, trial_key
from boltproof.audit.signing.sign import sign_bytes
from boltproof.core.packs.built_in import built_in_packs
from boltproof.inputs.reading.tree import read_tree
from boltproof.web.app import create_app
from boltproof.web.kinds import kinds_of, parts_of
from boltproof.web.shelf import Shelf
from boltproof.web.wording import on_the_page
from support import ROOT, joint, rule, write_pack
from web.documents import JOINT, OVERTIGHTENED, draft

OWN = {"Origin": "http://localhost"}
PLANT = b"Tag No,Line No,Bolt size,Wrench\nA,<b>L-1,M10,45\nB,<b>L-1,M10,70\nC,L-2,M10,much\n"
COLUMNS = {"Tag No": "id", "Line No": "equipment", "Bolt size": "bolt.thread", "Wrench": "tightening.torque [N*m]"}


@pytest.fixture(scope="module")
def ledger(tmp_path_factory):
    return tmp_path_factory.mktemp("ledger") / "plant.ledger"


@pytest.fixture(scope="module")
def client(ledger):
    return create_app(Shelf(), ledger=ledger).test_client()


@pytest.fixture(autouse=True)
def _empty(ledger):
    ledger.unlink(missing_ok=True)


def post(client, route, **parts):
    data = {name: (io.BytesIO(part[1]), part[0]) if isinstance(part, tuple) else part for name, part in parts.items()}
    return client.post(route, data=data, headers=OWN)


def register(client, route, **more):
    columns = json.dumps({"format": "boltproof-columns/1", "columns": COLUMNS}).encode()
    files = {"file": ("plant.csv", PLANT), "columns": ("c.yaml", columns), "template": ("t.yaml", JOINT.encode())}
    return post(client, route, **files, **more)


def listed(client, **query):
    html = client.post("/ledger", json=query, headers=OWN).json["html"]
    assert "<b>L-1" not in html
    return re.findall(r'data-history="\d+">([^<]*)', html)


def test_every_built_in_pack_that_judges_a_design_belongs_to_a_kind(pack_file):
    shelf = Shelf([str(pack_file)])
    kinds = {kind.title: [each.offer.name for each in kind.methods] for kind in (*kinds_of(shelf), *parts_of(shelf))}
    assert built_in_packs().keys() - {name for names in kinds.values() for name in names} == {"as-built", "bolt-group"}
    assert [title for title, names in kinds.items() if names[0] == pack_file.name] == ["Machine joint"]


def test_a_blank_flange_asks_for_its_standard_first_and_an_unknown_name_is_told_at_its_field(client):
    def checked(**fields):
        tree = {"format": "boltproof-joint/1", "packs": ["asme-pcc1"]} | fields
        return client.post("/check", json={"tree": tree, "first": ["flange.standard"]}, headers=OWN).json

    assert (checked()["faults"], checked()["missing"]) == ([], ["id", "flange.standard"])
    reply = checked(id="F", flange={"standard": "NPS 6 Class 300"}, bolt={"grade": "B77"})
    assert "gasket.type" in reply["missing"] and 'No table knows "B77"' in reply["remarks"]["bolt.grade"]


def test_a_shared_value_lies_over_the_template_and_under_the_row(client):
    shared = {"bolt.grade": "12.9", "tightening.torque": "1 N*m", "clamp.parts.2.thickness": "30 mm"}
    tree = register(client, "/open", shared=json.dumps(shared), row="0").json["joint"]["tree"]
    assert (tree["bolt"]["grade"], tree["tightening"]["torque"]) == ("12.9", "45 N*m")
    assert [part["thickness"] for part in tree["clamp"]["parts"]] == ["25 mm", "30 mm"]
    for path, said in (("bolt.length", "is a force"), ("bolt.colour", "not a field"), ("loads.3.pressure", "item 2")):
        assert said in register(client, "/open", shared=json.dumps({path: "3 kN"})).json["problems"][0]


def test_a_saved_matching_opens_as_it_was(client):
    saved = register(client, "/download?kind=columns").data
    assert b"Bolt size: bolt.thread" in saved
    reply = post(client, "/open?view=columns", file=("plant.csv", PLANT), columns=("c.yaml", saved)).json
    found = [(each["field"], each["unit"]) for each in reply["matching"]["columns"]]
    assert found == [("id", ""), ("equipment", ""), ("bolt.thread", ""), ("tightening.torque", "N*m")]


def test_the_ledger_is_browsed_by_each_filter(client):
    assert listed(client) == []
    assert register(client, "/record").json == {"entry": 3}
    assert listed(client) == listed(client, since="2020-01-01") == ["A", "B", "C"]
    assert listed(client, until="2020-01-01") == listed(client, since="2999-01-01") == []
    assert listed(client, equipment="L-2") == listed(client, verdict="refused") == ["C"]
    assert listed(client, waiting="prepared") == listed(client, search="l-1") == ["A", "B"]
    assert listed(client, waiting="approved") == ["A"]
    assert "is not a number" in post(client, "/ledger?view=history&entry=3").json["html"]
    assert "has no report" in post(client, "/ledger?view=print&entry=3").json["problems"][0]


def test_a_sign_off_policy_says_who_has_yet_to_sign(client, ledger, tmp_path):
    pack = write_pack(tmp_path, "two", rules=[rule("any", "true")], sign_off={"roles": ["prepared", "approved"]})
    boltproof.record_check(ledger, boltproof.check(joint(id="J"), packs=[pack]))
    assert (listed(client, waiting="approved"), listed(client, waiting="checked")) == (["J"], [])


def test_recheck_shows_what_a_later_pack_finds(client, ledger):
    rod = read_tree((ROOT / "examples/tie-rod.joint.yaml").read_bytes(), "rod").tree
    rod["loads"][0]["temperature"] = "700 degC"  # which version 1 did not fail
    boltproof.record_check(ledger, boltproof.check(rod, packs=["plain-bolt@1"]))
    html = post(client, "/ledger?view=recheck").json["html"]
    assert "1 verdict would get worse" in html and "Under plain-bolt 2" in html and "Not signed." in html


def test_signatures_made_elsewhere_are_recorded_once_and_a_refused_one_never(client, ledger):
    key = trial_key("Design engineer", "")[0]
    pdf = client.post("/download?kind=certificate", json=draft(OVERTIGHTENED), headers=OWN).data
    report = ("r.pdf", sign_bytes(pdf, "r.pdf", "prepared", read_key(key, "")).pdf)
    screen = post(client, "/open", file=report).json
    assert screen["roles"] == ["checked"] and "does not hold 1 signature" in screen["verification"]
    refusal = post(client, "/sign", file=report, key=("k.p12", key), role="approved").json["problems"]
    assert "cannot be approved" in refusal[1] and not ledger.exists()
    signed = base64.b64decode(post(client, "/sign", file=report, key=("k.p12", key), role="checked").json["pdf"])
    for each in (report, ("r.pdf", signed)):
        assert "no signature to record" in post(client, "/record", file=each).json["said"]
    assert [entry.action for entry in boltproof.ledger_entries(ledger)] == ["prepared", "checked"]
    assert "ledger has it now" not in post(client, "/open", entry="2").json["verification"]
    boltproof.record_check(ledger, boltproof.check(draft(JOINT)["tree"]))
    assert "ledger has it now:</b> entry 3 is compliant" in post(client, "/open", entry="2").json["verification"]
    assert post(client, "/record", file=("r.pdf", signed + b"more")).status_code == 422


def test_a_report_is_printed_in_the_language_that_was_chosen(client):
    assert '<option value="tr">Report in Turkish' in client.get("/").text
    for kind in ("certificate", "bolt-up"):
        pdf = client.post(f"/download?kind={kind}", json=draft(JOINT) | {"language": "tr"}, headers=OWN).data
        manifest = json.loads(boltproof.verify_report(pdf).files["report.json"])
        assert (manifest["language"], manifest["layout"]) == ("tr", kind)


def test_a_large_request_with_a_key_is_never_spooled_to_a_file(client, monkeypatch):
    monkeypatch.setattr("tempfile.TemporaryFile", None)
    body = b'--x\r\nContent-Disposition: form-data; name="file"; filename="k.p12"\r\n\r\n%s\r\n--x--' % (b"0" * 900_000)
    reply = client.post("/open", data=body, content_type="multipart/form-data; boundary=x", headers=OWN)
    assert reply.status_code == 422


def test_a_trial_key_is_locked_with_its_passphrase(client):
    made = client.post("/sign?view=trial-key", json={"name": "Inspector", "passphrase": "şifre"}, headers=OWN).json
    assert pkcs12.load_key_and_certificates(base64.b64decode(made["key"]), "şifre".encode())[0]


def test_a_mend_for_the_command_line_is_left_out_and_the_cause_never():
    assert on_the_page("It is late. Try again with --jobs 1. Or wait.") == "It is late. Or wait."
    assert on_the_page('"a --b" is not a number. Write digits.') == '"a --b" is not a number. Write digits.'
