"""Page 1, which must be enough to sign. What it says follows from the result alone, never from how it was laid out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from boltproof.core.result import PackSummary
from boltproof.output.language import _, figures, ngettext, texts
from boltproof.output.pages import design_data, room, wording
from boltproof.output.pages.cautions import Caution, cautions_of, labels
from boltproof.output.pages.fonts import shorten
from boltproof.output.pages.group import bolts_counted
from boltproof.output.pages.torque import Advice, torque_advice
from boltproof.output.pages.view import FIGURE, Rule, View, gravity, tally

_LINE, _LONGEST_ADVICE = 52, 110
"""In ems."""
_FEW_ROWS, _MOST_OUTPUTS = 8, 8


@dataclass(frozen=True)
class Field:
    """A text of the title block, which prints cut to `ems`."""

    label: str
    full: str
    ems: float

    def __str__(self) -> str:
        return shorten(self.full, self.ems)

    @property
    def is_cut(self) -> bool:
        return str(self).split() != self.full.split()


@dataclass(frozen=True)
class Front:
    """`data` says what was checked. `rules` are those that have room, and `left_out` counts the rest by status.

    Beside the verdict stands a joint's `torque`, or a part's `outputs`, each with its title.
    Where the cautions alone are more than the page holds, the last of them stand `overleaf`, in full.
    """

    title_block: dict[str, Field]
    data: list[Field]
    unclaimed: list[str]
    governed: str
    tally: str
    torque: Advice | None
    outputs: list[tuple[str, str]]
    cautions: list[Caution]
    rules: list[Rule]
    left_out: str = ""
    overleaf: int = 0

    @property
    def on_page_one(self) -> list[Caution]:
        return self.cautions[: len(self.cautions) - self.overleaf]


def front_page(view: View, most_rows: int | None = None) -> Front:
    bases = (base for pack in view.result.packs for base in pack.bases if not base.claimed)
    front = Front(
        title_block=_title_block(view),
        data=list(_data(view)),
        unclaimed=list(dict.fromkeys(f"{base.id} {base.version}" for base in bases)),
        governed=_governed(view),
        tally=_tally(view),
        torque=None if view.subject else torque_advice(view),
        outputs=list(_outputs(view)),
        cautions=cautions_of(view),
        rules=view.applying,
    )
    ranked = _ranked(view)
    while (spare := room.for_rules(view, front)) < 0 and front.overleaf < len(front.cautions):
        front = replace(front, overleaf=front.overleaf + 1)
    rows = room.rules_within(view, ranked[:most_rows], spare)
    return replace(
        front,
        rules=sorted(ranked[:rows], key=lambda rule: rule.number),
        left_out=tally(rule.worst for rule in ranked[rows:]),
    )


def _ranked(view: View) -> list[Rule]:
    """By their claim to room: the governing rule, all that did not pass, each pack's closest, and then the rest."""
    gravest = sorted(view.applying, key=lambda rule: gravity(rule.worst))
    leading = {rule.worst.pack: rule.number for rule in reversed(gravest)}.values()

    def claim(rule: Rule) -> tuple[bool, bool, bool]:
        governs = any(check.key == view.result.governing for check in rule.checks)
        return governs, rule.worst.status != "pass", rule.number in leading

    return sorted(gravest, key=claim, reverse=True)


def _title_block(view: View) -> dict[str, Field]:
    joint, branding = view.result.joint, view.branding
    return {
        "id": Field(view.subject or _("Joint"), joint.id, 24),
        "title": Field(_("Title"), joint.title, 70),
        "revision": Field(_("Revision"), joint.revision, 7),
        "project": Field(_("Project"), joint.project, 24),
        "equipment": Field(_("Equipment"), joint.equipment, 24),
        "drawing": Field(_("Drawing"), joint.drawing, 24),
        "prepared_by": Field(_("Prepared by"), joint.prepared_by, 13),
        "company": Field(_("Company"), branding.company, 24),
        "document_number": Field(_("Document number"), branding.document_number, 24),
        "footer": Field(_("Footer"), branding.footer, 115),
    }


