"""Writes a commented start for a company's pack."""

import json
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path
from string import Template
from typing import Any

import yaml

from boltproof.assist.authoring.examples import examples_in
from boltproof.assist.authoring.starter import reference_from, yaml_text
from boltproof.common.errors import BoltproofError
from boltproof.common.resources import resource_folder
from boltproof.core.evaluation.binding import fields_for
from boltproof.core.evaluation.pack import Pack, PackChoice, load_packs
from boltproof.core.packs.definitions import ParameterDef, TableDef
from boltproof.core.packs.model import PACK_FORMAT
from boltproof.core.packs.specs.kinds import is_id
from boltproof.inputs.joint.part import noun_of
from boltproof.inputs.reading.words import tokens
from boltproof.output.text.plain import one_line

_KINDS = {
    "joint": ("company-bolting", "Company bolting standard", "stock-length", "longest_stock_length"),
    "part": ("company-parts", "Company design standard", "inspection-interval", "longest_interval"),
}
"""The usual id and the title, and the ids of the starter's rule and of its limit."""


def starter_pack(
    extends: Sequence[PackChoice] = (), *, identifier: str = "", folder: str | Path = ".", subject: str = ""
) -> str:
    """A pack that loads and passes its own examples. `folder` is where it will be saved.

    With a `subject`, such as "Lifting lug", it declares its own kind of document, and extends nothing.
    """
    parents, subject = load_packs(extends), " ".join(subject.split())
    if subject and parents:
        raise BoltproofError("A pack that extends another has that pack's subject. Give --subject or --extends.")
    noun = "part" if subject else noun_of(fields_for(parents))
    usual_id, title, rule, limit = _KINDS[noun]
    named_after = "-".join(["company", *filter(str.isalnum, filter(str.isascii, tokens(subject)))])
    identifier = identifier or (named_after if subject else usual_id)
    if not is_id(identifier) or any(identifier in (pack.id, *pack.resolved.ancestors) for pack in parents):
        raise BoltproofError(
            f'"{identifier}" cannot be the id. Use lower-case words joined by hyphens, unlike any parent\'s.'
        )
    head = _text("head").substitute(format=PACK_FORMAT, id=identifier, title=title)
    if subject:
        return head + _text("subject").substitute(subject=yaml_text(subject), title=title)
    lines = [head]
    if parents:
        named = (
            f"  - {yaml_text(reference_from(folder, p))}  # to pin it: {{pack: …, version: {json.dumps(p.version)}}}"
            for p in parents
        )
        lines += ["extends:", *named, *_changes(parents)]
    if any(each.name == rule for pack in parents for each in pack.resolved.rules.values()):
        rule = f"{identifier}-{rule}"
        limit = f"{identifier.replace('-', '_')}_{limit.removeprefix('longest_')}"
    field = rule.replace("-", "_")
    example = textwrap.indent(_example(parents, noun, field), " " * 6).rstrip()
    own = _text(noun).substitute(title=title, rule=rule, limit=limit, field=field, example=example)
    return "\n".join(lines) + "\n" + own


def _text(name: str) -> Template:
    return Template((resource_folder("rules") / "assist" / "starters" / f"{name}.txt").read_text("utf-8"))


def _changes(parents: Sequence[Pack]) -> Iterator[str]:
    items = {item.id: item for pack in parents for item in pack.resolved.items.values()}
    rules = {rule.id: rule for pack in parents for rule in pack.resolved.rules.values() if not rule.disabled}
    yield "\n# The limits that you inherit, with their present values.\nset:"
    for item in items.values():
        if isinstance(item, ParameterDef):
            stricter = f"; {item.tighter} is tighter" if item.tighter else ""
            yield f"  # {item.id}: {{value: {yaml_text(item.text)}, reason: }}  # {one_line(item.title)}{stricter}"
    yield "\n# The rules that you inherit. Disable one, and reports no longer claim compliance with its pack.\ndisable:"
    yield from (f"  # {rule.id}: {{reason: }}  # {one_line(rule.title)}" for rule in rules.values())
    yield '\n# A new "formula" for a value, or a new "require", "when" or "severity" for a rule.\nreplace:'
    advisory = [rule for rule in rules.values() if rule.severity == "advisory"]
    yield from (f"  # {rule.id}: {{severity: mandatory, reason: }}" for rule in advisory[:1])
    yield '\n# Your own materials and the like. "boltproof packs show" prints the present rows.\nadd_rows:'
    for item in items.values():
        if isinstance(item, TableDef) and item.spec.keys[0].match in (None, "name"):
            cells = ", ".join(f"{name}: " for name in (*(key.name for key in item.spec.keys), *item.spec.columns))
            yield f"  # {item.id}: {{reason: , rows: [{{{cells}}}]}}"


def _example(parents: Sequence[Pack], noun: str, field: str) -> str:
    """The oldest ancestor's first example, so that the author starts from a whole document."""
    line = [each for pack in parents for each in pack.resolved.line]
    tree: dict[str, Any] = next((example.joint.tree for each in line for example in examples_in(each.files)), {})
    stated = {name: part for name, part in tree.items() if name not in ("format", "id", "packs", "title")}
    section, name, value = ("bolt", "length", "200 mm") if noun == "joint" else ("extra", field, "12 month")
    stated[section] = {**(stated.get(section) or {})}
    stated[section].setdefault(name, value)
    return yaml.safe_dump(stated, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
