"""What a judged joint hands to the fitter and the plant beside its torque: its preload and its allowable pressure."""

from boltproof.core import reasons
from boltproof.core.evaluation.offers import offers
from boltproof.core.evaluation.run import Run
from boltproof.core.result import DELIVERED_IN, Deliverable, Kind, Verdict
from boltproof.inputs.joint.model import Joint


def limits(joint: Joint, runs: list[Run], verdict: Verdict) -> list[Deliverable]:
    """Each where a pack gives a figure."""
    found = _within_all("preload", joint, runs, verdict), _within_all("pressure", joint, runs, verdict)
    return [each for each in found if each]


def _within_all(kind: Kind, joint: Joint, runs: list[Run], verdict: Verdict) -> Deliverable | None:
    """What every pack allows in every load case for which it gives a figure."""
    figures = [e.figure(e.low, e.high, "calculated") for e in offers(joint, runs, kind) if e.high is not None]
    if not figures:
        return None
    lows = [each.low for each in figures if each.low is not None]
    low, high = max(lows) if lows else None, min([each.high for each in figures])
    if reason := reasons.NOT_PASSED.get(verdict, reasons.NO_OVERLAP if (low or 0) > high * (1 + 1e-9) else ""):
        return Deliverable(kind, False, DELIVERED_IN[kind], reason=reason, figures=tuple(figures))
    remarks = (reasons.WAIVED,) * (verdict == "compliant-with-waivers")
    return Deliverable(kind, True, DELIVERED_IN[kind], low, high, remarks=remarks, figures=tuple(figures))
