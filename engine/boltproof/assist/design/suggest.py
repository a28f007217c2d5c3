"""Turns a trial into a suggestion: writes the whole document, reads those bytes back, and judges them."""

from boltproof.assist.design.answer import Change, Kind, Suggestion, Window
from boltproof.assist.design.trial import Trial, copy_tree
from boltproof.common.errors import InputError
from boltproof.core.evaluation.judge import judge
from boltproof.inputs.joint.document import read_joint
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.reading.edit import set_field
from boltproof.inputs.reading.rewrite import rewrite

_REQUIREMENT = (
    "This changes a load, an allowable, an assumption or a company's own field, and maybe not the joint. "
    "Use it only if the new value is true."
)
_ASSUMPTION = (
    "This changes an allowable or an assumption, such as a friction, and not the part. "
    "Use it only if the new value is true."
)
_WAIVERS = "It rests on a waiver that was granted for the {} as it was. Have the waiver approved again."


def suggestion_from(trial: Trial, kind: Kind, title: str, window: Window | None) -> Suggestion | None:
    """None unless the written document does as well as the trial did. It has no key yet."""
    bench, original, changes = trial.bench, trial.bench.document, trial.changes
    if isinstance(original.joint, Joint) and original.joint.assembly:
        changes += (Change("assembly", "…", None, "it records the joint as it was built; tighten and record it anew"),)
    if original.joint.checked_elsewhere:
        reason = f"it was checked for the {bench.noun} as it was; have it checked anew"
        changes += (Change("checked_elsewhere", "…", None, reason),)
    tree = copy_tree(original.source.tree)
    for change in changes:
        set_field(tree, change.path, change.new)
    try:
        content = rewrite(original.content, original.source.name, tree)
        judgement = judge(read_joint(content, original.source.name, None, original.files), bench.packs, bench.as_of)
    except InputError:
        return None
    findings = sorted(judgement.findings, key=lambda each: each.is_gap)  # so that each rule keeps its position
    unmet = {
        n: each
        for n, each in enumerate(findings)
        if each.is_mandatory and each.status in ("fail", "not-evaluated", "waived")
    }
    bench.confirm([(judgement, trial.unmet)])
    rules = {each.step for each in trial.unmet.values()}
    for n, each in unmet.items():
        is_expected = each.step in rules if bench.document.forces else n in trial.unmet  # a table's cases differ
        if not (is_expected or each.step in bench.of_record or each.is_gap):
            return None
    notes = [*([_ASSUMPTION if bench.is_part else _REQUIREMENT] if kind == "requirement" else []), *trial.notes]
    if any(each.status == "waived" for each in unmet.values()):
        notes.append(_WAIVERS.format(bench.noun))
    remaining = tuple(dict.fromkeys(map(bench.name, unmet.values())))
    return Suggestion("", kind, title, changes, judgement.verdict, remaining, window, tuple(notes), content)
