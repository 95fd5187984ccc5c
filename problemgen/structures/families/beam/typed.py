"""A beam as it is typed."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from problemgen.bank.format.givens import Amount
from problemgen.errors import Invalid
from problemgen.files.validation import Model, Several
from problemgen.structures.families.section.typed import MAX_LEVELS, AnyLevel, LevelName
from problemgen.structures.model import MAX_LOADS, MAX_POINTS, Letter, Points
from problemgen.structures.shapes import TypedShape

_ALSO_CALLED = {
    "pinned": "pin",
    "hinged": "pin",
    "rollers": "roller",
    "prop": "roller",
    "encastre": "fixed",
    "built-in": "fixed",
    "built in": "fixed",
    "clamped": "fixed",
    "wall": "fixed",
    "sliding": "guided",
}
_VARYING = "{varying: [0, 9 kN/m], over: [A, B]}"
_MISNAMED = {
    word: form
    for words, form in (
        ("force concentrated", "{point: 8 kN, at: B}"),
        ("moment torque", "{couple: 6 kN*m, at: B}"),
        ("udl distributed from to between", "{uniform: 4 kN/m, over: [A, B]}"),
        ("uvl triangle triangular trapezoidal linear", _VARYING),
    )
    for word in words.split()
}
"""What else people call each kind of load, and how it is written."""


def _form(value: Any) -> str:
    return "<several>" if isinstance(value, dict | list) else "<one>"


def _usual_name(kind: Any) -> Any:
    if kind == "hinge":
        raise Invalid(
            "A hinge is not a support.",
            "Write 'pin' for a support, or list a joint in the beam under 'hinges'.",
        )
    if kind in ("simple", "simply supported"):
        raise Invalid(
            "A simple support is a pin or a roller.",
            "Write 'pin' for one of them, and 'roller' for the rest.",
        )
    if kind == "spring":
        raise Invalid("A spring needs its stiffness.", "Write it like {spring: 2 kN/mm}.")
    return _ALSO_CALLED.get(str(kind).lower(), str(kind).lower())


def _ground(supports: Any) -> Any:
    if supports != "ground":
        raise Invalid(
            "Each support needs its point.",
            "Write them like {A: pin, B: roller}, or write 'ground'.",
        )
    return supports


def _ends(stretch: Any) -> Any:
    return (
        list(stretch) if isinstance(stretch, str) and re.fullmatch("[A-Z]{2}", stretch) else stretch
    )


class TypedSpring(Model):
    spring: Amount
    """The force that shortens it by a unit of length."""


_ONE, _SEVERAL, _BY_FORM = Tag("<one>"), Tag("<several>"), Discriminator(_form)
_Rigid = Annotated[
    Literal["pin", "roller", "fixed", "guided", "free"], BeforeValidator(_usual_name)
]
_Support = Annotated[Annotated[_Rigid, _ONE] | Annotated[TypedSpring, _SEVERAL], _BY_FORM]
_Offset = Annotated[Annotated[Amount, _ONE] | Annotated[tuple[Amount, Amount], _SEVERAL], _BY_FORM]
_ByStretch = Annotated[
    dict[Annotated[str, Field(pattern=r"^[A-Z]{1,2}$")], Amount],
    Field(min_length=1, max_length=MAX_POINTS),
]
_Stepped = Annotated[Annotated[Amount, _ONE] | Annotated[_ByStretch, _SEVERAL], _BY_FORM]


_Supports = Annotated[
    Annotated[Literal["ground"], BeforeValidator(_ground), _ONE]
    | Annotated[dict[Letter, _Support], Field(max_length=MAX_POINTS), _SEVERAL],
    _BY_FORM,
]


def _yes_or_no(value: Any) -> str:
    return "<flag>" if str(value).lower() in ("true", "false", "yes", "no") else "<one>"


_Weight = Annotated[
    Annotated[bool, Tag("<flag>")] | Annotated[Amount, _ONE], Discriminator(_yes_or_no)
]


class TypedLoad(Model):
    """One load. A negative one acts upward or anticlockwise."""

    point: Amount | None = None
    """A force, downward."""
    couple: Amount | None = None
    """A moment, clockwise."""
    uniform: Amount | None = None
    """A force on each unit of length, downward."""
    varying: tuple[Amount, Amount] | None = None
    """The same at each end of its stretch, such as [0, 6 kN/m]."""
    at: Amount | None = None
    """A letter, or a distance from the left end."""
    over: Annotated[tuple[Amount, Amount], BeforeValidator(_ends)] | None = None
    """Two letters or distances. Without it, the whole beam."""
    angle: Amount | None = None
    """Between a point load and the beam: 90 deg is straight down, and 0 is along the beam."""
    towards: Literal["left", "right"] = "right"
    """The end to which a load at an angle pushes."""
    offset: _Offset | None = None
    """The bracket that carries a point load, as [to the right, upward]. One length is its reach to
    the right, or its height if the load has an angle."""

    @model_validator(mode="before")
    @classmethod
    def _well_named(cls, typed: Any) -> Any:
        for key, value in typed.items() if isinstance(typed, dict) else ():
            if re.fullmatch("[A-Z]", str(key)):
                raise Invalid(
                    "A load starts with its kind, and not with its point.",
                    f"Write it like {{point: 8 kN, at: {key}}}.",
                )
            if form := _MISNAMED.get(str(key).lower()):
                raise Invalid(f"A load has no '{key}'.", f"Write it like {form}.")
            if key == "varying" and isinstance(value, str):
                raise Invalid(
                    "A varying load needs its size at each end.", f"Write it like {_VARYING}."
                )
        return typed

    @model_validator(mode="after")
    def _complete(self) -> Self:
        kinds = [self.point, self.couple, self.uniform, self.varying]
        if sum(kind is not None for kind in kinds) != 1:
            raise Invalid(
                "A load is one of point, couple, uniform and varying.",
                "Write it like {point: 8 kN, at: B} or {uniform: 4 kN/m, over: [A, B]}.",
            )
        single = self.point is not None or self.couple is not None
        if single and (self.at is None or self.over):
            raise Invalid("A point load or a couple acts at one place.", "Write it like 'at: B'.")
        if not single and self.at is not None:
            raise Invalid("A distributed load covers a stretch.", "Write it like 'over: [A, B]'.")
        if self.point is None and (self.angle is not None or self.offset is not None):
            raise Invalid("Only a point load can have an 'angle' or an 'offset'.", "Remove it.")
        if self.angle is None and "towards" in self.model_fields_set:
            raise Invalid("Only a load at an angle pushes towards an end.", "Give its 'angle'.")
        return self


class TypedBeamSection(TypedShape):
    """The cross-section of a beam."""

    levels: Annotated[dict[LevelName, AnyLevel], Field(max_length=MAX_LEVELS)] = {}
    """Named heights above the bottom face, each with any fasteners."""


class TypedBeam(Model):
    """A straight beam."""

    points: Points
    """Letters from left to right, each with its distance from the left end."""
    supports: _Supports = {}
    """At each: pin, roller, fixed, guided, or a spring such as {spring: 2 kN/mm}. Or `ground`,
    for a uniform upward reaction."""
    loads: Annotated[Several[TypedLoad], Field(max_length=MAX_LOADS)] = []
    hinges: Annotated[Several[Letter], Field(max_length=MAX_POINTS)] = []
    """Joints in the beam, which carry no moment."""
    settlements: dict[Letter, Amount] = {}
    """How far each support sinks."""
    EI: _Stepped | None = None
    """The flexural rigidity, or one for each stretch. Ratios are written {AB: 2*EI, BC: EI}."""
    stepped_EI: _ByStretch | None = None
    """The flexural rigidity from each of these points on."""
    E: Amount | None = None
    """Young's modulus."""
    material: str | None = None
    """Stands for E."""
    I: _Stepped | None = None
    """The second moment of area, or one for each stretch."""
    section: TypedBeamSection | None = None
    """The cross-section, for stresses and in place of I."""
    self_weight: _Weight = False
    """Adds the weight of the section: true for steel, or a weight such as 24 kN/m^3."""

    @property
    def held(self) -> dict[str, Any]:
        kinds = {} if self.supports == "ground" else self.supports
        return {letter: kind for letter, kind in kinds.items() if kind != "free"}
