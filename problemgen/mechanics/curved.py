"""Sharply curved bars, by the Winkler-Bach theory."""

from problemgen.mechanics.base import Law

_SECTION = "$r_i$, $r_o$: inner and outer radii; $b_i$, $b_o$: widths there"

rectangle_integral = Law(
    "Section integral of a rectangle",
    "S = b*ln(r_o/r_i)",
    r"The theory needs the integral $S = \int dA/r$ over the section. Here the width is constant.",
    "$b$: width; $r_i$, $r_o$: inner and outer radii",
)
trapezium_integral = Law(
    "Section integral of a trapezium",
    "S = (b_i*r_o - b_o*r_i)/(r_o - r_i)*ln(r_o/r_i) - (b_i - b_o)",
    r"The theory needs the integral $S = \int dA/r$ over the section. Here the width is linear in $r$.",
    _SECTION,
)
neutral_radius = Law(
    "Radius of the neutral axis",
    "r_n = A/S",
    "Bending alone gives no net force on the section, and that fixes the neutral axis.",
    r"$A$: area; $S = \int dA/r$",
)
shift = Law(
    "Shift of the neutral axis",
    "e = R - r_n",
    "It lies a little inside the centroid. This is a small difference, so keep every digit.",
    "$R$: radius of the centroid",
)
stress = Law(
    "Winkler-Bach stress",
    "sigma = M*(r_n - r)/(A*e*r)",
    "A fibre's length grows with its radius, so the stress varies as a hyperbola.",
    "$M$: moment that straightens the bar; $r$: radius of the fibre",
)
