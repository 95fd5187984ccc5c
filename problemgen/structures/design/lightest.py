"""A design that asks for the lightest rolled shape, from a short table on the paper."""

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from problemgen.bank.sampling.streams import Stream
from problemgen.errors import ProblemgenError, Unsolvable, listing
from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics import bending
from problemgen.mechanics.sections.rolled import Rolled
from problemgen.structures.design.base import Design, unchanged
from problemgen.structures.design.limits import Limit
from problemgen.structures.draft import Draft
from problemgen.structures.family import Family, Offer
from problemgen.structures.shapes import ShapeToChoose
from problemgen.working.entries import Point, Table
from problemgen.working.solution import Working
from problemgen.working.units import Quantity

LISTED = 6
CLEAR = 0.01
"""A shape this near a limit would pass or fail by a student's rounding."""
_FAR = 3
"""A shape that is out by this factor, either way, is listed only for want of others."""
_STRESSES = ("sigma_t", "sigma_c", "sigma_top", "sigma_bottom", "sigma_max")


class Tried(NamedTuple):
    shape: Rolled
    shares: tuple[float, ...]
    """Of each limit."""
    measures: Mapping[str, float]
    w: Working

    @property
    def used(self) -> float:
        return max(self.shares)


def _efficient(tried: Sequence[Tried]) -> list[Tried]:
    """Those that do better under some limit than every lighter one."""
    best, found = [math.inf] * len(tried[0].shares), []
    for one in tried:
        if any(share < least for share, least in zip(one.shares, best, strict=True)):
            found.append(one)
        best = list(map(min, best, one.shares))
    return found


def _governing(answer: Tried, rows: Sequence[Tried]) -> int:
    """The place of the limit that rules out the best lighter shape, or else is nearest to being reached."""
    lighter = [one for one in rows if one.shape.mass.value < answer.shape.mass.value]
    rival = min(lighter, key=lambda one: one.used, default=answer)
    return rival.shares.index(rival.used)


def _column(title: str, values: Sequence[Quantity]) -> list[str]:
    """As a handbook prints it, with the unit and any power of ten in the heading."""
    least = min(value.value for value in values)
    power = 0 if least < 1e4 else 3 * int(math.log10(least / 10) / 3)
    scale = rf"10^{{{power}}}\;" * bool(power)
    heading = f"{title} (${scale}{values[0].unit.latex}$)".replace("lbm", "lb")
    return [heading, *(f"${value.value / 10**power:g}$" for value in values)]


