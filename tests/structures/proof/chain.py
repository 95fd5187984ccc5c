"""Made-up bars and shafts, each compared with a finite-element model in PyNite."""

import json
import math
import random
from itertools import combinations, pairwise
from pathlib import Path

from Pynite import FEModel3D

from problemgen.bank.index import Source
from problemgen.bank.solve import solve_problem
from problemgen.checks.calculator import agrees
from problemgen.structures.loading import load
from problemgen.working.units import quantity

LETTERS = {"bar": ("N", "sigma", "delta", "u"), "shaft": ("T", "tau", "phi", "phi")}
UNITS = {
    "SI": {"length": "mm", "load": "kN", "torque": "N*m", "power": "kW", "modulus": "GPa"},
    "US": {"length": "in", "load": "kip", "torque": "kip*in", "power": "hp", "modulus": "ksi"},
}


def solved(description, seed="1"):
    source = Source("described", Path("described.yaml"), json.dumps(description))
    return solve_problem(load(source), seed, {}, "SI")


class Maker:
    def __init__(self, seed, kind):
        self.random, self.kind = random.Random(f"{kind} {seed}"), kind
        self.us = self.chance(0.25)
        self.units = UNITS["US" if self.us else "SI"]

    def chance(self, share):
        return self.random.random() < share

    def either(self):
        return self.random.choice([-1, 1])

    def length(self, mm):
        return f"{mm / 32 if self.us else mm:.10g} {self.units['length']}"

    def heat(self):
        return f"{self.either() * self.random.randint(10, 80)} {'degF' if self.us else 'K'}"

    def member(self, section):
        pick, made = self.random.choice, {"section": section}
        modulus = pick([27, 40, 70, 80, 105, 200]) * (150 if self.us else 1)
        if self.chance(0.3):
            made["material"] = pick(["steel", "brass", "aluminium"])
        elif self.kind == "shaft":
            made["G"] = f"{modulus} {self.units['modulus']}"
        else:
            made["E"] = f"{modulus} {self.units['modulus']}"
            made["alpha"] = f"{pick([6, 12, 17, 23])}e-6 1/{'degF' if self.us else 'K'}"
        if self.kind == "bar" and self.chance(0.15):
            made["heat"] = self.heat()
        if self.chance(0.12):
            size = self.random.randint(1, 9) / 10
            bar = {pick(["too_long", "too_short"]): self.length(size * 0.8)}
            made |= bar if self.kind == "bar" else {"misfit": f"{self.either() * size} deg"}
        return made

    def section(self):
        d = self.random.randrange(12, 90, 2)
        options = [{"circle": self.length(d)}, {"tube": [self.length(d + 12), self.length(d)]}]
        if self.kind == "bar":
            area = f"{d / 16} in^2" if self.us else f"{20 * d} mm^2"
            options += [{"area": area}, {"rectangle": [self.length(d), self.length(10)]}]
        return self.random.choice(options)

    def segment(self, length):
        count = self.random.choice([1, 1, 1, 1, 1, 2, 2, 3])
        if count == 1:
            return self.member(self.section())
        if self.kind == "bar" and self.chance(0.5):
            members = [self.member(self.section()) for _ in range(count)]
            if self.chance(0.4):
                members[-1]["length"] = self.length(length * self.random.choice([0.3, 0.75, 1]))
            return members
        d = self.random.randrange(12, 50, 2)
        members = [self.member({"circle": self.length(d)})]
        for _ in range(count - 1):
            bore = d + self.random.choice([0, 4])
            d = bore + self.random.choice([8, 20])
            members.append(self.member({"tube": [self.length(d), self.length(bore)]}))
        return self.random.sample(members, count)

    def supports(self, first, last):
        size = self.random.choice([0, 0.1, 0.4, 2])
        gap = {"gap": self.length(size * 0.8) if self.kind == "bar" else f"{size} deg"}
        ends = [("fixed", "free"), ("fixed", "fixed"), ("fixed", gap), ("free", "free")]
        return dict(zip((first, last), self.random.choice(ends)[:: self.either()], strict=True))

    def structure(self):
        """It may have nothing to load it."""
        letters = "ABCDEFGHJ"[: self.random.choice([2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 6, 9])]
        made, x = {"points": {"A": self.length(0)}, "segments": {}}, 0
        for a, b in pairwise(letters):
            length = self.random.choice([20, 160, 400, 400, 640, 800, 1200, 4000])
            made["points"][b] = self.length(x := x + length)
            made["segments"][b + a if self.chance(0.1) else a + b] = self.segment(length)
        made["supports"] = self.supports(letters[0], letters[-1])
        loads = {p: self.either() * self.random.randint(1, 12) for p in letters if self.chance(0.6)}
        free = "fixed" not in made["supports"].values()
        if free and loads:
            loads[next(iter(loads))] -= sum(loads.values())
        key, unit = ("loads", "load") if self.kind == "bar" else ("torques", "torque")
        if self.kind == "shaft" and free and any(loads.values()) and self.chance(0.6):
            key, unit, made["speed"] = "powers", "power", f"{self.random.randint(2, 30) * 50} rpm"
        scale = {"N*m": 150, "kip": 1, "kip*in": 1.5}.get(self.units[unit], 5)
        made[key] = {p: f"{scale * size:g} {self.units[unit]}" for p, size in loads.items() if size}
        if self.kind == "bar" and self.chance(0.35):
            made["heat"] = self.heat()
        return made


