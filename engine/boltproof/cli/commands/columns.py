"""`boltproof columns`"""

from pathlib import Path
from typing import Annotated

import typer

from boltproof.assist.authoring.columns_draft import draft_columns
from boltproof.cli.options import warn, write_new
from boltproof.common.files import read_file
from boltproof.core.evaluation.binding import fields_for
from boltproof.core.evaluation.pack import load_packs
from boltproof.inputs.register.paths import Paths
from boltproof.inputs.register.survey import MAX_BYTES


def command(
    register: Annotated[Path, typer.Argument(help="A register with your own headers (.xlsx, .xls, .ods or .csv).")],
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The mapping to write; by default it is printed.")
    ] = None,
    pack: Annotated[
        list[str] | None, typer.Option(metavar="PACK", help="The pack of a register of parts; repeat it for more.")
    ] = None,
) -> None:
    """Draft a column mapping from a register's headers and cells, for you to confirm."""
    text, left_open = draft_columns(
        read_file(register, MAX_BYTES), str(register), Paths(fields_for(load_packs(pack or ())))
    )
    write_new(output, text.encode())
    if left_open:
        warn(["The draft leaves these columns to you: " + ", ".join(f'"{each}"' for each in left_open) + "."])
