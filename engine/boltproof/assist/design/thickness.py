"""The least thickness of a flange that is judged by calculation."""

from boltproof.assist.design.figures import typed_rounded, unit_as_typed
from boltproof.assist.design.trial import Trial

_THICKNESS = "flange.thickness"
_STEP, _PRECISION, _MOST_STEPS = 1.1, 1.001, 25


def least_thickness(start: Trial) -> str | None:
    """A sentence that gives it. Checks that do not read the thickness are left to the other suggestions."""
    bench, flange = start.bench, start.joint.flange
    read = {n for n in bench.counted if _THICKNESS in bench.reads[bench.before[n].step]} - bench.manual
    if not (flange and flange.thickness and not flange.standard and read):
        return None
    unit = unit_as_typed(start.raw(_THICKNESS), "mm")

    def holds(thickness: float) -> bool:
        trial = start.changed([(_THICKNESS, f"{thickness:.6f} mm", "")])
        return trial is not None and read.isdisjoint(trial.unmet)

    # A hub's stress does not fall steadily with the ring's thickness, so the search stays beside the stated one.
    is_sound, near = holds(flange.thickness), flange.thickness
    for _ in range(_MOST_STEPS):
        far = near / _STEP if is_sound else near * _STEP
        if holds(far) != is_sound:
            thin, thick = sorted((near, far))
            while thick / thin > _PRECISION:
                middle = (thin + thick) / 2
                thin, thick = (thin, middle) if holds(middle) else (middle, thick)
            figure = typed_rounded(thick, unit, up=True)
            return f"The least {_THICKNESS} at which every check that rests on it holds is {figure}."
        near = far
    return None
