"""A plane truss as it is typed."""

import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from problemgen.bank.format.givens import Amount
from problemgen.errors import Invalid
from problemgen.files.validation import Model, Several
from problemgen.mechanics.frames.truss import Bar, SupportKind
from problemgen.structures.members import TypedMember
from problemgen.structures.model import MAX_LOADS, MAX_POINTS, Letter

MAX_MEMBERS, MAX_REDUNDANTS = 45, 6
_LIKE = "Write it like {at: C, down: 20 kN, right: 5 kN}."
_ALSO_CALLED = {"pinned": "pin", "hinge": "pin", "rollers": "roller", "rocker": "roller"}


class TypedJointLoad(Model):
    """A force at a joint, by its components."""

    at: Letter
    """The joint."""
    down: Amount | None = None
    """The downward component."""
    up: Amount | None = None
    """The upward component."""
    right: Amount | None = None
    """The component to the right."""
    left: Amount | None = None
    """The component to the left."""

    @model_validator(mode="before")
    @classmethod
    def _by_components(cls, typed: Any) -> Any:
        if isinstance(typed, dict):
            if "uniform" in typed or re.fullmatch("[A-Z]{2}", str(typed.get("at"))):
                raise Invalid(
                    "A truss is loaded only at its joints.",
                    "Share the load between the joints at the member's ends.",
                )
            if "at" not in typed or typed.keys() & {"point", "force", "load", "angle"}:
                raise Invalid("A load on a truss is given by its joint and its components.", _LIKE)
        return typed

    @model_validator(mode="after")
    def _complete(self) -> Self:
        counts = [
            (a is not None) + (b is not None)
            for a, b in ((self.down, self.up), (self.right, self.left))
        ]
        if max(counts) != 1:
            raise Invalid(
                "A load has a vertical component, a horizontal one, or one of each.",
                _LIKE,
            )
        return self


def _usual_name(kind: Any) -> Any:
    word = str(kind).lower().replace("-", " ").replace("_", " ")
    if word in ("fixed", "built in", "clamped"):
        raise Invalid("A truss's joints carry no moment, so none can be fixed.", "Write 'pin'.")
    return _ALSO_CALLED.get(word, word)


def _by_name(members: Any) -> Any:
    named = isinstance(members, list | dict) and all(
        re.fullmatch("[A-Z]{2}", str(bar)) for bar in members
    )
    if not named:
        raise Invalid(
            "Name each member by the capital letters of its two joints.",
            "Write them like [AB, BC, AC].",
        )
    if isinstance(members, list):
        if twice := next((bar for k, bar in enumerate(members[:200]) if bar in members[:k]), None):
            raise Invalid(f"The member {twice} is listed twice.", "Remove one.")
        return {bar: {} for bar in members}
    return {bar: own or {} for bar, own in members.items()}


class TypedTruss(TypedMember):
    """A pin-jointed plane truss."""

    joints: Annotated[
        dict[Letter, tuple[Amount, Amount]], Field(min_length=2, max_length=MAX_POINTS)
    ]
    """Each letter with its place [x, y], where y is upward."""
    members: Annotated[
        dict[Bar, TypedMember],
        Field(min_length=1, max_length=MAX_MEMBERS),
        BeforeValidator(_by_name, json_schema_input_type=list[Bar] | dict[Bar, TypedMember]),
    ]
    """A list such as [AB, BC], or a mapping that gives members their own section or material."""
    supports: Annotated[
        dict[Letter, Annotated[SupportKind, BeforeValidator(_usual_name)]],
        Field(max_length=MAX_POINTS),
    ] = {}
    """At each: pin, roller, wall pin, ceiling pin or wall roller."""
    loads: Annotated[Several[TypedJointLoad], Field(max_length=MAX_LOADS)] = []
    """The forces at the joints."""
    areas: Annotated[dict[Bar, Amount], Field(max_length=MAX_MEMBERS)] = {}
    """The area of each of these members."""
