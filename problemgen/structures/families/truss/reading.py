"""A typed truss as a layout in the problem's givens, once it is known to be sound."""

import math
from dataclasses import dataclass

from problemgen.errors import Unsolvable, listing
from problemgen.mechanics.frames import solver
from problemgen.mechanics.frames.truss import JointLoad, Truss
from problemgen.notices import Where
from problemgen.structures.draft import ZERO, Amount, Draft
from problemgen.structures.families.truss.geometry import read_joints
from problemgen.structures.families.truss.typed import MAX_REDUNDANTS, TypedTruss
from problemgen.structures.members import Members
from problemgen.structures.plausible import doubt, doubt_member
from problemgen.structures.shapes import Shape
from problemgen.structures.sharing import Typed
from problemgen.working.expression import Expr, expr
from problemgen.working.simultaneous import negated
from problemgen.working.units import Quantity

_WAYS = {"down": ("down", 1), "up": ("down", -1), "right": ("right", 1), "left": ("right", -1)}


@dataclass(frozen=True)
class Described:
    truss: Truss
    """It has areas, and moduli, only if every member has."""
    redundants: tuple[str, ...]
    shapes: dict[str, Shape]
    moduli: dict[str, Expr]
    materials: dict[str, str]


def _check_names(draft: Draft, typed: TypedTruss) -> None:
    used: list[tuple[Where, str]] = [
        (("members", bar), end) for bar in typed.members for end in bar
    ]
    used += [(("supports", joint), joint) for joint in typed.supports]
    used += [(("loads", count, "at"), load.at) for count, load in enumerate(typed.loads)]
    for where, joint in used:
        if joint not in typed.joints:
            remedy = f"Add it to 'joints', or use {listing(typed.joints, 'or')}."
            raise draft.fault(where, f"The truss has no joint {joint}.", remedy)
    for bar in typed.members:
        if bar[0] == bar[1]:
            raise draft.fault(
                ("members", bar), f"The member {bar} joins a joint to itself.", "Remove it."
            )
        if bar[::-1] in typed.members:
            raise draft.fault(
                ("members", bar), f"{bar} and {bar[::-1]} are one member.", "Remove one."
            )
    for joint in typed.joints.keys() - set("".join(typed.members)):
        raise draft.fault(
            ("joints", joint),
            f"No member meets the joint {joint}.",
            "Add one, or remove the joint.",
        )
    if not typed.supports:
        raise draft.fault(
            ("supports",), "Nothing holds the truss.", "Add supports, like {A: pin, D: roller}."
        )


def _check_places(draft: Draft, truss: Truss) -> None:
    at = truss.places(draft.w)
    size = max(math.dist(p, q) for p in at.values() for q in at.values())
    for joint, place in at.items():
        if twin := next(
            (j for j in at if j < joint and math.dist(at[j], place) <= 1e-4 * size), None
        ):
            raise draft.fault(
                ("joints", joint), f"{twin} and {joint} are in the same place.", "Move one."
            )
    for bar in truss.members:
        a, b = at[bar[0]], at[bar[1]]
        for joint, place in at.items():
            if joint not in bar and math.isclose(
                math.dist(a, place) + math.dist(place, b), math.dist(a, b)
            ):
                remedy = f"List {bar[0]}{joint} and {joint}{bar[1]} in its place."
                raise draft.fault(
                    ("members", bar), f"The member {bar} runs through the joint {joint}.", remedy
                )


