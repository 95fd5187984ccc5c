"""The laws of strain energy and impact, and the reciprocal theorem."""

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
impact_stress = Law(
    "Stress in a bar under a falling weight",
    "sigma = W/A*(1 + sqrt(1 + 2*A*E*h/(W*L)))",
    "Equating the work of the weight to the strain energy gives a quadratic in the stress, whose "
    "positive root is the peak.",
    "$W$: weight; $h$: height of the drop; $A$, $L$: area and length of the bar; "
    "$E$: Young's modulus",
)
resilience = Law(
    "Strain energy of a bar in direct stress",
    "U = sigma^2*A*L/(2*E)",
    "Each unit of volume stores half the stress times the strain.",
    r"$\sigma$: uniform stress; $A$: area; $L$: length; $E$: Young's modulus",
)
shear_resilience = Law(
    "Strain energy per unit volume in shear",
    "u = tau^2/(2*G)",
    "Each unit of volume stores half the shear stress times the shear strain.",
    r"$\tau$: shear stress; $G$: shear modulus",
)

_PRINCIPAL = (
    r"$\sigma_1$, $\sigma_2$, $\sigma_3$: principal stresses; $E$: Young's modulus; "
    r"$\nu$: Poisson's ratio"
)

triaxial = Law(
    "Strain energy per unit volume",
    "u = (sigma_1^2 + sigma_2^2 + sigma_3^2"
    " - 2*nu*(sigma_1*sigma_2 + sigma_2*sigma_3 + sigma_3*sigma_1))/(2*E)",
    "Add half of each principal stress times its strain, taking the strains from Hooke's law.",
    _PRINCIPAL,
)
volumetric = Law(
    "Volumetric strain energy per unit volume",
    "u_v = 3*(1 - 2*nu)*sigma_m^2/(2*E)",
    "The mean stress, acting equally in all directions, changes only the volume. It stores half "
    "its product with the volumetric strain.",
    r"$\sigma_m$: mean of the principal stresses; $E$: Young's modulus; $\nu$: Poisson's ratio",
)
distortion = Law(
    "Distortion energy per unit volume",
    "u_d = (1 + nu)/(6*E)*((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)",
    "The total energy less the volumetric part changes only the shape, and depends only on the "
    "differences of the principal stresses.",
    _PRINCIPAL,
)
reciprocal = Law(
    "Maxwell's reciprocal theorem",
    "delta_AB = W_B*delta_BA/W_A",
    "By Maxwell's theorem, a unit load at either of two points deflects the other by the same "
    "amount. Scale that to the actual load.",
    r"$\delta_{AB}$: deflection at $A$ due to $W_B$ at $B$; "
    r"$\delta_{BA}$: deflection at $B$ due to $W_A$ at $A$",
)
