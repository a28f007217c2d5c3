"""`boltproof check` for many joints, or for any output but one joint's table, JSON and report."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path

from boltproof.batch.outputs import csv, json
from boltproof.batch.outputs.figures import tally
from boltproof.batch.outputs.terminal import print_batch, with_progress
from boltproof.batch.pool import pool_for
from boltproof.batch.reports import ReportFolder
from boltproof.batch.results import Batch, kind_of, refuse_to_replace
from boltproof.batch.run import run
from boltproof.batch.work import Done, Wanted
from boltproof.cli.options import warn
from boltproof.common.errors import Fault, InputError
from boltproof.output.pages import Paper

_LEDGER_RUN = 50


def refuse_bad_outputs(batch: Batch, summaries: Sequence[Path], others: Iterable[Path | None]) -> None:
    """Before the work, and not after an hour of it."""
    for path in summaries:
        kind_of(path)
    refuse_to_replace([*summaries, *filter(None, others)], batch.prepared.inputs)


def check_batch(
    batch: Batch,
    output_format: str | None,
    summaries: Sequence[Path],
    reports: ReportFolder | None,
    ledger: Path | None,
    paper: Paper,
    jobs: int | None,
) -> None:
    """Fills the batch and gives every output. With no `output_format`, the caller prints the result."""
    total = len(batch.prepared.tasks)
    wanted = Wanted(result=bool(ledger), json=output_format in ("json", "jsonl"), reports=reports)
    if reports:
        reports.open()
    for path in summaries:
        if not path.parent.is_dir():
            raise InputError([Fault("cannot be written: there is no such folder.", str(path))])
    with pool_for(total, wanted, jobs) as pool, closing(run(batch, wanted, pool)) as answers:
        dones = _recorded(answers, ledger, batch, reports) if ledger else answers
        is_streaming_to_screen = output_format in ("csv", "json", "jsonl") and sys.stdout.isatty()
        if sys.stderr.isatty() and not is_streaming_to_screen:
            dones = with_progress(dones, total)
        kept = sum(done.was_kept for done in _printed(dones, output_format, batch))
    warn(batch.notices)
    if batch.counts["refused"]:
        warn(dict.fromkeys(fault for entry in batch for fault in entry.faults))
    if output_format == "table":
        print_batch(batch)
    elif output_format == "junit":
        print(batch.render("junit").decode(), end="")
    if output_format not in ("table", None):
        warn([f"{tally(batch)}."])
    if reports:
        written = len(batch) - batch.counts["refused"] - kept
        warn([f"Wrote {written} {reports.layout}{'s' * (written != 1)} to {reports.path}; {kept} were up to date."])
    for path in summaries:
        batch.write(path, paper=paper)
        warn([f"Wrote {path}."])


def _printed(dones: Iterable[Done], output_format: str | None, batch: Batch) -> Iterator[Done]:
    """Prints each joint as it comes, in the formats that allow it."""
    write_row = csv.start(sys.stdout, batch) if output_format == "csv" else None
    for done in dones:
        if write_row:
            write_row(done.entry)
        elif output_format == "jsonl":
            print(json.line(done))
        elif output_format == "json":
            print("," if done.entry.number else json.OPENING, json.line(done), sep="\n", end="")
        yield done
    if output_format == "json":
        print(json.closing(batch))


def _recorded(dones: Iterator[Done], ledger: Path, batch: Batch, reports: ReportFolder | None) -> Iterator[Done]:
    from boltproof.audit.ledger.record import BatchRecorder

    def report_of(done: Done) -> bytes | None:
        return (reports.path / done.entry.report).read_bytes() if reports and done.result else None

    recorder, last = BatchRecorder(ledger, batch), None
    while some := list(islice(dones, 1 if reports else _LEDGER_RUN)):
        last = recorder.record((done.entry, done.result, report_of(done)) for done in some)[-1]
        yield from some
    refused = f", {batch.counts['refused']} of them as refused" if batch.counts["refused"] else ""
    warn([f"Recorded {len(batch)} in the ledger{refused}. The last:", last])
