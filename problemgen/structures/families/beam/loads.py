"""Typed loads, turned into givens."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from problemgen.mechanics.beams.layout import LoadLayout
from problemgen.notices import Where
from problemgen.structures.draft import ZERO, Amount, Draft
from problemgen.structures.families.beam.stations import Stations
from problemgen.structures.families.beam.typed import TypedLoad
from problemgen.working.expression import Expr, expr
from problemgen.working.units import Quantity


def _is_upright(angle: Amount | None) -> bool:
    return isinstance(angle, Quantity) and angle.unit.text == "deg" and angle.value == 90


def _sizes(load: TypedLoad) -> list[tuple[str, Amount]]:
    """Its sizes and its angle, each with the letter that such values go by."""
    found = [("P", load.point), ("M", load.couple), ("w", load.uniform)]
    found += [("w", size) for size in load.varying or ()]
    found += [("alpha", load.angle)] * (not _is_upright(load.angle))
    return [(letter, size) for letter, size in found if size is not None]


class _Reader:
    def __init__(self, draft: Draft, stations: Stations, typed: Sequence[TypedLoad]) -> None:
        self.draft, self.stations = draft, stations
        sizes = (row for load in typed for row in _sizes(load))
        self.totals = Counter(k for k, size in sizes if isinstance(size, Quantity) and size.value)
        self.counts: Counter[str] = Counter()

    def name(self, amount: Amount, letter: str) -> str:
        """Numbered, if there are several of its kind."""
        self.counts[letter] += isinstance(amount, Quantity) and bool(amount.value)
        alone = "M_0" if letter == "M" else letter
        return f"{letter}_{self.counts[letter]}" if self.totals[letter] > 1 else alone

    def size(self, amount: Amount, where: Where, letter: str, about: str, like: str) -> Expr:
        name = self.name(amount, letter)
        return self.draft.value(amount, where, name, about, like, "load", signed=True)

    def spread(self, load: TypedLoad, where: Where) -> LoadLayout:
        ends = [self.stations.typed[0], self.stations.typed[-1]]
        if load.over:
            ends = [self.stations.letter(p, (*where, "over", k)) for k, p in enumerate(load.over)]
        if ends[0] == ends[1]:
            raise self.draft.fault(
                (*where, "over"), "This load covers no length.", "Give it two different points."
            )
        way = 1 if self.stations.x(ends[0]) < self.stations.x(ends[1]) else -1
        start, end = ends[::way]
        over = expr(start), expr(end)
        if load.uniform is not None:
            about = f"load on ${start}{end}$"
            size = self.size(load.uniform, (*where, "uniform"), "w", about, "kN/m")
            return LoadLayout(uniform=size, over=over)
        assert load.varying
        first, last = [
            self.size(size, (*where, "varying", k), "w", f"intensity at ${ends[k]}$", "kN/m")
            for k, size in enumerate(load.varying)
        ][::way]
        return LoadLayout(varying=(first, last), over=over)

    def angle(self, load: TypedLoad, where: Where, at: str) -> Expr | None:
        if load.angle is None or _is_upright(load.angle):
            return None
        about, where = f"angle of the load at ${at}$", (*where, "angle")
        name = self.name(load.angle, "alpha")
        angle = self.draft.value(load.angle, where, name, about, "deg", signed=True)
        self.draft.demand(
            f"0 <= {angle} < pi",
            where,
            "The angle between a load and the beam is from 0 up to 180 deg.",
            "For an upward load make its size negative, and for a leftward one add 'towards: left'.",
        )
        return angle

    def offset(
        self, load: TypedLoad, where: Where, at: str, leans: bool
    ) -> tuple[Expr, Expr] | None:
        def length(amount: Amount, inside: Where, upward: bool) -> Expr:
            name, word = ("e", "height") if upward else ("c", "reach")
            about = f"{word} of the bracket at ${at}$"
            path = (*where, "offset", *inside)
            return self.draft.value(amount, path, name, about, "m", "length", True)

        if load.offset is None:
            return None
        if isinstance(load.offset, tuple):
            found = length(load.offset[0], (0,), False), length(load.offset[1], (1,), True)
        else:
            only = length(load.offset, (), leans)
            found = (ZERO, only) if leans else (only, ZERO)
        return None if found == (ZERO, ZERO) else found

    def load(self, load: TypedLoad, where: Where) -> LoadLayout:
        if load.at is None:
            return self.spread(load, where)
        at = self.stations.letter(load.at, (*where, "at"))
        if load.couple is not None:
            size = self.size(load.couple, (*where, "couple"), "M", f"couple at ${at}$", "kN*m")
            return LoadLayout(couple=size, at=expr(at))
        assert load.point is not None
        size = self.size(load.point, (*where, "point"), "P", f"load at ${at}$", "kN")
        angle = self.angle(load, where, at)
        plain = LoadLayout(point=size, at=expr(at), angle=angle, towards=load.towards)
        return replace(plain, offset=self.offset(load, where, at, angle is not None))


def sizes_of(load: LoadLayout) -> tuple[Expr, ...]:
    return load.intensities or (load.point or load.couple or ZERO,)


def read_loads(
    draft: Draft, stations: Stations, typed: Sequence[TypedLoad]
) -> dict[int, LoadLayout]:
    """Each by its place in the typed list. One of no size is left out."""
    reader = _Reader(draft, stations, typed)
    loads = {count: reader.load(load, ("loads", count)) for count, load in enumerate(typed)}
    return {count: load for count, load in loads.items() if set(sizes_of(load)) != {ZERO}}
