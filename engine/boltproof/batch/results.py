"""What became of a batch of joints."""

import os
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from pathlib import Path
from typing import Literal

from boltproof.batch.entry import OUTCOMES, Entry, Outcome, gravity
from boltproof.batch.prepare import Prepared, Task
from boltproof.batch.spool import Spool
from boltproof.batch.work import Done, document_of, result_of
from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.common.files import write_file
from boltproof.core.evaluation.pedigree import pack_notices
from boltproof.core.result import EXIT_STATUS, Result
from boltproof.inputs.joint.document import Document
from boltproof.output.pages import Paper
from boltproof.output.pages.nouns import nouns_for

Kind = Literal["csv", "xlsx", "pdf", "junit"]
_KINDS: Mapping[str, Kind] = {".csv": "csv", ".xlsx": "xlsx", ".pdf": "pdf", ".xml": "junit"}


class Batch:
    """An entry for each joint, in the order of the sources. Get one from `check_many`.

    `counts` holds how many entries have each verdict, the worst first.
    """

    def __init__(self, prepared: Prepared) -> None:
        self.prepared = prepared
        self.counts: dict[Outcome, int] = dict.fromkeys(OUTCOMES, 0)
        self._entries = Spool()
        self._verdicts, self._gravities = bytearray(), array("d")

    def add(self, done: Done) -> None:
        entry = done.entry
        self._entries.append(tuple(entry))
        self._verdicts.append(OUTCOMES.index(entry.verdict))
        self._gravities.append(gravity(entry))
        self.counts[entry.verdict] += 1
        if done.notice:
            self.prepared.notices.append(done.notice)

    def __len__(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[Entry]:
        return map(Entry._make, self._entries)

    def worst_first(self) -> Iterator[Entry]:
        """By verdict, then by utilisation."""
        order = sorted(range(len(self)), key=self._gravities.__getitem__, reverse=True)
        order.sort(key=self._verdicts.__getitem__)
        return (Entry._make(self._entries[number]) for number in order)

    @property
    def notices(self) -> tuple[str, ...]:
        """What was passed over or inferred in reading, such as unused columns, and what must be known of the packs."""
        packs = (pack for choice in self.prepared.job.choices if isinstance(choice, tuple) for pack in choice)
        return tuple(dict.fromkeys([*self.prepared.notices, *(text for pack in packs for text in pack_notices(pack))]))

    @property
    def noun(self) -> str:
        """What the entries are: "joint", "part", or "item" where there are both."""
        return nouns_for(self.prepared.packs).one

    @property
    def exit_status(self) -> int:
        """That of the worst entry: 2 refused, 1 non-compliant, 3 incomplete, 0 compliant."""
        for verdict in OUTCOMES:
            if self.counts[verdict]:
                return 2 if verdict == "refused" else EXIT_STATUS[verdict]
        return 2

    def document(self, entry: Entry) -> Document:
        """The entry's joint as a document of its own. Raises InputError with the faults of a refused entry."""
        return document_of(self.prepared.job, self._task(entry))

    def result(self, entry: Entry) -> Result:
        """The entry's full result, traced now. Raises InputError with the faults of a refused entry."""
        return result_of(self.prepared.job, self._task(entry))

    def render(self, kind: Kind, *, paper: Paper = "A4") -> bytes:
        """The summary as CSV, as a workbook, as a PDF or as JUnit XML."""
        if kind not in _KINDS.values():
            raise BoltproofError(f'A summary cannot be written as "{kind}". Choose csv, xlsx, pdf or junit.')
        output = import_module(f"boltproof.batch.outputs.{kind}")
        return bytes(output.render(self, paper) if kind == "pdf" else output.render(self))

    def write(self, path: str | Path, *, paper: Paper = "A4") -> None:
        """Writes the summary as the name ends: .csv, .xlsx, .pdf, or .xml for JUnit. It never replaces an input."""
        kind = kind_of(Path(path))
        refuse_to_replace([Path(path)], self.prepared.inputs)
        write_file(Path(path), self.render(kind, paper=paper))

    def _task(self, entry: Entry) -> Task:
        if entry.faults:
            raise InputError(entry.faults)
        return Task(*self.prepared.tasks[entry.number])


def kind_of(path: Path) -> Kind:
    if path.suffix.lower() not in _KINDS:
        raise InputError([Fault("a summary's name ends in .xlsx, .csv, .pdf, or .xml for JUnit.", str(path))])
    return _KINDS[path.suffix.lower()]


def refuse_to_replace(outputs: Iterable[Path], inputs: list[Path]) -> None:
    targets = list(outputs)
    uses = Counter(os.path.realpath(path).casefold() for path in targets)
    for path in targets:
        if uses[os.path.realpath(path).casefold()] > 1:
            raise InputError([Fault("two outputs have this name. Give each its own.", str(path))])
        if os.path.exists(path) and any(os.path.exists(each) and path.samefile(each) for each in inputs):
            raise InputError([Fault("this is one of the inputs, and is left as it is. Choose another.", str(path))])
