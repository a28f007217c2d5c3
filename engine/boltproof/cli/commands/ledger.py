"""`boltproof ledger`"""

from pathlib import Path
from typing import Annotated

import typer

from boltproof.cli.options import Paper, warn
from boltproof.output.text.plain import one_line

app = typer.Typer(help="Read, verify, recheck and export the record that --ledger keeps.")

File = Annotated[Path, typer.Option("--ledger", metavar="FILE", help="The ledger.")]
Equipment = Annotated[str | None, typer.Option(metavar="NAME", help="Only this equipment's entries.")]
LaterPacks = Annotated[
    list[str] | None,
    typer.Option(
        "--pack", metavar="PACK", help="Use this wherever a version of it was used, not the newest; repeatable."
    ),
]


@app.command("list")
def list_entries(file: File, equipment: Equipment = None) -> None:
    """List the entries, oldest first."""
    from boltproof.audit.ledger.reading import ledger_entries, ledger_noun

    entries = ledger_entries(file)
    shown = ledger_entries(file, equipment=equipment) if equipment else entries
    columns = ("number", "recorded", "joint", "revision", "equipment", "verdict", "action", "signer")
    headings = [ledger_noun(file, shown) if name == "joint" else name for name in columns]
    rows = [headings, *([one_line(str(getattr(entry, name))) for name in columns] for entry in shown)]
    widths = [min(30, max(map(len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    warn(f"Head: {entry.digest}" for entry in entries[-1:])


@app.command()
def history(
    joint: Annotated[str, typer.Argument(help="A joint's or a part's id.")], file: File, equipment: Equipment = None
) -> None:
    """Show what changed from each entry of a joint or a part to the next."""
    from boltproof.audit.ledger.reading import ledger_history

    for entry, changes in ledger_history(file, joint, equipment=equipment):
        what = entry.verdict if entry.action == "check" else f"{entry.action} by {entry.signer}"
        revision = f", revision {entry.revision}" if entry.revision else ""
        print(one_line(f"Entry {entry.number}, {entry.recorded}{revision}: {what}"))
        for change in changes:
            print(f"  {one_line(change)}")


@app.command()
def verify(
    file: File,
    head: Annotated[str | None, typer.Option(metavar="DIGEST", help="A head that you kept elsewhere.")] = None,
) -> None:
    """Check that no entry was edited, removed or reordered.

    Exit status: 0 all holds, 1 something does not, 2 the file is not a ledger.
    """
    from boltproof.audit.ledger.reading import verify_ledger

    found = verify_ledger(file, head=head)
    if found.faults:
        print(*map(one_line, found.faults), "NOT VERIFIED. Do not rely on this ledger.", sep="\n")
        raise typer.Exit(1)
    last = found.entries[-1]
    print(f"The chain and its files are whole, up to entry {last.number}. Head: {last.digest}")
    if found.anchored is None:
        print("A cut-off end, or a ledger written anew, shows only against a head kept elsewhere: give it with --head.")
    else:
        later = " Later entries are not covered by it." if found.anchored < last.number else ""
        print(f"The head that you kept is that of entry {found.anchored}, so nothing up to there has changed.{later}")


@app.command()
def recheck(file: File, pack: LaterPacks = None, equipment: Equipment = None) -> None:
    """List the signed reports and current joints whose verdict would change under the newest packs.

    Exit status: 0 none gets worse, 1 one does, 2 bad input or a broken chain.
    """
    from boltproof.audit.ledger.reading import recheck_ledger
    from boltproof.audit.ledger.terminal import recheck_lines

    found = recheck_ledger(file, packs=pack, equipment=equipment)
    print(*recheck_lines(found), sep="\n")
    raise typer.Exit(1 if found.worse else 0)


@app.command()
def export(
    equipment: Annotated[str, typer.Argument(help="As the documents name it.")],
    file: File,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")],
    paper: Paper = "A4",
) -> None:
    """Write an equipment's dossier: its reports, and an index of them."""
    from boltproof.audit.ledger.dossier import INDEX
    from boltproof.audit.ledger.reading import export_dossier

    if bare := export_dossier(file, equipment, output, paper=paper):
        warn([f"No report was recorded with the latest result of {', '.join(bare)}. The dossier has the inputs."])
    warn([f"Wrote {output / INDEX} and the files that it lists."])
