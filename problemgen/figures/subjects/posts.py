"""Upright members under combined loads: a sign on a pole, a rectangular post, a chimney."""

from problemgen.figures.subjects.cut_sections import (
    cut_vectors,
    rectangular_inset,
    round_inset,
    signed_force,
)
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import polar
from problemgen.figures.toolkit.oblique import ORIGIN, Space, X, Y, Z, scaled
from problemgen.figures.toolkit.scene import BODY, CENTRE_LINE, DARK, DASHED, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.working.expression import Expr
from problemgen.working.fields import Name

_POLE = 2.0


def _sign(space: Space, foot: float, height: float) -> None:
    """A pole, with a panel on two brackets. The centre of the panel is at x = 22."""
    space.bar([(0, foot, 0), (0, height + 9, 0)], _POLE, 1.4)
    for y in (height - 4.5, height + 4.5):
        space.bar([(_POLE, y, 0), (8, y, 0)], 0.6)
    space.box((7, height - 8, -0.4), (37, height + 8, 0.4))
    space.s.dot(space.at((22, height, 0)))


@Figure
def sign_post(
    v: View,
    sign: tuple[Expr, Expr],
    centre: tuple[Expr, Expr],
    diameter: Expr,
    bore: Expr,
    points: tuple[Name, Name],
) -> Scene:
    """A `sign` of [width, height] on a tube, with its `centre` at [x, y] from a section.

    Of the two `points` there, the first faces the wind and the second is on the side of the sign.
    """
    s = Scene("A sign fixed to one side of a pole, facing the wind, and the section of the pole.")
    space, height = Space(s, turn=30, tilt=20), 34
    space.box((-7, -10, -7), (7, -8, 7))
    _sign(space, -8, height)
    s.line(*space.arc(ORIGIN, Y, _POLE))
    for letter, way in zip(points, (Z, X), strict=True):
        s.dot(at := space.at(scaled(way, _POLE)))
        s.label(letter, at, "below left" if way == Z else "right", gap=2.4 if way == Z else 1.2)
    top = height + 8
    space.dimension((7, top - 16, 0), (37, top - 16, 0), v.label(sign[0]), (0, -5, 0))
    space.dimension((37, top - 16, 0), (37, top, 0), v.label(sign[1]), (5, 0, 0))
    space.dimension(ORIGIN, (0, height, 0), v.label(centre[1]), (-11, 0, 0), 3)
    space.dimension((0, top + 1, 0), (22, top + 1, 0), v.label(centre[0]), (0, 5, 0), 1.5)
    space.line(
        (_POLE + 1, height, 0), (22, height, 0), (22, top, 0), width=THIN, dashes=CENTRE_LINE
    )
    space.force((34, height + 2, 0), scaled(Z, -1), r"\text{wind}", pushes=True, reach=8)
    space.axes((-32, -6))
    round_inset(s, v, (66, 14), "y", dict(zip(points, ("z", "x"), strict=True)), diameter, bore)
    return s


@Figure
def sign_free_body(v: View, wind: Expr, weight: Expr, centre: tuple[Expr, Expr]) -> Scene:
    """The free body of a `sign_post` above its section, under the force of the `wind`."""
    s = forces.free_body("the sign and the pole above the section")
    space, height = Space(s, turn=30, tilt=20), 32
    _sign(space, 0, height)
    space.force((22, height, 0), scaled(Z, -1), v.w.latex(wind), pushes=True, clear=0.6)
    space.force((22, height, 0), scaled(Y, -1), v.w.latex(weight), reach=11)
    cut_vectors(space, "y", "N V_z T M_x M_z", _POLE + 0.5)
    space.dimension((0, height + 8, 0), (22, height + 8, 0), v.w.latex(centre[0]), (0, 5, 0), 2)
    space.dimension(ORIGIN, (0, height, 0), v.w.latex(centre[1]), (-9, 0, 0), 3)
    space.line((_POLE + 1, height, 0), (22, height, 0), width=THIN, dashes=CENTRE_LINE)
    space.axes((-32, -8))
    return s


