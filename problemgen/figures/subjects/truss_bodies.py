"""Free bodies of a truss and of its joints. Every force is drawn in its positive sense."""

import math
from collections.abc import Iterator
from itertools import pairwise, permutations

from problemgen.errors import Unsolvable
from problemgen.figures.subjects.trusses import Outline, joint_force, pin, room, roomier, stations
from problemgen.figures.toolkit import forces, marks
from problemgen.figures.toolkit.geometry import Point, arc_points, between, bounds, heading, polar
from problemgen.figures.toolkit.labels import Spot, side_towards, size
from problemgen.figures.toolkit.roomy import Roomy
from problemgen.figures.toolkit.scene import DASHED, THIN, Scene
from problemgen.figures.toolkit.view import Figure, View
from problemgen.mechanics.frames.balances import crossing
from problemgen.mechanics.frames.redundancy import girder
from problemgen.mechanics.frames.truss import Joint, LoadCase, Truss, slopes
from problemgen.working.expression import Expr
from problemgen.working.linear import product

_MEMBER, _LOAD = 13.0, 8.0
"""The lengths of arrows, in mm."""
_NARROW = 29
"""An angle under this, in degrees, has room for its letter only far from the joint."""
_FEW = 4
"""More loads than this are lettered without their values."""
Force = tuple[str, float, str]
"""A joint, a direction and a label."""


def _loads(v: View, case: LoadCase, terse: bool = False) -> Iterator[Force]:
    for load in case.loads:
        for amount, angle in ((load.down, -90), (load.right, 0)):
            if amount:
                if amount.source.startswith("-"):
                    amount, angle = product("-1", amount), angle + 180
                named = v.w.latex(amount) if terse else v.named(amount)
                yield load.at, angle, named if amount.names else v.label(amount)


def _reactions(v: View, truss: Truss, case: LoadCase) -> Iterator[Force]:
    return ((joint, 90 * axis, v.w.symbol(name)) for joint, name, axis in case.reactions(truss))


def _mark_angle(
    s: Scene, at: Point, taken: list[float], along: float, axis: float, latex: str
) -> None:
    """Marks the acute angle between a member and the level (`axis` 0) or the upright (90)."""
    base = axis + 180 * round((along - axis) / 180)
    if room(taken, base) > 1:
        s.line(at, polar(at, 10, base), width=THIN, dashes=DASHED)
        taken.append(base)
    radius = 9 if abs(along - base) < _NARROW else 4.5
    s.line(*arc_points(at, radius, base, along), width=THIN)
    reaches = (r for r in (7, 8, 9.5, 11, 12.5, 14, 17, 21, 25) if r > radius + 1)
    spots: list[Spot] = [(polar(at, r, (base + along) / 2), "on") for r in reaches]
    s.label(latex, *spots[0], also=spots[1:])


def _joint(s: Scene, v: View, truss: Truss, case: LoadCase, joint: str, at: Point) -> None:
    place = {j: (v.value(x), v.value(y)) for j, (x, y) in truss.joints.items()}
    ways = {
        bar: heading(place[joint], place[bar.replace(joint, "")])
        for bar in truss.members
        if joint in bar and case.cuts.get(bar) != "0"
    }
    narrow = any(1e-6 < abs((way + 90) % 180 - 90) < _NARROW for way in ways.values())
    for bar, way in ways.items():
        latex = case.cuts.get(bar) or v.w.symbol(case.force(truss, bar))
        forces.force(s, at, way, latex, reach=_MEMBER + 4 * narrow)
    taken = [*ways.values()]
    for where, angle, latex in (*_reactions(v, truss, case), *_loads(v, case)):
        if where == joint:
            joint_force(s, at, taken, angle, latex, _LOAD + 2)
    names = {
        bar: name for name, (_, bars) in slopes(truss, truss.signs(v.w)).items() for bar in bars
    }
    for bar, way in ways.items():
        if name := truss.leans.get(bar) or names.get(bar):
            _mark_angle(s, at, taken, way, 90 * (bar in truss.leans), v.w.symbol(name))
    pin(s, joint, at, taken)


def _load(outline: Outline, v: View, case: LoadCase, terse: bool) -> None:
    for force in _loads(v, case, terse or len(case.loads) > _FEW):
        outline.force(*force, _LOAD)
    if case.cut and case.tension != "0":
        for a, b in permutations(outline.at[joint] for joint in case.cut):
            forces.force(outline.s, a, heading(a, b), case.tension, reach=0.38 * math.dist(a, b))


def _lever_arms(outline: Outline, v: View, truss: Truss, case: LoadCase) -> None:
    s, at = outline.s, outline.at
    across = stations(at, [*truss.supports, *(x.at for x in case.loads if x.down)], 0)
    if across[1:]:
        texts = [v.label(truss.offset(a, b, 0)) for a, b in pairwise(across)]
        marks.chain(s, [at[joint][0] for joint in across], texts, -15, [-10.0] * len(across))
    up = stations(at, [*truss.supports, *(x.at for x in case.loads if x.right)], 1)
    pulled = [
        (at[j][0] + _LOAD + 4 + size(latex)[0]) for j, angle, latex in _loads(v, case) if not angle
    ]
    x = max(bounds([*at.values()])[2] + 8, *pulled, 0)
    for a, b in pairwise(up):
        marks.dimension(s, (x, at[a][1]), (x, at[b][1]), v.label(truss.offset(a, b, 1)), -3)


