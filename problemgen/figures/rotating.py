"""Rotating discs, and the stresses across them."""

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.geometry import polar
from problemgen.figures.graphs import Curve, graph
from problemgen.figures.scene import BODY, MEDIUM, WHITE, Scene
from problemgen.mechanics import rotating
from problemgen.working.dimensions import LENGTH, STRESS
from problemgen.working.expression import Expr


@Figure
def disc(v: View, outside: Expr, bore: Expr, speed: Expr) -> Scene:
    """A spinning disc seen along its axis. A `bore` of zero makes it solid."""
    s = Scene("A disc spinning about its axis, with its diameters.")
    radius = 16
    s.circle((0, 0), radius, BODY, 0.3)
    if hole := radius * v.value(bore) / v.value(outside):
        s.circle((0, 0), hole, WHITE, 0.3)
        marks.callout(
            s, marks.DIAMETER + v.label(bore), polar((0, 0), hole, -25), -25, radius - hole + 5
        )
    for angle in (0, 90):
        marks.centre_line(s, polar((0, 0), radius + 2, angle), polar((0, 0), -radius - 2, angle))
    marks.dimension(s, (-radius, 0), (radius, 0), v.label(outside), -radius - 7.5, clear=3)
    s.curved_arrow((0, 0), radius + 3, 15, 70, MEDIUM)
    s.label(v.label(speed), polar((0, 0), radius + 3, 40), "above right")
    return s


@Figure
def disc_stresses(v: View, r_i: Expr, r_o: Expr, rho: Expr, omega: Expr, nu: Expr) -> Scene:
    """The radial and hoop stresses in a disc with a hole, against radius."""
    s = Scene("A graph of radial and hoop stress against radius, from the bore to the rim.")
    inner, outer = v.value(r_i), v.value(r_o)
    known = {
        "r_i": inner,
        "r_o": outer,
        "rho": v.value(rho),
        "omega": v.value(omega),
        "nu": v.value(nu),
    }
    peak = rotating.peak_radius.solve("r_peak", **known)
    curves = [
        Curve(
            r"\sigma_h", lambda r: rotating.disc_hoop.solve("sigma_h", r=r, **known), [inner, outer]
        ),
        Curve(r"\sigma_r", lambda r: rotating.disc_radial.solve("sigma_r", r=r, **known), [peak]),
    ]
    units = v.w.system.unit(LENGTH).latex, v.w.system.unit(STRESS).latex
    graph(s, curves, inner, outer, rf"r\;({units[0]})", rf"\sigma\;({units[1]})")
    return s