@Figure
def rectangular_post(
    v: View,
    sides: tuple[Expr, Expr],
    height: Expr,
    thrust: tuple[Expr, Expr],
    shears: tuple[Expr, Expr],
    point: tuple[Name, Expr],
    cut: bool = False,
) -> Scene:
    """A post with `sides` along x and z, and a lettered `point` at some x on its front.

    Its top, a `height` above the point, carries a `thrust` [size, x] and `shears` along x and z.
    If it is `cut`, it is the free body above the point, with every force positive.
    """
    s = (
        forces.free_body("the post above the section")
        if cut
        else Scene("A rectangular post on a base with three forces on its top, and its section.")
    )
    space, wide, deep, top = Space(s), 12, 6, 22
    text, across = v.w.latex if cut else v.size, 2 * wide / v.value(sides[0])
    if not cut:
        space.box((-wide - 5, -11, -deep - 5), (wide + 5, -8, deep + 5))
    space.box((-wide, 0 if cut else -8, -deep), (wide, top, deep))
    signed_force(space, (wide, top, 0), "x", 1 if cut else v.value(shears[0]), text(shears[0]))
    signed_force(
        space, (0, top, deep), "z", 1 if cut else v.value(shears[1]), text(shears[1]), reach=13
    )
    for ends in (((-wide, top, 0), (wide, top, 0)), ((0, top, -deep), (0, top, deep))):
        space.line(*ends, width=THIN, dashes=CENTRE_LINE)
    x = across * v.value(thrust[1])
    space.force((x, top, 0), scaled(Y, -1), text(thrust[0]), pushes=True, reach=16)
    if x:
        space.dimension((0, top, 0), (x, top, 0), "", (0, 10, 0))
        s.label(text(thrust[1]), space.at((max(x, 0), top + 10, 0)), "right", gap=1.5)
    if cut:
        for way in (X, Y, Z):
            space.line(ORIGIN, scaled(way, -wide), width=THIN, dashes=DASHED)
        cut_vectors(space, "y", "N V_x V_z M_x M_z", wide + 2)
        space.note((wide, 0, deep), (wide, top, deep), text(height), X)
    else:
        space.dimension((-wide, 0, deep), (-wide, top, deep), text(height), (-15, 0, 0))
        space.line((-wide, 0, deep), (wide, 0, deep), (wide, 0, -deep), width=THIN, dashes=DASHED)
        s.dot(at := space.at((across * v.value(point[1]), 0, deep)))
        s.label(point[0], at, "above", gap=1.4)
        rectangular_inset(s, v, (64, 8), sides, point)
    space.axes((-42, -10))
    return s


@Figure
def chimney(v: View, height: Expr, diameter: Expr, bore: Expr, wind: Expr) -> Scene:
    """A round chimney of one section from top to bottom, under the pressure of the `wind`."""
    s = Scene("A round chimney with the wind on its left side, and its section.")
    s.rectangle(-4.5, 0, 4.5, 40)
    for x in (-2.8, 2.8):
        s.line((x, 0), (x, 40), width=THIN, dashes=DASHED)
    marks.ground(s, (-15, 0), (15, 0))
    forces.pressure(s, (-4.5, 1.5), (-4.5, 40), 0, v.label(wind))
    marks.dimension(s, (4.5, 0), (4.5, 40), v.label(height), -6)
    x, y, r = 46, 20, 10
    inner = r * v.value(bore) / v.value(diameter)
    s.circle((x, y), r, BODY)
    s.circle((x, y), inner, WHITE)
    marks.dimension(s, (x - r, y), (x + r, y), v.label(diameter), -r - 6, clear=3)
    marks.dimension(s, (x - inner, y), (x + inner, y), v.label(bore), r + 3)
    return s


@Figure
def ring_kern(
    v: View, diameter: Expr, bore: Expr, kern: Expr, offset: Expr, stresses: tuple[Expr, Expr]
) -> Scene:
    """A ring with its `kern`, a thrust at an `offset` to leeward, and the `stresses` [windward, leeward]."""
    s = Scene("The section with its kern and the point of the thrust, and the stress across it.")
    r = 14
    scale = 2 * r / v.value(diameter)
    s.circle((0, 0), r, BODY)
    s.circle((0, 0), scale * v.value(bore) / 2, WHITE)
    s.circle((0, 0), scale * v.value(kern), DARK, THIN)
    marks.centre_line(s, (0, -r - 2), (0, r + 2))
    s.dot(at := (min(2 * r, scale * v.value(offset)), 0))
    s.line(at, end := (at[0] + 11, 11), width=THIN)
    s.label(r"\text{thrust, }" + v.named(offset), end, "right")
    marks.callout(s, r"\text{kern}", polar((0, 0), scale * v.value(kern), 140), 140, 13)
    tall = 12 / max(abs(v.value(stress)) for stress in stresses)
    left, right = ((x, tall * v.value(one)) for x, one in zip((52, 80), stresses, strict=True))
    s.polygon([(52, 0), left, right, (80, 0)])
    s.label(v.label(stresses[0]), left, "left")
    s.label(v.label(stresses[1]), right, "right")
    above = max(0, left[1], right[1]) + 1.5
    for edge, x in (("windward", 52), ("leeward", 80)):
        s.label(rf"\text{{{edge}}}", (x, above), "above")
    return s
