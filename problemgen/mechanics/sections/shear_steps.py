"""The shear stress on each side of every step in a section's width, which a sketch marks."""

import math
from collections.abc import Iterator
from itertools import pairwise

from problemgen.mechanics import bending
from problemgen.mechanics.sections.first_moment import simpler_side, width, write_first_moment
from problemgen.mechanics.sections.profile import Profile
from problemgen.mechanics.sections.properties import print_as, transformed
from problemgen.mechanics.sections.shear import neutral_axis, size_of
from problemgen.mechanics.sections.solver import measure
from problemgen.working.entries import Table
from problemgen.working.expression import Expr
from problemgen.working.linear import summands
from problemgen.working.solution import Formula, Working

MOST = 3
"""A sketch with more steps than this marks none of them."""


def _steps(w: Working, profile: Profile) -> Iterator[tuple[Expr, list[Expr]]]:
    """The height of each, with the widths below and above. Of two mirror images, the upper."""
    found, section = measure(w, profile), profile.parts
    edges = [edge for placed in section.placed for edge in (placed.foot, placed.top)]
    for below, above in pairwise(found.bands):
        at = min(edges, key=lambda edge: abs(w.value(edge) - above.low))
        widths = [width(w, section, band, at) for band in (below, above)]
        is_mirror = above.low < found.y_bar and section.is_symmetrical(w)
        if not (is_mirror or math.isclose(*map(w.value, widths), rel_tol=0.01)):
            yield at, widths


def write_steps_in_width(w: Working, profile: Profile, shear: Formula, sketch: str) -> None:
    """A table that goes with the `sketch`, from an `I` that is already found."""
    if not 0 < len(steps := [*_steps(w, profile)]) <= MOST:
        return
    section, axis, rows, stresses = transformed(w, profile), neutral_axis(w, profile), [], []
    for count, (at, widths) in enumerate(steps, 1):
        print_as(w, Q := f"Q_step{count}", "Q")
        say = f"The area beyond the step at {{{{ {at} }}}} above the base has"
        write_first_moment(w, section, Q, at, axis, simpler_side(w, section, at), say)
        entry = w.entries[-1]
        entry.silent = entry.formula is not None and len(summands(entry.formula)) == 1
        moment = f"{{{{ {Q} | {'worked' if entry.silent else 'number'} }}}}"
        for t, side in zip(widths, ("below", "above"), strict=True):
            law = bending.shear_stress.renamed({"V": size_of(w, shear), "Q": Q, "b": t})
            stresses.append(tau := f"tau_{side}{count}")
            w.let(tau, law.right, silent=True)
            rows.append(
                [f"Just {side} {{{{ {at} }}}}", moment, f"{{{{ {t} }}}}", f"{{{{ {tau} }}}}"]
            )
    head = ["Height", f"$Q$ (${w.quantity('Q_step1').unit.latex}$)", "$t$", r"$\tau = V Q/(I t)$"]
    say = "At a step in width, the same $Q$ serves for both sides."
    w.remark(say, table=Table(head, rows), uses=stresses, goes_with=[sketch])
