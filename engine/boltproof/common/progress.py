"""Lets long work deep in a check tell whoever watches how far it is."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, int, int], None]
"""Takes the name of a stage, how much of it is done, and how much there is, or 0 if that is not known."""
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def tell_progress(stage: str, done: int, total: int) -> None:
    if watcher := _WATCHER.get():
        watcher(stage, done, total)