def _data(view: View) -> Iterator[Field]:
    described = design_data.sections if view.subject else design_data.parts
    rows = [*described(view), *design_data.loads(view)]
    lines = 2 if len(rows) > _FEW_ROWS or not view.subject else 4
    for label, text in rows:
        yield Field(shorten(label, 18), text, lines * _LINE)
    for pack in view.result.packs:
        yield Field(_("Checked against"), _claim(pack), max(_LINE, 8 * _LINE / len(view.result.packs)))


def _outputs(view: View) -> Iterator[tuple[str, str]]:
    """Those that the packs name, in their order. Failing that the last, since formulas run towards their results."""
    named = [values for values in view.outputs if values[0].role.startswith(FIGURE)]
    packs = [pack.id for pack in view.result.packs]
    named.sort(key=lambda values: (packs.index(values[0].pack), int(values[0].role.removeprefix(FIGURE))))
    for values in named[:_MOST_OUTPUTS] or view.outputs[-_MOST_OUTPUTS:]:
        yield shorten(texts.text(values[0].title), 24), design_data.extent(view, values)


def _claim(pack: PackSummary) -> str:
    named = f"{pack.id} {pack.version}: {texts.text(pack.title)}."
    return f"{named} {wording.edition(pack)}." if pack.edition else named


def _tally(view: View) -> str:
    """A group's checks are each the worst of many, so there the rules and the bolts are counted."""
    checks, group = view.result.checks, view.result.group
    if not checks:
        return ""
    if group is None:
        return ngettext("%(num)s check: %(tally)s.", "%(num)s checks: %(tally)s.", len(checks), tally=tally(checks))
    rules = tally(rule.worst for rule in view.rules)
    of_rules = ngettext("%(num)s rule: %(tally)s.", "%(num)s rules: %(tally)s.", len(view.rules), tally=rules)
    return f"{of_rules} {bolts_counted(group)}"


def _governed(view: View) -> str:
    check = view.result.governing_check
    if check is None:
        return ""
    name = f"{view.rule_of(check).label} {shorten(wording.title(check), 40)}"
    if check.case and view.several_cases:
        sentences = [_("Governed by %(check)s, in case “%(case)s”.", check=name, case=shorten(check.case, 12))]
    else:
        sentences = [_("Governed by %(check)s.", check=name)]
    if group := view.result.group:
        sentences.append(_("The governing bolt is “%(name)s”.", name=shorten(group.governing, 16)))
    if other := view.other_bolt(check):
        sentences.append(_("This check is worst on bolt “%(name)s”.", name=shorten(other, 16)))
    if compared := view.demand_and_capacity(check):
        sides = dict(zip(("demand", "sign", "capacity"), compared, strict=True))
        if check.utilisation is None:
            sentences.append(_("Demand %(demand)s %(sign)s capacity %(capacity)s.", **sides))
        elif check.shows_margin:
            sentences += [_("Demand %(demand)s %(sign)s capacity %(capacity)s.", **sides), f"{figures.usage(check)}."]
        else:
            used = figures.utilisation(check.utilisation)
            sentences.append(_("Demand %(demand)s %(sign)s capacity %(capacity)s: %(used)s used.", used=used, **sides))
    if check.status == "not-evaluated":
        sentences.append(shorten(texts.prose(check.cause), _LONGEST_ADVICE))
    elif check.status == "fail":
        sentences.append(shorten(texts.text(check.advice), _LONGEST_ADVICE))
    elif chosen := [rule for rule in view.applying if rule.worst.by_construction]:
        sentences.append(_("At the limit by the pack's own choice: %(checks)s.", checks=labels(chosen)))
    return " ".join(filter(None, sentences))
