"""`boltproof new`"""

from pathlib import Path
from typing import Annotated

import typer

from boltproof.cli.options import write_new
from boltproof.common.errors import BoltproofError


def command(
    file: Annotated[
        Path | None, typer.Argument(help="The file to write, NAME.joint.yaml or NAME.part.yaml; else it is printed.")
    ] = None,
    pack: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PACK", help="A built-in pack or a pack file; repeat it for more.", show_default="machine-joint"
        ),
    ] = None,
    register: Annotated[
        Path | None, typer.Option(metavar="FILE.xlsx", help="Write a workbook for many of them instead.")
    ] = None,
) -> None:
    """Write a commented document of a joint or a part to fill in, with the fields that the chosen packs use."""
    packs = pack or ["machine-joint"]
    if register:
        from boltproof.assist.authoring.register_starter import register_workbook

        if file or register.suffix.lower() != ".xlsx":
            raise BoltproofError("--register writes a workbook. Give it one name, which ends in .xlsx.")
        write_new(register, register_workbook(packs))
    else:
        from boltproof.assist.authoring.starter import starter_document

        write_new(file, starter_document(packs, folder=file.parent if file else ".").encode())
