"""The slopes and deflections of any beam, by any hand method that suits it."""

from collections.abc import Mapping

from problemgen.errors import Unsolvable
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.cuts import AID
from problemgen.mechanics.beams.freebody import Side, applied, distance
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.deflection import conjugate, dividing, integration, survey
from problemgen.mechanics.deflection.castigliano import CASTIGLIANO
from problemgen.mechanics.deflection.choice import (
    POINTWISE,
    MethodName,
    Sought,
    require_suitable,
    usual_method,
)
from problemgen.mechanics.deflection.footing import is_clamped, is_propped
from problemgen.mechanics.deflection.method import Method
from problemgen.mechanics.deflection.moment_area import MOMENT_AREA
from problemgen.mechanics.deflection.peaks import greatest_size, is_evident, peaks, rivals
from problemgen.mechanics.deflection.results import (
    Movement,
    face,
    has_rigidity,
    lettered,
    sweep_dust,
)
from problemgen.mechanics.deflection.superposition import SUPERPOSITION
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, expr
from problemgen.working.fields import Name
from problemgen.working.linear import product
from problemgen.working.solution import Working

_METHODS: dict[MethodName, Method] = {
    "macaulay": integration.MACAULAY,
    "moment-area": MOMENT_AREA,
    "conjugate-beam": conjugate.CONJUGATE_BEAM,
    "superposition": SUPERPOSITION,
    "castigliano": CASTIGLIANO,
}
_MOST_MARKED = 3
"""How many slopes, and how many deflections, the last sketch has room for."""
ABSURD = 0.2
"""A deflection of this share of the length most likely comes from a slip in a unit."""


def _set_out(w: Working, beam: BeamLayout, sought: Sought, method: MethodName) -> BeamLayout:
    asked = [beam.place(w, at) for at in (*sought.slopes.values(), *sought.deflections.values())]
    last = beam.places(w)[-1]
    if off := [place for place in asked if not 0 <= place.x <= last.x]:
        raise Unsolvable(f"The section at {off[0].formula.source} is off the beam.")
    if sought.peak and any(not p.place and is_evident(w, beam, p) for p in rivals(w, beam)):
        asked.append(Place(product(last.formula, "1/2"), last.x / 2))
    beam = survey.with_letters(w, beam, asked, sought.names)
    if method in POINTWISE or w.has("C_1"):
        return beam
    return survey.with_distances(w, beam, sought.names)


def _divide(w: Working, beam: BeamLayout, by_parts: bool) -> None:
    """The moments that the diagram needs earn one mark among them."""
    first = len(w.entries)
    dividing.divide_diagram(w, beam, by_parts=by_parts)
    marked = [entry for entry in w.entries[first:] if entry.points]
    for entry in marked:
        entry.points = (Point("Bending moments at the key points"),) * (entry is marked[-1])


def _begin(w: Working, beam: BeamLayout, method: MethodName, wanted: list[Place]) -> None:
    """The steps that every result of the method rests on."""
    if method == "macaulay" and not w.has("C_1"):
        # On an indeterminate beam, the constants may have come with the reactions.
        integration.integrate(w, beam)
    elif method == "conjugate-beam":
        _divide(w, beam, False)
        conjugate.conjugate_load(w, beam)
        dividing.area_table(w, beam)
        conjugate.conjugate_reactions(w, beam)
    elif method == "moment-area":
        ends = beam.places(w)[0], beam.places(w)[-1]
        by_parts = dividing.goes_by_parts(beam) and len(applied(beam, w)) <= 2
        _divide(w, beam, by_parts and all(place in ends for place in wanted))
        dividing.area_table(w, beam)


