"""A batch in the terminal: the worst joints, the commonest failures and the tally, and a bar while it runs."""

import sys
import time
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

from boltproof.batch.entry import Entry
from boltproof.batch.outputs.figures import figures_of, released_columns, tally
from boltproof.batch.results import Batch
from boltproof.inputs.units.display import format_utilisation
from boltproof.output.text.plain import one_line
from boltproof.output.text.wording import VERDICT_STYLES

MOST_JOINTS = 50
_CLOSEST = 5
"""How many compliant joints a long register shows."""
_STYLES = VERDICT_STYLES | {"refused": "bold red"}
_PATIENCE, _REDRAW = 0.5, 0.1

T = TypeVar("T")


def print_batch(batch: Batch) -> None:
    from rich.table import Table
    from rich.text import Text

    from boltproof.output.text.terminal import console

    screen, table = console(), Table(box=None, pad_edge=False, header_style="dim")
    table.add_column("verdict", no_wrap=True)
    table.add_column(batch.noun, overflow="fold")
    table.add_column("used", justify="right", no_wrap=True)
    table.add_column("governed by", overflow="fold")
    if released_columns(batch):
        table.add_column("torque", overflow="fold")
    for entry in _listed(batch):
        verdict = Text(entry.verdict.upper(), _STYLES[entry.verdict])
        why = entry.place if entry.faults else " · ".join(filter(None, (entry.rule, entry.message)))
        used, torque = format_utilisation(entry.utilisation), "".join(entry.released.torques[:1])
        table.add_row(*(verdict, one_line(entry.id), used, one_line(why), torque)[: len(table.columns)])
    screen.print(table)
    if (left := len(batch) - table.row_count) > 0:
        screen.print(f"… and {left} more. To see them all, add --summary FILE.xlsx or --format csv.", soft_wrap=True)
    if len(batch) > 1 and (failed := figures_of(batch).failed):
        screen.print("\nCommonest failures", style="bold")
        for rule, title, joints in failed[:5]:
            screen.print(one_line(f"{joints} × {rule}: {title}"), soft_wrap=True)
    worst = next(verdict for verdict, count in batch.counts.items() if count)
    screen.print(f"\n{tally(batch)}", style=f"bold {_STYLES[worst]}", soft_wrap=True)


def _listed(batch: Batch) -> Iterator[Entry]:
    """Refusals are printed in full on standard error, so they do not crowd the failures out of the table."""
    entries, refused = batch.worst_first(), batch.counts["refused"]
    shown = min(refused, max(10, MOST_JOINTS - (len(batch) - refused)))
    yield from islice(entries, shown)
    most = len(batch) if len(batch) <= MOST_JOINTS else len(batch) - batch.counts["compliant"] + _CLOSEST
    yield from islice(entries, refused - shown, min(refused + MOST_JOINTS - shown, most) - shown)


def with_progress(items: Iterable[T], total: int) -> Iterator[T]:
    """Draws a bar on standard error once a run proves long. It starts no thread, as workers may yet be forked."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    bar = Progress(
        *columns, console=Console(file=sys.stderr), auto_refresh=False, transient=True, redirect_stdout=False
    )
    task, due = bar.add_task("Checking", total=total), time.monotonic() + _PATIENCE
    try:
        for count, item in enumerate(items, 1):
            if time.monotonic() > due:
                bar.start()
                bar.update(task, completed=count, refresh=True)
                due = time.monotonic() + _REDRAW
            yield item
    finally:
        if bar.live.is_started:
            bar.stop()
