"""The slopes and deflections of a described beam.

The beam's points are in order, its loads act at letters, and `beam.transverse` holds them as plain
forces and couples. Nothing here is called, but for `offers`, unless the beam has a stiffness.
"""

from collections.abc import Hashable, Sequence
from typing import Any

from problemgen.mechanics.beams.freebody import SIDES, Side
from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.beams.solver import CLAMPS
from problemgen.mechanics.deflection import any_beam, peaks
from problemgen.mechanics.deflection.choice import (
    POINTWISE,
    TITLES,
    MethodName,
    Sought,
    Unsuitable,
    require_suitable,
    usual_method,
)
from problemgen.structures.draft import Draft
from problemgen.structures.families.beam.deflection_mistakes import known_mistakes
from problemgen.structures.family import Offer
from problemgen.structures.plausible import doubt, roughly
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected
from problemgen.working.solution import Working

_NAMED: dict[str, MethodName] = {name: name for name in TITLES} | {"integration": "macaulay"}
METHODS = tuple(_NAMED)
GREATEST, POSITION, CURVE = "delta_max", "x_delta_max", "elastic_curve"


def offers(beam: BeamLayout) -> dict[str, Offer]:
    down, turned = ("downward", "upward"), ("clockwise", "anticlockwise")
    found, first = {}, next(iter(beam.points))
    for at in beam.points:
        jumps = (
            f"the slope jumps at the hinge {at}.",
            f"Ask for theta_{at}_left or theta_{at}_right.",
        )
        lacks = jumps if at in beam.hinges else None
        found[f"theta_{at}"] = Offer(f"the slope at ${at}$", "rad", turned, "slopes", lacks)
        for side in SIDES if lacks else ():
            about = f"the slope just {side} of ${at}$"
            found[f"theta_{at}_{side}"] = Offer(about, "rad", turned, "slopes")
    for at in beam.points:
        found[f"delta_{at}"] = Offer(f"the deflection at ${at}$", "mm", down, "deflections")
    if span := _only_span(beam):
        about = f"the deflection midway between ${span[0]}$ and ${span[1]}$"
        found["delta_mid"] = Offer(about, "mm", down, "deflections")
    curve = f"Find the equation of the elastic curve, with $x$ measured from ${first}$."
    return found | {
        GREATEST: Offer("the size of the greatest deflection", "mm", group="greatest"),
        POSITION: Offer(
            f"the distance from ${first}$ at which the beam deflects most", "m", group="greatest"
        ),
        CURVE: Offer(curve, None),
    }


def _only_span(beam: BeamLayout) -> list[str]:
    held = [at for at in beam.points if at in beam.supports]
    return held if len(held) == 2 else []


def _middle(beam: BeamLayout) -> Expr:
    start, end = (beam.points[at] for at in _only_span(beam))
    return collected(f"({start} + {end})/2")


def usual(beam: BeamLayout, method: str) -> list[str]:
    """What a textbook would ask of a beam whose stiffness it gives."""
    first, *_, last = beam.points
    free = [at for at in beam.points if at not in beam.supports]
    tips = [at for at in (first, last) if at in free]
    if joints := [at for at in beam.hinges if at in free]:
        return [f"delta_{joints[0]}"]
    if len(beam.supports) == 1 and tips:
        return [f"theta_{tips[0]}", f"delta_{tips[0]}"]
    if tips:
        return [f"delta_{tips[-1]}"]
    if _only_span(beam):
        return ["delta_mid"]
    if method not in POINTWISE:
        return [GREATEST]
    turning = [at for at, kind in beam.supports.items() if kind not in CLAMPS]
    slopes = [f"theta_{at}{'_left' * (at in beam.hinges)}" for at in turning]
    return ([f"delta_{at}" for at in free] or slopes)[:1]


def positives(parts: Sequence[str]) -> list[str]:
    """What the statement says to take as positive."""
    kinds = {name.partition("_")[0] for name in parts if name != GREATEST}
    kinds |= {"delta"} if CURVE in parts else set()
    senses = {"theta": "clockwise slopes", "delta": "downward deflections"}
    return [words for kind, words in senses.items() if kind in kinds]


