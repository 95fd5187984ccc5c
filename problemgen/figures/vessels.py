"""Pressure vessels."""

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.scene import DARK, MEDIUM, WHITE, Scene
from problemgen.working.expression import Expr


@Figure
def thin_cylinder(v: View, diameter: Expr, thickness: Expr, length: Expr, pressure: Expr) -> Scene:
    """A closed cylinder in section. The wall is drawn thick enough to see."""
    s = Scene("A closed cylinder in section, with pressure pushing outward on its walls.")
    scale = min(80 / v.value(length), 28 / v.value(diameter))
    long, r = scale * v.value(length), scale * v.value(diameter) / 2
    wall = max(0.8, scale * v.value(thickness))
    s.rectangle(-wall, -r - wall, long + wall, r + wall, DARK)
    s.rectangle(0, -r, long, r, WHITE)
    count, reach = max(3, round(long / 9)), min(4.0, 0.45 * r)
    for k in range(count):
        for side in (1, -1):
            x = long * (k + 0.5) / count
            s.arrow((x, side * (r - reach)), (x, side * r), MEDIUM)
    s.arrow((reach, 0), (0, 0), MEDIUM)
    s.arrow((long - reach, 0), (long, 0), MEDIUM)
    s.label(v.named(pressure), (long / 2, 0), "on")
    marks.dimension(s, (0, -r - wall), (long, -r - wall), v.label(length), -6.5)
    marks.dimension(s, (long + wall, -r), (long + wall, r), v.label(diameter), -5)
    marks.callout(s, r"\text{wall }" + v.label(thickness), (long * 0.3, r + wall), 50, 5)
    return s
