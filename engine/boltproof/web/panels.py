"""What the page shows of one joint: the result, the working of a check or a value, and the suggested fixes."""

import re
from collections.abc import Sequence
from typing import Any

from boltproof.common.errors import BoltproofError, Fault, InputError
from boltproof.core.evaluation.pack import Pack
from boltproof.core.evaluation.terms import not_stated
from boltproof.core.expressions.vocabulary import UNKNOWN_NAME
from boltproof.core.result import Result
from boltproof.inputs.reading.tree import read_tree
from boltproof.output.pages.contents import DIAGRAMS, GROUP, SHEETS
from boltproof.output.pages.front import front_page
from boltproof.output.pages.view import View, gravity
from boltproof.output.pages.wording import VERDICT
from boltproof.web.draft import Draft
from boltproof.web.form import describe_form
from boltproof.web.html import render
from boltproof.web.shelf import Shelf
from boltproof.web.wording import on_the_page

_RULE_ID = re.compile(r"[\w-]+/[\w-]+")
_SMALL_PRINT = ("sheets/departures.html", "sheets/basis.html")
# The engine's mends speak of a text file, and these have a simpler one in a form.
_EMPTY = ("this field is required.", "this field is empty.")
_MALFORMED = ("named fields belong here.", "a list belongs here.")


def checked(draft: Draft, shelf: Shelf, form_for: object) -> dict[str, Any]:
    """The result or the faults, and the form unless the browser has it for these packs already."""
    offers = {name: shelf.find(name) for name in draft.pack_names}
    packs = tuple(dict.fromkeys(offer.pack for offer in offers.values() if offer))
    reply: dict[str, Any] = {"formFor": [draft.noun, *draft.pack_names], "faults": []}
    if form_for != reply["formFor"]:
        chosen = [(name, offer and offer.name) for name, offer in offers.items()]
        reply |= {"form": describe_form(packs, draft.is_part), "chosen": chosen}
    try:
        view = View(draft.result(shelf), draft.units)
    except InputError as error:
        empty = [fault.field for fault in error.faults if fault.field and fault.message.startswith(_EMPTY)]
        faults = [_beside_its_field(fault) for fault in error.faults if fault.field not in empty]
        return reply | {
            "faults": faults,
            "missing": empty + (_missing_unnamed(draft, shelf) if empty == ["id"] else []),
        }
    front = front_page(view)
    missing, (remarks, causes) = _missing(view.result, draft), _other_causes(view.result)
    html = render(
        "result.html",
        view=view,
        result=view.result,
        packs=packs,
        matches=shelf.matches(draft.pack_names),
        front=front,
        rules=sorted(view.rules, key=lambda rule: (gravity(rule.worst)[0], rule.number)),
        missing=missing,
        causes=causes,
        group=GROUP.render(view),
        figures=[figure for diagram in DIAGRAMS for figure in diagram.render(view)],
        small_print=[html for s in SHEETS if s.template in _SMALL_PRINT for html in s.render(view, front=front)],
    )
    verdict = view.result.verdict
    return reply | {
        "verdict": verdict,
        "verdictText": VERDICT[verdict],
        "missing": missing,
        "remarks": remarks,
        "html": html,
    }


def working(draft: Draft, shelf: Shelf, anchor: str) -> dict[str, Any]:
    """The derivation of a check or a value, by its anchor in the report, and of all that it rests on."""
    view = View(draft.result(shelf), draft.units)
    entries = view.entries
    rule = next((rule for rule in view.rules if rule.anchor == anchor), None)
    entry = next((entry for entry in (*entries.stated, *entries.of_packs) if entry.anchor == anchor), None)
    if rule:
        title, keys = rule.worst.title, [key for check in rule.checks for key in check.inputs]
    elif entry:
        title, keys = entry.values[0].title, [value.key for value in entry.values]
    else:
        raise BoltproofError("The result has no such check or value. Choose it again.")
    numbers = entries.numbers(value.key for value in entries.beneath(keys))
    packs = shelf.packs(draft.pack_names)
    html = render("working.html", view=view, rule=rule, numbers=numbers, packs=packs, waivable=_waivable(packs))
    return {"title": title, "html": html}


def fixes(draft: Draft, shelf: Shelf) -> dict[str, Any]:
    from boltproof.assist.design import suggest_design

    document, packs = draft.read(shelf)
    answer = suggest_design(document, packs=packs, units=draft.units)
    titles = {rule.id: f"“{rule.title}”" for pack in packs for rule in pack.resolved.rules.values()}

    def in_words(text: str) -> str:
        """Rules by their titles, and units as they are printed."""
        return _RULE_ID.sub(lambda found: titles.get(found[0], found[0]), text).replace("*", "·")

    return {
        "title": "What would pass",
        "html": render("fixes.html", answer=answer, noun=draft.noun, packs=packs, in_words=in_words),
        "trees": {each.key: read_tree(each.document, draft.file_name).tree for each in answer.suggestions},
    }


def _missing(result: Result, draft: Draft) -> list[str]:
    paths = list(dict.fromkeys(path for each in result.checks if each.severity == "mandatory" for path in each.missing))
    stated = {value.id for value in result.inputs}
    return [path for path in draft.first if paths and path not in stated] or paths


def _missing_unnamed(draft: Draft, shelf: Shelf) -> list[str]:
    """What a joint needs besides its id, so that a blank form asks for everything at once."""
    try:
        return _missing(Draft(name="", tree=draft.tree | {"id": "unnamed"}).result(shelf), draft)
    except InputError:
        return []


def _other_causes(result: Result) -> tuple[dict[str, str], list[str]]:
    """What else holds checks up: by field, each name that no table knows, and then the rest that no check shows."""
    causes = {each.cause.removeprefix(not_stated(each.missing)).strip(): each for each in result.checks if each.cause}
    remarks = {
        value.id: min(found, key=len)
        for value in result.inputs
        if (found := [cause for cause in causes if f'{UNKNOWN_NAME} "{value.value}"' in cause])
    }
    return remarks, [
        cause for cause, check in causes.items() if cause and check.missing and cause not in remarks.values()
    ]


def _waivable(packs: Sequence[Pack]) -> set[str]:
    rules = {rule for pack in packs for rule in pack.resolved.rules}
    return rules.difference(*(pack.unwaivable for pack in packs))


def _beside_its_field(fault: Fault) -> dict[str, Any]:
    """A fault with no field is in the file as a whole or in an attached one, and keeps its place."""
    is_malformed = fault.message.startswith(_MALFORMED)
    message = "This is malformed. Remove it, and enter it anew." if is_malformed else on_the_page(fault.message)
    return {"field": fault.field, "message": message[:1].upper() + message[1:] if fault.field else on_the_page(fault)}
