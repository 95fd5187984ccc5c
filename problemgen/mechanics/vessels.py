"""Thin and thick pressure vessels."""

from problemgen.mechanics.base import Law

_SHELL = "$p$: internal pressure; $d$: internal diameter; $t$: wall thickness"
_ELASTIC = r"$E$: Young's modulus; $\nu$: Poisson's ratio"

hoop_stress = Law(
    "Hoop stress in a thin cylinder",
    "sigma_h = p*d/(2*t)",
    "Cut the cylinder along its axis: the two walls hold the pressure on the diameter.",
    _SHELL,
)
longitudinal_stress = Law(
    "Longitudinal stress in a thin cylinder",
    "sigma_l = p*d/(4*t)",
    "Cut it across its axis: the ring of wall holds the pressure on the end.",
    _SHELL,
)
hoop_strain = Law(
    "Hoop strain",
    "eps_h = (sigma_h - nu*sigma_l)/E",
    "The hoop stress stretches the circumference, and the longitudinal stress shortens it.",
    _ELASTIC,
)
longitudinal_strain = Law(
    "Longitudinal strain",
    "eps_l = (sigma_l - nu*sigma_h)/E",
    "Along the axis the two stresses change places.",
    _ELASTIC,
)
cylinder_volume = Law(
    "Capacity of a cylinder", "V = pi*d^2*L/4", "The capacity is that of the unstrained cylinder."
)
cylinder_volume_strain = Law(
    "Volumetric strain of a thin cylinder",
    "eps_v = 2*eps_h + eps_l",
    "The capacity goes as $d^2 L$, so the hoop strain counts twice.",
    r"$\varepsilon_h$, $\varepsilon_l$: hoop and longitudinal strains",
)
