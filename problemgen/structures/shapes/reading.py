"""Reading any typed section, and the solid and round ones in particular."""

from problemgen.mechanics.sections import shapes as laws
from problemgen.mechanics.sections.model import Part, Section
from problemgen.notices import Where
from problemgen.structures.draft import Amount, Draft
from problemgen.structures.shapes import plates
from problemgen.structures.shapes.built_up import built_up
from problemgen.structures.shapes.rolled import rolled
from problemgen.structures.shapes.shape import Shape
from problemgen.structures.shapes.sizes import Sizes
from problemgen.structures.shapes.typed import TypedShape
from problemgen.working.expression import expr


def _solid(sizes: Sizes, kind: str, typed: tuple[Amount, Amount]) -> Shape:
    b = sizes.read(typed[0], (kind, 0), "b", "width")
    h = sizes.read(typed[1], (kind, 1), "h", "depth")
    if kind == "rectangle":
        part, words = Part(rectangle=(b, h)), "a rectangular section"
    else:
        part, words = Part(triangle=(b, h)), "an isosceles triangular section, apex upward,"
    section = Section((part,))
    (own,) = section.placed
    if kind == "rectangle" and b == h:
        I, words = expr(f"({b})^4/12"), f"a square section of side {{{{ {b} }}}}"
        return Shape(expr(f"({b})^2"), section, I, I, kind=kind, words=words)
    words += f" {{{{ {b} }}}} wide and {{{{ {h} }}}} deep"
    return Shape(own.area, section, own.own_x, own.own_y, kind=kind, words=words)


def _circle(sizes: Sizes, typed: Amount) -> Shape:
    d = sizes.read(typed, ("circle",), "d", "diameter")
    area, I, J = (
        law.renamed({"d": d}).right
        for law in (laws.circle_area, laws.circle_second_moment, laws.circle_polar)
    )
    words = f"a solid circular section of diameter {{{{ {d} }}}}"
    section = Section((Part(circle=d),))
    return Shape(area, section, I, I, kind="circle", words=words, J=J, radius=expr(f"{d}/2"))


def _tube(sizes: Sizes, typed: tuple[Amount, Amount]) -> Shape:
    D = sizes.read(typed[0], ("tube", 0), "D", "outer diameter")
    d = sizes.read(typed[1], ("tube", 1), "d", "bore")
    sizes.demand(
        f"{d} < {D}",
        ("tube",),
        "The tube's bore is not less than its outer diameter.",
        "Write the outer diameter first.",
    )
    area, I, J = (
        law.renamed({"d_o": D, "d_i": d}).right
        for law in (laws.tube_area, laws.tube_second_moment, laws.tube_polar)
    )
    section = Section((Part(circle=D), Part(circle=d, y=expr(f"({D} - {d})/2"), hole=True)))
    words = f"a tubular section of outer diameter {{{{ {D} }}}} and bore {{{{ {d} }}}}"
    return Shape(area, section, I, I, kind="tube", words=words, J=J, radius=expr(f"{D}/2"))


def read_shape(
    draft: Draft, typed: TypedShape, where: Where, suffix: str = "", of: str = ""
) -> Shape:
    """A `suffix` and `of`, such as "_AB" and "$AB$", tell apart the sizes of several members."""
    sizes, (kind,) = Sizes(draft, where, suffix, of), typed.kinds
    own = getattr(typed, kind)
    match kind:
        case "rectangle" | "triangle":
            return _solid(sizes, kind, own)
        case "circle":
            return _circle(sizes, own)
        case "tube":
            return _tube(sizes, own)
        case "parts":
            return built_up(sizes, own)
        case "rolled":
            return rolled(sizes, own)
        case "area":
            area = sizes.read(own, ("area",), "A", "area", "mm^2")
            return Shape(area, kind=kind, words=f"a cross-sectional area of {{{{ {area} }}}}")
    return plates.read(sizes, kind, own)
