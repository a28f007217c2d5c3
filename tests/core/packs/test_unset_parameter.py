"""A parameter without a default waits for a child pack, and a rule can show its margin of safety."""

import pytest

import boltproof
from boltproof.inputs.units.display import format_margin
from boltproof.output.text.terminal import print_result
from support import joint, rule, write_pack

LIMIT = {"id": "longest", "min": "1 mm", "max": "1 m", "tighter": "lower", "note": "Ask the programme."}
BOLT = {"length": "80 mm"}


@pytest.fixture
def base(tmp_path):
    rules = [rule("length", "bolt.length <= longest") | {"margin_of_safety": "yes"}]
    return write_pack(tmp_path, "base", parameters=[LIMIT], rules=rules)


def child(base, value):
    return write_pack(base.parent, "child", extends=[base.name], set={"longest": {"value": value, "reason": "Ours."}})


def test_its_checks_are_open_and_say_what_to_do(base):
    (check,) = boltproof.check(joint(bolt=BOLT), packs=[base]).checks
    assert check.status == "not-evaluated"
    assert "No pack sets base/longest. Ask the programme." in check.cause


def test_setting_it_is_no_relaxation(base, capsys):
    result = boltproof.check(joint(bolt=BOLT), packs=[child(base, "10 cm")])
    assert result.verdict == "compliant"
    assert [each.claimed for each in result.packs[0].bases] == [True]
    print_result(result, "SI")
    assert "MS\u00a0+0.25" in capsys.readouterr().out


def test_it_keeps_its_bounds(base):
    with pytest.raises(boltproof.InputError, match="at most"):
        boltproof.load_pack(child(base, "2 m"))


def test_it_cannot_be_locked_before_it_is_set(base):
    locking = write_pack(base.parent, "child", extends=[base.name], lock={"longest": {"max": "90 mm"}})
    with pytest.raises(boltproof.InputError, match="no value to lock"):
        boltproof.load_pack(locking)


@pytest.mark.parametrize(("used", "shown"), [(1, "+0.00"), (1.0001, "−0.01"), (2, "−0.50"), (0, ">\u00a099")])
def test_a_margin_has_the_sign_of_its_status(used, shown):
    assert format_margin(used) == shown
