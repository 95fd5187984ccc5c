"""What is fitted to a drawn beam: its supports, and loads that lean or act on brackets."""

import math

from problemgen.figures.subjects.spring_symbols import zigzag
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import Point, polar
from problemgen.figures.toolkit.scene import THIN, WHITE, Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.beams.layout import LoadLayout

SPRING = 10
"""The height of a spring support, in mm."""
_REACH, _RISE = 10, 8
"""The size of a bracket, which is not to scale."""


def draw_support(s: Scene, x: float, underside: float, kind: str, at_left: bool) -> None:
    """Any kind of support, for a beam along y = 0."""
    out = -1 if at_left else 1
    if kind == "fixed":
        marks.support(s, (x, 0), kind, 90 * out)
    elif kind == "guided":
        s.line((x, -4), (x, 4), width=0.6)
        for y in (-2.6, 2.6):
            s.circle((x + 1.1 * out, y), 0.8, WHITE, THIN)
        marks.support(s, (x + 1.9 * out, 0), "fixed", 90 * out)
    elif kind == "spring":
        zigzag(s, (x, underside), SPRING)
        marks.ground(s, (x - 3.8, underside - SPRING), (x + 3.8, underside - SPRING))
    else:
        marks.support(s, (x, underside), kind)


def _bracket(s: Scene, v: View, load: LoadLayout, foot: Point, clear: float) -> Point:
    """Draws and dimensions it, and gives its tip."""
    assert load.offset
    (x, top), (reach, height) = foot, map(v.value, load.offset)
    y = -_RISE - 2 if height < 0 else clear + (_RISE if height else 3)
    tip = x + math.copysign(_REACH, reach) * bool(reach), y
    s.line((x, -top if height < 0 else top), (x, y), tip, width=0.9)
    if reach:
        way = math.copysign(1, reach) * (-1 if height < 0 else 1)
        marks.dimension(s, (x, y), tip, v.size(load.offset[0]), 3 * way)
    if height:
        # On the side that neither the arm nor the load takes up.
        free = -reach or v.value(load.components[0]) or 1
        aside = -4 * math.copysign(1, free * height)
        marks.dimension(s, (x, 0), (x, y), v.size(load.offset[1]), aside)
    return tip


def leaning_load(
    s: Scene, v: View, load: LoadLayout, foot: Point, clear: float, met: bool = False
) -> None:
    """A point load with an angle or an offset. Other loads near it reach as high as `clear`.

    It is `met` if the tail of another comes close to its own.
    """
    assert load.point
    angle = math.degrees(v.value(load.angle)) if load.angle else 90
    level, slant = (180, 180 - angle) if load.towards == "right" else (0, angle)
    tip, reach = foot, 15.0
    if load.offset:
        tip, reach = _bracket(s, v, load, foot, clear), 11
    elif angle:
        reach = min(28, max(reach, (clear + 5) / math.sin(math.radians(angle))))
    elif clear == foot[1]:
        # Clear of the beam's outline, with a stub to show where it acts.
        s.line((foot[0], 0), tip := (foot[0], foot[1] + 1.6), width=THIN)
    else:
        s.line((foot[0], 0), tip := (foot[0], clear + 2), width=THIN)
    pushes = v.value(load.point) > 0
    if tip[1] < 0 and angle:
        level, slant, pushes = level + 180, slant + 180, not pushes
    latex = v.size(load.point)
    if met and angle and not load.offset:
        s.label(latex, polar(tip, reach, slant), "above right" if level else "above left", gap=0.6)
        latex = ""
    forces.force(s, tip, slant + 180 * pushes, latex, pushes=pushes, reach=reach)
    if load.angle and angle:
        if load.offset:
            s.line(tip, polar(tip, 9, level), width=THIN)
        marks.angle_mark(s, tip, 7, level, slant, v.label(load.angle))
