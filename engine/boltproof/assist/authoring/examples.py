"""Reads the examples that a pack carries."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from boltproof.common.files import read_file
from boltproof.common.names import suggestion
from boltproof.core.evaluation.pack import Pack
from boltproof.core.packs.bundle import lineage
from boltproof.core.packs.files import PackFiles, Place
from boltproof.core.packs.specs.kinds import ByName, Many
from boltproof.core.result import EXIT_STATUS, STATUSES
from boltproof.inputs.joint.document import Document, joint_from_source
from boltproof.inputs.joint.model import FORMAT as JOINT_FORMAT
from boltproof.inputs.joint.part import PART_FORMAT
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.fields import Flag, RequiredText, Section, Text, choice, validate
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.tree import MAX_BYTES, Location, Source, read_tree

FORMAT = "boltproof-examples/1"


class ExampleSpec(Section):
    name: RequiredText
    source: Text = None
    published: Flag = None
    starter: Flag = None
    note: Text = None
    joint: dict[str, Any] | None = None
    like: Text = None
    change: ByName[Any] = Field(default_factory=dict)
    verdict: Annotated[str | None, choice(*EXIT_STATUS)] = None
    checks: ByName[Annotated[str, choice(*STATUSES)]] = Field(default_factory=dict)
    values: ByName[RequiredText] = Field(default_factory=dict)
    tolerance_percent: Annotated[float, Scalar("number", least=0)] = 0.5


class ExamplesSpec(Section):
    """The examples of the pack beside this file."""

    format: Annotated[str, choice(FORMAT)]
    examples: Many[ExampleSpec] = Field(default_factory=list, max_length=2000)


@dataclass(frozen=True)
class Example:
    spec: ExampleSpec
    place: Place
    joint: Source

    def document(self) -> Document:
        return joint_from_source(self.joint)


def read_examples(pack: Pack) -> list[Example]:
    return examples_in(pack.resolved.files)


def examples_in(files: PackFiles) -> list[Example]:
    found: dict[str, Example] = {}
    is_part = any(spec.subject for pack in lineage(files) for spec in pack.specs)
    written_as = PART_FORMAT if is_part else JOINT_FORMAT
    for source in _sources(files):
        for n, spec in enumerate(validate(ExamplesSpec, source).examples):
            place = Place(source, ("examples", n))
            if spec.name in found:
                raise place.at("name").refusal("two examples have this name. Rename one.")
            if not (spec.verdict or spec.checks or spec.values):
                raise place.refusal('this example expects nothing. Give it a "verdict", "checks" or "values".')
            found[spec.name] = Example(spec, place, _joint(spec, place, found, written_as))
    return list(found.values())


def _sources(files: PackFiles) -> Iterator[Source]:
    yield Source(files.source.name, {"format": FORMAT, "examples": files.spec.examples}, files.source.lines)
    if files.path:
        path = files.path.with_name(files.path.stem.removesuffix(".pack") + ".examples.yaml")
        if path.exists():
            data = read_file(path, MAX_BYTES)
            if b"boltproof-examples" not in data.replace(b"\0", b""):
                raise Place(Source(str(path), None)).refusal(f'this file lacks the line "format: {FORMAT}". Add it.')
            yield read_tree(data, str(path))


def _joint(spec: ExampleSpec, place: Place, earlier: dict[str, Example], written_as: str) -> Source:
    """The example's joint, whose faults point at the lines where each field was written."""
    if (spec.joint is None) == (spec.like is None):
        raise place.refusal('an example needs either "joint" or "like". Give one.')
    if spec.like is None:
        tree, lines = {"format": written_as, "id": spec.name, **(spec.joint or {})}, _lines(place.at("joint"), ())
    elif spec.like in earlier:
        tree, lines = earlier[spec.like].joint.tree | {"id": spec.name}, dict(earlier[spec.like].joint.lines)
    else:
        raise place.at("like").refusal(f'no earlier example is named "{spec.like}". {suggestion(spec.like, earlier)}')
    tree = copy.deepcopy(tree)
    for path, value in spec.change.items():
        try:
            lines |= _lines(place.at("change", path), set_field(tree, path, copy.deepcopy(value)))
        except ValueError as error:
            raise place.at("change", path).refusal(str(error)) from None
    return Source(place.source.name, tree, lines)


def _lines(place: Place, under: Location) -> dict[Location, int]:
    depth, lines = len(place.location), place.source.lines
    return {under + where[depth:]: line for where, line in lines.items() if where[:depth] == place.location}
