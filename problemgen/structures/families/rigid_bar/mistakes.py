"""The known mistakes on a rigid bar. Most are the right method on a bar that was misread."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from problemgen.mechanics.rigid_bars.layout import RigidBar, Rod
from problemgen.working.linear import product
from problemgen.working.simultaneous import negated

_MOST = 7


def _as_radius(rod: Rod) -> Rod:
    is_round = rod.area and rod.area.source.startswith("pi")
    return replace(rod, area=product("4", rod.area)) if rod.area and is_round else rod


_MISREAD: dict[str, tuple[Callable[[Rod], Rod], str]] = {
    "no heat": (lambda rod: replace(rod, heat=None), "The thermal expansion was left out."),
    "no misfit": (lambda rod: replace(rod, misfit=None), "The misfit was left out."),
    "no gap": (
        lambda rod: replace(rod, gap=None),
        "The gap was ignored, as if it were closed from the start.",
    ),
    "heat reversed": (
        lambda rod: replace(rod, heat=rod.heat and negated(rod.heat)),
        "The thermal expansion was given the wrong sign.",
    ),
    "misfit reversed": (
        lambda rod: replace(rod, misfit=rod.misfit and negated(rod.misfit)),
        "The misfit was given the wrong sign.",
    ),
    "upright": (lambda rod: replace(rod, angle=None), "The slope of a rod was ignored."),
    "radius": (
        _as_radius,
        "A diameter was used as a radius, so that the area was four times too large.",
    ),
}


def _outermost(bar: RigidBar) -> RigidBar:
    """With only as many rods as statics needs, and those the farthest apart."""
    names, order = list(bar.rods), list(bar.points)
    kept = [names[0], names[-1]]
    if pin := bar.pin:
        kept = [max(kept, key=lambda name: abs(order.index(name[0]) - order.index(pin)))]
    return replace(bar, rods={name: bar.rods[name] for name in kept})


def misread(bar: RigidBar, kind: str) -> RigidBar:
    """The bar that a student who makes this mistake works on."""
    if kind in _MISREAD:
        return replace(bar, rods={name: _MISREAD[kind][0](rod) for name, rod in bar.rods.items()})
    first = next(iter(bar.rods.values()))
    if kind == "same length":
        return replace(bar, rods={n: replace(r, length=first.length) for n, r in bar.rods.items()})
    if kind == "same section":
        same = {n: replace(r, area=first.area, E=first.E) for n, r in bar.rods.items()}
        return replace(bar, rods=same)
    if kind == "same stiffness":
        return misread(misread(bar, "same length"), "same section")
    if kind == "inner ignored":
        return _outermost(bar)
    if kind == "end to end":
        *_, span = bar.points.values()
        return replace(
            bar, rods={n: replace(r, length=r.length and span) for n, r in bar.rods.items()}
        )
    return bar


def _of_the_method(bar: RigidBar) -> dict[str, str]:
    if bar.moves:
        found = {"no triangles": "Every point was taken to move as far as the one that is pushed."}
        if len({name[0] for name in bar.rods}) > 1:
            found["wrong distance"] = "The rotation was found from the distance to the wrong point."
        return found | {"end to end": "The bar's length was used in place of a member's own."}
    if bar.is_determinate:
        return {
            "no levers": "The load was shared out without taking moments.",
            "levers inverted": "The lever arms were interchanged in taking moments.",
        }
    if bar.pin:
        found = {
            "equal stretch": "The members were taken to stretch equally, though the bar turns."
        }
    elif bar.is_symmetric or bar.level_load:
        found = {"same stiffness": "The members were taken to be equally stiff."}
    else:
        found = {"stays level": "The bar was taken to stay level."}
    return found | {"inner ignored": "Some members were ignored, so that statics would do."}


def _of_the_rods(bar: RigidBar) -> dict[str, str]:
    rods, found = bar.rods.values(), {}
    if len({(rod.area, rod.E) for rod in rods}) > 1:
        found["same section"] = "Every member was given the section and the modulus of the first."
    if len({rod.length for rod in rods}) > 1:
        found["same length"] = "The difference between the members' lengths was ignored."
    # Alone, either would repeat the mistake of taking the members to be equally stiff.
    return {} if len(found) < 2 and "same stiffness" in _of_the_method(bar) else found


def known_mistakes(bar: RigidBar, parts: Sequence[str]) -> list[dict[str, Any]]:
    """The first is the one that misses the point."""
    rods = bar.rods.values()
    slips = {k: why for k, (slip, why) in _MISREAD.items() if any(slip(r) != r for r in rods)}
    effects = {k: why for k, why in slips.items() if k.startswith("no ") and not bar.is_determinate}
    late = {}
    if any(name.startswith("delta") for name in parts):
        nearest = next(iter(bar.rods))[0]
        late["no triangles"] = f"Another point was taken to move as far as ${nearest}$ does."
    if any(name[:2] in ("R_", "Q_") for name in parts):
        late["pin takes all"] = "The pin was taken to carry the whole load."
    method = _of_the_method(bar)
    late = {kind: why for kind, why in late.items() if kind not in method}
    first = [*(effects | method | _of_the_rods(bar) | slips).items()][: _MOST - len(late)]
    return [
        {"slip": kind, "why": why, "misses_point": place == 0}
        for place, (kind, why) in enumerate([*first, *late.items()])
    ]
