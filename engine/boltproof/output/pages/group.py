"""The sheet of a group of bolts: its pattern, how many bolts come out how, and the bolts from the worst down."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

from boltproof.core.result import Group, GroupBolt
from boltproof.inputs.units.display import format_unit, in_system
from boltproof.output.language import _, figures, ngettext
from boltproof.output.pages.diagrams.pattern import draw
from boltproof.output.pages.view import Rule, View, counted

_MOST_RANKED, _MOST_IN_ONE_COLUMN = 40, 24


class Row(NamedTuple):
    """`figures` are x and y, if the bolt has a place, and then its axial and its transverse load."""

    bolt: GroupBolt
    figures: list[str]
    rule: Rule | None


def gather(view: View) -> Iterator[dict[str, Any]]:
    """Every bolt of a pattern, and the worst of a table."""
    group = view.result.group
    if group is None:
        return
    is_heavy = any(abs(load or 0) >= 1e4 for bolt in group.bolts for load in (bolt.axial, bolt.transverse))
    unit = "kN" if is_heavy else "N"
    drawing = draw(view, group, unit)
    rules = {rule.worst.rule: rule for rule in reversed(view.applying)}
    listed = group.bolts if drawing else group.bolts[:_MOST_RANKED]
    rows = [Row(bolt, _figures(view, bolt, unit, bool(drawing)), rules.get(bolt.rule)) for bolt in listed]
    half = (len(rows) + 1) // 2
    is_long = drawing and len(rows) > _MOST_IN_ONE_COLUMN
    yield {
        "group": group,
        "drawing": drawing,
        "tally": bolts_counted(group),
        "lines": list(zip_longest(rows[:half], rows[half:])) if is_long else [(row,) for row in rows],
        "unlisted": group.bolts[len(listed) :],
        "unlisted_tally": counted(bolt.status for bolt in group.bolts[len(listed) :]),
        "length": format_unit(in_system(1, "mm", view.units)[1]),
        "force": format_unit(in_system(1, "N", view.units, unit)[1]),
        "notes": list(_notes(view, group)),
    }


def bolts_counted(group: Group) -> str:
    tally = counted(bolt.status for bolt in group.bolts)
    return ngettext("%(num)s bolt: %(tally)s.", "%(num)s bolts: %(tally)s.", group.bolt_count, tally=tally)


def _figures(view: View, bolt: GroupBolt, force_unit: str, placed: bool) -> list[str]:
    def shown(size: float | None, unit: str, preferred: str = "") -> str:
        return "?" if size is None else figures.number(round(in_system(size, unit, view.units, preferred)[0], 3))

    place = [shown(bolt.x, "mm"), shown(bolt.y, "mm")] if placed else []
    return [*place, shown(bolt.axial, "N", force_unit), shown(bolt.transverse, "N", force_unit)]


def _notes(view: View, group: Group) -> Iterator[str]:
    """The figures of what the drawing marks."""

    def place(*sizes: float) -> str:
        return "; ".join(
            f"{axis}\u00a0=\u00a0{view.quantity(round(size, 6), 'mm')}"
            for axis, size in zip("xyz", sizes, strict=False)
        )

    if group.centroid:
        yield _("Centroid: %(place)s.", place=place(group.centroid.x, group.centroid.y))
    for at in (each.at for each in group.load_points if each.case == group.case):
        yield _("The force acts at %(place)s.", place=place(at.x, at.y, at.z))
