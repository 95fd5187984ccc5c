"""Strain energy, impact, and Castigliano's and Maxwell's theorems."""

from problemgen.mechanics.base import Law

stored = Law(
    "Energy stored by a gradual load",
    "U = W*delta/2",
    "The load grows in step with the deflection, so the work stored is half their product.",
    r"$W$: load; $\delta$: deflection along it",
)
stored_by_couple = Law(
    "Energy stored by a gradual couple",
    "U = M*theta/2",
    "The couple grows in step with the rotation, so the work stored is half their product.",
    r"$M$: couple or torque; $\theta$: rotation, in radians",
)
impact = Law(
    "Deflection under a falling weight",
    "delta_max = delta_st*(1 + sqrt(1 + 2*h/delta_st))",
    "The weight falls through the drop and the deflection together. Equating that work to the "
    "strain energy gives a quadratic, whose positive root is the peak.",
    r"$h$: height of the drop; $\delta_{\mathrm{st}}$: deflection under the weight at rest",
)
