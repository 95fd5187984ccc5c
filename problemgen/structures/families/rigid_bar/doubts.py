"""What is unlikely to have been meant in a rigid bar that can be solved."""

import math
from collections.abc import Mapping

from problemgen.mechanics.rigid_bars.layout import RigidBar
from problemgen.mechanics.rigid_bars.method import results
from problemgen.mechanics.rigid_bars.solver import Solved
from problemgen.notices import Where
from problemgen.structures.draft import Draft
from problemgen.structures.plausible import doubt, doubt_member, roughly

_FAR = 0.1
"""A rotation in radians, or a movement as a share of the bar's length, that is no longer small."""


def doubt_bar(draft: Draft, bar: RigidBar, solved: Solved, places: Mapping[str, Where]) -> None:
    w = draft.w
    found, span = results(w, bar, solved), max(map(w.value, bar.points.values()))
    for name, rod in bar.rods.items():
        length = w.value(rod.length) if rod.length else math.inf
        doubt_member(
            draft,
            places[name],
            bar.the(name),
            stress=found.get(f"sigma_{name}", 0),
            strain=found.get(f"epsilon_{name}", 0),
            misfit=w.value(rod.misfit or "0") / length,
            stoutness=math.sqrt(w.value(rod.area or "0")) / length,
        )
    where = ("moves",) if bar.moves else ("rods",)
    remedy = "Check the units of the lengths, gaps and movements, and that the rods hold it firmly."
    small = "but the key takes its movement to be small."
    if abs(turn := found.get("theta", 0)) > _FAR:
        doubt(draft, where, f"The bar turns through {roughly(turn)} rad, {small}", remedy)
    moved = max(abs(found.get(f"delta_{at}", 0)) for at in (*bar.points, "x")) / span
    if moved > _FAR:
        doubt(
            draft, where, f"The bar moves by {roughly(100 * moved)}% of its length, {small}", remedy
        )
    if not any((*solved.drops.values(), *solved.stretches.values())):
        text = "The loads leave every rod without force, so the bar does not move."
        doubt(draft, ("loads",), text, "Check where they act.")
