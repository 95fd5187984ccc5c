"""The free bodies behind a deflection: Macaulay's cut, and a piece of the conjugate beam."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, pairwise

from problemgen.figures.subjects import beam_pieces as pieces
from problemgen.figures.subjects.beam_pieces import HALF, TAIL, Piece
from problemgen.figures.subjects.deflection import first_clear, hinge
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.plots import sampled
from problemgen.figures.toolkit.scene import PALE, THIN, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.freebody import Side, breaks, distance
from problemgen.mechanics.beams.layout import BeamLayout, Letter, LoadLayout, Place
from problemgen.mechanics.deflection.conjugate_pieces import conjugate_hinges, piece_to
from problemgen.mechanics.deflection.footing import hinges_of
from problemgen.mechanics.deflection.results import changes_of_section, counts
from problemgen.mechanics.deflection.shapes import Shape, divided
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import product

_LENGTH = 64


def carried_on(v: View, beam: BeamLayout, end: Place) -> Iterator[LoadLayout]:
    """The loads, with any that stops short of `end` carried on to it and cancelled."""
    for load in beam.transverse:
        if not (load.over and load.intensities):
            yield load
            continue
        (a, b), (first, last) = (beam.place(v.w, at) for at in load.over), load.intensities
        if not a.x < b.x < end.x:
            yield load
            continue
        whole, extra = (load.over[0], expr(end.letter)), (load.over[1], expr(end.letter))
        far = expr(f"{first} + ({last} - {first})*{distance(a, end)}/{distance(a, b)}")
        far = first if load.uniform else far
        yield LoadLayout(varying=(first, far), over=whole)
        yield LoadLayout(varying=(product("-1", last), product("-1", far)), over=extra)


@Figure
def macaulay_cut(v: View, beam: BeamLayout, before: Letter) -> Scene:
    """The beam to the left of a cut at x, just `before` a point, with each lever arm to the cut."""
    s = forces.free_body("the beam to the left of a cut in its last stretch")
    end = beam.place(v.w, before)
    marked = {*breaks(beam, v.w), *hinges_of(v.w, beam), *changes_of_section(v.w, beam)}
    starts = [place for place in beam.stations(v.w) if place in marked and place.x < end.x]
    cut = Place(expr("x"), (starts[-1].x + end.x) / 2)
    places, length = [*starts, cut], min(40 + 16 * len(starts), 100)
    widths = [max(17, length * (b.x - a.x) / cut.x) for a, b in pairwise(places)]
    xs = [x * min(1, 115 / sum(widths)) for x in accumulate(widths, initial=0)]
    piece = Piece(places, xs)
    pieces.end_shear(s, xs[-1], 0, True, "V")
    pieces.end_moment(s, xs[-1], 0, True, "M")
    pieces.draw_bar(s, beam, piece, [cut.x])
    pieces.draw_reactions(s, v, beam, piece)
    pieces.draw_loads(s, v, replace(beam, loads=tuple(carried_on(v, beam, end))), piece)
    tops = pieces.extension_tops(v, beam, piece)
    for row, k in enumerate(reversed(range(len(starts)))):
        level, arm = -TAIL - 3 - 6.2 * row, v.w.latex(distance(starts[k], cut), flat=True)
        marks.chain(s, [xs[k], xs[-1]], [arm], level, [tops[k], level + 6.2 if row else -8])
    return s


def _load(v: View, shapes: list[Shape], a: float, b: float) -> list[tuple[float, float]]:
    """The height of the diagram between two places that no shape's edge comes between."""
    stack = [shape for shape in shapes if shape.start.x <= a and b <= shape.end.x]
    return sampled(lambda x: sum(shape.ordinate(v.w, x) for shape in stack), a, b, 10)


@Figure
def conjugate_cut(
    v: View, beam: BeamLayout, at: Expr, keep: Side = "left", just: Side | None = None
) -> Scene:
    """The conjugate beam to one side of a cut, with its shear force and moment drawn positive.

    A part of the load that is all there is drawn as its resultant. At a real hinge, the cut is `just`
    to one side.
    """
    return first_clear(lambda level: _piece(v, beam, at, keep, just, summed=not level), 2)


def _piece(
    v: View, beam: BeamLayout, at: Expr, keep: Side, just: Side | None, summed: bool
) -> Scene:
    """With too many resultants to letter, it is longer, and its load is not `summed` but spread."""
    s = forces.free_body(f"the conjugate beam to the {keep} of the cut")
    cut, shapes, left = beam.place(v.w, at), list(divided(v.w).shapes), keep == "left"
    end = beam.places(v.w)[0 if left else -1]
    low, high = (end, cut) if left else (cut, end)
    inner = [place for place in beam.places(v.w) if low.x < place.x < high.x]
    places = [low, *inner, high]
    long = _LENGTH if summed else 100
    widths = [
        max(0 if summed else 9, long * (b.x - a.x) / (high.x - low.x)) for a, b in pairwise(places)
    ]
    piece = Piece(places, [long * x / sum(widths) for x in accumulate(widths, initial=0)])
    outlines = [_load(v, shapes, a.x, b.x) for a, b in pairwise(places)]
    scale = 8 / (max(abs(y) for outline in outlines for _, y in outline) or 1)
    for outline in outlines:
        top = [(piece.across(x), HALF + scale * abs(y)) for x, y in outline]
        s.polygon([(top[0][0], HALF), *top, (top[-1][0], HALF)], PALE, THIN)
        severed = any(shape.start.x < cut.x < shape.end.x for shape in shapes)
        if not summed or (severed and outline is outlines[-1 if left else 0]):
            for (x, y), (_, height) in list(zip(top, outline, strict=True))[1:-1:2]:
                ends = (x, y), (x, HALF)
                if y - HALF > 0.5:
                    s.arrow(*(ends if height > 0 else ends[::-1]), THIN)
    for shape in shapes if summed else ():
        if low.x <= shape.start.x and shape.end.x <= high.x:
            # Drawn positive, like the area in the equations.
            foot = piece.across(v.value(shape.centroid)), HALF
            forces.force(s, foot, 270, v.w.symbol(shape.area), pushes=True, reach=11)
    face, far = (long, 0) if left else (0, long)
    pieces.end_shear(s, face, 0, left, "V'")
    pieces.end_moment(s, face, 0, left, "M'")
    kept = piece_to(v.w, beam, cut.x, keep, just)
    if counts(kept.couple):
        pieces.end_moment(s, far, 0, not left, v.w.latex(kept.couple))
    for force in kept.forces:
        # One at the cut is drawn clear of the shear force there.
        x = piece.across(force.at.x) + (-1.5 if left else 1.5) * (force.at.x == cut.x)
        s.arrow((x, -TAIL), (x, -HALF))
        s.label(v.w.latex(force.size), (x, 1.4 - TAIL), keep)
    pieces.draw_bar(s, replace(beam, hinges=()), piece, [cut.x])
    for place in inner:
        if place in conjugate_hinges(v.w, beam):
            hinge(s, (piece.across(place.x), 0))
    length = v.w.latex(distance(low, high), flat=True)
    marks.chain(s, [0, long], [length], -TAIL - 3, [-TAIL - 0.7] * 2)
    return s
