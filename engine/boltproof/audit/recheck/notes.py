"""What `verify` adds about the packs that came after a report. None of it bears on whether the report is true."""

from collections.abc import Iterator, Sequence

from boltproof.audit.recheck.compare import Stored, compare, refused
from boltproof.audit.recheck.renew import UNRESOLVED, is_unchanged, label, renew
from boltproof.audit.recheck.wording import explanations
from boltproof.audit.verification.contents import Contents
from boltproof.audit.verification.record import Record
from boltproof.common.errors import InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.pedigree import later_corrections
from boltproof.core.packs.bundle import lineage
from boltproof.core.packs.files import PackFiles
from boltproof.output.pages.nouns import nouns_for


def later_notes(contents: Contents, packs: Sequence[Pack]) -> Iterator[str]:
    stored = Stored(contents.manifest.document, contents.document, contents.files)
    noun = nouns_for(packs).one
    old = [pack.resolved.files for pack in packs]
    yield from (notice for pack in packs for notice in pack.resolved.notices)
    yield from _under_the_newest(contents.record, stored, old)
    for pack in (each for files in old for each in lineage(files)):
        for each in later_corrections(pack):
            if each.unsafe:
                fault = f"{label(pack)} could pass an unsafe {noun}, which version {each.version} corrects"
                yield f"{fault}: {each.wrong} It touches: {each.touches}"


def _under_the_newest(record: Record, stored: Stored, old: Sequence[PackFiles]) -> Iterator[str]:
    try:
        renewed = [renew(pack) for pack in old]
    except InputError as error:
        yield " ".join(refused(record, UNRESOLVED, error).causes)
        return
    new = [each.pack for each in renewed]
    if all(map(is_unchanged, old, new)):
        return
    yield from (note for each in renewed for note in each.notes)
    change = compare(record, stored, old, new)
    under = f"Under the newest packs ({', '.join(change.packs)}) the verdict"
    if change.new == change.old:
        yield f"{under} stays {change.old}."
    elif change.new == "refused":
        yield " ".join(("Under the newest packs there would be no verdict.", *change.causes))
    else:
        worse = ", which is worse" if change.is_worse else ""
        yield " ".join((f"{under} would be {change.new}{worse}.", *change.causes))
        yield from map(" ".join, explanations(change))
