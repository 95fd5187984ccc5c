"""Solving a problem again with each of its known mistakes."""

from contextlib import suppress

from problemgen.bank.drawing import Draw
from problemgen.bank.model import Mistake
from problemgen.bank.problem import Problem
from problemgen.errors import ProblemgenError
from problemgen.working.sheet import Slip

TOLERANCE = 0.01
"""The marking tolerance, unless an exam says otherwise."""


def wrong_answers(problem: Problem, draw: Draw, mistake: Mistake) -> dict[str, float] | None:
    """The answers that the mistake changes beyond doubt, in their asked units.

    None means that it cannot be made with these numbers.
    """
    if mistake.when is not None and not draw.w.holds(mistake.when):
        return None
    w = draw.start.copy()
    w.slip = Slip(tuple(mistake.steps), mistake.use, mistake.formula)
    # A student whose slip leads to nonsense still has the answers before that point.
    with suppress(ProblemgenError):
        if not mistake.steps:
            w.values.update({name: value(draw.w.values) for name, value in mistake.use.items()})
        problem.solve(w)
    changed = {}
    for entry in w.entries:
        if entry.name in problem.file.ask:
            right, wrong = draw.w.values[entry.name], w.values[entry.name]
            # Twice the tolerance, so that no answer can pass for both.
            if abs(wrong - right) > 2 * TOLERANCE * max(abs(right), abs(wrong)):
                changed[entry.name] = w.quantity(entry.name).value
    return changed
