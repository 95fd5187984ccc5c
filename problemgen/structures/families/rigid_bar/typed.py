"""A rigid bar on rods as it is typed."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from problemgen.bank.format.givens import Amount
from problemgen.errors import Invalid
from problemgen.files.validation import Several
from problemgen.structures.families.beam.typed import TypedLoad
from problemgen.structures.members import TypedMember
from problemgen.structures.misplaced import Misplaced, instead
from problemgen.structures.model import MAX_LOADS, Letter, Points

MAX_RODS, MAX_GAPS, MAX_AT_A_POINT = 12, 4, 3


class Shared(TypedMember):
    length: Amount | None = None
    """The rod's length."""
    alpha: Amount | None = None
    """The coefficient of expansion."""
    heat: Amount | None = None
    """The rise in temperature. A fall is negative."""
    name: Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z -]*$", max_length=30)] | None = None
    """What the question calls it, such as wire, link or post. A wire or cable cannot push."""
    diameter: Annotated[Misplaced, instead("Write it like section: {circle: 30 mm}.")] = None
    stiffness: Annotated[
        Misplaced, instead("Give an 'area', 'E' and 'length' whose AE/L is that stiffness.")
    ] = None


class TypedRod(Shared):
    """One rod, from a point of the bar to a fixed end."""

    below: bool = False
    """It stands under the bar, rather than hanging from above."""
    angle: Amount | None = None
    """Between the rod and the bar, on the side to which it leans."""
    leans: Literal["left", "right"] | None = None
    """By default, towards the pin. With no pin, towards the nearer end."""
    gap: Amount | None = None
    """How far the bar must move before the rod takes load."""
    closes: Literal["down", "up"] = "down"
    """The way that the bar moves to close the gap."""
    too_long: Amount | None = None
    """How much longer it is made than its place."""
    too_short: Amount | None = None
    """How much shorter it is made than its place."""


def _rods(value: Any) -> Any:
    return value if isinstance(value, list) else [value or {}]


def _by_point(value: Any) -> Any:
    if isinstance(value, str | list):
        raise Invalid(
            "The rods are written by point.",
            "Write them like {B: {length: 1 m, area: 400 mm^2}, C: {below: true}}.",
        )
    return value


def _one_pin(value: Any) -> Any:
    if isinstance(value, list):
        raise Invalid("A rigid bar can have only one pin, or it could not move.", "Write 'pin: A'.")
    return value


def _as_on_a_beam(value: Any) -> Any:
    if isinstance(value, dict) and value and all(len(str(key)) == 1 for key in value):
        raise Invalid(
            "The loads on a rigid bar are written as a beam's are.",
            "Write them like [{point: 10 kN, at: C}].",
        )
    return value


_AtAPoint = Annotated[
    list[TypedRod],
    Field(min_length=1, max_length=MAX_AT_A_POINT),
    BeforeValidator(_rods, json_schema_input_type=TypedRod | list[TypedRod]),
]
_Pin = Annotated[str, Field(min_length=1, max_length=20)]


class TypedRigidBar(Shared):
    """A level rigid bar, held by elastic rods."""

    points: Points
    """Letters from left to right, each with its distance from the left end."""
    pin: Annotated[_Pin | None, BeforeValidator(_one_pin)] = None
    """The point about which the bar turns, if there is one."""
    rods: Annotated[
        dict[Letter, _AtAPoint],
        Field(min_length=1, max_length=MAX_RODS),
        BeforeValidator(_by_point),
    ]
    """The rod at each point, or a list of those that share it."""
    loads: Annotated[
        Several[TypedLoad], Field(max_length=MAX_LOADS), BeforeValidator(_as_on_a_beam)
    ] = []
    """As on a beam."""
    moves: Annotated[dict[Letter, Amount], Field(max_length=2)] = {}
    """How far a force pushes a point down: one point with a pin, and two without."""
    level_load: Amount | None = None
    """A load that is to stand wherever it keeps the bar level. Its place is the answer x."""
    supports: Annotated[
        Misplaced, instead("Write 'pin: A' for a pin, and put what else holds it under 'rods'.")
    ] = None
