"""A bar or a shaft of several segments as a question shows it, and the diagram of what it carries."""

from itertools import pairwise

from problemgen.figures.subjects.chain_parts import Body, girth, radii, stations
from problemgen.figures.subjects.shafts import torque_arrow
from problemgen.figures.toolkit import labels, marks, plots
from problemgen.figures.toolkit.scene import BODY, DARK, DASHED, GREY, THIN, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.chains.model import Chain, Piece, Segment
from problemgen.working.units import unit

_WALL, _CLEAR, _PLATE = 4.2, 1.2, 0.9
"""In mm: a member that is one of several, the space between two, and half the plate joining them."""
_SHADED = 0.79
_THREAD = (0, -2.2), (0.6, 2.2)


def _bands(v: View, segment: Segment, pieces: tuple[Piece, ...]) -> list[list[tuple[float, float]]]:
    """The heights between which each of several members is drawn: two pairs for a tube in section."""
    # A fraction of an inch needs a taller band.
    wall = _WALL + 1.2 * any("frac" in _note(v, piece) for piece in pieces)
    if not segment.nested:
        top = (len(pieces) * (wall + 2 * _CLEAR) - 2 * _CLEAR) / 2
        tops = (top - k * (wall + 2 * _CLEAR) for k in range(len(pieces)))
        return [[(each - wall, each)] for each in tops]
    bands, reached, within = {}, 0.0, 0.0
    for piece in sorted(pieces, key=lambda piece: girth(v, piece)):
        if bore := piece.member.bore:
            reached += _CLEAR * (v.value(bore) > within * (1 + 1e-6))
            bands[piece] = [(reached, reached + wall), (-reached - wall, -reached)]
        else:
            share = girth(v, piece) / max(girth(v, each) for each in pieces)
            half = wall / 2 + 0.4 + 5 * max(0, share - 0.4) * (len(pieces) == 2)
            bands[piece] = [(-half, half)]
        reached, within = bands[piece][0][1], girth(v, piece)
    return [bands[piece] for piece in pieces]


def _compound(v: View, body: Body, k: int, pieces: tuple[Piece, ...]) -> None:
    s, chain, segment = body.s, body.chain, body.chain.segments[k]
    left, right = body.xs[k : k + 2]
    for number, (piece, bands) in enumerate(
        zip(pieces, _bands(v, segment, pieces), strict=True), 1
    ):
        share = min(1, max(0.6, v.value(piece.length) / v.value(segment.length)))
        start = right - share * (right - left)
        for low, high in bands:
            s.rectangle(start, low, right, high, BODY if number % 2 else _SHADED)
            if share < 1:
                s.rectangle(left, low - 0.6, start, high + 0.6, GREY)
        note, y = str(number), sum(bands[0]) / 2
        if size := _note(v, piece):
            fuller = rf"{number}\text{{: }}{size}"
            note = fuller if labels.size(fuller)[0] < right - start - 20 else note
        s.label(note, ((start + right) / 2, y), "on")
        if piece.member.nut and not (chain.segments[1:] or chain.loads or chain.fixed):
            _head_and_nut(s, left, right, y)


def _head_and_nut(s: Scene, left: float, right: float, y: float) -> None:
    s.rectangle(right, y - 2.2, right + 8, y + 2.2)
    s.hatching([(right + 0.8 * k + dx, y + dy) for k in range(5, 10) for dx, dy in _THREAD])
    for x in (left - 3.8, right):
        for low, high in pairwise((-4.4, -2.2, 2.2, 4.4)):
            s.rectangle(x, y + low, x + 3.8, y + high)


def _single(v: View, body: Body, k: int, piece: Piece) -> None:
    (left, right), r, member = body.xs[k : k + 2], body.radii[k], piece.member
    body.s.rectangle(left, -r, right, r)
    if member.diameter and member.bore:
        inner = min(r - 0.6, r * v.value(member.bore) / v.value(member.diameter))
        for y in (inner, -inner):
            body.s.line((left, y), (right, y), width=THIN, dashes=DASHED)
    if (note := _size(v, piece)) and labels.size(note)[0] < right - left - _margin(body.chain):
        body.s.label(note, ((left + right) / 2, -r), "below")


def _margin(chain: Chain) -> float:
    """What the loads at the two ends of a segment take from the room beneath it."""
    return 11 if chain.kind == "shaft" else 4


def _size(v: View, piece: Piece) -> str:
    member = piece.member
    if member.diameter:
        note = marks.DIAMETER + v.label(member.diameter)
        return note + (rf"\text{{, bore }}{v.label(member.bore)}" if member.bore else "")
    return v.label(member.area) if member.area and member.area.is_name else ""


def _note(v: View, piece: Piece) -> str:
    """What is written on one of several members."""
    return v.label(piece.length) if piece.member.length else _size(v, piece)


def _room(v: View, chain: Chain, segment: Segment, pieces: tuple[Piece, ...]) -> float:
    """The least length at which a segment's labels fit."""
    wanted = [labels.size(v.label(segment.length))[0] + 4, 20 if chain.loads else 12]
    if len(pieces) > 1:
        wanted.append(26)
    elif len(chain.segments) <= 3:
        wanted.append(labels.size(_size(v, pieces[0]) or "0")[0] + _margin(chain) + 1)
    return max(wanted)


