"""The cross-section of a column: any shape, or an area with second moments from a handbook."""

from dataclasses import replace

from problemgen.mechanics.columns.model import AXES, Sizes
from problemgen.structures import shapes
from problemgen.structures.draft import Draft
from problemgen.structures.families.column.typed import ByAxis, TypedColumn
from problemgen.structures.shapes import Shape
from problemgen.working.solution import Working


def _with_second_moments(draft: Draft, typed: TypedColumn, shape: Shape) -> Shape:
    if typed.I is None:
        raise draft.fault(
            ("section",),
            "An area alone cannot say when a column buckles.",
            "Give its shape, or add its second moment as 'I'.",
        )
    if not isinstance(typed.I, ByAxis):
        I = draft.value(typed.I, ("I",), "I", "second moment of area", "mm^4", "size")
        words = f"{shape.words} and a second moment of area of {{{{ {I} }}}} about every axis"
        return replace(shape, I_x=I, I_y=I, words=words)
    found = []
    for axis in AXES:
        if (own := getattr(typed.I, axis)) is None:
            raise draft.fault(("I",), f"The second moment about {axis} is missing.", "Give both.")
        about = f"second moment about ${axis}$"
        found.append(draft.value(own, ("I", axis), f"I_{axis}{axis}", about, "mm^4", "size"))
    words = (
        f"{shape.words}, with second moments of {{{{ {found[0]} }}}} and {{{{ {found[1]} }}}} "
        "about its principal axes $x$ and $y$"
    )
    return replace(shape, I_x=found[0], I_y=found[1], words=words)


def read_section(draft: Draft, typed: TypedColumn) -> Shape:
    # A given area takes another name, which leaves A free to be an answer.
    suffix = "" if typed.section.area is None else "_given"
    shape = shapes.read_shape(draft, typed.section, ("section",), suffix)
    draft.symbols |= {"A_given": "A", "I_xx": "I_{x}", "I_yy": "I_{y}"}
    if shape.materials:
        raise draft.fault(
            ("section",),
            "The column formulas are for one material, and these parts have their own.",
            "Give one 'E' or 'material' for the whole column.",
        )
    if shape.section is None:
        return _with_second_moments(draft, typed, shape)
    if typed.I is not None:
        raise draft.fault(("I",), "The section already has its second moments.", "Remove 'I'.")
    return replace(shape, axis="centroidal axis")


def sizes(w: Working, shape: Shape) -> Sizes:
    if shape.section is None and shape.I_x and shape.I_y:
        A, I_x, I_y = map(w.value, (shape.area, shape.I_x, shape.I_y))
        return Sizes(A, I_x, I_y, min(I_x, I_y))
    found = shapes.measure(w, shape)
    return Sizes(found.area, found.I_x, found.I_y, found.I_min)


def write_section(w: Working, shape: Shape, by_axis: bool) -> None:
    """Finds `A`, `I_x`, `I_y` and `I_min`."""
    shapes.write_area(w, shape)
    if shape.I_x and shape.I_x is shape.I_y:
        first, *others = ("I_x", "I_y", "I_min") if by_axis else ("I_min", "I_x", "I_y")
        say = "The second moment is the same about every axis."
        w.let(first, shape.I_x, say, point="Second moment of area")
        for name in others:
            w.let(name, first, "Likewise,")
    elif shape.section is None and shape.I_x and shape.I_y:
        w.let("I_x", shape.I_x, "The second moment about $x$ is given.")
        w.let("I_y", shape.I_y, "The second moment about $y$ is given.")
        w.let("I_min", "min(I_x, I_y)", "Take the lesser.", point="Least second moment")
    else:
        shapes.write_I_min(w, shape)
