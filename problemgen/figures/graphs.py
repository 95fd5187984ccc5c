"""Curves on a pair of axes, with their key values marked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from problemgen.figures.geometry import Point
from problemgen.figures.labels import Spot
from problemgen.figures.plots import sampled
from problemgen.figures.scene import DARK, DASHED, THICK, THIN, WHITE, Scene
from problemgen.working.numbers import shown


@dataclass(frozen=True)
class Curve:
    latex: str
    function: Callable[[float], float]
    marked: Sequence[float] = ()
    """Where to write its value."""


def graph(
    s: Scene,
    curves: Sequence[Curve],
    start: float,
    end: float,
    across: str,
    up: str,
    size: Point = (80, 36),
) -> Callable[[float, float], Point]:
    """Plots the curves from `start` to `end`, on axes through zero. Gives the page's scale."""
    traces = [sampled(curve.function, start, end, 36) for curve in curves]
    values = [0.0, *(y for trace in traces for _, y in trace)]
    low, high = min(values), max(values)

    def page(x: float, y: float) -> Point:
        return size[0] * x / end, size[1] * y / (high - low or 1)

    s.arrow((0, 0), (size[0] + 10, 0), THIN)
    s.arrow(page(0, low), (0, page(0, high)[1] + 6), THIN)
    s.label(across, (size[0] + 10, 0), "right")
    s.label(up, (0, page(0, high)[1] + 6), "above")
    for x in sorted({start, end, *(x for curve in curves for x in curve.marked)} - {0}):
        here = [0.0, *(curve.function(x) for curve in curves if x in curve.marked)]
        s.line(page(x, min(here)), page(x, max(here)), width=THIN, ink=DARK, dashes=DASHED)
        s.line((page(x, 0)[0], -0.8), (page(x, 0)[0], 0.8), width=THIN)
        s.label(shown(x).latex, (page(x, 0)[0], -0.6), "below", "below left", "below right")
    for curve, trace in zip(curves, traces, strict=True):
        s.line(*(page(*point) for point in trace), width=THICK * 0.8)
        for x in curve.marked:
            y = curve.function(x)
            s.dot(page(x, y), WHITE)
            s.label(
                shown(y).latex,
                page(x, y),
                "right" if x == end else "above" if y >= 0 else "below",
                gap=1.2,
            )
        spots: list[Spot] = [(page(*trace[k]), "above right") for k in (22, 26, 18, 30, 12)]
        s.label(curve.latex, *spots[0], also=spots[1:])
    return page
