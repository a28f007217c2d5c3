"""The closed table of units. Inside the engine every number is in newtons, millimetres, °C, radians and days."""

import math
import re
from functools import lru_cache
from operator import add, sub
from typing import NamedTuple

from boltproof.common.names import nearest

_HIGHEST_POWER = 24


class UnitError(ValueError):
    """Text that is not a usable unit or quantity. The message gives the cause and the mend."""


class Dimension(NamedTuple):
    """Exponents in twelfths, so that square, cube and fourth roots stay exact."""

    force: int = 0
    length: int = 0
    temperature: int = 0
    angle: int = 0
    time: int = 0

    def times(self, other: "Dimension") -> "Dimension":
        return _dimension(list(map(add, self, other)))

    def over(self, other: "Dimension") -> "Dimension":
        return _dimension(list(map(sub, self, other)))

    def power(self, exponent: float) -> "Dimension":
        scaled = [a * exponent for a in self]
        if any(abs(a) > _HIGHEST_POWER * 12 or abs(a - round(a)) > 1e-6 for a in scaled):
            raise UnitError(f"{describe(self)} cannot be raised to the power {exponent:g}. Divide by its unit first.")
        return Dimension(*map(round, scaled))


def _dimension(twelfths: list[int]) -> Dimension:
    if max(map(abs, twelfths)) > _HIGHEST_POWER * 12:
        raise UnitError(f"a unit is raised beyond the power {_HIGHEST_POWER}. Check the formula.")
    return Dimension(*twelfths)


RATIO = Dimension()
FORCE = Dimension(force=12)
LENGTH = Dimension(length=12)
TEMPERATURE = Dimension(temperature=12)
ANGLE = Dimension(angle=12)
TIME = Dimension(time=12)
STRESS = Dimension(force=12, length=-24)
MOMENT = Dimension(force=12, length=12)
MASS = Dimension(force=12, length=-12, time=24)
POWER = Dimension(force=12, length=12, time=-12)
SPEED = Dimension(angle=12, time=-12)
FREQUENCY = Dimension(time=-12)


class Unit(NamedTuple):
    """`zero` is where a temperature scale starts, in °C. It counts for a reading and not for a difference."""

    dimension: Dimension
    size: float
    zero: float = 0.0


