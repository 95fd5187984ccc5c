"""The hand solution of a bar or a shaft, for any of its results."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from problemgen.errors import ProblemgenError, listing, suggest
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.chains import members, statics
from problemgen.mechanics.chains.model import Chain
from problemgen.mechanics.chains.sheet import Sheet, sections
from problemgen.mechanics.chains.solver import solve
from problemgen.working.expression import Expr
from problemgen.working.fields import Name
from problemgen.working.solution import Working

DIAGRAM = "diagram"


class _Route(NamedTuple):
    write: Callable[[Sheet], object]
    cuts: Sequence[str] = ()
    """The stretches whose forces it needs."""


def _greatest(sheet: Sheet, letter: str, what: str, rivals: Mapping[str, Expr]) -> None:
    """`rivals` holds each result under the words for its place."""
    w = sheet.w
    best = max(abs(w.value(rival)) for rival in rivals.values())
    places = [words for words, rival in rivals.items() if abs(w.value(rival)) >= best * (1 - 1e-9)]
    sizes = [str(rival) if letter == "tau" else f"abs({rival})" for rival in rivals.values()]
    if len(sizes) == 1:
        formula, say = sizes[0], f"This is the only {what} to consider."
    else:
        formula = f"max({', '.join(sizes)})"
        say = f"The {what} is greatest{' in size' * (letter != 'tau')} {listing(places)}."
    unit = sheet.t.unit if letter == sheet.t.u else None
    sheet.let(f"{letter}_max", formula, say, f"Greatest {what} chosen" * (len(sizes) > 1), unit)


def _greatest_force(sheet: Sheet) -> None:
    forces = {f"in ${stretch}$": statics.force(sheet, stretch) for stretch in sheet.chain.pieces}
    _greatest(sheet, sheet.t.N, sheet.t.force, forces)


def _greatest_stress(sheet: Sheet) -> None:
    pieces = sheet.chain.every_piece
    for piece in pieces:
        members.member_force(sheet, piece)
    sections(sheet, pieces)
    stresses = {f"in {piece.words}": members.stress(sheet, piece) for piece in pieces}
    _greatest(sheet, sheet.t.sigma, "stress", stresses)


def _greatest_movement(sheet: Sheet) -> None:
    chain = sheet.chain
    moving = [p for p in chain.points if p not in (*chain.fixed, chain.anchor)] or [chain.far]
    moves = {f"at ${point}$": members.movement(sheet, point) for point in moving}
    _greatest(sheet, sheet.t.u, sheet.t.movement, moves)


def _diagram(sheet: Sheet) -> None:
    chain, t = sheet.chain, sheet.t
    forces = [statics.force(sheet, stretch).source for stretch in chain.pieces]
    sheet.w.illustrate(
        "chain_diagram",
        {"chain": chain},
        f"Plot the {t.force} in each segment. It is constant along a segment, and jumps only where "
        f"a {t.load} is applied.",
        uses=forces,
        goes_with=[DIAGRAM],
    )
    sheet.w.award(f"Level, with a step at each {t.load}", "Signs and values labelled")


def _routes(chain: Chain) -> dict[str, _Route]:
    t, every = chain.terms, list(chain.pieces)

    def route(write: Callable[..., Expr], about: object, cuts: Sequence[str] = ()) -> _Route:
        return _Route(lambda sheet: write(sheet, about), cuts)

    routes = {
        DIAGRAM: _Route(_diagram, every),
        f"{t.N}_max": _Route(_greatest_force, every),
        f"{t.sigma}_max": _Route(_greatest_stress, every),
        f"{t.u}_max": _Route(_greatest_movement, every),
    }
    for span, stretches in chain.spans.items():
        routes[f"{t.delta}_{span}"] = route(members.summed_change, span, stretches)
    for point in chain.points:
        known = point in chain.fixed or (point == chain.far and chain.gap)
        path = [] if known else chain.leading_to(point)
        routes[f"{t.u}_{point}"] = route(members.movement, point, path)
        routes[f"R_{point}"] = route(statics.reaction, point)
        routes[f"T_{point}"] = route(statics.load, point)
    for piece in chain.every_piece:
        cut = [piece.stretch]
        routes[f"{t.sigma}_{piece.tag}"] = route(members.stress, piece, cut)
        routes[f"{t.N}_{piece.tag}"] = route(members.member_force, piece, cut)
        routes[f"{t.delta}_{piece.tag}"] = route(members.member_change, piece, cut)
        routes[f"{t.N}_{piece.stretch}"] = route(statics.force, piece.stretch, cut)
        routes[f"{t.delta}_{piece.stretch}"] = route(members.change, piece.stretch, cut)
    return routes


def _conclude(sheet: Sheet) -> None:
    chain, w, t = sheet.chain, sheet.w, sheet.t
    pieces = chain.every_piece
    if pieces[1:] and all(sheet.has(members.stress, p) for p in pieces):
        sizes = {members.stress(sheet, piece).source: piece for piece in pieces}
        *_, second, first = sorted(sizes, key=lambda name: abs(w.values[name]))
        if abs(w.values[first]) > 1.001 * abs(w.values[second]) and not w.has(f"{t.sigma}_max"):
            sense = "tension" if w.values[first] > 0 else "compression"
            most = "more" if len(pieces) == 2 else "most"
            how = f", in {sense}" if chain.kind == "bar" else ""
            w.conclude(f"{sizes[first].words} is the {most} highly stressed{how}.", list(sizes))


def _confirm(w: Working, results: Mapping[str, float], written: Sequence[str]) -> None:
    for name in results.keys() & set(written):
        kind = name.partition("_")[0]
        scale = max(abs(value) for other, value in results.items() if other.startswith(kind))
        w.confirm(name, results[name], scale)


@Procedure
def work_out(w: Working, chain: Chain, find: tuple[Name, ...]) -> None:
    """The results to `find`, under the names that a described bar or shaft gives them.

    Statics finds what it can, and the force method the rest. `diagram` draws the axial force or the
    torque along it, for a sketch of that name.
    """
    results, routes = solve(w, chain).results if w.printing else {}, _routes(chain)
    for name in find if w.printing else ():
        if name not in results and name != DIAGRAM:
            remedy = suggest(name, results) or f"It can give {listing(results)}."
            raise ProblemgenError(f"This {chain.kind} cannot give {name}.", remedy)
    cut = {stretch for name in find for stretch in routes[name].cuts}
    sheet, start = Sheet(w, chain, find, [s for s in chain.pieces if s in cut]), len(w.entries)
    for name in dict.fromkeys(find):
        routes[name].write(sheet)
    if w.printing:
        statics.check_forces(sheet)
        members.check_members(sheet)
        _conclude(sheet)
        _confirm(w, results, [entry.name for entry in w.entries[start:]])
