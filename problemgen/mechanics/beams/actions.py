"""Shear force and bending moment along a beam."""

import math
from collections.abc import Sequence
from itertools import pairwise

from problemgen.errors import ProblemgenError, listing
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.brackets import Brackets
from problemgen.mechanics.beams.cuts import AID, Cut, draw_cut, draw_stretches
from problemgen.mechanics.beams.freebody import (
    Side,
    Spread,
    applied,
    breaks,
    moment_from,
    reaction_names,
    shear_from,
)
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.sections import (
    face_of,
    section_name,
    simpler_side,
    whereabouts,
)
from problemgen.working.dimensions import LENGTH, MOMENT, Dimension
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, expr
from problemgen.working.extent import extent
from problemgen.working.fields import Name
from problemgen.working.numbers import polynomial, shown
from problemgen.working.solution import Working
from problemgen.working.text import Text

_LINE = 29
"""The width of a line of working, in ems."""


def _jumps(function: Brackets, x: float) -> bool:
    return not math.isclose(function(x), function(x, left=True))


def moment_at(
    w: Working,
    beam: BeamLayout,
    find: str,
    cut: Place,
    just: Side | None,
    say: str,
    point: str,
    keep: Side | None = None,
) -> None:
    solved, face, where = (
        beam.numeric(w),
        face_of(w, beam, cut, just),
        whereabouts(w, beam, cut, just),
    )
    found, side = simpler_side(w, beam, cut, face, keep=keep)
    usual = f"Cut the beam {where} and take moments for the part to the SIDE."
    jumps = _jumps(solved.moment, cut.x)
    if draw_cut(w, beam, find, cut.x, Cut(cut.formula, side, face), where, jumps):
        usual = "Take moments about the cut."
    w.let(find, moment_from(found, cut, side), (say or usual).replace("SIDE", side), point=point)
    w.confirm(find, solved.moment(cut.x, face == "left"), solved.scale * solved.length)


@Procedure
def moment(
    w: Working,
    beam: BeamLayout,
    find: Name,
    at: Expr,
    just: Side | None = None,
    say: Text | None = None,
) -> None:
    """The bending moment, sagging positive, at a point or at a distance from the left end.

    Where a couple acts, `just` says on which side of it.
    """
    point = f"Moment equation for ${w.symbol(find)}$"
    moment_at(w, beam, find, beam.place(w, at), just, say.source if say else "", point)


@Procedure
def shear(
    w: Working,
    beam: BeamLayout,
    find: Name,
    at: Expr,
    just: Side | None = None,
    say: Text | None = None,
) -> None:
    """The shear force at a point or a distance. At a point load, `just` says on which side."""
    solved, cut = beam.numeric(w), beam.place(w, at)
    face = face_of(w, beam, cut, just)
    found, side = simpler_side(w, beam, cut, face, bending=False)
    sense = "upward forces to the left" if side == "left" else "downward forces to the right"
    where = whereabouts(w, beam, cut, just)
    usual = f"Cut the beam {where} and add the {sense}."
    jumps = _jumps(solved.shear, cut.x)
    if draw_cut(w, beam, find, cut.x, Cut(cut.formula, side, face), where, jumps):
        usual = f"Add the {sense}."
    w.let(
        find, shear_from(found, side), say or usual, point=f"Force balance for ${w.symbol(find)}$"
    )
    w.confirm(find, solved.shear(cut.x, face == "left"), solved.scale)


def amount(w: Working, value: float, dimension: Dimension) -> str:
    return w.system.unit(dimension).after(shown(value).latex)


def _landmarks(w: Working, beam: BeamLayout, first: Place, last: Place, x: str) -> str:
    """Where V and M vanish within a stretch, which the diagrams will need."""
    solved, start, end = beam.numeric(w), first.x, last.x
    found = [
        f"$V = 0$ at ${x} = {amount(w, at, LENGTH)}$, where "
        f"$M = {amount(w, solved.moment(at), MOMENT)}$"
        for at in solved.shear.zeros(start, end)
    ]
    if zeros := [f"${x} = {amount(w, at, LENGTH)}$" for at in solved.moment.zeros(start, end)]:
        found.append(f"$M = 0$ at {listing(zeros)}")
    where = f"On ${first.letter}{last.letter}$," if first.letter and last.letter else "Here"
    return f"{where} {'; and '.join(found)}." * bool(found)


def _height(w: Working, beam: BeamLayout, cut: Place, x: str) -> str:
    """The words for the intensity at a cut through a varying load."""
    cut_through = [
        load
        for load in applied(beam, w)
        if isinstance(load, Spread)
        and load.first is not load.last
        and load.start.x < cut.x < load.end.x
    ]
    if len(cut_through) != 1:
        return ""
    return (
        f"the varying load has $w({x}) = {w.latex(cut_through[0].intensity(cut), flat=True)}$, and "
    )


@Procedure
def equations(
    w: Working, beam: BeamLayout, goes_with: Sequence[Name] = (), variable: Name = "x"
) -> None:
    """Cuts each stretch, and writes V and M in terms of `variable`, the distance from the left end."""
    if not w.printing:
        return
    solved, ends, x = beam.numeric(w), breaks(beam, w), w.symbol(variable)
    if variable in w.given:
        raise ProblemgenError(f"{variable} is a given.", "Choose another letter as the 'variable'.")
    cuts = [Place(expr(variable), (start.x + end.x) / 2) for start, end in pairwise(ends)]
    kept = [simpler_side(w, beam, cut) for cut in cuts]
    stretches = [(a, b, side) for (a, b), (_, side) in zip(pairwise(ends), kept, strict=True)]
    say = (
        f"Cut {'each stretch' if len(cuts) > 1 else 'the beam'} at ${x}$ from "
        f"{section_name(w, ends[0])}, and keep the simpler side."
    )
    draw_stretches(w, beam, stretches, variable, say, goes_with)
    for (start, end, side), cut, (found, _) in zip(stretches, cuts, kept, strict=True):
        lines = [
            " = ".join(
                dict.fromkeys([name, w.latex(formula), polynomial(curve.polynomial(start.x), x)])
            )
            for name, formula, curve in (
                ("V", shear_from(found, side), solved.shear),
                ("M", moment_from(found, cut, side), solved.moment),
            )
        ]
        if extent(both := r" \qquad ".join(lines))[0] < _LINE:
            lines = [both]
        point = "$V$ and $M$ on every stretch" * (end is ends[-1])
        if len(cuts) <= 2 and start.letter and end.letter:
            point = f"$V$ and $M$ on ${start.letter}{end.letter}$"
        say = (
            f"From {section_name(w, start)} to {section_name(w, end)}, "
            f"{_height(w, beam, cut, x)}the part to the {side} gives"
        )
        w.remark(say, *lines, uses=reaction_names(beam), goes_with=goes_with)
        if point:
            w.award(Point(point, AID))
        if noted := _landmarks(w, beam, start, end, x):
            w.remark(noted, goes_with=goes_with)
