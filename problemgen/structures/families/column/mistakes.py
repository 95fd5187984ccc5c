"""The slips that students make with a column.

Each is known by a name, since which of its steps a key holds depends on the parts that are asked.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from problemgen.mechanics.columns.buckling import views
from problemgen.mechanics.columns.model import Column
from problemgen.mechanics.columns.strength import euler_name
from problemgen.structures.shapes import Shape
from problemgen.working.entries import Slip
from problemgen.working.expression import expr


class Mistake(NamedTuple):
    name: str
    why: str
    instead: Mapping[str, str]
    """The wrong formula for each step."""
    misses_point: bool = False

    @property
    def written(self) -> dict[str, Any]:
        return {"slip": self.name, "why": self.why, "misses_point": self.misses_point}

    @property
    def slip(self) -> Slip:
        formulas = {step: expr(formula) for step, formula in self.instead.items()}
        return Slip(tuple(formulas), formulas=formulas, kind=self.name)


def _of_lengths(column: Column) -> Iterator[Mistake]:
    held = {f"L_e_{axis}".rstrip("_"): each for axis, each in views(column).items()}
    length = column.length
    why = "The whole length was used for the effective length."
    yield Mistake("whole_length", why, dict.fromkeys(held, length.source), misses_point=True)
    if column.is_held_alike:
        unsquared = f"sqrt({held['L_e'].factor})*{held['L_e'].spacing(length)}"
        yield Mistake(
            "K_unsquared",
            "$K L^2$ was used for the square of the effective length.",
            {"L_e": unsquared},
        )
        if held["L_e"].effective(length).source == length.source:
            why = "The pinned ends were taken as fixed."
            yield Mistake("ends_fixed", why, {"L_e": f"{length}/2"})
    else:
        x, y = (each.effective(length).source for each in held.values())
        why = "Each effective length was paired with the wrong axis."
        yield Mistake("axes_crossed", why, {"L_e_x": y, "L_e_y": x})


def _of_section(column: Column, shape: Shape, by_axis: bool) -> Iterator[Mistake]:
    stronger = {"I_min": "max(I_x, I_y)"}
    if by_axis or column.sides:
        stronger["slenderness"] = "min(slenderness_x, slenderness_y)"
    if by_axis:
        stronger[euler_name(column)] = "max(P_x, P_y)"
    if shape.I_x is None or shape.I_x is not shape.I_y or by_axis:
        why = "It was taken to buckle about the stronger axis."
        if not column.is_held_alike:
            why = "It was taken to buckle about the axis that needs the greater load."
        yield Mistake("stronger_axis", why, stronger, misses_point=not by_axis)
    if shape.skew:
        why = "It was taken to buckle about $x$ or $y$, which are not principal axes."
        yield Mistake("not_principal", why, {"I_min": "min(I_x, I_y)"}, misses_point=True)
    if shape.J:
        polar = dict.fromkeys(("I_x", "I_y", "I_min"), shape.J.source)
        yield Mistake("polar_moment", "The polar second moment was used.", polar)
    elif shape.kind == "rectangle":
        edge = {"I_x": f"4*{shape.I_x}", "I_y": f"4*{shape.I_y}"}
        yield Mistake("about_edges", "The second moments were taken about the edges.", edge)
    elif shape.I_x is None:
        yield Mistake("no_parallel_axes", "The parallel-axis terms about $x$ were left out.", {})


def _of_method(column: Column) -> Iterator[Mistake]:
    known = column.constants
    match column.method:
        case "euler" if "sigma_Y" in known:
            why = "The load that yields the section was taken, with no thought of buckling."
            squash = {"P_cr": f"{known['sigma_Y']}*A", "sigma_cr": known["sigma_Y"].source}
            yield Mistake("no_buckling", why, squash)
            why = "Euler's formula was used above the yield stress."
            elastic = {"P_cr": "P_E", "sigma_cr": "sigma_E"}
            yield Mistake("no_yielding", why, elastic)
        case "rankine":
            unsquared = f"{known['sigma_c']}*A/(1 + {known['a']}*slenderness)"
            yield Mistake("unsquared", "The slenderness was not squared.", {"P_cr": unsquared})
        case "steel" | "aluminium":
            why = "Euler's stress was used in place of the code's."
            euler = {"sigma_cr": f"pi^2*{known['E']}/slenderness^2"}
            yield Mistake("no_code", why, euler, misses_point=True)
            why = "The code's factor of safety was left out."
            yield Mistake("no_factor", why, {"sigma_allow": "sigma_cr"})
        case "timber":
            why = "No allowance was made for buckling."
            yield Mistake("no_buckling", why, {"C_P": "1"}, misses_point=True)
            why = "The buckling design value was taken as the allowable stress."
            yield Mistake("no_crushing", why, {"C_P": "beta"})


def _of_loads(column: Column) -> Iterator[Mistake]:
    if column.safety:
        why = "The critical load was multiplied by the factor of safety."
        yield Mistake("factor_multiplied", why, {"P_safe": f"P_cr*{column.safety}"})
    if column.load:
        ratios = {"FS": f"{column.load}/P_cr", "load_ratio": f"P_safe/{column.load}"}
        yield Mistake("upside_down", "The ratio of the loads was turned upside down.", ratios)


def mistakes(column: Column, shape: Shape, by_axis: bool) -> dict[str, Mistake]:
    found = (
        *_of_lengths(column),
        *_of_section(column, shape, by_axis),
        *_of_method(column),
        *_of_loads(column),
    )
    return {mistake.name: mistake for mistake in found}
