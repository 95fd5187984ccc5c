"""The greatest shear force in a beam."""

from problemgen.errors import listing
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.actions import amount, shear
from problemgen.mechanics.beams.freebody import (
    Side,
    Spread,
    applied,
    shear_from,
)
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.roots import write_root
from problemgen.mechanics.beams.sections import (
    section_name,
    simpler_side,
    station_at,
    stretch_name,
    whereabouts,
)
from problemgen.working.dimensions import FORCE
from problemgen.working.expression import expr
from problemgen.working.fields import Name
from problemgen.working.linear import added
from problemgen.working.numbers import significant
from problemgen.working.solution import Working


def _where_load_reverses(w: Working, beam: BeamLayout, find: str, x: float) -> None:
    cut = Place(expr(position := "x_V"), x)
    loads = (q for q in applied(beam, w) if isinstance(q, Spread) and q.start.x < x < q.end.x)
    say = (
        f"The shear force peaks where the load changes direction: {stretch_name(w, beam, x)}, "
        f"at ${w.symbol(position)}$ from {section_name(w, beam.stations(w)[0])}."
    )
    intensity = added(load.intensity(cut) for load in loads)
    write_root(w, intensity, position, x, beam.places(w)[-1].formula, say)
    w.award("Where the shear force peaks")
    found, side = simpler_side(w, beam, cut, bending=False)
    say = f"Add the forces to the {side} of that section."
    w.let(find, f"abs({shear_from(found, side).source})", say)


def _beside_a_point(w: Working, beam: BeamLayout, find: str, at: Place, value: float) -> None:
    solved = beam.numeric(w)
    just: Side = "left" if abs(solved.shear(at.x, True) - value) <= 1e-9 * abs(value) else "right"
    say = f"It is greatest in size {whereabouts(w, beam, at, just)}."
    if w.printing:
        run = dict.fromkeys(f"${amount(w, v, FORCE)}$" for _, v in solved.shear_turning_points if v)
        if len(run) > 1:
            say = f"Going along the beam, the shear force reaches {listing(run)}. {say}"
    w.remark(say, goes_with=[find], point="Where the shear force peaks")
    name = f"V_{at.letter or 'peak'}_{just}"
    if not w.has(name):
        shear(w, beam, name, expr(at.letter or at.formula), just)
        w.award()
    w.let(find, f"abs({name})" if w.value(name) < 0 else name, "That is the greatest size.")


@Procedure
def peak_shear(w: Working, beam: BeamLayout, find: Name = "V_max") -> None:
    """The size of the greatest shear force. With its sign, it is named like `V_B_left`."""
    solved = beam.numeric(w)
    x, value = max(solved.shear_turning_points, key=lambda point: significant(abs(point[1]), 9))
    if not value:
        w.state(find, 0, "1 kN", "No part of the beam carries a shear force.")
    elif at := station_at(w, beam, x):
        _beside_a_point(w, beam, find, at, value)
    else:
        _where_load_reverses(w, beam, find, x)
    w.award("Greatest shear force")
    w.confirm(find, abs(value), solved.scale)
