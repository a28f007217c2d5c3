"""The worst bolts of a group, as lines for the terminal."""

from collections.abc import Iterator

from boltproof.core.result import Group, GroupBolt, Result
from boltproof.inputs.units.display import UnitSystem, format_quantity, format_utilisation
from boltproof.output.text.plain import one_line
from boltproof.output.text.wording import STATUS_WORDS

_MOST_ROWS = 5


def heading(group: Group) -> str:
    worst = f" · the worst {_MOST_ROWS}" * (group.bolt_count > _MOST_ROWS)
    cases = f" · each checked in {group.case_count} cases" * (group.source == "table" and group.case_count > 1)
    return f"Bolt {group.governing} of {group.bolt_count} governs{cases}{worst}"


def rows(result: Result, units: UnitSystem) -> Iterator[tuple[tuple[str, str], str]]:
    """Each line's status with its style, and the rest of it."""
    bolts = result.group.bolts[:_MOST_ROWS] if result.group else ()
    cells = [["bolt", "used", "by", "axial", "transverse", "loads of"], *(_cells(bolt, units) for bolt in bolts)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)][: None if len(result.cases) > 1 else -1]
    for status, line in zip([("status", "dim"), *(STATUS_WORDS[bolt.status] for bolt in bolts)], cells, strict=True):
        yield (
            status,
            "  ".join(
                f"{cell:{side}{width}}" for cell, side, width in zip(line, "<><>><", widths, strict=False)
            ).rstrip(),
        )


def _cells(bolt: GroupBolt, units: UnitSystem) -> list[str]:
    loads = ("" if load is None else format_quantity(load, "N", units) for load in (bolt.axial, bolt.transverse))
    rule = bolt.rule + (f"@{bolt.case}" if bolt.case not in (None, bolt.load_case) else "")
    return [*map(one_line, (bolt.name, format_utilisation(bolt.utilisation), rule, *loads, bolt.load_case or ""))]
