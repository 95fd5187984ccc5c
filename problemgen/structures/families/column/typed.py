"""A column as it is typed."""

import re
from typing import Annotated, Any, Generic, TypeVar

from pydantic import Discriminator, Field, Tag

from problemgen.bank.format.givens import Amount
from problemgen.errors import ProblemgenError, listing, suggest
from problemgen.files.validation import Model
from problemgen.mechanics.columns.restraint import FACTORS, Ends
from problemgen.structures.shapes import TypedShape
from problemgen.working.from_text import read_by

T = TypeVar("T")

MAX_BRACES = 9
METHODS = ("euler", "rankine", "steel", "aluminium", "timber")
OTHER_NAMES = {"aisc": "steel", "aluminum": "aluminium", "wood": "timber"}

_ENDS = {"-".join(ends): ends for ends in FACTORS}
_SHORT = {"pinned": "pinned-pinned", "fixed": "fixed-fixed", "cantilever": "fixed-free"}
_WORDS = {"pin": "pinned", "hinged": "pinned", "clamped": "fixed"}
_FILLING = {"both", "one", "end", "ends", "at", "and", "the", "other"}


def _ends(text: str) -> Ends:
    typed = re.split(r"[-–_/,\s]+", text.strip().lower())
    words = [_WORDS.get(word, word) for word in typed if word not in _FILLING]
    name = "-".join(words)
    if found := _ENDS.get(_SHORT.get(name, name)):
        return found
    if name == "free-fixed":
        raise ProblemgenError("The foot comes first, and cannot be free.", "Write fixed-free.")
    if "free" in words and {"free", "pinned"}.issuperset(words):
        raise ProblemgenError(
            f"A column that is {name} is a mechanism: it would fall over.",
            "Fix its foot, or hold both ends.",
        )
    raise ProblemgenError(
        f"A column's ends cannot be '{text[:40]}'.",
        f"{suggest(name, _ENDS, 1)} Write {listing(_ENDS, 'or')}, or give a factor under 'K'.",
    )


def _method(text: str) -> str:
    if (name := OTHER_NAMES.get(text.lower(), text.lower())) not in METHODS:
        remedy = f"{suggest(name, METHODS, 1)} Choose {listing(METHODS, 'or')}."
        raise ProblemgenError(f"A column has no method called {text[:40]}.", remedy)
    return name


class ByAxis(Model, Generic[T]):
    """A value for each axis of the section."""

    x: T | None = None
    """For buckling about the level axis."""
    y: T | None = None
    """For buckling about the upright axis."""


def about_axis(typed: T | ByAxis[T] | None, axis: str) -> T | None:
    return (typed.x if axis == "x" else typed.y) if isinstance(typed, ByAxis) else typed


def _form(value: Any) -> str:
    return "each" if isinstance(value, dict | ByAxis) else "both"


_Ends = Annotated[Ends, read_by(_ends)]
_Count = Annotated[int, Field(ge=0, le=MAX_BRACES)]
_EITHER = Discriminator(_form)
_Amounts = Annotated[
    Annotated[Amount, Tag("both")] | Annotated[ByAxis[Amount], Tag("each")], _EITHER
]


class TypedColumn(Model):
    """A straight column under an axial load."""

    length: Amount
    """From its foot to its head."""
    section: TypedShape
    """Its cross-section, whose level axis is x."""
    I: _Amounts | None = None
    """The second moment of a section that is given only by its area."""
    ends: (
        Annotated[Annotated[_Ends, Tag("both")] | Annotated[ByAxis[_Ends], Tag("each")], _EITHER]
        | None
    ) = None
    """Foot, then head: pinned-pinned (the default), fixed-free, fixed-pinned or fixed-fixed."""
    braces: Annotated[
        Annotated[_Count, Tag("both")] | Annotated[ByAxis[_Count], Tag("each")], _EITHER
    ] = 0
    """How many evenly spaced pinned braces hold it against buckling about an axis."""
    K: _Amounts | None = None
    """Your own effective length factor, on the length between supports."""
    material: str | None = None
    """It stands for any constant that is not typed."""
    E: Amount | None = None
    """Young's modulus."""
    yield_stress: Amount | None = None
    """With it, the key checks that Euler's formula applies."""
    safety: Amount | None = None
    """The factor of safety that is required."""
    load: Amount | None = None
    """The compressive load that it carries."""
    method: Annotated[str, read_by(_method)] | None = None
    """euler, rankine, or the design code for steel, aluminium or timber."""
    crushing: Amount | None = None
    """For Rankine's formula: the crushing stress."""
    rankine: Amount | None = None
    """For Rankine's formula: its constant for pinned ends, such as 1/7500."""
    E_min: Amount | None = None
    """For the timber code: the adjusted modulus for stability."""
    allowable: Amount | None = None
    """For the timber code: the adjusted compressive stress that a short block may carry."""
    glulam: bool = False
    """For the timber code: it is glued laminated, not sawn."""
