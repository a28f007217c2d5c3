"""Checks one joint."""

import datetime
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from boltproof.common.errors import BoltproofError
from boltproof.core.evaluation.assemble import build_result
from boltproof.core.evaluation.groups.judge import GroupJudgement
from boltproof.core.evaluation.judge import judge
from boltproof.core.evaluation.pack import PackChoice, packs_for
from boltproof.core.result import Result
from boltproof.inputs.joint.document import Document, joint_from_data, load_joint

JointChoice = str | Path | Mapping[str, Any] | Document


def check(
    joint: JointChoice, *, packs: Sequence[PackChoice] | None = None, as_of: datetime.date | None = None
) -> Result:
    """Judges a joint, given as a file, as a loaded document, or as data with quantities as text.

    `packs` replaces the document's own list. `as_of` is the day on which waivers are judged, by default today.
    Raises InputError if the document or a pack is refused.
    """
    document = as_document(joint)
    return build_result(judge(document, packs_for(document, packs), as_of or datetime.date.today()))


def check_bolt(
    joint: JointChoice, bolt: str, packs: Sequence[PackChoice] | None, as_of: datetime.date | None
) -> Result:
    """One bolt of a group, to explain it. The verdict is not the joint's."""
    document = as_document(joint)
    judgement = judge(document, packs_for(document, packs), as_of or datetime.date.today())
    if not isinstance(judgement, GroupJudgement):
        raise BoltproofError(f"{document.source.name} is not checked bolt by bolt. Leave out --bolt.")
    return build_result(judgement.about(bolt))


def as_document(joint: JointChoice) -> Document:
    if isinstance(joint, Document):
        return joint
    return joint_from_data(joint) if isinstance(joint, Mapping) else load_joint(joint)
