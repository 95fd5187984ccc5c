"""A rigid bar on the page, with its loads, letters and dimensions."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from problemgen.figures.subjects.beam_pieces import Piece
from problemgen.figures.subjects.beams import load_arrows
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import Point, arc_points, between, polar
from problemgen.figures.toolkit.labels import Side, Spot, size
from problemgen.figures.toolkit.scene import (
    BLACK,
    DASHED,
    THIN,
    Scene,
)
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.beams.freebody import Spread, applied, distance
from problemgen.mechanics.beams.layout import Place
from problemgen.mechanics.rigid_bars.layout import RigidBar, Rod
from problemgen.working.expression import Expr

HALF, ARROW = 1.5, 9.0
"""Half the depth of the bar, and the length of a force, in mm."""
_SPAN, _WIDEST = 92, 118
SIDES: tuple[Side, Side] = "right", "left"


class Page:
    """The bar on the page: to scale, but that no stretch is too short to letter."""

    def __init__(
        self, s: Scene, v: View, bar: RigidBar, tries: int = 0, more: Sequence[Place] = ()
    ) -> None:
        self.s, self.v, self.bar = s, v, bar
        found = {round(p.x, 9): p for p in (*more, *bar.beam.stations(v.w))}
        self.places = [found[x] for x in sorted(found)]
        steps = [_SPAN * (b.x - a.x) / self.places[-1].x for a, b in pairwise(self.places)]
        widths = [max(step * (1 + tries / 4), 15 + 6 * tries) for step in steps]
        shrink = min(1, _WIDEST / sum(widths))
        self.xs = [shrink * x for x in accumulate(widths, initial=0)]
        self.across = Piece(self.places, self.xs).across
        self.tries, self.terse = tries, tries > 1
        self.stacked: list[tuple[float, float, float]] = []
        """The ends and the top of each distributed load."""
        self.arrows: list[tuple[float, float, float]] = []
        """The place of each force above the bar, half the width of its label, and its top."""
        self.depths: dict[float, float] = {}
        """How far down the page what is drawn at a place reaches."""

    def x(self, where: Expr | str) -> float:
        return self.across(self.bar.beam.place(self.v.w, where).x)

    def reach(self, x: float, depth: float) -> None:
        self.depths[round(x, 6)] = max(self.depths.get(round(x, 6), 0), depth)

    def is_free(self, x: float, below: bool) -> bool:
        """Whether no upright rod or pin is drawn on that side of the bar there."""
        taken = [n[0] for n, rod in self.bar.rods.items() if rod.below == below and not rod.angle]
        taken += list(self.bar.pin or "") * below
        return all(abs(self.x(letter) - x) > 3 for letter in taken)

    def rods(self) -> list[tuple[str, Rod, Point, float]]:
        """Each with the point where it meets the bar, and the direction in which it leaves."""
        found = []
        for name, rod in self.bar.rods.items():
            way = _direction(self.v, rod)
            twins = [
                other
                for other, own in self.bar.rods.items()
                if other[0] == name[0] and abs(_direction(self.v, own) - way) < 10
            ]
            aside = 4.4 * (twins.index(name) - (len(twins) - 1) / 2)
            found.append((name, rod, (self.x(name[0]) + aside, 0.0), way))
        return found

    def body(self) -> None:
        ends = [self.xs[0], self.xs[-1], *(at[0] for _, _, at, _ in self.rods())]
        self.s.rectangle(min(ends) - HALF, -HALF, max(ends) + HALF, HALF, width=0.3)

    def height(self, x: float) -> float:
        """How high the distributed loads reach at a place."""
        return max([HALF, *(top for a, b, top in self.stacked if a - 3 < x < b + 3)])

    def lift(self, rod: Rod, at: Point, way: float) -> float:
        """How far along a sloping rod its angle is marked, to be clear of a distributed load."""
        top, rise = (
            self.height(at[0] + 6 * math.cos(math.radians(way))),
            math.sin(math.radians(way)),
        )
        return (
            (top + 1.5) / rise if rod.angle and top > HALF and rise > 0.45 and not self.tries else 0
        )

    def force(self, x: float, down: bool, latex: str, dashed: bool = False) -> None:
        """An upright force: above the bar, unless only the space beneath it is free."""
        above = self.is_free(x, False) and all(abs(x - at) > 1 for at, _, _ in self.arrows)
        if not above and self.is_free(x, True) and not self.depths.get(round(x, 6)):
            ends = (x, -HALF), (x, -HALF - ARROW)
            spots: list[Spot] = [((x, -y), way) for y in (9.5, 6.3, 12.7) for way in SIDES]
            self.reach(x, HALF + ARROW + 1)
        else:
            x += 2.4 * (not above)
            half, top = (
                size(latex)[0] / 2 + 1,
                max(HALF + ARROW, self.height(x) + 6) + 8 * self.tries,
            )
            # Forces close together are staggered, to leave room for both labels.
            top = max([top, *(y + 4.6 for at, own, y in self.arrows if abs(at - x) < half + own)])
            self.arrows.append((x, half, top))
            ends = (x, top), (x, HALF)
            spots = [(ends[0], way) for way in ("above", *SIDES)]
        tail, tip = ends if down else ends[::-1]
        if dashed:
            self.s.line(tail, between(tail, tip, 0.85), dashes=DASHED)
            self.s.arrowhead(tip, -90 if down else 90, 2.5)
        else:
            self.s.arrow(tail, tip)
        self.s.label(latex, *spots[0], also=spots[1:])

    def couple(self, x: float, clockwise: bool, latex: str) -> None:
        forces.couple(self.s, (x, 0), clockwise, radius=5.5)
        top = x + 2 * self.tries, 5.5 + 6 * self.tries
        if self.tries:
            self.s.line((x + 1, 5.5), top, width=THIN)
        self.s.label(latex, top, "above", "above right", "above left")

    def _is_under_a_slope(self, x: float) -> bool:
        """Whether a label there would take the room of a sloping rod's angle."""
        sloping = ((at[0], way) for _, rod, at, way in self.rods() if rod.angle and way > 0)
        return any(-6 < (x - foot) * (1 if way < 90 else -1) < 36 for foot, way in sloping)

    def spreads(self, ink: float) -> None:
        stacked = self.stacked
        for load in (q for q in applied(self.bar.beam, self.v.w) if isinstance(q, Spread)):
            a, b = self.across(load.start.x), self.across(load.end.x)
            sizes = self.v.value(load.first), self.v.value(load.last)
            tallest = 4.5 if load.first is load.last else 6.5
            first, last = (tallest * each / max(map(abs, sizes)) for each in sizes)
            apart = 4.5 if ink == BLACK else 1
            base = max((top + apart for c, d, top in stacked if c < b and a < d), default=HALF)
            load_arrows(self.s, (a, b), (first, last), base, ink=ink)
            stacked.append((a, b, base + tallest))
            if ink == BLACK and load.first is load.last:
                xs = [a + (b - a) * share for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
                xs.sort(key=self._is_under_a_slope)
                spots: list[Spot] = [((x, base + tallest), "above") for x in xs]
                self.s.label(self.v.size(load.first), *spots[0], also=spots[1:])
            for x, height, value in ((a, first, load.first), (b, last, load.last)):
                if ink == BLACK and height and load.first is not load.last:
                    at = x, base + abs(height)
                    self.s.label(self.v.size(value), at, "above", "above left", "above right")

    def level_load(self, latex: str, y: float) -> None:
        """It stands in the widest stretch, since its true place is the answer."""
        a, b = max(pairwise(self.xs), key=lambda pair: pair[1] - pair[0])
        self.force(x := a + 0.42 * (b - a), True, latex)
        self.s.line((x, -HALF - 0.8), (x, y - 1.2), width=THIN)
        marks.dimension(self.s, (0, y), (x, y), "x")

    def letter(self) -> None:
        for place, x in zip(self.places, self.xs, strict=True):
            spots: list[Spot] = [
                ((x + way * dx, y), "right" if way > 0 else "left")
                for dx in (0.6, 2.6, 4.2)
                for y in (-3.6, 3.6, -7)
                for way in (-1, 1)
            ]
            if x in (self.xs[0], self.xs[-1]):
                way = 1 if x else -1
                spots.insert(0, ((x + way * HALF, 0), "right" if x else "left"))
            if place.letter:
                self.s.label(place.letter, *spots[0], also=spots[1:])

    def dimension(self, level: str = "") -> None:
        """`level` is the label of the load that keeps the bar level."""
        y = -max([*self.depths.values(), 4]) - 6 - 4 * self.tries
        if level:
            self.level_load(level, y)
            y -= 6
        texts = [self.v.label(distance(a, b)) for a, b in pairwise(self.places)]
        tops = [-max(self.depths.get(round(x, 6), 0), HALF + 0.8) for x in self.xs]
        marks.chain(self.s, self.xs, texts, y, tops)


def _direction(v: View, rod: Rod) -> float:
    return math.degrees(math.atan2(v.value(rod.upward), v.value(rod.rightward)))


def mark_angle(s: Scene, rod: Rod, at: Point, way: float, latex: str) -> None:
    base = 0 if rod.leans == "right" else math.copysign(180, way)
    s.line(at, polar(at, 10, base), width=THIN, dashes=DASHED)
    s.line(*arc_points(at, 7.5, base, way), width=THIN)
    middle = (base + 1.3 * way) / 2.3
    spots: list[Spot] = [(polar(at, r, middle), "on") for r in (10.5, 12, 14, 17, 20)]
    beside = at[0] + (7.5 if rod.leans == "right" else -7.5), at[1] + math.copysign(2.6, way)
    if 30 <= abs(way - base) < 90:
        spots.insert(0, (beside, rod.leans))
    s.label(latex, *spots[0], also=spots[1:])
