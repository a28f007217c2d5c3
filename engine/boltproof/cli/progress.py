"""A bar on a terminal for the long stages of one check."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from boltproof.common.progress import watched_by

_PATIENCE, _REDRAW = 0.5, 0.1


@contextmanager
def showing_progress() -> Iterator[None]:
    """Draws on standard error, and only once the work proves long."""
    if not sys.stderr.isatty():
        yield
        return
    bar: Any = None
    due = time.monotonic() + _PATIENCE

    def draw(stage: str, done: int, total: int) -> None:
        nonlocal bar, due
        if time.monotonic() > due:
            bar = bar or stack.enter_context(_bar())
            bar.reset(bar.task_ids[0], description=stage, completed=done, total=max(total, done))
            due = time.monotonic() + _REDRAW

    with ExitStack() as stack, watched_by(draw):
        yield


def _bar() -> Any:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress

    columns = "{task.description}", BarColumn(), MofNCompleteColumn()
    bar = Progress(
        *columns, console=Console(file=sys.stderr), auto_refresh=False, transient=True, redirect_stdout=False
    )
    bar.add_task("")
    return bar
