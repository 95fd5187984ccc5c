"""The hand method for a rigid bar on rods, from its free body to its checks."""

import math

from problemgen.mechanics.base import Procedure
from problemgen.mechanics.rigid_bars import movements, solver
from problemgen.mechanics.rigid_bars.compatibility import Compatibility
from problemgen.mechanics.rigid_bars.layout import RigidBar
from problemgen.mechanics.rigid_bars.rods import Rods
from problemgen.mechanics.rigid_bars.statics import Statics
from problemgen.working.simultaneous import without
from problemgen.working.solution import Working
from problemgen.working.units import unit


def results(w: Working, bar: RigidBar, solved: solver.Solved) -> dict[str, float]:
    """Everything that can be found from what the bar's description gives, by the solver."""
    found = dict(solved.forces) if not (bar.moves and bar.unstated) else {}
    if bar.pin and found:
        found[f"Q_{bar.pin}"] = math.hypot(found[f"R_{bar.pin}"], found[f"H_{bar.pin}"])
    if bar.moves or not bar.unstated:
        found |= {f"delta_{letter}": drop for letter, drop in solved.drops.items()}
        found |= {"theta": solved.rotation} | ({"delta_x": solved.sway} if bar.sways else {})
    for name, rod in bar.rods.items():
        area, E, length = (size and w.value(size) for size in (rod.area, rod.E, rod.length))
        force, heated = found.get(f"F_{name}"), solver.expansion(w, rod)
        stretch = solved.stretches[name] if bar.moves else None
        if stretch is not None and E and length:
            found[f"sigma_{name}"] = E * (stretch - heated) / length
            found |= {f"F_{name}": found[f"sigma_{name}"] * area} if area else {}
        elif force is not None and area:
            found[f"sigma_{name}"] = force / area
            stretch = force * length / (area * E) + heated if E and length else None
        if stretch is not None:
            found[f"Delta_L_{name}"] = stretch
            found |= {f"epsilon_{name}": stretch / length} if length else {}
    return found | ({"x": solved.level_at} if bar.level_load else {})


def _confirm(w: Working, bar: RigidBar, solved: solver.Solved) -> None:
    length = max(map(w.value, bar.points.values()))
    drops = 10 * solved.drop_scale
    scales = {"delta": drops, "theta": drops / length, "x": length}
    scales |= dict.fromkeys("FRHP", 10 * solved.force_scale)
    for name, value in results(w, bar, solved).items():
        if scale := scales.get(name.partition("_")[0]):
            w.confirm(name, value, scale)


def _conclude(w: Working, bar: RigidBar) -> None:
    for kind, word in (("sigma", "stressed"), ("epsilon", "strained")):
        sizes = {n: abs(w.values[f"{kind}_{n}"]) for n in bar.rods if w.has(f"{kind}_{n}")}
        if len(sizes) == len(bar.rods) > 1:
            most = [name for name, size in sizes.items() if size > 0.999 * max(sizes.values())]
            if 0 < len(most) < len(sizes):
                degree = "more" if len(sizes) == 2 else "most"
                say = f"{bar.the(*most)} {'are' if most[1:] else 'is'} the {degree} highly {word}."
                w.conclude(say, [f"{kind}_{name}" for name in sizes])
            return


def _check(statics: Statics) -> None:
    bar = statics.bar
    used = {entry.balance[2:] for entry in statics.w.entries if entry.balance.startswith("M_")}
    spare = [at for at in reversed(bar.points) if at not in used]
    say = "The forces that were found must hold the bar in equilibrium."
    if bar.level_load or bar.is_symmetric:
        statics.check(statics.vertical(), say)
    elif bar.pin and not (bar.is_determinate or bar.moves):
        statics.check(statics.moments(bar.pin), say)
    elif spare:
        statics.check(statics.moments(spare[0]), f"Moments about ${spare[0]}$ must balance too.")


def _by_moves(statics: Statics, rods: Rods) -> None:
    bar = statics.bar
    statics.name_arms()
    movements.from_moves(statics, rods)
    if not bar.unstated:
        pushes = [f"P_{at}" for at in bar.moves]
        statics.draw(pushes)
        statics.find_all(pushes, list(bar.moves))


def _invert_levers(statics: Statics) -> None:
    """The slip of giving each of two supports the other's share, or a pinned bar's rod the inverse."""
    w, bar = statics.w, statics.bar
    load = without(statics.vertical().total, [*statics.tensions, f"R_{bar.pin}"])
    name, rod = next(iter(bar.rods.items()))
    other = bar.pin or [*bar.rods][1][0]
    moment = without(statics.moments(other).total, statics.tensions)
    arm = statics.arm(statics.place(name[0]), other)
    lift = f"-{load}^2*{arm}/{moment}" if bar.pin else f"{moment}/{arm} - {load}"
    w.let(f"F_{name}", f"({lift})/{rod.upward}")
    if not bar.pin:
        statics.find(statics.tensions[1], statics.vertical())


def _by_statics(statics: Statics, rods: Rods) -> None:
    w, bar = statics.w, statics.bar
    statics.draw(statics.tensions)
    if bar.pin:
        statics.name_arms()
    if w.slips("no levers"):
        total = without(statics.vertical().total, [*statics.tensions, f"R_{bar.pin}"])
        for name, rod in bar.rods.items():
            w.let(f"F_{name}", f"-{total}/({len(bar.rods)}*{rod.upward})")
    elif w.slips("levers inverted") and not bar.sways:
        _invert_levers(statics)
    statics.find_all(statics.tensions, [name[0] for name in bar.rods])
    rods.write_stresses()
    rods.write_stretches()
    if not bar.unstated:
        movements.from_stretches(statics, rods)


def _by_compatibility(statics: Statics, rods: Rods, opened: frozenset[str]) -> None:
    w, bar = statics.w, statics.bar
    level = bool(bar.is_symmetric or bar.level_load or (w.slips("stays level") and not bar.pin))
    first = len(w.entries)
    statics.draw([])
    if not level:
        statics.name_arms()
    method = Compatibility(statics, rods, level)
    w.entries[first].goes_with = tuple(method.found)
    method.write(opened)
    if bar.level_load:
        end = next(iter(bar.points))
        statics.find("x", statics.moments(end), "The load must stand where the moments balance. ")
    rods.write_stresses()
    rods.write_stretches()
    if not bar.unstated:
        for name in ["theta", *["delta_x"] * bar.sways] if level else ():
            w.let(name, "0", "The bar drops straight down, and stays level.")
        movements.write_drops(statics, level)


@Procedure
def rigid_bar_on_rods(w: Working, bar: RigidBar) -> None:
    """Finds each rod's `F_B`, `sigma_B`, `epsilon_B` and `Delta_L_B`, tension positive.

    It also finds each point's drop `delta_B`, the clockwise rotation `theta`, and the pin's
    reactions `R_A` and `H_A` with their resultant `Q_A`: as many as the rods' properties allow.
    """
    solved, statics, rods = solver.solve(w, bar), Statics(w, bar), Rods(w, bar)
    w.units.setdefault("theta", unit("rad"))
    if bar.moves:
        _by_moves(statics, rods)
    elif bar.is_determinate:
        _by_statics(statics, rods)
    else:
        _by_compatibility(statics, rods, solved.open)
    if not (bar.moves and bar.unstated):
        statics.find_reactions()
    if w.printing:
        _confirm(w, bar, solved)
        _check(statics)
        _conclude(w, bar)
