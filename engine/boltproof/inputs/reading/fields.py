"""Models of documents: their base class, a description of their fields, and validation into faults."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError

from boltproof.common.errors import MAX_FAULTS, Fault, InputError
from boltproof.common.names import suggestion
from boltproof.inputs.reading.scalars import Scalar
from boltproof.inputs.reading.tree import Location, Source

MAX_ITEMS = 500
NOT_A_GROUP = 'named fields belong here. Write each as "name: value", indented under it.'
NOT_A_LIST = 'a list belongs here. Start each item with "- " on a line of its own.'


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _as_list(raw: Any) -> Any:
    return [] if raw is None else [raw] if isinstance(raw, str) else raw


OneOrMany = BeforeValidator(_as_list)
"""Marks a list that may be left empty, or written as its only name."""
MayBeEmpty = BeforeValidator(lambda raw: {} if raw is None else raw)


Text = Annotated[str | None, Scalar("text")]
RequiredText = Annotated[str, Scalar("text")]
Flag = Annotated[bool | None, Scalar("flag")]


def choice(*choices: str, later: tuple[str, ...] = ()) -> Scalar:
    """A choice that is written `name | alias | alias` answers to each, and is held under the first."""
    groups = [each.split(" | ") for each in choices + later]
    aliases = tuple((alias, name) for name, *others in groups for alias in others)
    names = tuple(name for name, *_ in groups)
    return Scalar("choice", choices=names, aliases=aliases, later=names[len(choices) :])


class FieldFault(ValueError):
    """Blames one field, for a caller that knows the file and its lines."""

    def __init__(self, location: Location, message: str) -> None:
        super().__init__(message)
        self.location = location


@dataclass(frozen=True)
class FieldInfo:
    """One field: a single value (`scalar`), a group of fields (`children`), or a list of either."""

    title: str = ""
    description: str = ""
    example: str = ""
    scalar: Scalar | None = None
    children: Mapping[str, "FieldInfo"] = field(default_factory=dict)
    is_list: bool = False
    is_required: bool = False

    def leaves(self, path: str = "") -> Iterator[tuple[str, "FieldInfo"]]:
        """Every single-valued field below this one, by its path without list positions."""
        for name, child in self.children.items():
            if child.scalar:
                yield path + name, child
            else:
                yield from child.leaves(f"{path}{name}.")


@cache
def describe_model(model: type[BaseModel]) -> FieldInfo:
    children = {}
    for name, found in model.model_fields.items():
        inner = _model_in(found.annotation)
        children[name] = FieldInfo(
            found.title or name,
            found.description or "",
            str(found.examples[0]) if found.examples else "",
            next((mark for mark in found.metadata if isinstance(mark, Scalar)), None),
            describe_model(inner).children if inner else {},
            get_origin(found.annotation) is list,
            found.is_required(),
        )
    return FieldInfo(children=children)


Model = TypeVar("Model", bound=BaseModel)


def validate(model: type[Model], source: Source, decimal_comma: bool = False) -> Model:
    """The model, or an InputError that lists every fault in the source."""
    try:
        found = model.model_validate(source.tree, context=decimal_comma)
    except ValidationError as error:
        blamed = {fault.field for fault in source.faults}
        faults = [_fault(model, source, detail) for detail in error.errors(include_url=False)[: MAX_FAULTS + 1]]
        faults = source.faults + [fault for fault in faults if fault.field not in blamed]
        raise InputError(sorted(faults, key=lambda fault: fault.line or 0)) from None
    if source.faults:
        raise InputError(source.faults)
    return found


def _fault(model: type[BaseModel], source: Source, detail: Any) -> Fault:
    location, kind = tuple(step for step in detail["loc"] if step != "[key]"), detail["type"]
    if kind == "value_error":
        error = detail["ctx"]["error"]
        return source.fault(location + getattr(error, "location", ()), str(error))
    if kind == "extra_forbidden":
        return source.fault(location, _unknown_key(model, location))
    if kind == "missing":
        return source.fault(location, f'this field is required. Add "{location[-1]}:" with its value.')
    if kind in ("model_type", "dict_type"):
        return source.fault(location, NOT_A_GROUP)
    if kind == "list_type":
        return source.fault(location, NOT_A_LIST)
    if kind == "string_type":
        return source.fault(location, 'text belongs here. Write it, in quotes if it holds ": " or brackets.')
    if kind == "too_long":
        return source.fault(location, f"there are more items than the limit of {detail['ctx']['max_length']}.")
    return source.fault(location, f"{detail['msg'][0].lower()}{detail['msg'][1:]}.")


def _unknown_key(model: type[BaseModel], location: Location) -> str:
    key, section = str(location[-1]), model
    for step in location[:-1]:
        if step in section.model_fields:
            section = _model_in(section.model_fields[str(step)].annotation) or section
    names = [found.alias or name for name, found in section.model_fields.items()]
    return not_a_field(key, names, describe_model(model))


def not_a_field(key: str, names: Iterable[str], whole: FieldInfo) -> str:
    homes = [path for path, _ in whole.leaves() if path.rpartition(".")[2] == key]
    if 0 < len(homes) <= 3:
        return f'"{key}" is not a field here. Check its indentation: it belongs at {" or ".join(homes)}.'
    return f'"{key}" is not a field here. {suggestion(key, names)}'


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
