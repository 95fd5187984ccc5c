"""Where the bending moment in a beam peaks, and where it changes sign."""

from itertools import groupby
from typing import Literal

from problemgen.errors import Unsolvable, listing
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.actions import amount, moment_at
from problemgen.mechanics.beams.cuts import Cut, draw_cut
from problemgen.mechanics.beams.freebody import (
    Side,
    distance,
    moment_from,
    shear_from,
)
from problemgen.mechanics.beams.layout import BeamLayout, Letter, Place
from problemgen.mechanics.beams.roots import write_root
from problemgen.mechanics.beams.sections import (
    section_name,
    simpler_side,
    station_at,
    stretch_name,
    whereabouts,
)
from problemgen.mechanics.beams.solver import Beam
from problemgen.working.dimensions import MOMENT
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.fields import Name
from problemgen.working.linear import collected
from problemgen.working.numbers import significant
from problemgen.working.solution import Working
from problemgen.working.solving import solve_near

_PEAK, _CROSSING = "Peak where $V$ changes sign", "Uses $M = 0$"


def _zero(
    w: Working,
    beam: BeamLayout,
    formula: Expr,
    find: str,
    near: float,
    say: str,
    point: str,
    brief: bool,
) -> None:
    """Finds where a shear force or a moment vanishes."""
    first, length = len(w.entries), beam.places(w)[-1].formula
    if brief:
        write_root(w, formula, find, near, length, say)
    else:
        solve_near(w, equation(f"{formula.source} = 0"), find, near, length, say)
    w.entries[first].points = (Point(point),)


def _rivals(w: Working, beam: BeamLayout, points: list[tuple[float, float]], best: float) -> str:
    """A sentence on the other peaks, of the same sense as the `best`, among the turning points."""
    runs = [next(run) for _, run in groupby(points, lambda point: significant(point[1], 9))]
    heights = [0, *(value / best for _, value in runs), 0]
    peaks = [p for k, p in enumerate(runs) if heights[k + 1] > max(0, heights[k], heights[k + 2])]
    peaks.remove(min(peaks, key=lambda peak: abs(significant(peak[1] / best, 9) - 1)))
    equal, lesser = [], []
    for x, value in peaks:
        point = station_at(w, beam, x)
        where = whereabouts(w, beam, point) if point else stretch_name(w, beam, x)
        if significant(value / best, 9) == 1:
            equal.append(where)
        else:
            lesser.append(f"${amount(w, value, MOMENT)}$ {where}")
    again = f"It reaches the same value again {listing(equal)}. " * bool(equal)
    below = f"Elsewhere it peaks at {listing(lesser)}, so the value above stands." * bool(lesser)
    return (again + below).strip()


def peak_of(solved: Beam, sign: int) -> tuple[float, float]:
    """(x, moment) where it is most sagging, or most hogging for -1: the first, of equals."""
    return max(solved.turning_points, key=lambda point: significant(sign * point[1], 9))


