"""`boltproof check`"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

import typer

from boltproof.cli.options import AsOf, Packs, Paper, Units, warn
from boltproof.cli.progress import showing_progress
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.inputs.register.kinds import is_register, start_of

if TYPE_CHECKING:
    from boltproof.core.result import Result


class _Pages(NamedTuple):
    """What to print of one joint, and how."""

    report: Path | None
    bolt_up: Path | None
    units: Units
    paper: Paper
    language: str
    workbooks: list[Path]


def _file(purpose: str, metavar: str = "FILE") -> object:
    return typer.Option(metavar=metavar, help=purpose)


def command(
    files: Annotated[
        list[Path], typer.Argument(help="Documents of joints or parts, folders of them, or registers (.xlsx or .csv).")
    ],
    pack: Packs = None,
    report: Annotated[Path | None, _file("Write one document's report to this .pdf or .html file.")] = None,
    output_format: Annotated[
        Literal["table", "json", "jsonl", "csv", "junit"], typer.Option("--format", help="What to print.")
    ] = "table",
    template: Annotated[Path | None, _file("A document that gives whatever a row leaves empty.")] = None,
    columns: Annotated[Path | None, _file("A mapping from a register's own headers to fields.")] = None,
    summary: Annotated[
        list[Path] | None, _file("Write a summary to this .xlsx, .pdf, .csv or .xml (JUnit) file; repeat it for more.")
    ] = None,
    reports: Annotated[
        Path | None, _file("Write each one's report to this folder. Those that are up to date are kept.", "DIR")
    ] = None,
    certificates: Annotated[
        bool, typer.Option("--certificates", help="With --reports, write one page for each.")
    ] = False,
    ledger: Annotated[Path | None, _file("Append the document, packs, result and report to this ledger.")] = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="The most processes to use, by default one for each core.")
    ] = None,
    as_of: AsOf = None,
    units: Units = "SI",
    paper: Paper = "A4",
    language: Annotated[
        str, typer.Option(metavar="CODE", help="The language of reports, certificates and bolt-up sheets: en or tr.")
    ] = "en",
    bolt_up: Annotated[Path | None, _file("Write one joint's bolt-up sheet alone to this .pdf or .html file.")] = None,
) -> None:
    """Check joints and parts against their rule packs: one document, many, or a whole register."""
    is_one = len(files) == 1 and not files[0].is_dir() and not is_register(files[0].name, start_of(files[0]))
    if report and not is_one:
        raise BoltproofError("--report is for one document. For many, use --reports DIR or --summary FILE.pdf.")
    if bolt_up and not is_one:
        raise BoltproofError("--bolt-up is for one joint document. For many, --reports DIR holds each flange's sheet.")
    if certificates and not reports:
        raise BoltproofError("--certificates needs --reports DIR, the folder to write them to.")
    workbooks = _workbooks(files[0], summary) if is_one and summary else []
    summary = [path for path in summary or () if path not in workbooks]
    pages = _Pages(report, bolt_up, units, paper, language, workbooks)
    is_plain = is_one and output_format in ("table", "json")
    if is_plain and not (summary or reports or template or columns):
        from boltproof.core.api import check
        from boltproof.core.result import EXIT_STATUS

        with showing_progress():
            result = check(files[0], packs=pack, as_of=as_of)
        _print(result, output_format, units)
        _keep(result, files[0], pages, ledger)
        raise typer.Exit(EXIT_STATUS[result.verdict])

    from boltproof.batch.prepare import prepare
    from boltproof.batch.reports import ReportFolder
    from boltproof.batch.results import Batch
    from boltproof.cli.many import check_batch, refuse_bad_outputs

    batch = Batch(prepare(files, template, columns, pack, as_of))
    refuse_bad_outputs(batch, summary, [report, bolt_up, ledger, *workbooks])
    layout: Literal["certificate", "report"] = "certificate" if certificates else "report"
    folder = ReportFolder(reports, layout, units, paper, language) if reports else None
    check_batch(batch, None if is_plain else output_format, summary, folder, None if report else ledger, paper, jobs)
    if (is_plain or report or bolt_up or workbooks) and not batch.counts["refused"]:
        result = batch.result(next(iter(batch)))
        if is_plain:
            _print(result, output_format, units)
        _keep(result, files[0], pages, ledger if report else None)
    raise typer.Exit(batch.exit_status)


def _workbooks(file: Path, summaries: list[Path]) -> list[Path]:
    """The summaries that rank the bolts of a table of forces, where those of any other document give it one row."""
    from boltproof.inputs.joint.document import load_joint

    wanted = [path for path in summaries if path.suffix.lower() == ".xlsx"]
    try:
        with showing_progress():
            return wanted if wanted and load_joint(file).forces else []
    except InputError:  # the summary lists it as refused
        return []


def _print(result: "Result", output_format: str, units: Units) -> None:
    from boltproof.output.text.wording import warnings_of

    if output_format == "json":
        print(result.to_json())
    else:
        from boltproof.output.text.terminal import print_result

        print_result(result, units)
    warn(warnings_of(result))


def _keep(result: "Result", file: Path, pages: _Pages, ledger: Path | None) -> None:
    """Writes one joint's report, bolt-up sheet and workbook, and then records it."""
    from boltproof.report import write_bolt_up, write_report

    named = (file.parent / name.replace("\\", "/") for name in (result.evidence.files if result.evidence else ()))
    report, taken = pages.report, [path.resolve() for path in (file, ledger, *named) if path]
    outputs: list[tuple[Path | None, Callable[[Result, Path], object]]] = [
        (path, partial(write, units=pages.units, paper=pages.paper, language=pages.language))
        for path, write in ((report, write_report), (pages.bolt_up, write_bolt_up))
    ]
    if pages.workbooks:
        from boltproof.batch.outputs.group import write_workbook

        outputs += [(path, write_workbook) for path in pages.workbooks]
    for path, write in outputs:
        if path and any(str(path.resolve()).casefold() == str(each).casefold() for each in taken):
            raise InputError([Fault("this is one of the inputs, and is left as it is. Choose another.", str(path))])
        if path:
            with showing_progress():
                write(result, path)
            taken.append(path.resolve())
            warn([f"Wrote {path}."])
    if ledger:
        from boltproof.audit.ledger import record_check

        warn([record_check(ledger, result, report.read_bytes() if report else None)])
