"""A made-up rigid bar, compared with a very stiff beam on springs in PyNite."""

import math
import random
from itertools import combinations, pairwise

import numpy as np

from tests.structures.proof.plane import Plane, area_of, attempt, compare, si

RIGID = 1e4
"""How many times stiffer the beam is than its stiffest rod."""


class Maker:
    def __init__(self, seed):
        self.random = random.Random(f"rigid bar {seed}")
        self.us = self.chance(0.25)

    def chance(self, share):
        return self.random.random() < share

    def between(self, low, high):
        return self.random.randint(low, high)

    def length(self, mm):
        return f"{mm / 32:.10g} in" if self.us else f"{mm:.10g} mm"

    def force(self, per=""):
        size = self.between(2, 60) * (-1 if self.chance(0.15) else 1)
        return f"{size / 4:g} kip{per.format('ft')}" if self.us else f"{size} kN{per.format('m')}"

    def rod(self, plain, gaps):
        d = self.between(5, 16) * 2
        sections = [{"circle": self.length(d)}, {"tube": [self.length(d + 8), self.length(d)]}]
        sections += [{"rectangle": [self.length(d), self.length(10)]}]
        modulus = self.random.choice([70, 100, 200])
        rod = {
            "length": self.length(100 * self.between(3, 30)),
            "section": self.random.choice(sections),
            "E": f"{modulus * 150} ksi" if self.us else f"{modulus} GPa",
            "below": self.chance(0.3),
        }
        if not plain and self.chance(0.25):
            rod["angle"] = f"{self.random.choice([20, 30, 45, 60, 75, 120])} deg"
            rod["leans"] = self.random.choice(["left", "right"])
        if self.chance(0.2):
            degree = "degF" if self.us else "K"
            heat = self.random.choice([-40, 25, 60])
            rod |= {"alpha": f"{self.between(6, 23)}e-6 1/{degree}", "heat": f"{heat} {degree}"}
        if gaps and self.chance(0.2):
            rod["gap"] = self.length(self.between(1, 12) * 0.08)
            rod["closes"] = "up" if self.chance(0.2) else "down"
        elif self.chance(0.15):
            rod[self.random.choice(["too_long", "too_short"])] = self.length(
                self.between(1, 9) * 0.16
            )
        return rod

    def load(self, letters, plain):
        at, over = self.random.choice(letters), sorted(self.random.sample(letters, 2))
        loads = [{"point": self.force(), "at": at}] * 4
        loads += [
            {"couple": self.force("*{}"), "at": at},
            {"uniform": self.force("/{}"), "over": over},
        ]
        loads += [{"varying": [0, self.force("/{}")], "over": over}]
        loads += [{"point": self.force(), "at": at, "angle": "55 deg"}] * (not plain)
        return self.random.choice(loads)

    def bar(self):
        letters, kind = (
            "ABCDEF"[: self.between(2, 6)],
            self.random.choice([""] * 8 + ["moves", "level"]),
        )
        steps = [self.random.choice([80, 400, 600, 800, 1200, 2000]) for _ in letters[1:]]
        bar = {"points": {at: self.length(sum(steps[:k])) for k, at in enumerate(letters)}}
        if kind != "level" and self.chance(0.6):
            bar["pin"] = self.random.choice(letters)
        free = [at for at in letters if at != bar.get("pin")]
        plain = "pin" not in bar and bool(kind or self.chance(0.7))
        bar["rods"] = {
            at: [self.rod(plain, not kind) for _ in "12"]
            if self.chance(0.08)
            else self.rod(plain, not kind)
            for at in sorted(self.random.sample(free, self.between(1, min(4, len(free)))))
        }
        bar["loads"] = [self.load(letters, plain) for _ in range(self.between(not kind, 3))]
        if kind == "moves":
            moved = self.random.sample(free, 1 if "pin" in bar else 2)
            bar["moves"] = {at: self.length(self.between(1, 12) * 0.32) for at in moved}
        elif kind == "level":
            bar["level_load"] = "50 kip" if self.us else "200 kN"
        return bar


def rods_of(bar):
    for at, rods in bar["rods"].items():
        several = isinstance(rods, list)
        for count, rod in enumerate(rods if several else [rods], 1):
            yield f"{at}_{count}" if several else at, bar | rod


def _direction(bar, name, rod):
    angle = si(rod.get("angle", "90 deg"))
    way = 1 if rod.get("leans") == "right" else -1
    return round(way * math.cos(angle), 14), math.sin(angle) * (
        -1 if rod.get("below") is True or rod.get("below") == "true" else 1
    )


