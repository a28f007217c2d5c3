"""What the page starts from: the kinds of joint, which are data in `rules/assist`, and the subjects of the packs."""

from collections.abc import Sequence
from dataclasses import dataclass

from boltproof.common.resources import resource_folder
from boltproof.inputs.reading.tree import read_tree
from boltproof.output.language.texts import subject
from boltproof.web.shelf import Offer, Shelf
from boltproof.web.starters import Starter, starters


@dataclass(frozen=True)
class Method:
    offer: Offer
    when: str
    starters: list[Starter]


@dataclass(frozen=True)
class Kind:
    """The first of `methods` is the usual one. `first` holds the fields that a blank form asks for first."""

    title: str
    description: str
    methods: list[Method]
    first: Sequence[str] = ()


def kinds_of(shelf: Shelf) -> list[Kind]:
    """A company's pack leads each kind whose pack it extends. One that extends none of them is a kind of its own."""
    path = resource_folder("rules") / "assist" / "kinds.yaml"
    own = [Method(offer, "Your own pack.", starters(offer)) for offer in shelf.own if not offer.pack.subjects]
    kinds = []
    for kind in read_tree(path.read_bytes(), path.name).tree["kinds"]:
        when = {each["pack"]: each["when"] for each in kind["methods"]}
        heirs = [each for each in own if any(base.files.spec.id in when for base in each.offer.pack.resolved.line)]
        built_in = [Method(offer, when[name], starters(offer)) for name in when if (offer := shelf.find(name))]
        kinds.append(Kind(kind["title"], kind["description"], heirs + built_in, kind.get("first", ())))
    alone = [each for each in own if not any(each is method for kind in kinds for method in kind.methods)]
    return [Kind(each.offer.pack.title, "", [each]) for each in alone] + kinds


def parts_of(shelf: Shelf) -> list[Kind]:
    """One kind for each subject. A company's packs come first, and so do the kinds that have one."""
    methods: dict[str, list[Method]] = {}
    for offer in shelf.offers:
        if offer.pack.subjects:
            when = "Your own pack." if offer.path else offer.pack.resolved.files.spec.description or ""
            methods.setdefault(subject(offer.pack.subjects), []).append(Method(offer, when, starters(offer)))
    return [Kind(title, "", found) for title, found in methods.items()]
