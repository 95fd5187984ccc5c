"""The greatest force or stress in any member of a truss."""

from collections.abc import Mapping

from problemgen.mechanics import axial
from problemgen.working.expression import Expr
from problemgen.working.solution import Working

GREATEST = {
    "F_t": "the greatest tension in any member",
    "F_c": "the greatest compression in any member",
    "F_max": "the size of the greatest force in any member",
    "sigma_t": "the greatest tensile stress in any member",
    "sigma_c": "the greatest compressive stress in any member",
    "sigma_max": "the size of the greatest stress in any member",
}
_SIGNS = {"t": (1,), "c": (-1,), "max": (1, -1)}


def _worst(name: str, values: Mapping[str, float]) -> list[str]:
    """The members that have the greatest of this kind, if any has that kind at all."""
    signs, near = _SIGNS[name.partition("_")[2]], 1e-9 * max(map(abs, values.values()))
    sizes = {bar: max(sign * value for sign in signs) for bar, value in values.items()}
    most = max(sizes.values())
    return [bar for bar, size in sizes.items() if size >= most - near and most > near]


def greatest(name: str, values: Mapping[str, float]) -> float:
    """`values` are each member's force, or else its stress."""
    found = next((values[bar] for bar in _worst(name, values)), 0)
    return abs(found) if name.endswith("max") else found


def write_greatest(
    w: Working,
    name: str,
    forces: Mapping[str, str],
    stresses: Mapping[str, str],
    areas: Mapping[str, Expr],
) -> None:
    """From the names of each member's force and stress. Members of one area need only their forces."""
    by_force = name.startswith("F") or len(set(areas.values())) == 1
    results, about = forces if by_force else stresses, GREATEST[name].removesuffix(" in any member")
    point, uses = about.removeprefix("the ").capitalize(), results.values()
    bars = _worst(name, {bar: w.values[result] for bar, result in results.items()})
    if not bars:
        like = forces if name.startswith("F") else stresses
        w.state(name, 0, next(iter(like.values())), "No member has any.", uses=uses)
    else:
        result = results[bars[0]]
        size = f"abs({result})" if name.endswith("max") and w.values[result] < 0 else result
        say = f"Compare all the members: {about.replace('size of the ', '')} is in ${bars[0]}$."
        if by_force and name.startswith("sigma"):
            axial.direct_stress.apply(w, name, {"P": size, "A": areas[bars[0]]}, say)
            w.entries[-1].uses += tuple(uses)
        else:
            w.let(name, size, say, uses=uses)
    w.award(point)
