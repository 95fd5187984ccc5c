"""The shear centre of thin-walled open sections."""

from problemgen.mechanics.base import Law

_FLANGE = (
    "$b$: reach of the flange from the web; $t_f$: its thickness; $h$: distance between the flanges"
)

flange_share = Law(
    "Shear force in a flange",
    "f = t_f*h*b^2/(4*I)",
    r"At $s$ from the tip, the shear flow is $V Q/I$ with $Q = t_f s h/2$. Its integral along "
    r"the flange is a force $f V$, where",
    _FLANGE,
)
channel = Law(
    "Shear centre of a channel",
    "e = t_f*h^2*b^2/(4*I)",
    "The flange forces, each $V t_f h b^2/(4 I)$, form a couple of arm $h$. The load must "
    "have the same moment about the web.",
    _FLANGE,
)
