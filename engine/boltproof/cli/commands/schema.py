"""`boltproof schema`"""

from typing import Annotated, Literal

import typer


def command(
    name: Annotated[
        Literal["joint", "part", "pack", "library", "examples", "result", "report"],
        typer.Argument(help="The kind of file. `report` is the manifest that a PDF carries."),
    ] = "joint",
    pack: Annotated[
        list[str] | None, typer.Option(metavar="PACK", help="Describe a document for this pack, with its own fields.")
    ] = None,
) -> None:
    """Print a JSON Schema, with which an editor can complete and explain each field."""
    from boltproof.assist.authoring.schemas import schema_text

    print(schema_text(name, pack or ()), end="")
