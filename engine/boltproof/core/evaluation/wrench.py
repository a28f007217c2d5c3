"""Rounds a torque and its tolerance as a wrench is set. Rounding never leaves the range that it is given."""

import math
from functools import lru_cache
from typing import NamedTuple

from boltproof.core.result import Setting
from boltproof.inputs.units.table import from_base, parse_unit, to_base

UNITS = ("N*m", "lbf*ft")
_SLACK = 1e-9
_STEPS_IN_A_SETTING, _STEPS_IN_A_TOLERANCE = 30, 3
"""A scale has at least so many steps up to the figure: 41 goes in ones, and 620 in tens."""


class Band(NamedTuple):
    """In base units."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def half(self) -> float:
        return (self.high - self.low) / 2

    def holds(self, other: "Band") -> bool:
        slack = 1e-6 * other.high
        return self.low - slack <= other.low and other.high <= self.high + slack


def band_of(setting: Setting) -> Band:
    return Band(*(to_base(setting.value + side * setting.tolerance, setting.unit) for side in (-1, 1)))


@lru_cache(maxsize=1024)
def fit(room: Band, aim: float, reach: float, usual: float, unit: str) -> Setting | None:
    """The roundest setting near `aim` whose tolerance stays in the room. None if the room is too narrow for any.

    `reach` is the tolerance that is wanted. Rounding may narrow it, but not below the share `usual` if there is room.
    """
    size = parse_unit(unit).size
    low, high, aim, reach = room.low / size, room.high / size, aim / size, min(reach, room.half) / size
    if not 0 < low < high:
        return None
    aim = min(max(aim, low + reach), high - reach)
    enough, best, widest = max(min(reach, usual * aim) * 0.95, reach * 0.8), None, -1.0
    for step in _steps(aim, _STEPS_IN_A_SETTING, 2):
        below = _down(aim, step)
        above = below + step
        for value in (above, below) if abs(above - aim) < abs(below - aim) else (below, above):
            if (free := min(value - low, high - value)) > value * _SLACK:
                tolerance = _tolerance(reach, free, enough)
                if tolerance >= enough:
                    return Setting(_clean(value), tolerance, unit)
                if tolerance > widest:
                    best, widest = value, tolerance
    return None if best is None else Setting(_clean(best), widest, unit)


def refit(band: Band, unit: str) -> Setting | None:
    """A range that is settled, as round figures within it."""
    return fit(band, band.middle, band.half, 0.0, unit)


def setting_for(band: Band, unit: str) -> Setting:
    return as_it_is(band, unit) or refit(band, unit) or converted(band.middle, unit)


def as_it_is(band: Band, unit: str) -> Setting | None:
    """The middle and the half of a range, if a wrench can be set to them without rounding."""
    value = from_base(band.middle, unit)
    if not abs(_cut(value, 3) - value) <= value * _SLACK:
        return None
    half = from_base(band.half, unit)
    return Setting(_clean(value), _cut(half, 3), unit) if abs(_cut(half, 3) - half) <= value * _SLACK else None


def converted(torque: float, unit: str) -> Setting:
    """One figure, which has no room to be rounded in: as it was written, or else cut to four digits."""
    exact = from_base(torque, unit)
    is_short = math.isclose(_cut(exact, 6), exact, rel_tol=1e-12)
    return Setting(_clean(exact if is_short else _down(exact, 10.0 ** (math.floor(math.log10(exact)) - 3))), 0.0, unit)


def _tolerance(reach: float, free: float, enough: float) -> float:
    found = 0.0
    for step in _steps(min(reach, free), _STEPS_IN_A_TOLERANCE, 1):
        if (found := _clean(min(round(reach / step) * step, _down(free, step)))) >= enough:
            break
    return found


def _steps(figure: float, fewest: int, places: int) -> tuple[float, ...]:
    """From the coarsest that leaves the fewest steps up to the figure, down to so many places after its first digit."""
    finest = 10.0 ** (math.floor(math.log10(figure)) - places)
    coarsest = figure / fewest * (1 + _SLACK)
    if finest * 10 <= coarsest:
        return finest * 10, finest * 5, finest
    return (finest * 5, finest) if finest * 5 <= coarsest else (finest,)


def _down(number: float, step: float) -> float:
    return math.floor(number / step + _SLACK) * step


def _cut(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


@lru_cache(maxsize=4096)
def _clean(number: float) -> float:
    """A round figure without the noise of its arithmetic. A plant has few of them."""
    return _cut(number, 9)
