"""A made-up truss, compared with a network of springs in PyNite."""

import math
import random
from itertools import combinations, pairwise

import numpy as np

from tests.structures.proof.plane import Plane, area_of, attempt, compare, si

LETTERS = "ABCDEFGHJKLM"
HELD = {"roller": "y", "wall roller": "x"}


class Maker:
    """Each shape is its joints on a grid, its members as pairs of those, and its supports."""

    def __init__(self, seed):
        self.random = random.Random(f"truss {seed}")
        self.us = self.random.random() < 0.25

    def pick(self, *options):
        return self.random.choice(options)

    def girder(self):
        count, depth = self.pick(2, 3, 3, 4), self.pick(2, 3, 4, -3)
        xs = np.cumsum([0, *(self.pick(4, 4, 4, 3, 1) for _ in range(count))]).tolist()
        pitched = self.pick(False, True)
        feet = [(x, 0) for x in xs]
        heads = [(x, depth * (min(x, xs[-1] - x) / 4 if pitched else 1)) for x in xs[1:-1]]
        bars = [
            *pairwise(feet),
            *pairwise([feet[0], *heads, feet[-1]]),
            *zip(feet[1:], heads, strict=False),
        ]
        for k in range(count - 2):
            crossed = [(feet[k + 1], heads[k + 1]), (heads[k], feet[k + 2])]
            bars += self.random.sample(crossed, self.pick(1, 1, 1, 2))
        supports = {feet[0]: "pin", feet[self.pick(-1, -1, -2)]: self.pick(*["roller"] * 5, "pin")}
        return bars, supports | {feet[1]: "roller"} if self.random.random() < 0.12 else supports

    def warren(self):
        points = [(2 * k, k % 2 * 3) for k in range(self.pick(3, 5, 7))]
        bars = [*pairwise(points), *zip(points, points[2:], strict=False)]
        return bars, {points[0]: "roller", points[-1]: "pin"}

    def bracket(self):
        way, count = self.pick(3, -3), self.pick(1, 2, 3)
        low, high = ([(way * k, y) for k in range(count + (y == 0))] for y in (0, self.pick(2, 4)))
        bars = [*pairwise(low), *pairwise(high), *zip(high, low[1:], strict=True)]
        bars += zip(low[1:], high[1:], strict=False)
        if self.pick(False, True):
            return bars, {low[0]: "wall pin", high[0]: "wall pin"}
        return [*bars, (low[0], high[0])], {low[0]: "wall roller", high[0]: "wall pin"}

    def fan(self):
        tops = [(x, 4) for x in sorted(self.random.sample([-5, -3, 0, 2, 4], self.pick(2, 3, 4)))]
        return [((0, 0), top) for top in tops], dict.fromkeys(tops, "ceiling pin")

    def nested(self):
        outer, inner = [(0, 0), (12, 0), (6, 9)], [(4, 1), (9, 2), (self.pick(5, 6), 5)]
        bars = [*combinations(outer, 2), *combinations(inner, 2), *zip(outer, inner, strict=True)]
        return bars, {outer[0]: "pin", outer[1]: "roller"}

    def arch(self):
        left, right = [(0, 0), (1, 4), (5, 5)], [(5, 5), (9, 5), (10, self.pick(0, 1))]
        return [*combinations(left, 2), *combinations(right, 2)], {left[0]: "pin", right[2]: "pin"}

    def complex(self):
        ring = [(2, 0), (7, 0), (9, 3), (6, 6), (3, self.pick(6, 7)), (0, 2)]
        bars = [*pairwise([*ring, ring[0]]), *zip(ring, ring[3:], strict=False)]
        return bars, {ring[0]: "pin", ring[1]: "roller"}

    def size(self, value, metric, us, ratio):
        return f"{value * ratio:.10g} {us}" if self.us else f"{value:.10g} {metric}"

    def made(self):
        sections = [{"area": self.size(self.pick(400, 640, 1200), "mm^2", "in^2", 1 / 640)}]
        sections += [{"circle": self.size(self.pick(24, 32), "mm", "in", 1 / 32)}]
        return {
            "section": self.pick(*sections),
            "E": self.size(self.pick(70, 200, 200, 200), "GPa", "ksi", 150),
        }

    def truss(self):
        shapes = [self.girder] * 5 + [self.warren, self.bracket, self.fan] * 2
        bars, supports = self.pick(*shapes, self.nested, self.arch, self.complex)()
        letter = dict(zip(sorted({end for bar in bars for end in bar}), LETTERS, strict=False))
        members = ["".join(letter[end] for end in bar[:: self.pick(1, 1, -1)]) for bar in bars]
        truss = {
            "joints": {j: [self.size(c / 2, "m", "ft", 4) for c in at] for at, j in letter.items()},
            "members": self.pick(members, {bar: self.pick({}, {}, self.made()) for bar in members}),
            "supports": {letter[at]: kind for at, kind in supports.items()},
            "loads": [],
        }
        free = [j for at, j in letter.items() if at not in supports or self.random.random() < 0.1]
        for joint in self.random.sample(free, min(len(free), self.pick(1, 2, 3))):
            ways = self.pick(["down"], ["down"], ["down"], ["up"], ["left"], ["down", "right"])
            sizes = {way: self.size(self.pick(10, 10, 24, 45), "kN", "kip", 0.25) for way in ways}
            truss["loads"].append({"at": joint, **sizes})
        return truss | self.made()


