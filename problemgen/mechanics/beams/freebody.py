"""The forces on part of a beam, written as formulas."""

from dataclasses import dataclass
from typing import Literal

from problemgen.mechanics.beams.layout import BeamLayout, LoadLayout, Place
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.sheet import Working

Side = Literal["left", "right"]


@dataclass(frozen=True)
class Action:
    """An upward force, or a clockwise couple, at a place."""

    size: Expr
    at: Place
    couple: bool = False

    def moment(self, about: Place) -> Expr:
        """Its clockwise moment, with the lever arm written as a positive length."""
        if self.couple:
            return self.size
        if self.at.x <= about.x:
            return product(self.size, distance(self.at, about))
        return product("-1", self.size, distance(about, self.at))


def distance(start: Place, end: Place) -> Expr:
    return collected(f"{end.formula} - {start.formula}")


def reaction_names(beam: BeamLayout) -> list[str]:
    """R_A at each support, and M_A, the bending moment in the beam, at each fixed end."""
    fixed = [letter for letter, kind in beam.supports.items() if kind == "fixed"]
    return [f"R_{letter}" for letter in beam.supports] + [f"M_{letter}" for letter in fixed]


def _between(start: Place, end: Place, above: int, below: int) -> Place:
    """The place that is a fraction of the way from one to the other."""
    formula = collected(f"{start.formula} + {above}*{distance(start, end)}/{below}")
    return Place(formula, start.x + above / below * (end.x - start.x))


def _resultants(
    w: Working, beam: BeamLayout, load: LoadLayout, low: Place, high: Place
) -> list[Action]:
    """The part of a distributed load between two places, as a rectangle and a triangle."""
    assert load.over and load.intensities
    a, b = (beam.place(w, end) for end in load.over)
    start, end = (a if a.x >= low.x else low), (b if b.x <= high.x else high)
    if start.x >= end.x:
        return []
    first, last = load.intensities
    length, span = distance(start, end), distance(a, b)
    middle = _between(start, end, 1, 2)
    if first is last:
        return [Action(product("-1", first, length), middle)]
    rising = w.value(last) >= w.value(first)
    least, most = (first, last) if rising else (last, first)
    rise = collected(f"{most} - {least}")
    climbed = distance(a, start) if rising else distance(end, b)
    base = added([least, product(rise, climbed, f"1/{span}")])
    heavy = _between(start, end, 2 if rising else 1, 3)
    triangle = product("-1/2", rise, length, length, f"1/{span}")
    return [Action(product("-1", base, length), middle), Action(triangle, heavy)]


def actions(
    w: Working,
    beam: BeamLayout,
    cut: Place | None = None,
    side: Side = "left",
    with_cut: bool = False,
) -> list[Action]:
    """What acts on one side of a cut, or on the whole beam: reactions first, then loads.

    Whatever acts at the cut itself counts only `with_cut`.
    """
    low, *_, high = beam.places(w)
    found = []
    for name in reaction_names(beam):
        place = beam.place(w, name[2:])
        if name[0] == "R":
            found.append(Action(expr(name), place))
        else:
            found.append(Action(expr(name if place.x == 0 else f"-{name}"), place, couple=True))
    if cut is not None:
        low, high = (low, cut) if side == "left" else (cut, high)

    def inside(action: Action) -> bool:
        on_cut = cut is not None and action.at.x == cut.x
        return low.x <= action.at.x <= high.x and (with_cut or not on_cut)

    for load in beam.loads:
        if load.at and load.point:
            found.append(Action(product("-1", load.point), beam.place(w, load.at)))
        elif load.at and load.couple:
            found.append(Action(load.couple, beam.place(w, load.at), couple=True))
        else:
            found += _resultants(w, beam, load, low, high)
    return [action for action in found if inside(action) and action.size.source != "0"]


def shear_from(found: list[Action], side: Side) -> Expr:
    """The shear force at a cut, from what acts on one side of it."""
    sign = "1" if side == "left" else "-1"
    return added(product(sign, action.size) for action in found if not action.couple)


def moment_from(found: list[Action], cut: Place, side: Side) -> Expr:
    """The sagging moment at a cut, from what acts on one side of it."""
    sign = "1" if side == "left" else "-1"
    return added(product(sign, action.moment(cut)) for action in found)
