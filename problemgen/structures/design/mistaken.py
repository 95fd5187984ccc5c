"""Where a student who makes a slip in every trial finds that a limit is reached."""

import math
from collections.abc import Sequence

from problemgen.errors import Unsolvable
from problemgen.structures.design.search import Bound, Trials
from problemgen.working.entries import Slip

_CLOSE = 2e-5
_LONGEST_STEP = 2.0


def mistaken_value(trials: Trials, bound: Bound, slip: Slip, parts: Sequence[str]) -> float:
    """By the secant on logarithms, from the right value, since each trial is a whole working."""
    limit = bound.limit

    def excess(x: float) -> float:
        w = trials.working(x)
        w.slip = slip
        if all(map(w.holds, trials.rules)):
            trials.family.write(w, parts)
            if 0 < (share := limit.used(w.values, w)) < math.inf:
                return math.log(share)
        raise Unsolvable("With this slip, the trials lead nowhere.")

    x = bound.value
    slope, miss = math.log(trials.used(limit, x * 0.999) or math.nan) / math.log(0.999), excess(x)
    for _ in range(10):
        if abs(miss) < _CLOSE:
            return x
        if not abs(slope) > _CLOSE:
            break
        step = max(-_LONGEST_STEP, min(_LONGEST_STEP, -miss / slope))
        x, before = x * math.exp(step), miss
        miss = excess(x)
        slope = (miss - before) / step
    raise Unsolvable("With this slip, no trial reaches the limit.")