def _conclude(w: Working, beam: BeamLayout, sought: Sought, peak: tuple[Expr, Expr] | None) -> None:
    """Sketches the bent beam with the results on it, and compares a greatest sag with the span."""
    found = [name for name in sought.names if name != sought.curve]
    slopes = {
        name: place.letter
        for name, at in sought.slopes.items()
        if not is_clamped(beam, place := _lettered_place(w, beam, at))
    }
    marked = {
        name: expr(place.letter)
        for name, at in sought.deflections.items()
        if w.values[name] and (place := _lettered_place(w, beam, at))
    }
    say = "the beam bends as sketched, much exaggerated."
    reach = beam.numeric(w).length * ABSURD
    absurd = has_rigidity(beam) and any(abs(top.deflection) > reach for top in peaks(beam, w))
    if absurd:
        say = (
            "the beam bends as sketched. It moves by over a fifth of its length, which is too far "
            "for a theory of small slopes: check its stiffness."
        )
    if peak and peaks(beam, w):
        size, at = peak
        marked = ({size.source: at} if size.is_name else {}) | marked
        held = [place for place in beam.places(w) if is_propped(beam, place)]
        best = peaks(beam, w)[0]
        if len(held) == 2 and held[0].x < best.x < held[1].x and has_rigidity(beam) and not absurd:
            ratio = round(w.value(distance(*held)) / abs(best.deflection))
            does = "sags" if best.deflection > 0 else "rises"
            say += f" It {does} by one part in {ratio} of its span."
    settings = {
        "beam": beam,
        "slopes": dict(list(slopes.items())[:_MOST_MARKED]),
        "deflections": dict(list(marked.items())[:_MOST_MARKED]),
        "just": sought.just,
    }
    if found and peaks(beam, w):
        w.illustrate("deflected_shape", settings, say, uses=found)
        w.entries[-1].closing = "conclusion"


def _lettered_place(w: Working, beam: BeamLayout, at: Expr) -> Place:
    x = beam.place(w, at).x
    return min(beam.places(w), key=lambda place: abs(place.x - x))


def find_movements(
    w: Working, beam: BeamLayout, sought: Sought, method: MethodName | None = None
) -> None:
    if method and w.printing:
        require_suitable(w, beam, sought, method)
    method = method or usual_method(w, beam, sought)
    if not any(value for _, value in beam.numeric(w).turning_points) and not sought.curve:
        # With no bending there is no diagram to divide.
        method = "castigliano" if method in ("moment-area", "conjugate-beam") else method
    first = len(w.entries)
    beam, hand = _set_out(w, beam, sought, method), _METHODS[method]
    asked: dict[str, tuple[Movement, Place]] = {}
    for name, at in sought.slopes.items():
        place = _lettered_place(w, beam, at)
        asked[name] = Movement("theta", place.x, face(w, beam, place, sought.just.get(name))), place
    for name, at in sought.deflections.items():
        place = _lettered_place(w, beam, at)
        asked[name] = Movement("delta", place.x), place
    w.solved[Movement] = {movement: name for name, (movement, _) in reversed(asked.items())}
    wanted = [place for _, place in asked.values()]
    wanted += [p.place or Place(expr("x"), p.x) for p in rivals(w, beam)] if sought.peak else []
    _begin(w, beam, method, wanted)
    if sought.curve:
        integration.curve_equation(w, beam, sought.curve)
    for name, (movement, place) in asked.items():
        if movement.kind == "theta":
            hand.find_slope(w, beam, name, place, movement.just)
        else:
            hand.find_deflection(w, beam, name, place)
    peak = None
    if sought.peak:
        greatest = sought.greatest or lettered(w, f"{sought.position}_size", r"\delta_{\max}")
        position = lettered(w, sought.position or f"{greatest}_position", "x_{m}")
        peak = greatest_size(w, beam, hand, greatest, position)
    # The mark for a cut goes with its equation.
    for entry in w.entries[first:]:
        entry.points = tuple(point for point in entry.points if point.weight != AID)
    if w.printing:
        sweep_dust(w, first)
        _conclude(w, beam, sought, peak)


@Procedure
def movements(
    w: Working,
    beam: BeamLayout,
    slopes: Mapping[Name, Expr] = {},
    deflections: Mapping[Name, Expr] = {},
    just: Mapping[Name, Side] = {},
    greatest: Name | None = None,
    position: Name | None = None,
    curve: Name | None = None,
    method: MethodName | None = None,
) -> None:
    """Finds `slopes` and `deflections`, each at a point or distance, once the reactions are known.

    The beam may have hinges, springs, settlement and changes of section. `just` says on which side
    of a hinge a slope is. `greatest` names the greatest size of deflection anywhere, `position` its
    distance from the left end, and `curve` the part that asks for the elastic curve. With no
    `method`, it takes the one that a lecturer would.
    """
    find_movements(w, beam, Sought(slopes, deflections, just, greatest, position, curve), method)