def _loads(draft: Draft, typed: TypedTruss) -> tuple[JointLoad, ...]:
    """Loads of the same size are one given, so that they stay equal."""
    sizes: dict[Amount, Expr] = {}
    rows = [
        (count, load.at, key, amount)
        for count, load in enumerate(typed.loads)
        for key in _WAYS
        if (amount := getattr(load, key)) is not None
    ]

    def unsigned(amount: Amount) -> Amount:
        return Quantity(abs(amount.value), amount.unit) if isinstance(amount, Quantity) else amount

    typed_sizes = {
        unsigned(row[3]) for row in rows if isinstance(row[3], Quantity) and row[3].value
    }
    loads = []
    for count, at, key, amount in rows:
        where, size = ("loads", count, key), unsigned(amount)
        if size not in sizes or isinstance(size, Expr):
            number = sum(isinstance(own, Quantity) and bool(own.value) for own in sizes) + 1
            joints = listing(
                dict.fromkeys(f"${row[1]}$" for row in rows if unsigned(row[3]) == size)
            )
            name = f"P_{number}" if len(typed_sizes) > 1 else "P"
            sizes[size] = draft.value(size, where, name, f"load at {joints}", "kN", "load", True)
        formula = sizes[size] if size == amount else negated(sizes[size])
        if isinstance(amount, Quantity) and formula is not ZERO:
            draft.show(where, formula, amount.unit)
        if formula is not ZERO:
            axis, sign = _WAYS[key]
            loads.append(JointLoad(at, **{axis: expr(formula) if sign > 0 else negated(formula)}))
    if not loads:
        raise draft.fault(
            ("loads",), "The truss has no load.", "Add one, like {at: C, down: 20 kN}."
        )
    return tuple(loads)


def _listed_areas(draft: Draft, typed: TypedTruss) -> dict[str, Typed]:
    found: dict[str, Typed] = {}
    for name, amount in typed.areas.items():
        if (bar := name if name in typed.members else name[::-1]) not in typed.members:
            raise draft.fault(
                ("areas", name), f"The truss has no member {name}.", "Add it to 'members'."
            )
        found[bar] = amount, ("areas", name)
    return found


def _redundants(draft: Draft, truss: Truss) -> tuple[str, ...]:
    try:
        found = solver.redundants(draft.w, truss)
    except Unsolvable as error:
        raise draft.fault(("members",), error.faults[0].text, error.faults[0].remedy) from None
    if len(found) > MAX_REDUNDANTS:
        text = f"The truss has {len(found)} redundants, over the limit of {MAX_REDUNDANTS} for a key by hand."
        raise draft.fault(("members",), text, "Remove some members or supports.")
    return tuple(found)


def _doubt(draft: Draft, described: Described) -> None:
    w, truss = draft.w, described.truss
    forces = solver.solve(w, truss).forces
    if not any(forces[truss.force(bar)] for bar in truss.members):
        text = "No member carries a force: the loads cancel, or go straight into the supports."
        doubt(draft, ("loads",), text, "Check where they act.")
    for bar, shape in described.shapes.items():
        stress = forces[truss.force(bar)] / w.value(shape.area)
        strain = stress / w.value(described.moduli[bar]) if bar in described.moduli else 0
        doubt_member(draft, ("members", bar), bar, stress, strain)


def read_truss(draft: Draft, typed: TypedTruss) -> Described:
    _check_names(draft, typed)
    bars = tuple(typed.members)
    joints, loads = read_joints(draft, typed.joints, bars), _loads(draft, typed)
    placed = {bar: (own, ("members", bar)) for bar, own in typed.members.items()}
    members = Members(draft, typed, placed, lambda bar: f"${bar}$")
    shapes, moduli = members.shapes(_listed_areas(draft, typed)), members.constants("E")
    known = len(moduli) == len(bars)
    truss = Truss(
        joints,
        bars,
        typed.supports,
        loads,
        {bar: shapes[bar].area for bar in bars} if len(shapes) == len(bars) else {},
        moduli[bars[0]] if known and len(set(moduli.values())) == 1 else None,
        moduli=moduli if known and len(set(moduli.values())) > 1 else {},
    )
    _check_places(draft, truss)
    redundants = _redundants(draft, truss)
    for noun, own, key in (("section", shapes, "'area'"), ("modulus", moduli, "'E' or 'material'")):
        if redundants and own and (lacking := [bar for bar in bars if bar not in own]):
            raise draft.fault(
                ("members", lacking[0]),
                f"The truss is redundant, so its forces depend on the {noun} of {listing(lacking)} too.",
                f"Give the truss {key}, for the members that have none of their own.",
            )
    described = Described(truss, redundants, shapes, moduli, members.materials)
    if not draft.unknown:
        _doubt(draft, described)
    return described
