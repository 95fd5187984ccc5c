"""Helical, leaf and spiral springs."""

from problemgen.mechanics.base import Law

_COIL = "$D$: mean coil diameter; $d$: wire diameter"

torsional_stress = Law(
    "Shear stress in a close-coiled spring",
    "tau = 8*W*D/(pi*d^3)",
    r"The load twists the wire with a torque $T = W D/2$, and a round wire has $\tau = 16 T/(\pi d^3)$.",
    f"$W$: axial load; {_COIL}",
)
deflection = Law(
    "Deflection of a close-coiled spring",
    "delta = 8*W*D^3*n/(G*d^4)",
    r"The wire, of length $\pi D n$, twists through $T l/(G J)$, and that moves the load on an arm $D/2$.",
    f"$W$: axial load; $n$: active coils; $G$: shear modulus; {_COIL}",
)
coil_stiffness = Law(
    "Stiffness of a close-coiled spring",
    "k = G*d^4/(8*D^3*n)",
    r"The stiffness is $W/\delta$, with $\delta = 8 W D^3 n/(G d^4)$ from the twist of the wire.",
    f"$n$: active coils; $G$: shear modulus; {_COIL}",
)
solid_length = Law(
    "Solid length of a spring",
    "L_s = n*d",
    "When the spring is solid, each coil takes up one wire diameter.",
    "$n$: coils; $d$: wire diameter",
)
natural_frequency = Law(
    "Natural frequency of a hanging load",
    "f = 1/(2*pi)*sqrt(g/delta)",
    r"The load is a mass $W/g$ on a stiffness $W/\delta$, so its frequency depends only on the static deflection.",
    r"$\delta$: static deflection",
)
