"""What was checked, in a few lines for page 1 and the bolt-up sheet: the parts, their tightening and the loads."""

from collections.abc import Iterable, Iterator
from itertools import chain

from boltproof.core.result import Value
from boltproof.inputs.joint.loads import LOAD_KINDS
from boltproof.output.language import _, current, ngettext, texts
from boltproof.output.language.figures import span
from boltproof.output.pages.fields import end_of, is_a_place, path_of, title_of
from boltproof.output.pages.view import View

_MOST_CASES, _FEW_SECTIONS, _MOST_SECTIONS = 3, 4, 8
_EDGE = "pattern.tilting_edge."
_DESIGN_LOADS = {*chain(*LOAD_KINDS.values()), "bolt_temperature", "cycles", "test", "at", "extra"}


def parts(view: View) -> Iterator[tuple[str, str]]:
    """A label and its text, for each part that the document describes."""
    rows = (
        (_("Bolt"), _bolt(view)),
        (_("Nut"), _listed(view, "nut.grade", "nut.material", "nut.style")),
        (_("Tapped part"), _listed(view, "tapped.material", titled=["tapped.engagement"])),
        (_("Clamped parts"), "; ".join(_clamped(view))),
        (_("Flange"), _flange(view)),
        (
            _("Gasket"),
            _listed(view, "gasket.type", more=[_ring(view, "gasket.inner_diameter", "gasket.outer_diameter")]),
        ),
        (_("Tightening"), _tightening(view)),
        (_("Connection"), _section(view, "connection")),
        (_("Separation"), _section(view, "separation")),
        (_("Factors of safety"), _section(view, "safety")),
        (_("Pattern"), _section(view, "pattern")),
        (_("Tilting edge"), _edge(view)),
        (_("Forces"), _forces(view)),
    )
    return ((label, text) for label, text in rows if text)


def sections(view: View) -> Iterator[tuple[str, str]]:
    """Of a part: each section that its document states, and each item of a short list."""
    stated: dict[str, list[Value]] = {}
    for value in view.result.inputs:
        if value.case is None:
            stated.setdefault(view.fields.section_title(value) or _("Stated"), []).append(value)
    for title, values in list(stated.items())[:_MOST_SECTIONS]:
        items = list(dict.fromkeys(value.item for value in values))
        if len(items) > (1 if len(stated) > _FEW_SECTIONS else _MOST_CASES):
            yield title, f"{ngettext('%(num)s item', '%(num)s items', len(items))}: {_with_titles(view, values)}"
        else:
            for item in items:
                own = _with_titles(view, (value for value in values if value.item == item))
                yield title, f"{item}: {own}" if items[1:] else own
    if rest := list(stated)[_MOST_SECTIONS:]:
        yield _("Also stated"), ", ".join(rest)


def loads(view: View) -> Iterator[tuple[str, str]]:
    """Each case, or of many cases the range of each load. What came from a table is only one bolt's."""
    of_cases = (value for value in view.result.inputs if value.case and not view.is_from_the_table(value))
    stated = [value for value in of_cases if _is_a_load(view, path_of(value))]
    cases = [case for case in view.result.cases if not view.is_abridged or any(v.case == case.name for v in stated)]
    if stated and len(cases) > _MOST_CASES:
        label = ngettext("%(num)s load case", "%(num)s load cases", len(cases))
        yield label, _with_titles(view, stated)
        return
    for case in cases:
        if own := _with_titles(view, (value for value in stated if value.case == case.name)):
            yield _("Loads"), f"{case.name}: {own}"


def extent(view: View, values: Iterable[Value]) -> str:
    """From the least to the greatest. A range that is open at one end says so."""
    ordered = sorted(values, key=lambda value: (isinstance(value.value, str), value.value))
    low, high = view.show(ordered[0]), view.show(ordered[-1])
    if not isinstance(ordered[0].value, float):
        return ", ".join(dict.fromkeys(map(view.show, ordered)))
    if all(end_of(value) == "max" for value in ordered):
        return f"≤\u00a0{high}"
    if all(end_of(value) == "min" for value in ordered):
        return f"≥\u00a0{low}"
    return span(low, high)


