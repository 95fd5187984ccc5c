"""A cross-section built from parts, and the bending stress across it."""

from collections.abc import Callable

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.geometry import Point, polar
from problemgen.figures.scene import BODY, PALE, THIN, WHITE, Scene
from problemgen.mechanics.sections.model import Placed, Section
from problemgen.working.expression import Expr

OnPage = Callable[[float, float], Point]
OUTLINE = 0.3


def _edges(v: View, placed: Placed) -> tuple[float, float, float, float]:
    x, half = v.value(placed.x), v.value(placed.part.size[0]) / 2
    return x - half, v.value(placed.foot), x + half, v.value(placed.top)


def draw_section(
    s: Scene, v: View, section: Section, room: float = 40
) -> tuple[OnPage, float, float]:
    """Draws the section to fit `room`. Gives its scale as a function, and its left and right."""
    boxes = [_edges(v, placed) for placed in section.placed]
    left, right = min(box[0] for box in boxes), max(box[2] for box in boxes)
    scale = min(room / v.value(section.top(v.w)), 0.85 * room / (right - left))

    def page(x: float, y: float) -> Point:
        return x * scale, y * scale

    # Thick outlines first and fills over them, so that no line shows where two parts join.
    solid = [(placed, box) for placed, box in zip(section.placed, boxes, strict=True)]
    for hole, fill, width in ((False, BODY, 2 * OUTLINE), (False, BODY, 0), (True, WHITE, OUTLINE)):
        for placed, (a, b, c, d) in solid:
            if placed.part.hole != hole or c <= a:
                continue
            if placed.part.kind == "circle":
                s.circle(page((a + c) / 2, (b + d) / 2), (c - a) / 2 * scale, fill, width)
            elif placed.part.kind == "triangle":
                s.polygon([page(a, b), page(c, b), page((a + c) / 2, d)], fill, width)
            else:
                s.rectangle(*page(a, b), *page(c, d), fill, width)
    seams = [
        (p, q)
        for one, p in solid
        for two, q in solid
        if one.part.rectangle and two.part.rectangle and not (one.part.hole or two.part.hole)
    ]
    for p, q in seams:
        # Viewers leave a hairline between two fills that only touch.
        a, c = max(p[0], q[0]), min(p[2], q[2])
        if abs(p[3] - q[1]) < 1e-9 * p[3] and a < c:
            s.rectangle(a * scale, p[3] * scale - 0.4, c * scale, p[3] * scale + 0.4, BODY, 0)
    return page, left * scale, right * scale


@Figure
def section(v: View, section: Section) -> Scene:
    """A cross-section to scale, with the width and height of each part."""
    s = Scene("The cross-section, with its dimensions.")
    page, left, right = draw_section(s, v, section)
    top = v.value(section.top(v.w))
    solids = [placed for placed in section.placed if not placed.part.hole]
    written: set[tuple[str, str]] = set()
    for placed in section.placed:
        part, (a, b, c, d) = placed.part, _edges(v, placed)
        width, height = part.size
        key = width.source, height.source
        if c <= a or key in written:
            continue
        written.add(key)
        if part.kind == "circle":
            angle = 140 if part.hole else 40
            rim = polar(page((a + c) / 2, (b + d) / 2), page(c - a, 0)[0] / 2, angle)
            outside = (right - page(c, 0)[0]) + 6
            marks.callout(s, marks.DIAMETER + v.label(width), rim, angle, outside)
            continue
        (x_1, y_1), (x_2, y_2) = page(a, b), page(c, d)
        if part.hole:
            marks.dimension(s, (x_1, y_2), (x_2, y_2), v.label(width), page(0, top)[1] - y_2 + 4)
            marks.dimension(s, (x_1, y_1), (x_1, y_2), v.label(height), x_1 - left + 5)
            continue
        marks.dimension(s, (x_2, y_1), (x_2, y_2), v.label(height), x_2 - right - 5)
        if d >= top * (1 - 1e-9) and len(solids) > 1 and part.rectangle:
            marks.dimension(s, (x_1, y_2), (x_2, y_2), v.label(width), 4)
        elif b == 0 and (x_2 - x_1 > 12 or len(solids) == 1):
            marks.dimension(s, (x_1, y_1), (x_2, y_1), v.label(width), -7)
        else:
            middle = y_1 + 0.4 * (y_2 - y_1)
            marks.dimension(s, (x_2, middle), (x_1, middle), v.label(width))
    return s


def neutral_axis(s: Scene, left: float, right: float, y: float) -> None:
    marks.centre_line(s, (left, y), (right, y))
    s.label(r"\mathrm{NA}", (right, y), "right")


@Figure
def bending_stress(v: View, section: Section, top: Expr, bottom: Expr) -> Scene:
    """The section beside the bending stress on it, from the stresses at its faces, tension positive."""
    s = Scene("The section, with the straight-line distribution of bending stress beside it.")
    page, left, right = draw_section(s, v, section, 34)
    height, level = page(0, v.value(section.top(v.w)))[1], page(0, section.properties(v.w).y_bar)[1]
    scale = 16 / max(abs(v.value(top)), abs(v.value(bottom)))
    axis = right + 28
    s.polygon(
        [
            (axis, 0),
            (axis + scale * v.value(bottom), 0),
            (axis + scale * v.value(top), height),
            (axis, height),
        ],
        PALE,
    )
    neutral_axis(s, left - 4, axis + 20, level)
    for stress, y in ((top, height), (bottom, 0.0)):
        reach = scale * v.value(stress)
        s.line((right + 1.5, y), (axis + min(0, reach) - 1.5, y), width=THIN, ink=0.6)
        words = rf"{v.size(stress)}\text{{ {'tension' if reach > 0 else 'compression'}}}"
        s.label(words, (axis + reach / 2, y), "above" if y else "below")
    return s