@Figure
def truss_joint(v: View, truss: Truss, joint: Joint, case: LoadCase | None = None) -> Scene:
    """The free body of a joint, with each member's force as a tension.

    It is under the truss's own loads, or those of another `case`.
    """
    truss.check(joint)
    s = forces.free_body(f"joint {joint}")
    _joint(s, v, truss, case or LoadCase(truss.loads), joint, (0, 0))
    return s


@Figure
def truss_reactions(v: View, truss: Truss, case: LoadCase | None = None) -> Scene:
    """The free body of the whole truss, with its reactions and their lever arms."""
    case = case or LoadCase(truss.loads)

    def draw(tries: int) -> Scene:
        s = forces.free_body("the whole truss, with its reactions")
        count = len(truss.joints)
        box = roomier(max(66, min(90, 11 * count)), 22 if count < 6 else 30, tries)
        outline = Outline(s, v, truss, *box, case.cuts)
        for force in _reactions(v, truss, case):
            outline.force(*force, _LOAD)
        _load(outline, v, case, terse=tries > 1)
        _lever_arms(outline, v, truss, case)
        outline.letter()
        return s

    return Roomy(draw)


@Figure
def truss_section(
    v: View, truss: Truss, side: tuple[Joint, ...], case: LoadCase | None = None
) -> Scene:
    """The free body that holds the joints on one `side` of a section, with the cut members' tensions.

    The far ends of those members are shown faintly, since moments may be taken about them.
    """
    truss.check(*side)
    case, cut = case or LoadCase(truss.loads), crossing(truss, side)

    def draw(tries: int) -> Scene:
        s = forces.free_body(
            f"the part of the truss that is left by a cut through {', '.join(cut)}"
        )
        kept = [bar for bar in truss.members if bar[0] in side or bar[1] in side]
        joints = {joint: at for joint, at in truss.joints.items() if joint in "".join(kept)}
        outline = Outline(
            s, v, Truss(joints, tuple(kept), {}), *roomier(84, 34, tries), {*cut, *case.cuts}
        )
        angles = {
            bar: a for a, (_, bars) in slopes(truss, truss.signs(v.w)).items() for bar in bars
        }
        for bar in (bar for bar in cut if case.cuts.get(bar) != "0"):
            near, far = sorted(bar, key=lambda joint: joint not in side)
            a, b = outline.at[near], outline.at[far]
            way, tip = heading(a, b), between(a, b, min(0.62, 17 / math.dist(a, b)))
            s.arrow(a, tip, 0.5)
            spots: list[Spot] = [
                (between(a, tip, share), side_towards(way + turn))
                for share in (0.85, 1.15, 0.55)
                for turn in ((90, -90) if abs(way) <= 90 else (-90, 90))
            ]
            s.label(
                case.cuts.get(bar) or v.w.symbol(case.force(truss, bar)), *spots[0], also=spots[1:]
            )
            if bar in angles:
                _mark_angle(s, a, outline.taken[near], way, 0, v.w.symbol(angles[bar]))
        for force in (*_reactions(v, truss, case), *_loads(v, case, tries > 1)):
            if force[0] in side:
                outline.force(*force, _LOAD)
        across = stations(outline.at, joints, 0)
        texts = [v.label(truss.offset(a, b, 0)) for a, b in pairwise(across)]
        marks.chain(
            s, [outline.at[joint][0] for joint in across], texts, -15, [-10.0] * len(across)
        )
        outline.letter()
        return s

    return Roomy(draw)


@Figure
def truss_case(v: View, truss: Truss, case: LoadCase, joint: Joint | None = None) -> Scene:
    """The truss under a load `case`, with any cut member dashed, beside the free body of a `joint`."""
    truss.check(*filter(None, (joint, *case.cuts)), *(load.at for load in case.loads))

    def draw(tries: int) -> Scene:
        what = (
            f"the truss with {', '.join(case.cuts)} cut"
            if case.cuts
            else "the truss under another load"
        )
        s = (
            forces.free_body(f"joint {joint}, beside {what}")
            if joint
            else Scene(f"A view of {what}.")
        )
        outline = Outline(s, v, truss, 46 + 12 * tries, 20 + 12 * tries, case.cuts)
        outline.support(truss)
        _load(outline, v, case, terse=tries > 1)
        outline.letter()
        if joint:
            _, _, right, top = bounds([*outline.at.values()])
            _joint(s, v, truss, case, joint, (right + 42, top / 3))
        return s

    return Roomy(draw)


@Figure
def counted_reactions(v: View, members: Expr, joints: Expr, reactions: Expr) -> Scene:
    """The girder of `counted_truss` as a free body, with an arrow for each reaction component."""
    layout = girder(*(round(v.value(count)) for count in (members, joints, reactions)))
    if layout is None:
        raise Unsolvable("No girder has these counts.", "Limit this figure with 'when'.")
    s = forces.free_body("the truss, with each reaction component")
    outline = Outline(s, v, layout, 108, 17)
    for joint, angle, latex in _reactions(v, layout, LoadCase(())):
        outline.force(joint, angle, latex, _LOAD - 1)
    outline.letter()
    return s
