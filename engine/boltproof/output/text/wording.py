"""The words for a result that the terminal's views share."""

from collections.abc import Iterator

from boltproof.core.result import Check, Result
from boltproof.inputs.units.display import (
    UnitSystem,
    digits_to_tell_apart,
    format_margin,
    format_quantity,
    format_utilisation,
)
from boltproof.output.text.formula import OPPOSITES, SIGNS

STATUS_WORDS = {
    "pass": ("PASS", "green"),
    "fail": ("FAIL", "bold red"),
    "warning": ("WARN", "yellow"),
    "waived": ("WAIVED", "magenta"),
    "not-applicable": ("n/a", "dim"),
    "disabled": ("OFF", "magenta"),
    "not-evaluated": ("OPEN", "bold yellow"),
}
VERDICT_STYLES = {
    "compliant": "green",
    "compliant-with-waivers": "magenta",
    "non-compliant": "red",
    "incomplete": "yellow",
}
_WAIVER_WORDS = {
    "unused": "is not needed: the rule does not fail",
    "expired": "has expired and does not apply",
    "not-yet-valid": "is dated later than the check and does not apply",
    "forbidden": "does not apply: the pack forbids waiving this rule",
    "not-evaluated": "does not apply: a check that was not evaluated cannot be waived",
}


def _digits_for(check: Check, units: UnitSystem) -> int:
    if check.status == "pass" or check.demand is None or check.limit is None:
        return 4
    return digits_to_tell_apart(check.demand, check.limit, check.unit, units, check.display_unit)


def comparison(check: Check, units: UnitSystem) -> str:
    """Both sides, with the sign that is true of them: a failure shows `>` where the rule wants `≤`."""
    if not check.comparison:
        return ""
    sign = check.comparison if check.status == "pass" else OPPOSITES[check.comparison]
    digits = _digits_for(check, units)
    left, right = (
        format_quantity(side, check.unit, units, check.display_unit, digits) for side in (check.demand, check.limit)
    )
    return f"{left} {SIGNS.get(sign, sign)} {right}"


def usage(check: Check, suffix: str = "") -> str:
    """The margin of safety where the rule asks for it, or else the utilisation and the suffix."""
    if check.utilisation is None:
        return ""
    if check.shows_margin:
        return f"MS\u00a0{format_margin(check.utilisation)}"
    return format_utilisation(check.utilisation) + suffix


def warnings_of(result: Result) -> Iterator[str]:
    """What a reader should know although it does not change the verdict."""
    yield from result.notices
    for waiver in result.waivers:
        if waiver.state != "applied":
            yield f"The waiver {waiver.reference} of {waiver.rule} {_WAIVER_WORDS[waiver.state]}."
    if result.unused_inputs:
        yield f"No check uses: {', '.join(result.unused_inputs)}."