class Lightest(Design):
    def __init__(
        self, family: Family, draft: Draft, choice: ShapeToChoose, limits: list[Limit]
    ) -> None:
        super().__init__(family, draft, choice, limits)
        self.choice = choice
        tried = self._tried(draft.w, choice.candidates)
        if (best := min(tried, key=lambda one: one.used)).used > 1:
            limit = limits[best.shares.index(best.used)]
            raise ProblemgenError(
                f"No {choice.family} shape meets the limit on {limit.name}: even {best.shape.title} "
                f"is out by a factor of {best.used:.3g}.",
                "Ease the limit, lighten the loads, or choose another family of shapes.",
                place=draft.document.at(("limits", limit.name)),
            )
        self.settled = unchanged(*(one.measures for one in tried))
        # No student's numbers are far from these, so the rest of a large family need not be tried.
        near = sorted(tried, key=lambda one: abs(math.log(one.used or 1e-9)))[: 2 * LISTED]
        lightest = next(one for one in tried if one.used <= 1)
        near += [lightest, *(one for one in _efficient(tried) if 0.3 < one.used < 3)]
        self.pool = [one.shape for one in tried if any(one is other for other in near)]
        self._last: tuple[Hashable, Tried, list[Tried]] | None = None

    def _tried(self, w: Working, shapes: Sequence[Rolled]) -> list[Tried]:
        found = []
        for shape in shapes:
            self.choice.give(own := w.copy(), shape)
            measures = self.family.measures(own)
            shares = tuple(limit.used(measures, own) for limit in self.limits)
            found.append(Tried(shape, shares, measures, own))
        return found

    def _listed(self, w: Working) -> tuple[Tried, list[Tried]]:
        """The answer, and the paper's table, in which nothing shows where the answer lies."""
        theirs = self.choice.names.values()
        key = tuple(w.values[name] for name in w.given if name not in theirs)
        if self._last is None or self._last[0] != key:
            tried = self._tried(w, self.pool)
            if (answer := next((one for one in tried if one.used <= 1), None)) is None:
                raise Unsolvable("No shape meets the limits.")
            others = [
                one
                for one in sorted(tried, key=lambda one: abs(math.log(one.used or 1e-9)))
                if abs(one.used - 1) > CLEAR
                and (one.used > 1 or one.shape.mass != answer.shape.mass)
            ]
            stream = Stream("candidates", *(f"{value:.6g}" for value in key))
            rivals = sum(1 / _FAR < one.used < _FAR for one in others[: 2 * LISTED - 2])
            rows = [answer, *stream.shuffled(others[: max(rivals, LISTED - 1)])[: LISTED - 1]]
            rows.sort(key=lambda one: (one.shape.properties["h"].value, one.shape.mass.value))
            self._last = key, answer, rows
        return self._last[1:]

    def sought(self) -> tuple[Offer, str]:
        return Offer("the lightest shape in the table that will do", ""), "that shape"

    def statement(self, parts: Sequence[str]) -> str:
        # British and Indian tables use S for the plastic modulus.
        bends = any(limit.name in _STRESSES for limit in self.limits)
        return (
            super().statement(parts) + " In the table, $S$ is the elastic section modulus." * bends
        )

    def figure(self, v: View) -> Scene:
        return self.family.figure(v)

    def table(self, w: Working) -> Table:
        """With only the properties that the working uses."""
        used = {name for entry in w.entries for name in entry.uses}
        columns = {key: name for key, name in self.choice.names.items() if name in used}
        _, rows = self._listed(w)
        mass = "Weight" if "ft" in rows[0].shape.mass.unit.text else "Mass"
        shapes = [one.shape for one in rows]
        head, *body = zip(
            ["Shape", *(shape.title for shape in shapes)],
            _column(mass, [shape.mass for shape in shapes]),
            *(
                _column(f"${w.symbol(name)}$", [shape.properties[key] for shape in shapes])
                for key, name in columns.items()
            ),
            strict=True,
        )
        return Table(list(head), [list(row) for row in body])

    def _first_choice(self, w: Working, answer: Tried, rows: list[Tried]) -> None:
        """Says why this shape is worked, at the step that first needs its properties."""
        theirs = set(self.choice.names.values())
        place = next(k for k, entry in enumerate(w.entries) if theirs.intersection(entry.uses))
        while place and not (w.entries[place - 1].name or w.entries[place - 1].closing):
            place -= 1
        count, known = len(w.entries), {*w.given, *(entry.name for entry in w.entries[:place])}
        moment = next((name for name in ("M_max", "M") if name in known), None)
        limits = [limit for limit in self.limits if limit.name in _STRESSES]
        say = f"Try {answer.shape.title}. The others are compared at the end."
        if moment and limits:
            allowed = min((limit.allowed for limit in limits), key=w.value)
            least = w.let(
                "S_least",
                f"{moment}/({allowed})",
                "The stress is $M/S$, so the section modulus must be at least",
                point="Least section modulus",
            )
            w.entries[-1].laws = (bending.TABULATED_STRESS,)
            strong = (one for one in rows if one.w.values[self.choice.names["S_x"]] >= least)
            first = min(strong, key=lambda one: one.shape.mass.value, default=answer)
            say = f"The lightest shape in the table with that much is {first.shape.title}. " + (
                "Check it."
                if first is answer
                else f"It fails below, so check {answer.shape.title}."
            )
        w.remark(say, uses=["S_least"] * w.has("S_least"), goes_with=["shape"])
        w.entries[place:] = w.entries[count:] + w.entries[place:count]

    def _comparison(self, w: Working, rows: list[Tried]) -> Table:
        def cell(one: Tried, limit: Limit) -> str:
            return limit.compared(one.measures, w)[0]

        def verdict(one: Tried) -> str:
            shares = zip(self.limits, one.shares, strict=True)
            failed = [f"${w.symbol(limit.name)}$" for limit, share in shares if share > 1]
            return f"Fails on {listing(failed)}" if failed else "Will do"

        head = ["Shape", *(f"$|{w.symbol(limit.name)}|$" for limit in self.limits), ""]
        body = [
            [one.shape.title, *(cell(one, limit) for limit in self.limits), verdict(one)]
            for one in sorted(rows, key=lambda one: one.shape.mass.value)
        ]
        limits = ["Limit", *(limit.printed for limit in self.limits), ""]
        return Table(head, [*body, limits], total=True)

    def _mistaken(self, w: Working, answer: Tried, rows: list[Tried]) -> Tried | None:
        """The choice of a student who makes the working's slip with every shape that they try."""
        if w.slips("least_to_spare"):
            return max((one for one in rows if one.used <= 1), key=lambda one: one.used)
        forgotten = _governing(answer, rows) if w.slips("one_limit") else None
        limits = [limit for k, limit in enumerate(self.limits) if k != forgotten]
        for one in sorted(rows, key=lambda one: one.shape.mass.value):
            self.choice.give(own := w.copy(), one.shape)
            own.slip = w.slip
            self.family.write(own, self.worked(()))
            if all(limit.used(own.values, own) <= 1 for limit in limits):
                return one
        return None

    def write(self, w: Working, parts: Sequence[str]) -> None:
        answer, rows = self._listed(w)
        chosen = answer if w.printing else self._mistaken(w, answer, rows)
        self.choice.give(w, (chosen or answer).shape)
        self.family.write(w, self.worked(parts))
        uses = [name for limit in self.limits for name in (limit.name, *limit.allowed.names)]
        self._first_choice(w, chosen or answer, rows)
        if chosen is None:
            raise Unsolvable("With this slip, no shape in the table will do.")
        by_modulus = w.has("S_least") and all(limit.name in _STRESSES for limit in self.limits)
        if w.printing and not by_modulus:
            say = "Do the same for the others, from the lightest up."
            w.remark(say, table=self._comparison(w, rows), point="Each limit compared")
        governs = w.symbol(self.limits[_governing(answer, rows)].name)
        say = "Take the lightest that will do." + f" Here ${governs}$ governs." * (
            len(self.limits) > 1
        )
        w.choose("shape", chosen.shape.title, [one.shape.title for one in rows], say, uses)
        w.award(Point("The lightest that will do", 2))

    def worked(self, parts: Sequence[str]) -> list[str]:
        bends = (
            any(limit.name in _STRESSES for limit in self.limits)
            and "M_max" in self.family.offers()
        )
        return list(dict.fromkeys(["M_max"] * bends + super().worked(parts)))

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        found = [
            {
                "slip": "least_to_spare",
                "why": "The shape with least to spare was taken, not the lightest.",
            }
        ]
        found += [{"slip": "one_limit", "why": "The limit that governs was not checked."}] * (
            len(self.limits) > 1
        )
        return found + self.family.mistakes(self.worked(parts))

    def measures(self, w: Working) -> Mapping[str, float]:
        return self._listed(w)[0].measures

    def traits(self, w: Working) -> Hashable:
        answer, _ = self._listed(w)
        return (
            answer.shares.index(answer.used),
            answer.used > 1 - CLEAR,
            self.family.traits(answer.w),
        )
