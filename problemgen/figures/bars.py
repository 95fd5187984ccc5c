"""Bars under axial load."""

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.geometry import corners, polar
from problemgen.figures.scene import BODY, DARK, WHITE, Scene
from problemgen.working.expression import Expr


@Figure
def pinned_rod_in_tube(
    v: View, length: Expr, rod: Expr, bore: Expr, outside: Expr, pin: Expr
) -> Scene:
    """A rod pinned inside a tube at both ends, in section and in end view. Its length is broken."""
    s = Scene("A rod inside a tube, joined to it by a pin near each end, with an end view.")
    scale, long = 10 / v.value(outside), 66
    r, inner, outer, half = (scale * v.value(size) for size in (rod, bore, outside, pin))
    ends = -half - 4, long + half + 4
    for side in (1, -1):
        wall = corners(ends[0], side * inner, ends[1], side * outer)
        s.polygon(wall, WHITE)
        marks.hatch(s, wall)
    s.rectangle(ends[0], -r, ends[1], r)
    for x in (0, long):
        s.rectangle(x - half, -outer - 1.5, x + half, outer + 1.5, DARK)
    marks.break_line(s, long * 0.62, outer + 1.5)
    marks.dimension(s, (0, -outer - 1.5), (long, -outer - 1.5), v.label(length), -6.5)
    marks.callout(s, r"\text{pins }" + marks.DIAMETER + v.label(pin), (half, outer + 1.5), 35, 5)
    centre = ends[1] + 17, 0.0
    s.circle(centre, outer, DARK)
    s.circle(centre, inner, WHITE)
    s.circle(centre, r, BODY)
    for words, size, radius, angle in (
        ("tube", outside, outer, 40),
        ("bore", bore, inner, 0),
        ("rod", rod, r, -40),
    ):
        note = rf"\text{{{words} }}" + marks.DIAMETER + v.label(size)
        marks.callout(s, note, polar(centre, radius, angle), angle, outer - radius + 4)
    return s
