"""A rigid bar on rods, as a question sets it."""

import math

from problemgen.figures.subjects.rigid_bar_page import HALF, SIDES, Page, mark_angle
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import Point, between, polar, turned
from problemgen.figures.toolkit.labels import Spot, side_towards
from problemgen.figures.toolkit.roomy import Roomy
from problemgen.figures.toolkit.scene import (
    BLACK,
    DARK,
    DASHED,
    MEDIUM,
    THIN,
    WHITE,
    Scene,
)
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.layout import LoadLayout
from problemgen.mechanics.rigid_bars.layout import RigidBar, Rod

_GAP = 1.7
"""The width of a gap, in mm."""


def _draw_rod(page: Page, rod: Rod, at: Point, way: float, length: float) -> None:
    s, v = page.s, page.v

    def along(*points: Point) -> list[Point]:
        return turned(points, way, at)

    half, face = 0.25 if rod.limp else 0.9 if rod.below else 0.6, HALF / abs(v.value(rod.upward))
    lift = page.lift(rod, at, way)
    length = max(length, lift + 20) if lift else length
    start = 0 if not rod.gap else face + _GAP if rod.engages < 0 else -face - _GAP
    s.polygon(along((start, -half), (length, -half), (length, half), (start, half)), DARK, 0.2)
    marks.ground(s, *along((length, -3.2), (length, 3.2)))
    if rod.gap:
        if rod.engages > 0:
            s.polygon(along((start, -2), (start - 1, -2), (start - 1, 2), (start, 2)), DARK, 0.2)
        (middle,) = along((math.copysign(face + _GAP / 2, start), 0))
        spots: list[Spot] = [
            ((middle[0] + dx, middle[1] + math.copysign(dy, middle[1])), side)
            for dy in (1.2, 3)
            for dx, side in zip((2, -2), SIDES, strict=True)
        ]
        # In a crowded figure, the sizes of gaps and rods are left to the statement.
        latex = r"\text{gap}" if page.terse else rf"\text{{gap }}{v.label(rod.gap)}"
        s.label(latex, *spots[0], also=spots[1:])
        page.reach(at[0], 7 * (middle[1] < 0))
    (far,) = along((length, 0))
    page.reach(far[0], 2.5 - far[1])
    if rod.length and not page.terse:
        spots = [
            (along((share * length, turn * half))[0], side_towards(way + 90 * turn))
            for share in (0.68, 0.82, 0.5)
            for turn in ((1, -1) if (at[0] < page.xs[-1] / 2) != rod.below else (-1, 1))
        ]
        s.label(v.label(rod.length), *spots[0], also=spots[1:])
        if rod.heat and not page.tries and not all(each.heat for each in page.bar.rods.values()):
            change = "heated" if v.value(rod.heat) > 0 else "cooled"
            s.label(rf"\text{{{change}}}", *spots[1], also=spots[2:])
    if rod.angle:
        mark_angle(s, rod, polar(at, lift, way), way, v.label(rod.angle))


def _draw_load(page: Page, load: LoadLayout) -> None:
    s, v = page.s, page.v
    if not load.at:
        return
    x = page.x(load.at)
    if load.couple:
        page.couple(x, v.value(load.couple) > 0, v.size(load.couple))
    elif load.point and not (load.angle or load.offset):
        page.force(x, v.value(load.point) > 0, v.size(load.point))
    elif load.point:
        right, down = map(v.value, load.components)
        way, at = math.degrees(math.atan2(-down, right)), (x, 0.0)
        for axis, length in reversed([*enumerate(load.offset or ())]):
            step = math.copysign(9 if v.value(length) else 6 * axis, v.value(length))
            end = (at[0], step) if axis else (at[0] + step, at[1])
            s.line(at, end, width=0.8)
            if v.value(length):
                s.label(v.size(length), between(at, end, 0.6), "left" if axis else "above", "right")
            at = end
        pushes = (down < 0) == (at[1] <= 0) and bool(down)
        forces.force(s, at, way, v.size(load.point), pushes=pushes, reach=12)
        if down and (angle := load.angle):
            out = way + 180 * pushes
            sides = 180 * math.floor(out / 180), 180 * math.ceil(out / 180)
            base = min(sides, key=lambda side: abs(abs(side - out) - math.degrees(v.value(angle))))
            s.line(at, polar(at, 9, base), width=THIN, dashes=DASHED)
            marks.angle_mark(s, at, 7.5, base, out, v.label(angle))
        page.reach(x, max(0, -at[1]) + 14)


@Figure
def rigid_bar(v: View, bar: RigidBar) -> Scene:
    """A rigid bar with its pin, rods and loads, dimensioned between its points."""

    def draw(tries: int) -> Scene:
        held = f"pinned at {bar.pin} and " * bool(bar.pin)
        s = Scene(f"A rigid bar, {held}held by rods at {', '.join(name[0] for name in bar.rods)}.")
        page = Page(s, v, bar, tries)
        lengths = {name: v.value(rod.length) for name, rod in bar.rods.items() if rod.length}
        spread = any(load.intensities for load in bar.loads)
        page.body()
        page.letter()
        page.spreads(BLACK)
        for name, rod, at, way in page.rods():
            share = lengths[name] / max(lengths.values()) if name in lengths else 0.8
            least = (19 if rod.angle or (spread and not rod.below) else 13) + 5 * tries
            _draw_rod(page, rod, at, way, max(least, (19 if rod.below else 26) * share))
        if bar.pin:
            x = page.x(bar.pin)
            s.polygon([(x, 0), (x - 2.8, -5.5), (x + 2.8, -5.5)], WHITE, 0.2)
            marks.ground(s, (x - 4.2, -5.5), (x + 4.2, -5.5))
            page.reach(x, 7.5)
        joints = [at for _, rod, at, _ in page.rods() if not rod.gap]
        for at in joints + [(page.x(letter), 0.0) for letter in bar.pin or ""]:
            s.circle(at, 0.75, WHITE, MEDIUM)
        for load in bar.loads:
            _draw_load(page, load)
        for letter, drop in bar.moves.items():
            page.force(page.x(letter), v.value(drop) >= 0, f"P_{letter}")
        page.dimension(v.label(bar.level_load) if bar.level_load else "")
        return s

    return Roomy(draw)
