"""Sections of two materials that act as one: a reinforced column, and a sleeve on a core."""

from problemgen.errors import ProblemgenError
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import between, turned
from problemgen.figures.toolkit.scene import BLACK, BODY, DARK, DASHED, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.working.expression import Expr


@Figure
def reinforced_column(v: View, side: Expr, bars: Expr, diameter: Expr, load: Expr) -> Scene:
    """A square concrete column under a cap, and its section, with `bars` spaced round the edge."""
    s = Scene("A short concrete column under a load, and its section with the steel bars.")
    count = v.value(bars)
    if count not in range(4, 41, 4):
        raise ProblemgenError(
            f"{count:g} bars cannot be spaced evenly round a square column.",
            "Use a multiple of 4, up to 40.",
        )
    s.rectangle(-6, -14, 6, 12)
    for x in (-4, 4):
        s.line((x, -14), (x, 12), dashes=DASHED)
    s.rectangle(-8, 12, 8, 14, DARK)
    marks.ground(s, (-11, -14), (11, -14))
    forces.force(s, (0, 14), 270, v.label(load), pushes=True, reach=8)
    x, half, each = 46, 12, round(count / 4)
    s.rectangle(x - half, -half, x + half, half)
    radius = max(0.6, min(2, half * v.value(diameter) / v.value(side)))
    row = [between((9, 9), (-9, 9), k / each) for k in range(each)]
    for angle in range(0, 360, 90):
        for centre in turned(row, angle, (x, 0)):
            s.circle(centre, radius, BLACK, THIN)
    marks.dimension(s, (x - half, -half), (x + half, -half), v.label(side), -6)
    marks.dimension(s, (x - half, -half), (x - half, half), v.label(side), 4)
    note = rf"{v.label(bars)}\text{{ bars, }}{marks.DIAMETER}{v.label(diameter)}"
    marks.callout(s, note, (x + 9 + 0.7 * radius, 9 + 0.7 * radius), 45, 8)
    return s


@Figure
def bonded_stresses(v: View, core: Expr, outside: Expr, stresses: tuple[Expr, Expr, Expr]) -> Scene:
    """Shear stress along a radius of a sleeve bonded to a `core`.

    The `stresses` are at the surface of the core, the bore of the sleeve, and its surface.
    """
    s = Scene("A core in a sleeve, with the shear stress along a radius. It jumps at the bond.")
    outer = 14
    inner = outer * v.value(core) / v.value(outside)
    a, b, c = (20 * v.value(each) / max(map(v.value, stresses)) for each in stresses)
    s.circle((0, 0), outer, DARK)
    s.circle((0, 0), inner, BODY)
    s.polygon([(0, 0), (outer, 0), (outer, c), (inner, b), (inner, a)], WHITE)
    s.line((0, 0), (inner, b), (inner, 0), width=THIN, dashes=DASHED)
    s.dot((0, 0))
    s.label(v.named(stresses[0]), (inner, a), "above", "right")
    marks.callout(s, v.named(stresses[1]), (inner, b), -25, outer - inner + 5)
    s.label(v.named(stresses[2]), (outer, c), "right", "above right")
    return s
