"""The window of torque in which every mandatory rule holds, and a wrench setting within it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from itertools import combinations

from boltproof.assist.constants import constants
from boltproof.assist.design.answer import Limit, TorqueRange, Window
from boltproof.assist.design.figures import rounded, step_of, typed, unit_as_typed
from boltproof.assist.design.scan import Scan, Stretch
from boltproof.assist.design.trial import PRELOADS, TORQUE, Bench, Trial, Unmet
from boltproof.core.evaluation.terms import explain_unknown
from boltproof.core.expressions.runtime import Unknown
from boltproof.inputs.units.display import US_UNITS, UnitSystem, format_number, format_unit, in_system
from boltproof.inputs.units.table import from_base, to_base

_NARROWINGS = 8
_RECORD = "The rules on the assembly record are left out, as no design mends what was measured."
_NO_LOWER_END = "No rule asks for a least torque, so check that the preload is enough for the joint's duty."


@dataclass(frozen=True)
class Found:
    """`tightened` is the trial with the recommended setting stated, and `scan` what the window was read from."""

    window: Window
    tightened: Trial | None = None
    scan: Scan | None = None


def why_no_torque(trial: Trial) -> str:
    """Empty where a torque is judged."""
    if not trial.bench.by_torque:
        apart = ", but for those on the assembly record" if trial.bench.of_record else ""
        return f"No mandatory rule of the chosen packs reads the tightening torque{apart}, so there is no window."
    joint = trial.joint
    if joint.tightening and not constants("wrench").values(joint)[0]["by_torque"]:
        return f'The method "{joint.tightening.method}" does not control the torque, so there is no window.'
    return ""


def full_window(trial: Trial) -> Found:
    """With the reason where there is none, and the torques that each rule allows."""
    if why := why_no_torque(trial):
        return Found(Window("no-torque", why))
    found = _explained(Scan(trial, thorough=True))
    low, high = trial.joint.tightening.torque or (0, 0) if trial.joint.tightening else (0, 0)
    if not found.tightened and low and high and high > low:  # a rule may ask for a tolerance, which one torque lacks
        wide = _explained(Scan(trial, thorough=True, spread=(high - low) / (high + low)))
        return wide if wide.tightened else found
    return found


def quick_window(trial: Trial, excused: Collection[int]) -> Found | None:
    """Only if there is a setting at which all but the excused checks hold."""
    if why_no_torque(trial):
        return None
    scan = Scan(trial, thorough=False, excused=excused)
    stretches = scan.stretches(set(trial.bench.counted).difference(scan.excused))
    found = _window(scan, stretches, scan.never_met()) if stretches else None
    return found if found and found.tightened else None


def torque_span(low: float, high: float | None, units: UnitSystem) -> str:
    """Torques in N*m as words, rounded inwards."""
    factor, unit = in_system(1.0, "N*m", units)
    if high is None:
        return f"{format_number(rounded(low * factor, up=True))}\u00a0{format_unit(unit)} or more"
    ends = _inwards(low * factor, high * factor, 3)
    start = f"{format_number(ends[0], 9)} to " if low else "up to "
    return f"{start}{format_number(ends[1], 9)}\u00a0{format_unit(unit)}"


def _explained(scan: Scan) -> Found:
    scan.confirm()
    bench, hopeless = scan.trial.bench, scan.never_met()
    others = set(bench.counted).difference(hopeless)
    stretches = scan.stretches(others)
    if stretches:
        found = _window(scan, stretches, hopeless)
    else:
        rules, words = _conflict(scan, others)
        summary = " ".join(filter(None, (words, _hopeless(bench, hopeless))))
        found = Found(Window("conflict", summary, rules=rules), None, scan)
    summary = found.window.summary + (f" {_RECORD}" if bench.of_record else "")
    return replace(found, window=replace(found.window, summary=summary, limits=tuple(_limits(scan))))


def _window(scan: Scan, stretches: list[Stretch], hopeless: Unmet) -> Found:
    bench = scan.trial.bench
    if not hopeless and not stretches[0].below and not stretches[0].above:
        return Found(
            Window("no-torque", "No rule that applies to this joint limits the torque, so there is no window.")
        )
    ranges = tuple(_range(bench, stretch) for stretch in stretches)
    window = Window("found", "", ranges, rules=_names(bench, hopeless))
    sentences = []
    if hopeless:
        failing = any(each.status == "fail" for each in hopeless.values())
        window = replace(window, state="blocked" if failing else "open")
        if not hopeless.keys() <= bench.manual | bench.waived:
            sentences.append("No torque passes." if failing else "No torque can be shown to pass.")
        sentences.append(_hopeless(bench, hopeless))
    if stretches[0].below or stretches[0].above:
        spans = " and ".join(
            f"{'from ' * bool(each.low and each.high)}{with_ends(each, bench.units)}" for each in ranges
        )
        sentences.append(
            f"{'Every other' if hopeless else 'Every'} mandatory rule holds {'at ' * (not ranges[0].high)}{spans}."
        )
    else:
        window = replace(window, ranges=())
    tightened = None
    if gaps := (scan.trial.with_torque(_middle(stretches[0])) or scan.trial).gaps if bench.gaps else None:
        window = replace(window, state="blocked" if window.state == "blocked" else "open")
        sentences.append(f"No setting is recommended while these checks are open: {', '.join(sorted(gaps))}.")
    elif window.ranges and hopeless.keys() <= bench.manual | bench.waived:
        bounded = [each for each in stretches if each.above]
        if not bounded:
            sentences.append("No rule limits the torque from above, so no setting is recommended.")
        elif tightened := _tightened(scan, max(bounded, key=_usefulness), hopeless.keys()):
            window, words = _with_setting(window, tightened)
            sentences.append(words)
        else:
            sentences.append("No setting with a tolerance passes within it.")
    if any(scan.trial.raw(path) for path in PRELOADS):
        sentences.append("The stated preload is set aside, since it would mask the torque.")
    return Found(replace(window, summary=" ".join(sentences)), tightened, scan)


def _middle(stretch: Stretch) -> str:
    return typed(from_base((stretch.low + stretch.high) / 2, "N*m"), "N*m")


def _lowest_used(stretch: Stretch) -> float:
    return max(stretch.low, stretch.high * (2 * constants("wrench").parameter("setting_share") - 1))


def _usefulness(stretch: Stretch) -> tuple[float, float]:
    """The widest tolerance, and of equals the highest preload."""
    return round(stretch.high / _lowest_used(stretch), 6), stretch.high


def _tightened(scan: Scan, stretch: Stretch, excused: Collection[int]) -> Trial | None:
    """States a setting with its tolerance, and narrows the tolerance until the range passes as it is written."""
    trial = scan.trial
    unit = unit_as_typed(trial.raw(TORQUE), US_UNITS["N*m"] if trial.bench.units == "US" else "N*m")
    low, high = (from_base(end, unit) for end in (_lowest_used(stretch), stretch.high))
    step = step_of(high)
    while high - low < 4 * step and step > high * 1e-6:
        step /= 10
    setting = rounded((low + high + step) / 2, up=False, step=step)
    room = setting * scan.spread or min(setting - low, high - setting)
    for _ in range(_NARROWINGS):
        tolerance = rounded(room, up=bool(scan.spread), step=step)
        notes = [*[_NO_LOWER_END] * (not stretch.below), *[_too_close()] * (not is_workable(setting, tolerance))]
        tightened = trial.with_torque(f"{typed(setting)} ± {typed(tolerance, unit)}", notes) if tolerance > 0 else None
        if tightened and tightened.holds_but_for(excused):
            return tightened
        room *= 0.7
    return None


def _with_setting(window: Window, tightened: Trial) -> tuple[Window, str]:
    tightening = tightened.joint.tightening
    assert tightening and tightening.torque
    low, high = (from_base(end or 0.0, "N*m") for end in tightening.torque)
    setting, tolerance = (float(f"{figure:.9g}") for figure in ((low + high) / 2, (high - low) / 2))
    stated = format_unit(tightened.raw(TORQUE))
    words = f"The recommended wrench setting is {stated} (± {tolerance / setting * 100:.2g}\u00a0%)."
    cautions = (note for note in tightened.notes if note in (_NO_LOWER_END, _too_close()))
    return replace(window, setting=setting, tolerance=tolerance), " ".join((words, *cautions))


def is_workable(setting: float | None, tolerance: float | None) -> bool:
    """Whether an ordinary wrench can keep to the tolerance, if there is one."""
    return not setting or not tolerance or tolerance / setting >= constants("wrench").parameter("tool_tolerance")


def _too_close() -> str:
    least = constants("wrench").parameter("tool_tolerance")
    return f"The tolerance is closer than the ± {least * 100:g}\u00a0% that a hand wrench can be relied on for."


def _conflict(scan: Scan, checks: set[int]) -> tuple[tuple[str, ...], str]:
    """The two checks that are furthest apart, or else the few that cannot all hold."""
    bench = scan.trial.bench
    own = {n: scan.stretches([n]) for n in sorted(checks & bench.by_torque)}
    more = max(own, key=lambda n: (own[n][0].low, _is_failure(own[n][0].below)))
    less = min(own, key=lambda n: (own[n][-1].high, not _is_failure(own[n][-1].above)))
    if own[more][0].low > own[less][-1].high:
        names = (_first(bench, own[more][0].below), _first(bench, own[less][-1].above))
        needs = torque_span(from_base(own[more][0].low, "N*m"), None, bench.units)
        allows = torque_span(0, from_base(own[less][-1].high, "N*m"), bench.units)
        return names, f"No torque passes: {names[0]} needs {needs}, but {names[1]} allows only {allows}."
    limiting = [n for n in own if any(each.below or each.above for each in own[n])]
    clash = next((pair for pair in combinations(limiting[:40], 2) if not scan.stretches(pair)), limiting)
    rules = _names(bench, {n: bench.before[n] for n in clash})
    return rules, f"No torque passes: {' and '.join(rules)} never hold at the same torque."


def _hopeless(bench: Bench, hopeless: Unmet) -> str:
    groups: dict[str, Unmet] = {}
    for n, each in hopeless.items():
        if each.status == "fail":
            words = "Fails at every torque, under a waiver: {}." if n in bench.waived else "Fails at every torque: {}."
        else:
            words = "Awaits an attestation: {}." if n in bench.manual else "Not evaluated at any torque: {}."
        groups.setdefault(words, {})[n] = each
    unknown = [each.outcome[0] for each in hopeless.values() if isinstance(each.outcome[0], Unknown)]
    cause = [explain_unknown(unknown[0])] if unknown else []
    return " ".join([*(words.format(", ".join(_names(bench, group))) for words, group in groups.items()), *cause])


def _limits(scan: Scan) -> Iterable[Limit]:
    bench, by_rule = scan.trial.bench, dict[str, list[int]]()
    findings = bench.before
    for n in sorted({n for unmet in scan.samples.values() for n in unmet}):
        by_rule.setdefault(findings[n].rule, []).append(n)
    for rule, checks in by_rule.items():
        ranges = tuple(_range(bench, stretch) for stretch in scan.stretches(set(checks)))
        yield Limit(rule, findings[checks[0]].step.definition.title, ranges)


def _range(bench: Bench, stretch: Stretch) -> TorqueRange:
    low, high = _inwards(stretch.low / to_base(1, "N*m"), stretch.high / to_base(1, "N*m"), 4)
    ends = (low if stretch.below else 0.0, high if stretch.above else None)
    return TorqueRange(*ends, _first(bench, stretch.below), _first(bench, stretch.above))


def _inwards(low: float, high: float, digits: int) -> tuple[float, float]:
    """With more digits where so few would close the range."""
    for more in range(digits, 9):
        ends = rounded(low, up=True, step=step_of(low, more)), rounded(high, up=False, step=step_of(high, more))
        if ends[0] < ends[1]:
            return ends
    return low, high


def with_ends(each: TorqueRange, units: UnitSystem) -> str:
    ends = f"lower end: {each.low_rule or 'no rule'}; upper end: {each.high_rule or 'no rule'}"
    return f"{torque_span(each.low, each.high, units)} ({ends})"


def _is_failure(unmet: Unmet) -> bool:
    return any(each.status == "fail" for each in unmet.values())


def _first(bench: Bench, unmet: Unmet) -> str:
    """A failure says more than a check that it leaves open."""
    return bench.name(min(unmet.values(), key=lambda each: each.status != "fail")) if unmet else ""


def _names(bench: Bench, unmet: Unmet) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(bench.name, unmet.values())))
