"""How the result's codes, names and records are put to a reader."""

import re
from collections.abc import Iterator, Mapping

from boltproof.core.result import Check, Departure, PackSummary, Value
from boltproof.output.language import N_, _, figures, texts


class Words(Mapping[str, str]):
    """Messages by their code, each translated as it is asked for."""

    def __init__(self, messages: Mapping[str, str]) -> None:
        self.english = messages

    def __getitem__(self, code: str) -> str:
        return _(self.english[code])

    def __iter__(self) -> Iterator[str]:
        return iter(self.english)

    def __len__(self) -> int:
        return len(self.english)


VERDICT = Words(
    {
        "compliant": N_("Compliant"),
        "compliant-with-waivers": N_("Compliant with waivers"),
        "non-compliant": N_("Non-compliant"),
        "incomplete": N_("Incomplete"),
    }
)
LAYOUT = Words(
    {
        "report": N_("Bolted joint calculation report"),
        "certificate": N_("Bolted joint certificate"),
        "bolt-up": N_("Bolt-up sheet"),
    }
)
PART_LAYOUT: Mapping[str, str] = {
    "report": N_("%(subject)s calculation report"),
    "certificate": N_("%(subject)s certificate"),
}
STATUS = Words(
    {
        "pass": N_("PASS"),
        "fail": N_("FAIL"),
        "warning": N_("WARNING"),
        "waived": N_("WAIVED"),
        "not-applicable": N_("not applicable"),
        "disabled": N_("DISABLED"),
        "not-evaluated": N_("NOT EVALUATED"),
    }
)
COUNTED: Mapping[str, str] = {
    "fail": N_("%(num)s failed"),
    "not-evaluated": N_("%(num)s not evaluated"),
    "waived": N_("%(num)s waived"),
    "warning": N_("%(num)s with a warning"),
    "disabled": N_("%(num)s disabled"),
    "pass": N_("%(num)s passed"),
    "not-applicable": N_("%(num)s not applicable"),
}
"""Each status after a count, the gravest first."""

STANDING_NAME = Words(
    {
        "reproduced": N_("reproduced"),
        "printed": N_("printed"),
        "confirmed": N_("confirmed"),
        "unconfirmed": N_("unconfirmed"),
    }
)
STANDING = Words(
    {
        "reproduced": N_("reproduces a printed result"),
        "printed": N_("read in the cited publication"),
        "confirmed": N_("found in secondary sources, not read in the cited publication"),
        "unconfirmed": N_("found in no source that was at hand"),
    }
)
WAIVER = Words(
    {
        "applied": N_("applied"),
        "unused": N_("unused: the rule does not fail"),
        "expired": N_("expired: not applied"),
        "not-yet-valid": N_("not yet valid: not applied"),
        "forbidden": N_("forbidden by the pack: not applied"),
        "not-evaluated": N_("not applied: the check was not evaluated"),
    }
)
DIRECTION = Words(
    {
        "tighter": N_("tighter"),
        "looser": N_("looser"),
        "changed": N_("changed"),
        "unchanged": N_("unchanged"),
        "disabled": N_("disabled"),
        "added": N_("added"),
    }
)
COMPARISON: Mapping[str, str] = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}

_ELSEWHERE = re.compile(r"Checked elsewhere by (?P<who>.*?), (?P<date>\d{4}-\d\d-\d\d): (?P<reference>.*)", re.DOTALL)
_NOT_MET, _STATED = "Found NOT met by ", "Stated: "


def title(check: Check) -> str:
    if check.gap and check.title.startswith(_STATED):
        field = check.title.removeprefix(_STATED)
        return _("Stated: %(title)s", title=texts.lower_first(texts.text(field[:1].upper() + field[1:])))
    return texts.text(check.title)


def full_title(check: Check) -> str:
    return _("%(title)s (advisory)", title=title(check)) if check.severity == "advisory" else title(check)


def value_title(value: Value) -> str:
    words = texts.text(value.title)
    return _("%(title)s, no. %(item)s", title=words, item=value.item) if value.item else words


def attestation(check: Check) -> str:
    """The engine's words around a person's, which stay as they were typed."""
    if check.gap and (found := _ELSEWHERE.fullmatch(check.attestation)):
        return _("Checked elsewhere by %(who)s, %(date)s: %(reference)s", **found.groupdict())
    if check.status != "pass" and check.attestation.startswith(_NOT_MET):
        return _("Found NOT met by %(who)s", who=check.attestation.removeprefix(_NOT_MET))
    return _("Attested by %(who)s", who=check.attestation) if check.attestation else ""


def as_written(departure: Departure, text: str) -> str:
    """A parameter's figure takes the language's decimal sign. A formula is quoted from its pack."""
    is_figure = departure.kind == "set" and re.fullmatch(r"-?[\d.]+( \D\S*)?", text)
    return figures.with_decimal_sign(text) if is_figure else text or "–"


def edition(pack: PackSummary) -> str:
    """A pack that extends others lists their editions with any of its own."""
    if pack.bases:
        return _("With the packs that it extends, it draws on: %(edition)s", edition=texts.listed(pack.edition))
    return _("Edition: %(edition)s", edition=texts.listed(pack.edition))


def counted(number: int, noun: str) -> str:
    """For pages that are in English alone."""
    return f"{number} {noun}{'' if number == 1 else 's'}"
