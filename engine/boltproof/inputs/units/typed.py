"""What drawings and other languages write around a number: `Rz 16`, `Ø 50 mm`, `%12`, `36–44 Nm`."""

import re

from boltproof.inputs.units.table import UnitError

ROUGHNESSES = ("Ra", "Rq", "Rt", "Rz")
SYMBOL = re.compile(rf"(?:[Øø⌀∅]|(?P<roughness>{'|'.join(ROUGHNESSES)})(?: ?max)?) ?[=:]? ?(?=[\d.,])", re.IGNORECASE)
"""A sign before a number that says what the field says anyway."""
_PERCENT_FIRST = re.compile(r"% ?([\d.,]+)")
# A dash is none in an exponent, a unit (ft-lb) or a mixed number (1-1/2), and in "5 -3" it may be a sign.
_DASH = re.compile(r" [-–—] |(?<=[^\seE(^/+*-])[-–—](?=[%.,]?\d)(?!\d+/\d)| ?[~÷] ?| (?:bis|ila) ")


def plain_form(text: str, unit: str) -> str:
    """One value, as a number and its unit. `unit` is the field's."""
    if text[:1].isdigit():
        return text
    if found := _PERCENT_FIRST.fullmatch(text.strip()):
        return f"{found[1]} %"
    if unit == "mm" and (found := SYMBOL.match(text)) and not found["roughness"]:
        return text[found.end() :]
    return text


def plain_roughness(text: str, roughness: str) -> str:
    """`Ra 1.6` as `1.6 um`, in a field that holds that measure of roughness. Another measure is refused."""
    if not roughness or not (found := SYMBOL.match(text)) or not found["roughness"]:
        return text
    if (written := found["roughness"].capitalize()) != roughness:
        raise UnitError(f"{written} is not {roughness}, and no fixed factor makes it so. Give {roughness} here.")
    rest = text[found.end() :]
    return f"{rest} um" if rest[-1].isdigit() else rest


def dash_sides(text: str) -> list[str]:
    """The ends of `36–44 Nm`. In `-5-10` the second dash could be a sign, so that is left whole."""
    return [text] if re.match(r"[-−–][\d.,]+-", text) else _DASH.split(text)
