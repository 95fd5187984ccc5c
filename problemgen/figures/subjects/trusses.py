"""Pin-jointed plane trusses."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import pairwise

from problemgen.figures.toolkit import marks
from problemgen.figures.toolkit.geometry import Point, arc_points, between, bounds, heading, polar
from problemgen.figures.toolkit.labels import Spot, side_towards
from problemgen.figures.toolkit.roomy import TRIES, Roomy
from problemgen.figures.toolkit.scene import DASHED, MEDIUM, THIN, WHITE, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.frames.redundancy import girder
from problemgen.mechanics.frames.truss import Joint, Truss
from problemgen.working.dimensions import FORCE
from problemgen.working.expression import Expr
from problemgen.working.numbers import shown

_BAR, _PIN, ARROW = 0.55, 0.8, 10
_TURNS = {"pin": 0, "roller": 0, "wall pin": -90, "ceiling pin": 180, "wall roller": -90}


def apart(a: float, b: float) -> float:
    return abs((a - b + 180) % 360 - 180)


def acting(v: View, truss: Truss) -> Iterator[tuple[str, Expr, float]]:
    """Each force that is not zero, with its joint and its direction."""
    for load in truss.loads:
        for size, angle in ((load.down, -90), (load.right, 0)):
            if size and (value := v.value(size)):
                yield load.at, size, angle if value > 0 else angle + 180


def described(truss: Truss) -> str:
    held = ", ".join(f"{kind} at {joint}" for joint, kind in truss.supports.items())
    return f"A plane truss with members {', '.join(truss.members)}. Its supports are: {held}."


def room(taken: Sequence[float], angle: float) -> float:
    """How far a direction lies from the nearest that is taken."""
    return min((apart(angle, other) for other in taken), default=180)


def roomier(width: float, height: float, tries: int) -> tuple[float, float]:
    """The box for a truss whose labels have not fitted so many times."""
    return min(width * (1 + 0.25 * tries), 118), min(height * (1 + 0.5 * tries), 68)


class Outline:
    """A truss's members, drawn as large as fits, and the directions in use at each joint."""

    def __init__(
        self, s: Scene, v: View, truss: Truss, width: float, height: float, cut: Container[str] = ()
    ) -> None:
        true = {joint: (v.value(x), v.value(y)) for joint, (x, y) in truss.joints.items()}
        left, bottom, right, top = bounds([*true.values()])
        scale = 1 / max((right - left) / width, (top - bottom) / height)
        self.s, self.behind = s, dict[str, float]()
        self.at = {j: ((x - left) * scale, (y - bottom) * scale) for j, (x, y) in true.items()}
        self.taken: dict[str, list[float]] = {joint: [] for joint in true}
        for bar in truss.members:
            a, b = (self.at[joint] for joint in bar)
            s.line(a, b, width=THIN if bar in cut else _BAR, dashes=DASHED if bar in cut else ())
            self.taken[bar[0]].append(heading(a, b))
            self.taken[bar[1]].append(heading(b, a))

    def support(self, truss: Truss) -> None:
        for joint, kind in truss.supports.items():
            turn = _TURNS[kind]
            if turn == -90 and all(abs(way) > 89 for way in self.taken[joint]):
                # The members run to the left, so the wall is on the right.
                turn = 90 if self.at[joint][0] else turn
            marks.support(self.s, self.at[joint], kind.split()[-1], turn)
            self.behind[joint] = turn - 90
            self.taken[joint] += [self.behind[joint] + spread for spread in (-40, 0, 40)]

    def force(self, joint: str, angle: float, latex: str, reach: float = ARROW) -> None:
        joint_force(self.s, self.at[joint], self.taken[joint], angle, latex, reach)

    def letter(self) -> None:
        """Draws the pins and their letters, once all else is in place."""
        for joint, point in self.at.items():
            spots = [
                (polar(point, 5.8, a), side_towards(a))
                for j, a in self.behind.items()
                if j == joint
            ]
            pin(self.s, joint, point, self.taken[joint], spots)


def joint_force(
    s: Scene, at: Point, taken: list[float], angle: float, latex: str, reach: float = ARROW
) -> None:
    """An arrow along `angle` that pulls or pushes, whichever keeps it clearer of the members."""
    pulls = room(taken, angle) >= room(taken, angle + 180)
    out = angle if pulls else angle + 180
    if room(taken, out) < 8:
        # Members lie both ways along its line, so it runs beside one of them.
        at = polar(at, 2, max(out + 90, out - 90, key=lambda side: room(taken, side)))
    near, far = polar(at, _PIN, out), polar(at, _PIN + reach, out)
    s.arrow(*((near, far) if pulls else (far, near)))
    if latex and apart(out, -90) < 1:
        # Beside the arrow, to leave the space beneath it for dimensions.
        s.label(latex, between(near, far, 0.75), "right", "left", gap=1.3)
    elif latex:
        beside: list[Spot] = [(between(near, far), side) for side in ("above", "below")]
        s.label(latex, far, side_towards(out), "above", "below", also=beside)
    taken.append(out)


