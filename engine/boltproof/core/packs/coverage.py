"""What a pack asks of a joint beyond its rules: what cannot exist, and what some check must answer."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from boltproof.common.errors import Fault
from boltproof.common.names import suggestion
from boltproof.core.expressions.syntax import Path
from boltproof.core.expressions.types import CASES, FLAG, Expr
from boltproof.core.packs.define import Author, blaming, collecting
from boltproof.core.packs.definitions import Formula, Guard, Resolved
from boltproof.core.packs.files import Library, Place
from boltproof.core.packs.specs.guards import DemandSpec, ExcuseSpec, ModeSpec, RangeSpec, RefusalSpec
from boltproof.inputs.reading.fields import FieldInfo
from boltproof.inputs.reading.scalars import Scalar

_CONDITIONS = {"refusals": "require", "demands": "when", "failure_modes": "when", "cannot_matter": "when"}


class Test(NamedTuple):
    """A checked condition, and whether it has an answer for each load case."""

    expr: Expr
    per_case: bool


class Range(NamedTuple):
    low: float
    high: float
    text: str
    unit: str


class Refusal(NamedTuple):
    require: Test
    text: str


class Duty(NamedTuple):
    """A stated field or a way to fail, which a check must answer wherever `when` is not false.

    `packs` are those that ask for it.
    """

    subject: str
    title: str
    when: Test | None
    checked_by: tuple[str, ...]
    advice: str
    packs: tuple[str, ...]
    fields: tuple[str, ...] = ()


class Excuse(NamedTuple):
    when: Test | None
    because: str
    pack: str


@dataclass
class Coverage:
    """Fields go by their path without list positions, and ways to fail by their id."""

    ranges: dict[str, list[Range]] = field(default_factory=dict)
    refusals: dict[str, list[Refusal]] = field(default_factory=dict)
    demands: dict[str, Duty] = field(default_factory=dict)
    modes: dict[str, Duty] = field(default_factory=dict)
    excuses: dict[str, list[Excuse]] = field(default_factory=dict)

    @property
    def binds(self) -> bool:
        """Whether the pack passes a joint only when all that the joint states and shows is answered."""
        return bool(self.demands or self.modes)


def define_guards(pack: Resolved, file: Library, author: Author, faults: list[Fault]) -> Iterator[Guard]:
    for name, text in file.spec.ranges.items():
        yield Guard(pack.id, RangeSpec(name, text), None, Place(file.source, ("ranges", name)))
    for section, key in _CONDITIONS.items():
        for n, spec in enumerate(getattr(file.spec, section)):
            place = Place(file.source, (section, n))
            with collecting(faults):
                if section == "cannot_matter" and pack.ancestors:
                    mend = 'Write a rule that "answers" it, or let each document list it under "checked_elsewhere".'
                    raise place.refusal(f"a pack cannot excuse what its base asks for. {mend}")
                yield Guard(pack.id, spec, author.formula(getattr(spec, key), place.at(key), "item"), place)


def plan_coverage(
    pack: Resolved, fields: FieldInfo, check: Callable[[Formula, Path], Test], faults: list[Fault]
) -> Coverage:
    """`check` checks a condition, in which `item` is an item of the list that it is given."""
    coverage, leaves = Coverage(), dict(fields.leaves())
    asked: set[tuple[str, Formula | None]] = set()

    def ask(duties: dict[str, Duty], duty: Duty, formula: Formula | None) -> None:
        """Where two packs ask for one thing, either's condition is enough, so that none can narrow another's."""
        known = duties.setdefault(duty.subject, duty)
        is_new = known is not duty and (duty.subject, formula) not in asked
        when = _either(known.when, duty.when) if is_new else known.when
        duties[duty.subject] = known._replace(when=when, packs=(*known.packs, *duty.packs))
        asked.add((duty.subject, formula))

    for owner, spec, formula, place in pack.guards:
        with collecting(faults):
            path = getattr(spec, "field", "")
            if path and path not in leaves:
                raise place.refusal(f'"{path}" is not a field of the document. {suggestion(path, leaves)}')
            if path.startswith("extra."):
                raise place.refusal(f'"{path}" is a company field. Give it "min" and "max", or write a rule for it.')
            test = check(formula, _list_of(path, fields)) if formula else None
            if isinstance(spec, RangeSpec):
                _add_range(coverage, path, spec.text, leaves[path], place)
            elif isinstance(spec, RefusalSpec) and test:
                coverage.refusals.setdefault(path, []).append(Refusal(test, spec.text))
            elif isinstance(spec, DemandSpec):
                duty = Duty(path, leaves[path].title, test, tuple(spec.checked_by), spec.advice or "", (owner,))
                ask(coverage.demands, duty, formula)
            elif isinstance(spec, ModeSpec):
                duty = Duty(spec.id, spec.title, test, tuple(spec.checked_by), spec.advice or "", (owner,))
                ask(coverage.modes, duty._replace(fields=tuple(spec.fields)), formula)
            elif isinstance(spec, ExcuseSpec):
                for subject in spec.what:
                    coverage.excuses.setdefault(subject, []).append(Excuse(test, spec.because, owner))
    if coverage.binds and not faults:
        faults += _unknown_subjects(pack, coverage)
    return coverage


def _either(first: Test | None, second: Test | None) -> Test | None:
    if first is None or second is None:
        return None
    return Test(Expr("or", FLAG, (first.expr, second.expr)), first.per_case or second.per_case)


def _list_of(path: str, fields: FieldInfo) -> Path:
    """The list, other than the load cases, whose items hold the field."""
    steps, info = tuple(filter(None, path.split("."))), fields
    for depth, step in enumerate(steps, 1):
        if (info := info.children[step]).is_list and steps[:depth] != CASES:
            return steps[:depth]
    return ()


def _add_range(coverage: Coverage, path: str, text: str, info: FieldInfo, place: Place) -> None:
    if info.scalar is None or info.scalar.kind not in ("number", "integer", "range"):
        raise place.refusal(f'"{path}" is not a number, so it has no range. Use a refusal.')
    with blaming(place):
        low, high = Scalar("range", info.scalar.unit).read(text)
    known, limits = coverage.ranges.setdefault(path, []), Range(low, high, text, info.scalar.unit)
    if limits not in known:  # all hold, so a descendant can only narrow it
        known.insert(0, limits)


def _unknown_subjects(pack: Resolved, coverage: Coverage) -> Iterator[Fault]:
    subjects = [*coverage.modes, *coverage.demands]
    named = [(guard.place, guard.spec.what, subjects) for guard in pack.guards if isinstance(guard.spec, ExcuseSpec)]
    for rule in pack.rules.values():
        # A calculated rule answers the fields that it reads, and no others.
        named.append((rule.place.at("answers"), [*rule.answers], [*coverage.modes] if rule.require else subjects))
    for place, names, known in named:
        for name in names:
            if name not in known:
                yield place.fault(f'"{name}" is not something that can be answered here. {suggestion(name, known)}')
