"""The value of the unknown at which each limit is just met, by the numeric solver."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from problemgen.errors import ProblemgenError, Unsolvable
from problemgen.structures.design.limits import Limit
from problemgen.structures.draft import Draft, Unknown
from problemgen.structures.family import Family
from problemgen.working.solution import Working
from problemgen.working.units import Quantity, unit

_CLOSE = 1e-11
_PER_DOUBLING = 3
_DOUBLINGS = {"load": 22, "size": 14, "length": 14}


class Trials:
    """One student's structure, with any value in working units tried for the unknown."""

    def __init__(self, family: Family, draft: Draft, unknown: Unknown, w: Working) -> None:
        self.family, self.unknown, self.rules, self.start = family, unknown, draft.unknown_rules, w
        self.unit = w.system.unit(unit(unknown.like).dimension)
        self._seen: dict[float, tuple[Mapping[str, float], Working] | None] = {}

    def working(self, x: float) -> Working:
        w = self.start.copy()
        w.give(self.unknown.name, Quantity(x, self.unit))
        return w

    def measured(self, x: float) -> tuple[Mapping[str, float], Working] | None:
        """None where the structure makes no sense, such as a bore wider than its tube."""
        if x not in self._seen:
            w = self.working(x)
            try:
                sound = all(map(w.holds, self.rules))
                self._seen[x] = (self.family.measures(w), w) if sound else None
            except (ProblemgenError, ArithmeticError):
                self._seen[x] = None
        return self._seen[x]

    def used(self, limit: Limit, x: float) -> float:
        found = self.measured(x)
        return limit.used(*found) if found else math.nan

    def power(self, limit: Limit, x: float) -> int | None:
        """The power of the unknown to which the share used is proportional, if there is one."""
        shares = [self.used(limit, x * factor) for factor in (0.5, 1, 2)]
        if not all(share > 0 for share in shares):
            return None
        powers = [math.log2(b / a) for a, b in pairwise(shares)]
        whole = round(powers[0])
        return whole if whole and all(abs(p - whole) < 1e-7 for p in powers) else None

    def between(self, limit: Limit, safe: float, unsafe: float) -> float:
        """False position on logarithms, which is exact for a power, with halving to fall back on."""
        for turn in range(200):
            a, b = self.used(limit, safe), self.used(limit, unsafe)
            steady = a > 0 and math.isfinite(b) and turn % 4 < 3
            share = math.log(a) / (math.log(a) - math.log(b)) if steady else 0.5
            x = safe * math.pow(unsafe / safe, share)
            if abs(self.used(limit, x) - 1) < _CLOSE:
                return x
            safe, unsafe = (x, unsafe) if self.used(limit, x) <= 1 else (safe, x)
            if abs(unsafe / safe - 1) < 1e-14:
                break
        raise Unsolvable(f"No value of {self.unknown.asked} brings {limit.name} to its limit.")

    def near(self, limit: Limit, guess: float, greatest: bool) -> float:
        """The root next to a guess, stepping out from it and back from any nonsense."""
        x, step = guess, 1.25
        for _ in range(12):
            if self.measured(x):
                break
            x *= 0.8 if greatest else 1.25
        if abs(self.used(limit, x) - 1) < 10 * _CLOSE:
            return x  # a step might pass right over the few values that meet the limit
        safe = self.used(limit, x) <= 1
        for _ in range(40):
            other = x * step if safe == greatest else x / step
            if not self.measured(other):
                step = math.sqrt(step)
            elif (self.used(limit, other) <= 1) != safe:
                return self.between(limit, *((x, other) if safe else (other, x)))
            else:
                x = other
        raise Unsolvable(f"No value of {self.unknown.asked} brings {limit.name} to its limit.")


class Bound(NamedTuple):
    limit: Limit
    value: float
    """In SI for the typed numbers, and in working units for a student's."""
    power: int | None


@dataclass(frozen=True)
class Outline:
    """What the typed numbers make of a design. Every student's must be like it."""

    greatest: bool
    bounds: list[Bound]
    """The limits that a value too great, or too small, would break."""


