"""Puts the answer together: the window, the sizes, and the fixes, in order of merit."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from boltproof.assist.design.answer import Design, Kind, Lever, Suggestion, Window
from boltproof.assist.design.figures import as_text, typed_rounded
from boltproof.assist.design.first_size import first_size
from boltproof.assist.design.least_change import least_changes
from boltproof.assist.design.levers import Move, Mover, failing_rules
from boltproof.assist.design.scan import Scan
from boltproof.assist.design.sizes import Passing, passing, smallest_sizes, why_no_sizes
from boltproof.assist.design.suggest import suggestion_from
from boltproof.assist.design.thickness import least_thickness
from boltproof.assist.design.trial import TORQUE, Bench, OutOfFocus, OutOfWork, Trial, bolted
from boltproof.assist.design.window import Found, full_window, is_workable, why_no_torque
from boltproof.core.api import JointChoice, as_document
from boltproof.core.evaluation.pack import PackChoice, packs_for
from boltproof.inputs.units.display import UnitSystem

_SHOWN: dict[Kind, int] = {"design": 3, "requirement": 2}
"""How many inputs of each kind are listed for one check."""
_MOST_STEPS = 4
_CUT_SHORT = "The search was cut short at its limit of work, so more may pass. Try it with fewer load cases."


def suggest_design(
    joint: JointChoice,
    *,
    packs: Sequence[PackChoice] | None = None,
    as_of: datetime.date | None = None,
    units: UnitSystem = "SI",
) -> Design:
    """Finds what would pass, by running the packs on changed copies of the joint or part.

    The arguments are those of `check`. `units` is for the sentences, and for a torque if the document states none.
    Raises InputError if the document or a pack is refused.
    """
    document = as_document(joint)
    bench = Bench(document, packs_for(document, packs), as_of or datetime.date.today(), units)
    while True:
        search = _Search(bench)
        try:
            search.run()
        except OutOfFocus:
            continue
        except OutOfWork:
            search.notes.append(_CUT_SHORT)
        return search.answer()


@dataclass
class _Search:
    bench: Bench
    window: Window = field(default_factory=lambda: Window("open", _CUT_SHORT))
    found: dict[bytes, Suggestion] = field(default_factory=dict)
    levers: list[tuple[Lever, bytes | None]] = field(default_factory=list)
    complete: set[bytes] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    least: dict[str, Trial] = field(default_factory=dict)
    """Of a part: by path, the least change that mends every check. It stands for one that mends a single check."""

    def run(self) -> None:
        start = self.bench.start()
        (self._of_a_part if self.bench.is_part else self._of_a_joint)(start)
        mover = Mover(start)
        for n in failing_rules(start.unmet):
            self._levers(mover, n)
        is_mended = any(self.found[document].kind != "requirement" for document in self.complete)
        if failing_rules(start.unmet) and not is_mended and (combined := self._combined(start)):
            for each in combined:
                self._add("design", each)

    def _of_a_part(self, start: Trial) -> None:
        """A waiver is leant on only where no change of the part passes without it."""
        self.window, moves = Window("no-torque", ""), least_changes(start, self.bench.manual)
        if self.bench.waived and all(move.input.kind == "requirement" for move in moves):
            moves += least_changes(start, self.excused)
        for move in moves:
            assert move.trial
            self.least.setdefault(move.input.path, move.trial)
            self._add(move.input.kind, Passing(_title(move), move.trial, None))
        if start.gaps or any(each.status == "not-evaluated" for each in start.unmet.values()):
            self.notes.append(
                'Nothing can be shown to pass while checks are open. "boltproof check" says what they lack.'
            )

    def _of_a_joint(self, start: Trial) -> None:
        found = full_window(start)
        self.window, is_sound = found.window, start.unmet.keys() <= self.bench.manual
        self.notes += self._remarks(start, found)
        if found.tightened and found.tightened.changes and not (is_sound and start.raw(TORQUE)):
            self._add("torque", Passing("Keep the joint and set the torque", found.tightened, found.window))
        self.notes += filter(None, [least_thickness(start)])
        self._sizes(start)

    def answer(self) -> Design:
        def merit(each: Suggestion) -> tuple[bool, bool, int, bool]:
            is_narrow = each.window is not None and not is_workable(each.window.setting, each.window.tolerance)
            return each.kind == "requirement", each.document not in self.complete, len(each.remaining), is_narrow

        ranked = [replace(each, key=str(n)) for n, each in enumerate(sorted(self.found.values(), key=merit), 1)]
        keys = {each.document: each.key for each in ranked}
        levers = tuple(replace(lever, suggestion=keys.get(document or b"")) for lever, document in self.levers)
        bench = self.bench
        first = None if bench.is_part else first_size(bolted(bench.document), bench.units)
        subjects = tuple(dict.fromkeys(name for pack in bench.packs for name in pack.subjects))
        found = self.window, first, tuple(ranked), levers, tuple(self.notes)
        return Design("boltproof-design/1", bench.document.joint.id, bench.judgement.verdict, *found, subjects)

    @property
    def excused(self) -> set[int]:
        return self.bench.manual | self.bench.waived

    def _add(self, kind: Kind, each: Passing) -> bytes | None:
        is_complete = each.trial.holds_but_for(self.excused)
        if self.bench.document.forces and not is_complete:
            return None  # it is not worth a check of the whole table
        suggestion = suggestion_from(each.trial, kind, each.title, each.window)
        if suggestion is None:
            return None
        self.found.setdefault(suggestion.document, suggestion)
        if is_complete:
            self.complete.add(suggestion.document)
        return suggestion.document

    def _sizes(self, start: Trial) -> None:
        """A waiver is leant on only where no size passes without it."""
        if why := why_no_sizes(start):
            self.notes.append(why)
            return
        sizes = list(smallest_sizes(start, self.bench.manual))
        if not sizes and self.bench.waived:
            sizes = list(smallest_sizes(start, self.excused))
        for each in sizes:
            if any(change.path in ("bolt.thread", "bolt.grade") for change in each.trial.changes):
                self._add("size", each)
            elif each is sizes[0]:
                self.notes.append(f"The stated bolt ({each.title}) is the smallest of its grade that can pass.")
        if not sizes and self.bench.judgement.verdict == "incomplete":
            self.notes.append(
                'No size can be shown to pass while checks are open. "boltproof check" says what they lack.'
            )
        elif not sizes:
            self.notes.append("No standard size or grade passes with the rest of the joint as it is.")

    def _levers(self, mover: Mover, n: int) -> None:
        finding = mover.trial.findings[n]
        mending = {path: trial for path, trial in self.least.items() if n not in trial.unmet}
        moves = [replace(move, trial=mending.get(move.input.path, move.trial)) for move in mover.moves(n)]
        for kind, shown in _SHOWN.items():
            for move in [move for move in moves if move.input.kind == kind][:shown]:
                path, document, value = move.input.path, None, None
                if move.trial:
                    value, moved = as_text(move.trial.raw(path)), Passing(_title(move), move.trial, None)
                    if path != TORQUE:
                        moved = passing(moved.title, move.trial, self.excused) or moved
                    if moved.window and kind == "requirement" and self.window.setting:
                        moved = Passing(moved.title, move.trial, None)  # the torque alone would do
                    document = self._add(kind, _retitled(moved))
                current = as_text(mover.trial.raw(path))
                passes_at = value if document else None
                lever = Lever(finding.rule, finding.case, path, move.input.title, current, passes_at, move.effect, kind)
                self.levers.append((lever, document))

    def _combined(self, trial: Trial) -> list[Passing]:
        """Where no single change will do: mends one check after another, and tries the sizes after each."""
        titles: list[str] = []
        for _ in range(_MOST_STEPS):
            trial, stubborn = self._at_best_torque(trial)
            mover = Mover(trial)
            moves = [
                move
                for n in stubborn
                for move in mover.moves(n, design_only=True)
                if move.input.path not in (TORQUE, *(change.path for change in trial.changes))
            ]
            trials = [(move, move.trial) for move in moves if move.trial]
            if not trials:
                break
            move, trial = min(trials, key=lambda pair: (len(pair[1].unmet), pair[0].distance))
            titles.append(_title(move))
            if done := passing("; ".join(titles), trial, self.excused, retighten=True):
                return [_retitled(done)]
            if sizes := list(smallest_sizes(trial, self.excused)):
                return [each._replace(title="; ".join([*titles, each.title])) for each in sizes]
        return []

    def _at_best_torque(self, trial: Trial) -> tuple[Trial, list[int]]:
        """The trial where it misses least, and the failures to mend: first those that no torque mends."""
        hopeless: set[int] = set()
        if not why_no_torque(trial):
            scan = Scan(trial, thorough=True)
            hopeless = set(scan.never_met())
            trial = trial.with_torque(typed_rounded(scan.nearest_miss(), "N*m", up=False)) or trial
        failing = [n for n in failing_rules(trial.unmet) if n not in self.excused]
        return trial, [n for n in failing if n in hopeless] or failing

    def _remarks(self, start: Trial, found: Found) -> Iterator[str]:
        tightening, ranges = start.joint.tightening, found.window.ranges
        low = tightening.torque.min if tightening and tightening.torque else None
        if low and ranges and not start.unmet and start.at_torque(low, low):
            yield (
                "The stated range passes although it starts below the window: the packs count that much scatter "
                "below its highest torque in any case. The window is of wrench settings, each with that scatter."
            )


def _title(move: Move) -> str:
    assert move.trial
    steps, cases = move.input.path.split("."), move.trial.document.joint.case_names
    item = next((f" of no. {step}" for step in steps if step.isdecimal()), "")
    if steps[0] == "loads":
        item = f" in {cases[int(steps[1]) - 1]}"
    return f"{move.input.title}{item}: {as_text(move.trial.raw(move.input.path))}"


def _retitled(each: Passing) -> Passing:
    return each._replace(title=f"{each.title}, with a new torque") if each.window else each