def pin(s: Scene, joint: str, at: Point, taken: Sequence[float], also: Sequence[Spot] = ()) -> None:
    s.circle(at, _PIN, WHITE, MEDIUM)
    turns = sorted(range(0, 360, 45), key=lambda turn: -room(taken, turn))
    spots: list[Spot] = [
        (polar(at, reach, turn), side_towards(turn)) for turn in turns[:4] for reach in (0.7, 2)
    ]
    s.label(joint, *spots[0], also=[*spots[1:], *also])


def draw_truss(s: Scene, v: View, truss: Truss, width: float, height: float) -> dict[str, Point]:
    """Draws the loaded truss as large as fits, and gives each joint's place on the page."""
    outline = Outline(s, v, truss, width, height)
    outline.support(truss)
    for joint, size, angle in acting(v, truss):
        outline.force(joint, angle, v.size(size))
    outline.letter()
    return outline.at


def _mark_leans(s: Scene, v: View, truss: Truss, at: dict[str, Point]) -> None:
    for bar, angle in truss.leans.items():
        foot, head = sorted((at[joint] for joint in bar), key=lambda point: point[1])
        reach, along = 0.5 * (head[1] - foot[1]), heading(foot, head)
        s.line(*arc_points(foot, reach, 90, along), width=THIN)
        spots: list[Spot] = [
            (polar(foot, reach + more, (90 + along) / 2), "on") for more in (2.6, 4, 6, 9, 12)
        ]
        s.label(v.label(angle), *spots[0], also=spots[1:])


@Figure
def truss(
    v: View, truss: Truss, spans: tuple[Joint, ...] = (), rise: tuple[Joint, Joint] | None = None
) -> Scene:
    """A truss with its supports and loads.

    It is dimensioned level between the joints in `spans`, from left to right, and upright between
    the two in `rise`, the lower first.
    """
    truss.check(*spans, *(rise or ()))
    s = Scene(described(truss))
    at = draw_truss(s, v, truss, 76, 32)
    _mark_leans(s, v, truss, at)
    hung = {joint for joint, _, angle in acting(v, truss) if angle % 180}
    pushed = {joint for joint, _, angle in acting(v, truss) if angle == 180}
    if spans:
        clear = [12 if j in hung else 7 if j in truss.supports else 2 for j in spans]
        marks.chain(
            s,
            [at[joint][0] for joint in spans],
            [v.label(truss.offset(a, b, 0)) for a, b in pairwise(spans)],
            -max(clear) - 5,
            [at[joint][1] - gap for joint, gap in zip(spans, clear, strict=True)],
        )
    if rise:
        x = min(-11, *(at[joint][0] - 28 * (joint in pushed) for joint in rise))
        for joint in rise:
            gap = 25 if joint in pushed else 7 if joint in truss.supports else 5
            s.line((at[joint][0] - gap, at[joint][1]), (x - 1.2, at[joint][1]), width=THIN)
        low, high = ((x, at[joint][1]) for joint in rise)
        marks.dimension(s, low, high, v.label(truss.offset(*rise, 1)))
    return s


def stations(at: dict[str, Point], joints: Iterable[str], axis: int) -> list[str]:
    """One joint for each different distance along an axis, in order: of several, the last."""
    found = {round(at[joint][axis], 6): joint for joint in joints}
    return [found[distance] for distance in sorted(found)]


@Figure
def truss_forces(v: View, truss: Truss) -> Scene:
    """The truss with the size of each member's force, marked T for tension or C for compression."""

    def draw(tries: int) -> Scene:
        s = Scene("The truss, with the force in each member written beside it.")
        # At the last it takes the page's whole width, as a shallow truss with crossed panels needs.
        box = (142, 68) if tries == TRIES - 1 else roomier(104, 42, tries)
        at, unit = draw_truss(s, v, truss, *box), v.w.system.unit(FORCE)
        for bar in truss.members:
            force = v.value(truss.force(bar))
            sense = r"\;\text{T}" if force > 0 else r"\;\text{C}" if force else ""
            start, end = sorted(at[joint] for joint in bar)
            spots: list[Spot] = [
                (between(start, end, share), side_towards(heading(start, end) + turn))
                for share in (0.5, 0.62, 0.38)
                for turn in (90, -90)
            ]
            s.label(shown(abs(force)).latex + sense, *spots[0], also=spots[1:])
        left, _, _, top = bounds([*at.values()])
        s.label(rf"\text{{forces in }}{unit.latex}", (left, top), "above", "above left", gap=3)
        return s

    return Roomy(draw)


@Figure
def counted_truss(v: View, members: Expr, joints: Expr, reactions: Expr) -> Scene:
    """A stable girder with exactly so many members, joints and reaction components.

    It is blank, and the statement must give the counts, if there are over 16 joints, more spare
    members than (joints - 2)/2, or more reactions than joints (rounded up to an even number).
    """
    counts = members, joints, reactions
    layout = girder(*(round(v.value(count)) for count in counts))
    if layout is None:
        s = Scene("No drawing: the question gives the counts.")
        s.line((0, 0), (1, 0), ink=WHITE)
        return s
    s = Scene(described(layout))
    draw_truss(s, v, layout, 128, 19)
    for count in counts:
        if count.is_name:
            v.depicts(count.source)
    return s
