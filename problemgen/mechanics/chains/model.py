"""A chain: segments end to end, each of members side by side, as a bar or as a shaft."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, pairwise
from typing import Literal

from pydantic import ConfigDict, with_config

from problemgen.errors import Invalid, listing
from problemgen.mechanics import axial
from problemgen.mechanics.chains.terms import TERMS, Terms
from problemgen.mechanics.sections import shapes
from problemgen.working.expression import Expr, expr
from problemgen.working.fields import Name
from problemgen.working.linear import added
from problemgen.working.tree import terms


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True)
class Nut:
    """It is tightened through some `turns` from where it is just snug."""

    pitch: Expr
    turns: Expr

    @property
    def advance(self) -> Expr:
        return expr(f"{self.turns}*{self.pitch}")


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True)
class Member:
    """A `diameter` with any `bore`, or for a bar an `area`. Its `modulus` is E or G.

    A `misfit` is how much too long it is made, or how far its right end is turned, free of stress.
    A bolt has a `nut` instead.
    """

    diameter: Expr | None = None
    bore: Expr | None = None
    area: Expr | None = None
    modulus: Expr | None = None
    length: Expr | None = None
    alpha: Expr | None = None
    heat: Expr | None = None
    misfit: Expr | None = None
    name: str = ""
    nut: Nut | None = None

    def __post_init__(self) -> None:
        if self.heat and not self.alpha:
            raise Invalid("A member with 'heat' needs its 'alpha'.")
        if self.nut and self.misfit:
            raise Invalid("A member has a 'nut' or a 'misfit', but not both.")

    @property
    def excess(self) -> Expr | None:
        """Its misfit, however that comes about."""
        return added([f"-{self.nut.advance}"]) if self.nut else self.misfit


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True)
class Segment:
    """Its `members` are joined at both ends. They are drawn `nested`, or else side by side."""

    length: Expr
    members: tuple[Member, ...]
    nested: bool = False


@dataclass(frozen=True, eq=False)
class Piece:
    """A member in its place in the chain."""

    member: Member
    stretch: str
    tag: str
    """What its results end in: AB, or AB_1 beside others."""
    words: str
    length: Expr
    section: Expr | None
    """The area, or the polar second moment."""

    @cached_property
    def thermal(self) -> Expr | None:
        alpha, heat = self.member.alpha, self.member.heat
        if not (alpha and heat):
            return None
        names = {"alpha": alpha, "Delta_T": unsigned(heat)[1], "L": self.length}
        grown = axial.free_expansion.renamed(names).right
        return grown if unsigned(heat)[0] > 0 else added([f"-{grown}"])


def unsigned(formula: Expr) -> tuple[int, Expr]:
    """The sign that a formula is written with, and the rest of it."""
    signed = terms(formula.tree)
    return (signed[0][0], Expr(signed[0][1])) if len(signed) == 1 else (1, formula)


def _section(member: Member, kind: str) -> Expr | None:
    if member.diameter is None:
        return member.area if kind == "bar" else None
    if member.bore is None:
        solid = shapes.circle_area if kind == "bar" else shapes.circle_polar
        return solid.renamed({"d": member.diameter}).right
    hollow = shapes.tube_area if kind == "bar" else shapes.tube_polar
    return hollow.renamed({"d_o": member.diameter, "d_i": member.bore}).right


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True)
class Chain:
    """A bar or a shaft through lettered `points`, with one of its `segments` between each two.

    `loads` are positive to the right, or anticlockwise seen from the last point. With a `speed`
    they are the powers put in. Either end may be `fixed`, and then the other may stop short of
    its support by a `gap`. With no end fixed the loads balance, and the first point is the datum.
    """

    kind: Literal["bar", "shaft"]
    points: tuple[Name, ...]
    segments: tuple[Segment, ...]
    loads: dict[Name, Expr] = field(default_factory=dict)
    fixed: tuple[Name, ...] = ()
    gap: Expr | None = None
    speed: Expr | None = None

    def __post_init__(self) -> None:
        if not 0 < len(self.segments) == len(set(self.points)) - 1 == len(self.points) - 1:
            raise Invalid("Give one segment between each point and the next.")
        if not all(segment.members for segment in self.segments):
            raise Invalid("Give each segment at least one member.")
        if strangers := sorted(self.loads.keys() - set(self.points)):
            raise Invalid(f"A load acts at {listing(strangers)}, which is not under 'points'.")
        if set(self.fixed) - {self.points[0], self.points[-1]}:
            raise Invalid("Only the first and the last point can be fixed.")
        if self.gap and len(self.fixed) != 1:
            raise Invalid("With a gap at one end, the other end must be fixed.")

    @property
    def terms(self) -> Terms:
        return TERMS[self.kind]

    @cached_property
    def pieces(self) -> dict[str, tuple[Piece, ...]]:
        """The members of each stretch, such as AB."""
        named = Counter(member.name for segment in self.segments for member in segment.members)

        def piece(stretch: str, segment: Segment, number: int, member: Member) -> Piece:
            tag, words = stretch, f"${stretch}$"
            if len(segment.members) > 1:
                tag, words = f"{stretch}_{number}", f"member {number}"
            if member.name:
                twins = sum(other.name == member.name for other in segment.members) > 1
                words = f"{member.name} {number}" if twins else f"the {member.name}"
            unique = named[member.name] == 1 if member.name else tag == stretch
            if len(self.segments) > 1 and not unique:
                words += f" of ${stretch}$"
            length = member.length or segment.length
            return Piece(member, stretch, tag, words, length, _section(member, self.kind))

        return {
            a + b: tuple(piece(a + b, segment, *each) for each in enumerate(segment.members, 1))
            for (a, b), segment in zip(pairwise(self.points), self.segments, strict=True)
        }

    @cached_property
    def every_piece(self) -> tuple[Piece, ...]:
        return tuple(piece for pieces in self.pieces.values() for piece in pieces)

    @cached_property
    def spans(self) -> dict[str, list[str]]:
        """The stretches between each two points that are not neighbours, and those of the whole."""
        every, pairs = list(self.pieces), combinations(enumerate(self.points), 2)
        return {"total": every} | {a + b: every[i:k] for (i, a), (k, b) in pairs if k - i > 1}

    @cached_property
    def is_stiff(self) -> bool:
        """Whether the stiffness of every member is known."""
        return all(piece.section and piece.member.modulus for piece in self.every_piece)

    @property
    def way(self) -> int:
        """1 if a solution works from the left end to the right, and -1 if from the right."""
        return -1 if set(self.fixed) == {self.points[-1]} else 1

    @property
    def anchor(self) -> str:
        """The end from which movements are found."""
        return self.points[:: self.way][0]

    @property
    def far(self) -> str:
        return self.points[:: self.way][-1]

    @property
    def is_redundant(self) -> bool:
        """Whether the far end has a support too, or may meet one."""
        return self.far in self.fixed or self.gap is not None

    @property
    def held(self) -> list[str]:
        """The ends that have a reaction, from the left."""
        ends = self.points[0], self.points[-1]
        return [end for end in ends if end in self.fixed or self.is_redundant]

    def beyond(self, stretch: str) -> tuple[str, ...]:
        """The points on the far side of a cut, from the left."""
        count = list(self.pieces).index(stretch) + 1
        return self.points[count:] if self.way > 0 else self.points[:count]

    def leading_to(self, point: str) -> list[str]:
        """The stretches from the anchor to a point."""
        return [stretch for stretch in self.pieces if point in self.beyond(stretch)][:: self.way]

    def words_for(self, some: Sequence[Piece]) -> str:
        """What a sentence calls some members: nothing, if they are all that there are."""
        if len(some) == len(self.every_piece):
            return ""
        whole = {s for s, pieces in self.pieces.items() if pieces[1:] and set(pieces) <= set(some)}
        names = (f"each member of ${p.stretch}$" if p.stretch in whole else p.words for p in some)
        return listing(dict.fromkeys(names))

    def applied(self, point: str) -> Expr | None:
        """The force or torque at a point. That of a running shaft is a step of the working."""
        if self.speed and point in self.loads:
            return expr(f"T_{point}")
        return self.loads.get(point)
