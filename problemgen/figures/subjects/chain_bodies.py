"""Free bodies of a bar or a shaft of several segments, and its released form."""

import math

from problemgen.errors import ProblemgenError, listing
from problemgen.figures.subjects.chain_parts import SLIM, Body, girth, radii, stations
from problemgen.figures.subjects.shafts import torque_arrow
from problemgen.figures.toolkit import forces
from problemgen.figures.toolkit.labels import Spot
from problemgen.figures.toolkit.scene import BODY, DARK, DASHED, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.chains.model import Chain
from problemgen.working.expression import Expr
from problemgen.working.fields import Name


def _body(s: Scene, v: View, chain: Chain, width: float = 80, y: float = 0) -> Body:
    count = len(chain.segments)
    xs = stations(v, chain, min(width, 45 * count), [max(13, 0.45 * width / count)] * count)
    return Body(s, chain, xs, radii(v, chain, SLIM + 0.4), y)


def _reaction(v: View, body: Body, end: str) -> None:
    body.outside(*body.at(end), body.outward(end), v.w.symbol(f"R_{end}"), positive=True)


def _acting(v: View, body: Body, points: tuple[str, ...]) -> None:
    """The letters, loads and reactions at some points."""
    chain = body.chain
    for point in points:
        if point in chain.held:
            _reaction(v, body, point)
        body.lettered_load(v, point, chain.applied(point), inside=point in chain.held)
        body.letter(point)


def _known(chain: Chain, stretch: str) -> int:
    """The place of a stretch in the chain."""
    if stretch not in chain.pieces:
        remedy = f"Choose from {listing(chain.pieces)}."
        raise ProblemgenError(f"The {chain.kind} has no stretch {stretch}.", remedy)
    return list(chain.pieces).index(stretch)


@Figure
def chain_free_body(v: View, chain: Chain) -> Scene:
    """A whole bar or shaft, with its loads and reactions in symbols."""
    body = _body(forces.free_body(f"the {chain.kind}, with its reactions"), v, chain)
    body.plain(0, body.xs[-1])
    _acting(v, body, chain.points)
    return body.s


def _moved_end(body: Body, movement: float, latex: str) -> None:
    """Where the released end goes, much enlarged."""
    if movement:
        (x, r), side = body.at(body.chain.far), body.outward(body.chain.far)
        to = x + math.copysign(3.5, movement)
        body.s.line((x, r), (to, r), (to, -r), (x, -r), width=THIN, dashes=DASHED)
        spots: list[Spot] = [
            ((max(side * x, side * to) * side, 0), "right" if side > 0 else "left")
        ]
        body.s.label("-" * (movement < 0) + latex, ((x + to) / 2, r), "above", also=spots)


@Figure
def released_chain(v: View, chain: Chain) -> Scene:
    """A bar or shaft held at one end only: under its loads, and under the other end's reaction."""
    s = Scene(f"The {chain.kind} with one end released: as loaded, and under that end's reaction.")
    count = len(chain.segments)
    if count <= 2:
        first = _body(s, v, chain, 46)
        second = Body(s, chain, [x + first.xs[-1] + 28 for x in first.xs], first.radii)
        s.label("+", (first.xs[-1] + 14 + 6 * chain.way, 0), "on")
    else:
        first = _body(s, v, chain)
        second = _body(s, v, chain, y=-22 if chain.kind == "shaft" else -15)
        s.label("+", (-19, second.y), "on")
    for body in (first, second):
        body.plain(body.xs[0], body.xs[-1])
        body.wall(chain.anchor)
    for point in chain.points:
        first.lettered_load(v, point, chain.applied(point), inside=point in chain.held)
        first.letter(point)
    if chain.kind == "bar" and chain.far not in chain.loads and v.w.has("u_0"):
        _moved_end(first, v.value("u_0"), v.w.symbol("u_0"))
    _reaction(v, second, chain.far)
    second.letter(chain.far)
    return s


@Figure
def chain_cuts(v: View, chain: Chain, stretches: tuple[Name, ...]) -> Scene:
    """For a cut in each of some `stretches`, such as AB, the part on the side away from its anchor."""
    s = forces.free_body(f"the part of the {chain.kind} beyond each cut")
    for row, stretch in enumerate(stretches):
        body = _body(s, v, chain, y=-row * (23.5 if chain.kind == "shaft" else 13.5))
        k = _known(chain, stretch)
        near, far = body.xs[k : k + 2][:: chain.way]
        cut, r = near + 0.3 * (far - near), body.radii[k]
        body.plain(*sorted((cut, body.at(chain.far)[0])))
        forces.cut_face(s, (cut, body.y - r), (cut, body.y + r))
        # On a face that looks to the left, a positive force opposes a positive load.
        body.outside(cut, r, -chain.way, v.w.symbol(f"{chain.terms.N}_{stretch}"), chain.way < 0)
        _acting(v, body, chain.beyond(stretch))
    return s


@Figure
def chain_members(v: View, chain: Chain, stretch: Name, carried: Expr | None = None) -> Scene:
    """One end of members side by side, with what each carries, and what is `carried` by them all."""
    s = forces.free_body(f"one end of the members of {stretch}")
    pieces = list(chain.pieces.values())[_known(chain, stretch)]
    symbols = [v.w.symbol(f"{chain.terms.N}_{piece.tag}") for piece in pieces]
    if chain.kind == "shaft":
        # Each member is cut farther out than the one round it, so that all can be seen.
        order = sorted(range(len(pieces)), key=lambda k: girth(v, pieces[k]))
        for layer, k in enumerate(order):
            end, r = 15.0 * (len(pieces) - layer), 1.6 + 1.4 * layer
            s.rectangle(0, -r, end, r, WHITE if k % 2 else BODY)
            forces.cut_face(s, (end, -r), (end, r))
            torque_arrow(s, end - 5.5, r, symbols[k], clear=3)
        half = 1.4 * len(pieces) + 1
    else:
        half = 2.5 * len(pieces)
        for k, latex in enumerate(symbols):
            y = half - 2.5 - 5 * k
            s.rectangle(0, y - 1.6, 20, y + 1.6, WHITE if k % 2 else BODY)
            forces.cut_face(s, (20, y - 1.6), (20, y + 1.6))
            forces.force(s, (20, y), 0, latex)
    s.rectangle(-2, -half, 0, half, DARK)
    if carried:
        Body(s, chain, (), ()).outside(-2, SLIM, -1, v.w.latex(carried), positive=False)
    return s
