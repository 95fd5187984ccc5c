"""A truss's typed joints as sums of bays, which can vary without changing its shape."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, pairwise

from problemgen.errors import listing
from problemgen.structures.draft import ZERO, Amount, Draft, Role
from problemgen.structures.plausible import doubt
from problemgen.structures.spread import near, round_step
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected
from problemgen.working.numbers import digits_needed, significant
from problemgen.working.units import Quantity, unit

Joints = Mapping[str, tuple[Amount, Amount]]
_WORDS = ("horizontal", "vertical")
_STRAIGHT = math.sin(math.radians(1))
"""Members that meet at less than this were meant to be in line."""


def _in_line(typed: Joints, members: Sequence[str]) -> Iterator[tuple[set[str], float]]:
    """Each three joints that two sloping members join in a line, and the sine of its kink."""
    if not all(isinstance(place, Quantity) for pair in typed.values() for place in pair):
        return
    at = {
        j: complex(x.si, y.si)
        for j, (x, y) in typed.items()
        if isinstance(x, Quantity) and isinstance(y, Quantity)
    }
    for one, other in combinations(members, 2):
        p, q = (at[bar[1]] - at[bar[0]] for bar in (one, other))
        sloping = len({*one, *other}) == 3 and p.real and p.imag
        if sloping and (kink := abs((p.conjugate() * q).imag / abs(p * q))) < _STRAIGHT:
            yield {*one, *other}, kink


def _rounding(places: Iterable[float]) -> float:
    """One in the last digit of those places that look rounded, such as 1.33."""
    digits = {abs(place): digits_needed(abs(place)) for place in places if place}
    last = (10.0 ** (math.floor(math.log10(at)) + 1 - n) for at, n in digits.items() if n > 2)
    return max(last, default=0)


def _common_measure(bays: Sequence[float], rounding: float) -> float | None:
    """A length of which all these are small multiples, but for the rounding of the joints' places."""
    ratios = [Fraction(size / min(bays)).limit_denominator(6) for size in bays]
    parts = math.lcm(*(ratio.denominator for ratio in ratios))
    measure = sum(bays) / sum(ratios) / parts
    fitted = [(size, ratio * parts * measure) for size, ratio in zip(bays, ratios, strict=True)]
    if parts > 6 or any(
        abs(fit - size) > 1e-8 * size + min(rounding, size / 100) for size, fit in fitted
    ):
        return None
    is_exact = all(math.isclose(*pair, rel_tol=1e-8) for pair in fitted)
    ends = digits_needed(significant(measure, 8)) < 8
    return significant(measure, 8 if is_exact and ends else 4 if rounding else 9)


