"""Every result of a bar or a shaft, as numbers."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from math import copysign, fsum
from typing import NamedTuple

from problemgen.errors import ProblemgenError, Unsolvable
from problemgen.mechanics.chains.model import Chain, Piece
from problemgen.working.solution import Working


@dataclass(frozen=True)
class Solved:
    results: dict[str, float]
    """In working units, by the names that a key gives them."""
    closed: bool
    """Whether a gap has closed."""


class _Spring(NamedTuple):
    """It carries `stiffness` times as much as its ends move apart beyond `free`."""

    stiffness: float
    free: float


def _sum(terms: Iterable[float]) -> float:
    """Zero where the terms cancel, rather than the dust that they leave."""
    listed = list(terms)
    total = fsum(listed)
    return total if abs(total) > 1e-11 * max(map(abs, listed), default=0) else 0.0


def _misfit(w: Working, piece: Piece) -> float:
    return w.value(piece.member.excess) if piece.member.excess else 0.0


def _spring(w: Working, piece: Piece) -> _Spring:
    free = _misfit(w, piece) + (w.value(piece.thermal) if piece.thermal else 0)
    if not (piece.section and piece.member.modulus):
        # Statics alone then gives the forces, and no movement is reported.
        return _Spring(1, free)
    rigidity, length = w.value(piece.section) * w.value(piece.member.modulus), w.value(piece.length)
    if rigidity <= 0 or length <= 0:
        raise Unsolvable(f"The sizes of {piece.stretch} leave it no stiffness.")
    return _Spring(rigidity / length, free)


def _side_by_side(springs: list[_Spring]) -> _Spring:
    stiffness = fsum(spring.stiffness for spring in springs)
    return _Spring(stiffness, _sum(k * free for k, free in springs) / stiffness)


def _carried(
    w: Working, chain: Chain, loads: list[float], springs: list[_Spring]
) -> tuple[list[float], bool]:
    """What each segment carries, and whether a gap closes."""
    cuts = range(1, len(loads))
    forces = [_sum(loads[k:]) if chain.way > 0 else -_sum(loads[:k]) for k in cuts]
    if not chain.is_redundant:
        return forces, False
    pairs = zip(forces, springs, strict=True)
    parts = [part for force, (k, free) in pairs for part in (force / k, free)]
    spread, gap = _sum(parts), w.value(chain.gap) if chain.gap else 0
    # A wall only pushes, but a coupling takes up its play in either sense.
    if chain.gap and _sum([abs(spread) if chain.kind == "shaft" else spread, -gap]) <= 0:
        return forces, False
    locked_in = _sum([copysign(gap, spread), -spread]) / fsum(1 / k for k, _ in springs)
    return [_sum([force, locked_in]) for force in forces], chain.gap is not None


def _stresses(w: Working, chain: Chain, found: dict[str, float]) -> dict[str, float]:
    t, stresses = chain.terms, {}
    for piece in chain.every_piece:
        if piece.section:
            stress = found[f"{t.N}_{piece.tag}"] / w.value(piece.section)
            if chain.kind == "shaft" and piece.member.diameter:
                stress = abs(stress) * w.value(piece.member.diameter) / 2
            stresses[f"{t.sigma}_{piece.tag}"] = stress
    if len(stresses) == len(chain.every_piece):
        stresses[f"{t.sigma}_max"] = max(map(abs, stresses.values()))
    return stresses


def _movements(w: Working, chain: Chain, spreads: dict[str, float]) -> dict[str, float]:
    """`spreads` are how far the ends of each stretch move apart."""
    t, found = chain.terms, {}
    for stretch, pieces in chain.pieces.items():
        found[f"{t.delta}_{stretch}"] = spreads[stretch]
        for piece in pieces:
            found[f"{t.delta}_{piece.tag}"] = _sum([spreads[stretch], -_misfit(w, piece)])
    for span, stretches in chain.spans.items():
        found[f"{t.delta}_{span}"] = _sum(found[f"{t.delta}_{stretch}"] for stretch in stretches)
    in_turn = list(spreads.values())[:: chain.way]
    moves = accumulate(in_turn, lambda a, b: _sum([a, chain.way * b]), initial=0.0)
    for point, move in zip(chain.points[:: chain.way], moves, strict=True):
        found[f"{t.u}_{point}"] = 0.0 if point in chain.fixed else move
    found[f"{t.u}_max"] = max(abs(found[f"{t.u}_{point}"]) for point in chain.points)
    return found


def solve(w: Working, chain: Chain) -> Solved:
    """From the givens in `w` alone."""
    t, found = chain.terms, dict[str, float]()
    if not chain.is_stiff and (chain.is_redundant or len(chain.every_piece) > len(chain.segments)):
        raise ProblemgenError(
            f"The {chain.kind} is statically indeterminate.",
            "Give every member its section and its modulus.",
        )
    speed = w.value(chain.speed) if chain.speed else 1
    loads = [w.value(chain.loads[p]) / speed if p in chain.loads else 0.0 for p in chain.points]
    if chain.speed:
        found |= {f"T_{p}": loads[k] for k, p in enumerate(chain.points) if p in chain.loads}
    members = [[_spring(w, piece) for piece in pieces] for pieces in chain.pieces.values()]
    springs = [_side_by_side(each) for each in members]
    forces, closed = _carried(w, chain, loads, springs)
    ends = {chain.points[0]: [-forces[0], -loads[0]], chain.points[-1]: [forces[-1], -loads[-1]]}
    found |= {f"R_{end}": _sum(ends[end]) for end in chain.held}
    spreads = {}
    for (stretch, pieces), force, whole, each in zip(
        chain.pieces.items(), forces, springs, members, strict=True
    ):
        spreads[stretch] = _sum([force / whole.stiffness, whole.free])
        for piece, (k, free) in zip(pieces, each, strict=True):
            found[f"{t.N}_{piece.tag}"] = k * _sum([force / whole.stiffness, whole.free, -free])
        found[f"{t.N}_{stretch}"] = force
    found[f"{t.N}_max"] = max(map(abs, forces))
    found |= _stresses(w, chain, found)
    if chain.is_stiff:
        found |= _movements(w, chain, spreads)
    return Solved(found, closed)