def _stiffness(rod):
    return area_of(rod) * si(rod["E"]) / si(rod["length"])


def _heated(rod):
    return si(rod.get("alpha", 0)) * si(rod.get("heat", 0)) * si(rod["length"])


def _engages(bar, name, rod):
    """1 if closing the gap stretches the rod."""
    return math.copysign(1, _direction(bar, name, rod)[1]) * (
        -1 if rod.get("closes") == "up" else 1
    )


def _free(bar, name, rod):
    fit = si(rod.get("too_long", 0)) - si(rod.get("too_short", 0))
    return _heated(rod) + fit + _engages(bar, name, rod) * si(rod.get("gap", 0))


def _sways(bar):
    return "pin" not in bar and any(
        "angle" in own for own in [*dict(rods_of(bar)).values(), *bar.get("loads", ())]
    )


def _stands(bar, acting, firmly=1e-7):
    x = {at: si(place) for at, place in bar["points"].items()}
    rows = [[(d := _direction(bar, n, rod))[0], d[1], d[1] * x[n[0]]] for n, rod in acting.items()]
    rows += [[0, 1, x[at]] for at in [*bar.get("pin", ""), *bar.get("moves", ())]]
    rows += [[1, 0, 0]] * (not _sways(bar))
    return len(rows) >= 3 and np.linalg.matrix_rank(rows, firmly) == 3


def _load(model, bar, x):
    for load in bar.get("loads", ()):
        if "point" in load:
            angle = si(load.get("angle", "90 deg"))
            model.add_node_load(load["at"], "FY", -si(load["point"]) * math.sin(angle))
            model.add_node_load(load["at"], "FX", si(load["point"]) * round(math.cos(angle), 14))
        elif "couple" in load:
            model.add_node_load(load["at"], "MZ", -si(load["couple"]))
        else:
            start, end = (x[at] for at in load["over"])
            sizes = [-si(size) for size in load.get("varying") or [load["uniform"]] * 2]
            for a, b in pairwise(x):
                if start <= x[a] < end:
                    model.add_member_dist_load(
                        a + b, "FY", *np.interp([x[a], x[b]], [start, end], sizes)
                    )


def _analysed(bar, acting, level_at, rigid):
    model, x = Plane(), {at: si(place) for at, place in bar["points"].items()}
    first, stiffest = next(iter(x)), max(_stiffness(rod) for _, rod in rods_of(bar))
    for at in x:
        held = (
            "xy"
            if at == bar.get("pin")
            else "x" * (at == first and "pin" not in bar and not _sways(bar))
        )
        model.node(at, x[at], 0, held + "y" * (at in bar.get("moves", ())), turns=True)
    for at, drop in bar.get("moves", {}).items():
        model.def_node_disp(at, "DY", -si(drop))
    span = max(x.values())
    model.add_material("rigid", rigid * stiffest, stiffest, 0.3, 0)
    for a, b in pairwise(x):
        # Short lengths are no stiffer than they need be, which would cost digits.
        model.add_section(a + b, x[b] - x[a], 1, span**2 * (x[b] - x[a]) / 10, 1)
        model.add_member(a + b, a, b, "rigid", a + b)
    _load(model, bar, x)
    for a, b in pairwise(x) if "level_load" in bar else ():
        if x[a] < level_at <= x[b]:
            model.add_member_pt_load(a + b, "FY", -si(bar["level_load"]), level_at - x[a])
    for name, rod in acting.items():
        dx, dy = _direction(bar, name, rod)
        model.node(f"end {name}", x[name[0]] + dx, dy, "xy")
        model.add_spring(name, name[0], f"end {name}", _stiffness(rod))
        for axis, share in (("FX", dx), ("FY", dy)):
            model.add_node_load(name[0], axis, -share * _stiffness(rod) * _free(bar, name, rod))
    model.run()
    return model


def _settled(bar, level_at, rigid, firmly=1e-7):
    """The model with the right gaps closed, and how far each rod is strained."""
    rods = dict(rods_of(bar))
    gaps = [name for name, rod in rods.items() if "gap" in rod]
    for opened in (own for count in range(len(gaps) + 1) for own in combinations(gaps, count)):
        acting = {name: rod for name, rod in rods.items() if name not in opened}
        if _stands(bar, acting, firmly):
            model, strained = _analysed(bar, acting, level_at, rigid), {}
            for name, rod in rods.items():
                moved = [model.read(name[0], axis) for axis in ("DX", "DY")]
                strained[name] = -np.dot(_direction(bar, name, rod), moved) - _free(bar, name, rod)
            if all((strained[n] * _engages(bar, n, rods[n]) > 1e-9) != (n in opened) for n in gaps):
                return model, strained | dict.fromkeys(opened, 0)
    return None, {}