_KGF, _LBF, _INCH, _SECOND = 9.80665, 4.4482216152605, 25.4, 1 / 86400
_WATT, _KILOGRAM = 1e3 / _SECOND, 1e-3 * _SECOND**2
_MACHINE_UNITS = {
    "W": Unit(POWER, _WATT),
    "kW": Unit(POWER, 1e3 * _WATT),
    "MW": Unit(POWER, 1e6 * _WATT),
    "hp": Unit(POWER, 550 * _LBF * _INCH * 12 / _SECOND),
    "PS": Unit(POWER, 75 * _KGF * _WATT),
    "rpm": Unit(SPEED, math.tau / 60 / _SECOND),
    "Hz": Unit(FREQUENCY, 1 / _SECOND),
    "kHz": Unit(FREQUENCY, 1e3 / _SECOND),
    "kg": Unit(MASS, _KILOGRAM),
    "tonne": Unit(MASS, 1e3 * _KILOGRAM),
    "lbm": Unit(MASS, 0.45359237 * _KILOGRAM),
}
"""A result keeps these, where it spells all others in the engine's own units."""
ATOMS: dict[str, Unit] = {
    "%": Unit(RATIO, 0.01),
    "um": Unit(LENGTH, 1e-3),
    "mm": Unit(LENGTH, 1.0),
    "cm": Unit(LENGTH, 10.0),
    "m": Unit(LENGTH, 1e3),
    "uin": Unit(LENGTH, _INCH * 1e-6),
    "thou": Unit(LENGTH, _INCH * 1e-3),
    "in": Unit(LENGTH, _INCH),
    "ft": Unit(LENGTH, _INCH * 12),
    "N": Unit(FORCE, 1.0),
    "daN": Unit(FORCE, 10.0),
    "kN": Unit(FORCE, 1e3),
    "MN": Unit(FORCE, 1e6),
    "kgf": Unit(FORCE, _KGF),
    "tf": Unit(FORCE, _KGF * 1e3),
    "lbf": Unit(FORCE, _LBF),
    "kip": Unit(FORCE, _LBF * 1e3),
    "Pa": Unit(STRESS, 1e-6),
    "kPa": Unit(STRESS, 1e-3),
    "MPa": Unit(STRESS, 1.0),
    "GPa": Unit(STRESS, 1e3),
    "mbar": Unit(STRESS, 1e-4),
    "bar": Unit(STRESS, 0.1),
    "atm": Unit(STRESS, 0.101325),
    "psi": Unit(STRESS, _LBF / _INCH**2),
    "ksi": Unit(STRESS, 1e3 * _LBF / _INCH**2),
    "degC": Unit(TEMPERATURE, 1.0),
    "degF": Unit(TEMPERATURE, 5 / 9, -160 / 9),
    "K": Unit(TEMPERATURE, 1.0, -273.15),
    "rad": Unit(ANGLE, 1.0),
    "deg": Unit(ANGLE, math.pi / 180),
    "s": Unit(TIME, _SECOND),
    "min": Unit(TIME, 1 / 1440),
    "h": Unit(TIME, 1 / 24),
    "day": Unit(TIME, 1.0),
    "month": Unit(TIME, 365.25 / 12),
    "year": Unit(TIME, 365.25),
    **_MACHINE_UNITS,
}
_SPELLINGS = {
    "micron": "um", "microns": "um", "mil": "thou", "mils": "thou", "inch": "in", "inches": "in", '"': "in",
    "feet": "ft", "foot": "ft", "kp": "kgf", "lb": "lbf", "lbs": "lbf", "kips": "kip", "barg": "bar", "psig": "psi",
    "°c": "degC", "c": "degC", "°f": "degF", "f": "degF", "°": "deg", "degree": "deg", "degrees": "deg",
    "grad": "deg", "derece": "deg", "zoll": "in", "days": "day", "hour": "h", "hours": "h",
    "months": "month", "years": "year", "tonnes": "tonne", "watt": "W", "watts": "W", "sec": "s",
    "nm": "N*m", "nmm": "N*mm", "ncm": "N*cm", "knm": "kN*m", "danm": "daN*m", "kgfm": "kgf*m", "kpm": "kgf*m",
    "lbft": "lbf*ft", "ftlb": "lbf*ft", "ftlbs": "lbf*ft", "ftlbf": "lbf*ft", "lbfft": "lbf*ft",
    "inlb": "lbf*in", "inlbf": "lbf*in", "lbin": "lbf*in", "lbfin": "lbf*in",
} | {name.lower(): name for name in ATOMS}  # fmt: skip
# Read without regard to case, these would be wrong by a factor of a thousand million.
_CASE_MATTERS = {"mN", "mn", "mPa", "Mm", "Mbar", "mW", "mw"}
_TURNS_A_MINUTE = re.compile(r"(?i)(?:r|u|rev|tr|d|dev|devir)/(?:min|dk|dak|dakika)|d/d|r\.p\.m")
_MASS_WORD = re.compile(r"(?i)(?<![a-z])(?:kg|tonnes?|lbm)(?![a-z])")
_TIDY = str.maketrans(
    {"µ": "u", "μ": "u", "²": "^2", "³": "^3", "⁴": "^4", "⁻": "^-", "¹": "1", "º": "°", "˚": "°", "℃": "°C", "℉": "°F"}
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("·⋅•×", "*")
)
_FACTOR = re.compile(r'([*/]?)([A-Za-z°%"]+)(?:\^(-?\d\d?(?:\.\d+)?)|([234]))?')
_NAMED = {
    RATIO: ("a plain number", ""),
    LENGTH: ("a length", "mm"),
    FORCE: ("a force", "N"),
    STRESS: ("a stress or pressure", "MPa"),
    MOMENT: ("a torque or moment", "N*m"),
    TEMPERATURE: ("a temperature", "degC"),
    ANGLE: ("an angle", "deg"),
    TIME: ("a time", "day"),
    Dimension(length=24): ("an area", "mm^2"),
    Dimension(force=12, length=-12): ("a stiffness", "N/mm"),
    Dimension(force=-12, length=12): ("a resilience", "mm/N"),
}
_MACHINE_NAMES = {
    POWER: ("a power", "kW"),
    SPEED: ("a speed of rotation", "rpm"),
    FREQUENCY: ("a frequency", "Hz"),
    MASS: ("a mass", "kg"),
}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads `N*m`, `Nm`, `kgf/cm²`, `ft-lb`, `1/K` and the like. Empty text is a plain number."""
    tidy = re.sub(
        r"(?i)(?:°|deg(?:rees?)?|grad|derece) (?=[CF]$)", "°", " ".join(text.translate(_TIDY).split())
    ).replace("**", "^")
    tidy = re.sub(r" ?([*/^]) ?", r"\1", tidy).removesuffix(".").removesuffix("(g)").strip()
    if _TURNS_A_MINUTE.fullmatch(tidy):
        return ATOMS["rpm"]
    tidy = re.sub(r"(?<=[A-Za-z])[ .\-](?=[A-Za-z])", "*", tidy)
    if tidy.startswith("1/"):
        tidy = tidy[1:]
    dimension, size, position = RATIO, 1.0, 0
    while position < len(tidy):
        factor = _FACTOR.match(tidy, position)
        if not factor or (position and not factor[1]) or len(tidy) > 100:
            raise UnitError(f'"{text}" is not a unit. Write one such as mm, kN, MPa or N*m.')
        atom = _atom(factor[2])
        if factor[0] == factor[2] == tidy:
            return atom
        exponent = float(factor[3] or factor[4] or 1) * (-1 if factor[1] == "/" else 1)
        dimension, size = dimension.times(atom.dimension.power(exponent)), size * atom.size**exponent
        position = factor.end()
        if not 1e-60 < size < 1e60:
            raise UnitError(f'"{text}" is too large or small a unit to be meant. Check its exponents.')
    return Unit(dimension, size)


def _atom(word: str) -> Unit:
    if word in ATOMS:
        return ATOMS[word]
    if word in _CASE_MATTERS:
        raise UnitError(f'"{word}" could mean milli or mega. Write the unit exactly, as in MN, MPa, mm or mbar.')
    if word.lower() in _SPELLINGS:
        return parse_unit(_SPELLINGS[word.lower()])
    if word.lower() in ("t", "ton"):
        raise UnitError(f'"{word}" is a mass. For its weight write tf, and for the mass itself, tonne.')
    match = nearest(word, ATOMS)
    raise UnitError(
        f'"{word}" is not a known unit. ' + (f'Did you mean "{match}"?' if match else "Use SI or US units.")
    )


@lru_cache(maxsize=256)
def standard_unit(dimension: Dimension) -> str:
    """How results spell the unit of a dimension."""
    if dimension in _NAMED:
        return _NAMED[dimension][1]
    powers = [(name, n / 12) for name, n in zip(("N", "mm", "K", "rad", "day"), dimension, strict=True) if n]
    above = "*".join(name if n == 1 else f"{name}^{n:.10g}" for name, n in powers if n > 0)
    below = "".join(f"/{name}" if n == -1 else f"/{name}^{-n:.10g}" for name, n in powers if n < 0)
    return (above or "1") + below


def describe(dimension: Dimension) -> str:
    words, unit = _NAMED.get(dimension) or _MACHINE_NAMES.get(dimension) or ("", standard_unit(dimension))
    return f"a quantity in {unit}" if not words else f"{words} ({unit})" if unit else words


def unit_for(written: str, wanted: str) -> Unit:
    """What is written, in a field of the `wanted` unit. Raises UnitError for a mass in the place of its weight."""
    found, dimension = parse_unit(written), parse_unit(wanted).dimension
    if dimension == SPEED and found == parse_unit("1/min"):  # as a motor's plate has it
        return ATOMS["rpm"]
    if found.dimension != dimension and (mass := _MASS_WORD.search(written)):
        raise UnitError(f'"{mass[0]}" is a mass. For its weight write kgf, or tf for 1000 kgf.')
    return found


def names_mass(unit: str) -> bool:
    return bool(_MASS_WORD.search(unit))


def to_base(number: float, unit: str) -> float:
    """`degC` and `degF` are readings; `K` is a difference."""
    found = parse_unit(unit)
    return number * found.size + (0.0 if unit == "K" else found.zero)


def from_base(number: float, unit: str) -> float:
    found = parse_unit(unit)
    return (number - (0.0 if unit == "K" else found.zero)) / found.size


@lru_cache(maxsize=1024)
def result_unit(unit: str) -> str:
    """The spelling in a result of what a pack or a field declares in `unit`."""
    dimension = parse_unit(unit).dimension
    if dimension.time and not _MACHINE_UNITS.keys().isdisjoint(re.findall(r"[A-Za-z]+", unit)):
        return _MACHINE_NAMES[dimension][1] if dimension in _MACHINE_NAMES else unit
    return unit if unit == "K" else standard_unit(dimension)
