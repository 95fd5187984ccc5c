"""Round shafts in torsion."""

from problemgen.figures import marks
from problemgen.figures.base import Figure, View
from problemgen.figures.scene import Scene
from problemgen.working.expression import Expr


def torque_arrow(s: Scene, x: float, radius: float, latex: str, positive: bool = True) -> None:
    """A ring arrow round a shaft that lies along y = 0."""
    reach = radius + 4
    s.curved_arrow((x, 0), reach / 2.6, *((125, -140) if positive else (-125, 140)), squash=2.6)
    s.label(latex, (x, reach), "above")


@Figure
def shaft(v: View, length: Expr, diameter: Expr, torque: Expr) -> Scene:
    """A uniform shaft twisted by torques at its ends."""
    s = Scene("A round shaft, with equal and opposite torques at its ends.")
    long = 46
    radius = max(2.0, min(8, long * v.value(diameter) / v.value(length) / 2))
    s.rectangle(0, -radius, long, radius)
    marks.centre_line(s, (-7, 0), (long + 7, 0))
    label = v.size(torque)
    torque_arrow(s, -4, radius, label, positive=False)
    torque_arrow(s, long + 3, radius, label)
    marks.dimension(s, (0, -radius), (long, -radius), v.label(length), -10)
    marks.callout(
        s, marks.DIAMETER * v.shows(diameter) + v.label(diameter), (long * 0.35, radius), 60, 6
    )
    return s
