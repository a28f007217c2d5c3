"""Our packs agree with what other programs gave. A script in benchmarks/ recorded each file of docs/peers/."""

import json
import runpy

import pytest

from support import ROOT

GENERATOR = runpy.run_path(str(ROOT / "docs/generate_validation.py"))


@pytest.mark.parametrize("path", GENERATOR["PEERS"], ids=lambda path: path.stem)
def test_every_difference_from_a_peer_is_within_its_explained_tolerance(path):
    record = json.loads(path.read_text("utf-8"))
    found = GENERATOR["differences"](record)
    assert found.keys() == record["values"].keys()
    for name, percents in found.items():
        assert max(map(abs, percents)) <= record["values"][name]["tolerance_percent"], name
