"""Locks: what a pack forbids its descendants to change, directly or by way of something else."""

from collections.abc import Iterator, Mapping

from boltproof.common.errors import Fault
from boltproof.core.expressions.runtime import TOLERANCE
from boltproof.core.packs.changes import find_target
from boltproof.core.packs.define import blaming
from boltproof.core.packs.definitions import Definition, Lock, ParameterDef, Resolved, RuleDef, TableDef
from boltproof.core.packs.direction import KEEPS_COMPLIANCE, direction
from boltproof.core.packs.files import Place
from boltproof.core.packs.model import LockSpec
from boltproof.core.packs.naming import names_came_later, vocabulary_of


def define_lock(pack: Resolved, name: str, spec: LockSpec, place: Place) -> Lock:
    target = find_target(pack, name, Definition, place)
    if isinstance(target, ParameterDef) and target.value is None:
        raise place.refusal(f'"{target.id}" has no value to lock. Give it one under "set".')
    is_bounded = bool(spec.min or spec.max)
    allow = spec.allow or ("anything" if is_bounded or spec.waivable is False else "nothing")
    least = most = None
    if is_bounded:
        if not isinstance(target, ParameterDef) or target.scalar.kind != "number":
            raise place.refusal('only a parameter that is a number takes "min" and "max". Use "allow" instead.')
        with blaming(place):
            least, most = target.scalar.read(spec.min), target.scalar.read(spec.max)
    if spec.waivable is not None and (spec.waivable or not isinstance(target, RuleDef)):
        raise place.at("waivable").refusal(
            'this has no effect: a lock can only say "waivable: no", and only of a rule.'
        )
    if allow == "anything" and not is_bounded and spec.waivable is None:
        raise place.refusal("this lock forbids nothing, so it has no effect. Remove it.")
    if allow == "tighten" and isinstance(target, ParameterDef) and not target.tighter:
        raise place.refusal(f'"{target.id}" does not say which way is tighter. Bound it with "min" or "max" instead.')
    terms = {
        "no change": allow == "nothing",
        "tightening only": allow == "tighten",
        f"at least {spec.min}": spec.min,
        f"at most {spec.max}": spec.max,
        "no waiver": spec.waivable is False,
    }
    text = ", ".join(term for term, holds in terms.items() if holds)
    guarded = _guarded(pack, target) if allow != "anything" or is_bounded else ()
    families = vocabulary_of(pack).families.values() if isinstance(target, TableDef) else ()
    siblings = {name for family in families if target.id in family.tables for name in family.tables}
    siblings -= {each.id for each in guarded}
    return Lock(
        pack.id,
        target,
        allow,
        least,
        most,
        spec.waivable is None,
        spec.reason or "",
        text,
        {_key(each): each for each in (*guarded, *(pack.items[name] for name in siblings))},
        frozenset(siblings),
    )


def _key(definition: Definition) -> tuple[bool, str]:
    """A rule and a value may have the same id."""
    return isinstance(definition, RuleDef), definition.id


def _guarded(pack: Resolved, target: Definition) -> tuple[Definition, ...]:
    """What the target rests on, and what rests on it: a limit is worth nothing if its rule can be dropped."""
    guarded: list[Definition] = [pack.items[identifier] for identifier in sorted(pack.rests_on(target.reads))]
    if not isinstance(target, RuleDef):
        readers: dict[str, list[Definition]] = {}
        for reader in (*pack.items.values(), *pack.rules.values()):
            for identifier in reader.reads:
                readers.setdefault(identifier, []).append(reader)
        waiting = [target.id]
        while waiting:
            above = readers.pop(waiting.pop(), [])
            guarded += above
            waiting += [each.id for each in above if not isinstance(each, RuleDef)]
    return (target, *guarded)


def broken_locks(pack: Resolved, places: Mapping[tuple[type, str], Place]) -> Iterator[Fault]:
    """`places` locates this pack's own changes. Any other breach comes from a second parent."""
    changed = {_key(each) for each in (*pack.items.values(), *pack.rules.values()) if each.changed_by}
    for lock in pack.locks:
        for key in sorted(lock.guarded.keys() & {*changed, _key(lock.target)}):
            old = lock.guarded[key]
            new = pack.current(old)
            if not _permits(pack, lock, old, new):
                inherited = Place(pack.files.source, ("lock", old.id) if lock.by == pack.id else ("extends",))
                link = "" if old is lock.target else f', and changing "{old.id}" would get round that'
                who = f" {new.changed_by[-1]} changes it." if new.changed_by[-1:] not in ((), (pack.id,)) else ""
                yield places.get((type(old), old.id), inherited).fault(
                    f'{lock.by} locks "{lock.target.id}" ({lock.text}){link}.{who} '
                    f"{lock.reason + ' ' if lock.reason else ''}Keep within the lock, or have it changed in {lock.by}."
                )


def _permits(pack: Resolved, lock: Lock, old: Definition, new: Definition) -> bool:
    change = direction(old, new)
    if isinstance(old, TableDef) and isinstance(new, TableDef) and names_came_later(pack, old, new):
        change = "added"  # a pack that once loaded still does, though its report shows the row as a change
    if old is lock.target and isinstance(new, ParameterDef) and new.scalar.kind == "number":
        slack = TOLERANCE * abs(new.value)
        if (lock.least is not None and new.value < lock.least - slack) or (
            lock.most is not None and new.value > lock.most + slack
        ):
            return False
        if lock.allow == "anything":
            return True
    return (
        change == "unchanged" if lock.allow == "nothing" and old.id not in lock.siblings else change in KEEPS_COMPLIANCE
    )
