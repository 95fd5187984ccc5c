"""The equation of the elastic curve, and the standard results that come from it."""

from problemgen.mechanics.base import Law

elastic_curve = Law(
    "Equation of the elastic curve",
    "E*I*diff(y, x, x) = -M",
    "Slopes are small, so the curvature is the second derivative of the deflection. A sagging "
    "moment makes it negative, since deflection is measured downward.",
    "$y$: deflection, downward positive; $M$: bending moment, sagging positive; "
    "$E I$: flexural rigidity",
)
central_load = Law(
    "Deflection under a central load",
    "delta = P*L^3/(48*E*I)",
    "A simply supported beam with a central point load deflects most under that load.",
    "$P$: load at mid-span; $L$: span; $E I$: flexural rigidity",
)
central_load_slope = Law(
    "End slope under a central load",
    "theta = P*L^2/(16*E*I)",
    "A simply supported beam with a central point load is steepest at its supports.",
    "$P$: load at mid-span; $L$: span; $E I$: flexural rigidity",
)
uniform_load = Law(
    "Deflection under a uniform load",
    "delta = 5*w*L^4/(384*E*I)",
    "A simply supported beam with a uniform load over its whole span deflects most at mid-span.",
    "$w$: load per unit length; $L$: span; $E I$: flexural rigidity",
)
circular_arc = Law(
    "Rise of a shallow circular arc",
    "delta = L^2/(8*R)",
    "The axis is a shallow circular arc, whose rise follows from the intersecting chords.",
    "$L$: span; $R$: radius",
)
