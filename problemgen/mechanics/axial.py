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
