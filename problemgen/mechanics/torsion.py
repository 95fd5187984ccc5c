"""Round shafts in torsion."""

from problemgen.mechanics.base import Law, Procedure
from problemgen.working.fields import Name
from problemgen.working.sheet import Working

power = Law(
    "Power in a shaft",
    "P = T*omega",
    "Power is torque times angular speed.",
    r"$T$: torque; $\omega$: angular speed, in rad/s",
)
shear_stress = Law(
    "Shear stress in a round shaft",
    "tau = T*r/J",
    "Shear stress grows in proportion to the radius.",
    "$T$: torque; $r$: radius; $J$: polar second moment",
)
twist = Law(
    "Angle of twist",
    "theta = T*L/(G*J)",
    "The twist, in radians, grows with the torque and the length.",
    "$T$: torque; $L$: length; $G$: shear modulus; $J$: polar second moment",
)
solid_stress = Law(
    "Greatest shear stress in a solid shaft",
    "tau = 16*T/(pi*d^3)",
    r"The shear stress is greatest at the surface, where $\tau = T r/J$ with $r = d/2$ and $J = \pi d^4/32$.",
    "$T$: torque; $d$: diameter",
)
solid_twist = Law(
    "Twist of a solid shaft",
    "theta = 32*T*L/(pi*G*d^4)",
    r"The twist in radians is $T L/(G J)$, with $J = \pi d^4/32$.",
    "$T$: torque; $L$: length; $G$: shear modulus; $d$: diameter",
)


@Procedure
def angular_speed(w: Working, speed: Name = "N", find: Name = "omega") -> None:
    """A speed of rotation in radians per second. The key shows 2πN/60 for one given in rpm."""
    w.let(find, speed, "The formulas need the speed in radians per second.", unit="rad/s")
