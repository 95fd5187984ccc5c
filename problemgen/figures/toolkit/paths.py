"""The lines and fills of a scene, as the compact paths that every output format starts from."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypedDict

from problemgen.errors import Unsolvable
from problemgen.figures.toolkit.geometry import Box, Point, between


class Path(TypedDict):
    d: str
    """SVG's M, L, C and Z, in hundredths of a mm from the bottom left corner."""
    width: float
    ink: float
    """A grey, as `fill` is: 0 is black and 1 white."""
    fill: float | None


@dataclass(slots=True)
class Shape:
    points: Sequence[Point]
    width: float
    ink: float = 0.0
    fill: float | None = None
    closed: bool = False
    dashes: Sequence[float] = ()
    curve: Sequence[Point] = ()
    """Bézier control points, drawn in place of `points`, which then only keep labels away."""
    in_pairs: bool = False
    """Whether the points are the ends of separate strokes."""
    owner: str = ""

    def segments(self) -> Iterable[tuple[Point, Point]]:
        points = self.points
        return zip(points[::2], points[1::2], strict=True) if self.in_pairs else pairwise(points)


def _dashed(points: Sequence[Point], pattern: Sequence[float]) -> list[list[Point]]:
    runs, turn, remaining = [[points[0]]], 0, pattern[0]
    for p, q in pairwise(points):
        length, done = math.dist(p, q), 0.0
        while length - done > remaining:
            done += remaining
            if turn % 2:
                runs.append([])
            runs[-1].append(between(p, q, done / length))
            turn += 1
            remaining = pattern[turn % len(pattern)]
        remaining -= length - done
        if turn % 2 == 0:
            runs[-1].append(q)
    return runs


def _joined(shapes: Sequence[Shape]) -> list[list[Shape]]:
    """Shapes of one style that cannot cover each other, which typesetters draw faster as one."""
    groups: list[list[Shape]] = []
    still_open: dict[tuple[float, float, float | None], list[Shape]] = {}
    on_black = False
    for shape in shapes:
        style, black = (shape.width, shape.ink, shape.fill), not (shape.ink or shape.fill)
        # Black on black looks the same in any order, so these may pass one another.
        if style not in still_open and not (black and on_black):
            still_open = {}
        on_black = black
        if style in still_open:
            still_open[style].append(shape)
            continue
        groups.append([shape])
        if shape.fill is None or (black and not shape.width):
            still_open[style] = groups[-1]
    return groups


def as_paths(shapes: Sequence[Shape], left: float, bottom: float) -> list[Path]:
    """Every number is put in at once, at the end: one at a time, that is most of a figure's cost."""
    paths: list[Path] = []
    runs: list[Sequence[Point]] = []
    for group in _joined(shapes):
        d = ""
        for shape in group:
            if shape.curve:
                runs.append(shape.curve)
                d += "M%d %d" + "C%d %d %d %d %d %d" * 4
            elif shape.in_pairs:
                runs.append(shape.points)
                d += "M%d %dL%d %d" * (len(shape.points) // 2)
            elif shape.dashes:
                runs += (dashes := _dashed(shape.points, shape.dashes))
                d += "".join(["M%d %d" + "L%d %d" * (len(run) - 1) for run in dashes])
            else:
                runs.append(run := shape.points[:-1] if shape.closed else shape.points)
                d += "M%d %d" + "L%d %d" * (len(run) - 1)
            d += "Z" * shape.closed
        paths.append({"d": d, "width": shape.width, "ink": shape.ink, "fill": shape.fill})
    # Nothing lies left of or below the corner, so adding a half and truncating rounds.
    numbers = 100 * _array(runs) + (0.5 - 100 * left, 0.5 - 100 * bottom)
    spelt = "|".join([path["d"] for path in paths]) % tuple(numbers.astype(int).ravel().tolist())
    for path, d in zip(paths, spelt.split("|"), strict=False):
        path["d"] = d
    return paths


def _array(runs: Sequence[Sequence[Point]]) -> NDArray[np.float64]:
    return np.fromiter(chain.from_iterable(chain.from_iterable(runs)), float).reshape(-1, 2)


def boxes_of(runs: Sequence[Sequence[Point]]) -> list[Box]:
    if not runs:
        return []
    points, starts = _array(runs), [0, *accumulate(map(len, runs[:-1]))]
    if not abs(points).max() < 2000:
        raise Unsolvable("The figure cannot be drawn in proportion with these numbers.")
    low, high = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
    return list(zip(*low.T.tolist(), *high.T.tolist(), strict=True))