def _answers(bar, level_at, rigid):
    model, strained = _settled(bar, level_at, rigid)
    first = next(iter(bar["points"]))
    found = {f"delta_{at}": -model.read(at, "DY") for at in bar["points"]}
    found |= {"theta": -model.read(first, "RZ"), "delta_x": model.read(first, "DX")}
    for name, rod in rods_of(bar):
        force, change = _stiffness(rod) * strained[name], strained[name] + _heated(rod)
        found |= {f"F_{name}": force, f"sigma_{name}": force / area_of(rod)}
        found |= {f"Delta_L_{name}": change, f"epsilon_{name}": change / si(rod["length"])}
    found |= {f"P_{at}": -model.read(at, "RxnFY") for at in bar.get("moves", ())}
    for at in bar.get("pin", ""):
        H, R = model.read(at, "RxnFX"), model.read(at, "RxnFY")
        found |= {f"H_{at}": H, f"R_{at}": R, f"Q_{at}": math.hypot(H, R)}
    return found


def expected(bar, level_at=0):
    """Every answer, in SI. A level load is put where the key says.

    A beam stiff enough to pass for rigid loses digits, so two softer ones are extrapolated. Where
    statics gives the forces that is exact, so the beams can be softer still, and lose fewer.
    """
    freedoms = 1 if "pin" in bar else 2 + _sways(bar)
    by_statics = len(dict(rods_of(bar))) == freedoms and not bar.keys() & {"moves", "level_load"}
    by_statics |= "level_load" in bar and len(bar["rods"]) == 2
    rigid = RIGID / 100 if by_statics else RIGID
    soft, stiff = (_answers(bar, level_at, rigid * times) for times in (1, 2))
    return {name: 2 * stiff[name] - soft[name] for name in soft}


def _is_sound(bar):
    if not _stands(bar, dict(rods_of(bar)), 0.02):
        return False
    if "level_load" in bar:
        span = si([*bar["points"].values()][-1])
        return expected(bar, 0.02 * span)["theta"] < 0 < expected(bar, 0.98 * span)["theta"]
    gaps = sum("gap" in rod for _, rod in rods_of(bar))
    if "pin" in bar and not gaps:
        return True
    # One that is all but a mechanism moves too far for the theory, and for the model's digits.
    model = gaps <= 4 and _settled(bar, 0, RIGID, 0.02)[0]
    return bool(model) and all(abs(model.read(at, "DY")) < 0.2 for at in bar["points"])


def description(seed):
    maker = Maker(seed)
    while not _is_sound(bar := maker.bar()):
        pass
    names = [
        f"{kind}_{name}"
        for name, _ in rods_of(bar)
        for kind in ("F", "sigma", "epsilon", "Delta_L")
    ]
    names += [f"delta_{at}" for at in bar["points"]] + ["theta"] + ["delta_x"] * _sways(bar)
    names += [f"{kind}_{at}" for at in bar.get("pin", "") for kind in "RHQ"]
    names += [f"P_{at}" for at in bar.get("moves", ())]
    parts = maker.random.sample(names, min(len(names), maker.random.choice([0, 1, 3, 6, 10])))
    parts += ["x"] * bool(parts and "level_load" in bar)
    return {"rigid_bar": bar, "parts": parts, "spread": maker.random.choice(["0%", "20%"])}


def check(question):
    bar = question["structure"]["rigid_bar"]
    x = question["answers"]["x"]["si"] if "level_load" in bar else 0
    right, rods = expected(bar, x) | {"x": x}, dict(rods_of(bar))
    span, stiffest = si([*bar["points"].values()][-1]), max(map(_stiffness, rods.values()))
    drop = max(1e-4, *(abs(v) for name, v in right.items() if name.lower().startswith("delta")))
    sizes = dict.fromkeys("FRHQP", drop * stiffest) | {"delta": drop, "Delta": drop, "x": span}
    sizes |= {"theta": drop / span, "epsilon": drop / 0.3, "sigma": drop * 2e11 / 0.3}
    assert "level_load" not in bar or abs(right["theta"]) < 1e-5 * sizes["theta"], "it is not level"
    compare(question, right, sizes, 1e-5)


def trial(seed: int) -> None:
    attempt(seed, description(seed), check)
