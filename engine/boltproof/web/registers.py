"""A register on the page: checked with its matched columns and what its rows share, as a table, and recorded."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from pydantic import Json

from boltproof.assist.authoring.fields import all_fields
from boltproof.audit.ledger.record import BatchRecorder
from boltproof.audit.ledger.store import Receipt
from boltproof.batch import Batch, Entry, Upload
from boltproof.batch.labels import labels_of
from boltproof.batch.prepare import prepare
from boltproof.batch.run import completed
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.core.result import Result
from boltproof.inputs.reading.emit import write_tree
from boltproof.inputs.reading.tree import read_tree
from boltproof.inputs.register.paths import Paths
from boltproof.inputs.register.template import Stated, no_template, read_template
from boltproof.inputs.units.display import format_utilisation
from boltproof.web.draft import Printing
from boltproof.web.form import describe_form
from boltproof.web.shelf import NO_PACK, Shelf
from boltproof.web.wording import VERDICTS, on_the_page

_SHARED = "What all rows share"
_MOST_ASKED, _AT_A_TIME = 12, 50


class Choices(Printing):
    """`shared` holds, by path, what was typed for every row. `row` is the one to open as a joint."""

    shared: Json[dict[str, str]] | None = None
    row: int | None = None
    reports: bool = False


def template_of(file: Upload | None, shared: dict[str, str], packs: Sequence[Pack]) -> Upload | None:
    """What was typed for every row, laid over the template as a row would be."""
    if not shared:
        return file
    fields, stated = all_fields(packs), Stated()
    for path, text in shared.items():
        if not (target := Paths(fields).find(path)):
            raise InputError([Fault("this is not a field.", _SHARED, field=path)])
        holder = stated
        for step in target.location[:-1]:
            holder = holder.setdefault(step, {}) if isinstance(holder, dict) else holder
        if not isinstance(holder, dict) or target.location[-1] in holder:
            raise InputError([Fault("it is given both as a whole and in parts. Keep one.", _SHARED, field=path)])
        holder[target.location[-1]] = text
    base = read_template(file.content, file.name, None, fields) if file else no_template(fields)
    try:
        tree = {key: value for key, value in base.under(stated, fields).items() if value is not None}
    except ValueError as error:
        raise InputError([Fault(str(error), _SHARED)]) from None
    return Upload(_SHARED, write_tree(tree).encode())


def check_register(
    file: Upload, template: Upload | None, columns: Upload | None, names: Sequence[str], shelf: Shelf
) -> Batch:
    """`names` replace the packs that the rows state."""
    matched: dict[str, None] = {}

    def find_packs(stated: Sequence[str]) -> Sequence[Pack]:
        packs = shelf.packs(stated)
        matched.update(dict.fromkeys(shelf.matches(stated)))
        return packs

    prepared = prepare(file, template, columns, shelf.packs(names) if names else None, None, find_packs)
    prepared.notices += matched
    return completed(prepared)


def register_table(batch: Batch, shelf: Shelf) -> dict[str, Any]:
    titles = {rule.id: rule.title for offer in shelf.offers for rule in offer.pack.resolved.rules.values()}
    return {
        "rows": [_row(batch, entry, titles) for entry in batch.worst_first()],
        "counts": [(verdict, VERDICTS[verdict], count) for verdict, count in batch.counts.items() if count],
        "notices": list(map(on_the_page, batch.notices)),
        "missing": list(dict.fromkeys(_missing(batch))),
        "needsPack": batch.counts["refused"] == len(batch) and any(map(_lacks_a_pack, batch)),
        "form": describe_form(tuple(batch.prepared.packs), batch.noun == "part"),
        "noun": batch.noun,
        "parts": [offer.name for offer in shelf.offers if batch.noun == "part" and offer.pack in batch.prepared.packs],
    }


def register_row(batch: Batch, number: int, names: Sequence[str]) -> dict[str, Any]:
    """One row as a new document, which names the packs that the table judged it by."""
    entry = next((entry for entry in batch if entry.number == number and not entry.faults), None)
    if entry is None:
        raise BoltproofError("The register has no such row. Open it again.")
    tree = read_tree(batch.document(entry).content, entry.file).tree
    return {"joint": {"tree": tree | {"packs": list(names)} if names else tree}}


def record_register(batch: Batch, ledger: Path, choices: Choices) -> Receipt:
    """Every row, the refused ones too. Returns the last receipt."""

    def item(entry: Entry) -> tuple[Entry, Result | None, bytes | None]:
        result = None if entry.faults else batch.result(entry)
        return entry, result, choices.pdf(result) if result and choices.reports else None

    recorder, entries = BatchRecorder(ledger, batch), iter(list(batch))
    while some := list(islice(entries, _AT_A_TIME)):
        last = recorder.record(map(item, some))[-1]
    return last


def _lacks_a_pack(entry: Entry) -> bool:
    return any(fault.message == NO_PACK for fault in entry.faults)


def _missing(batch: Batch) -> Iterator[str]:
    """The fields that rows lack, from one row for each way of being incomplete."""
    open_rows = {(entry.message, entry.not_evaluated): entry for entry in batch if entry.not_evaluated}
    for entry in islice(open_rows.values(), _MOST_ASKED):
        checks = batch.result(entry).checks
        yield from (path for check in checks if check.severity == "mandatory" for path in check.missing)


def _row(batch: Batch, entry: Entry, titles: dict[str, str]) -> dict[str, Any]:
    faults = [": ".join(filter(None, (fault.field, fault.message))) for fault in entry.faults]
    return {
        "number": entry.number,
        "place": ", ".join(str(part) for part in (entry.sheet, entry.row) if part),
        "id": entry.id,
        "title": entry.title,
        "equipment": labels_of(batch, entry).equipment,
        "verdict": entry.verdict,
        "verdictText": VERDICTS[entry.verdict],
        "packs": ", ".join(entry.packs),
        "check": " · ".join(filter(None, (titles.get(entry.rule, entry.rule), entry.case))),
        "notes": [on_the_page(note) for note in faults or filter(None, [entry.message])],
        "torques": entry.released.torques,
        "utilisation": entry.utilisation,
        "used": "" if entry.utilisation is None else format_utilisation(entry.utilisation),
    }
