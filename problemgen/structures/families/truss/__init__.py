"""A described plane truss."""

import math
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any

from problemgen.errors import Invalid, listing
from problemgen.figures.subjects.truss_dimensions import dimensioned_truss
from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.frames import solver
from problemgen.mechanics.frames.balances import crossing, sections
from problemgen.mechanics.frames.truss import LoadCase
from problemgen.structures.asked import keep_only, used_by_own_steps
from problemgen.structures.draft import Draft
from problemgen.structures.families.truss import wording, working
from problemgen.structures.families.truss.greatest import GREATEST, greatest
from problemgen.structures.families.truss.reading import read_truss
from problemgen.structures.families.truss.typed import TypedTruss
from problemgen.structures.family import Family, Offer
from problemgen.working.solution import Working

_TENSION, _DOWN, _RIGHT = (
    ("tensile", "compressive"),
    ("downward", "upward"),
    ("to the right", "to the left"),
)
_SLIPS = {
    "no redundant": "The redundant forces were taken to be zero, as if statics were enough.",
    "equal shares": "The supports were given equal shares of the load, without taking moments.",
    "sine for cosine": "Sines and cosines were interchanged in resolving the sloping members.",
    "whole load": "One support was given the whole load.",
    "no horizontal": "The horizontal loading was left out.",
    "load missed": "The load at ${last}$ was left out.",
    "pushes": "Tension and compression were interchanged.",
    "signs dropped": "The forces were entered in the table without their signs.",
    "span for length": "The horizontal spans of the sloping members were used for their lengths.",
    "same area": "Every member was given the same area.",
    "radius": "A diameter was used as a radius, so that the area was four times too large.",
}


