"""A beam with its supports and loads, and the means to plot a quantity beneath it."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate, groupby, pairwise

from problemgen.figures.subjects.beam_fittings import draw_support, leaning_load
from problemgen.figures.toolkit import marks
from problemgen.figures.toolkit.geometry import Point
from problemgen.figures.toolkit.labels import Side, Spot
from problemgen.figures.toolkit.plots import Diagram, diagram, sampled
from problemgen.figures.toolkit.scene import BLACK, DARK, DASHED, MEDIUM, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.beams.brackets import Brackets
from problemgen.mechanics.beams.freebody import distance
from problemgen.mechanics.beams.layout import BeamLayout, LoadLayout, Place
from problemgen.working.expression import Expr
from problemgen.working.numbers import significant

SPAN = 104
HALF_DEPTH = 1.2
MOST_VALUED = 10
"""With more stations than this, a diagram has no room for a value at each."""
Across = Callable[[float], float]


def spaced(xs: Sequence[float], width: float, least: float = 9) -> Across:
    """Lays distances out across a width: to scale, but that no stretch is too short to letter."""
    lengths, least = [b - a for a, b in pairwise(xs)], min(least, width / (len(xs) - 1))
    scale = width / xs[-1]
    for _ in lengths:
        long = [length for length in lengths if scale * length > least]
        scale = (width - least * (len(lengths) - len(long))) / sum(long) if long else 0
    page = list(accumulate((max(least, scale * length) for length in lengths), initial=0.0))

    def across(x: float) -> float:
        k = max(0, min(bisect_right(xs, x), len(lengths)) - 1)
        return page[k] + (page[k + 1] - page[k]) * (x - xs[k]) / lengths[k]

    return across


def load_arrows(
    s: Scene,
    over: tuple[float, float],
    heights: tuple[float, float],
    base: float,
    taken: Sequence[float] = (),
    spacing: float = 5,
    ink: float = BLACK,
) -> None:
    """The arrows of a distributed load, which point down where its height is positive."""
    (a, b), (first, last) = over, heights
    reverses = [(a + (b - a) * first / (first - last), base)] if first * last < 0 else []
    s.line((a, base + abs(first)), *reverses, (b, base + abs(last)), width=THIN, ink=ink)
    count = max(2, round((b - a) / spacing))
    for k in range(count + 1):
        x, height = a + (b - a) * k / count, first + (last - first) * k / count
        if abs(height) > 1.5 and (k in (0, count) or all(abs(x - at) > 1.8 for at in taken)):
            tail, tip = (base + height, base) if height > 0 else (base, base - height)
            neck = tip + math.copysign(1.6, height)
            s.line((x, tail), (x, neck), width=THIN, ink=ink)
            s.polygon([(x, tip), (x - 0.39, neck), (x + 0.39, neck)], ink, 0)


def load_heights(
    loads: Sequence[Sequence[float]], least: float, tallest: float
) -> list[tuple[float, float]]:
    """How high to draw the two ends of each load, given their intensities.

    All share one scale, so that equal intensities meet level. It is bent where that is needed to
    make the lightest load `least` high.
    """
    peaks = [max(map(abs, sizes)) for sizes in loads]
    light, heavy = min(peaks, default=1), max(peaks, default=1)
    knee = max(least, tallest * light / heavy)

    def height(size: float) -> float:
        if abs(size) <= light:
            return knee * size / light
        return math.copysign(knee + (tallest - knee) * (abs(size) - light) / (heavy - light), size)

    return [(height(first), height(last)) for first, last in loads]


def under_arcs(couples: Sequence[float]) -> list[float]:
    """The places to keep free of a distributed load's arrows, for these couples to be seen."""
    return [at + dx for at in couples for dx in (-4.5, -1.5, 1.5, 4.5)]


