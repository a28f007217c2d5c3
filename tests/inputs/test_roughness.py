"""A field of roughness reads its own sign, and refuses another."""

import pytest

import boltproof
from support import joint, refusal, rule, value_named, write_pack


@pytest.fixture
def check(tmp_path):
    pack = write_pack(
        tmp_path,
        inputs={"finish": {"unit": "um", "roughness": "Ra"}},
        values=[{"id": "finish", "unit": "um", "formula": "extra.finish"}],
        rules=[rule("finish", "finish <= 3.2 [um]")],
    )
    return lambda text: boltproof.check(joint(extra={"finish": text}), packs=[pack])


@pytest.mark.parametrize("text", ["Ra 1.6", "ra=1,6 µm", "RA1.6", "Ra max 1.6", "Ra 63 uin", "1.6 um"])
def test_its_own_sign_is_read(check, text):
    assert value_named(check(text), "finish").value == pytest.approx(0.0016, rel=1e-3)


@pytest.mark.parametrize("sign", ["Rz", "Rt", "Rq"])
def test_another_sign_is_refused(check, sign):
    assert f"{sign} is not Ra" in refusal(check, f"{sign} 1.6")
