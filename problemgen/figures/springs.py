"""Springs."""

import math

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.geometry import Point
from problemgen.figures.scene import BLACK, BODY, GREY, MEDIUM, WHITE, Scene
from problemgen.working.expression import Expr


def coil(
    s: Scene, x: float, top: float, radius: float, wire: float, pitch: float, turns: int
) -> list[Point]:
    """A helix seen from the side, hanging from `top`. Gives its turning points, right side first."""
    points = [(x + radius * (-1) ** k, top - pitch * (k + 0.5) / 2) for k in range(2 * turns)]
    ends = [(x, top), *points, (x, top - pitch * turns)]
    for behind in (True, False):
        for k in range(1 if behind else 0, len(ends) - 1, 2):
            (a, b), (c, d) = ends[k], ends[k + 1]
            rise = wire / 2 / math.cos(math.atan(abs((d - b) / (c - a))))
            outline = [(a, b + rise), (c, d + rise), (c, d - rise), (a, b - rise)]
            s.polygon(outline, GREY if behind else WHITE, 0.18)
    for point in points:
        s.circle(point, wire / 2, BODY, 0.18)
    return points


@Figure
def helical_spring(
    v: View, coils: Expr, wire: Expr, diameter: Expr, load: Expr, compressed: bool = False
) -> Scene:
    """A close-coiled spring that hangs under a load, or stands `compressed` by it."""
    turns, index = max(1, min(60, round(v.value(coils)))), v.value(diameter) / v.value(wire)
    thick = min(24 / index, 38 / (1.6 * turns))
    radius, pitch = index * thick / 2, 1.6 * thick
    s = Scene(f"A helical spring {'compressed' if compressed else 'stretched'} by an axial load.")
    foot, wide = -pitch * turns, radius + thick / 2 + 3
    if not compressed:
        s.line((0, 0), (0, 4), width=min(thick, 1), ink=BLACK)
        s.line((0, foot), (0, foot - 3), width=min(thick, 1))
    points = coil(s, 0, 0, radius, thick, pitch, turns)
    if compressed:
        s.rectangle(-wide, thick / 2, wide, thick / 2 + 1.5, width=MEDIUM)
        marks.ground(s, (-wide - 2, foot - thick / 2), (wide + 2, foot - thick / 2))
        s.arrow((0, thick / 2 + 11), (0, thick / 2 + 1.5))
        s.label(v.size(load), (0, thick / 2 + 9), "right", gap=1.5)
        marks.dimension(s, (-radius, foot - 2.5), (radius, foot - 2.5), v.label(diameter), -6)
    else:
        marks.ground(s, (wide, 4), (-wide, 4))
        s.arrow((0, foot - 3), (0, foot - 12))
        s.label(v.size(load), (0, foot - 10), "right", gap=1.5)
        marks.dimension(s, (-radius, 6), (radius, 6), v.label(diameter), 4)
    x, y = points[2 * (turns // 3)]
    marks.callout(s, marks.DIAMETER * v.shows(wire) + v.label(wire), (x + thick / 2, y), 20, 7)
    return s
