"""What a pack that shares a pattern's loads hands to each bolt."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from boltproof.common.errors import Fault
from boltproof.common.names import suggestion
from boltproof.core.expressions.types import quantity
from boltproof.core.packs.definitions import Resolved
from boltproof.core.packs.files import Place
from boltproof.core.packs.plan import ValueStep
from boltproof.core.packs.specs.sharing import SharesSpec
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.reading.fields import describe_model

BOLTS = ("pattern", "bolts")


@dataclass(frozen=True)
class Sharing:
    """`hands` holds the values of each field's lower and upper end. See `SharesSpec`."""

    takes: tuple[str, ...]
    hands: dict[str, tuple[ValueStep, ValueStep]]
    drawing: dict[str, ValueStep]


def sharing_of(
    spec: SharesSpec, place: Place, find: Callable[[str, Place], ValueStep | None], faults: list[Fault]
) -> Sharing:
    """`find` gives a value by its name, or notes the fault."""
    scalars = {name: info.scalar for name, info in describe_model(LoadCase).children.items()}
    units = {name: scalar.unit for name, scalar in scalars.items() if scalar and scalar.kind == "range"}
    if strangers := [name for name in (*spec.takes, *spec.hands) if name not in units]:
        raise place.refusal(f'"{strangers[0]}" is not a load of a case. {suggestion(strangers[0], units)}')
    hands, drawing = {}, {}
    for field, ends in spec.hands.items():
        low, high = (find(name, place.at("hands", field, end)) for end, name in ends)
        if low and high and all(_is_in(step, units[field]) and _is_for_each_bolt(step) for step in (low, high)):
            hands[field] = low, high
        elif low and high:
            mend = f'Name values in a unit such as {units[field]}, with "for" over pattern.bolts, that read the case.'
            faults.append(place.at("hands", field).fault(f"these cannot be one bolt's {field}. {mend}"))
    for role, name in spec.drawing:
        step = find(name, place.at("drawing", role))
        if step and not step.slot.over and (step.slot.type.kind == "flag" if role == "tilts" else _is_in(step, "mm")):
            drawing[role] = step
        elif step:
            wanted = "yes or no" if role == "tilts" else "length"
            faults.append(place.at("drawing", role).fault(f'"{name}" is not one {wanted}. Name another value.'))
    return Sharing(tuple(spec.takes), hands, drawing)


def rules_for_one_bolt(pack: Resolved) -> Iterator[Fault]:
    """A pack that shares is run on the whole pattern, where such rules would not find their bolt's loads."""
    sharers = {each.id for each in pack.line if any(base.files.spec.shares for base in each.line)}
    if other := next((rule.pack for rule in pack.rules.values() if rule.pack not in sharers), None):
        mend = 'Write one pack for each, and list both under the document\'s "packs".'
        yield Place(pack.files.source, ("extends",)).fault(f"one pack cannot share loads and extend {other}. {mend}")


def _is_in(step: ValueStep, unit: str) -> bool:
    return step.slot.type.kind == "number" and step.slot.type.dimension == quantity(unit).dimension


def _is_for_each_bolt(step: ValueStep) -> bool:
    return step.slot.over == BOLTS and step.slot.per_case
