"""Beams by the direct stiffness method, which shares nothing with the solver but its input.

Cubic elements give exact values at their nodes, and there is a node wherever anything changes.
"""

from itertools import pairwise

import numpy as np

from problemgen.mechanics.beams import Couple, DistributedLoad, PointLoad

GAUSS = list(zip(*np.polynomial.legendre.leggauss(3), strict=True))


class Elements:
    """`reactions` upward; `deflection` by node; `moment` and `shear` by (node, side)."""

    def __init__(self, length, supports, loads, hinges=(), EI=1.0, also=()):
        steps = sorted(EI) if isinstance(EI, list) else [(0, EI)]
        spread = [load for load in loads if isinstance(load, DistributedLoad)]
        xs = {0, length, *hinges, *also, *(s.at for s in supports), *(x for x, _ in steps)}
        xs |= {x for load in spread for x in (load.start, load.end)}
        self.nodes = sorted(xs | {load.at for load in loads if load not in spread})
        freedoms = {}

        def free(kind, x, side=""):
            return freedoms.setdefault((kind, x, side if x in hinges else ""), len(freedoms))

        elements = []
        for a, b in pairwise(self.nodes):
            ends = [free("y", a), free("turn", a, "right"), free("y", b), free("turn", b, "left")]
            rigidity = [value for x, value in steps if x <= a][-1]
            elements.append((a, b, ends, rigidity * _matrix(b - a), _nodal(spread, a, b)))
        matrix, forces = np.zeros((len(freedoms),) * 2), np.zeros(len(freedoms))
        for _, _, ends, k, f in elements:
            matrix[np.ix_(ends, ends)] += k
            forces[ends] += f
        for load in loads:
            if isinstance(load, PointLoad):
                forces[free("y", load.at)] += load.force
            elif isinstance(load, Couple):
                forces[free("turn", load.at)] += load.size
        held = {free("y", s.at): s.settlement for s in supports}
        held |= {free("turn", s.at): 0 for s in supports if s.kind == "fixed"}
        loose = [k for k in range(len(freedoms)) if k not in held]
        inner = matrix[np.ix_(loose, loose)]
        self.stable = not loose or np.linalg.matrix_rank(inner) == len(loose)
        if not self.stable:
            return
        moved = np.zeros(len(freedoms))
        moved[list(held)] = list(held.values())
        moved[loose] = np.linalg.solve(inner, (forces - matrix @ moved)[loose])
        self.reactions = [(forces - matrix @ moved)[free("y", s.at)] for s in supports]
        self.deflection = {x: moved[free("y", x)] for x in self.nodes}
        self.moment, self.shear = {}, {}
        for a, b, ends, k, f in elements:
            on_ends = k @ moved[ends] - f
            self.shear[a, "right"], self.moment[a, "right"] = -on_ends[0], on_ends[1]
            self.shear[b, "left"], self.moment[b, "left"] = on_ends[2], -on_ends[3]


def _matrix(h):
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    return pattern * np.outer([1, h, 1, h], [1, h, 1, h]) / h**3


def _nodal(spread, a, b):
    """The forces at an element's ends that do the same work as the loads along it."""
    h, total = b - a, np.zeros(4)
    for load in (load for load in spread if load.start <= a < load.end):
        for point, weight in GAUSS:
            s = (point + 1) / 2
            size = np.interp(a + s * h, [load.start, load.end], [load.intensity, load.last])
            rise = 3 * s**2 - 2 * s**3
            shapes = [1 - rise, h * s * (1 - s) ** 2, rise, h * s**2 * (s - 1)]
            total += weight * h / 2 * size * np.array(shapes)
    return total
