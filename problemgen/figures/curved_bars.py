"""Sharply curved bars and hooks, and the stress across them."""

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.geometry import arc_points
from problemgen.figures.plots import MEGAPASCALS, diagram, readable_stress, sampled
from problemgen.figures.scene import DARK, THIN, Scene
from problemgen.mechanics import curved
from problemgen.working.expression import Expr


@Figure
def curved_bar(
    v: View,
    radii: tuple[Expr, Expr],
    widths: tuple[Expr, Expr],
    moment: Expr | None = None,
    load: Expr | None = None,
) -> Scene:
    """A bar bent by a `moment` that straightens it, or a hook with a `load`, beside its section.

    `radii` and `widths` are those of the inner and outer fibres.
    """
    s = Scene("A curved bar with its centre of curvature, beside its cross-section.")
    scale = 24 / v.value(radii[1])
    inner, outer = (scale * v.value(radius) for radius in radii)
    start, end = (-90, 90) if load else (-60, 60)
    tip = arc_points((0, 0), inner, -60, -150)[1:] if load else []
    s.polygon(
        arc_points((0, 0), outer, start, end) + arc_points((0, 0), inner, end, -60) + tip, width=0.3
    )
    s.line((inner, 0), (outer, 0), width=THIN)
    s.dot((0, 0))
    if load:
        s.rectangle(-4, inner, 0, outer, DARK)
        s.arrow((0, -inner), (0, -outer - 8))
        s.label(v.size(load), (0, -outer - 7), "right", gap=1.4)
    elif moment and (size := v.value(moment)):
        for way in (1, -1):
            centre = (inner + outer) / 4 - 1.5, way * ((inner + outer) * 0.433 + 1)
            turn = (way * 215, way * 85) if size > 0 else (way * 85, way * 215)
            s.curved_arrow(centre, 5.5, *turn)
            s.label(v.size(moment), (centre[0] - 5.5, centre[1] + way * 2), "left")
    left, half = outer + 16, [scale * v.value(width) / 2 for width in widths]
    a, b, low = left + inner, left + outer, -max(half)
    s.polygon([(a, -half[0]), (b, -half[1]), (b, half[1]), (a, half[0])], DARK)
    marks.centre_line(s, (left, -low + 2), (left, low - 15))
    marks.dimension(s, (b, -half[1]), (b, half[1]), v.label(widths[1]), -4)
    if widths[0] is not widths[1]:
        marks.callout(s, v.label(widths[0]) + r"\text{ wide}", (a, half[0]), 70, 5)
    for radius, x, drop in ((radii[0], a, 5), (radii[1], b, 13)):
        s.line((x, low - 1), (x, low - drop - 1), width=THIN)
        marks.dimension(s, (left, low - drop), (x, low - drop), v.label(radius))
    return s


@Figure
def curved_bar_stress(
    v: View, radii: tuple[Expr, Expr], moment: Expr, direct: Expr | None = None
) -> Scene:
    """The stress across the bar, from `A`, `r_n` and `e`, with any `direct` stress added."""
    s = Scene("The hyperbolic distribution of stress from the inner fibre to the outer.")
    inner, outer = map(v.value, radii)
    known = {"M": v.value(moment)} | {name: v.value(name) for name in ("A", "r_n", "e")}

    def stress(r: float) -> float:
        return readable_stress(
            v, curved.stress.solve("sigma", r=r, **known) + v.value(direct or "0")
        )

    title = rf"\sigma\;({v.w.system.local(MEGAPASCALS).latex})"
    frame = diagram(
        s, sampled(stress, inner, outer), lambda r: 60 * (r - inner) / (outer - inner), 0, 30, title
    )
    for r, words in ((inner, "inner"), (outer, "outer")):
        frame.write(s, r, stress(r))
        s.label(rf"\text{{{words}}}", frame(r, 0), "below" if stress(r) > 0 else "above")
    return s
