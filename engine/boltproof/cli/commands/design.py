"""`boltproof design`"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from boltproof.cli.options import AsOf, Packs, Units, warn
from boltproof.common.errors import BoltproofError, Fault, InputError


def command(
    file: Annotated[Path, typer.Argument(help="The document of a joint or a part.")],
    pack: Packs = None,
    write: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a suggestion to this new document.")] = None,
    suggestion: Annotated[str | None, typer.Option(metavar="N", help="Which one to write, by default 1.")] = None,
    output_format: Annotated[Literal["table", "json"], typer.Option("--format", help="What to print.")] = "table",
    as_of: AsOf = None,
    units: Units = "SI",
    levers: Annotated[
        bool, typer.Option("--levers", help="Also list the inputs that move each failing check.")
    ] = False,
) -> None:
    """Find what would pass: the window of torque, the smallest sizes, and fixes for each failing check."""
    from boltproof.assist.design import suggest_design
    from boltproof.common.files import write_file

    if suggestion and not write:
        raise BoltproofError("--suggestion chooses what to write. Add --write FILE.")
    if write and write.exists():
        raise InputError([Fault("this file exists, and is left as it is. Choose another name.", str(write))])
    answer = suggest_design(file, packs=pack, as_of=as_of, units=units)
    if output_format == "json":
        print(answer.to_json())
    else:
        from boltproof.assist.design.terminal import print_design

        print_design(answer, units, with_levers=levers)
    if write:
        chosen = answer.suggestion(suggestion or "1")
        if chosen.kind == "requirement" and not suggestion:
            mend = "To write it even so, add --suggestion 1."
            raise BoltproofError(f"Suggestion 1 only asks less of the {answer.noun}. {mend}")
        write_file(write, chosen.document)
        changed = ", ".join(change.path for change in chosen.changes)
        warn([f"Wrote suggestion {chosen.key} to {write}. It changes {changed}, and is {chosen.verdict}."])
        if pack:
            warn(["Its own list of packs is unchanged, so check it with the same --pack."])
    elif answer.suggestions and output_format == "table":
        warn([f"\nTo write one out, add --write NEW.{answer.noun}.yaml --suggestion N."])
