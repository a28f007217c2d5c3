"""For each input alone, the nearest round value at which no check fails."""

import math
from collections.abc import Collection

from boltproof.assist.design.inputs import Input, inputs_of
from boltproof.assist.design.levers import Move
from boltproof.assist.design.trial import Trial

_STEP, _FARTHEST, _PRECISION = 1.1, 10.0, 1.0005


def least_changes(start: Trial, excused: Collection[int]) -> list[Move]:
    """The least change first. A check that was open may stay so, but no other may open."""
    failing = [each for n, each in start.unmet.items() if each.status == "fail" and n not in excused]
    fields = {each.path: each for finding in failing for each in inputs_of(start, finding)}
    moves = []
    for field in fields.values():
        found = (_nearest(start, field, sign, excused) for sign in (1, -1))
        moves += sorted(filter(None, found), key=lambda move: move.distance)[:1]
    return sorted(moves, key=lambda move: move.distance)


def _nearest(start: Trial, field: Input, sign: int, excused: Collection[int]) -> Move | None:
    """It steps over values that are refused, since a table may have gaps."""
    was_open = {n for n, each in start.unmet.items() if each.status == "not-evaluated"}

    def mended(factor: float) -> Trial | None:
        if trial := field.scaled(start, factor**sign):
            left = (n for n, each in trial.unmet.items() if n not in was_open or each.status == "fail")
            return trial if all(n in excused for n in left) else None
        return None

    near, far = 1.0, _STEP
    while not (best := mended(far)):
        near, far = far, far * _STEP
        if near > _FARTHEST:
            return None
    while far / near > _PRECISION:
        middle = math.sqrt(near * far)
        if trial := mended(middle):
            far, best = middle, trial
        else:
            near = middle
    return Move(field, None, best, abs(math.log(field.growth(start, best, far))))
