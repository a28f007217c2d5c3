"""Finds the torques at which the checks hold, by sampling and bisection. Torques are in N*mm.

Nothing is assumed of a rule, except that between two samples in which it looks the same it does not change twice.
"""

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from boltproof.assist.design.trial import Trial, Unmet, with_torque
from boltproof.core.evaluation.judge import Judgement, judge
from boltproof.core.evaluation.run import Finding

LEAST, MOST = 10.0, 1e9
_FINE_STEP, _COARSE_STEP = 1.25, 4.0
_FINE_PRECISION, _COARSE_PRECISION = 1e-6, 5e-4

Reason = tuple[int | str, str, int]
"""A check's position, its status and its clause: too little and too much torque differ in at least one.

In a group the rule stands for the position, since only the worst of its many checks matters.
"""


class Stretch(NamedTuple):
    """Samples from `low` to `high` that all hold, and what does not hold just outside each end."""

    low: float
    high: float
    below: Unmet
    above: Unmet


class Scan:
    """A `thorough` scan finds where each check changes. Otherwise only where all could hold at once is looked into.

    Each sample is a wrench setting, with a tolerance of `spread` times itself to either side.
    """

    def __init__(self, trial: Trial, *, thorough: bool, excused: Collection[int] = (), spread: float = 0.0) -> None:
        self.trial, self.thorough, self.spread = trial, thorough, spread
        self.excused = set(excused)
        self.samples: dict[float, Unmet] = {}
        self.hopeless: Unmet = {}
        step = _FINE_STEP if thorough else _COARSE_STEP
        grid = [LEAST * step**n for n in range(math.ceil(math.log(MOST / LEAST, step)) + 1)]
        if not thorough and self._reasons(grid[0]).keys() - trial.bench.by_torque:
            return
        for torque in (*grid, *self._stated()):
            self._sample(torque)
        self._look_into_dips()
        self.hopeless = self.never_met()
        self.excused = {n for n in self.hopeless if n in excused}  # no setting leans on a waiver that it need not
        for low, high in pairwise(sorted(self.samples)):
            self._divide(low, high)
        self.samples = dict(sorted(self.samples.items()))

    def stretches(self, checks: Collection[int]) -> list[Stretch]:
        """Where all of these checks hold."""
        states = [{n: each for n, each in unmet.items() if n in checks} for unmet in self.samples.values()]
        torques, found, start = list(self.samples), [], None
        for index, state in enumerate(states):
            if not state:
                start = index if start is None else start
                above = states[index + 1] if index + 1 < len(states) else {}
                if above or index + 1 == len(states):
                    found.append(Stretch(torques[start], torques[index], states[start - 1] if start else {}, above))
                    start = None
        return found

    def never_met(self) -> Unmet:
        """The checks that hold at no torque, each as a failure if it is one anywhere."""
        states = list(self.samples.values())
        always = [n for n in states[0] if all(n in state for state in states)]
        return {n: next((s[n] for s in states if s[n].status == "fail"), states[len(states) // 2][n]) for n in always}

    def nearest_miss(self) -> float:
        """The torque at which the worst of the checks that torque can mend is least exceeded."""
        hopeless = self.never_met()

        def worst(torque: float) -> float:
            return max((_excess(each) for n, each in self.samples[torque].items() if n not in hopeless), default=0.0)

        return min(reversed(self.samples), key=worst)

    def confirm(self) -> None:
        """Judges a whole group at each end that the scan has found. Raises OutOfFocus if more fails there."""
        bench, by_rule = self.trial.bench, dict[str, list[int]]()
        if not bench.focus:
            return
        for n in bench.by_torque:
            by_rule.setdefault(bench.before[n].rule, []).append(n)
        ends = {end for each in self.stretches({*bench.counted} - {*self.never_met()}) for end in (each.low, each.high)}
        for each in (each for checks in by_rule.values() for each in self.stretches(checks)):
            ends.update(end for end, beyond in ((each.low, each.below), (each.high, each.above)) if beyond)
        bench.confirm((self._whole(torque), self.samples[torque]) for torque in sorted(ends))

    def _whole(self, torque: float) -> Judgement:
        document = with_torque(self.trial.document, torque * (1 - self.spread), torque * (1 + self.spread))
        return judge(document, self.trial.bench.packs, self.trial.bench.as_of, rules_only=True)

    def _stated(self) -> Iterable[float]:
        tightening = self.trial.joint.tightening
        ends = [end for end in tightening.torque if end] if tightening and tightening.torque else []
        return [torque for torque in (*ends, sum(ends) / max(len(ends), 1)) if LEAST < torque < MOST]

    def _sample(self, torque: float) -> Unmet:
        if torque not in self.samples:
            self.samples[torque] = self.trial.at_torque(torque * (1 - self.spread), torque * (1 + self.spread))
        return self.samples[torque]

    def _reasons(self, torque: float) -> dict[int, Reason]:
        unmet, is_group = self._sample(torque), self.trial.bench.focus is not None
        return {
            n: (each.rule if is_group and n not in self.hopeless else n, each.status, each.outcome[4])
            for n, each in unmet.items()
            if n not in self.excused
        }

    def _divide(self, low: float, high: float) -> None:
        if high / low - 1 < (_FINE_PRECISION if self.thorough and not self.trial.bench.focus else _COARSE_PRECISION):
            return
        below, above = (set(self._reasons(torque).values()) for torque in (low, high))
        if below != above and (self.thorough or not below & above):
            middle = math.sqrt(low * high)
            self._divide(low, middle)
            self._divide(middle, high)

    def _look_into_dips(self) -> None:
        """A check that fails at every sample may still hold in a narrow band, where it comes closest."""
        torques = sorted(self.samples)
        for n in self.never_met():
            if n in self.trial.bench.by_torque:
                excess = [_shortfall(self.samples[torque][n]) for torque in torques]
                for at in list(_dips(excess))[:3]:
                    self._descend(n, torques[at - 1], torques[at + 1])

    def _descend(self, n: int, low: float, high: float) -> None:
        while high / low - 1 > _FINE_PRECISION:
            thirds = [low * (high / low) ** share for share in (1 / 3, 2 / 3)]
            first, second = (self._sample(torque).get(n) for torque in thirds)
            if first is None or second is None:
                return
            low, high = (low, thirds[1]) if _shortfall(first) < _shortfall(second) else (thirds[0], high)


def _dips(values: list[float]) -> Iterator[int]:
    for at in range(1, len(values) - 1):
        if values[at] < values[at - 1] * (1 - 1e-6) and values[at] < values[at + 1] * (1 - 1e-6):
            yield at


def _shortfall(finding: Finding) -> float:
    _, _, left, right, _ = finding.outcome
    return math.inf if left is None or right is None else abs(left - right)


def _excess(finding: Finding) -> float:
    return math.inf if finding.utilisation is None else finding.utilisation
