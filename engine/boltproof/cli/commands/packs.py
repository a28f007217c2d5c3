"""`boltproof packs`"""

from pathlib import Path
from typing import Annotated

import typer

from boltproof.cli.options import AsOf, Paper, warn, write_new
from boltproof.output.text.plain import one_line, printable

app = typer.Typer(help="List, read, write, test and compare rule packs.")
PackName = Annotated[str, typer.Argument(help="A built-in pack or a pack file.")]


@app.command("list")
def list_built_in() -> None:
    """List the built-in packs by subject."""
    from boltproof.assist.authoring.outline import list_packs
    from boltproof.assist.authoring.pack_text import list_lines

    print("\n".join(list_lines(list_packs())))


@app.command()
def show(
    pack: PackName,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it as a PDF rule book instead.")] = None,
    paper: Paper = "A4",
) -> None:
    """Print a resolved pack: its departures, rules, parameters, values and tables, each with its origin."""
    if pdf:
        from boltproof.assist.authoring.rule_book import write_rule_book

        write_rule_book(pack, pdf, paper=paper)
        warn([f"Wrote {pdf}."])
    else:
        from boltproof.assist.authoring.outline import outline_pack
        from boltproof.assist.authoring.pack_text import outline_lines

        print(printable("\n".join(outline_lines(outline_pack(pack)))))


@app.command()
def new(
    file: Annotated[
        Path | None, typer.Argument(help="The file to write, such as acme.pack.yaml; by default it is printed.")
    ] = None,
    extends: Annotated[
        list[str] | None, typer.Option(metavar="PACK", help="A pack to build on; repeat it for more.")
    ] = None,
    identifier: Annotated[str, typer.Option("--id", help="The new pack's id.", show_default=False)] = "",
    subject: Annotated[
        str, typer.Option(metavar="NAME", help="Start a pack for a part of your own, such as 'Lifting lug'.")
    ] = "",
) -> None:
    """Write a commented start for a pack of your own."""
    from boltproof.assist.authoring.pack_starter import starter_pack

    text = starter_pack(extends or (), identifier=identifier, folder=file.parent if file else ".", subject=subject)
    write_new(file, text.encode())


@app.command()
def test(
    packs: Annotated[
        list[str] | None, typer.Argument(help="Packs by name or file; by default every built-in one.")
    ] = None,
    as_of: AsOf = None,
) -> None:
    """Run each pack's own examples, and list the rules that no example makes both pass and fail."""
    from boltproof.assist.authoring.testing import run_examples
    from boltproof.core.packs.built_in import built_in_packs

    passed = True
    for name in packs or built_in_packs():
        run = run_examples(name, as_of=as_of)
        failed = [example for example in run.examples if example.faults]
        for example in failed:
            print(f"FAIL {one_line(example.name)}", *(f"  {one_line(str(f))}" for f in example.faults), sep="\n")
        for rule, sides in run.untested.items():
            print(f"untested: no example makes {rule} {' or '.join(sides)}")
        counts = f"{len(run.examples) - len(failed)} examples passed, {len(failed)} failed"
        print(f"{run.pack}: {counts}, {len(run.untested)} rules untested")
        passed &= run.passed
    raise typer.Exit(0 if passed else 1)


@app.command()
def messages(
    pack: PackName,
    language: Annotated[str, typer.Argument(help="The code of a language, such as tr.")],
    file: Annotated[Path | None, typer.Argument(help="The new .po file to write; by default it is printed.")] = None,
) -> None:
    """Write the texts of a company pack as a gettext catalogue to translate, with what is translated already."""
    from boltproof.assist.authoring.messages import catalogue_for
    from boltproof.core.evaluation.pack import load_pack

    write_new(file, catalogue_for(load_pack(pack), language))


@app.command()
def diff(
    old: PackName,
    new: PackName,
    joints: Annotated[list[Path] | None, typer.Argument(help="Documents or folders to judge under both.")] = None,
    as_of: AsOf = None,
) -> None:
    """Show what changed between two packs, and which documents change verdict."""
    from boltproof.assist.authoring.diff import diff_packs
    from boltproof.assist.authoring.pack_text import diff_lines

    print(printable("\n".join(diff_lines(diff_packs(old, new, joints or (), as_of=as_of)))))
