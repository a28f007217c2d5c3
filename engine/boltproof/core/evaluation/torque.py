"""Decides whether a torque is released, and how the wrench is set."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from boltproof.core import reasons
from boltproof.core.evaluation.flow import fields_beneath, rests_on
from boltproof.core.evaluation.offers import Offer, number, offers
from boltproof.core.evaluation.run import Run
from boltproof.core.evaluation.wrench import UNITS, Band, as_it_is, band_of, converted, fit, refit, setting_for
from boltproof.core.packs.declarations import Delivery
from boltproof.core.result import Basis, Deliverable, Figure, Setting, Verdict
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.units.table import from_base

TORQUE = "tightening.torque"
_PRELOADS = frozenset(("tightening.max_preload", "tightening.min_preload"))
_SI, _US = UNITS

Recheck = Callable[[Band, Sequence[Run]], list[Run] | None]
"""Runs the packs of these runs again with a torque stated. Gives the new runs if the design passes."""


def release_torque(joint: Joint, runs: list[Run], verdict: Verdict, recheck: Recheck) -> Deliverable:
    tightening = joint.tightening
    least, most = tightening.torque if tightening and tightening.torque else (None, None)
    stated = Band(least, most) if least and most else None
    # With a stated torque, a pack's range only repeats it.
    own = [
        each
        for each in offers(joint, runs, "torque")
        if each.target is not None or (not stated and each.low is not None and each.high is not None)
    ]
    figures = [Figure(from_base(stated.low, _SI), from_base(stated.high, _SI), "stated")] if stated else []
    figures += [each.figure(*_band(each), _basis(joint, each)) for each in own]
    deliveries = [each.delivery for each in own] or [run.pack.declarations.deliveries["torque"] for run in runs]
    decision = _Decision(runs, stated, own, deliveries, (tightening and tightening.method) or "")
    found = None
    if not (reason := decision.objection(verdict)):
        found = decision.as_stated(stated) if stated else decision.as_calculated(least, most, recheck)
    if found is None:
        return Deliverable("torque", False, _SI, reason=reason or reasons.NO_ROOM, figures=tuple(figures))
    checked, settings = found
    remarks = (*decision.remarks(settings[0]), *[reasons.WAIVED] * (verdict == "compliant-with-waivers"))
    if stated and tightening and tightening.above_running_torque:
        remarks = (reasons.ABOVE_RUNNING, *remarks)
    low, high = from_base(checked.low, _SI), from_base(checked.high, _SI)
    return Deliverable("torque", True, _SI, low, high, settings, "", remarks, tuple(figures))


def _band(offer: Offer) -> Band:
    if offer.target is not None:
        return Band(offer.target, offer.target)
    return Band(offer.low or 0.0, offer.high or 0.0)


def _basis(joint: Joint, offer: Offer) -> Basis:
    tightening = joint.tightening
    has_preload = tightening and (tightening.max_preload or tightening.min_preload)
    if has_preload and any(_PRELOADS & fields_beneath(offer.run, step.slot) for step in offer.delivery.steps):
        return "from-preload"
    return "recommended"


@dataclass(slots=True)
class _Decision:
    runs: list[Run]
    stated: Band | None
    own: list[Offer]
    deliveries: list[Delivery]
    method: str

    @property
    def usual(self) -> float:
        return max([each.tolerance for each in self.deliveries])

    @property
    def least(self) -> float:
        return max(each.least_tolerance for each in self.deliveries)

    def objection(self, verdict: Verdict) -> str:
        stated, bands = self.stated, [_band(each) for each in self.own]
        if verdict in reasons.NOT_PASSED and (stated or any(each.steps for each in self.deliveries)):
            return reasons.NOT_PASSED[verdict]
        if not (stated or bands):
            return reasons.NO_TORQUE
        if stated and not any(rests_on(run, TORQUE) for run in self.runs):
            return reasons.UNCHECKED
        if stated and not all(map(stated.holds, bands)):
            return reasons.CONTRADICTED
        if not stated and not all(bands[0].holds(each) and each.holds(bands[0]) for each in bands[1:]):
            return reasons.DISAGREE
        if self.method and not all(self.method in each.methods for each in self.deliveries):
            return reasons.NOT_BY_TORQUE
        return reasons.NEEDS_LOW_FRICTION if not stated and self._needs_low_friction() else ""

    def as_stated(self, band: Band) -> tuple[Band, tuple[Setting, ...]]:
        """The engineer's own figures stand where a wrench can take them, and are never widened."""
        customary = as_it_is(band, _US) or as_it_is(band, "lbf*in") or setting_for(band, _US)
        return band, (setting_for(band, _SI), customary)

    def as_calculated(
        self, least: float | None, most: float | None, recheck: Recheck
    ) -> tuple[Band, tuple[Setting, ...]] | None:
        """The setting in US units lies within that in SI, so that one record is judged alike under both.

        `least` and `most` are the one end that a document may state. Where a pack knows one figure and can check
        no other, that figure stands as it is, without a tolerance.
        """
        doubtful = [e.run for e in self.own if e.delivery.recheck or e.low is None or e.high is None]
        lows, highs = (least, *(each.low for each in self.own)), (most, *(each.high for each in self.own))
        room = Band(max(each or 0.0 for each in lows), min(math.inf if each is None else each for each in highs))
        aim = self.own[0].target or self.own[0].setting or room.middle
        if aim <= 0 or not room.holds(Band(aim, aim)):
            return None
        # Where friction takes the whole range, a tolerance can only lie below it, and the rules must be asked.
        for within, asked in ((room, doubtful), (Band(least or 0.0, room.high), [each.run for each in self.own])):
            for setting in dict.fromkeys(self._candidates(within, aim, bool(asked))):
                band = band_of(setting)
                if asked and not ((again := recheck(band, asked)) and all(rests_on(run, TORQUE) for run in again)):
                    continue
                if customary := refit(band, _US):
                    return band if asked else room, (setting, customary)
        figure = _band(self.own[0])
        has_no_range = all(each.low is None and each.high is None for each in self.own)
        is_round = any(as_it_is(figure, unit) for unit in UNITS)
        if figure.low == figure.high and (has_no_range or is_round):
            return figure, tuple(converted(figure.low, unit) for unit in UNITS)
        return None

    def _candidates(self, room: Band, aim: float, is_doubtful: bool) -> Iterator[Setting]:
        """Where the packs must be asked again: about the target, below it and above it, then more narrowly."""
        reach = max(self.usual * aim, 0.0 if self.own[0].target else min(aim - room.low, room.high - aim))
        low, high = max(room.low, aim / 100), min(room.high, 100 * aim)
        rooms = [Band(low, high), Band(low, aim), Band(aim, high)] if is_doubtful else [Band(low, high)]
        for wanted in (reach, reach / 2, 1.2 * self.least * aim) if is_doubtful else (reach,):
            for each in rooms:
                setting = fit(each, aim, wanted, self.usual, _SI)
                if setting and setting.tolerance >= self.least * setting.value:
                    yield setting

    def remarks(self, setting: Setting) -> Iterator[str]:
        if not setting.tolerance:
            yield reasons.NO_TOLERANCE
        elif setting.tolerance < 0.8 * self.usual * setting.value:
            yield reasons.CLOSE_TOLERANCE
        if self._needs_low_friction():
            yield reasons.LOW_PRELOAD

    def _needs_low_friction(self) -> bool:
        """Whether a pack's lowest torque, at its highest friction, gives less than the lowest preload it checked."""
        for run in self.runs:
            deliveries, lever = run.pack.declarations.deliveries, run.pack.declarations.players.get("max_lever")
            turning, clamping = deliveries["torque"].low, deliveries["preload"].low
            if not (turning and clamping and lever):
                continue
            per_case = turning.slot.per_case or clamping.slot.per_case or lever.slot.per_case
            for row in range(len(run.rows) if per_case else 1):
                torque, preload, arm = number(run, turning, row), number(run, clamping, row), number(run, lever, row)
                if torque and preload and arm and torque < preload * arm * (1 - 1e-6):
                    return True
        return False
