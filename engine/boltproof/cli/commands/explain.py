"""`boltproof explain`"""

from pathlib import Path
from typing import Annotated

import typer

from boltproof.cli.options import AsOf, Packs, Units


def command(
    file: Annotated[Path, typer.Argument(help="The document of a joint or a part.")],
    name: Annotated[
        str, typer.Argument(metavar="ID", help="A rule or value, such as fatigue or max_bolt_load@operation.")
    ],
    pack: Packs = None,
    as_of: AsOf = None,
    units: Units = "SI",
    full: Annotated[bool, typer.Option("--full", help="Print the whole tree, down to the inputs.")] = False,
) -> None:
    """Show how a check or value came about, in its last few steps."""
    from boltproof.core.api import check
    from boltproof.output.text.explain import explain

    print(explain(check(file, packs=pack, as_of=as_of), name, units=units, full=full))
