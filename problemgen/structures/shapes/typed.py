"""The forms in which a cross-section may be typed."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from problemgen.bank.format.givens import Amount
from problemgen.errors import Invalid, listing
from problemgen.files.validation import Model

MAX_PARTS = 12


def _two(what: str, like: str) -> BeforeValidator:
    def check(typed: Any) -> Any:
        if not (isinstance(typed, list | tuple) and len(typed) == 2):
            raise Invalid(f"{what}.", f"Write it like {like}.")
        return typed

    return BeforeValidator(check)


_Pair = tuple[Amount, Amount]
_Rectangle = Annotated[_Pair, _two("A rectangle has a width and a depth", "[100 mm, 200 mm]")]
_Triangle = Annotated[_Pair, _two("A triangle has a base and a height", "[100 mm, 150 mm]")]
_Tube = Annotated[_Pair, _two("A tube has an outer diameter and a bore", "[60 mm, 50 mm]")]


class TypedPart(Model):
    """One part of a built-up section."""

    rectangle: _Rectangle | None = None
    """[width, depth]."""
    circle: Amount | None = None
    """The diameter."""
    triangle: _Triangle | None = None
    """[base, height], with its apex above the middle of its base."""
    x: Amount | None = None
    """How far its middle lies to the right; 0 by default."""
    y: Amount | None = None
    """The height of its foot above the bottom face. By default it stands on the part before."""
    hole: bool = False
    """It is taken away. With no `y`, it is centred in the solid part before it."""
    name: Annotated[str, Field(pattern=r"^[\w -]*$", max_length=30)] = ""
    """What the key calls it."""
    E: Amount | None = None
    """Its Young's modulus, in a composite section."""
    material: str | None = None
    """Stands for `E`."""

    @model_validator(mode="after")
    def _one(self) -> Self:
        if [self.rectangle, self.circle, self.triangle].count(None) != 2:
            raise Invalid("Give each part one shape: rectangle, circle or triangle.")
        return self


class TypedPlates(Model):
    """A section of flat plates, by its overall sizes and its thicknesses."""

    width: Amount
    """Overall."""
    depth: Amount
    """Overall."""
    thickness: Amount | None = None
    """Of every plate that has none of its own."""
    flange: Amount | None = None
    """The thickness of a flange: in a box or an angle, of a level plate."""
    web: Amount | None = None
    """The thickness of a web: in a box or an angle, of an upright plate."""

    @model_validator(mode="after")
    def _thick(self) -> Self:
        if [self.thickness, self.flange, self.web].count(None) > 1 and self.thickness is None:
            raise Invalid(
                "A thickness is missing.", "Give 'flange' and 'web', or one 'thickness' for both."
            )
        if None not in (self.thickness, self.flange, self.web):
            raise Invalid("'flange' and 'web' leave nothing for 'thickness'.", "Remove it.")
        return self


class TypedTee(TypedPlates):
    inverted: bool = False
    """The flange is at the bottom."""


class TypedI(TypedPlates):
    bottom: tuple[Amount, Amount] | None = None
    """[width, thickness] of a bottom flange unlike the top one, whose are `width` and `flange`."""


class TypedChannel(TypedPlates):
    open: Literal["right", "up", "down"] = "right"
    """The way that its two flanges point."""


class TypedShape(Model):
    """One shape."""

    rectangle: _Rectangle | None = None
    """[width, depth]."""
    circle: Amount | None = None
    """The diameter."""
    tube: _Tube | None = None
    """[outer diameter, bore]."""
    triangle: _Triangle | None = None
    """[base, height], with its apex above the middle of its base."""
    tee: TypedTee | None = None
    I: TypedI | None = None
    channel: TypedChannel | None = None
    box: TypedPlates | None = None
    angle: TypedPlates | None = None
    """An L, with its corner at the bottom left."""
    parts: Annotated[list[TypedPart], Field(min_length=1, max_length=MAX_PARTS)] | None = None
    """Rectangles, circles, triangles and holes, from the bottom upward."""
    rolled: Annotated[str, Field(max_length=40)] | None = None
    """A steel shape such as W12x50 or IPE 300; or a family, such as W, for a design to choose from."""
    area: Amount | None = None
    """For a member that only stretches."""

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in TypedShape.model_fields if getattr(self, kind) is not None]

    @model_validator(mode="after")
    def _one(self) -> Self:
        if len(self.kinds) != 1:
            raise Invalid(f"Give the section one shape: {listing(TypedShape.model_fields, 'or')}.")
        return self
