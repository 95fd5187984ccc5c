"""Free-body diagrams of a beam: the whole of it, and the parts that cuts leave."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from problemgen.errors import Unsolvable
from problemgen.figures.subjects import beam_pieces as pieces
from problemgen.figures.subjects.beam_pieces import HALF, TAIL, Piece
from problemgen.figures.subjects.beams import SPAN
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.labels import size
from problemgen.figures.toolkit.scene import THIN, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.cuts import Cut
from problemgen.mechanics.beams.freebody import breaks, distance
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.sections import station_at
from problemgen.mechanics.beams.solver import CLAMPS
from problemgen.mechanics.beams.thrust import along
from problemgen.working.expression import expr

PARTING = 17
"""The gap between two members at a hinge, in mm."""
ROW = 134
"""The width that a row of cuts may fill."""


def _members(v: View, beam: BeamLayout) -> list[Piece]:
    """The beam parted at its hinges. It is to scale, but that no stretch is too short to letter."""
    places = beam.stations(v.w)
    hinges = {beam.place(v.w, letter).x for letter in beam.hinges}
    room = SPAN - PARTING * len(hinges) / 2
    widths = [max(10, room * (b.x - a.x) / places[-1].x) for a, b in pairwise(places)]
    xs = [room * x / sum(widths) for x in accumulate(widths, initial=0)]
    ends = [0, *(k for k, place in enumerate(places) if place.x in hinges), len(places) - 1]
    return [
        Piece(
            places[a : b + 1],
            [x + PARTING * count for x in xs[a : b + 1]],
            bare=places[a].x if a else None,
        )
        for count, (a, b) in enumerate(pairwise(ends))
    ]


def _locate_resultants(s: Scene, v: View, beam: BeamLayout, piece: Piece) -> float:
    """Dimensions each from the start of its load, and gives the level of the next free row."""
    rows: list[tuple[float, float, float]] = []
    clear = 4 * bool(beam.thrusts) + 2 * beam.on_ground
    for load, part in pieces.resultants(v, beam, piece):
        start = max(load.start, piece.places[0], key=lambda place: place.x)
        a, b = piece.across(start.x), piece.across(part.at.x)
        y = min(
            (row - 5 for c, d, row in rows if c < b + 14 and a < d),
            default=-TAIL - 4.5 - clear,
        )
        s.line((b, -HALF - 4), (b, y - 1.2), width=THIN)
        marks.dimension(s, (a, y), (b, y), text := v.label(distance(start, part.at)))
        # A label that is too long for its dimension stands after it.
        rows.append((a, b + (size(text)[0] + 4) * (size(text)[0] > b - a - 1), y))
    return min((y - 6 for _, _, y in rows), default=-TAIL - 5 - clear)


def _length(v: View, start: Place, end: Place, room: float) -> str:
    """With its symbols, if they fit."""
    length = distance(start, end)
    full = " = ".join(dict.fromkeys([v.w.latex(length, flat=True), v.label(length)]))
    return full if size(full)[0] < room - 2 * (not length.is_name) else v.label(length)


@Figure
def beam_free_body(v: View, beam: BeamLayout) -> Scene:
    """A beam with its reactions and the resultants of its loads, parted at any hinges."""
    s = forces.free_body("each member of the beam" if beam.hinges else "the whole beam")
    members = _members(v, beam)
    joints = [member.places[0].x for member in members[1:]]
    for member in members:
        pieces.draw_thrusts(s, v, beam, member)
        pieces.draw_bar(s, beam, member, joints)
        pieces.draw_reactions(s, v, beam, member)
        pieces.draw_loads(s, v, beam, member, summed=True)
    for left, right in pairwise(members):
        latex = f"V_{right.places[0].letter}"
        pieces.end_shear(s, left.xs[-1], 0, True, latex)
        pieces.end_shear(s, right.xs[0], 0, False, latex)
        if along(v.w, beam):
            for x, angle in ((left.xs[-1] + 2.2, 0), (right.xs[0] - 2.2, 180)):
                forces.force(s, (x, 0), angle, reach=4.5)
            s.label(f"N{latex[1:]}", ((left.xs[-1] + right.xs[0]) / 2, 1), "above")
    level = min(_locate_resultants(s, v, beam, member) for member in members)
    for member in members:
        spans = zip(pairwise(member.places), pairwise(member.xs), strict=True)
        texts = [_length(v, a, b, right - left) for (a, b), (left, right) in spans]
        tops = pieces.extension_tops(v, beam, member)
        if min(b - a for a, b in pairwise(member.xs)) < 14:
            # Long extension lines so close together would leave no room for the labels between.
            starts = {load.start.x for load, _ in pieces.resultants(v, beam, member)}
            kept = (place.x in starts or place is member.places[0] for place in member.places)
            tops = [
                top if long else min(top, level + 4.5) for top, long in zip(tops, kept, strict=True)
            ]
        marks.chain(s, member.xs, texts, level, tops)
    return s


def _kept(v: View, beam: BeamLayout, cut: Cut) -> list[Place]:
    """The places on the part that is kept, from left to right."""
    at = beam.place(v.w, cut.at)
    stations, changes = beam.stations(v.w), breaks(beam, v.w)
    if not 0 <= at.x <= stations[-1].x:
        raise Unsolvable(f"The section at {cut.at.source} is off the beam.")
    at = Place(expr(cut.variable), at.x) if cut.variable else station_at(v.w, beam, at.x) or at
    pushed = {force.at.x for force in along(v.w, beam)}
    marked = [p for p in stations if p in changes or p.letter in beam.hinges or p.x in pushed]
    before, after = [p for p in marked if p.x < at.x], [p for p in marked if p.x > at.x]
    return [*before, at] if cut.keep == "left" else [at, *after]


@Figure
def beam_cuts(v: View, beam: BeamLayout, cuts: Sequence[Cut]) -> Scene:
    """What is left of a beam by each of the `cuts`, side by side, with V and M drawn positive.

    So is N, if any load pushes along the beam.
    """
    pushed = {force.at.x for force in along(v.w, beam)}
    shown = "N, V and M" if pushed else "V and M"
    s = forces.free_body(f"the beam to one side of each cut, with {shown} in their positive senses")
    left = y = 0.0
    least = 30 if len(cuts) < 3 else 19
    for cut in cuts:
        places, right = _kept(v, beam, cut), cut.keep == "left"
        texts = [v.w.latex(distance(a, b), flat=True) for a, b in pairwise(places)]
        # A force along the beam is lettered beneath it, and needs a longer stretch.
        shortest = max(least / len(texts), 24 if pushed else 11)
        widths = [max(shortest, size(text)[0] + 3.5) for text in texts]
        face, far = (places[-1], places[0]) if right else (places[0], places[-1])
        margins = [
            18 if pushed else 12 + 2 * (cut.moment != "M"),
            22 if far.x in pushed else 14 if beam.supports.get(far.letter) in CLAMPS else 7,
        ]
        before, after = margins[::-1] if right else margins
        if left and left + before + sum(widths) + after > ROW:
            left, y = 0, y - 30
        xs = list(accumulate(widths, initial=left + before))
        piece = Piece(places, xs, y, face.x if cut.just in (None, cut.keep) else None)
        end = xs[-1] if right else xs[0]
        pieces.end_shear(s, end, y, right, "V")
        pieces.end_moment(s, end, y, right, v.w.symbol(cut.moment), 3.8 * bool(pushed))
        if pushed:
            pieces.end_tension(s, end, y, right, "N")
            pieces.draw_thrusts(s, v, beam, piece, [face.x])
        pieces.draw_bar(s, beam, piece, [face.x])
        pieces.draw_reactions(s, v, beam, piece)
        at_cut = f"w_{face.letter}" if face.letter else f"w({v.w.latex(face.formula, flat=True)})"
        pieces.draw_loads(s, v, beam, piece, at_cut=at_cut)
        marks.chain(s, xs, texts, y - TAIL - 5.5, pieces.extension_tops(v, beam, piece))
        left = xs[-1] + after
    return s
