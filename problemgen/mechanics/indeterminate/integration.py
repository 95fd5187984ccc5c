"""An indeterminate beam by Macaulay's method, with its reactions carried as unknowns."""

from collections.abc import Iterator
from itertools import pairwise

from problemgen.errors import ProblemgenError
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.equilibrium import confirm_reactions
from problemgen.mechanics.beams.freebody import actions, reaction_names
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.roots import write_together
from problemgen.mechanics.beams.solver import CLAMPS
from problemgen.mechanics.deflection import macaulay
from problemgen.mechanics.deflection.terms import in_symbols
from problemgen.mechanics.indeterminate.influence import sunk
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation
from problemgen.working.linear import added, product
from problemgen.working.solution import Working
from problemgen.working.solving import Premise

_LIKE = {"R": "1 kN", "M": "1 kN*m", "C": "1 kN*m^2", "C_2": "1 kN*m^3"}


def _premise(left: Expr, right: Expr | str, say: str, point: str, summed: str = "") -> Premise:
    return Premise(equation(f"{left.source} = {right}"), say, summed, (Point(point),))


def _at(w: Working, beam: BeamLayout, times: int, place: Place) -> Expr:
    return added(term.at(place) for term in macaulay.live(w, beam, times, place.x))


def _boundaries(w: Working, beam: BeamLayout, place: Place) -> Iterator[Premise]:
    at, where = place.letter, f"at $x = {w.latex(place.formula, flat=True)}$"
    if (kind := beam.supports.get(at)) in CLAMPS:
        say = f"The beam stays level at ${at}$, so $dy/dx = 0$ {where}."
        yield _premise(_at(w, beam, 1, place), "0", say, f"Zero slope at ${at}$")
    if kind not in (None, "guided"):
        given_way = f"R_{at}/{beam.springs[at]}" if at in beam.springs else "0"
        y = added([sunk(w, beam, place), given_way])
        does = "moves with its support" if y.names else "cannot deflect"
        say = f"The beam {does} at ${at}$, so $y = {w.latex(y, flat=True)}$ {where}."
        moved = product(beam.EI or "0", y)
        yield _premise(_at(w, beam, 2, place), moved, say, f"Deflection at the support ${at}$")
    if at in beam.hinges:
        M = added(term.at(place) for term in macaulay.moment(beam, w) if term.start.x < place.x)
        yield _premise(
            M, "0", f"A hinge carries no moment, so $M = 0$ {where}.", f"No moment at ${at}$"
        )


def _equilibrium(w: Working, beam: BeamLayout, end: Place) -> Iterator[Premise]:
    """Only those equations that bring in no new reaction from the far end."""
    kind, whole = beam.supports.get(end.letter), actions(w, beam)
    if kind not in CLAMPS:
        pivot = max((beam.place(w, at) for at in beam.supports), key=lambda place: place.x)
        say = f"Take moments about ${pivot.letter}$ for the whole beam, clockwise positive."
        moments = added(action.turning(pivot) for action in whole)
        yield _premise(moments, "0", say, "Moments on the whole beam", f"M_{pivot.letter}")
    if kind in (None, "guided", "spring"):
        forces = added(action.size for action in whole if not action.couple)
        yield _premise(forces, "0", "The vertical forces balance.", "Vertical balance", "F_y")


@Procedure
def by_macaulay(w: Working, beam: BeamLayout) -> None:
    """Finds the reactions that enter the moment equation, and the constants `C_1` and `C_2`.

    The beam may have hinges, springs and settlement. `beams.reactions` then gives the rest.
    """
    if beam.stepped_EI:
        raise ProblemgenError(
            "One equation needs one EI throughout.", "Use indeterminate.by_unit_loads."
        )
    places, constants = beam.places(w), macaulay.constants(beam)
    if w.printing:
        say = (
            f"Statics cannot give the reactions, so carry them as unknowns. Measure $x$ from "
            f"${places[0].letter}$, cut the last stretch, and take the part to the left."
        )
        say += macaulay.about_the_cut(w, beam, places[-1])
        settings = {"beam": beam, "before": places[-1].letter}
        w.illustrate("macaulay_cut", settings, say, point="Free body with unknown reactions")
        say = "Take moments about the cut."
        if macaulay.has_brackets(w, beam):
            say += r" A bracket $\langle \; \rangle$ counts as zero when its contents are negative."
        w.remark(say, f"M = {in_symbols(w, macaulay.moment(beam, w))}", point="Moment equation")
        macaulay.write_integrals(w, beam, places[-1])
        for entry in w.entries[-2:]:
            entry.goes_with, entry.uses = (), ()
    first = len(w.entries)
    for premise in _boundaries(w, beam, places[0]):
        law = equation(premise.law)
        if not set(law.names).intersection(reaction_names(beam)):
            w.let(law.left.source, law.right, premise.say)
            w.award(*premise.points)
    waiting = [premise for place in places for premise in _boundaries(w, beam, place)]
    waiting += _equilibrium(w, beam, places[-1])

    def unknown_in(*premises: Premise) -> list[str]:
        named = {name for premise in premises for name in equation(premise.law).names}
        return [n for n in (*reaction_names(beam), *constants) if n in named and not w.has(n)]

    while waiting := [premise for premise in waiting if unknown_in(premise)]:
        groups = [[premise] for premise in waiting] + [waiting[:k] for k in range(2, len(waiting))]
        group = next((each for each in groups if len(unknown_in(*each)) == len(each)), waiting)
        write_together(w, group, {n: _LIKE.get(n) or _LIKE[n[0]] for n in unknown_in(*group)})
    # A constant that is zero drops out of the later equations, which still rest on it.
    for before, entry in pairwise(entry for entry in w.entries[first:] if entry.name):
        entry.uses += (before.name,)
    confirm_reactions(w, beam)
