"""The figures of a section's working: its parts, the area beyond a layer, and its moment."""

from itertools import pairwise

from problemgen.figures.subjects.section_outline import draw_section, edges, layered
from problemgen.figures.subjects.sections import neutral_axis
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import Box, Point, arc_points, between, corners
from problemgen.figures.toolkit.scene import BODY, GREY, THICK, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.sections.model import Part, Section
from problemgen.working.expression import Expr


def _within(box: Box, holes: list[Box]) -> Point:
    """A point in a part and in none of the holes, on its upright centre line if it can be."""
    a, b, c, d = box
    x = (a + c) / 2
    y = b + (d - b) * (0.75 if d - b > c - a else 0.5)
    # Going up through the holes in order leaves it just above the last that it was in.
    for left, foot, right, top in sorted(holes, key=lambda hole: hole[1]):
        if left < x < right and foot < y < top:
            if d - top < 1e-6 * (d - b):
                return (a + left if left > a else right + c) / 2, y
            y = (top + d) / 2
    return x, y


@Figure
def numbered_parts(
    v: View, section: Section, y_bar: Expr, x_bar: Expr | None = None, neutral: bool = True
) -> Scene:
    """A section's numbered parts, and its neutral axis at `y_bar`; with `x_bar`, both its axes.

    An axis that is not `neutral` is lettered as passing through the centroid, G.
    """
    s = Scene("The section split into numbered parts, with the position of its centroid.")
    page, left, right = draw_section(s, v, section, 30 if x_bar else 24, parted=True)
    (across, level), (datum, base) = page(v.value(x_bar or "0"), v.value(y_bar)), page(0, 0)
    marks.dimension(s, (left, base), (left, level), v.w.latex(y_bar), 5)
    if x_bar:
        top = page(0, v.value(section.top(v.w)))[1]
        marks.centroidal_axes(s, (across, level), (left, base, right, top))
        marks.dimension(s, (datum, base), (across, base), v.w.latex(x_bar), -4)
        s.dot((across, level))
        s.label("G", (across, level), "above right")
    elif neutral:
        neutral_axis(s, left - 1, right + 9, level)
    else:
        marks.centre_line(s, (left - 1, level), (right + 9, level))
        s.label("G", (right + 9, level), "right")
    boxes = [edges(v, placed) for placed in section.placed]
    holes = [box for box, part in zip(boxes, section.parts, strict=True) if part.hole]
    taken = [level]
    starts = [
        page(*_within(box, [] if part.hole else holes))
        for box, part in zip(boxes, section.parts, strict=True)
    ]
    # Upward, and of parts side by side the nearest first, so that the leaders do not cross.
    for number, start in sorted(enumerate(starts, 1), key=lambda own: (own[1][1], -own[1][0])):
        height = max([start[1] + 1.5, *taken[1:]])
        while any(abs(height - other) < 3.2 for other in taken):
            height += 1
        taken.append(height)
        s.line(start, (right + 3, height), width=THIN)
        s.circle(start, 0.25, 0, THIN)
        s.label(str(number), (right + 3, height), "right")
    return s


def _outline(part: Part, box: Box) -> list[Point]:
    a, b, c, d = box
    if part.circle:
        return arc_points(between((a, b), (c, d)), (c - a) / 2)
    return [(a, b), (c, b), ((a + c) / 2, d)] if part.triangle else corners(*box)


def _clipped(shape: list[Point], level: float, side: int) -> list[Point]:
    """What lies above the level, or below it if `side` is -1."""
    kept = []
    for p, q in pairwise([*shape, shape[0]]):
        if side * (p[1] - level) > 0:
            kept.append(p)
        if (side * (p[1] - level) > 0) != (side * (q[1] - level) > 0):
            kept.append(between(p, q, (level - p[1]) / (q[1] - p[1])))
    return kept


