"""A rigid bar on rods as a problem file writes it: lettered points, and expressions for sizes."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, with_config

from problemgen.errors import Invalid, listing
from problemgen.mechanics.beams.layout import STRICT, BeamLayout, Letter, LoadLayout
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected, product
from problemgen.working.simultaneous import signed_terms

RodName = Annotated[str, Field(pattern=r"^[A-Z](_\d)?$")]
STIFFNESS = ("area", "E", "length")
_LIMP = ("wire", "cable", "rope", "chain", "cord", "string")


@with_config(STRICT)
@dataclass(frozen=True)
class Rod:
    """It is upright, or at an `angle` to the bar on the side to which it `leans`.

    The bar must move through a `gap`, in the direction that `closes` it, before the rod acts.
    A `misfit` is how much too long the rod was made, and `heat` is a rise in temperature.
    """

    length: Expr | None = None
    area: Expr | None = None
    E: Expr | None = None
    below: bool = False
    angle: Expr | None = None
    leans: Literal["left", "right"] = "left"
    gap: Expr | None = None
    closes: Literal["down", "up"] = "down"
    alpha: Expr | None = None
    heat: Expr | None = None
    misfit: Expr | None = None
    called: str = "rod"

    def __post_init__(self) -> None:
        if self.heat and not (self.alpha and self.length):
            raise Invalid("A rod that is heated needs its 'alpha' and its 'length'.")

    @property
    def upward(self) -> Expr:
        """The share of its tension that lifts the bar."""
        return product("-1" if self.below else "1", f"sin({self.angle})" if self.angle else "1")

    @property
    def rightward(self) -> Expr:
        way = "1" if self.leans == "right" else "-1"
        return product(way, f"cos({self.angle})") if self.angle else expr("0")

    @property
    def engages(self) -> int:
        """1 if closing its gap puts it in tension, and -1 if in compression."""
        return 1 if self.below == (self.closes == "up") else -1

    @property
    def limp(self) -> bool:
        return self.called.lower().split()[-1].removesuffix("s") in _LIMP

    def lacks(self, *wanted: str) -> list[str]:
        return [key for key in wanted or STIFFNESS if getattr(self, key) is None]


@with_config(STRICT)
@dataclass(frozen=True, eq=False)
class RigidBar:
    """The `points` run from left to right, and the `loads` are those of a beam.

    A rod is named by its point, with _1 or _2 if it shares it. `moves` says how far points are
    pushed down, and a `level_load` stands wherever it leaves the bar level.
    """

    points: dict[Letter, Expr]
    rods: dict[RodName, Rod]
    pin: Letter | None = None
    loads: tuple[LoadLayout, ...] = ()
    moves: dict[Letter, Expr] = field(default_factory=dict)
    level_load: Expr | None = None

    def __post_init__(self) -> None:
        named = {*(name[0] for name in self.rods), *self.moves, *(self.pin or "")}
        if strangers := sorted(named - self.points.keys()):
            raise Invalid(f"Add {listing(strangers)} to the bar's points.")
        if not self.rods:
            raise Invalid("The bar has no rods.", "Add one.")

    @cached_property
    def beam(self) -> BeamLayout:
        """The same points and loads, with nothing to hold them."""
        return BeamLayout(self.points, {}, self.loads)

    @cached_property
    def origin(self) -> str:
        """The point from which movements and moments are reckoned."""
        held = {name[0] for name in self.moves or self.rods}
        return self.pin or next(letter for letter in self.points if letter in held)

    @cached_property
    def sways(self) -> bool:
        """Whether the bar can move along its length, and anything pushes it that way."""
        leaning = any(rod.angle for rod in self.rods.values()) or bool(self.beam.thrusts)
        return leaning and not self.pin

    @property
    def freedoms(self) -> int:
        return 1 if self.pin else 2 + self.sways

    @property
    def is_determinate(self) -> bool:
        return len(self.rods) == self.freedoms and not (self.moves or self.level_load)

    @cached_property
    def unstated(self) -> list[str]:
        """Those of area, E and length that some rod lacks."""
        return [key for key in STIFFNESS if any(rod.lacks(key) for rod in self.rods.values())]

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether its rods and loads are their own mirror image, for any values of the givens."""
        if self.pin or self.moves or self.level_load:
            return False
        *_, length = self.points.values()

        def place(where: Expr | str, mirrored: bool) -> Expr:
            x = self.points.get(expr(where).source, where)
            # Measured from the middle, mirrored places differ only in sign.
            return collected(f"{length} - 2*{x}" if mirrored else f"2*{x} - {length}")

        def seen(mirrored: bool) -> Counter[object]:
            found: Counter[object] = Counter()
            for name, rod in self.rods.items():
                side = bool(rod.angle) and (rod.leans == "left") == mirrored
                found[_terms(place(name[0], mirrored)), replace(rod, leans="left"), side] += 1
            for load in self.loads:
                sizes = load.intensities or (load.point,)
                ends = (_terms(place(end, mirrored)) for end in load.over or (load.at,) if end)
                found[frozenset(zip(ends, sizes, strict=True))] += 1
            return found

        lopsided = any(load.couple or load.angle or load.offset for load in self.loads)
        return not lopsided and seen(False) == seen(True)

    def short(self, name: str) -> str:
        """A rod in a list: "rod $A$"."""
        return self.the(name) if name[1:] else f"{self.rods[name].called} ${name}$"

    def the(self, *names: str) -> str:
        """Some rods in a sentence: "the rods at $A$ and $C$"."""
        kinds = {self.rods[name].called for name in names}
        if len(kinds) > 1 or any(name[1:] for name in names):
            return listing(
                f"{self.rods[n].called} {n[2:]} at ${n[0]}$" if n[1:] else self.the(n)
                for n in names
            )
        return f"the {kinds.pop()}{'s' * (len(names) > 1)} at {listing(f'${n}$' for n in names)}"


def _terms(formula: Expr) -> frozenset[str]:
    """The same for two sums that differ only in order."""
    return frozenset(term.source for term in signed_terms(formula))
