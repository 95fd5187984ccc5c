"""A bar and a shaft as they are typed."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationInfo

from problemgen.bank.format.givens import Amount
from problemgen.errors import Invalid
from problemgen.files.validation import Model
from problemgen.structures.misplaced import Misplaced, instead
from problemgen.structures.model import MAX_POINTS, Points
from problemgen.structures.shapes import TypedShape

MAX_SEGMENTS, MAX_SIDE_BY_SIDE, MAX_MEMBERS = 12, 6, 20

_POWERS = "Say where it is put in and taken off, like powers: {A: 50 kW, B: -50 kW}."
_KINDS = {"fixed": "fixed", "built-in": "fixed", "clamped": "fixed", "wall": "fixed"}
_KINDS |= {"free": "free", "none": "free", "bearing": "free"}


class Support(Model):
    """`fixed`, `free`, or a gap."""

    kind: Literal["fixed", "free"] = "fixed"
    gap: Amount | None = None
    """How far the end can move, or turn, before it meets its support."""
    spring: Annotated[
        Misplaced, instead("Add a segment whose AE/L is the spring's stiffness, and fix its end.")
    ] = None


def _support(value: Any) -> Any:
    if isinstance(value, dict) and value:
        return value
    if (word := str(value).lower().replace(" ", "-").replace("_", "-")) not in _KINDS:
        raise Invalid(
            f"An end cannot be '{str(value)[:40]}'.",
            "Write fixed, free, or a gap such as {gap: 0.3 mm}.",
        )
    return {"kind": _KINDS[word]}


def _members(value: Any) -> Any:
    return {"members": value} if isinstance(value, list) else {} if value is None else value


def _by_point(value: Any, info: ValidationInfo) -> Any:
    like = {"torques": "N*m", "powers": "kW"}.get(str(info.field_name), "kN")
    if isinstance(value, str | list) or (isinstance(value, dict) and "at" in value):
        raise Invalid(
            f"The {info.field_name} on a bar or a shaft are written by point.",
            f"Write them like {{B: 25 {like}, C: -25 {like}}}, and list each of those points under "
            "'points'.",
        )
    return value


def _by_end(value: Any) -> Any:
    if isinstance(value, str | list):
        raise Invalid("The supports are written by point.", "Write them like {A: fixed, C: fixed}.")
    return value


Supports = Annotated[
    dict[str, Annotated[Support, BeforeValidator(_support, json_schema_input_type=str | Support)]],
    Field(max_length=MAX_POINTS),
    BeforeValidator(_by_end),
]
Loads = Annotated[dict[str, Amount], Field(max_length=MAX_POINTS), BeforeValidator(_by_point)]
Called = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z -]*$", max_length=30)]


class Made(Model):
    """What a member has. It may stand on its segment, or on the whole, for all that share it."""

    section: TypedShape | None = None
    """The cross-section."""
    material: str | None = None
    """Such as brass, in place of the material's constants."""
    diameter: Annotated[Misplaced, instead("Write it like section: {circle: 30 mm}.")] = None


class BarMade(Made):
    area: Amount | None = None
    """Short for a section that is only an area."""
    E: Amount | None = None
    """Young's modulus."""
    alpha: Amount | None = None
    """The coefficient of expansion."""
    heat: Amount | None = None
    """The rise in temperature. A fall is negative."""


class TypedNut(Model):
    """A nut that is tightened from where it is just snug."""

    pitch: Amount
    """How far it advances in one turn."""
    turns: Amount
    """How far it is turned, such as 0.25."""


class BarMember(BarMade):
    """One member of a bar."""

    name: Called = ""
    """What the question calls it, such as bolt."""
    length: Amount | None = None
    """Its own length, if it is shorter than the members beside it."""
    too_long: Amount | None = None
    """How much longer it is made than its place."""
    too_short: Amount | None = None
    """How much shorter it is made than its place."""
    nut: TypedNut | None = None
    """Makes it a bolt, whose nut is tightened."""


class BarSegment(BarMember):
    """One member, or a list of members side by side."""

    members: Annotated[list[BarMember], Field(min_length=1, max_length=MAX_SIDE_BY_SIDE)] = []
    """Members side by side, joined at both ends."""


class TypedBar(BarMade):
    """A straight bar under axial load."""

    points: Points
    """Each letter with its distance from the left end."""
    segments: Annotated[
        dict[
            str,
            Annotated[
                BarSegment,
                BeforeValidator(_members, json_schema_input_type=BarSegment | list[BarMember]),
            ],
        ],
        Field(max_length=MAX_POINTS),
    ] = {}
    """What lies between two points, such as AB."""
    loads: Loads = {}
    """The force at each point, positive to the right."""
    supports: Supports = {}
    """How each end is held. With none, the loads must balance."""
    torques: Annotated[Misplaced, instead("A bar has axial 'loads'. Describe a 'shaft'.")] = None


class ShaftMade(Made):
    G: Amount | None = None
    """The shear modulus."""
    E: Annotated[Misplaced, instead("A shaft needs its shear modulus, 'G'.")] = None


class ShaftMember(ShaftMade):
    """One member of a shaft."""

    name: Called = ""
    """What the question calls it, such as sleeve."""
    misfit: Amount | None = None
    """The angle by which its right end is out of line, anticlockwise, before it is joined."""


class ShaftSegment(ShaftMember):
    """One member, or a list of members one inside another."""

    members: Annotated[list[ShaftMember], Field(min_length=1, max_length=MAX_SIDE_BY_SIDE)] = []
    """A core and its sleeves, joined at both ends."""


class TypedShaft(ShaftMade):
    """A round shaft in torsion."""

    points: Points
    """Each letter with its distance from the left end."""
    segments: Annotated[
        dict[
            str,
            Annotated[
                ShaftSegment,
                BeforeValidator(_members, json_schema_input_type=ShaftSegment | list[ShaftMember]),
            ],
        ],
        Field(max_length=MAX_POINTS),
    ] = {}
    """What lies between two points, such as AB."""
    torques: Loads = {}
    """The torque at each point, positive anticlockwise seen from the last point."""
    powers: Loads = {}
    """For a running shaft, the power put in at each point. Power taken off is negative."""
    speed: Amount | None = None
    """The speed of a running shaft, such as 300 rpm."""
    supports: Supports = {}
    """How each end is held. With none, the torques must balance."""
    loads: Annotated[Misplaced, instead("Write them like torques: {B: 500 N*m}.")] = None
    power: Annotated[Misplaced, instead(_POWERS)] = None