def _places(truss):
    return {joint: [si(x), si(y)] for joint, (x, y) in truss["joints"].items()}


def _redundancy(truss):
    """Negative for a mechanism, or a truss that is nearly one."""
    at, columns = _places(truss), []
    for bar in truss["members"]:
        run = np.subtract(at[bar[1]], at[bar[0]]) / math.dist(at[bar[0]], at[bar[1]])
        columns.append([c for j in at for c in run * ((j == bar[0]) - (j == bar[1]))])
    for joint, kind in truss["supports"].items():
        for held in HELD.get(kind, "xy"):
            columns.append([(j, axis) == (joint, held) for j in at for axis in "xy"])
    stands = np.linalg.matrix_rank(np.array(columns, float), 0.01) == 2 * len(at)
    return len(columns) - 2 * len(at) if stands else -1


def expected(truss):
    """Every answer, in SI."""
    model, at, found, made = Plane(), _places(truss), {}, {}
    for joint, place in at.items():
        model.node(
            joint, *place, HELD.get(kind, "xy") if (kind := truss["supports"].get(joint)) else ""
        )
    for bar in truss["members"]:
        own = truss | ((truss["members"][bar] or {}) if isinstance(truss["members"], dict) else {})
        area = si(truss["areas"][bar]) if bar in truss.get("areas", ()) else area_of(own)
        made[bar] = area, area * si(own.get("E", "200 GPa")) / math.dist(at[bar[0]], at[bar[1]])
        model.add_spring(bar, *bar, made[bar][1])
    for load in truss["loads"]:
        for axis, ahead, back in (("FX", "right", "left"), ("FY", "up", "down")):
            model.add_node_load(load["at"], axis, si(load.get(ahead, 0)) - si(load.get(back, 0)))
    model.run()
    for bar, (area, stiffness) in made.items():
        change = model.stretch(*bar)
        own = {"F": stiffness * change, "sigma": stiffness * change / area, "Delta_L": change}
        found |= {
            f"{kind}_{name}": value for kind, value in own.items() for name in (bar, bar[::-1])
        }
    for kind in ("F", "sigma"):
        each = [0, *(found[f"{kind}_{bar}"] for bar in made)]
        found |= {
            f"{kind}_t": max(each),
            f"{kind}_c": min(each),
            f"{kind}_max": max(map(abs, each)),
        }
    for joint in at:
        found |= {
            f"delta_{joint}": -model.read(joint, "DY"),
            f"delta_{joint}_x": model.read(joint, "DX"),
        }
    for joint, kind in truss["supports"].items():
        for axis in HELD.get(kind, "xy"):
            found[f"{'R' if axis == 'y' else 'H'}_{joint}"] = model.read(
                joint, f"RxnF{axis.upper()}"
            )
    return found


def description(seed):
    maker = Maker(seed)
    while not (truss := maker.truss())["loads"] or (spare := _redundancy(truss)) < 0:
        pass
    held = [(j, axis) for j, kind in truss["supports"].items() for axis in HELD.get(kind, "xy")]
    names = [f"{'R' if axis == 'y' else 'H'}_{joint}" for joint, axis in held] + [
        "zero_force",
        "forces",
    ]
    names += [
        f"{kind}_{bar}"
        for bar in truss["members"]
        for kind in ("F", maker.pick("sigma", "Delta_L"))
    ]
    names += [f"F_{bar[::-1]}" for bar in list(truss["members"])[:2]]
    names += [f"delta_{joint}{maker.pick('', '_x')}" for joint in truss["joints"]]
    parts = maker.random.sample(names, maker.pick(0, 1, 3, 6))
    if parts and seed % 8 == 0:
        parts.append(("F_t", "sigma_c", "F_max", "sigma_t", "F_c", "sigma_max")[seed // 8 % 6])
    typed = {"truss": truss, "parts": parts, "spread": maker.pick("0%", "20%")}
    return typed if spare else typed | maker.pick({}, {"method": "joints"}, {"method": "sections"})


def check(question):
    right, sizes = expected(question["structure"]["truss"]), {}
    for kinds in (("F", "R", "H"), ("sigma",), ("delta", "Delta")):
        largest = max(abs(value) for name, value in right.items() if name.split("_")[0] in kinds)
        sizes |= dict.fromkeys(kinds, max(largest, 1e-6))
    compare(question, right, sizes, 1e-7)


def trial(seed: int) -> None:
    attempt(seed, description(seed), check)