def _si(text):
    return quantity(text).si


def _members(structure):
    """Each member's stretch, tag and keys."""
    for a, b in pairwise(structure["points"]):
        segments = structure["segments"].items()
        typed = next(each for name, each in segments if min(name) <= a < max(name))
        if isinstance(typed, dict):
            yield a + b, a + b, structure | typed
        else:
            yield from ((a + b, f"{a}{b}_{k}", structure | each) for k, each in enumerate(typed, 1))


def _is_sound(structure):
    members = [member for *_, member in _members(structure)]
    strains = {"heat", "too_long", "too_short", "misfit"}
    strained = any(strains & each.keys() for each in members)
    return len(members) <= 20 and (
        strained or any(map(structure.get, ("loads", "torques", "powers")))
    )


def _section(kind, section):
    """The area or the polar second moment, and what turns a force over it into a stress."""
    ((shape, sizes),) = section.items()
    if shape in ("area", "rectangle"):
        return _si(sizes) if shape == "area" else _si(sizes[0]) * _si(sizes[1]), 1
    outer, inner = (_si(sizes), 0) if shape == "circle" else map(_si, sizes)
    if kind == "bar":
        return math.pi / 4 * (outer**2 - inner**2), 1
    return math.pi / 32 * (outer**4 - inner**4), outer / 2


def _misfit(member):
    signs = {"too_long": 1, "too_short": -1, "misfit": 1}
    return sum(sign * _si(member[key]) for key, sign in signs.items() if key in member)


def _applied(structure):
    speed = _si(structure["speed"]) if "speed" in structure else 1
    typed = structure.get("loads") or structure.get("torques") or structure.get("powers") or {}
    return {point: _si(size) / speed for point, size in typed.items()}


def _analysed(kind, structure, held):
    """The model with some points `held` at given movements, and the force that would make each
    member fit: heat and misfit go in as the loads that they are equivalent to."""
    model, locked, bar = FEModel3D(), {}, kind == "bar"
    places = {point: _si(x) for point, x in structure["points"].items()}
    push, move = ("FX", "DX") if bar else ("MX", "RX")
    for point, x in places.items():
        model.add_node(point, x, 0, 0)
        stays = point in held
        model.def_support(point, stays or not bar, True, True, stays or bar, True, True)
        if held.get(point):
            model.def_node_disp(point, move, held[point])
    for point, size in _applied(structure).items():
        model.add_node_load(point, push, size)
    for (a, b), tag, member in _members(structure):
        span = places[b] - places[a]
        length = _si(member["length"]) if "length" in member else span
        modulus, size = _si(member["E" if bar else "G"]), _section(kind, member["section"])[0]
        model.add_material(tag, modulus, modulus, 0.3, 0)
        model.add_section(tag, size * span / length, 1, 1, size)
        model.add_member(tag, a, b, tag, tag)
        heat = member.get("heat")
        free = _misfit(member) + (_si(heat) * _si(member["alpha"]) * length if heat else 0)
        locked[tag] = free * modulus * size / length
        model.add_node_load(a, push, -locked[tag])
        model.add_node_load(b, push, locked[tag])
    model.analyze_linear(check_stability=False, sparse=False)
    moves = {point: getattr(model.nodes[point], move)["Combo 1"] for point in places}
    return model, moves, locked


