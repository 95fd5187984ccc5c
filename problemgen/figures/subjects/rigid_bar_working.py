"""A rigid bar on rods as a free body, and as it moves."""

import math
from collections.abc import Sequence
from itertools import pairwise

from problemgen.figures.subjects.rigid_bar_page import ARROW, HALF, SIDES, Page, mark_angle
from problemgen.figures.toolkit import forces
from problemgen.figures.toolkit.geometry import Point, arc_points, between, polar
from problemgen.figures.toolkit.labels import Spot, side_towards, size
from problemgen.figures.toolkit.roomy import Roomy
from problemgen.figures.toolkit.scene import (
    DASHED,
    GREY,
    MEDIUM,
    THIN,
    WHITE,
    Scene,
)
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.freebody import Action, actions
from problemgen.mechanics.rigid_bars import solver
from problemgen.mechanics.rigid_bars.layout import RigidBar
from problemgen.working.expression import Expr
from problemgen.working.simultaneous import negated


def _named(page: Page, formula: Expr) -> str:
    """A load's size, with its symbols if they are short."""
    v = page.v
    formula = negated(formula) if v.value(formula) < 0 else formula
    symbols, value = v.w.latex(formula, flat=True), v.size(formula)
    return (
        f"{symbols} = {value}"
        if size(symbols)[0] < 14 * (not page.terse) and symbols[0] != "-"
        else value
    )


@Figure
def rigid_bar_free_body(v: View, bar: RigidBar) -> Scene:
    """The free body of a rigid bar, with the force in each rod as a tension."""

    def draw(tries: int) -> Scene:
        s, loads = forces.free_body("the rigid bar"), actions(v.w, bar.beam)
        page = Page(s, v, bar, tries, [load.at for load in loads if load.resultant and tries < 2])
        page.body()
        page.letter()
        page.spreads(GREY)
        for name, rod, at, way in page.rods():
            reach = max(15 if rod.angle else 12, (page.height(at[0]) + 5) * (way > 0))
            reach += (lift := page.lift(rod, at, way))
            forces.force(s, at, way, reach=reach)
            tip = polar(at, reach - 1.5, way)
            sides = SIDES[:: -1 if at[0] < page.x(name[0]) else 1]
            s.label(v.w.symbol(f"F_{name}"), tip, *sides, gap=1.2)
            page.reach(tip[0], 2.5 - tip[1])
            if rod.angle:
                mark_angle(s, rod, polar(at, lift, way), way, v.w.latex(rod.angle))
        if bar.pin:
            x = page.x(bar.pin)
            s.arrow((x, -HALF - ARROW), (x, -HALF))
            s.label(f"R_{bar.pin}", (x, -ARROW), "left", "right")
            page.reach(x, HALF + ARROW + 1)
            _along(page, x, True, f"H_{bar.pin}")
        for thrust, where in bar.beam.thrusts:
            if v.value(thrust):
                _along(page, page.x(where), v.value(thrust) > 0, _named(page, thrust))
        _draw_actions(page, loads)
        for letter in bar.moves:
            page.force(page.x(letter), True, f"P_{letter}")
        page.dimension(_named(page, bar.level_load) if bar.level_load else "")
        return s

    return Roomy(draw)


def _along(page: Page, x: float, right: bool, latex: str) -> None:
    """A force along the bar: beyond it at an end, and otherwise within its depth."""
    way = 1 if right else -1
    if x in (page.xs[0], page.xs[-1]):
        out = 1 if x else -1
        ends = (x + out * HALF, 0.0), (x + out * (HALF + ARROW), 0.0)
        page.s.arrow(*(ends if out == way else ends[::-1]))
        page.s.label(latex, between(*ends, 0.7), "above", "below", gap=1.2)
    else:
        page.s.arrow((x - way * ARROW, 0), (x, 0))
        lower: list[Spot] = [((x - way * dx, -y), "below") for y in (3, 7) for dx in (7, 10, 5)]
        page.s.label(latex, (x - way * 6, 0), "above", "below", gap=HALF + 0.6, also=lower)