def _edge(trials: Trials, limit: Limit, values: Sequence[float], best: int) -> float | None:
    """Going on from the value at `best`, which meets the limit, where it first fails."""
    for safe, unsafe in pairwise(values[best:]):
        if trials.used(limit, unsafe) > 1:
            return trials.between(limit, safe, unsafe)
    return None


def _grid(trials: Trials) -> list[float]:
    """Sound values over a wide range, closer together towards where they stop being sound."""
    middle = trials.start.values[trials.unknown.name]
    count = _PER_DOUBLING * _DOUBLINGS[trials.unknown.role]
    values = [middle * 2 ** (k / _PER_DOUBLING) for k in range(-count, count + 1)]
    for a, b in list(pairwise(values)):
        if bool(trials.measured(a)) != bool(trials.measured(b)):
            sound, unsound = (a, b) if trials.measured(a) else (b, a)
            for _ in range(10):
                values.append(x := (sound + unsound) / 2)
                sound, unsound = (x, unsound) if trials.measured(x) else (sound, x)
    return sorted(x for x in values if trials.measured(x))


def _unmet(
    trials: Trials, limits: Sequence[Limit], values: list[float], draft: Draft
) -> ProblemgenError:
    name = trials.unknown.asked
    hopeless = [limit for limit in limits if not any(trials.used(limit, x) <= 1 for x in values)]
    if not hopeless or not values:
        text = f"No value of {name} meets all the limits together."
        return ProblemgenError(text, "Ease one of them.", place=draft.document.at(("limits",)))
    limit = hopeless[0]
    best = min(trials.used(limit, x) for x in values)
    return ProblemgenError(
        f"No value of {name} meets the limit on {limit.name}: at best it is out by a factor of {best:.3g}.",
        "Ease the limit, or lighten the other loads.",
        place=draft.document.at(("limits", limit.name)),
    )


def _with_edges(trials: Trials, limit: Limit, values: list[float]) -> list[float]:
    """Adds a value just inside each edge, since all that meet every limit may lie between two."""
    middle, low, high, found = trials.start.values[trials.unknown.name], 0.0, math.inf, []
    for a, b in pairwise(values):
        if (first := trials.used(limit, a) <= 1) != (trials.used(limit, b) <= 1):
            safe, unsafe = (a, b) if first else (b, a)
            try:
                edge = trials.between(limit, safe, unsafe)
                found.append(edge + (safe - edge) * 1e-6)
            except Unsolvable:
                # A jump, where the value is so absurd that the solver has run out of digits.
                low, high = (b, high) if a < middle else (low, min(a, high))
    return sorted(x for x in [*values, *found] if low <= x <= high)


def outline(trials: Trials, limits: Sequence[Limit], draft: Draft) -> Outline:
    """A size is wanted least, unless only growing can break a limit, as with a bore."""
    values = _grid(trials)
    for limit in limits:
        values = _with_edges(trials, limit, values)
    met = {x for x in values if all(trials.used(limit, x) <= 1 for limit in limits)}
    if not met:
        raise _unmet(trials, limits, values, draft)
    role = trials.unknown.role
    for greatest in {"load": [True], "length": [True, False], "size": [False, True]}[role]:
        onward = values if greatest else values[::-1]
        best = max(place for place, x in enumerate(onward) if x in met)
        edges = [(limit, _edge(trials, limit, onward, best)) for limit in limits]
        if bounds := [
            Bound(limit, x * trials.unit.si, trials.power(limit, x)) for limit, x in edges if x
        ]:
            return Outline(greatest, bounds)
    raise ProblemgenError(
        f"No limit is ever reached, whatever {trials.unknown.asked} is.",
        "Limit an answer that depends on it, or tighten the limit.",
        place=draft.document.at(("limits",)),
    )


def bounds_for(trials: Trials, typed: Outline) -> list[Bound]:
    found = []
    for limit, value, power in typed.bounds:
        guess = value / trials.unit.si
        exact = guess / trials.used(limit, guess) ** (1 / power) if power else math.nan
        if power and not abs(trials.used(limit, exact) - 1) < 1e-9:
            raise Unsolvable(f"{limit.name} is no longer in proportion to {trials.unknown.asked}.")
        found.append(
            Bound(limit, exact if power else trials.near(limit, guess, typed.greatest), power)
        )
    return found
