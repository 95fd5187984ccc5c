"""What students get wrong in slopes and deflections. The procedures make each slip themselves."""

from typing import Any

from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.deflection.choice import MethodName

_ANY_METHOD = {
    "one_rigidity": "The change of section was ignored, and the first stiffness used throughout.",
    "firm_supports": "The movement of the supports was left out of the deflection.",
    "concentrated": "The uniform load was replaced by its resultant, which bends the beam differently.",
    "lesser_deflection": "Only one peak of the deflection was examined, and it is not the greatest.",
}
_AREAS = {
    "centroid_reversed": "Each centroid was measured from the wrong end of its shape.",
    "as_triangles": "The curved parts of the diagram were given the area of a triangle.",
    "as_rectangles": "Each area was taken as base times height, whatever its shape.",
}
_BY_METHOD: dict[MethodName, dict[str, str]] = {
    "macaulay": {
        "negative_brackets": "Brackets were kept where their contents are negative.",
        "uncancelled": "A distributed load that stops short was carried on, and not cancelled.",
        "undivided": "In the first integration, the terms were not divided by their new powers.",
    },
    "moment-area": _AREAS,
    "conjugate-beam": _AREAS,
    "superposition": {
        "no_turning": "The projecting length was taken as fixed, though the beam turns at its root.",
        "no_end_moments": "The moment that the rest of the beam puts on a span was left out.",
        "other_row": "A point load was looked up as a uniform load of the same total.",
    },
    "castigliano": {
        "same_reactions": "The reactions were differentiated as if the load did not change them.",
        "halved": "The factor of a half in the strain energy was kept after differentiating.",
    },
}


def _idle(beam: BeamLayout, peak: bool) -> set[str]:
    """The slips that this beam gives no occasion for, which are then not worth solving."""
    first, *_, last = beam.points
    loads, one_support = beam.transverse, len(beam.supports) == 1
    plain_span = set(beam.supports) == {first, last} and not beam.hinges
    occasions = {
        "one_rigidity": len(beam.stepped_EI) > 1,
        "firm_supports": beam.springs or beam.settlements,
        "concentrated": any(load.uniform for load in loads),
        "lesser_deflection": peak and not one_support,
        "negative_brackets": len(beam.points) > 2,
        "uncancelled": any(load.over and load.over[1].source != last for load in loads),
        "as_triangles": any(load.over for load in loads),
        "other_row": any(load.point for load in loads),
        "no_turning": not plain_span and (not one_support or beam.stepped_EI),
        "no_end_moments": not one_support,
        "same_reactions": not one_support,
    }
    return {slip for slip, occasion in occasions.items() if not occasion}


def known_mistakes(beam: BeamLayout, peak: bool, method: MethodName | None) -> list[dict[str, Any]]:
    """With no `method`, those of each that might be taken: the rest will change no answer."""
    likely: list[MethodName] = ["macaulay", "moment-area" if beam.stepped_EI else "superposition"]
    found, idle = dict(_ANY_METHOD), _idle(beam, peak)
    for each in [method] if method else likely:
        found |= _BY_METHOD[each]
    return [{"slip": slip, "why": why} for slip, why in found.items() if slip not in idle]
