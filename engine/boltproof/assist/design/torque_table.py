"""A torque chart, from a pack's name to a file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from boltproof.assist.design.chart import Chart, torque_chart
from boltproof.assist.design.chart_files import chart_csv, chart_pdf
from boltproof.assist.design.flange_chart import flange_chart, is_for_flanges
from boltproof.assist.design.trial import bolted
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.common.files import write_file
from boltproof.core.api import JointChoice, as_document
from boltproof.core.evaluation.pack import PackChoice, load_packs
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.pages import Paper


def torque_table(
    pack: PackChoice = "machine-joint",
    *,
    sizes: Sequence[str] = (),
    grades: Sequence[str] = (),
    frictions: Sequence[str] = (),
    template: JointChoice | None = None,
    friction_diameter: Literal["handbook", "pack"] = "handbook",
    output: str | Path | None = None,
    units: UnitSystem = "SI",
    paper: Paper = "A4",
    ratings: Sequence[str] = (),
    gasket: str | None = None,
) -> Chart:
    """A torque chart, sizes by grades, from what a pack recommends. `output` is a .pdf or .csv file to write.

    Under a pack such as asme-pcc1 the sizes are standard flanges, and `ratings` gives all those of a class or PN.
    """
    suffix = Path(output).suffix.lower() if output else ".csv"
    if suffix not in (".pdf", ".csv"):
        raise InputError([Fault("a chart is written as PDF or CSV. End its name with .pdf or .csv.", str(output))])
    loaded, document = load_packs([pack])[0], as_document(template) if template else None
    if loaded.subjects:
        raise BoltproofError(f"{loaded.id} checks a part, and a torque chart is only for bolts.")
    if document:
        bolted(document)
    if is_for_flanges(loaded, sizes, None if ratings else document):
        chart = flange_chart(
            loaded, sizes=sizes, ratings=ratings, grades=grades, nut_factors=frictions, gasket=gasket, template=document
        )
    elif ratings or gasket:
        mend = "Use --pack asme-pcc1, and name any size as a flange, such as 'NPS 6 Class 300'."
        raise BoltproofError(f"--rating and --gasket are for a chart of standard flanges. {mend}")
    else:
        by_flats = friction_diameter == "handbook"
        chart = torque_chart(
            loaded, sizes=sizes, grades=grades, frictions=frictions, template=document, as_in_handbook=by_flats
        )
    if output:
        data = chart_pdf(chart, units, paper) if suffix == ".pdf" else chart_csv(chart, units).encode("utf-8-sig")
        write_file(Path(output), data)
    return chart