def spots_along(
    over: tuple[float, float], y: float, couples: Sequence[float], room: float
) -> list[Spot]:
    """Where a uniform load's label may go. Those with no couple's label within `room` come first."""
    xs = [over[0] + (over[1] - over[0]) * share for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    xs.sort(key=lambda x: max([0, *(room - abs(x - at) for at in couples)]))
    return [((x, y), "above") for x in xs]


def _spread(
    s: Scene,
    v: View,
    load: LoadLayout,
    over: tuple[float, float],
    base: float,
    heights: tuple[float, float],
    taken: Sequence[float],
    couples: Sequence[float],
) -> float:
    """Draws a distributed load on `base`, with no arrow in a place `taken`, and gives its height."""
    assert load.intensities
    a, b = over
    load_arrows(s, over, heights, base, [*taken, *under_arcs(couples) * (base == HALF_DEPTH)])
    first, last = map(abs, heights)
    if load.uniform:
        spots = spots_along(over, base + first, couples, 18)
        s.label(v.size(load.uniform), *spots[0], also=spots[1:])
    else:
        for x, height, intensity in zip((a, b), (first, last), load.intensities, strict=True):
            if height:
                s.label(v.size(intensity), (x, base + height), "above")
    return max(first, last)


def _loads(s: Scene, v: View, beam: BeamLayout, across: Across) -> None:
    def x(where: Expr) -> float:
        return across(beam.place(v.w, where).x)

    spread = [
        (load, x(load.over[0]), x(load.over[1]), sizes)
        for load in beam.loads
        if load.over
        and any(sizes := [v.value(intensity) for intensity in load.intensities or ()])
        and x(load.over[0]) < x(load.over[1])
    ]
    tallest = 10 if any(load.varying for load, *_ in spread) else 6
    heights = load_heights([sizes for *_, sizes in spread], 3.5, tallest)
    leaning = [load for load in beam.loads if load.angle or load.offset]
    points = [
        (x(load.at), load.point)
        for load in beam.loads
        if load.at and load.point and load not in leaning
    ]
    taken = [at for at, force in points if v.value(force)]
    couples = [x(q.at) for q in beam.loads if q.at and q.couple and v.value(q.couple)]
    stacked: list[tuple[float, float, float]] = []
    for (load, a, b, _), drawn in zip(spread, heights, strict=True):
        base = max((top + 5 for c, d, top in stacked if c < b and a < d), default=HALF_DEPTH)
        stacked.append((a, b, base + _spread(s, v, load, (a, b), base, drawn, taken, couples)))
    for load in leaning:
        assert load.at
        at = x(load.at)
        clear = max((top for a, b, top in stacked if a - 14 <= at <= b + 14), default=HALF_DEPTH)
        # Two arrows that lean together have their labels on the outside.
        back = -1 if load.towards == "right" else 1
        facing = (x(q.at) for q in leaning if q.at and q.angle and q.towards != load.towards)
        met = any(0 < back * (other - at) < 36 for other in facing)
        leaning_load(s, v, load, (at, HALF_DEPTH), clear, met)
    before = (-100.0, 0.0)
    for at, force in sorted(points, key=lambda point: point[0]):
        if v.value(force):
            top = max([11.0, *(top + 6.5 for a, b, top in stacked if a - 6 <= at <= b + 6)])
            # Loads close together are staggered, to leave room for both labels.
            top += 4.5 if at - before[0] < 15 and abs(top - before[1]) < 4 else 0
            ends = (at, top), (at, HALF_DEPTH)
            s.arrow(*(ends if v.value(force) > 0 else ends[::-1]))
            s.label(v.size(force), (at, top), "above", "above left", "above right")
            before = at, top
    for load in beam.loads:
        if load.at and load.couple and (size := v.value(load.couple)):
            at = x(load.at)
            s.curved_arrow((at, 0), 5.5, *((200, 16) if size > 0 else (-20, 164)))
            s.dot((at, 0))
            rows = [top for a, b, top in stacked if a - 7 < at < b + 7 and top < 10]
            rows += [10 + 4.5 * row for row in range(6)]
            higher: list[Spot] = [((at, y), "above") for y in rows]
            beside: tuple[Side, ...] = ("above", "above left", "above right")
            s.label(v.size(load.couple), (at, 5.5), *beside, also=higher)


def draw_beam(s: Scene, v: View, beam: BeamLayout) -> Across:
    """Draws the loaded beam along y = 0, and gives the page position of a distance along it."""
    places = beam.places(v.w)
    across = spaced([place.x for place in beam.stations(v.w)], SPAN)
    rigidities = {beam.place(v.w, at).x: v.value(EI) for at, EI in beam.stepped_EI.items()}
    steps = sorted(rigidities.items()) or [(0, 1)]
    ends = [*(x for x, _ in steps), places[-1].x]
    for (a, b), (_, rigidity) in zip(pairwise(ends), steps, strict=True):
        depth = 2 * HALF_DEPTH * min(2, (rigidity / min(EI for _, EI in steps)) ** 0.6)
        s.rectangle(across(a), HALF_DEPTH - depth, across(b), HALF_DEPTH, width=0.3)
    for letter, kind in beam.supports.items():
        x = beam.place(v.w, letter).x
        here = [EI for start, EI in steps if start <= x][-1] / min(EI for _, EI in steps)
        underside = HALF_DEPTH * (1 - 2 * min(2, here**0.6))
        draw_support(s, across(x), underside, kind, x == 0)
        if kind == "spring" and v.shows(stiffness := beam.springs[letter]):
            s.label(
                v.label(stiffness),
                (across(x) + 2.6, underside - 7),
                "right",
                also=[((across(x) - 2.6, underside - 7), "left")],
            )
    if beam.on_ground:
        marks.ground(s, (-4, -HALF_DEPTH), (SPAN + 4, -HALF_DEPTH))
    for letter in beam.hinges:
        s.circle((across(beam.place(v.w, letter).x), 0), 1.3, WHITE, MEDIUM)
    _loads(s, v, beam, across)
    for letter, size in beam.settlements.items():
        if drop := v.value(size):
            x = across(beam.place(v.w, letter).x) - 5.5
            tail, tip = (-2.4, -7.4) if drop > 0 else (-7.4, -2.4)
            s.arrow((x, tail), (x, tip), MEDIUM)
            s.label(v.size(size), (x - 0.5, -4.6), "left")
    for place in places:
        x = across(place.x)
        spots: list[Spot] = [
            *(((x + dx, -3.4), "right" if dx > 0 else "left") for dx in (0.1, -0.1, 2.8, -2.8)),
            *(((x + dx, -5.5), "right" if dx > 0 else "left") for dx in (0.1, -0.1, 4.2, -4.2)),
        ]
        if place in (places[0], places[-1]):
            side: Side = "left" if place is places[0] else "right"
            spots = [((x + (dx if x else -dx), 0), side) for dx in (1, 2.4, 6)] + spots
        s.label(place.letter, *spots[0], also=spots[1:])
    return across


def _underneath(v: View, beam: BeamLayout, place: Place) -> float:
    """Where an extension line starts, clear of what hangs under the beam."""
    hung = (load.at for load in beam.loads if load.offset and v.value(load.offset[1]) < 0)
    if any(at and beam.place(v.w, at).x == place.x for at in hung):
        return -21
    if beam.on_ground:
        return -4
    return -14 if place.letter in beam.springs else -8 if place.letter in beam.supports else -2.4


def foot_of(v: View, beam: BeamLayout) -> float:
    """The height of the line of dimensions."""
    return min(-8, *(_underneath(v, beam, place) for place in beam.stations(v.w))) - 6


@Figure
def beam(v: View, beam: BeamLayout) -> Scene:
    """A beam with its supports and loads, dimensioned between its lettered points."""
    held = ", ".join(f"{kind} at {letter}" for letter, kind in beam.supports.items())
    s = Scene(f"A loaded beam. Its supports are: {held or 'the ground beneath it'}.")
    across, places = draw_beam(s, v, beam), beam.stations(v.w)
    tops = [_underneath(v, beam, place) for place in places]
    marks.chain(
        s,
        [across(place.x) for place in places],
        [v.label(distance(a, b)) for a, b in pairwise(places)],
        foot_of(v, beam),
        tops,
    )
    return s


def curve_of(function: Brackets, length: float) -> list[Point]:
    """Points that trace a function along a beam, with each jump drawn upright."""
    points: list[Point] = []
    for a, b in function.stretches(0, length):
        count = max(6, round(40 * (b - a) / length)) if len(function.polynomial(a)) > 2 else 1
        points += [*sampled(function, a, b, count)[:-1], (b, function(b, left=True))]
    return points


def _peaks(function: Brackets, length: float) -> list[Point]:
    """The highest point of each lobe of a diagram."""
    lobes = groupby(function.turning_points(0, length), lambda p: (p[1] > 0) - (p[1] < 0))
    return [max(lobe, key=lambda point: abs(point[1])) for sign, lobe in lobes if sign]


def plot_along(
    s: Scene,
    function: Brackets,
    stations: Sequence[float],
    across: Across,
    top: float,
    title: str,
    height: float = 22,
) -> Diagram:
    """Plots a function under a beam, and writes its value at each peak, and at each of few stations."""
    length = stations[-1]
    frame = diagram(s, curve_of(function, length), across, top, height, title)
    if len(stations) > MOST_VALUED:
        for x, value in _peaks(function, length):
            frame.write(s, x, value)
        return frame
    for x in function.derivative().zeros(0, length):
        frame.write(s, x, function(x))
    # A level stretch has its value once, at its middle, and not again at its ends.
    level: set[tuple[float, float]] = set()
    for a, b in pairwise(stations):
        value = function((a + b) / 2)
        if all(len(function.polynomial(c)) == 1 for c, _ in function.stretches(a, b)):
            if value and (a, significant(value, 9)) not in level:
                frame.write(s, (a + b) / 2, value)
            level |= {(a, significant(value, 9)), (b, significant(value, 9))}
    for x in stations:
        sides: tuple[Side, ...] = ("left",) if x == 0 else ("right",) if x == length else ()
        values = [function(x)] * (x < length) + [function(x, left=True)] * (x > 0)
        for rough, value in {significant(value, 9): value for value in values}.items():
            if value and (x, rough) not in level:
                frame.write(s, x, value, *sides)
    return frame


def guides(s: Scene, xs: Sequence[float], top: float, bottom: float) -> None:
    """Faint upright lines that tie a diagram to the beam above it."""
    for x in xs:
        s.line((x, top), (x, bottom), width=THIN, ink=DARK, dashes=DASHED)
