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
    bolt: Annotated[str | None, typer.Option(help="A bolt of the group, in place of the governing one.")] = None,
) -> None:
    """Show how a check or value came about, in its last few steps."""
    from boltproof.core.api import check, check_bolt
    from boltproof.output.text.explain import explain

    result = check(file, packs=pack, as_of=as_of) if bolt is None else check_bolt(file, bolt, pack, as_of)
    print(explain(result, name, units=units, full=full))
