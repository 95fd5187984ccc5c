"""Shear force and bending moment along a beam, and where they peak or vanish."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from problemgen.errors import Unsolvable
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.freebody import (
    Action,
    Side,
    actions,
    moment_from,
    reaction_names,
    shear_from,
)
from problemgen.mechanics.beams.layout import BeamLayout, Letter, Place
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.fields import Name
from problemgen.working.linear import collected
from problemgen.working.numbers import polynomial
from problemgen.working.sheet import Working
from problemgen.working.solving import solve_near
from problemgen.working.text import Text

_SIDES: tuple[Side, Side] = ("left", "right")


def _easier(w: Working, beam: BeamLayout, cut: Place, just: Side) -> tuple[list[Action], Side]:
    """What acts on the side of the cut that has less on it, and no reaction still to be found."""
    options = [(actions(w, beam, cut, side, with_cut=side != just), side) for side in _SIDES]

    def cost(option: tuple[list[Action], Side]) -> tuple[bool, int, int]:
        live = [action for action in option[0] if action.couple or action.at.x != cut.x]
        names = {name for action in option[0] for name in action.size.names}
        found = sum(name not in w.given for action in live for name in action.size.names)
        return not all(map(w.has, names)), len(live), found

    return min(options, key=cost)


def _where(w: Working, place: Place, just: Side | None) -> str:
    spot = f"${place.letter}$" if place.letter else f"${w.latex(place.formula)}$ from the left end"
    return f"just {just} of {spot}" if just else f"at {spot}"


def _moment(
    w: Working, beam: BeamLayout, find: str, cut: Place, just: Side | None, say: str
) -> None:
    solved = beam.numeric(w)
    face = just or ("left" if cut.x == solved.length else "right")
    found, side = _easier(w, beam, cut, face)
    w.let(find, moment_from(found, cut, side), say.replace("SIDE", side))
    w.confirm(find, solved.moment(cut.x, face == "left"), max(map(abs, solved.reactions)) * cut.x)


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
    cut = beam.place(w, at)
    default = f"Cut the beam {_where(w, cut, just)} and take moments for the part to the SIDE."
    _moment(w, beam, find, cut, just, say.source if say else default)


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
    face = just or ("left" if cut.x == solved.length else "right")
    found, side = _easier(w, beam, cut, face)
    sense = "upward forces to the left" if side == "left" else "downward forces to the right"
    default = f"Cut the beam {_where(w, cut, just)} and add the {sense}."
    w.let(find, shear_from(found, side), say or default)
    w.confirm(find, solved.shear(cut.x, face == "left"), max(map(abs, solved.reactions)))


@Procedure
def equations(w: Working, beam: BeamLayout, goes_with: Sequence[Name] = ()) -> None:
    """Writes V and M on each stretch between lettered points, with x from the left end."""
    if not w.printing:
        return
    solved, places = beam.numeric(w), beam.places(w)
    lead = f"Cut the beam at $x$ from ${places[0].letter}$ and take the part to the left. "
    for start, end in pairwise(places):
        cut = Place(expr("x"), (start.x + end.x) / 2)
        found = actions(w, beam, cut)
        lines = [
            " = ".join(
                dict.fromkeys([name, w.latex(formula), polynomial(curve.polynomial(start.x))])
            )
            for name, formula, curve in (
                ("V", shear_from(found, "left"), solved.shear),
                ("M", moment_from(found, cut, "left"), solved.moment),
            )
        ]
        say = f"{lead}From ${start.letter}$ to ${end.letter}$:"
        w.remark(say, *lines, uses=reaction_names(beam), goes_with=goes_with)
        lead = ""


def _stretch(w: Working, beam: BeamLayout, x: float) -> str:
    start, end = next((a, b) for a, b in pairwise(beam.places(w)) if a.x <= x <= b.x)
    return f"between ${start.letter}$ and ${end.letter}$"


@Procedure
def peak_moment(
    w: Working,
    beam: BeamLayout,
    find: Name = "M_max",
    position: Name = "x_max",
    sense: Literal["sagging", "hogging"] = "sagging",
) -> None:
    """The greatest sagging or hogging moment, with its sign, and its distance from the left end."""
    solved = beam.numeric(w)
    x, value = (solved.moment.greatest if sense == "sagging" else solved.moment.least)(
        0, solved.length
    )
    if value == 0 or (value > 0) != (sense == "sagging"):
        raise Unsolvable(f"No part of the beam is {sense}.")
    point = next(
        (place for place in beam.places(w) if abs(place.x - x) < 1e-9 * solved.length), None
    )
    just: Side | None = None
    if point is None:
        cut = Place(expr(position), x)
        force = shear_from(actions(w, beam, cut), "left")
        say = f"The {sense} moment peaks where the shear force is zero, {_stretch(w, beam, x)}."
        solve_near(w, equation(f"{force.source} = 0"), position, x, beam.places(w)[-1].formula, say)
        say = "Take moments about that section for the part to the SIDE."
    else:
        cut = point
        before, after = solved.moment(point.x, left=True), solved.moment(point.x)
        if 0 < point.x < solved.length and abs(before - after) > 1e-9 * abs(value):
            just = "left" if abs(before - value) < abs(after - value) else "right"
        w.let(
            position,
            point.formula,
            silent=position not in w.units,
            say=f"It is at ${point.letter}$.",
        )
        say = (
            "The moment can peak only at an end, at a couple, or where the shear force changes "
            f"sign. Of these places, it is most {sense} {_where(w, point, just)}."
        )
    _moment(w, beam, find, cut, just, say)


@Procedure
def contraflexure(w: Working, beam: BeamLayout, find: Name, between: tuple[Letter, Letter]) -> None:
    """The point of contraflexure between two points, as a distance from the first of them."""
    origin, other = (beam.place(w, letter) for letter in between)
    low, high = sorted((origin.x, other.x))
    found = [x for x in beam.numeric(w).contraflexure() if low < x < high]
    if not found:
        raise Unsolvable(f"The moment does not change sign between {between[0]} and {between[1]}.")
    x = min(found, key=lambda x: abs(x - origin.x))
    side: Side = "left" if origin.x < other.x else "right"
    cut = Place(collected(f"{origin.formula} {'+' if side == 'left' else '-'} {find}"), x)
    bending = moment_from(actions(w, beam, cut, side), cut, side)
    say = (
        f"The bending moment changes sign {_stretch(w, beam, x)}. Set it to zero at "
        f"${w.symbol(find)}$ from ${origin.letter}$, taking the part to the {side}."
    )
    length = beam.places(w)[-1].formula
    solve_near(w, equation(f"{bending.source} = 0"), find, abs(x - origin.x), length, say)
