"""The key of a described truss."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from problemgen.errors import listing
from problemgen.mechanics import axial
from problemgen.mechanics.frames import joints, resolving, work
from problemgen.mechanics.frames.idle import zero_force_members
from problemgen.mechanics.frames.truss import JointLoad, LoadCase, Truss, lengths
from problemgen.structures.families.truss.greatest import GREATEST, write_greatest
from problemgen.structures.families.truss.reading import Described
from problemgen.structures.members import grouped
from problemgen.working.entries import Entry, Point
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added
from problemgen.working.simultaneous import spare_name
from problemgen.working.solution import Working
from problemgen.working.units import unit

SMALL = 7
"""A truss with no more members than this is worked whole, with a mark for each equation."""


@cache
def _as_worked(
    truss: Truss, areas: tuple[tuple[str, Expr], ...], turned: tuple[str, ...], kind: str
) -> Truss:
    """The truss as the key names it, and as a student who makes this mistake reads it.

    The forces in the `turned` members are asked with their ends the other way round.
    """
    named, loads = dict(areas) if truss.areas else {}, truss.loads
    if kind == "same area":
        named = dict.fromkeys(named, areas[0][1]) if named else {}
    elif kind == "no horizontal":
        loads = tuple(load for load in loads if load.down)
    elif kind == "load missed":
        loads = loads[:-1]
    return replace(
        truss, areas=named, loads=loads, forces={bar: f"F_{bar[::-1]}" for bar in turned}
    )


def _write_areas(w: Working, described: Described) -> dict[str, Expr]:
    found: dict[str, Expr] = {}
    groups = grouped({bar: shape.area for bar, shape in described.shapes.items()})
    for area, bars in groups.items():
        if not area.is_name:
            whole = len(bars) == len(described.truss.members)
            name = spare_name(w, "A" if whole else f"A_{bars[0]}")
            who = "each member" if whole else listing(f"${bar}$" for bar in bars)
            radius = w.slips("radius") and area.source.startswith("pi")
            w.let(name, f"4*{area}" if radius else area, f"The area of {who} is")
            area = expr(name)
        found |= dict.fromkeys(bars, area)
    return found


def _share_equally(w: Working, truss: Truss) -> None:
    """The slip of finding the reactions without taking moments."""
    names = [name for _, name, axis in LoadCase(()).reactions(truss) if axis]
    total = added(load.down for load in truss.loads if load.down)
    for name in names if total.names else ():
        w.let(name, f"{total}/{1 if w.slips('whole load') else len(names)}")


def _write_forces(
    w: Working, truss: Truss, redundants: tuple[str, ...], cut: Sequence[str], reactions: bool
) -> None:
    """With `reactions`, those come first. Otherwise the key starts at a free joint if it can."""
    if redundants:
        work.by_redundants(w, truss, redundants)
    else:
        if w.slips("equal shares") or w.slips("whole load"):
            _share_equally(w, truss)
        zero_force_members(w, truss)
        if cut:
            joints.method_of_sections(w, truss, cut)
        else:
            joints.method_of_joints(w, truss, reactions)
    resolving.resolve(w, truss, LoadCase(truss.loads), reactions=True)
    if w.slips("pushes"):
        w.values.update({force: -w.values[force] for force in map(truss.force, truss.members)})


def _halve_the_joints(entries: Sequence[Entry]) -> None:
    """Where there are many joints, each earns less: half a mark for an equation."""
    for entry in entries:
        if entry.balance.startswith("F"):
            entry.points = tuple(Point(point.text, 0.5) for point in entry.points)
        elif entry.figure:
            entry.points = tuple(point for point in entry.points if point.weight >= 1)


def _spelt(kind: str, bar: str, parts: Sequence[str]) -> str:
    return name if (name := f"{kind}_{bar[::-1]}") in parts else f"{kind}_{bar}"


def _write_members(
    w: Working, described: Described, truss: Truss, areas: dict[str, Expr], parts: Sequence[str]
) -> None:
    stresses = {bar: _spelt("sigma", bar, parts) for bar in areas}
    if w.system.units == "SI":
        for name in (*stresses.values(), "sigma_t", "sigma_c", "sigma_max"):
            w.units.setdefault(name, unit("MPa"))
    for bar, area in areas.items():
        area = truss.areas.get(bar, area)
        say = f"Divide the force in ${bar}$ by its area."
        axial.direct_stress.apply(w, stresses[bar], {"P": truss.force(bar), "A": area}, say)
        w.award(f"Stress in ${bar}$, with its sign")
        if bar in described.moduli and (name := _spelt("Delta_L", bar, parts)) in parts:
            length = lengths(truss, truss.signs(w))[bar]
            if not (length.is_name or w.has(f"L_{bar}")):
                w.let(f"L_{bar}", length, f"The length of ${bar}$ is")
            names = {
                "P": truss.force(bar),
                "L": length if length.is_name else f"L_{bar}",
                "A": area,
                "E": described.moduli[bar],
            }
            axial.extension.apply(
                w, name, names, f"By Hooke's law, the length of ${bar}$ changes by"
            )
            w.award(f"Change of length of ${bar}$")
    forces = {bar: truss.force(bar) for bar in truss.members}
    for name in (name for name in parts if name in GREATEST):
        write_greatest(w, name, forces, stresses, truss.areas)


def _write_movements(
    w: Working, truss: Truss, redundants: tuple[str, ...], names: Sequence[str]
) -> None:
    held = {(joint, axis) for joint, _, axis in LoadCase(()).reactions(truss)}
    letters = iter([*"uv"] if len(names) <= 2 else [f"u_{k + 1}" for k in range(len(names))])
    for name in names:
        joint, level = name[6], name.endswith("_x")
        if (joint, not level) in held:
            w.let(name, "0", f"The support holds ${joint}$ in this direction.")
            continue
        load = JointLoad(joint, right=expr("1")) if level else JointLoad(joint, down=expr("1"))
        work.move_by_unit_load(w, truss, name, load, next(letters), redundants)


def _write_summaries(w: Working, truss: Truss, parts: Sequence[str]) -> None:
    forces = {bar: truss.force(bar) for bar in truss.members}
    if "zero_force" in parts:
        noise = resolving.noise_of(w, truss, LoadCase(truss.loads)) / 100
        idle = [bar for bar, force in forces.items() if abs(w.values[force]) <= noise]
        names = listing(f"${bar}$" for bar in idle)
        verb = "carry" if idle[1:] else "carries"
        say = f"So {names} {verb} no force, and every other member carries some."
        uses = [forces[bar] for bar in idle]
        say = say if idle else "Each joint needs all its members, so every member carries a force."
        w.remark(
            say, uses=uses, goes_with=["zero_force"], point="The zero-force members, and no others"
        )
    if "forces" in parts:
        say = "The sizes of the forces are gathered here, with T for tension and C for compression."
        point = "Tension or compression in each"
        w.illustrate(
            "truss_forces",
            {"truss": truss},
            say,
            uses=forces.values(),
            goes_with=["forces"],
            point=point,
        )


def _conclude(w: Working, bars: Sequence[str]) -> None:
    sizes = {bar: abs(w.values[f"sigma_{bar}"]) for bar in bars}
    most = [bar for bar in bars if sizes[bar] > 0.999 * max(sizes.values())]
    if len(most) == 1 < len(bars):
        degree = "more" if len(bars) == 2 else "most"
        say = f"of {listing(f'${bar}$' for bar in bars)}, the {degree} highly stressed is ${most[0]}$."
        w.conclude(say, [f"sigma_{bar}" for bar in bars])


def asked_members(truss: Truss, parts: Sequence[str], kinds: Sequence[str]) -> list[str]:
    """Whichever way round their ends were named."""
    pairs = [name[-2:] for name in parts if name[:-3] in kinds]
    return [*dict.fromkeys(pair if pair in truss.members else pair[::-1] for pair in pairs)]


def write(w: Working, described: Described, parts: Sequence[str], cut: Sequence[str]) -> None:
    """`cut` holds the members to be found by sections."""
    areas = _write_areas(w, described)
    turned = tuple(bar for bar in described.truss.members if f"F_{bar[::-1]}" in parts)
    misread = next(filter(w.slips, ("same area", "no horizontal", "load missed")), "")
    truss = _as_worked(described.truss, tuple(areas.items()), turned, misread)
    first = len(w.entries)
    held = {name for _, name, _ in LoadCase(()).reactions(truss)}
    _write_forces(w, truss, described.redundants, cut, not held.isdisjoint(parts))
    moves = [name for name in parts if name.startswith("delta_")]
    if len(truss.members) > (SMALL - 2 if moves else SMALL) and (moves or not cut):
        _halve_the_joints(w.entries[first:])
    _write_members(w, described, truss, areas, parts)
    _write_movements(w, truss, described.redundants, moves)
    for name in parts:
        if name[-3:-2] == "_" and name[-2:].isupper() and not w.has(name):
            w.let(name, name[:-2] + name[-2:][::-1], "It is the same member, so")
    if w.printing:
        _write_summaries(w, truss, parts)
        if not asked_members(truss, parts, ("F", "sigma")):
            joints.check_reactions(w, truss)
        _conclude(w, [name[6:] for name in parts if name[:-2] == "sigma_"])