def instruction(parts: Sequence[str], method: str) -> str:
    """The sentence that tells the student which method to use, if one is named."""
    if not parts or method not in _NAMED:
        return ""
    return f"Use {'double integration' if method == 'integration' else TITLES[_NAMED[method]]}."


def measures(w: Working, beam: BeamLayout) -> dict[str, float]:
    solved, found = beam.numeric(w), {}
    for place in beam.places(w):
        at, hinged = place.letter, place.letter in beam.hinges
        for side in SIDES if hinged else ("",):
            name = f"theta_{at}_{side}" if side else f"theta_{at}"
            found[name] = solved.slope(place.x, left=side == "left")
        found[f"delta_{at}"] = solved.deflection(place.x)
    if _only_span(beam):
        found["delta_mid"] = solved.deflection(w.value(_middle(beam)))
    best = next(iter(peaks.peaks(beam, w)), peaks.Peak(0, 0, None))
    return found | {GREATEST: abs(best.deflection), POSITION: best.x}


def traits(w: Working, beam: BeamLayout, parts: Sequence[str], method: str) -> Hashable:
    """The greatest deflection stays at the same end or hinge, or at zero slope; so does the method."""
    if GREATEST not in parts and POSITION not in parts:
        return ()
    best = peaks.peaks(beam, w)[:1]
    corners = [p.place.letter for p in best if p.place and peaks.is_corner(w, beam, p)]
    evident = [peaks.is_evident(w, beam, peak) for peak in best if method in POINTWISE]
    taken = _NAMED.get(method) or usual_method(w, beam, _sought(beam, parts))
    return taken, *corners, *evident, *(peak.deflection > 0 for peak in best)


def _sought(beam: BeamLayout, parts: Sequence[str]) -> Sought:
    places: dict[str, dict[str, Expr]] = {"theta": {}, "delta": {}}
    just: dict[str, Side] = {}
    for name in (name for name in parts if name not in (GREATEST, POSITION, CURVE)):
        kind, at, *_ = name.split("_")
        places[kind][name] = _middle(beam) if at == "mid" else expr(at)
        if sides := [side for side in SIDES if name.endswith(side)]:
            just[name] = sides[0]
    greatest, position, curve = (n if n in parts else None for n in (GREATEST, POSITION, CURVE))
    return Sought(places["theta"], places["delta"], just, greatest, position, curve)


def check_suits(draft: Draft, w: Working, beam: BeamLayout, parts: Sequence[str]) -> None:
    if parts and draft.method in _NAMED:
        try:
            require_suitable(w, beam, _sought(beam, parts), _NAMED[draft.method])
        except Unsuitable as error:
            raise error.at(draft.document.at(("method",))) from None


def doubt_size(draft: Draft, w: Working, beam: BeamLayout) -> None:
    """Warns of a deflection so large that a unit was most likely mistyped."""
    most = max((abs(top.deflection) for top in peaks.peaks(beam, w)), default=0)
    if (share := most / beam.numeric(w).length) > any_beam.ABSURD:
        text = (
            f"The beam deflects by {roughly(100 * share)}% of its length, but the key takes "
            "slopes to be small."
        )
        doubt(draft, (), text, "Check the units of its stiffness and the loads.")


def needs_reactions(w: Working, beam: BeamLayout, parts: Sequence[str], method: str) -> bool:
    """Standard results need none, and nor does a cantilever that is worked from its free end."""
    if beam.numeric(w).redundancy or beam.hinges or beam.springs or beam.thrusts:
        return True
    taken = _NAMED.get(method) or usual_method(w, beam, _sought(beam, parts))
    # Macaulay's equation starts from the left end, whatever holds it.
    held_first = taken == "macaulay" and next(iter(beam.points)) in beam.supports
    return held_first or (taken != "superposition" and len(beam.supports) > 1)


def write(w: Working, beam: BeamLayout, parts: Sequence[str], method: str) -> None:
    """Finds these of the `offers`. Any reactions that it needs are known.

    `method` may be empty, or another's.
    """
    any_beam.find_movements(w, beam, _sought(beam, parts), _NAMED.get(method))


def mistakes(beam: BeamLayout, parts: Sequence[str], method: str) -> list[dict[str, Any]]:
    return known_mistakes(beam, GREATEST in parts or POSITION in parts, _NAMED.get(method))