def expected(kind, structure):
    """Every answer, in SI."""
    N, sigma, delta, u = LETTERS[kind]
    first, *_, last = structure["points"]
    supports = {end: how for end, how in structure.get("supports", {}).items() if how != "free"}
    held = {end: 0 for end, how in supports.items() if how == "fixed"} or {first: 0}
    model, moves, locked = _analysed(kind, structure, held)
    for end in supports.keys() - held.keys():
        gap = _si(supports[end]["gap"])
        way = math.copysign(1, moves[end]) if kind == "shaft" else 1 if end == last else -1
        if way * moves[end] > gap:
            model, moves, locked = _analysed(kind, structure, held := held | {end: way * gap})
    reaction = "RxnFX" if kind == "bar" else "RxnMX"
    found = {f"{u}_{point}": move for point, move in moves.items()}
    for end in supports:
        found[f"R_{end}"] = getattr(model.nodes[end], reaction)["Combo 1"] if end in held else 0
    if "speed" in structure:
        found |= {f"T_{point}": torque for point, torque in _applied(structure).items()}
    carried, stresses = dict.fromkeys(map("".join, pairwise(moves)), 0), {}
    for stretch, tag, member in _members(structure):
        force = model.members[tag].f("Combo 1")[6 if kind == "bar" else 9, 0] - locked[tag]
        size, radius = _section(kind, member["section"])
        stresses[f"{sigma}_{tag}"] = (force if kind == "bar" else abs(force)) * radius / size
        carried[stretch] += force
        found[f"{N}_{tag}"] = force
        found[f"{delta}_{stretch}"] = moves[stretch[1]] - moves[stretch[0]]
        found[f"{delta}_{tag}"] = found[f"{delta}_{stretch}"] - _misfit(member)
    found |= stresses | {f"{N}_{stretch}": force for stretch, force in carried.items()}
    found[f"{delta}_total"] = sum(found[f"{delta}_{stretch}"] for stretch in carried)
    for a, b in combinations(moves, 2):
        between = list(carried)[list(moves).index(a) : list(moves).index(b)]
        found[f"{delta}_{a}{b}"] = sum(found[f"{delta}_{stretch}"] for stretch in between)
    for letter, values in ((N, carried), (sigma, stresses), (u, moves)):
        found[f"{letter}_max"] = max(map(abs, values.values()))
    return found


def _names(kind, structure):
    N, sigma, delta, u = LETTERS[kind]
    names = [f"R_{end}" for end, how in structure["supports"].items() if how != "free"]
    names += [f"{u}_{point}" for point in structure["points"]]
    names += [f"T_{point}" for point in structure.get("powers", ())]
    for stretch, tag, _ in _members(structure):
        names += [f"{sigma}_{tag}", *(f"{a}_{b}" for a in (N, delta) for b in (stretch, tag))]
    whole = [f"{N}_max", f"{sigma}_max", f"{u}_max", f"{delta}_total", "diagram"]
    return list(dict.fromkeys(names + whole))


def description(seed, kind):
    maker = Maker(seed, kind)
    while not _is_sound(structure := maker.structure()):
        pass
    names = _names(kind, structure)
    parts = maker.random.sample(names, min(len(names), maker.random.choice([0, 1, 3, 6, 10])))
    return {kind: structure, "parts": parts, "spread": maker.random.choice(["0%", "20%"])}


def compare(kind, question):
    right = expected(kind, question["structure"][kind])
    # Well under anything that a key could print: 1 mN or mN m, 10 Pa, and 0.1 nm or nrad.
    dust = {"R": 1e-3, "N": 1e-3, "T": 1e-3, "sigma": 10, "tau": 10}
    for name, answer in question["answers"].items():
        least = dust.get(name.partition("_")[0], 1e-10)
        assert math.isclose(answer["si"], right[name], rel_tol=1e-6, abs_tol=least), (
            f"{name} is {answer['si']}, but PyNite gives {right[name]}"
        )
    for step in question["steps"]:
        assert "arithmetic" not in step or agrees(step), f"{step['latex']} fails on a calculator"
    for figure in (question["figure"], *(step.get("figure") for step in question["steps"])):
        assert not (figure and figure.get("faults")), f"{figure['alt']} {figure['faults']}"


def trial(seed, kind):
    typed = description(seed, kind)
    try:
        compare(kind, solved(typed, str(seed)))
    except Exception as error:
        raise AssertionError(f"Seed {seed}: {error!r}\n{json.dumps(typed)}") from error
