"""What a report holds after page 1, in order. A new diagram or sheet is one more line here."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from boltproof.output.pages import bolt_up, cases, group, sheets
from boltproof.output.pages.diagrams import bolt_circle, flange, preload_torque, section, stress_window, triangle
from boltproof.output.pages.environment import render
from boltproof.output.pages.view import View

Context = Mapping[str, Any]


@dataclass(frozen=True)
class Part:
    """A template, printed once for each context that `gather` yields. It also sees `view` and `result`."""

    template: str
    gather: Callable[[View], Iterable[Context]] = lambda view: [{}]

    def render(self, view: View, **shared: Any) -> list[Markup]:
        return [render(self.template, view=view, result=view.result, **shared, **own) for own in self.gather(view)]


class OfAJoint(Part):
    """It finds its figures by a joint's fields and roles, which a part's pack is free to use for something else."""

    def render(self, view: View, **shared: Any) -> list[Markup]:
        return [] if view.result.subjects else super().render(view, **shared)


DIAGRAMS = (
    OfAJoint("diagrams/flange.html", flange.gather),
    OfAJoint("diagrams/stress_window.html", stress_window.gather),
    OfAJoint("diagrams/section.html", section.gather),
    OfAJoint("diagrams/triangle.html", triangle.gather),
    OfAJoint("diagrams/preload_torque.html", preload_torque.gather),
)


def _diagrams(view: View) -> Iterator[Context]:
    if figures := [figure for diagram in DIAGRAMS for figure in diagram.render(view)]:
        yield {"figures": figures}


GROUP = Part("sheets/group.html", group.gather)
_OVERLEAF = Part("sheets/overleaf.html")
SHEETS = (
    _OVERLEAF,
    Part("sheets/checks.html"),
    GROUP,
    Part("sheets/cases.html", cases.gather),
    Part("sheets/window.html", lambda view: view.window),
    OfAJoint("sheets/as_built.html", bolt_circle.gather),
    Part("sheets/comparison.html", sheets.comparison),
    Part("sheets/departures.html", sheets.departures),
    Part("sheets/basis.html", sheets.basis),
    Part("sheets/inputs.html", sheets.inputs),
    Part("sheets/diagrams.html", _diagrams),
    Part("sheets/working.html", sheets.working),
    Part("sheets/sources.html", sheets.sources),
    OfAJoint("sheets/bolt_up.html", bolt_up.in_a_report),
)
LAYOUTS = {"report": SHEETS, "certificate": (_OVERLEAF,), "bolt-up": (Part("sheets/bolt_up.html", bolt_up.gather),)}
