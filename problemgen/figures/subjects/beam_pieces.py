"""A length of beam along a level line, with what acts on it lettered in the key's symbols."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import mean
from typing import NamedTuple

from problemgen.figures.subjects.beams import load_arrows, load_heights, spots_along, under_arcs
from problemgen.figures.toolkit import forces
from problemgen.figures.toolkit.labels import Side, Spot, size
from problemgen.figures.toolkit.scene import BLACK, DASHED, GREY, MEDIUM, WHITE, Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.beams.freebody import GROUND, Action, Spread, applied, held
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.thrust import along as thrusts
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import product
from problemgen.working.numbers import shown

HALF = 0.9
"""Half the depth of the beam, in mm."""
TAIL = 7.5
"""How far below the beam a reaction starts."""
_WIDEST = 42
"""A label any wider keeps only its value."""


@dataclass(frozen=True)
class Piece:
    """`places` stand at `xs` on the page, which need not be to scale."""

    places: Sequence[Place]
    xs: Sequence[float]
    y: float = 0
    bare: float | None = None
    """An end whose own load or support belongs to the part that was cut away."""

    def across(self, x: float) -> float:
        spans = zip(pairwise(self.places), pairwise(self.xs), strict=True)
        for (a, b), (left, right) in spans:
            if x <= b.x:
                return left + (right - left) * (x - a.x) / (b.x - a.x)
        return self.xs[-1]

    def carries(self, action: Action) -> bool:
        return self.places[0].x <= action.at.x <= self.places[-1].x and action.at.x != self.bare

    def covered(self, load: Spread) -> tuple[float, float]:
        return max(load.start.x, self.places[0].x), min(load.end.x, self.places[-1].x)


_Room = tuple[float, float, float]
"""The middle, half the width and the foot of a label."""


class _Force(NamedTuple):
    x: float
    upward: bool
    latex: str
    resultant: bool = False


def _size(v: View, formula: Expr, valued: bool) -> str:
    """The size of something whose arrow shows its sense."""
    if v.value(formula) < 0:
        formula = product("-1", formula)
        if formula.source.startswith("-"):
            formula = expr(f"abs({product('-1', formula)})")
    symbols = v.w.latex(formula, flat=True)
    if not valued:
        return symbols
    value, found = v.label(formula), v.w.quantity(formula)
    if v.shows(formula) and not formula.is_name:
        value = found.unit.after(shown(found.value).latex)
    both = " = ".join(dict.fromkeys([symbols, value]))
    return both if size(both)[0] < _WIDEST else value


def _intensities(v: View, piece: Piece, load: Spread) -> list[float]:
    """At the two ends of as much of the load as is on the piece."""
    first, last = v.value(load.first), v.value(load.last)
    rate = (last - first) / (load.end.x - load.start.x)
    return [first + rate * (x - load.start.x) for x in piece.covered(load)]


def _spreads(
    s: Scene,
    v: View,
    piece: Piece,
    loads: list[Spread],
    couples: list[float],
    faint: bool,
    at_cut: str,
) -> float:
    """Draws the distributed loads, and gives the height that they reach."""
    stacked: list[tuple[float, float, float]] = []
    tallest = 3.8 if all(load.first is load.last for load in loads) else 6
    scaled = load_heights([_intensities(v, piece, load) for load in loads], 2.8, tallest)
    for load, heights in zip(loads, scaled, strict=True):
        start, end = piece.covered(load)
        a, b = piece.across(start), piece.across(end)
        below = (top + (1 if faint else 4.5) for c, d, top in stacked if c < b and a < d)
        base = max(below, default=piece.y + HALF)
        ink, spacing = (GREY, 8) if faint else (BLACK, 5.5)
        taken = under_arcs(couples) * (not faint and base == piece.y + HALF and b - a > 22)
        load_arrows(s, (a, b), heights, base, taken, spacing, ink)
        stacked.append((a, b, top := base + max(map(abs, heights))))
        if faint:
            continue
        if load.first is load.last:
            spots = spots_along((a, b), top, couples, 7)
            s.label(_size(v, load.first, False), *spots[0], gap=0.6, also=spots[1:])
            continue
        ends = (start == load.start.x, a, load.first), (end == load.end.x, b, load.last)
        for (whole, x, intensity), height in zip(ends, heights, strict=True):
            if abs(height) > 1e-9:
                latex = _size(v, intensity, False) if whole else at_cut
                s.label(latex, (x, base + abs(height)), "above", "above left", "above right")
    return max((top for _, _, top in stacked), default=piece.y + HALF)


def _higher(x: float, y: float) -> list[Spot]:
    """Where a label may go when all beside its arrow is taken."""
    sides: tuple[Side, ...] = ("above", "above left", "above right")
    return [((x, y + 4.6 * row), side) for row in range(1, 5) for side in sides]


def _forces(s: Scene, arrows: list[_Force], foot: float, lowest: float, taken: list[_Room]) -> None:
    """Arrows close together are staggered, with the longest label on top."""
    placed = list(taken)
    for x, upward, latex, resultant in sorted(arrows, key=lambda arrow: size(arrow.latex)[0]):
        half = size(latex)[0] / 2 + 1
        top = max([lowest, *(y + 4.6 for at, reach, y in placed if abs(at - x) < half + reach)])
        if resultant:
            s.line((x, top - 2 * upward), (x, foot + 2 * (not upward)), dashes=DASHED)
            s.arrowhead((x, top if upward else foot), 90 if upward else -90, 2.5)
        else:
            s.arrow(*(((x, foot), (x, top)) if upward else ((x, top), (x, foot))))
        sides: tuple[Side, ...] = ("above", "above left", "above right", "left", "right")
        s.label(latex, (x, top), *sides, gap=0.6, also=_higher(x, top))
        placed.append((x, half, top))


def _on_top(v: View, beam: BeamLayout) -> list[Spread]:
    return [q for q in applied(beam, v.w) if isinstance(q, Spread) and q.first is not GROUND]


def resultants(v: View, beam: BeamLayout, piece: Piece) -> list[tuple[Spread, Action]]:
    """Each rectangle and triangle of load on the piece."""
    low, high = piece.places[0], piece.places[-1]
    return [(load, part) for load in _on_top(v, beam) for part in load.resultants(low, high)]


def draw_loads(
    s: Scene, v: View, beam: BeamLayout, piece: Piece, summed: bool = False, at_cut: str = "w(x)"
) -> None:
    """If they are `summed`, the loads have values, and distributed ones give way to resultants.

    `at_cut` letters the intensity where a varying load is cut through.
    """
    loads, arrows = applied(beam, v.w), []
    spreads = [q for q in _on_top(v, beam) if (on := piece.covered(q))[0] < on[1]]
    single = [load for load in loads if isinstance(load, Action) and piece.carries(load)]
    couples = [piece.across(load.at.x) for load in single if load.couple]
    top = _spreads(s, v, piece, spreads, couples, summed, at_cut)
    over, taken = max(piece.y + 4.8, top), list[_Room]()
    for load in single + [part for _, part in (resultants(v, beam, piece) if summed else ())]:
        x, positive = piece.across(load.at.x), v.value(load.size) > 0
        latex = _size(v, load.size, summed)
        if load.couple:
            forces.couple(s, (x, piece.y), positive, radius=4.8)
            half = size(latex)[0] / 2 + 1
            foot = max([over, *(y + 4.6 for at, reach, y in taken if abs(at - x) < half + reach)])
            sides: tuple[Side, ...] = ("above", "above left", "above right")
            # Between two layers of load, a bare symbol has room right by its arc.
            heights = [piece.y + 4.8] * (not summed and not taken) + [foot]
            spots: list[Spot] = [((x, y), side) for y in heights for side in sides]
            s.label(latex, *spots[0], gap=0.6, also=spots[1:] + _higher(x, foot))
            taken.append((x, half, foot))
            s.dot((x, piece.y))
        else:
            arrows.append(_Force(x, positive, latex, load.resultant))
    _forces(s, arrows, piece.y + HALF, max(piece.y + 8, top + 4), taken)


def end_moment(s: Scene, x: float, y: float, right: bool, latex: str, lift: float = 0) -> None:
    """A sagging moment on an end. A `lift` takes its label off the axis."""
    way = 1 if right else -1
    s.curved_arrow((x, y), 6, *((-35, 38) if right else (215, 142)))
    s.label(latex, (x + 6 * way, y + lift), "right" if right else "left", gap=1.2)


def end_shear(s: Scene, x: float, y: float, right: bool, latex: str) -> None:
    """A positive shear force on an end."""
    way = 1 if right else -1
    s.arrow((x + 1.6 * way, y + 3.6 * way), (x + 1.6 * way, y - 3.6 * way))
    s.label(latex, (x + 0.6 * way, y - 3.9), "below right" if right else "below left", gap=0.5)


def end_tension(s: Scene, x: float, y: float, right: bool, latex: str) -> None:
    """A positive axial force on an end, reaching past the moment there."""
    way = 1 if right else -1
    s.arrow((x + 2.8 * way, y), (x + 11.5 * way, y))
    s.label(latex, (x + 11.5 * way, y), "right" if right else "left", gap=0.6)


def draw_reactions(s: Scene, v: View, beam: BeamLayout, piece: Piece) -> None:
    """Each is drawn in its positive sense."""
    if beam.on_ground:
        ends = (piece.xs[0], piece.y - HALF), (piece.xs[-1], piece.y - HALF)
        forces.pressure(s, *ends, 90, reach=4)
        spots: list[Spot] = [
            ((x, piece.y - HALF - 4), "below") for x in map(mean, pairwise(piece.xs))
        ]
        s.label("q", *spots[0], gap=0.5, also=spots[1:])
    for action in filter(piece.carries, held(beam, v.w)):
        x, latex = piece.across(action.at.x), v.w.symbol(action.size.names[0])
        if action.couple:
            end_moment(s, x, piece.y, action.at.x > 0, latex)
        else:
            s.arrow((x, piece.y - TAIL), (x, piece.y - HALF))
            sides: list[Side] = ["right", "left"] if x == piece.xs[-1] else ["left", "right"]
            s.label(latex, (x, piece.y - TAIL + 1.4), *sides)


def draw_thrusts(
    s: Scene, v: View, beam: BeamLayout, piece: Piece, cut: Sequence[float] = ()
) -> None:
    """The forces along the beam, just beneath it. A reaction is drawn to the right."""
    for force in filter(piece.carries, thrusts(v.w, beam)):
        is_reaction = force.size.source.removeprefix("H_") in beam.supports
        latex = v.w.latex(force.size) if is_reaction else _size(v, force.size, False)
        x, y = piece.across(force.at.x), piece.y - HALF - 1.5
        way = 1 if is_reaction or v.value(force.size) > 0 else -1
        # It lies outside the beam at an end, inside at one that is cut, and else behind its point.
        out = -1 if x == piece.xs[0] else 1 if x == piece.xs[-1] else -way
        out *= -1 if force.at.x in cut else 1
        ends = (x + 0.6 * out, y), (x + 8 * out, y)
        s.arrow(*(ends if out == way else ends[::-1]))
        side: Side = "right" if out > 0 else "left"
        under: list[Spot] = [
            ((x + k * out, y - drop), "below") for drop in (0, 5) for k in (7, 9, 12, 4)
        ]
        s.label(latex, ends[1], side, gap=0.6, also=under)


def draw_bar(s: Scene, beam: BeamLayout, piece: Piece, cut: Sequence[float] = ()) -> None:
    """The beam and its letters. At an end that is `cut`, the letter makes way for the forces."""
    first, last, y = piece.xs[0], piece.xs[-1], piece.y
    s.rectangle(first, y - HALF, last, y + HALF)
    for place, x in zip(piece.places, piece.xs, strict=True):
        if place.letter in beam.hinges:
            s.circle((x, y), 1, WHITE, MEDIUM)
        spots: list[Spot] = [((x + 0.3, y - 3), "right"), ((x - 0.3, y - 3), "left")]
        if beam.on_ground:
            spots = [((x, y + HALF), "above right"), ((x, y + HALF), "above left"), *spots]
        if x in (first, last) and place.x not in cut:
            spots.insert(0, ((x, y), "left" if x == first else "right"))
        if place.letter:
            s.label(place.letter, *spots[0], also=spots[1:])


def extension_tops(v: View, beam: BeamLayout, piece: Piece) -> list[float]:
    """Where the extension line from each place starts, clear of any reaction."""
    taken = {action.at.x for action in held(beam, v.w) if piece.carries(action)}
    taken |= {place.x for place in piece.places if beam.on_ground}
    return [piece.y - (TAIL + 0.7 if place.x in taken else HALF + 0.8) for place in piece.places]
