"""The smallest standard size that passes, in each grade."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from boltproof.assist.constants import constants
from boltproof.assist.design.answer import Window
from boltproof.assist.design.resize import Thread, resized, thread_named
from boltproof.assist.design.trial import Trial
from boltproof.assist.design.window import is_workable, quick_window, why_no_torque
from boltproof.common.names import fold


class Passing(NamedTuple):
    """A trial in which all but the excused checks hold, and its window if it has one."""

    title: str
    trial: Trial
    window: Window | None


def why_no_sizes(trial: Trial) -> str:
    """Empty where other sizes can be tried."""
    bolt = trial.joint.bolt
    if "bolt.thread" not in trial.bench.fields:
        return "No other size was tried: no mandatory rule of the chosen packs reads the thread."
    if (flange := trial.joint.flange) and flange.standard and not (bolt and bolt.thread):
        return "No other size was tried: the standard flange fixes it."
    if not bolt or not bolt.thread:
        return "No size was tried: state a thread to start from, such as the first size."
    if not thread_named(bolt.thread):
        return f'No other size was tried: "{bolt.thread}" is in no standard series.'
    return ""


def smallest_sizes(trial: Trial, excused: Collection[int]) -> Iterator[Passing]:
    """The stated grade first. It yields the stated bolt too, where that is the smallest.

    Where the window is too narrow for an ordinary wrench, the next size that passes follows.
    """
    if trial.bench.is_part:
        return
    bolt, flange = trial.joint.bolt, trial.joint.flange
    if why_no_sizes(trial) or not bolt or not (old := thread_named(bolt.thread or "")):
        return
    threads = [old] if flange and flange.standard else _series(old)  # a standard flange's drilling fixes the size
    grades = _other_grades(bolt.grade) if bolt.grade and "bolt.grade" in trial.bench.fields else []
    seen: list[tuple[Thread, Window | None]] = []
    for grade in (None, *grades):
        for thread in threads:
            is_same = grade is None and thread.is_like(old)
            candidate = trial if is_same else resized(trial, old, thread, grade)
            title = f"{thread.name}, grade {grade or bolt.grade}" if bolt.grade else thread.name
            if candidate and (found := passing(title, candidate, excused, retighten=not is_same)):
                if (thread, found.window) not in seen:  # else the grade gains nothing
                    yield found
                seen.append((thread, found.window))
                if not found.window or is_workable(found.window.setting, found.window.tolerance):
                    break


def passing(title: str, trial: Trial, excused: Collection[int], *, retighten: bool = False) -> Passing | None:
    """The trial as it stands if that passes, or else with a torque that does. `retighten` asks for a torque first."""
    holds = trial.holds_but_for(excused)
    if holds and (not retighten or why_no_torque(trial)):
        return Passing(title, trial, None)
    if (found := quick_window(trial, excused)) and found.tightened:
        return Passing(title, found.tightened, found.window)
    return Passing(title, trial, None) if holds else None


def _other_grades(typed: str) -> list[str]:
    sizes = constants("sizes")
    stated, meanings = sizes.pack.families["bolt.grade"].read(typed), sizes.pack.program.plan.vocabulary.meanings
    meant = meanings.get(stated, stated)
    rows = (others for name, others in sizes.lists("other_grades").items() if meanings.get(name, name) == meant)
    return [grade for grade in next(rows, []) if meanings.get(fold(grade), fold(grade)) != meant]


def _series(old: Thread) -> list[Thread]:
    """The stated thread takes the place of the series' own of that diameter."""
    every = [list(filter(None, map(thread_named, names))) for names in constants("sizes").lists("size_series").values()]
    holding = (series for series in every if any(map(old.is_like, series)))
    alike = (series for series in every if (series[-1].form, series[-1].series) == (old.form, old.series))
    series = next(holding, None) or next(alike, [])
    return sorted([old, *(each for each in series if each.diameter != old.diameter)], key=lambda each: each.diameter)
