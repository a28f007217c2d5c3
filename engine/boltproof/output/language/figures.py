"""Numbers and quantities with the decimal sign of the language."""

import re

from boltproof.core.result import Check, Datum
from boltproof.inputs.units.display import UnitSystem, format_margin, format_number, format_quantity, format_utilisation
from boltproof.output.language import _, current, ngettext

_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def with_decimal_sign(figures: str) -> str:
    """Only for text in which every point between digits is a decimal point, so never for a grade or a clause."""
    return _POINT.sub(current().decimal_sign, figures)


def number(value: float, digits: int = 4) -> str:
    return with_decimal_sign(format_number(value, digits))


def quantity(value: Datum, unit: str, system: UnitSystem = "SI", preferred: str = "", digits: int = 4) -> str:
    """Text stays as it is."""
    if value is None:
        return _("unknown")
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, str):
        return value
    shown = with_decimal_sign(format_quantity(value, unit, system, preferred, digits))
    return _in_words(*shown.rpartition("\u00a0")[::2]) or shown


def _in_words(count: str, unit: str) -> str:
    """A quantity whose unit is a word, and so no international symbol."""
    form = 1 if count == "1" else 2
    match unit:
        case "days":
            return ngettext("%(count)s\u00a0day", "%(count)s\u00a0days", form, count=count)
        case "months":
            return ngettext("%(count)s\u00a0month", "%(count)s\u00a0months", form, count=count)
        case "years":
            return ngettext("%(count)s\u00a0year", "%(count)s\u00a0years", form, count=count)
        case "tonne":
            return ngettext("%(count)s\u00a0tonne", "%(count)s\u00a0tonnes", form, count=count)
        case "rpm":
            return _("%(count)s\u00a0rpm", count=count)
    return ""


def span(low: str, high: str) -> str:
    return low if low == high else _("%(low)s to %(high)s", low=low, high=high)


def percent(figure: str) -> str:
    return _("%(figure)s\u00a0%%", figure=figure)


def share(utilisation: float | None) -> str:
    """A utilisation in hundredths, without the sign."""
    return with_decimal_sign(format_utilisation(utilisation).removesuffix("\u00a0%"))


def utilisation(used: float | None) -> str:
    beyond, space, figure = share(used).rpartition("\u00a0")
    return figure and beyond + space + percent(figure)


def usage(check: Check) -> str:
    """The margin of safety where the rule asks for it, or else the utilisation."""
    if check.shows_margin and check.utilisation is not None:
        return f"MS\u00a0{with_decimal_sign(format_margin(check.utilisation))}"
    return utilisation(check.utilisation)
