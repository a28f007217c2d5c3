"""What changed between two packs, and which joints get another verdict for it."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from boltproof.assist.authoring.outline import Entry, Outline, outline_pack
from boltproof.common.errors import InputError
from boltproof.core.evaluation.judge import Judgement, judge
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs, packs_for
from boltproof.core.packs.direction import direction
from boltproof.core.packs.files import PackFiles
from boltproof.inputs.joint.document import Document, load_joint
from boltproof.inputs.joint.part import noun_of


@dataclass(frozen=True)
class Difference:
    """`change` is added, removed, tighter, looser, disabled, changed or reworded."""

    kind: str
    id: str
    change: str
    details: tuple[str, ...]


@dataclass(frozen=True)
class JointDifference:
    """A verdict is "refused" where the joint cannot be judged under that pack. `checks` says what differs."""

    file: str
    joint: str
    old: str
    new: str
    checks: tuple[str, ...]


@dataclass(frozen=True)
class PackDiff:
    differences: tuple[Difference, ...]
    joints: tuple[JointDifference, ...]
    noun: str = "joint"


def diff_packs(
    old: PackChoice, new: PackChoice, joints: Sequence[str | Path] = (), *, as_of: datetime.date | None = None
) -> PackDiff:
    """`joints` are documents, or folders of `*.joint.*` or `*.part.*` documents. Each is judged under both packs."""
    (before,), (after,) = load_packs([old]), load_packs([new])
    documents = (document for place in joints for document in _documents(Path(place), before, after))
    judged = (_joint(document, before, after, as_of or datetime.date.today()) for document in documents)
    return PackDiff(tuple(_differences(before, after)), tuple(judged), noun_of(after.fields))


def _documents(place: Path, before: Pack, after: Pack) -> Iterator[Document]:
    """Any joint can be judged under a joint's pack. Of a folder's parts, only those of a kindred pack can."""
    if not place.is_dir():
        yield load_joint(place)
        return
    kin = {each.id for pack in (before, after) for each in pack.resolved.line}
    for document in map(load_joint, sorted(place.rglob(f"*.{noun_of(after.fields)}.*"))):
        try:
            own = packs_for(document) if after.subjects else ()
        except InputError:
            own = ()
        if not own or any(each.id in kin for pack in own for each in pack.resolved.line):
            yield document


def _differences(before: Pack, after: Pack) -> Iterator[Difference]:
    outlines = outline_pack(before), outline_pack(after)
    if details := tuple(_changed(*map(_head, outlines))):
        yield Difference("pack", after.id, "changed", details)
    old, new = ({(entry.kind, entry.id): entry for entry in outline.entries} for outline in outlines)
    for key in old | new:
        if key not in old or key not in new:
            entry = old.get(key) or new[key]
            facts = (f"{name}: {text}" for name, text in entry.facts.items())
            yield Difference(*key, "removed" if key in old else "added", (entry.title, *facts))
            continue
        facts_changed = (*_changed(old[key].facts, new[key].facts), *_rows(old[key], new[key]))
        words = tuple(_changed(*({"title": each[key].title} | each[key].remarks for each in (old, new))))
        if facts_changed or words:
            yield Difference(
                *key, _direction(before, after, *key) if facts_changed else "reworded", facts_changed + words
            )


def _head(outline: Outline) -> dict[str, str]:
    pack = outline.summary
    return {
        "id": pack.id,
        "version": pack.version,
        "title": pack.title,
        "subject": " and ".join(pack.subjects),
        "edition": pack.edition,
        "extends": ", ".join(f"{base.id} {base.version}" for base in pack.bases),
        "digest": pack.digest[:12],
    }


def _changed(old: dict[str, str], new: dict[str, str]) -> Iterator[str]:
    for name in old | new:
        if old.get(name) != new.get(name):
            yield f"{name}: {old.get(name) or '(none)'} → {new.get(name) or '(none)'}"


def _rows(old: Entry, new: Entry) -> Iterator[str]:
    first, second = ({", ".join(_own_cells(entry, row)): None for row in entry.rows} for entry in (old, new))
    yield from (f"row removed: {row}" for row in first if row not in second)
    yield from (f"row added: {row}" for row in second if row not in first)


def _own_cells(entry: Entry, row: tuple[str, ...]) -> list[str]:
    return [cell or "~" for heading, cell in zip(entry.rows[0], row, strict=True) if heading != "added by"]


def _direction(before: Pack, after: Pack, kind: str, identifier: str) -> str:
    if kind == "rule":
        found = direction(before.resolved.rules[identifier], after.resolved.rules[identifier])
    elif kind == "parameter":
        found = direction(before.resolved.items[identifier], after.resolved.items[identifier])
    else:
        return "changed"
    return "changed" if found == "unchanged" else found


def _joint(document: Document, before: Pack, after: Pack, as_of: datetime.date) -> JointDifference:
    verdicts, statuses, refusals = [], [], list[str]()
    for pack in (before, after):
        try:
            judgement = judge(document, _with(document, pack, {before.id, after.id}), as_of)
            verdicts.append(str(judgement.verdict))
            statuses.append(_statuses(judgement))
        except InputError as error:
            verdicts.append("refused")
            refusals += map(str, error.faults)
    checks = dict.fromkeys(refusals) if refusals else _changed(*statuses)
    return JointDifference(document.source.name, document.joint.id, verdicts[0], verdicts[1], tuple(checks))


def _statuses(judgement: Judgement) -> dict[str, str]:
    """Each rule's status, with one for each load case where there are several."""
    found: dict[str, list[str]] = {}
    for finding in judgement.findings:
        found.setdefault(finding.rule, []).append(finding.status)
    return {rule: ", ".join(statuses) for rule, statuses in found.items()}


def _with(document: Document, pack: Pack, compared: set[str]) -> list[Pack]:
    """The joint's own packs, with `pack` in place of the compared one, even where that is only an ancestor."""
    own = [each for each in (packs_for(document) if document.joint.packs else ()) if each.id not in compared]
    heirs = [each for each in own if pack.id in each.resolved.ancestors]
    rebuilt = [Pack(_rebased(each.resolved.files, pack, {})) for each in heirs]
    return (rebuilt or [pack]) + [each for each in own if each not in heirs]


def _rebased(files: PackFiles, base: Pack, done: dict[PackFiles, PackFiles]) -> PackFiles:
    """Pins are lifted, since the question is what would happen once they are updated."""
    if files.spec.id == base.id:
        return base.resolved.files
    if files not in done:
        parents = tuple(_rebased(parent, base, done) for parent in files.parents)
        done[files] = replace(files, spec=files.spec.unpinned(), parents=parents)
    return done[files]
