"""Stresses in beams."""

from problemgen.mechanics.base import Law

flexure = Law(
    "Bending stress",
    "sigma = M*y/I",
    "Bending stress grows in proportion to the distance from the neutral axis.",
    "$M$: bending moment; $y$: distance from the neutral axis; $I$: second moment of area",
)
