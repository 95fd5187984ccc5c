"""A solution as bare formulas, which can be worked again without its problem file."""

import math
from collections.abc import Callable, Iterable

from typing_extensions import TypedDict

from problemgen.errors import Unsolvable
from problemgen.working.expression import expr
from problemgen.working.numbers import significant
from problemgen.working.solution import Values, Working
from problemgen.working.systems import SYSTEMS


class Recipe(TypedDict):
    system: str
    given: dict[str, float]
    """In working units."""
    steps: list[tuple[str, str]]
    """Each result with its formula, or with its value if it has no formula."""


def recipe(w: Working) -> Recipe:
    formulas = {entry.name: entry.formula or entry.follows for entry in w.entries if entry.name}
    steps = [(name, own.source if own else repr(w.values[name])) for name, own in formulas.items()]
    used = dict.fromkeys(name for own in formulas.values() if own for name in own.names)
    given = {name: w.values[name] for name in used if name in w.given}
    return {"system": f"{w.system.force}-{w.system.length}", "given": given, "steps": steps}


def replay(steps: Recipe, carry: Callable[[str, float], float]) -> dict[str, float]:
    """Each step's result, when what `carry` makes of it is passed on to the later steps.

    A step that then has no value gives NaN.
    """
    values, results = Values(SYSTEMS[steps["system"]], steps["given"]), {}
    for name, formula in steps["steps"]:
        try:
            results[name] = expr(formula)(values)
        except Unsolvable:
            results[name] = math.nan
        values[name] = carry(name, results[name])
    return results


def spoilt_by_rounding(
    w: Working, names: Iterable[str], digits: int, tolerance: float
) -> list[str]:
    """The results that a student gets wrong by rounding each step to so many digits."""
    rough = replay(recipe(w), lambda _, value: significant(value, digits))
    return [
        name
        for name in names
        if name in rough
        and w.values[name]
        and not abs(rough[name] - w.values[name]) <= tolerance * abs(w.values[name])
    ]