class TrussFamily(Family):
    model = TypedTruss
    methods = ("joints", "sections")
    title = "A pin-jointed truss"
    convention = "tension is positive"

    def __init__(self, draft: Draft, typed: TypedTruss) -> None:
        self.described, self.method = read_truss(draft, typed), draft.method
        self.truss = self.described.truss
        if self.method and self.described.redundants:
            raise Invalid(
                f"The truss is redundant, so the method of {self.method} cannot give its forces.",
                "Remove 'method', and the key will use least work.",
                place=draft.document.at(("method",)),
            )
        at = self.truss.places(draft.w)
        left, *_, right = sorted(at, key=at.__getitem__)
        self.span, self.at = self.truss.offset(left, right, 0), at
        self.words = used_by_own_steps(draft)
        self.also = [
            word for word in self.words if word in self._offers and self._offers[word].unit
        ]

    def _lacks(self, bars: Sequence[str], stiffness: bool) -> tuple[str, str] | None:
        if lacking := [bar for bar in bars if bar not in self.described.shapes]:
            return f"no area is given for {listing(lacking)}.", "Add 'area', 'areas' or 'section'."
        if stiffness and (lacking := [bar for bar in bars if bar not in self.described.moduli]):
            return f"no Young's modulus is given for {listing(lacking)}.", "Add 'E' or 'material'."
        return None

    def _of_members(self, way: int) -> dict[str, Offer]:
        found: dict[str, Offer] = {}
        for bar in self.truss.members:
            name, changes = bar[::way], ("longer", "shorter")
            found |= {
                f"F_{name}": Offer(f"the force in ${name}$", "kN", _TENSION, "F"),
                f"sigma_{name}": Offer(
                    f"the stress in ${name}$", "MPa", _TENSION, "sigma", self._lacks([bar], False)
                ),
                f"Delta_L_{name}": Offer(
                    f"the change in length of ${name}$",
                    "mm",
                    changes,
                    "Delta",
                    self._lacks([bar], True),
                ),
            }
        return dict(sorted(found.items(), key=lambda item: len(item[0])))

    @cached_property
    def _offers(self) -> dict[str, Offer]:
        found, moving = {}, self._lacks(self.truss.members, True)
        for joint, name, axis in LoadCase(()).reactions(self.truss):
            about = f"the {'vertical' if axis else 'horizontal'} reaction at ${joint}$"
            found[name] = Offer(about, "kN", _DOWN[::-1] if axis else _RIGHT, "reactions")
        found["forces"] = Offer(
            "Find the force in every member, and say whether it is a tension or a compression", None
        )
        found["zero_force"] = Offer("Name any members that carry no force, with your reasons", None)
        found |= self._of_members(1)
        for name, about in GREATEST.items():
            is_force, sense = name.startswith("F"), None if name.endswith("max") else _TENSION
            lacks = None if is_force else self._lacks(self.truss.members, False)
            found[name] = Offer(about, "kN" if is_force else "MPa", sense, "", lacks)
        for joint in self.truss.joints:
            found[f"delta_{joint}"] = Offer(
                f"the vertical movement of ${joint}$", "mm", _DOWN, "", moving
            )
            found[f"delta_{joint}_x"] = Offer(
                f"the horizontal movement of ${joint}$", "mm", _RIGHT, "", moving
            )
        # Last, so that a list of what can be asked gives each member as it was typed.
        return found | self._of_members(-1)

    def offers(self) -> Mapping[str, Offer]:
        return self._offers

    def _from_middle(self, joints: str) -> float:
        xs = [x for x, _ in self.at.values()]
        return abs(
            sum(self.at[joint][0] for joint in joints) / len(joints) - (min(xs) + max(xs)) / 2
        )

    def _usual_members(self) -> Sequence[str]:
        truss, redundants = self.truss, self.described.redundants
        if len(truss.members) <= 3 or not (
            redundants or len(truss.members) > working.SMALL or self.method == "sections"
        ):
            return truss.members
        if redundants:
            cut = [name for name in redundants if name in truss.members]
            return [*cut, *(bar for bar in truss.members if bar not in cut)][:3]
        if self.method == "joints":
            return truss.members[:5]
        cuts = [crossing(truss, side) for side in sections(truss)]
        return min(
            cuts or [[*truss.members[:3]]],
            key=lambda cut: (
                abs(len(cut) - 3),
                len(set("".join(cut))) > 4,
                max(map(self._from_middle, cut)),
            ),
        )

    def usual(self) -> list[str]:
        truss, offers, redundants = self.truss, self.offers(), self.described.redundants
        bars, held = self._usual_members(), [*LoadCase(()).reactions(truss)]
        parts = [
            name
            for _, name, axis in held
            if axis and len(truss.members) > 3 and len(held) == 3 and not redundants
        ]
        parts += [name for name in redundants if name in offers]
        parts += [f"F_{bar}" for bar in bars] + [
            f"sigma_{bar}" for bar in bars if len(bars) <= 3 and not redundants
        ]
        free = [load for load in truss.loads if load.at not in truss.supports]
        if free:
            load = min(free, key=lambda load: (not load.down, self._from_middle(load.at)))
            parts.append(f"delta_{load.at}{'' if load.down else '_x'}")
        return [name for name in parts if not offers[name].lacks]

    def statement(self, parts: Sequence[str]) -> str:
        return wording.statement(self.described, parts, self.method)

    def figure(self, v: View) -> Scene:
        return dimensioned_truss(v, self.truss)

    def working_for(self, parts: Sequence[str]) -> str:
        sized = any(name.startswith(("sigma", "delta", "Delta")) for name in parts)
        return "kN-mm" if sized or (self.described.redundants and self.truss.areas) else "kN-m"

    def _by_section(self, parts: Sequence[str]) -> list[str]:
        """Left to choose, the key takes sections for a few members of a large truss."""
        bars = working.asked_members(self.truss, parts, ("F", "sigma", "Delta_L"))
        whole = any(name.startswith(("delta", "forces", *GREATEST)) for name in parts)
        few = len(bars) <= 4 and len(self.truss.members) > working.SMALL and not whole
        return bars if self.method == "sections" or (few and not self.method) else []

    def write(self, w: Working, parts: Sequence[str]) -> None:
        first, parts = (
            len(w.entries),
            [*dict.fromkeys([*parts, *self.also])],
        )
        working.write(w, self.described, parts, self._by_section(parts))
        keep_only(w, [*parts, *self.words], first)
        if w.printing:
            solved = solver.solve(w, self.truss)
            for name, force in solved.forces.items():
                w.confirm(
                    name if w.has(name) else f"F_{name[:1:-1]}", force, 10 * solved.force_scale
                )
            for name, movement in _movements(solved).items():
                if w.has(name) and name in parts:
                    w.confirm(name, movement, 10 * solved.movement_scale)

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        truss, redundant = self.truss, bool(self.described.redundants)
        tabulated = redundant or any(name.startswith("delta") for name in parts)
        sideways = any(load.right for load in truss.loads) and any(
            load.down for load in truss.loads
        )
        applies = {
            "no redundant": redundant,
            "equal shares": not redundant and len([*LoadCase(()).reactions(truss)]) == 3,
            "whole load": not redundant and len(truss.loads) == 1 and bool(truss.loads[0].down),
            "no horizontal": sideways,
            "load missed": len(truss.loads) > 1 and not sideways,
            "signs dropped": tabulated,
            "span for length": tabulated,
            "same area": len(set(truss.areas.values())) > 1,
            "radius": any(
                own.area.source.startswith("pi") for own in self.described.shapes.values()
            ),
        }
        kinds = [kind for kind in _SLIPS if applies.get(kind, True)]
        return [
            {
                "slip": kind,
                "why": _SLIPS[kind].format(last=truss.loads[-1].at),
                "misses_point": kind == kinds[0],
            }
            for kind in kinds
        ]

    def measures(self, w: Working) -> Mapping[str, float]:
        described, solved, at = self.described, solver.solve(w, self.truss), self.truss.places(w)
        found = dict(solved.forces)
        for bar in self.truss.members:
            own = {"F": found[f"F_{bar}"]}
            if bar in described.shapes:
                own["sigma"] = own["F"] / w.value(described.shapes[bar].area)
                if bar in described.moduli:
                    own["Delta_L"] = (
                        own["sigma"]
                        * math.dist(at[bar[0]], at[bar[1]])
                        / w.value(described.moduli[bar])
                    )
            found |= {
                f"{kind}_{bar[::way]}": value for kind, value in own.items() for way in (1, -1)
            }
        for name in (name for name in GREATEST if not self._offers[name].lacks):
            kind = name.partition("_")[0]
            found[name] = greatest(
                name, {bar: found[f"{kind}_{bar}"] for bar in self.truss.members}
            )
        return found if self._lacks(self.truss.members, True) else found | _movements(solved)

    def traits(self, w: Working) -> Hashable:
        """The same members carry nothing, and the same joints are in line."""
        forces = solver.solve(w, self.truss).forces
        return frozenset(name for name in forces if not forces[name]), self.truss.lines(w)


def _movements(solved: solver.Solved) -> dict[str, float]:
    return {
        f"delta_{joint}{suffix}": size
        for joint, pair in solved.movements.items()
        for suffix, size in zip(("_x", ""), pair, strict=True)
    }


FAMILY = TrussFamily
