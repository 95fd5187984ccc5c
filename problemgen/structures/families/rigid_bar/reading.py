"""A typed rigid bar as a layout in the problem's givens, once it is known to be sound."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from problemgen.errors import Unsolvable, listing
from problemgen.mechanics.beams.layout import LoadLayout
from problemgen.mechanics.rigid_bars import solver
from problemgen.mechanics.rigid_bars.layout import RigidBar, Rod
from problemgen.notices import Where
from problemgen.structures.draft import Draft
from problemgen.structures.families.beam.loads import read_loads, sizes_of
from problemgen.structures.families.beam.stations import Stations
from problemgen.structures.families.rigid_bar.doubts import doubt_bar
from problemgen.structures.families.rigid_bar.typed import (
    MAX_GAPS,
    MAX_RODS,
    TypedRigidBar,
    TypedRod,
)
from problemgen.structures.members import Members
from problemgen.structures.shapes import Shape
from problemgen.structures.sharing import merge_equal
from problemgen.working.expression import Expr
from problemgen.working.linear import collected
from problemgen.working.simultaneous import negated
from problemgen.working.units import Quantity

KEYS = {"area": "'section'", "E": "'E' or 'material'", "length": "'length'"}
NOUNS = {"area": "section", "E": "Young's modulus", "length": "length"}


@dataclass(frozen=True)
class Described:
    bar: RigidBar
    shapes: dict[str, Shape]
    materials: dict[str, str]


def _placed(draft: Draft, typed: TypedRigidBar) -> dict[str, tuple[TypedRod, Where]]:
    """The rods by name, from left to right."""
    used: list[tuple[Where, str]] = [(("pin",), at) for at in filter(None, [typed.pin])]
    used += [((key, at), at) for key in ("rods", "moves") for at in getattr(typed, key)]
    for where, at in used:
        if at not in typed.points:
            remedy = f"Add it to 'points', or use {listing(typed.points, 'or')}."
            raise draft.fault(where, f"The bar has no point {at}.", remedy)
        if at == typed.pin and where != ("pin",):
            raise draft.fault(where, f"The pin holds {at} still.", "Choose another point.")
    found: dict[str, tuple[TypedRod, Where]] = {}
    for at in (letter for letter in typed.points if letter in typed.rods):
        for count, rod in enumerate(typed.rods[at]):
            name = f"{at}_{count + 1}" if typed.rods[at][1:] else at
            listed = isinstance(draft.document.data[draft.key]["rods"][at], list)
            found[name] = rod, ("rods", at, *[count] * listed)
    if len(found) > MAX_RODS or sum(rod.gap is not None for rod, _ in found.values()) > MAX_GAPS:
        text = f"A bar may have {MAX_RODS} rods at most, and {MAX_GAPS} gaps."
        raise draft.fault(("rods",), text, "Use fewer.")
    return found


def _called(typed: TypedRigidBar, rod: TypedRod) -> str:
    return (rod.name or typed.name or ("post" if rod.below else "rod")).strip()


def _leans(typed: TypedRigidBar, at: str) -> Literal["left", "right"]:
    order = list(typed.points)
    if typed.pin:
        return "left" if order.index(typed.pin) < order.index(at) else "right"
    return "left" if 2 * order.index(at) < len(order) else "right"


def _angles(draft: Draft, members: Members) -> dict[str, Expr]:
    leaning = {
        name: (angle, where)
        for name, (angle, where) in members.find("angle").items()
        if not (isinstance(angle, Quantity) and math.isclose(angle.si, math.pi / 2))
    }

    def read(angle: Quantity | Expr, where: Where, suffix: str, of: str) -> Expr:
        found = draft.value(angle, where, f"phi{suffix}", f"angle of {of}", "deg")
        text = "A rod's angle to the bar must be from 5 deg to 175 deg."
        draft.demand(f"5 deg <= {found} <= 175 deg", where, text, "For one under it, add 'below'.")
        return found

    return members.read(leaning, read)


def _rods(
    draft: Draft, typed: TypedRigidBar, members: Members, shapes: dict[str, Shape]
) -> dict[str, Rod]:
    lengths = members.values("length", "l", "length of", "m", "length")
    moduli, angles = members.constants("E"), _angles(draft, members)
    heats = members.values("heat", "Delta_T", "change in temperature of", "K", "load", True)
    alphas = members.constants("alpha", list(heats))
    gaps = members.values("gap", "g", "gap at", "mm", "length", True)
    long = members.values("too_long", "s", "excess length of", "mm", "load", True)
    short = members.values("too_short", "s", "shortfall of", "mm", "load", True)
    rods = {}
    for name, (own, where) in members.typed.items():
        if name in heats and not (name in alphas and name in lengths):
            text = f"How far the rod at {name[0]} expands depends on its material and its length."
            raise draft.fault(where, text, "Give it 'alpha' or 'material', and 'length'.")
        if name in long and name in short:
            raise draft.fault(where, "A rod cannot be both too long and too short.", "Keep one.")
        if name in gaps:
            text, remedy = (
                "A gap cannot be negative.",
                "For a rod forced into place, write 'too_long'.",
            )
            draft.demand(f"{gaps[name]} > 0", (*where, "gap"), text, remedy)
        rods[name] = Rod(
            length=lengths.get(name),
            area=shapes[name].area if name in shapes else None,
            E=moduli.get(name),
            below=own.below,
            angle=angles.get(name),
            leans=own.leans or _leans(typed, name[0]),
            gap=gaps.get(name),
            closes=own.closes,
            alpha=alphas.get(name),
            heat=heats.get(name),
            misfit=negated(short[name]) if name in short else long.get(name),
            called=_called(typed, own),
        )
    return rods


def _kept_symmetric(draft: Draft, bar: RigidBar) -> RigidBar:
    """A bar that was typed symmetrical stays so: its equal lengths and loads become one given."""
    formulas = [*bar.points.values(), *(size for load in bar.loads for size in sizes_of(load))]

    def changed(changes: dict[str, Expr]) -> RigidBar:
        def load(own: LoadLayout) -> LoadLayout:
            first, *last = (size.replace(changes) for size in sizes_of(own))
            if own.varying:
                return replace(own, varying=(first, last[0]))
            return replace(own, uniform=own.uniform and first, point=own.point and first)

        points = {at: collected(f"{x.replace(changes)}") for at, x in bar.points.items()}
        return replace(bar, points=points, loads=tuple(map(load, bar.loads)))

    if not changed(merge_equal(draft, formulas, trial=True)).is_symmetric:
        return bar
    return changed(merge_equal(draft, formulas))


def _refuse_mixtures(draft: Draft, bar: RigidBar) -> None:
    rods, gapped = bar.rods.values(), any(rod.gap for rod in bar.rods.values())
    if not (bar.loads or bar.moves or bar.level_load or any(r.heat or r.misfit for r in rods)):
        raise draft.fault(("loads",), "The bar has no load.", "Add one, like {point: 8 kN, at: B}.")
    if bar.moves and (len(bar.moves) != (1 if bar.pin else 2) or bar.sways or gapped):
        raise draft.fault(
            ("moves",),
            "The movements that are given must settle how every rod stretches.",
            "Give one with a pin, or two with no pin and upright rods; and leave out any gap.",
        )
    if bar.level_load and (bar.pin or bar.moves or bar.sways or gapped):
        raise draft.fault(
            ("level_load",),
            "A load can keep the bar level only if the bar drops freely on upright rods.",
            "Remove any pin, 'moves', angle and gap.",
        )


def _require_stiffness(draft: Draft, bar: RigidBar, members: Members) -> None:
    """Where statics is not enough, a property may be left out only if it would cancel."""
    strained = any(rod.heat or rod.misfit or rod.gap for rod in bar.rods.values())
    for key in bar.unstated if not (bar.is_determinate or bar.moves) else ():
        lacking = [name for name, rod in bar.rods.items() if rod.lacks(key)]
        if strained or len(lacking) < len(bar.rods):
            raise draft.fault(
                members.typed[lacking[0]][1],
                f"The forces depend on how far the rods stretch, and the one at {lacking[0][0]} "
                f"has no {NOUNS[key]}.",
                f"Give it {KEYS[key]}.",
            )


def _require_sound(draft: Draft, bar: RigidBar, members: Members) -> None:
    if not solver.stands(draft.w, bar):
        remedy = "Add a pin, or a rod at another point."
        if bar.sways:
            remedy = (
                "Add a pin, or use three rods that are not parallel and do not meet in a point."
            )
        raise draft.fault(
            ("rods",), "The bar is a mechanism: its rods leave it free to move.", remedy
        )
    if draft.unknown is None and not draft.document.data.get("given"):
        try:
            solved = solver.solve(draft.w, bar)
        except Unsolvable as error:
            raise draft.fault(("rods",), error.faults[0].text, error.faults[0].remedy) from None
        doubt_bar(draft, bar, solved, {name: where for name, (_, where) in members.typed.items()})


def read_bar(draft: Draft, typed: TypedRigidBar) -> Described:
    placed, stations = _placed(draft, typed), Stations(draft, typed.points)
    loads = tuple(read_loads(draft, stations, typed.loads).values())
    members = Members(
        draft, typed, placed, lambda name: f"{_called(typed, placed[name][0])} ${name}$"
    )
    shapes = members.shapes()
    rods = _rods(draft, typed, members, shapes)
    moves = {
        at: draft.value(size, ("moves", at), f"v_{at}", f"movement of ${at}$", "mm", "load", True)
        for at, size in typed.moves.items()
    }
    level = None
    if typed.level_load is not None:
        level = draft.value(
            typed.level_load, ("level_load",), "W", "load to be placed", "kN", "load"
        )
    bar = RigidBar(stations.points, rods, typed.pin, loads, moves, level)
    _refuse_mixtures(draft, bar)
    if len(rods) >= bar.freedoms:
        _require_stiffness(draft, bar, members)
    _require_sound(draft, bar, members)
    return Described(_kept_symmetric(draft, bar), shapes, members.materials)
