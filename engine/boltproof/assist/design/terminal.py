"""The design help's answer in the terminal."""

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from boltproof.assist.design.answer import Design, Lever, Suggestion
from boltproof.assist.design.window import with_ends
from boltproof.inputs.units.display import UnitSystem
from boltproof.output.text.plain import one_line
from boltproof.output.text.terminal import console
from boltproof.output.text.wording import VERDICT_STYLES

_PASSING = ("compliant", "compliant-with-waivers")


def print_design(answer: Design, units: UnitSystem, *, with_levers: bool) -> None:
    """The answer comes first. A suggestion that leaves checks failing is only a line among the inputs."""
    screen = console()
    verdict = Text().append(answer.verdict.upper(), f"bold {VERDICT_STYLES[answer.verdict]}")
    screen.print(Text.assemble((one_line(answer.joint), "bold"), " as it stands: ", verdict))
    listed = {lever.suggestion for lever in answer.levers}
    whole = [each for each in answer.suggestions if each.verdict != "non-compliant" or each.key not in listed]
    _indented(screen, _answer(answer), 0)
    for is_requirement, heading in ((False, "What would pass"), (True, "What would pass only by asking less")):
        if group := [each for each in whole if (each.kind == "requirement") == is_requirement]:
            _section(screen, heading)
            for each in group:
                _suggestion(screen, each, units)
    if answer.window.summary:
        _section(screen, "Window of torque", answer.window.summary)
    for rule, case in dict.fromkeys((lever.rule, lever.case) for lever in answer.levers if with_levers):
        _section(screen, f"What moves {rule}" + (f", case {one_line(case)}" if case else ""))
        levers = [lever for lever in answer.levers if (lever.rule, lever.case) == (rule, case)]
        screen.print(Padding(_levers(levers, answer), (0, 0, 0, 2), expand=False))
    if answer.first_size:
        _section(screen, "First size from the load alone", answer.first_size.summary)
    if answer.notes:
        _section(screen, "Notes", *answer.notes)
    if answer.levers and not with_levers:
        screen.print("\nFor the inputs that move each failing check, add --levers.")


def _answer(answer: Design) -> str:
    if answer.verdict in _PASSING:
        return "Answer: nothing has to change."
    best = next((each for each in answer.suggestions if each.verdict in _PASSING), None)
    if best is None:
        return f"Answer: no change was found with which the {answer.noun} passes."
    changes = ", ".join(f"{each.path} {f'to {each.new}' if each.new else 'removed'}" for each in best.changes)
    caveat = f" It only asks less of the {answer.noun}." * (best.kind == "requirement")
    return f"Answer: suggestion {best.key} passes, with {changes}.{caveat}"


def _suggestion(screen: Console, each: Suggestion, units: UnitSystem) -> None:
    verdict = (each.verdict, VERDICT_STYLES[each.verdict])
    screen.print(Text.assemble(f"  {each.key:>2}  ", (one_line(each.title), "bold"), " · ", verdict), soft_wrap=True)
    lines = []
    for change in each.changes:
        reason = f" ({change.reason})" if change.reason else ""
        lines.append(f"{change.path}: {change.old or 'not stated'} → {change.new or 'removed'}{reason}")
    if each.window and each.kind != "torque":
        lines += [f"Window: {with_ends(span, units)}" for span in each.window.ranges]
    if each.remaining:
        lines.append(f"Still does not hold: {', '.join(each.remaining)}")
    for line in (*lines, *each.notes):
        _indented(screen, line, 6)


def _levers(levers: list[Lever], answer: Design) -> Table:
    table = Table(box=None, pad_edge=False, header_style="dim")
    for heading in ("input", "now", "+1 % gives", "passes at", "suggestion"):
        table.add_column(heading, overflow="fold", justify="right" if "%" in heading else "left")
    for lever in levers:
        outcome = ""
        if lever.suggestion:
            each = answer.suggestion(lever.suggestion)
            outcome = f"{each.key}: " + (f"{len(each.remaining)} not met" if each.remaining else each.verdict)
            outcome += ", with a new torque" if each.window else ""
        table.add_row(
            lever.path + (" (asks less)" if lever.kind == "requirement" else ""),
            one_line(lever.current or "not stated"),
            "" if lever.effect is None else f"{lever.effect:+.2f} %",
            one_line(lever.passes_at or "not alone"),
            outcome,
        )
    return table


def _section(screen: Console, heading: str, *paragraphs: str) -> None:
    screen.print(f"\n{heading}", style="bold")
    for paragraph in paragraphs:
        _indented(screen, paragraph, 2)


def _indented(screen: Console, text: str, depth: int) -> None:
    if screen.is_terminal:
        screen.print(Padding(one_line(text), (0, 0, 0, depth), expand=False))
    else:
        screen.print(" " * depth + one_line(text), soft_wrap=True)