class _Axis:
    """Equal bays are one given. Those under a sloping line of joints keep their proportions."""

    def __init__(self, draft: Draft, axis: int, typed: Mapping[str, Quantity]) -> None:
        self.draft, self.axis, self.typed = draft, axis, typed
        self.unit = next((place.unit for place in typed.values() if place.value), unit("m"))
        self.at = {
            joint: significant(place.si / self.unit.si, 10) for joint, place in typed.items()
        }
        self.stations = sorted(set(self.at.values()))
        self.bays = [significant(b - a, 9) for a, b in pairwise(self.stations)]

    def _groups(self, lines: list[set[str]]) -> list[set[float]]:
        groups = [{size} for size in dict.fromkeys(self.bays)]
        for line in lines:
            places = [self.stations.index(self.at[joint]) for joint in line]
            tied = set(self.bays[min(places) : max(places)])
            joined = tied.union(*(group for group in groups if group & tied))
            groups = [group for group in groups if not group & tied] + [joined] * bool(tied)
        return sorted(groups, key=lambda group: min(map(self.bays.index, group)))

    def _give(self, size: float, count: int, varies: bool) -> Expr:
        draft, name = self.draft, "ah"[self.axis] + f"_{count}" * bool(count)
        first = {place: joint for joint, place in reversed(self.at.items())}
        ends = (
            [first[place] for place in self.stations[self.bays.index(size) :][:2]]
            if size in self.bays
            else []
        )
        about = f"distance from ${ends[0]}$ to ${ends[1]}$" if ends else "module"
        where = "joints", ends[1] if ends else next(iter(self.at)), self.axis
        amount = Quantity(size, self.unit)
        role: Role = "length" if varies else "constant"
        found = draft.value(amount, where, name, f"{_WORDS[self.axis]} {about}", "m", role)
        draft.stretches.append(found.source)
        # A short bay moves only in steps that leave the whole size round.
        least = round_step((self.stations[-1] - self.stations[0]) / 60, self.unit.text)
        own = draft.given[found.source]
        draft.given[found.source] = {
            "about": own["about"],
            **near(amount, draft.spread * varies, least),
        }
        return found

    def places(self, lines: list[set[str]]) -> dict[str, Expr]:
        measures: dict[float, tuple[float, bool]] = {}
        # With no spread, everyone gets the very numbers that were typed.
        rounding = _rounding(self.stations) if self.draft.spread else 0
        for group in self._groups(lines):
            bays = [size for size in self.bays if size in group]
            measure = _common_measure(bays, rounding)
            for size in bays:
                measures[size] = (measure, True) if measure else (size, False)
        distinct = list(dict.fromkeys(measures.values()))
        counts = [(round(size / measures[size][0]), measures[size]) for size in self.bays]
        self.bays = [significant(count * own[0], 9) for count, own in counts]
        givens = {
            own: self._give(own[0], k * (len(distinct) > 1), own[1])
            for k, own in enumerate(distinct, 1)
        }
        sums = [ZERO]
        for count, own in counts:
            sums.append(collected(f"{sums[-1]} + {count}*{givens[own]}"))
        places = {joint: sums[self.stations.index(place)] for joint, place in self.at.items()}
        origin = (
            sums[self.stations.index(0)]
            if 0 in self.stations
            else f"-({self.stations[0]:.12g} {self.unit.text})"
        )
        for joint, place in places.items():
            self.draft.show(("joints", joint, self.axis), expr(f"{place} - ({origin})"), self.unit)
        return places


def _as_typed(draft: Draft, axis: int, typed: Mapping[str, Amount]) -> dict[str, Expr]:
    """Where some places are formulas in a file's own givens, nothing else varies."""
    found: dict[Amount, Expr] = {}
    for joint, place in typed.items():
        if place not in found:
            name, about = f"{'xy'[axis]}_{joint}", f"{_WORDS[axis]} position of ${joint}$"
            found[place] = draft.value(
                place, ("joints", joint, axis), name, about, "m", signed=True
            )
        draft.show(("joints", joint, axis), found[place])
    return {joint: found[place] for joint, place in typed.items()}


def read_joints(
    draft: Draft, typed: Joints, members: Sequence[str]
) -> dict[str, tuple[Expr, Expr]]:
    for joint, pair in typed.items():
        for place in pair:
            if (
                isinstance(place, Quantity)
                and place.value
                and place.unit.dimension != unit("m").dimension
            ):
                text = f"The place of {joint} holds {place}, but it must be two lengths."
                raise draft.fault(("joints", joint), text, "Write it like [4 m, 3 m].")
    lines, axes = [], []
    for line, kink in _in_line(typed, members):
        lines.append(line)
        if kink > 1e-7 and not draft.spread:
            text = f"Joints {listing(sorted(line))} are nearly, but not quite, in line."
            doubt(draft, ("joints",), text, "If a place is rounded, write it like 4/3 m.")
    for axis in (0, 1):
        places = {joint: pair[axis] for joint, pair in typed.items()}
        amounts = {joint: place for joint, place in places.items() if isinstance(place, Quantity)}
        plain = len(amounts) == len(places) and "given" not in draft.document.data
        axes.append(
            _Axis(draft, axis, amounts).places(lines) if plain else _as_typed(draft, axis, places)
        )
    return {joint: (axes[0][joint], axes[1][joint]) for joint in typed}
