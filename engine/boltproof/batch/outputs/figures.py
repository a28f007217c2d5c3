"""The figures that every summary of a batch shows."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from boltproof.batch.entry import OUTCOMES, Outcome, Released
from boltproof.batch.results import Batch
from boltproof.output.pages.wording import VERDICT

WORDS: Mapping[Outcome, str] = {each: "Refused" if each == "refused" else VERDICT[each] for each in OUTCOMES}
BANDS = 16
"""Tenths of the limit up to 150 %, and one band for all above."""


class RuleCount(NamedTuple):
    rule: str
    title: str
    joints: int


@dataclass
class Figures:
    """`bands` counts the joints of each verdict by the utilisation of their governing check."""

    failed: list[RuleCount]
    not_evaluated: list[RuleCount]
    bands: list[Counter[Outcome]]


def figures_of(batch: Batch) -> Figures:
    titles = {rule.id: rule.title for pack in batch.prepared.packs for rule in pack.resolved.rules.values()}
    failed, not_evaluated, bands = Counter[str](), Counter[str](), [Counter[Outcome]() for _ in range(BANDS)]
    for entry in batch:
        failed.update(entry.failed)
        not_evaluated.update(entry.not_evaluated)
        if entry.utilisation is not None:
            bands[band_of(entry.utilisation)][entry.verdict] += 1

    def ranked(counts: Counter[str]) -> list[RuleCount]:
        return [RuleCount(rule, titles[rule], joints) for rule, joints in counts.most_common()]

    return Figures(ranked(failed), ranked(not_evaluated), bands)


def band_of(utilisation: float) -> int:
    """A band includes its upper end, so a joint exactly on its limit is counted within it."""
    return min(max(math.ceil(utilisation * 10 / (1 + 1e-9)) - 1, 0), BANDS - 1)


def tally(batch: Batch) -> str:
    counts = ", ".join(f"{count} {WORDS[verdict].lower()}" for verdict, count in batch.counts.items() if count)
    return f"{len(batch)} {batch.noun}{'s' * (len(batch) != 1)}: {counts}"


def released_columns(batch: Batch) -> tuple[str, ...]:
    """Nothing is released for a part."""
    return () if batch.noun == "part" else Released._fields
