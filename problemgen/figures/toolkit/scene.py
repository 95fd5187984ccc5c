"""A figure under construction, and the plain data that it becomes."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NotRequired

from typing_extensions import TypedDict

from problemgen.figures.toolkit import labels
from problemgen.figures.toolkit.geometry import (
    Point,
    arc_points,
    corners,
    heading,
    polar,
    turned,
)
from problemgen.figures.toolkit.labels import EM, Label, Side, Spot
from problemgen.figures.toolkit.paths import Path, Shape, as_paths, boxes_of

THIN, MEDIUM, THICK = 0.13, 0.25, 0.4
"""Line widths in mm: for dimensions and hatching, for outlines, and for loads and curves."""
BLACK, GREY, DARK, BODY, PALE, WHITE = 0.0, 0.6, 0.72, 0.88, 0.93, 1.0
"""Greys, which all survive a photocopier."""
MAX_WIDTH, MAX_HEIGHT = 165, 190
_LEAST_SCALE = 0.7
DASHED, CENTRE_LINE = (1.4, 1.0), (4.0, 0.8, 0.6, 0.8)

_QUARTER = [(1, 0.5523), (0.5523, 1), (0, 1)]
_CIRCLE = [(1.0, 0.0), *(point for turn in range(4) for point in turned(_QUARTER, 90 * turn))]
_RING = [polar((0, 0), 1, angle) for angle in range(0, 361, 10)]


class Lettering(TypedDict):
    latex: str
    x: int
    y: int
    """The baseline."""
    align: str


class Drawing(TypedDict):
    alt: str
    width: float
    height: float
    paths: list[Path]
    labels: list[Lettering]
    image: NotRequired[str]
    faults: NotRequired[list[str]]
    automatic: NotRequired[bool]
    """Beside `faults`: a procedure chose the figure, and no author did."""


class Scene:
    """Later shapes cover earlier ones. Labels are placed last, in the order they were added."""

    def __init__(self, alt: str) -> None:
        self.alt = alt
        self.owner = ""
        """What to call the things now being drawn, should a label collide with them."""
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []

    def _add(self, shape: Shape) -> None:
        shape.owner = self.owner
        self._shapes.append(shape)

    def line(
        self,
        *points: Point,
        width: float = MEDIUM,
        ink: float = BLACK,
        dashes: Sequence[float] = (),
    ) -> None:
        self._add(Shape(points, width, ink, dashes=dashes))

    def hatching(self, ends: Sequence[Point]) -> None:
        """A thin line between each pair of points."""
        if ends:
            self._add(Shape(ends, THIN, in_pairs=True))

    def polygon(
        self,
        points: Sequence[Point],
        fill: float | None = BODY,
        width: float = MEDIUM,
        ink: float = BLACK,
    ) -> None:
        self._add(Shape([*points, points[0]], width, ink, fill, closed=True))

    def rectangle(
        self,
        left: float,
        bottom: float,
        right: float,
        top: float,
        fill: float | None = BODY,
        width: float = MEDIUM,
    ) -> None:
        self.polygon(corners(left, bottom, right, top), fill, width)

    def circle(
        self,
        centre: Point,
        radius: float,
        fill: float | None = None,
        width: float = MEDIUM,
        squash: float = 1,
    ) -> None:
        """A circle, or an ellipse `squash` times as tall as it is wide."""
        (x, y), tall = centre, radius * squash
        curve = [(x + radius * dx, y + tall * dy) for dx, dy in _CIRCLE]
        big = max(radius, tall) > 3
        outline = [(x + radius * dx, y + tall * dy) for dx, dy in _RING] if big else curve
        self._add(Shape(outline, width, fill=fill, closed=True, curve=curve))

    def dot(self, at: Point, fill: float = BLACK) -> None:
        self.circle(at, 0.55, fill, THIN)

    def arrowhead(self, tip: Point, angle: float, size: float = 2.0) -> None:
        (x, y), (dx, dy) = tip, polar((0, 0), size, angle)
        back, aside = (x - dx, y - dy), (0.24 * dy, -0.24 * dx)
        wings = (back[0] + aside[0], back[1] + aside[1]), (back[0] - aside[0], back[1] - aside[1])
        self._add(Shape((tip, *wings, tip), 0, fill=BLACK, closed=True))

    def arrow(self, tail: Point, tip: Point, width: float = THICK) -> None:
        size, angle = min(1.1 + 4 * width, math.dist(tail, tip)), heading(tail, tip)
        self.line(tail, polar(tip, -0.8 * size, angle), width=width)
        self.arrowhead(tip, angle, size)

    def curved_arrow(
        self,
        centre: Point,
        radius: float,
        start: float,
        end: float,
        width: float = THICK,
        squash: float = 1,
    ) -> None:
        """An arrow along an arc, from one angle to another: for a couple, a torque or an angle."""
        points = arc_points(centre, radius, start, end, squash)
        size = 1.1 + 4 * width
        shaft = points[:-1]
        while len(shaft) > 2 and math.dist(shaft[-1], points[-1]) < 0.7 * size:
            shaft.pop()
        self.line(*shaft, width=width)
        self.arrowhead(
            points[-1],
            heading(shaft[-1], points[-1]),
            min(size, 1.5 * math.dist(shaft[-1], points[-1])),
        )

    def label(
        self,
        latex: str,
        at: Point,
        *sides: Side,
        gap: float = 0.9,
        also: Sequence[Spot] = (),
        fixed: bool = False,
    ) -> None:
        """Puts mathematics by a point: on the first free one of `sides`, else at a spot in `also`.

        Failing those it moves nearby, with a leader line if need be, unless it is `fixed`.
        """
        spots = [*((at, side) for side in sides or ("above",)), *also]
        self._labels.append(Label(latex, spots, gap, fixed, self.owner))

    def finish(self, inked: bool = True, persist: bool = False) -> Drawing:
        """Places the labels. A drawing that is not `inked` has those and its size, but no paths.

        Where no author can be told to make room, `persist` lets a crowded label go far to find some,
        and draws a figure smaller if it is too large for the page.
        """
        drawing, scale = self._laid_out(inked, persist), 1.0
        while persist and (over := _overflow(drawing)) > 1 and scale / over > _LEAST_SCALE:
            scale *= 0.97 / over
            drawing = self._scaled(scale)._laid_out(inked, persist)
        return drawing

    def _scaled(self, by: float) -> "Scene":
        """Its labels keep their size."""

        def moved(points: Sequence[Point]) -> list[Point]:
            return [(by * x, by * y) for x, y in points]

        other = Scene(self.alt)
        for shape in self._shapes:
            other._shapes.append(
                replace(shape, points=moved(shape.points), curve=moved(shape.curve))
            )
        for label in self._labels:
            spots = [((by * x, by * y), side) for (x, y), side in label.spots]
            other._labels.append(label._replace(spots=spots))
        return other

    def _laid_out(self, inked: bool, persist: bool) -> Drawing:
        boxes = boxes_of([shape.points for shape in self._shapes])
        strokes = list(zip(boxes, self._shapes, strict=True))
        placed, faults = labels.place(self._labels, strokes)
        if faults and persist:
            placed, faults = labels.place(self._labels, strokes, persist)
        shapes = self._shapes + [Shape(label.leader, THIN) for label in placed if label.leader]
        boxes += [label.box for label in placed]
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        left, bottom, right, top = min(lefts) - 0.5, min(bottoms) - 0.5, max(rights), max(tops)
        drawing: Drawing = {
            "alt": self.alt,
            "width": round(right - left + 0.5, 1),
            "height": round(top - bottom + 0.5, 1),
            "paths": as_paths(shapes, left, bottom) if inked else [],
            "labels": [_lettering(label, left, bottom) for label in placed],
        }
        if _overflow(drawing) > 1:
            faults.append(f"it leaves the {MAX_WIDTH} by {MAX_HEIGHT} mm that a figure may fill")
        if faults:
            drawing["faults"] = faults
        return drawing


def _overflow(drawing: Drawing) -> float:
    return max(drawing["width"] / MAX_WIDTH, drawing["height"] / MAX_HEIGHT)


def _lettering(label: labels.Placed, left: float, bottom: float) -> Lettering:
    a, _, c, d = label.box
    x = {"left": a, "center": (a + c) / 2, "right": c}[label.align]
    ascent = (
        1.0 if r"\frac" in label.latex else 0.89 if re.search(r"\^|frac", label.latex) else 0.74
    )
    baseline = d - ascent * EM
    x, y = round(100 * (x - left)), round(100 * (baseline - bottom))
    return {"latex": label.latex, "x": x, "y": y, "align": label.align}
