"""The walk along a beam that gives every value on its diagrams."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from problemgen.errors import listing
from problemgen.mechanics.beams.freebody import Spread, applied, breaks, reaction_names
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.thrust import along, anchors
from problemgen.working.dimensions import FORCE, LENGTH, MOMENT, Dimension
from problemgen.working.entries import Table
from problemgen.working.numbers import polynomial, shown
from problemgen.working.solution import Working
from problemgen.working.systems import System


class _Walk:
    """It reads everything in the units of the diagrams."""

    def __init__(self, w: Working, beam: BeamLayout, units: System) -> None:
        self.w, self.beam, self.units = w, beam, units
        self.solved = beam.numeric(w)
        self.length, self.force, moment = (
            w.system.unit(kind).si / units.unit(kind).si for kind in (LENGTH, FORCE, MOMENT)
        )
        self.V = self.solved.shear.rescaled(self.length, self.force)
        self.M = self.solved.moment.rescaled(self.length, moment)
        self.stretches = list(pairwise(breaks(beam, w)))

    def amount(self, value: float, kind: Dimension) -> str:
        return self.units.unit(kind).after(shown(value).latex)

    def table(self) -> Table:
        V, M, rows = self.V, self.M, []
        for start, end in self.stretches:
            a, b = start.x * self.length, end.x * self.length
            sizes = V(a), V(b, True), M(a), V.beyond(a).integral()(b), M(b, True)
            rows.append([f"${start.letter}{end.letter}$", *(f"${shown(n).latex}$" for n in sizes)])
        head = ["$V$ at start", "$V$ at end", "$M$ at start", "Area under $V$", "$M$ at end"]
        return Table(["Stretch", *head], rows)

    def rules(self) -> str:
        solved, unit = self.solved, self.units.unit
        spread = [load for load in applied(self.beam, self.w) if isinstance(load, Spread)]
        say = (
            f"Work along from ${self.stretches[0][0].letter}$, in ${unit(FORCE).latex}$ and "
            f"${unit(MOMENT).latex}$. $V$ steps up by each upward force and down by each "
            "downward one"
        )
        say += ", and changes by the load on each stretch" * bool(spread)
        say += ". $M$ changes by the area under the shear diagram"
        steps = (solved.moment(p.x) - solved.moment(p.x, True) for p, _ in self.stretches[1:])
        if any(abs(step) > 1e-9 * solved.scale * solved.length for step in steps):
            say += ", and steps up at a clockwise couple or down at an anticlockwise one"
        if any(load.first is not load.last for load in spread):
            say += (
                ". Under a varying load $V$ is a parabola, whose area Simpson's rule gives exactly"
            )
        return f"{say}."

    def within(self, start: Place, end: Place) -> Iterator[list[str]]:
        """A row for each peak and each point of contraflexure in a stretch, at s along it."""
        a, b = start.x * self.length, end.x * self.length
        for symbol, curve in (("V", self.V), ("M", self.M)):
            for x in curve.zeros(a, b):
                law = f"{symbol} = {polynomial(curve.polynomial(a, a), 's')} = 0"
                sizes = (shown(n).latex for n in (x - a, x, self.M(x) if symbol == "V" else 0))
                yield [f"${cell}$" for cell in (f"{start.letter}{end.letter}", law, *sizes)]

    def axial(self, goes_with: Sequence[str]) -> None:
        pushed = {force.at.x for force in along(self.w, self.beam)}
        if not pushed or len(anchors(self.beam)) != 1:
            return
        ends = [place for place in self.beam.stations(self.w) if place.x in pushed]
        sizes = [
            f"${self.amount(self.force * self.solved.axial(a.x), FORCE)}$ in ${a.letter}{b.letter}$"
            for a, b in pairwise(ends)
        ]
        if sizes:
            say = "$N$ steps up by each force to the left and down by each to the right."
            self.w.remark(f"{say} It is {listing(sizes)}.", goes_with=goes_with)


def walk_along(w: Working, beam: BeamLayout, goes_with: Sequence[str], read_in: System) -> None:
    """A table of V and M at the ends of each stretch, and then what the diagrams show between."""
    walk = _Walk(w, beam, read_in)
    w.remark(
        walk.rules(),
        table=walk.table(),
        uses=[*reaction_names(beam), *["q"] * beam.on_ground],
        goes_with=goes_with,
        point="$V$ and $M$ at each point",
    )
    if rows := [row for start, end in walk.stretches for row in walk.within(start, end)]:
        say = (
            "Find the zeros within each stretch, at $s$ from its start and $x$ from "
            f"${walk.stretches[0][0].letter}$."
        )
        if walk.solved.shear.zeros(0, walk.solved.length):
            say += " Where $V = 0$, the area up to there takes $M$ to a peak."
        length = read_in.unit(LENGTH).latex
        head = ["Stretch", "Equation", f"$s$ (${length}$)", f"$x$ (${length}$)", "$M$"]
        w.remark(say, table=Table(head, rows), goes_with=goes_with)
    walk.axial(goes_with)
