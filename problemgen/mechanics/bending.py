"""Stresses in beams."""

from problemgen.mechanics.base import Law

flexure = Law(
    "Bending stress",
    "sigma = M*y/I",
    "Bending stress grows in proportion to the distance from the neutral axis.",
    "$M$: bending moment; $y$: distance from the neutral axis; $I$: second moment of area",
)

greatest_stress = Law(
    "Greatest bending stress",
    "sigma = M/Z",
    "The stress is greatest at the farthest fibre, where it is the moment over the section modulus.",
    "$M$: bending moment; $Z$: section modulus, $I/y$",
)
curvature = Law(
    "Radius of curvature",
    "R = E*I/M",
    "The bending equation $M/I = E/R$ gives the radius to which the beam bends.",
    "$M$: bending moment; $E I$: flexural rigidity",
)
