"""`boltproof check` on a table of forces."""

import os
import shutil
import subprocess
import sys

import openpyxl
import pytest

from support import ROOT


@pytest.fixture
def frame(tmp_path):
    for name in ("frame.joint.yaml", "frame.forces.csv"):
        shutil.copy(ROOT / "examples" / name, tmp_path)
    return tmp_path / "frame.joint.yaml"


def test_the_summary_of_one_table_ranks_its_bolts(run, frame, tmp_path):
    done = run("check", frame.name, "--summary", "ranking.xlsx", "--summary", "one.csv")
    assert done.returncode == 0 and "Bolt 101 of 4 governs · each checked in 3 cases" in done.stdout
    bolts = [cell.value for cell in openpyxl.load_workbook(tmp_path / "ranking.xlsx")["Bolts"]["A"]]
    assert bolts[:2] == ["bolt", "101"] and len(bolts) == 5
    assert "FR-400,compliant" in (tmp_path / "one.csv").read_text("utf-8")


def test_no_output_replaces_the_table(run, frame, tmp_path):
    book = openpyxl.Workbook()
    for line in (tmp_path / "frame.forces.csv").read_text("utf-8").splitlines():
        book.active.append(line.split(","))
    book.save(tmp_path / "frame.forces.xlsx")
    for name in ("frame.forces.csv", "frame.forces.xlsx"):
        frame.write_text(frame.read_text("utf-8").replace("frame.forces.csv", name), "utf-8")
        before, done = (tmp_path / name).read_bytes(), run("check", frame.name, "--summary", name)
        assert done.returncode == 2 and "this is one of the inputs" in done.stderr
        assert (tmp_path / name).read_bytes() == before


def test_a_terminal_sees_the_progress(frame):
    terminal, end = pytest.importorskip("pty").openpty()
    code = "from boltproof.cli import main, progress; progress._PATIENCE = progress._REDRAW = -1; main()"
    command = [sys.executable, "-c", code, "check", frame]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=end, env=os.environ | {"TERM": "xterm"}, check=True)
    os.close(end)
    shown = os.read(terminal, 65536).decode()
    os.close(terminal)
    assert "Reading rows" in shown and "Checking bolts" in shown
