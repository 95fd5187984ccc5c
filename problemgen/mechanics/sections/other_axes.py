"""The hand method for a profile about its upright axis and its weakest one."""

from problemgen.mechanics.sections import tables
from problemgen.mechanics.sections.model import Section
from problemgen.mechanics.sections.profile import Profile
from problemgen.mechanics.sections.properties import (
    TAG,
    gathered,
    is_found,
    print_as,
    read_from_table,
    transformed,
    write_centroid,
    write_I_x,
)
from problemgen.mechanics.sections.solver import measure
from problemgen.working.entries import Point, Table
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import collected
from problemgen.working.solution import Working


def _left(w: Working, section: Section) -> Expr:
    return min((placed.sides[0] for placed in section.placed), key=w.value)


def write_x_bar(w: Working, profile: Profile) -> str:
    """`x_bar`, the distance of the centroid from the left edge."""
    if is_found(w, "x_bar"):
        return "x_bar"
    section = transformed(w, profile)
    left = _left(w, section)
    if section.is_mirrored:
        say = "The centroid lies on the vertical axis of symmetry."
        w.let("x_bar", collected(f"-{left}"), say)
        w.award(Point("Centroid on the axis of symmetry", 0.5))
        return "x_bar"
    numbers = range(1, len(section.parts) + 1)
    for n, placed in zip(numbers, section.placed, strict=True):
        for name, formula in (("A", placed.area), ("x", collected(f"{placed.x} - {left}"))):
            print_as(w, f"{name}_u{n}", f"{name}_{{{n}}}")
            w.let(f"{name}_u{n}", formula, silent=True)
    w.remark(
        "Each part has area $A$, with its own centroid at $x$ from the left edge.",
        table=tables.of_parts(w, section, {"A": "A_u", "x": "x_u"}),
        goes_with=["x_bar"],
        point="Areas and distances across",
    )
    moment, area = (" + ".join(t.format(n) for n in numbers) for t in ("A_u{0}*x_u{0}", "A_u{0}"))
    say = "The centroid is at the mean distance, weighted by area."
    w.let("x_bar", f"({moment})/({area})", say, point="Centroid from the left edge")
    return "x_bar"


def _offsets(w: Working, profile: Profile) -> list[Expr]:
    """How far the centroid of each part lies to the right of that of the whole."""
    section = transformed(w, profile)
    if section.is_mirrored:
        return [placed.x for placed in section.placed]
    write_x_bar(w, profile)
    return [expr(f"x_u{n} - x_bar") for n in range(1, len(section.parts) + 1)]


def write_I_y(w: Working, profile: Profile, find: str = "I_y") -> str:
    """The second moment about the upright axis through the centroid."""
    if is_found(w, find):
        return find
    if w.slips("swapped_axes"):
        w.state(find, measure(w, profile).I_x, f"{profile.area}^2")
        return find
    if profile.table:
        read_from_table(w, find, profile.table["I_y"], "second moment about $y$")
        return find
    section, point = transformed(w, profile), "Second moment about $y$"
    offsets = _offsets(w, profile)
    if profile.I_y or all(offset.source == "0" for offset in offsets):
        formula = profile.I_y or gathered([placed.own_y for placed in section.placed])
        say = "About the vertical axis through the centroid,"
        if not profile.I_y:
            say = "Every part is centred on the vertical axis, so no parallel-axis terms arise."
        w.let(find, formula, say, point=point)
    else:
        for n, (placed, offset) in enumerate(zip(section.placed, offsets, strict=True), 1):
            w.let(f"I_H{n}", placed.own_y, silent=True)
            w.let(f"e_H{n}", offset, silent=True)
            w.let(f"I_Q{n}", f"{placed.area}*e_H{n}^2", silent=True)
        for name, each, latex in (("I_y_own", "I_H", "I_G"), ("I_y_shift", "I_Q", "A e^{2}")):
            print_as(w, name, rf"\Sigma {latex}")
            w.let(name, " + ".join(f"{each}{n + 1}" for n in range(len(offsets))), silent=True)
        table = tables.of_parts(w, section, {"I_G": "I_H", "e": "e_H", "A e^{2}": "I_Q"}, ("I_G",))
        sums = ["Sum", "{{ I_y_own | number }}", "", "{{ I_y_shift | number }}"]
        w.remark(
            "Each part has a second moment $I_G$ about its own vertical axis, which lies $e$ to "
            "the right of the centroid of the whole.",
            table=Table(table.head, [*table.rows, sums], total=True),
            goes_with=[find],
            point="Own and parallel-axis terms about $y$",
        )
        w.let(find, "I_y_own + I_y_shift", "The two sums add.", point=point)
    if w.printing:
        w.confirm(find, measure(w, profile).I_y)
    return find


def write_I_xy(w: Working, profile: Profile) -> str:
    """`I_xy`, the product of area about the centroid, with x to the right and y upward."""
    if is_found(w, "I_xy"):
        return "I_xy"
    if not measure(w, profile).is_skew:
        say = "A section with an axis of symmetry has no product of area."
        w.state("I_xy", 0, f"{profile.area}^2", say)
    else:
        write_centroid(w, profile)
        offsets = enumerate(_offsets(w, profile), 1)
        terms = [f"A_{TAG}{n}*{offset}*(y_{TAG}{n} - y_bar)" for n, offset in offsets]
        say = "No part has a product of area of its own, so only the parallel-axis terms remain."
        w.let("I_xy", " + ".join(terms), say)
    w.award("$I_{xy}$, with its sign")
    if w.printing:
        found = measure(w, profile)
        w.confirm("I_xy", found.I_xy, found.I_x)
    return "I_xy"


def write_I_min(w: Working, profile: Profile, I_x: str = "I_x", I_y: str = "I_y") -> str:
    """`I_min`, about the weaker principal axis, which for an angle is neither x nor y."""
    if is_found(w, "I_min"):
        return "I_min"
    write_I_x(w, profile, I_x)
    write_I_y(w, profile, I_y)
    if not measure(w, profile).is_skew:
        say = "By symmetry these are the principal axes, so the lesser is the least of all."
        formula = f"min({I_x}, {I_y})"
    else:
        write_I_xy(w, profile)
        say = "With no axis of symmetry, the weakest axis is an inclined principal axis."
        formula = f"({I_x} + {I_y})/2 - sqrt((({I_x} - {I_y})/2)^2 + I_xy^2)"
    w.let("I_min", formula, say, point="Least second moment")
    return "I_min"
