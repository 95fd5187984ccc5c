"""The slips that students make with a section."""

from collections.abc import Sequence
from typing import Any

from problemgen.structures.families.section.reading import Loaded

_SLIPS: dict[str, tuple[str | tuple[str, ...], str]] = {
    "centred": ("sigma", "The force was taken through the centroid, so its moment was left out."),
    "from_face": ("sigma", "The eccentricity was measured from the face, not from the centroid."),
    "one_fastener": (("s_", "F_", "V_"), "Only one line of fasteners was counted."),
    "arm_to_cut": (
        ("Q_", "q_", "tau", "s_", "F_", "V_"),
        "The arm in $Q$ was measured from the cut, not from the neutral axis.",
    ),
    "elastic_axis": (("y_p", "Z_p", "M_p", "shape"), "The plastic axis was taken at the centroid."),
    "one_half": (
        ("Z_p", "M_p", "shape"),
        "Only the area on one side of the plastic axis was counted.",
    ),
    "nearer_face": (("S", "M_y", "shape"), "The section modulus was taken for the nearer face."),
    "swapped_axes": (
        ("I_y", "r_y", "I_min"),
        "The second moment was taken about the horizontal axis.",
    ),
}
"""Those that the working makes itself, each with the starts of the names of the answers it spoils."""


def mistakes(loaded: Loaded, parts: Sequence[str], signed: Sequence[str]) -> list[dict[str, Any]]:
    """`signed` holds the parts that are stresses with a sign."""
    shape, found = loaded.shape, loaded.shape.mistakes("bending")
    applies = {
        "centred": loaded.is_eccentric,
        "from_face": bool(loaded.line),
        "one_fastener": any(level.count > 1 for level in loaded.levels),
    }
    found += [
        {"slip": slip, "why": why}
        for slip, (starts, why) in _SLIPS.items()
        if applies.get(slip, True) and any(name.startswith(starts) for name in parts)
    ]
    if any(name.startswith("tau") and name != "tau_diagram" for name in parts):
        found += shape.mistakes("shear")
    if loaded.M and signed:
        why = "Sagging and hogging were confused, so tension and compression changed places."
        found.append({"slip": "wrong_sense", "why": why})
    return found