def _loads(v: View, body: Body) -> None:
    chain = body.chain
    for point, load in chain.loads.items():
        (x, r), value = body.at(point), v.value(load)
        if chain.speed:
            body.s.rectangle(x - 1.5, -r - 3, x + 1.5, r + 3, DARK)
            # A power has no direction, and an arrow would be read as a force.
            body.s.label(v.size(load), (x, r + 3), "above")
            body.s.label(rf"\text{{{'in' if value > 0 else 'out'}put}}", (x, r + 7.2), "above")
        elif value:
            body.load(point, v.size(load), value > 0, inside=point in chain.held)
    if chain.speed:
        x, r = body.xs[-1], body.radii[-1]
        body.s.rectangle(x + 1.5, -r, x + 19, r)
        torque_arrow(body.s, x + 14, r, "", v.value(chain.speed) > 0, clear=3)
        body.s.label(v.size(chain.speed), (x + 12, -r - 3), "below")


def _supports(v: View, body: Body) -> None:
    chain = body.chain
    for end in chain.fixed:
        body.wall(end)
    if chain.gap and not chain.gap.names and not v.value(chain.gap):
        body.wall(chain.far, 0.5)
    elif chain.gap:
        (x, r), side = body.at(chain.far), chain.way
        body.wall(chain.far, 2.5)
        note = rf"\text{{{chain.terms.gap} }}{v.label(chain.gap)}"
        tip, tail = (x + 1.25 * side, r - 0.5), (x + 1.25 * side, r + 8)
        body.s.arrow(tail, tip, THIN)
        body.s.label(note, tail, "above")


@Figure
def loaded_chain(v: View, chain: Chain) -> Scene:
    """A bar or a shaft with its supports, loads and dimensions. It is stouter than in life."""
    s = Scene(f"A {chain.kind} in lettered segments, with its supports, loads and dimensions.")
    pairs = list(zip(chain.segments, chain.pieces.values(), strict=True))
    least = [_room(v, chain, *pair) for pair in pairs]
    loaded_ends = chain.loads.keys() & {chain.anchor, chain.far}
    widest = 120 if chain.speed else 138 - 13 * len(loaded_ends) * (chain.kind == "bar")
    xs = stations(v, chain, 100 if pairs[1:] else 70, least, widest)
    halves = [
        max(high for bands in _bands(v, *pair) for _, high in bands) if pair[1][1:] else r
        for pair, r in zip(pairs, radii(v, chain, 5), strict=True)
    ]
    joints = {p for stretch, pieces in chain.pieces.items() if pieces[1:] for p in stretch}
    body = Body(s, chain, xs, halves)
    for k, (_, pieces) in enumerate(pairs):
        if pieces[1:]:
            _compound(v, body, k, pieces)
        else:
            _single(v, body, k, pieces[0])
    for point in sorted(joints - set(chain.fixed)):
        x, r = body.at(point)
        x -= _PLATE * body.outward(point)
        s.rectangle(x - _PLATE, -r - 0.5, x + _PLATE, r + 0.5, GREY)
    _supports(v, body)
    _loads(v, body)
    y = -max(halves) - 11
    clear = 4 if chain.kind == "shaft" else 1.3
    tops = [-body.at(p)[1] - (4 if p in chain.fixed else clear) for p in chain.points]
    for point, x in zip(chain.points, xs, strict=True):
        s.label(point, (x, y - 1.2), "below")
    marks.chain(s, xs, [v.label(segment.length) for segment in chain.segments], y, tops)
    return s


@Figure
def chain_diagram(v: View, chain: Chain) -> Scene:
    """The axial force or the torque along a bar or a shaft, once each segment's has been found."""
    t, w = chain.terms, v.w
    s = Scene(f"A diagram of the {t.force}: constant along each segment, with a step at each load.")
    xs = stations(v, chain, 100 if chain.segments[1:] else 60, [14] * len(chain.segments))
    names = [f"{t.N}_{stretch}" for stretch in chain.pieces]
    alike = (*names, *(f"{letter}_{p}" for letter in ("R", t.N) for p in (*chain.points, "max")))
    typed = [w.units[name] for name in alike if name in w.units]
    typed += [w.quantity(load).unit for load in chain.loads.values() if not chain.speed]
    usual = unit("kN" if chain.kind == "bar" else "N*m")
    read_in = next(iter(typed), w.system.unit(usual.dimension) if w.system.units == "US" else usual)
    levels = list(zip(pairwise(xs), (w.quantity(n, read_in).value for n in names), strict=True))
    curve = [(x, value) for ends, value in levels for x in ends]
    frame = plots.diagram(s, curve, float, 0, 16, rf"{t.N}\;({read_in.latex})")
    for (left, right), value in levels:
        frame.write(s, (left + right) / 2, value)
    for point, x in zip(chain.points, xs, strict=True):
        s.line(frame(x, 0), (x, frame.bottom - 4), width=THIN, dashes=DASHED)
        s.label(point, (x, frame.bottom - 4), "below")
    return s