def _as_found(page: Page, load: Action) -> str:
    """The symbol that the working gave a resultant, if any."""
    w, sizes = page.v.w, (load.size, negated(load.size)) if load.resultant else ()
    return next((w.symbol(entry.name) for entry in w.entries if entry.formula in sizes), "")


def _draw_actions(page: Page, loads: Sequence[Action]) -> None:
    for load in loads:
        x, value = page.across(load.at.x), page.v.value(load.size)
        if load.couple:
            page.couple(x, value > 0, _named(page, load.size))
        else:
            latex = _as_found(page, load) or _named(page, load.size)
            page.force(x, value < 0, latex, load.resultant)


def _drawn_drops(page: Page, first: float, last: float) -> tuple[float, float]:
    """How far to draw each end below its place, so that the triangles can be seen."""
    if math.isclose(first, last, rel_tol=1e-7):
        return (math.copysign(7, first),) * 2
    if first * last > 0:
        near, far = math.copysign(6, first), math.copysign(14, first)
        return (near, far) if abs(first) < abs(last) else (far, near)
    still = page.across(page.places[-1].x * first / (first - last))
    slope = math.copysign(13, last - first) / max(still, page.xs[-1] - still)
    return -slope * still, slope * (page.xs[-1] - still)


@Figure
def rigid_bar_displaced(v: View, bar: RigidBar) -> Scene:
    """A rigid bar before and after it moves, with the movement much enlarged."""
    s = Scene("The bar before it moves, dashed, and after, with the movement of each point.")
    page, solved = Page(s, v, bar), solver.solve(v.w, bar)
    drops, span = [*solved.drops.values()], page.xs[-1]
    if bar.pin and not solved.rotation:
        drops = [v.value(x) - v.value(bar.points[bar.pin]) for x in bar.points.values()]
    first, last = _drawn_drops(page, drops[0], drops[-1])

    def moved(x: float) -> Point:
        return x, -(first + (last - first) * x / span)

    s.line((0, 0), (span, 0), dashes=DASHED)
    s.line(moved(0), moved(span), width=0.7)
    for (letter, _), drop in zip(bar.points.items(), drops, strict=True):
        x, y = moved(page.x(letter))
        s.label(letter, (x, 0), *(("above", "below") if y < 1e-6 else ("below", "above")), gap=1.4)
        if abs(y) > 1e-6:
            s.arrow((x, 0), (x, y), MEDIUM)
            latex = "-" * (drop < 0) + rf"\delta_{letter}"
            out = math.copysign(90, y)
            beyond: list[Spot] = [
                (polar((x, y), r, out), side_towards(out)) for r in (0.6, 1.4, 2.4)
            ]
            s.label(latex, (x, y / 2), "right", "left", gap=0.7, also=beyond)
    if bar.pin:
        s.circle((page.x(bar.pin), 0), 0.9, WHITE, MEDIUM)
    if first != last:
        centre = moved(page.x(bar.origin))
        way = 1 if centre[0] <= span / 2 else -1
        if not bar.pin:
            s.line((0, centre[1]), (span, centre[1]), width=THIN, dashes=DASHED)
        gaps = [way * (x - centre[0]) for x in page.xs if way * (x - centre[0]) > -1e-6]
        radius = max(((a + b) / 2 for a, b in pairwise(sorted(gaps))), key=lambda r: -abs(r - 40))
        base, tilt = 90 - 90 * way, -math.degrees(math.atan((last - first) / span))
        s.line(*arc_points(centre, radius, base, base + tilt), width=THIN)
        at = polar(centre, radius, base + tilt / 2)
        s.label("-" * (tilt > 0) + r"\theta", at, *SIDES[::way], gap=0.6)
    return s
