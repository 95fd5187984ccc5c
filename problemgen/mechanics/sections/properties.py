"""The hand method for the properties of any profile.

Each function writes its steps unless they are already there, and gives the name of its result.
"""

from dataclasses import replace

from problemgen.mechanics import bending
from problemgen.mechanics.sections import tables
from problemgen.mechanics.sections.model import Section
from problemgen.mechanics.sections.profile import Profile
from problemgen.mechanics.sections.solver import Face
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.solution import Working

TAG = "s"
"""Keeps the areas of the parts apart from others in the working, such as a moment diagram's."""


def is_found(w: Working, name: str) -> bool:
    return w.has(name) and name not in w.given


def print_as(w: Working, name: str, latex: str) -> None:
    w.symbols = {name: latex, **w.symbols}


def ratio_name(material: int) -> str:
    """The modular ratio of a material, which is 1 for the first."""
    return f"n_E{material + 1}" if material else "1"


def transformed(w: Working, profile: Profile) -> Section:
    """The parts to work with. For a composite section, this finds the modular ratios first."""
    if not profile.materials:
        return profile.parts
    base, parts = profile.materials[0], list(profile.parts.parts)
    fresh = not is_found(w, ratio_name(1))
    for number, material in enumerate(profile.materials[1:], 1):
        name = ratio_name(number)
        for place in material.parts:
            parts[place] = replace(parts[place], ratio=expr(name))
        if fresh:
            print_as(w, name, f"n_{{{number + 1}}}" if profile.materials[2:] else "n")
            say = (
                f"At any level the materials have the same strain, so {material.words} carries "
                f"${w.symbol(name)}$ times the stress that {base.words} would."
            )
            formula = "1" if w.slips("one_material") else f"{material.E}/{base.E}"
            w.let(name, formula, say, point=f"Modular ratio ${w.symbol(name)}$")
    section = Section(tuple(parts))
    if fresh:
        w.illustrate(
            "transformed_section",
            {"section": section},
            f"Transform the section into {base.name}: multiply each width by its modular ratio, "
            "and keep every height. The sketch is not to scale.",
            goes_with=["y_bar"],
            point="Widths transformed, not depths",
        )
    return section


def read_from_table(w: Working, find: str, value: Expr, what: str) -> None:
    w.let(find, value, f"The table gives the {what}.")
    w.award(Point(f"{what.capitalize()} from the table", 0.5))


def write_area(w: Working, profile: Profile, find: str = "A") -> str:
    """For a composite section, it is the transformed area."""
    if is_found(w, find):
        return find
    if profile.table:
        read_from_table(w, find, profile.area, "area")
    elif profile.section is None:
        w.let(find, profile.area, "The area is given.")
    elif profile.I_x:
        w.let(find, profile.area, "The area of the section is", point="Area")
    else:
        section = transformed(w, profile)
        say = "Add the areas of the parts" + ", less those of the holes" * any(
            part.hole for part in section.parts
        )
        w.let(find, gathered([p.area for p in section.placed]), f"{say}.", point="Area")
    return find


def gathered(terms: list[Expr]) -> Expr:
    """The sum, with equal terms counted."""
    sources = [term.source for term in terms]
    return added(product(str(sources.count(term)), term) for term in dict.fromkeys(sources))


def write_centroid(w: Working, profile: Profile) -> str:
    """`y_bar`, the height of the neutral axis above the bottom face."""
    if is_found(w, "y_bar"):
        return "y_bar"
    section = transformed(w, profile)
    if profile.I_x is None:
        tables.centroid(w, section, tag=TAG, axis=profile.axis)
        if w.slips("mid_depth"):
            w.values["y_bar"] = w.value(section.top(w)) / 2
    elif section.parts[0].triangle:
        say = "The centroid of a triangle is at a third of its height."
        w.let("y_bar", section.placed[0].y, say, point="Height of the centroid")
    else:
        say = f"The section is symmetrical, so the {profile.axis} is at mid-depth."
        w.let("y_bar", collected(f"{section.top(w)}/2"), say)
        w.award(Point(f"{profile.axis.capitalize()} at mid-depth", 0.5))
    return "y_bar"


def write_I_x(w: Working, profile: Profile, find: str = "I") -> str:
    """The second moment about the level axis through the centroid."""
    if is_found(w, find):
        return find
    if profile.I_y and (w.slips("other_axis") or w.slips("polar")):
        w.let(find, f"2*{profile.I_y}" if w.slips("polar") else profile.I_y)
    elif profile.I_x and w.slips("about_base"):
        w.let(find, f"{profile.I_x} + {profile.area}*{write_centroid(w, profile)}^2")
    elif profile.table:
        read_from_table(w, find, profile.table["I_x"], "second moment about $x$")
    elif profile.I_x:
        say = "About the horizontal axis through the centroid,"
        w.let(find, profile.I_x, say, point="Second moment of area")
    elif is_found(w, "I_own"):
        w.let(find, "I_own + I_shift", "About the horizontal axis,")
    else:
        write_centroid(w, profile)
        tables.second_moment(w, transformed(w, profile), find, tag=TAG, axis=profile.axis)
        if w.slips("no_parallel_axes"):
            w.values[find] = w.values["I_own"]
    return find


def write_modulus(
    w: Working, profile: Profile, find: str = "S", face: Face | None = None, I: str = "I"
) -> str:
    """The elastic section modulus for a face, or else for the one farther from the neutral axis."""
    if is_found(w, find):
        return find
    if profile.table:
        table = profile.table
        slipped = expr(f"2*{table['I_y']}/{table['b']}") if w.slips("other_axis") else None
        read_from_table(w, find, slipped or table["S_x"], "section modulus")
        return find
    write_I_x(w, profile, I)
    top = profile.parts.top(w)
    arms: dict[Face, str] = {"bottom": write_centroid(w, profile), "top": f"{top} - y_bar"}
    pick = min if w.slips("nearer_face") else max
    chosen = face or pick(arms, key=lambda side: round(w.value(arms[side]) / w.value(top), 9))
    say = f"The section modulus is the second moment over the distance to the {chosen} face"
    if face is None and abs(w.value(f"2*y_bar/{top}") - 1) > 1e-9:
        say += ", which is the farther"
    bending.section_modulus.apply(w, find, {"I": I, "y": arms[chosen]}, f"{say}.")
    w.award(f"Section modulus for the {face}" if face else "Section modulus")
    return find
