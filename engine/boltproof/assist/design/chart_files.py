"""A torque chart as a PDF for the workshop wall, or as CSV. Torques and preloads are rounded inwards."""

import csv
import io
from collections.abc import Iterator

from boltproof.assist.design.chart import Cell, Chart
from boltproof.assist.design.figures import rounded, step_of
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.tree import dotted, scalars
from boltproof.inputs.units.display import UnitSystem, format_number, format_unit, in_system

_FIGURES = (("setting", "N*m", ""), ("lowest", "N*m", ""), ("highest", "N*m", ""), ("preload", "N", "kN"))
_MOST_GRADES_ACROSS = 4


def chart_csv(chart: Chart, units: UnitSystem) -> str:
    """One row for each size and friction, and four columns for each grade."""
    names = [f"{name} [{in_system(1, unit, units, preferred)[1]}]" for name, unit, preferred in _FIGURES]
    header = ["thread", chart.friction_name, f"friction diameter [{in_system(1, 'mm', units)[1]}]"]
    if chart.studs:
        header = ["flange", "studs", *header[:-1]]
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow([*header, *(f"grade {grade} {name}" for grade in chart.grades for name in names)])
    for place, row in enumerate(chart.rows):
        diameter = f"{in_system(row.friction_diameter, 'mm', units)[0]:.4g}" if row.friction_diameter else ""
        figures = ["" if n is None else f"{n:.12g}" for cell in row.cells for n in _figures(cell, units, 4)]
        texts = [row.thread, row.friction, diameter]
        if chart.studs:
            texts = [*map(str, chart.studs[place]), *texts[:-1]]
        # A spreadsheet would run text that starts like a formula.
        writer.writerow([*(f"'{text}" if text.lstrip()[:1] in tuple("=+-@") else text for text in texts), *figures])
    return stream.getvalue()


def chart_pdf(chart: Chart, units: UnitSystem, paper: str) -> bytes:
    from boltproof.output.pages.attachments import Attachment
    from boltproof.output.pages.environment import render
    from boltproof.output.pages.pdf import html_to_pdf
    from boltproof.output.pages.view import View

    starts = range(0, len(chart.grades), _MOST_GRADES_ACROSS)
    html = render(
        "torque_chart.html",
        chart=chart,
        view=View(chart.sample, units, paper),
        pack=chart.sample.packs[0],
        basis=[(dotted(at), text) for at, text in scalars(chart.basis) if at[0] not in PAPERWORK],
        blocks=[range(n, min(n + _MOST_GRADES_ACROSS, len(chart.grades))) for n in starts],
        figures=lambda cell: ["" if n is None else format_number(n, 6) for n in _figures(cell, units, 3)],
        unit_names=[format_unit(in_system(1, unit, units, preferred)[1]) for _, unit, preferred in _FIGURES],
        causes=gaps(chart),
        paper=paper,
        medium="pdf",
    )
    attachments = [
        Attachment(f"pack-{chart.pack.id}.json", chart.pack.bundle, "The resolved pack"),
        Attachment("torque-chart.csv", chart_csv(chart, units).encode("utf-8-sig"), "The chart's figures", "Data"),
    ]
    return html_to_pdf(html, attachments, chart.sample.date)


def gaps(chart: Chart) -> list[str]:
    """Each reason for an empty cell, once."""
    return list(dict.fromkeys(cell.cause for row in chart.rows for cell in row.cells if cell.cause))


def _figures(cell: Cell, units: UnitSystem, digits: int) -> Iterator[float | None]:
    for value, (name, unit, preferred) in zip(cell[:4], _FIGURES, strict=True):
        if value is None:
            yield None
        else:
            shown = in_system(value, unit, units, preferred)[0]
            # A setting at the foot of its range must not be rounded out of it.
            lowest = in_system(cell.low or 0.0, unit, units, preferred)[0]
            is_up = name == "lowest" or (
                name == "setting" and rounded(shown, up=False, step=step_of(shown, digits)) < lowest
            )
            yield rounded(shown, up=is_up and cell.low != cell.high, step=step_of(shown, digits))
