"""The fields of the document behind a result: what each input is a value of, and the section that it stands in."""

import re

from boltproof.core.evaluation.binding import fields_for
from boltproof.core.evaluation.pack import pack_from_bundle
from boltproof.core.packs.define import in_words
from boltproof.core.result import Result, Value
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.reading.fields import FieldInfo, describe_model
from boltproof.output.language import texts

_POSITION = re.compile(r"\.\d+(?=\.|$)")


class Fields:
    """Those that packs declare are known only from a result that holds its packs."""

    def __init__(self, result: Result) -> None:
        self._is_part = bool(result.subjects)
        declares = self._is_part or any(map(self.is_declared, result.inputs))
        bundles = result.evidence.packs.items() if result.evidence and declares else ()
        packs = [pack_from_bundle(bundle, name) for name, bundle in bundles]
        self._whole = fields_for(packs) if packs else FieldInfo() if result.subjects else describe_model(Joint)

    def at(self, path: str) -> FieldInfo:
        info = self._whole
        for name in path.split("."):
            info = info.children.get(name) or FieldInfo(in_words(name))
        return info

    def is_declared(self, stated: Value) -> bool:
        """Whether it is a pack's own field, which no manual explains."""
        return path_of(stated) != "loads.name" if self._is_part else "extra" in stated.id.split(".")

    def help(self, stated: Value) -> str:
        is_new = self.is_declared(stated) and end_of(stated) != "min"
        return texts.text(self.at(path_of(stated)).description) if is_new else ""

    def is_choice(self, stated: Value) -> bool:
        """Whether an input is one of the words that its field offers, and not the user's own text."""
        scalar = self.at(path_of(stated)).scalar
        return bool(scalar and scalar.choices)

    def section_title(self, stated: Value) -> str:
        """Empty for a field that stands alone, in the document or in a load case."""
        above = path_of(stated).rpartition(".")[0]
        return "" if above in ("", "extra", "loads", "loads.extra") else texts.text(self.at(above).title)

    def prefix(self, stated: Value) -> str:
        """Two sections that a pack declares may each have a diameter, so a title needs its section's, or holds it."""
        section = self.section_title(stated) if self.is_declared(stated) else ""
        return "" if texts.lower_first(section) in texts.lower_first(title_of(stated)) else f"{section} · "


def path_of(stated: Value) -> str:
    """An input's field, which all the items of a list and both ends of a range share."""
    return _POSITION.sub("", stated.id.rpartition(".")[0] if end_of(stated) else stated.id)


def is_a_place(stated: Value) -> bool:
    """Whether it is the name or a coordinate of one bolt of a pattern."""
    return stated.id.startswith("pattern.bolts.")


def title_of(stated: Value) -> str:
    return texts.text(stated.title.rpartition(", ")[0] if end_of(stated) else stated.title)


def end_of(stated: Value) -> str:
    """`min` or `max`, if it is one end of a range. A pack may also give a field either name."""
    name = stated.id.rpartition(".")[2]
    return name if name in ("min", "max") and stated.title.endswith(texts.RANGE_ENDS) else ""
