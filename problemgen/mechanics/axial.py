"""Bars in tension and compression, and changes of temperature."""

from problemgen.mechanics.base import Law

direct_stress = Law(
    "Direct stress",
    "sigma = P/A",
    "The force is spread evenly over the section.",
    "$P$: axial force; $A$: area",
)
hooke = Law(
    "Hooke's law",
    "sigma = E*epsilon",
    "Within the elastic range, stress is in proportion to strain.",
    r"$E$: Young's modulus; $\varepsilon$: strain",
)
extension = Law(
    "Extension of a bar",
    "delta = P*L/(A*E)",
    "By Hooke's law the bar stretches in proportion to its force and its length.",
    "$P$: axial force; $L$: length; $A$: area; $E$: Young's modulus",
)
thermal_and_elastic = Law(
    "Change of length with temperature and stress",
    "delta = (alpha*Delta_T + sigma/E)*L",
    "The change of length is the free thermal part plus the elastic part.",
    r"$\alpha$: coefficient of expansion; $\Delta T$: rise in temperature; $\sigma$: axial stress",
)
double_shear = Law(
    "Pin in double shear",
    "tau = P/(2*(pi*d^2/4))",
    "A pin in double shear carries the force on two of its cross-sections.",
    "$P$: force on the pin; $d$: its diameter",
)
strain = Law(
    "Direct strain",
    "epsilon = delta/L",
    "Strain is the change of length per unit length.",
    r"$\delta$: change of length; $L$: length",
)
tapered_extension = Law(
    "Extension of a tapered round bar",
    "delta = 4*P*L/(pi*E*d_1*d_2)",
    r"A slice stretches by $4 P \, dx/(\pi E d^2)$. With $d$ linear in $x$, the integral of "
    r"$dx/d^2$ is $L/(d_1 d_2)$.",
    "$d_1$, $d_2$: diameters of the ends",
)
free_expansion = Law(
    "Free thermal expansion",
    "delta = alpha*Delta_T*L",
    "Left free, the bar would grow in proportion to its length and the rise in temperature.",
    r"$\alpha$: coefficient of expansion; $\Delta T$: rise in temperature",
)
lateral_strain = Law(
    "Lateral strain",
    "epsilon_t = -nu*epsilon",
    "The sides are free, so the lateral strain is a fixed share of the axial strain, with the other sign.",
    r"$\nu$: Poisson's ratio; $\varepsilon$: axial strain",
)
shear_modulus = Law(
    "Shear modulus",
    "G = E/(2*(1 + nu))",
    "In an isotropic material, two elastic constants fix the others.",
    r"$E$: Young's modulus; $\nu$: Poisson's ratio",
)
bulk_modulus = Law(
    "Bulk modulus",
    "K = E/(3*(1 - 2*nu))",
    "The bulk modulus follows from the same two constants.",
    r"$E$: Young's modulus; $\nu$: Poisson's ratio",
)
youngs_modulus = Law(
    "Young's modulus from the other two",
    "E = 9*K*G/(3*K + G)",
    "Poisson's ratio can be eliminated between the two relations.",
    "$K$: bulk modulus; $G$: shear modulus",
)
bearing_stress = Law(
    "Bearing stress",
    "sigma_b = P/(d*t)",
    "The pin presses on the projected area of the hole.",
    "$d$: pin diameter; $t$: thickness that it bears on",
)
