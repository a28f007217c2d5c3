"""For a failing check: the inputs that move it most, and the value of each at which it passes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from boltproof.assist.design.inputs import METHOD, Input, inputs_of
from boltproof.assist.design.trial import Trial, Unmet, gravity
from boltproof.core.evaluation.run import Finding

_NUDGE = 1.01
_FACTORS = (1.1, 1.3, 1.7, 2.5, 5.0)
"""How far an input is moved, up or down. Beyond the last, it would be another joint."""
_PRECISION = 1.0005


@dataclass(frozen=True)
class Move:
    """`trial` has the input where the check passes, if it does anywhere. `distance` ranks moves, the least first."""

    input: Input
    effect: float | None
    trial: Trial | None
    distance: float


def failing_rules(unmet: Unmet) -> dict[int, Finding]:
    """Each rule that fails, in its worst load case."""
    worst: dict[str, tuple[int, Finding]] = {}
    for n, each in unmet.items():
        if each.status == "fail" and (each.rule not in worst or gravity(each) > gravity(worst[each.rule][1])):
            worst[each.rule] = n, each
    return dict(worst.values())


class Mover:
    """Moves the inputs of one trial. Several checks try the same values, so each is judged once."""

    def __init__(self, trial: Trial) -> None:
        self.trial = trial
        self._tried: dict[tuple[str, float], Trial | None] = {}

    def moves(self, n: int, *, design_only: bool = False) -> list[Move]:
        """Those that make the check pass, by the least change, and then the rest by their effect."""
        found: list[Move] = []
        for each in inputs_of(self.trial, self.trial.findings[n]):
            if each.kind == "design" or not design_only:
                found += self._number(each, n) if each.is_number else self._choice(each, n)
        return sorted(found, key=lambda move: (move.distance, -abs(move.effect or 0.0)))

    def _choice(self, field: Input, n: int) -> Iterator[Move]:
        if (
            field.path == METHOD
            and (plain := field.chosen(self.trial, self.trial.raw(METHOD)))
            and n not in plain.unmet
        ):
            return  # what would mend it is the loss of the stated torque, and not the method
        trials = filter(None, (field.chosen(self.trial, choice) for choice in field.choices(self.trial)))
        passing = [trial for trial in trials if n not in trial.unmet and not _opens(self.trial, trial)]
        if passing:
            # Another kind of part counts as much as a modest change of a dimension.
            yield Move(field, None, min(passing, key=lambda trial: len(trial.unmet)), math.log(_FACTORS[1]))

    def _number(self, field: Input, n: int) -> Iterator[Move]:
        before, nudged = self.trial.findings[n], self._scaled(field, _NUDGE)
        if nudged and nudged.findings[n].outcome[1:] == before.outcome[1:] and self._is_idle(field, n):
            return
        effect = None
        if nudged and before.utilisation and (after := nudged.findings[n].utilisation) and field.scalar.unit != "degC":
            growth = field.growth(self.trial, nudged, _NUDGE)
            effect = round(math.log(after / before.utilisation) / math.log(growth), 2) + 0.0
        signs = (1, -1) if not effect else (1,) if effect < 0 else (-1,)
        factors = [factor for sign in signs if (factor := self._threshold(field, n, sign))]
        factor = min(factors, key=lambda factor: abs(math.log(factor)), default=None)
        trial = field.scaled(self.trial, factor) if factor else None
        if factor and trial and n not in trial.unmet and not self._escapes(trial, n):
            yield Move(field, effect, trial, abs(math.log(field.growth(self.trial, trial, factor))))
        elif effect:
            yield Move(field, effect, None, math.inf)

    def _escapes(self, trial: Trial, n: int) -> bool:
        """Whether the check only ceases to apply, as beyond the end of its table, and another takes it up."""
        return trial.findings[n].status == "not-applicable" and not trial.unmet.keys() <= self.trial.unmet.keys()

    def _is_idle(self, field: Input, n: int) -> bool:
        """Whether larger changes do not mend the check either. A table's bands hide from a small one."""
        trials = (self._scaled(field, factor**sign) for factor in _FACTORS[1::2] for sign in (1, -1))
        return all(trial is None or n in trial.unmet for trial in trials)

    def _threshold(self, field: Input, n: int, sign: int) -> float | None:
        """The factor nearest to 1, on one side of it, at which the check holds."""

        def fails(factor: float) -> bool:
            trial = self._scaled(field, factor**sign)
            return trial is not None and trial.findings[n].status == "fail"

        near = 1.0
        for far in _FACTORS:
            if not fails(far):  # it holds, or the value is past what the document or the pack can take
                while far / near > _PRECISION:
                    middle = math.sqrt(near * far)
                    near, far = (middle, far) if fails(middle) else (near, middle)
                trial = self._scaled(field, far**sign)
                return float(far**sign) if trial and n not in trial.unmet else None
            near = far
        return None

    def _scaled(self, field: Input, factor: float) -> Trial | None:
        if (field.path, factor) not in self._tried:
            self._tried[field.path, factor] = field.scaled(self.trial, factor, exact=True)
        return self._tried[field.path, factor]


def _opens(before: Trial, after: Trial) -> bool:
    """Whether a check that was evaluated no longer is."""
    return any(
        each.status == "not-evaluated" and before.findings[n].status != each.status for n, each in after.unmet.items()
    )