def _is_a_load(view: View, path: str) -> bool:
    name = path.split(".")[1]
    return name != "name" if view.subject else name in _DESIGN_LOADS


def _bolt(view: View) -> str:
    count = view.number("bolt.count") or view.number("bolt_count")
    thread = view.text("bolt.thread") or view.text("full_thread") or view.text("thread")
    size = " × ".join(filter(None, (view.quantity(count, "") if count else "", thread)))
    return ", ".join(filter(None, (size, _listed(view, "bolt.grade", "bolt.head", titled=["bolt.length"]))))


def _clamped(view: View) -> Iterator[str]:
    items = (value.item for value in view.result.inputs if value.id.startswith("clamp.parts."))
    for item in dict.fromkeys(items):
        yield _listed(view, *(f"clamp.parts.{item}.{name}" for name in ("kind", "standard", "material", "thickness")))


def _flange(view: View) -> str:
    sizes = [_ring(view, "flange.bore", "flange.outer_diameter")]
    named = ("flange.standard", "flange.type", "flange.face", "flange.material")
    return _listed(view, *named, more=sizes, titled=["flange.thickness"])


def _tightening(view: View) -> str:
    names = ("lubricant", "nut_factor", "thread_friction", "head_friction")
    return _listed(view, "tightening.method", "tightening.coating", titled=[f"tightening.{name}" for name in names])


def _section(view: View, name: str) -> str:
    """All that it states, but for the places of the bolts, which the group's sheet gives, and the edge."""
    stated = (value for value in view.result.inputs if value.id.startswith(f"{name}."))
    return _with_titles(view, (value for value in stated if not is_a_place(value) and not value.id.startswith(_EDGE)))


def _edge(view: View) -> str:
    """Tilting lowers the bolts' loads, so a signer is told whether it was used."""
    stated = [value for value in view.result.inputs if value.id.startswith(_EDGE)]
    if not stated or view.result.group is None:
        return ""
    places = "; ".join(f"{value.id.rpartition('.')[2]}\u00a0=\u00a0{view.show(value)}" for value in stated)
    if view.result.group.tilting_edge:
        return _("%(places)s. The part is taken to tilt about it.", places=places)
    return _("%(places)s. It is not used.", places=places)


def _forces(view: View) -> str:
    group = view.result.group
    if group is None or group.source != "table":
        return ""
    bolts = ngettext("%(num)s bolt", "%(num)s bolts", group.bolt_count)
    cases = ngettext("%(num)s load case", "%(num)s load cases", group.case_count)
    return f"{bolts}, {cases}; {_section(view, 'bolt_forces')}"


def _ring(view: View, *paths: str) -> str:
    sizes = [view.quantity(size, "mm", digits=5) for path in paths if (size := view.number(path))]
    return "Ø\u00a0" + " / ".join(sizes) if len(sizes) == len(paths) else ""


def _listed(view: View, *bare: str, more: Iterable[str] = (), titled: Iterable[str] = ()) -> str:
    """The fields that are stated: first those that need no title."""
    plain = (_glossed(view, value) for path in bare for value in view.values(path))
    stated = (value for path in titled for end in ("", ".min", ".max") for value in view.values(path + end))
    return "; ".join(filter(None, (", ".join(filter(None, (*plain, *more))), _with_titles(view, stated))))


def _glossed(view: View, stated: Value) -> str:
    """A name stays as it was typed. Where the language has a word for it, that follows."""
    shown = view.show(stated)
    word = texts.name(shown) if shown == stated.value and (texts.NAME, shown) in current().messages else shown
    return shown if word == shown else f"{shown} ({word})"


def _with_titles(view: View, stated: Iterable[Value]) -> str:
    fields: dict[str, list[Value]] = {}
    for value in stated:
        fields.setdefault(path_of(value), []).append(value)
    return "; ".join(
        texts.lower_first(title_of(values[0]))
        + (" " if isinstance(values[0].value, float) else ": ")
        + extent(view, values)
        for values in fields.values()
    )