@Figure
def area_beyond(v: View, section: Section, layer: Expr | None = None, below: bool = False) -> Scene:
    """The area A′ above (or `below`) the neutral axis or a `layer` that far above it, and its arm."""
    s = Scene("The section, with the area beyond a layer shaded and the arm of that area marked.")
    page, left, right = draw_section(s, v, section, 24)
    whole = section.properties(v.w)
    height, side = whole.y_bar + v.value(layer or "0"), -1 if below else 1
    for placed in layered(v, section):
        if shape := _clipped(_outline(placed.part, edges(v, placed)), height, side):
            s.polygon([page(*point) for point in shape], WHITE if placed.part.hole else GREY, THIN)
    area = section.area_above(v.w, height)
    arm = section.cut(v.w, height, whole.y_bar)[1] / (area - whole.area * below)
    level, cut = page(0, whole.y_bar)[1], page(0, height)[1]
    centre = (left + right) / 2, page(0, whole.y_bar + arm)[1]
    neutral_axis(s, left - 6, right + 12, level)
    s.line((left - 1.5, cut), (right + 1.5, cut), width=THICK)
    if layer and layer.is_name and cut > level:
        marks.dimension(s, (left - 1, level), (left - 1, cut), v.w.latex(layer), 3.5)
    s.dot(centre)
    s.line(centre, (right + 6, centre[1]), width=THIN)
    marks.dimension(s, (right + 5, level), (right + 5, centre[1]), r"\bar{y}'", -0.01)
    s.label(
        "A'",
        (centre[0], page(0, 0 if below else v.value(section.top(v.w)))[1]),
        "below" if below else "above",
    )
    return s


@Figure
def transformed_section(v: View, section: Section) -> Scene:
    """A composite section in one material: each part is wider by its `ratio`, though not to scale."""
    s = Scene("The transformed section, in which the stiffer parts are wider. It is not to scale.")
    scale = 22 / v.value(section.top(v.w))
    stretch = [min(v.value(part.ratio or "1"), 4) for part in section.parts]
    boxes = [edges(v, placed) for placed in section.placed]

    def moved(x: float, y: float) -> float:
        """Material that is widened pushes outward whatever lies beyond it."""
        shift = 0.0
        for (a, b, c, d), part, times in zip(boxes, section.parts, stretch, strict=True):
            if b < y < d:
                passed = min(max(x, a), c) - min(max(0, a), c)
                shift += (times - 1) * passed * (-1 if part.hole else 1)
        return x + shift

    wide = {}
    for placed, (a, b, c, d) in zip(section.placed, boxes, strict=True):
        wide[id(placed)] = moved(a, (b + d) / 2), b, moved(c, (b + d) / 2), d
    breadth = max(box[2] for box in wide.values()) - min(box[0] for box in wide.values())
    across, named = min(scale, 70 / breadth), dict[str, Point]()
    for placed in layered(v, section):
        part, (a, b, c, d) = placed.part, wide[id(placed)]
        box = a * across, b * scale, c * across, d * scale
        shape = _outline(part, box)
        if part.circle:
            squash = (box[3] - box[1]) / (box[2] - box[0])
            shape = arc_points(between(box[:2], box[2:]), (box[2] - box[0]) / 2, squash=squash)
        s.polygon(shape, WHITE if part.hole else BODY)
        if part.ratio and not part.hole:
            width = f"{part.ratio}*{part.size[0]}"
            end = between(box[:2], box[2:])[0] if part.triangle else box[2], (box[1] + box[3]) / 2
            named[width] = max(named.get(width, end), end)
    right, height = across * max(box[2] for box in wide.values()) + 4, -4.0
    for width, end in sorted(named.items(), key=lambda item: item[1][1]):
        height = max(end[1], height + 4.5)
        s.line(end, (right, height), width=THIN)
        s.label(f"{v.w.latex(width)} = {v.label(width)}", (right, height), "right")
    return s


@Figure
def half_span(v: View, span: Expr, load: Expr, moment: Expr, uniform: bool = False) -> Scene:
    """A free body of half a simply supported beam under a central or a `uniform` load."""
    s, end = forces.free_body("the left half of the beam, cut at mid-span"), 40.0
    s.rectangle(0, -1, end, 1)
    forces.cut_face(s, (end, -1), (end, 1))
    reaction = v.w.latex(f"{load}*{span}/2" if uniform else f"{load}/2", flat=True)
    forces.force(s, (0, -1), 90, reaction, pushes=True)
    if uniform:
        forces.pressure(s, (0, 1), (end, 1), 270, v.w.latex(load))
    else:
        forces.force(s, (end + 1.8, 3), 270, reaction, reach=8)
    forces.couple(s, (end + 1.5, 0), False, v.w.latex(moment), facing=0)
    s.label("A", (0, 0), "left")
    s.label("C", (end - 2, -1), "below")
    marks.chain(s, (0, end), [v.w.latex(f"{span}/2", flat=True)], -8, (-8, -5))
    return s