@Procedure
def peak_moment(
    w: Working,
    beam: BeamLayout,
    find: Name = "M_max",
    position: Name = "x_max",
    sense: Literal["sagging", "hogging"] = "sagging",
    brief: bool = False,
) -> None:
    """The greatest sagging or hogging moment, with its sign, and its distance from the left end.

    A `brief` key goes straight from an equation to its root, and takes over a moment such as
    `M_B` that is already found.
    """
    solved, sign = beam.numeric(w), 1 if sense == "sagging" else -1
    points, (x, value) = solved.turning_points, peak_of(solved, sign)
    if sign * value <= 0:
        raise Unsolvable(f"No part of the beam is {sense}.")
    cut = station_at(w, beam, x)
    just: Side | None = None
    keep: Side | None = None
    if cut is None:
        cut = Place(expr(position), x)
        acting, side = simpler_side(w, beam, cut, bending=False)
        say = (
            f"The {sense} moment peaks at zero shear force: {stretch_name(w, beam, x)}, "
            f"at ${w.symbol(position)}$ from {section_name(w, beam.stations(w)[0])}."
        )
        if brief:
            w.remark(say, goes_with=[position])
            say, keep = "Set the shear force there to zero.", side
        where = "there" if brief else whereabouts(w, beam, cut)
        draw_cut(w, beam, position, x, Cut(cut.formula, side), where)
        _zero(w, beam, shear_from(acting, side), position, x, say, _PEAK, brief)
        say = "Take moments about that section for the part to the SIDE."
    else:
        before, after = solved.moment(cut.x, left=True), solved.moment(cut.x)
        if 0 < cut.x < solved.length and abs(before - after) > 1e-9 * abs(value):
            just = "left" if abs(before - value) < abs(after - value) else "right"
        lead = "The moment can peak only at an end, at a couple, or where the shear force changes"
        lead += f" sign. Of these places, it is most {sense} {whereabouts(w, beam, cut, just)}."
        if just is None and 0 < cut.x < solved.length:
            lead = f"The {sense} moment peaks where the shear force changes sign, "
            lead += f"{whereabouts(w, beam, cut)}."
        asked = position in w.units
        w.let(position, cut.formula, lead, silent=not asked, point=_PEAK * asked)
        if not asked:
            w.remark(lead, goes_with=[find], point=_PEAK)
        say = "Take moments about that section for the part to the SIDE."
    known, point = f"M_{cut.letter}" + f"_{just}" * bool(just), f"Greatest {sense} moment"
    if brief and cut.letter and w.has(known) and known not in w.given:
        w.let(find, known, "That moment is already known.", point=point)
        w.confirm(find, value)
    else:
        moment_at(w, beam, find, cut, just, say, point, keep)
    if w.printing and (rivals := _rivals(w, beam, points, value)):
        w.remark(rivals, goes_with=[find])


@Procedure
def contraflexure(
    w: Working,
    beam: BeamLayout,
    find: Name,
    between: tuple[Letter, Letter],
    number: int = 1,
    brief: bool = False,
) -> None:
    """The point of contraflexure between two points, as a distance from the first of them.

    Of several, it is the one with this `number`, counted from there. A `brief` key goes straight
    from the equation to its root.
    """
    origin, other = (beam.place(w, letter) for letter in between)
    low, high = sorted((origin.x, other.x))
    found = [x for x in beam.numeric(w).contraflexure() if low < x < high]
    if not 0 < number <= len(found):
        often = f" {number} times" * (number != 1)
        raise Unsolvable(
            f"The moment does not change sign{often} between {between[0]} and {between[1]}."
        )
    x = sorted(found, key=lambda x: abs(x - origin.x))[number - 1]
    onward = origin.x < other.x
    if point := station_at(w, beam, x):
        how = "jumps across" if beam.numeric(w).moment(x) else "passes through"
        say = f"The bending moment {how} zero {whereabouts(w, beam, point)}, and so changes sign there."
        w.let(find, distance(origin, point) if onward else distance(point, origin), say)
        w.award(_CROSSING)
        return
    cut = Place(collected(f"{origin.formula} {'+' if onward else '-'} {find}"), x)
    acting, side = simpler_side(w, beam, cut)
    lead = f"The bending moment changes sign {stretch_name(w, beam, x)}"
    say = f"Set it to zero at ${w.symbol(find)}$ from ${origin.letter}$, taking the part to the {side}."
    if brief:
        w.remark(f"{lead}, at ${w.symbol(find)}$ from ${origin.letter}$.", goes_with=[find])
    say = "Set the moment there to zero." if brief else f"{lead}. {say}"
    where = "there" if brief else whereabouts(w, beam, cut)
    draw_cut(w, beam, find, x, Cut(cut.formula, side), where)
    _zero(w, beam, moment_from(acting, cut, side), find, abs(x - origin.x), say, _CROSSING, brief)
