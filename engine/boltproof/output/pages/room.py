"""How many rules page 1 has room for, reckoned from the font's widths so that every machine prints the same words.

The sizes are in mm, and follow styles/page.css and styles/front.css. They err on the side of an emptier page.
"""

from collections.abc import Iterable
from itertools import accumulate
from typing import TYPE_CHECKING

from boltproof.output.pages import wording
from boltproof.output.pages.fonts import shorten, text_width
from boltproof.output.pages.view import Rule, View

if TYPE_CHECKING:
    from boltproof.output.pages.front import Front

_PAGE = {"A4": 228.0, "Letter": 210.4}
_WIDTH = 178.0
_POINT, _LEADING = 25.4 / 72, 1.3
_BOLDER = 1.05
_TEXT, _SMALL, _LEGEND = 8.3, 7.8, 7.2
_ROW_PADDING = 0.65


def for_rules(view: View, front: "Front") -> float:
    """What is left when all else has its place."""
    fields = front.title_block
    name = 15.2 + _height([str(fields["title"])], 129, 10)
    company = (
        2.4 + 11.8 * bool(view.logo) + _height(map(str, (fields["company"], fields["document_number"])), 40, _TEXT)
    )
    places = 5 + max(_height([str(fields[key]) or "–"], 40, _TEXT) for key in ("project", "equipment", "drawing"))
    data = 2 + sum(max(_height([row.label], 25, _LEGEND), _height([str(row)], 147, _SMALL)) + 0.3 for row in front.data)
    unclaimed = [f"{' '.join(front.unclaimed)} {'word ' * 16}"] if front.unclaimed else []
    verdict = _height([*unclaimed, front.governed, front.tally], 107, _TEXT, 0.4)
    decision = 19.6 + max(verdict, _beside_the_verdict(front))
    heads = 5.5 + (4.3 * len(view.result.packs) if view.result.packs[1:] else 0)
    legend = (
        1
        + (2 + view.several_cases + bool(view.result.group) + (not view.language.is_english))
        * _LEGEND
        * _POINT
        * _LEADING
    )
    cautions = 6.3 + _height((caution.text for caution in front.on_page_one), _WIDTH - 2.4, _SMALL, 0.5)
    return _PAGE[view.paper] - (max(name, company) + places + data + decision + heads + legend + cautions)


def _beside_the_verdict(front: "Front") -> float:
    """Less the height of the verdict's own headline."""
    if front.torque:
        return _height([front.torque.headline], 61, 15) + _height(front.torque.remarks, 61, _SMALL, 0.4) - 6.6
    return _height((f"{title}: {figure}" for title, figure in front.outputs), 61 / _BOLDER, _SMALL, 0.4) - 6.6


def rules_within(view: View, rules: list[Rule], room: float) -> int:
    """How many of them, from the first."""
    return sum(used <= room for used in accumulate(_row(view, rule) for rule in rules))


def _row(view: View, rule: Rule) -> float:
    check = rule.worst
    title = shorten(wording.full_title(check), 70) + (
        f" · {check.case[:24]}" if check.case and view.several_cases else ""
    )
    title += f" · bolt “{check.bolt[:24]}”" if view.other_bolt(check) else ""
    sides = view.demand_and_capacity(check) or ("", "", "")
    cells = (title, 66.5), (sides[0], 19), (f"{sides[1]}\u00a0{sides[2]}", 21)
    weight = _BOLDER if check.status in ("fail", "waived") else 1
    return _ROW_PADDING + max(_height([text], width / weight, _SMALL) for text, width in cells)


def _height(paragraphs: Iterable[str], width: float, size: float, between: float = 0) -> float:
    ems = width / (size * _POINT)
    return sum(_lines(text, ems) * size * _POINT * _LEADING + between for text in paragraphs if text)


def _lines(text: str, ems: float) -> int:
    lines, used, space = 1, 0.0, text_width(" ")
    for width in map(text_width, text.split(" ")):
        if used and used + width > ems:
            lines, used = lines + 1, 0.0
        more, used = divmod(used + width, ems)
        lines, used = lines + int(more), used + space
    return lines
