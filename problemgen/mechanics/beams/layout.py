"""A beam as a problem file writes it: lettered points, and expressions for sizes."""

from dataclasses import dataclass, field
from typing import Annotated

from pydantic import ConfigDict, Field, with_config

from problemgen.errors import ProblemgenError, listing
from problemgen.mechanics.beams.solver import (
    Beam,
    Couple,
    DistributedLoad,
    Load,
    PointLoad,
    Support,
    SupportKind,
)
from problemgen.working.expression import Expr
from problemgen.working.numbers import significant
from problemgen.working.sheet import Working

Letter = Annotated[str, Field(pattern=r"^[A-Z]$")]
STRICT = ConfigDict(extra="forbid")


@dataclass(frozen=True)
class Place:
    """A position along the beam, as a formula and as a number."""

    formula: Expr
    x: float
    letter: str = ""


@with_config(STRICT)
@dataclass(frozen=True)
class LoadLayout:
    """A `point` load or a `couple` `at` a place; or a `uniform` or `varying` load `over` two."""

    point: Expr | None = None
    couple: Expr | None = None
    uniform: Expr | None = None
    varying: tuple[Expr, Expr] | None = None
    at: Expr | None = None
    over: tuple[Expr, Expr] | None = None

    def __post_init__(self) -> None:
        kinds = [self.point, self.couple, self.uniform, self.varying]
        spread = self.intensities is not None
        if kinds.count(None) != 3 or (self.over is None) == spread or (self.at is None) != spread:
            raise ValueError(
                "Write a load as {point: P, at: B}, {couple: M, at: B}, "
                "{uniform: w, over: [A, B]} or {varying: [0, w], over: [A, B]}."
            )

    @property
    def intensities(self) -> tuple[Expr, Expr] | None:
        return (self.uniform, self.uniform) if self.uniform else self.varying


@with_config(STRICT)
@dataclass(frozen=True)
class BeamLayout:
    """The beam runs from its first point, at 0, to its farthest. Loads are positive downward."""

    points: dict[Letter, Expr]
    supports: dict[Letter, SupportKind]
    loads: tuple[LoadLayout, ...] = ()
    hinges: tuple[Letter, ...] = ()
    EI: Expr | None = None
    stepped_EI: dict[Letter, Expr] = field(default_factory=dict)
    settlements: dict[Letter, Expr] = field(default_factory=dict)

    def __post_init__(self) -> None:
        named = [*self.supports, *self.hinges, *self.stepped_EI, *self.settlements]
        if strangers := [letter for letter in named if letter not in self.points]:
            raise ValueError(f"Add {listing(strangers)} to the beam's points.")

    def place(self, w: Working, where: Expr | str) -> Place:
        """Where a letter, or a distance from the left end, lies."""
        key = where if isinstance(where, str) else where.source
        formula = self.points.get(key, where)
        if isinstance(formula, str):
            raise ProblemgenError(f"The beam has no point {key}. It has {listing(self.points)}.")
        # Rounded, so that a + (L - a) falls exactly on L.
        x = significant(w.value(formula), 12)
        return Place(formula, x, key if key in self.points else "")

    def places(self, w: Working) -> list[Place]:
        """The lettered points from left to right. Of two that coincide, a support's is kept."""
        found: dict[float, Place] = {}
        for letter in [*self.supports, *self.points]:
            place = self.place(w, letter)
            found.setdefault(place.x, place)
        return [found[x] for x in sorted(found)]

    def numeric(self, w: Working) -> Beam:
        """The beam with this variant's numbers, ready to solve."""
        if id(self) not in w.solved:
            w.solved[id(self)] = (self, self._numeric(w))
        beam: Beam = w.solved[id(self)][1]
        return beam

    def _numeric(self, w: Working) -> Beam:
        def x(where: Expr | str) -> float:
            return self.place(w, where).x

        loads: list[Load] = []
        for load in self.loads:
            if load.intensities and load.over:
                first, last = map(w.value, load.intensities)
                if x(load.over[0]) != x(load.over[1]):
                    loads.append(DistributedLoad(first, x(load.over[0]), x(load.over[1]), last))
            elif load.at and (size := load.point or load.couple):
                loads.append((PointLoad if load.point else Couple)(w.value(size), x(load.at)))
        supports = [
            Support(kind, x(letter), w.value(self.settlements.get(letter, "0")))
            for letter, kind in self.supports.items()
        ]
        steps = [(x(letter), w.value(value)) for letter, value in self.stepped_EI.items()]
        rigidity = steps or (w.value(self.EI) if self.EI else 1.0)
        return Beam(max(map(x, self.points)), supports, loads, [*map(x, self.hinges)], rigidity)
