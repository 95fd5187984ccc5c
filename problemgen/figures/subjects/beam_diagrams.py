"""A beam's shear force and bending moment diagrams."""

from collections.abc import Sequence
from itertools import pairwise

from problemgen.errors import ProblemgenError, listing
from problemgen.figures.subjects.beams import (
    MOST_VALUED,
    Across,
    draw_beam,
    guides,
    plot_along,
    spaced,
)
from problemgen.figures.toolkit.labels import Side, Spot
from problemgen.figures.toolkit.plots import Diagram
from problemgen.figures.toolkit.scene import THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.beams.thrust import anchors
from problemgen.working.dimensions import FORCE, LENGTH, MOMENT
from problemgen.working.numbers import shown
from problemgen.working.systems import SYSTEMS
from problemgen.working.units import Unit

NARROW = 92
"""The length of the plots alone, in mm, which leaves the margin free for the marks."""


def _mark_position(s: Scene, unit: Unit, frame: Diagram, x: float, rising: bool) -> None:
    """Rings the place where a diagram crosses its axis, and gives its distance."""
    s.dot(frame(x, 0), WHITE)
    sides: tuple[Side, ...] = (
        ("below right", "above left") if rising else ("above right", "below left")
    )
    at, axis = frame(x, 0)
    aside: list[Spot] = [
        ((at + (dx if "right" in side else -dx), axis), side) for dx in (1, 3) for side in sides
    ]
    s.label("x = " + unit.after(shown(x).latex), frame(x, 0), *sides, also=aside)


def _list_positions(s: Scene, unit: Unit, frame: Diagram, xs: Sequence[float], end: float) -> None:
    """Rings several crossings, and gives their distances in a row beneath, where there is room."""
    row = frame.bottom - 6
    s.label(rf"x\;({unit.latex})", (frame.across(0) - 11, row - 2), "left")
    page = [-100, *map(frame.across, xs), 300]
    # Full drop lines close together would leave no room for the peak's value between them.
    crowded = min(b - a for a, b in pairwise(page)) < 16
    if crowded:
        s.line((frame.across(0), row), (end, row), width=THIN)
    for x, before, at, after in zip(xs, page, page[1:], page[2:], strict=False):
        s.line((at, row + 1.5 if crowded else frame.axis), (at, row), width=THIN)
        s.dot(frame(x, 0), WHITE)
        # Close neighbours lean away from each other.
        lean = max(0, 10.5 - (at - before)) / 2 - max(0, 10.5 - (after - at)) / 2
        s.label(shown(x).latex, (at + lean, row), "below", gap=0.6)


def _letters(s: Scene, v: View, beam: BeamLayout) -> Across:
    across = spaced([place.x for place in beam.stations(v.w)], NARROW, 6)
    for place in beam.places(v.w):
        s.label(place.letter, (across(place.x), -8), "above", "above left", "above right")
    return across


@Figure
def beam_diagrams(v: View, beam: BeamLayout, with_beam: bool = True, units: str = "") -> Scene:
    """The beam above its shear force and bending moment diagrams, with their key values.

    Where a free body already shows the loads, `with_beam: false` leaves only the beam's letters.
    Forces along the beam add a diagram of axial force. `units`, such as kN-m, replace the working's.
    """
    s = Scene(
        "The beam, with its shear force and bending moment diagrams beneath it."
        if with_beam
        else "The shear force and bending moment diagrams of the beam."
    )
    if units and units not in SYSTEMS:
        raise ProblemgenError(
            f"There are no units called {units}.", f"Use {listing(SYSTEMS, 'or')}."
        )
    page, solved = (draw_beam if with_beam else _letters)(s, v, beam), beam.numeric(v.w)
    system = SYSTEMS.get(units, v.w.system)
    factor = {k: v.w.system.unit(k).si / system.unit(k).si for k in (LENGTH, FORCE, MOMENT)}
    stations = [place.x * factor[LENGTH] for place in beam.stations(v.w)]

    def across(x: float) -> float:
        return page(x / factor[LENGTH])

    plots = [("V", solved.shear, FORCE), ("M", solved.moment, MOMENT)]
    if solved.thrusts and len(anchors(beam)) == 1:
        plots.insert(0, ("N", solved.axial, FORCE))
    guided = stations
    if len(stations) > MOST_VALUED:
        # A line at every point would leave no room for the values.
        held = (beam.place(v.w, letter).x * factor[LENGTH] for letter in beam.supports)
        guided = sorted({stations[0], stations[-1], *held})
    top, starts = -15.0 if with_beam else -13.0, dict.fromkeys(stations, -8.0)
    for symbol, curve, dimension in plots:
        title = rf"{symbol}\;({system.unit(dimension).latex})"
        function = curve.rescaled(factor[LENGTH], factor[dimension])
        height = 8 if symbol == "N" else 22 if with_beam else 18 - 3 * (len(plots) > 2)
        frame = plot_along(s, function, stations, across, top, title, height)
        for x in guided:
            values = 0, function(x), function(x, left=True)
            guides(s, [across(x)], starts[x], frame(x, max(values))[1])
            starts[x] = frame(x, min(values))[1]
        zeros, length = function.zeros(0, stations[-1]), system.unit(LENGTH)
        top = frame.bottom - 10
        narrow = (
            a < x < b and across(b) - across(a) < 20 for x in zeros for a, b in pairwise(stations)
        )
        if len(zeros) > 1 or (zeros and len(stations) > 5 - any(narrow)):
            _list_positions(s, length, frame, zeros, across(stations[-1]))
            top -= 6
        elif zeros:
            _mark_position(s, length, frame, zeros[0], function.derivative()(zeros[0]) > 0)
    return s
