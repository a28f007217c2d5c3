"""Prints quantities for people, in SI or US units, and never so that a failure looks like a pass."""

import math
import re
from typing import Literal

from boltproof.inputs.units.table import from_base, result_unit, to_base

UnitSystem = Literal["SI", "US"]

US_UNITS = {
    "mm": "in", "mm^2": "in^2", "mm^3": "in^3", "mm^4": "in^4", "N": "lbf", "MPa": "psi", "N*m": "lbf*ft",
    "mm/N": "in/lbf", "N/mm": "lbf/in", "degC": "degF", "1/K": "1/degF", "1/mm": "1/in",
    "kW": "hp", "kg": "lbm",
}  # fmt: skip
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PRINTED = {
    "degC": "°C",
    "degF": "°F",
    "deg": "°",
    "um": "µm",
    "uin": "µin",
    "day": "days",
    "month": "months",
    "year": "years",
}


def in_system(value: float, unit: str, system: UnitSystem = "SI", preferred: str = "") -> tuple[float, str]:
    """A result's value and unit as they are to be shown. `preferred` is the pack's own choice of SI unit."""
    if system == "US" and unit == "K":
        return value * 9 / 5, "degF"
    if system == "US" and unit in US_UNITS:
        shown = "uin" if preferred == "um" else US_UNITS[unit]
    elif system == "US":
        shown = re.sub(r"\bN\b", "lbf", re.sub(r"\bmm\b", "in", preferred or unit))
    else:
        shown = preferred if preferred and result_unit(preferred) == unit else unit
    return (value, unit) if shown == unit else (from_base(to_base(value, unit), shown), shown)


def format_number(value: float, digits: int = 4) -> str:
    """`digits` significant figures, more for a whole number, with a power of ten only where it helps."""
    if value == 0:
        return "0"
    if not 1e-3 <= abs(value) < 1e9:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        text = f"{_trim(mantissa)}·10{str(int(exponent)).translate(_SUPERSCRIPT)}"
    else:
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
        text = _trim(f"{value:{',' if abs(value) >= 1e4 else ''}.{decimals}f}").replace(",", "\u00a0")
    return text.replace("-", "−")


def format_unit(unit: str) -> str:
    spelt = re.sub(r"[A-Za-z]+", lambda word: _PRINTED.get(word[0], word[0]), unit).replace("*", "·")
    return re.sub(r"\^(-?\d)(?![.\d])", lambda power: power[1].translate(_SUPERSCRIPT), spelt)


def format_quantity(
    value: float | str | bool | None, unit: str, system: UnitSystem = "SI", preferred: str = "", digits: int = 4
) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    number, shown = in_system(value, unit, system, preferred)
    return format_number(number, digits) + ("" if shown in ("", "deg") else "\u00a0") + format_unit(shown)


def digits_to_tell_apart(first: float, second: float, unit: str, system: UnitSystem = "SI", preferred: str = "") -> int:
    """The fewest significant figures, from four, at which two unequal values print differently."""
    for digits in range(4, 12):
        if len({format_quantity(value, unit, system, preferred, digits) for value in (first, second)}) == 2:
            return digits
    return 4


def format_utilisation(utilisation: float | None) -> str:
    """A percentage. Anything over the limit prints as more than 100 %, and nothing within it does."""
    if utilisation is None:
        return ""
    if 1 + 1e-9 < utilisation < 1.01:
        return f"{max(100.1, round(utilisation * 100, 1)):.1f}\u00a0%"
    return f"{utilisation * 100:.0f}\u00a0%" if utilisation < 100 else ">\u00a09999\u00a0%"


def format_margin(utilisation: float | None) -> str:
    """As a margin of safety. Anything over the limit prints as negative, and nothing within it does."""
    if utilisation is None:
        return ""
    if utilisation <= 0.01:
        return ">\u00a099"
    margin = 1 / utilisation - 1
    return f"−{max(-margin, 0.01):.2f}" if utilisation > 1 + 1e-9 else f"+{max(margin, 0):.2f}"


def _trim(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number
