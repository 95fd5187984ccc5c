"""Rotating discs and cylinders."""

from problemgen.mechanics.base import Law

_DISC = r"$r_i$, $r_o$: inner and outer radii; $\rho$: density; $\omega$: angular speed; $\nu$: Poisson's ratio"

disc_radial = Law(
    "Radial stress in a rotating disc with a hole",
    "sigma_r = (3 + nu)/8*rho*omega^2*(r_o^2 + r_i^2 - r_o^2*r_i^2/r^2 - r^2)",
    "With the bore and the rim both unloaded, the radial stress in a thin disc is",
    _DISC,
)
disc_hoop = Law(
    "Hoop stress in a rotating disc with a hole",
    "sigma_h = (3 + nu)/8*rho*omega^2*(r_o^2 + r_i^2 + r_o^2*r_i^2/r^2 - (1 + 3*nu)/(3 + nu)*r^2)",
    "With no load on either edge, the hoop stress at radius $r$ is",
    _DISC,
)
peak_radius = Law(
    "Radius of the greatest radial stress",
    "r_peak = sqrt(r_i*r_o)",
    r"The radial stress peaks where $d\sigma_r/dr = 0$, at the geometric mean of the two radii.",
)
disc_peak_radial = Law(
    "Greatest radial stress in a disc with a hole",
    "sigma_r_max = (3 + nu)/8*rho*omega^2*(r_o - r_i)^2",
    "At that radius the bracket in the radial stress becomes a perfect square.",
    _DISC,
)
disc_bore_hoop = Law(
    "Hoop stress at the bore of a disc",
    "sigma_h_max = rho*omega^2/4*((3 + nu)*r_o^2 + (1 - nu)*r_i^2)",
    "The hoop stress falls all the way outward, so it is greatest at the bore. Put $r = r_i$.",
    _DISC,
)
disc_rim_hoop = Law(
    "Hoop stress at the rim of a disc",
    "sigma_h_rim = rho*omega^2/4*((3 + nu)*r_i^2 + (1 - nu)*r_o^2)",
    "At the rim, put $r = r_o$.",
    _DISC,
)
