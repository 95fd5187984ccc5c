"""The lines and fills of a scene, as the compact paths that every output format starts from."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypedDict

from problemgen.errors import Unsolvable
from problemgen.figures.geometry import Box, Point, between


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


def as_paths(shapes: Sequence[Shape], left: float, bottom: float) -> list[Path]:
    """Every number is put in at once, at the end: one at a time, that is most of a figure's cost."""
    paths: list[Path] = []
    runs: list[Sequence[Point]] = []
    last = None
    for shape in shapes:
        if shape.curve:
            runs.append(shape.curve)
            d = "M%d %d" + "C%d %d %d %d %d %d" * 4
        elif shape.dashes:
            runs += (dashes := _dashed(shape.points, shape.dashes))
            d = "".join(["M%d %d" + "L%d %d" * (len(run) - 1) for run in dashes])
        else:
            runs.append(run := shape.points[:-1] if shape.closed else shape.points)
            d = "M%d %d" + "L%d %d" * (len(run) - 1)
        d += "Z" * shape.closed
        # Shapes that cannot cover each other are joined, which typesetters draw much faster.
        style = shape.width, shape.ink, shape.fill
        if style == last and (shape.fill is None or (shape.fill == 0 and not shape.width)):
            paths[-1]["d"] += d
        else:
            paths.append({"d": d, "width": shape.width, "ink": shape.ink, "fill": shape.fill})
        last = style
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
