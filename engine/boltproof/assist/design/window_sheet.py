"""The sheet of a failing joint that says at which torques it would pass."""

import contextlib
import datetime
from collections.abc import Iterator
from typing import Any

from boltproof.assist.design.answer import Window
from boltproof.assist.design.trial import Bench, OutOfFocus, OutOfWork
from boltproof.assist.design.window import full_window, torque_span
from boltproof.common.errors import InputError
from boltproof.core.evaluation.pack import pack_from_bundle
from boltproof.inputs.joint.document import read_joint
from boltproof.output.language import _, speaking, texts
from boltproof.output.language.figures import span
from boltproof.output.pages.view import View

_MOST_ROWS = 10_000
"""Of a table of forces. With more, the window would take longer than all the rest of the report."""


def window_sheet(view: View) -> Iterator[dict[str, Any]]:
    """Runs the result's own packs again on its own document, so that a report shows the same whoever prints it."""
    result, evidence = view.result, view.result.evidence
    if evidence is None:
        return
    try:
        document = read_joint(evidence.document, evidence.document_name, None, evidence.files)
        if document.forces and document.forces.rows.size > _MOST_ROWS:
            raise OutOfWork
        packs = [pack_from_bundle(bundle, name) for name, bundle in evidence.packs.items()]
        window = _window(Bench(document, packs, datetime.date.fromisoformat(result.date), view.units))
    except (OutOfWork, InputError):
        yield {"summary": "The window could not be worked out for this joint.", "rows": []}
        return
    with speaking(view.language):
        sheet = _sheet(view, window)
    yield sheet


def _window(bench: Bench) -> Window:
    while True:
        with contextlib.suppress(OutOfFocus):
            return full_window(bench.start()).window


def _sheet(view: View, window: Window) -> dict[str, Any]:
    stated = [view.number(f"tightening.torque.{end}") for end in ("min", "max")]
    ends = sorted(end for limit in window.limits for each in limit.ranges for end in (each.low, each.high) if end)
    # A rule whose limit is far beyond the others would squeeze theirs together.
    near = [end for end in ends if end <= 3 * ends[len(ends) // 2]]
    scale = 1.15 * max([*near, *filter(None, stated)], default=1.0)

    def bar(low: float, high: float | None) -> tuple[float, float]:
        start, end = (min(torque / scale, 1.0) * 100 for torque in (low, scale if high is None else high))
        return round(start, 1), round(max(end - start, 0.6), 1)

    def row(label: str, title: str, spans: list[tuple[float, float | None]], anchor: str = "") -> dict[str, Any]:
        words = texts.joined(_span(low, high, view) for low, high in spans)
        return {"label": label, "title": title, "anchor": anchor, "words": words, "bars": [bar(*s) for s in spans]}

    rules = {rule.checks[0].rule: rule for rule in reversed(view.applying)}
    rows = [
        row(rule.label, texts.text(limit.title), [(r.low, r.high) for r in limit.ranges], rule.anchor)
        for limit in window.limits
        if (rule := rules.get(limit.rule))
    ]
    if rows:
        title = _("All of them") if window.state in ("found", "conflict") else _("All that hold at some torque")
        rows.append(row("", title, [(each.low, each.high) for each in window.ranges]))
    if rows and stated[0] and stated[1]:
        words = span(*(view.quantity(end, "N*m") for end in stated))
        rows.append(row("", _("Stated in the document"), [(stated[0], stated[1])]) | {"words": words})
    return {"summary": window.summary, "rows": rows, "scale": view.quantity(scale, "N*m", digits=3)}


def _span(low: float, high: float | None, view: View) -> str:
    words = torque_span(low, high, view.units)
    if high is None:
        return _("%(figure)s or more", figure=texts.figure(words.removesuffix(" or more")))
    return texts.figure(words) if low else _("up to %(figure)s", figure=texts.figure(words.removeprefix("up to ")))
